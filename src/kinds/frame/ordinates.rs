//! The moments at the members' ends in one state, written as the ordinates of its diagram.

use super::action::ActionEffect;
use super::equilibrium::FrameStatics;
use super::loading::{Loading, LoadingSort};
use super::model::{MemberEnd, MemberSpread, PlaneFrame};
use super::primary::PrimarySystem;
use super::sections::end_moment;
use super::skeleton::Skeleton;
use crate::fault::Outcome;
use crate::mechanics::multiplication::{Bulge, MomentDiagram, MomentPiece, unit_moment_symbol};
use crate::notation::{Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// A frame with its equations and its primary system, which is the frame itself if statics solves
/// it.
pub struct FrameSystem<'a> {
    pub skeleton: &'a Skeleton,
    pub statics: FrameStatics<'a>,
    pub primary: PrimarySystem,
}

/// Each member's moments at its start and its end.
pub type EndMoments = Vec<[Expr; 2]>;

/// A section at which the moment is written: a member's end, or two ends that must agree.
pub struct NamedSection {
    pub name: String,
    pub ends: Vec<MemberEnd>,
}

/// M, with an index where the task has a couple of that name.
pub fn moment_symbol(sheet: &Sheet) -> Symbol {
    sheet.first_free(&["M", "M_@bend"])
}

/// The sections of a state. The ends at hinges, which have no moment, are left out.
pub fn named_sections(frame: &PlaneFrame, loading: &Loading) -> Vec<NamedSection> {
    let mut sections: Vec<NamedSection> = Vec::new();
    for end in frame.ends() {
        let node = frame.node(end);
        if frame.is_hinge(node) || sections.iter().any(|own| own.ends.contains(&end)) {
            continue;
        }

        let mut loads = loading.loads.iter();
        let has_couple = frame.is_fixed(node)
            || loads.any(|own| own.node == node && matches!(own.effect, ActionEffect::Couple(_)));
        let ends = frame.ends_at(node);
        let runs_through = matches!(ends[..], [one, other] if one.side != other.side);
        sections.push(if runs_through && !has_couple {
            NamedSection {
                name: frame.plane.name(node).into(),
                ends,
            }
        } else {
            NamedSection {
                name: frame.end_name(end),
                ends: vec![end],
            }
        });
    }
    sections
}

/// Writes each section's moment by `write`, and gives it to the section's ends.
pub fn end_moments(
    frame: &PlaneFrame,
    sections: &[NamedSection],
    mut write: impl FnMut(&NamedSection) -> Outcome<Expr>,
) -> Outcome<EndMoments> {
    let mut moments = vec![[Expr::from(0.0), Expr::from(0.0)]; frame.members.len()];
    for section in sections {
        let moment = write(section)?;
        for end in &section.ends {
            moments[end.member][end.side] = moment.clone();
        }
    }
    Ok(moments)
}

impl FrameSystem<'_> {
    fn is_self_balanced(&self, sheet: &Sheet, loading: &Loading) -> Outcome<bool> {
        let kept = &self.primary.kept;
        let mut trial = loading.clone();
        sheet.aside(|scratch| self.statics.solve(scratch, &mut trial, kept))?;
        Ok(kept.iter().all(|at| trial.forces[*at].value() == 0.0))
    }

    /// Writes the primary system's reactions in this state, unless a cantilever has no need of
    /// them, and then its moments.
    pub fn write_state(&self, sheet: &mut Sheet, loading: &mut Loading) -> Outcome<EndMoments> {
        let skeleton = self.skeleton;
        let kept = &self.primary.kept;
        let wall = self.primary.wall(skeleton);
        if wall.is_none() && self.is_self_balanced(sheet, loading)? {
            sheet.say("frame.no-reactions");
        } else if wall.is_none() {
            let used = self.statics.solve(sheet, loading, kept)?;
            if loading.sort == LoadingSort::Primary {
                self.statics.verify(sheet, loading, &used)?;
            }
            sheet.say("frame.ordinates");
        }

        let mut count = 0;
        let sections = named_sections(&skeleton.frame, loading);
        end_moments(&skeleton.frame, &sections, |section| {
            let formula = end_moment(skeleton, loading, section.ends[0], wall);
            if count > 0 {
                sheet.beside();
            }
            count += 1;
            let symbol = loading.symbol("M", &section.name);
            sheet.define(symbol, formula, loading.moment_unit)
        })
    }
}

/// The diagram as it is multiplied. Writes the middle ordinate of each parabola.
pub fn moment_diagram(
    sheet: &mut Sheet,
    frame: &PlaneFrame,
    loading: &Loading,
    moments: &EndMoments,
) -> Outcome<MomentDiagram> {
    let mut pieces = Vec::new();
    for (at, [start, end]) in moments.iter().enumerate() {
        let member = &frame.members[at];
        let first = member.crosswise_load(0);
        let last = member.crosswise_load(1);
        let is_unloaded = first.value() == 0.0 && last.value() == 0.0;

        let bulge = if is_unloaded || matches!(loading.sort, LoadingSort::Unit(_)) {
            Bulge::None
        } else if (&first - &last).value() == 0.0 {
            let has_parabola = |own: &MomentPiece| matches!(own.bulge, Bulge::Parabola { .. });
            if !pieces.iter().any(has_parabola) {
                sheet.say("frame.middles");
            }
            let name = frame.end_name(MemberEnd::both(at)[0]);
            let symbol = loading.symbol("M", &name).word("midspan");
            let chord = (start + end).without_zeros() / 2.0;
            let formula = chord + first * member.length.pow(2) / 8.0;
            let middle = sheet.define(symbol, formula, loading.moment_unit)?;
            Bulge::Parabola {
                middle: middle.value(),
            }
        } else {
            write_crosswise_load(sheet, frame, at)?;
            Bulge::Cubic {
                start: first.value(),
                end: last.value(),
            }
        };
        pieces.push(MomentPiece {
            bulge,
            ..MomentPiece::straight(start.value(), end.value())
        });
    }

    Ok(MomentDiagram {
        name: match loading.sort {
            LoadingSort::Real => moment_symbol(sheet),
            LoadingSort::Primary => sym("M_F"),
            LoadingSort::Unit(number) => unit_moment_symbol().sub(number),
        },
        unit: loading.moment_unit,
        pieces,
    })
}

/// Writes a member's load across it at both ends, unless that is just what the task gives.
fn write_crosswise_load(sheet: &mut Sheet, frame: &PlaneFrame, at: usize) -> Outcome<()> {
    let member = &frame.members[at];
    let is_given = |own: &MemberSpread| own.sizes.iter().all(|size| size.leaf().is_some());
    if member.heading.angle.is_none() && matches!(&member.spreads[..], [only] if is_given(only)) {
        return Ok(());
    }

    sheet.say("frame.crosswise");
    for end in MemberEnd::both(at) {
        let symbol = sym("q").sub(frame.end_name(end));
        let load = member.crosswise_load(end.side).without_zeros();
        sheet.define(symbol, load, Measure::LineLoad)?;
    }
    Ok(())
}
