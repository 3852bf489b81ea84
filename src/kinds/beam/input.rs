//! Reads a beam from its task.

use std::f64::consts::FRAC_PI_2;

use super::model::{Beam, Hinge, Hold, Inclined, Load, Spread, Support};
use super::position::{Position, Stations};
use crate::fault::Outcome;
use crate::kinds::magnitude;
use crate::notation::{Function, fold_look_alikes};
use crate::quantity::{Measure, unit};
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet};

const SUPPORT: &[Key] = &[
    (
        "type",
        Shape::Word(&["pin", "roller", "fixed"]),
        "How the support holds the beam",
    ),
    ("at", Shape::Quantity, "The distance from the left end"),
    ("name", Shape::Text, "By default A, B, … from the left"),
];

const LINEAR: &[Key] = &[
    ("start", Shape::Quantity, "The intensity at `from`"),
    ("end", Shape::Quantity, "The intensity at `to`"),
];

const LOAD: &[Key] = &[
    ("force", Shape::Quantity, "A concentrated force"),
    (
        "couple",
        Shape::Quantity,
        "A couple; it must state its direction",
    ),
    (
        "distributed",
        Shape::Either(&Shape::Quantity, &Shape::Map(LINEAR)),
        "A uniform load, or {start, end} for a linear one",
    ),
    ("at", Shape::Quantity, "Where a force or a couple acts"),
    ("from", Shape::Quantity, "Where a distributed load begins"),
    ("to", Shape::Quantity, "Where a distributed load ends"),
    (
        "direction",
        Shape::Word(&["up", "down", "cw", "ccw", "left", "right"]),
        "down by default",
    ),
    (
        "angle",
        Shape::Quantity,
        "An inclined force's angle, counterclockwise from pointing right",
    ),
    (
        "side",
        Shape::Word(&["left", "right"]),
        "The part on which a couple at a hinge acts",
    ),
];

pub const LENGTH: Key = ("length", Shape::Quantity, "The length of the beam");
pub const SUPPORTS: Key = (
    "supports",
    Shape::List(&Shape::Map(SUPPORT)),
    "Pins, rollers and walls",
);
pub const HINGES: Key = (
    "hinges",
    Shape::List(&Shape::Quantity),
    "The places of internal hinges",
);
pub const POINTS: Key = (
    "points",
    Shape::Named(&Shape::Quantity),
    "Named places at which the deflection and the slope are wanted",
);
pub const LOADS: Key = (
    "loads",
    Shape::List(&Shape::Map(LOAD)),
    "Forces, couples and distributed loads",
);

/// The longest name of a support or a point: it is printed as an index.
const LONGEST_NAME: usize = 12;

/// A, B, … Z, then A1, B1, …, without those that are taken.
pub fn free_name(taken: &[String]) -> String {
    let name = |at: usize| {
        format!(
            "{}{}",
            char::from(b'A' + (at % 26) as u8),
            if at < 26 {
                String::new()
            } else {
                (at / 26).to_string()
            }
        )
    };
    (0..)
        .map(name)
        .find(|name| !taken.contains(name))
        .unwrap_or_default()
}

/// Checks the name of a support, a point or a gear, and adds it to those that are taken.
pub fn claim_name(field: Field, name: &str, taken: &mut Vec<String>) -> Outcome<String> {
    let plain = fold_look_alikes(name);
    if name.is_empty() || name.chars().count() > LONGEST_NAME {
        return Err(field.fault("error.point-name").with("limit", LONGEST_NAME));
    }
    if taken.contains(&plain) {
        return Err(field.fault("error.repeated-name").with("name", name));
    }
    taken.push(plain.clone());
    Ok(if plain.is_ascii() { plain } else { name.into() })
}

impl Beam {
    pub fn read(task: Field, sheet: &mut Sheet) -> Outcome<Beam> {
        let length = task.need("length")?;
        let value = length.positive(Measure::Length)?;
        let end = Position::read(length, sheet)?;
        if end.expr().symbol().is_none() && end.expr().leaf().is_some() {
            sheet.datum(sheet.first_free(&["l", "L"]), value)?;
        }
        let (stations, span) = (Stations::new(end), task.need("supports")?.span());
        let mut beam = Beam {
            stations,
            supports: Vec::new(),
            hinges: Vec::new(),
            loads: Vec::new(),
            inclined: Vec::new(),
            span,
        };
        beam.read_joints(task, sheet)?;
        let loads = task.list("loads");
        for load in &loads {
            let value = load.one_of(&["force", "couple", "distributed"])?;
            let alone = loads
                .iter()
                .filter(|other| other.get(value.key).is_some())
                .count()
                == 1;
            match value.key {
                "force" => beam.read_force(*load, value, alone, sheet)?,
                "couple" => beam.read_couple(*load, value, alone, sheet)?,
                _ => beam.read_spread(*load, value, alone, sheet)?,
            }
        }
        Ok(beam)
    }

