//! What a frame's solution says, and what it leaves unsaid.

use crate::desk::{Desk, fixture_text, single_spaced};

fn printed(task: &str) -> String {
    let desk = Desk::new();
    desk.write("t.yaml", task);
    let run = desk.epure(&["solve", "t.yaml", "--lang", "en"]);
    single_spaced(&run.succeeded().out)
}

#[test]
fn a_hinge_is_not_asked_for_its_rotation() {
    let task = fixture_text("frame-three-hinged.yaml");
    let text = printed(&task);
    assert!(text.contains("displacements of hinge C."));
    assert!(!text.contains("rotation"));

    let text = printed(&task.replace("points: [C]", "points: [C, D]"));
    assert!(text.contains("the rotation of node D.") && text.contains("of hinge C."));
}

#[test]
fn the_side_of_the_moments_is_told_with_the_first_diagrams() {
    let text = printed(&fixture_text("frame.yaml"));
    let side = text.find("side of the compressed fibres").unwrap();
    assert!(side < text.find("EIδ").unwrap());
}

#[test]
fn a_unit_force_that_bends_nothing_takes_one_sentence() {
    let text = printed(&fixture_text("frame.yaml"));
    assert!(text.contains("no displacement along it: Δ_By = 0"));
    assert!(!text.contains("EIΔ_By"));
}

#[test]
fn internal_redundants_leave_the_reactions_of_the_load_state() {
    let text = printed(&fixture_text("frame-closed.yaml"));
    assert!(text.contains("those found under the loads alone"));
    assert_eq!(text.matches("ΣM_A:").count(), 1);
}

#[test]
fn the_dangerous_moment_has_an_index_only_beside_a_couple_of_its_name() {
    let task = fixture_text("frame.yaml");
    assert!(printed(&task).contains("at node A: M = −24.55"));

    let with_couple = task.replace(
        "loads:",
        "loads:\n  - {couple: 1 kN*m, at: C, direction: cw}",
    );
    let text = printed(&with_couple);
    assert!(text.contains("at node A: M_b = ") && !text.contains(" M = M_F"));
}

const TEE: &str = "kind: frame
given: {l: 6 m}
nodes: {A: {x: 0, y: 0}, B: {x: l/2, y: 0}, C: {x: l, y: 0}, D: {x: l/2, y: -3 m}}
members: [{from: A, to: B}, {from: B, to: C}, {from: B, to: D}]
supports: [{type: pin, at: A}, {type: pin, at: C}]
loads: [{force: 10 kN, at: D, direction: right}, {distributed: 5 kN/m, from: A, to: C}]
section: {shape: circle, d: 150 mm}
";

#[test]
fn a_load_over_several_members_has_one_resultant() {
    assert!(printed(TEE).contains("ΣM_A: R_C·l + F·3 − q·l·l/2 = 0"));
}

#[test]
fn an_undetermined_normal_force_is_not_called_zero() {
    let text = printed(TEE);
    assert!(text.contains("only bending is counted") && !text.contains(" N = 0"));
}
