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
    let loaded = motor.mount.load(sheet, &weight, conventions)?;
    let at_rest = loaded.at_rest(sheet, &weight)?;
    sheet.answer("static.deflection", &at_rest.deflection);
    if let Some(stress) = &at_rest.stress {
        sheet.answer("static.stress", stress);
    }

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
    let deflection = &at_rest.deflection + &motion.amplitude;
    let mut peak = Response {
        deflection: sheet.define("Δ_@dynamic", deflection, Measure::Size)?,
        force: sheet.define("F_@dynamic", factor * &at_rest.force, Measure::Force)?,
        stress: None,
    };
    sheet.result("dynamic.deflection", &peak.deflection);
    sheet.result("dynamic.force", &peak.force);

    if let Some(at_rest) = &at_rest.stress {
        let stress = sheet.define("σ_@dynamic", factor * at_rest, Measure::Stress)?;
        sheet.answer("dynamic.stress", &stress);
        peak.stress = Some(stress);
    }
    Ok(peak)
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_answer_fails_the_self_check() {
        let answers = ["Δ_@static", "ω_0", "r", "β", "A", "k_@dynamic"];
        let beam = include_str!("../../../fixtures/vibration.yaml");
        let spring = include_str!("../../../fixtures/vibration-spring.yaml");
        assert_self_check_guards(beam, &answers);
        assert_self_check_guards(spring, &answers);
    }
}
