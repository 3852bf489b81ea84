//! What a beam's task reports of its internal forces, and its dangerous section.

use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::beam::solved::SolvedBeam;
use crate::notation::{Math, phrase};
use crate::trace::{Expr, Sheet};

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

/// Returns the greatest magnitudes of the shear force and the moment.
pub fn dangerous_section(sheet: &mut Sheet, solved: &SolvedBeam) -> Vec<Expr> {
    let shear = solved.greatest(InternalForce::Shear);
    let moment = solved.greatest(InternalForce::Moment);
    let z = InternalForce::Moment.greatest(&solved.segments).z;
    let place = solved.place(z).named(sheet.own("z"));

    sheet.step("beam.step-danger");
    sheet.conclude(phrase("beam.danger").with("place", from_left_end(&place, solved)));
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

/// An extremum that was found from the right end is restated from the left one.
fn from_left_end(place: &Expr, solved: &SolvedBeam) -> Math {
    let curves = solved.segments.iter().map(|segment| &segment.moment);
    let mut from_right = curves
        .filter(|own| own.is_from_right())
        .flat_map(|own| &own.extrema);
    let Some(extremum) = from_right.find(|own| own.z == place.value()) else {
        return place.statement();
    };

    let distance = solved.beam().length().value() - &extremum.place;
    let formula = place.letters().equals(distance.letters());
    formula.equals(place.quantity())
}
