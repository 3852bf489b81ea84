//! A square element with the stresses on its faces. Sizes are millimetres on the page.

use super::state::PlaneState;
use crate::draw::{DOWN, Figure, Fill, Pen, Point, RIGHT, Role, Scene, Side, UP, arc, point};
use crate::notation::{Math, phrase, sym};
use crate::trace::Expr;

const CENTRE: Point = point(82.0, 0.0);
const HALF_SIDE: f64 = 13.0;
/// From a face to its shear stress, and to the two ends of its normal stress.
const SHEAR_GAP: f64 = 1.8;
const NORMAL_ENDS: [f64; 2] = [3.2, 13.0];
const SHEAR_REACH: f64 = 9.0;

/// Arrows point the way that the stresses act, and labels have their signs.
pub struct Element {
    pub stresses: PlaneState,
    /// From the first axis to the normal of the first face.
    pub turn: Option<Expr>,
    /// From the first axis to the normal of a plane that is to be drawn across the element.
    pub cut: Option<Expr>,
}

impl Element {
    pub fn figure(self, role: Role, caption: &'static str) -> Figure {
        Figure::new(role, caption, move |_| self.scene())
    }

    fn scene(&self) -> Scene {
        let mut scene = Scene::default();
        let first = Point::toward(self.turn.as_ref().map_or(0.0, Expr::value));
        let second = first.across();
        let corners = [
            first + second,
            second - first,
            -first - second,
            first - second,
        ];
        let corners = corners.map(|corner| CENTRE + corner * HALF_SIDE);
        scene.polygon(corners.into(), Pen::THICK, Fill::White);

        for (stress, outward) in self.stresses.normal.iter().zip([first, second]) {
            draw_normal(&mut scene, stress, outward);
        }
        self.draw_shear(&mut scene, first, second);

        if let Some(turn) = self.turn.as_ref().filter(|own| own.value() != 0.0) {
            scene.line(CENTRE, CENTRE + first * HALF_SIDE, Pen::THIN);
            draw_angle(&mut scene, CENTRE, turn);
        }
        if let Some(angle) = &self.cut {
            draw_cut(&mut scene, angle);
        }
        self.draw_axes(&mut scene);
        scene
    }

    fn draw_shear(&self, scene: &mut Scene, first: Point, second: Point) {
        let shear = &self.stresses.shear;
        if shear.value() == 0.0 {
            return;
        }

        let sign = shear.value().signum() * self.stresses.rule.along_axes();
        for (outward, along) in [
            (first, second),
            (second, first),
            (-first, -second),
            (-second, -first),
        ] {
            let middle = CENTRE + outward * (HALF_SIDE + SHEAR_GAP);
            let reach = along * (sign * SHEAR_REACH);
            scene.arrow(middle - reach, middle + reach, Pen::MEDIUM);
        }

        // The opposite face has the same stress, and no other label. The text runs level, so it
        // takes the end from which the normal arrow slopes away.
        let outward = -first;
        let end = if second.y * outward.y < 0.0 {
            second
        } else {
            -second
        };
        let anchor = CENTRE + outward * (HALF_SIDE + SHEAR_GAP + 0.5) + end * SHEAR_REACH;
        scene.label(
            shear.statement(),
            anchor,
            &Side::facing(outward + end * 0.3),
        );
    }

    fn draw_axes(&self, scene: &mut Scene) {
        let origin = CENTRE + point(-68.0, 24.0);
        for (name, heading) in self.stresses.axes.into_iter().zip([RIGHT, UP]) {
            scene.axis(origin, origin + heading * 11.0, sym(name));
        }

        let across = &self.stresses.across;
        if across.value() != 0.0 {
            let text = phrase("stress.across").with("stress", across.statement());
            scene.label(text, CENTRE + DOWN * 31.0, &[Side::S]);
        }
    }
}

fn draw_normal(scene: &mut Scene, stress: &Expr, outward: Point) {
    let ends = |outward: Point| NORMAL_ENDS.map(|gap| CENTRE + outward * (HALF_SIDE + gap));
    for [near, far] in [ends(outward), ends(-outward)] {
        if stress.value() > 0.0 {
            scene.arrow(near, far, Pen::THICK);
        } else if stress.value() < 0.0 {
            scene.arrow(far, near, Pen::THICK);
        }
    }

    let [near, far] = ends(outward);
    let anchor = if stress.value() == 0.0 { near } else { far };
    scene.label(stress.statement(), anchor, &Side::facing(outward));
}

/// From the level to the direction of `angle`.
fn draw_angle(scene: &mut Scene, vertex: Point, angle: &Expr) {
    const RADIUS: f64 = 6.5;

    scene.line(
        vertex,
        vertex + RIGHT * (HALF_SIDE - 1.0),
        Pen::DASHED_GUIDE,
    );
    scene.path(arc(vertex, RADIUS, 0.0, angle.value()), Pen::THIN);
    let middle = Point::toward(angle.value() / 2.0);
    scene.label(
        angle.letters(),
        vertex + middle * RADIUS,
        &Side::facing(middle),
    );
}

fn draw_cut(scene: &mut Scene, angle: &Expr) {
    let normal = Point::toward(angle.value());
    let along = normal.across();
    let reach = along * (HALF_SIDE / along.x.abs().max(along.y.abs()));
    scene.line(CENTRE - reach, CENTRE + reach, Pen::DASHED);
    scene.arrow(CENTRE, CENTRE + normal * 11.5, Pen::THIN);
    draw_angle(scene, CENTRE, angle);

    let name = Math::from(sym("n"));
    scene.label(
        name,
        CENTRE + normal * 9.5,
        &Side::facing(along * angle.value().signum()),
    );
}

/// The axes x and y, with the normal of the plane at the angle `cut`.
pub fn draw_plane_axes(scene: &mut Scene, origin: Point, cut: Option<&Expr>) {
    scene.axis(origin, origin + RIGHT * 14.0, sym("x"));
    scene.axis(origin, origin + UP * 14.0, sym("y"));
    if let Some(angle) = cut {
        scene.axis(
            origin,
            origin + Point::toward(angle.value()) * 12.0,
            sym("n"),
        );
        draw_angle(scene, origin, angle);
    }
}
