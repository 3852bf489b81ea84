//! A gear with its data on the sheet.

use super::directions::Across;
use super::hub::Hub;
use super::input::wheel::{BevelInput, ConeInput, HelicalInput, MeshInput};
use crate::mechanics::beam::input::Rotation;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub struct Gear {
    pub hub: Hub,
    pub diameter: Expr,
    pub teeth: Teeth,
    pub pressure_angle: Expr,
    /// From the axis to the mesh.
    pub mesh: Across,
    pub tangential: Across,
    /// The task sets the tangential force's direction, whatever the rotation.
    pub is_tangential_set: bool,
    /// 1 if the axial force points right, −1 if left, and 0 if there is none.
    pub axial: f64,
}

#[derive(Clone)]
pub enum Teeth {
    Spur,
    Helical { helix_angle: Expr },
    Bevel(PitchCone),
}

#[derive(Clone)]
pub enum PitchCone {
    Angle(Expr),
    /// The gear's teeth over its mate's, which is the angle's tangent.
    TeethRatio(Expr),
}

/// Enters the gears of one shaft.
pub struct GearBuilder {
    rotation: Rotation,
    /// The one α of the gears that have no angle of their own, once it is among the data.
    usual_angle: Option<Expr>,
}

impl GearBuilder {
    pub fn new(rotation: Rotation) -> GearBuilder {
        GearBuilder {
            rotation,
            usual_angle: None,
        }
    }

    pub fn spur(&mut self, sheet: &mut Sheet, input: &MeshInput, hub: Hub) -> Gear {
        self.enter(sheet, input, hub, 0.0, |_, _| Teeth::Spur)
    }

    pub fn helical(&mut self, sheet: &mut Sheet, input: &HelicalInput, hub: Hub) -> Gear {
        let axial = input.axial.get().sense();
        self.enter(sheet, &input.gear, hub, axial, |sheet, hub| {
            Teeth::Helical {
                helix_angle: input.helix_angle.enter(sheet, hub.symbol("β")),
            }
        })
    }

    pub fn bevel(&mut self, sheet: &mut Sheet, input: &BevelInput, hub: Hub) -> Gear {
        let axial = -input.apex.get().sense();
        self.enter(sheet, &input.gear, hub, axial, |sheet, hub| {
            Teeth::Bevel(match &input.cone {
                ConeInput::Angle(angle) => PitchCone::Angle(angle.enter(sheet, hub.symbol("δ"))),
                ConeInput::TeethRatio(ratio) => {
                    PitchCone::TeethRatio(ratio.enter(sheet, hub.symbol("u")))
                }
            })
        })
    }

    fn enter(
        &mut self,
        sheet: &mut Sheet,
        input: &MeshInput,
        hub: Hub,
        axial: f64,
        enter_teeth: impl FnOnce(&mut Sheet, &Hub) -> Teeth,
    ) -> Gear {
        let diameter = input.diameter.enter(sheet, hub.symbol("d"));
        let teeth = enter_teeth(sheet, &hub);
        let pressure_angle = if input.pressure_angle.is_default() {
            let usual = || input.pressure_angle.enter(sheet, "α");
            self.usual_angle.get_or_insert_with(usual).clone()
        } else {
            input.pressure_angle.enter(sheet, hub.symbol("α"))
        };

        let mesh = input.mesh.get().across();
        let tangential = match &input.tangential {
            Some(set) => set.get().across(),
            None => mesh.turned(hub.role.sense() * self.rotation.sense()),
        };
        Gear {
            hub,
            diameter,
            teeth,
            pressure_angle,
            mesh,
            tangential,
            is_tangential_set: input.tangential.is_some(),
            axial,
        }
    }
}

impl Gear {
    pub fn is_bevel(&self) -> bool {
        matches!(self.teeth, Teeth::Bevel(_))
    }

    pub fn is_helical(&self) -> bool {
        matches!(self.teeth, Teeth::Helical { .. })
    }

    /// 1 if the tangential force turns the shaft counterclockwise as seen from the right, else −1.
    pub fn turning(&self) -> f64 {
        if self.tangential == self.mesh.turned(1.0) {
            1.0
        } else {
            -1.0
        }
    }
}
