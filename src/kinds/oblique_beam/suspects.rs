//! The search along the whole beam for the section with the greatest stress.

use super::law::BendingLaw;
use super::loads::moment_symbol;
use super::maximum::{NEAR, maxima};
use super::planes::{BeamPlace, BentPlanes};
use crate::draw::{Diagram, Point};
use crate::mechanics::allowable::StressSign;
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::statics::greatest;
use crate::notation::{Arg, Bracket, Math, Symbol, sym};
use crate::quantity::{Measure, Unit, Units};
use crate::trace::{Expr, Sheet};

/// Values that differ by less than this share of the greatest are equal.
const EQUAL: f64 = 1e-9;

/// A section whose stress may be the greatest.
#[derive(Clone, Copy)]
pub struct SuspectSection {
    pub place: BeamPlace,
    pub moments: Point,
    /// Whether it is inside its segment.
    pub is_inner: bool,
    /// Whether it is inside, and neither moment has its own extremum there.
    pub is_root: bool,
}

/// What the sections are compared by.
pub enum Gauge {
    Stress,
    /// The stress times Wₓ, under this symbol.
    Moment(Symbol),
}

impl Gauge {
    fn unit(&self, units: Units) -> Unit {
        units.of(match self {
            Gauge::Stress => Measure::Stress,
            Gauge::Moment(_) => Measure::Moment,
        })
    }
}

/// The ends of the segments, and the maxima of the stress between them, from left to right.
pub struct Suspects<'a> {
    planes: &'a BentPlanes,
    law: BendingLaw,
    all: Vec<SuspectSection>,
}

impl<'a> Suspects<'a> {
    pub fn find(planes: &'a BentPlanes, law: BendingLaw) -> Suspects<'a> {
        let mut suspects = Suspects {
            planes,
            law,
            all: Vec::new(),
        };
        for (segment, &[from, to]) in planes.stations.array_windows().enumerate() {
            let mut places = vec![from, to];
            for sign in suspects.signs() {
                let slope = |z| suspects.slope(BeamPlace { segment, z }, *sign);
                places.extend(maxima(from, to, slope));
            }
            places.sort_by(f64::total_cmp);
            places.dedup_by(|next, kept| *next - *kept < NEAR * (to - from) / 2.0);

            for z in places {
                let place = BeamPlace { segment, z };
                let is_inner = z != from && z != to;
                suspects.all.push(SuspectSection {
                    moments: planes.at(InternalForce::Moment, place),
                    is_root: is_inner && !planes.is_known(place),
                    is_inner,
                    place,
                });
            }
        }
        suspects
    }

    /// The signs whose stresses differ.
    fn signs(&self) -> &'static [StressSign] {
        match self.law {
            BendingLaw::Outlined(_) => &StressSign::BOTH,
            _ => &[StressSign::Tension],
        }
    }

    fn slope(&self, place: BeamPlace, sign: StressSign) -> f64 {
        let moments = self.planes.at(InternalForce::Moment, place);
        let shears = self.planes.at(InternalForce::Shear, place);
        self.law.lever(moments, sign).dot(shears)
    }

    /// Of equally stressed sections, the leftmost.
    pub fn worst_of(&self, sign: StressSign) -> SuspectSection {
        let stresses = self
            .all
            .iter()
            .map(|own| self.law.stress(own.moments, sign));
        self.all[greatest(stresses)]
    }

    /// The sign of the greater stress of a section, and that stress.
    fn greater(&self, moments: Point) -> (StressSign, f64) {
        let stresses = StressSign::BOTH.map(|sign| self.law.stress(moments, sign));
        let at = greatest(stresses);
        (StressSign::BOTH[at], stresses[at])
    }

    /// The dangerous section, with the sign that makes it so.
    pub fn worst(&self) -> (SuspectSection, StressSign) {
        let worst = self.all[greatest(self.all.iter().map(|own| self.greater(own.moments).1))];
        (worst, self.greater(worst.moments).0)
    }

