//! Writes the internal forces segment by segment, with their extrema and a check of their jumps.

use super::cut::Cut;
use super::model::{Load, in_order};
use super::position::{Position, Stations};
use crate::draw::Diagram;
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, phrase, roman};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// A function with more terms than this is also multiplied out.
const PLAIN_TERMS: usize = 4;
/// With more terms than this in its moment, a segment starts from the values at the end of the one before.
const MOST_TERMS: usize = 12;

/// One internal force along one segment.
#[derive(Clone, Debug)]
pub struct Curve {
    function: Expr,
    letter: Expr,
    /// The length of the beam, when the function's coordinate runs from the right end.
    mirror: Option<f64>,
    /// The values at the left end and at the right.
    pub ends: [Expr; 2],
    pub extrema: Vec<Extremum>,
}

#[derive(Clone, Debug)]
pub struct Extremum {
    /// From the left end.
    pub z: f64,
    /// In the coordinate of its cut.
    pub place: Expr,
    pub value: Expr,
}

#[derive(Clone, Debug)]
pub struct Segment {
    pub from: Position,
    pub to: Position,
    pub shear: Curve,
    pub moment: Curve,
}

/// How the two forces are written; a shaft's planes leave the shear force out.
pub struct Names {
    pub shear: Option<Symbol>,
    pub moment: Symbol,
}

impl Curve {
    pub fn at(&self, z: f64) -> f64 {
        self.function.at(self.mirror.map_or(z, |length| length - z))
    }

    /// The function with a place put in, to be written.
    pub fn formula(&self, z: f64) -> Expr {
        self.function.with(
            &self.letter,
            &Expr::stated(
                self.mirror.map_or(z, |length| length - z),
                self.letter.unit(),
            ),
        )
    }

    pub fn is_mirrored(&self) -> bool {
        self.mirror.is_some()
    }
}

/// Every end and extremum from left to right, as its place, its segment's index and its value.
pub fn peaks(segments: &[Segment], curve: fn(&Segment) -> &Curve) -> Vec<(f64, usize, Expr)> {
    let of_segment = |(at, segment): (usize, &Segment)| {
        let Curve { ends, extrema, .. } = curve(segment);
        let inner = extrema
            .iter()
            .map(|extremum| (extremum.z, at, extremum.value.clone()));
        [(segment.from.z, at, ends[0].clone())]
            .into_iter()
            .chain(inner)
            .chain([(segment.to.z, at, ends[1].clone())])
            .collect::<Vec<_>>()
    };
    segments.iter().enumerate().flat_map(of_segment).collect()
}

pub fn diagram(
    mut diagram: Diagram,
    segments: &[Segment],
    curve: fn(&Segment) -> &Curve,
) -> Diagram {
    for segment in segments {
        diagram.piece(segment.from.z, segment.to.z, |z| curve(segment).at(z));
        curve(segment)
            .extrema
            .iter()
            .for_each(|extremum| diagram.mark(extremum.z, extremum.value.value()));
    }
    diagram
}

struct Writer<'a> {
    sheet: &'a mut Sheet,
    length: &'a Position,
    /// The number of the segment, from one.
    number: usize,
    /// How many places of extrema there are, and how many have been written.
    places: (usize, usize),
}

/// `loads` include the reactions.
pub fn segments(
    sheet: &mut Sheet,
    stations: &Stations,
    loads: &[Load],
    names: &Names,
) -> Outcome<Vec<Segment>> {
    let length = stations.end();
    let z = sheet.unknown("z", Measure::Length);
    let z_back = sheet.unknown(
        Symbol {
            primes: 1,
            ..sheet.own("z")
        },
        Measure::Length,
    );
    let mirrored = in_order(loads.iter().map(|load| load.mirrored(length)));
    let shorter = |pair: &[Position]| {
        let left = Cut::from_left(loads, &z, &pair[0], &pair[1]);
        let right = Cut::from_right(
            &mirrored,
            &z_back,
            &length.minus(&pair[1]),
            &length.minus(&pair[0]),
        );
        if right.terms() < left.terms() {
            right
        } else {
            left
        }
    };
    let cuts: Vec<Cut> = stations.0.windows(2).map(shorter).collect();
    let places = (
        cuts.iter()
            .map(|cut| cut.zeros().len() + usize::from(cut.turn().is_some()))
            .sum(),
        0,
    );
    let mut writer = Writer {
        sheet,
        length,
        number: 0,
        places,
    };
    let mut segments: Vec<Segment> = Vec::new();
    for (mut cut, pair) in cuts.into_iter().zip(stations.0.windows(2)) {
        writer.number += 1;
        let mut heading = if cut.from_right {
            "beam.segment-right"
        } else {
            "beam.segment-left"
        };
        if let Some(before) = segments
            .last()
            .filter(|_| cut.moment.term_count() > MOST_TERMS)
        {
            (cut, heading) = (
                Cut::from_left(&carried_over(before, loads, length), &z, &pair[0], &pair[1]),
                "beam.segment-carried",
            );
        }
        let range = Math::Number(cut.near.value().number())
            .joined('≤', cut.z.letters())
            .joined('≤', cut.far.value().quantity());
        writer.sheet.subheading(
            phrase(heading)
                .with("number", roman(writer.number))
                .with("range", range),
        );
        let (shear, moment) = writer.segment(&cut, names)?;
        segments.push(Segment {
            from: pair[0].clone(),
            to: pair[1].clone(),
            shear,
            moment,
        });
    }
    check_jumps(sheet, &segments, loads, names)?;
    Ok(segments)
}

