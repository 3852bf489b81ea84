//! The internal forces along a circular bar that is fixed at one end and loaded at the other.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use crate::fault::{Outcome, fault};
use crate::kinds::legacy::{greatest, magnitude};
use crate::notation::{Arg, Function, Math, Phrase, Symbol, phrase, sym};
use crate::quantity::{Measure, Number, unit};
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet};

pub const LOAD: &[Key] = &[
    ("force", Shape::Quantity, "A force at the free end"),
    (
        "angle",
        Shape::Quantity,
        "Its angle, counterclockwise from pointing right",
    ),
    (
        "direction",
        Shape::Word(&["up", "down", "left", "right", "cw", "ccw"]),
        "The force's direction, or the couple's",
    ),
    (
        "couple",
        Shape::Either(&Shape::Quantity, &Shape::Map(COUPLE)),
        "A couple at the free end, or {value, direction}",
    ),
];

const COUPLE: &[Key] = &[
    ("value", Shape::Quantity, "The couple"),
    ("direction", Shape::Word(&["cw", "ccw"]), "Its direction"),
];

#[derive(Clone)]
pub struct Arc {
    pub sweep: Expr,
    /// The force, and its angle counterclockwise from pointing right.
    pub force: Option<(Expr, Expr)>,
    /// The couple, and 1 if it is counterclockwise.
    pub couple: Option<(Expr, f64)>,
}

/// One internal force as a function of the angle from the fixed end.
#[derive(Clone)]
pub struct Along {
    pub name: Symbol,
    pub unit: crate::quantity::Unit,
    pub function: Expr,
    /// The angles of its extrema inside the arc.
    pub extrema: Vec<f64>,
}

/// A section of the arc, with its normal force and its moment.
pub struct Cut {
    angle: Expr,
    pub forces: [Expr; 2],
}

impl Cut {
    pub fn described(&self, key: &'static str) -> Phrase {
        let values: Vec<Arg> = self
            .forces
            .iter()
            .map(|value| value.statement().into())
            .collect();
        phrase(key)
            .with("angle", self.angle.statement())
            .with("values", values)
    }
}

impl Arc {
    pub fn read(task: Field, load: Field, sheet: &mut Sheet) -> Outcome<Arc> {
        let sweep = task
            .get("arc")
            .map_or(Ok(Expr::stated(FRAC_PI_2, unit::DEG)), |arc| {
                arc.within(Measure::Angle, (0.0, TAU), (false, true))
            })?;
        let mut arc = Arc {
            sweep: sheet.datum("β", sweep)?,
            force: None,
            couple: None,
        };
        let (direction, is_turn) = (load.get("direction"), |word: &Field| {
            matches!(word.text(), "cw" | "ccw")
        });
        if let Some(force) = load.get("force") {
            let angle = match (load.get("angle"), direction.filter(|word| !is_turn(word))) {
                (Some(angle), Some(_)) => {
                    return Err(angle
                        .fault("error.keys-conflict")
                        .with("other", "direction"));
                }
                (Some(angle), None) => angle.quantity(Measure::Angle)?,
                (None, word) => {
                    let quarters = ["right", "up", "left"]
                        .iter()
                        .position(|known| Some(*known) == word.map(Field::text));
                    Expr::stated(
                        quarters.map_or(-1.0, |quarters| quarters as f64) * FRAC_PI_2,
                        unit::DEG,
                    )
                }
            };
            let (size, sense) = magnitude(force.quantity(Measure::Force)?, 1.0);
            let angle = if sense < 0.0 {
                Expr::stated(angle.value() - PI.copysign(angle.value()), unit::DEG)
            } else {
                angle
            };
            arc.force = (size.value() != 0.0)
                .then(|| Ok((sheet.datum("F", size)?, sheet.datum("α", angle)?)))
                .transpose()?;
        }
        match load.get("couple") {
            Some(couple) => {
                let (value, word) = if couple.is_map() {
                    (couple.need("value")?, Some(couple.need("direction")?))
                } else {
                    (couple, direction.filter(is_turn))
                };
                let word = word.ok_or_else(|| {
                    couple.fault(if direction.is_some() {
                        "error.two-directions"
                    } else {
                        "error.couple-direction"
                    })
                })?;
                let (size, sense) = magnitude(
                    value.quantity(Measure::Moment)?,
                    if word.text() == "ccw" { 1.0 } else { -1.0 },
                );
                arc.couple = (size.value() != 0.0)
                    .then(|| Ok((sheet.datum("M", size)?, sense)))
                    .transpose()?;
            }
            None => direction
                .filter(is_turn)
                .map_or(Ok(()), |word| Err(word.needs("couple")))?,
        }
        if arc.force.is_none() && arc.couple.is_none() {
            return Err(fault("error.missing-one-of")
                .with("keys", vec!["force", "couple"])
                .at(load.span()));
        }
        Ok(arc)
    }

    /// The sentences that say what its angles are.
    pub fn legend(&self) -> Vec<Phrase> {
        let force = self
            .force
            .iter()
            .map(|(_, angle)| ("curved-bar.force-angle", angle));
        [("curved-bar.sweep", &self.sweep)]
            .into_iter()
            .chain(force)
            .map(|(key, angle)| phrase(key).with("angle", angle.letters()))
            .collect()
    }

