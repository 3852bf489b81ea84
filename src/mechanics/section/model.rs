//! A cross-section, with its size or still without one.

use super::assembly::Assembly;
use super::pose::Pose;
use super::property::{About, Property};
use super::rolled::counted;
use super::trapezoid::Trapezoid;
use crate::fault::{Fault, Span, fault};
use crate::notation::{Phrase, Symbol, phrase};
use crate::quantity::unit;
use crate::reference::{Family, Profile};
use crate::task::input::Given;
use crate::task::{Conventions, Moduli};
use crate::trace::Expr;

/// A ring's hole or a rectangle's height.
#[derive(Clone, Debug)]
pub enum SecondSize {
    Fixed(Expr),
    /// As a multiple of the section's size.
    Ratio(Expr),
}

impl SecondSize {
    /// A square's height: its width itself, where a task's `aspect: 1` is a given number.
    pub(super) fn of_square() -> SecondSize {
        SecondSize::Ratio(1.0.into())
    }

    pub fn of(&self, size: &Expr) -> Expr {
        match self {
            SecondSize::Fixed(value) => value.clone(),
            SecondSize::Ratio(ratio) => ratio * size,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Shape {
    Circle,
    Ring(SecondSize),
    Rectangle(SecondSize),
    Rolled(Family, Option<Profile>),
    Trapezoid(Trapezoid),
    /// Any other shape, or several parts.
    Assembled(Assembly),
    Custom(Vec<(Property, Given)>),
}

#[derive(Clone, Debug)]
pub struct Section {
    pub shape: Shape,
    /// The diameter or the width, once it is known.
    pub size: Option<Expr>,
    pub size_symbol: Symbol,
    pub span: Span,
    /// How the shape is mirrored and turned. An assembly holds its own.
    pub(super) pose: Pose,
    /// How many rolled profiles stand side by side, each working about its own axes.
    pub(super) count: usize,
    pub(super) axis: Given<About>,
    pub(super) moduli: Given<Moduli>,
    /// The properties that are on the sheet already.
    pub(super) written: Vec<(Property, Expr)>,
}

impl Section {
    /// A circle, or with a hole a ring, that is yet to get its size.
    pub fn round(
        hole: Option<SecondSize>,
        size_symbol: Symbol,
        conventions: &Conventions,
        span: Span,
    ) -> Section {
        Section {
            shape: hole.map_or(Shape::Circle, Shape::Ring),
            size: None,
            size_symbol,
            span,
            pose: Pose::default(),
            count: 1,
            axis: Given::implied(About::X),
            moduli: conventions.moduli.clone(),
            written: Vec::new(),
        }
    }

    /// The axis of bending.
    pub fn axis(&self) -> About {
        self.axis.get()
    }

    pub fn is_round(&self) -> bool {
        matches!(self.shape, Shape::Circle | Shape::Ring(_))
    }

    /// Whether it is several rolled profiles side by side.
    pub fn is_several(&self) -> bool {
        self.count > 1
    }

    pub fn is_square(&self) -> bool {
        matches!(&self.shape, Shape::Rectangle(SecondSize::Ratio(ratio)) if ratio.leaf().is_none())
    }

    /// Whether its product of inertia is not zero, so that x and y are not its principal axes.
    pub fn is_skew(&self) -> bool {
        match &self.shape {
            // Angles in pairs stand back to back.
            Shape::Rolled(family, _) => family.is_angle() && self.count % 2 == 1,
            Shape::Assembled(assembly) => assembly.figures().is_skew(),
            _ => false,
        }
    }

    pub fn is_sized(&self) -> bool {
        match self.shape {
            Shape::Circle | Shape::Ring(_) | Shape::Rectangle(_) => self.size.is_some(),
            Shape::Rolled(_, profile) => profile.is_some(),
            Shape::Trapezoid(_) | Shape::Assembled(_) | Shape::Custom(_) => true,
        }
    }

    pub fn profile(&self) -> Option<Profile> {
        match self.shape {
            Shape::Rolled(_, profile) => profile,
            _ => None,
        }
    }

    /// The diameter of a fixed hole, which the size has to exceed; else zero.
    pub fn hole(&self) -> f64 {
        match &self.shape {
            Shape::Ring(SecondSize::Fixed(inner)) => inner.value(),
            _ => 0.0,
        }
    }

    /// The diameter or the width, where the calculation cannot do without it.
    pub fn known_size(&self) -> Result<&Expr, Fault> {
        self.size.as_ref().ok_or_else(|| self.needs_size())
    }

    pub fn needs_size(&self) -> Fault {
        let key = match self.shape {
            Shape::Rectangle(_) => "b",
            Shape::Rolled(..) => "number",
            _ => "d",
        };
        fault("error.needs-size").with("key", key).at(self.span)
    }

    pub fn with_size(&self, size: Expr) -> Section {
        Section {
            size: Some(size),
            written: Vec::new(),
            ..self.clone()
        }
    }

    /// The section with a size that is being tried, in metres.
    pub fn trial(&self, size: f64) -> Section {
        self.with_size(Expr::stated(size, unit::MM).named(self.size_symbol.clone()))
    }

    pub fn with_profile(&self, profile: Profile) -> Section {
        Section {
            shape: Shape::Rolled(profile.family, Some(profile)),
            written: Vec::new(),
            ..self.clone()
        }
    }
}

/// Wording.
impl Section {
    /// What the task asks of this section, where `limit` is the allowable stress.
    pub fn aim(&self, limit: Option<&Expr>) -> Phrase {
        let key = match self.shape {
            _ if self.is_sized() && limit.is_some() => "beam.find-verdict",
            _ if self.is_sized() => "beam.find-stress",
            Shape::Circle => "section.find-diameter",
            Shape::Rolled(Family::IBeam, _) => "section.find-i-beam",
            Shape::Rolled(Family::Channel, _) => "section.find-channel",
            Shape::Rolled(..) => "shape.find-angle",
            _ => "beam.find-size",
        };
        phrase(key).with("section", self.name())
    }

    /// The shape in words, with its size if it has one, and how it stands.
    pub fn name(&self) -> Phrase {
        self.pose.worded(counted(self.sized_name(), self.count))
    }

    fn sized_name(&self) -> Phrase {
        let Some(size) = &self.size else {
            return self.shape_name();
        };

        let mut sizes = vec![size.statement()];
        if let Shape::Ring(second) | Shape::Rectangle(second) = &self.shape
            && let SecondSize::Fixed(second) = second
        {
            sizes.push(second.statement());
        }
        phrase("section.sized")
            .with("shape", self.shape_name())
            .with("size", sizes)
    }

    fn shape_name(&self) -> Phrase {
        match &self.shape {
            Shape::Circle => phrase("section.circle"),
            Shape::Ring(SecondSize::Fixed(_)) => phrase("section.ring"),
            Shape::Ring(SecondSize::Ratio(ratio)) => {
                phrase("section.ring-ratio").with("ratio", ratio.quantity())
            }
            Shape::Rectangle(_) if self.is_square() => phrase("shape.square"),
            Shape::Rectangle(SecondSize::Fixed(_)) => phrase("section.rectangle"),
            Shape::Rectangle(SecondSize::Ratio(ratio)) => {
                phrase("section.rectangle-ratio").with("ratio", ratio.quantity())
            }
            Shape::Rolled(_, Some(profile)) => profile.name(),
            Shape::Rolled(Family::IBeam, None) => phrase("section.i-beam"),
            Shape::Rolled(Family::Channel, None) => phrase("section.channel"),
            Shape::Rolled(_, None) => phrase("shape.angle"),
            Shape::Assembled(assembly) => assembly.composition().name(),
            Shape::Trapezoid(_) => phrase("section.trapezoid"),
            Shape::Custom(_) => phrase("section.custom"),
        }
    }
}
