//! The self-check of internal forces: at every boundary they jump by its force and its couple.

use super::model::Load;
use super::position::Position;
use super::segment::{InternalForce, Segment};
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::{phrase, roman};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// The thin element at a boundary, between the segments that it has.
struct Boundary<'a> {
    place: &'a Position,
    left: Option<&'a Segment>,
    right: Option<&'a Segment>,
    loads: &'a [Load],
    /// The greatest magnitudes along the beam, beside which a residue is noise.
    shear_scale: f64,
    moment_scale: f64,
}

/// Checks every boundary. Where a cut from the left meets one from the right, that tests the
/// reactions too, so that boundary is printed, with the forces of `printed`.
pub fn check_jumps(
    sheet: &mut Sheet,
    segments: &[Segment],
    loads: &[Load],
    printed: &[InternalForce],
) -> Outcome<()> {
    let meeting = segments.iter().position(|own| own.moment.is_from_right());
    let shear_scale = InternalForce::Shear.greatest(segments).value.value().abs();
    let moment_scale = InternalForce::Moment.greatest(segments).value.value().abs();

    for at in 0..=segments.len() {
        let right = segments.get(at);
        let boundary = Boundary {
            place: right.map_or(&segments[segments.len() - 1].to, |right| &right.from),
            left: at.checked_sub(1).map(|before| &segments[before]),
            right,
            loads,
            shear_scale,
            moment_scale,
        };
        let both = [InternalForce::Shear, InternalForce::Moment];
        sheet.aside(|scratch| boundary.verify(scratch, &both))?;

        if meeting == Some(at) && at > 0 {
            let reason = phrase("beam.check-boundary").with("left", roman(at));
            sheet.say(reason.with("right", roman(at + 1)));
            boundary.verify(sheet, printed)?;
        }
    }
    Ok(())
}

impl Boundary<'_> {
    fn verify(&self, sheet: &mut Sheet, forces: &[InternalForce]) -> Outcome<()> {
        for force in forces {
            let (law, scale, measure) = match force {
                InternalForce::Shear => (total("F", "y"), self.shear_scale, Measure::Force),
                InternalForce::Moment => {
                    let scale = self.moment_scale.max(self.shear_scale * self.place.z);
                    (total("M", ""), scale, Measure::Moment)
                }
            };
            sheet.verify_beside(law, &self.balance(*force), scale, measure)?;
        }
        Ok(())
    }

    /// The value before the boundary, less the one after it, with what is applied there.
    fn balance(&self, force: InternalForce) -> Expr {
        let before = self.left.map(|left| force.of(left).end.clone());
        let after = self.right.map(|right| -&force.of(right).start);

        let here = self
            .loads
            .iter()
            .filter(|load| load.start().z == self.place.z);
        let applied = here.filter_map(|load| match (force, load) {
            (InternalForce::Shear, Load::Force { size, sense, .. }) => Some(*sense * size),
            (InternalForce::Moment, Load::Couple { size, sense, .. }) => Some(-sense * size),
            _ => None,
        });
        sum(before.into_iter().chain(after)) + sum(applied)
    }
}
