//! One section of the beam on the sheet: its place, its moments, and the stresses that they give.

use super::law::{BendingLaw, sense};
use super::maximum::{PlaneSlope, geometric_sum, verify_slopes};
use super::planes::{BeamPlace, BentPlanes};
use super::suspects::SuspectSection;
use crate::fault::Outcome;
use crate::mechanics::allowable::StressSign;
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::biaxial::{OutlinePoint, OutlinePoints, PrincipalAxes};
use crate::mechanics::section::{About, CentralFigures, PerAxis};
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub struct WrittenCut {
    pub suspect: SuspectSection,
    /// Of its symbols: none for the dangerous section, and a number for another.
    index: &'static str,
    pub place: Expr,
    /// By their planes, as `law` has them.
    pub moments: PerAxis<Expr>,
    /// The same about the principal axes, once the cut is turned to them.
    pub principal: PerAxis<Expr>,
    /// Whether a search has given its place, which is yet to be checked.
    pub is_unchecked: bool,
}

/// A stress at a point of the outline, positive in tension.
pub struct PointStress {
    pub point: OutlinePoint,
    pub stress: Expr,
}

impl WrittenCut {
    /// Writes the moments at a place that has just been written.
    pub fn at(
        sheet: &mut Sheet,
        planes: &BentPlanes,
        suspect: SuspectSection,
        place: Expr,
        index: &'static str,
    ) -> Outcome<WrittenCut> {
        let there = BeamPlace {
            z: place.value(),
            ..suspect.place
        };
        let moments = planes.write_moments(sheet, there, index)?;
        Ok(WrittenCut {
            principal: moments.clone(),
            is_unchecked: false,
            suspect,
            index,
            place,
            moments,
        })
    }

    /// |Mₓ| + k·|Mᵧ|, or for a round section the whole moment.
    pub fn reduced(&self, ratio: Option<&Expr>) -> Expr {
        let PerAxis { x, y } = &self.moments;
        match ratio {
            Some(ratio) => (y.abs() + ratio * x.abs()).without_zeros(),
            None => geometric_sum(y, x),
        }
    }

    /// The greatest stress of a section that has moduli.
    pub fn write_by_moduli(&self, sheet: &mut Sheet, law: &BendingLaw) -> Outcome<Expr> {
        let PerAxis { x, y } = &self.moments;
        let formula = match law {
            BendingLaw::Cornered(moduli) => y.abs() / &moduli.x + x.abs() / &moduli.y,
            BendingLaw::Round(modulus) => self.reduced(None) / modulus,
            BendingLaw::Outlined(_) => unreachable!("an outline has its stresses at points"),
        };
        sheet.define(sym("σ").largest(), formula.without_zeros(), Measure::Stress)
    }

    /// Writes the moments about the principal axes.
    pub fn turn(&mut self, sheet: &mut Sheet, axes: &PrincipalAxes) -> Outcome<()> {
        if axes.angle.is_some() {
            sheet.say("oblique.moments-turned");
        }
        let name = |along: About| sym("M").sub(axes.letter(along.other())).sub(self.index);
        let unit = sheet.units.of(Measure::Moment);
        self.principal = axes.write_turned(sheet, &self.moments, name, unit)?;
        Ok(())
    }

    /// Writes the point with the greatest stress of a sign, and that stress.
    pub fn write_at_point(
        &self,
        sheet: &mut Sheet,
        points: &mut OutlinePoints,
        sign: StressSign,
    ) -> Outcome<PointStress> {
        let inertia = points.outline.axes.inertia.clone();
        let moments = &self.principal;
        let slope = PerAxis::new(|along| &moments[along] / &inertia[along.other()]);
        let point = points.write_farthest(sheet, &slope, sense(sign))?;

        let term =
            |along: About| &moments[along] * &point.principal[along] / &inertia[along.other()];
        let stress = (-term(About::Y) - term(About::X)).without_zeros();
        let symbol = sym("σ").sub(&point.name).sub(self.index);
        Ok(PointStress {
            stress: sheet.define(symbol, stress, Measure::Stress)?,
            point,
        })
    }

    /// Where a search has given the place, checks that the stress has no slope there. `ratio`
    /// writes what Mᵧ counts for in that stress, beside Mₓ.
    pub fn verify_place(
        &mut self,
        sheet: &mut Sheet,
        planes: &BentPlanes,
        ratio: impl FnOnce(&mut Sheet, &WrittenCut) -> Outcome<Expr>,
    ) -> Outcome<()> {
        if !std::mem::take(&mut self.is_unchecked) {
            return Ok(());
        }

        sheet.say(phrase("oblique.check-place").with("place", self.place.letters()));
        let ratio = ratio(sheet, self)?;
        let slopes = PerAxis::new(|along| PlaneSlope {
            name: sym("Q").sub(along.letter()).at(self.place.letters()),
            formula: planes.formula(InternalForce::Shear, along, self.suspect.place),
        });
        verify_slopes(sheet, &slopes, &ratio, sheet.units.force)
    }

    /// The same for the stress at a point of the outline.
    pub fn verify_place_by(
        &mut self,
        sheet: &mut Sheet,
        planes: &BentPlanes,
        figures: &CentralFigures,
        point: &OutlinePoint,
    ) -> Outcome<()> {
        self.verify_place(sheet, planes, |sheet, cut| {
            write_point_ratio(sheet, figures, point, cut.index)
        })
    }
}

/// Writes what Mᵧ counts for in the stress at a point, beside Mₓ.
pub fn write_point_ratio(
    sheet: &mut Sheet,
    figures: &CentralFigures,
    point: &OutlinePoint,
    index: &str,
) -> Outcome<Expr> {
    let weight = |along: About| {
        let own = &point.central[along] * &figures.inertia[along];
        (own - &point.central[along.other()] * &figures.product).without_zeros()
    };
    let ratio = weight(About::X) / weight(About::Y);
    sheet.define(sym("k_σ").sub(index), ratio, Measure::Pure)
}
