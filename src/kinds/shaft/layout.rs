//! Where a shaft's bearings and wheels stand.

use super::gear::{Gear, GearBuilder};
use super::hub::{Hub, Transmitted};
use super::input::wheel::{WheelInput, WheelSortInput};
use super::input::{BEARING_NAMES, LayoutInput};
use super::pulley::{Pulley, PulleyBuilder};
use super::wheel::Wheel;
use crate::mechanics::beam::input::Rotation;
use crate::mechanics::beam::model::{Support, SupportType};
use crate::mechanics::beam::names::{PlaceName, TakenNames};
use crate::mechanics::beam::position::{Position, Stations};
use crate::trace::Sheet;

#[derive(Clone)]
pub struct ShaftLayout {
    /// From the leftmost wheel or bearing to the rightmost.
    pub stations: Stations,
    /// The task's coordinate of the first station.
    pub origin: f64,
    /// Two, from left to right.
    pub bearings: Vec<Support>,
    /// In the task's order.
    pub wheels: Vec<Wheel>,
    /// As seen from the right.
    pub rotation: Rotation,
}

impl ShaftLayout {
    pub fn enter(sheet: &mut Sheet, input: &LayoutInput) -> ShaftLayout {
        let entered = input.places().map(|place| Position::enter(sheet, place));
        let places: Vec<Position> = entered.collect();
        let mut in_order: Vec<&Position> = places.iter().collect();
        in_order.sort_by(|one, other| one.z.total_cmp(&other.z));
        let first = in_order[0];
        let last = in_order[in_order.len() - 1];

        let mut stations = Stations::new(last.minus(first));
        let shifted = places.iter().map(|place| stations.add(place.minus(first)));
        let mut of_bearings: Vec<Position> = shifted.collect();
        let of_wheels = of_bearings.split_off(BEARING_NAMES.len());

        let rotation = input.rotation.get();
        ShaftLayout {
            stations,
            origin: first.z,
            bearings: bearings_at(of_bearings),
            wheels: enter_wheels(sheet, input.wheels.peek(), of_wheels, rotation),
            rotation,
        }
    }

    pub fn hubs(&self) -> impl Iterator<Item = &Hub> {
        self.wheels.iter().map(Wheel::hub)
    }

    pub fn gears(&self) -> impl Iterator<Item = &Gear> {
        self.wheels.iter().filter_map(Wheel::gear)
    }

    pub fn pulleys(&self) -> impl Iterator<Item = &Pulley> {
        self.wheels.iter().filter_map(Wheel::pulley)
    }

    pub fn hub_at(&self, z: f64) -> Option<&Hub> {
        self.hubs().find(|hub| hub.at.z == z)
    }

    /// The name of the wheel or the bearing at a station.
    pub fn name_at(&self, z: f64) -> PlaceName {
        if let Some(hub) = self.hub_at(z) {
            return hub.name.clone();
        }
        let bearing = self.bearings.iter().find(|bearing| bearing.at.z == z);
        bearing.map_or(PlaceName::new(""), |bearing| bearing.name.clone())
    }

    /// Whether the shaft's one torque passes from one wheel to the only other.
    pub fn has_one_torque(&self) -> bool {
        self.wheels.len() == 2 && self.hubs().all(|hub| hub.load.is_none())
    }

    /// Whether those two wheels are both gears, which is worded more briefly.
    pub fn is_pair_of_gears(&self) -> bool {
        self.has_one_torque() && self.gears().count() == 2
    }

    pub fn has_axial_forces(&self) -> bool {
        self.gears().any(|gear| gear.axial != 0.0)
    }

    /// The bearings, where the task names the distance between them and a wheel parts it.
    pub fn named_span(&self) -> Option<Stations> {
        let left = &self.bearings[0].at;
        let right = &self.bearings[1].at;
        let is_between = |hub: &Hub| left.z < hub.at.z && hub.at.z < right.z;
        let is_named = left.to(right).symbol().is_some();
        (is_named && self.hubs().any(is_between))
            .then(|| Stations(vec![left.clone(), right.clone()]))
    }
}

fn bearings_at(places: Vec<Position>) -> Vec<Support> {
    let bearing = |(name, at): (&str, Position)| Support {
        name: PlaceName::new(name),
        at,
        kind: SupportType::Roller,
    };
    let mut bearings: Vec<Support> = BEARING_NAMES.into_iter().zip(places).map(bearing).collect();
    bearings.sort_by(|one, other| one.at.z.total_cmp(&other.at.z));
    bearings
}

fn enter_wheels(
    sheet: &mut Sheet,
    inputs: &[WheelInput],
    places: Vec<Position>,
    rotation: Rotation,
) -> Vec<Wheel> {
    let own_names = inputs.iter().flat_map(|wheel| &wheel.name);
    let mut taken = TakenNames::default();
    for name in own_names
        .map(|own| own.peek().as_str())
        .chain(BEARING_NAMES)
    {
        taken.take(name);
    }

    let mut gears = GearBuilder::new(rotation);
    let mut pulleys = PulleyBuilder::default();
    let mut wheels = Vec::new();
    for (input, at) in inputs.iter().zip(places) {
        let hub = enter_hub(sheet, input, at, &mut taken);
        wheels.push(match &input.sort {
            WheelSortInput::Spur(own) => Wheel::Gear(gears.spur(sheet, own, hub)),
            WheelSortInput::Helical(own) => Wheel::Gear(gears.helical(sheet, own, hub)),
            WheelSortInput::Bevel(own) => Wheel::Gear(gears.bevel(sheet, own, hub)),
            WheelSortInput::Pulley(own) => Wheel::Pulley(pulleys.enter(sheet, own, hub)),
            WheelSortInput::Coupling => Wheel::Coupling(hub),
        });
    }
    wheels
}

/// A wheel with no name takes the first letter that is free.
fn enter_hub(sheet: &mut Sheet, input: &WheelInput, at: Position, taken: &mut TakenNames) -> Hub {
    let mut name = match &input.name {
        Some(own) => PlaceName::written(&own.get()),
        None => PlaceName::new(taken.take_next()),
    };
    name.avoid_own_indices(taken);

    let load = input.load.as_ref();
    Hub {
        load: load.map(|own| Transmitted::enter(sheet, own, &name)),
        name,
        at,
        role: input.role.get(),
        span: input.span,
    }
}
