//! The keys of a beam, and the faults between them. Each kind takes those that it has.

use super::model::{HingeSide, SupportType};
use super::names::check_names;
use super::position::{CLOSE, check_on_bar, coincide};
pub use super::support_input::{SupportInput, settling_supports, sprung_supports, supports};
use crate::fault::Faults;
use crate::quantity::Measure;
use crate::task::input::{Given, Reader, input, keywords};
use crate::task::input::{each, either, inline, inline_if_present, map, named};
use crate::task::input::{positive, quantity, word};

input! {
    pub enum LoadInput in "load" {
        Force(ForceInput) = inline(),
        Couple(CoupleInput) = inline(),
        Distributed(DistributedInput) = inline(),
    }
}

input! {
    pub struct ForceInput in "load" {
        force: Given = quantity(Measure::Force),
        at: Given = quantity(Measure::Length),
        /// Down, if it is left out.
        heading: Option<HeadingInput> = inline_if_present(),
    }
}

input! {
    pub enum HeadingInput in "load" {
        Word(Given<Direction>) = word().key("direction"),
        /// Counterclockwise from pointing right.
        Angle(Given) = quantity(Measure::Angle).key("angle"),
    }
}

input! {
    pub struct CoupleInput in "load" checked by check {
        couple: Given = quantity(Measure::Moment).alias("moment"),
        at: Given = quantity(Measure::Length),
        direction: Option<Given<Rotation>> = word().optional(),
        side: Option<Given<HingeSide>> = word().optional().seldom(),
    }
}

input! {
    pub struct DistributedInput in "load" {
        distributed: IntensityInput = intensity(),
        from: Given = quantity(Measure::Length),
        to: Given = quantity(Measure::Length),
        direction: Given<UpOrDown> = word().or("down"),
    }
}

input! {
    pub struct IntensityInput in "intensity" {
        start: Given = quantity(Measure::LineLoad),
        end: Given = quantity(Measure::LineLoad),
    }
}

input! {
    pub enum StiffnessInput in "beam" {
        Modulus(Given) = positive(Measure::Stress).key("E"),
        Rigidity(Given) = positive(Measure::Rigidity).key("EI"),
    }
}

keywords! {
    pub enum Direction {
        "down" => Down,
        "up" => Up,
        "left" => Left,
        "right" => Right,
    }
}

keywords! {
    pub enum UpOrDown {
        "down" => Down,
        "up" => Up,
    }
}

keywords! {
    pub enum Rotation {
        "cw" => Clockwise,
        "ccw" => Counterclockwise,
    }
}

impl Direction {
    /// Counterclockwise from pointing right, in radians.
    pub fn angle(self) -> f64 {
        let quarter_turns = match self {
            Direction::Down => -1.0,
            Direction::Right => 0.0,
            Direction::Up => 1.0,
            Direction::Left => 2.0,
        };
        quarter_turns * std::f64::consts::FRAC_PI_2
    }
}

impl UpOrDown {
    pub fn sense(self) -> f64 {
        match self {
            UpOrDown::Up => 1.0,
            UpOrDown::Down => -1.0,
        }
    }
}

impl Rotation {
    pub fn sense(self) -> f64 {
        match self {
            Rotation::Counterclockwise => 1.0,
            Rotation::Clockwise => -1.0,
        }
    }
}

/// A point's name with its place.
pub type PointInput = (Given<String>, Given);

pub fn length() -> Reader<Given> {
    positive(Measure::Length)
}

pub fn hinges() -> Reader<Vec<Given>> {
    each(quantity(Measure::Length)).or_empty()
}

pub fn loads() -> Reader<Vec<LoadInput>> {
    each(map())
}

pub fn points() -> Reader<Vec<PointInput>> {
    named(quantity(Measure::Length)).or_empty()
}

/// One value for a uniform load, or those at its two edges.
pub fn intensity() -> Reader<IntensityInput> {
    let uniform = quantity(Measure::LineLoad).map(|value| IntensityInput {
        start: value.clone(),
        end: value,
    });
    either(uniform, map())
}

impl CoupleInput {
    fn check(&self, faults: &mut Faults) {
        if self.direction.is_none() {
            faults.push(self.couple.fault("error.couple-direction"));
        }
    }
}

/// The keys of a beam, wherever a kind declares them.
#[derive(Clone, Copy)]
pub struct BeamKeys<'a> {
    pub length: &'a Given,
    pub supports: &'a Given<Vec<SupportInput>>,
    pub hinges: &'a [Given],
    pub loads: &'a [LoadInput],
    pub points: &'a [PointInput],
}

impl BeamKeys<'_> {
    pub fn check(self, faults: &mut Faults) {
        self.check_supports(faults);
        self.check_hinges(faults);
        for load in self.loads {
            self.check_load(load, faults);
        }

        check_names(self.points.iter().map(|(name, _)| name), faults);
        for (_, place) in self.points {
            self.check_place(place, faults);
        }
    }

    pub fn check_place(self, place: &Given, faults: &mut Faults) {
        faults.keep(check_on_bar(place, self.length.number()));
    }

    pub fn is_at(self, place: &Given, z: f64) -> bool {
        coincide(place.number(), z, self.length.number())
    }

    fn check_supports(self, faults: &mut Faults) {
        let supports = self.supports.peek();
        check_names(supports.iter().flat_map(|support| &support.name), faults);

        for (count, support) in supports.iter().enumerate() {
            self.check_place(&support.at, faults);
            let mut earlier = supports[..count].iter();
            if earlier.any(|other| self.is_at(&support.at, other.at.number())) {
                faults.push(support.at.fault("error.same-place"));
            }
        }
    }

    fn check_hinges(self, faults: &mut Faults) {
        let supports = self.supports.peek().iter();
        let walls = supports.filter(|support| *support.kind.peek() == SupportType::Fixed);
        let mut occupied = vec![0.0, self.length.number()];
        occupied.extend(walls.map(|wall| wall.at.number()));

        for hinge in self.hinges {
            self.check_place(hinge, faults);
            if occupied.iter().any(|z| self.is_at(hinge, *z)) {
                faults.push(hinge.fault("error.hinge-place"));
            }
            occupied.push(hinge.number());
        }
    }

    fn check_load(self, load: &LoadInput, faults: &mut Faults) {
        match load {
            LoadInput::Force(force) => self.check_place(&force.at, faults),
            LoadInput::Couple(couple) => {
                self.check_place(&couple.at, faults);
                let is_on_hinge = self
                    .hinges
                    .iter()
                    .any(|own| self.is_at(&couple.at, own.number()));
                if is_on_hinge && couple.side.is_none() && couple.couple.number() != 0.0 {
                    faults.push(couple.at.fault("error.couple-on-hinge"));
                }
            }
            LoadInput::Distributed(DistributedInput { from, to, .. }) => {
                self.check_place(from, faults);
                self.check_place(to, faults);
                if to.number() - from.number() <= 2.0 * CLOSE * self.length.number() {
                    let found = to.fault("error.empty-stretch");
                    let found = found.with("from", from.peek().quantity());
                    faults.push(found.with("to", to.peek().quantity()));
                }
            }
        }
    }
}
