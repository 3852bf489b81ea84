//! Each member's number, and its cut at the distance z. Sizes are millimetres on the page.

use super::model::MemberEnd;
use super::skeleton::Skeleton;
use crate::draw::{Pen, Point, Scene, Side};
use crate::mechanics::plane::PlaneSketch;
use crate::notation::{Math, roman};

/// Of the member, from the node at which z starts.
const CUT_SHARE: f64 = 0.55;
const LONGEST_ARROW: f64 = 20.0;
/// From the member's axis to the arrow of z: usually, and past the arc of a couple.
const ARROW_OFFSET: f64 = 4.4;
const WIDE_OFFSET: f64 = 9.5;
/// How far a cut runs on past the axis, and past the arrow.
const OVERRUN: f64 = 1.6;
/// With more members than this, a label that has no room is left out.
const CROWDED: usize = 14;

pub struct CutMarks {
    /// The end of each member from which its z runs.
    pub origins: Vec<MemberEnd>,
    pub coordinate: Math,
}

impl CutMarks {
    /// On the side of each member that its loads leave free, or else outside the frame.
    pub fn draw(&self, sketch: &mut PlaneSketch, skeleton: &Skeleton) {
        for &near in &self.origins {
            let ends = [near, near.opposite()].map(|end| skeleton.node(end));
            let [from, to] = ends.map(|node| sketch.at(node));
            let outward = from.between(to, 0.5) - sketch.middle();
            let member = &skeleton.frame.members[near.member];
            let mut side = member.free_side(outward);
            if sketch.has_couple_toward(ends[0], side) {
                side = member.free_side(-side);
            }

            let mut restraints = skeleton.restraints.iter();
            let is_opened =
                restraints.any(|own| !own.is_reaction() && own.node == skeleton.frame.node(near));
            let is_wide = is_opened || sketch.has_couple_toward(ends[0], side);
            let offset = side * if is_wide { WIDE_OFFSET } else { ARROW_OFFSET };
            self.draw_one(&mut sketch.scene, [from, to], offset, near.member + 1);
            sketch.take(ends[0], side + (to - from).unit());
        }
    }

    fn draw_one(&self, scene: &mut Scene, [from, to]: [Point; 2], offset: Point, number: usize) {
        let along = (to - from).unit();
        let side = offset.unit();
        let cut = from + along * (CUT_SHARE * (to - from).length()).min(LONGEST_ARROW);
        let tail = from + offset;
        let tip = cut + offset;
        scene.line(cut - side * OVERRUN, tip + side * OVERRUN, Pen::THIN);
        scene.line(from + side * OVERRUN, tail + side * OVERRUN, Pen::GUIDE);
        scene.arrow(tail, tip, Pen::THIN);

        let is_crowded = self.origins.len() > CROWDED;
        let numeral = Math::Text(roman(number));
        // Off the corner, since a numeral in line with a thin stroke reads as a part of that.
        let sides = Side::facing(along + side * 0.9);
        scene.label(numeral, tip + side * OVERRUN, &sides).optional = is_crowded;
        let middle = tail.between(tip, 0.5);
        let label = scene.label(self.coordinate.clone(), middle, &Side::facing(side));
        label.optional = is_crowded;
    }
}
