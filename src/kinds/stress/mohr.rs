//! Mohr's circles to a round scale, with the pole.
//!
//! Under either sign rule, a shear stress that turns the element clockwise is laid upward. Only so
//! does a ray from the pole run parallel to the normal of the plane whose point it meets.

use std::f64::consts::{PI, TAU};

use super::inclined::Traction;
use super::input::ShearSign;
use super::plane::PlaneSolution;
use crate::draw::{DOWN, Drawing, Figure, Mode, Pen, Point, RIGHT, Role, Scene, Side, UP};
use crate::draw::{arc, point, round_up, scale_of};
use crate::notation::{Math, Symbol, sym};
use crate::quantity::{Number, Unit};
use crate::trace::{Expr, statements};

/// Millimetres on the page: the room for the σ axis with its zero, and for the largest circle.
const AXIS_ROOM: f64 = 110.0;
const DIAMETER_ROOM: f64 = 92.0;
const LEFT_EDGE: f64 = 20.0;
const OVERHANG: f64 = 9.0;
const LEGEND_HALF_WIDTH: f64 = 50.0;
const CENTIMETRE: f64 = 10.0;
/// Points that are nearer than this are one, and a smaller circle has no room for rays.
const SAME_POINT: f64 = 0.05;
const LEAST_RADIUS: f64 = 1.0;

pub struct MohrCircles {
    pub principal: [Expr; 3],
    pub greatest_shear: Expr,
    /// The circle that has a pole.
    pub plane: Option<PlaneSolution>,
    /// On that circle.
    pub inclined: Option<Traction>,
    pub rule: ShearSign,
    pub unit: Unit,
}

/// Where stresses lie on the page.
struct MohrScale {
    origin: Point,
    /// In SI.
    per_millimetre: f64,
    rule: ShearSign,
}

impl MohrScale {
    fn at(&self, normal: f64, shear: f64) -> Point {
        self.origin + point(normal, shear * self.rule.along_axes()) * (1.0 / self.per_millimetre)
    }

    fn on_axis(&self, normal: &Expr) -> Point {
        self.at(normal.value(), 0.0)
    }
}

fn draw_circle(scene: &mut Scene, one: Point, other: Point, pen: Pen) {
    let radius = (one - other).length() / 2.0;
    if radius > SAME_POINT {
        scene.path(arc(one.between(other, 0.5), radius, 0.0, TAU), pen);
    }
}

/// Points that coincide share one label.
#[derive(Default)]
struct NamedPoints(Vec<(Point, Vec<Math>)>);

impl NamedPoints {
    fn add(&mut self, at: Point, name: Symbol) {
        let is_here = |own: &&mut (Point, Vec<Math>)| (own.0 - at).length() < SAME_POINT;
        match self.0.iter_mut().find(is_here) {
            Some((_, names)) => names.push(name.into()),
            None => self.0.push((at, vec![name.into()])),
        }
    }
}

impl MohrCircles {
    pub fn figure(self) -> Figure {
        Figure::new(Role::Plot, "stress.figure-mohr", move |mode| match mode {
            Mode::Blank => self.empty_axes().into(),
            _ => self.drawing(),
        })
    }

    fn empty_axes(&self) -> Scene {
        let mut scene = Scene::default();
        self.draw_axes(&mut scene, point(75.0, 0.0), [LEFT_EDGE, 130.0], 30.0);
        scene
    }

    fn draw_axes(&self, scene: &mut Scene, origin: Point, [left, right]: [f64; 2], reach: f64) {
        let title = |letter: &str| Math::from(sym(letter)).titled(self.unit);
        scene.axis(
            point(left - OVERHANG, 0.0),
            point(right + 2.0 * OVERHANG, 0.0),
            title("σ"),
        );
        let positive = DOWN * (self.rule.along_axes() * (reach + OVERHANG));
        scene.axis(origin - positive * 0.9, origin + positive, title("τ"));
    }

    fn drawing(&self) -> Drawing {
        let [greatest, _, least] = self.principal.each_ref().map(Expr::value);
        let span = greatest.max(0.0) - least.min(0.0);
        let finest = (span / AXIS_ROOM).max((greatest - least) / DIAMETER_ROOM);
        let per_centimetre = round_up(CENTIMETRE * finest / self.unit.scale());
        let per_millimetre = per_centimetre * self.unit.scale() / CENTIMETRE;
        let behind = -least.min(0.0) / per_millimetre;
        let scale = MohrScale {
            origin: point(LEFT_EDGE + (behind / CENTIMETRE).round() * CENTIMETRE, 0.0),
            per_millimetre,
            rule: self.rule,
        };

        let mut scene = Scene::default();
        let ends = [least.min(0.0), greatest.max(0.0)].map(|own| scale.at(own, 0.0).x);
        let radius = (greatest - least) / 2.0 / per_millimetre;
        self.draw_axes(&mut scene, scale.origin, ends, radius);
        self.draw_principal(&mut scene, &scale);
        if let Some(plane) = &self.plane {
            self.draw_construction(&mut scene, &scale, plane);
        }
        self.draw_greatest_shear(&mut scene, &scale, radius);

        let legend = self.legend(per_centimetre, (ends[0] + ends[1]) / 2.0);
        Drawing {
            panels: vec![scene, legend],
            scales: vec![
                scale_of(&sym("σ").into(), per_centimetre, self.unit),
                scale_of(&sym("τ").into(), per_centimetre, self.unit),
            ],
            ..Drawing::default()
        }
    }

