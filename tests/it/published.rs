//! Published examples, and the worked examples of the courses. `docs/validation.md` sets the figures side by side.

use crate::desk::{fixture_text, tasks_in};
use crate::solved::solve;

/// Each file names its source, and lists that source's figures in SI as `# expect: key = value ± percent%`.
#[test]
fn published_figures_are_reproduced() {
    for path in tasks_in("tests/published") {
        let task = std::fs::read_to_string(&path).unwrap();
        let (solved, lines) = (
            solve(&task),
            task.lines()
                .filter_map(|line| line.strip_prefix("# expect: ")),
        );
        assert!(task.starts_with("# Source: ") && lines.clone().count() > 0);
        for line in lines {
            let [key, "=", wanted, "±", percent] = line.split(' ').collect::<Vec<_>>()[..] else {
                panic!("{line}")
            };
            let error = 100.0 * (solved.number(key) / wanted.parse::<f64>().unwrap() - 1.0);
            assert!(
                error.abs() <= percent.trim_end_matches('%').parse().unwrap(),
                "{path:?}: {key} is off by {error} %"
            );
        }
    }
}

/// Each figure is in the unit of its `scale`, and must hold to half a unit of its last digit.
#[track_caller]
fn prints(task: &str, figures: &[(&str, &str, f64)]) {
    let solved = solve(task);
    for (key, figure, scale) in figures {
        let decimals = figure.split_once('.').map_or(0, |parts| parts.1.len());
        assert_eq!(
            &format!("{:.decimals$}", solved.number(key) / scale),
            figure,
            "{key}"
        );
    }
}

#[test]
fn the_worked_beam() {
    prints(
        &fixture_text("beam.yaml"),
        &[
            ("reactions.A.force", "3.5", 1e3),
            ("reactions.B.force", "2.5", 1e3),
            ("extrema.1.moment", "49.0000", 1e3 / 24.0),
            ("section.required_size", "54.2", 1e-3),
            ("section.size", "54.0", 1e-3),
        ],
    );
}

#[test]
fn the_worked_bar_in_torsion() {
    prints(
        &fixture_text("torsion.yaml"),
        &[
            ("diameter.size", "79.37", 1e-3),
            ("twist.total", "-0.00551", 1.0),
        ],
    );
}

#[test]
fn the_worked_shaft() {
    let task = fixture_text("shaft-worked-example.yaml");
    prints(
        &task,
        &[
            ("gears.C.tangential", "6667", 1.0),
            ("gears.D.radial", "500.8", 1.0),
            ("gears.D.axial", "1001.7", 1.0),
            ("points.C.equivalent", "274.9", 1.0),
            ("end.size", "34.0", 1e-3),
            ("section.size", "34.0", 1e-3),
            ("fatigue.S_sigma", "2.475", 1.0),
            ("fatigue.S_tau", "5.015", 1.0),
            ("fatigue.S", "2.220", 1.0),
        ],
    );
    assert_eq!(solve(&task).json["warnings"].as_array().unwrap().len(), 1);
}

#[test]
fn the_timber_post_repeats_the_rounds_of_the_lecture() {
    let task = fixture_text("column.yaml");
    prints(
        &task,
        &[
            ("iterations.count", "4", 1.0),
            ("iterations.1.slenderness", "105.7", 1.0),
            ("iterations.2.slenderness", "143.2", 1.0),
            ("iterations.3.slenderness", "119.7", 1.0),
            ("iterations.4.slenderness", "114.0", 1.0),
        ],
    );
    prints(
        &task.replace("method: fast-start", "method: fast"),
        &[("iterations.count", "3", 1.0)],
    );
}

#[test]
fn the_trench_strut() {
    prints(
        &fixture_text("beam-column.yaml"),
        &[
            ("euler_force", "1107", 1e3),
            ("limit.force", "694", 1e3),
            ("limit.deflection", "11.3", 1e-3),
            ("limit.force_linear", "1122", 1e3),
        ],
    );
}

#[test]
fn the_weight_on_a_spring() {
    prints(
        &fixture_text("impact-spring.yaml"),
        &[("dynamic.deflection", "1.133", 1.0)],
    );
}

#[test]
fn the_factors_of_orlov_and_pashin() {
    let solved = solve(&fixture_text("strand.yaml"));
    for (key, published) in [
        ("crossing.factor", 2.85..2.95),
        ("thickening.factor", 1.5..1.8),
        ("total.factor", 4.0..5.0),
    ] {
        assert!(published.contains(&solved.number(key)), "{key}");
    }
}
