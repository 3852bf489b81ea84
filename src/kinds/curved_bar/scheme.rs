//! A curved bar as it is given, and the part of it that a cut leaves.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::arc::{EndCouple, EndForce, LoadedArc, SectionForces};
use super::radii::GivenRadius;
use crate::draw::{DOWN, Figure, Fill, Pen, Point, RIGHT, Role, Scene, Side, UP, arc, point};
use crate::mechanics::section::Section;
use crate::notation::{Math, phrase};
use crate::trace::Sheet;

/// On paper, in millimetres.
const FORCE_LENGTH: f64 = 18.0;
const COMPONENT_LENGTH: f64 = 12.0;
const COUPLE_RADIUS: f64 = 5.5;
const SECTION_EXTENT: f64 = 22.0;
/// In radians: a smaller angle has no room for an arrowhead.
const LEAST_ARROWED: f64 = 0.3;

pub fn is_quarter(bar: &LoadedArc) -> bool {
    bar.sweep.value() <= FRAC_PI_2 + 1e-9
}

/// A circle on paper.
#[derive(Clone, Copy)]
pub struct PaperCircle {
    pub centre: Point,
    pub radius: f64,
}

impl PaperCircle {
    pub fn new(x: f64, radius: f64) -> PaperCircle {
        PaperCircle {
            centre: point(x, 0.0),
            radius,
        }
    }

    /// The point at this angle, `outward` of the circle.
    pub fn at(self, angle: f64, outward: f64) -> Point {
        self.centre + Point::toward(angle) * (self.radius + outward)
    }
}

pub fn whole(sheet: &Sheet, bar: &LoadedArc, radius: &GivenRadius, section: &Section) -> Figure {
    let bar = bar.clone();
    let section = section.clone();
    let angle_name = Math::from(sheet.own("φ"));
    let radius_name = if radius.is_inner {
        sheet.own("R").into()
    } else {
        radius.value.letters()
    };

    Figure::new(Role::Scheme, "curved-bar.figure-scheme", move |_| {
        let mut scene = Scene::default();
        let sweep = bar.sweep.value();
        let axis = paper_axis(&bar);
        scene.path(arc(axis.centre, axis.radius, 0.0, sweep), Pen::BAR);
        scene.ground(axis.at(0.0, 0.0), DOWN, 5.0);
        draw_radii(&mut scene, axis, &bar, &angle_name, &radius_name);

        let tip = axis.at(sweep, 0.0);
        if let Some(force) = &bar.force {
            draw_force(&mut scene, tip, sweep, force);
        }
        if let Some(couple) = &bar.couple {
            draw_couple(&mut scene, tip, sweep, couple);
        }
        let level = if is_quarter(&bar) { -16.0 } else { 0.0 };
        draw_section(&mut scene, &section, point(130.0, level));
        scene
    })
}

fn paper_axis(bar: &LoadedArc) -> PaperCircle {
    if is_quarter(bar) {
        PaperCircle::new(34.0, 34.0)
    } else {
        PaperCircle::new(54.0, 24.0)
    }
}

/// The angle at which the cut is drawn.
fn cut_angle(bar: &LoadedArc) -> f64 {
    0.4 * bar.sweep.value().min(FRAC_PI_2)
}

/// The radii to both ends and to the cut, with the angles between them.
fn draw_radii(scene: &mut Scene, axis: PaperCircle, bar: &LoadedArc, angle: &Math, radius: &Math) {
    let centre = axis.centre;
    let sweep = bar.sweep.value();
    let cut = cut_angle(bar);
    scene.dot(centre);
    for end in [0.0, sweep] {
        scene.line(centre, axis.at(end, 0.0), Pen::CENTRE);
    }
    scene.arrow(centre, axis.at(cut, -0.5), Pen::THIN);

    let of_cut = PaperCircle {
        radius: 0.55 * axis.radius,
        ..axis
    };
    let of_sweep = PaperCircle {
        radius: 0.3 * axis.radius,
        ..axis
    };
    draw_angle(scene, of_cut, cut, 0.5, angle.clone());
    draw_angle(scene, of_sweep, sweep, 0.7, bar.sweep.letters());

    let on_radius = axis.at(cut, -0.25 * axis.radius);
    scene.label(radius.clone(), on_radius, &[Side::NW, Side::N, Side::SE]);
}

/// An angle from pointing right, named at this `share` of it.
fn draw_angle(scene: &mut Scene, circle: PaperCircle, angle: f64, share: f64, name: Math) {
    let curve = arc(circle.centre, circle.radius, 0.0, angle);
    if angle.abs() < LEAST_ARROWED {
        scene.path(curve, Pen::THIN);
    } else {
        scene.curved_arrow(curve, Pen::THIN);
    }
    let outward = Point::toward(share * angle);
    scene.label(name, circle.at(share * angle, 0.0), &Side::facing(outward));
}

/// Its inner side is down.
fn draw_section(scene: &mut Scene, section: &Section, centre: Point) {
    let fibres = section.draw(scene, centre, SECTION_EXTENT);
    if !section.is_round() {
        let under = point(centre.x, fibres.bottom + 12.0);
        scene.label(phrase("curved-bar.inner-side"), under, &[Side::S]);
    }
}

/// A force on the free end. Its arrow stays outside the arc: it ends at the tip if it points
/// inward, else it starts there. Returns its tail.
fn draw_end_force(scene: &mut Scene, tip: Point, sweep: f64, force: Point, name: Math) -> Point {
    let outside = Point::toward(sweep) + Point::toward(sweep + FRAC_PI_2) * 0.3;
    let is_inward = force.dot(outside) < 0.0;
    let away = if is_inward { -force } else { force };
    let tail = if is_inward { tip + away } else { tip };

    scene.arrow(tail, tail + force, Pen::THICK);
    scene.label(name, tip + away, &Side::facing(away.unit() + UP * 0.5));
    tail
}

