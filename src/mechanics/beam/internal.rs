//! Writes the internal forces segment by segment, with their extrema.

use super::chains::CutMark;
use super::cut::Cut;
use super::jumps::check_jumps;
use super::model::{Load, in_order, section_loads};
use super::position::{Position, Stations};
use super::segment::{Extremum, ForceCurve, ForceSymbols, InternalForce, Segment};
use super::segment_table::tabulate;
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, phrase, roman};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// A function with more terms than this is also multiplied out.
const PLAIN_TERMS: usize = 4;
/// With more terms than this in its moment, a segment starts from the values at the end of the one
/// before.
const MOST_TERMS: usize = 12;
/// Values that differ by this share of their terms are one.
const SAME: f64 = 1e-9;
/// By the degree of a polynomial.
const CURVES: [&str; 4] = [
    "beam.constant",
    "beam.straight",
    "beam.parabola",
    "beam.cubic",
];

/// `loads` include the reactions.
pub fn segments(
    sheet: &mut Sheet,
    stations: &Stations,
    loads: &[Load],
    symbols: &ForceSymbols,
) -> Outcome<Vec<Segment>> {
    let z = sheet.unknown("z", Measure::Length);
    let cuts = shorter_cuts(sheet, stations, loads, &z);
    write_cuts(sheet, stations, loads, symbols, cuts, &z, usize::MAX)
}

/// Writes the `cuts`, one for each segment. Those from the left have the coordinate `z`. Past
/// the first `written_out`, a table has their values.
pub(super) fn write_cuts(
    sheet: &mut Sheet,
    stations: &Stations,
    loads: &[Load],
    symbols: &ForceSymbols,
    cuts: Vec<Cut>,
    z: &Expr,
    written_out: usize,
) -> Outcome<Vec<Segment>> {
    let length = stations.end();
    let mut extrema = ExtremumCount {
        all: cuts.iter().map(extremum_count).sum(),
        written: 0,
    };

    let mut segments: Vec<Segment> = Vec::new();
    for (mut cut, ends) in cuts.into_iter().zip(stations.0.windows(2)) {
        let mut heading = if cut.is_from_right {
            "beam.segment-right"
        } else {
            "beam.segment-left"
        };
        if is_too_long(&cut)
            && let Some(before) = segments.last()
        {
            let loads = carried_over(before, loads, length);
            let mut carried = Cut::from_left(&loads, z, &ends[0], &ends[1]);
            carried.far_moment = cut.far_moment;
            carried.is_in_span = cut.is_in_span;
            cut = carried;
            heading = "beam.segment-carried";
        }

        let number = segments.len() + 1;
        let mut write = |sheet: &mut Sheet| {
            let mut writer = SegmentWriter {
                sheet,
                symbols,
                length,
                extrema: &mut extrema,
            };
            writer.heading(heading, number, &cut);
            writer.segment(number, &cut, ends)
        };
        segments.push(if number <= written_out {
            write(sheet)?
        } else {
            sheet.aside(write)?
        });
    }
    if segments.len() > written_out {
        tabulate(sheet, symbols, &segments, written_out);
    }

    let printed: &[InternalForce] = match symbols.shear {
        Some(_) => &[InternalForce::Shear, InternalForce::Moment],
        None => &[InternalForce::Moment],
    };
    check_jumps(sheet, &segments, loads, printed)?;
    Ok(segments)
}

/// The cuts that `segments` makes, for a figure. `loads` include the reactions.
pub fn cut_marks(sheet: &Sheet, stations: &Stations, loads: &[Load]) -> Vec<CutMark> {
    let z = sheet.unknown("z", Measure::Length);
    marks_of(stations, &shorter_cuts(sheet, stations, loads, &z), &z)
}

pub(super) fn marks_of(stations: &Stations, cuts: &[Cut], z: &Expr) -> Vec<CutMark> {
    let mut marks = Vec::new();
    for (cut, ends) in cuts.iter().zip(stations.0.windows(2)) {
        let is_carried = is_too_long(cut) && !marks.is_empty();
        let is_from_right = cut.is_from_right && !is_carried;
        marks.push(CutMark {
            z: (ends[0].z + ends[1].z) / 2.0,
            coordinate: if is_from_right { &cut.z } else { z }.letters(),
            is_from_right,
        });
    }
    marks
}

