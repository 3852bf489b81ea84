//! The torque of each wheel, and the torque on each segment.

use super::hub::{Hub, Transmitted};
use super::input::wheel::WheelRole;
use super::input::{DriveInput, ShaftTask};
use super::layout::ShaftLayout;
use crate::fault::{Outcome, fault};
use crate::mechanics::rotation::{angular_speed, enter_speed};
use crate::notation::{Function, Math, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, larger, sum};

/// Torques balance if their sum is within this share of the largest.
const BALANCED: f64 = 1e-7;

pub struct ShaftDrive {
    /// Through the whole shaft.
    pub total: Option<Transmitted>,
    /// If anything is given by its power.
    pub speed: Option<Expr>,
}

pub struct ShaftTorques {
    /// Magnitudes, in the order of the wheels.
    pub of_wheels: Vec<Expr>,
    /// From left to right. It vanishes on a segment that has none.
    pub of_segments: Vec<Expr>,
    /// The torque of a shaft that has only one.
    pub single: Option<Expr>,
}

impl ShaftDrive {
    pub fn enter(sheet: &mut Sheet, task: &ShaftTask) -> Outcome<ShaftDrive> {
        let total = task.drive.as_ref().map(|input| match input {
            DriveInput::Torque(torque) => Transmitted::Torque(torque.enter(sheet, "T")),
            DriveInput::Power(power) => Transmitted::Power(power.enter(sheet, "P")),
        });
        let speed = match (task.first_power(), &task.speed) {
            (Some(_), Some(speed)) => Some(enter_speed(sheet, speed.get()?)),
            _ => None,
        };
        Ok(ShaftDrive { total, speed })
    }
}

impl ShaftTorques {
    /// Writes the torques that are not given.
    pub fn find(sheet: &mut Sheet, drive: &ShaftDrive, layout: &ShaftLayout) -> Outcome<Self> {
        let mut spin = None;
        if let Some(speed) = &drive.speed {
            sheet.say("torsion.from-power");
            spin = Some(angular_speed(sheet, speed)?);
        }
        let mut torque_of = |load: &Transmitted, symbol: Symbol| match (load, &spin) {
            (Transmitted::Power(power), Some(spin)) => {
                sheet.define(symbol, power / spin, Measure::Moment)
            }
            _ => Ok(load.given().clone()),
        };

        let total = drive.total.as_ref().map(|own| torque_of(own, sym("T")));
        let total = total.transpose()?;
        if let Some(total) = total.as_ref().filter(|_| layout.has_one_torque()) {
            return Ok(ShaftTorques::of_two_wheels(layout, total));
        }

        let mut known = Vec::new();
        for hub in layout.hubs() {
            let torque = hub.load.as_ref().map(|own| torque_of(own, hub.symbol("T")));
            known.push((hub, torque.transpose()?));
        }
        let of_wheels = balance(sheet, &known, total.as_ref())?;
        report(sheet, layout, &of_wheels);
        Ok(ShaftTorques {
            of_segments: on_segments(sheet, layout, &of_wheels)?,
            of_wheels,
            single: None,
        })
    }

    fn of_two_wheels(layout: &ShaftLayout, torque: &Expr) -> ShaftTorques {
        let on_segment = |ends: &[f64]| match layout.hubs().filter(|own| own.at.z < ends[1]).count()
        {
            1 => torque.clone(),
            _ => Expr::stated(0.0, torque.unit()),
        };
        ShaftTorques {
            of_wheels: vec![torque.clone(); 2],
            of_segments: layout
                .stations
                .places()
                .windows(2)
                .map(on_segment)
                .collect(),
            single: Some(torque.clone()),
        }
    }

    /// The name of their diagram.
    pub fn name(&self, sheet: &Sheet) -> Math {
        match &self.single {
            Some(torque) => torque.letters(),
            None => sheet.own("M_@torque").into(),
        }
    }

    /// The greatest magnitude, which is written unless there is only one.
    pub fn greatest(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        if let Some(torque) = &self.single {
            return Ok(torque.clone());
        }
        let twisted = self.of_segments.iter().filter(|own| !own.vanishes());
        let magnitudes = twisted.map(|own| own.call(Function::Abs)).collect();
        sheet.say("shaft.end-torque");
        sheet.define(
            sym("M_@torque").largest(),
            larger(magnitudes),
            Measure::Moment,
        )
    }
}

