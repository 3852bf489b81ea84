//! What stands under a bar's scheme: dimensions, the cuts with their coordinates, and the numbers
//! of the segments. Sizes are millimetres on the page.

use std::f64::consts::TAU;

use super::position::{Position, Stations};
use super::scheme::{BeamScheme, CROWD};
use crate::draw::{Pen, Side, point};
use crate::notation::{Math, roman};
use crate::quantity::Unit;

const CHAIN_GAP: f64 = 7.0;
const TIER_PITCH: f64 = 5.5;
/// The height of the row of the segments' numbers.
const NUMBERS_HEIGHT: f64 = 5.0;
/// How far an extension line runs on past the last row.
const OVERSHOOT: f64 = 1.2;
/// With more segments than this, one cut from each end stands for all.
const MOST_CUTS: usize = 8;
/// With more segments than this, only the numbers that have room are written.
const MOST_NUMBERS: usize = 14;

/// A cut is one wave across the bar.
const WAVE_REACH: f64 = 3.0;
const WAVE_SWAY: f64 = 0.6;
const WAVE_STEPS: i32 = 16;

/// Where a segment is cut, and the coordinate that its equations use.
#[derive(Clone)]
pub struct CutMark {
    /// Metres from the left end.
    pub z: f64,
    /// z or z′.
    pub coordinate: Math,
    pub is_from_right: bool,
}

impl BeamScheme {
    /// A chain of dimensions between the stations, under all that is drawn so far.
    pub fn dimensions(&mut self, stations: &Stations) {
        self.depth += CHAIN_GAP;
        let unit = stations.end().typed_unit();
        for ends in stations.0.windows(2) {
            let text = DimensionText::between(&ends[0], &ends[1], unit);
            let from = self.axis.at(ends[0].z, self.depth);
            let to = self.axis.at(ends[1].z, self.depth);

            let label = self.scene.dimension(from, to, text.full);
            label.short = Some(text.short.into());
            label.optional = stations.0.len() > CROWD;
        }
    }

    /// A row of Roman numerals, under all that is drawn so far.
    pub fn segment_numbers(&mut self, stations: &Stations) {
        let level = self.depth + OVERSHOOT;
        for (ends, number) in stations.0.windows(2).zip(1..) {
            let middle = self.axis.at((ends[0].z + ends[1].z) / 2.0, level);
            let numeral = Math::Text(roman(number));
            let label = self.scene.label(numeral, middle, &[Side::S]);
            label.optional = stations.0.len() > MOST_NUMBERS + 1;
        }
        self.depth += NUMBERS_HEIGHT - OVERSHOOT;
    }

    /// The cuts, listed from the left, each dimensioned from its own end of the bar.
    pub fn cuts(&mut self, cuts: &[CutMark]) {
        let count = if cuts.len() > MOST_CUTS { 1 } else { MOST_CUTS };
        let from_left = cuts.iter().filter(|cut| !cut.is_from_right);
        let from_right = cuts.iter().rev().filter(|cut| cut.is_from_right);
        let from_left: Vec<&CutMark> = from_left.take(count).collect();
        let from_right: Vec<&CutMark> = from_right.take(count).collect();

        // The two sides share their tiers, unless their dimensions would run into each other.
        let longest = from_left.last().zip(from_right.last());
        let overlap = longest.is_some_and(|(left, right)| left.z > right.z);
        let first_right_tier = if overlap { from_left.len() + 1 } else { 1 };

        let top = self.depth;
        let left_tiers = from_left.into_iter().zip(1..);
        for (cut, tier) in left_tiers.chain(from_right.into_iter().zip(first_right_tier..)) {
            let level = top + TIER_PITCH * tier as f64;
            self.cut(cut, level);
            self.depth = self.depth.max(level);
        }
    }

    fn cut(&mut self, cut: &CutMark, level: f64) {
        let on_bar = self.axis.at(cut.z, 0.0);
        let wave = (-WAVE_STEPS..=WAVE_STEPS).map(|step| {
            let share = f64::from(step) / f64::from(WAVE_STEPS);
            on_bar + point(WAVE_SWAY * (share * TAU / 2.0).sin(), WAVE_REACH * share)
        });
        self.scene.path(wave.collect(), Pen::THICK);

        let top = self.axis.at(cut.z, WAVE_REACH);
        let foot = self.axis.at(cut.z, level + OVERSHOOT);
        self.scene.line(top, foot, Pen::DASHED_GUIDE);

        let origin = if cut.is_from_right {
            self.axis.length
        } else {
            0.0
        };
        let from = self.axis.at(origin, level);
        let to = self.axis.at(cut.z, level);
        self.scene.tier_dimension(from, to, cut.coordinate.clone());
    }

    /// For a scheme that stands alone; in a stack of diagrams, its guides serve for these.
    pub fn extension_lines(&mut self, stations: &Stations) {
        for z in stations.lined_places() {
            let foot = self.axis.at(z, self.depth + OVERSHOOT);
            self.scene.line(self.axis.at(z, 1.0), foot, Pen::GUIDE);
        }
    }
}

/// `a = 2 m`, and a shorter text for a narrow place.
pub struct DimensionText {
    pub full: Math,
    pub short: Math,
}

impl DimensionText {
    /// A length that has a name keeps its own unit, and any other takes the chain's.
    pub fn between(from: &Position, to: &Position, chain_unit: Unit) -> DimensionText {
        let distance = to.minus(from);
        let letters = distance.expr();
        let mut is_named = false;
        letters.each_leaf(&mut |leaf| is_named |= leaf.symbol().is_some());

        if is_named && letters.term_count() == 1 {
            let value = distance.value().shown_in(distance.typed_unit());
            return DimensionText {
                full: letters.letters().equals(value.quantity()),
                short: letters.letters(),
            };
        }

        let value = distance.value().shown_in(chain_unit);
        DimensionText {
            full: value.quantity(),
            short: if is_named {
                value.quantity()
            } else {
                Math::Number(value.number())
            },
        }
    }
}
