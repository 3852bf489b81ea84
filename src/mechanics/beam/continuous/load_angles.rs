//! The angles by which its own loads turn the ends of a simple beam, from the table's formulas.

use super::layout::SpanLayout;
use crate::fault::Outcome;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::{DistributedLoad, Load};
use crate::mechanics::beam::position::Position;
use crate::notation::sym;
use crate::trace::{Expr, Sheet, sum};

/// Writes both angles of each loaded span between the supports.
pub fn write(sheet: &mut Sheet, layout: &mut SpanLayout) -> Outcome<()> {
    let unit = Motion::Slope.scaled_unit(sheet);
    let mut is_first = true;
    for at in layout.inner.clone() {
        let left = &layout.nodes[at];
        let right = &layout.nodes[at + 1];
        let span = &mut layout.spans[at];
        let ends = [(&left.at, &right.at), (&right.at, &left.at)];
        let angles = ends.map(|(near, far)| {
            let end = SpanEnd {
                near,
                far,
                length: &span.length,
            };
            sum(span.loads.iter().map(|load| end.angle(load))) / &span.ratio
        });
        if angles.iter().all(Expr::vanishes) {
            continue;
        }

        if std::mem::take(&mut is_first) {
            sheet.say("beam.load-angles");
        }
        let name = format!("{}{}", left.name, right.name);
        let [start, end] = angles;
        let is_symmetric = start.letters() == end.letters();
        span.angle_start = sheet.define(sym("EIα").sub(&name), start, unit)?;

        let end = if is_symmetric {
            sheet.beside();
            span.angle_start.clone()
        } else {
            end
        };
        span.angle_end = sheet.define(sym("EIβ").sub(&name), end, unit)?;
    }
    Ok(())
}

/// The end of a span whose angle is sought, `near`. The two ends are mirror images.
struct SpanEnd<'a> {
    near: &'a Position,
    far: &'a Position,
    length: &'a Expr,
}

fn distance(one: &Position, other: &Position) -> Expr {
    if one.z <= other.z {
        one.evident_to(other)
    } else {
        other.evident_to(one)
    }
}

impl SpanEnd<'_> {
    fn is_left(&self) -> bool {
        self.near.z < self.far.z
    }

    fn angle(&self, load: &Load) -> Expr {
        let l = self.length;
        match load {
            Load::Force { at, size, sense } => {
                let a = distance(self.near, at);
                let b = distance(at, self.far);
                if a.letters() == b.letters() {
                    return -sense * size * l.pow(2) / 16.0;
                }
                -sense * size * a * &b * (l + &b) / (6.0 * l)
            }
            Load::Couple {
                at, size, sense, ..
            } => {
                let couple = if self.is_left() { *sense } else { -sense } * size;
                if at.z == self.near.z {
                    -couple * l / 3.0
                } else if at.z == self.far.z {
                    couple * l / 6.0
                } else {
                    couple * (l.pow(2) - 3.0 * distance(at, self.far).pow(2)) / (6.0 * l)
                }
            }
            Load::Distributed(load) => -load.sense * self.under_distributed(load),
        }
    }

    /// The integral of the formula of a force along the load.
    fn under_distributed(&self, load: &DistributedLoad) -> Expr {
        let l = self.length;
        let mut edges = [(&load.from, &load.start), (&load.to, &load.end)];
        if !self.is_left() {
            edges.reverse();
        }
        let [(near_edge, near_size), (far_edge, far_size)] = edges;
        let covers_span = near_edge.z == self.near.z && far_edge.z == self.far.z;
        let outer = distance(near_edge, self.far);
        let inner = distance(far_edge, self.far);

        match (load.is_uniform(), covers_span) {
            (true, true) => near_size * l.pow(3) / 24.0,
            (false, true) => (8.0 * near_size + 7.0 * far_size) * l.pow(3) / 360.0,
            (true, false) => {
                let squares = 2.0 * l.pow(2) - outer.pow(2) - inner.pow(2);
                near_size * (outer.pow(2) - inner.pow(2)) * squares / (24.0 * l)
            }
            (false, false) => {
                let first = |b: &Expr| b.pow(2) * (2.0 * l.pow(2) - b.pow(2));
                let second = |b: &Expr| b.pow(3) * (10.0 * l.pow(2) - 3.0 * b.pow(2));
                let growth = if self.is_left() { 1.0 } else { -1.0 } * &load.growth;
                (near_size * first(&outer) - far_size * first(&inner)) / (24.0 * l)
                    + growth * (second(&outer) - second(&inner)) / (360.0 * l)
            }
        }
    }
}
