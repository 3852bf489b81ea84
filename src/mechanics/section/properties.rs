//! The geometric properties of a section as formulas, and those formulas turned round for a size.

use super::assembly::ShownAxes;
use super::model::{SecondSize, Section, Shape};
use super::property::{About, Property};
use super::trapezoid::Trapezoid;
use crate::fault::{Outcome, fault};
use crate::notation::{Math, Symbol, sym};
use crate::quantity::Measure;
use crate::reference::Profile;
use crate::task::Moduli;
use crate::trace::{Expr, Sheet, pi, sqrt};

/// A property as `before · size^power · after / below`.
struct PowerLaw {
    before: Expr,
    power: i8,
    after: Expr,
    below: f64,
}

impl PowerLaw {
    fn new(before: impl Into<Expr>, power: i8, below: f64) -> PowerLaw {
        PowerLaw {
            before: before.into(),
            power,
            after: 1.0.into(),
            below,
        }
    }

    fn times(self, after: Expr) -> PowerLaw {
        PowerLaw { after, ..self }
    }

    fn at(self, size: &Expr) -> Expr {
        self.before * size.pow(self.power) * self.after / self.below
    }

    fn size_for(self, value: &Expr) -> Expr {
        let raised = self.below * value / (self.before * self.after);
        if self.power == 1 {
            raised
        } else {
            raised.root(self.power as u8)
        }
    }
}

impl Trapezoid {
    fn property(&self, property: Property) -> Expr {
        match property {
            Property::Inertia(About::X) => self.inertia_about_x(),
            Property::Inertia(About::Y) => self.inertia_about_y(),
            Property::Modulus(About::X) => self.modulus_about_x(),
            Property::Modulus(About::Y) => self.modulus_about_y(),
            _ => self.area(),
        }
    }
}

/// The laws of the shapes that have one size.
impl Section {
    /// With `size`, the law may hold the size elsewhere too, and cannot be turned round.
    fn law(&self, property: Property, size: Option<&Expr>) -> Option<PowerLaw> {
        match &self.shape {
            Shape::Circle => Some(self.circle_law(property)),
            Shape::Ring(hole) => {
                let ratio = match hole {
                    SecondSize::Ratio(ratio) => ratio.clone(),
                    SecondSize::Fixed(inner) => inner / size?,
                };
                let power = if property == Property::Area { 2 } else { 4 };
                Some(self.circle_law(property).times(1.0 - ratio.pow(power)))
            }
            Shape::Rectangle(_) if self.is_square() => {
                rectangle_law(property, &SecondSize::of_square(), None)
            }
            Shape::Rectangle(height) => rectangle_law(self.pose.source_of(property), height, size),
            _ => None,
        }
    }

    fn circle_law(&self, property: Property) -> PowerLaw {
        let is_rounded = || self.moduli.get() == Moduli::Rounded;
        match property {
            Property::Area => PowerLaw::new(pi(), 2, 4.0),
            Property::Inertia(_) | Property::LeastInertia => PowerLaw::new(pi(), 4, 64.0),
            Property::Modulus(_) if is_rounded() => PowerLaw::new(0.1, 3, 1.0),
            Property::Modulus(_) => PowerLaw::new(pi(), 3, 32.0),
            Property::PolarModulus if is_rounded() => PowerLaw::new(0.2, 3, 1.0),
            Property::PolarModulus => PowerLaw::new(pi(), 3, 16.0),
            Property::PolarInertia if is_rounded() => PowerLaw::new(0.1, 4, 1.0),
            Property::PolarInertia => PowerLaw::new(pi(), 4, 32.0),
        }
    }
}

fn rectangle_law(
    property: Property,
    height: &SecondSize,
    width: Option<&Expr>,
) -> Option<PowerLaw> {
    let (width_power, height_power, below) = match property {
        Property::Area => (1, 1, 1.0),
        Property::Modulus(About::X) => (1, 2, 6.0),
        Property::Modulus(About::Y) => (2, 1, 6.0),
        Property::Inertia(About::X) => (1, 3, 12.0),
        Property::Inertia(About::Y) => (3, 1, 12.0),
        Property::LeastInertia | Property::PolarInertia | Property::PolarModulus => return None,
    };
    let with_height =
        |height: &Expr| PowerLaw::new(1.0, width_power, below).times(height.pow(height_power));

    Some(match (height, width) {
        (SecondSize::Fixed(height), _) => with_height(height),
        // b·(2b)² is easier to follow than 2²·b³.
        (SecondSize::Ratio(ratio), Some(width)) if height_power > 1 => {
            with_height(&(ratio * width))
        }
        (SecondSize::Ratio(ratio), _) => {
            PowerLaw::new(ratio.pow(height_power), width_power + height_power, below)
        }
    })
}

