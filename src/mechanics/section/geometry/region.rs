//! What solid parts and holes leave of the plane.
//!
//! All edges are cut wherever they meet, and each piece is probed on its two sides. That visits
//! every patch of the plane, and so finds the true outline, any overlap and any stray hole.

use super::contour::{Contour, Frame, SAME_POINT};
use super::edge::OutlineEdge;
use crate::draw::Point;

/// How far beside an edge it is probed, as a share of the extent.
const PROBE: f64 = 1e-7;
/// Off the middle, where a symmetric neighbour would touch the edge.
const PROBED_AT: f64 = 0.437;
/// A part that is thinner than this share of the extent cannot be told from a line.
const THINNEST: f64 = 1e-5;

/// One part, where it stands.
#[derive(Clone, Debug)]
pub struct PlacedShape {
    pub contours: Vec<Contour>,
    pub is_hole: bool,
}

/// What keeps parts from making a section. Each has the indices of the parts at fault.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flaw {
    Overlap(usize, usize),
    HolesOverlap(usize, usize),
    HoleOutside(usize),
    TooThin(usize),
    NoMaterial,
}

#[derive(Clone, Debug)]
pub struct Region {
    pub solids: Vec<PlacedShape>,
    /// The edges with material on one side, in no order. Their ends are the section's corners.
    pub outline: Vec<OutlineEdge>,
    /// Where two parts touch.
    pub seams: Vec<OutlineEdge>,
    /// Around the outline.
    pub frame: Frame,
}

/// The point of an outline that lies farthest in some direction.
#[derive(Clone, Copy)]
pub struct FarthestPoint {
    pub at: Point,
    /// The centre of the arc within which it lies; none for a corner.
    pub centre: Option<Point>,
}

impl PlacedShape {
    pub fn frame(&self) -> Frame {
        Frame::around(&self.contours)
    }

    fn covers(&self, at: Point) -> bool {
        self.contours.iter().map(|own| own.winding(at)).sum::<f64>() > 0.5
    }

    fn thickness(&self) -> f64 {
        self.contours.iter().map(Contour::area).sum::<f64>() / self.frame().extent()
    }
}

impl Region {
    pub fn new(solids: Vec<PlacedShape>) -> Result<Region, Flaw> {
        let contours = || solids.iter().flat_map(|solid| &solid.contours);
        let extent = Frame::around(contours()).extent();
        let is_thick = |solid: &PlacedShape| solid.thickness() > THINNEST * extent;
        if let Some(thin) = solids.iter().position(|own| !is_thick(own)) {
            return Err(Flaw::TooThin(thin));
        }

        let edges: Vec<OutlineEdge> = contours().flat_map(|own| own.edges.clone()).collect();
        let mut outline = Vec::new();
        let mut seams = Vec::new();
        for piece in edges.iter().flat_map(|own| pieces(*own, &edges, extent)) {
            let at = piece.at(PROBED_AT);
            let aside = piece.normal(at) * (PROBE * extent);
            match (
                is_filled(&solids, at + aside)?,
                is_filled(&solids, at - aside)?,
            ) {
                (true, true) => seams.push(piece),
                (false, false) => {}
                _ => outline.push(piece),
            }
        }
        if outline.is_empty() {
            return Err(Flaw::NoMaterial);
        }

        Ok(Region {
            frame: Frame::of_points(outline.iter().flat_map(|edge| [edge.from, edge.to])),
            solids,
            outline,
            seams,
        })
    }

    pub fn corners(&self) -> impl Iterator<Item = Point> + '_ {
        self.outline.iter().flat_map(|edge| [edge.from, edge.to])
    }

    /// Along the unit vector `heading`. Of equally far points, the first is taken.
    pub fn farthest(&self, heading: Point) -> FarthestPoint {
        let slack = SAME_POINT * self.frame.extent();
        let corners = self.corners().map(|at| FarthestPoint { at, centre: None });
        let crests = self.outline.iter().filter_map(|edge| {
            let at = edge.centre? + heading * edge.radius();
            edge.holds(at, slack).then_some(FarthestPoint {
                at,
                centre: edge.centre,
            })
        });

        let farther = |best: FarthestPoint, other: FarthestPoint| {
            let gain = (other.at - best.at).dot(heading);
            if gain > slack { other } else { best }
        };
        let farthest = corners.chain(crests).reduce(farther);
        farthest.expect("a region has an outline")
    }
}

/// The edge, cut wherever another meets it.
fn pieces(edge: OutlineEdge, all: &[OutlineEdge], extent: f64) -> Vec<OutlineEdge> {
    let meetings = |other: &OutlineEdge| edge.meetings(*other, SAME_POINT * extent);
    let mut cuts: Vec<Point> = all.iter().flat_map(meetings).collect();
    cuts.sort_by(|one, other| one.dot(edge.chord()).total_cmp(&other.dot(edge.chord())));

    let is_apart = |one: Point, other: Point| (one - other).length() > 10.0 * PROBE * extent;
    let mut pieces = Vec::new();
    let mut rest = edge;
    for cut in cuts {
        if is_apart(rest.from, cut) && is_apart(cut, rest.to) {
            pieces.push(OutlineEdge { to: cut, ..rest });
            rest.from = cut;
        }
    }
    pieces.push(rest);
    pieces
}

/// A solid part may stand in a hole, so only the balance of the two counts.
fn is_filled(solids: &[PlacedShape], at: Point) -> Result<bool, Flaw> {
    let covering = (0..solids.len()).filter(|index| solids[*index].covers(at));
    let (holes, parts): (Vec<usize>, Vec<usize>) = covering.partition(|own| solids[*own].is_hole);
    match (&parts[..], &holes[..]) {
        ([.., one, other], _) if parts.len() > holes.len() + 1 => Err(Flaw::Overlap(*one, *other)),
        ([], [hole, ..]) => Err(Flaw::HoleOutside(*hole)),
        (_, [.., one, other]) if holes.len() > parts.len() => Err(Flaw::HolesOverlap(*one, *other)),
        _ => Ok(parts.len() > holes.len()),
    }
}
