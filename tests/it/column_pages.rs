//! What the pages of columns, beam-columns and blows say, and what they keep from a student.

use crate::bar_pages::{count, formulas};
use crate::desk::{Desk, fixture_text};
use crate::solved::{attempt, solve};

/// The English text of each page of one document.
fn pages(task: &str, document: &str) -> Vec<String> {
    let desk = Desk::new();
    desk.write("task.yaml", task);
    desk.epure(&["render", "task.yaml", "--doc", document, "--lang", "en"])
        .succeeded();
    desk.pages(&format!("out/task-{document}.pdf"))
}

#[track_caller]
fn assert_says(page: &str, words: &[&str]) {
    for word in words {
        assert!(page.contains(word), "no “{word}” in\n{page}");
    }
}

#[test]
fn a_columns_handout_has_its_method_in_front_and_its_tables_behind() {
    let handout = pages(&fixture_text("column-i-beam.yaml"), "handout");
    let [front, back] = &handout[..] else {
        panic!("{} pages", handout.len());
    };
    assert_says(
        front,
        &[
            "Start the approximations",
            "Stop when",
            "Yasinsky",
            "lightest",
        ],
    );
    // The ends of the table of φ, and the second moments of the first and the last I-beam.
    assert_says(back, &["0.99", "0.19", "198", "17.9", "76806", "1725"]);
}

#[test]
fn a_columns_worksheet_does_not_tell_the_formula_of_the_critical_stress() {
    let steps = |length: &str| {
        let task = fixture_text("column-critical.yaml").replace("1.6 m", length);
        let worksheet = pages(&task, "worksheet").concat();
        let (_, steps) = worksheet.split_once("To choose the formula").unwrap();
        steps.to_owned()
    };
    let by_euler = steps("3 m");
    let by_yasinsky = steps("1.6 m");

    let letters = |steps: &str| steps.replace(|c: char| !c.is_alphabetic(), "");
    assert_eq!(letters(&by_euler), letters(&by_yasinsky));
}

#[test]
fn a_profile_that_comes_up_again_is_not_worked_out_again() {
    let solution = pages(&fixture_text("column-i-beam.yaml"), "solution").concat();
    // The second moment of I-beam 30 is cited once, and put into one formula.
    assert_eq!(solution.matches("7080").count(), 2, "{solution}");
}

#[test]
fn a_hanging_bar_is_worded_as_one_and_has_the_results_of_a_post() {
    let hanging = fixture_text("impact-hanging.yaml");
    let post = hanging.replace("hanging: true", "hanging: false");
    assert_says(&pages(&hanging, "handout")[0], &["collar"]);
    assert_says(
        &pages(&post, "handout")[0],
        &["free end", "does not buckle"],
    );
    solve(&hanging).has("dynamic.stress", solve(&post).number("dynamic.stress"));

    let refusal = attempt(&format!("{hanging}direction: horizontal")).err();
    assert!(refusal.is_some_and(|message| message.contains("hanging")));
}

#[test]
fn a_handout_names_the_tolerance_by_which_its_column_passes() {
    let handout = pages(&fixture_text("column.yaml"), "handout");
    assert_says(
        &handout[0],
        &["The design stress is", "allows an overstress"],
    );
}

#[test]
fn a_beam_column_works_out_the_deflection_of_a_place_once() {
    let solved = solve(
        "kind: beam-column\n\
         length: 4 m\n\
         supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\n\
         loads: [{force: 6 kN, at: 1 m}, {force: 6 kN, at: 3 m}]\n\
         points: {C: 1 m, D: 2 m}\n\
         compression: 300 kN\n\
         section: {shape: i-beam, number: 40, axis: y}\n\
         E: 200 GPa\n",
    );
    // Fa²(3l − 4a)/6 under each force, and Fa(3l² − 4a²)/24 in the middle.
    let formulas = formulas(&solved);
    for (value, places) in [("=−8kN·m³", 2), ("=−11kN·m³", 1)] {
        assert_eq!(count(&formulas, value), places, "{value} in {formulas:?}");
    }
}

#[test]
fn a_beam_columns_plots_keep_the_tasks_letter() {
    let task = fixture_text("beam-column.yaml").replace('F', "S");
    let worksheet = pages(&task, "worksheet").concat();
    assert!(
        worksheet.contains("S/F") && !worksheet.contains("F/F"),
        "{worksheet}"
    );
}

#[test]
fn the_swing_on_a_spring_reaches_the_displacement_of_the_blow() {
    let solved = solve(&fixture_text("impact-spring.yaml"));
    let formulas = formulas(&solved);
    // √(196/8.5), and 8/8.5·√(9.81): with them Δst + √(Δst² + (v₀/ω)²) is 1.133 m.
    for value in ["=4,802рад/с", "=2,948м/с", "Δ(t)="] {
        assert_eq!(count(&formulas, value), 1, "{value} in {formulas:?}");
    }
}
