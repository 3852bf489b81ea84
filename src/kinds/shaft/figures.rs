//! The shaft in oblique axonometry, and under it its plane schemes and diagrams.
//!
//! The axis runs across the page, so that the drawing lines up with the diagrams; "toward the reader" runs down and
//! to the left. The viewer thus sees the right faces, and the parts are painted from left to right.

use std::f64::consts::TAU;

use super::bending::Plane;
use super::gear::{Across, Forces, Gear, Teeth};
use super::layout::Layout;
use crate::draw::{
    Axis, DOWN, Diagram, Figure, Fill, LEFT, Mode, Pen, Point, RIGHT, Role, Scene, Side, Stack, UP,
    point,
};
use crate::mechanics::beam::scheme::BeamScheme;
use crate::notation::{Symbol, phrase, sym};

const FRONT: Point = point(-0.5, 0.4);
/// Half the thickness of the shaft, and of a gear.
const SHAFT: f64 = 1.0;
const RIM: f64 = 1.5;
const MATE: f64 = 6.5;
const MATE_PEN: Pen = Pen {
    yields: true,
    ..Pen::THIN
};
const ARROW: f64 = 13.0;

fn on_page([up, front]: Across) -> Point {
    UP * up + FRONT * front
}

/// A circle in the plane of two directions.
fn ellipse(centre: Point, one: Point, other: Point) -> Vec<Point> {
    (0..=64)
        .map(|at| TAU * f64::from(at) / 64.0)
        .map(|angle| centre + one * angle.cos() + other * angle.sin())
        .collect()
}

fn disc(centre: Point, radius: f64) -> Vec<Point> {
    ellipse(centre, UP * radius, FRONT * radius)
}

/// The outline of two discs and of the band between them.
fn hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let half = |points: &mut dyn Iterator<Item = &Point>| {
        let mut chain: Vec<Point> = Vec::new();
        for next in points {
            while matches!(chain[..], [.., a, b] if (b - a).across().dot(*next - a) >= 0.0) {
                chain.pop();
            }
            chain.push(*next);
        }
        chain
    };
    [half(&mut points.iter()), half(&mut points.iter().rev())].concat()
}

struct Drawn<'a> {
    gear: &'a Gear,
    centre: Point,
    radius: f64,
}

