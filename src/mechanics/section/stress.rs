//! The normal stress of a section under a normal force and a bending moment together.

use super::model::{About, Property, Section, Shape};
use crate::fault::Outcome;
use crate::notation::Symbol;
use crate::quantity::Measure;
use crate::reference::Family;
use crate::trace::{Expr, Sheet, larger};

/// A section's area and moduli, as they stand on the sheet.
#[derive(Clone)]
pub struct StressLaw {
    pub area: Expr,
    pub moduli: FibreModuli,
}

#[derive(Clone)]
pub enum FibreModuli {
    /// Whichever way the section bends, one of its extreme fibres has both stresses of one sign.
    Equal(Expr),
    Unequal {
        bottom: Expr,
        top: Expr,
    },
}

impl Section {
    /// Writes the moduli and the area.
    pub fn stress_law(&self, sheet: &mut Sheet) -> Outcome<StressLaw> {
        let moduli = match (&self.shape, self.axis()) {
            (Shape::Trapezoid(trapezoid), About::X) if !trapezoid.is_rectangle() => {
                sheet.say("section.two-fibres");
                let measure = Measure::SectionModulus;
                FibreModuli::Unequal {
                    bottom: sheet.define("W_@bottom", trapezoid.bottom_modulus(), measure)?,
                    top: sheet.define("W_@top", trapezoid.top_modulus(), measure)?,
                }
            }
            (shape, axis) => {
                if let (Shape::Rolled(Family::Channel, _), About::Y) = (shape, axis) {
                    sheet.say("section.either-way-up");
                }
                FibreModuli::Equal(self.property(sheet, Property::Modulus(axis))?)
            }
        };
        let area = self.property(sheet, Property::Area)?;
        Ok(StressLaw { area, moduli })
    }
}

/// In all of these, `normal` is positive in tension and `moment` when it stretches the bottom.
impl StressLaw {
    /// The formula of the greatest magnitude of the stress.
    pub fn greatest(&self, normal: &Expr, moment: &Expr) -> Expr {
        match &self.moduli {
            FibreModuli::Equal(modulus) => {
                (normal.abs() / &self.area + moment.abs() / modulus).without_zeros()
            }
            FibreModuli::Unequal { bottom, top } => larger(vec![
                self.in_bottom(normal, moment, bottom).abs(),
                self.in_top(normal, moment, top).abs(),
            ]),
        }
    }

    /// Writes the greatest magnitude, after the stress of each fibre if they have to be compared.
    pub fn write(
        &self,
        sheet: &mut Sheet,
        symbol: impl Into<Symbol>,
        normal: &Expr,
        moment: &Expr,
    ) -> Outcome<Expr> {
        let FibreModuli::Unequal { bottom, top } = &self.moduli else {
            return sheet.define(symbol, self.greatest(normal, moment), Measure::Stress);
        };
        let bottom = self.in_bottom(normal, moment, bottom);
        let bottom = sheet.define("σ_@bottom", bottom, Measure::Stress)?;
        let top = sheet.define("σ_@top", self.in_top(normal, moment, top), Measure::Stress)?;
        sheet.define(
            symbol,
            larger(vec![bottom.abs(), top.abs()]),
            Measure::Stress,
        )
    }

    fn in_bottom(&self, normal: &Expr, moment: &Expr, modulus: &Expr) -> Expr {
        (normal / &self.area + moment / modulus).without_zeros()
    }

    fn in_top(&self, normal: &Expr, moment: &Expr, modulus: &Expr) -> Expr {
        (normal / &self.area - moment / modulus).without_zeros()
    }
}
