//! Where a shaft's bearings and gears stand.

use super::gear::Gear;
use crate::fault::Outcome;
use crate::mechanics::beam::model::{Support, SupportType};
use crate::mechanics::beam::names::{PlaceName, TakenNames, check_names};
use crate::mechanics::beam::position::{CLOSE, Position, Stations};
use crate::task::Field;
use crate::trace::Sheet;

#[derive(Clone)]
pub struct Layout {
    /// From the leftmost gear or bearing to the rightmost.
    pub stations: Stations,
    /// The task's coordinate of the first station.
    pub origin: f64,
    pub bearings: Vec<Support>,
    pub gears: Vec<Gear>,
    /// 1 for counterclockwise as seen from the right.
    pub spin: f64,
}

impl Layout {
    pub fn read(task: Field, sheet: &mut Sheet) -> Outcome<Layout> {
        let pair = |key| {
            let list = task.need(key)?;
            if list.items().len() == 2 {
                Ok(list.items())
            } else {
                Err(list.fault("error.need-two"))
            }
        };
        let (bearings, gears) = (pair("bearings")?, pair("gears")?);
        let fields = [
            bearings[0],
            bearings[1],
            gears[0].need("at")?,
            gears[1].need("at")?,
        ];
        let places = fields
            .iter()
            .map(|field| Position::read(*field, sheet))
            .collect::<Outcome<Vec<_>>>()?;
        let mut sorted: Vec<usize> = (0..4).collect();
        sorted.sort_by(|a, b| places[*a].z.total_cmp(&places[*b].z));
        let (first, last) = (&places[sorted[0]], &places[sorted[3]]);
        if let Some(pair) = sorted
            .windows(2)
            .find(|pair| places[pair[1]].z - places[pair[0]].z <= 2.0 * CLOSE * (last.z - first.z))
        {
            return Err(fields[pair[0].max(pair[1])].fault("error.shaft-same-place"));
        }
        let mut stations = Stations::new(last.minus(first));
        let own: Vec<Position> = places
            .iter()
            .map(|place| stations.add(place.minus(first)))
            .collect();

        let mut taken = vec!["A".to_owned(), "B".to_owned()];
        let mut supports: Vec<Support> = taken
            .iter()
            .zip(&own)
            .map(|(name, at)| Support {
                name: PlaceName::new(name),
                at: at.clone(),
                kind: SupportType::Roller,
            })
            .collect();
        supports.sort_by(|a, b| a.at.z.total_cmp(&b.at.z));
        let mut own_names = gears.iter().filter_map(|gear| gear.get("name"));
        if let Some(name) =
            own_names.find(|name| taken.contains(&crate::notation::fold_look_alikes(name.text())))
        {
            return Err(name.fault("error.bearing-name"));
        }
        let written: Vec<_> = gears
            .iter()
            .filter_map(|gear| gear.get("name"))
            .map(|name| name.placed(name.text().to_owned()))
            .collect();
        let mut faults = crate::fault::Faults::default();
        check_names(&written, &mut faults);
        faults.or(()).map_err(|faults| faults[0].clone())?;
        let names: Vec<_> = gears
            .iter()
            .map(|gear| gear.word("name").map(|name| PlaceName::written(name).key))
            .collect();
        let mut all = TakenNames::default();
        taken.extend(names.iter().flatten().cloned());
        taken.iter().for_each(|name| all.take(name));
        let (spin, mut usual_angle) = (
            if task.word("rotation") == Some("cw") {
                -1.0
            } else {
                1.0
            },
            None,
        );
        let mut read = Vec::new();
        for ((field, name), at) in gears.iter().zip(names).zip(&own[2..]) {
            let name = name.unwrap_or_else(|| all.take_next());
            read.push(Gear::read(
                *field,
                name,
                at.clone(),
                spin,
                &mut usual_angle,
                sheet,
            )?);
        }
        if read[0].is_driven == read[1].is_driven {
            return Err(gears[1].need("role")?.fault("error.same-roles"));
        }
        Ok(Layout {
            stations,
            origin: first.z,
            bearings: supports,
            gears: read,
            spin,
        })
    }

    /// The name of the gear or the bearing at a station.
    pub fn name_at(&self, z: f64) -> &str {
        let gears = self.gears.iter().map(|gear| (&gear.name, gear.at.z));
        gears
            .chain(
                self.bearings
                    .iter()
                    .map(|bearing| (&bearing.name.key, bearing.at.z)),
            )
            .find(|point| point.1 == z)
            .map_or("", |point| point.0)
    }

    /// Whether the torque acts at a place: between the gears, and in full at both.
    pub fn carries_torque(&self, z: f64) -> bool {
        (z - self.gears[0].at.z) * (z - self.gears[1].at.z) <= 0.0
    }
}
