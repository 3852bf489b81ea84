//! The section method: the shear force and the bending moment of one segment, as functions.

use super::model::{DistributedLoad, Load};
use super::position::Position;
use crate::trace::{Expr, sqrt, sum};

/// A place within this share of a segment's length from its end is that end.
const AT_END: f64 = 1e-7;

/// The internal forces of a segment, from the loads on one side of it.
pub struct Cut {
    /// The coordinate: from the left end, or from the right one.
    pub z: Expr,
    pub is_from_right: bool,
    /// The segment's ends in that coordinate.
    pub near: Position,
    pub far: Position,
    pub shear: Expr,
    pub moment: Expr,
    /// A support's moment at `far`, from which the cut's own shear force was found.
    pub far_moment: Option<Expr>,
    /// It starts from the forces at a span's end, which its functions multiplied out would hide.
    pub is_in_span: bool,
    /// The derivative of the shear force at `near`, and its second derivative.
    intensity: Expr,
    growth: Expr,
    /// Where the load grows from zero, if a single triangular one lies on the segment.
    apex: Option<Position>,
}

/// The terms of a cut's sums, load by load.
struct CutTerms<'a> {
    z: &'a Expr,
    near: &'a Position,
    shear: Vec<Expr>,
    moment: Vec<Expr>,
    intensity: Vec<Expr>,
    growth: Vec<Expr>,
}

impl CutTerms<'_> {
    /// From a place to the cut.
    fn arm(&self, place: Expr) -> Expr {
        self.z - self.near.fold(place)
    }

    fn add(&mut self, load: &Load) {
        match load {
            Load::Force { at, size, sense } => self.add_force(*sense * size, at.expr()),
            Load::Couple { size, sense, .. } => self.moment.push(-sense * size),
            Load::Distributed(load) if load.to.z <= self.near.z => {
                for part in load.resultants(&load.from.short_to(&load.to)) {
                    self.add_force(part.force, load.from.expr() + part.from_left);
                }
            }
            Load::Distributed(load) => self.add_cut_through(load),
        }
    }

    fn add_force(&mut self, force: Expr, place: Expr) {
        self.moment.push(&force * self.arm(place));
        self.shear.push(force);
    }

    /// The part left of the cut is a rectangle and a triangle.
    fn add_cut_through(&mut self, load: &DistributedLoad) {
        let length = self.arm(load.from.expr());
        let start = load.sense * &load.start;
        let growth = load.sense * &load.growth;

        self.shear.push(&start * &length);
        self.shear.push(&growth * length.pow(2) / 2.0);
        self.moment.push(&start * length.pow(2) / 2.0);
        self.moment.push(&growth * length.pow(3) / 6.0);
        self.intensity.push(start);
        self.intensity.push(&growth * load.from.short_to(self.near));
        self.growth.push(growth);
    }
}

impl Cut {
    /// Sums the loads that begin at or before `near`.
    pub fn from_left(loads: &[Load], z: &Expr, near: &Position, far: &Position) -> Cut {
        let mut terms = CutTerms {
            z,
            near,
            shear: Vec::new(),
            moment: Vec::new(),
            intensity: Vec::new(),
            growth: Vec::new(),
        };
        for load in loads.iter().filter(|load| load.start().z <= near.z) {
            terms.add(load);
        }

        Cut {
            z: z.clone(),
            is_from_right: false,
            near: near.clone(),
            far: far.clone(),
            shear: sum(terms.shear),
            moment: sum(terms.moment),
            far_moment: None,
            is_in_span: false,
            intensity: sum(terms.intensity),
            growth: sum(terms.growth),
            apex: apex(loads, near),
        }
    }

    /// `mirrored` are the loads as `Load::mirrored` gives them. A mirror keeps the moment and
    /// reverses the shear.
    pub fn from_right(mirrored: &[Load], z: &Expr, near: &Position, far: &Position) -> Cut {
        let cut = Cut::from_left(mirrored, z, near, far);
        Cut {
            is_from_right: true,
            shear: -cut.shear,
            intensity: -cut.intensity,
            growth: -cut.growth,
            ..cut
        }
    }

