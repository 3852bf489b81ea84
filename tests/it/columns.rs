//! Properties of the design of columns, and closed forms.

use std::f64::consts::PI;

use crate::generate::{column, pick, seeded};
use crate::solved::{Solved, attempt, solve};

const METHODS: [&str; 3] = ["classic", "fast", "fast-start"];
/// Each with the key of its size.
const SHAPES: [(&str, &str); 3] = [
    ("circle", "d"),
    ("ring, inner_ratio: 0.7", "d"),
    ("rectangle, aspect: 1.5", "b"),
];
const I_BEAMS: &str = include_str!("../../src/reference/tables/i-beams-gost-8239.csv");
const CHANNELS: &str = include_str!("../../src/reference/tables/channels-gost-8240.csv");

fn design(column: &str, shape: &str, method: &str) -> Result<Solved, String> {
    attempt(&format!(
        "{column}section: {{shape: {shape}}}\nmethod: {method}"
    ))
}

#[test]
fn a_designed_size_passes_its_own_check_and_the_methods_agree() {
    let mut designed = 0;

    for mut rng in seeded(150) {
        let task = column(&mut rng);
        let (shape, key) = pick(&mut rng, &SHAPES);
        let designs: Result<Vec<Solved>, String> = METHODS
            .iter()
            .map(|method| design(&task, shape, method))
            .collect();
        let designs = match designs {
            Ok(designs) => designs,
            Err(error) => {
                assert!(error.contains("too-slender"), "{error}");
                continue;
            }
        };

        for design in &designs {
            let size = design.number("section.size");
            let check = solve(&format!(
                "{task}section: {{shape: {shape}, {key}: {size} m}}"
            ));
            assert_eq!(check.word("verdict"), "ok");
        }

        // φA grows at least as the size squared, and each design is within 5 % of the resistance.
        let sizes: Vec<f64> = designs
            .iter()
            .map(|design| design.number("section.required_size"))
            .collect();
        let largest = sizes.iter().copied().fold(0.0, f64::max);
        let smallest = sizes.iter().copied().fold(f64::MAX, f64::min);
        assert!(
            largest / smallest <= (1.05f64 / 0.95).sqrt(),
            "{sizes:?}\n{task}"
        );
        designed += 1;
    }
    assert!(designed > 100);
}

/// The number of the lightest profile that passes its check. A table starts with the lightest.
fn lightest_passing<'a>(column: &str, shape: &str, table: &'a str) -> Option<&'a str> {
    let mut numbers = table
        .lines()
        .skip(1)
        .map(|row| row.split(',').next().unwrap());
    numbers.find(|number| {
        let check = attempt(&format!(
            "{column}section: {{shape: {shape}, number: {number}}}"
        ));
        check.is_ok_and(|check| check.word("verdict") == "ok")
    })
}

#[test]
fn a_designed_profile_passes_and_the_next_lighter_fails() {
    let mut designed = 0;

    for mut rng in seeded(100) {
        let task = column(&mut rng);
        let (shape, table) = pick(&mut rng, &[("i-beam", I_BEAMS), ("channel", CHANNELS)]);
        let lightest = lightest_passing(&task, shape, table);

        for method in METHODS {
            match (design(&task, shape, method), lightest) {
                (Ok(design), Some(lightest)) => {
                    assert_eq!(design.word("section.profile"), lightest, "{task}")
                }
                (Err(error), None) => assert!(error.contains("no-profile-carries"), "{error}"),
                _ => panic!("the design and the checks disagree for\n{task}"),
            }
        }
        if lightest.is_some() {
            designed += 1;
        }
    }
    assert!(designed > 50);
}

#[test]
fn the_fast_method_ends_for_a_very_slender_bar() {
    let solved = solve(
        "kind: column\n\
         length: 3 m\n\
         ends: pinned-pinned\n\
         section: {shape: circle}\n\
         material: wood\n\
         force: 2.2 kN\n\
         resistance: 10 MPa\n\
         method: fast\n\
         tolerance: 0.01 %",
    );
    let rounds = solved.number("iterations.count");

    assert!(rounds > 10.0);
    assert!(solved.says("column.halving"));
    assert!(
        solved
            .number(&format!("iterations.{rounds}.deviation"))
            .abs()
            <= 1e-4
    );
}

#[test]
fn the_slenderness_picks_euler_yasinsky_or_yield() {
    let material = "{E: 200 GPa, proportional_limit: 200 MPa, yield: 240 MPa, \
                    yasinsky: {a: 310 MPa, b: 1.14 MPa}}";
    let cases = [
        (150.0, "euler", PI * PI * 200e3 / 22500.0),
        (80.0, "yasinsky", 218.8),
        (30.0, "short", 240.0),
    ];

    for (slenderness, regime, megapascals) in cases {
        // The radius of gyration is 1 cm.
        let solved = solve(&format!(
            "kind: column\n\
             length: {slenderness} cm\n\
             ends: pinned-pinned\n\
             section: {{shape: circle, d: 4 cm}}\n\
             material: {material}"
        ));
        assert_eq!(solved.word("regime"), regime);
        solved.has("critical.force", megapascals * 1e6 * PI * 0.02 * 0.02);
    }
}

#[test]
fn a_spring_holds_a_rigid_bar_up_to_its_critical_force() {
    let cases = [
        ("{stiffness: 10 kN/m, at: 1.5 m}", 11_250.0, "unstable"),
        ("{stiffness: 6 kN/m}", 12_000.0, "neutral"),
        ("{stiffness: 30 kN*m/rad}", 15_000.0, "stable"),
    ];

    for (spring, critical, equilibrium) in cases {
        let solved = solve(&format!(
            "kind: spring-bar\nlength: 2 m\nspring: {spring}\nforce: 12 kN"
        ));
        solved.has("critical.force", critical);
        assert_eq!(solved.word("equilibrium"), equilibrium);
    }
}
