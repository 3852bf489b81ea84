//! Properties of the design of columns, and closed forms.

use std::f64::consts::PI;

use crate::generate::{column, pick, seeded};
use crate::solved::{attempt, solve};

const METHODS: [&str; 3] = ["classic", "fast", "fast-start"];

/// The numbers of a family's profiles, from the lightest.
fn numbers(table: &str) -> Vec<&str> {
    table
        .lines()
        .skip(1)
        .map(|row| row.split(',').next().unwrap())
        .collect()
}

#[test]
fn a_designed_size_passes_its_own_check_and_the_methods_agree() {
    let mut designed = 0;
    for mut rng in seeded(150) {
        let task = column(&mut rng);
        let (shape, key) = pick(
            &mut rng,
            &[
                ("circle", "d"),
                ("ring, inner_ratio: 0.7", "d"),
                ("rectangle, aspect: 1.5", "b"),
            ],
        );
        let designs = METHODS.map(|method| {
            attempt(&format!(
                "{task}section: {{shape: {shape}}}\nmethod: {method}"
            ))
        });
        if let Some(error) = designs.iter().find_map(|design| design.as_ref().err()) {
            assert!(error.contains("too-slender"), "{error}");
            continue;
        }
        let designs = designs.map(Result::unwrap);
        for size in designs.iter().map(|design| design.number("section.size")) {
            assert_eq!(
                solve(&format!(
                    "{task}section: {{shape: {shape}, {key}: {size} m}}"
                ))
                .word("verdict"),
                "ok"
            );
        }
        // φA grows at least as the size squared, and each design is within 5 % of the resistance.
        let sizes = designs
            .each_ref()
            .map(|design| design.number("section.required_size"));
        let spread =
            sizes.into_iter().fold(0.0, f64::max) / sizes.into_iter().fold(f64::MAX, f64::min);
        assert!(spread <= (1.05f64 / 0.95).sqrt(), "{sizes:?}\n{task}");
        designed += 1;
    }
    assert!(designed > 100);
}

#[test]
fn a_designed_profile_passes_and_the_next_lighter_fails() {
    let families = [
        (
            "i-beam",
            numbers(include_str!(
                "../../src/reference/tables/i-beams-gost-8239.csv"
            )),
        ),
        (
            "channel",
            numbers(include_str!(
                "../../src/reference/tables/channels-gost-8240.csv"
            )),
        ),
    ];
    let mut designed = 0;
    for mut rng in seeded(100) {
        let (task, (shape, numbers)) = (column(&mut rng), &families[rng.usize(..2)]);
        let passes = |number: &str| {
            attempt(&format!(
                "{task}section: {{shape: {shape}, number: {number}}}"
            ))
            .is_ok_and(|check| check.word("verdict") == "ok")
        };
        let lightest = numbers.iter().find(|number| passes(number));
        for method in METHODS {
            match (
                attempt(&format!(
                    "{task}section: {{shape: {shape}}}\nmethod: {method}"
                )),
                lightest,
            ) {
                (Ok(design), Some(lightest)) => {
                    assert_eq!(design.word("section.profile"), *lightest, "{task}")
                }
                (Err(error), None) => assert!(error.contains("no-profile-carries"), "{error}"),
                _ => panic!("the design and the checks disagree for\n{task}"),
            }
        }
        designed += usize::from(lightest.is_some());
    }
    assert!(designed > 50);
}

#[test]
fn the_fast_method_ends_for_a_very_slender_bar() {
    let solved = solve(
        "kind: column\nlength: 3 m\nends: pinned-pinned\nsection: {shape: circle}\nmaterial: wood\nforce: 2.2 kN\n\
         resistance: 10 MPa\nmethod: fast\ntolerance: 0.01 %",
    );
    let rounds = solved.number("iterations.count");
    assert!(rounds > 10.0 && solved.says("column.halving"));
    assert!(
        solved
            .number(&format!("iterations.{rounds}.deviation"))
            .abs()
            <= 1e-4
    );
}

#[test]
fn the_slenderness_picks_euler_yasinsky_or_yield() {
    let material = "{E: 200 GPa, proportional_limit: 200 MPa, yield: 240 MPa, yasinsky: {a: 310 MPa, b: 1.14 MPa}}";
    for (slenderness, regime, stress) in [
        (150.0, "euler", PI * PI * 200e3 / 22500.0),
        (80.0, "yasinsky", 218.8),
        (30.0, "short", 240.0),
    ] {
        let solved = solve(&format!(
            "kind: column\nlength: {slenderness} cm\nends: pinned-pinned\nsection: {{shape: circle, d: 4 cm}}\nmaterial: {material}"
        ));
        assert_eq!(solved.word("regime"), regime);
        solved.has("critical.force", stress * 1e6 * PI * 0.02 * 0.02);
    }
}

#[test]
fn a_spring_holds_a_rigid_bar_up_to_its_critical_force() {
    for (spring, critical, equilibrium) in [
        ("{stiffness: 10 kN/m, at: 1.5 m}", 11_250.0, "unstable"),
        ("{stiffness: 6 kN/m}", 12_000.0, "neutral"),
        ("{stiffness: 30 kN*m/rad}", 15_000.0, "stable"),
    ] {
        let solved = solve(&format!(
            "kind: spring-bar\nlength: 2 m\nspring: {spring}\nforce: 12 kN"
        ));
        solved.has("critical.force", critical);
        assert_eq!(solved.word("equilibrium"), equilibrium);
    }
}
