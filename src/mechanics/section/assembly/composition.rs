//! The parts of a section, and where each of them stands.

use super::element::PartShape;
use super::own::{FrameReach, OwnFigures};
use crate::draw::Point;
use crate::mechanics::section::geometry::{Contour, Frame, PlacedShape};
use crate::mechanics::section::pose::Pose;
use crate::mechanics::section::property::{About, PerAxis};
use crate::quantity::Unit;
use crate::task::input::keywords;
use crate::trace::{Expr, sum};

keywords! {
    pub enum FrameSide {
        "left" => Left,
        "right" => Right,
        "top" => Top,
        "bottom" => Bottom,
    }
}

keywords! {
    pub enum Alignment {
        "left" => Left,
        "right" => Right,
        "top" => Top,
        "bottom" => Bottom,
        "centre" => Centre,
    }
}

#[derive(Clone, Debug)]
pub struct Composition {
    pub parts: Vec<SectionPart>,
    /// Of the whole, about the origin.
    pub pose: Pose,
}

#[derive(Clone, Debug)]
pub struct SectionPart {
    pub element: PartShape,
    pub pose: Pose,
    pub place: PartPlace,
    pub is_hole: bool,
}

#[derive(Clone, Debug)]
pub enum PartPlace {
    /// A polygon stays where its points are; any other frame has its corner at the origin.
    Unstated,
    /// Of its frame's bottom left corner.
    Corner(PerAxis<Expr>),
    Centroid(PerAxis<Expr>),
    Attached(AttachedPlace),
}

#[derive(Clone, Debug)]
pub struct AttachedPlace {
    /// An index into the parts.
    pub to: usize,
    pub side: FrameSide,
    pub align: Alignment,
    pub offset: Expr,
}

/// A level of a part, along one axis.
#[derive(Clone, Copy, PartialEq)]
enum Landmark {
    Back,
    Forth,
    Middle,
    Centroid,
}

/// Along one axis, a part has `own` at `offset` from the origin, or from a level of another part.
struct PartAnchor {
    own: Landmark,
    on: Option<(usize, Landmark)>,
    offset: Expr,
}

impl FrameSide {
    /// The axis that is square to it.
    pub fn axis(self) -> About {
        match self {
            FrameSide::Left | FrameSide::Right => About::X,
            FrameSide::Top | FrameSide::Bottom => About::Y,
        }
    }

    fn landmark(self) -> Landmark {
        match self {
            FrameSide::Left | FrameSide::Bottom => Landmark::Back,
            FrameSide::Right | FrameSide::Top => Landmark::Forth,
        }
    }
}

impl Alignment {
    /// The sides that are flush.
    pub fn side(self) -> Option<FrameSide> {
        match self {
            Alignment::Left => Some(FrameSide::Left),
            Alignment::Right => Some(FrameSide::Right),
            Alignment::Top => Some(FrameSide::Top),
            Alignment::Bottom => Some(FrameSide::Bottom),
            Alignment::Centre => None,
        }
    }
}

impl Landmark {
    fn opposite(self) -> Landmark {
        match self {
            Landmark::Back => Landmark::Forth,
            Landmark::Forth => Landmark::Back,
            other => other,
        }
    }

    /// Where it lies from the part's centroid.
    fn in_frame(self, reach: &FrameReach) -> Expr {
        match self {
            Landmark::Back => -&reach.back,
            Landmark::Forth => reach.forth.clone(),
            Landmark::Middle => reach.middle.clone(),
            Landmark::Centroid => 0.0.into(),
        }
    }
}

impl AttachedPlace {
    fn anchor(&self, along: About) -> PartAnchor {
        if along == self.side.axis() {
            return PartAnchor {
                own: self.side.landmark().opposite(),
                on: Some((self.to, self.side.landmark())),
                offset: 0.0.into(),
            };
        }
        let flush = self.align.side();
        let flush = flush.map_or(Landmark::Middle, FrameSide::landmark);
        PartAnchor {
            own: flush,
            on: Some((self.to, flush)),
            offset: self.offset.clone(),
        }
    }
}

impl SectionPart {
    /// A solid part with no place of its own.
    pub fn lone(element: PartShape, pose: Pose) -> SectionPart {
        SectionPart {
            element,
            pose,
            place: PartPlace::Unstated,
            is_hole: false,
        }
    }

