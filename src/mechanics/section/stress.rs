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

/// The normal stresses of the extreme fibres, positive in tension.
#[derive(Clone)]
pub struct FibreStresses {
    pub bottom: Expr,
    pub top: Expr,
}

impl Section {
    /// Whether its extreme fibres are at different distances from the neutral axis.
    pub fn has_unequal_fibres(&self) -> bool {
        matches!(&self.shape, Shape::Trapezoid(own) if !own.is_rectangle())
            && self.axis() == About::X
    }

    /// Writes the moduli and the area.
    pub fn stress_law(&self, sheet: &mut Sheet) -> Outcome<StressLaw> {
        let moduli = self.fibre_moduli(sheet)?;
        let area = self.property(sheet, Property::Area)?;
        Ok(StressLaw { area, moduli })
    }

    pub fn fibre_moduli(&self, sheet: &mut Sheet) -> Outcome<FibreModuli> {
        Ok(match (&self.shape, self.axis()) {
            (Shape::Trapezoid(trapezoid), _) if self.has_unequal_fibres() => {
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
        })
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
            FibreModuli::Unequal { .. } => {
                let FibreStresses { bottom, top } = self.in_fibres(normal, moment);
                larger(vec![bottom.abs(), top.abs()])
            }
        }
    }

    pub fn in_fibres(&self, normal: &Expr, moment: &Expr) -> FibreStresses {
        let (bottom, top) = match &self.moduli {
            FibreModuli::Equal(modulus) => (modulus, modulus),
            FibreModuli::Unequal { bottom, top } => (bottom, top),
        };
        FibreStresses {
            bottom: (normal / &self.area + moment / bottom).without_zeros(),
            top: (normal / &self.area - moment / top).without_zeros(),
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
        if let FibreModuli::Equal(_) = self.moduli {
            return sheet.define(symbol, self.greatest(normal, moment), Measure::Stress);
        }
        let FibreStresses { bottom, top } = self.in_fibres(normal, moment);
        let bottom = sheet.define("σ_@bottom", bottom, Measure::Stress)?;
        let top = sheet.define("σ_@top", top, Measure::Stress)?;
        let greatest = larger(vec![bottom.abs(), top.abs()]);
        sheet.define(symbol, greatest, Measure::Stress)
    }
}
