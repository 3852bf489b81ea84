//! Dynamic loads, curved bars and strands: balances, limits and closed forms.

use std::f64::consts::PI;

use crate::generate::{CURVED_SECTIONS, pick, seeded, step, strand};
use crate::solved::solve;

const G: f64 = 9.81;
const STEEL: &str = "section: {shape: rectangle, b: 60 mm, h: 30 mm}, E: 200 GPa";
const RIGIDITY: f64 = 200e9 * 0.06 * 0.03 * 0.03 * 0.03 / 12.0;

#[test]
fn the_energy_of_a_blow_becomes_strain_energy() {
    let beam = |supports: &str, at: f64| {
        format!("beam: {{length: 2 m, supports: [{supports}], at: {at} m, {STEEL}")
    };
    // Each with its stiffness and the share of its mass that counts.
    let targets = [
        ("spring: {stiffness: 40 kN/m".into(), 40e3, 1.0),
        (
            format!("bar: {{length: 2 m, {STEEL}"),
            200e9 * 0.0018 / 2.0,
            1.0 / 3.0,
        ),
        (
            beam("{type: pin, at: 0}, {type: roller, at: 2 m}", 1.0),
            6.0 * RIGIDITY,
            17.0 / 35.0,
        ),
        (
            beam("{type: fixed, at: 0}", 2.0),
            0.375 * RIGIDITY,
            33.0 / 140.0,
        ),
        (
            beam("{type: fixed, at: 0}, {type: fixed, at: 2 m}", 1.0),
            24.0 * RIGIDITY,
            13.0 / 35.0,
        ),
    ];
    for mut rng in seeded(200) {
        let (target, stiffness, share) = &targets[rng.usize(..targets.len())];
        let (mass, struck, speed) = (
            step(&mut rng, 1.0, 1..90),
            step(&mut rng, 1.0, 0..40),
            step(&mut rng, 0.1, 1..40),
        );
        let (direction, falling) = pick(&mut rng, &[("vertical", 1.0), ("horizontal", 0.0)]);
        let solved = solve(&format!(
            "kind: impact\nstriker: {{mass: {mass} kg}}\nspeed: {speed} m/s\ndirection: {direction}\n{target}, mass: {struck} kg}}"
        ));
        let (peak, kinetic) = (
            solved.number("dynamic.deflection"),
            (mass * speed).powi(2) / (2.0 * (mass + share * struck)),
        );
        solved.has("mass_factor", *share);
        solved.agrees(
            "the balance",
            stiffness * peak * peak / 2.0,
            kinetic + falling * mass * G * peak,
            kinetic,
        );
    }
}

#[test]
fn a_flywheel_gives_all_its_energy_to_the_shaft() {
    for mut rng in seeded(60) {
        let (inertia, speed) = (step(&mut rng, 0.1, 1..50), step(&mut rng, 1.0, 3..40));
        let shape = pick(
            &mut rng,
            &["circle", "ring, inner_ratio: 0.7", "ring, inner: 20 mm"],
        );
        let solved = solve(&format!(
            "kind: flywheel\ninertia: {inertia} kg*m^2\nspeed: {speed} rad/s\nlength: 1.5 m\nG: 80 GPa\n\
             section: {{shape: {shape}}}\nallowable_shear: 100 MPa\nconventions: {{sizes: exact}}"
        ));
        solved.has(
            "dynamic.twist",
            inertia * speed * speed / solved.number("dynamic.torque"),
        );
        solved.has("dynamic.stress", 100e6);
    }
}

#[test]
fn a_rope_is_designed_for_the_greater_of_its_forces_at_rest_and_in_motion() {
    for acceleration in [4.0, 0.0, -4.0, -12.0] {
        let solved = solve(&format!(
            "kind: hoist\nmass: 900 kg\nacceleration: {acceleration} m/s^2\nsection: {{shape: circle}}\nallowable_stress: 80 MPa"
        ));
        solved.has("dynamic.force", 900.0 * (G + acceleration).max(0.0));
        solved.has(
            "section.required_size",
            (4.0 * 900.0 * (G + acceleration).max(G) / (PI * 80e6)).sqrt(),
        );
    }
}

/// Strips of one of the 80 mm sections: each one's distance outward from the centroid, and its area.
fn strips(section: &str) -> Vec<(f64, f64)> {
    const COUNT: u32 = 4000;
    // Strips that crowd toward the edges keep the sums accurate for round outlines.
    let band = |half: f64, width: &dyn Fn(f64) -> f64| -> Vec<(f64, f64)> {
        let angles = (0..COUNT).map(|at| PI * (f64::from(at) + 0.5) / f64::from(COUNT));
        angles
            .map(|t| {
                (
                    -half * t.cos(),
                    width(-half * t.cos()) * half * t.sin() * PI / f64::from(COUNT),
                )
            })
            .collect()
    };
    let disc =
        |radius: f64, sign: f64| band(radius, &|y| sign * 2.0 * (radius * radius - y * y).sqrt());
    let strips = match &section[..4] {
        "rect" => band(0.04, &|_| 0.04),
        "circ" => disc(0.04, 1.0),
        "ring" => [disc(0.04, 1.0), disc(0.025, -1.0)].concat(),
        _ => band(0.04, &|y| 0.04 - y / 2.0),
    };
    let centroid = strips.iter().map(|(y, area)| y * area).sum::<f64>()
        / strips.iter().map(|strip| strip.1).sum::<f64>();
    strips
        .into_iter()
        .map(|(y, area)| (y - centroid, area))
        .collect()
}

