//! The reactions of a statically indeterminate beam, from equilibrium and compatibility together.

use super::elastic::ElasticLine;
use super::model::{Beam, HingeSide, Load, NamedPlace, moment_about, upward};
use super::reactions::{Reaction, with_reactions};
use super::universal::{InitialParameters, UniversalEquation};
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::{Math, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::trace::{Equation, Expr, Sheet};

/// Finds the `reactions`, and with them the elastic line.
pub fn solve(sheet: &mut Sheet, beam: &Beam, reactions: &mut [Reaction]) -> Outcome<ElasticLine> {
    write_degree(sheet, beam)?;

    let parameters = InitialParameters::unknown(sheet, beam);
    let loads = with_reactions(&beam.loads, reactions);
    let universal = UniversalEquation::new(beam, &parameters, reactions);
    universal.introduce(sheet);

    explain_compatibility(sheet, beam);
    let mut equations = equilibrium(sheet, beam, &loads);
    equations.extend(universal.conditions(sheet));
    let mut unknowns: Vec<Expr> = reactions
        .iter()
        .flat_map(Reaction::values)
        .cloned()
        .collect();
    unknowns.extend(parameters.values());
    let found = sheet.solve_all(&equations, &unknowns)?;

    let places = reactions
        .iter_mut()
        .flat_map(|own| [&mut own.force].into_iter().chain(&mut own.couple));
    for (place, value) in places.zip(&found) {
        *place = value.clone();
    }
    let parameters = parameters.with_values(&found[beam.reaction_count()..]);

    sheet.say("beam.kinematic-check");
    let loads = with_reactions(&beam.loads, reactions);
    let universal = UniversalEquation::new(beam, &parameters, reactions);
    universal.verify_at_supports(sheet)?;
    sheet.verify(total("F", "y"), &upward(&loads), Measure::Force)?;
    Ok(universal.into_line())
}

fn explain_compatibility(sheet: &mut Sheet, beam: &Beam) {
    let is_plain = beam.yielding.is_empty() && beam.steps.is_empty();
    let mut text = vec![phrase(match (is_plain, beam.hinges.is_empty()) {
        (true, true) => "beam.compatibility",
        (true, false) => "beam.compatibility-hinges",
        (false, true) => "beam.conditions-added",
        (false, false) => "beam.conditions-added-hinges",
    })];
    if !beam.step_edges.is_empty() {
        text.push(phrase("beam.step-forces-from-left"));
    }
    sheet.say(sentences(text));
}

pub fn write_degree(sheet: &mut Sheet, beam: &Beam) -> Outcome<()> {
    let reason = phrase(if beam.hinges.is_empty() {
        "beam.degree"
    } else {
        "beam.degree-hinges"
    })
    .with("reactions", beam.reaction_count())
    .with("hinges", beam.hinges.len());
    sheet.say(reason);

    let reactions = Expr::from(beam.reaction_count() as f64);
    let hinges = Expr::from(beam.hinges.len() as f64);
    sheet
        .define("n", reactions - 2.0 - hinges, Measure::Pure)
        .map(drop)
}

/// The two equations of the whole beam, and for each hinge the moments of what is left of it.
fn equilibrium(sheet: &Sheet, beam: &Beam, loads: &[Load]) -> Vec<Equation> {
    let first = &beam.supports[0];
    let moment_unit = sheet.units.of(Measure::Moment);
    let mut equations = vec![
        Equation {
            law: total("F", "y"),
            expr: upward(loads),
            unit: sheet.units.force,
        },
        Equation {
            law: total("M", &first.name.printed),
            expr: moment_about(loads, &first.at),
            unit: moment_unit,
        },
    ];

    for hinge in &beam.hinges {
        let moment = sym("M_@left").sub(&hinge.name.printed);
        equations.push(Equation {
            law: Math::row([Math::Text("Σ".into()), moment.into()]),
            expr: moment_about(&left_of(hinge, loads), &hinge.at),
            unit: moment_unit,
        });
    }
    equations
}

fn left_of(hinge: &NamedPlace, loads: &[Load]) -> Vec<Load> {
    let share = |load: &Load| match load {
        Load::Distributed(load) => load
            .between(&hinge.at.origin(), &hinge.at)
            .map(Load::Distributed),
        Load::Couple { at, side, .. } if at.z == hinge.at.z => {
            (*side == HingeSide::Left).then(|| load.clone())
        }
        _ => (load.start().z < hinge.at.z).then(|| load.clone()),
    };
    loads.iter().filter_map(share).collect()
}
