//! The shaft with its gears and their forces, in oblique axonometry.
//!
//! The axis runs across the page, so that the drawing lines up with the diagrams; "toward the
//! reader" runs down and to the left. The viewer thus sees the right faces, and the parts are
//! painted from left to right. Sizes are in millimetres of the page.

use std::f64::consts::TAU;

use super::directions::{Across, ShaftPlane};
use super::gear::Gear;
use super::layout::ShaftLayout;
use super::mesh::MeshForces;
use crate::draw::{Axis, DOWN, Fill, LEFT, Pen, Point, RIGHT, Scene, Side, UP, point};
use crate::mechanics::beam::input::Rotation;
use crate::mechanics::beam::scheme::BeamScheme;
use crate::notation::{Math, sym};
use crate::trace::Expr;

const FRONT: Point = point(-0.5, 0.4);
/// Half the thickness of the shaft, and of a gear.
const SHAFT: f64 = 1.0;
const RIM: f64 = 1.5;
/// The radii of the larger gear, of the smaller at the least, and of a mate.
const LARGEST_GEAR: f64 = 14.0;
const SMALLEST_GEAR: f64 = 8.5;
const MATE: f64 = 6.5;
const ARROW: f64 = 13.0;
/// What a diameter's dimension needs beside its gear; past an end of the shaft it has that.
const ROOM_AT_END: f64 = 16.0;
const ELLIPSE_STEPS: u32 = 64;

const MATE_PEN: Pen = Pen {
    yields: true,
    ..Pen::THIN
};
const BODY_PEN: Pen = Pen {
    width: 0.4,
    ..Pen::THICK
};
const FORCE_PEN: Pen = Pen {
    width: 0.6,
    ..Pen::THICK
};

/// The shaft as the task gives it, with every length that the task names.
pub fn draw_given(layout: &ShaftLayout, axis: Axis) -> BeamScheme {
    let mut scheme = draw_shaft(layout, axis, &[]);
    let shaft = DrawnShaft::new(layout, axis, &[]);
    for gear in &shaft.gears {
        let side = shaft.free_side(gear.gear);
        let diameter = &gear.gear.diameter;
        // Past the right end the page has room for the letter alone.
        let text = if side.x > 0.0 && gear.gear.at.z == axis.length {
            diameter.letters()
        } else {
            diameter.statement()
        };
        gear.diameter(&mut scheme.scene, side, text);
    }
    if let Some(span) = layout.named_span() {
        scheme.dimensions(&span);
    }
    scheme
}

/// The shaft over its dimensions, with the forces of whichever `meshes` are given.
pub fn draw_shaft(layout: &ShaftLayout, axis: Axis, meshes: &[MeshForces]) -> BeamScheme {
    let shaft = DrawnShaft::new(layout, axis, meshes);
    let mut scene = Scene::default();
    // A mate's forces take its place, as in any free body.
    for gear in shaft.gears.iter().filter(|own| own.forces.is_none()) {
        gear.mate(&mut scene);
    }
    shaft.parts(&mut scene);
    for gear in &shaft.gears {
        scene.dot(gear.mesh());
        gear.forces(&mut scene);
    }
    shaft.names(&mut scene);
    shaft.rotation(&mut scene);
    shaft.axes(&mut scene);

    let depth = shaft.gears.iter().map(DrawnGear::depth).fold(0.0, f64::max);
    let mut scheme = BeamScheme::over(scene, axis, depth);
    scheme.dimensions(&layout.stations);
    scheme
}

struct DrawnShaft<'a> {
    layout: &'a ShaftLayout,
    axis: Axis,
    gears: Vec<DrawnGear<'a>>,
}

