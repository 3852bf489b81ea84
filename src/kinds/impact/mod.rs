//! A blow on a spring, a bar or a beam, by the balance of energy.

mod beam_mass;
mod blow;
mod height;
mod input;
mod mass;
mod plots;
mod schemes;
mod statement;
mod swing;

use self::blow::{Blow, Striker};
use self::input::ImpactTask;
use self::mass::{StruckMass, without_struck_mass};
use self::statement::statement;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::condition::{Limit, STRENGTH};
use crate::mechanics::weighted::{ElasticBody, Response};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("impact", solve).in_newtons()
}

fn solve(task: &ImpactTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let striker = Striker::enter(sheet, task);
    let mut blow = Blow::enter(sheet, task, &striker);
    let is_sought = blow.is_sought();
    let abscissa = blow.approach.given().letters();
    let target = task.target.enter(sheet, conventions);
    let struck = StruckMass::enter(sheet, task);
    let limit = enter_limit(sheet, task, &target, conventions);
    let statement = statement(&blow, &target, struck.as_ref(), limit.as_ref());
    sheet.pose("impact.title", statement);
    let own_mass = struck.as_ref().map(|struck| &struck.mass);
    sheet.figure(schemes::given_scheme(
        striker.given(),
        &blow,
        &target,
        own_mass,
    ));

    sheet.step("impact.step-static");
    sheet.say("impact.static-why");
    let weight = striker.weight(sheet)?;
    let (loaded, at_rest) = target.load(sheet, &weight, conventions)?;

    let collision = match &struck {
        Some(struck) => struck.collide(sheet, &striker, &loaded)?,
        None => without_struck_mass(sheet, &loaded, task.mass_factor.as_ref())?,
    };
    let share = &collision.share;
    sheet.step("impact.step-factor");
    sheet.say(phrase("impact.displacements").with("figure", sheet.next_figure()));
    sheet.figure(schemes::displacements(sheet, &blow, &target, &loaded));
    blow.derive_equation(sheet, &weight, share, &at_rest.deflection);
    let factor = match (&limit, &task.allowable_stress) {
        (Some(limit), Some(given)) if is_sought => {
            height::find_allowable(sheet, &mut blow, share, &at_rest, limit, given.span())?
        }
        _ => blow.find_factor(sheet, share, &at_rest.deflection)?,
    };
    let peak = at_the_blow(sheet, &factor, &at_rest)?;
    if let (Some(limit), Some(stress)) = (&limit, &peak.stress) {
        limit.check(sheet, stress)?;
    }

    if let ElasticBody::Spring { stiffness } = &target {
        let frequency = swing::frequency(sheet, stiffness, &striker, &collision)?;
        swing::write_law(sheet, &blow, &striker, share, &frequency, &at_rest)?;
        sheet.figure(plots::motion(sheet, &blow, &frequency, &at_rest, &peak));
    } else {
        let reason = phrase("impact.plot-why").with("approach", abscissa.clone());
        sheet.say(reason.with("figure", sheet.next_figure()));
        sheet.figure(plots::factor(abscissa, &blow, share, &at_rest, &factor));
    }

    sheet.step("column.step-check");
    sheet.say("impact.check");
    let residue = blow.work(&weight, share, &peak.deflection) - peak.work();
    sheet.verify(sheet.own("ΔU"), &residue, Measure::Moment)?;
    loaded.verify_energy(sheet, &factor, &peak)?;

    let mut findings = Vec::from_iter(is_sought.then(|| blow.approach.given()));
    findings.extend([&factor, &peak.deflection, &peak.force]);
    let findings = statements(findings.into_iter().chain(&peak.stress));
    sheet.conclusion(vec![phrase("doc.results").with("findings", findings)]);
    Ok(())
}

/// A spring has no stress to hold to a limit.
fn enter_limit(
    sheet: &mut Sheet,
    task: &ImpactTask,
    target: &ElasticBody,
    conventions: &Conventions,
) -> Option<Limit> {
    target.section()?;
    let allowable = task.allowable_stress.enter(sheet, "[σ]")?;
    let demand = sheet.own("σ_@dynamic");
    Some(match task.approach {
        Some(_) => Limit::strength(demand, &allowable, conventions),
        // The height brings the stress to the limit itself, and spends no tolerance.
        None => Limit::at_most(STRENGTH, demand, &allowable),
    })
}

/// The step of the greatest values.
fn at_the_blow(sheet: &mut Sheet, factor: &Expr, at_rest: &Response) -> Outcome<Response> {
    sheet.step("impact.step-dynamic");
    sheet.say("impact.dynamic-why");
    let peak = at_rest.peak(sheet, factor, factor * &at_rest.deflection)?;
    sheet.answer("dynamic.deflection", &peak.deflection);
    sheet.answer("dynamic.force", &peak.force);
    if let Some(stress) = &peak.stress {
        sheet.answer("dynamic.stress", stress);
    }
    Ok(peak)
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    const ANSWERS: [&str; 4] = ["Δ_@static", "k_@dynamic", "Δ_@dynamic", "F_@dynamic"];

    #[test]
    fn a_wrong_answer_fails_the_self_check() {
        let beam = include_str!("../../../fixtures/impact.yaml");
        let spring = include_str!("../../../fixtures/impact-spring.yaml");
        let bar = include_str!("../../../tests/published/impact-bar.yaml");
        for vertical in [beam, spring, bar] {
            assert_self_check_guards(vertical, &ANSWERS);
            assert_self_check_guards(&format!("{vertical}direction: horizontal"), &ANSWERS);
        }
        assert_self_check_guards(bar, &["σ_@static", "σ_@dynamic"]);
    }

    #[test]
    fn a_wrong_allowable_height_fails_the_self_check() {
        let task = include_str!("../../../fixtures/impact-height.yaml");
        assert_self_check_guards(task, &["[H]", "Δ_@static", "F_@dynamic"]);
    }

    #[test]
    fn a_wrong_reduced_mass_fails_the_self_check() {
        let beam = include_str!("../../../fixtures/impact.yaml");
        let hinged = beam.replace(
            "{type: pin, at: 0}, {type: roller, at: 1.2 m}]",
            "{type: fixed, at: 0}, {type: roller, at: 1.2 m}]\n  hinges: [0.4 m]",
        );
        let bar = include_str!("../../../fixtures/impact-hanging.yaml");
        for task in [beam, &hinged, bar] {
            assert_self_check_guards(task, &["β", "η"]);
        }
        assert_self_check_guards(include_str!("../../../fixtures/impact-spring.yaml"), &["η"]);
    }
}
