//! Verdicts on compressed bars, against closed forms.

use std::f64::consts::PI;

use epure::Task;

use crate::generate::{column, pick, seeded};
use crate::solved::{Solved, attempt, solve};

const WITHOUT_YASINSKY: &str = "{E: 200 GPa, yield: 240 MPa, proportional_limit: 200 MPa}";
/// Of a circle of 80 mm, whose radius of gyration is 20 mm.
const AREA: f64 = PI * 0.04 * 0.04;
/// Of I-beam 20, in SI.
const I_BEAM_AREA: f64 = 26.8e-4;
const I_BEAM_IY: f64 = 115e-8;

fn pinned(length: &str, section: &str, material: &str, rest: &str) -> String {
    format!(
        "kind: column\nlength: {length}\nends: pinned-pinned\n\
         section: {{shape: {section}}}\nmaterial: {material}\n{rest}"
    )
}

fn round_column(slenderness: f64, material: &str, rest: &str) -> String {
    let length = format!("{} mm", 20.0 * slenderness);
    pinned(&length, "circle, d: 80 mm", material, rest)
}

/// A simple span of 4 m.
fn span(loads: &str, section: &str, rest: &str) -> String {
    format!(
        "kind: beam-column\nlength: 4 m\n\
         supports: [{{type: pin, at: 0}}, {{type: roller, at: 4 m}}]\n\
         loads: [{loads}]\nsection: {{shape: {section}}}\n{rest}"
    )
}

fn i_beam_strut(rest: &str) -> String {
    span("{force: 2 kN, at: 2 m}", "i-beam, number: 20", rest)
}

fn warnings(solved: &Solved) -> String {
    solved.json["warnings"].to_string()
}

fn conclusion(solved: &Solved) -> String {
    let steps = solved.json["steps"].as_array().unwrap();
    steps.last().unwrap().to_string()
}

#[test]
fn a_design_meets_the_safety_factor_beside_the_resistance() {
    let rest = "force: 300 kN\nresistance: 160 MPa\nsafety: 3";
    let solved = solve(&pinned("3 m", "circle", "steel-st3", rest));

    // Euler's force of a circle is π³Ed⁴/(64l²).
    let needed = (3.0 * 300e3 * 64.0 * 9.0 / (PI.powi(3) * 200e9)).powf(0.25);
    solved.has("section.required_size", needed);
    solved.has("section.size", 0.096);
    assert_eq!(solved.word("verdict"), "ok");
    assert!(solved.says("safety-factor condition n ≥ [n] governs"));
}

#[test]
fn a_safety_factor_that_no_profile_has_is_shown_on_the_heaviest() {
    let rest = "force: 500 kN\nresistance: 160 MPa\nsafety: 3";
    let solved = solve(&pinned("5 m", "i-beam", "steel-st3", rest));

    // I-beam 60 has I_y = 1725 cm⁴.
    solved.has("critical.force", PI * PI * 200e9 * 1725e-8 / 25.0);
    assert_eq!(solved.word("section.profile"), "none");
    assert_eq!(solved.word("verdict"), "fails");
}

#[test]
fn a_design_by_any_conditions_passes_its_own_check() {
    let shapes = [
        "circle",
        "ring, inner: 30 mm",
        "rectangle, aspect: 2",
        "channel",
    ];
    let mut designed = 0;

    for mut rng in seeded(60) {
        let safety = pick(&mut rng, &["", "safety: 2\n", "safety: 4\n"]);
        let shape = pick(&mut rng, &shapes);
        let task = format!("{}{safety}section: {{shape: {shape}}}", column(&mut rng));
        match attempt(&task) {
            Ok(solved) if solved.word("section.profile") == "none" => {
                assert_eq!(solved.word("verdict"), "fails", "{task}");
            }
            Ok(solved) => {
                assert_eq!(solved.word("verdict"), "ok", "{task}");
                designed += 1;
            }
            Err(error) => assert!(
                error.contains("too-slender") || error.contains("no-profile-carries"),
                "{error}"
            ),
        }
    }
    assert!(designed > 40);
}

