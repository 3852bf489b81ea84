//! A pulley with its data on the sheet, and the pull of its belt.

use std::f64::consts::{FRAC_PI_2, PI};

use super::directions::{Across, ShaftPlane};
use super::hub::Hub;
use super::input::wheel::{BeltInput, PulleyInput};
use crate::fault::Outcome;
use crate::mechanics::beam::model::Load;
use crate::notation::Function::{Abs, Cos, Sin};
use crate::quantity::Measure;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub struct Pulley {
    pub hub: Hub,
    pub diameter: Expr,
    pub belt: BeltHeading,
    /// The tight side's tension over the slack side's.
    pub tension_ratio: Expr,
}

/// The way that a belt pulls. Its two sides are parallel.
#[derive(Clone)]
pub enum BeltHeading {
    Along(Across),
    /// From the front toward the top.
    Angle(Expr),
}

impl BeltHeading {
    /// The angle, if the task gives one.
    pub fn slant(&self) -> Option<&Expr> {
        match self {
            BeltHeading::Along(_) => None,
            BeltHeading::Angle(angle) => Some(angle),
        }
    }

    /// From the front toward the top, in radians.
    pub fn angle(&self) -> f64 {
        match self {
            BeltHeading::Along(Across::Front) => 0.0,
            BeltHeading::Along(Across::Up) => FRAC_PI_2,
            BeltHeading::Along(Across::Back) => PI,
            BeltHeading::Along(Across::Down) => -FRAC_PI_2,
            BeltHeading::Angle(angle) => angle.value(),
        }
    }
}

/// Enters the pulleys of one shaft.
#[derive(Default)]
pub struct PulleyBuilder {
    /// The one ratio of the pulleys that have none of their own, once it is among the data.
    usual_ratio: Option<Expr>,
}

impl PulleyBuilder {
    pub fn enter(&mut self, sheet: &mut Sheet, input: &PulleyInput, hub: Hub) -> Pulley {
        let diameter = input.diameter.enter(sheet, hub.symbol("d"));
        let belt = match &input.belt {
            BeltInput::Word(word) => BeltHeading::Along(word.get().across()),
            BeltInput::Angle(angle) => BeltHeading::Angle(angle.enter(sheet, hub.symbol("γ"))),
        };
        let tension_ratio = if input.tension_ratio.is_default() {
            let usual = || input.tension_ratio.enter(sheet, "m");
            self.usual_ratio.get_or_insert_with(usual).clone()
        } else {
            input.tension_ratio.enter(sheet, hub.symbol("m"))
        };
        Pulley {
            hub,
            diameter,
            belt,
            tension_ratio,
        }
    }
}

#[derive(Clone)]
pub struct BeltPull {
    pub pulley: Pulley,
    tight: Expr,
    slack: Expr,
    /// The magnitude and the direction of the pull in each plane where it has a part.
    pub components: Vec<(Expr, Across)>,
}

impl BeltPull {
    pub fn find(sheet: &mut Sheet, pulley: &Pulley, torque: &Expr) -> Outcome<BeltPull> {
        let hub = &pulley.hub;
        let ratio = &pulley.tension_ratio;
        sheet.subheading(hub.worded("shaft.pulley-heading"));
        let slack = 2.0 * torque / ((ratio - 1.0) * &pulley.diameter);
        let slack = sheet.define(hub.symbol("S_2"), slack, Measure::Force)?;
        let tight = sheet.define(hub.symbol("S_1"), ratio * &slack, Measure::Force)?;
        let pull = sheet.define(hub.symbol("F"), &tight + &slack, Measure::Force)?;
        sheet.answer(hub.result_key("pull"), &pull);

        let components = match &pulley.belt {
            BeltHeading::Along(direction) => vec![(pull, *direction)],
            BeltHeading::Angle(angle) => components(sheet, hub, &pull, angle)?,
        };
        Ok(BeltPull {
            pulley: pulley.clone(),
            tight,
            slack,
            components,
        })
    }

    /// The magnitude of the moment of its two tensions about the axis.
    pub fn torque(&self) -> Expr {
        (&self.tight - &self.slack) * &self.pulley.diameter / 2.0
    }

    pub fn loads_in(&self, plane: ShaftPlane) -> Vec<Load> {
        let in_plane = self
            .components
            .iter()
            .filter(|(_, way)| way.plane() == plane);
        in_plane
            .map(|(size, way)| Load::force(&self.pulley.hub.at, size, way.sense()))
            .collect()
    }
}

/// Writes the magnitudes of a pull's two components, and returns those that are not zero.
fn components(
    sheet: &mut Sheet,
    hub: &Hub,
    pull: &Expr,
    angle: &Expr,
) -> Outcome<Vec<(Expr, Across)>> {
    let mut components = Vec::new();
    for (share, positive, negative) in [
        (angle.call(Sin), Across::Up, Across::Down),
        (angle.call(Cos), Across::Front, Across::Back),
    ] {
        let (share, direction) = if share.value() < 0.0 {
            (share.call(Abs), negative)
        } else {
            (share, positive)
        };
        let symbol = hub.symbol("F").word(direction.plane().word());
        let size = sheet.define(symbol, pull * share, Measure::Force)?;
        if size.value() != 0.0 {
            components.push((size, direction));
        }
    }
    Ok(components)
}
