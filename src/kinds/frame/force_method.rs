//! The force method: the primary system, its diagrams, the redundants and the final moments.

use super::diagrams::{StatePanel, state_figures};
use super::loading::{Loading, LoadingSort};
use super::ordinates::{
    EndMoments, FrameSystem, end_moments, moment_diagram, moment_symbol, named_sections,
};
use super::primary::unit_redundant;
use super::restraint::RestraintSeat;
use super::schemes;
use super::statement::moment_rule;
use crate::fault::Outcome;
use crate::mechanics::beam::solved::moment_side;
use crate::mechanics::multiplication::{MomentDiagram, Multiplier, redundant_symbol};
use crate::mechanics::multiplication::{verify_compatibility, write_canonical_equations};
use crate::notation::{Math, Symbol, phrase, sentences};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, sum};

/// What the force method finds.
pub struct Compatibility {
    pub redundants: Vec<Expr>,
    /// In each restraint of the primary system under the loads, as far as they were needed.
    pub load_forces: Vec<Expr>,
    pub moments: EndMoments,
    pub diagram: MomentDiagram,
}

/// One state of the primary system.
struct PrimaryState {
    forces: Vec<Expr>,
    moments: EndMoments,
    diagram: MomentDiagram,
}

pub fn introduce_primary(sheet: &mut Sheet, system: &FrameSystem) {
    let FrameSystem {
        skeleton, primary, ..
    } = system;
    let symbols = (0..).map(|at| sheet.own(redundant_symbol(at)));
    let released: Vec<(usize, Symbol)> = primary.released().zip(symbols).collect();

    sheet.step("frame.step-primary");
    let mut text = vec![phrase("frame.primary").with("figure", sheet.next_figure())];
    if !skeleton.cuts.is_empty() {
        text.push(phrase("frame.cut-loops"));
    }
    let mut seats = skeleton.restraints.iter().map(|own| own.seat);
    if seats.any(|seat| matches!(seat, RestraintSeat::Hinge(_))) {
        text.push(phrase("frame.inserted-hinges"));
    }
    sheet.say(sentences(text));
    sheet.figure(schemes::primary(skeleton, &released));

    let idle = released[primary.redundants.len()..].iter();
    let idle: Vec<Math> = idle
        .map(|(_, symbol)| Math::from(symbol.clone()).equals(Math::number(0.0)))
        .collect();
    if !idle.is_empty() {
        sheet.say(phrase("frame.idle").with("zeros", idle));
    }
}

pub fn find_redundants(
    sheet: &mut Sheet,
    system: &FrameSystem,
    multiplier: &mut Multiplier,
    conventions: &Conventions,
) -> Outcome<Compatibility> {
    let (load, units) = write_states(sheet, system, conventions)?;
    let unit_diagrams: Vec<MomentDiagram> = units.iter().map(|own| own.diagram.clone()).collect();

    sheet.step("frame.step-canonical");
    let redundants = write_canonical_equations(sheet, multiplier, &load.diagram, &unit_diagrams)?;

    sheet.step("frame.step-superposition");
    let real = Loading::given(system.skeleton, LoadingSort::Real, sheet.units);
    let moments = superpose(sheet, system, &real, &load, &units, &redundants)?;
    let diagram = moment_diagram(sheet, &system.skeleton.frame, &real, &moments)?;
    verify_compatibility(sheet, multiplier, &diagram, &load.diagram, &unit_diagrams)?;

    Ok(Compatibility {
        redundants,
        load_forces: load.forces,
        moments,
        diagram,
    })
}

/// The state under the loads, and one for each redundant.
fn write_states(
    sheet: &mut Sheet,
    system: &FrameSystem,
    conventions: &Conventions,
) -> Outcome<(PrimaryState, Vec<PrimaryState>)> {
    let skeleton = system.skeleton;
    sheet.step("frame.step-states");
    sheet.say(sentences(vec![
        phrase(match system.primary.wall(skeleton) {
            Some(_) => "frame.states-of-cantilever",
            None => "frame.states",
        }),
        phrase("frame.section-names"),
        moment_rule(&skeleton.frame),
    ]));

    sheet.subheading("frame.load-state");
    let loading = Loading::given(skeleton, LoadingSort::Primary, sheet.units);
    let load = write_state(sheet, system, loading)?;
    let mut panels = vec![StatePanel::of_loads(&load.diagram)];

    let mut units = Vec::new();
    for (at, &restraint) in system.primary.redundants.iter().enumerate() {
        let unit_load = Math::from(sheet.own(redundant_symbol(at))).equals(Math::number(1.0));
        sheet.subheading(phrase("frame.unit-state").with("load", unit_load.clone()));
        let loading = unit_redundant(sheet, skeleton, at + 1, restraint);
        let state = write_state(sheet, system, loading)?;

        let restraint = &skeleton.restraints[restraint];
        panels.push(StatePanel::of_redundant(
            &state.diagram,
            restraint,
            unit_load,
        ));
        units.push(state);
    }

    let caption = "frame.figure-states";
    let is_on_tension_side = conventions.draws_moment_on_tension_side();
    let figures = state_figures(&skeleton.frame, caption, panels, is_on_tension_side);
    let drawn = phrase("frame.states-drawn-on-side").with("side", moment_side(conventions));
    sheet.say(drawn.with("figures", sheet.next_figures(figures.len())));
    for figure in figures {
        sheet.figure(figure);
    }
    Ok((load, units))
}

fn write_state(
    sheet: &mut Sheet,
    system: &FrameSystem,
    mut loading: Loading,
) -> Outcome<PrimaryState> {
    let moments = system.write_state(sheet, &mut loading)?;
    let diagram = moment_diagram(sheet, &system.skeleton.frame, &loading, &moments)?;
    Ok(PrimaryState {
        forces: loading.forces,
        moments,
        diagram,
    })
}

/// M = M_F + ΣM̄·X at each section.
fn superpose(
    sheet: &mut Sheet,
    system: &FrameSystem,
    real: &Loading,
    load: &PrimaryState,
    units: &[PrimaryState],
    redundants: &[Expr],
) -> Outcome<EndMoments> {
    sheet.say("frame.superposition");
    let mut law = Math::from(moment_symbol(sheet)).equals(load.diagram.name.clone());
    for (state, redundant) in units.iter().zip(redundants) {
        law = law.joined('+', state.diagram.name.clone());
        law = law.joined('·', redundant.letters());
    }
    sheet.show(law);

    let frame = &system.skeleton.frame;
    let mut is_first = true;
    end_moments(frame, &named_sections(frame, real), |section| {
        if !std::mem::take(&mut is_first) {
            sheet.beside();
        }
        let end = section.ends[0];
        let ordinate = |state: &PrimaryState| state.moments[end.member][end.side].clone();
        let terms = units.iter().zip(redundants);
        let terms = terms.map(|(state, redundant)| ordinate(state) * redundant);
        let formula = (ordinate(load) + sum(terms)).without_zeros();
        sheet.substitute(real.symbol("M", &section.name), formula, real.moment_unit)
    })
}