/// From the size to a property.
impl Section {
    /// The property through the section's dimensions, or its value from a table or the task.
    pub fn formula(&self, property: Property) -> Outcome<Expr> {
        if property.is_polar() && !self.is_round() {
            return Err(fault("error.not-round").at(self.span));
        }
        match &self.shape {
            Shape::Rolled(_, Some(profile)) => {
                Ok(self.count as f64 * profile.property(self.pose.source_of(property)))
            }
            Shape::Assembled(assembly) => Ok(assembly.formula(property)),
            Shape::Trapezoid(trapezoid) => Ok(trapezoid.property(property)),
            Shape::Custom(known) => match known.iter().find(|(own, _)| *own == property) {
                Some((_, value)) => Ok(value.get()),
                None => Err(fault("error.missing-key")
                    .with("key", property.name())
                    .at(self.span)),
            },
            _ => {
                let size = self.known_size()?;
                let law = self.law(property, Some(size));
                Ok(law.ok_or_else(|| self.needs_size())?.at(size))
            }
        }
    }

    /// Whether the property is known; a custom section may lack it.
    pub fn has(&self, property: Property) -> bool {
        match &self.shape {
            Shape::Custom(known) => known.iter().any(|(own, _)| *own == property),
            _ => self.is_round() || !property.is_polar(),
        }
    }

    /// Writes these properties, and returns a section that takes them from there ever after.
    pub fn with_written(&self, sheet: &mut Sheet, properties: &[Property]) -> Outcome<Section> {
        let mut section = self.clone();
        for property in properties {
            let value = section.property(sheet, *property)?;
            section.written.push((*property, value));
        }
        Ok(section)
    }

    /// Like `with_written`, for one property under a symbol of its own.
    pub fn with_written_as(
        &self,
        sheet: &mut Sheet,
        property: Property,
        symbol: Symbol,
    ) -> Outcome<Section> {
        let value = match self.profile() {
            Some(profile) => self.rolled_property(sheet, profile, property, symbol)?,
            None => sheet.define(symbol, self.formula(property)?, property.measure())?,
        };
        let mut section = self.clone();
        section.written.push((property, value));
        Ok(section)
    }

    /// Works the property out on the sheet, or cites it, unless `with_written` has.
    pub fn property(&self, sheet: &mut Sheet, property: Property) -> Outcome<Expr> {
        if let Some((_, value)) = self.written.iter().find(|(own, _)| *own == property) {
            return Ok(value.clone());
        }

        let formula = self.formula(property)?;
        match &self.shape {
            Shape::Custom(_) => Ok(formula),
            Shape::Rolled(_, Some(profile)) => {
                self.rolled_property(sheet, *profile, property, sym(property.spec()))
            }
            Shape::Assembled(assembly) => assembly.property(sheet, property),
            _ => sheet.define(property.spec(), formula, property.measure()),
        }
    }

    /// Where several profiles stand side by side, the value of one gets a prime.
    fn rolled_property(
        &self,
        sheet: &mut Sheet,
        profile: Profile,
        property: Property,
        symbol: Symbol,
    ) -> Outcome<Expr> {
        let of_one = match self.count {
            1 => symbol.clone(),
            _ => Symbol {
                primes: 1,
                ..sym(property.spec())
            },
        };
        let listed = profile.property(self.pose.source_of(property));
        let single = match listed.leaf() {
            Some(_) => profile.cite(sheet, of_one, listed),
            None => sheet.define(of_one, listed, property.measure())?,
        };
        if self.count == 1 {
            return Ok(single);
        }
        let all = self.count as f64 * single;
        sheet.define(symbol, all, property.measure())
    }

