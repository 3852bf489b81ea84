//! Torsion of a stepped round bar.

mod bar;
mod demands;
mod diameter;
mod end_rotation;
mod figures;
mod free_body;
mod input;
mod limits;
mod outline;
mod polar;
mod reactions;
mod step_sizes;
mod torques;
mod twist;

use self::bar::SteppedBar;
use self::demands::{SegmentWording, TwistedSegment};
use self::input::{FixedEnds, TorsionTask};
use self::limits::{TorsionLimits, whole_rotation_symbol};
use self::polar::{PolarProperties, PolarProperty};
use self::reactions::OuterTorque;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::condition::Limit;
use crate::mechanics::section::Shape;
use crate::notation::{Function, Phrase, phrase};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, Statement, statements};

pub fn kind() -> Kind {
    Kind::new("torsion", solve)
}

/// The values of a diagram, with those that the conclusion gives for it.
struct Distribution {
    values: Vec<Expr>,
    summary: Vec<Expr>,
}

fn solve(task: &TorsionTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let mut bar = SteppedBar::enter(sheet, task, conventions);
    let limits = TorsionLimits::enter(sheet, task, conventions);
    sheet.pose("torsion.title", statement(&bar, &limits));
    sheet.figure(figures::scheme(&bar));

    let mut polar = PolarProperties::new();
    let outer = reactions::balance(sheet, &bar, &mut polar)?;
    let torques = torques::find(sheet, &bar, &outer)?;

    let mut findings = Vec::new();
    if bar.fixed == FixedEnds::Both {
        findings.extend(reactions::of_walls(&bar, &outer));
    }
    if let Some(unknown) = bar.unknown() {
        let size = diameter::choose(
            sheet,
            &bar,
            unknown,
            &torques,
            &limits,
            &mut polar,
            conventions,
        )?;
        bar = bar.with_diameter(&size);
        findings.push(size);
    } else if bar.is_sized_by_steps() {
        findings.extend(step_sizes::choose(
            sheet,
            &mut bar,
            &torques,
            &limits,
            conventions,
        )?);
    }

    let segments = demands::twisted(&bar, &torques);
    let stresses = stresses(
        sheet,
        &bar,
        &segments,
        &polar.modulus,
        limits.strength.as_ref(),
    )?;
    findings.extend(stresses.summary);
    let mut diagrams = figures::stress_diagrams(sheet, &bar, &torques, &stresses.values);

    let mut reason = "torsion.two-diagrams-why";
    if bar.has_modulus() {
        let rotations = rotations(sheet, &bar, &outer, &segments, &mut polar, &limits)?;
        findings.extend(rotations.summary);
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

fn statement(bar: &SteppedBar, limits: &TorsionLimits) -> Statement {
    let fixing = match bar.fixed {
        FixedEnds::Left => "torsion.fixed-left",
        FixedEnds::Right => "torsion.fixed-right",
        FixedEnds::Both => "torsion.fixed-both",
        FixedEnds::Neither => "torsion.unfixed",
    };
    let mut statement = Statement::new(
        &["torsion.loaded-bar", fixing],
        &[],
        &[
            "torsion.question-torque",
            "torsion.question-stress",
            "torsion.question-hollow",
        ],
    );
    if let Some(speed) = &bar.speed {
        let powers = phrase("torsion.powers").with("speed", speed.letters());
        statement.text.push(powers);
    }
    let mut shapes = bar.steps.iter().map(|step| &step.section.shape);
    if shapes.any(|shape| matches!(shape, Shape::Ring(_))) {
        statement.text.push(phrase("torsion.hollow"));
    }

    statement.sign_rule = Some(phrase("torsion.signs"));
    statement.to_find = aims(bar, limits);
    statement
}

/// What to find, in the order of the solution.
fn aims(bar: &SteppedBar, limits: &TorsionLimits) -> Vec<Phrase> {
    let mut aims = match bar.fixed {
        FixedEnds::Neither => Vec::new(),
        FixedEnds::Both => vec![phrase("torsion.find-reactions")],
        FixedEnds::Left | FixedEnds::Right => vec![phrase("torsion.find-reaction")],
    };
    aims.push(phrase("torsion.find-torques"));

    if bar.is_sized_by_steps() {
        let limits = limits.of_one_step_in_words();
        aims.extend(limits.map(|own| phrase("torsion.find-sizes").with("limits", own)));
    } else if bar.is_design() {
        let limits = limits.in_words();
        aims.extend(limits.map(|own| phrase("torsion.find-size").with("limits", own)));
    }
    aims.push(phrase("torsion.find-greatest-stress"));
    if bar.has_modulus() {
        aims.push(phrase(match bar.fixed {
            FixedEnds::Both => "torsion.find-twist-as-check",
            _ => "torsion.find-twist",
        }));
    }

    if bar.is_mixed() {
        aims.push(phrase("torsion.find-given-steps"));
    } else if let Some(limits) = limits.in_words() {
        aims.push(phrase("torsion.find-verdict").with("limits", limits));
    }
    aims
}

/// The step of the stresses, with the check of strength.
fn stresses(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    segments: &[TwistedSegment],
    modulus: &PolarProperty,
    limit: Option<&Limit>,
) -> Outcome<Distribution> {
    sheet.step("torsion.step-stresses");
    sheet.say("torsion.moduli");
    let moduli = modulus.evaluate(sheet, bar, &bar.segments())?;
    sheet.say("torsion.stresses-why");
    let values = demands::stresses(sheet, segments, &moduli)?;
    for (own, stress) in segments.iter().zip(&values) {
        sheet.result(own.segment.result_key("stress"), stress);
    }

    let worst = demands::greatest_stress(segments, &values);
    sheet.answer("stress.max", &worst.value);
    sheet.conclude(worst.finding(SegmentWording {
        one: "torsion.greatest-stress",
        several: "torsion.greatest-stresses",
    }));
    match limit {
        Some(limit) => worst.check(sheet, bar, limit)?,
        None => sheet.show(worst.value.finding()),
    }
    Ok(Distribution {
        values,
        summary: vec![worst.value],
    })
}

/// The step of the angles, with the checks of stiffness.
fn rotations(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    outer: &[OuterTorque],
    segments: &[TwistedSegment],
    polar: &mut PolarProperties,
    limits: &TorsionLimits,
) -> Outcome<Distribution> {
    sheet.step("torsion.step-twist");
    let rigidities = demands::rigidities(bar, segments, &polar.inertias(sheet, bar)?);
    sheet.say("torsion.twist-why");
    let values = twist::rotations(sheet, bar, segments, &rigidities)?;
    let total = twist::total(sheet, bar, &values)?;
    twist::verify_energy(sheet, bar, outer, segments, &rigidities, &values)?;

    if let Some(limit) = &limits.rotation {
        check_rotation(sheet, bar, &total, limit)?;
    }

    // Between two walls the whole twist is a check, not a finding.
    let mut summary = Vec::from_iter((bar.fixed != FixedEnds::Both).then_some(total));
    if let Some(limit) = &limits.stiffness {
        sheet.say("torsion.twist-rates");
        let worst = demands::greatest_twist_rate(sheet, segments, &rigidities)?;
        sheet.conclude(worst.finding(SegmentWording {
            one: "torsion.greatest-rate",
            several: "torsion.greatest-rates",
        }));
        worst.check(sheet, bar, limit)?;
        summary.push(worst.value);
    }
    Ok(Distribution { values, summary })
}

fn check_rotation(sheet: &mut Sheet, bar: &SteppedBar, total: &Expr, limit: &Limit) -> Outcome<()> {
    sheet.say("torsion.check-whole-rotation");
    let magnitude = total.call(Function::Abs);
    let magnitude = sheet.substitute(whole_rotation_symbol(), magnitude, Measure::Radians)?;
    if !limit.check(sheet, magnitude)? && bar.is_sized_by_steps() {
        sheet.conclude("torsion.steps-turn-too-far");
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_torque_or_angle_fails_the_self_check() {
        let left = include_str!("../../../fixtures/torsion.yaml");
        assert_self_check_guards(left, &["M_@torque II", "Δφ_III", "φ_E", "φ_B"]);

        let both = include_str!("../../../fixtures/torsion-both-ends.yaml");
        assert_self_check_guards(both, &["M_A", "M_B", "M_@torque II", "Δφ_I", "φ_D"]);

        let torques = ["M_@torque II", "M_@torque III", "M_@torque IV"];
        for fixed in ["fixed: right", "fixed: none"] {
            let task = left.replace("fixed: left", fixed);
            assert_self_check_guards(&task, &["Δφ_II", "φ_D"]);
            assert_self_check_guards(&task.replace("G: 4e4 MPa", ""), &torques);
        }
    }
}