    /// Where the other sign has its greatest stress, unless that is in the dangerous section too.
    pub fn rival(&self) -> Option<(SuspectSection, StressSign)> {
        let (worst, _) = self.worst();
        StressSign::BOTH.into_iter().find_map(|sign| {
            let rival = self.worst_of(sign);
            let stress = |own: SuspectSection| self.law.stress(own.moments, sign);
            (stress(rival) > stress(worst) * (1.0 + EQUAL)).then_some((rival, sign))
        })
    }

    /// Those that are bent at all, each once.
    fn distinct(&self) -> Vec<SuspectSection> {
        let noise = EQUAL * self.worst().0.moments.length();
        let mut distinct = self.all.clone();
        distinct.retain(|own| own.moments.length() > noise);
        distinct.dedup_by(|next, kept| {
            next.place.z == kept.place.z && (next.moments - kept.moments).length() <= noise
        });
        distinct
    }

    pub fn are_several(&self) -> bool {
        self.distinct().len() > 1
    }

    /// Whether the moments have another value at this very place.
    pub fn jumps_at(&self, z: f64) -> bool {
        let noise = EQUAL * self.worst().0.moments.length();
        let mut there = self.all.iter().filter(|own| own.place.z == z);
        let pair = there.next().zip(there.next());
        pair.is_some_and(|(left, right)| (left.moments - right.moments).length() > noise)
    }

    pub fn tabulate(&self, sheet: &mut Sheet, gauge: &Gauge) {
        let units = sheet.units;
        let moment = units.of(Measure::Moment);
        let stress = gauge.unit(units);
        let title = |symbol: Symbol, unit: Unit| Arg::from(Math::from(symbol).titled(unit));
        let cell = |value: Expr| Arg::from(Math::Number(value.number()).answer());
        let worked_out = |value: f64, unit: Unit| cell(Expr::from(value).shown_in(unit));

        let mut head = vec![title(sheet.own("z"), units.length)];
        head.extend(
            self.planes
                .loaded()
                .map(|along| title(moment_symbol(along), moment)),
        );
        match (gauge, &self.law) {
            (Gauge::Moment(symbol), _) => head.push(title(symbol.clone(), stress)),
            (_, BendingLaw::Outlined(_)) => {
                head.extend(["σ_@tension", "σ_@compression"].map(|own| title(sym(own), stress)));
            }
            _ => head.push(title(sym("σ"), stress)),
        }

        let row = |own: &SuspectSection| {
            let mut cells = vec![if own.is_inner {
                worked_out(own.place.z, units.length)
            } else {
                cell(Expr::stated(own.place.z, units.length))
            }];
            cells.extend(
                self.planes
                    .loaded()
                    .map(|along| worked_out(along.of(own.moments), moment)),
            );
            for sign in self.signs() {
                let is_negative = *sign == StressSign::Compression;
                let magnitude = self.law.stress(own.moments, *sign);
                cells.push(worked_out(
                    if is_negative { -magnitude } else { magnitude },
                    stress,
                ));
            }
            cells
        };
        sheet.table(head, self.distinct().iter().map(row).collect());
    }

    /// The greatest magnitude of the stress in each section.
    pub fn diagram(&self, gauge: &Gauge, units: Units) -> Diagram {
        let name = match gauge {
            Gauge::Stress => Math::Bracketed(Bracket::Bars, Box::new(sym("σ").into())),
            Gauge::Moment(symbol) => symbol.clone().into(),
        };
        let mut diagram = Diagram::new(name, gauge.unit(units));
        diagram.signed = false;
        diagram.main = false;
        for (segment, &[from, to]) in self.planes.stations.array_windows().enumerate() {
            let moments = |z| {
                self.planes
                    .at(InternalForce::Moment, BeamPlace { segment, z })
            };
            diagram.piece(from, to, |z| self.greater(moments(z)).1);
        }

        for (own, sign) in [self.worst()].into_iter().chain(self.rival()) {
            let (greater, stress) = self.greater(own.moments);
            if own.is_inner && greater == sign {
                diagram.mark(own.place.z, stress);
            }
        }
        diagram
    }
}
