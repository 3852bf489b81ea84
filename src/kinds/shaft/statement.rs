//! What a shaft's task says: the shaft, its wheels, its service, the method, and what to find.

use super::coefficients::raisers;
use super::hub::{Hub, Transmitted};
use super::input::StrengthTheory;
use super::input::fatigue::{ShaftFatigueInput, StressRaiser, TorsionCycle};
use super::problem::{AllowableStress, ShaftProblem};
use super::references::{fatigue_tables, preferred_sizes, table_numbers};
use super::torques::ShaftDrive;
use super::wheel_table::wheel_table;
use crate::mechanics::beam::input::Rotation;
use crate::notation::{Phrase, phrase, sentences};
use crate::task::{Conventions, Sizes};
use crate::trace::{Expr, Statement};

/// `accepted` are the designed diameters, which the printed series of sizes must reach.
pub fn statement(
    problem: &ShaftProblem,
    accepted: &[Expr],
    conventions: &Conventions,
) -> Statement {
    let layout = &problem.layout;
    let first_question = match (layout.gears().count(), layout.pulleys().count()) {
        (0, 0) => "torsion.question-stress",
        (0, _) => "shaft.question-belt",
        _ => "shaft.question-forces",
    };
    let mut statement = Statement::new(&[], &[], &[first_question, "shaft.question-equivalent"]);
    statement.text = opening(problem);
    statement.end_paragraph();
    statement.text.extend(material_and_service(problem));
    statement.end_paragraph();

    statement.tables.push(wheel_table(layout));
    statement.method = method(problem, conventions);
    statement.to_find = aims(problem);
    statement.sign_rule = Some(phrase(if layout.is_pair_of_gears() {
        "shaft.signs"
    } else {
        "shaft.signs-of-all"
    }));
    if let Some(fatigue) = problem.fatigue {
        statement.questions.push(phrase("shaft.question-cycles"));
        statement.references = fatigue_tables(fatigue);
    }
    if *conventions.sizes.peek() == Sizes::Ra40 {
        statement.references.extend(preferred_sizes(accepted));
    }
    statement
}

fn opening(problem: &ShaftProblem) -> Vec<Phrase> {
    let layout = &problem.layout;
    let rotation = phrase(match layout.rotation {
        Rotation::Counterclockwise => "shaft.counterclockwise",
        Rotation::Clockwise => "shaft.clockwise",
    });
    let load = total_load(&problem.drive);
    if let Some(load) = load.clone().filter(|_| layout.is_pair_of_gears()) {
        return vec![
            phrase("shaft.opening")
                .with("load", load)
                .with("rotation", rotation),
        ];
    }

    let mut text = vec![phrase("shaft.turns").with("rotation", rotation)];
    text.extend(load.map(|load| phrase("shaft.transmits").with("load", load)));
    let is_speed_named = matches!(problem.drive.total, Some(Transmitted::Power(_)));
    if let Some(speed) = problem.drive.speed.as_ref().filter(|_| !is_speed_named) {
        text.push(phrase("shaft.at-speed").with("speed", speed.letters()));
    }
    if layout.gears().count() > 0 {
        text.push(phrase("shaft.mates"));
    }
    if layout.pulleys().count() > 0 {
        text.push(phrase("shaft.belts"));
    }
    text.push(phrase("shaft.no-weights"));
    text
}

fn total_load(drive: &ShaftDrive) -> Option<Phrase> {
    Some(match drive.total.as_ref()? {
        Transmitted::Torque(torque) => phrase("shaft.with-torque").with("torque", torque.letters()),
        Transmitted::Power(power) => phrase("shaft.with-power")
            .with("power", power.letters())
            .with("speed", drive.speed.as_ref()?.letters()),
    })
}

fn material_and_service(problem: &ShaftProblem) -> Vec<Phrase> {
    let mut text = Vec::new();
    if let Some(name) = problem.steel.name() {
        text.push(phrase("shaft.material").with("steel", name));
    }
    if let Some(fatigue) = problem.fatigue {
        let class = problem.steel.input.class.as_ref();
        if let Some(class) = class.filter(|_| fatigue.reads_by_size()) {
            text.push(phrase("shaft.class").with("class", class.get().name()));
        }
        text.extend(service_conditions(fatigue));
    }
    text
}

/// What a student needs in order to read the tables of fatigue.
fn service_conditions(fatigue: &ShaftFatigueInput) -> Vec<Phrase> {
    let mut text = Vec::new();
    if let (Some(finish), None) = (&fatigue.surface, &fatigue.surface_factor) {
        text.push(phrase("shaft.surface").with("surface", finish.get().name()));
    }
    let raisers: Vec<Phrase> = raisers(fatigue)
        .into_iter()
        .map(StressRaiser::name)
        .collect();
    if !raisers.is_empty() {
        text.push(phrase("shaft.raisers").with("raisers", raisers));
    } else if fatigue.lacks_concentration() {
        text.push(phrase("shaft.smooth"));
    }
    text.push(phrase(match fatigue.torsion_cycle.get() {
        TorsionCycle::Pulsating => "shaft.one-way",
        TorsionCycle::Symmetric => "shaft.reversing",
    }));
    text
}

fn method(problem: &ShaftProblem, conventions: &Conventions) -> Option<Phrase> {
    let mut text = Vec::new();
    if let Some(AllowableStress::Formula(formula)) = &problem.allowable {
        text.push(phrase("shaft.allowable-rule").with("formula", formula.letters()));
    }
    if problem.layout.has_axial_forces() {
        text.push(phrase("shaft.larger-rule"));
    } else if !problem.layout.has_one_torque() {
        text.push(phrase("shaft.larger-torque-rule"));
    }
    if problem.allowable_shear.is_some() && !problem.layout.has_one_torque() {
        text.push(phrase("shaft.end-rule"));
    }

    if let Some(fatigue) = problem.fatigue {
        let numbers = table_numbers(fatigue);
        if !numbers.is_empty() {
            text.push(phrase("shaft.from-tables").with("numbers", numbers));
        }
        if problem.is_design() {
            text.push(phrase(match conventions.sizes.get() {
                Sizes::Exact => "shaft.enlarge-by-mm",
                _ => "shaft.enlarge",
            }));
        }
    }
    (!text.is_empty()).then(|| sentences(text))
}

fn aims(problem: &ShaftProblem) -> Vec<Phrase> {
    let layout = &problem.layout;
    let is_torque_given = |hub: &Hub| matches!(hub.load, Some(Transmitted::Torque(_)));
    let mut aims = Vec::new();
    if !layout.has_one_torque() && !layout.hubs().all(is_torque_given) {
        aims.push(phrase("shaft.find-torques"));
    }
    if layout.gears().count() > 0 {
        aims.push(phrase("shaft.find-forces"));
    }
    if layout.pulleys().count() > 0 {
        aims.push(phrase("shaft.find-pulls"));
    }
    if problem.allowable_shear.is_some() {
        aims.push(phrase("shaft.find-end"));
    }
    aims.push(phrase("shaft.find-diagrams"));

    let static_aim = match problem.allowable {
        None => "shaft.find-stress",
        Some(_) if problem.is_design() => "shaft.find-size",
        Some(_) => "shaft.find-verdict",
    };
    let theory = match problem.theory {
        StrengthTheory::Third => "shaft.by-third",
        StrengthTheory::Fourth => "shaft.by-fourth",
    };
    aims.push(phrase(static_aim).with("theory", phrase(theory)));

    if problem.fatigue.is_some() {
        aims.push(phrase(if problem.is_design() {
            "shaft.find-final"
        } else {
            "shaft.find-fatigue"
        }));
    }
    aims
}
