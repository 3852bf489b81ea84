//! The reactions of the given frame, and what bending alone leaves undetermined.

use super::loading::{Loading, LoadingSort};
use super::ordinates::FrameSystem;
use super::schemes;
use super::sections::MemberWalk;
use crate::fault::Outcome;
use crate::mechanics::multiplication::redundant_symbol;
use crate::notation::{Symbol, phrase, sentences};
use crate::trace::{Expr, Sheet, Value};

/// The frame under its loads and all of its reactions.
pub struct BalancedFrame {
    pub loading: Loading,
    /// The members whose normal force only their stiffness in tension could tell.
    pub undetermined: Vec<usize>,
    /// Those of the supports that are determined.
    pub reactions: Vec<Expr>,
}

pub fn find_reactions(
    sheet: &mut Sheet,
    system: &FrameSystem,
    redundants: &[Expr],
) -> Outcome<BalancedFrame> {
    let mut loading = Loading::given(system.skeleton, LoadingSort::Real, sheet.units);
    sheet.step("frame.step-reactions");
    introduce(sheet, system, &loading);
    enter_redundants(sheet, system, &mut loading, redundants)?;

    let used = system
        .statics
        .solve(sheet, &mut loading, &system.primary.kept)?;
    if loading.forces.iter().any(|force| force.value() < 0.0) {
        sheet.conclude("beam.negative-reaction");
    }
    system.statics.verify(sheet, &loading, &used)?;

    let undetermined = undetermined_members(sheet, system, &loading);
    let reactions = report(sheet, system, &loading, !undetermined.is_empty());
    Ok(BalancedFrame {
        loading,
        undetermined,
        reactions,
    })
}

fn introduce(sheet: &mut Sheet, system: &FrameSystem, loading: &Loading) {
    let skeleton = system.skeleton;
    let released: Vec<usize> = system.primary.released().collect();
    let symbol_of = |at: usize| {
        let restraint = &skeleton.restraints[at];
        sheet.own(match released.iter().position(|own| *own == at) {
            Some(number) if !restraint.is_reaction() => redundant_symbol(number),
            _ => loading.symbol_of(skeleton, restraint),
        })
    };
    let symbols: Vec<Symbol> = (0..skeleton.restraints.len()).map(symbol_of).collect();

    let mut text = vec![phrase("frame.free-body").with("figure", sheet.next_figure())];
    if released.is_empty() && !skeleton.cuts.is_empty() {
        text.push(phrase("frame.cut-loops"));
    }
    if system.statics.has_hinges() {
        text.push(phrase("frame.hinge-equations"));
    }
    sheet.say(sentences(text));
    sheet.figure(schemes::free_body(skeleton, &symbols));
}

/// A redundant that is a reaction goes by the reaction's name from here on.
fn enter_redundants(
    sheet: &mut Sheet,
    system: &FrameSystem,
    loading: &mut Loading,
    redundants: &[Expr],
) -> Outcome<()> {
    let mut count = 0;
    for (number, at) in system.primary.released().enumerate() {
        let restraint = &system.skeleton.restraints[at];
        let unit = loading.unit_along(restraint.freedom);
        let idle = || Expr::stated(0.0, unit).named(sheet.own(redundant_symbol(number)));
        let mut force = redundants.get(number).cloned().unwrap_or_else(idle);

        if restraint.is_reaction() {
            if count > 0 {
                sheet.beside();
            }
            count += 1;
            force = sheet.define(loading.symbol_of(system.skeleton, restraint), force, unit)?;
        }
        loading.forces[at] = force;
    }
    Ok(())
}

/// Members that nothing loads lengthwise have no normal force, whatever their stiffness.
fn undetermined_members(sheet: &mut Sheet, system: &FrameSystem, loading: &Loading) -> Vec<usize> {
    let FrameSystem {
        skeleton, primary, ..
    } = system;
    let is_strained = |member: &usize| {
        let walk = MemberWalk::easiest(skeleton, loading, *member);
        let places = [0.0, 0.5, 1.0].map(|share| share * walk.length());
        places.iter().any(|z| walk.normal(z).value() != 0.0)
    };
    let loose = primary.loose_members.iter();
    let names: Vec<Symbol> = loose.map(|at| skeleton.frame.member_symbol(*at)).collect();

    if primary.loose_members.iter().any(is_strained) {
        sheet.warn(phrase("frame.undetermined").with("members", names));
        return primary.loose_members.clone();
    }
    if !names.is_empty() {
        sheet.conclude(phrase("frame.unstrained").with("members", names));
    }
    Vec::new()
}

fn report(
    sheet: &mut Sheet,
    system: &FrameSystem,
    loading: &Loading,
    has_undetermined: bool,
) -> Vec<Expr> {
    let skeleton = system.skeleton;
    let mut reactions = Vec::new();
    for (at, restraint) in skeleton.restraints.iter().enumerate() {
        if !restraint.is_reaction() {
            continue;
        }
        let name = &skeleton.plane.nodes[restraint.node].name.key;
        let key = format!("reactions.{name}.{}", restraint.freedom.key());
        if has_undetermined && system.primary.loose_restraints.contains(&at) {
            sheet.result_value(key, Value::Unbounded);
        } else {
            sheet.answer(key, &loading.forces[at]);
            reactions.push(loading.forces[at].clone());
        }
    }
    reactions
}
