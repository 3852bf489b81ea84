//! Torsion of a stepped round bar.

mod bar;
mod demands;
mod diameter;
mod figures;
mod input;
mod reactions;
mod torques;
mod twist;

use self::bar::SteppedBar;
use self::demands::TwistedSegment;
use self::diameter::TorsionLimits;
use self::input::TorsionTask;
use self::reactions::OuterTorque;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::condition::{Limit, STIFFNESS};
use crate::mechanics::section::Shape;
use crate::notation::{Phrase, phrase};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement, statements};

pub fn kind() -> Kind {
    Kind::new("torsion", solve)
}

/// The values of a diagram, with the one that the conclusion gives for it.
struct Distribution {
    values: Vec<Expr>,
    summary: Expr,
}

fn solve(task: &TorsionTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let mut bar = SteppedBar::enter(sheet, task, conventions);
    let limits = enter_limits(sheet, task, conventions);
    sheet.pose("torsion.title", statement(&bar, &limits));
    sheet.figure(figures::scheme(&bar));

    let outer = reactions::balance(sheet, &bar)?;
    let torques = torques::find(sheet, &bar, &outer)?;

    let mut findings = Vec::new();
    if let Some(unknown) = bar.unknown() {
        let size = diameter::choose(sheet, &bar, unknown, &torques, &limits, conventions)?;
        bar = bar.with_diameter(&size);
        findings.push(size);
    }

    let segments = demands::twisted(&bar, &torques);
    let stresses = stresses(sheet, &bar, &segments, limits.strength.as_ref())?;
    findings.push(stresses.summary);
    let mut diagrams = figures::stress_diagrams(sheet, &bar, &torques, &stresses.values);

    let mut reason = "torsion.two-diagrams-why";
    if bar.has_modulus() {
        let rotations = rotations(sheet, &bar, &outer, &segments, limits.stiffness.as_ref())?;
        findings.push(rotations.summary);
        diagrams.push(figures::rotation_diagram(sheet, &bar, &rotations.values));
        reason = "torsion.diagrams-why";
    }

    sheet.step("beam.step-diagrams");
    sheet.say(phrase(reason).with("figure", sheet.next_figure()));
    sheet.figure(figures::diagrams(sheet, &bar, diagrams));
    sheet.conclusion(vec![
        phrase("doc.results").with("findings", statements(&findings)),
    ]);
    Ok(())
}

fn enter_limits(sheet: &mut Sheet, task: &TorsionTask, conventions: &Conventions) -> TorsionLimits {
    let stiffness = task.allowable_twist.as_ref().map(|given| {
        let allowable = given.get().shown_in(demands::twist_rate_unit(sheet));
        let allowable = sheet.enter("[θ]", allowable);
        Limit::at_most(STIFFNESS, sheet.own("θ_max"), &allowable)
    });
    let allowable = task.allowable_shear.enter(sheet, "[τ]");
    let demand = demands::greatest_stress_symbol();
    TorsionLimits {
        strength: allowable.map(|own| Limit::strength(demand, &own, conventions)),
        stiffness,
    }
}

fn statement(bar: &SteppedBar, limits: &TorsionLimits) -> Statement {
    let mut statement = Statement::new(
        &["torsion.statement"],
        &["torsion.find-torques", "torsion.find-stresses"],
        &[
            "torsion.question-torque",
            "torsion.question-stress",
            "torsion.question-hollow",
        ],
    );
    statement.sign_rule = Some(phrase("torsion.signs"));
    let mut shapes = bar.steps.iter().map(|step| &step.section.shape);
    if shapes.any(|shape| matches!(shape, Shape::Ring(_))) {
        statement.text.push(phrase("torsion.hollow"));
    }

    if let Some(limits) = in_words(limits) {
        let aim = match bar.unknown() {
            Some(_) => "torsion.find-size",
            None => "torsion.find-verdict",
        };
        statement.ask(phrase(aim).with("limits", limits));
    }
    if bar.is_mixed() {
        statement.ask("torsion.find-given-steps");
    }
    if bar.has_modulus() {
        statement.ask("torsion.find-rotations");
    }
    statement
}

fn in_words(limits: &TorsionLimits) -> Option<Phrase> {
    let key = match (&limits.strength, &limits.stiffness) {
        (Some(_), Some(_)) => "torsion.by-both",
        (Some(_), None) => "torsion.by-strength",
        (None, Some(_)) => "torsion.by-stiffness",
        (None, None) => return None,
    };
    Some(phrase(key))
}

/// The step of the stresses, with the check of strength.
fn stresses(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    segments: &[TwistedSegment],
    limit: Option<&Limit>,
) -> Outcome<Distribution> {
    sheet.step("torsion.step-stresses");
    sheet.say("torsion.stresses-why");
    let values = demands::stresses(sheet, bar, segments)?;
    for (own, stress) in segments.iter().zip(&values) {
        sheet.result(own.segment.result_key("stress"), stress);
    }

    let worst = demands::greatest_stress(segments, &values);
    sheet.answer("stress.max", &worst.value);
    if let Some(limit) = limit {
        worst.check(sheet, bar, limit)?;
    }
    Ok(Distribution {
        values,
        summary: worst.value,
    })
}

/// The step of the angles, with the check of stiffness.
fn rotations(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    outer: &[OuterTorque],
    segments: &[TwistedSegment],
    limit: Option<&Limit>,
) -> Outcome<Distribution> {
    sheet.step("torsion.step-twist");
    sheet.say("torsion.twist-why");
    let rigidities = demands::rigidities(sheet, bar, segments)?;
    let values = twist::rotations(sheet, bar, segments, &rigidities)?;
    let summary = twist::total(sheet, &values);
    twist::verify_energy(sheet, bar, outer, segments, &rigidities, &values)?;

    if let Some(limit) = limit {
        sheet.say("torsion.stiffness-why");
        demands::greatest_twist_rate(sheet, segments, &rigidities)?.check(sheet, bar, limit)?;
    }
    Ok(Distribution { values, summary })
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_torque_or_angle_fails_the_self_check() {
        let left = include_str!("../../../fixtures/torsion.yaml");
        assert_self_check_guards(left, &["M_@torque II", "Δφ_III", "φ_3", "φ_4"]);

        let both = include_str!("../../../fixtures/torsion-both-ends.yaml");
        assert_self_check_guards(both, &["M_A", "M_B", "M_@torque II", "Δφ_I", "φ_2"]);

        let torques = ["M_@torque II", "M_@torque III", "M_@torque IV"];
        for fixed in ["fixed: right", "fixed: none"] {
            let task = left.replace("fixed: left", fixed);
            assert_self_check_guards(&task, &["Δφ_II", "φ_2"]);
            assert_self_check_guards(&task.replace("G: 4e4 MPa", ""), &torques);
        }
    }
}
