//! A beam's condition of strength in shear.

use crate::fault::{Fault, Outcome};
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::condition::{Condition, Criterion, Limit, STRENGTH};
use crate::mechanics::section::{Property, Section, Shape};
use crate::notation::Symbol;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

const SHEAR_STRENGTH: Criterion = Criterion {
    name: "beam.shear-condition",
    index: "shear",
    ..STRENGTH
};

pub struct ShearStrength {
    /// |Q|max.
    force: Expr,
    limit: Limit,
}

impl ShearStrength {
    pub fn new(
        sheet: &Sheet,
        solved: &SolvedBeam,
        allowable: &Expr,
        conventions: &Conventions,
    ) -> ShearStrength {
        let tolerance = conventions.overstress.get();
        ShearStrength {
            force: solved.greatest(InternalForce::Shear),
            limit: Limit::stress(SHEAR_STRENGTH, sheet.own("τ_max"), allowable, tolerance),
        }
    }

    /// Pure bending asks nothing of a section.
    pub fn condition(&self, shape: &Shape) -> Option<Condition<'_>> {
        if self.force.value() == 0.0 {
            return None;
        }
        let condition = self.limit.on(|sheet, section| {
            let stress = section.shear_stress(sheet, &self.force)?;
            stress.ok_or_else(|| Fault::defect(self.limit.relation()))
        });

        let peak = match shape {
            Shape::Circle => (4.0, 3.0),
            Shape::Rectangle(_) => (3.0, 2.0),
            _ => return Some(condition),
        };
        Some(
            condition
                .sized_by(move |sheet, section, symbol| self.size(sheet, section, symbol, peak)),
        )
    }

    /// Where the greatest stress is the fraction `top/bottom` of the mean one, the area gives the size.
    fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        symbol: Symbol,
        (top, bottom): (f64, f64),
    ) -> Outcome<Option<Expr>> {
        sheet.say("beam.design-shear");
        let needed = top * &self.force / (bottom * &self.limit.bound);
        let area = sheet.require("A", needed, Measure::Area)?;
        section.size_for(sheet, symbol, Property::Area, &area)
    }

    pub fn check(&self, sheet: &mut Sheet, stress: &Expr) -> Outcome<()> {
        self.limit.check(sheet, stress).map(drop)
    }
}
