//! What all the wheels put on a shaft, and the balance of that about its axis.

use super::directions::ShaftPlane;
use super::gear::Gear;
use super::hub::Hub;
use super::layout::ShaftLayout;
use super::mesh::MeshForces;
use super::pulley::BeltPull;
use super::wheel::Wheel;
use crate::fault::Outcome;
use crate::mechanics::beam::model::Load;
use crate::mechanics::statics::total;
use crate::notation::{Phrase, phrase, sentences};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

#[derive(Clone)]
pub enum WheelForces {
    Mesh(MeshForces),
    Belt(BeltPull),
    Coupling { hub: Hub, torque: Expr },
}

/// What decides the directions of the forces in the figure with this number.
pub fn directions_of_forces(layout: &ShaftLayout, figure: usize) -> Vec<Phrase> {
    let has_bevel = layout.gears().any(Gear::is_bevel);
    if layout.is_pair_of_gears() {
        let rules = if has_bevel {
            "shaft.forces-with-bevel-why"
        } else {
            "shaft.forces-why"
        };
        return vec![phrase(rules).with("figure", figure)];
    }

    let has_coupling = layout
        .wheels
        .iter()
        .any(|own| matches!(own, Wheel::Coupling(_)));
    let rules = [
        ("shaft.mesh-rule", layout.gears().count() > 0),
        ("shaft.bevel-rule", has_bevel),
        ("shaft.belt-rule", layout.pulleys().count() > 0),
        ("shaft.coupling-rule", has_coupling),
    ];
    let rules = rules.into_iter().filter(|(_, applies)| *applies);
    let rules: Vec<Phrase> = rules.map(|(rule, _)| phrase(rule)).collect();

    let mut paragraphs = vec![
        sentences(rules),
        phrase("shaft.loads-why").with("figure", figure),
    ];
    if layout.pulleys().count() > 0 {
        paragraphs.push(phrase("shaft.belt-views").with("figure", figure));
    }
    paragraphs
}

/// Writes the forces of all wheels, given their torques.
pub fn wheel_forces(
    sheet: &mut Sheet,
    layout: &ShaftLayout,
    torques: &[Expr],
) -> Outcome<Vec<WheelForces>> {
    let mut forces = Vec::new();
    for (wheel, torque) in layout.wheels.iter().zip(torques) {
        forces.push(match wheel {
            Wheel::Gear(gear) => WheelForces::Mesh(MeshForces::find(sheet, gear, torque)?),
            Wheel::Pulley(pulley) => WheelForces::Belt(BeltPull::find(sheet, pulley, torque)?),
            Wheel::Coupling(hub) => WheelForces::Coupling {
                hub: hub.clone(),
                torque: torque.clone(),
            },
        });
    }
    check_torques(sheet, layout, &forces)?;
    Ok(forces)
}

/// The wheels balance about the axis, unless the task has set a gear's force otherwise.
fn check_torques(sheet: &mut Sheet, layout: &ShaftLayout, forces: &[WheelForces]) -> Outcome<()> {
    let (reason, warning) = if layout.is_pair_of_gears() {
        ("shaft.check-torques", "shaft.same-turning")
    } else {
        ("shaft.check-all-torques", "shaft.against-role")
    };

    let rotation = layout.rotation.sense();
    let implied_rotation = |own: &WheelForces| own.turning(rotation) * own.hub().role.sense();
    let first = implied_rotation(&forces[0]);
    if forces.iter().any(|own| implied_rotation(own) != first) {
        sheet.warn(warning);
        return Ok(());
    }

    let balance = sum(forces.iter().map(|own| own.torque(rotation))).positive_first();
    sheet.say(reason);
    sheet.verify(total("M", "z"), &balance, Measure::Moment)
}

impl WheelForces {
    fn hub(&self) -> &Hub {
        match self {
            WheelForces::Mesh(mesh) => &mesh.gear.hub,
            WheelForces::Belt(pull) => &pull.pulley.hub,
            WheelForces::Coupling { hub, .. } => hub,
        }
    }

    pub fn of_mesh(&self) -> Option<&MeshForces> {
        match self {
            WheelForces::Mesh(mesh) => Some(mesh),
            _ => None,
        }
    }

    pub fn of_belt(&self) -> Option<&BeltPull> {
        match self {
            WheelForces::Belt(pull) => Some(pull),
            _ => None,
        }
    }

    pub fn of_coupling(&self) -> Option<&Expr> {
        match self {
            WheelForces::Coupling { torque, .. } => Some(torque),
            _ => None,
        }
    }

    /// 1 if they turn the shaft counterclockwise, else −1. So is the shaft's `rotation`.
    fn turning(&self, rotation: f64) -> f64 {
        match self {
            WheelForces::Mesh(mesh) => mesh.gear.turning(),
            _ => self.hub().role.sense() * rotation,
        }
    }

    /// Their counterclockwise moment about the axis.
    fn torque(&self, rotation: f64) -> Expr {
        let magnitude = match self {
            WheelForces::Mesh(mesh) => &mesh.tangential * &mesh.gear.diameter / 2.0,
            WheelForces::Belt(pull) => pull.torque(),
            WheelForces::Coupling { torque, .. } => torque.clone(),
        };
        self.turning(rotation) * magnitude
    }

    pub fn loads_in(&self, plane: ShaftPlane) -> Vec<Load> {
        match self {
            WheelForces::Mesh(mesh) => mesh.loads_in(plane),
            WheelForces::Belt(pull) => pull.loads_in(plane),
            WheelForces::Coupling { .. } => Vec::new(),
        }
    }
}