    pub fn read_points(&self, task: Field, sheet: &mut Sheet) -> Outcome<Vec<(String, Position)>> {
        let mut taken = Vec::new();
        let points = task.get("points").into_iter().flat_map(Field::entries);
        points
            .map(|point| {
                Ok((
                    claim_name(point, point.key, &mut taken)?,
                    self.stations.locate(point, sheet)?,
                ))
            })
            .collect()
    }

    /// A hinge at a named point takes that name, so that one place has one letter.
    pub fn name_hinges(&mut self, points: &[(String, Position)]) {
        for (name, place) in points
            .iter()
            .filter(|point| self.supports.iter().all(|support| support.name != point.0))
        {
            self.hinges
                .iter_mut()
                .filter(|hinge| hinge.at.z == place.z)
                .for_each(|hinge| hinge.name.clone_from(name));
        }
    }

    fn read_joints(&mut self, task: Field, sheet: &mut Sheet) -> Outcome<()> {
        let mut taken = Vec::new();
        for support in task.list("supports") {
            let hold = match support.need("type")?.text() {
                "pin" => Hold::Pin,
                "roller" => Hold::Roller,
                _ => Hold::Fixed,
            };
            let at = self.stations.read(support.need("at")?, sheet)?;
            if self.supports.iter().any(|other| other.at.z == at.z) {
                return Err(support.need("at")?.fault("error.same-place"));
            }
            let name = support
                .get("name")
                .map(|name| claim_name(name, name.text(), &mut taken))
                .transpose()?;
            self.supports.push(Support {
                name: name.unwrap_or_default(),
                at,
                hold,
            });
        }
        for hinge in task.list("hinges") {
            let at = self.stations.read(hinge, sheet)?;
            let walled = self
                .supports
                .iter()
                .any(|support| support.at.z == at.z && support.hold == Hold::Fixed);
            if at.z == 0.0
                || at.z == self.length().z
                || walled
                || self.hinges.iter().any(|other| other.at.z == at.z)
            {
                return Err(hinge.fault("error.hinge-place"));
            }
            self.hinges.push(Hinge {
                name: String::new(),
                at,
            });
        }
        self.supports.sort_by(|a, b| a.at.z.total_cmp(&b.at.z));
        self.hinges.sort_by(|a, b| a.at.z.total_cmp(&b.at.z));
        let name_next = |name: &mut String, taken: &mut Vec<String>| {
            *name = free_name(taken);
            taken.push(name.clone());
        };
        self.supports
            .iter_mut()
            .filter(|support| support.name.is_empty())
            .for_each(|support| name_next(&mut support.name, &mut taken));
        taken.extend(
            task.get("points")
                .into_iter()
                .flat_map(Field::entries)
                .map(|point| fold_look_alikes(point.key)),
        );
        self.hinges
            .iter_mut()
            .for_each(|hinge| name_next(&mut hinge.name, &mut taken));
        Ok(())
    }

    fn read_force(
        &mut self,
        load: Field,
        value: Field,
        alone: bool,
        sheet: &mut Sheet,
    ) -> Outcome<()> {
        load.forbid(&["from", "to", "side"], "force")?;
        let heading = match load.at_most_one(&["direction", "angle"])? {
            Some(angle) if angle.key == "angle" => angle.quantity(Measure::Angle)?,
            _ => Expr::stated(
                direction(load, &["down", "up", "left", "right"])? * FRAC_PI_2,
                unit::DEG,
            ),
        };
        let (size, reversed) = magnitude(value.quantity(Measure::Force)?, 1.0);
        let at = self.stations.locate(load.need("at")?, sheet)?;
        if size.value() == 0.0 {
            return Ok(());
        }
        let (at, size) = (
            self.stations.add(at),
            sheet.datum(sheet.numbered("F", alone), size)?,
        );
        let [right, up] =
            [Function::Cos, Function::Sin].map(|part| reversed * heading.call(part).value());
        if right == 0.0 {
            self.loads.push(Load::Force {
                at,
                size,
                sense: up.signum(),
            });
            return Ok(());
        }
        let acute = up.abs().atan2(right.abs());
        let angle = if (heading.value() - acute).abs() < 1e-12 {
            heading
        } else {
            Expr::stated(acute, unit::DEG)
        };
        let angle = if up == 0.0 {
            Expr::stated(0.0, unit::DEG)
        } else {
            sheet.datum(sheet.numbered("α", alone), angle)?
        };
        self.inclined.push(Inclined {
            at,
            size,
            angle,
            sense: (right.signum(), up.signum()),
        });
        Ok(())
    }

