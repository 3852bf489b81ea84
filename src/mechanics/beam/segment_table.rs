//! The values of the segments that a long beam does not write out.

use super::segment::{ForceSymbols, Segment};
use crate::notation::{Arg, Math, Symbol, phrase, roman};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// Lists all but the first `written_out`.
pub fn tabulate(sheet: &mut Sheet, symbols: &ForceSymbols, all: &[Segment], written_out: usize) {
    let column = |key: &'static str, symbol: &Symbol, measure: Measure| {
        let title = Math::from(symbol.clone()).titled(sheet.units.of(measure));
        Arg::from(phrase(key).with("value", title))
    };
    let shear = symbols.shear.clone().unwrap_or_default();
    let head = vec![
        phrase("beam.column-segment").into(),
        column("beam.column-start", &sheet.own("z"), Measure::Length),
        column("beam.column-start", &shear, Measure::Force),
        column("beam.column-end", &shear, Measure::Force),
        column("beam.column-start", &symbols.moment, Measure::Moment),
        column("beam.column-end", &symbols.moment, Measure::Moment),
        column("beam.column-extremum", &symbols.moment, Measure::Moment),
    ];

    let numbered = all.iter().zip(1..).skip(written_out);
    let rows = numbered.map(|(segment, number)| row(segment, number));
    sheet.say("beam.segments-tabulated");
    sheet.table(head, rows.collect());
}

fn row(segment: &Segment, number: usize) -> Vec<Arg> {
    let cell = |value: &Expr| Arg::from(Math::Number(value.number()).answer());
    let Segment { shear, moment, .. } = segment;
    let extrema: Vec<Arg> = moment.extrema.iter().map(|own| cell(&own.value)).collect();

    let place = Math::Number(segment.from.value().number());
    let mut row = vec![roman(number).into(), place.into()];
    row.extend([&shear.start, &shear.end, &moment.start, &moment.end].map(cell));
    row.push(extrema.into());
    row
}
