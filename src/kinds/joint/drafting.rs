//! The marks that the drawings of all joints share. Sizes are millimetres on the page.

use crate::draw::{Fill, Pen, Point, Scene, Side, point};
use crate::notation::{Arg, Math, phrase};
use crate::trace::Expr;

const HATCH_PITCH: f64 = 2.0;
const FORCE_LENGTH: f64 = 12.0;

const SHEAR_PEN: Pen = Pen {
    dashes: &[0.9, 0.5],
    ..Pen::THICK
};

/// `d = 20 mm`, or the letter alone for what is not given.
pub fn caption(value: &Expr) -> Math {
    if value.is_open() {
        value.letters()
    } else {
        value.statement()
    }
}

/// A cut part. Neighbours differ in whether their hatching `rises`.
pub fn cut_block(scene: &mut Scene, top_left: Point, bottom_right: Point, rises: bool) {
    scene.rectangle(top_left, bottom_right, Pen::THICK, Fill::White);

    let size = bottom_right - top_left;
    let place = |along: f64, depth: f64| {
        let depth = if rises { size.y - depth } else { depth };
        top_left + point(along, depth)
    };
    let mut start = HATCH_PITCH / 2.0 - size.y;
    while start < size.x {
        let first = (-start).max(0.0);
        let last = (size.x - start).min(size.y);
        let from = place(start + first, first);
        scene.line(from, place(start + last, last), Pen::HATCH);
        start += HATCH_PITCH;
    }
}

/// A text at the end of a leader.
pub fn call_out(scene: &mut Scene, text: impl Into<Arg>, from: Point, to: Point) {
    let level = if to.x < from.x { Side::W } else { Side::E };
    let upright = if to.y < from.y { Side::N } else { Side::S };
    scene.line(from, to, Pen::THIN);
    scene.label(text, to, &[level, upright]);
}

pub fn sheared(scene: &mut Scene, from: Point, to: Point) {
    scene.line(from, to, SHEAR_PEN);
}

pub fn crushed(scene: &mut Scene, from: Point, to: Point) {
    let pen = Pen {
        width: 1.1,
        ..Pen::BAR
    };
    scene.line(from, to, pen);
}

pub fn name_sheared(scene: &mut Scene, from: Point, to: Point) {
    call_out(scene, phrase("joint.mark-shear"), from, to);
}

pub fn name_crushed(scene: &mut Scene, from: Point, to: Point) {
    call_out(scene, phrase("joint.mark-bearing"), from, to);
}

/// A force that pulls at `end`.
pub fn pull(scene: &mut Scene, end: Point, heading: Point, name: Math) {
    scene.arrow(end, end + heading * FORCE_LENGTH, Pen::THICK);
    let middle = end + heading * (0.55 * FORCE_LENGTH);
    scene.label(name, middle, &[Side::N, Side::S]);
}
