//! The striker on its way, and the dynamic factor of its blow.

use super::input::{ApproachInput, BlowDirection, ImpactTask, TargetInput};
use crate::fault::Outcome;
use crate::mechanics::body::{Body, BodyInput};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, sqrt};

pub enum Striker {
    /// Its weight is all that the solution needs, so gravity has no part in the task.
    Weight(Expr),
    Body(Body),
}

#[derive(Clone)]
pub enum Approach {
    Fall { height: Expr },
    Flight { speed: Expr, gravity: Expr },
}

#[derive(Clone)]
pub struct Blow {
    pub approach: Approach,
    pub direction: BlowDirection,
}

impl Striker {
    pub fn enter(sheet: &mut Sheet, task: &ImpactTask) -> Striker {
        // A speed, a struck mass and a spring's frequency each bring in the striker's inertia.
        let needs_mass = matches!(task.approach, Some(ApproachInput::Speed(_)))
            || task.target.mass().is_some_and(|mass| mass.number() > 0.0)
            || matches!(task.target, TargetInput::Spring(_));
        match &task.striker {
            BodyInput::Weight(weight) if !needs_mass => Striker::Weight(weight.enter(sheet, "G")),
            body => Striker::Body(body.enter(sheet, &task.gravity)),
        }
    }

    /// The mass or the weight.
    pub fn given(&self) -> &Expr {
        match self {
            Striker::Weight(weight) => weight,
            Striker::Body(body) => &body.given,
        }
    }

    pub fn weight(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        match self {
            Striker::Weight(weight) => Ok(weight.clone()),
            Striker::Body(body) => body.weight(sheet),
        }
    }

    /// For the tasks in which its inertia counts.
    pub fn body(&self) -> &Body {
        match self {
            Striker::Body(body) => body,
            Striker::Weight(_) => unreachable!("a striker whose mass is needed is a body"),
        }
    }
}

impl Approach {
    /// The height or the speed.
    pub fn given(&self) -> &Expr {
        match self {
            Approach::Fall { height } => height,
            Approach::Flight { speed, .. } => speed,
        }
    }

    /// The same approach from another height, or at another speed.
    pub fn with_value(&self, value: f64) -> Approach {
        let mut other = self.clone();
        let (Approach::Fall { height: given } | Approach::Flight { speed: given, .. }) = &mut other;
        *given = Expr::stated(value, given.unit());
        other
    }

    /// The kinetic energy of a striker of this weight.
    pub fn energy(&self, weight: Expr) -> Expr {
        match self {
            Approach::Fall { height } => weight * height,
            Approach::Flight { speed, gravity } => weight * speed.pow(2) / (2.0 * gravity),
        }
    }

    /// ηv²/(gΔ), where `share` is η and `at_rest` the static displacement.
    fn severity(&self, share: &Expr, at_rest: &Expr) -> Expr {
        match self {
            Approach::Fall { height } => 2.0 * share * height / at_rest,
            Approach::Flight { speed, gravity } => share * speed.pow(2) / (gravity * at_rest),
        }
    }
}

impl Blow {
    pub fn enter(sheet: &mut Sheet, task: &ImpactTask, striker: &Striker) -> Blow {
        let approach = match &task.approach {
            None => Approach::Fall {
                height: sheet.unknown("H", Measure::Size),
            },
            Some(ApproachInput::Height(height)) => Approach::Fall {
                height: height.enter(sheet, "H"),
            },
            Some(ApproachInput::Speed(speed)) => Approach::Flight {
                speed: speed.enter(sheet, "v"),
                gravity: striker.body().gravity.clone(),
            },
        };
        Blow {
            approach,
            direction: task.direction.get(),
        }
    }

    pub fn is_vertical(&self) -> bool {
        self.direction == BlowDirection::Vertical
    }

    /// Whether its height is yet to be found.
    pub fn is_sought(&self) -> bool {
        self.approach.given().is_open()
    }

    /// Whether the load is applied at once, with no speed.
    pub fn is_sudden(&self) -> bool {
        self.approach.given().value() == 0.0
    }

    /// All the energy that the target takes up by the time that it has moved by `peak`.
    pub fn work(&self, weight: &Expr, share: &Expr, peak: &Expr) -> Expr {
        let kinetic = self.approach.energy(share * weight);
        match self.direction {
            BlowDirection::Vertical => kinetic + weight * peak,
            BlowDirection::Horizontal => kinetic,
        }
    }

    pub fn factor(&self, share: &Expr, at_rest: &Expr) -> Expr {
        let severity = self.approach.severity(share, at_rest);
        match self.direction {
            BlowDirection::Vertical => 1.0 + sqrt(1.0 + severity),
            BlowDirection::Horizontal => sqrt(severity),
        }
    }

    /// From the balance of energy to the equation of the dynamic factor.
    pub fn derive_equation(&self, sheet: &mut Sheet, weight: &Expr, share: &Expr, at_rest: &Expr) {
        sheet.say(match self.direction {
            BlowDirection::Vertical => "impact.balance-vertical",
            BlowDirection::Horizontal => "impact.balance-horizontal",
        });
        let peak = sheet.unknown("Δ_@dynamic", Measure::Size);
        let strain_energy = weight * peak.pow(2) / (2.0 * at_rest);
        sheet.law(self.work(weight, share, &peak), strain_energy);

        let unknown = sheet.unknown("k_@dynamic", Measure::Pure);
        let relation = peak.letters().equals((&unknown * at_rest).letters());
        sheet.say(phrase("impact.substitute").with("relation", relation));
        let mut quadratic = unknown.pow(2);
        if self.is_vertical() {
            quadratic = quadratic - 2.0 * &unknown;
        }
        sheet.law(quadratic - self.approach.severity(share, at_rest), 0.0);
    }

    /// Writes the dynamic factor as the root of its equation.
    pub fn find_factor(&self, sheet: &mut Sheet, share: &Expr, at_rest: &Expr) -> Outcome<Expr> {
        sheet.say("impact.root");
        let factor = sheet.define("k_@dynamic", self.factor(share, at_rest), Measure::Pure)?;
        sheet.answer("factor", &factor);
        Ok(factor)
    }
}