impl Drawn<'_> {
    fn mesh(&self) -> Point {
        self.centre + on_page(self.gear.mesh) * self.radius
    }

    /// A cylindrical mate has a parallel axis; a bevel one's axis is square to the shaft and runs through the apex.
    fn mate(&self, scene: &mut Scene) {
        let (outward, mesh) = (on_page(self.gear.mesh), self.mesh());
        if let Teeth::Bevel(_) = self.gear.teeth {
            let (centre, along) = (
                mesh + LEFT * (self.gear.axial * MATE * 1.3),
                on_page([self.gear.mesh[1], self.gear.mesh[0]]),
            );
            scene.path(
                ellipse(centre, RIGHT * (MATE * 1.3), along * (MATE * 1.3)),
                MATE_PEN,
            );
            scene.line(centre, centre + outward.unit() * 10.0, MATE_PEN);
        } else {
            let radius = if self.gear.mesh[0] == 0.0 {
                1.4 * MATE
            } else {
                MATE
            };
            let centre = mesh + outward * radius;
            scene.path(disc(centre, radius), MATE_PEN);
            scene.line(centre + LEFT * 7.0, centre + RIGHT * 7.0, MATE_PEN);
        }
    }

    fn body(&self, scene: &mut Scene) {
        let taper = if let Teeth::Bevel(_) = self.gear.teeth {
            1.6 * self.gear.axial
        } else {
            0.0
        };
        let (left, right) = (
            disc(self.centre + LEFT * RIM, self.radius - taper),
            disc(self.centre + RIGHT * RIM, self.radius + taper),
        );
        scene.polygon(
            hull([left.clone(), right.clone()].concat()),
            Pen {
                width: 0.4,
                ..Pen::THICK
            },
            Fill::White,
        );
        // Teeth on the visible half of the rim, slanted on a helical gear.
        let slant = if let Teeth::Helical(_) = self.gear.teeth {
            2
        } else {
            0
        };
        (6..30)
            .step_by(2)
            .for_each(|at| scene.line(left[at + slant], right[at], Pen::HATCH));
        scene.polygon(
            right,
            Pen {
                width: 0.4,
                ..Pen::THICK
            },
            Fill::White,
        );
    }

    fn forces(&self, scene: &mut Scene, forces: &Forces) {
        let (mesh, outward) = (self.mesh(), on_page(self.gear.mesh).unit());
        let mut arrow = |tail: Point, tip: Point, name: Symbol, free: Point| {
            scene.arrow(
                tail,
                tip,
                Pen {
                    width: 0.6,
                    ..Pen::THICK
                },
            );
            scene.label(
                name,
                free,
                &Side::facing((free - mesh).unit() + outward * 0.3),
            );
        };
        let name = |force: &crate::trace::Expr| force.symbol().cloned().unwrap_or_default();
        let tip = mesh + on_page(self.gear.tangential).unit() * (ARROW + 3.0);
        arrow(mesh, tip, name(&forces.tangential), tip);
        let tail = mesh + outward * (ARROW - 2.0);
        arrow(tail, mesh, name(&forces.radial), tail);
        if let Some((axial, _)) = &forces.axial {
            let tip = mesh + RIGHT * (self.gear.axial * ARROW);
            arrow(mesh, tip, name(axial), tip);
        }
    }
}

/// The shaft with its gears and their mates, and with `forces` if they are given.
fn shaft(layout: &Layout, axis: Axis, forces: Option<&[Forces]>, extended: bool) -> Scene {
    let mut scene = Scene::default();
    let largest = layout
        .gears
        .iter()
        .map(|gear| gear.diameter.value())
        .fold(0.0, f64::max);
    let drawn = |gear| Drawn {
        gear,
        centre: axis.at(gear.at.z, 0.0),
        radius: (14.0 * gear.diameter.value() / largest).max(8.5),
    };
    let gears: Vec<Drawn> = layout.gears.iter().map(drawn).collect();
    let ends_in_gear = |z: f64| layout.gears.iter().any(|gear| gear.at.z == z);
    let overhang = if ends_in_gear(axis.length) {
        if ends_in_gear(0.0) { 17.0 } else { 12.0 }
    } else {
        6.0
    };
    let (start, end) = (
        axis.at(0.0, 0.0) + LEFT * overhang,
        axis.at(axis.length, 0.0) + RIGHT * 11.0,
    );
    let turn = if ends_in_gear(axis.length) {
        start + RIGHT * 4.0
    } else {
        end + LEFT * 2.5
    };
    let rod = |scene: &mut Scene, from: Point| {
        scene.rectangle(
            from + UP * SHAFT,
            end + DOWN * SHAFT,
            Pen {
                width: 0.4,
                ..Pen::THICK
            },
            Fill::White,
        )
    };
    gears.iter().for_each(|gear| gear.mate(&mut scene));
    rod(&mut scene, start);
    for station in &layout.stations.0 {
        match gears.iter().find(|drawn| drawn.gear.at.z == station.z) {
            Some(gear) => {
                gear.body(&mut scene);
                rod(&mut scene, gear.centre + RIGHT * RIM);
            }
            None => scene.bearing(axis.at(station.z, 0.0), SHAFT),
        }
    }
    for (at, gear) in gears.iter().enumerate() {
        scene.dot(gear.mesh());
        forces.inspect(|forces| gear.forces(&mut scene, &forces[at]));
    }
    for gear in &gears {
        let side = if gear.gear.mesh[0] > 0.0 { DOWN } else { UP };
        scene.label(
            Symbol::plain(&gear.gear.name),
            gear.centre + side * (gear.radius + 1.0),
            &Side::facing(side),
        );
    }
    for bearing in &layout.bearings {
        scene.label(
            sym(&bearing.name.key),
            axis.at(bearing.at.z, -3.4),
            &[Side::N, Side::NW, Side::NE],
        );
    }
    scene.turn(turn, 4.5, layout.spin > 0.0, Pen::MEDIUM);
    scene.label(sym("ω"), turn + UP * 4.5, &[Side::N, Side::NW]);
    let corner = point(axis.left - 21.0, -15.0);
    for (direction, name) in [(UP * 7.0, "y"), (RIGHT * 7.0, "z"), (FRONT * 11.0, "x")] {
        scene.axis(corner, corner + direction, sym(name));
    }
    let reach = |drawn: &Drawn| match drawn.gear.mesh {
        [-1.0, _] => drawn.radius + 2.0 * MATE,
        _ if forces.is_some() && drawn.gear.tangential[0] < 0.0 => ARROW + 8.0,
        _ => drawn.radius + 4.0,
    };
    let mut scheme = BeamScheme::over(scene, axis, gears.iter().map(reach).fold(0.0, f64::max));
    scheme.dimensions(&layout.stations);
    if extended {
        scheme.extension_lines(&layout.stations);
    }
    scheme.scene
}

