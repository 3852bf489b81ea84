//! The section method: the shear force and the bending moment of one segment, as functions.

use super::model::Load;
use super::position::Position;
use crate::trace::{Expr, sum};

/// The internal forces of a segment, from the loads on one side of it.
pub struct Cut {
    /// The coordinate: from the left end, or from the right one.
    pub z: Expr,
    pub from_right: bool,
    /// The segment's ends in that coordinate, the nearer first.
    pub near: Position,
    pub far: Position,
    pub shear: Expr,
    pub moment: Expr,
    /// The derivative of the shear force at `near`, and its second derivative.
    pub slope: Expr,
    pub curvature: Expr,
    /// Where the load grows from zero, if a single triangular one lies on the segment.
    apex: Option<Position>,
}

impl Cut {
    /// Sums the loads that begin at or before `near`.
    pub fn from_left(loads: &[Load], z: &Expr, near: &Position, far: &Position) -> Cut {
        let (mut shear, mut moment, mut slope, mut curvature) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let beyond = |place: Expr| z - near.fold(place);
        for load in loads.iter().filter(|load| load.start().z <= near.z) {
            match load {
                Load::Force { at, size, sense } => {
                    shear.push(*sense * size);
                    moment.push(*sense * size * beyond(at.expr()));
                }
                Load::Couple { size, sense, .. } => moment.push(-sense * size),
                Load::Spread(spread) if spread.to.z <= near.z => {
                    for (force, offset, _) in spread.resultants(&spread.from.short_to(&spread.to)) {
                        moment.push(&force * beyond(spread.from.expr() + offset));
                        shear.push(force);
                    }
                }
                Load::Spread(spread) => {
                    let (loaded, start, growth) = (
                        beyond(spread.from.expr()),
                        spread.sense * &spread.start,
                        spread.sense * &spread.growth,
                    );
                    shear.extend([&start * &loaded, &growth * loaded.pow(2) / 2.0]);
                    moment.extend([&start * loaded.pow(2) / 2.0, &growth * loaded.pow(3) / 6.0]);
                    slope.extend([start, &growth * spread.from.short_to(near)]);
                    curvature.push(growth);
                }
            }
        }
        let [shear, moment, slope, curvature] = [shear, moment, slope, curvature].map(sum);
        let on_segment: Vec<_> = loads
            .iter()
            .filter_map(|load| match load {
                Load::Spread(spread) if (spread.from.z..spread.to.z).contains(&near.z) => {
                    Some(spread)
                }
                _ => None,
            })
            .collect();
        let apex = match on_segment[..] {
            [only] if only.start.value() == 0.0 => Some(only.from.clone()),
            _ => None,
        };
        Cut {
            apex,
            z: z.clone(),
            from_right: false,
            near: near.clone(),
            far: far.clone(),
            shear,
            moment,
            slope,
            curvature,
        }
    }

    /// `mirrored` are the loads as `Load::mirrored` gives them. A mirror keeps the moment and reverses the shear.
    pub fn from_right(mirrored: &[Load], z: &Expr, near: &Position, far: &Position) -> Cut {
        let cut = Cut::from_left(mirrored, z, near, far);
        Cut {
            from_right: true,
            shear: -cut.shear,
            slope: -cut.slope,
            curvature: -cut.curvature,
            ..cut
        }
    }

    pub fn terms(&self) -> usize {
        self.shear.term_count() + self.moment.term_count()
    }

    /// The degree of the shear force as a polynomial.
    pub fn degree(&self) -> usize {
        if self.curvature.value() != 0.0 {
            2
        } else {
            usize::from(self.slope.value() != 0.0)
        }
    }

    fn inside(&self, offset: &Expr) -> bool {
        let length = self.far.z - self.near.z;
        offset.value() > 1e-7 * length && offset.value() < (1.0 - 1e-7) * length
    }

    /// The formulas of the places inside the segment where the shear force changes sign, from left to right.
    pub fn zeros(&self) -> Vec<Expr> {
        let start = self
            .shear
            .with(&self.z, &self.near.fold(self.near.expr()))
            .without_zeros();
        let (slope, curvature) = (&self.slope, &self.curvature);
        let over = |top: Expr, bottom: &Expr| {
            if bottom.value() < 0.0 {
                -top / (-bottom)
            } else {
                top / bottom
            }
        };
        if let Some(apex) = self.apex.as_ref().map(|apex| self.near.fold(apex.expr())) {
            let at_apex = self.shear.with(&self.z, &apex).without_zeros();
            let zero = apex + (2.0 * over(-at_apex, curvature)).root(2);
            return Vec::from_iter(
                self.inside(&(zero.value() - self.near.z).into())
                    .then_some(zero),
            );
        }
        let mut offsets = match self.degree() {
            0 => Vec::new(),
            1 => vec![over(-start, slope)],
            _ if slope.value() == 0.0 => vec![(2.0 * over(-start, curvature)).root(2)],
            _ => {
                let falling = if slope.value() < 0.0 {
                    -slope
                } else {
                    slope.clone()
                };
                let discriminant = falling.pow(2) + -2.0 * curvature * start;
                let root = discriminant.root(2);
                let both = [
                    over(-slope - &root, curvature),
                    over(-slope + &root, curvature),
                ];
                both.into_iter()
                    .filter(|_| discriminant.value() > 0.0)
                    .collect()
            }
        };
        offsets.retain(|offset| self.inside(offset));
        offsets.sort_by(|a, b| a.value().total_cmp(&b.value()));
        if self.from_right {
            offsets.reverse();
        }
        offsets
            .into_iter()
            .map(|offset| self.near.fold(self.near.expr()) + offset)
            .collect()
    }

    /// The place inside the segment where the shear force itself turns, as the load changes sign.
    pub fn turn(&self) -> Option<Expr> {
        let offset = (self.degree() == 2)
            .then(|| -&self.slope / &self.curvature)
            .filter(|offset| self.inside(offset))?;
        Some(self.near.fold(self.near.expr()) + offset)
    }
}
