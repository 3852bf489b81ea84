//! The torque on each segment, by the section method.

use super::bar::{BarSegment, SteppedBar};
use super::input::FixedEnds;
use super::reactions::{OuterTorque, sum_of};
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::{Math, Symbol, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// A sum of more terms than this starts from the neighbour's torque instead.
const MOST_TERMS: usize = 6;

/// The step of the torques, which goes from the free end if there is one. Returns them from left
/// to right.
pub fn find(sheet: &mut Sheet, bar: &SteppedBar, outer: &[OuterTorque]) -> Outcome<Vec<Expr>> {
    sheet.step("torsion.step-torques");
    let mut segments = bar.segments();
    let start = if bar.fixed == FixedEnds::Right {
        StartingEnd::Left
    } else {
        segments.reverse();
        StartingEnd::Right
    };
    let reason = match start {
        StartingEnd::Left => "torsion.cuts-keep-left",
        StartingEnd::Right => "torsion.cuts-keep-right",
    };
    // The free body is the last figure so far.
    sheet.say(phrase(reason).with("figure", sheet.next_figure() - 1));

    let mut torques: Vec<Expr> = Vec::new();
    for segment in &segments {
        let formula = start.torque(segment, outer, torques.last());
        let symbol = segment.symbol("M_@torque");
        torques.push(sheet.beside().define(symbol, formula, Measure::Moment)?);
    }
    if start == StartingEnd::Right {
        torques.reverse();
    }

    verify_jumps(sheet, bar, outer, &torques, start)?;
    for (segment, torque) in bar.segments().iter().zip(&torques) {
        sheet.answer(segment.result_key("torque"), torque);
    }
    Ok(torques)
}

#[derive(Clone, Copy, PartialEq)]
enum StartingEnd {
    Left,
    Right,
}

impl StartingEnd {
    /// A segment's torque through the outer torques between it and this end.
    fn torque(self, segment: &BarSegment, outer: &[OuterTorque], neighbour: Option<&Expr>) -> Expr {
        let (edge, sign) = match self {
            StartingEnd::Left => (segment.from.z, -1.0),
            StartingEnd::Right => (segment.to.z, 1.0),
        };
        let is_passed = |own: &&OuterTorque| sign * (own.z - edge) >= 0.0;
        let mut terms: Vec<&OuterTorque> = outer.iter().filter(is_passed).collect();

        let mut carried = Expr::from(0.0);
        if let Some(neighbour) = neighbour.filter(|_| terms.len() > MOST_TERMS) {
            carried = neighbour.clone();
            terms.retain(|own| own.z == edge);
        }
        match self {
            StartingEnd::Left => carried + -sum_of(terms),
            StartingEnd::Right => carried + sum_of(terms),
        }
    }
}

/// The equilibrium of each boundary between segments, and of the end that has been reached.
fn verify_jumps(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    outer: &[OuterTorque],
    torques: &[Expr],
    start: StartingEnd,
) -> Outcome<()> {
    sheet.say(if torques.len() > 1 {
        "torsion.check-jumps"
    } else {
        "torsion.check-end"
    });
    let boundaries: Vec<usize> = match start {
        StartingEnd::Left => (1..=torques.len()).collect(),
        StartingEnd::Right => (0..torques.len()).rev().collect(),
    };

    let scale = sum_of(outer).largest_term();
    let places = bar.stations.places();
    for at in boundaries {
        let mut residue = torques.get(at).cloned().unwrap_or(0.0.into());
        if at > 0 {
            residue = residue - &torques[at - 1];
        }
        residue = residue + sum_of(outer.iter().filter(|own| own.z == places[at]));
        let section = Symbol::plain(&bar.letters[at]);
        let head = Math::row([section.into(), Math::Mark(':'), total("M", "z")]);
        sheet.verify_beside(head, &residue, scale, Measure::Moment)?;
    }
    Ok(())
}