    /// For a shape whose figures take many lines, a step that finds them.
    pub fn write_figures(&self, sheet: &mut Sheet, shown: ShownAxes) -> Outcome<()> {
        if let Shape::Assembled(assembly) = &self.shape {
            sheet.step("shape.step-figures");
            assembly.write_figures(sheet, shown)?;
        }
        Ok(())
    }

    /// The second moment by which it buckles about an axis: for a skew section, the least.
    pub fn buckling_inertia(&self, axis: About) -> Property {
        if self.is_skew() {
            Property::LeastInertia
        } else {
            Property::Inertia(axis)
        }
    }

    /// `W = πd³/32`, with the size as a letter.
    pub fn law_in_letters(&self, sheet: &Sheet, property: Property) -> Math {
        let name = Math::from(sheet.own(property.spec()));
        let letter = sheet.unknown(self.size_symbol.clone(), Measure::Size);
        match self.with_size(letter).formula(property) {
            Ok(formula) => name.equals(formula.letters()),
            Err(_) => name,
        }
    }

    /// Writes the second moment and the bending stiffness.
    pub fn rigidity(&self, sheet: &mut Sheet, modulus: &Expr) -> Outcome<Expr> {
        let inertia = self.property(sheet, Property::Inertia(self.axis()))?;
        sheet.define("EI", modulus * inertia, Measure::Rigidity)
    }

    /// The radius of gyration through the section's own size, where that is a short formula.
    pub fn gyration(&self, about: About) -> Option<Expr> {
        let size = self.size.as_ref()?;
        match (&self.shape, self.pose.source(about).axis) {
            (Shape::Circle, _) => Some(size / 4.0),
            (Shape::Ring(hole), _) => Some(sqrt(size.pow(2) + hole.of(size).pow(2)) / 4.0),
            (Shape::Rectangle(height), About::X) => Some(height.of(size) / sqrt(12.0.into())),
            (Shape::Rectangle(_), About::Y) => Some(size / sqrt(12.0.into())),
            _ => None,
        }
    }

    /// Writes the height or the hole that follows from the size.
    pub fn write_second_size(&self, sheet: &mut Sheet) -> Outcome<()> {
        let (symbol, ratio) = match &self.shape {
            _ if self.is_square() => return Ok(()),
            Shape::Rectangle(SecondSize::Ratio(ratio)) => ("h", ratio),
            Shape::Ring(SecondSize::Ratio(ratio)) => ("d_0", ratio),
            _ => return Ok(()),
        };
        let second = ratio * self.known_size()?;
        sheet
            .beside()
            .define(symbol, second, Measure::Size)
            .map(drop)
    }
}

/// From a property to the size.
impl Section {
    /// The formula of the size at which the property has this value, if there is one.
    pub fn size_formula(&self, property: Property, value: &Expr) -> Option<Expr> {
        Some(self.law(property, None)?.size_for(value))
    }

    /// Writes the size at which the property has this value, if a formula gives it.
    pub fn size_for(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        property: Property,
        value: &Expr,
    ) -> Outcome<Option<Expr>> {
        self.size_formula(property, value)
            .map(|formula| sheet.define(symbol, formula, Measure::Size))
            .transpose()
    }

    /// The size that gives this radius of gyration, if the size affects it.
    pub fn size_for_gyration(&self, about: About, radius: &Expr) -> Option<Expr> {
        match (&self.shape, self.pose.source(about).axis) {
            (Shape::Circle, _) => Some(4.0 * radius),
            (Shape::Ring(SecondSize::Ratio(ratio)), _) => {
                Some(4.0 * radius / sqrt(1.0 + ratio.pow(2)))
            }
            (Shape::Ring(SecondSize::Fixed(inner)), _) => {
                // Even the thinnest ring round this hole has the radius d₀/√8.
                let has_wall = 8.0 * radius.value().powi(2) > inner.value().powi(2);
                has_wall.then(|| sqrt(16.0 * radius.pow(2) - inner.pow(2)))
            }
            (Shape::Rectangle(SecondSize::Ratio(ratio)), About::X) => {
                Some(radius * sqrt(12.0.into()) / ratio)
            }
            (Shape::Rectangle(_), About::Y) => Some(radius * sqrt(12.0.into())),
            _ => None,
        }
    }
}
