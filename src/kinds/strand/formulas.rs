//! The model's formulas in letters, which a student cannot be expected to know.

use super::model::{CrossedStrands, Edge};
use crate::notation::{Arg, Math, phrase};
use crate::quantity::Measure;
use crate::trace::{CaptionedTable, Expr, Sheet, Table};

/// The two formulas of the extra wrap, each with the thickenings that it holds for.
pub fn extra_wraps(sheet: &Sheet, edge: &Edge, critical: &Expr) -> [Math; 2] {
    let case = |formula: Expr, sign: char| {
        let law = Math::from(sheet.own("Δφ")).equals(formula.letters());
        let range = edge.thickening.letters().joined(sign, critical.letters());
        Math::row([range, Math::Mark(':'), law])
    };
    [
        case(edge.extra_wrap_up_to_critical(), '≤'),
        case(edge.extra_wrap_beyond(critical), '>'),
    ]
}

/// For the back of a handout.
pub fn table(
    sheet: &Sheet,
    crossing: &CrossedStrands,
    edge: &Edge,
    density: &Expr,
) -> CaptionedTable {
    let load = sheet.unknown("P", Measure::Force);
    let angle = sheet.unknown("ψ", Measure::Angle);
    let critical = sheet.unknown("Δh_@critical", Measure::Size);
    let inertia = density * sheet.unknown("v", Measure::Speed).pow(2);
    let law = |spec: &str, formula: Expr| Math::from(sheet.own(spec)).equals(formula.letters());

    let slanting = law("T", crossing.crossing_tension(&load, &angle));
    let at_critical = law("Δh_@critical", edge.critical_thickening());
    let [small, large] = extra_wraps(sheet, edge, &critical);
    let leaving = law("T_1", edge.leaving_tension(&inertia, &edge.wrap));
    let rows = [
        (phrase("strand.of-slanting"), slanting),
        (phrase("strand.of-critical"), at_critical),
        (phrase("strand.of-extra-wrap"), small),
        (phrase("strand.of-extra-wrap"), large),
        (phrase("strand.of-leaving"), leaving),
    ];

    let row = |(name, formula)| vec![Arg::Phrase(name), Arg::Math(formula)];
    CaptionedTable {
        caption: phrase("strand.formulas"),
        table: Table {
            head: vec![
                phrase("strand.quantity").into(),
                phrase("strand.formula").into(),
            ],
            rows: rows.map(row).into(),
        },
        note: Some(phrase("strand.formulas-note")),
    }
}