    pub fn term_count(&self) -> usize {
        self.shear.term_count() + self.moment.term_count()
    }

    /// The degree of the shear force as a polynomial.
    pub fn shear_degree(&self) -> usize {
        if self.growth.value() != 0.0 {
            2
        } else {
            usize::from(self.intensity.value() != 0.0)
        }
    }

    /// The upward distributed load, unless it varies along the segment.
    pub fn uniform_intensity(&self) -> Option<Expr> {
        let sense = if self.is_from_right { -1.0 } else { 1.0 };
        (self.shear_degree() < 2).then(|| sense * &self.intensity)
    }

    /// Whether a place so far beyond `near` is inside the segment.
    fn holds(&self, offset: f64) -> bool {
        let length = self.far.z - self.near.z;
        offset > AT_END * length && offset < (1.0 - AT_END) * length
    }

    fn shear_at(&self, place: &Position) -> Expr {
        self.shear.with(&self.z, &place.short()).without_zeros()
    }

    /// The formulas of the places inside the segment where the shear force changes sign, from left
    /// to right.
    pub fn shear_zeros(&self) -> Vec<Expr> {
        if let Some(apex) = &self.apex {
            let zero = apex.short() + sqrt(2.0 * quotient(-self.shear_at(apex), &self.growth));
            let is_inside = self.holds(zero.value() - self.near.z);
            return if is_inside { vec![zero] } else { Vec::new() };
        }

        let mut offsets = self.offsets_of_zeros();
        offsets.retain(|offset| self.holds(offset.value()));
        offsets.sort_by(|one, other| one.value().total_cmp(&other.value()));
        if self.is_from_right {
            offsets.reverse();
        }
        offsets
            .into_iter()
            .map(|offset| self.near.short() + offset)
            .collect()
    }

    /// The roots of Q₀ + q·t + k·t²/2, where t runs from `near`.
    fn offsets_of_zeros(&self) -> Vec<Expr> {
        let Cut {
            intensity, growth, ..
        } = self;
        let start = self.shear_at(&self.near);
        match self.shear_degree() {
            0 => Vec::new(),
            1 => vec![quotient(-start, intensity)],
            _ if intensity.value() == 0.0 => vec![sqrt(2.0 * quotient(-start, growth))],
            _ => {
                let magnitude = if intensity.value() < 0.0 {
                    -intensity
                } else {
                    intensity.clone()
                };
                let discriminant = magnitude.pow(2) + -2.0 * growth * start;
                if discriminant.value() <= 0.0 {
                    return Vec::new();
                }
                let root = sqrt(discriminant);
                vec![
                    quotient(-intensity - &root, growth),
                    quotient(-intensity + &root, growth),
                ]
            }
        }
    }

    /// The place inside the segment where the shear force itself turns, as the load changes sign.
    pub fn shear_extremum(&self) -> Option<Expr> {
        if self.shear_degree() < 2 {
            return None;
        }
        let offset = -&self.intensity / &self.growth;
        self.holds(offset.value())
            .then(|| self.near.short() + offset)
    }
}

/// A fraction, written with a positive denominator.
pub(super) fn quotient(top: Expr, bottom: &Expr) -> Expr {
    if bottom.value() < 0.0 {
        (-top).positive_first() / (-bottom)
    } else {
        top.positive_first() / bottom
    }
}

fn apex(loads: &[Load], near: &Position) -> Option<Position> {
    let covers = |load: &&DistributedLoad| (load.from.z..load.to.z).contains(&near.z);
    let on_segment: Vec<_> = loads
        .iter()
        .filter_map(Load::distributed)
        .filter(covers)
        .collect();
    match on_segment[..] {
        [only] if only.start.value() == 0.0 => Some(only.from.clone()),
        _ => None,
    }
}
