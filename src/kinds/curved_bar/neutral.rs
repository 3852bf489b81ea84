//! The radii of a curved bar's section, and the place of its neutral axis.

use crate::fault::{Outcome, fault};
use crate::mechanics::section::{About, Property, Section, Shape};
use crate::notation::{Function, phrase, sym};
use crate::quantity::Measure;
use crate::task::Field;
use crate::trace::{Expr, Sheet, pi, sqrt};

/// From this R/h up, R − r would lose too many digits, and e is found directly.
const GENTLE: f64 = 100.0;
/// The integral of a round section is itself a difference of near numbers, so it loses them sooner.
const GENTLE_ROUND: f64 = 20.0;
/// Beyond this R/h the bar is straight to every digit that a number holds.
const STRAIGHT: f64 = 1e6;

#[derive(Clone)]
pub struct Radii {
    pub centroid: Expr,
    pub inner: Expr,
    pub outer: Expr,
    pub height: Expr,
    /// From the centroid to the inner fibre.
    pub depth: Expr,
}

impl Radii {
    /// `given` is the centroid's radius, or the inner one if `field` is `inner_radius`.
    pub fn find(
        sheet: &mut Sheet,
        section: &Section,
        field: Field,
        given: &Expr,
    ) -> Outcome<Radii> {
        let size = || section.size.clone().ok_or_else(|| section.needs_size());
        let (height, depth) = match (&section.shape, section.axis()) {
            (Shape::Circle | Shape::Ring(_), _) => (size()?, size()? / 2.0),
            (Shape::Rectangle(height), About::X) => {
                (height.of(&size()?), height.of(&size()?) / 2.0)
            }
            (
                Shape::Trapezoid(crate::mechanics::section::Trapezoid {
                    inner,
                    outer,
                    height,
                }),
                About::X,
            ) => (
                height.clone(),
                sheet.define(
                    "h_c",
                    crate::mechanics::section::Trapezoid {
                        inner: inner.clone(),
                        outer: outer.clone(),
                        height: height.clone(),
                    }
                    .centroid(),
                    Measure::Size,
                )?,
            ),
            _ => return Err(fault("error.curved-shape").at(section.span)),
        };
        let (centroid, inner) = if field.key == "radius" {
            if given.value() <= depth.value() * (1.0 + 1e-9) {
                return Err(field
                    .fault("error.radius-too-small")
                    .with("depth", depth.shown_in(given.unit()).quantity()));
            }
            (
                given.clone(),
                sheet.define("R_1", given - &depth, Measure::Size)?,
            )
        } else {
            (
                sheet.define("R", given + &depth, Measure::Size)?,
                given.clone(),
            )
        };
        if centroid.value() > STRAIGHT * height.value() {
            return Err(field.fault("error.as-good-as-straight"));
        }
        let outer = sheet
            .beside()
            .define("R_2", &inner + &height, Measure::Size)?;
        let curvature = sheet.define("κ", &height / &centroid, Measure::Pure)?;
        sheet.conclude(phrase(if curvature.value() > 0.2 * (1.0 + 1e-9) {
            "curved-bar.large"
        } else {
            "curved-bar.small"
        }));
        Ok(Radii {
            centroid,
            inner,
            outer,
            height,
            depth,
        })
    }

    /// Writes the neutral radius r and the eccentricity e.
    pub fn neutral(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        area: &Expr,
    ) -> Outcome<(Expr, Expr)> {
        let gentle = if matches!(section.shape, Shape::Circle | Shape::Ring(_)) {
            GENTLE_ROUND
        } else {
            GENTLE
        };
        if self.centroid.value() >= gentle * self.height.value() {
            sheet.say("curved-bar.gentle");
            let formula = self.eccentricity(sheet, section, area)?;
            let eccentricity = sheet.define("e", formula, Measure::Size)?;
            return Ok((
                sheet.define("r", &self.centroid - &eccentricity, Measure::Size)?,
                eccentricity,
            ));
        }
        sheet.say("curved-bar.neutral-why");
        let log = (&self.outer / &self.inner).call(Function::Ln);
        let chord = |diameter: &Expr| sqrt(4.0 * self.centroid.pow(2) - diameter.pow(2));
        let integral = match (&section.shape, &section.size) {
            (
                Shape::Trapezoid(crate::mechanics::section::Trapezoid {
                    inner,
                    outer,
                    height,
                }),
                _,
            ) => (outer + (inner - outer) * &self.outer / height) * log - (inner - outer),
            (Shape::Rectangle(_), Some(width)) => width * log,
            (Shape::Ring(hole), _) => pi() * (chord(&hole.of(&self.height)) - chord(&self.height)),
            _ => pi() * (2.0 * &self.centroid - chord(&self.height)),
        };
        let integral = sheet.define("J", integral, Measure::Size)?;
        let neutral = sheet.define("r", area / integral, Measure::Size)?;
        let eccentricity = sheet.define("e", &self.centroid - &neutral, Measure::Size)?;
        Ok((neutral, eccentricity))
    }

    /// R − r with the subtraction done in letters: exactly for round sections, else by a series whose next term is under 10⁻⁷.
    fn eccentricity(&self, sheet: &mut Sheet, section: &Section, area: &Expr) -> Outcome<Expr> {
        let Radii {
            centroid: radius,
            height,
            depth,
            ..
        } = self;
        let round = |diameter: &Expr| {
            diameter.pow(2) / (8.0 * radius + 4.0 * sqrt(4.0 * radius.pow(2) - diameter.pow(2)))
        };
        let series = match &section.shape {
            Shape::Circle => return Ok(round(height)),
            Shape::Ring(hole) => return Ok(round(height) + round(&hole.of(height))),
            Shape::Trapezoid(crate::mechanics::section::Trapezoid { inner, outer, .. }) => {
                let width = sheet.define(
                    "b_c",
                    inner + (outer - inner) * depth / height,
                    Measure::Size,
                )?;
                let rest = sheet.define("h_2", height - depth, Measure::Size)?;
                let mut moment = |power: i8| {
                    let part = |power: i8| if power % 2 == 0 { rest.pow(power) - depth.pow(power) } else { rest.pow(power) + depth.pow(power) } / f64::from(power);
                    let formula =
                        &width * part(power + 1) + (outer - inner) * part(power + 2) / height;
                    sheet.define(
                        sym("I").sub(power),
                        formula,
                        sheet.units.of(Measure::Size).pow(power + 2),
                    )
                };
                let (third, fourth) = (moment(3)?, moment(4)?);
                let second = section.property(sheet, Property::Inertia(About::X))?;
                (second / radius.pow(2) - third / radius.pow(3) + fourth / radius.pow(4)) / area
            }
            _ => height.pow(2) / (12.0 * radius.pow(2)) + height.pow(4) / (80.0 * radius.pow(4)),
        };
        let series = sheet.define("χ", series, Measure::Pure)?;
        Ok(radius * &series / (1.0 + &series))
    }
}