/// A wheel with its torque, unless that is the one to be found from a balance.
type KnownTorque<'a> = (&'a Hub, Option<Expr>);

/// Writes the torques of the wheels that take the balance. Returns those of all wheels.
fn balance(sheet: &mut Sheet, wheels: &[KnownTorque], total: Option<&Expr>) -> Outcome<Vec<Expr>> {
    let known_sum = |role: WheelRole| {
        let of_role = wheels.iter().filter(|(hub, _)| hub.role == role);
        sum(of_role.filter_map(|(_, torque)| torque.clone()))
    };
    // What the wheels of one role must come to, less what those with known torques have.
    let shortfall = |role: WheelRole| {
        let whole = total.cloned().unwrap_or_else(|| known_sum(role.opposite()));
        whole + -known_sum(role)
    };
    let takes_balance = |own: &KnownTorque| own.1.is_none();
    let unit = sheet.units.of(Measure::Moment);

    // The last wheel with no balance to take is where a mismatch of given torques shows.
    for (hub, _) in wheels.iter().rev() {
        let shares_balance = |own: &&KnownTorque| total.is_none() || own.0.role == hub.role;
        let rest = shortfall(hub.role);
        let is_all_given = !wheels.iter().filter(shares_balance).any(takes_balance);
        if is_all_given && rest.value().abs() > BALANCED * rest.largest_term() {
            let rest = rest.abs().shown_in(unit).quantity();
            return Err(fault("error.wheels-unbalanced")
                .with("rest", rest)
                .at(hub.span));
        }
    }

    if wheels.iter().any(takes_balance) {
        sheet.say(match total {
            Some(total) => phrase("shaft.balance-of-total").with("torque", total.letters()),
            None => phrase("shaft.balance"),
        });
    }
    let mut torques = Vec::new();
    for (hub, known) in wheels {
        let rest = shortfall(hub.role);
        torques.push(match known {
            Some(torque) => torque.clone(),
            None if rest.value() > BALANCED * rest.largest_term() => {
                sheet.define(hub.symbol("T"), rest, Measure::Moment)?
            }
            None => {
                let rest = rest.shown_in(unit).quantity();
                return Err(fault("error.no-balance-left")
                    .with("rest", rest)
                    .at(hub.span));
            }
        });
    }
    Ok(torques)
}

fn report(sheet: &mut Sheet, layout: &ShaftLayout, torques: &[Expr]) {
    for (hub, torque) in layout.hubs().zip(torques) {
        match hub.load {
            Some(Transmitted::Torque(_)) => sheet.result(hub.result_key("torque"), torque),
            _ => sheet.answer(hub.result_key("torque"), torque),
        }
    }
}

/// Writes the torque of each segment that lies between wheels, from the wheels left of it.
fn on_segments(sheet: &mut Sheet, layout: &ShaftLayout, of_wheels: &[Expr]) -> Outcome<Vec<Expr>> {
    let mut wheels: Vec<(&Hub, &Expr)> = layout.hubs().zip(of_wheels).collect();
    wheels.sort_by(|one, other| one.0.at.z.total_cmp(&other.0.at.z));

    sheet.say("shaft.segment-torques");
    let none = Expr::stated(0.0, sheet.units.of(Measure::Moment));
    let mut torques = Vec::new();
    for (ends, number) in layout.stations.places().windows(2).zip(1..) {
        let passed = wheels.partition_point(|(hub, _)| hub.at.z < ends[1]);
        let mut torque = none.clone();
        if (1..wheels.len()).contains(&passed) {
            let signed = |(hub, torque): &(&Hub, &Expr)| hub.role.sense() * *torque;
            let symbol = sym("M_@torque").segment(number);
            let formula = sum(wheels[..passed].iter().map(signed));
            torque = sheet.define(symbol, formula, Measure::Moment)?;

            let stretch = phrase("shaft.between-places")
                .with("first", layout.name_at(ends[0]).symbol())
                .with("second", layout.name_at(ends[1]).symbol());
            sheet.remark(stretch);
        }
        sheet.result(format!("segments.{number}.torque"), &torque);
        torques.push(if torque.value() == 0.0 {
            none.clone()
        } else {
            torque
        });
    }
    Ok(torques)
}
