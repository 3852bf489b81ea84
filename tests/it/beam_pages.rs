//! What a reader of a beam's solution must find in its lines.

use std::collections::BTreeSet;

use crate::desk::{Desk, fixture, fixture_text};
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

fn count(solved: &Solved, words: &str) -> usize {
    solved.json["steps"].to_string().matches(words).count()
}

/// The index of the first sentence or line with these words.
#[track_caller]
fn place_of(solved: &Solved, words: &str) -> usize {
    let found = solved.texts().iter().position(|text| text.contains(words));
    found.unwrap_or_else(|| panic!("{words}\n{}", solved.json["steps"]))
}

#[test]
fn compared_sections_have_nothing_worked_out_twice() {
    let solved = solve(&fixture_text("beam-sections.yaml"));
    let mut seen = BTreeSet::new();
    for text in solved.texts() {
        let is_worked_out = text.matches(" = ").count() > 1;
        assert!(!is_worked_out || seen.insert(text), "{text}");
    }
    for words in ["W_x ≥ |M", "πd₃²/4", "I_x = 7080", "s = 6.5", "S_x = 268"] {
        assert_eq!(count(&solved, words), 1, "{words}");
    }
    assert_eq!(count(&solved, "(GOST\u{a0}8239-89, I-beam No.\u{a0}27)"), 1);
}

#[test]
fn a_profile_that_is_not_the_lightest_section_is_checked_in_its_own_step() {
    let solved = span(
        "loads: [{force: 20 kN, at: 2 m}]\nallowable_stress: 160 MPa\n\
         section: [{shape: i-beam}, {shape: channel, count: 2}]",
    );
    // 20 kN·m over 2·70.2 cm³, and over the 143 cm³ of No. 18.
    assert!(place_of(&solved, "= 142.5 MPa") < place_of(&solved, "A_min"));
    assert!(place_of(&solved, "= 139.9 MPa") > place_of(&solved, "A_min"));
}

#[test]
fn a_profile_is_taken_by_its_modulus_and_given_up_before_the_next_is_named() {
    let solved = solve(&fixture_text("beam-sections.yaml"));
    let taken = place_of(
        &solved,
        "meets the strength condition is I-beam No.\u{a0}27",
    );
    let given_up = place_of(&solved, "174 MPa > [σ]");
    assert!(taken < given_up && given_up < place_of(&solved, "No.\u{a0}30"));
}

#[test]
fn a_worksheet_does_not_tell_how_far_up_the_table_shear_leads() {
    let look = |megapascals: u32| {
        let desk = Desk::new();
        let task = format!(
            "kind: beam\nlang: en\nlength: 4 m\nsection: {{shape: i-beam}}\n\
             supports: [{{type: pin, at: 0}}, {{type: roller, at: 4 m}}]\n\
             loads: [{{force: 40 kN, at: 2 m}}]\n\
             allowable_stress: 160 MPa\nallowable_shear: {megapascals} MPa"
        );
        desk.write("t.yaml", &task);
        desk.epure(&["render", "t.yaml", "--doc", "worksheet"])
            .succeeded();
        let text = desk.pages("out/t-worksheet.pdf").concat();
        (
            solve(&task),
            text.replace(|own: char| !own.is_alphabetic(), ""),
        )
    };
    let [(loose, one), (strict, other)] = [95, 10].map(look);
    assert_says(&loose, "just under what is required");
    assert_says(&strict, "We go up the table");
    assert_eq!(one, other);
}

#[test]
fn a_size_that_prints_as_it_was_is_not_said_to_be_rounded() {
    let solved = solve(&fixture_text("beam-inclined.yaml").replace("lang: ", "lang: en # "));
    assert_says(&solved, "d = 115 mm");
    assert!(!solved.says("Rounding up"));
}

#[test]
fn the_force_method_has_its_steps_and_says_each_thing_once() {
    let solved = solve(&fixture_text("beam-mohr.yaml"));
    let steps = solved.json["steps"].as_array().unwrap();
    let headings = [
        "Degree",
        "primary system",
        "unit diagrams",
        "compatibility equations",
    ];
    for (step, words) in steps.iter().zip(headings) {
        assert!(step["heading"].as_str().unwrap().contains(words), "{step}");
    }

    for words in ["Simpson", "Vereshchagin", "M_b(1) =", "M_b(3) ="] {
        assert_eq!(count(&solved, words), 1, "{words}");
    }
    assert_says(&solved, "M_F(1) = −10·3²/2 − 12·5 = −105");
    assert!(!solved.says("−(−4)"));
}

#[test]
fn only_the_jumps_that_a_beam_has_are_spoken_of() {
    let sentence = |solved: &Solved| solved.texts()[place_of(solved, "jumps by")].to_owned();
    assert!(!sentence(&span("loads: [{force: 8 kN, at: 1 m}]")).contains("couple"));

    let both = sentence(&span("loads: [{couple: 8 kN*m, at: 1 m, direction: cw}]"));
    assert!(both.contains("couple") && both.contains("force"));

    let pure_bending = solve(
        "kind: beam\nlang: en\nlength: 2 m\nsupports: [{type: fixed, at: 0}]\n\
         loads: [{couple: 8 kN*m, at: 1 m, direction: cw}]",
    );
    assert!(!sentence(&pure_bending).contains("force"));
}

#[test]
fn the_general_equations_of_a_continuous_beam_have_lines_of_their_own() {
    let solved = solve(&fixture_text("beam-three-moments.yaml"));
    for opening in ["M_i−1·l_i + 2M_i·(l_i + l_i+1)", "EIy(t) = EIy_i + EIθ_i·t"] {
        assert!(solved.texts()[place_of(&solved, opening)].starts_with(opening));
    }
}

#[test]
fn a_point_is_named_on_the_figures_of_its_motion() {
    for (name, captions) in [
        ("beam-mohr", &["Figure 6", "Figure 7"][..]),
        ("beam-three-moments", &["Figure 6"]),
    ] {
        let desk = Desk::new();
        desk.epure(&["render", &fixture(&format!("{name}.yaml"))])
            .succeeded();
        let text = desk.pages(&format!("out/{name}-solution.pdf")).concat();
        for caption in captions {
            // The last sentence before a figure cites it.
            let (before, _) = text.split_once(caption).unwrap();
            let (_, figure) = before.rsplit_once("figure").unwrap();
            assert!(figure.contains(['K', '𝐾']), "{name}: {figure}");
        }
    }
}
