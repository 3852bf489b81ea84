//! A section's parts in words, complete enough to draw it from.

use super::composition::{
    Alignment, AttachedPlace, Composition, FrameSide, PartPlace, SectionPart,
};
use super::element::PartShape;
use crate::mechanics::section::property::PerAxis;
use crate::mechanics::section::rolled::counted;
use crate::notation::{Math, Phrase, phrase};
use crate::trace::Expr;

impl PartShape {
    fn name(&self) -> Phrase {
        match self {
            PartShape::Rectangle { .. } => phrase("section.rectangle"),
            PartShape::Square { .. } => phrase("shape.square"),
            PartShape::Circle { .. } => phrase("section.circle"),
            PartShape::Ring { .. } => phrase("section.ring"),
            PartShape::Semicircle { .. } => phrase("shape.semicircle"),
            PartShape::Triangle { .. } => phrase("shape.triangle"),
            PartShape::RightTriangle { .. } => phrase("shape.right-triangle"),
            PartShape::Trapezoid(_) => phrase("section.trapezoid"),
            PartShape::Tee(_) => phrase("shape.tee"),
            PartShape::ISection(_) => phrase("shape.i-section"),
            PartShape::Box(_) => phrase("shape.box"),
            PartShape::Rolled { profile, count } => counted(profile.name(), *count),
            PartShape::Polygon { .. } => phrase("shape.polygon"),
        }
    }

    fn sized_name(&self) -> Phrase {
        if let PartShape::Polygon { contour, unit } = self {
            let stated = |at| PerAxis::new(|axis| Expr::stated(axis.of(at), *unit));
            let points: Vec<Math> = contour.corners().map(|at| pair(&stated(at))).collect();
            return phrase("shape.polygon-at").with("points", points);
        }

        let sizes = self.sizes().into_iter();
        let mut sizes: Vec<Math> = sizes.map(|size| size.as_typed().statement()).collect();
        sizes.dedup();
        if sizes.is_empty() {
            return self.name();
        }
        let sized = phrase("section.sized").with("shape", self.name());
        sized.with("size", sizes)
    }
}

/// `(5 cm; 0)`.
fn pair(at: &PerAxis<Expr>) -> Math {
    let typed = |value: &Expr| value.as_typed().quantity();
    Math::row([typed(&at.x), Math::Mark(';'), typed(&at.y)]).bracketed()
}

impl AttachedPlace {
    fn worded(&self) -> Phrase {
        let side = phrase(match self.side {
            FrameSide::Left => "shape.on-left",
            FrameSide::Right => "shape.on-right",
            FrameSide::Top => "shape.on-top",
            FrameSide::Bottom => "shape.on-bottom",
        });
        let align = phrase(match self.align {
            Alignment::Left => "shape.flush-left",
            Alignment::Right => "shape.flush-right",
            Alignment::Top => "shape.flush-top",
            Alignment::Bottom => "shape.flush-bottom",
            Alignment::Centre => "shape.flush-middle",
        });
        let attached = phrase("shape.attached").with("number", self.to + 1);
        let attached = attached.with("side", side).with("align", align);

        let shifted = match (self.side, self.offset.value()) {
            (_, 0.0) => return attached,
            (FrameSide::Left | FrameSide::Right, 0.0..) => phrase("shape.shifted-up"),
            (FrameSide::Left | FrameSide::Right, _) => phrase("shape.shifted-down"),
            (_, 0.0..) => phrase("shape.shifted-right"),
            _ => phrase("shape.shifted-left"),
        };
        let distance = Expr::stated(self.offset.value().abs(), self.offset.as_typed().unit());
        let shifted = shifted.with("place", attached);
        shifted.with("distance", distance.quantity())
    }
}

impl SectionPart {
    fn named(&self, shape: Phrase) -> Phrase {
        if self.is_hole {
            phrase("shape.hole").with("shape", shape)
        } else {
            shape
        }
    }

    /// The heading over its figures.
    pub(super) fn heading(&self, index: usize) -> Phrase {
        let heading = phrase("shape.part").with("number", index + 1);
        heading.with("shape", self.named(self.element.name()))
    }

    /// Its shape with its sizes, and how it is turned.
    pub fn name(&self) -> Phrase {
        self.named(self.pose.worded(self.element.sized_name()))
    }

    pub fn place_in_words(&self) -> Phrase {
        match (&self.place, &self.element) {
            (PartPlace::Unstated, PartShape::Polygon { .. }) => phrase("shape.at-its-points"),
            (PartPlace::Unstated, _) => phrase("shape.at-origin"),
            (PartPlace::Corner(at), _) => phrase("shape.corner-at").with("point", pair(at)),
            (PartPlace::Centroid(at), _) => phrase("shape.centroid-at").with("point", pair(at)),
            (PartPlace::Attached(attachment), _) => attachment.worded(),
        }
    }
}

impl Composition {
    pub fn name(&self) -> Phrase {
        if let [only] = &self.parts[..] {
            return self.pose.worded(only.name());
        }

        let listed = |(at, part): (usize, &SectionPart)| {
            let listed = phrase("shape.listed-part").with("number", at + 1);
            let listed = listed.with("shape", part.name());
            listed.with("place", part.place_in_words())
        };
        let parts = self.parts.iter().enumerate().map(listed);
        let parts = parts.reduce(|first, second| {
            let joined = phrase("shape.two-parts").with("first", first);
            joined.with("second", second)
        });
        let whole = phrase("shape.of-parts").with("parts", Vec::from_iter(parts));
        whole.with("shape", self.pose.worded(phrase("shape.built-up")))
    }
}
