//! The equations of three moments, their roots and their check.

use super::layout::{SpanLayout, SpanNode};
use crate::fault::Outcome;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::{Beam, moment_about, upward};
use crate::mechanics::statics::total;
use crate::notation::{Math, phrase, sentences, sym};
use crate::quantity::unit;
use crate::trace::{Equation, Expr, Sheet, sum};

/// A longer system is printed only in numbers, and solved by a sweep.
const MOST_IN_LETTERS: usize = 10;
/// A node has at most two unknowns, and its equations hold those of its two neighbours too.
const REACH: usize = 3;
/// How many equations of a long system are checked on the page, from each end.
const PRINTED_CHECKS: usize = 2;

/// What an equation says of its node.
#[derive(Clone, Copy, PartialEq)]
enum NodeCondition {
    /// The line has no kink there.
    Smooth,
    /// The wall does not turn the span on that side.
    HeldOnLeft,
    HeldOnRight,
    /// The shear forces balance what the node's spring gives, if it has one.
    Balanced,
}

impl NodeCondition {
    /// One for each of the node's unknowns.
    fn all_at(node: &SpanNode) -> Vec<NodeCondition> {
        let all = [
            (Self::HeldOnLeft, node.is_wall, &node.moment_left),
            (Self::HeldOnRight, node.is_wall, &node.moment_right),
            (Self::Smooth, !node.is_wall, &node.moment_right),
            (Self::Balanced, true, &node.deflection),
        ];
        let open = all.into_iter().filter(|own| own.1 && own.2.is_open());
        open.map(|(condition, ..)| condition).collect()
    }

    fn unknown(self, node: &SpanNode) -> Expr {
        match self {
            Self::HeldOnLeft => node.moment_left.clone(),
            Self::HeldOnRight | Self::Smooth => node.moment_right.clone(),
            Self::Balanced => node.deflection.clone(),
        }
    }

    fn settle(self, node: &mut SpanNode, value: Expr) {
        match self {
            Self::HeldOnLeft => node.moment_left = value,
            Self::HeldOnRight => node.moment_right = value,
            Self::Smooth => {
                node.moment_left = value.clone();
                node.moment_right = value;
            }
            Self::Balanced => node.deflection = value,
        }
    }
}

/// Writes EI·y at each rigid support that settles.
pub fn write_settled(sheet: &mut Sheet, beam: &Beam, layout: &mut SpanLayout) -> Outcome<()> {
    let unit = Motion::Deflection.scaled_unit(sheet);
    let mut is_first = true;
    for node in &mut layout.nodes {
        let yielding = beam.yielding_at(node.at.z);
        let Some(settled) = yielding.filter(|own| own.stiffness.is_none()) else {
            continue;
        };
        if std::mem::take(&mut is_first) {
            sheet.say("beam.settled-nodes");
        }
        let symbol = node.motion_symbol(Motion::Deflection);
        node.deflection = sheet.define(symbol, -&settled.scaled_settlement, unit)?;
    }
    Ok(())
}

pub fn solve(sheet: &mut Sheet, beam: &Beam, layout: &mut SpanLayout) -> Outcome<()> {
    let mut conditions = Vec::new();
    for (at, node) in layout.nodes.iter().enumerate() {
        conditions.extend(NodeCondition::all_at(node).into_iter().map(|own| (at, own)));
    }
    if conditions.is_empty() {
        return Ok(());
    }

    explain(sheet, beam, layout, &conditions);
    let unknown = |&(at, own): &(usize, NodeCondition)| own.unknown(&layout.nodes[at]);
    let unknowns: Vec<Expr> = conditions.iter().map(unknown).collect();
    let system = equations(sheet, beam, layout, &conditions);
    let roots = if unknowns.len() <= MOST_IN_LETTERS {
        sheet.solve_all(&system, &unknowns)?
    } else {
        sheet.say("beam.sweep");
        sheet.solve_banded(&system, &unknowns, REACH)?
    };

    for (&(at, condition), root) in conditions.iter().zip(roots) {
        condition.settle(&mut layout.nodes[at], root);
    }
    let solved = equations(sheet, beam, layout, &conditions);
    verify(sheet, &solved)
}

fn explain(
    sheet: &mut Sheet,
    beam: &Beam,
    layout: &SpanLayout,
    conditions: &[(usize, NodeCondition)],
) {
    let has = |wanted| conditions.iter().any(|(_, own)| *own == wanted);
    sheet.say("beam.three-moments");
    write_in_letters(sheet);

    let mut text = Vec::new();
    if !beam.steps.is_empty() {
        text.push(phrase("beam.three-moments-ratios"));
    }
    if has(NodeCondition::HeldOnLeft) || has(NodeCondition::HeldOnRight) {
        text.push(phrase("beam.three-moments-wall"));
    }
    if layout.nodes.iter().any(|node| !node.deflection.vanishes()) {
        text.push(phrase("beam.three-moments-moved"));
    }
    if has(NodeCondition::Balanced) {
        text.push(phrase("beam.three-moments-balance"));
    }
    text.push(phrase("beam.three-moments-applied"));
    sheet.say(sentences(text));
}

