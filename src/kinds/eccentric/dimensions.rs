//! The coordinates of the force and the intercepts of the neutral axis, as dimensions.

use super::neutral::Intercepts;
use crate::draw::{DOWN, LEFT, Pen, Point, RIGHT, Side, UP, point};
use crate::mechanics::biaxial::SectionCanvas;
use crate::mechanics::section::{About, PerAxis};
use crate::trace::Expr;

/// In millimetres. In the scheme, the tier stands between the section and the axes' arrowheads.
const SCHEME_TIER: f64 = 3.6;
/// Beside the neutral axis, the first tier clears the names of the axes.
const FIRST_TIER: f64 = 14.0;
const TIER_PITCH: f64 = 7.0;
/// A shorter dimension cannot be told from a stroke.
const SHORTEST: f64 = 1.0;
/// An intercept that ends farther than this past the section is left out.
const FARTHEST_INTERCEPT: f64 = 12.0;

/// The task's own coordinates of the force, above the section and on its right. `origin` is theirs.
pub fn of_given_pole(canvas: &mut SectionCanvas, origin: Point, pole: &PerAxis<Expr>) {
    let at = origin + pole.point();
    if !canvas.shows(at) {
        return;
    }

    let ends = [origin, at].map(|own| canvas.view.at(own));
    for (axis, outward) in [(About::X, UP), (About::Y, RIGHT)] {
        let level = edge(canvas, outward, &ends) + SCHEME_TIER;
        draw(canvas, ends, outward, level, &pole[axis]);
    }
}

/// The force's point and the neutral axis from the central axes, on the sides that the diagram
/// leaves free.
pub fn of_pole_and_neutral(
    canvas: &mut SectionCanvas,
    pole: &PerAxis<Expr>,
    neutral: &Intercepts,
    toward_diagram: Point,
) {
    let centroid = canvas.view.assembly.centroid();
    let centre = canvas.view.at(centroid);
    let force = centroid + pole.point();
    let force = canvas.shows(force).then(|| canvas.view.at(force));
    let crossings = PerAxis::new(|axis| crossing(canvas, axis, neutral[axis].as_ref()?));
    let shown = Vec::from_iter([force, crossings.x, crossings.y].into_iter().flatten());

    let across = if toward_diagram.y < 0.0 { DOWN } else { UP };
    for (axis, outward) in [(About::X, across), (About::Y, LEFT)] {
        let mut level = edge(canvas, outward, &shown) + FIRST_TIER;
        if let Some(at) = force {
            draw(canvas, [centre, at], outward, level, &pole[axis]);
        }
        if let Some((at, intercept)) = crossings[axis].zip(neutral[axis].as_ref()) {
            // In principal axes the two are on opposite sides, and share a tier.
            if intercept.value() * pole[axis].value() > 0.0 {
                level += TIER_PITCH;
            }
            canvas.scene.dot(at);
            draw(canvas, [centre, at], outward, level, intercept);
        }
    }
}

/// Where the neutral axis cuts an axis on the page, which is drawn on to there.
fn crossing(canvas: &mut SectionCanvas, axis: About, intercept: &Expr) -> Option<Point> {
    let centroid = canvas.view.assembly.centroid();
    let offset = match axis {
        About::X => point(intercept.value(), 0.0),
        About::Y => point(0.0, intercept.value()),
    };
    let at = canvas.view.at(centroid + offset);
    let way = at - canvas.view.at(centroid);

    let past = way.length() - canvas.reach(way.unit());
    if past > FARTHEST_INTERCEPT {
        return None;
    }
    if past > 0.0 {
        canvas.scene.line(at - way.unit() * past, at, Pen::GUIDE);
    }
    Some(at)
}

/// How far the section and these points reach on the page.
fn edge(canvas: &SectionCanvas, outward: Point, points: &[Point]) -> f64 {
    let frame = [canvas.view.bottom_left(), canvas.view.top_right()];
    let levels = frame.iter().chain(points).map(|at| at.dot(outward));
    levels.fold(f64::MIN, f64::max)
}

fn draw(canvas: &mut SectionCanvas, [from, to]: [Point; 2], outward: Point, level: f64, of: &Expr) {
    if (to - from).dot(outward.across()).abs() < SHORTEST {
        return;
    }
    let offset = outward * (level - from.dot(outward).max(to.dot(outward)));
    let label = canvas.scene.dimension_off(from, to, offset, of.letters());
    label.sides.extend(Side::facing(outward));
}
