//! The product of two diagrams on one stretch, by the rule that a student would take.

use super::diagram::{Bulge, MomentPiece, Stretch};
use crate::quantity::{Measure, Unit, Units};
use crate::trace::{Expr, Leaf, Origin};

/// Ordinates that differ by less than this share are equal.
const EQUAL: f64 = 1e-10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ProductRule {
    /// An area times the other diagram's ordinate under its centroid.
    Vereshchagin,
    Trapezoids,
    Simpson,
    /// Simpson's rule is not exact for a cubic, so its bulge is taken apart from its chord.
    CubicBulge,
}

/// A piece of a diagram, with the unit of its ordinates.
#[derive(Clone, Copy)]
pub(super) struct ProductFactor {
    pub piece: MomentPiece,
    pub unit: Unit,
}

#[derive(Clone, Copy, PartialEq)]
enum ChordShape {
    Zero,
    Rectangle,
    HighAtStart,
    HighAtEnd,
    Trapezoid,
}

/// A number with its sign in front, since a drawing shows only its magnitude and its side.
pub fn read_off(value: f64, unit: Unit) -> Expr {
    if value == 0.0 {
        return 0.0.into();
    }
    let magnitude = Expr::from(Leaf {
        symbol: None,
        value: value.abs(),
        unit,
        origin: Origin::Computed,
    });
    value.signum() * magnitude
}

/// −(a + b) rather than −a − b, so that a product shows its sign.
fn signed(total: Expr) -> Expr {
    match total.value() {
        value @ ..0.0 => value.signum() * (-total).positive_first(),
        _ => total.positive_first(),
    }
}

fn share(above: f64, below: f64) -> Expr {
    Expr::from(above) / below
}

impl ProductFactor {
    fn start(self) -> Expr {
        read_off(self.piece.start, self.unit)
    }

    fn end(self) -> Expr {
        read_off(self.piece.end, self.unit)
    }

    fn shape(self) -> ChordShape {
        match (self.piece.start, self.piece.end) {
            (0.0, 0.0) => ChordShape::Zero,
            (_, 0.0) => ChordShape::HighAtStart,
            (0.0, _) => ChordShape::HighAtEnd,
            (start, end) if (start - end).abs() <= EQUAL * start.abs() => ChordShape::Rectangle,
            _ => ChordShape::Trapezoid,
        }
    }

    /// The chord's ordinate under the centroid of a figure of this shape.
    fn under(self, figure: ChordShape) -> Expr {
        let (near, far) = match figure {
            ChordShape::HighAtEnd => (self.end(), self.start()),
            _ => (self.start(), self.end()),
        };
        match (figure, self.shape()) {
            (_, ChordShape::Rectangle) => near,
            (ChordShape::Rectangle, _) => signed(near + far) / 2.0,
            (_, ChordShape::Trapezoid) => signed(2.0 * near + far) / 3.0,
            _ => share(2.0, 3.0) * near + share(1.0, 3.0) * far,
        }
    }
}

/// One stretch's part of a Mohr integral.
pub(super) struct StretchProduct<'a> {
    pub stretch: &'a Stretch,
    pub any: ProductFactor,
    pub straight: ProductFactor,
    pub units: Units,
}

