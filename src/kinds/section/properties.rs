//! The geometric properties of a section, as formulas.

use super::{About, Second, Section, Shape};
use crate::fault::{Outcome, fault};
use crate::notation::{Math, phrase};
use crate::quantity::{Measure, Unit, unit};
use crate::reference::{Family, Profile};
use crate::trace::{Expr, Sheet, pi, sqrt};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Area,
    Inertia(About),
    Modulus(About),
    PolarInertia,
    PolarModulus,
}

impl Property {
    /// Its key in a custom section, and its symbol.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Property::Area => ("A", "A"),
            Property::Inertia(About::X) => ("Ix", "I_x"),
            Property::Inertia(About::Y) => ("Iy", "I_y"),
            Property::Modulus(About::X) => ("Wx", "W_x"),
            Property::Modulus(About::Y) => ("Wy", "W_y"),
            Property::PolarInertia => ("Jp", "J_p"),
            Property::PolarModulus => ("Wp", "W_p"),
        }
    }

    pub fn key(self) -> &'static str {
        self.names().0
    }

    pub fn spec(self) -> &'static str {
        self.names().1
    }

    pub fn measure(self) -> Measure {
        match self {
            Property::Area => Measure::Area,
            Property::Inertia(_) | Property::PolarInertia => Measure::SecondMoment,
            Property::Modulus(_) | Property::PolarModulus => Measure::SectionModulus,
        }
    }

    fn column(self) -> (String, Unit) {
        let power = match self.measure() {
            Measure::Area => 2,
            Measure::SectionModulus => 3,
            _ => 4,
        };
        (format!("{}_cm{power}", self.key()), unit::CM.pow(power))
    }
}

/// A property as `before · size^power · after / below`, which can be turned round for the size.
pub(super) struct Law {
    pub before: Expr,
    pub power: i8,
    pub after: Expr,
    pub below: Expr,
}

impl Profile {
    pub fn value(self, column: &str, unit: Unit) -> Expr {
        Expr::stated(self.row.number(column) * unit.scale(), unit)
    }
}

impl Section {
    pub(super) fn law(&self, property: Property) -> Option<Law> {
        use Property::*;
        let law = |before: Expr, power: i8, after: Expr, below: f64| {
            Some(Law {
                before,
                power,
                after,
                below: below.into(),
            })
        };
        let one = || Expr::from(1.0);
        let round = |after: Expr| match property {
            Modulus(_) if self.rounded_moduli => law(0.1.into(), 3, after, 1.0),
            PolarModulus if self.rounded_moduli => law(0.2.into(), 3, after, 1.0),
            PolarInertia if self.rounded_moduli => law(0.1.into(), 4, after, 1.0),
            Area => law(pi(), 2, after, 4.0),
            Modulus(_) => law(pi(), 3, after, 32.0),
            PolarModulus => law(pi(), 3, after, 16.0),
            Inertia(_) => law(pi(), 4, after, 64.0),
            PolarInertia => law(pi(), 4, after, 32.0),
        };
        let hollow = |ratio: Expr| round(1.0 - ratio.pow(if property == Area { 2 } else { 4 }));
        match &self.shape {
            Shape::Circle => round(one()),
            Shape::Ring(Second::Ratio(ratio)) => hollow(ratio.clone()),
            Shape::Ring(Second::Fixed(inner)) => hollow(inner / self.size.as_ref()?),
            Shape::Rectangle(height) => {
                let (of_width, of_height, below) = match property {
                    Area => (1, 1, 1.0),
                    Modulus(About::X) => (1, 2, 6.0),
                    Modulus(About::Y) => (2, 1, 6.0),
                    Inertia(About::X) => (1, 3, 12.0),
                    Inertia(About::Y) => (3, 1, 12.0),
                    PolarInertia | PolarModulus => return None,
                };
                match height {
                    Second::Fixed(height) => law(one(), of_width, height.pow(of_height), below),
                    Second::Ratio(_) if self.size.is_some() && of_height > 1 => law(
                        one(),
                        of_width,
                        height.of(self.size.as_ref()?).pow(of_height),
                        below,
                    ),
                    Second::Ratio(ratio) => {
                        law(ratio.pow(of_height), of_width + of_height, one(), below)
                    }
                }
            }
            _ => None,
        }
    }

