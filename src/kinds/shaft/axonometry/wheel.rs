//! Any wheel, as it lies on the page.

use super::gear::DrawnGear;
use super::pulley::{DrawnCoupling, DrawnPulley};
use crate::draw::{Axis, Point, Scene};
use crate::kinds::shaft::forces::WheelForces;
use crate::kinds::shaft::layout::ShaftLayout;
use crate::kinds::shaft::wheel::Wheel;
use crate::trace::Expr;

/// The radii of the largest wheel, and of a smaller one at the least.
const LARGEST: f64 = 14.0;
const SMALLEST: f64 = 8.5;

pub enum DrawnWheel<'a> {
    Gear(DrawnGear<'a>),
    Pulley(DrawnPulley<'a>),
    Coupling(DrawnCoupling<'a>),
}

impl<'a> DrawnWheel<'a> {
    /// `forces` are those of all wheels in their order, or none.
    pub fn all_of(layout: &'a ShaftLayout, axis: Axis, forces: &'a [WheelForces]) -> Vec<Self> {
        let diameters = layout.wheels.iter().filter_map(Wheel::diameter);
        let largest = diameters.map(Expr::value).fold(0.0, f64::max);
        let radius = |diameter: &Expr| (LARGEST * diameter.value() / largest).max(SMALLEST);

        let drawn = |(at, wheel): (usize, &'a Wheel)| {
            let centre = axis.at(wheel.hub().at.z, 0.0);
            let forces = forces.get(at);
            match wheel {
                Wheel::Gear(gear) => DrawnWheel::Gear(DrawnGear {
                    gear,
                    forces: forces.and_then(WheelForces::of_mesh),
                    centre,
                    radius: radius(&gear.diameter),
                }),
                Wheel::Pulley(pulley) => DrawnWheel::Pulley(DrawnPulley {
                    pulley,
                    pull: forces.and_then(WheelForces::of_belt),
                    centre,
                    radius: radius(&pulley.diameter),
                }),
                Wheel::Coupling(hub) => DrawnWheel::Coupling(DrawnCoupling {
                    hub,
                    torque: forces.and_then(WheelForces::of_coupling),
                    is_counterclockwise: hub.role.sense() == layout.rotation.sense(),
                    centre,
                }),
            }
        };
        layout.wheels.iter().enumerate().map(drawn).collect()
    }

    pub fn gear(&self) -> Option<&DrawnGear<'a>> {
        match self {
            DrawnWheel::Gear(gear) => Some(gear),
            _ => None,
        }
    }

    pub fn centre(&self) -> Point {
        match self {
            DrawnWheel::Gear(gear) => gear.centre,
            DrawnWheel::Pulley(pulley) => pulley.centre,
            DrawnWheel::Coupling(coupling) => coupling.centre,
        }
    }

    /// How far under the axis it reaches.
    pub fn depth(&self) -> f64 {
        match self {
            DrawnWheel::Gear(gear) => gear.depth(),
            DrawnWheel::Pulley(pulley) => pulley.depth(),
            DrawnWheel::Coupling(coupling) => coupling.depth(),
        }
    }

    pub fn body(&self, scene: &mut Scene) {
        match self {
            DrawnWheel::Gear(gear) => gear.body(scene),
            DrawnWheel::Pulley(pulley) => pulley.body(scene),
            DrawnWheel::Coupling(coupling) => coupling.body(scene),
        }
    }

    /// What acts on it, over all the bodies.
    pub fn load(&self, scene: &mut Scene) {
        match self {
            DrawnWheel::Gear(gear) => {
                scene.dot(gear.mesh());
                gear.forces(scene);
            }
            DrawnWheel::Pulley(pulley) => pulley.load(scene),
            DrawnWheel::Coupling(coupling) => coupling.load(scene),
        }
    }

    pub fn name(&self, scene: &mut Scene) {
        match self {
            DrawnWheel::Gear(gear) => gear.name(scene),
            DrawnWheel::Pulley(pulley) => pulley.name(scene),
            DrawnWheel::Coupling(coupling) => coupling.name(scene),
        }
    }
}
