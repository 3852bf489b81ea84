//! Joints, against the textbook's formulas in plain numbers.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use crate::generate::joint::RandomJoint;
use crate::generate::{pick, seeded};
use crate::solved::{attempt, solve};

/// In SI.
type Values = BTreeMap<&'static str, f64>;

fn values_of(joint: &RandomJoint) -> Values {
    let scale = |unit: &str| match unit {
        "MPa" => 1e6,
        "kN" => 1e3,
        "mm" => 1e-3,
        _ => 1.0,
    };
    let all = joint.findable.iter().chain(&joint.others);
    all.map(|(key, value, unit)| (*key, value * scale(unit)))
        .collect()
}

/// Each stress with its key and its limit.
fn stresses(sort: &str, of: &Values) -> Vec<(&'static str, f64, f64)> {
    let sheared = |stress: f64| ("stress.shear", stress, of["allowable_shear"]);
    let crushed = |stress: f64| ("stress.bearing", stress, of["allowable_bearing"]);
    match sort {
        "weld" => vec![sheared(
            of["force"] / of["throat"] / of["leg"] / of["length"],
        )],
        "key" => {
            let per_length = of["torque"] / (of["diameter"] / 2.0) / of["length"];
            vec![
                sheared(per_length / of["width"]),
                crushed(per_length / (of["height"] / 2.0)),
            ]
        }
        _ => {
            let each = of["force"] / of["count"];
            let shank = PI * of["diameter"].powi(2) / 4.0;
            let net = (of["width"] - of["row"] * of["diameter"]) * of["thickness"];
            vec![
                sheared(each / of["planes"] / shank),
                crushed(each / of["diameter"] / of["thickness"]),
                ("stress.tension", of["force"] / net, of["allowable_stress"]),
            ]
        }
    }
}

/// The greatest share of its limit among the stresses that a larger `size` lowers.
fn usage(sort: &str, values: &Values, size: &'static str, value: f64) -> f64 {
    let at = |value: f64| {
        let mut values = values.clone();
        values.insert(size, value);
        stresses(sort, &values)
    };
    let pairs = at(value).into_iter().zip(at(1.001 * value));
    let lowered = pairs.filter(|(own, larger)| larger.1 < own.1);
    let share = |(_, stress, limit): (&str, f64, f64)| {
        if stress < 0.0 {
            f64::MAX
        } else {
            stress / limit
        }
    };
    lowered.map(|(own, _)| share(own)).fold(0.0, f64::max)
}

#[test]
fn a_given_joint_has_the_stresses_and_the_verdict_of_the_formulas() {
    for mut rng in seeded(40) {
        let joint = RandomJoint::any(&mut rng);
        let solved = solve(&joint.task_without(""));
        let wanted = stresses(joint.sort, &values_of(&joint));
        for (key, stress, _) in &wanted {
            solved.has(key, *stress);
        }
        let holds = wanted
            .iter()
            .all(|(_, stress, limit)| *stress <= limit * (1.0 + 1e-9));
        assert_eq!(solved.word("verdict") == "ok", holds);
    }
}

#[test]
fn the_allowable_load_takes_one_stress_to_its_limit() {
    for mut rng in seeded(40) {
        let joint = RandomJoint::any(&mut rng);
        let load = joint.findable[0].0;
        let solved = solve(&joint.task_without(load));

        let mut values = values_of(&joint);
        values.insert(load, solved.number(&format!("allowable_{load}")));
        let shares = stresses(joint.sort, &values)
            .into_iter()
            .map(|(_, stress, limit)| stress / limit);
        solved.agrees("the greatest share", shares.fold(0.0, f64::max), 1.0, 1.0);
        assert_eq!(solved.word("verdict"), "ok");
    }
}

#[test]
fn any_one_size_is_the_least_of_its_series_that_passes() {
    let mut designed = 0;
    for mut rng in seeded(150) {
        let joint = RandomJoint::any(&mut rng);
        let size = pick(&mut rng, &joint.findable[1..]).0;
        let millimetres = pick(&mut rng, &[1.0, 2.5, 5.0]);
        let overstress = pick(&mut rng, &[0.0, 0.05]);
        let rules =
            format!("conventions: {{sizes: {{step: {millimetres} mm}}, overstress: {overstress}}}");
        let solved = match attempt(&(joint.task_without(size) + &rules)) {
            Ok(solved) => solved,
            Err(error) => {
                assert!(
                    error.contains("too large") || error.contains("whole width"),
                    "{error}"
                );
                continue;
            }
        };

        let values = values_of(&joint);
        let usage = |value: f64| usage(joint.sort, &values, size, value);
        let required = solved.number(&format!("{size}.required"));
        solved.agrees("the share at the required size", usage(required), 1.0, 1.0);

        let (step, least) = match size {
            "count" => (1.0, values["row"]),
            _ => (millimetres / 1e3, millimetres / 1e3),
        };
        let series = (0..).map(|steps| least + f64::from(steps) * step);
        let mut passing = series.filter(|own| usage(*own) <= 1.0 + overstress + 1e-9);
        solved.has(&format!("{size}.size"), passing.next().unwrap());
        designed += 1;
    }
    assert!(designed > 130);
}

#[test]
fn a_joint_that_cannot_be_solved_or_made_is_refused_with_the_reason() {
    let rivets = "kind: joint\ntype: rivets\nforce: 90 kN\n";
    for (more, reason) in [
        ("allowable_shear: 90 MPa", "left out: diameter, count"),
        ("count: 3", "no limit to find it from"),
        ("count: 2.5\ndiameter: 16 mm", "not a whole number"),
        ("count: 2\nrow: 3\ndiameter: 16 mm", "more holes than"),
        (
            "count: 4\nrow: 2\ndiameter: 16 mm\nwidth: 32 mm\nthickness: 8 mm",
            "whole width",
        ),
        (
            "count: 1\nallowable_shear: 60 MPa\nwidth: 40 mm\nthickness: 8 mm",
            "whole width",
        ),
    ] {
        let error = attempt(&format!("{rivets}{more}"))
            .err()
            .unwrap_or_default();
        assert!(error.contains(reason), "{more}: {error}");
    }
}

/// 1 cm² takes a circle of 11.28 mm, or 0.444 in.
#[test]
fn a_step_of_sizes_serves_a_section_too() {
    let rope = "kind: hoist\nweight: 10 kN\nacceleration: 0\nsection: {shape: circle}\n\
                allowable_stress: 100 MPa\n";
    for (step, size) in [("5 mm", 0.015), ("0.5 mm", 0.0115), ("0.25 in", 0.0127)] {
        let solved = solve(&format!("{rope}conventions: {{sizes: {{step: {step}}}}}"));
        solved.has("section.size", size);
        assert!(solved.says(step.split(' ').next().unwrap()) && solved.idle_keys().is_empty());
    }
    assert!(attempt(&format!("{rope}conventions: {{sizes: {{step: 0 mm}}}}")).is_err());
}
