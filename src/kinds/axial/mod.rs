//! A stepped bar in tension and compression.

mod area;
mod bar;
mod cuts;
mod enter;
mod factor;
mod figures;
mod input;
mod motion;
mod outline;
mod reactions;
mod state;
mod statement;
mod threshold;

use self::bar::{AxialBar, BarHold, SegmentEnds};
use self::input::AxialTask;
use self::motion::{BarMotion, DISPLACEMENTS};
use self::reactions::BarReactions;
use self::state::{AxialLimits, BarState, all_ends};
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::allowable::ExtremeStresses;
use crate::mechanics::condition::{Limit, STIFFNESS};
use crate::notation::{Symbol, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("axial", solve)
}

fn solve(task: &AxialTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let mut bar = enter::bar(sheet, task, conventions)?;
    let limits = AxialLimits {
        stress: task.allowable_stress.as_ref().map(|own| own.enter(sheet)),
        displacement: task.allowable_displacement.enter(sheet, "[w]"),
    };
    sheet.pose("axial.title", statement::of(&bar, &limits));
    sheet.figure(figures::scheme(sheet, &bar));
    let given = bar.clone();

    if bar.needs_working_out() {
        sheet.step("axial.step-areas");
        bar.work_out(sheet)?;
    }
    let mut findings = Vec::new();
    if bar.is_design() && !limits.follow_forces(&bar) {
        let area = area::before_forces(sheet, &bar, &limits)?;
        findings.push(accept(sheet, &mut bar, area)?);
    }
    let reactions = find_reactions(sheet, &bar, &given)?;
    bar.flexibility.clone_from(&reactions.flexibility);
    let forces = find_forces(sheet, &bar, &reactions)?;
    if bar.is_design() && limits.follow_forces(&bar) {
        let area = area::from_forces(sheet, &bar, &forces, &limits)?;
        findings.push(accept(sheet, &mut bar, area)?);
    }

    let mut state = BarState {
        stresses: find_stresses(sheet, &bar, &forces)?,
        motion: None,
    };
    findings.extend(check_strength(sheet, &state, &limits, conventions)?);
    if bar.has_modulus() {
        let motion = find_motion(sheet, &bar, &forces)?;
        findings.extend(report_motion(sheet, &bar, &motion, &limits)?);
        motion::verify_held_end(
            sheet,
            &bar,
            &motion,
            &state.stresses,
            reactions.gap.as_ref(),
        )?;
        state.motion = Some(motion);
    }

    let stress_name = stress_name(sheet, task);
    draw_diagrams(sheet, &bar, &given, &forces, &state, stress_name);
    if limits.ask_for_factor(&bar) {
        findings.extend(factor::write(sheet, &bar, &state, &limits)?);
    }
    sheet.conclusion(vec![
        phrase("doc.results").with("findings", statements(&findings)),
    ]);
    Ok(())
}

/// Gives the bar the area that was found, and writes what follows from it.
fn accept(sheet: &mut Sheet, bar: &mut AxialBar, area: Expr) -> Outcome<Expr> {
    sheet.answer("area.required", &area);
    *bar = bar.with_area(&area);
    bar.work_out(sheet)?;
    Ok(area)
}

/// `given` is the bar as the task draws it, with no designed area.
fn find_reactions(sheet: &mut Sheet, bar: &AxialBar, given: &AxialBar) -> Outcome<BarReactions> {
    sheet.step("axial.step-reactions");
    let reason = match bar.hold {
        BarHold::Both => "axial.free-body-both",
        BarHold::Start | BarHold::End => "axial.free-body",
    };
    sheet.say(phrase(reason).with("figure", sheet.next_figure()));
    sheet.figure(figures::free_body(sheet, bar, given));
    let found = reactions::write(sheet, bar)?;

    if let Some(gap) = &found.gap {
        let (text, words) = if gap.is_closed {
            ("yes", "choice.true")
        } else {
            ("no", "choice.false")
        };
        sheet.answer_in_words("gap.closed", "axial.key-gap", text, phrase(words));
    }
    if let Some(reaction) = &found.walls.start {
        sheet.answer("reactions.left", reaction);
    }
    if let Some(reaction) = &found.walls.end {
        sheet.answer("reactions.right", reaction);
    }
    Ok(found)
}

fn find_forces(
    sheet: &mut Sheet,
    bar: &AxialBar,
    reactions: &BarReactions,
) -> Outcome<Vec<SegmentEnds>> {
    sheet.step("axial.step-forces");
    let reason = if cuts::keeps_start(bar) {
        "axial.cuts-keep-start"
    } else {
        "axial.cuts-keep-end"
    };
    // The free body is the last figure so far.
    let mut reasons = vec![phrase(reason).with("figure", sheet.next_figure() - 1)];
    if bar.segments.iter().any(|own| own.is_varying) {
        reasons.push(phrase("axial.cuts-varying"));
    }
    sheet.say(sentences(reasons));

    let forces = cuts::write(sheet, bar, "N", reactions.redundant())?;
    cuts::verify_jumps(sheet, bar, &reactions.walls, &forces)?;
    for (segment, force) in bar.segments.iter().zip(&forces) {
        sheet.answer(segment.result_key("normal_start"), &force.start);
        if segment.is_varying {
            sheet.answer(segment.result_key("normal_end"), &force.end);
        } else {
            sheet.result(segment.result_key("normal_end"), &force.end);
        }
    }
    Ok(forces)
}

