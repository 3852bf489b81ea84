//! The reactions of a statically indeterminate beam, from equilibrium and compatibility together.

use super::elastic::{ElasticLine, Parameters};
use super::model::{Beam, Load, moment_about, upward};
use super::statics::{Reaction, total, with_reactions};
use crate::fault::Outcome;
use crate::notation::{Math, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Equation, Expr, Sheet};

pub fn solve(
    sheet: &mut Sheet,
    beam: &Beam,
    mut reactions: Vec<Reaction>,
) -> Outcome<(Vec<Reaction>, Parameters)> {
    sheet.say(
        phrase(if beam.hinges.is_empty() {
            "beam.degree"
        } else {
            "beam.degree-hinges"
        })
        .with("reactions", beam.reaction_count())
        .with("hinges", beam.hinges.len()),
    );
    let count = |count: usize| Expr::from(count as f64);
    sheet.define(
        "n",
        count(beam.reaction_count()) - count(2) - count(beam.hinges.len()),
        Measure::Pure,
    )?;
    let (parameters, loads) = (
        Parameters::unknown(sheet, beam),
        with_reactions(&beam.loads, &reactions),
    );
    let line = ElasticLine::new(beam, &parameters, &loads);
    line.introduce(sheet, beam);

    sheet.say(if beam.hinges.is_empty() {
        "beam.compatibility"
    } else {
        "beam.compatibility-hinges"
    });
    let equations = [
        equilibrium(sheet, beam, &loads),
        line.conditions(sheet, beam),
    ]
    .concat();
    let of_supports = reactions.iter().flat_map(|reaction| {
        [reaction.force.clone()]
            .into_iter()
            .chain(reaction.couple.clone())
    });
    let mut found = sheet
        .solve_all(
            &equations,
            &of_supports.chain(parameters.values()).collect::<Vec<_>>(),
        )?
        .into_iter();
    for value in reactions.iter_mut().flat_map(|reaction| {
        [&mut reaction.force]
            .into_iter()
            .chain(&mut reaction.couple)
    }) {
        *value = found.next().expect("each unknown has its value");
    }
    let parameters = parameters.with_values(found.as_slice());

    sheet.say("beam.kinematic-check");
    let loads = with_reactions(&beam.loads, &reactions);
    let conditions = ElasticLine::new(beam, &parameters, &loads).conditions(sheet, beam);
    let scale = conditions
        .iter()
        .map(|condition| condition.expr.largest_term())
        .fold(0.0, f64::max);
    for condition in conditions {
        sheet.verify_beside(condition.law, &condition.expr, 1e-3 * scale, condition.unit)?;
    }
    sheet.verify(total("F", "y"), &upward(&loads), Measure::Force)?;
    Ok((reactions, parameters))
}

/// The two equations of the whole beam, and for each hinge the moments of what is left of it.
fn equilibrium(sheet: &Sheet, beam: &Beam, loads: &[Load]) -> Vec<Equation> {
    let (first, unit) = (&beam.supports[0], sheet.units.of(Measure::Moment));
    let whole = [
        Equation {
            law: total("F", "y"),
            expr: upward(loads),
            unit: sheet.units.force,
        },
        Equation {
            law: total("M", &first.name),
            expr: moment_about(loads, &first.at),
            unit,
        },
    ];
    let hinges = beam.hinges.iter().map(|hinge| {
        let left = loads.iter().filter_map(|load| match load {
            Load::Spread(spread) => spread
                .between(&beam.stations.0[0], &hinge.at)
                .map(Load::Spread),
            Load::Couple { at, on_left, .. } if at.z == hinge.at.z => on_left.then(|| load.clone()),
            _ => (load.start().z < hinge.at.z).then(|| load.clone()),
        });
        let law = Math::row([
            Math::Text("Σ".into()),
            sym("M_@left").sub(&hinge.name).into(),
        ]);
        Equation {
            law,
            expr: moment_about(&left.collect::<Vec<_>>(), &hinge.at),
            unit,
        }
    });
    whole.into_iter().chain(hinges).collect()
}
