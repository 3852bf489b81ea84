//! The axes of a section, and the names of its properties.

use std::ops::Index;

use crate::draw::{Point, point};
use crate::fault::Outcome;
use crate::quantity::{Measure, Unit, Units, unit};
use crate::task::input::{Keyword, keywords};
use crate::trace::{Expr, Leaf, Origin};

keywords! {
    /// An axis of the section.
    pub enum About {
        "x" => X,
        "y" => Y,
    }
}

impl About {
    pub const BOTH: [About; 2] = [About::X, About::Y];

    pub fn letter(self) -> &'static str {
        self.word()
    }

    pub fn other(self) -> About {
        match self {
            About::X => About::Y,
            About::Y => About::X,
        }
    }

    /// A point's coordinate along this axis.
    pub fn of(self, at: Point) -> f64 {
        match self {
            About::X => at.x,
            About::Y => at.y,
        }
    }
}

/// A value for each axis.
#[derive(Clone, Copy, Debug)]
pub struct PerAxis<T> {
    pub x: T,
    pub y: T,
}

impl<T> PerAxis<T> {
    pub fn new(mut of: impl FnMut(About) -> T) -> PerAxis<T> {
        PerAxis {
            x: of(About::X),
            y: of(About::Y),
        }
    }

    pub fn try_new(mut of: impl FnMut(About) -> Outcome<T>) -> Outcome<PerAxis<T>> {
        Ok(PerAxis {
            x: of(About::X)?,
            y: of(About::Y)?,
        })
    }
}

impl PerAxis<Expr> {
    pub fn point(&self) -> Point {
        point(self.x.value(), self.y.value())
    }
}

impl<T> Index<About> for PerAxis<T> {
    type Output = T;

    fn index(&self, axis: About) -> &T {
        match axis {
            About::X => &self.x,
            About::Y => &self.y,
        }
    }
}

/// The unit of lengths that go with areas and second moments: centimetres or inches.
pub fn section_unit(units: Units) -> Unit {
    if units.us { unit::IN } else { unit::CM }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Area,
    Inertia(About),
    /// About the weaker principal axis.
    LeastInertia,
    Modulus(About),
    PolarInertia,
    PolarModulus,
}

impl Property {
    /// Its symbol.
    pub fn spec(self) -> &'static str {
        match self {
            Property::Area => "A",
            Property::Inertia(About::X) => "I_x",
            Property::Inertia(About::Y) => "I_y",
            Property::LeastInertia => "I_min",
            Property::Modulus(About::X) => "W_x",
            Property::Modulus(About::Y) => "W_y",
            Property::PolarInertia => "J_p",
            Property::PolarModulus => "W_p",
        }
    }

    /// Its name in the tables of profiles and in a custom section.
    pub(super) fn name(self) -> String {
        self.spec().replace('_', "")
    }

    pub fn measure(self) -> Measure {
        match self {
            Property::Area => Measure::Area,
            Property::Inertia(_) | Property::LeastInertia | Property::PolarInertia => {
                Measure::SecondMoment
            }
            Property::Modulus(_) | Property::PolarModulus => Measure::SectionModulus,
        }
    }

    pub(super) fn is_polar(self) -> bool {
        matches!(self, Property::PolarInertia | Property::PolarModulus)
    }
}

/// A length that is read off the drawing.
pub fn measured(value: f64, unit: Unit) -> Expr {
    Expr::from(Leaf {
        symbol: None,
        value,
        unit,
        origin: Origin::Computed,
    })
}