/// The loads right of a segment, with all that is left of them replaced by that segment's end values.
fn carried_over(before: &Segment, loads: &[Load], length: &Position) -> Vec<Load> {
    let at = &before.to;
    let shear = Load::Force {
        at: at.clone(),
        size: before.shear.ends[1].clone(),
        sense: 1.0,
    };
    let moment = Load::Couple {
        at: at.clone(),
        size: before.moment.ends[1].clone(),
        sense: -1.0,
        on_left: false,
    };
    let rest = loads.iter().filter_map(|load| match load {
        Load::Spread(spread) => spread.between(at, length).map(Load::Spread),
        _ => (load.start().z >= at.z).then(|| load.clone()),
    });
    [moment, shear]
        .into_iter()
        .filter(|load| !load.is_zero())
        .chain(rest)
        .collect()
}

impl Writer<'_> {
    fn segment(&mut self, cut: &Cut, names: &Names) -> Outcome<(Curve, Curve)> {
        let (degree, number, length) = (cut.degree(), self.number, self.length);
        let (shear_name, moment_name) = (
            names.shear.clone().unwrap_or_default().segment(number),
            names.moment.clone().segment(number),
        );
        let write_shear = |sheet: &mut Sheet| {
            curve(
                sheet,
                cut,
                length,
                &shear_name,
                &cut.shear,
                Measure::Force,
                degree,
            )
        };
        let mut shear = if names.shear.is_some() {
            write_shear(self.sheet)
        } else {
            self.sheet.aside(write_shear)
        }?;
        if let Some(place) = cut.turn() {
            self.sheet.say("beam.shear-turns");
            let place = self.place(cut, |_, _| (), place)?;
            shear.extrema.push(self.extremum(
                cut,
                place,
                &shear_name,
                &shear.function,
                Measure::Force,
            )?);
        }
        let degree = if degree == 0 && shear.ends[0].value() == 0.0 {
            0
        } else {
            degree + 1
        };
        let mut moment = curve(
            self.sheet,
            cut,
            length,
            &moment_name,
            &cut.moment,
            Measure::Moment,
            degree,
        )?;
        for zero in cut.zeros() {
            self.sheet.conclude("beam.shear-changes-sign");
            let condition = |sheet: &mut Sheet, letter: &Expr| {
                let head = Math::from(shear_name.clone().at(letter.letters()));
                sheet.show(
                    head.equals(cut.shear.with(&cut.z, letter).letters())
                        .equals(Math::number(0.0)),
                );
                sheet.beside();
            };
            let place = self.place(cut, condition, zero)?;
            moment.extrema.push(self.extremum(
                cut,
                place,
                &moment_name,
                &moment.function,
                Measure::Moment,
            )?);
        }
        Ok((shear, moment))
    }

    /// Writes the place of an extremum, after the condition that it comes from.
    fn place(
        &mut self,
        cut: &Cut,
        condition: impl FnOnce(&mut Sheet, &Expr),
        formula: Expr,
    ) -> Outcome<Expr> {
        self.places.1 += 1;
        let index = if self.places.0 > 1 {
            format!("0{}", self.places.1)
        } else {
            "0".into()
        };
        let letter = self.sheet.unknown(
            cut.z.symbol().cloned().unwrap_or_default().sub(index),
            Measure::Length,
        );
        condition(self.sheet, &letter);
        self.sheet.define(
            letter.symbol().cloned().unwrap_or_default(),
            formula,
            Measure::Length,
        )
    }

    fn extremum(
        &mut self,
        cut: &Cut,
        place: Expr,
        name: &Symbol,
        function: &Expr,
        measure: Measure,
    ) -> Outcome<Extremum> {
        let value = self.sheet.substitute(
            name.clone().at(place.letters()),
            function.with(&cut.z, &place),
            measure,
        )?;
        Ok(Extremum {
            z: if cut.from_right {
                self.length.z - place.value()
            } else {
                place.value()
            },
            place,
            value,
        })
    }
}

