//! Published examples, and the worked examples of the courses.
//! `docs/validation.md` sets the figures side by side.

use std::fs;

use crate::desk::{fixture_text, tasks_in};
use crate::solved::{Solved, solve};

/// The units of the printed figures, in SI.
const ONE: f64 = 1.0;
const KILO: f64 = 1e3;
const MILLI: f64 = 1e-3;

/// Each file names its source, and lists that source's figures in SI
/// as `# expect: key = value ± percent%`.
#[test]
fn published_figures_are_reproduced() {
    for path in tasks_in("tests/published") {
        let task = fs::read_to_string(&path).unwrap();
        let figures: Vec<&str> = task
            .lines()
            .filter_map(|line| line.strip_prefix("# expect: "))
            .collect();
        assert!(task.starts_with("# Source: "));
        assert!(!figures.is_empty());

        let solved = solve(&task);
        for figure in figures {
            let words: Vec<&str> = figure.split(' ').collect();
            let [key, "=", wanted, "±", tolerance] = words[..] else {
                panic!("{figure}");
            };
            let wanted: f64 = wanted.parse().unwrap();
            let tolerance: f64 = tolerance.trim_end_matches('%').parse().unwrap();

            let error = 100.0 * (solved.number(key) / wanted - 1.0);
            assert!(
                error.abs() <= tolerance,
                "{path:?}: {key} is off by {error} %"
            );
        }
    }
}

/// The figure must hold to half a unit of its last digit.
#[track_caller]
fn assert_prints(solved: &Solved, key: &str, figure: &str, unit: f64) {
    let decimals = figure
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len());
    assert_eq!(
        format!("{:.decimals$}", solved.number(key) / unit),
        figure,
        "{key}"
    );
}

#[test]
fn the_worked_beam() {
    let beam = solve(&fixture_text("beam.yaml"));

    assert_prints(&beam, "reactions.A.force", "3.5", KILO);
    assert_prints(&beam, "reactions.B.force", "2.5", KILO);
    assert_prints(&beam, "extrema.1.moment", "49.0000", KILO / 24.0);
    assert_prints(&beam, "section.required_size", "54.2", MILLI);
    assert_prints(&beam, "section.size", "54.0", MILLI);
}

#[test]
fn the_worked_bar_in_torsion() {
    let bar = solve(&fixture_text("torsion.yaml"));

    assert_prints(&bar, "diameter.size", "79.37", MILLI);
    assert_prints(&bar, "twist.total", "-0.00551", ONE);
}

#[test]
fn the_worked_shaft() {
    let shaft = solve(&fixture_text("shaft-worked-example.yaml"));

    assert_prints(&shaft, "gears.C.tangential", "6667", ONE);
    assert_prints(&shaft, "gears.D.radial", "500.8", ONE);
    assert_prints(&shaft, "gears.D.axial", "1001.7", ONE);
    assert_prints(&shaft, "points.C.equivalent", "274.9", ONE);
    assert_prints(&shaft, "end.size", "34.0", MILLI);
    assert_prints(&shaft, "section.size", "34.0", MILLI);
    assert_prints(&shaft, "fatigue.S_sigma", "2.475", ONE);
    assert_prints(&shaft, "fatigue.S_tau", "5.015", ONE);
    assert_prints(&shaft, "fatigue.S", "2.220", ONE);
    assert_eq!(shaft.json["warnings"].as_array().unwrap().len(), 1);
}

#[test]
fn the_timber_post_repeats_the_rounds_of_the_lecture() {
    let task = fixture_text("column.yaml");

    let post = solve(&task);
    assert_prints(&post, "iterations.count", "4", ONE);
    assert_prints(&post, "iterations.1.slenderness", "105.7", ONE);
    assert_prints(&post, "iterations.2.slenderness", "143.2", ONE);
    assert_prints(&post, "iterations.3.slenderness", "119.7", ONE);
    assert_prints(&post, "iterations.4.slenderness", "114.0", ONE);

    let fast = solve(&task.replace("method: fast-start", "method: fast"));
    assert_prints(&fast, "iterations.count", "3", ONE);
}

#[test]
fn the_trench_strut() {
    let strut = solve(&fixture_text("beam-column.yaml"));

    assert_prints(&strut, "euler_force", "1107", KILO);
    assert_prints(&strut, "limit.force", "694", KILO);
    assert_prints(&strut, "limit.deflection", "11.3", MILLI);
    assert_prints(&strut, "limit.force_linear", "1122", KILO);
}

#[test]
fn the_weight_on_a_spring() {
    let spring = solve(&fixture_text("impact-spring.yaml"));

    assert_prints(&spring, "dynamic.deflection", "1.133", ONE);
}

#[test]
fn the_factors_of_orlov_and_pashin() {
    let strand = solve(&fixture_text("strand.yaml"));
    let published = [
        ("crossing.factor", 2.85..2.95),
        ("thickening.factor", 1.5..1.8),
        ("total.factor", 4.0..5.0),
    ];

    for (key, range) in published {
        assert!(range.contains(&strand.number(key)), "{key}");
    }
}