fn find_stresses(
    sheet: &mut Sheet,
    bar: &AxialBar,
    forces: &[SegmentEnds],
) -> Outcome<Vec<SegmentEnds>> {
    sheet.step("axial.step-stresses");
    sheet.say("axial.stresses-why");
    let stresses = state::write_stresses(sheet, bar, forces)?;
    for (segment, stress) in bar.segments.iter().zip(&stresses) {
        sheet.result(segment.result_key("stress_start"), &stress.start);
        sheet.result(segment.result_key("stress_end"), &stress.end);
    }
    Ok(stresses)
}

/// Returns the stresses that the conclusion lists.
fn check_strength(
    sheet: &mut Sheet,
    state: &BarState,
    limits: &AxialLimits,
    conventions: &Conventions,
) -> Outcome<Vec<Expr>> {
    let extremes = ExtremeStresses::among(sheet, all_ends(&state.stresses));
    extremes.report(sheet, limits.stress.as_ref());
    let is_by_sign = limits.stress.as_ref().is_some_and(|own| own.is_by_sign());
    sheet.say(if is_by_sign {
        "axial.greatest-by-sign"
    } else {
        "axial.greatest-stress"
    });

    if let Some(allowable) = &limits.stress {
        allowable.check(sheet, &extremes, conventions)?;
    } else {
        sheet.show(extremes.greatest().finding());
    }
    Ok(if is_by_sign {
        vec![extremes.tension, extremes.compression]
    } else {
        vec![extremes.greatest()]
    })
}

fn find_motion(sheet: &mut Sheet, bar: &AxialBar, forces: &[SegmentEnds]) -> Outcome<BarMotion> {
    sheet.step("axial.step-motion");
    let is_varying = bar.segments.iter().any(|own| own.is_varying);
    sheet.say(match (bar.is_heated(), is_varying) {
        (false, false) => "axial.hooke",
        (false, true) => "axial.hooke-mean",
        (true, false) => "axial.hooke-heated",
        (true, true) => "axial.hooke-mean-heated",
    });

    let motion = motion::write(sheet, bar, forces, DISPLACEMENTS)?;
    for (at, segment) in bar.segments.iter().enumerate() {
        sheet.result(segment.result_key("elongation"), &motion.elongations[at]);
        sheet.result(
            segment.result_key("displacement_end"),
            &motion.displacements[at + 1],
        );
    }
    Ok(motion)
}

/// Writes the whole elongation and the greatest displacement, and returns them.
fn report_motion(
    sheet: &mut Sheet,
    bar: &AxialBar,
    motion: &BarMotion,
    limits: &AxialLimits,
) -> Outcome<Vec<Expr>> {
    let mut findings = Vec::new();
    if bar.hold == BarHold::Both && bar.gap.is_none() {
        sheet.result(
            "elongation",
            &Expr::stated(0.0, sheet.units.of(Measure::Size)),
        );
    } else {
        let elongation = motion::whole_elongation(sheet, bar, motion)?;
        sheet.answer("elongation", &elongation);
        findings.push(elongation);
    }

    let greatest = &motion.greatest;
    sheet.say("axial.greatest-displacement");
    sheet.answer("displacement.max_abs", greatest);
    if let Some(bound) = &limits.displacement {
        Limit::at_most(STIFFNESS, greatest.letters(), bound).check(sheet, greatest)?;
    } else {
        sheet.show(greatest.finding());
    }
    findings.push(greatest.clone());
    Ok(findings)
}

/// A given called σ that is the allowable stress is written [σ], and so leaves the letter free.
fn stress_name(sheet: &Sheet, task: &AxialTask) -> Symbol {
    let allowable = task.allowable_stress.as_ref().map(|own| own.first().peek());
    match allowable.and_then(Expr::symbol) {
        Some(own) if own.identity() == sym("σ").identity() => sym("σ"),
        _ => sheet.own("σ"),
    }
}

fn draw_diagrams(
    sheet: &mut Sheet,
    bar: &AxialBar,
    given: &AxialBar,
    forces: &[SegmentEnds],
    state: &BarState,
    stress_name: Symbol,
) {
    sheet.step("beam.step-diagrams");
    let reason = match state.motion {
        Some(_) => "axial.diagrams-why",
        None => "axial.two-diagrams-why",
    };
    sheet.say(phrase(reason).with("figure", sheet.next_figure()));

    let mut diagrams = vec![
        figures::linear_diagram(sheet.own("N"), bar, forces),
        figures::linear_diagram(stress_name, bar, &state.stresses),
    ];
    if let Some(motion) = &state.motion {
        diagrams.push(figures::displacement_diagram(sheet, bar, forces, motion));
    }
    sheet.figure(figures::diagrams(given, diagrams));
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    const BAR: &str = "\
kind: axial
segments: [{length: 1 m, area: 4 cm^2}, {length: 2 m, area: 6 cm^2}]
loads:
  - {force: 30 kN, at: 0, direction: left}
  - {force: 50 kN, at: 1 m, direction: right}
  - {force: 15 kN, at: 3 m, direction: right}
  - {distributed: 10 kN/m, from: 1 m, to: 3 m, direction: right}
E: 200 GPa
";

    #[test]
    fn a_wrong_force_or_displacement_fails_the_self_check() {
        let found = ["N_I", "N_II C", "N_II K", "Δl_I", "Δl_II", "w_C"];
        for (rest, own) in [
            ("fixed: left", ["R_B", "σ_I", "w_K"]),
            ("fixed: right", ["R_K", "σ_II K", "w_B"]),
            ("fixed: both", ["R_B", "R_K", "N_0 I"]),
            ("fixed: both\ngap: 0.1 mm", ["R_K", "λ", "Δl_0"]),
        ] {
            let task = format!("{BAR}{rest}");
            assert_self_check_guards(&task, &found);
            assert_self_check_guards(&task, &own);
        }
    }
}
