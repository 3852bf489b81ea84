//! Joints that work in shear and bearing: rivets, bolts, fillet welds and keys.

mod drafting;
mod fastener_views;
mod fasteners;
mod input;
mod model;
mod patches;
mod shaft_key;
mod sought;
mod statement;
mod weld;

use self::fastener_views::Fastener;
use self::input::{JointInput, JointTask};
use self::model::Joint;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::{Math, phrase};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("joint", solve)
}

fn solve(task: &JointTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let joint = match &task.joint {
        JointInput::Rivets(own) => fasteners::pose(sheet, own, Fastener::Rivet, conventions)?,
        JointInput::Bolts(own) => fasteners::pose(sheet, own, Fastener::Bolt, conventions)?,
        JointInput::Weld(own) => weld::pose(sheet, own, conventions)?,
        JointInput::Key(own) => shaft_key::pose(sheet, own, conventions)?,
    };
    check_clearances(sheet, &joint, Expr::clone)?;
    write_formulas(sheet, &joint);

    let mut found = None;
    if let Some(sought) = &joint.sought {
        found = Some(sought::find(sheet, &joint, sought, conventions)?);
    }
    let known = |formula: &Expr| match joint.sought.as_ref().zip(found.as_ref()) {
        Some((sought, value)) => formula.with(&sought.letter, value),
        None => formula.clone(),
    };
    check_clearances(sheet, &joint, known)?;

    let stresses = write_stresses(sheet, &joint, known)?;
    check_equilibrium(sheet, &joint, &stresses, known)?;

    let findings = statements(found.iter().chain(&stresses));
    sheet.conclusion(vec![phrase("doc.results").with("findings", findings)]);
    Ok(())
}

/// `known` puts the value that was sought into a formula.
fn check_clearances(sheet: &Sheet, joint: &Joint, known: impl Fn(&Expr) -> Expr) -> Outcome<()> {
    let mut clearances = joint.clearances.iter();
    clearances.try_for_each(|clearance| clearance.check(&known, sheet))
}

fn write_formulas(sheet: &mut Sheet, joint: &Joint) {
    sheet.step("joint.step-formulas");
    sheet.say(match joint.lever {
        Some(_) => "joint.key-assumptions",
        None => "joint.assumptions",
    });

    for mode in &joint.modes {
        let stress = Math::from(sheet.own(mode.failure.stress));
        let mut law = stress.equals(mode.stress(&joint.load).letters());
        if let Some(limit) = &mode.limit {
            law = law.joined('≤', limit.bound.letters());
        }
        sheet.say(mode.reason);
        sheet.show(law);
    }
}

fn write_stresses(
    sheet: &mut Sheet,
    joint: &Joint,
    known: impl Fn(&Expr) -> Expr,
) -> Outcome<Vec<Expr>> {
    sheet.step("joint.step-stresses");
    let mut stresses = Vec::new();
    for mode in &joint.modes {
        sheet.say(mode.failure.lead);
        let formula = known(&mode.stress(&joint.load));
        let stress = sheet.define(mode.failure.stress, formula, Measure::Stress)?;
        sheet.answer(mode.failure.result, &stress);
        if let Some(limit) = &mode.limit {
            limit.check(sheet, &stress)?;
        }
        stresses.push(stress);
    }
    Ok(stresses)
}

/// Each stress, summed over its surfaces, must balance the load.
fn check_equilibrium(
    sheet: &mut Sheet,
    joint: &Joint,
    stresses: &[Expr],
    known: impl Fn(&Expr) -> Expr,
) -> Outcome<()> {
    sheet.step("joint.step-check");
    sheet.say(phrase("joint.areas").with("figure", sheet.next_figure()));
    let unit = sheet.units.of(Measure::Size).pow(2);
    let mut areas = Vec::new();
    let mut patches = Vec::new();
    for mode in &joint.modes {
        areas.push(sheet.define(mode.failure.marked("A"), known(&mode.area), unit)?);
        patches.push((mode.failure.mark, mode.patch.resolved(&known)));
    }
    sheet.figure(patches::figure(patches));

    sheet.say("joint.balance");
    let load = known(&joint.load);
    for (stress, area) in stresses.iter().zip(&areas) {
        let (head, carried) = match &joint.lever {
            Some(lever) => (total("M", ""), stress * area * known(lever)),
            None => (total("X", ""), stress * area),
        };
        sheet.verify(head, &(carried - &load), load.unit())?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_stress_fails_the_self_check() {
        let task = include_str!("../../../fixtures/joint.yaml");
        assert_self_check_guards(task, &["τ_@shearing", "σ_@crushing", "σ_@tearing"]);
    }
}
