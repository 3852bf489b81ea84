//! A bar of circular axis: its internal forces, and the hyperbolic law of its stresses.

mod arc;
mod figures;
mod forces;
mod input;
mod layered;
mod layers;
mod neutral;
mod radii;
mod scheme;
mod stresses;

use self::arc::{LoadedArc, SectionForces};
use self::forces::{ArcForces, ArcSection};
use self::input::{CurvedBarTask, CurvedLoadingInput};
use self::neutral::NeutralAxis;
use self::radii::{GivenRadius, Radii};
use self::stresses::{CurvedSection, EdgeStresses, PeakStress, peak_symbol};
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::condition::Limit;
use crate::mechanics::section::Section;
use crate::notation::{Phrase, phrase};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Sheet, Statement};

pub fn kind() -> Kind {
    Kind::new("curved-bar", solve)
}

enum CurvedLoading {
    Arc(LoadedArc),
    Section(SectionForces),
}

/// The section whose stresses are worked out, and all in which the stress may be greatest, unless
/// they are alike.
struct DangerousSections {
    forces: SectionForces,
    candidates: Vec<ArcSection>,
}

fn solve(task: &CurvedBarTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let radius = GivenRadius::enter(sheet, &task.radius);
    let section = task.section.enter(sheet, conventions);
    let loading = enter_loading(sheet, &task.loading)?;
    let allowable = task.allowable_stress.enter(sheet, "[σ]");
    let limit = allowable.map(|own| Limit::strength(peak_symbol(), &own, conventions));
    let statement = statement(&section, &loading, limit.as_ref());
    sheet.pose("curved-bar.title", statement);
    sheet.figure(match &loading {
        CurvedLoading::Arc(arc) => scheme::whole(sheet, arc, &radius, &section),
        CurvedLoading::Section(forces) => scheme::element(forces, &radius, &section),
    });

    let radii = Radii::find(sheet, &section, &radius)?;
    let dangerous = match loading {
        CurvedLoading::Arc(arc) => internal_forces(sheet, &arc, &radii)?,
        CurvedLoading::Section(forces) => DangerousSections {
            forces,
            candidates: Vec::new(),
        },
    };
    sheet.result("moment.max_abs", &dangerous.forces.moment.abs());

    let curved = CurvedSection {
        axis: NeutralAxis::find(sheet, &section, &radii)?,
        section: &section,
        radii: &radii,
    };
    let edges = stresses(sheet, &curved, &dangerous.forces)?;
    let peak = curved.peak(sheet, &edges, &dangerous.candidates)?;
    if let Some(limit) = limit {
        if dangerous.candidates.is_empty() {
            sheet.say("curved-bar.strength-why");
        }
        limit.check(sheet, &peak.value)?;
    }

    sheet.conclusion(findings(&edges, &peak));
    Ok(())
}

fn enter_loading(sheet: &mut Sheet, input: &CurvedLoadingInput) -> Outcome<CurvedLoading> {
    Ok(match input {
        CurvedLoadingInput::Arc(arc) => CurvedLoading::Arc(LoadedArc::enter(sheet, arc)?),
        CurvedLoadingInput::Section(forces) => CurvedLoading::Section(SectionForces {
            normal: forces.normal.enter(sheet, "N"),
            moment: forces.moment.enter(sheet, "M_@bend"),
        }),
    })
}

fn statement(section: &Section, loading: &CurvedLoading, limit: Option<&Limit>) -> Statement {
    let mut statement = Statement::new(
        &[],
        &[],
        &[
            "curved-bar.question-neutral",
            "curved-bar.question-inner",
            "curved-bar.question-small",
        ],
    );
    match loading {
        CurvedLoading::Arc(arc) => {
            let opening = phrase("curved-bar.statement-arc").with("section", section.name());
            statement.text.push(opening);
            statement.text.extend(arc.legend());
            statement.sign_rule = Some(phrase("curved-bar.signs"));
            statement.to_find = vec![
                phrase("curved-bar.find-diagrams"),
                phrase("curved-bar.find-neutral"),
                phrase("curved-bar.find-edges-at-moment"),
            ];
        }
        CurvedLoading::Section(_) => {
            let opening = phrase("curved-bar.statement-section").with("section", section.name());
            statement.text.push(opening);
            statement.sign_rule = Some(phrase("curved-bar.signs-in-section"));
            statement.to_find = vec![
                phrase("curved-bar.find-neutral"),
                phrase("curved-bar.find-edges"),
            ];
        }
    }

    statement.to_find.push(phrase("curved-bar.find-errors"));
    if limit.is_some() {
        statement.to_find.push(phrase("curved-bar.find-verdict"));
    }
    statement.method = Some(phrase("curved-bar.method"));
    statement
}

fn internal_forces(
    sheet: &mut Sheet,
    arc: &LoadedArc,
    radii: &Radii,
) -> Outcome<DangerousSections> {
    let radius = radii.centroid.shown_in(sheet.units.length);
    let along = ArcForces::find(sheet, arc, &radius)?;
    sheet.say(phrase("curved-bar.diagrams-why").with("figure", sheet.next_figure()));
    sheet.figure(figures::diagrams(arc, &along));

    let mut candidates = along.candidates(sheet);
    let forces = forces::dangerous(sheet, &candidates);
    // A couple alone loads every section alike.
    if arc.force.is_none() {
        candidates.clear();
    }
    Ok(DangerousSections { forces, candidates })
}

/// The step of the stresses in one section.
fn stresses(
    sheet: &mut Sheet,
    curved: &CurvedSection,
    forces: &SectionForces,
) -> Outcome<EdgeStresses> {
    sheet.step("curved-bar.step-stresses");
    let edges = curved.write_edges(sheet, forces)?;
    curved.verify(sheet, forces, &edges)?;
    let straight = curved.compare_with_straight(sheet, forces, &edges)?;

    sheet.say(phrase("curved-bar.figure-why").with("figure", sheet.next_figure()));
    sheet.figure(figures::stresses(sheet, curved, forces, &edges, &straight));
    Ok(edges)
}

fn findings(edges: &EdgeStresses, peak: &PeakStress) -> Vec<Phrase> {
    let mut findings = vec![
        phrase("curved-bar.conclusion")
            .with("inner", edges.inner.statement())
            .with("outer", edges.outer.statement()),
    ];
    if let Some(section) = peak.elsewhere {
        let finding = section.described("curved-bar.greatest-elsewhere");
        findings.push(finding.with("stress", peak.value.statement()));
    }
    findings
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    const ARC: &str = include_str!("../../../fixtures/curved-bar.yaml");

    #[test]
    fn a_wrong_force_fails_the_self_check() {
        assert_self_check_guards(ARC, &["F_x", "F_y", "N", "Q", "M_@bend"]);
        let by_couple = ARC.replace(
            "force: 10 kN, angle: -30 deg",
            "couple: 1 kN*m, direction: cw",
        );
        assert_self_check_guards(&by_couple, &["M_@bend"]);
    }

    #[test]
    fn a_wrong_stress_or_neutral_axis_fails_the_self_check() {
        let hook = include_str!("../../../fixtures/curved-bar-hook.yaml");
        for task in [ARC, hook] {
            assert_self_check_guards(task, &["r", "e", "σ_1", "σ_2"]);
        }
        let gentle = ARC.replace("radius: 200 mm", "radius: 20 m");
        assert_self_check_guards(&gentle, &["r", "σ_1", "σ_2"]);
    }
}
