//! The place of a curved bar's neutral axis.

use super::radii::{GENTLE, Radii};
use super::{layered, layers};
use crate::fault::Outcome;
use crate::mechanics::section::{About, Property, Section, Shape, Trapezoid};
use crate::notation::{Function, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, pi, sqrt};

/// The integral of a round section is itself a difference of near numbers, so it loses them sooner.
const GENTLE_ROUND: f64 = 20.0;

pub struct NeutralAxis {
    pub area: Expr,
    pub radius: Expr,
    /// From the centroid toward the centre.
    pub eccentricity: Expr,
    /// J = ∫dA/ρ, where the radius was found from it.
    pub integral: Option<Expr>,
}

impl NeutralAxis {
    /// The step of the neutral axis.
    pub fn find(sheet: &mut Sheet, section: &Section, radii: &Radii) -> Outcome<NeutralAxis> {
        sheet.step("curved-bar.step-neutral");
        sheet.say(phrase("curved-bar.shift-why").with("figure", sheet.next_figure()));
        sheet.figure(layers::figure(sheet, section, radii));
        sheet.say("curved-bar.area");
        let area = section.property(sheet, Property::Area)?;

        let gentle = if section.is_round() {
            GENTLE_ROUND
        } else {
            GENTLE
        };
        let axis = if radii.centroid.value() < gentle * radii.height.value() {
            NeutralAxis::by_integral(sheet, section, radii, area)?
        } else {
            NeutralAxis::by_eccentricity(sheet, section, radii, area)?
        };
        sheet.answer("neutral_radius", &axis.radius);
        sheet.answer("eccentricity", &axis.eccentricity);
        Ok(axis)
    }

    fn by_integral(
        sheet: &mut Sheet,
        section: &Section,
        radii: &Radii,
        area: Expr,
    ) -> Outcome<NeutralAxis> {
        sheet.say("curved-bar.neutral-why");
        let formula = match &section.shape {
            Shape::Assembled(assembly) => layered::integral(sheet, assembly, &radii.inner)?,
            _ => integral(section, radii)?,
        };
        let integral = sheet.define("J", formula, Measure::Size)?;
        let radius = sheet.define("r", &area / &integral, Measure::Size)?;
        Ok(NeutralAxis {
            eccentricity: sheet.define("e", &radii.centroid - &radius, Measure::Size)?,
            area,
            radius,
            integral: Some(integral),
        })
    }

    fn by_eccentricity(
        sheet: &mut Sheet,
        section: &Section,
        radii: &Radii,
        area: Expr,
    ) -> Outcome<NeutralAxis> {
        sheet.say("curved-bar.gentle");
        let formula = eccentricity(sheet, section, radii, &area)?;
        let eccentricity = sheet.define("e", formula, Measure::Size)?;
        Ok(NeutralAxis {
            radius: sheet.define("r", &radii.centroid - &eccentricity, Measure::Size)?,
            area,
            eccentricity,
            integral: None,
        })
    }
}

/// √(4R² − d²).
fn chord(radius: &Expr, diameter: &Expr) -> Expr {
    sqrt(4.0 * radius.pow(2) - diameter.pow(2))
}

/// ∫dA/ρ in closed form.
fn integral(section: &Section, radii: &Radii) -> Outcome<Expr> {
    let radius = &radii.centroid;
    let height = &radii.height;
    let logarithm = (&radii.outer / &radii.inner).call(Function::Ln);
    Ok(match &section.shape {
        Shape::Trapezoid(trapezoid) => {
            let taper = &trapezoid.inner - &trapezoid.outer;
            (&trapezoid.outer + &taper * &radii.outer / height) * logarithm - taper
        }
        Shape::Rectangle(_) => section.known_size()? * logarithm,
        Shape::Ring(hole) => pi() * (chord(radius, &hole.of(height)) - chord(radius, height)),
        _ => pi() * (2.0 * radius - chord(radius, height)),
    })
}

/// R − r with the subtraction done in letters: exactly for round sections, and else through the
/// series of χ = R·J/A − 1, whose next term is under 10⁻⁷ of it.
fn eccentricity(sheet: &mut Sheet, section: &Section, radii: &Radii, area: &Expr) -> Outcome<Expr> {
    let radius = &radii.centroid;
    let height = &radii.height;
    let round = |diameter: &Expr| diameter.pow(2) / (8.0 * radius + 4.0 * chord(radius, diameter));

    let series = match &section.shape {
        Shape::Circle => return Ok(round(height)),
        Shape::Ring(hole) => return Ok(round(height) + round(&hole.of(height))),
        Shape::Trapezoid(trapezoid) => trapezoid_series(sheet, section, trapezoid, radii)? / area,
        _ => height.pow(2) / (12.0 * radius.pow(2)) + height.pow(4) / (80.0 * radius.pow(4)),
    };
    let series = sheet.define("χ", series, Measure::Pure)?;
    Ok(radius * &series / (1.0 + &series))
}

/// χ·A, through the moments of area of the second to the fourth order.
fn trapezoid_series(
    sheet: &mut Sheet,
    section: &Section,
    trapezoid: &Trapezoid,
    radii: &Radii,
) -> Outcome<Expr> {
    let depth = &radii.depth;
    let width = sheet.define("b_c", trapezoid.width_at(depth), Measure::Size)?;
    let rest = sheet.define("h_2", &radii.height - depth, Measure::Size)?;

    // ∫yⁿ⁻¹dy from the inner fibre to the outer.
    let integral = |power: i8| {
        let ends = match power % 2 {
            0 => rest.pow(power) - depth.pow(power),
            _ => rest.pow(power) + depth.pow(power),
        };
        ends / f64::from(power)
    };
    let mut moment = |order: i8| {
        let widening = (&trapezoid.outer - &trapezoid.inner) * integral(order + 2) / &radii.height;
        let formula = &width * integral(order + 1) + widening;
        let unit = sheet.units.of(Measure::Size).pow(order + 2);
        sheet.define(sym("I").sub(order), formula, unit)
    };

    let third = moment(3)?;
    let fourth = moment(4)?;
    let second = section.property(sheet, Property::Inertia(About::X))?;
    let radius = &radii.centroid;
    Ok(second / radius.pow(2) - third / radius.pow(3) + fourth / radius.pow(4))
}
