//! The bar with its data on the sheet, and its statement.

use super::input::SpringBarTask;
use crate::notation::Function::{Cos, Sin};
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement};

#[derive(Clone)]
pub struct SpringBar {
    pub length: Expr,
    pub spring: BarSpring,
    pub stiffness: Expr,
    pub force: Option<Expr>,
}

#[derive(Clone)]
pub enum BarSpring {
    Lateral {
        height: Expr,
    },
    /// At the foot.
    Rotational,
}

impl SpringBar {
    pub fn enter(sheet: &mut Sheet, task: &SpringBarTask) -> SpringBar {
        let length = task.length.enter(sheet, "l");
        let spring = if task.spring.is_lateral() {
            let height = task.spring.height.enter(sheet, "a");
            BarSpring::Lateral {
                height: height.unwrap_or(length.clone()),
            }
        } else {
            BarSpring::Rotational
        };

        SpringBar {
            length,
            spring,
            stiffness: task.spring.stiffness.enter(sheet, "c"),
            force: task.force.enter(sheet, "F"),
        }
    }

    /// How far the spring is deformed for each radian of the tilt.
    pub fn leverage(&self) -> Expr {
        match &self.spring {
            BarSpring::Lateral { height } => height.clone(),
            BarSpring::Rotational => 1.0.into(),
        }
    }

    /// The spring's force, or the moment of a rotational one.
    pub fn reaction(&self, tilt: &Expr) -> Expr {
        &self.stiffness * self.leverage() * tilt
    }

    /// The force at which the bar rests at a tilt, with no small-angle step.
    pub fn resting_force(&self, critical: &Expr, tilt: &Expr) -> Expr {
        match self.spring {
            BarSpring::Lateral { .. } => critical * tilt.call(Cos),
            BarSpring::Rotational => critical * tilt / tilt.call(Sin),
        }
    }

    pub fn statement(&self) -> Statement {
        let opening = match self.spring {
            BarSpring::Lateral { .. } => "spring-bar.statement-lateral",
            BarSpring::Rotational => "spring-bar.statement-rotational",
        };
        let mut statement = Statement::new(
            &[opening],
            &["spring-bar.find-equation", "spring-bar.find-critical"],
            &["spring-bar.question-kinds", "spring-bar.question-tilt"],
        );
        if self.force.is_some() {
            statement.to_find.push("spring-bar.find-equilibrium".into());
        }
        statement.to_find.push("spring-bar.find-paths".into());
        statement
    }
}
