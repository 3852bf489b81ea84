//! A section whose proportions are the same at any size, which a formula therefore gives.

use crate::fault::Outcome;
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Math, Symbol, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// In metres: any size shows the proportions.
pub const SAMPLE_SIZE: f64 = 0.1;

/// Writes how many times a property about x exceeds that about y, which no size changes.
pub fn write_ratio(
    sheet: &mut Sheet,
    section: &Section,
    symbol: &str,
    property: fn(About) -> Property,
) -> Outcome<Expr> {
    let of = |section: Section| -> Outcome<Expr> {
        Ok(section.formula(property(About::X))? / section.formula(property(About::Y))?)
    };
    let any_size = sheet.unknown(section.size_symbol.clone(), Measure::Size);
    let in_letters = of(section.with_size(any_size))?.letters();
    let value = of(section.trial(SAMPLE_SIZE))?.value();
    let ratio = sheet.aside(|scratch| scratch.found(symbol, value, Measure::Pure))?;

    let name = |axis: About| Box::new(Math::from(sheet.own(property(axis).spec())));
    let meaning = Math::Fraction(name(About::X), name(About::Y));
    sheet.say(phrase("oblique.ratio-why").with("ratio", meaning));
    sheet.show(
        ratio
            .letters()
            .equals(in_letters)
            .equals(ratio.worked_out()),
    );
    Ok(ratio)
}

/// Writes the size at which a property about x has this value.
pub fn write_size(
    sheet: &mut Sheet,
    section: &Section,
    symbol: Symbol,
    property: Property,
    value: &Expr,
) -> Outcome<Option<Expr>> {
    let law = section.law_in_letters(sheet, property);
    sheet.say(phrase("oblique.size-why").with("law", law));
    section.size_for(sheet, symbol, property, value)
}
