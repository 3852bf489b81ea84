//! The stress at a point, against the tensor's own algebra.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::generate::stress::{components, element_task};
use crate::generate::{pick, seeded, step};
use crate::solved::{Solved, attempt, solve};

const MPA: f64 = 1e6;
/// No generated stress is much larger.
const SCALE: f64 = 100.0 * MPA;

type Tensor = [[f64; 3]; 3];

fn tensor(components: [f64; 6]) -> Tensor {
    let [x, y, z, xy, yz, zx] = components.map(|own| own * MPA);
    [[x, xy, zx], [xy, y, yz], [zx, yz, z]]
}

/// The stress along `along` on the plane with this normal.
fn stress(tensor: &Tensor, normal: [f64; 3], along: [f64; 3]) -> f64 {
    let term = |at: usize| normal[at / 3] * tensor[at / 3][at % 3] * along[at % 3];
    (0..9).map(term).sum()
}

/// By Viète's trigonometric solution for the deviator.
fn eigenvalues(tensor: &Tensor) -> [f64; 3] {
    let mean = (tensor[0][0] + tensor[1][1] + tensor[2][2]) / 3.0;
    let deviator =
        |row: usize, column: usize| tensor[row][column] - if row == column { mean } else { 0.0 };
    let squares: f64 = (0..9).map(|at| deviator(at / 3, at % 3).powi(2)).sum();
    let cube = |at: usize| {
        deviator(at / 9, at / 3 % 3) * deviator(at / 3 % 3, at % 3) * deviator(at % 3, at / 9)
    };
    let cubes: f64 = (0..27).map(cube).sum();

    let radius = (2.0 * squares / 3.0).sqrt();
    if radius == 0.0 {
        return [mean; 3];
    }
    let angle = (4.0 * cubes / (3.0 * radius.powi(3)))
        .clamp(-1.0, 1.0)
        .acos();
    [0.0, -TAU, TAU].map(|turn| mean + radius * ((angle + turn) / 3.0).cos())
}

fn assert_principal(solved: &Solved, tensor: &Tensor) {
    let wanted = eigenvalues(tensor);
    for (number, stress) in (1..).zip(wanted) {
        solved.has_within(&format!("principal.{number}"), stress, SCALE);
    }
    solved.has_within("shear.max", (wanted[0] - wanted[2]) / 2.0, SCALE);
}

#[test]
fn a_plane_state_turns_as_a_tensor_under_either_sign_rule() {
    for mut rng in seeded(120) {
        let mut written = components(&mut rng, true);
        let tensor = tensor(written);
        let (rule, sign) = pick(&mut rng, &[("axes", 1.0), ("clockwise", -1.0)]);
        written[3] *= sign;
        let degrees = step(&mut rng, 7.5, -24..25);
        let task = element_task(written) + &format!("shear_sign: {rule}\nangle: {degrees} deg");
        let solved = solve(&task);
        assert_principal(&solved, &tensor);

        let (sin, cos) = degrees.to_radians().sin_cos();
        let normal = [cos, sin, 0.0];
        solved.has_within("plane.normal", stress(&tensor, normal, normal), SCALE);
        solved.has_within(
            "plane.shear",
            sign * stress(&tensor, normal, [-sin, cos, 0.0]),
            SCALE,
        );

        let angle = solved.number("principal.angle");
        assert!(-FRAC_PI_2 < angle && angle <= FRAC_PI_2, "{task}");
        let direction = [angle.cos(), angle.sin(), 0.0];
        let greatest = (tensor[0][0] + tensor[1][1]) / 2.0 + solved.number("shear.in_plane");
        solved.agrees(
            "the stress at α₀",
            stress(&tensor, direction, direction),
            greatest,
            SCALE,
        );
    }
}

