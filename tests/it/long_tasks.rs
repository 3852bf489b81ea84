//! Tasks with many loads keep their lines short, and their results.

use std::f64::consts::PI;

use crate::solved::solve;

fn listed(count: u32, item: impl Fn(f64) -> String) -> String {
    Vec::from_iter((0..count).map(f64::from).map(item)).join(", ")
}

/// Each torque is shared between the walls as a force is between the supports of a beam.
#[test]
fn many_torques_between_two_walls_are_summed_in_turn() {
    let torque = |at| {
        format!(
            "{{torque: {} kN*m, at: {} m, direction: cw}}",
            at + 1.0,
            at + 1.0
        )
    };
    let solved = solve(&format!(
        "kind: torsion\nfixed: both\nsegments: [{{length: 10 m, diameter: 100 mm}}]\ntorques: [{}]",
        listed(9, torque)
    ));

    let right: f64 = (1..=9).map(|at| 1e3 * f64::from(at * at) / 10.0).sum();
    solved.has("reactions.right", right);
    solved.has("reactions.left", 45e3 - right);
    assert!(solved.says("add up the applied torques"));
}

#[test]
fn a_beam_column_with_many_forces_tabulates_its_sections() {
    let force = |at| format!("{{force: 1 kN, at: {} m}}", (at + 1.0) / 4.0);
    let solved = solve(&format!(
        "kind: beam-column\nlength: 4 m\nsupports: [{{type: pin, at: 0}}, {{type: roller, at: 4 m}}]\n\
         loads: [{}]\ncompression: 100 kN\nsection: {{shape: rectangle, b: 120 mm, h: 100 mm}}\nE: 200 GPa",
        listed(15, force)
    ));

    // At midspan, by superposition: F·a/2 and F·a·(3l² − 4a²)/48EI, with a from the nearer end.
    let stiffness = 200e9 * 0.12 * 0.1_f64.powi(3) / 12.0;
    let arms = (1..=15).map(|at| f64::from(at.min(16 - at)) / 4.0);
    let moment: f64 = arms.clone().map(|a| 1e3 * a / 2.0).sum();
    let sag: f64 = arms
        .map(|a| 1e3 * a * (48.0 - 4.0 * a * a) / (48.0 * stiffness))
        .sum();
    let euler = PI * PI * stiffness / 16.0;
    solved.has("moment.total", moment + 1e5 * sag / (1.0 - 1e5 / euler));
    assert!(solved.says("the table has their values"));
}
