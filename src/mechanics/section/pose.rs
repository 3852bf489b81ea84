//! How a shape is mirrored and turned from the way that it usually stands.

use super::property::{About, Property};
use crate::draw::{Point, point};
use crate::notation::{Phrase, phrase};

/// Left for right if mirrored, and then turned counterclockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pose {
    pub is_mirrored: bool,
    /// From 0 to 3.
    pub quarters: u8,
}

/// The axis of the standing shape that a pose lays along some axis.
#[derive(Clone, Copy)]
pub struct SourceAxis {
    pub axis: About,
    pub is_reversed: bool,
}

impl Pose {
    pub const MIRRORED: Pose = Pose {
        is_mirrored: true,
        quarters: 0,
    };

    pub fn apply(self, at: Point) -> Point {
        let mirrored = point(if self.is_mirrored { -at.x } else { at.x }, at.y);
        (0..self.quarters).fold(mirrored, |at, _| point(-at.y, at.x))
    }

    /// This pose within a whole that has the pose `outer`.
    pub fn within(self, outer: Pose) -> Pose {
        let own = if outer.is_mirrored {
            4 - self.quarters
        } else {
            self.quarters
        };
        Pose {
            is_mirrored: self.is_mirrored != outer.is_mirrored,
            quarters: (own + outer.quarters) % 4,
        }
    }

    pub fn is_on_its_side(self) -> bool {
        self.quarters % 2 == 1
    }

    pub fn source(self, axis: About) -> SourceAxis {
        SourceAxis {
            axis: if self.is_on_its_side() {
                axis.other()
            } else {
                axis
            },
            is_reversed: axis.of(self.apply(point(1.0, 1.0))) < 0.0,
        }
    }

    /// The property of the standing shape that becomes this one.
    pub fn source_of(self, property: Property) -> Property {
        match property {
            Property::Inertia(axis) => Property::Inertia(self.source(axis).axis),
            Property::Modulus(axis) => Property::Modulus(self.source(axis).axis),
            other => other,
        }
    }

    /// What the pose multiplies a product of inertia by.
    pub fn product_sign(self) -> f64 {
        let diagonal = self.apply(point(1.0, 1.0));
        diagonal.x * diagonal.y
    }

    /// A shape's name with the way that it stands.
    pub fn worded(self, name: Phrase) -> Phrase {
        let turn = match self.quarters {
            0 if self.is_mirrored => return phrase("shape.mirrored").with("shape", name),
            0 => return name,
            1 => phrase("shape.quarter-left"),
            2 => phrase("shape.half-turn"),
            _ => phrase("shape.quarter-right"),
        };
        let worded = if self.is_mirrored {
            phrase("shape.mirrored-and-turned")
        } else {
            phrase("shape.turned")
        };
        worded.with("shape", name).with("turn", turn)
    }
}
