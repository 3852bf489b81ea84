//! The keys of a shaft's task.

pub mod fatigue;
pub mod steel;
pub mod wheel;

use self::fatigue::ShaftFatigueInput;
use self::steel::SteelInput;
use self::wheel::{WheelInput, WheelLoadInput, WheelRole};
use crate::fault::{Faults, Outcome, Span, fault};
use crate::mechanics::beam::input::Rotation;
use crate::mechanics::beam::names::check_names;
use crate::mechanics::beam::position::coincide;
use crate::notation::fold_look_alikes;
use crate::quantity::Measure;
use crate::task::input::{Deferred, Given, input, keywords};
use crate::task::input::{inline, inline_if_present, list, map, place, positive, quantity, word};

pub const BEARING_NAMES: [&str; 2] = ["A", "B"];
/// More would not fit a drawing.
const MOST_WHEELS: usize = 8;

input! {
    pub struct ShaftTask in "shaft" checked by check {
        drive: Option<DriveInput> = inline_if_present(),
        /// Only powers need it.
        speed: Option<Deferred<Given>> = positive(Measure::Spin).deferred().optional(),
        layout: LayoutInput = inline(),
        steel: Given<SteelInput> = map().or_empty().placed(),
        /// For the output end.
        allowable_shear: Option<Given> = positive(Measure::Stress).optional(),
        allowable: Option<AllowableInput> = inline_if_present(),
        theory: Given<StrengthTheory> = word().or("3"),
        /// Of the dangerous section, which is designed if this is left out.
        diameter: Option<Given> = positive(Measure::Size).optional(),
        fatigue: Option<Given<ShaftFatigueInput>> = map().placed().optional(),
        span: Span = place(),
    }
}

input! {
    /// All that the driven wheels bring in, and the driving ones take out.
    pub enum DriveInput in "shaft" {
        Torque(Given) = positive(Measure::Moment).key("torque"),
        Power(Given) = positive(Measure::Power).key("power"),
    }
}

input! {
    pub struct LayoutInput in "shaft" checked by check {
        bearings: Given<Vec<Given>> = list(quantity(Measure::Length)).placed(),
        /// As seen from the right.
        rotation: Given<Rotation> = word().or("ccw"),
        wheels: Given<Vec<WheelInput>> = list(map()).placed().key("gears"),
    }
}

input! {
    pub enum AllowableInput in "shaft" {
        Stress(Given) = positive(Measure::Stress).key("allowable_stress"),
        /// The k of [σ] = σB/k.
        Safety(Given) = positive(Measure::Pure).key("safety"),
    }
}

keywords! {
    pub enum StrengthTheory {
        "3" => Third,
        "4" => Fourth,
    }
}

impl StrengthTheory {
    /// The weight of the torque's square in the equivalent moment.
    pub fn torque_share(self) -> f64 {
        match self {
            StrengthTheory::Third => 1.0,
            StrengthTheory::Fourth => 0.75,
        }
    }

    /// The weight of the shear stress's square in the equivalent stress.
    pub fn shear_weight(self) -> f64 {
        match self {
            StrengthTheory::Third => 4.0,
            StrengthTheory::Fourth => 3.0,
        }
    }
}

impl ShaftTask {
    /// Whether anything is worked out or looked up from the steel's ultimate strength.
    pub fn uses_strength(&self) -> bool {
        let picks_row = |fatigue: &ShaftFatigueInput| {
            let needs_class = fatigue.reads_by_size() && self.steel.peek().class.is_none();
            fatigue.reads_by_strength() || needs_class
        };
        matches!(self.allowable, Some(AllowableInput::Safety(_)))
            || self
                .fatigue
                .as_ref()
                .map(Given::peek)
                .is_some_and(picks_row)
    }

    /// The first power that the task gives, if it gives any.
    pub fn first_power(&self) -> Option<&Given> {
        if let Some(DriveInput::Power(power)) = &self.drive {
            return Some(power);
        }
        let mut wheels = self.layout.wheels.peek().iter();
        wheels.find_map(|wheel| match &wheel.load {
            Some(WheelLoadInput::Power(power)) => Some(power),
            _ => None,
        })
    }