    fn contours(&self, pose: Pose) -> Vec<Contour> {
        let standing = self.element.contours();
        let posed = |contour: &Contour| contour.mapped(|at| pose.apply(at));
        standing.iter().map(posed).collect()
    }

    fn anchor(&self, along: About) -> PartAnchor {
        let from_origin = |own, offset| PartAnchor {
            own,
            on: None,
            offset,
        };
        match (&self.place, &self.element) {
            (PartPlace::Unstated, PartShape::Polygon { unit, .. }) => {
                let corner = Frame::around(&self.contours(self.pose)).low;
                from_origin(Landmark::Back, Expr::stated(along.of(corner), *unit))
            }
            (PartPlace::Unstated, _) => from_origin(Landmark::Back, 0.0.into()),
            (PartPlace::Corner(at), _) => from_origin(Landmark::Back, at[along].clone()),
            (PartPlace::Centroid(at), _) => from_origin(Landmark::Centroid, at[along].clone()),
            (PartPlace::Attached(attachment), _) => attachment.anchor(along),
        }
    }
}

impl Composition {
    pub fn lone(element: PartShape, pose: Pose) -> Composition {
        Composition {
            parts: vec![SectionPart::lone(element, pose)],
            pose: Pose::default(),
        }
    }

    pub fn is_single(&self) -> bool {
        self.parts.len() == 1
    }

    /// The index of a part's symbols: its number, unless it is the only one.
    pub fn index(&self, part: usize) -> String {
        if self.is_single() {
            String::new()
        } else {
            (part + 1).to_string()
        }
    }

    pub(super) fn pose_of(&self, part: usize) -> Pose {
        self.parts[part].pose.within(self.pose)
    }

    pub(super) fn area(&self) -> Expr {
        sum(self.parts.iter().map(|part| {
            let sign = if part.is_hole { -1.0 } else { 1.0 };
            sign * part.element.area()
        }))
    }

    /// The unit in which the task gives its first size, if it gives any.
    pub(super) fn typed_unit(&self) -> Option<Unit> {
        let mut sizes = self.parts.iter().flat_map(|part| part.element.sizes());
        sizes.next().map(|size| size.as_typed().unit())
    }

    /// The parts, each after the one that it is attached to. Those that hang on one another in a
    /// circle are left out.
    pub fn placing_order(&self) -> Vec<usize> {
        let mut order = Vec::new();
        let is_next = |order: &[usize], part: usize| match &self.parts[part].place {
            _ if order.contains(&part) => false,
            PartPlace::Attached(attachment) => order.contains(&attachment.to),
            _ => true,
        };
        while let Some(next) = (0..self.parts.len()).find(|part| is_next(&order, *part)) {
            order.push(next);
        }
        order
    }

    /// The formula of a coordinate of a part's centroid. `centres` has those of earlier parts.
    pub(super) fn coordinate(
        &self,
        part: usize,
        along: About,
        own: &[OwnFigures],
        centres: &[PerAxis<Expr>],
    ) -> Expr {
        let source = self.pose.source(along);
        let anchor = self.parts[part].anchor(source.axis);
        let level = |part: usize, landmark: Landmark| {
            let posed = if source.is_reversed {
                landmark.opposite()
            } else {
                landmark
            };
            posed.in_frame(&own[part].reach[along])
        };

        let base = anchor.on.map_or(0.0.into(), |(other, landmark)| {
            &centres[other][along] + level(other, landmark)
        });
        let sense = if source.is_reversed { -1.0 } else { 1.0 };
        let formula = base + sense * with_sign_in_front(anchor.offset) + -level(part, anchor.own);
        formula.without_zeros().positive_first()
    }

    /// A part where it stands, given the bottom left corner of its frame.
    pub(super) fn solid(&self, part: usize, corner: Point) -> PlacedShape {
        let contours = self.parts[part].contours(self.pose_of(part));
        let shift = corner - Frame::around(&contours).low;
        let moved = |contour: &Contour| contour.mapped(|at| at + shift);
        PlacedShape {
            contours: contours.iter().map(moved).collect(),
            is_hole: self.parts[part].is_hole,
        }
    }
}

/// A bare negative number is subtracted, and not added in brackets.
fn with_sign_in_front(length: Expr) -> Expr {
    if length.symbol().is_none() && length.value() < 0.0 {
        -Expr::stated(-length.value(), length.unit())
    } else {
        length
    }
}