impl<'a> DrawnShaft<'a> {
    fn new(layout: &'a ShaftLayout, axis: Axis, meshes: &'a [MeshForces]) -> DrawnShaft<'a> {
        let diameters = layout.gears.iter().map(|gear| gear.diameter.value());
        let largest = diameters.fold(0.0, f64::max);
        let drawn = |gear: &'a Gear| DrawnGear {
            gear,
            forces: meshes.iter().find(|own| own.gear.name == gear.name),
            centre: axis.at(gear.at.z, 0.0),
            radius: (LARGEST_GEAR * gear.diameter.value() / largest).max(SMALLEST_GEAR),
        };
        DrawnShaft {
            layout,
            axis,
            gears: layout.gears.iter().map(drawn).collect(),
        }
    }

    /// The side of a gear that has room for a dimension: away from its mate, or else toward the
    /// farther neighbour.
    fn free_side(&self, gear: &Gear) -> Point {
        let places = self.layout.stations.places();
        let room = |sense: f64| {
            let distances = places.iter().map(|z| sense * (z - gear.at.z));
            let nearest = distances.filter(|own| *own > 0.0).reduce(f64::min);
            nearest.map_or(ROOM_AT_END, |own| own * self.axis.scale)
        };

        if gear.is_bevel() && room(gear.axial) >= ROOM_AT_END {
            RIGHT * gear.axial
        } else if gear.mesh == Across::Back && room(-1.0) >= ROOM_AT_END {
            LEFT
        } else if room(1.0) > room(-1.0) {
            RIGHT
        } else {
            LEFT
        }
    }

    /// The arrow of rotation goes at the right end, unless a gear is there.
    fn turns_at_left(&self) -> bool {
        self.layout.gear_at(self.axis.length).is_some()
    }

    fn left_end(&self) -> Point {
        let overhang = match (self.turns_at_left(), self.layout.gear_at(0.0)) {
            (true, Some(_)) => 17.0,
            (true, None) => 12.0,
            (false, _) => 6.0,
        };
        self.axis.at(0.0, 0.0) + LEFT * overhang
    }

    fn right_end(&self) -> Point {
        self.axis.at(self.axis.length, 0.0) + RIGHT * 11.0
    }

    /// The rod is painted again right of each gear, since it comes out of that face.
    fn parts(&self, scene: &mut Scene) {
        let far_corner = self.right_end() + DOWN * SHAFT;
        let rod = |scene: &mut Scene, from: Point| {
            scene.rectangle(from + UP * SHAFT, far_corner, BODY_PEN, Fill::White);
        };

        rod(scene, self.left_end());
        for z in self.layout.stations.places() {
            match self.gears.iter().find(|drawn| drawn.gear.at.z == z) {
                Some(gear) => {
                    gear.body(scene);
                    rod(scene, gear.centre + RIGHT * RIM);
                }
                None => scene.bearing(self.axis.at(z, 0.0), SHAFT),
            }
        }
    }

    fn names(&self, scene: &mut Scene) {
        for gear in &self.gears {
            gear.name(scene);
        }
        for bearing in &self.layout.bearings {
            let above = self.axis.at(bearing.at.z, -3.4);
            scene.label(bearing.name.symbol(), above, &[Side::N, Side::NW, Side::NE]);
        }
    }

    fn rotation(&self, scene: &mut Scene) {
        const RADIUS: f64 = 4.5;

        let centre = if self.turns_at_left() {
            self.left_end() + RIGHT * 4.0
        } else {
            self.right_end() + LEFT * 2.5
        };
        let is_counterclockwise = self.layout.rotation == Rotation::Counterclockwise;
        scene.turn(centre, RADIUS, is_counterclockwise, Pen::MEDIUM);
        scene.label(sym("ω"), centre + UP * RADIUS, &[Side::N, Side::NW]);
    }

    fn axes(&self, scene: &mut Scene) {
        let corner = point(self.axis.left - 21.0, -9.0);
        let arms = [
            (UP * 7.0, ShaftPlane::Vertical.axis()),
            (RIGHT * 7.0, "z"),
            (FRONT * 11.0, ShaftPlane::Horizontal.axis()),
        ];
        for (arm, name) in arms {
            scene.axis(corner, corner + arm, sym(name));
        }
    }
}

struct DrawnGear<'a> {
    gear: &'a Gear,
    forces: Option<&'a MeshForces>,
    centre: Point,
    radius: f64,
}

