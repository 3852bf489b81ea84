//! What the pages of twisted bars, curved bars and strands draw, derive and leave to the student.

use std::collections::BTreeMap;

use crate::desk::{Desk, fixture_text};
use crate::solved::{Solved, solve};

/// The texts of a solution's formulas.
pub fn formulas(solved: &Solved) -> Vec<String> {
    let steps = solved.json["steps"].as_array().unwrap();
    let items = steps
        .iter()
        .flat_map(|own| own["items"].as_array().unwrap());
    items
        .filter(|item| item["type"] == "formula")
        .map(|item| item["text"].as_str().unwrap().replace([' ', '_'], ""))
        .collect()
}

pub fn count(formulas: &[String], part: &str) -> usize {
    formulas.iter().filter(|own| own.contains(part)).count()
}

/// From its first step on, with no spaces.
fn worksheet(task: &str, first_step: &str) -> String {
    let desk = Desk::new();
    desk.write("task.yaml", task);
    let call = ["render", "task.yaml", "--doc", "worksheet", "--lang", "en"];
    let pdf = desk.epure(&call).succeeded().out;

    let text = desk.pages(pdf.trim()).concat();
    let (_, steps) = text.split_once(first_step).unwrap();
    steps.split_whitespace().collect()
}

#[test]
fn equal_sections_are_worked_out_once_and_the_tasks_letters_stay() {
    let task = fixture_text("torsion.yaml").replace("moduli: rounded, ", "");
    let formulas = formulas(&solve(&task));

    // Four segments have two sections, each with its Wp and its Jp.
    assert_eq!(count(&formulas, "π"), 4);
    assert!(count(&formulas, "2M") > 0);
    assert_eq!(count(&formulas, "M₁"), 0);
}

#[test]
fn the_polar_moments_of_the_reactions_serve_the_twist_too() {
    for size in [
        ["ratio: 1", "ratio: 2"],
        ["diameter: 40 mm", "diameter: 60 mm"],
    ] {
        let [left, right] = size;
        let solved = solve(&format!(
            "kind: torsion\n\
             fixed: both\n\
             segments: [{{length: 1 m, {left}}}, {{length: 1 m, {right}}}]\n\
             torques: [{{torque: 1 kN*m, at: 0.5 m, direction: cw}}]\n\
             G: 80 GPa\n\
             allowable_twist: 1 deg/m\n"
        ));
        assert_eq!(count(&formulas(&solved), "π"), 4, "{left}");
    }
}

#[test]
fn a_twisted_bars_worksheet_is_the_same_whichever_segment_is_dangerous() {
    let with_torques = |inner: u8, outer: u8| {
        let task = format!(
            "kind: torsion\n\
             fixed: left\n\
             segments: [{{length: 1 m, ratio: 1.5}}, {{length: 1 m, ratio: 1}}]\n\
             torques:\n\
             - {{torque: {inner} kN*m, at: 1 m, direction: ccw}}\n\
             - {{torque: {outer} kN*m, at: 2 m, direction: cw}}\n\
             G: 80 GPa\n\
             allowable_shear: 60 MPa\n"
        );
        let solved = solve(&task);
        let [left, right] = [1, 2].map(|own| solved.number(&format!("segments.{own}.stress")));

        let steps = worksheet(&task, "Choice of the diameter");
        let (design, _) = steps.split_once("Stresses").unwrap();
        (left.abs() > right.abs(), design.to_owned())
    };

    let (is_left, of_left) = with_torques(9, 1);
    let (is_left_again, of_right) = with_torques(2, 3);
    assert!(is_left && !is_left_again);
    assert_eq!(of_left, of_right);
    assert!(!of_left.contains("1963"));
}

#[test]
fn every_ordinate_of_an_arc_is_derived() {
    let formulas = formulas(&solve(&fixture_text("curved-bar.yaml")));
    for head in ["N(0)=", "Q(0)=", "N(90°)=", "Q(90°)=", "N(60°)=", "=α+90°="] {
        assert!(count(&formulas, head) > 0, "{head} in {formulas:?}");
    }
}

#[test]
fn simpsons_rule_is_said_to_agree_only_where_it_does() {
    let task = fixture_text("strand.yaml");
    assert!(solve(&task).says("strand.simpson-agrees"));

    let peaked = task.replace("spread: 45 deg", "stiffness_ratio: 50\nspread: 90 deg");
    assert!(solve(&peaked).says("strand.simpson-coarse"));
}

fn letters(text: &str) -> String {
    text.replace(|c: char| !c.is_alphabetic(), "")
}

#[test]
fn a_hoists_worksheet_does_not_tell_that_the_rope_is_slack() {
    let steps = |acceleration: &str| {
        let task = format!("kind: hoist\nweight: 12 kN\nacceleration: {acceleration} m/s^2");
        let steps = worksheet(&task, "The equation of equilibrium");
        letters(&steps)
    };
    assert_eq!(steps("-2"), steps("-12"));
}

#[test]
fn a_curved_bars_worksheet_does_not_tell_where_the_stress_is_greatest() {
    let mut by_place = BTreeMap::new();
    for angle in [-25, -35] {
        let task = fixture_text("curved-bar.yaml").replace("-30 deg", &format!("{angle} deg"));
        let is_elsewhere = solve(&task).says("curved-bar.elsewhere");
        by_place.insert(
            is_elsewhere,
            letters(&worksheet(&task, "The normal force may")),
        );
    }
    assert_eq!(by_place[&true], by_place[&false]);
}

#[test]
fn the_stresses_of_a_straight_bar_are_answers() {
    let solved = solve(&fixture_text("curved-bar.yaml"));
    let axial = solved.number("support.normal") / (0.04 * 0.08);
    let bending = solved.number("support.moment") * 6.0 / (0.04 * 0.08 * 0.08);
    solved.has("straight.inner", axial + bending);
    solved.has("straight.outer", axial - bending);
}
