//! One part under a stress cycle: its safety against fatigue and against yield.

mod figures;
mod input;
mod legend;
mod material;
mod problem;
mod range;
mod safety;
mod stress;

use self::input::FatigueTask;
use self::legend::legend;
use self::problem::FatigueProblem;
use self::safety::part_safety;
use self::stress::StressMargins;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::condition::{ENDURANCE, Limit, STRENGTH};
use crate::mechanics::cycles::{FatigueMargin, SafetyFactor};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::Sheet;

pub fn kind() -> Kind {
    Kind::new("fatigue", solve)
}

fn solve(task: &FatigueTask, _: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = FatigueProblem::enter(sheet, task)?;
    let statement = problem.statement(legend(sheet, &problem.stresses));
    sheet.pose("fatigue.title", statement);
    sheet.figure(figures::given_cycles(&problem.stresses));

    let mut margins = Vec::new();
    for stress in &problem.stresses {
        margins.push(stress.margins(sheet, margins.first())?);
    }
    let safety = part_safety(sheet, &margins)?;
    compare_with_required(sheet, &problem, &safety)?;
    limit_diagrams(sheet, &problem, &margins)?;

    let mut findings = vec![safety.finding()];
    findings.extend(problem.reservation());
    if !problem.has_yield() {
        findings.push(phrase("fatigue.no-yield"));
    }
    sheet.conclusion(findings);
    Ok(())
}

fn compare_with_required(
    sheet: &mut Sheet,
    problem: &FatigueProblem,
    safety: &SafetyFactor,
) -> Outcome<()> {
    let Some(required) = problem.required else {
        return Ok(());
    };
    let required = required.enter(sheet, "[S]");

    // Without a yield stress, the factor speaks of fatigue alone.
    let criterion = if problem.has_yield() {
        STRENGTH
    } else {
        ENDURANCE
    };

    if safety.bounded().is_some() {
        sheet.say("fatigue.compare");
    }
    Limit::at_least(criterion, sheet.own("S"), &required).check(sheet, safety)?;
    Ok(())
}

fn limit_diagrams(
    sheet: &mut Sheet,
    problem: &FatigueProblem,
    margins: &[StressMargins],
) -> Outcome<()> {
    sheet.step("fatigue.step-diagram");
    sheet.say("fatigue.lines-why");
    for stress in margins {
        write_limit_line(sheet, &stress.fatigue)?;
    }

    if problem.has_yield() {
        sheet.say("fatigue.yield-line-why");
    }
    sheet.say(phrase("fatigue.diagram-why").with("figure", sheet.next_figures(margins.len())));
    for stress in margins {
        sheet.figure(figures::limit_amplitudes(stress));
    }
    Ok(())
}

/// The part's limit amplitude against the mean stress; it is a constant where ψ is zero.
fn write_limit_line(sheet: &mut Sheet, margin: &FatigueMargin) -> Outcome<()> {
    let kind = margin.cycle.kind;
    let symbol = sheet.own(kind.stress("a").word("limit"));
    if margin.resistance.psi.value() == 0.0 {
        let limit = margin.resistance.limit_amplitude(&0.0.into());
        return sheet.define(symbol, limit, Measure::Stress).map(drop);
    }

    let mean = sheet.unknown(kind.stress("m"), Measure::Stress);
    let line = margin.resistance.limit_amplitude(&mean);
    sheet.function(symbol, &line, Measure::Stress, Some(&mean));
    Ok(())
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_cycle_or_factor_of_two_stresses_fails_the_self_check() {
        let task = include_str!("../../../fixtures/fatigue.yaml");
        assert_self_check_guards(task, &["σ_m", "σ_a", "r_σ", "τ_m", "τ_a"]);
        assert_self_check_guards(task, &["S_σ", "S_τ", "S_@fatigue", "S"]);
        assert_self_check_guards(task, &["S_@yielding σ", "S_@yielding τ", "S_@yielding"]);
    }

    #[test]
    fn a_wrong_extreme_fails_the_self_check() {
        let task = "kind: fatigue\n\
            normal: {mean: 40 MPa, amplitude: 60 MPa, endurance: 350 MPa, psi: 0.1, yield: 500 MPa}";
        assert_self_check_guards(task, &["σ_max", "σ_min", "r_σ"]);
    }

    #[test]
    fn a_wrong_factor_of_one_stress_fails_the_self_check() {
        let task = "kind: fatigue\n\
            normal: {max: 0, min: -200 MPa, endurance: 300 MPa, yield: 360 MPa}";
        assert_self_check_guards(task, &["σ_m", "σ_a", "S_@fatigue", "S_@yielding", "S"]);
    }
}
