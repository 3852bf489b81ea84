//! A stepped bar in torsion, as its task gives it.

use crate::fault::{Outcome, Span, fault};
use crate::kinds::legacy::read_hole;
use crate::kinds::legacy::{magnitude, optional, spin};
use crate::mechanics::beam::position::{Position, Stations};
use crate::mechanics::section::Section;
use crate::notation::Symbol;
use crate::quantity::{Measure, unit};
use crate::task::{Conventions, Field, Key, Shape};
use crate::trace::{Expr, Sheet};

const SEGMENT: &[Key] = &[
    ("length", Shape::Quantity, "The length of this step"),
    ("diameter", Shape::Quantity, "Its outer diameter"),
    (
        "ratio",
        Shape::Quantity,
        "Its diameter as a multiple of the unknown d",
    ),
    ("inner", Shape::Quantity, "The diameter of its hole"),
    (
        "inner_ratio",
        Shape::Quantity,
        "The diameter of its hole over its own",
    ),
    ("G", Shape::Quantity, "Its own shear modulus"),
];

const TORQUE: &[Key] = &[
    ("torque", Shape::Quantity, "An applied torque"),
    ("power", Shape::Quantity, "A power, at the task's speed"),
    ("at", Shape::Quantity, "The distance from the left end"),
    (
        "direction",
        Shape::Word(&["cw", "ccw"]),
        "As seen from the right end",
    ),
];

pub const KEYS: &[Key] = &[
    (
        "fixed",
        Shape::Word(&["left", "right", "both", "none"]),
        "Which ends are fixed",
    ),
    (
        "segments",
        Shape::List(&Shape::Map(SEGMENT)),
        "The steps from left to right",
    ),
    (
        "torques",
        Shape::List(&Shape::Map(TORQUE)),
        "The applied torques or powers",
    ),
    (
        "speed",
        Shape::Quantity,
        "The speed of rotation, for powers",
    ),
    ("G", Shape::Quantity, "The shear modulus"),
    (
        "allowable_shear",
        Shape::Quantity,
        "The allowable shear stress",
    ),
    (
        "allowable_twist",
        Shape::Quantity,
        "The allowable twist per length, such as 0.5 deg/m",
    ),
];

#[derive(Clone)]
pub struct Step {
    pub from: Position,
    pub to: Position,
    /// Its size is open while it is a multiple of the unknown d.
    pub section: Section,
    pub modulus: Option<Expr>,
}

#[derive(Clone)]
pub struct Torque {
    pub at: Position,
    /// A torque, or a power.
    pub size: Expr,
    /// 1 for counterclockwise.
    pub sense: f64,
}

#[derive(Clone)]
pub struct Bar {
    /// Whether the left end is fixed, and the right.
    pub fixed: [bool; 2],
    pub steps: Vec<Step>,
    pub stations: Stations,
    pub torques: Vec<Torque>,
    pub speed: Option<Expr>,
    /// The unknown d, if some step is given through it.
    pub unknown: Option<Expr>,
    pub allowable_shear: Option<Expr>,
    pub allowable_twist: Option<Expr>,
    pub span: Span,
}

impl Step {
    pub fn size(&self) -> Expr {
        self.section.size.clone().unwrap_or_else(|| 0.0.into())
    }
}