#[test]
fn a_size_is_not_rounded_across_the_limit_slenderness_into_failure() {
    let rest = "force: 31.6 kN\nsafety: 2";
    let with = |section| solve(&pinned("2.748 m", section, "wood", rest));

    // Euler's formula asks for 99.9 mm, but 100 mm falls to Yasinsky's lower line.
    assert_eq!(with("circle, d: 99.91 mm").word("verdict"), "ok");
    assert_eq!(with("circle, d: 100 mm").word("verdict"), "fails");

    let designed = with("circle");
    designed.has("section.size", 0.101);
    designed.has("critical.stress", 29.3e6 - 0.194e6 * 4.0 * 2.748 / 0.101);
}

#[test]
fn a_design_by_the_factor_does_not_end_over_the_critical_force() {
    let rest = "force: 60 kN\nresistance: 40 MPa";
    let solved = solve(&pinned("3 m", "circle", "wood", rest));

    let needed = (60e3 * 64.0 * 9.0 / (PI.powi(3) * 10e9)).powf(0.25);
    solved.has("section.size", (1e3 * needed).ceil() / 1e3);
    assert_eq!(solved.word("verdict"), "ok");

    let thinner = solve(&pinned("3 m", "circle, d: 100 mm", "wood", rest));
    assert!(thinner.number("stress") < 40e6);
    assert_eq!(thinner.word("verdict"), "fails");
}

#[test]
fn the_yield_stress_caps_eulers_too() {
    let material = "{E: 200 GPa, yield: 240 MPa, limit_slenderness: 50}";
    let capped = solve(&round_column(60.0, material, ""));
    capped.has("critical.force", 240e6 * AREA);
    assert_eq!(capped.word("regime"), "short");

    let slender = solve(&round_column(100.0, material, ""));
    slender.has("critical.stress", PI * PI * 200e9 / 1e4);
}

#[test]
fn only_a_stocky_bar_does_without_yasinskys_constants() {
    for slenderness in [14.0, 40.0] {
        let solved = solve(&round_column(slenderness, WITHOUT_YASINSKY, ""));
        solved.has("critical.force", 240e6 * AREA);
        assert_eq!(solved.word("regime"), "short");
    }

    let refused = attempt(&round_column(41.0, WITHOUT_YASINSKY, ""));
    assert!(refused.is_err_and(|error| error.contains("no-yasinsky")));
}

#[test]
fn a_stocky_bar_is_asked_for_the_yield_stress_alone() {
    let material = "{E: 200 GPa, proportional_limit: 200 MPa}";
    let rest = "force: 100 kN\nsafety: 1.5";
    for (slenderness, key) in [(16.0, "yield:"), (40.0, "yield:"), (41.0, "yasinsky:")] {
        let refused = attempt(&round_column(slenderness, material, rest));
        assert!(refused.is_err_and(|error| error.contains(key)), "{key}");
    }

    solve(&round_column(16.0, WITHOUT_YASINSKY, rest)).has("critical.force", 240e6 * AREA);
}

#[test]
fn every_round_compares_the_magnitude_of_its_deviation() {
    // The true φ is about 0.6, so these starts err to opposite sides.
    for (start, sign) in [(0.2, -1.0), (0.9, 1.0)] {
        let rest = format!("force: 480 kN\nresistance: 160 MPa\nphi_start: {start}");
        let solved = solve(&pinned("2 m", "circle", "steel-st3", &rest));
        assert_eq!(solved.number("iterations.1.deviation").signum(), sign);

        let rounds = solved.number("iterations.count") as usize;
        assert!(solved.json["steps"].to_string().matches("|δ|").count() >= rounds);
    }
}

