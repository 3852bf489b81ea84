//! The principal central axes: x and y themselves, or u and v where the section is skew.

use crate::draw::{Point, point};
use crate::fault::Outcome;
use crate::mechanics::section::{About, CentralFigures, PerAxis};
use crate::notation::{Function, Symbol, phrase};
use crate::quantity::{Measure, Unit};
use crate::trace::{Expr, Sheet};

/// In whatever goes by these axes, `x` stands for u and `y` for v if they are turned.
#[derive(Clone)]
pub struct PrincipalAxes {
    pub inertia: PerAxis<Expr>,
    /// Counterclockwise from x to u; `None` where x and y are principal.
    pub angle: Option<Expr>,
}

impl PrincipalAxes {
    pub fn upright(inertia: PerAxis<Expr>) -> PrincipalAxes {
        PrincipalAxes {
            inertia,
            angle: None,
        }
    }

    pub(super) fn write(sheet: &mut Sheet, figures: &CentralFigures) -> Outcome<PrincipalAxes> {
        if !figures.is_skew() {
            sheet.say("biaxial.upright");
            return Ok(PrincipalAxes::upright(figures.inertia.clone()));
        }

        let principal = figures.write_principal(sheet)?;
        sheet.say(phrase("biaxial.turned"));
        let measure = Measure::SecondMoment;
        Ok(PrincipalAxes {
            inertia: PerAxis {
                x: sheet.define("I_u", principal.greatest, measure)?,
                y: sheet.beside().define("I_v", principal.least, measure)?,
            },
            angle: Some(principal.angle),
        })
    }

    pub fn letter(&self, axis: About) -> &'static str {
        match (&self.angle, axis) {
            (None, _) => axis.letter(),
            (Some(_), About::X) => "u",
            (Some(_), About::Y) => "v",
        }
    }

    /// Writes a vector's components along u and v, under the symbols that `name` gives them.
    /// Where the axes are not turned, there is nothing to write.
    pub fn write_turned(
        &self,
        sheet: &mut Sheet,
        central: &PerAxis<Expr>,
        name: impl Fn(About) -> Symbol,
        unit: Unit,
    ) -> Outcome<PerAxis<Expr>> {
        let Some(angle) = &self.angle else {
            return Ok(central.clone());
        };
        let cos = angle.call(Function::Cos);
        let sin = angle.call(Function::Sin);
        let along_u = &central.x * &cos + &central.y * &sin;
        let along_v = &central.y * cos - &central.x * sin;
        Ok(PerAxis {
            x: sheet.define(name(About::X), along_u.without_zeros(), unit)?,
            y: sheet.define(name(About::Y), along_v.without_zeros(), unit)?,
        })
    }

    /// In radians; zero where the axes are not turned.
    pub fn turn(&self) -> f64 {
        self.angle.as_ref().map_or(0.0, Expr::value)
    }

    /// A vector in x and y, from its components along these axes.
    pub fn to_central(&self, own: Point) -> Point {
        rotated(own, self.turn())
    }

    /// Each principal component of a vector over the second moment that resists it, all in x and
    /// y. So moments give the slope of the stress, and the beam's EI·y its deflection.
    pub fn over_inertia(&self, central: Point) -> Point {
        let own = rotated(central, -self.turn());
        let inertia = self.inertia.point();
        self.to_central(point(own.x / inertia.y, own.y / inertia.x))
    }
}

/// A vector whose zero components drop out of formulas, with whatever they multiply.
pub fn dropping_zeros(vector: &PerAxis<Expr>) -> PerAxis<Expr> {
    PerAxis::new(|axis| vector[axis].without_zeros())
}

fn rotated(vector: Point, angle: f64) -> Point {
    let (sin, cos) = angle.sin_cos();
    point(
        vector.x * cos - vector.y * sin,
        vector.x * sin + vector.y * cos,
    )
}