impl Bar {
    pub fn read(task: Field, sheet: &mut Sheet, conventions: &Conventions) -> Outcome<Bar> {
        let fixed = task.need("fixed")?.text();
        let unknown = sheet.unknown(sheet.first_free(&["d", "D", "d_@section"]), Measure::Size);
        let steps = read_steps(task, sheet, &unknown, conventions)?;
        let last = steps.last().ok_or_else(|| {
            task.need("segments")
                .map_or_else(|found| found, |list| list.fault("error.empty-list"))
        })?;
        let mut stations = Stations::new(last.to.clone());
        for (step, field) in steps.iter().zip(task.list("segments")) {
            if stations.add(step.to.clone()).z == stations.add(step.from.clone()).z {
                return Err(field.need("length")?.fault("error.out-of-reach"));
            }
        }
        let (listed, mut torques) = (task.need("torques")?.items(), Vec::new());
        for torque in &listed {
            let value = torque.one_of(&["torque", "power"])?;
            let (letter, measure) = if value.key == "power" {
                ("P", Measure::Power)
            } else {
                ("M", Measure::Moment)
            };
            if value.key == "power" && task.get("speed").is_none() {
                return Err(value.needs("speed"));
            }
            let (size, sense) = magnitude(
                value.quantity(measure)?,
                if torque.need("direction")?.text() == "ccw" {
                    1.0
                } else {
                    -1.0
                },
            );
            let at = stations.locate_field(torque.need("at")?, sheet)?;
            if size.value() != 0.0 {
                torques.push(Torque {
                    at: stations.add(at),
                    size: sheet.datum(sheet.numbered(letter, listed.len() == 1), size)?,
                    sense,
                });
            }
        }
        let twist = task.get("allowable_twist").map(|field| {
            if steps.iter().any(|step| step.modulus.is_none()) {
                return Err(field.needs("G"));
            }
            sheet.datum(
                "[θ]",
                field
                    .positive(Measure::Twist)?
                    .shown_in(unit::RAD / sheet.units.length),
            )
        });
        let bar = Bar {
            allowable_twist: twist.transpose()?,
            fixed: [
                matches!(fixed, "left" | "both"),
                matches!(fixed, "right" | "both"),
            ],
            unknown: steps
                .iter()
                .any(|step| step.size().is_open())
                .then_some(unknown),
            speed: task
                .get("speed")
                .map(|speed| spin(sheet, speed))
                .transpose()?,
            allowable_shear: optional(sheet, task.get("allowable_shear"), "[τ]", Measure::Stress)?,
            span: task.need("torques")?.span(),
            steps,
            stations,
            torques,
        };
        match &bar.unknown {
            Some(_) if bar.allowable_shear.is_none() && bar.allowable_twist.is_none() => {
                Err(fault("error.missing-one-of")
                    .with("keys", vec!["allowable_shear", "allowable_twist"]))
            }
            Some(_)
                if bar.fixed == [true; 2]
                    && bar.steps.iter().any(|step| !step.size().is_open()) =>
            {
                Err(task.need("segments")?.fault("error.mixed-sizes"))
            }
            _ => Ok(bar),
        }
    }

    /// Each segment between neighbouring stations, with the index of its step.
    pub fn segments(&self) -> Vec<(&Position, &Position, usize)> {
        let step = |middle: f64| {
            self.steps
                .iter()
                .position(|step| step.to.z > middle)
                .unwrap_or(self.steps.len() - 1)
        };
        self.stations
            .0
            .windows(2)
            .map(|pair| (&pair[0], &pair[1], step((pair[0].z + pair[1].z) / 2.0)))
            .collect()
    }
}

fn read_steps(
    task: Field,
    sheet: &mut Sheet,
    unknown: &Expr,
    conventions: &Conventions,
) -> Outcome<Vec<Step>> {
    let (listed, common) = (
        task.need("segments")?.items(),
        optional(sheet, task.get("G"), "G", Measure::Stress)?,
    );
    let some_own = listed.iter().any(|step| step.get("G").is_some());
    let mut steps: Vec<Step> = Vec::new();
    for (at, field) in listed.iter().enumerate() {
        let indexed = |letter: &str| {
            if listed.len() == 1 {
                Symbol::from(letter)
            } else {
                Symbol::from(letter).sub(at + 1)
            }
        };
        field.need("length")?.positive(Measure::Length)?;
        let length = Position::read(field.need("length")?, sheet)?;
        let size = match field.one_of(&["diameter", "ratio"])? {
            size if size.key == "diameter" => {
                sheet.datum(indexed("d"), size.positive(Measure::Size)?)?
            }
            ratio => {
                field
                    .forbid(&["inner"], "ratio")
                    .map_err(|_| ratio.fault("error.inner-with-ratio"))?;
                let ratio = ratio.positive(Measure::Pure)?;
                sheet.mention(&ratio)?;
                if ratio.symbol().is_some() {
                    ratio * unknown
                } else {
                    ratio.value() * unknown
                }
            }
        };
        let hole = field
            .at_most_one(&["inner", "inner_ratio"])?
            .map(|hole| read_hole(hole, Some(&size), sheet))
            .transpose()?;
        let modulus = match field.get("G") {
            Some(own) => Some(sheet.datum(indexed("G"), own.positive(Measure::Stress)?)?),
            None if some_own && common.is_none() => {
                Some(field.need("G")?.positive(Measure::Stress)?)
            }
            None => common.clone(),
        };
        let from = steps.last().map_or(length.origin(), |last| last.to.clone());
        let section = Section::round(hole, indexed("d"), conventions, field.span()).with_size(size);
        steps.push(Step {
            to: from.then(&length),
            from,
            section,
            modulus,
        });
    }
    Ok(steps)
}