#[test]
fn a_state_in_space_has_the_eigenvalues_and_the_invariants_of_its_tensor() {
    let material = "shear_sign: axes\nE: 200 GPa\npoisson: 0.25\ntheory: mohr\n\
                    allowable_stress: {tension: 100 MPa, compression: 400 MPa}";
    let equal_roots = [
        [0.0, 0.0, 0.0, 50.0, 50.0, 50.0],
        [30.0; 6],
        [-70.0, -70.0, -70.0, 0.0, 0.0, 0.0],
    ];
    let random = seeded(120).map(|mut rng| components(&mut rng, false));
    for written in random.chain(equal_roots) {
        let tensor = tensor(written);
        let solved = solve(&(element_task(written) + material));
        assert_principal(&solved, &tensor);

        let [first, second, third] = eigenvalues(&tensor);
        let trace = tensor[0][0] + tensor[1][1] + tensor[2][2];
        let squares: f64 = tensor.as_flattened().iter().map(|own| own * own).sum();
        let strained = first - 0.25 * (second + third);
        solved.has_within("equivalent.1", first, SCALE);
        solved.has_within("equivalent.2", strained, SCALE);
        solved.has_within("equivalent.3", first - third, SCALE);
        solved.has_within(
            "equivalent.4",
            (1.5 * squares - 0.5 * trace * trace).sqrt(),
            SCALE,
        );
        solved.has_within("equivalent.mohr", first - third / 4.0, SCALE);
        solved.has_within("strain.1", strained / 200e9, 1e-3);
        solved.has_within("strain.volume", 0.5 * trace / 200e9, 1e-3);

        if solved.find("directions.1.x").is_some() {
            let axes = [1, 2, 3].map(|number| {
                ["x", "y", "z"].map(|axis| solved.number(&format!("directions.{number}.{axis}")))
            });
            for (at, wanted) in [first, second, third].into_iter().enumerate() {
                solved.agrees(
                    "a normal stress",
                    stress(&tensor, axes[at], axes[at]),
                    wanted,
                    SCALE,
                );
                solved.agrees(
                    "a shear stress",
                    stress(&tensor, axes[at], axes[(at + 1) % 3]),
                    0.0,
                    SCALE,
                );
            }
        }
    }
}

#[test]
fn the_required_wall_takes_the_equivalent_stress_of_any_theory_to_its_limit() {
    for (shape, hoop) in [("cylinder", 2.0), ("sphere", 1.0)] {
        for theory in ["1", "2", "3", "4", "mohr"] {
            let solved = solve(&format!(
                "kind: stress\nvessel: {{shape: {shape}, diameter: 2 m, pressure: 1.7 MPa}}\n\
                 poisson: 0.3\nallowable_stress: {{tension: 110 MPa, compression: 300 MPa}}\n\
                 theory: {theory}\nconventions: {{sizes: exact}}"
            ));
            let meridional = 1.7 * MPA * 2.0 / 4.0 / solved.number("thickness.required");
            solved.has("meridional", meridional);
            solved.has("hoop", hoop * meridional);
            solved.has(&format!("equivalent.{theory}"), 110.0 * MPA);
        }
    }
}

/// With these constants, ε₂ has the digits of σ₁, which never end.
#[test]
fn the_strains_of_a_steel_cylinder_can_be_keyed_in() {
    let solved = solve(
        "kind: stress\nE: 200 GPa\npoisson: 0.3\n\
         vessel: {shape: cylinder, diameter: 1.4 m, pressure: 1.4 MPa, thickness: 6 mm}",
    );
    solved.has("strain.2", 0.4 * 1.4 * MPA * 1.4 / (4.0 * 0.006) / 200e9);
}

#[test]
fn a_named_stress_of_zero_is_not_called_unusual() {
    let solved = solve("kind: stress\ngiven: {s: 0 MPa}\nsigma_x: 40 MPa\nsigma_y: s");
    assert_eq!(solved.json["warnings"], serde_json::json!([]));
}

#[test]
fn a_state_that_is_unclear_or_impossible_is_refused_with_the_reason() {
    let tank = "vessel: {shape: sphere, diameter: 1 m, pressure: 2 MPa";
    for (keys, reason) in [
        ("tau_xy: 40 MPa", "needs \"shear_sign\""),
        ("tau_yz: 40 MPa\nshear_sign: clockwise", "out of the plane"),
        ("sigma_x: 0", "has no stress"),
        ("sigma_x: 9 MPa\nE: 200 GPa", "without: poisson"),
        ("sigma_x: 9 MPa\ntheory: 2", "without: poisson"),
        ("sigma_x: 9 MPa\ntheory: mohr", "without: allowable_stress"),
        (&format!("{tank}}}"), "thickness, allowable_stress"),
        (&format!("{tank}, thickness: 1 m}}"), "no cavity"),
        (
            &format!("{tank}, thickness: 9 mm}}\nsigma_x: 9 MPa"),
            "cannot both",
        ),
    ] {
        let error = attempt(&format!("kind: stress\n{keys}"))
            .err()
            .unwrap_or_default();
        assert!(error.contains(reason), "{keys}: {error}");
    }
}
