//! The forces in a gear's mesh.

use super::directions::ShaftPlane;
use super::gear::{Gear, PitchCone, Teeth};
use crate::fault::Outcome;
use crate::mechanics::beam::model::Load;
use crate::notation::Function::{Atan, Cos, Sin, Tan};
use crate::notation::sym;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// Magnitudes; the gear has their directions.
#[derive(Clone)]
pub struct MeshForces {
    pub gear: Gear,
    pub tangential: Expr,
    pub radial: Expr,
    pub thrust: Option<MeshThrust>,
}

/// An axial force acts at the mesh, so it also bends the shaft.
#[derive(Clone)]
pub struct MeshThrust {
    pub force: Expr,
    pub couple: Expr,
}

impl MeshForces {
    pub fn find(sheet: &mut Sheet, gear: &Gear, torque: &Expr) -> Outcome<MeshForces> {
        sheet.subheading(gear.hub.worded("shaft.gear-heading"));
        let tangential = 2.0 * torque / &gear.diameter;
        let tangential = sheet.define(gear.hub.symbol("F_t"), tangential, Measure::Force)?;

        let separating = &tangential * gear.pressure_angle.call(Tan);
        let (radial, axial) = match &gear.teeth {
            Teeth::Spur => (separating, None),
            Teeth::Helical { helix_angle } => (
                separating / helix_angle.call(Cos),
                Some(&tangential * helix_angle.call(Tan)),
            ),
            Teeth::Bevel(cone) => {
                let angle = cone_angle(sheet, gear, cone)?;
                (
                    &separating * angle.call(Cos),
                    Some(separating * angle.call(Sin)),
                )
            }
        };

        let radial = sheet.define(gear.hub.symbol("F_r"), radial, Measure::Force)?;
        let thrust = axial.map(|formula| MeshThrust::find(sheet, gear, formula));
        let forces = MeshForces {
            gear: gear.clone(),
            tangential,
            radial,
            thrust: thrust.transpose()?,
        };
        forces.report(sheet);
        Ok(forces)
    }

    fn report(&self, sheet: &mut Sheet) {
        let key = |force: &str| self.gear.hub.result_key(force);
        sheet.answer(key("tangential"), &self.tangential);
        sheet.formerly_named(self.gear.hub.name.former(|name| sym("F_t").sub(name)));
        sheet.answer(key("radial"), &self.radial);
        match &self.thrust {
            Some(thrust) => sheet.answer(key("axial"), &thrust.force),
            None => sheet.result(key("axial"), &Expr::stated(0.0, sheet.units.force)),
        }
    }

    /// The radial force and the couple lie in the plane of the mesh, and the tangential force in
    /// the other one.
    pub fn loads_in(&self, plane: ShaftPlane) -> Vec<Load> {
        let gear = &self.gear;
        if gear.mesh.plane() != plane {
            return vec![Load::force(
                &gear.hub.at,
                &self.tangential,
                gear.tangential.sense(),
            )];
        }

        let inward = -gear.mesh.sense();
        let mut loads = vec![Load::force(&gear.hub.at, &self.radial, inward)];
        if let Some(thrust) = &self.thrust {
            loads.push(Load::couple(
                &gear.hub.at,
                &thrust.couple,
                inward * gear.axial,
            ));
        }
        loads
    }
}

impl MeshThrust {
    fn find(sheet: &mut Sheet, gear: &Gear, formula: Expr) -> Outcome<MeshThrust> {
        let force = sheet.define(gear.hub.symbol("F_a"), formula, Measure::Force)?;
        let couple = &force * &gear.diameter / 2.0;
        let couple = sheet.define(gear.hub.symbol("M_a"), couple, Measure::Moment)?;
        sheet.remark("shaft.axial-couple");
        Ok(MeshThrust { force, couple })
    }
}

fn cone_angle(sheet: &mut Sheet, gear: &Gear, cone: &PitchCone) -> Outcome<Expr> {
    match cone {
        PitchCone::Angle(angle) => Ok(angle.clone()),
        PitchCone::TeethRatio(ratio) => {
            sheet.define(gear.hub.symbol("δ"), ratio.call(Atan), Measure::Angle)
        }
    }
}
