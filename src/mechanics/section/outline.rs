//! Any section that has an outline, as an assembly of parts.

use super::assembly::{Alignment, Assembly, AttachedPlace, Composition, FrameSide, PartShape};
use super::assembly::{PartPlace, SectionPart};
use super::model::{Section, Shape};
use super::pose::Pose;
use super::property::section_unit;
use super::trapezoid::Trapezoid;
use crate::quantity::Units;
use crate::reference::Profile;
use crate::trace::Expr;

impl Section {
    /// `None` without a size, and for a custom section. A lone shape has its frame's bottom left
    /// corner at the origin.
    pub fn assembly(&self, units: Units) -> Option<Assembly> {
        let shown = |size: &Expr| size.shown_in(section_unit(units));
        let size = || self.size.as_ref().map(shown);
        let element = match &self.shape {
            Shape::Assembled(assembly) => return Some(assembly.clone()),
            Shape::Custom(_) => return None,
            Shape::Rolled(_, profile) => {
                return Assembly::new(self.row_of((*profile)?), units).ok();
            }
            Shape::Circle => PartShape::Circle { diameter: size()? },
            Shape::Ring(hole) => PartShape::Ring {
                inner: shown(&hole.of(&size()?)),
                diameter: size()?,
            },
            Shape::Rectangle(_) if self.is_square() => PartShape::Square { side: size()? },
            Shape::Rectangle(height) => PartShape::Rectangle {
                height: shown(&height.of(&size()?)),
                width: size()?,
            },
            Shape::Trapezoid(own) => PartShape::Trapezoid(Trapezoid {
                inner: shown(&own.inner),
                outer: shown(&own.outer),
                height: shown(&own.height),
            }),
        };
        Assembly::new(Composition::lone(element, self.pose), units).ok()
    }

    /// An even count stands in pairs, back to back.
    fn row_of(&self, profile: Profile) -> Composition {
        let part = |at: usize| {
            let is_mirrored = self.count.is_multiple_of(2) && at.is_multiple_of(2);
            let pose = if is_mirrored {
                Pose::MIRRORED
            } else {
                Pose::default()
            };
            let mut part = SectionPart::lone(PartShape::Rolled { profile, count: 1 }, pose);
            if let Some(to) = at.checked_sub(1) {
                part.place = PartPlace::Attached(AttachedPlace {
                    to,
                    side: FrameSide::Right,
                    align: Alignment::Bottom,
                    offset: 0.0.into(),
                });
            }
            part
        };

        match self.count {
            1 => Composition::lone(part(0).element, self.pose),
            count => Composition {
                parts: (0..count).map(part).collect(),
                pose: self.pose,
            },
        }
    }
}