/// Writes a function with the kind of its curve, and its values at the ends.
fn curve(
    sheet: &mut Sheet,
    cut: &Cut,
    length: &Position,
    name: &Symbol,
    function: &Expr,
    measure: Measure,
    degree: usize,
) -> Outcome<Curve> {
    let mirror = cut.from_right.then_some(length.z);
    let shape = [
        "beam.constant",
        "beam.straight",
        "beam.parabola",
        "beam.cubic",
    ][degree];
    if !function.is_open() {
        let value = sheet.define(name.clone(), function, measure)?;
        sheet.remark(shape);
        return Ok(Curve {
            function: value.clone(),
            letter: cut.z.clone(),
            mirror,
            ends: [value.clone(), value],
            extrema: Vec::new(),
        });
    }
    let collect = (function.term_count() > PLAIN_TERMS).then_some(&cut.z);
    let function = sheet.function(name.clone().at(cut.z.letters()), function, measure, collect);
    sheet.remark(shape);
    let at_end = |sheet: &mut Sheet, end: &Position| {
        let expr = function.with(&cut.z, &end.value());
        let is_bare = |term: &Expr| {
            term.term_count() > 1 && term.without_zeros().term_count() < term.term_count()
        };
        sheet.substitute(
            name.clone().at(Math::Number(end.value().number())),
            if is_bare(&expr) {
                expr.without_zeros()
            } else {
                expr
            },
            measure,
        )
    };
    let mut ends = [at_end(sheet, &cut.near)?, at_end(sheet.beside(), &cut.far)?];
    if cut.from_right {
        ends.reverse();
    }
    Ok(Curve {
        function,
        letter: cut.z.clone(),
        mirror,
        ends,
        extrema: Vec::new(),
    })
}

/// At every boundary the diagrams must jump by the force and the couple there. Where a cut from the left meets one
/// from the right, that tests the reactions too, so that boundary is the one that is printed.
fn check_jumps(
    sheet: &mut Sheet,
    segments: &[Segment],
    loads: &[Load],
    names: &Names,
) -> Outcome<()> {
    let is_back = |at: usize| {
        segments
            .get(at)
            .is_none_or(|segment| segment.moment.is_mirrored())
    };
    let shown = (0..=segments.len()).find(|at| is_back(*at)).unwrap_or(0);
    let largest = |curve| {
        peaks(segments, curve)
            .iter()
            .map(|peak| peak.2.value().abs())
            .fold(0.0, f64::max)
    };
    let scales = (
        largest(|segment| &segment.shear),
        largest(|segment| &segment.moment),
    );
    for at in 0..=segments.len() {
        let (left, right) = (at.checked_sub(1).map(|at| &segments[at]), segments.get(at));
        let place = right.map_or(&segments[segments.len() - 1].to, |right| &right.from);
        let here = || loads.iter().filter(|load| load.start().z == place.z);
        let jump = |curve: fn(&Segment) -> &Curve| {
            let (before, after) = (
                left.map(|left| curve(left).ends[1].clone()),
                right.map(|right| -&curve(right).ends[0]),
            );
            sum(before.into_iter().chain(after))
        };
        let forces = here().filter_map(|load| {
            if let Load::Force { size, sense, .. } = load {
                Some(*sense * size)
            } else {
                None
            }
        });
        let couples = here().filter_map(|load| {
            if let Load::Couple { size, sense, .. } = load {
                Some(-sense * size)
            } else {
                None
            }
        });
        let (shear, moment) = (
            jump(|segment| &segment.shear) + sum(forces),
            jump(|segment| &segment.moment) + sum(couples),
        );
        let check = |sheet: &mut Sheet, with_shear: bool| {
            if with_shear {
                sheet.verify_beside(
                    super::statics::total("F", "y"),
                    &shear,
                    scales.0,
                    Measure::Force,
                )?;
            }
            sheet.verify_beside(
                super::statics::total("M", ""),
                &moment,
                scales.1.max(scales.0 * place.z),
                Measure::Moment,
            )
        };
        sheet.aside(|scratch| check(scratch, true))?;
        if at == shown && left.is_some() && right.is_some() {
            sheet.say(phrase("beam.check-joint").with("place", place.value().quantity()));
            check(sheet, names.shear.is_some())?;
        }
    }
    Ok(())
}