fn is_too_long(cut: &Cut) -> bool {
    cut.moment.term_count() > MOST_TERMS
}

/// Each segment's cut from the side that has fewer terms, as a student would take it.
pub(super) fn shorter_cuts(
    sheet: &Sheet,
    stations: &Stations,
    loads: &[Load],
    z: &Expr,
) -> Vec<Cut> {
    let length = stations.end();
    let mut primed = sheet.own("z");
    primed.primes = 1;
    let z_from_right = sheet.unknown(primed, Measure::Length);
    let mirrored = in_order(loads.iter().map(|load| load.mirrored(length)));

    let shorter = |ends: &[Position]| {
        let left = Cut::from_left(loads, z, &ends[0], &ends[1]);
        let near = length.minus(&ends[1]);
        let far = length.minus(&ends[0]);
        let right = Cut::from_right(&mirrored, &z_from_right, &near, &far);
        if right.term_count() < left.term_count() {
            right
        } else {
            left
        }
    };
    stations.0.windows(2).map(shorter).collect()
}

fn extremum_count(cut: &Cut) -> usize {
    cut.shear_zeros().len() + usize::from(cut.shear_extremum().is_some())
}

/// The loads right of a segment, with all that is left of them replaced by its end values.
fn carried_over(before: &Segment, loads: &[Load], length: &Position) -> Vec<Load> {
    let at = &before.to;
    let mut carried = section_loads(at, &before.moment.end, &before.shear.end);
    carried.extend(loads.iter().filter_map(|load| match load {
        Load::Distributed(load) => load.between(at, length).map(Load::Distributed),
        _ => (load.start().z >= at.z).then(|| load.clone()),
    }));
    carried
}

struct SegmentWriter<'a> {
    sheet: &'a mut Sheet,
    symbols: &'a ForceSymbols,
    length: &'a Position,
    extrema: &'a mut ExtremumCount,
}

/// Along the whole beam; with more than one, their places are numbered.
struct ExtremumCount {
    all: usize,
    written: usize,
}

/// One internal force of one cut, before it is written.
struct ForceLaw<'a> {
    cut: &'a Cut,
    symbol: Symbol,
    function: &'a Expr,
    measure: Measure,
    degree: usize,
    /// Its value at the far end, if that was found before it.
    known_end: Option<&'a Expr>,
}

