//! A curved bar's section of any straight-sided shape, taken layer by layer.

use crate::fault::{Outcome, fault};
use crate::mechanics::section::{About, Assembly, ShownAxes, SlantedLayer, measured};
use crate::notation::Function;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// The section's height, and the distance from its inner fibre to its centroid.
pub fn write_heights(sheet: &mut Sheet, assembly: &Assembly) -> Outcome<(Expr, Expr)> {
    assembly.write_figures(sheet, ShownAxes::One(About::X))?;
    sheet.say("curved-bar.fibres-why");
    let fibres = assembly.write_fibres(sheet, About::X)?;
    let height = sheet.define("H", &fibres.back + fibres.forth, fibres.back.unit())?;
    Ok((height, fibres.back))
}

/// ∫dA/ρ, where the bottom of the section has the radius `inner`.
pub fn integral(sheet: &mut Sheet, assembly: &Assembly, inner: &Expr) -> Outcome<Expr> {
    let layers = assembly.slanted_layers();
    let layers = layers.ok_or_else(|| fault("error.curved-shape"))?;
    sheet.say("curved-bar.layers-why");

    let unit = sheet.units.of(Measure::Size);
    let length = |value: f64| match value {
        0.0 => Expr::from(0.0),
        _ => measured(value, unit),
    };
    let of_layer = |layer: &SlantedLayer| {
        let [low, high] = layer.levels.map(length);
        let [bottom, top] = layer.widths.map(length);
        let outer = inner + &high;
        let logarithm = (&outer / (inner + &low)).call(Function::Ln);
        if layer.widths[0] == layer.widths[1] {
            return top * logarithm;
        }
        let taper = bottom - &top;
        (top + &taper * outer / (high - low)) * logarithm - taper
    };
    Ok(sum(layers.iter().map(of_layer)))
}