/// The distances of the inner and the outer fibre from the centroid.
fn fibres(section: &str) -> [f64; 2] {
    let depth = if section.starts_with("trapezoid") {
        0.08 * 100.0 / 240.0
    } else {
        0.04
    };
    [-depth, 0.08 - depth]
}

fn curved(section: &str, radius: f64) -> crate::solved::Solved {
    solve(&format!(
        "kind: curved-bar\nradius: {radius} m\nsection: {{shape: {section}}}\nforces: {{normal: 30 kN, moment: 2 kN*m}}"
    ))
}

#[test]
fn the_stresses_of_a_curved_bar_add_up_to_its_forces() {
    for (section, radius) in CURVED_SECTIONS
        .into_iter()
        .flat_map(|section| [0.06, 0.2, 1.0, 7.9, 8.1, 80.0].map(|radius| (section, radius)))
    {
        // Plane sections make the stress a + b/ρ, which its two edge values fix.
        let (solved, [inner, outer]) = (curved(section, radius), fibres(section));
        let (first, last) = (solved.number("stress.inner"), solved.number("stress.outer"));
        let stress = |y: f64| {
            first + (last - first) * (y - inner) / (outer - inner) * (radius + outer) / (radius + y)
        };
        let (force, moment) =
            strips(section)
                .iter()
                .fold((0.0, 0.0), |(force, moment), (y, area)| {
                    (force + stress(*y) * area, moment - stress(*y) * y * area)
                });
        solved.agrees("∫σ dA", force, 30e3, 30e3);
        solved.agrees("∫σy dA", moment, 2e3, 2e3);
    }
}

#[test]
fn a_gently_curved_bar_tends_to_the_straight_one() {
    for section in CURVED_SECTIONS {
        let (solved, strips) = (curved(section, 10_000.0 * 0.08), strips(section));
        let [area, inertia] = [0, 2].map(|power| {
            strips
                .iter()
                .map(|(y, area)| y.powi(power) * area)
                .sum::<f64>()
        });
        let is_near = |got: f64, wanted: f64| (got / wanted - 1.0).abs() < 1e-4;
        assert!(
            is_near(solved.number("eccentricity"), inertia / (area * 800.0)),
            "{section}"
        );
        for (key, y) in ["stress.inner", "stress.outer"]
            .into_iter()
            .zip(fibres(section))
        {
            assert!(
                is_near(solved.number(key), 30e3 / area - 2e3 * y / inertia),
                "{section}"
            );
        }
    }
}

#[test]
fn the_forces_at_the_foot_of_a_quarter_circle_follow_the_closed_form() {
    for degrees in (-170..180).step_by(20) {
        let solved = solve(&format!(
            "kind: curved-bar\nradius: 0.2 m\nsection: {{shape: circle, d: 40 mm}}\nload: {{force: 10 kN, angle: {degrees} deg}}"
        ));
        let (sin, cos) = f64::from(-degrees).to_radians().sin_cos();
        for (key, wanted) in [
            ("normal", -1e4 * sin),
            ("shear", -1e4 * cos),
            ("moment", 2e3 * (cos - sin)),
        ] {
            solved.has_within(&format!("support.{key}"), wanted, 1e3);
        }
    }
}

#[test]
fn an_arc_is_judged_by_its_most_stressed_section() {
    let bar = "kind: curved-bar\nradius: 100 mm\nsection: {shape: rectangle, b: 40 mm, h: 80 mm}\nallowable_stress: 105 MPa";
    let solved = solve(&format!(
        "{bar}\nload: {{force: 60 kN, direction: down, couple: {{value: 3.05 kN*m, direction: cw}}}}"
    ));
    // The moment is greatest at the free end, but the wall has −2.95 kN·m with −60 kN.
    let (area, neutral) = (0.04 * 0.08, 0.08 / (0.14f64 / 0.06).ln());
    solved.has("moment.max_abs", 3050.0);
    solved.has(
        "stress.max",
        60e3 / area + 2950.0 * (neutral - 0.06) / (area * (0.1 - neutral) * 0.06),
    );
    assert_eq!(solved.word("verdict"), "fails");
}

#[test]
fn the_extra_wrap_of_a_strand_is_continuous_at_the_critical_thickening() {
    for wrap in (0..90).step_by(7).map(f64::from) {
        let critical = 4.0 * (PI / 4.0 - wrap.to_radians() / 2.0).sin().powi(2);
        for (side, words) in [(1.0 - 1e-8, "strand.small"), (1.0 + 1e-8, "strand.large")] {
            let solved = solve(&strand(wrap, side * critical));
            solved.has("extra_wrap", PI / 2.0 - wrap.to_radians());
            assert!(solved.says(words));
        }
    }
}