    /// The scale, with the values that the axes have no room for.
    fn legend(&self, per_centimetre: f64, middle: f64) -> Scene {
        let mut scene = Scene::default();
        let middle = point(middle.max(LEGEND_HALF_WIDTH), 0.0);
        let half = RIGHT * (CENTIMETRE / 2.0);
        let value = Math::quantity(Number::stated(per_centimetre), self.unit);
        scene.dimension(middle - half, middle + half, value);
        scene.label(statements(&self.principal), middle + DOWN * 2.5, &[Side::S]);
        scene
    }

    fn draw_principal(&self, scene: &mut Scene, scale: &MohrScale) {
        let points = self.principal.each_ref().map(|own| scale.on_axis(own));
        let pen = if self.plane.is_some() {
            Pen::DASHED
        } else {
            Pen::THICK
        };
        for (one, other) in [(0, 1), (1, 2), (0, 2)] {
            draw_circle(scene, points[one], points[other], pen);
        }

        let sides = [
            [Side::SE, Side::NE],
            [Side::SE, Side::SW],
            [Side::SW, Side::NW],
        ];
        for ((stress, at), sides) in self.principal.iter().zip(points).zip(sides) {
            scene.dot(at);
            scene.label(
                stress.letters(),
                at,
                &[&sides[..], &[Side::NE, Side::NW]].concat(),
            );
        }
    }

    fn draw_greatest_shear(&self, scene: &mut Scene, scale: &MohrScale, radius: f64) {
        let [greatest, _, least] = self.principal.each_ref().map(|own| scale.on_axis(own));
        if radius < LEAST_RADIUS {
            return;
        }
        let centre = greatest.between(least, 0.5);
        let outward = DOWN * self.rule.along_axes();
        let top = centre + outward * radius;
        scene.line(centre, top, Pen::DASHED_GUIDE);
        scene.dot(top);
        scene.label(self.greatest_shear.letters(), top, &Side::facing(outward));
    }

    fn draw_construction(&self, scene: &mut Scene, scale: &MohrScale, plane: &PlaneSolution) {
        let [greater, lesser] = plane.extremes.each_ref().map(|own| scale.on_axis(own));
        let centre = greater.between(lesser, 0.5);
        draw_circle(scene, greater, lesser, Pen::THICK);

        let given = &plane.given;
        let shear = given.shear.value();
        let first = scale.at(given.normal[0].value(), shear);
        let second = scale.at(given.normal[1].value(), -shear);
        let pole = point(second.x, first.y);
        scene.line(first, second, Pen::THIN);
        scene.path(vec![first, pole, second], Pen::DASHED_GUIDE);
        for end in [greater, lesser] {
            scene.line(pole, end, Pen::MEDIUM);
        }

        let mut points = NamedPoints::default();
        points.add(first, sym("K").sub(given.axes[0]));
        points.add(second, sym("K").sub(given.axes[1]));
        points.add(pole, sym("P"));
        if let Some(inclined) = &self.inclined {
            let at = scale.at(inclined.normal.value(), inclined.shear.value());
            scene.line(pole, at, Pen::MEDIUM);
            points.add(at, sym("K_α"));
        }
        points.add(centre, sym("C"));
        for (at, names) in points.0 {
            scene.dot(at);
            let outward = (at - centre) + UP * SAME_POINT;
            let is_on_axis = at.y.abs() < SAME_POINT;
            let outward = if is_on_axis {
                outward.unit() + UP
            } else {
                outward
            };
            scene.label(names, at, &Side::facing(outward));
        }

        if shear != 0.0 {
            draw_principal_angle(scene, greater, pole, &plane.angle);
        }
    }
}

/// Between the σ axis and the ray from the pole to the point of the greater stress.
fn draw_principal_angle(scene: &mut Scene, greater: Point, pole: Point, angle: &Expr) {
    let radius = ((pole - greater).length() * 0.6).min(9.0);
    if radius < LEAST_RADIUS {
        return;
    }
    scene.path(arc(greater, radius, PI, PI + angle.value()), Pen::THIN);
    let middle = Point::toward(PI + angle.value() / 2.0);
    scene.label(
        angle.letters(),
        greater + middle * radius,
        &Side::facing(middle),
    );
}
