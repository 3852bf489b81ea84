//! The polar moduli and moments of a bar's segments, each worked out once.

use super::bar::{BarSegment, SteppedBar};
use crate::fault::Outcome;
use crate::mechanics::section::Property;
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

/// Wp or Jp, with what the solution has written of it so far.
pub struct PolarProperty {
    property: Property,
    /// The power of the diameter in it.
    pub degree: i8,
    /// Of its coefficient, as the w of Wp = w·d³.
    letter: &'static str,
    /// By the segment's number, for those that are given through the unknown d.
    coefficients: Vec<(usize, Expr)>,
}

pub struct PolarProperties {
    pub modulus: PolarProperty,
    pub inertia: PolarProperty,
    known_inertias: Option<Vec<Expr>>,
}

impl PolarProperties {
    pub fn new() -> PolarProperties {
        let unwritten = |property, degree, letter| PolarProperty {
            property,
            degree,
            letter,
            coefficients: Vec::new(),
        };
        PolarProperties {
            modulus: unwritten(Property::PolarModulus, 3, "w"),
            inertia: unwritten(Property::PolarInertia, 4, "j"),
            known_inertias: None,
        }
    }

    /// Says and writes that each Jp is a multiple of the `unknown` d⁴.
    pub fn express_inertias(
        &mut self,
        sheet: &mut Sheet,
        bar: &SteppedBar,
        unknown: &Expr,
    ) -> Outcome<()> {
        let form = self.inertia.form(sheet, unknown);
        sheet.say(phrase("torsion.inertias-through-d").with("form", form));
        self.inertia.express(sheet, bar, unknown)
    }

    /// Each segment's Jp, which is written the first time.
    pub fn inertias(&mut self, sheet: &mut Sheet, bar: &SteppedBar) -> Outcome<Vec<Expr>> {
        if let Some(known) = &self.known_inertias {
            return Ok(known.clone());
        }
        sheet.say("torsion.inertias");
        let inertias = self.inertia.evaluate(sheet, bar, &bar.segments())?;
        self.known_inertias = Some(inertias.clone());
        Ok(inertias)
    }
}

impl PolarProperty {
    /// The coefficient's symbol, with no segment's number.
    pub fn letter(&self, sheet: &Sheet) -> Symbol {
        sheet.own(self.letter)
    }

    /// `Wp = w·d³`.
    pub fn form(&self, sheet: &Sheet, unknown: &Expr) -> Math {
        let coefficient = sheet.unknown(self.letter, unit::PURE);
        let product = coefficient * unknown.pow(self.degree);
        Math::from(sheet.own(self.property.spec())).equals(product.letters())
    }

    pub fn is_expressed(&self) -> bool {
        !self.coefficients.is_empty()
    }

    pub fn coefficient(&self, segment: &BarSegment) -> Option<&Expr> {
        let mut all = self.coefficients.iter();
        let (_, coefficient) = all.find(|(number, _)| *number == segment.number)?;
        Some(coefficient)
    }

    /// Writes it through the `unknown` d, for the segments that depend on that.
    pub fn express(&mut self, sheet: &mut Sheet, bar: &SteppedBar, unknown: &Expr) -> Outcome<()> {
        let property = self.property;
        let mut segments = bar.segments();
        segments.retain(|own| bar.steps[own.step].is_designed());

        let multiples =
            self.once_per_section(sheet, bar, &segments, |sheet, segment, symbol| {
                let formula = bar.steps[segment.step].section.formula(property)?;
                Ok(sheet.function(symbol, &formula, property.measure(), Some(unknown)))
            })?;
        for (segment, multiple) in segments.iter().zip(multiples) {
            let coefficient = multiple.with(unknown, &1.0.into()).shown_in(unit::PURE);
            let symbol = section_symbol(sheet, bar, segment, self.letter);
            self.coefficients
                .push((segment.number, coefficient.named(symbol)));
        }
        Ok(())
    }

    /// Writes it for these segments of a bar whose diameters are known.
    pub fn evaluate(
        &self,
        sheet: &mut Sheet,
        bar: &SteppedBar,
        segments: &[BarSegment],
    ) -> Outcome<Vec<Expr>> {
        let values = self.once_per_section(sheet, bar, segments, |sheet, segment, symbol| {
            let formula = match (self.coefficient(segment), &bar.accepted) {
                (Some(coefficient), Some(size)) => coefficient * size.pow(self.degree),
                _ => bar.steps[segment.step].section.formula(self.property)?,
            };
            sheet.define(symbol, formula, self.property.measure())
        })?;

        let named = |(segment, value): (&BarSegment, Expr)| {
            value.named(section_symbol(sheet, bar, segment, self.property.spec()))
        };
        Ok(segments.iter().zip(values).map(named).collect())
    }

    /// Has `write` work it out for the first segment of each section, and equates the others to
    /// that one. Returns what `write` gave, for each segment.
    fn once_per_section(
        &self,
        sheet: &mut Sheet,
        bar: &SteppedBar,
        segments: &[BarSegment],
        write: impl Fn(&mut Sheet, &BarSegment, Symbol) -> Outcome<Expr>,
    ) -> Outcome<Vec<Expr>> {
        let spec = self.property.spec();
        let mut values: Vec<Expr> = Vec::new();
        for (at, segment) in segments.iter().enumerate() {
            let is_alike = |other: &BarSegment| bar.have_one_section(segment, other);
            if let Some(earlier) = segments[..at].iter().position(is_alike) {
                values.push(values[earlier].clone());
                continue;
            }

            let symbol = section_symbol(sheet, bar, segment, spec);
            values.push(write(sheet, segment, symbol.clone())?);

            let others = segments[at + 1..].iter().filter(|own| is_alike(own));
            let names = others.map(|own| Math::from(section_symbol(sheet, bar, own, spec)));
            if let Some(chain) = names.reduce(Math::equals)
                && !bar.is_uniform()
            {
                sheet.beside().show(chain.equals(symbol));
            }
        }
        Ok(values)
    }
}

/// A bar of one section needs no segment's number on what belongs to that section.
fn section_symbol(sheet: &Sheet, bar: &SteppedBar, segment: &BarSegment, spec: &str) -> Symbol {
    sheet.own(if bar.is_uniform() {
        sym(spec)
    } else {
        segment.symbol(spec)
    })
}