impl SegmentWriter<'_> {
    fn heading(&mut self, key: &'static str, number: usize, cut: &Cut) {
        let range = Math::Number(cut.near.value().number())
            .joined('≤', cut.z.letters())
            .joined('≤', cut.far.value().quantity());
        let heading = phrase(key).with("number", roman(number));
        self.sheet.subheading(heading.with("range", range));
    }

    fn segment(&mut self, number: usize, cut: &Cut, ends: &[Position]) -> Outcome<Segment> {
        let shear = self.shear(number, cut)?;
        Ok(Segment {
            from: ends[0].clone(),
            to: ends[1].clone(),
            moment: self.moment(number, cut, &shear)?,
            shear,
            intensity: cut.uniform_intensity(),
        })
    }

    fn shear_symbol(&self, number: usize) -> Symbol {
        self.symbols
            .shear
            .clone()
            .unwrap_or_default()
            .segment(number)
    }

    fn shear(&mut self, number: usize, cut: &Cut) -> Outcome<ForceCurve> {
        let law = ForceLaw {
            cut,
            symbol: self.shear_symbol(number),
            function: &cut.shear,
            measure: Measure::Force,
            degree: cut.shear_degree(),
            known_end: None,
        };
        let mut curve = match self.symbols.shear {
            Some(_) => law.write(self.sheet, self.length)?,
            None => self
                .sheet
                .aside(|scratch| law.write(scratch, self.length))?,
        };

        if let Some(formula) = cut.shear_extremum() {
            self.sheet.say("beam.shear-turns");
            let place = self.next_place(cut);
            self.add_extremum(&law, &mut curve, place, formula)?;
        }
        Ok(curve)
    }

    fn moment(&mut self, number: usize, cut: &Cut, shear: &ForceCurve) -> Outcome<ForceCurve> {
        let has_no_shear = cut.shear_degree() == 0 && shear.start.value() == 0.0;
        let law = ForceLaw {
            cut,
            symbol: self.symbols.moment.clone().segment(number),
            function: &cut.moment,
            measure: Measure::Moment,
            known_end: cut.far_moment.as_ref(),
            degree: if has_no_shear {
                0
            } else {
                cut.shear_degree() + 1
            },
        };
        let mut curve = law.write(self.sheet, self.length)?;

        for formula in cut.shear_zeros() {
            self.sheet.conclude("beam.shear-changes-sign");
            let place = self.next_place(cut);
            self.write_zero_shear(number, cut, &place);
            self.sheet.beside();
            self.add_extremum(&law, &mut curve, place, formula)?;
        }
        Ok(curve)
    }

    /// z₀, or z₀₁, z₀₂ and so on.
    fn next_place(&mut self, cut: &Cut) -> Symbol {
        self.extrema.written += 1;
        let index = match self.extrema.all {
            1 => "0".into(),
            _ => format!("0{}", self.extrema.written),
        };
        let letter = cut.z.symbol().cloned().unwrap_or_default();
        self.sheet.own(letter.sub(index))
    }

    /// Q(z₀) = … = 0.
    fn write_zero_shear(&mut self, number: usize, cut: &Cut, place: &Symbol) {
        let place = self.sheet.unknown(place.clone(), Measure::Length);
        let head = Math::from(self.shear_symbol(number).at(place.letters()));
        let shear = cut.shear.with(&cut.z, &place).letters();
        self.sheet
            .show(head.equals(shear).equals(Math::number(0.0)));
    }

    fn add_extremum(
        &mut self,
        law: &ForceLaw,
        curve: &mut ForceCurve,
        place: Symbol,
        formula: Expr,
    ) -> Outcome<()> {
        let place = self.sheet.define(place, formula, Measure::Length)?;
        let symbol = law.symbol.clone().at(place.letters());
        let at_place = curve.function.with(&law.cut.z, &place);
        let value = self.sheet.substitute(symbol, at_place, law.measure)?;

        let z = curve
            .mirror
            .map_or(place.value(), |length| length - place.value());
        curve.extrema.push(Extremum { z, place, value });
        Ok(())
    }
}

impl ForceLaw<'_> {
    /// Writes the function with the kind of its curve, and its values at the ends.
    fn write(&self, sheet: &mut Sheet, length: &Position) -> Outcome<ForceCurve> {
        let cut = self.cut;
        let function = self.write_function(sheet)?;
        sheet.remark(CURVES[self.degree]);

        let mut start = function.clone();
        let mut end = function.clone();
        if self.function.is_open() {
            start = self.write_value(sheet, &function, &cut.near)?;
            end = self.write_value(sheet.beside(), &function, &cut.far)?;
        }
        if cut.is_from_right {
            std::mem::swap(&mut start, &mut end);
        }

        Ok(ForceCurve {
            function,
            in_letters: self.function.clone(),
            letter: cut.z.clone(),
            mirror: cut.is_from_right.then_some(length.z),
            start,
            end,
            extrema: Vec::new(),
        })
    }

    fn write_function(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        if !self.function.is_open() {
            return sheet.define(self.symbol.clone(), self.function, self.measure);
        }
        let z = &self.cut.z;
        let is_long = self.function.term_count() > PLAIN_TERMS;
        let collect = (is_long && !self.cut.is_in_span).then_some(z);
        let symbol = self.symbol.clone().at(z.letters());
        Ok(sheet.function(symbol, self.function, self.measure, collect))
    }

    fn write_value(&self, sheet: &mut Sheet, function: &Expr, place: &Position) -> Outcome<Expr> {
        let mut value = function.with(&self.cut.z, &place.value());
        let shorter = value.without_zeros();
        if value.term_count() > 1 && shorter.term_count() < value.term_count() {
            value = shorter;
        }
        let symbol = self.symbol.clone().at(Math::Number(place.value().number()));

        // Working it out again would go round in a circle, with ever more digits.
        let is_same = |known: &&Expr| {
            let gap = (known.value() - value.value()).abs();
            known.value() != 0.0 && gap <= SAME * value.largest_term()
        };
        if let Some(known) = self.known_end.filter(is_same)
            && place.z == self.cut.far.z
        {
            return sheet.define(symbol, known, self.measure);
        }
        sheet.substitute(symbol, value, self.measure)
    }
}
