//! The reactions of the given frame, and what bending alone leaves undetermined.

use super::cut_marks::CutMarks;
use super::loading::{Loading, LoadingSort};
use super::model::MemberEnd;
use super::ordinates::FrameSystem;
use super::restraint::NodeFreedom;
use super::schemes;
use super::sections::MemberWalk;
use crate::fault::Outcome;
use crate::mechanics::multiplication::redundant_symbol;
use crate::notation::{Phrase, Symbol, phrase, sentences};
use crate::trace::{Expr, Sheet, Value};

/// The frame under its loads and all of its reactions.
pub struct BalancedFrame {
    pub loading: Loading,
    /// The members whose normal force only their stiffness in tension could tell.
    pub undetermined: Vec<usize>,
    /// Those of the supports that are determined.
    pub reactions: Vec<Expr>,
    /// The end of each member from which its z runs.
    pub origins: Vec<MemberEnd>,
    /// The number of the figure that shows them.
    pub figure: usize,
}

/// `load_forces` are those of the load state. Like `redundants`, they are empty without one.
pub fn find_reactions(
    sheet: &mut Sheet,
    system: &FrameSystem,
    redundants: &[Expr],
    load_forces: &[Expr],
) -> Outcome<BalancedFrame> {
    let skeleton = system.skeleton;
    let are_known = !load_forces.is_empty() && keeps_load_reactions(system);
    let balance = |sheet: &mut Sheet| -> Outcome<Loading> {
        let mut loading = Loading::given(skeleton, LoadingSort::Real, sheet.units);
        enter_redundants(sheet, system, &mut loading, redundants)?;
        if are_known {
            repeat_reactions(sheet, system, &mut loading, load_forces)?;
        } else {
            solve_and_check(sheet, system, &mut loading)?;
        }
        Ok(loading)
    };

    // The figure comes before the equations, but its cuts depend on which forces are zero.
    let trial = sheet.aside(balance)?;
    let members = 0..skeleton.lines.len();
    let origins: Vec<MemberEnd> = members
        .map(|member| MemberWalk::easiest(skeleton, &trial, member).near)
        .collect();

    sheet.step("frame.step-reactions");
    let figure = sheet.next_figure();
    sheet.say(if are_known {
        phrase("frame.same-reactions").with("figure", figure)
    } else {
        method(system, figure)
    });
    let symbols = restraint_symbols(sheet, system, &trial);
    let marks = CutMarks {
        origins: origins.clone(),
        coordinate: sheet.own("z").into(),
    };
    sheet.figure(schemes::free_body(skeleton, &symbols, marks));
    let loading = balance(sheet)?;

    let undetermined = undetermined_members(sheet, system, &loading);
    let reactions = report(sheet, system, &loading, !undetermined.is_empty());
    Ok(BalancedFrame {
        loading,
        undetermined,
        reactions,
        origins,
        figure,
    })
}

/// Whether the load state has found the reactions, and no redundant changes them.
fn keeps_load_reactions(system: &FrameSystem) -> bool {
    let FrameSystem {
        skeleton, primary, ..
    } = system;
    let is_reaction = |at: usize| skeleton.restraints[at].is_reaction();
    let reactions = primary.kept.iter().filter(|at| is_reaction(**at));
    reactions.count() == NodeFreedom::ALL.len()
        && !primary.released().any(is_reaction)
        && primary.wall(skeleton).is_none()
}

/// The forces that statics finds at a cut do depend on the redundants, so they are found anew.
fn repeat_reactions(
    sheet: &mut Sheet,
    system: &FrameSystem,
    loading: &mut Loading,
    load_forces: &[Expr],
) -> Outcome<()> {
    let skeleton = system.skeleton;
    let kept = system.primary.kept.iter();
    let (reactions, inner): (Vec<usize>, Vec<usize>) =
        kept.partition(|at| skeleton.restraints[**at].is_reaction());

    for at in reactions {
        let restraint = &skeleton.restraints[at];
        let symbol = loading.symbol_of(skeleton, restraint);
        let unit = loading.unit_along(restraint.freedom);
        loading.forces[at] = sheet.beside().define(symbol, &load_forces[at], unit)?;
    }
    explain_minus(sheet, loading);

    if !inner.is_empty() {
        sheet.say("frame.hinge-equations");
        system.statics.solve(sheet, loading, &system.primary.kept)?;
    }
    Ok(())
}

fn solve_and_check(sheet: &mut Sheet, system: &FrameSystem, loading: &mut Loading) -> Outcome<()> {
    let used = system.statics.solve(sheet, loading, &system.primary.kept)?;
    explain_minus(sheet, loading);
    system.statics.verify(sheet, loading, &used)
}

fn explain_minus(sheet: &mut Sheet, loading: &Loading) {
    if loading.forces.iter().any(|force| force.value() < 0.0) {
        sheet.conclude("beam.negative-reaction");
    }
}

fn method(system: &FrameSystem, figure: usize) -> Phrase {
    let mut text = vec![phrase("frame.free-body").with("figure", figure)];
    if system.primary.released().next().is_none() && !system.skeleton.cuts.is_empty() {
        text.push(phrase("frame.cut-loops"));
    }
    if system.statics.has_hinges() {
        text.push(phrase("frame.hinge-equations"));
    }
    sentences(text)
}

fn restraint_symbols(sheet: &Sheet, system: &FrameSystem, loading: &Loading) -> Vec<Symbol> {
    let skeleton = system.skeleton;
    let released: Vec<usize> = system.primary.released().collect();
    let symbol_of = |at: usize| {
        let restraint = &skeleton.restraints[at];
        sheet.own(match released.iter().position(|own| *own == at) {
            Some(number) if !restraint.is_reaction() => redundant_symbol(number),
            _ => loading.symbol_of(skeleton, restraint),
        })
    };
    (0..skeleton.restraints.len()).map(symbol_of).collect()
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
