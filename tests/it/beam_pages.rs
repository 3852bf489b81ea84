//! What a reader of a beam's solution must find in its lines.

use crate::solved::{Solved, solve};

/// A span of 4 m on two supports.
fn span(rest: &str) -> Solved {
    solve(&format!(
        "kind: beam\nlang: en\nlength: 4 m\n\
         supports: [{{type: pin, at: 0}}, {{type: roller, at: 4 m}}]\n{rest}"
    ))
}

#[track_caller]
fn assert_says(solved: &Solved, words: &str) {
    assert!(solved.says(words), "{words}\n{}", solved.json["steps"]);
}

#[test]
fn the_dangerous_section_is_told_apart_where_its_coordinate_is_not_enough() {
    let couple_at = |at| {
        span(&format!(
            "loads: [{{couple: 8 kN*m, at: {at}, direction: cw}}]"
        ))
    };
    assert_says(&couple_at("1 m"), "just right of the couple");
    assert_says(&couple_at("3 m"), "just left of the couple");
    assert!(!couple_at("0").says("of the couple"));

    let pure_bending = span(
        "loads: [{couple: 8 kN*m, at: 0, direction: cw}, {couple: 8 kN*m, at: 4 m, direction: ccw}]",
    );
    assert_says(&pure_bending, "all along segment I");
}

#[test]
fn a_load_that_is_a_quotient_takes_a_symbol() {
    let solved = span(
        "given: {F: 400 kN, l: 4 m}\n\
         loads: [{distributed: 0.015*F/l, from: 0, to: l}]",
    );
    assert_says(&solved, "R_A − q·z");
}

#[test]
fn inclined_multiples_keep_their_letters_and_have_components_of_their_own() {
    let solved = span(
        "given: {P: 5 kN}\n\
         loads: [{force: 2*P, at: 1 m, angle: -30 deg}, {force: 3*P, at: 3 m, angle: -60 deg}]",
    );
    assert_says(&solved, "2P·cos");
    assert_says(&solved, "3P·sin");
    assert_says(&solved, "A minus sign means");
    solved.has("reactions.A.horizontal", -5e3 * (3f64.sqrt() + 1.5));
}

#[test]
fn a_size_has_its_formula_unless_the_normal_force_decides_it() {
    let with_force_at = |at| {
        span(&format!(
            "section: {{shape: circle}}\nallowable_stress: 160 MPa\n\
             loads: [{{force: 20 kN, at: 2 m}}, {{force: 5 kN, at: {at}, angle: 0 deg}}]"
        ))
    };
    let by_bending = with_force_at("1 m");
    assert!(!by_bending.says("bisection"));
    let diameter = (32.0 * 20e3 / 160e6 / std::f64::consts::PI).cbrt();
    by_bending.has("section.required_size", diameter);

    assert_says(&with_force_at("3 m"), "bisection");
}

#[test]
fn the_zeros_of_a_parabolic_moment_have_formulas() {
    // With both ends fixed they are at l·(1 ∓ 1/√3)/2.
    let solved = solve(
        "kind: beam\nlang: en\nlength: 6 m\nEI: 900 kN*m^2\n\
         supports: [{type: fixed, at: 0}, {type: fixed, at: 6 m}]\n\
         loads: [{distributed: 2 kN/m, from: 0, to: 6 m}]",
    );
    assert!(!solved.says("(found by bisection)"));
    assert_says(&solved, "/2 = 1.268");
    assert_says(&solved, "/2 = 4.732");
}

#[test]
fn the_conclusion_gives_the_motions_that_the_statement_asks_for() {
    let solved = span("loads: [{force: 12 kN, at: 2 m}]\nEI: 2000 kN*m^2\npoints: {K: 1 m}");
    let steps = solved.json["steps"].as_array().unwrap();
    let conclusion = steps.last().unwrap().to_string();

    // At a quarter of the span, y = 11·F·l³/(768·EI) and θ = 3·F·l²/(64·EI).
    for finding in ["y_K = −5.5", "θ_K = −4.5"] {
        assert!(conclusion.contains(finding), "{conclusion}");
    }
}
