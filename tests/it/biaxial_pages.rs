//! The pages of oblique bending and of eccentric forces say each thing once, and nothing idle.

use crate::desk::{Desk, fixture_text, single_spaced};
use crate::solved::solve;

const TWO_PLANES: &str = "kind: oblique-beam\nlength: 4 m\n\
    supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\n\
    loads: [{distributed: 8 kN/m, from: 0, to: 4 m}, {force: 1 kN, at: 1 m, tilt: 90 deg}]\n";

/// The solution in English, on one line.
fn page(task: &str) -> String {
    let desk = Desk::new();
    desk.write("t.yaml", task);
    let call = ["solve", "t.yaml", "--lang", "en"];
    single_spaced(&desk.epure(&call).succeeded().out)
}

#[track_caller]
fn assert_counts(page: &str, counts: &[(&str, usize)]) {
    for (words, count) in counts {
        assert_eq!(page.matches(words).count(), *count, "{words} in\n{page}");
    }
}

#[test]
fn a_design_finds_its_dangerous_and_its_deepest_section_once() {
    let task = fixture_text("oblique-beam.yaml") + "allowable_deflection: l/400\n";
    let counts = [
        ("z_cr = 1 + ", 1),
        (" M_y = ", 1),
        ("k_W = (b·(1.5·b)²/6)/(1.5·b³/6) = 1.5", 1),
        ("k_σ", 0),
        ("z_f = ", 1),
        ("EIf_x = ", 1),
    ];
    assert_counts(&page(&task), &counts);
}

#[test]
fn a_linear_condition_gives_the_dangerous_place_with_no_search() {
    // On the second segment Qy = 16 − 8z and Qx = ∓0.25, so z = 2 − k/32 on either side.
    let opposed = TWO_PLANES.replace("90 deg", "-90 deg");
    let rectangle = "section: {shape: rectangle, b: 50 mm, h: 200 mm}";
    let outlined = "section: {shape: polygon, points: [{x: 0, y: 0}, {x: 50 mm, y: 0}, \
                    {x: 50 mm, y: 200 mm}, {x: 0, y: 200 mm}]}";
    for beam in [TWO_PLANES, &opposed] {
        for section in [rectangle, outlined] {
            let solved = solve(&format!("{beam}{section}"));
            solved.has("danger.at", 2.0 - 4.0 / 32.0);
            assert!(solved.says("linear equation") && !solved.says("has its maximum at"));
        }
    }

    let round = solve(&format!("{TWO_PLANES}section: {{shape: circle, d: 9 cm}}"));
    assert!(!round.says("linear equation") && round.says("has its maximum at"));
}

#[test]
fn a_rule_is_not_repeated_for_the_second_plane_or_the_second_limit() {
    let task = format!(
        "{TWO_PLANES}section: {{shape: channel}}\nE: 200 GPa\nallowable_deflection: l/200\n\
         allowable_stress: {{tension: 120 MPa, compression: 200 MPa}}"
    );
    let counts = [
        ("counterclockwise moments are positive", 1),
        ("lower fibres", 1),
        ("initial parameters", 1),
        ("derivatives are the shear forces", 1),
        // Of the lighter channel, No. 18a.
        ("I_x = 1190 cm⁴", 1),
    ];
    assert_counts(&page(&task), &counts);
}

#[test]
fn loads_in_one_plane_are_not_resolved() {
    let counts = [
        ("own plane", 0),
        ("Resolve", 0),
        ("two plane", 0),
        ("Draw the diagram of the bending moment M_x.", 1),
        ("Δσ_L", 1),
        (" 0·", 0),
        ("(0·", 0),
    ];
    assert_counts(&page(&fixture_text("oblique-beam-angle.yaml")), &counts);
}

#[test]
fn one_tangent_to_an_arc_is_worked_out_and_an_allowable_force_is_not_checked() {
    let task = fixture_text("eccentric-angle.yaml");
    let counts = [
        ("touches the arc", 1),
        ("n₆ B 120°", 1),
        ("δ", 0),
        ("the stress at E equals its limit", 1),
    ];
    assert_counts(&page(&task), &counts);
    assert_eq!(solve(&task).word("verdict"), "ok");
}
