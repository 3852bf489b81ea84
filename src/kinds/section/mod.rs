//! The geometric properties of a built-up section: its centroid, principal axes and moduli.

mod figures;
mod input;
mod moduli;
mod statement;

use self::figures::PrincipalFigure;
use self::input::SectionTask;
use self::moduli::write_moduli;
use self::statement::statement;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::section::{Assembly, CentralFigures, CentroidFigures};
use crate::mechanics::section::{PrincipalFigures, ShownAxes, section_unit};
use crate::notation::phrase;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, sqrt, statements};

pub fn kind() -> Kind {
    Kind::new("section", solve)
}

fn solve(task: &SectionTask, _: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let assembly = task.parts.enter(sheet);
    sheet.pose("section.title", statement(&assembly));
    sheet.figure(figures::scheme(&assembly));

    let centroid = centroid(sheet, &assembly)?;
    let central = central_moments(sheet, centroid)?;
    let principal = principal_axes(sheet, &central)?;
    let radii = radii(sheet, &central, &principal)?;

    sheet.step("section.step-moduli");
    let moduli = write_moduli(sheet, &assembly, &central, &principal)?;
    sheet.say(phrase("section.drawing-why").with("figure", sheet.next_figure()));
    let figure = PrincipalFigure {
        assembly,
        angle: principal.angle.clone(),
        radii: radii.clone(),
        farthest: moduli.clone().map(|own| own.point),
    };
    sheet.figure(figure.finish());

    let centroid = &central.centroid;
    let mut findings = vec![&centroid.area, &centroid.at.x, &centroid.at.y];
    findings.extend([&principal.angle, &principal.greatest, &principal.least]);
    findings.extend(&radii);
    findings.extend(moduli.iter().map(|own| &own.value));
    sheet.conclusion(vec![
        phrase("doc.results").with("findings", statements(findings)),
    ]);
    Ok(())
}

/// The steps of the parts' own figures and of the centroid.
fn centroid(sheet: &mut Sheet, assembly: &Assembly) -> Outcome<CentroidFigures> {
    let composition = assembly.composition();
    if composition.is_single() {
        sheet.step("section.step-shape");
        sheet.say("section.shape-why");
    } else {
        sheet.step("section.step-parts");
        sheet.say("section.parts-why");
    }
    let own = composition.write_parts(sheet, ShownAxes::Both)?;

    sheet.step("section.step-centroid");
    let centroid = composition.write_centroid(sheet, own, ShownAxes::Both)?;
    sheet.answer("area", &centroid.area);
    sheet.answer("centroid.x", &centroid.at.x);
    sheet.answer("centroid.y", &centroid.at.y);

    if !composition.is_single() {
        sheet.say(phrase("section.distances-shown").with("figure", sheet.next_figure()));
        sheet.figure(figures::distances(assembly, &centroid));
    }
    Ok(centroid)
}

fn central_moments(sheet: &mut Sheet, centroid: CentroidFigures) -> Outcome<CentralFigures> {
    if centroid.parts.len() > 1 {
        sheet.step("section.step-moments");
    }
    let central = centroid.write_moments(sheet, ShownAxes::Both)?;
    sheet.answer("Ix", &central.inertia.x);
    sheet.answer("Iy", &central.inertia.y);
    sheet.answer("Ixy", &central.product);
    Ok(central)
}

fn principal_axes(sheet: &mut Sheet, central: &CentralFigures) -> Outcome<PrincipalFigures> {
    sheet.step("section.step-principal");
    let principal = central.write_principal(sheet)?;
    sheet.answer("principal.angle", &principal.angle);
    sheet.answer("principal.max", &principal.greatest);
    sheet.answer("principal.min", &principal.least);
    Ok(principal)
}

/// The greatest and the least radius of gyration.
fn radii(
    sheet: &mut Sheet,
    central: &CentralFigures,
    principal: &PrincipalFigures,
) -> Outcome<[Expr; 2]> {
    sheet.step("section.step-radii");
    sheet.say("section.radii-why");
    let unit = section_unit(sheet.units);
    let radius = |inertia: &Expr| sqrt(inertia / &central.centroid.area);

    let greatest = sheet.define("i_max", radius(&principal.greatest), unit)?;
    let least = sheet
        .beside()
        .define("i_min", radius(&principal.least), unit)?;
    sheet.answer("radius.max", &greatest);
    sheet.answer("radius.min", &least);
    Ok([greatest, least])
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_centroid_or_principal_axis_fails_the_self_check() {
        let task = include_str!("../../../fixtures/section.yaml");
        assert_self_check_guards(task, &["A", "x_c", "y_c", "α_0", "I_max", "I_min"]);
    }
}
