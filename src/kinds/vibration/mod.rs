//! The steady vibration of a motor on a weightless spring or beam.

mod figures;
mod input;
mod motion;
mod problem;

use self::input::VibrationTask;
use self::motion::{ForcedMotion, Frequencies};
use self::problem::MountedMotor;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::weighted::Response;
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("vibration", solve)
}

fn solve(task: &VibrationTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let motor = MountedMotor::enter(sheet, task, conventions);
    sheet.pose("vibration.title", motor.statement());
    sheet.figure(figures::scheme(sheet, &motor));

    sheet.step("impact.step-static");
    sheet.say("vibration.static-why");
    let weight = motor.body.weight(sheet)?;
    let (loaded, at_rest) = motor.mount.load(sheet, &weight, conventions)?;

    let frequencies = Frequencies::find(sheet, &motor, &at_rest)?;
    let motion = ForcedMotion::find(sheet, &motor, &at_rest, &frequencies)?;
    sheet.say(phrase("vibration.plot-why").with("figure", sheet.next_figure()));
    sheet.figure(figures::resonance_curve(&motor, &frequencies, &motion));

    sheet.step("vibration.step-greatest");
    let factor = dynamic_factor(sheet, &at_rest, &motion)?;
    let peak = greatest_values(sheet, &factor, &at_rest, &motion)?;
    if let (Some(limit), Some(stress)) = (&motor.limit, &peak.stress) {
        sheet.say("vibration.compare");
        limit.check(sheet, stress)?;
    }

    sheet.step("column.step-check");
    motion.verify(sheet, &motor, &at_rest, &frequencies)?;
    loaded.verify_energy(sheet, &factor, &peak)?;

    let findings = [
        &frequencies.natural,
        &motion.amplification,
        &motion.amplitude,
        &factor,
    ];
    let findings = statements(findings.into_iter().chain(&peak.stress));
    sheet.conclusion(vec![phrase("doc.results").with("findings", findings)]);
    Ok(())
}

fn dynamic_factor(sheet: &mut Sheet, at_rest: &Response, motion: &ForcedMotion) -> Outcome<Expr> {
    sheet.say("vibration.factor-why");
    let formula = 1.0 + &motion.amplification * &motion.force / &at_rest.force;
    let factor = sheet.define("k_@dynamic", formula, Measure::Pure)?;
    sheet.answer("factor", &factor);
    Ok(factor)
}

/// Writes what the motor does to its mount in its lowest position.
fn greatest_values(
    sheet: &mut Sheet,
    factor: &Expr,
    at_rest: &Response,
    motion: &ForcedMotion,
) -> Outcome<Response> {
    sheet.say("vibration.greatest-why");
    let peak = at_rest.peak(sheet, factor, &at_rest.deflection + &motion.amplitude)?;
    sheet.result("dynamic.deflection", &peak.deflection);
    sheet.result("dynamic.force", &peak.force);
    if let Some(stress) = &peak.stress {
        sheet.answer("dynamic.stress", stress);
    }
    Ok(peak)
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::{assert_self_check_guards, labels};
    use crate::notation::sym;

    #[test]
    fn the_eccentricity_is_drawn() {
        let labels = labels(include_str!("../../../fixtures/vibration-spring.yaml"), 1);
        assert!(labels.contains(&sym("e").into()));
    }

    #[test]
    fn a_wrong_answer_fails_the_self_check() {
        let answers = ["Δ_@static", "ω_0", "r", "β", "Δ_@amplitude", "k_@dynamic"];
        let beam = include_str!("../../../fixtures/vibration.yaml");
        let spring = include_str!("../../../fixtures/vibration-spring.yaml");
        assert_self_check_guards(beam, &answers);
        assert_self_check_guards(spring, &answers);
    }
}
