//! The keys of a curved bar's task.

use std::f64::consts::TAU;

use crate::fault::{Faults, Span, fault};
use crate::mechanics::beam::input::{Direction, Rotation};
use crate::mechanics::section::{About, SectionInput, ShapeInput};
use crate::quantity::Measure;
use crate::task::input::{Deferred, Given, Interval, Keyword, Reader, either, inline, input, map};
use crate::task::input::{place, positive, quantity, within, word};

input! {
    pub struct CurvedBarTask in "curved-bar" checked by check {
        radius: RadiusInput = inline(),
        section: SectionInput = map(),
        loading: CurvedLoadingInput = inline(),
        allowable_stress: Option<Given> = positive(Measure::Stress).optional(),
    }
}

input! {
    pub enum RadiusInput in "curved-bar" {
        Centroid(Given) = positive(Measure::Size).key("radius"),
        Inner(Given) = positive(Measure::Size).key("inner_radius"),
    }
}

input! {
    pub enum CurvedLoadingInput in "curved-bar" {
        /// In one section, as of a hook.
        Section(SectionForcesInput) = map().key("forces"),
        Arc(ArcInput) = inline(),
    }
}

input! {
    pub struct SectionForcesInput in "curved-bar" {
        /// Tension is positive.
        normal: Given = quantity(Measure::Force).or("0"),
        /// Positive when it straightens the bar.
        moment: Given = quantity(Measure::Moment).or("0"),
    }
}

input! {
    pub struct ArcInput in "curved-bar" {
        load: EndLoadInput = map(),
        sweep: Given =
            within(Measure::Angle, Interval::above(0.0).at_most(TAU)).key("arc").or("90 deg"),
    }
}

input! {
    /// On the arc's free end.
    pub struct EndLoadInput in "end-load" checked by check {
        force: Option<Given> = quantity(Measure::Force).optional(),
        /// Of the force, counterclockwise from pointing right.
        angle: Option<Deferred<Given>> = quantity(Measure::Angle).deferred().optional(),
        direction: Option<Given<LoadDirection>> = word().optional(),
        couple: Option<EndCoupleInput> = couple().alias("moment").optional(),
        span: Span = place(),
    }
}

input! {
    pub struct DirectedCoupleInput in "end-couple" {
        value: Given = quantity(Measure::Moment),
        direction: Given<Rotation> = word(),
    }
}

pub struct EndCoupleInput {
    pub value: Given,
    /// Without its own, it takes the load's.
    direction: Option<Given<Rotation>>,
}

/// One key serves the force and the couple, and its word tells which.
#[derive(Clone, Copy, PartialEq)]
pub enum LoadDirection {
    OfForce(Direction),
    OfCouple(Rotation),
}

impl Keyword for LoadDirection {
    const ALL: &'static [(&'static str, LoadDirection)] = &[
        ("up", LoadDirection::OfForce(Direction::Up)),
        ("down", LoadDirection::OfForce(Direction::Down)),
        ("left", LoadDirection::OfForce(Direction::Left)),
        ("right", LoadDirection::OfForce(Direction::Right)),
        ("cw", LoadDirection::OfCouple(Rotation::Clockwise)),
        ("ccw", LoadDirection::OfCouple(Rotation::Counterclockwise)),
    ];
}

/// A bare value, or a value with its direction.
fn couple() -> Reader<EndCoupleInput> {
    let bare = quantity(Measure::Moment).map(|value| EndCoupleInput {
        value,
        direction: None,
    });
    let directed = map().map(|own: DirectedCoupleInput| EndCoupleInput {
        value: own.value,
        direction: Some(own.direction),
    });
    either(bare, directed)
}

impl CurvedBarTask {
    fn check(&self, faults: &mut Faults) {
        let is_known = match self.section.shape {
            ShapeInput::Circle(_) | ShapeInput::Ring(_) | ShapeInput::Square(_) => true,
            _ if *self.section.axis.peek() != About::X => false,
            ShapeInput::Rectangle(_) | ShapeInput::Trapezoid(_) if !self.section.is_turned() => {
                true
            }
            _ => self.section.has_slanted_layers(),
        };
        if is_known {
            self.section.check_sized(faults);
            self.section.check_bends_in_plane(faults);
        } else {
            faults.push(fault("error.curved-shape").at(self.section.span));
        }
    }
}

impl EndLoadInput {
    pub fn force_direction(&self) -> Option<Given<Direction>> {
        let given = self.direction.as_ref()?;
        match *given.peek() {
            LoadDirection::OfForce(direction) => Some(given.map(|_| direction)),
            LoadDirection::OfCouple(_) => None,
        }
    }

    pub fn couple_direction(&self) -> Option<Given<Rotation>> {
        if let Some(own) = self.couple.as_ref().and_then(|own| own.direction.clone()) {
            return Some(own);
        }
        let given = self.direction.as_ref()?;
        match *given.peek() {
            LoadDirection::OfCouple(rotation) => Some(given.map(|_| rotation)),
            LoadDirection::OfForce(_) => None,
        }
    }

    fn check(&self, faults: &mut Faults) {
        if let (Some(_), Some(angle)) = (&self.force, &self.angle)
            && let Some(angle) = faults.keep(angle.check())
            && self.force_direction().is_some()
        {
            let conflict = angle.fault("error.keys-conflict");
            faults.push(conflict.with("other", "direction"));
        }

        match (&self.couple, self.couple_direction()) {
            (Some(couple), None) => faults.push(couple.value.fault(match self.direction {
                Some(_) => "error.two-directions",
                None => "error.couple-direction",
            })),
            (None, Some(direction)) => return faults.push(direction.needs("couple")),
            _ => {}
        }

        let couple = self.couple.as_ref().map(|couple| &couple.value);
        let mut loads = self.force.iter().chain(couple);
        if loads.all(|load| load.number() == 0.0) {
            let missing = fault("error.missing-one-of").with("keys", vec!["force", "couple"]);
            faults.push(missing.at(self.span));
        }
    }
}
