//! The surfaces that carry a joint's stresses, side by side and to one scale.

use std::f64::consts::TAU;

use super::model::Patch;
use crate::draw::{
    DOWN, Drawing, Figure, Fill, LEFT, Mode, Pen, Point, RIGHT, Role, Scene, Side, UP,
};
use crate::draw::{arc, point, round_up, scale_of};
use crate::notation::{Math, phrase};
use crate::quantity::unit;
use crate::trace::Expr;

/// Millimetres on the page.
const LEFT_EDGE: f64 = 18.0;
const GAP: f64 = 19.0;
const ROOM: Point = point(135.0, 28.0);

/// A patch with the phrase that names it.
pub type NamedPatch = (&'static str, Patch);

impl Patch {
    /// The same patch with `known` in place of each size.
    pub fn resolved(&self, known: impl Fn(&Expr) -> Expr) -> Patch {
        let mut patch = self.clone();
        let sizes = match &mut patch {
            Patch::Round { diameter } => vec![diameter],
            Patch::Oblong { width, height } => vec![width, height],
            Patch::Holed {
                width,
                height,
                hole,
                ..
            } => vec![width, height, hole],
        };
        for size in sizes {
            *size = known(size);
        }
        patch
    }

    /// Its width and height, in millimetres of the part.
    fn extent(&self) -> Point {
        let metres = match self {
            Patch::Round { diameter } => point(diameter.value(), diameter.value()),
            Patch::Oblong { width, height } | Patch::Holed { width, height, .. } => {
                point(width.value(), height.value())
            }
        };
        metres * (1.0 / unit::MM.scale())
    }

    /// From its bottom left corner, over `size` of the page.
    fn draw(&self, scene: &mut Scene, corner: Point, size: Point) {
        let strip = |from: f64, to: f64| {
            let left = corner + RIGHT * from;
            let right = corner + RIGHT * to;
            vec![left, right, right + UP * size.y, left + UP * size.y]
        };
        let top = corner + UP * size.y;

        let (width, height) = match self {
            Patch::Round { diameter } => {
                let centre = corner + point(size.x, -size.y) * 0.5;
                scene.cut_surface(&[arc(centre, size.x / 2.0, 0.0, TAU)]);
                let ends = [LEFT, RIGHT].map(|side| centre + side * (size.x / 2.0));
                let offset = UP * (size.y / 2.0 + 4.0);
                scene.dimension_off(ends[0], ends[1], offset, diameter.letters());
                return;
            }
            Patch::Oblong { width, height } => {
                scene.cut_surface(&[strip(0.0, size.x)]);
                (width, height)
            }
            Patch::Holed {
                width,
                height,
                hole,
                holes,
            } => {
                let bore = size.x * hole.value() / width.value();
                let bridge = (size.x - bore * *holes as f64) / (*holes + 1) as f64;
                scene.polygon(strip(0.0, size.x), Pen::MEDIUM, Fill::White);
                for at in 0..=*holes {
                    let from = at as f64 * (bridge + bore);
                    scene.cut_surface(&[strip(from, from + bridge)]);
                }
                (width, height)
            }
        };
        scene.dimension_off(top, top + RIGHT * size.x, UP * 4.0, width.letters());
        scene.dimension_off(top, corner, LEFT * 4.0, height.letters());
    }
}

pub fn figure(patches: Vec<NamedPatch>) -> Figure {
    Figure::new(Role::Plot, "joint.figure-patches", move |mode| {
        if mode == Mode::Blank {
            let mut frame = Scene::default();
            frame.rectangle(
                Point::default(),
                ROOM + DOWN * 10.0,
                Pen::GUIDE,
                Fill::White,
            );
            return frame.into();
        }
        side_by_side(&patches)
    })
}

fn side_by_side(patches: &[NamedPatch]) -> Drawing {
    let extents = patches.iter().map(|(_, patch)| patch.extent());
    let widths: f64 = extents.clone().map(|extent| extent.x).sum();
    let tallest = extents.map(|extent| extent.y).fold(0.0, f64::max);
    let room = ROOM.x - GAP * (patches.len() - 1) as f64;
    let reduction = round_up((widths / room).max(tallest / ROOM.y));

    let mut scene = Scene::default();
    let mut corner = point(LEFT_EDGE, 0.0);
    for (name, patch) in patches {
        let size = patch.extent() * (1.0 / reduction);
        patch.draw(&mut scene, corner, size);
        scene.label(phrase(name), corner + point(size.x / 2.0, 1.5), &[Side::S]);
        corner = corner + RIGHT * (size.x + GAP);
    }

    let sizes = Math::Word("joint.sizes");
    Drawing {
        scales: vec![scale_of(&sizes, 10.0 * reduction, unit::MM)],
        ..scene.into()
    }
}
