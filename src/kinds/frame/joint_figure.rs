//! Draws the joints cut out of a frame. Sizes are millimetres on the page.

use super::action::{ActionEffect, FrameAction};
use crate::draw::{DOWN, Drawing, Figure, Mode, Pen, Point, Role, Scene, Side, UP, point};
use crate::mechanics::plane::{Plane, PlaneHeading, PlaneSketch, on_page};
use crate::notation::{Math, phrase};
use crate::quantity::{Measure, Number, Unit, Units};

const JOINTS_IN_ROW: usize = 2;
const JOINTS_IN_FIGURE: usize = 6;
/// The centres of the first joint's two drawings, and the step to the next joint's.
const FORCES_AT: f64 = 26.0;
const MOMENTS_AT: f64 = 64.0;
const JOINT_PITCH: f64 = 82.0;

const STUB: f64 = 7.0;
const SHEAR_AT: f64 = 8.5;
const HALF_SHEAR: f64 = 3.8;
const NORMAL_FROM: f64 = 10.0;
const NORMAL_TO: f64 = 17.0;
const COUPLE_AT: f64 = 5.5;
const COUPLE_RADIUS: f64 = 4.0;
const COUPLE_HALF_SWEEP: f64 = 1.1;

#[derive(Clone)]
pub struct CutJoint {
    pub node: usize,
    pub stubs: Vec<JointStub>,
    /// The loads and reactions at the node.
    pub loads: Vec<FrameAction>,
}

/// What is left of a member at a joint, with the forces on its face.
#[derive(Clone)]
pub struct JointStub {
    pub heading: PlaneHeading,
    pub normal: f64,
    pub shear: f64,
    /// Counterclockwise.
    pub couple: f64,
}

impl CutJoint {
    pub fn has_forces(&self) -> bool {
        let mut stubs = self.stubs.iter();
        stubs.any(|own| own.normal != 0.0 || own.shear != 0.0)
    }

    pub fn has_moments(&self) -> bool {
        self.stubs.iter().any(|own| own.couple != 0.0)
    }

    /// Its stubs alone.
    fn bare<'a>(&self, plane: &'a Plane, centre: Point) -> PlaneSketch<'a> {
        let mut sketch = PlaneSketch::of_node(plane, centre);
        let ends = self.stubs.iter().map(|own| on_page(&own.heading));
        for along in ends {
            let corner = centre - along * (Pen::BAR.width / 2.0);
            sketch.scene.line(corner, centre + along * STUB, Pen::BAR);
            sketch.take(self.node, along);
        }
        sketch
    }

    fn draw_forces(&self, sketch: &mut PlaneSketch, unit: Unit) {
        let centre = sketch.at(self.node);
        for stub in &self.stubs {
            let along = on_page(&stub.heading);
            if stub.normal != 0.0 {
                let mut ends = [NORMAL_FROM, NORMAL_TO].map(|reach| centre + along * reach);
                let far = ends[1];
                ends.rotate_left(usize::from(stub.normal < 0.0));
                sketch.scene.arrow(ends[0], ends[1], Pen::MEDIUM);
                // In line with a level arrow, a value would run into the next drawing's.
                let is_level = along.y == 0.0;
                let sides = Side::facing(if is_level {
                    along * 0.3 - self.free_side(along)
                } else {
                    along
                });
                sketch
                    .scene
                    .label(magnitude(stub.normal, unit), far, &sides);
            }
            if stub.shear != 0.0 {
                let half = along.across() * (-HALF_SHEAR * stub.shear.signum());
                let middle = centre + along * SHEAR_AT;
                sketch
                    .scene
                    .arrow(middle - half, middle + half, Pen::MEDIUM);

                let outward = self.free_side(along);
                let anchor = middle + outward * HALF_SHEAR;
                let sides = Side::facing(outward);
                sketch
                    .scene
                    .label(magnitude(stub.shear, unit), anchor, &sides);
            }
        }

        for load in &self.loads {
            if let ActionEffect::Force(heading) = &load.effect {
                let size = load.size.value();
                let heading = if size < 0.0 {
                    heading.reversed()
                } else {
                    heading.clone()
                };
                sketch.force(self.node, &heading, magnitude(size, unit));
            }
        }
    }

    /// The side of a stub that faces away from the others.
    fn free_side(&self, along: Point) -> Point {
        let stubs = self.stubs.iter();
        let crowding: f64 = stubs
            .map(|own| on_page(&own.heading).dot(along.across()))
            .sum();
        along.across() * if crowding > 0.01 { -1.0 } else { 1.0 }
    }

    fn draw_moments(&self, sketch: &mut PlaneSketch, unit: Unit) {
        let centre = sketch.at(self.node);
        for stub in self.stubs.iter().filter(|own| own.couple != 0.0) {
            let along = on_page(&stub.heading);
            let turn = (-along.y).atan2(along.x);
            let sweep = (turn - COUPLE_HALF_SWEEP, turn + COUPLE_HALF_SWEEP);
            let middle = centre + along * COUPLE_AT;
            let scene = &mut sketch.scene;
            scene.couple(middle, COUPLE_RADIUS, sweep, stub.couple > 0.0);

            let heading = if along.y == 0.0 {
                (self.free_side(along) + along * 0.5).unit()
            } else {
                along
            };
            let anchor = middle + heading * COUPLE_RADIUS;
            scene.label(magnitude(stub.couple, unit), anchor, &Side::facing(heading));
        }

        let couples = self.loads.iter().map(|load| match load.effect {
            ActionEffect::Couple(sense) => sense * load.size.value(),
            _ => 0.0,
        });
        for couple in couples.filter(|own| *own != 0.0) {
            sketch.couple(self.node, couple.signum(), magnitude(couple, unit));
        }
    }

    /// Its forces and, beside them, its moments.
    fn draw(&self, plane: &Plane, shift: f64, units: Units, mode: Mode) -> Scene {
        let mut forces = self.bare(plane, point(shift + FORCES_AT, 0.0));
        let mut moments = self.bare(plane, point(shift + MOMENTS_AT, 0.0));
        if mode == Mode::Blank {
            // Room for the arrows that the student draws.
            for side in [UP, DOWN] {
                let end = forces.at(self.node) + side * NORMAL_TO;
                forces.scene.keep_room(end);
            }
        } else {
            self.draw_forces(&mut forces, units.force);
            self.draw_moments(&mut moments, units.of(Measure::Moment));
        }
        forces.name(self.node);
        moments.name(self.node);

        if self.has_moments() {
            forces.scene.append(moments.scene);
        }
        forces.scene
    }
}

fn magnitude(value: f64, unit: Unit) -> Math {
    Math::Number(Number::result(value.abs() / unit.scale()))
}

pub fn joint_figures(plane: &Plane, joints: &[CutJoint], units: Units) -> Vec<Figure> {
    let figure = |joints: &[CutJoint]| {
        let plane = plane.clone();
        let joints = joints.to_vec();
        let caption = phrase("frame.figure-joints")
            .with("force", Math::Unit(units.force))
            .with("moment", Math::Unit(units.of(Measure::Moment)));

        Figure::new(Role::Scheme, caption, move |mode| {
            let mut drawing = Drawing::default();
            for row in joints.chunks(JOINTS_IN_ROW) {
                let mut scene = Scene::default();
                for (column, joint) in row.iter().enumerate() {
                    scene.append(joint.draw(&plane, JOINT_PITCH * column as f64, units, mode));
                }
                drawing.panels.push(scene);
            }
            drawing
        })
    };
    joints.chunks(JOINTS_IN_FIGURE).map(figure).collect()
}