    fn check(&self, faults: &mut Faults) {
        faults.keep(self.check_loads());
        match (self.first_power(), &self.speed) {
            (Some(power), None) => faults.push(power.needs("speed")),
            (Some(_), Some(speed)) => drop(faults.keep(speed.check())),
            (None, _) => {}
        }

        if self.diameter.is_none() && self.allowable.is_none() {
            let keys = vec!["allowable_stress", "safety"];
            faults.push(
                fault("error.missing-one-of")
                    .with("keys", keys)
                    .at(self.span),
            );
        }
        if self.uses_strength() {
            faults.keep(self.check_steel());
        }
    }

    /// A balance gives one torque: that of the whole shaft, or with the task's own torque, that of
    /// the driven wheels and that of the driving ones.
    fn check_loads(&self) -> Outcome<()> {
        let wheels = self.layout.wheels.peek();
        let unloaded: Vec<&WheelInput> = wheels.iter().filter(|own| own.load.is_none()).collect();
        if self.drive.is_none() && unloaded.len() == wheels.len() {
            let missing = fault("error.missing-one-of").with("keys", vec!["torque", "power"]);
            return Err(missing.at(self.span));
        }
        if !self.layout.has_both_roles() {
            return Ok(());
        }

        for (count, wheel) in unloaded.iter().enumerate() {
            let shares_balance = |other: &&WheelInput| {
                self.drive.is_none() || other.role.peek() == wheel.role.peek()
            };
            if unloaded[..count].iter().any(shares_balance) {
                return Err(fault("error.two-take-the-balance").at(wheel.span));
            }
        }
        Ok(())
    }

    fn check_steel(&self) -> Outcome<()> {
        if self.steel.is_default() {
            match (&self.allowable, &self.fatigue) {
                (Some(AllowableInput::Safety(factor)), _) => return Err(factor.needs("steel")),
                (_, Some(fatigue)) => return Err(fatigue.needs("steel")),
                _ => {}
            }
        }

        let steel = self.steel.peek();
        if steel.ultimate_strength()?.is_stand_in() {
            return Ok(());
        }

        if let Some(fatigue) = self.fatigue.as_ref().map(Given::peek) {
            if let Some(property) = fatigue.listed_property() {
                steel.row_with(property)?;
            }
            if fatigue.reads_by_size() {
                steel.known_class()?;
            }
        }
        Ok(())
    }
}

impl LayoutInput {
    /// Those of the bearings, and then those of the wheels.
    pub fn places(&self) -> impl Iterator<Item = &Given> {
        let of_wheels = self.wheels.peek().iter().map(|wheel| &wheel.at);
        self.bearings.peek().iter().chain(of_wheels)
    }

    fn check(&self, faults: &mut Faults) {
        if self.bearings.peek().len() != 2 {
            faults.push(self.bearings.fault("error.need-two"));
        }
        self.check_roles(faults);
        self.check_places(faults);
        self.check_wheel_names(faults);
    }

    fn has_both_roles(&self) -> bool {
        let has = |role| {
            self.wheels
                .peek()
                .iter()
                .any(|own| *own.role.peek() == role)
        };
        has(WheelRole::Driven) && has(WheelRole::Driving)
    }

    fn check_roles(&self, faults: &mut Faults) {
        let wheels = self.wheels.peek();
        if !(2..=MOST_WHEELS).contains(&wheels.len()) {
            faults.push(
                self.wheels
                    .fault("error.wheel-count")
                    .with("limit", MOST_WHEELS),
            );
        } else if !self.has_both_roles() {
            let message = match wheels.len() {
                2 => "error.same-roles",
                _ => "error.one-role",
            };
            faults.push(wheels[wheels.len() - 1].role.fault(message));
        }
    }

    fn check_places(&self, faults: &mut Faults) {
        let places: Vec<f64> = self.places().map(Given::number).collect();
        let leftmost = places.iter().copied().fold(f64::INFINITY, f64::min);
        let length = places.iter().map(|z| z - leftmost).fold(0.0, f64::max);

        for (at, place) in self.places().enumerate() {
            // With room to spare, so that rounding cannot make two stations one later on.
            let is_same = |earlier: &f64| coincide(*earlier, place.number(), 2.0 * length);
            if places[..at].iter().any(is_same) {
                faults.push(place.fault("error.shaft-same-place"));
            }
        }
    }

    fn check_wheel_names(&self, faults: &mut Faults) {
        let names = self.wheels.peek().iter().flat_map(|wheel| &wheel.name);
        for name in names.clone() {
            if BEARING_NAMES.contains(&fold_look_alikes(name.peek()).as_str()) {
                faults.push(name.fault("error.bearing-name"));
            }
        }
        check_names(names, faults);
    }
}