#[test]
fn a_design_does_not_skip_the_slenderness_that_has_no_constants() {
    let rest = "force: 600 kN\nsafety: 2\nconventions: {sizes: exact}";
    let design = |length| attempt(&pinned(length, "circle", WITHOUT_YASINSKY, rest));

    let by_yield = (4.0 * 2.0 * 600e3 / (PI * 240e6)).sqrt();
    design("0.5 m").unwrap().has("section.size", by_yield);
    assert!(design("1.4 m").is_err_and(|error| error.contains("no-yasinsky")));
}

#[test]
fn the_conclusion_names_the_tolerance_only_where_it_is_spent() {
    // At λ = 100 the capacity is 0.6·R·A = 482.5 kN.
    let cases = [(480, "ok", false), (500, "ok", true), (510, "fails", false)];
    for (force, verdict, is_named) in cases {
        let rest = format!("force: {force} kN\nresistance: 160 MPa");
        let solved = solve(&round_column(100.0, "steel-st3", &rest));

        solved.has("capacity", 0.6 * 160e6 * AREA);
        assert_eq!(solved.word("verdict"), verdict);
        assert_eq!(conclusion(&solved).contains("tolerance"), is_named);
    }
}

#[test]
fn without_a_limit_only_a_force_that_buckles_gets_a_verdict() {
    let verdict = |force: &str| {
        let solved = solve(&round_column(20.0, "steel-st3", &format!("force: {force}")));
        solved.word("verdict").to_owned()
    };
    assert_eq!(verdict("1200 kN"), "");
    assert_eq!(verdict("240 MPa * pi * (40 mm)^2"), "fails");
    assert_eq!(verdict("1210 kN"), "fails");
}

#[test]
fn a_key_with_no_effect_warns() {
    let by_factor = "force: 90 kN\nresistance: 160 MPa\n";
    let checked = |material, rest: &str| round_column(120.0, material, rest);
    let cases = [
        (
            "overstress",
            checked(
                "wood",
                &format!("{by_factor}conventions: {{overstress: 9 %}}"),
            ),
        ),
        (
            "method",
            checked("wood", &format!("{by_factor}method: fast")),
        ),
        (
            "phi_start",
            checked("wood", &format!("{by_factor}phi_start: 7")),
        ),
        (
            "tolerance",
            checked("wood", "resistance: 9 MPa\ntolerance: 2 %"),
        ),
        (
            "phi",
            checked("{E: 9 GPa, limit_slenderness: 90, phi: {0: 2}}", ""),
        ),
        ("yield", checked("{phi: wood, yield: -1 MPa}", by_factor)),
        (
            "material",
            span(
                "{force: 2 kN, at: 2 m}",
                "rectangle, b: 12 cm, h: 9 cm",
                "compression: 9 kN\nE: 200 GPa\nallowable_stress: 160 MPa\nmaterial: wood",
            ),
        ),
        (
            "at",
            "kind: spring-bar\nlength: 2 m\nspring: {stiffness: 9 kN*m/rad, at: 1 m}".into(),
        ),
    ];

    for (key, task) in cases {
        let warnings = warnings(&solve(&task));
        assert_eq!(warnings.matches("has no effect").count(), 1, "{warnings}");
        assert!(warnings.contains(&format!("\\\"{key}\\\"")), "{warnings}");
    }
}

#[test]
fn a_strut_buckles_sideways_however_its_stiffness_is_given() {
    let sideways = PI * PI * 200e9 * I_BEAM_IY / 16.0;
    let cases = [
        (70, "ok", "[]"),
        (72, "ok", "under 2"),
        (142, "fails", "governs"),
    ];

    for stiffness in ["E: 200 GPa", "EI: 3680 kN*m^2"] {
        for (force, verdict, warning) in cases {
            let solved = solve(&i_beam_strut(&format!(
                "compression: {force} kN\nallowable_stress: 160 MPa\n{stiffness}"
            )));
            solved.has("euler_force_other", sideways);
            assert_eq!(solved.word("verdict"), verdict);
            assert!(warnings(&solved).contains(warning), "{}", warnings(&solved));
        }
    }
}