    fn read_couple(
        &mut self,
        load: Field,
        value: Field,
        alone: bool,
        sheet: &mut Sheet,
    ) -> Outcome<()> {
        load.forbid(&["from", "to", "angle"], "couple")?;
        load.get("direction")
            .ok_or_else(|| value.fault("error.couple-direction"))?;
        let (size, sense) = magnitude(
            value.quantity(Measure::Moment)?,
            direction(load, &["cw", "ccw"])?,
        );
        let at = self.stations.locate(load.need("at")?, sheet)?;
        if size.value() == 0.0 {
            return Ok(());
        }
        if self.hinges.iter().any(|hinge| hinge.at.z == at.z) && load.get("side").is_none() {
            return Err(load.need("at")?.fault("error.couple-on-hinge"));
        }
        let (at, size) = (
            self.stations.add(at),
            sheet.datum(sheet.numbered("M", alone), size)?,
        );
        self.loads.push(Load::Couple {
            at,
            size,
            sense,
            on_left: load.word("side") == Some("left"),
        });
        Ok(())
    }

    fn read_spread(
        &mut self,
        load: Field,
        value: Field,
        alone: bool,
        sheet: &mut Sheet,
    ) -> Outcome<()> {
        load.forbid(&["at", "angle", "side"], "distributed")?;
        let mut sense = direction(load, &["down", "up"])?;
        let (from, to) = (
            self.stations.locate(load.need("from")?, sheet)?,
            self.stations.locate(load.need("to")?, sheet)?,
        );
        if to.z - from.z <= 2.0 * super::position::CLOSE * self.length().z {
            return Err(load
                .need("to")?
                .fault("error.empty-stretch")
                .with("from", from.value().quantity())
                .with("to", to.value().quantity()));
        }
        let edge = |key| {
            if value.is_map() {
                value.need(key)
            } else {
                Ok(value)
            }?
            .quantity(Measure::LineLoad)
        };
        let (mut start, mut end) = (edge("start")?, edge("end")?);
        if start.value() == 0.0 && end.value() == 0.0 {
            return Ok(());
        }
        if start.value() <= 0.0 && end.value() <= 0.0 {
            (start, end, sense) = (magnitude(start, 1.0).0, magnitude(end, 1.0).0, -sense);
        }
        let uniform = start.value() == end.value();
        let alone = alone && (uniform || start.value() == 0.0 || end.value() == 0.0);
        let mut name = |size: Expr| {
            if size.value() == 0.0 {
                Ok(size.unnamed())
            } else {
                sheet.datum(sheet.numbered("q", alone), size)
            }
        };
        let start = name(start)?;
        let end = if uniform { start.clone() } else { name(end)? };
        let (from, to) = (self.stations.add(from), self.stations.add(to));
        let growth = if uniform {
            0.0.into()
        } else {
            (&end - &start) / from.to(&to)
        };
        self.loads.push(Load::Spread(Spread {
            from,
            to,
            start,
            end,
            growth,
            sense,
        }));
        Ok(())
    }
}

/// The load's direction in quarter turns from pointing right, so that up and counterclockwise are 1.
fn direction(load: Field, allowed: &[&str]) -> Outcome<f64> {
    match load.get("direction") {
        Some(word) if !allowed.contains(&word.text()) => Err(word
            .fault("error.wrong-direction")
            .with("known", allowed.to_vec())),
        word => Ok(match word.map(Field::text) {
            Some("up" | "ccw") => 1.0,
            Some("right") => 0.0,
            Some("left") => 2.0,
            _ => -1.0,
        }),
    }
}
