//! What a beam's task reports of its internal forces, and its dangerous section.

use crate::fault::Outcome;
use crate::mechanics::beam::segment::{InternalForce, Ordinate, Segment};
use crate::mechanics::beam::solved::SolvedBeam;
use crate::notation::{Arg, Math, phrase, roman};
use crate::trace::{Expr, Sheet};

/// Moments that differ by less than this share of the greatest are equal.
const EQUAL: f64 = 1e-9;

pub fn report_segments(sheet: &mut Sheet, solved: &SolvedBeam) {
    for (at, segment) in solved.segments.iter().enumerate() {
        let key = |name: &str| format!("segments.{}.{name}", at + 1);
        sheet.result(key("shear_start"), &segment.shear.start);
        sheet.result(key("shear_end"), &segment.shear.end);
        sheet.result(key("moment_start"), &segment.moment.start);
        sheet.result(key("moment_end"), &segment.moment.end);
        if let Some(normal) = solved.normals.get(at) {
            sheet.result(key("normal"), normal);
        }
    }

    let extrema = solved.segments.iter().flat_map(|own| &own.moment.extrema);
    for (at, extremum) in extrema.enumerate() {
        let place = Expr::stated(extremum.z, sheet.units.length);
        sheet.result(format!("extrema.{}.at", at + 1), &place);
        sheet.result(format!("extrema.{}.moment", at + 1), &extremum.value);
    }
}

/// The internal forces at the task's points. They have a step of their own, and are returned, if
/// they are `asked` for; else they are only among the results.
pub fn report_points(sheet: &mut Sheet, solved: &SolvedBeam, asked: bool) -> Outcome<Vec<Expr>> {
    let points = &solved.beam().points;
    if asked && !points.is_empty() {
        sheet.step("beam.step-point-forces");
        sheet.say("beam.point-forces-why");
    }

    let mut answers = Vec::new();
    for point in points {
        let found = if asked {
            solved.write_forces_at(sheet, point)?
        } else {
            sheet.aside(|scratch| solved.write_forces_at(scratch, point))?
        };
        for (part, value) in [("shear", found.shear), ("moment", found.moment)] {
            let key = format!("points.{}.{part}", point.name.key);
            if asked {
                sheet.answer(key, &value);
                answers.push(value);
            } else {
                sheet.result(key, &value);
            }
        }
    }
    Ok(answers)
}

/// Returns the greatest magnitudes of the shear force and the moment.
pub fn dangerous_section(sheet: &mut Sheet, solved: &SolvedBeam) -> Vec<Expr> {
    let shear = solved.greatest(InternalForce::Shear);
    let moment = solved.greatest(InternalForce::Moment);
    let worst = InternalForce::Moment.greatest(&solved.segments);
    let place = solved.place(worst.z).named(sheet.own("z"));
    let whereabouts = whereabouts(from_left_end(&place, solved), &worst, &solved.segments);

    sheet.step("beam.step-danger");
    sheet.conclude(phrase("beam.danger").with("place", whereabouts));
    sheet.show(moment.finding());
    sheet.beside().show(shear.finding());

    let ordinates = InternalForce::Moment.ordinates(&solved.segments);
    let mut moments: Vec<&Expr> = ordinates.iter().map(|own| &own.value).collect();
    moments.sort_by(|one, other| one.value().total_cmp(&other.value()));
    sheet.answer("shear.max_abs", &shear);
    sheet.result("moment.max", moments[moments.len() - 1]);
    sheet.result("moment.min", moments[0]);
    sheet.answer("moment.max_abs", &moment);
    sheet.answer("moment.max_abs_at", &place);
    vec![shear, moment]
}

/// A coordinate alone does not tell the section where the moment jumps, or stays the same.
fn whereabouts(place: Math, worst: &Ordinate, segments: &[Segment]) -> Arg {
    let greatest = worst.value.value();
    let differs = |moment: f64| (moment - greatest).abs() > EQUAL * greatest.abs();
    let Segment {
        from, to, moment, ..
    } = &segments[worst.segment];
    let before = segments[..worst.segment]
        .last()
        .filter(|_| worst.z == from.z);
    let after = segments.get(worst.segment + 1).filter(|_| worst.z == to.z);

    let samples = [from.z, (from.z + to.z) / 2.0, to.z];
    let words = if greatest != 0.0 && !samples.iter().any(|z| differs(moment.at(*z))) {
        phrase("beam.along-segment").with("number", roman(worst.segment + 1))
    } else if before.is_some_and(|own| differs(own.moment.end.value())) {
        phrase("beam.right-of-jump")
    } else if after.is_some_and(|own| differs(own.moment.start.value())) {
        phrase("beam.left-of-jump")
    } else {
        return place.into();
    };
    words.with("place", place).into()
}

/// An extremum that was found from the right end is restated from the left one.
fn from_left_end(place: &Expr, solved: &SolvedBeam) -> Math {
    let curves = solved.segments.iter().map(|segment| &segment.moment);
    let mut from_right = curves
        .filter(|own| own.is_from_right())
        .flat_map(|own| &own.extrema);
    let Some(extremum) = from_right.find(|own| own.z == place.value()) else {
        return place.statement();
    };

    let distance = solved.beam().length().expr() - &extremum.place;
    let formula = place.letters().equals(distance.letters());
    formula.equals(place.quantity())
}
