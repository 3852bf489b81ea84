//! The bar with its data on the sheet, and its statement.

use super::input::SpringBarTask;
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

    pub fn statement(&self) -> Statement {
        let opening = match self.spring {
            BarSpring::Lateral { .. } => "spring-bar.statement-lateral",
            BarSpring::Rotational => "spring-bar.statement-rotational",
        };
        let mut statement = Statement::new(
            &[opening],
            &["spring-bar.find-equation"],
            &["spring-bar.question-kinds", "spring-bar.question-tilt"],
        );
        statement.ask("spring-bar.find-critical");
        if self.force.is_some() {
            statement.ask("spring-bar.find-equilibrium");
        }
        statement
    }
}
