//! The dangerous points, the allowable force, and the stresses at those points.

use super::neutral::{Intercepts, LoadedOutline};
use super::problem::EccentricProblem;
use crate::fault::Outcome;
use crate::mechanics::allowable::{Allowable, StressSign};
use crate::mechanics::biaxial::{OutlinePoint, OutlinePoints, dropping_zeros};
use crate::mechanics::section::{About, CentralFigures};
use crate::mechanics::statics::greatest;
use crate::notation::{Bracket, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, smaller, sum};

/// A point that is farthest from the neutral axis.
pub struct DangerousPoint {
    pub point: OutlinePoint,
    /// Its stress over the mean one.
    pub factor: Expr,
}

/// The step of the dangerous points: the one on the force's side, and the opposite one.
pub fn dangerous_points(
    sheet: &mut Sheet,
    loaded: &LoadedOutline,
    points: &mut OutlinePoints,
) -> Outcome<[DangerousPoint; 2]> {
    sheet.step("eccentric.step-points");
    sheet.say(if loaded.is_central() {
        "eccentric.points-alike"
    } else {
        "eccentric.points-why"
    });
    let slope = loaded.slope();
    let near = points.write_farthest(sheet, &slope, 1.0)?;
    let far = points.write_farthest(sheet, &slope, -1.0)?;

    let reason = phrase("eccentric.factors-why").with("near", near.symbol());
    sheet.say(reason.with("far", far.symbol()));
    let mut with_factor = |point: OutlinePoint| -> Outcome<DangerousPoint> {
        let factor = loaded.factor(&point.principal).without_zeros();
        Ok(DangerousPoint {
            factor: sheet.define(sym("k").sub(&point.name), factor, Measure::Pure)?,
            point,
        })
    };
    Ok([with_factor(near)?, with_factor(far)?])
}

/// The step of the force that brings the first of the points to its limit.
pub fn allowable_force(
    sheet: &mut Sheet,
    problem: &EccentricProblem,
    area: &Expr,
    dangerous: &[DangerousPoint; 2],
    allowable: &Allowable,
) -> Outcome<Expr> {
    sheet.step("eccentric.step-force");
    let symbol = Symbol {
        bracket: Some(Bracket::Square),
        ..problem.force_symbol.clone()
    };
    let force_for = |own: &DangerousPoint| {
        let sign = StressSign::of(problem.action.sense() * own.factor.value());
        allowable.of(sign) * area / own.factor.abs()
    };

    let [near, far] = dangerous;
    let least = if far.factor.value() < 0.0 {
        sheet.conclude("eccentric.force-by-both");
        let mut forces = Vec::new();
        for own in dangerous {
            let symbol = symbol.clone().sub(&own.point.name);
            forces.push(sheet.define(symbol, force_for(own), Measure::Force)?);
        }
        smaller(forces)
    } else {
        sheet.conclude(phrase("eccentric.force-by-one").with("point", near.point.symbol()));
        force_for(near)
    };

    let force = sheet.define(symbol, least, Measure::Force)?;
    sheet.answer("allowable_force", &force);
    Ok(force)
}

/// Writes the stresses of both points. `normal` is the force, with a minus if it compresses.
pub fn write_stresses(
    sheet: &mut Sheet,
    normal: &Expr,
    area: &Expr,
    dangerous: &[DangerousPoint; 2],
) -> Outcome<[Expr; 2]> {
    let mut write = |own: &DangerousPoint| {
        let stress = normal / area * &own.factor;
        sheet.define(sym("σ").sub(&own.point.name), stress, Measure::Stress)
    };
    Ok([write(&dangerous[0])?, write(&dangerous[1])?])
}

/// Under the allowable force a comparison with the limits would only repeat how it was found.
pub fn name_limiting_point(
    sheet: &mut Sheet,
    dangerous: &[DangerousPoint; 2],
    stresses: &[Expr; 2],
    allowable: &Allowable,
) {
    let used =
        |stress: &Expr| stress.value() / allowable.of(StressSign::of(stress.value())).value();
    let limiting = &dangerous[greatest(stresses.iter().map(used))];
    sheet.conclude(phrase("eccentric.at-limit").with("point", limiting.point.symbol()));
}

/// The self-checks, which use neither the radii of gyration nor the principal axes.
pub struct StressChecks<'a> {
    pub loaded: &'a LoadedOutline,
    pub normal: &'a Expr,
    pub neutral: &'a Intercepts,
}

impl StressChecks<'_> {
    pub fn verify(
        &self,
        sheet: &mut Sheet,
        [near, far]: &[DangerousPoint; 2],
        stresses: &[Expr; 2],
    ) -> Outcome<()> {
        let figures = &self.loaded.outline.figures;
        let mean = self.normal / &figures.centroid.area;
        let head = |own: &DangerousPoint| sym("Δσ").sub(&own.point.name);

        if figures.is_skew() {
            self.verify_skew(sheet, near)?;
        } else {
            sheet.say(phrase("eccentric.check-by-moments").with("point", near.point.symbol()));
            let term = |axis: About| {
                let moment = self.normal * &self.loaded.central_pole[axis];
                moment * &near.point.central[axis] / &figures.inertia[axis.other()]
            };
            let stress = (&mean + term(About::X) + term(About::Y)).without_zeros();
            sheet.verify(head(near), &(stress - &stresses[0]), Measure::Stress)?;
        }

        sheet.say(phrase("eccentric.check-by-neutral").with("point", far.point.symbol()));
        let share = |axis: About| Some(-(&far.point.central[axis] / self.neutral[axis].as_ref()?));
        let factor = 1.0 + sum(About::BOTH.into_iter().filter_map(share)).without_zeros();
        let residue = &mean * factor - &stresses[1];
        sheet.verify_beside(head(far), &residue, mean.value().abs(), Measure::Stress)
    }

    /// A point's factor by the formula for central axes that are not principal.
    fn verify_skew(
        &self,
        sheet: &mut Sheet,
        DangerousPoint { point, factor }: &DangerousPoint,
    ) -> Outcome<()> {
        let CentralFigures {
            centroid,
            inertia,
            product,
        } = &self.loaded.outline.figures;
        let pole = dropping_zeros(&self.loaded.central_pole);
        let term = |axis: About| {
            let arm = &pole[axis] * &inertia[axis] - &pole[axis.other()] * product;
            &centroid.area * arm * &point.central[axis] / (&inertia.x * &inertia.y - product.pow(2))
        };

        sheet.say(phrase("biaxial.check-central").with("point", point.symbol()));
        let residue = (1.0 + term(About::X) + term(About::Y)).without_zeros() - factor;
        sheet.verify(sym("Δk").sub(&point.name), &residue, Measure::Pure)
    }
}