#[test]
fn a_material_checks_a_strut_sideways_by_the_factor() {
    // Steel has φ = 0.21 at λ = 190, and 0.19 at 200.
    let slenderness = 4.0 / (I_BEAM_IY / I_BEAM_AREA).sqrt();
    let capacity = (0.21 - 0.002 * (slenderness - 190.0)) * 160e6 * I_BEAM_AREA;
    let verdict = |share: f64, rest: &str| {
        let solved = solve(&i_beam_strut(&format!(
            "compression: {} N\nallowable_stress: 160 MPa\nmaterial: steel-st3\n{rest}",
            (share * capacity).round()
        )));
        solved.word("verdict").to_owned()
    };

    assert_eq!(verdict(0.999, "E: 200 GPa"), "ok");
    assert_eq!(verdict(1.001, "E: 200 GPa"), "fails");
    assert_eq!(
        verdict(1.02, "E: 200 GPa\nconventions: {overstress: 3 %}"),
        "ok"
    );
    // The table is that of steel, but this bar is soft enough to buckle.
    assert_eq!(verdict(0.9, "E: 70 GPa"), "fails");
}

#[test]
fn a_material_checks_a_strut_with_equal_axes_by_the_factor() {
    // Both have a radius of gyration of 25 mm, so λ = 160 and φ = 0.29.
    let sections = [
        ("circle, d: 100 mm", PI * 0.05 * 0.05),
        (
            "rectangle, b: sqrt(12) * 25 mm, h: sqrt(12) * 25 mm",
            12.0 * 0.025 * 0.025,
        ),
    ];

    for (section, area) in sections {
        let with = |share: f64, material: &str| {
            let force = (share * 0.29 * 160e6 * area).round();
            let rest = format!(
                "compression: {force} N\nE: 200 GPa\nallowable_stress: 160 MPa\n{material}"
            );
            solve(&span("{force: 10 N, at: 2 m}", section, &rest))
        };
        assert_eq!(with(0.999, "material: steel-st3").word("verdict"), "ok");
        assert_eq!(with(1.001, "").word("verdict"), "ok");

        let overloaded = with(1.001, "material: steel-st3");
        assert_eq!(overloaded.word("verdict"), "fails");
        assert!(overloaded.says("just as weak"));
        assert!(overloaded.idle_keys().is_empty());
    }
}

#[test]
fn a_force_over_the_limit_force_warns_and_fails() {
    // F/A + (Pl/4 + F·y₀/(1 − F/F_E))/W of a rectangle 15 cm deep, with y₀ = Pl³/(48EI).
    let stress = |width: f64| {
        let rigidity = 200e9 * width * 0.15_f64.powi(3) / 12.0;
        let sag = 2e3 * 64.0 / (48.0 * rigidity) / (1.0 - 800e3 * 16.0 / (PI * PI * rigidity));
        800e3 / (width * 0.15) + (2e3 + 800e3 * sag) / (width * 0.15 * 0.15 / 6.0)
    };

    // Only the narrow one is checked sideways, and so has a verdict in any case.
    for (width, within) in [(0.1, "ok"), (0.2, "")] {
        for (share, verdict) in [(1.001, within), (0.999, "fails")] {
            let limit = (share * stress(width)).round();
            let solved = solve(&span(
                "{force: 2 kN, at: 2 m}",
                &format!("rectangle, b: {width} m, h: 15 cm"),
                &format!("compression: 800 kN\nE: 200 GPa\nlimit_stress: {limit} Pa"),
            ));

            assert_eq!(solved.word("verdict"), verdict);
            for text in [warnings(&solved), conclusion(&solved)] {
                assert_eq!(text.contains("over the limit force"), share < 1.0);
            }
        }
    }
}

