//! A polygon's figures from the coordinates of its vertices.

use crate::fault::Outcome;
use crate::mechanics::section::geometry::{Contour, Frame};
use crate::mechanics::section::property::{About, PerAxis};
use crate::notation::{Arg, Math, Symbol, phrase, sym};
use crate::quantity::{Unit, unit};
use crate::trace::{Expr, Sheet, sum};

/// Counterclockwise, from the bottom left corner of the polygon's frame.
pub struct Vertices {
    points: Vec<PerAxis<Expr>>,
    pub size: PerAxis<Expr>,
}

/// One side of the polygon, from vertex k to the next.
pub struct PolygonSide {
    from: PerAxis<Expr>,
    to: PerAxis<Expr>,
    /// Twice the area of the triangle that it makes with the origin.
    weight: Expr,
}

impl PolygonSide {
    fn new(from: &PerAxis<Expr>, to: &PerAxis<Expr>) -> PolygonSide {
        PolygonSide {
            weight: &from.x * &to.y - &to.x * &from.y,
            from: from.clone(),
            to: to.clone(),
        }
    }

    /// The side that stands for any in a formula.
    fn in_letters() -> PolygonSide {
        let vertex =
            |index: &str| PerAxis::new(|axis| Expr::open(sym(axis.letter()).sub(index), unit::CM));
        PolygonSide::new(&vertex("k"), &vertex("k+1"))
    }

    fn weight_letter() -> Expr {
        Expr::open(sym("D_k"), unit::CM.pow(2))
    }

    /// Six times its share of ∫x·dA or ∫y·dA.
    pub fn first(&self, along: About) -> Expr {
        &self.weight * (&self.from[along] + &self.to[along])
    }

    /// Twelve times its share of ∫x²·dA or ∫y²·dA.
    pub fn second(&self, along: About) -> Expr {
        let from = &self.from[along];
        let to = &self.to[along];
        &self.weight * (from.pow(2) + from * to + to.pow(2))
    }

    /// Twenty-four times its share of ∫x·y·dA.
    pub fn mixed(&self) -> Expr {
        let PolygonSide { from, to, weight } = self;
        weight * (&from.x * (2.0 * &from.y + &to.y) + &to.x * (&from.y + 2.0 * &to.y))
    }
}

impl Vertices {
    pub fn of(contour: &Contour, unit: Unit) -> Vertices {
        let frame = Frame::around([contour]);
        let stated = |at| PerAxis::new(|axis| Expr::stated(axis.of(at), unit));
        Vertices {
            points: contour.corners().map(|at| stated(at - frame.low)).collect(),
            size: stated(frame.size()),
        }
    }

    fn sides(&self) -> impl Iterator<Item = PolygonSide> {
        let next = self.points.iter().cycle().skip(1);
        let pairs = self.points.iter().zip(next);
        pairs.map(|(from, to)| PolygonSide::new(from, to))
    }

    pub fn area(&self) -> Expr {
        sum(self.sides().map(|side| side.weight)) / 2.0
    }

    /// Writes the table of the vertices, with the weight D of the side that starts at each.
    pub fn tabulate(&self, sheet: &mut Sheet) {
        let length = self.size.x.unit();
        let law = PolygonSide::weight_letter().letters();
        let law = law.equals(PolygonSide::in_letters().weight.letters());
        sheet.say(phrase("shape.polygon-why").with("law", law));

        let titled = |spec, unit| Arg::from(Math::from(sym(spec)).titled(unit));
        let head = vec![
            sym("k").into(),
            titled("x_k", length),
            titled("y_k", length),
            titled("D_k", length.pow(2)),
        ];
        let cell = |value: &Expr| Arg::from(Math::Number(value.number()).answer());
        let row = |(number, side): (usize, PolygonSide)| {
            let weight = cell(&side.weight.shown_in(length.pow(2)));
            vec![
                number.into(),
                cell(&side.from.x),
                cell(&side.from.y),
                weight,
            ]
        };
        sheet.table(head, (1..).zip(self.sides()).map(row).collect());
    }

    /// Writes `finish` of the sum of `term` over the sides: in letters with Σ, then in numbers.
    pub fn write_sum(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        unit: Unit,
        term: impl Fn(&PolygonSide) -> Expr,
        finish: impl Fn(Expr) -> Expr,
    ) -> Outcome<Expr> {
        let any_side = PolygonSide {
            weight: Expr::open(sym("ΣD_k"), unit::CM.pow(2)),
            ..PolygonSide::in_letters()
        };
        let law = finish(term(&any_side)).letters();
        sheet.show(Math::from(sheet.own(symbol.clone())).equals(law));

        let weight_unit = self.size.x.unit().pow(2);
        let terms = self.sides().map(|side| {
            term(&PolygonSide {
                weight: side.weight.shown_in(weight_unit),
                ..side
            })
        });
        sheet.substitute(symbol, finish(sum(terms)), unit)
    }

    pub fn write_area(&self, sheet: &mut Sheet, symbol: Symbol, sign: f64) -> Outcome<Expr> {
        let unit = self.size.x.unit().pow(2);
        let weight = |side: &PolygonSide| side.weight.clone();
        self.write_sum(sheet, symbol, unit, weight, |total: Expr| {
            sign * (total / 2.0)
        })
    }
}
