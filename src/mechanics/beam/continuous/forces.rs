//! The forces at the ends of the spans, the reactions, and the cuts that start from them.

use super::layout::{NodeSide, SpanLayout};
use crate::fault::Outcome;
use crate::mechanics::beam::cut::Cut;
use crate::mechanics::beam::model::{Beam, Load, moment_about, section_loads, upward};
use crate::mechanics::beam::position::{Position, Stations};
use crate::mechanics::beam::reactions::{Reaction, with_reactions};
use crate::mechanics::statics::total;
use crate::notation::{Symbol, sym};
use crate::quantity::{Measure, Unit};
use crate::trace::{Expr, Sheet, sum};

/// A longer sum of forces is added up in parts, so that no line outgrows a page.
const MOST_TERMS: usize = 40;

pub struct SolvedSpans {
    pub(super) layout: SpanLayout,
}

impl SolvedSpans {
    /// A span's loads, after the forces that its left node passes to it.
    pub(super) fn loads_of(&self, span: usize) -> Vec<Load> {
        let node = &self.layout.nodes[span];
        let own = &self.layout.spans[span];
        let mut loads = section_loads(&node.at, &node.moment_right, &own.shear_start);
        loads.extend(own.loads.iter().cloned());
        loads
    }

    /// Each segment's cut, which takes only the loads of its own span.
    pub fn cuts(&self, stations: &Stations, z: &Expr) -> Vec<Cut> {
        let cut = |ends: &[Position]| {
            let span = self.layout.span_at(ends[0].z);
            let node = &self.layout.nodes[span + 1];
            let mut cut = Cut::from_left(&self.loads_of(span), z, &ends[0], &ends[1]);
            cut.is_in_span = true;
            if node.at.z == ends[1].z {
                cut.far_moment = Some(node.moment_left.clone());
            }
            cut
        };
        stations.0.windows(2).map(cut).collect()
    }
}

/// Writes a value, unless its formula has nothing in it.
pub(super) fn define_any(
    sheet: &mut Sheet,
    symbol: Symbol,
    formula: Expr,
    unit: Unit,
) -> Outcome<Expr> {
    if formula.vanishes() {
        return Ok(formula);
    }
    sheet.define(symbol, formula, unit)
}

/// Works from each free end in to the outermost support.
pub fn write_overhangs(sheet: &mut Sheet, layout: &mut SpanLayout) -> Outcome<()> {
    let force = sheet.units.force;
    let moment = sheet.units.of(Measure::Moment);
    let on_left = 0..layout.inner.start;
    let on_right = layout.inner.end..layout.spans.len();
    let mut overhangs = on_left.clone().chain(on_right.clone());
    if overhangs.any(|at| !layout.spans[at].loads.is_empty()) {
        sheet.say("beam.overhangs");
    }

    let mut shear = Expr::from(0.0);
    for at in on_left {
        let start = layout.moments(at)[0].clone();
        let span = &mut layout.spans[at];
        let node = &mut layout.nodes[at + 1];
        let formula = start + &shear * &span.length - moment_about(&span.loads, &node.at);
        let found = define_any(sheet, node.moment_symbol(NodeSide::Left), formula, moment)?;
        node.set_moment(NodeSide::Left, found);

        let symbol = node.shear_symbol(NodeSide::Left);
        span.shear_end = define_any(sheet, symbol, &shear + upward(&span.loads), force)?;
        span.shear_start = std::mem::replace(&mut shear, span.shear_end.clone());
    }

    let mut shear = Expr::from(0.0);
    for at in on_right.rev() {
        let end = layout.moments(at)[1].clone();
        let span = &mut layout.spans[at];
        let node = &mut layout.nodes[at];
        let formula = end - &shear * &span.length + moment_about(&span.loads, &node.at);
        let found = define_any(sheet, node.moment_symbol(NodeSide::Right), formula, moment)?;
        node.set_moment(NodeSide::Right, found);

        let symbol = node.shear_symbol(NodeSide::Right);
        span.shear_start = define_any(sheet, symbol, &shear + -upward(&span.loads), force)?;
        span.shear_end = std::mem::replace(&mut shear, span.shear_start.clone());
    }
    Ok(())
}

/// Each span between the supports is a simple beam under its loads and its two moments.
pub fn write_shears(sheet: &mut Sheet, layout: &mut SpanLayout) -> Outcome<()> {
    if !layout.inner.is_empty() {
        sheet.say("beam.span-shears");
    }
    let force = sheet.units.force;
    for at in layout.inner.clone() {
        let left = &layout.nodes[at];
        let right = &layout.nodes[at + 1];
        let start = if left.is_supported {
            let span = &layout.spans[at];
            let moments = &right.moment_left - &left.moment_right;
            let formula = (moments + moment_about(&span.loads, &right.at)) / &span.length;
            define_any(sheet, left.shear_symbol(NodeSide::Right), formula, force)?
        } else {
            layout.spans[at - 1].shear_end.clone()
        };

        let span = &mut layout.spans[at];
        let formula = &start + upward(&span.loads);
        span.shear_end = define_any(sheet, right.shear_symbol(NodeSide::Left), formula, force)?;
        span.shear_start = start;
    }
    Ok(())
}

/// A reaction is the jump of the shear force, and a wall's couple that of the moment.
pub fn write_reactions(
    sheet: &mut Sheet,
    beam: &Beam,
    layout: &SpanLayout,
    reactions: &mut [Reaction],
) -> Outcome<()> {
    sheet.say(if layout.nodes.iter().any(|node| node.is_wall) {
        "beam.reactions-by-jumps-wall"
    } else {
        "beam.reactions-by-jumps"
    });

    let supported = layout.nodes.iter().enumerate();
    let supported = supported.filter(|(_, node)| node.is_supported);
    for ((at, node), reaction) in supported.zip(reactions.iter_mut()) {
        let right = layout.spans.get(at).map(|span| span.shear_start.clone());
        let left = layout.spans[..at].last().map(|span| -&span.shear_end);
        let force = sum(right.into_iter().chain(left)) + -upward(&node.loads);
        reaction.force = sheet.define(sym("R").sub(&node.name), force, Measure::Force)?;

        if let Some(couple) = &mut reaction.couple {
            let jump = &node.moment_left - &node.moment_right;
            let formula = jump + -moment_about(&node.loads, &node.at);
            *couple = sheet.define(sym("M").sub(&node.name), formula, Measure::Moment)?;
        }
    }
    verify_forces(sheet, &with_reactions(&beam.loads, reactions))
}

fn verify_forces(sheet: &mut Sheet, loads: &[Load]) -> Outcome<()> {
    let whole = upward(loads);
    if whole.term_count() <= MOST_TERMS {
        sheet.say("beam.check-forces");
        return sheet.verify(total("F", "y"), &whole, Measure::Force);
    }

    sheet.say("beam.check-forces-in-parts");
    let mut parts = Vec::new();
    for (part, number) in loads.chunks(MOST_TERMS).zip(1..) {
        let symbol = sym("ΣF").sub(number);
        parts.push(sheet.substitute(symbol, upward(part), Measure::Force)?);
    }
    let scale = whole.largest_term();
    sheet.verify_beside(total("F", "y"), &sum(parts), scale, Measure::Force)
}