/// For the support i, between the spans i and i + 1.
fn write_in_letters(sheet: &mut Sheet) {
    let letter = |name: &str, index: &str| Expr::open(sym(name).sub(index), unit::PURE);
    let left = letter("l", "i");
    let right = letter("l", "i+1");
    let moments = letter("M", "i−1") * &left
        + 2.0 * letter("M", "i") * (&left + &right)
        + letter("M", "i+1") * &right;
    let angles = letter("EIβ", "i") + letter("EIα", "i+1");
    sheet.law(moments + 6.0 * angles, 0.0);
}

fn equations(
    sheet: &Sheet,
    beam: &Beam,
    layout: &SpanLayout,
    conditions: &[(usize, NodeCondition)],
) -> Vec<Equation> {
    let equation = |&(at, condition): &(usize, NodeCondition)| {
        let name = &layout.nodes[at].name;
        let (left, right) = match condition {
            NodeCondition::Balanced => {
                return Equation {
                    law: total("F", name),
                    expr: balance(beam, layout, at),
                    unit: sheet.units.force,
                };
            }
            NodeCondition::Smooth => (Some(at - 1), Some(at)),
            NodeCondition::HeldOnLeft => (Some(at - 1), None),
            NodeCondition::HeldOnRight => (None, Some(at)),
        };
        Equation {
            law: Math::number(6.0).joined('·', sym("EIΔθ").sub(name)),
            expr: three_moments(layout, left, right),
            unit: Motion::Slope.scaled_unit(sheet),
        }
    };
    conditions.iter().map(equation).collect()
}

/// 6·EI times the kink between the end of the span `left` and the start of the span `right`. Each
/// term holds at most one unknown.
fn three_moments(layout: &SpanLayout, left: Option<usize>, right: Option<usize>) -> Expr {
    let reduced = |span: usize| &layout.spans[span].length / &layout.spans[span].ratio;
    let before = left.map(|span| layout.moments(span)[0] * reduced(span));
    let after = right.map(|span| layout.moments(span)[1] * reduced(span));
    let own = left.map(|span| layout.moments(span)[1]);
    let own = own.or(right.map(|span| layout.moments(span)[0]));
    let middle = own.map(|moment| 2.0 * moment * sum(left.into_iter().chain(right).map(reduced)));

    let end_angle = left.map(|span| layout.spans[span].angle_end.clone());
    let start_angle = right.map(|span| layout.spans[span].angle_start.clone());
    let of_loads = 6.0 * sum(end_angle.into_iter().chain(start_angle));

    let tilt = |span: usize| {
        let share = |node: usize| 6.0 * &layout.nodes[node].deflection / &layout.spans[span].length;
        share(span + 1) - share(span)
    };
    let tilts = left.map(tilt).into_iter();
    let of_deflections = sum(tilts.chain(right.map(|span| -tilt(span))));
    sum([before, middle, after].into_iter().flatten()) + of_loads + of_deflections
}

/// The sum of the upward forces on a node.
fn balance(beam: &Beam, layout: &SpanLayout, at: usize) -> Expr {
    // The shear force at one end of a span, from the moments about its other end.
    let shear = |span: usize, pole: usize| {
        let own = &layout.spans[span];
        let [start, end] = layout.moments(span);
        let of_loads = moment_about(&own.loads, &layout.nodes[pole].at);
        end / &own.length - start / &own.length + of_loads / &own.length
    };
    let on_left = match at.checked_sub(1) {
        Some(span) if layout.inner.contains(&span) => shear(span, span),
        Some(span) => layout.spans[span].shear_end.clone(),
        None => 0.0.into(),
    };
    let on_right = match layout.spans.get(at) {
        Some(_) if layout.inner.contains(&at) => shear(at, at + 1),
        Some(overhang) => overhang.shear_start.clone(),
        None => 0.0.into(),
    };

    let node = &layout.nodes[at];
    let of_spring = beam.yielding_at(node.at.z).map(|spring| {
        let compliance = &spring.scaled_compliance;
        -(&node.deflection / compliance) - &spring.scaled_settlement / compliance
    });
    sum([on_left, -on_right, upward(&node.loads)]) + sum(of_spring)
}

/// Puts the roots back. Of a long system, the page shows the first and the last equations.
fn verify(sheet: &mut Sheet, solved: &[Equation]) -> Outcome<()> {
    let check = |sheet: &mut Sheet, shown: &[Equation], scales: &[f64]| {
        let mut pairs = shown.iter().zip(scales);
        pairs.try_for_each(|(own, scale)| {
            sheet.verify_beside(own.law.clone(), &own.expr, *scale, own.unit)
        })
    };

    // An equation far from the loads has small terms, yet inherits the noise of the others.
    let largest = |is_of_forces: bool| {
        let alike = solved.iter();
        let alike = alike.filter(|own| (own.unit == sheet.units.force) == is_of_forces);
        1e-3 * alike.map(|own| own.expr.largest_term()).fold(0.0, f64::max)
    };
    let by_sort = [largest(false), largest(true)];
    let scale = |own: &Equation| by_sort[usize::from(own.unit == sheet.units.force)];
    let scales: Vec<f64> = solved.iter().map(scale).collect();

    if solved.len() <= MOST_IN_LETTERS {
        sheet.say("beam.roots-check");
        return check(sheet, solved, &scales);
    }
    sheet.aside(|scratch| check(scratch, solved, &scales))?;
    sheet.say("beam.roots-check-ends");
    let last = solved.len() - PRINTED_CHECKS;
    check(sheet, &solved[..PRINTED_CHECKS], &scales)?;
    check(sheet, &solved[last..], &scales[last..])
}
