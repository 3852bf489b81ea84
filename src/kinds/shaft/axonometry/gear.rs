//! A gear with its mate or with the forces of its mesh.

use super::oblique::{ARROW, BODY_PEN, FORCE_PEN, FRONT, MATE_PEN, RIM};
use super::oblique::{convex_hull, disc, ellipse, on_page};
use crate::draw::{DOWN, Fill, LEFT, Pen, Point, RIGHT, Scene, Side, UP};
use crate::kinds::shaft::directions::{Across, ShaftPlane};
use crate::kinds::shaft::gear::Gear;
use crate::kinds::shaft::mesh::MeshForces;
use crate::notation::Math;
use crate::trace::Expr;

/// The radius of a mate.
const MATE: f64 = 6.5;

pub struct DrawnGear<'a> {
    pub gear: &'a Gear,
    pub forces: Option<&'a MeshForces>,
    pub centre: Point,
    pub radius: f64,
}

impl DrawnGear<'_> {
    pub fn mesh(&self) -> Point {
        self.centre + on_page(self.gear.mesh) * self.radius
    }

    /// How far under the axis it reaches, with its mate or its arrows.
    pub fn depth(&self) -> f64 {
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

    pub fn mate(&self, scene: &mut Scene) {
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

    pub fn body(&self, scene: &mut Scene) {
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

    pub fn name(&self, scene: &mut Scene) {
        let side = if self.gear.mesh == Across::Up {
            DOWN
        } else {
            UP
        };
        let edge = self.centre + side * (self.radius + 1.0);
        scene.label(self.gear.hub.name.symbol(), edge, &Side::facing(side));
    }

    /// The upright diameter, with its text clear of the shaft.
    pub fn diameter(&self, scene: &mut Scene, side: Point, text: Math) {
        let reach = UP * self.radius;
        let offset = side * (FRONT.x.abs() * self.radius + RIM + 4.0);

        let top = self.centre + reach;

        let label = scene.dimension_off(top, self.centre - reach, offset, text);
        label.anchor = label.anchor + reach * 0.75 + side * 0.4;
        label.sides = Side::facing(side);
    }

    pub fn forces(&self, scene: &mut Scene) {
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
