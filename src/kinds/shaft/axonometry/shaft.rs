//! The shaft itself, with its bearings, its wheels and its dimensions.

use super::oblique::{BODY_PEN, FRONT, RIM};
use super::wheel::DrawnWheel;
use crate::draw::{Axis, DOWN, Fill, LEFT, Pen, Point, RIGHT, Scene, Side, UP, point};
use crate::kinds::shaft::directions::{Across, ShaftPlane};
use crate::kinds::shaft::forces::WheelForces;
use crate::kinds::shaft::gear::Gear;
use crate::kinds::shaft::layout::ShaftLayout;
use crate::mechanics::beam::input::Rotation;
use crate::mechanics::beam::scheme::BeamScheme;
use crate::notation::sym;

/// Half the thickness of the shaft.
const SHAFT: f64 = 1.0;
/// What a diameter's dimension needs beside its gear; past an end of the shaft it has that.
const ROOM_AT_END: f64 = 16.0;

/// The shaft as the task gives it, with every length that the task names.
pub fn draw_given(layout: &ShaftLayout, axis: Axis) -> BeamScheme {
    let mut scheme = draw_shaft(layout, axis, &[]);
    let shaft = DrawnShaft::new(layout, axis, &[]);
    // Among more wheels there is no room, and the statement's table names the diameters.
    let has_room = layout.wheels.len() == 2;
    for gear in shaft
        .wheels
        .iter()
        .filter_map(DrawnWheel::gear)
        .filter(|_| has_room)
    {
        let side = shaft.free_side(gear.gear);
        let diameter = &gear.gear.diameter;
        // Past the right end the page has room for the letter alone.
        let text = if side.x > 0.0 && gear.gear.hub.at.z == axis.length {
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

/// The shaft over its dimensions, with the wheels' `forces` if they are given.
pub fn draw_shaft(layout: &ShaftLayout, axis: Axis, forces: &[WheelForces]) -> BeamScheme {
    let shaft = DrawnShaft::new(layout, axis, forces);
    let mut scene = Scene::default();
    // A mate's forces take its place, as in any free body.
    let gears = shaft.wheels.iter().filter_map(DrawnWheel::gear);
    for gear in gears.filter(|own| own.forces.is_none()) {
        gear.mate(&mut scene);
    }
    shaft.parts(&mut scene);
    for wheel in &shaft.wheels {
        wheel.load(&mut scene);
    }
    shaft.names(&mut scene);
    shaft.rotation(&mut scene);
    shaft.axes(&mut scene);

    let depth = shaft
        .wheels
        .iter()
        .map(DrawnWheel::depth)
        .fold(0.0, f64::max);
    let mut scheme = BeamScheme::over(scene, axis, depth);
    scheme.dimensions(&layout.stations);
    scheme
}

struct DrawnShaft<'a> {
    layout: &'a ShaftLayout,
    axis: Axis,
    wheels: Vec<DrawnWheel<'a>>,
}

impl<'a> DrawnShaft<'a> {
    fn new(layout: &'a ShaftLayout, axis: Axis, forces: &'a [WheelForces]) -> DrawnShaft<'a> {
        DrawnShaft {
            layout,
            axis,
            wheels: DrawnWheel::all_of(layout, axis, forces),
        }
    }

    /// The side of a gear that has room for a dimension: away from its mate, or else toward the
    /// farther neighbour.
    fn free_side(&self, gear: &Gear) -> Point {
        let places = self.layout.stations.places();
        let room = |sense: f64| {
            let distances = places.iter().map(|z| sense * (z - gear.hub.at.z));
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

    /// The arrow of rotation goes at the right end, unless a wheel is there.
    fn turns_at_left(&self) -> bool {
        self.layout.hub_at(self.axis.length).is_some()
    }

    fn left_end(&self) -> Point {
        let overhang = match (self.turns_at_left(), self.layout.hub_at(0.0)) {
            (true, Some(_)) => 17.0,
            (true, None) => 12.0,
            (false, _) => 6.0,
        };
        self.axis.at(0.0, 0.0) + LEFT * overhang
    }

    fn right_end(&self) -> Point {
        self.axis.at(self.axis.length, 0.0) + RIGHT * 11.0
    }

    /// The rod is painted again right of each wheel, since it comes out of that face.
    fn parts(&self, scene: &mut Scene) {
        let far_corner = self.right_end() + DOWN * SHAFT;
        let rod = |scene: &mut Scene, from: Point| {
            scene.rectangle(from + UP * SHAFT, far_corner, BODY_PEN, Fill::White);
        };

        rod(scene, self.left_end());
        for z in self.layout.stations.places() {
            let station = self.axis.at(z, 0.0);
            match self.wheels.iter().find(|wheel| wheel.centre() == station) {
                Some(wheel) => {
                    wheel.body(scene);
                    rod(scene, station + RIGHT * RIM);
                }
                None => scene.bearing(station, SHAFT),
            }
        }
    }

    fn names(&self, scene: &mut Scene) {
        for wheel in &self.wheels {
            wheel.name(scene);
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