impl StretchProduct<'_> {
    /// None where a diagram is zero.
    pub fn rules(&self) -> Vec<ProductRule> {
        if self.any.piece.is_zero() || self.straight.piece.is_zero() {
            return Vec::new();
        }
        let of_chords = match (self.any.shape(), self.straight.shape()) {
            (ChordShape::Zero, _) => None,
            (ChordShape::Trapezoid, ChordShape::Trapezoid) => Some(ProductRule::Trapezoids),
            _ => Some(ProductRule::Vereshchagin),
        };
        match self.any.piece.bulge {
            Bulge::None => Vec::from_iter(of_chords),
            Bulge::Parabola { .. } => vec![ProductRule::Simpson],
            Bulge::Cubic { .. } => of_chords
                .into_iter()
                .chain([ProductRule::CubicBulge])
                .collect(),
        }
    }

    /// A term for each rule, over the stretch's ratio of stiffness.
    pub fn terms(&self) -> Vec<Expr> {
        let term = |rule| match (rule, self.any.piece.bulge) {
            (ProductRule::Simpson, Bulge::Parabola { middle }) => self.by_simpson(middle),
            (ProductRule::CubicBulge, Bulge::Cubic { start, end }) => self.of_bulge(start, end),
            (ProductRule::Trapezoids, _) => self.of_trapezoids(),
            _ => self.by_vereshchagin(),
        };
        let terms = self.rules().into_iter().map(term);
        terms
            .map(|term| share(1.0, self.stretch.ratio) * term)
            .collect()
    }

    fn length(&self) -> Expr {
        read_off(self.stretch.length.value(), self.units.length)
    }

    fn by_vereshchagin(&self) -> Expr {
        let (figure, other) = match (self.any.shape(), self.straight.shape()) {
            (ChordShape::Trapezoid, _) => (self.straight, self.any),
            (ChordShape::Rectangle, ChordShape::HighAtStart | ChordShape::HighAtEnd) => {
                (self.straight, self.any)
            }
            _ => (self.any, self.straight),
        };
        let height = match figure.shape() {
            ChordShape::Rectangle => figure.start(),
            _ => share(1.0, 2.0) * (figure.start() + figure.end()),
        };
        height * self.length() * other.under(figure.shape())
    }

    fn of_trapezoids(&self) -> Expr {
        let StretchProduct { any, straight, .. } = *self;
        let alike = 2.0 * any.start() * straight.start() + 2.0 * any.end() * straight.end();
        let crosswise = any.start() * straight.end() + any.end() * straight.start();
        self.length() / 6.0 * signed(alike + crosswise)
    }

    fn by_simpson(&self, middle: f64) -> Expr {
        let StretchProduct { any, straight, .. } = *self;
        let at_middle = 4.0 * read_off(middle, any.unit) * straight.under(ChordShape::Rectangle);
        let ordinates = any.start() * straight.start() + at_middle + any.end() * straight.end();
        self.length() / 6.0 * signed(ordinates)
    }

    fn of_bulge(&self, start: f64, end: f64) -> Expr {
        let intensity = |value| read_off(value, self.units.of(Measure::LineLoad));
        let first = self.straight.start();
        let last = self.straight.end();
        let of_start = intensity(start) * signed(8.0 * &first + 7.0 * &last);
        let of_end = intensity(end) * signed(7.0 * &first + 8.0 * &last);
        self.length().pow(3) / 360.0 * signed(of_start + of_end)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::unit;
    use crate::trace::sum;

    const LENGTH: f64 = 3.0;
    const RATIO: f64 = 2.0;

    /// By the midpoint rule.
    fn integrated(any: MomentPiece, straight: MomentPiece) -> f64 {
        let steps = 20_000;
        let places = (0..steps).map(|step| (f64::from(step) + 0.5) / f64::from(steps));
        let products = places.map(|place| any.at(place, LENGTH) * straight.at(place, LENGTH));
        products.sum::<f64>() * LENGTH / f64::from(steps) / RATIO
    }

    fn multiplied(any: MomentPiece, straight: MomentPiece) -> f64 {
        let units = Units::default();
        let product = StretchProduct {
            stretch: &Stretch {
                length: Expr::stated(LENGTH, unit::M),
                ratio: RATIO,
            },
            any: ProductFactor {
                piece: any,
                unit: units.of(Measure::Moment),
            },
            straight: ProductFactor {
                piece: straight,
                unit: unit::M,
            },
            units,
        };
        sum(product.terms()).value()
    }

    #[test]
    fn every_pair_of_shapes_gives_the_integral() {
        let ordinates = [0.0, 2.0, -2.0, 5.0];
        let chords = ordinates.map(|start| ordinates.map(|end| MomentPiece::straight(start, end)));
        let bulges = [
            Bulge::None,
            Bulge::Parabola { middle: -7.0 },
            Bulge::Cubic {
                start: 4.0,
                end: -1.0,
            },
        ];

        for &chord in chords.as_flattened() {
            for &straight in chords.as_flattened() {
                for any in bulges.map(|bulge| MomentPiece { bulge, ..chord }) {
                    let gap = multiplied(any, straight) - integrated(any, straight);
                    assert!(gap.abs() < 1e-6, "{gap}");
                }
            }
        }
    }
}