    /// The property through the section's dimensions, or its value from a table or the task.
    pub fn formula(&self, property: Property) -> Outcome<Expr> {
        if !self.is_sized() {
            return Err(self.needs_size());
        }
        if let (
            Some(Law {
                before,
                power,
                after,
                below,
            }),
            Some(size),
        ) = (self.law(property), &self.size)
        {
            return Ok(before * size.pow(power) * after / below);
        }
        match (&self.shape, property) {
            (_, Property::PolarInertia | Property::PolarModulus) => {
                Err(fault("error.not-round").at(self.span))
            }
            (Shape::Rolled(_, Some(profile)), _) => {
                Ok(profile.value(&property.column().0, property.column().1))
            }
            (
                Shape::Trapezoid {
                    inner,
                    outer,
                    height,
                },
                _,
            ) => Ok(trapezoid(inner, outer, height, property)),
            (Shape::Custom(known), _) => {
                let value = known
                    .iter()
                    .find(|known| known.0 == property)
                    .map(|known| known.1.clone());
                value.ok_or_else(|| {
                    fault("error.missing-key")
                        .with("key", property.key())
                        .at(self.span)
                })
            }
            _ => Err(self.needs_size()),
        }
    }

    /// Works the property out on the sheet, or cites it.
    pub fn property(&self, sheet: &mut Sheet, property: Property) -> Outcome<Expr> {
        let formula = self.formula(property)?;
        match self.shape {
            Shape::Custom(_) => Ok(formula),
            Shape::Rolled(_, Some(profile)) => Ok(cite(sheet, profile, property.spec(), formula)),
            _ => sheet.define(property.spec(), formula, property.measure()),
        }
    }

    /// `W = πd³/32`, with the size as a letter.
    pub fn law_in_letters(&self, sheet: &Sheet, property: Property) -> Math {
        let formula = self
            .with_size(sheet.unknown(self.size_symbol.clone(), Measure::Size))
            .formula(property);
        formula
            .into_iter()
            .fold(sheet.own(property.spec()).into(), |name: Math, formula| {
                name.equals(formula.letters())
            })
    }

    /// The radius of gyration through the section's own size, where that is a short formula.
    pub fn gyration(&self, about: About) -> Option<Expr> {
        let size = self.size.as_ref()?;
        match (&self.shape, about) {
            (Shape::Circle, _) => Some(size / 4.0),
            (Shape::Ring(hole), _) => Some(sqrt(size.pow(2) + hole.of(size).pow(2)) / 4.0),
            (Shape::Rectangle(height), About::X) => Some(height.of(size) / sqrt(12.0.into())),
            (Shape::Rectangle(_), About::Y) => Some(size / sqrt(12.0.into())),
            _ => None,
        }
    }

    /// The size that gives this radius of gyration, if the size affects it.
    pub fn size_for_gyration(&self, about: About, radius: &Expr) -> Option<Expr> {
        let size = match (&self.shape, about) {
            (Shape::Circle, _) => 4.0 * radius,
            (Shape::Ring(Second::Ratio(ratio)), _) => 4.0 * radius / sqrt(1.0 + ratio.pow(2)),
            (Shape::Ring(Second::Fixed(inner)), _)
                if 8.0 * radius.value().powi(2) > inner.value().powi(2) =>
            {
                sqrt(16.0 * radius.pow(2) - inner.pow(2))
            }
            (Shape::Rectangle(Second::Ratio(ratio)), About::X) => {
                radius * sqrt(12.0.into()) / ratio
            }
            (Shape::Rectangle(_), About::Y) => radius * sqrt(12.0.into()),
            _ => return None,
        };
        Some(size)
    }

    /// Writes the second moment and the bending stiffness.
    pub fn rigidity(&self, sheet: &mut Sheet, modulus: &Expr) -> Outcome<Expr> {
        let inertia = self.property(sheet, Property::Inertia(self.axis))?;
        sheet.define("EI", modulus * inertia, Measure::Rigidity)
    }