/// A gear at the right end reaches past the bar with its mate, so such a shaft is drawn shorter.
fn axis_of(layout: &Layout, mode: Mode) -> Axis {
    let axis = Axis::new(layout.stations.end().z, mode);
    let is_long = matches!(mode, Mode::Full | Mode::Blank)
        && layout.gears.iter().any(|gear| gear.at.z == axis.length);
    Axis {
        scale: axis.scale * if is_long { 0.9 } else { 1.0 },
        ..axis
    }
}

pub fn scheme(layout: &Layout, forces: Option<Vec<Forces>>) -> Figure {
    let (layout, caption) = (
        layout.clone(),
        if forces.is_some() {
            "shaft.figure-forces"
        } else {
            "shaft.figure-scheme"
        },
    );
    Figure::new(Role::Scheme, caption, move |mode| {
        shaft(
            &layout,
            axis_of(&layout, mode),
            forces.as_deref().filter(|_| mode != Mode::Blank),
            true,
        )
    })
}

pub fn diagrams(
    layout: &Layout,
    forces: Vec<Forces>,
    planes: [Plane; 2],
    diagrams: Vec<Diagram>,
) -> Figure {
    let layout = layout.clone();
    Figure::new(Role::Diagrams, "shaft.figure-diagrams", move |mode| {
        let (axis, blank) = (axis_of(&layout, mode), mode == Mode::Blank);
        let mut stack = Stack::new(axis, mode).crowded();
        stack.scheme(|| shaft(&layout, axis, (!blank).then_some(&forces), false));
        for (at, diagram) in diagrams.iter().enumerate() {
            if let Some(plane) = planes.get(at) {
                stack.scheme(|| {
                    let mut scheme = BeamScheme::new(axis, 0.0, axis.length).compact();
                    scheme.scene.label(
                        phrase(["shaft.plane-vertical", "shaft.plane-horizontal"][at]),
                        axis.at(0.0, 0.0) + LEFT * 7.0,
                        &[Side::W, Side::NW],
                    );
                    if blank {
                        // Room for the student's arrows.
                        scheme
                            .scene
                            .line(axis.at(0.0, -9.0), axis.at(0.0, 9.0), Pen::GUIDE);
                    } else {
                        scheme.loads(&plane.loads);
                        scheme.reactions(&plane.reactions, None);
                    }
                    scheme.scene
                });
            }
            stack.diagram(diagram, [13.0, 13.0, 12.0, 7.0, 12.0][at]);
        }
        stack.finish(&layout.stations.places())
    })
}
