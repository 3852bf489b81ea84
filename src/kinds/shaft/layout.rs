//! Where a shaft's bearings and gears stand.

use super::gear::{Gear, GearBuilder};
use super::input::gear::GearInput;
use super::input::{BEARING_NAMES, LayoutInput};
use crate::mechanics::beam::input::Rotation;
use crate::mechanics::beam::model::{Support, SupportType};
use crate::mechanics::beam::names::{PlaceName, TakenNames};
use crate::mechanics::beam::position::{Position, Stations};
use crate::trace::Sheet;

#[derive(Clone)]
pub struct ShaftLayout {
    /// From the leftmost gear or bearing to the rightmost.
    pub stations: Stations,
    /// The task's coordinate of the first station.
    pub origin: f64,
    /// Two, from left to right.
    pub bearings: Vec<Support>,
    /// Two, in the task's order.
    pub gears: Vec<Gear>,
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
        let of_gears = of_bearings.split_off(BEARING_NAMES.len());

        let rotation = input.rotation.get();
        ShaftLayout {
            stations,
            origin: first.z,
            bearings: bearings_at(of_bearings),
            gears: enter_gears(sheet, input.gears.peek(), of_gears, rotation),
            rotation,
        }
    }

    pub fn gear_at(&self, z: f64) -> Option<&Gear> {
        self.gears.iter().find(|gear| gear.at.z == z)
    }

    /// The name of the gear or the bearing at a station.
    pub fn name_at(&self, z: f64) -> PlaceName {
        if let Some(gear) = self.gear_at(z) {
            return gear.name.clone();
        }
        let bearing = self.bearings.iter().find(|bearing| bearing.at.z == z);
        bearing.map_or(PlaceName::new(""), |bearing| bearing.name.clone())
    }

    /// Whether the torque acts at a place: between the gears, and in full at both.
    pub fn carries_torque(&self, z: f64) -> bool {
        (z - self.gears[0].at.z) * (z - self.gears[1].at.z) <= 0.0
    }

    pub fn has_axial_forces(&self) -> bool {
        self.gears.iter().any(|gear| gear.axial != 0.0)
    }

    /// The bearings, where the task names the distance between them and a gear parts it.
    pub fn named_span(&self) -> Option<Stations> {
        let left = &self.bearings[0].at;
        let right = &self.bearings[1].at;
        let is_between = |gear: &Gear| left.z < gear.at.z && gear.at.z < right.z;
        let is_named = left.to(right).symbol().is_some();
        (is_named && self.gears.iter().any(is_between))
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

/// A gear with no name takes the first letter that is free.
fn enter_gears(
    sheet: &mut Sheet,
    inputs: &[GearInput],
    places: Vec<Position>,
    rotation: Rotation,
) -> Vec<Gear> {
    let own_names = inputs.iter().flat_map(|gear| &gear.name);
    let mut taken = TakenNames::default();
    for name in own_names
        .map(|own| own.peek().as_str())
        .chain(BEARING_NAMES)
    {
        taken.take(name);
    }

    let mut builder = GearBuilder::new(rotation);
    let mut gears = Vec::new();
    for (input, at) in inputs.iter().zip(places) {
        let mut name = match &input.name {
            Some(own) => PlaceName::written(&own.get()),
            None => PlaceName::new(taken.take_next()),
        };
        name.avoid_own_indices(&mut taken);
        gears.push(builder.enter(sheet, input, name, at));
    }
    gears
}
