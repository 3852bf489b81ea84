//! The force's point in the principal axes, and the neutral axis that it gives.

use super::problem::EccentricProblem;
use crate::fault::Outcome;
use crate::mechanics::biaxial::SectionOutline;
use crate::mechanics::section::{About, PerAxis, section_unit};
use crate::notation::{Function, Math, Symbol, phrase, sym};
use crate::trace::{Expr, Sheet, sqrt, sum};

/// Where a line cuts each axis; `None` where it is parallel to it.
pub type Intercepts = PerAxis<Option<Expr>>;

/// A section with the force's point.
pub struct LoadedOutline {
    pub outline: SectionOutline,
    /// About the principal axes.
    pub gyration: PerAxis<Expr>,
    pub central_pole: PerAxis<Expr>,
    pub principal_pole: PerAxis<Expr>,
}

impl LoadedOutline {
    /// The step of the section's figures, and the start of that of the neutral axis.
    pub fn write(sheet: &mut Sheet, problem: &EccentricProblem) -> Outcome<LoadedOutline> {
        sheet.step("biaxial.step-figures");
        let outline = SectionOutline::write(sheet, problem.assembly.clone())?;

        sheet.say("eccentric.gyration-why");
        let gyration = PerAxis::try_new(|axis| {
            let radius = sqrt(&outline.axes.inertia[axis] / &outline.figures.centroid.area);
            let symbol = sym("i").sub(outline.axes.letter(axis));
            let unit = section_unit(sheet.units);
            sheet.beside().define(symbol, radius, unit)
        })?;

        sheet.step("biaxial.step-neutral");
        if problem.is_placed || outline.axes.angle.is_some() {
            sheet.say("eccentric.pole-why");
        }
        let central_pole = if problem.is_placed {
            outline.write_central(sheet, "F", &problem.pole)?
        } else {
            problem.pole.clone()
        };
        Ok(LoadedOutline {
            principal_pole: outline.write_principal(sheet, "F", &central_pole)?,
            outline,
            gyration,
            central_pole,
        })
    }

    /// The square of the radius of gyration that goes with a distance along this axis.
    pub fn spread(&self, along: About) -> Expr {
        self.gyration[along.other()].pow(2)
    }

    /// How many times the mean stress a point has. `at` is in the principal axes.
    pub fn factor(&self, at: &PerAxis<Expr>) -> Expr {
        let term = |axis: About| &self.principal_pole[axis] * &at[axis] / self.spread(axis);
        1.0 + term(About::X) + term(About::Y)
    }

    /// Square to the neutral axis and toward the force, in the principal axes.
    pub fn slope(&self) -> PerAxis<Expr> {
        PerAxis::new(|axis| &self.principal_pole[axis] / self.spread(axis))
    }

    pub fn is_central(&self) -> bool {
        self.principal_pole.point().length() == 0.0
    }

    /// Returns where the neutral axis cuts the central x and y.
    pub fn write_neutral_axis(&self, sheet: &mut Sheet, mean: Expr) -> Outcome<Intercepts> {
        let axes = &self.outline.axes;
        let unit = section_unit(sheet.units);
        let anywhere = PerAxis::new(|axis| sheet.unknown(axes.letter(axis), unit));
        sheet.say("eccentric.stress-law");
        let law = mean * self.factor(&anywhere);
        sheet.show(Math::from(sheet.own("σ")).equals(law.letters()));

        sheet.say("eccentric.neutral-why");
        let mut intercepts = PerAxis::try_new(|axis| {
            let pole = &self.principal_pole[axis];
            write_intercept(sheet, axes.letter(axis), -self.spread(axis), pole)
        })?;
        if let Some(angle) = &axes.angle {
            sheet.say("eccentric.neutral-central");
            intercepts = write_central_intercepts(sheet, &intercepts, angle)?;
        }
        if self.is_central() {
            sheet.conclude("eccentric.no-neutral");
        }

        for (key, axis) in [("neutral.x", About::X), ("neutral.y", About::Y)] {
            match &intercepts[axis] {
                Some(intercept) => sheet.answer(key, intercept),
                None => sheet.answer_unbounded_in(key, intercept_symbol(axis.letter()), unit),
            }
        }
        Ok(intercepts)
    }
}

pub fn intercept_symbol(axis: &str) -> Symbol {
    sym(axis).word("neutral")
}

/// Writes `top/bottom`, or that the line never meets this axis.
fn write_intercept(
    sheet: &mut Sheet,
    axis: &str,
    top: Expr,
    bottom: &Expr,
) -> Outcome<Option<Expr>> {
    let symbol = intercept_symbol(axis);
    if bottom.value() != 0.0 {
        let unit = section_unit(sheet.units);
        return sheet.define(symbol, top / bottom, unit).map(Some);
    }

    let formula = Math::from(sheet.own(symbol)).equals((top / bottom).letters());
    sheet.show(formula.equals(Math::Text("∞".into()).answer()));
    sheet.conclude(phrase("eccentric.parallel").with("axis", sym(axis)));
    Ok(None)
}

/// From the line u/u₀ + v/v₀ = 1.
fn write_central_intercepts(
    sheet: &mut Sheet,
    own: &Intercepts,
    angle: &Expr,
) -> Outcome<Intercepts> {
    if own.x.is_none() && own.y.is_none() {
        return Ok(own.clone());
    }
    let cos = angle.call(Function::Cos);
    let sin = angle.call(Function::Sin);
    PerAxis::try_new(|axis| {
        let shares = match axis {
            About::X => [cos.clone(), -&sin],
            About::Y => [sin.clone(), cos.clone()],
        };
        let terms = shares.into_iter().zip([&own.x, &own.y]);
        let reciprocal = sum(terms.filter_map(|(share, cut)| Some(share / cut.as_ref()?)));
        write_intercept(sheet, axis.letter(), 1.0.into(), &reciprocal)
    })
}
