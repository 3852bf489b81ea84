//! A column in compression: its critical force, its check by φ, and its design.

mod critical;
mod factor;
mod figures;
mod former;
mod input;
mod net;
mod problem;
mod rounds;
mod self_check;
mod sizing;
mod statement;
mod trial;
mod tried;

use self::critical::{CriticalLoad, Margin};
use self::input::ColumnTask;
use self::problem::ColumnProblem;
use self::self_check::SolvedColumn;
use self::sizing::{ChosenSection, choose_section};
use self::statement::statement;
use self::tried::TriedSection;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::buckling::{BothAxes, CompressedBar, Slenderness};
use crate::mechanics::condition::{Demand, STABILITY};
use crate::mechanics::section::{Property, Section, ShownAxes};
use crate::notation::{Phrase, phrase};
use crate::task::Conventions;
use crate::trace::{Sheet, Value, statements};

pub fn kind() -> Kind {
    Kind::new("column", solve)
}

fn solve(task: &ColumnTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = ColumnProblem::enter(sheet, task, conventions)?;
    sheet.pose("column.title", statement(sheet, &problem, conventions)?);
    sheet.figure(figures::scheme(&problem));

    let was_solvable = former::was_solvable(sheet, &problem, conventions);
    if !was_solvable {
        sheet.mark_formerly_unsolvable();
    }
    work_out(sheet, &problem, conventions).map_err(|found| {
        if was_solvable && problem.is_design() && found.calls_for_another_draw() {
            found.keeping_draw()
        } else {
            found
        }
    })
}

fn work_out(sheet: &mut Sheet, problem: &ColumnProblem, conventions: &Conventions) -> Outcome<()> {
    let ChosenSection {
        section,
        finding,
        tried,
    } = choose_section(sheet, problem, conventions)?;
    section.write_figures(sheet, ShownAxes::Both)?;
    let slenderness = slenderness(sheet, &problem.bar, &section, tried.as_ref())?;

    let mut capacity = None;
    let mut net_stress = None;
    if let Some(method) = &problem.by_factor {
        let force = problem.force.as_ref();
        capacity = Some(method.capacity(sheet, &slenderness, force, tried.as_ref())?);
        if let Some((net_area, force)) = problem.net_area.as_ref().zip(force) {
            net_stress = Some(net_area.check(sheet, method, force, &slenderness.area)?);
        }
    }

    let mut critical = None;
    let mut margin = Margin::default();
    if let Some(curve) = &problem.curve {
        critical = CriticalLoad::find(sheet, problem, curve, &slenderness)?;
        if let Some(critical) = &critical {
            margin = critical.margin(sheet, problem)?;
            critical.plot(sheet, curve, &slenderness)?;
        }
    }

    let solved = SolvedColumn {
        section,
        slenderness,
        capacity,
        net_stress,
        critical,
    };
    solved.verify(sheet, problem)?;
    conclude(sheet, problem, finding, &solved, &margin)
}

/// The step of the slenderness about both axes. Returns the greater.
fn slenderness(
    sheet: &mut Sheet,
    bar: &CompressedBar,
    section: &Section,
    tried: Option<&TriedSection>,
) -> Outcome<Slenderness> {
    let work_out = |sheet: &mut Sheet| {
        sheet.say(if section.is_skew() {
            "column.skew-why"
        } else {
            "column.slenderness-why"
        });
        let area = section.property(sheet, Property::Area)?;
        bar.about_both_axes(sheet, section, &area)
    };

    sheet.step("column.step-slenderness");
    let both = match tried {
        Some(tried) => {
            sheet.say("column.slenderness-known");
            let mut known = tried.slenderness.clone();
            known.area = sheet.take("A", known.area);
            known.value = tried.cite(sheet.beside(), "λ", &known.value);
            BothAxes {
                greater: known,
                ..sheet.aside(work_out)?
            }
        }
        None => work_out(sheet)?,
    };

    sheet.result("slenderness.x", &both.x);
    sheet.result("slenderness.y", &both.y);
    sheet.answer("slenderness.max", &both.greater.value);
    Ok(both.greater)
}

fn conclude(
    sheet: &mut Sheet,
    problem: &ColumnProblem,
    of_design: Option<Phrase>,
    solved: &SolvedColumn,
    margin: &Margin,
) -> Outcome<()> {
    let mut findings = vec![&solved.slenderness.value];
    findings.extend(solved.capacity.as_ref().map(|capacity| &capacity.force));
    findings.extend(&solved.net_stress);
    findings.extend(solved.critical.as_ref().map(|critical| &critical.force));
    findings.extend(&margin.findings);

    let mut sentences = Vec::from_iter(of_design);
    sentences.push(phrase("doc.results").with("findings", statements(findings)));

    if margin.buckles {
        match &problem.by_factor {
            Some(method) => _ = method.limit(sheet).check(sheet, Demand::Inadmissible)?,
            // The task asks for no check, so a condition or a box on its handout would be a hint.
            None => {
                sentences.push(phrase(STABILITY.not_met));
                sheet.result_value("verdict", Value::Text("fails".into()));
            }
        }
    }
    sheet.conclusion(sentences);
    Ok(())
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    const CRITICAL: &str = include_str!("../../../fixtures/column-critical.yaml");

    #[test]
    fn a_wrong_critical_force_fails_the_self_check_in_every_regime() {
        for length in ["3 m", "1.6 m", "0.4 m"] {
            let task = CRITICAL.replace("1.6 m", length);
            assert_self_check_guards(&task, &["A", "λ", "σ_@critical", "F_@critical"]);
        }
    }

    #[test]
    fn a_wrong_capacity_fails_the_self_check() {
        let designed = include_str!("../../../fixtures/column-i-beam.yaml");
        let sized = designed.replace("shape: i-beam", "shape: i-beam, number: 30");
        let without_modulus = sized.replace("steel-st3", "{phi: steel-st3}");
        for task in [&sized, &without_modulus] {
            assert_self_check_guards(task, &["λ", "φ", "F_@capacity", "σ"]);
        }
        // The accepted profile's values are those of the second round.
        assert_self_check_guards(designed, &["λ", "φ_2′", "F_@capacity", "σ"]);
    }
}
