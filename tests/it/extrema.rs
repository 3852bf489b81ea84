//! The extrema along an arc, against a dense sampling of plain statics.

use serde_json::Value;

use crate::generate::{seeded, step};
use crate::solved::{Solved, solve};

const FORCE: f64 = 10e3;
const RADIUS: f64 = 0.1;
const WIDTH: f64 = 0.04;
const HEIGHT: f64 = 0.08;
/// Every extremum falls on a sample, since the tasks' angles are whole degrees.
const SAMPLES_PER_DEGREE: u32 = 4;

/// Angles are in degrees.
struct ArcTask {
    sweep: u32,
    force_angle: i32,
    /// Counterclockwise, in N·m.
    couple: f64,
}

struct Sample {
    degrees: f64,
    normal: f64,
    shear: f64,
    moment: f64,
}

impl ArcTask {
    fn solved(&self) -> Solved {
        solve(&format!(
            "kind: curved-bar\n\
             radius: {RADIUS} m\n\
             section: {{shape: rectangle, b: {WIDTH} m, h: {HEIGHT} m}}\n\
             arc: {} deg\n\
             load: {{force: {FORCE} N, angle: {} deg, couple: {} N*m, direction: ccw}}",
            self.sweep, self.force_angle, self.couple
        ))
    }

    /// From the force's projections and its lever about the cut.
    fn sample(&self, degrees: f64) -> Sample {
        let cut = degrees.to_radians();
        let tip = f64::from(self.sweep).to_radians();
        let heading = f64::from(self.force_angle).to_radians();
        let lever = RADIUS * ((heading - tip).sin() - (heading - cut).sin());
        Sample {
            degrees,
            normal: FORCE * (heading - cut).sin(),
            shear: -FORCE * (heading - cut).cos(),
            moment: -(FORCE * lever + self.couple),
        }
    }

    fn samples(&self) -> Vec<Sample> {
        let degrees = |count| f64::from(count) / f64::from(SAMPLES_PER_DEGREE);
        (0..=self.sweep * SAMPLES_PER_DEGREE)
            .map(|count| self.sample(degrees(count)))
            .collect()
    }
}

/// The angles at which the samples turn from rising to falling, or back.
fn turning_points(samples: &[Sample], force: fn(&Sample) -> f64) -> Vec<f64> {
    let turns = |three: &&[Sample]| {
        (force(&three[1]) - force(&three[0])) * (force(&three[2]) - force(&three[1])) < 0.0
    };
    let turning = samples.windows(3).filter(turns);
    turning.map(|three| three[1].degrees).collect()
}

/// The angles of the lines `Q(30°) = …` under the sentence about the extrema.
fn printed_extrema(solved: &Solved, letter: char) -> Vec<f64> {
    let steps = solved.json["steps"].as_array().unwrap();
    let items = steps
        .iter()
        .flat_map(|own| own["items"].as_array().unwrap());
    let angle = |item: &Value| {
        let (_, rest) = item["text"]
            .as_str()?
            .strip_prefix(letter)?
            .split_once('(')?;
        Some(rest.split_once('°')?.0.parse::<f64>().unwrap())
    };
    items
        .skip_while(|item| item["key"] != "curved-bar.extrema")
        .skip(1)
        .take_while(|item| item["type"] == "formula")
        .filter_map(angle)
        .collect()
}

/// By Winkler's formula, in whichever extreme fibre it is greater.
fn stress_magnitude(sample: &Sample) -> f64 {
    let fibres = [RADIUS - HEIGHT / 2.0, RADIUS + HEIGHT / 2.0];
    let area = WIDTH * HEIGHT;
    let neutral = HEIGHT / (fibres[1] / fibres[0]).ln();
    let stress = |fibre: f64| {
        let bending = sample.moment * (neutral - fibre) / (area * (RADIUS - neutral) * fibre);
        (sample.normal / area + bending).abs()
    };
    stress(fibres[0]).max(stress(fibres[1]))
}

#[test]
fn every_extremum_of_an_arc_is_written() {
    for sweep in [40, 90, 180, 270, 300, 359, 360] {
        for force_angle in (-180..=200).step_by(20).chain([-90, 90, 750]) {
            let task = ArcTask {
                sweep,
                force_angle,
                couple: 0.0,
            };
            let solved = task.solved();
            let samples = task.samples();

            let has_all = |letter: char, force: fn(&Sample) -> f64| {
                assert_eq!(
                    printed_extrema(&solved, letter),
                    turning_points(&samples, force),
                    "{letter} on {sweep}° under a force at {force_angle}°"
                );
            };
            has_all('N', |sample| sample.normal);
            has_all('Q', |sample| sample.shear);
            has_all('M', |sample| sample.moment);
        }
    }
}

#[test]
fn no_section_of_an_arc_has_a_greater_moment_or_stress_than_the_one_found() {
    let mut elsewhere = 0;
    for mut rng in seeded(200) {
        let task = ArcTask {
            sweep: rng.u32(1..=360),
            force_angle: rng.i32(-360..=360),
            couple: step(&mut rng, 50.0, 0..41) - 1000.0,
        };
        let solved = task.solved();
        let samples = task.samples();
        let greatest = |of: fn(&Sample) -> f64| samples.iter().map(of).fold(0.0, f64::max);

        let moment = greatest(|sample| sample.moment.abs());
        let found_at = task.sample(solved.number("moment.max_abs_angle").to_degrees());
        solved.has("moment.max_abs", moment);
        solved.has("moment.max_abs", found_at.moment.abs());
        solved.has("stress.max", greatest(stress_magnitude));
        elsewhere += usize::from(solved.says("curved-bar.elsewhere"));
    }
    assert!(elsewhere > 0);
}