    /// The greatest shear stress by Zhuravsky's formula; `None` where the outline is not known.
    pub fn shear_stress(&self, sheet: &mut Sheet, shear: &Expr) -> Outcome<Option<Expr>> {
        let size = || self.size.clone().ok_or_else(|| self.needs_size());
        let first_moment = |sheet: &mut Sheet, formula: Expr| {
            sheet.define(
                format!("S_{}", self.axis.letter()).as_str(),
                formula,
                Measure::SectionModulus,
            )
        };
        let (moment, width) = match (&self.shape, self.axis) {
            (Shape::Circle | Shape::Rectangle(_), _) => {
                let round = matches!(self.shape, Shape::Circle);
                sheet.say(if round {
                    "section.shear-circle"
                } else {
                    "section.shear-rectangle"
                });
                let (area, (top, bottom)) = (
                    self.property(sheet, Property::Area)?,
                    if round { (4.0, 3.0) } else { (3.0, 2.0) },
                );
                return sheet
                    .define("τ_max", top * shear / (bottom * area), Measure::Stress)
                    .map(Some);
            }
            (Shape::Custom(_) | Shape::Rolled(_, None), _)
            | (Shape::Trapezoid { .. }, About::Y) => return Ok(None),
            (Shape::Ring(hole), _) => {
                sheet.say("section.shear");
                let (outer, inner) = (size()?, hole.of(&size()?));
                (
                    first_moment(sheet, (outer.pow(3) - inner.pow(3)) / 12.0)?,
                    outer - inner,
                )
            }
            (Shape::Rolled(_, Some(profile)), About::X) => {
                sheet.say("section.shear");
                let moment = cite(
                    sheet,
                    *profile,
                    "S_x",
                    profile.value("Sx_cm3", unit::CM.pow(3)),
                );
                (
                    moment,
                    cite(sheet, *profile, "s", profile.value("s_mm", unit::MM)),
                )
            }
            (Shape::Rolled(family, Some(profile)), About::Y) => {
                sheet.say("section.shear");
                let flange = cite(
                    sheet,
                    *profile,
                    "b_@flange",
                    profile.value("b_mm", unit::MM),
                );
                let thickness = cite(sheet, *profile, "t", profile.value("t_mm", unit::MM));
                let reach = match family {
                    Family::IBeam => flange / 2.0,
                    Family::Channel => {
                        flange - cite(sheet, *profile, "x_0", profile.value("z0_cm", unit::CM))
                    }
                };
                (
                    first_moment(sheet, &thickness * reach.pow(2))?,
                    2.0 * thickness,
                )
            }
            (
                Shape::Trapezoid {
                    inner,
                    outer,
                    height,
                },
                About::X,
            ) => {
                sheet.say("section.shear-at-centroid");
                let below = sheet.define("h_c", centroid(inner, outer, height), Measure::Size)?;
                let width = sheet.define(
                    "b_c",
                    inner + (outer - inner) * &below / height,
                    Measure::Size,
                )?;
                (
                    first_moment(sheet, (2.0 * inner + &width) * below.pow(2) / 6.0)?,
                    width,
                )
            }
        };
        let inertia = self.property(sheet, Property::Inertia(self.axis))?;
        sheet
            .define("τ_max", shear * moment / (inertia * width), Measure::Stress)
            .map(Some)
    }
}

impl Second {
    pub fn of(&self, size: &Expr) -> Expr {
        match self {
            Second::Fixed(value) => value.clone(),
            Second::Ratio(ratio) => ratio * size,
        }
    }
}

/// Prints a value of a rolled profile with its table and row.
pub fn cite(sheet: &mut Sheet, profile: Profile, symbol: &str, value: Expr) -> Expr {
    let unit = if sheet.units.us {
        unit::IN.pow(value.unit().dim().length)
    } else {
        value.unit()
    };
    let value = sheet.take(symbol, value.shown_in(unit));
    sheet.remark(
        phrase("section.from-table")
            .with("standard", profile.family.standard())
            .with("profile", profile.name()),
    );
    value
}

/// The distance of a trapezoid's centroid from its side `inner`.
pub fn centroid(inner: &Expr, outer: &Expr, height: &Expr) -> Expr {
    height * (inner + 2.0 * outer) / (3.0 * (inner + outer))
}

fn trapezoid(inner: &Expr, outer: &Expr, height: &Expr, property: Property) -> Expr {
    let (wide, narrow) = if inner.value() >= outer.value() {
        (inner, outer)
    } else {
        (outer, inner)
    };
    let mixed = inner.pow(2) + 4.0 * inner * outer + outer.pow(2);
    let across = height * (inner + outer) * (inner.pow(2) + outer.pow(2));
    match property {
        Property::Inertia(About::X) => height.pow(3) * mixed / (36.0 * (inner + outer)),
        Property::Modulus(About::X) => height.pow(2) * mixed / (12.0 * (2.0 * wide + narrow)),
        Property::Inertia(About::Y) => across / 48.0,
        Property::Modulus(About::Y) => across / (24.0 * wide),
        _ => (inner + outer) * height / 2.0,
    }
}
