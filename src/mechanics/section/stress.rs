//! The normal stress of a section under a normal force and a bending moment together.

use super::model::{Section, Shape};
use super::property::{About, Property};
use super::rolled::in_sheet_units;
use crate::fault::Outcome;
use crate::notation::Symbol;
use crate::quantity::Measure;
use crate::reference::{Family, Profile};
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
        let is_lopsided = match &self.shape {
            Shape::Trapezoid(own) => !own.is_rectangle(),
            Shape::Assembled(assembly) => assembly.has_unequal_fibres(About::X),
            Shape::Rolled(Family::Channel, _) => self.pose.is_on_its_side() && self.count % 2 == 1,
            Shape::Rolled(family, _) => {
                family.is_angle() && (self.count % 2 == 1 || !self.pose.is_on_its_side())
            }
            _ => false,
        };
        is_lopsided && self.axis() == About::X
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
                unequal(sheet, trapezoid.bottom_modulus(), trapezoid.top_modulus())?
            }
            (Shape::Assembled(assembly), axis) if self.has_unequal_fibres() => {
                sheet.say("section.two-fibres");
                let inertia = self.property(sheet, Property::Inertia(axis))?;
                let distances = assembly.write_fibres(sheet, axis)?;
                unequal(sheet, &inertia / distances.back, inertia / distances.forth)?
            }
            (Shape::Rolled(_, Some(profile)), _) if self.has_unequal_fibres() => {
                sheet.say("section.two-fibres");
                self.rolled_moduli(sheet, *profile)?
            }
            (shape, axis) => {
                match (shape, axis) {
                    (Shape::Rolled(Family::Channel, _), About::Y)
                        if !self.pose.is_on_its_side() =>
                    {
                        sheet.say("section.either-way-up");
                    }
                    (Shape::Assembled(own), About::Y) if own.has_unequal_fibres(axis) => {
                        sheet.say("shape.either-side");
                    }
                    _ => {}
                }
                FibreModuli::Equal(self.property(sheet, Property::Modulus(axis))?)
            }
        })
    }

    /// A channel's table has the modulus of its flanges' tips, and an angle's has none.
    fn rolled_moduli(&self, sheet: &mut Sheet, profile: Profile) -> Outcome<FibreModuli> {
        let upright = self.pose.source(About::Y);
        let inertia = self.property(sheet, Property::Inertia(About::X))?;
        let offset = profile.offset(upright.axis).unwrap_or_else(|| 0.0.into());
        // An angle's y₀ would pass for a beam's initial deflection.
        let symbol = if profile.family.is_angle() {
            "e"
        } else {
            "x_0"
        };
        let offset = profile.cite(sheet, symbol, offset);

        let at_tips = if profile.family.is_angle() {
            let leg = in_sheet_units(sheet, &profile.size(upright.axis));
            &inertia / (profile.cite(sheet, "h", leg) - &offset)
        } else {
            self.property(sheet, Property::Modulus(About::X))?
        };
        let at_back = inertia / offset;
        if upright.is_reversed {
            unequal(sheet, at_tips, at_back)
        } else {
            unequal(sheet, at_back, at_tips)
        }
    }
}

fn unequal(sheet: &mut Sheet, bottom: Expr, top: Expr) -> Outcome<FibreModuli> {
    Ok(FibreModuli::Unequal {
        bottom: sheet.define("W_@bottom", bottom, Measure::SectionModulus)?,
        top: sheet.define("W_@top", top, Measure::SectionModulus)?,
    })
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
