//! Whatever the text names is drawn, and nothing else passes for a member.

use crate::draw::{Level, Mode, Pen, Picture, Point, Run};
use crate::kinds::testing::solve;
use crate::notation::{Arg, Math};

const PORTAL: &str = include_str!("../../../fixtures/frame.yaml");
const CLOSED: &str = include_str!("../../../fixtures/frame-closed.yaml");
const THREE_HINGED: &str = include_str!("../../../fixtures/frame-three-hinged.yaml");

/// The symbol or the word that a label opens with.
fn opening(math: &Math) -> String {
    match math {
        Math::Symbol(symbol) => symbol.identity().trim_end_matches('_').into(),
        Math::Text(text) => text.clone(),
        Math::Row(parts) => opening(&parts[0]),
        Math::Number(number) => number.digits.clone(),
        _ => "?".into(),
    }
}

fn picture(task: &str, caption: &str) -> Picture {
    let spell = |label: &Arg| {
        let text = match label {
            Arg::Math(math) => opening(math),
            _ => "?".into(),
        };
        vec![Run {
            text,
            italic: false,
            level: Level::Base,
        }]
    };
    let figures = solve(task).ok().unwrap().figures;
    let figure = figures.iter().find(|own| own.caption.key == caption);
    figure.unwrap().picture(Mode::Full, &spell)
}

/// The points that are named by this text.
fn anchors(picture: &Picture, text: &str) -> Vec<Point> {
    let labels = picture.labels.iter();
    let named = labels.filter(|own| own.runs[0].text == text);
    named.map(|own| own.anchor).collect()
}

fn middle(picture: &Picture, text: &str) -> Point {
    let label = picture.labels.iter().find(|own| own.runs[0].text == text);
    let bounds = label.unwrap().bounds;
    bounds.min.between(bounds.max, 0.5)
}

#[test]
fn each_member_has_its_number_and_its_z_from_the_node_that_the_text_names() {
    let body = picture(THREE_HINGED, "frame.figure-free-body");
    assert_eq!(anchors(&body, "z").len(), 4);

    for (number, near, far) in [
        ("I", "A", "B"),
        ("II", "B", "C"),
        ("III", "C", "D"),
        ("IV", "E", "D"),
    ] {
        let [cut, near, far] = [number, near, far].map(|text| anchors(&body, text)[0]);
        let passed = |place: Point| (place - near).dot((far - near).unit());
        let is_halfway = |z: &Point| {
            (passed(*z) - passed(cut) / 2.0).abs() < 1e-6 && (*z - cut).length() < passed(cut)
        };
        assert!(anchors(&body, "z").iter().any(is_halfway), "{number}");
    }
}

#[test]
fn an_inclined_member_has_its_angle() {
    let scheme = picture(THREE_HINGED, "frame.figure-scheme");
    assert_eq!(anchors(&scheme, "α_BC").len(), 1);
}

#[test]
fn an_extreme_is_dimensioned_from_the_node_at_which_z_starts() {
    let diagram = picture(PORTAL, "frame.figure-moments");
    let [left, right, middle] = ["B", "C", "z_0"].map(|text| anchors(&diagram, text)[0].x);

    // R_D/q from C, on a girder of 4 m. R_D solves the canonical equations by Cramer's rule.
    let reaction = (36.0 * 1480.0 - 30.0 * 610.0) / (36.0 * 176.0 / 3.0 - 900.0);
    let distance = 2.0 * (right - middle) / (right - left) * 4.0;
    assert!((distance - reaction / 10.0).abs() < 1e-6, "{distance}");
}

#[test]
fn every_diagram_names_its_nodes() {
    for (caption, count) in [
        ("frame.figure-states", 3),
        ("frame.figure-forces", 2),
        ("frame.figure-moments", 1),
        ("frame.figure-units", 2),
    ] {
        let diagrams = picture(PORTAL, caption);
        for node in ["A", "B", "C", "D"] {
            assert_eq!(anchors(&diagrams, node).len(), count, "{node} in {caption}");
        }
    }
}

#[test]
fn no_solid_extension_line_runs_through_the_frame() {
    // Each with its bottom left and top right corners.
    for (task, low, high) in [(CLOSED, "A", "C"), (THREE_HINGED, "A", "D")] {
        let scheme = picture(task, "frame.figure-scheme");
        let [low, high] = [low, high].map(|node| anchors(&scheme, node)[0]);
        let is_inside = |place: Point| {
            (low.x + 1.0..high.x - 1.0).contains(&place.x)
                && (high.y - 0.1..low.y + 0.1).contains(&place.y)
        };

        // The level line of an angle is a short one.
        let guides = scheme.shapes.iter().filter(|own| own.pen == Pen::GUIDE);
        let lines = guides.flat_map(|own| own.segments());
        let long: Vec<_> = lines
            .filter(|(from, to)| (*to - *from).length() > 10.0)
            .collect();
        assert!(!long.is_empty());
        assert!(
            !long
                .iter()
                .any(|(from, to)| is_inside(from.between(*to, 0.3)))
        );
    }
}

#[test]
fn a_force_does_not_have_its_value_on_an_extension_line() {
    let scheme = picture(THREE_HINGED, "frame.figure-scheme");
    let level = anchors(&scheme, "D")[0].y;
    let force = scheme.labels.iter().find(|own| own.runs[0].text == "F");
    assert!(force.unwrap().bounds.max.y < level);
}

#[test]
fn unequal_moments_at_a_branching_stand_over_their_own_members() {
    // Two cantilevers on a post: 30·3 on the left, and 42·2 on the right.
    let task = "kind: frame
nodes: {A: {x: 0 m, y: 4 m}, B: {x: 3 m, y: 4 m}, C: {x: 5 m, y: 4 m}, D: {x: 3 m, y: 0 m}}
members: [{from: A, to: B}, {from: B, to: C}, {from: B, to: D}]
supports: [{type: fixed, at: D}]
loads: [{force: 30 kN, at: A}, {force: 42 kN, at: C}]";
    let diagram = picture(task, "frame.figure-moments");
    let post = anchors(&diagram, "D")[0].x;
    assert!(middle(&diagram, "90").x < post && post < middle(&diagram, "84").x);
}

#[test]
fn unequal_moments_within_a_corner_stand_outside_their_own_members() {
    // 10·3 on the girder, and with the couple 50 at the top of the post.
    let task = "kind: frame
nodes: {A: {x: 0 m, y: 0 m}, B: {x: 0 m, y: 4 m}, C: {x: 3 m, y: 4 m}}
members: [{from: A, to: B}, {from: B, to: C}]
supports: [{type: fixed, at: A}]
loads:
  - {force: 10 kN, at: C}
  - {couple: 20 kN*m, at: B, direction: cw}
  - {force: 2 kN, at: B, direction: right}";
    let diagram = picture(task, "frame.figure-moments");
    let post = anchors(&diagram, "A")[0].x;
    let girder = anchors(&diagram, "C")[0].y;
    let [of_girder, of_post] = ["30", "50"].map(|text| middle(&diagram, text));
    assert!(of_girder.x > post && of_girder.y < girder);
    assert!(of_post.x < post && of_post.y > girder);
}
