//! The radii of a curved bar's layers, drawn beside its section and not to scale.

use super::radii::Radii;
use crate::draw::{Figure, Pen, Role, Scene, Side, point};
use crate::mechanics::section::Section;
use crate::notation::{Math, phrase};
use crate::trace::Sheet;

/// On paper, in millimetres.
const SECTION_EXTENT: f64 = 26.0;
const SECTION_X: f64 = 45.0;
const INNER_RADIUS: f64 = 14.0;
const FIRST_DIMENSION: f64 = 80.0;
const DIMENSION_PITCH: f64 = 11.0;
/// The eccentricity as it is drawn, as a share of the centroid's distance from the inner fibre.
const ECCENTRICITY: f64 = 0.3;

pub fn figure(sheet: &Sheet, section: &Section, radii: &Radii) -> Figure {
    let section = section.clone();
    let inner = radii.inner.letters();
    let centroid = radii.centroid.letters();
    let outer = radii.outer.letters();
    let depth = radii.depth.symbol().cloned();
    let neutral = Math::from(sheet.own("r"));
    let fibre = Math::from(sheet.own("ρ"));
    let eccentricity = Math::from(sheet.own("e"));

    Figure::new(Role::Scheme, "curved-bar.figure-layers", move |_| {
        let mut scene = Scene::default();
        let fibres = section.draw(&mut scene, point(SECTION_X, 0.0), SECTION_EXTENT);
        let centre = fibres.bottom + INNER_RADIUS;
        let shift = ECCENTRICITY * fibres.bottom;
        let column = |count: f64| FIRST_DIMENSION + DIMENSION_PITCH * count;

        let layers = [
            (&inner, fibres.bottom, Pen::GUIDE),
            (&neutral, shift, Pen::DASHED_GUIDE),
            (&centroid, 0.0, Pen::GUIDE),
            (&fibre, 0.55 * fibres.top, Pen::GUIDE),
            (&outer, fibres.top, Pen::GUIDE),
        ];
        for (count, (name, y, pen)) in (0..).map(f64::from).zip(layers) {
            let x = column(count);
            scene.line(point(SECTION_X, y), point(x + 1.2, y), pen);
            scene.dimension(point(x, centre), point(x, y), name.clone());
        }

        let x = column(0.0);
        scene.dimension(point(x, shift), point(x, 0.0), eccentricity.clone());
        if let Some(depth) = &depth {
            let x = column(-0.9);
            scene.dimension(point(x, fibres.bottom), point(x, 0.0), depth.clone());
        }

        let end = point(column(4.5), centre);
        scene.line(point(SECTION_X - 18.0, centre), end, Pen::CENTRE);
        let under = point(column(0.0), centre + 0.5);
        scene.label(phrase("curved-bar.curvature-axis"), under, &[Side::S]);
        scene
    })
}
