//! The keys of a strand's task.

use std::f64::consts::FRAC_PI_2;

use crate::quantity::Measure;
use crate::task::input::{Given, Interval, input, map, non_negative, positive, within};

input! {
    pub struct StrandTask in "strand" {
        /// The strands lie within this angle to either side.
        spread: Given =
            within(Measure::Angle, Interval::above(0.0).at_most(FRAC_PI_2)).or("45 deg"),
        /// A slanting strand's stiffness over a straight one's.
        stiffness_ratio: Given = positive(Measure::Pure).or("1"),
        edge_radius: Given = positive(Measure::Size),
        wrap: Given = within(Measure::Angle, Interval::at_least(0.0).below(FRAC_PI_2)),
        thickening: Given = non_negative(Measure::Size),
        friction: Given = within(Measure::Pure, Interval::at_least(0.0).at_most(10.0)),
        /// As the strand meets the edge.
        tension: Given = positive(Measure::Force),
        linear_density: Given = non_negative(Measure::LinearDensity),
        drum: DrumInput = map(),
    }
}

input! {
    pub struct DrumInput in "drum" {
        speed: Given = positive(Measure::Spin),
        /// At which the blade runs.
        radius: Given = positive(Measure::Length),
    }
}
