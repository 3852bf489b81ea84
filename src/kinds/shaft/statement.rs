//! What a shaft's task says: the shaft, its gears, its service, the method, and what to find.

use super::coefficients::raisers;
use super::directions::Across;
use super::gear::{Gear, PitchCone, Teeth};
use super::input::StrengthTheory;
use super::input::fatigue::{ShaftFatigueInput, StressRaiser, TorsionCycle};
use super::input::gear::GearRole;
use super::problem::{AllowableStress, ShaftDrive, ShaftProblem};
use super::references::{fatigue_tables, preferred_sizes, table_numbers};
use crate::mechanics::beam::input::Rotation;
use crate::notation::{Arg, Phrase, phrase, sentences};
use crate::task::{Conventions, Sizes};
use crate::trace::{CaptionedTable, Expr, Statement, Table};

/// `accepted` are the designed diameters, which the printed series of sizes must reach.
pub fn statement(
    problem: &ShaftProblem,
    accepted: &[Expr],
    conventions: &Conventions,
) -> Statement {
    let mut statement = Statement::new(
        &[],
        &[],
        &["shaft.question-forces", "shaft.question-equivalent"],
    );
    statement.text.push(opening(problem));
    statement.end_paragraph();
    statement.text.extend(material_and_service(problem));
    statement.end_paragraph();

    statement.tables.push(gear_table(&problem.layout.gears));
    statement.method = method(problem, conventions);
    statement.to_find = aims(problem);
    statement.sign_rule = Some(phrase("shaft.signs"));
    if let Some(fatigue) = problem.fatigue {
        statement.questions.push(phrase("shaft.question-cycles"));
        statement.references = fatigue_tables(fatigue);
    }
    if *conventions.sizes.peek() == Sizes::Ra40 {
        statement.references.extend(preferred_sizes(accepted));
    }
    statement
}

fn opening(problem: &ShaftProblem) -> Phrase {
    let load = match &problem.drive {
        ShaftDrive::Torque(torque) => phrase("shaft.with-torque").with("torque", torque.letters()),
        ShaftDrive::Motor { power, speed } => phrase("shaft.with-power")
            .with("power", power.letters())
            .with("speed", speed.letters()),
    };
    let rotation = match problem.layout.rotation {
        Rotation::Counterclockwise => "shaft.counterclockwise",
        Rotation::Clockwise => "shaft.clockwise",
    };
    phrase("shaft.opening")
        .with("load", load)
        .with("rotation", phrase(rotation))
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
    let mut aims = vec![phrase("shaft.find-forces")];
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

/// One column of the table of gears. It is left out if no gear has a cell in it.
struct GearColumn {
    heading: &'static str,
    cell: fn(&Gear) -> Option<Arg>,
}

/// For a gear with no cell in a column of directions. A dash would say that it has no such force.
fn unstated(column: &GearColumn, gear: &Gear) -> Arg {
    if column.heading == AXIAL_HEADING && matches!(gear.teeth, Teeth::Spur) {
        "—".into()
    } else {
        phrase("shaft.to-be-found").into()
    }
}

const AXIAL_HEADING: &str = "shaft.head-axial";

const GEAR_COLUMNS: [GearColumn; 7] = [
    GearColumn {
        heading: "shaft.head-gear",
        cell: |gear| Some(gear.name.symbol().into()),
    },
    GearColumn {
        heading: "shaft.head-type",
        cell: |gear| Some(gear_type(gear).into()),
    },
    GearColumn {
        heading: "shaft.head-role",
        cell: |gear| Some(role(gear).into()),
    },
    GearColumn {
        heading: "shaft.head-mesh",
        cell: |gear| Some(mesh_place(gear).into()),
    },
    GearColumn {
        heading: "shaft.head-diameter",
        cell: |gear| Some(diameter(gear).into()),
    },
    GearColumn {
        heading: AXIAL_HEADING,
        cell: |gear| gear.is_helical().then(|| axial_direction(gear).into()),
    },
    GearColumn {
        heading: "shaft.head-tangential",
        cell: |gear| {
            gear.is_tangential_set
                .then(|| tangential_direction(gear).into())
        },
    },
];

fn gear_table(gears: &[Gear]) -> CaptionedTable {
    let is_filled = |column: &&GearColumn| gears.iter().any(|gear| (column.cell)(gear).is_some());
    let columns: Vec<&GearColumn> = GEAR_COLUMNS.iter().filter(is_filled).collect();
    let row = |gear: &Gear| {
        let cell = |column: &GearColumn| (column.cell)(gear).unwrap_or(unstated(column, gear));
        columns.iter().copied().map(cell).collect()
    };

    CaptionedTable {
        caption: phrase("shaft.gears").with("legend", angles_legend(gears)),
        table: Table {
            head: columns
                .iter()
                .map(|own| phrase(own.heading).into())
                .collect(),
            rows: gears.iter().map(row).collect(),
        },
        note: None,
    }
}

fn gear_type(gear: &Gear) -> Phrase {
    phrase(match gear.teeth {
        Teeth::Spur => "choice.type.spur",
        Teeth::Helical { .. } => "choice.type.helical",
        // The axial force points away from the apex.
        Teeth::Bevel(_) if gear.axial > 0.0 => "shaft.bevel-apex-left",
        Teeth::Bevel(_) => "shaft.bevel-apex-right",
    })
}

fn role(gear: &Gear) -> Phrase {
    phrase(match gear.role {
        GearRole::Driven => "shaft.driven",
        GearRole::Driving => "shaft.driving",
    })
}

fn mesh_place(gear: &Gear) -> Phrase {
    phrase(match gear.mesh {
        Across::Up => "choice.mesh.top",
        Across::Down => "choice.mesh.bottom",
        Across::Front => "choice.mesh.front",
        Across::Back => "choice.mesh.back",
    })
}

fn diameter(gear: &Gear) -> Phrase {
    let sort = if gear.is_bevel() {
        phrase("shaft.mean-diameter")
    } else {
        phrase("shaft.pitch-diameter")
    };
    sort.with("symbol", gear.diameter.letters())
}

fn axial_direction(gear: &Gear) -> Phrase {
    phrase(if gear.axial > 0.0 {
        "shaft.rightward"
    } else {
        "shaft.leftward"
    })
}

fn tangential_direction(gear: &Gear) -> Phrase {
    phrase(match gear.tangential {
        Across::Up => "shaft.upward",
        Across::Down => "shaft.downward",
        Across::Front => "choice.tangential.front",
        Across::Back => "choice.tangential.back",
    })
}

/// Says what the gears' other data are.
fn angles_legend(gears: &[Gear]) -> Vec<Phrase> {
    let entry = |key, value: &Expr| phrase(key).with("symbol", value.letters());
    let mut entries = Vec::new();
    for gear in gears {
        entries.push(entry("shaft.legend-pressure", &gear.pressure_angle));
    }
    entries.dedup();

    for gear in gears {
        let own = match &gear.teeth {
            Teeth::Spur => continue,
            Teeth::Helical { helix_angle } => entry("shaft.legend-helix", helix_angle),
            Teeth::Bevel(PitchCone::Angle(angle)) => entry("shaft.legend-cone", angle),
            Teeth::Bevel(PitchCone::TeethRatio(ratio)) => entry("shaft.legend-ratio", ratio),
        };
        entries.push(own);
    }
    entries
}
