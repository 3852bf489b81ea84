//! The keys of a shaft's task.

pub mod fatigue;
pub mod gear;
pub mod steel;

use self::fatigue::ShaftFatigueInput;
use self::gear::GearInput;
use self::steel::SteelInput;
use crate::fault::{Faults, Outcome, Span, fault};
use crate::mechanics::beam::input::Rotation;
use crate::mechanics::beam::names::check_names;
use crate::mechanics::beam::position::coincide;
use crate::notation::fold_look_alikes;
use crate::quantity::Measure;
use crate::task::input::{Given, input, keywords};
use crate::task::input::{inline, inline_if_present, list, map, place, positive, quantity, word};

pub const BEARING_NAMES: [&str; 2] = ["A", "B"];

input! {
    pub struct ShaftTask in "shaft" checked by check {
        drive: DriveInput = inline(),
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
    pub enum DriveInput in "shaft" {
        Torque(Given) = positive(Measure::Moment).key("torque"),
        Power(MotorInput) = inline(),
    }
}

input! {
    pub struct MotorInput in "shaft" {
        power: Given = positive(Measure::Power),
        speed: Given = positive(Measure::Spin),
    }
}

input! {
    pub struct LayoutInput in "shaft" checked by check {
        bearings: Given<Vec<Given>> = list(quantity(Measure::Length)).placed(),
        /// As seen from the right.
        rotation: Given<Rotation> = word().or("ccw"),
        gears: Given<Vec<GearInput>> = list(map()).placed(),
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

    fn check(&self, faults: &mut Faults) {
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
    /// Those of the bearings, and then those of the gears.
    pub fn places(&self) -> impl Iterator<Item = &Given> {
        let of_gears = self.gears.peek().iter().map(|gear| &gear.at);
        self.bearings.peek().iter().chain(of_gears)
    }

    fn check(&self, faults: &mut Faults) {
        if self.bearings.peek().len() != 2 {
            faults.push(self.bearings.fault("error.need-two"));
        }
        match &self.gears.peek()[..] {
            [first, second] if first.role.peek() == second.role.peek() => {
                faults.push(second.role.fault("error.same-roles"));
            }
            [_, _] => {}
            _ => faults.push(self.gears.fault("error.need-two")),
        }
        self.check_places(faults);
        self.check_gear_names(faults);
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

    fn check_gear_names(&self, faults: &mut Faults) {
        let names = self.gears.peek().iter().flat_map(|gear| &gear.name);
        for name in names.clone() {
            if BEARING_NAMES.contains(&fold_look_alikes(name.peek()).as_str()) {
                faults.push(name.fault("error.bearing-name"));
            }
        }
        check_names(names, faults);
    }
}
