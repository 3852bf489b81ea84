//! The radii of a curved bar's section, and its curvature.

use super::input::RadiusInput;
use super::layered;
use crate::fault::Outcome;
use crate::mechanics::section::{Section, Shape};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet};

/// Over this h/R the curvature is large.
const SMALL_CURVATURE: f64 = 0.2;
/// From this R/h up, R − r would lose too many digits, and e is found directly.
pub const GENTLE: f64 = 100.0;
/// Beyond this R/h the bar is straight to every digit that a number holds.
const STRAIGHT: f64 = 1e6;
/// Lengths that differ by less than this share are equal.
const EQUAL: f64 = 1e-9;

/// The one radius that the task gives.
pub struct GivenRadius<'a> {
    pub value: Expr,
    /// Else it is the centroid's.
    pub is_inner: bool,
    source: &'a Given,
}

pub struct Radii {
    pub centroid: Expr,
    pub inner: Expr,
    pub outer: Expr,
    pub height: Expr,
    /// From the centroid to the inner fibre.
    pub depth: Expr,
}

impl GivenRadius<'_> {
    pub fn enter<'a>(sheet: &mut Sheet, input: &'a RadiusInput) -> GivenRadius<'a> {
        let (RadiusInput::Centroid(source) | RadiusInput::Inner(source)) = input;
        let is_inner = matches!(input, RadiusInput::Inner(_));
        GivenRadius {
            value: source.enter(sheet, if is_inner { "R_1" } else { "R" }),
            is_inner,
            source,
        }
    }
}

impl Radii {
    /// The step of the curvature.
    pub fn find(sheet: &mut Sheet, section: &Section, given: &GivenRadius) -> Outcome<Radii> {
        sheet.step("curved-bar.step-geometry");
        let (height, depth) = write_heights(sheet, section)?;

        sheet.say("curved-bar.geometry-why");
        let mut centroid = given.value.clone();
        let mut inner = given.value.clone();
        if given.is_inner {
            centroid = sheet.define("R", &inner + &depth, Measure::Size)?;
        } else if centroid.value() > depth.value() * (1.0 + EQUAL) {
            inner = sheet.define("R_1", &centroid - &depth, Measure::Size)?;
        } else {
            let found = given.source.fault("error.radius-too-small");
            return Err(found.with("depth", depth.shown_in(centroid.unit()).quantity()));
        }
        if centroid.value() > STRAIGHT * height.value() {
            return Err(given.source.fault("error.as-good-as-straight"));
        }
        let is_layered = matches!(section.shape, Shape::Assembled(_));
        if is_layered && centroid.value() >= GENTLE * height.value() {
            return Err(given.source.fault("error.too-gentle"));
        }
        let outer = sheet
            .beside()
            .define("R_2", &inner + &height, Measure::Size)?;

        let curvature = sheet.define("κ", &height / &centroid, Measure::Pure)?;
        sheet.conclude(if curvature.value() > SMALL_CURVATURE * (1.0 + EQUAL) {
            "curved-bar.large"
        } else {
            "curved-bar.small"
        });
        Ok(Radii {
            centroid,
            inner,
            outer,
            height,
            depth,
        })
    }
}

/// The section's height, and the distance from its inner fibre to its centroid.
fn write_heights(sheet: &mut Sheet, section: &Section) -> Outcome<(Expr, Expr)> {
    let height = match &section.shape {
        Shape::Assembled(assembly) => return layered::write_heights(sheet, assembly),
        Shape::Trapezoid(trapezoid) => {
            let symbol = sheet.own("h_c");
            sheet.say(phrase("curved-bar.depth-why").with("depth", symbol));
            let depth = sheet.define("h_c", trapezoid.centroid(), Measure::Size)?;
            return Ok((trapezoid.height.clone(), depth));
        }
        Shape::Rectangle(height) => height.of(section.known_size()?),
        _ => section.known_size()?.clone(),
    };
    let depth = &height / 2.0;
    Ok((height, depth))
}
