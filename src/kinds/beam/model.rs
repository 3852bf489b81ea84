//! A beam, its loads, and what each load adds to an equation of equilibrium.

use super::position::{Position, Stations};
use crate::fault::Span;
use crate::trace::{Expr, sum};

#[derive(Clone, Debug)]
pub struct Beam {
    pub stations: Stations,
    /// From left to right.
    pub supports: Vec<Support>,
    pub hinges: Vec<Hinge>,
    pub loads: Vec<Load>,
    /// Forces at an angle; their vertical components join `loads` once they are worked out.
    pub inclined: Vec<Inclined>,
    /// Where the task lists the supports.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hold {
    Pin,
    Roller,
    Fixed,
}

#[derive(Clone, Debug)]
pub struct Support {
    pub name: String,
    pub at: Position,
    pub hold: Hold,
}

#[derive(Clone, Debug)]
pub struct Hinge {
    pub name: String,
    pub at: Position,
}

#[derive(Clone, Debug)]
pub struct Inclined {
    pub at: Position,
    pub size: Expr,
    /// The acute angle to the axis.
    pub angle: Expr,
    /// The signs of its rightward and its upward component.
    pub sense: (f64, f64),
}

/// `sense` is 1 for upward or counterclockwise, and −1 for the opposite.
#[derive(Clone, Debug)]
pub enum Load {
    Force {
        at: Position,
        size: Expr,
        sense: f64,
    },
    /// `on_left` tells which part a couple at a hinge acts on.
    Couple {
        at: Position,
        size: Expr,
        sense: f64,
        on_left: bool,
    },
    Spread(Spread),
}

#[derive(Clone, Debug)]
pub struct Spread {
    pub from: Position,
    pub to: Position,
    pub start: Expr,
    pub end: Expr,
    /// The change of intensity per length; it vanishes for a uniform load.
    pub growth: Expr,
    pub sense: f64,
}

impl Beam {
    pub fn length(&self) -> &Position {
        self.stations.end()
    }

    /// How many more reactions there are than equations of statics.
    pub fn redundancy(&self) -> usize {
        self.reaction_count().saturating_sub(2 + self.hinges.len())
    }

    pub fn reaction_count(&self) -> usize {
        self.supports
            .iter()
            .map(|support| if support.hold == Hold::Fixed { 2 } else { 1 })
            .sum()
    }
}

impl Spread {
    pub fn is_uniform(&self) -> bool {
        self.start.value() == self.end.value() && self.growth.vanishes()
    }

    fn intensity(&self, at: &Position) -> Expr {
        match at.z {
            z if z == self.to.z => self.end.clone(),
            _ => &self.start + &self.growth * self.from.short_to(at),
        }
    }

    /// The part between two places, if any of it is.
    pub fn between(&self, left: &Position, right: &Position) -> Option<Spread> {
        let from = if left.z > self.from.z {
            left
        } else {
            &self.from
        };
        let to = if right.z < self.to.z { right } else { &self.to };
        let (start, end) = (self.intensity(from), self.intensity(to));
        (from.z < to.z).then(|| Spread {
            from: from.clone(),
            to: to.clone(),
            start,
            end,
            ..self.clone()
        })
    }

    /// Upward resultants, each with its distance from the left edge and from the right. A trapezoid is two triangles.
    pub fn resultants(&self, length: &Expr) -> Vec<(Expr, Expr, Expr)> {
        if self.is_uniform() {
            return vec![(
                self.sense * &self.start * length,
                length / 2.0,
                length / 2.0,
            )];
        }
        let (near, far) = (length / 3.0, 2.0 * length / 3.0);
        let triangle = |height: &Expr| self.sense * height * length / 2.0;
        let both = [
            (triangle(&self.start), near.clone(), far.clone()),
            (triangle(&self.end), far, near),
        ];
        both.into_iter()
            .filter(|part| part.0.value() != 0.0)
            .collect()
    }

    fn moment_about(&self, point: &Position) -> Expr {
        let (from, to) = (&self.from, &self.to);
        if self.is_uniform() && (from.z..=to.z).contains(&point.z) {
            let half = |length: Expr| self.sense * &self.start * length.pow(2) / 2.0;
            return half(point.to(to)) + -half(from.to(point));
        }
        sum(self
            .resultants(&from.to(to))
            .into_iter()
            .map(|(force, from_left, from_right)| match point.z {
                z if z <= from.z => force * (point.to(from) + from_left),
                z if z >= to.z => -(force * (to.to(point) + from_right)),
                _ => force * (from_left - from.to(point)),
            }))
    }
}

impl Load {
    pub fn start(&self) -> &Position {
        match self {
            Load::Force { at, .. }
            | Load::Couple { at, .. }
            | Load::Spread(Spread { from: at, .. }) => at,
        }
    }

    /// A reaction that came out as zero.
    pub fn is_zero(&self) -> bool {
        matches!(self, Load::Force { size, .. } | Load::Couple { size, .. } if size.value() == 0.0)
    }

    /// The load as seen from behind the page, with z running from the right end.
    pub fn mirrored(&self, length: &Position) -> Load {
        match self.clone() {
            Load::Force { at, size, sense } => Load::Force {
                at: length.minus(&at),
                size,
                sense,
            },
            Load::Couple {
                at,
                size,
                sense,
                on_left,
            } => Load::Couple {
                at: length.minus(&at),
                size,
                sense: -sense,
                on_left: !on_left,
            },
            Load::Spread(Spread {
                from,
                to,
                start,
                end,
                growth,
                sense,
            }) => Load::Spread(Spread {
                from: length.minus(&to),
                to: length.minus(&from),
                start: end,
                end: start,
                growth: -growth,
                sense,
            }),
        }
    }
}

/// The sum of the upward forces.
pub fn upward(loads: &[Load]) -> Expr {
    sum(loads.iter().map(|load| match load {
        Load::Force { size, sense, .. } => *sense * size,
        Load::Couple { .. } => 0.0.into(),
        Load::Spread(spread) => sum(spread
            .resultants(&spread.from.to(&spread.to))
            .into_iter()
            .map(|part| part.0)),
    }))
}

/// The sum of the counterclockwise moments.
pub fn moment_about(loads: &[Load], point: &Position) -> Expr {
    sum(loads.iter().map(|load| match load {
        Load::Force { at, size, sense } if at.z >= point.z => *sense * size * point.to(at),
        Load::Force { at, size, sense } => -sense * size * at.to(point),
        Load::Couple { size, sense, .. } => *sense * size,
        Load::Spread(spread) => spread.moment_about(point),
    }))
}

/// The loads in the order in which one meets them from the left.
pub fn in_order(loads: impl IntoIterator<Item = Load>) -> Vec<Load> {
    let mut loads: Vec<Load> = loads.into_iter().collect();
    let is_spread = |load: &Load| matches!(load, Load::Spread(_));
    loads.sort_by(|a, b| {
        a.start()
            .z
            .total_cmp(&b.start().z)
            .then(is_spread(a).cmp(&is_spread(b)))
    });
    loads
}