impl DrawnGear<'_> {
    fn mesh(&self) -> Point {
        self.centre + on_page(self.gear.mesh) * self.radius
    }

    /// How far under the axis it reaches, with its mate or its arrows.
    fn depth(&self) -> f64 {
        if self.gear.mesh == Across::Down {
            // With no force to name under it, the mate may reach in between the dimensions.
            let overlap = if self.forces.is_some() { 0.0 } else { 3.5 };
            self.radius + 2.0 * MATE - overlap
        } else if self.forces.is_some() && self.gear.tangential == Across::Down {
            ARROW + 8.0
        } else {
            self.radius + 4.0
        }
    }

    fn mate(&self, scene: &mut Scene) {
        if self.gear.is_bevel() {
            self.bevel_mate(scene);
        } else {
            self.cylindrical_mate(scene);
        }
    }

    /// Its axis is square to the shaft, and runs through the apex.
    fn bevel_mate(&self, scene: &mut Scene) {
        let radius = MATE * 1.3;
        let centre = self.mesh() + LEFT * (self.gear.axial * radius);
        let sideways = match self.gear.mesh.plane() {
            ShaftPlane::Vertical => FRONT,
            ShaftPlane::Horizontal => UP,
        };
        let sideways = sideways * self.gear.mesh.sense();

        scene.path(ellipse(centre, RIGHT * radius, sideways * radius), MATE_PEN);
        let outward = on_page(self.gear.mesh).unit();
        scene.line(centre, centre + outward * 10.0, MATE_PEN);
    }

    /// Its axis is parallel to the shaft.
    fn cylindrical_mate(&self, scene: &mut Scene) {
        let radius = match self.gear.mesh.plane() {
            ShaftPlane::Vertical => MATE,
            ShaftPlane::Horizontal => 1.4 * MATE,
        };
        let centre = self.mesh() + on_page(self.gear.mesh) * radius;
        scene.path(disc(centre, radius), MATE_PEN);
        scene.line(centre + LEFT * 7.0, centre + RIGHT * 7.0, MATE_PEN);
    }

    fn body(&self, scene: &mut Scene) {
        let taper = if self.gear.is_bevel() {
            1.6 * self.gear.axial
        } else {
            0.0
        };
        let left = disc(self.centre + LEFT * RIM, self.radius - taper);
        let right = disc(self.centre + RIGHT * RIM, self.radius + taper);
        let outline = convex_hull([left.clone(), right.clone()].concat());
        scene.polygon(outline, BODY_PEN, Fill::White);

        // Teeth on the visible half of the rim, slanted on a helical gear.
        let slant = if self.gear.is_helical() { 2 } else { 0 };
        for at in (6..30).step_by(2) {
            scene.line(left[at + slant], right[at], Pen::HATCH);
        }
        scene.polygon(right, BODY_PEN, Fill::White);
    }

    fn name(&self, scene: &mut Scene) {
        let side = if self.gear.mesh == Across::Up {
            DOWN
        } else {
            UP
        };
        let edge = self.centre + side * (self.radius + 1.0);
        scene.label(self.gear.name.symbol(), edge, &Side::facing(side));
    }

    /// The upright diameter, with its text clear of the shaft.
    fn diameter(&self, scene: &mut Scene, side: Point, text: Math) {
        let reach = UP * self.radius;
        let offset = side * (FRONT.x.abs() * self.radius + RIM + 4.0);

        let top = self.centre + reach;

        let label = scene.dimension_off(top, self.centre - reach, offset, text);
        label.anchor = label.anchor + reach * 0.75 + side * 0.4;
        label.sides = Side::facing(side);
    }

    fn forces(&self, scene: &mut Scene) {
        let Some(forces) = self.forces else {
            return;
        };
        let mesh = self.mesh();

        let tip = mesh + on_page(self.gear.tangential).unit() * (ARROW + 3.0);
        scene.arrow(mesh, tip, FORCE_PEN);
        self.name_force(scene, &forces.tangential, tip);

        let tail = mesh + on_page(self.gear.mesh).unit() * (ARROW - 2.0);
        scene.arrow(tail, mesh, FORCE_PEN);
        self.name_force(scene, &forces.radial, tail);

        if let Some(thrust) = &forces.thrust {
            let tip = mesh + RIGHT * (self.gear.axial * ARROW);
            scene.arrow(mesh, tip, FORCE_PEN);
            self.name_force(scene, &thrust.force, tip);
        }
    }

    /// At the end of its arrow that is away from the mesh.
    fn name_force(&self, scene: &mut Scene, force: &Expr, free_end: Point) {
        let away = (free_end - self.mesh()).unit() + on_page(self.gear.mesh).unit() * 0.3;
        scene.label(force.letters(), free_end, &Side::facing(away));
    }
}

fn on_page(direction: Across) -> Point {
    let axis = match direction.plane() {
        ShaftPlane::Vertical => UP,
        ShaftPlane::Horizontal => FRONT,
    };
    axis * direction.sense()
}

/// A circle in the plane of two of its radii.
fn ellipse(centre: Point, one: Point, other: Point) -> Vec<Point> {
    let angles = (0..=ELLIPSE_STEPS).map(|at| TAU * f64::from(at) / f64::from(ELLIPSE_STEPS));
    angles
        .map(|angle| centre + one * angle.cos() + other * angle.sin())
        .collect()
}

/// A circle square to the shaft.
fn disc(centre: Point, radius: f64) -> Vec<Point> {
    ellipse(centre, UP * radius, FRONT * radius)
}

/// By Andrew's monotone chains.
fn convex_hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_by(|one, other| one.x.total_cmp(&other.x).then(one.y.total_cmp(&other.y)));
    [
        convex_chain(points.iter()),
        convex_chain(points.iter().rev()),
    ]
    .concat()
}

fn convex_chain<'a>(points: impl Iterator<Item = &'a Point>) -> Vec<Point> {
    let mut chain: Vec<Point> = Vec::new();
    for next in points {
        while let [.., before, last] = chain[..]
            && (last - before).across().dot(*next - before) >= 0.0
        {
            chain.pop();
        }
        chain.push(*next);
    }
    chain
}