    /// Writes N, Q and M, their table and their extrema. Returns them, with the sections in which a stress can be
    /// greatest; the first is that of the greatest |M|.
    pub fn forces(&self, sheet: &mut Sheet, radius: &Expr) -> Outcome<([Along; 3], Vec<Cut>)> {
        let (mut right, mut up) = (Expr::from(0.0), Expr::from(0.0));
        if let Some((force, angle)) = &self.force {
            sheet.say("curved-bar.components");
            for (part, name, function) in [
                (&mut right, "F_x", Function::Cos),
                (&mut up, "F_y", Function::Sin),
            ] {
                let value = sheet.define(name, force * angle.call(function), Measure::Force)?;
                *part = if value.value() == 0.0 {
                    0.0.into()
                } else {
                    value
                };
            }
        }
        sheet.say("curved-bar.section-method");
        let angle = sheet.unknown("φ", Measure::Angle);
        let [sin, cos] = [Function::Sin, Function::Cos].map(|function| angle.call(function));
        let [end_sin, end_cos] =
            [Function::Sin, Function::Cos].map(|function| match self.sweep.call(function) {
                plain if [0.0, 1.0].contains(&plain.value().abs()) => plain.value().into(),
                other => other,
            });
        let couple = self
            .couple
            .as_ref()
            .map_or(0.0.into(), |(size, sense)| *sense * size);
        let moment = &right * radius * (end_sin - &sin) + &up * radius * (&cos - end_cos) - couple;
        let functions = [
            ("N", &up * &cos - &right * &sin, Measure::Force),
            ("Q", -(&right * &cos) - &up * &sin, Measure::Force),
            ("M_@bend", moment, Measure::Moment),
        ];
        // N and M turn where Q is zero, and Q where N is.
        let turns = |from: f64| {
            (0..4)
                .map(|half| from + PI * f64::from(half))
                .filter(|at| self.force.is_some() && *at > 1e-9 && *at < self.sweep.value() - 1e-9)
                .collect()
        };
        let shear_zero = (-right.value()).atan2(up.value()) - PI;
        let along = functions.map(|(name, function, measure)| {
            let (name, unit) = (sheet.own(name), sheet.units.of(measure));
            sheet.function(name.clone().at(angle.letters()), &function, measure, None);
            Along {
                extrema: turns(if name.letters.starts_with('Q') {
                    shear_zero - FRAC_PI_2
                } else {
                    shear_zero
                }),
                name,
                unit,
                function,
            }
        });
        self.tabulate(sheet, &along);

        let write = |sheet: &mut Sheet, force: &Along, at: f64| {
            let at = Expr::stated(at, unit::DEG);
            sheet.substitute(
                force.name.clone().at(if at.value() == 0.0 {
                    at.quantity()
                } else {
                    at.worked_out()
                }),
                force.function.with(&angle, &at),
                force.unit,
            )
        };
        sheet.say("curved-bar.at-support");
        for (force, key) in along.iter().zip(["normal", "shear", "moment"]) {
            let value = write(sheet, force, 0.0)?;
            sheet.answer(format!("support.{key}"), &value);
        }
        if along.iter().any(|force| !force.extrema.is_empty()) {
            sheet.conclude("curved-bar.extrema");
            along.iter().try_for_each(|force| {
                force
                    .extrema
                    .iter()
                    .try_for_each(|at| write(sheet, force, *at).map(drop))
            })?;
        }
        let cut = |at: f64| -> Outcome<Cut> {
            let [normal, moment] = [&along[0], &along[2]].map(|force| {
                sheet
                    .aside(|scratch| write(scratch, force, at))
                    .map(|value| value.named(force.name.clone()))
            });
            Ok(Cut {
                angle: Expr::stated(at, unit::DEG).named(sheet.own("φ")),
                forces: [normal?, moment?],
            })
        };
        let mut cuts = [0.0]
            .into_iter()
            .chain(along[2].extrema.clone())
            .chain([self.sweep.value()])
            .map(cut)
            .collect::<Outcome<Vec<_>>>()?;
        let worst = greatest(cuts.iter().map(|cut| cut.forces[1].value()));
        cuts.swap(0, worst);
        sheet.conclude(cuts[0].described("curved-bar.danger"));
        sheet.result("moment.max_abs_angle", &cuts[0].angle);
        Ok((along, cuts))
    }

    /// The angles of the table's rows.
    pub fn marks(&self) -> Vec<f64> {
        let sweep = self.sweep.value();
        let step = [15.0, 30.0]
            .map(f64::to_radians)
            .into_iter()
            .find(|step| sweep <= 6.01 * step)
            .unwrap_or(PI / 4.0);
        (0..9)
            .map(|at| step * f64::from(at))
            .take_while(|at| *at < sweep - 1e-9)
            .chain([sweep])
            .collect()
    }

    fn tabulate(&self, sheet: &mut Sheet, along: &[Along; 3]) {
        let head = [Math::from(sym("φ"))].into_iter().chain(
            along
                .iter()
                .map(|force| Math::from(force.name.clone()).titled(force.unit)),
        );
        let row = |at: f64| {
            let values = along.iter().map(|force| {
                Math::Number(Number::result(force.function.at(at) / force.unit.scale())).answer()
            });
            [Math::row([
                Math::Number(Number::stated(at.to_degrees())),
                Math::Unit(unit::DEG),
            ])]
            .into_iter()
            .chain(values)
            .map(Arg::from)
            .collect()
        };
        sheet.say("curved-bar.table");
        sheet.table(
            head.map(Arg::from).collect(),
            self.marks().into_iter().map(row).collect(),
        );
    }
}
