//! A bent strut in numbers: its worst section under any multiple of its loads.

use crate::kinds::legacy::greatest;
use crate::mechanics::beam::deflection::{DeflectedShape, roots};
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::segment::Segment;
use crate::trace::bisect;

/// All in SI. The transverse moments and deflections are those of the given loads.
#[derive(Clone)]
pub struct Strut {
    pub segments: Vec<Segment>,
    pub bent: DeflectedShape,
    /// Where the force acts on a cantilever; on a simple span its line stays on the supports.
    pub tip: Option<f64>,
    pub rigidity: f64,
    pub force: f64,
    pub euler: f64,
    pub area: f64,
    pub modulus: f64,
}

/// A section with the transverse loads' moment there, and its offset from the force's line, signed to add to it.
#[derive(Clone, Copy)]
pub struct Place {
    pub z: f64,
    pub segment: usize,
    pub moment: f64,
    pub offset: f64,
}

impl Strut {
    /// What multiplies the given offset, to give the added moment under `times` the loads, per `times`.
    fn lever(&self, times: f64) -> f64 {
        times * self.force / (1.0 - times * self.force / self.euler)
    }

    pub fn worst(&self, times: f64) -> Place {
        let (line, lever) = (
            self.tip.map_or(0.0, |tip| self.bent.scaled_deflection(tip)),
            self.lever(times),
        );
        let of_segment = |(
            segment,
            Segment {
                from,
                to,
                shear,
                moment,
            },
        ): (usize, &Segment)| {
            let slope = |z: f64| {
                shear.at(z) - lever * self.bent.line.value(Motion::Slope, from.z, z) / self.rigidity
            };
            let place = |z: f64| Place {
                z,
                segment,
                moment: moment.at(z),
                offset: (line - self.bent.scaled_deflection(z)) / self.rigidity,
            };
            [from.z]
                .into_iter()
                .chain(roots(from.z, to.z, slope))
                .chain([to.z])
                .map(place)
                .collect::<Vec<_>>()
        };
        let places: Vec<Place> = self
            .segments
            .iter()
            .enumerate()
            .flat_map(of_segment)
            .collect();
        places[greatest(
            places
                .iter()
                .map(|place| place.moment + lever * place.offset),
        )]
    }

    pub fn stress(&self, times: f64) -> f64 {
        let Place { moment, offset, .. } = self.worst(times);
        times
            * (self.force / self.area + (moment + self.lever(times) * offset).abs() / self.modulus)
    }

    /// The multiple of the loads at which the stress reaches `limit`.
    pub fn limit(&self, limit: f64) -> f64 {
        bisect(0.0, self.euler / self.force, |times| {
            self.stress(times) >= limit
        })
    }
}