/// With its angle, which is marked at the arrow's tail.
fn draw_force(scene: &mut Scene, tip: Point, sweep: f64, force: &EndForce) {
    let angle = force.angle.value() % TAU;
    let arrow = Point::toward(angle) * FORCE_LENGTH;
    let tail = draw_end_force(scene, tip, sweep, arrow, force.size.statement());

    let circle = PaperCircle {
        centre: tail,
        radius: 0.5 * FORCE_LENGTH,
    };
    if angle == 0.0 {
        let sides = [Side::N, Side::S];
        scene.label(force.angle.statement(), circle.at(0.0, 0.0), &sides);
    } else {
        scene.line(tail, circle.at(0.0, 4.0), Pen::DASHED_GUIDE);
        draw_angle(scene, circle, angle, 0.5, force.angle.letters());
    }
}

fn draw_couple(scene: &mut Scene, tip: Point, sweep: f64, couple: &EndCouple) {
    let middle = sweep + FRAC_PI_2;
    let span = (middle - 0.55 * PI, middle + 0.55 * PI);
    scene.couple(tip, COUPLE_RADIUS, span, couple.sense > 0.0);

    let aside = Point::toward(middle + 0.5);
    let place = tip + aside * COUPLE_RADIUS;
    scene.label(couple.size.statement(), place, &Side::facing(aside));
}

/// The part between a cut and the free end, with all forces in their positive sense.
pub fn free_body(sheet: &Sheet, bar: &LoadedArc) -> Figure {
    let bar = bar.clone();
    let name = |spec: &str| Math::from(sheet.own(spec));
    let components = [(RIGHT, name("F_x")), (UP, name("F_y"))];
    let normal = name("N");
    let shear = name("Q");
    let moment = name("M_@bend");
    let angle = name("φ");

    Figure::new(Role::Scheme, "curved-bar.figure-free-body", move |_| {
        let mut scene = Scene::default();
        let axis = paper_axis(&bar);
        let sweep = bar.sweep.value();
        let cut = 1.5 * cut_angle(&bar);
        let face = axis.at(cut, 0.0);
        scene.path(arc(axis.centre, axis.radius, cut, sweep), Pen::BAR);
        scene.dot(axis.centre);
        for end in [0.0, cut, sweep] {
            scene.line(axis.centre, axis.at(end, 0.0), Pen::CENTRE);
        }
        let of_cut = PaperCircle {
            radius: 8.0,
            ..axis
        };
        draw_angle(&mut scene, of_cut, cut, 0.5, angle.clone());

        for (heading, name) in [(cut - FRAC_PI_2, &normal), (cut, &shear)] {
            let heading = Point::toward(heading);
            let tip = face + heading * COMPONENT_LENGTH;
            scene.arrow(face, tip, Pen::THICK);
            scene.label(name.clone(), tip, &Side::facing(heading));
        }
        let span = (cut + 0.15 * PI, cut + 0.95 * PI);
        let aside = Point::toward(cut + 0.3 * PI);
        scene.couple(face, COUPLE_RADIUS, span, true);
        scene.label(
            moment.clone(),
            face + aside * COUPLE_RADIUS,
            &Side::facing(aside),
        );

        let tip = axis.at(sweep, 0.0);
        for (heading, name) in components.iter().filter(|_| bar.force.is_some()) {
            let arrow = *heading * COMPONENT_LENGTH;
            draw_end_force(&mut scene, tip, sweep, arrow, name.clone());
        }
        if let Some(couple) = &bar.couple {
            draw_couple(&mut scene, tip, sweep, couple);
        }
        scene
    })
}

/// A piece of the bar with the forces in one section, as of a hook.
pub fn element(forces: &SectionForces, radius: &GivenRadius, section: &Section) -> Figure {
    const INNER: f64 = 22.0;
    const MIDDLE: f64 = 29.0;
    const OUTER: f64 = 36.0;

    let forces = forces.clone();
    let section = section.clone();
    let radius_name = radius.value.letters();
    let reach = if radius.is_inner { INNER } else { MIDDLE };

    Figure::new(Role::Scheme, "curved-bar.figure-scheme", move |_| {
        let mut scene = Scene::default();
        let centre = point(22.0, 0.0);
        let outline = [arc(centre, INNER, -1.0, 0.0), arc(centre, OUTER, 0.0, -1.0)].concat();
        scene.polygon(outline, Pen::THICK, Fill::White);
        scene.path(arc(centre, MIDDLE, -1.1, 0.0), Pen::CENTRE);
        scene.dot(centre);

        let ray = Point::toward(-0.5);
        scene.arrow(centre, centre + ray * reach, Pen::THIN);
        let on_ray = centre + ray * 12.0;
        scene.label(radius_name.clone(), on_ray, &[Side::NE, Side::SW]);

        let face = centre + RIGHT * MIDDLE;
        let on_force = face + UP * 14.0;
        let on_couple = face + point(6.0, -4.0);
        scene.arrow(face, face + UP * 15.0, Pen::THICK);
        scene.label(forces.normal.statement(), on_force, &[Side::NE, Side::E]);
        scene.couple(face, 6.0, (0.1 * PI, 0.9 * PI), false);
        scene.label(forces.moment.statement(), on_couple, &[Side::E, Side::NE]);

        draw_section(&mut scene, &section, point(130.0, 4.0));
        scene
    })
}