#[test]
fn a_strut_says_when_it_cannot_be_checked_sideways() {
    let task = span(
        "{force: 2 kN, at: 2 m}",
        "custom, A: 26.8 cm^2, Ix: 1840 cm^4, Wx: 184 cm^3",
        "compression: 300 kN\nE: 200 GPa\nallowable_stress: 160 MPa\n",
    );
    assert!(conclusion(&solve(&task)).contains("was not checked"));

    let asked = attempt(&format!("{task}material: steel-st3"));
    assert!(asked.is_err_and(|error| error.contains("\"Iy\" is missing")));
}

#[test]
fn a_limit_load_that_sideways_buckling_forestalls_is_not_passed_in_silence() {
    let solved = solve(&i_beam_strut(
        "compression: 50 kN\nE: 200 GPa\nlimit_stress: 240 MPa",
    ));
    assert!(solved.number("limit.force") > solved.number("euler_force_other"));
    assert!(warnings(&solved).contains("governs"));
}

#[test]
fn a_strut_that_is_bent_both_ways_warns() {
    for (direction, warns) in [("up", true), ("down", false)] {
        let loads =
            format!("{{force: 6 kN, at: 1 m}}, {{force: 6 kN, at: 3 m, direction: {direction}}}");
        let solved = solve(&span(
            &loads,
            "circle, d: 9 cm",
            "compression: 60 kN\nE: 200 GPa",
        ));
        assert_eq!(warnings(&solved).contains("one half-wave"), warns);
    }
}

#[test]
fn each_fibre_of_an_unsymmetric_strut_has_its_own_stress() {
    // A triangle on its base, under end moments that hog by 10 kN·m and sag by 8 kN·m.
    let loads =
        "{couple: 10 kN*m, at: 0, direction: ccw}, {couple: 8 kN*m, at: 4 m, direction: ccw}";
    let solved = solve(&span(
        loads,
        "trapezoid, b_inner: 30 cm, b_outer: 0, h: 15 cm",
        "compression: 400 kN\nE: 200 GPa\nlimit_stress: 120 MPa",
    ));
    let area = 0.3 * 0.15 / 2.0;
    let apex_modulus = 0.3 * 0.15 * 0.15 / 24.0;

    // The smaller moment compresses the apex, which is farther from the axis than the base.
    let stress = 400e3 / area + 8e3 / apex_modulus;
    solved.has("moment.total", 10e3);
    solved.has("stress.max", stress);
    solved.has("stress.linear", stress);
    solved.has("limit.force", 400e3 * 120e6 / stress);
}

#[test]
fn the_total_moment_is_worked_out_at_its_extremum() {
    let task = span(
        "{couple: 9 kN*m, at: 0, direction: cw}, {couple: 9 kN*m, at: 4 m, direction: ccw}",
        "custom, A: 50 cm^2, Wx: 120 cm^3",
        "compression: 600 kN\nEI: 2000 kN*m^2",
    );
    let solved = solve(&task);

    let sag = 9e3 * 16.0 / (8.0 * 2e6);
    let ratio = 600e3 * 16.0 / (PI * PI * 2e6);
    solved.has("moment.total", 9e3 + 600e3 * sag / (1.0 - ratio));
    for place in [
        "At z = 0:",
        "At z = 2 m the total moment has an extremum",
        "At z = 4 m:",
    ] {
        assert!(solved.says(place), "{place}");
    }
}

#[test]
fn the_self_checks_hold_for_extreme_data() {
    for load in ["1e-6 N", "1 N", "1e9 N"] {
        for compression in ["1e-6 N", "200 kN", "1233.7 kN"] {
            let task = span(
                &format!("{{force: {load}, at: 1 m}}"),
                "custom, A: 50 cm^2, Wx: 120 cm^3",
                &format!("compression: {compression}\nEI: 2000 kN*m^2\nlimit_stress: 300 MPa"),
            );
            let solved = Task::parse(&task).unwrap().solve(None).map(drop);
            assert!(solved.is_ok(), "{}\n{task}", solved.err().unwrap());
        }
    }
}
