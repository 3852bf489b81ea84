//! A gear with its data on the sheet.

use super::directions::Across;
use super::input::gear::{ConeInput, GearInput, GearRole, TeethInput};
use crate::mechanics::beam::input::Rotation;
use crate::mechanics::beam::names::PlaceName;
use crate::mechanics::beam::position::Position;
use crate::notation::{Phrase, Symbol, phrase, sym};
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub struct Gear {
    pub name: PlaceName,
    pub at: Position,
    pub diameter: Expr,
    pub role: GearRole,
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

    pub fn enter(
        &mut self,
        sheet: &mut Sheet,
        input: &GearInput,
        name: PlaceName,
        at: Position,
    ) -> Gear {
        let diameter = input.diameter.enter(sheet, sym("d").sub(&name.printed));
        let teeth = enter_teeth(sheet, &input.teeth, &name.printed);
        let pressure_angle = if input.pressure_angle.is_default() {
            let usual = || input.pressure_angle.enter(sheet, "α");
            self.usual_angle.get_or_insert_with(usual).clone()
        } else {
            input
                .pressure_angle
                .enter(sheet, sym("α").sub(&name.printed))
        };

        let role = input.role.get();
        let mesh = input.mesh.get().across();
        let tangential = match (&input.tangential, role) {
            (Some(set), _) => set.get().across(),
            (None, GearRole::Driven) => mesh.turned(self.rotation.sense()),
            (None, GearRole::Driving) => mesh.turned(-self.rotation.sense()),
        };
        Gear {
            name,
            at,
            diameter,
            role,
            teeth,
            pressure_angle,
            mesh,
            tangential,
            is_tangential_set: input.tangential.is_some(),
            axial: axial_sense(&input.teeth),
        }
    }
}

fn enter_teeth(sheet: &mut Sheet, teeth: &TeethInput, name: &str) -> Teeth {
    let own = |letter: &str| sym(letter).sub(name);
    match teeth {
        TeethInput::Spur => Teeth::Spur,
        TeethInput::Helical(helical) => Teeth::Helical {
            helix_angle: helical.helix_angle.enter(sheet, own("β")),
        },
        TeethInput::Bevel(bevel) => Teeth::Bevel(match &bevel.cone {
            ConeInput::Angle(angle) => PitchCone::Angle(angle.enter(sheet, own("δ"))),
            ConeInput::TeethRatio(ratio) => PitchCone::TeethRatio(ratio.enter(sheet, own("u"))),
        }),
    }
}

fn axial_sense(teeth: &TeethInput) -> f64 {
    match teeth {
        TeethInput::Spur => 0.0,
        TeethInput::Helical(helical) => helical.axial.get().sense(),
        TeethInput::Bevel(bevel) => -bevel.apex.get().sense(),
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

    /// The symbol of one of its quantities.
    pub fn symbol(&self, spec: &str) -> Symbol {
        sym(spec).sub(&self.name.printed)
    }

    /// A phrase that has its name as `{name}`.
    pub fn worded(&self, key: &'static str) -> Phrase {
        phrase(key).with("name", self.name.symbol())
    }
}
