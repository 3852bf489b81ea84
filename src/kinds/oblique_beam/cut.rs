//! One section of the beam on the sheet: its place, its moments, and the stresses that they give.

use super::danger::SuspectSection;
use super::law::{BendingLaw, sense};
use super::maximum::{PlaneSlope, verify_maximum};
use super::planes::BentPlanes;
use crate::fault::Outcome;
use crate::mechanics::allowable::StressSign;
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::biaxial::{OutlinePoint, OutlinePoints, PrincipalAxes};
use crate::mechanics::section::{About, PerAxis};
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sqrt};

pub struct WrittenCut<'a> {
    planes: &'a BentPlanes,
    suspect: SuspectSection,
    /// Of its symbols: none for the dangerous section, and a number for another.
    index: &'static str,
    pub place: Expr,
    /// By their planes, as `law` has them.
    pub moments: PerAxis<Expr>,
}

/// A stress at a point of the outline, positive in tension.
pub struct PointStress {
    pub point: OutlinePoint,
    pub stress: Expr,
}

impl<'a> WrittenCut<'a> {
    pub fn write(
        sheet: &mut Sheet,
        planes: &'a BentPlanes,
        suspect: SuspectSection,
        index: &'static str,
    ) -> Outcome<WrittenCut<'a>> {
        let symbol = sym("z_@danger").sub(index);
        let z = suspect.place.z;
        let place = if !suspect.is_inner {
            sheet.take(symbol, Expr::stated(z, sheet.units.length))
        } else if planes.is_known(suspect.place) {
            sheet.found(symbol, z, Measure::Length)?
        } else {
            sheet.bisected(symbol, z, Measure::Length)?
        };

        Ok(WrittenCut {
            moments: planes.write_moments(sheet, suspect.place, index)?,
            planes,
            suspect,
            index,
            place,
        })
    }

    /// |Mₓ| + k·|Mᵧ|, or for a round section the whole moment.
    pub fn reduced(&self, ratio: Option<&Expr>) -> Expr {
        let PerAxis { x, y } = &self.moments;
        match ratio {
            Some(ratio) => (y.abs() + ratio * x.abs()).without_zeros(),
            None => sqrt(y.pow(2) + x.pow(2)),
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

    /// The moments about the principal axes, by their planes.
    pub fn write_principal(
        &self,
        sheet: &mut Sheet,
        axes: &PrincipalAxes,
    ) -> Outcome<PerAxis<Expr>> {
        if axes.angle.is_some() {
            sheet.say("oblique.moments-turned");
        }
        let name = |along: About| sym("M").sub(axes.letter(along.other())).sub(self.index);
        axes.write_turned(sheet, &self.moments, name, sheet.units.of(Measure::Moment))
    }

    /// Where a root has given the place, checks that the stress has no slope there. `weight` is
    /// what the moment of a plane counts for in that stress, times any factor.
    pub fn verify_place(&self, sheet: &mut Sheet, weight: impl Fn(About) -> Expr) -> Outcome<()> {
        let place = self.suspect.place;
        if !self.suspect.is_inner || self.planes.is_known(place) {
            return Ok(());
        }

        sheet.say(phrase("oblique.check-place").with("place", self.place.letters()));
        let slopes = PerAxis::new(|along| {
            Some(PlaneSlope {
                name: sym("Q").sub(along.letter()).at(self.place.letters()),
                formula: self.planes.formula(InternalForce::Shear, along, place)?,
                weight: weight(along),
            })
        });
        let ratio = format!("k_σ {}", self.index);
        verify_maximum(sheet, &slopes, &ratio, sheet.units.force)
    }

    /// The `weight` of a section that has moduli.
    pub fn weight_by_moduli(&self, law: &BendingLaw, along: About) -> Expr {
        match law {
            BendingLaw::Cornered(moduli) => self.moments[along].value().signum() * &moduli[along],
            _ => self.moments[along].clone(),
        }
    }
}

/// Writes the point with the greatest stress of a sign, and that stress. `moments` are about the
/// principal axes.
pub fn write_at_point(
    sheet: &mut Sheet,
    points: &mut OutlinePoints,
    axes: &PrincipalAxes,
    moments: &PerAxis<Expr>,
    sign: StressSign,
    name: impl Fn(&str) -> Symbol,
) -> Outcome<PointStress> {
    let slope = PerAxis::new(|along| &moments[along] / &axes.inertia[along.other()]);
    let point = points.write_farthest(sheet, &slope, sense(sign))?;

    let term =
        |along: About| &moments[along] * &point.principal[along] / &axes.inertia[along.other()];
    let stress = (-term(About::Y) - term(About::X)).without_zeros();
    Ok(PointStress {
        stress: sheet.define(name(&point.name), stress, Measure::Stress)?,
        point,
    })
}
