//! Dynamic loads, curved bars and strands: balances, limits and closed forms.

use std::f64::consts::PI;

use crate::generate::{CURVED_SECTIONS, pick, seeded, step, strand};
use crate::solved::{Solved, solve};

const G: f64 = 9.81;
const STEEL: &str = "section: {shape: rectangle, b: 60 mm, h: 30 mm}, E: 200 GPa";
const RIGIDITY: f64 = 200e9 * 0.06 * 0.03 * 0.03 * 0.03 / 12.0;

struct StruckBody {
    key: &'static str,
    /// All but its mass.
    entries: String,
    stiffness: f64,
    /// The share of its mass that counts.
    mass_factor: f64,
}

fn struck_bodies() -> [StruckBody; 5] {
    let beam = |supports: &str, at: f64| {
        format!("length: 2 m, supports: [{supports}], at: {at} m, {STEEL}")
    };

    [
        StruckBody {
            key: "spring",
            entries: "stiffness: 40 kN/m".into(),
            stiffness: 40e3,
            mass_factor: 1.0,
        },
        StruckBody {
            key: "bar",
            entries: format!("length: 2 m, {STEEL}"),
            stiffness: 200e9 * 0.0018 / 2.0,
            mass_factor: 1.0 / 3.0,
        },
        StruckBody {
            key: "beam",
            entries: beam("{type: pin, at: 0}, {type: roller, at: 2 m}", 1.0),
            stiffness: 6.0 * RIGIDITY,
            mass_factor: 17.0 / 35.0,
        },
        StruckBody {
            key: "beam",
            entries: beam("{type: fixed, at: 0}", 2.0),
            stiffness: 0.375 * RIGIDITY,
            mass_factor: 33.0 / 140.0,
        },
        StruckBody {
            key: "beam",
            entries: beam("{type: fixed, at: 0}, {type: fixed, at: 2 m}", 1.0),
            stiffness: 24.0 * RIGIDITY,
            mass_factor: 13.0 / 35.0,
        },
    ]
}

#[test]
fn the_energy_of_a_blow_becomes_strain_energy() {
    let bodies = struck_bodies();

    for mut rng in seeded(200) {
        let body = &bodies[rng.usize(..bodies.len())];
        let mass = step(&mut rng, 1.0, 1..90);
        let struck_mass = step(&mut rng, 1.0, 0..40);
        let speed = step(&mut rng, 0.1, 1..40);
        let (direction, gravity) = pick(&mut rng, &[("vertical", G), ("horizontal", 0.0)]);

        let solved = solve(&format!(
            "kind: impact\n\
             striker: {{mass: {mass} kg}}\n\
             speed: {speed} m/s\n\
             direction: {direction}\n\
             {}: {{{}, mass: {struck_mass} kg}}",
            body.key, body.entries
        ));
        solved.has("mass_factor", body.mass_factor);

        // An inelastic blow keeps the momentum.
        let moving_mass = mass + body.mass_factor * struck_mass;
        let kinetic = (mass * speed).powi(2) / (2.0 * moving_mass);
        let peak = solved.number("dynamic.deflection");
        let strain = body.stiffness * peak * peak / 2.0;
        solved.agrees(
            "the balance",
            strain,
            kinetic + mass * gravity * peak,
            kinetic,
        );
    }
}

#[test]
fn a_flywheel_gives_all_its_energy_to_the_shaft() {
    for mut rng in seeded(60) {
        let inertia = step(&mut rng, 0.1, 1..50);
        let speed = step(&mut rng, 1.0, 3..40);
        let shape = pick(
            &mut rng,
            &["circle", "ring, inner_ratio: 0.7", "ring, inner: 20 mm"],
        );

        let solved = solve(&format!(
            "kind: flywheel\n\
             inertia: {inertia} kg*m^2\n\
             speed: {speed} rad/s\n\
             length: 1.5 m\n\
             G: 80 GPa\n\
             section: {{shape: {shape}}}\n\
             allowable_shear: 100 MPa\n\
             conventions: {{sizes: exact}}"
        ));
        let torque = solved.number("dynamic.torque");
        solved.has("dynamic.twist", inertia * speed * speed / torque);
        solved.has("dynamic.stress", 100e6);
    }
}

#[test]
fn a_rope_is_designed_for_the_greater_of_its_forces_at_rest_and_in_motion() {
    for acceleration in [4.0, 0.0, -4.0, -12.0] {
        let solved = solve(&format!(
            "kind: hoist\n\
             mass: 900 kg\n\
             acceleration: {acceleration} m/s^2\n\
             section: {{shape: circle}}\n\
             allowable_stress: 80 MPa"
        ));
        let in_motion = 900.0 * (G + acceleration).max(0.0);
        let greatest = in_motion.max(900.0 * G);

        solved.has("dynamic.force", in_motion);
        solved.has(
            "section.required_size",
            (4.0 * greatest / (PI * 80e6)).sqrt(),
        );
    }
}

/// A thin strip of a section, parallel to its neutral axis.
struct Strip {
    /// Outward from the centre of curvature.
    y: f64,
    area: f64,
}

/// The strips from −`half_depth` to `half_depth`.
fn slice(half_depth: f64, width: impl Fn(f64) -> f64) -> Vec<Strip> {
    const COUNT: u32 = 4000;

    // Strips that crowd toward the edges keep the sums accurate for round outlines.
    let strip = |number: u32| {
        let angle = PI * (f64::from(number) + 0.5) / f64::from(COUNT);
        let y = -half_depth * angle.cos();
        let thickness = half_depth * angle.sin() * PI / f64::from(COUNT);
        Strip {
            y,
            area: width(y) * thickness,
        }
    };
    (0..COUNT).map(strip).collect()
}

fn chord(radius: f64, y: f64) -> f64 {
    2.0 * (radius * radius - y * y).sqrt()
}

/// ∫yⁿ dA.
fn moment_of_area(strips: &[Strip], power: i32) -> f64 {
    strips
        .iter()
        .map(|strip| strip.y.powi(power) * strip.area)
        .sum()
}

/// The strips of one of the 80 mm sections, measured from its centroid.
fn strips(section: &str) -> Vec<Strip> {
    let (shape, _) = section.split_once(',').unwrap();
    let mut strips = match shape {
        "rectangle" => slice(0.04, |_| 0.04),
        "circle" | "ring" => slice(0.04, |y| chord(0.04, y)),
        _ => slice(0.04, |y| 0.04 - y / 2.0),
    };
    if shape == "ring" {
        strips.extend(slice(0.025, |y| -chord(0.025, y)));
    }

    let centroid = moment_of_area(&strips, 1) / moment_of_area(&strips, 0);
    for strip in &mut strips {
        strip.y -= centroid;
    }
    strips
}

/// The places of the extreme fibres, outward from the centroid.
struct Fibres {
    inner: f64,
    outer: f64,
}

fn fibres(section: &str) -> Fibres {
    let depth = if section.starts_with("trapezoid") {
        0.08 * 100.0 / 240.0
    } else {
        0.04
    };
    Fibres {
        inner: -depth,
        outer: 0.08 - depth,
    }
}

fn curved_bar(section: &str, radius: f64) -> Solved {
    solve(&format!(
        "kind: curved-bar\n\
         radius: {radius} m\n\
         section: {{shape: {section}}}\n\
         forces: {{normal: 30 kN, moment: 2 kN*m}}"
    ))
}

#[test]
fn the_stresses_of_a_curved_bar_add_up_to_its_forces() {
    for section in CURVED_SECTIONS {
        for radius in [0.06, 0.2, 1.0, 7.9, 8.1, 80.0] {
            let solved = curved_bar(section, radius);
            let Fibres { inner, outer } = fibres(section);
            let inner_stress = solved.number("stress.inner");
            let outer_stress = solved.number("stress.outer");

            let mut force = 0.0;
            let mut moment = 0.0;
            for Strip { y, area } in strips(section) {
                // Plane sections make the stress a + b/ρ, which its two edge values fix.
                let share = (y - inner) / (outer - inner) * (radius + outer) / (radius + y);
                let stress = inner_stress + (outer_stress - inner_stress) * share;
                force += stress * area;
                moment -= stress * y * area;
            }

            solved.agrees("∫σ dA", force, 30e3, 30e3);
            solved.agrees("∫σy dA", moment, 2e3, 2e3);
        }
    }
}

#[test]
fn a_gently_curved_bar_tends_to_the_straight_one() {
    let radius = 10_000.0 * 0.08;

    for section in CURVED_SECTIONS {
        let solved = curved_bar(section, radius);
        let is_near = |key: &str, wanted: f64| (solved.number(key) / wanted - 1.0).abs() < 1e-4;

        let strips = strips(section);
        let area = moment_of_area(&strips, 0);
        let inertia = moment_of_area(&strips, 2);
        assert!(
            is_near("eccentricity", inertia / (area * radius)),
            "{section}"
        );

        let Fibres { inner, outer } = fibres(section);
        let straight = |y: f64| 30e3 / area - 2e3 * y / inertia;
        assert!(is_near("stress.inner", straight(inner)), "{section}");
        assert!(is_near("stress.outer", straight(outer)), "{section}");
    }
}

#[test]
fn the_forces_at_the_foot_of_a_quarter_circle_follow_the_closed_form() {
    for degrees in (-170..180).step_by(20) {
        let solved = solve(&format!(
            "kind: curved-bar\n\
             radius: 0.2 m\n\
             section: {{shape: circle, d: 40 mm}}\n\
             load: {{force: 10 kN, angle: {degrees} deg}}"
        ));
        let (sin, cos) = f64::from(-degrees).to_radians().sin_cos();

        solved.has_within("support.normal", -1e4 * sin, 1e3);
        solved.has_within("support.shear", -1e4 * cos, 1e3);
        solved.has_within("support.moment", 2e3 * (cos - sin), 1e3);
    }
}

#[test]
fn an_arc_is_judged_by_its_most_stressed_section() {
    let solved = solve(
        "kind: curved-bar\n\
         radius: 100 mm\n\
         section: {shape: rectangle, b: 40 mm, h: 80 mm}\n\
         allowable_stress: 105 MPa\n\
         load: {force: 60 kN, direction: down, couple: {value: 3.05 kN*m, direction: cw}}",
    );

    // The moment is greatest at the free end, but the wall has −2.95 kN·m with −60 kN.
    let area = 0.04 * 0.08;
    let neutral_radius = 0.08 / (0.14f64 / 0.06).ln();
    let eccentricity = 0.1 - neutral_radius;
    let bending = 2950.0 * (neutral_radius - 0.06) / (area * eccentricity * 0.06);

    solved.has("moment.max_abs", 3050.0);
    solved.has("stress.max", 60e3 / area + bending);
    assert_eq!(solved.word("verdict"), "fails");
}

#[test]
fn the_extra_wrap_of_a_strand_is_continuous_at_the_critical_thickening() {
    for wrap in (0..90).step_by(7).map(f64::from) {
        let critical = 4.0 * (PI / 4.0 - wrap.to_radians() / 2.0).sin().powi(2);

        for (share, branch) in [(1.0 - 1e-8, "strand.small"), (1.0 + 1e-8, "strand.large")] {
            let solved = solve(&strand(wrap, share * critical));
            solved.has("extra_wrap", PI / 2.0 - wrap.to_radians());
            assert!(solved.says(branch));
        }
    }
}

#[test]
fn a_flywheel_gets_the_least_shaft_that_passes() {
    for mut rng in seeded(40) {
        let inertia = step(&mut rng, 0.1, 1..50);
        let overstress = pick(&mut rng, &[0, 5]);
        let shape = pick(
            &mut rng,
            &["circle", "ring, inner_ratio: 0.7", "ring, inner: 20 mm"],
        );
        let with_size = |size: &str| {
            solve(&format!(
                "kind: flywheel\n\
                 inertia: {inertia} kg*m^2\n\
                 speed: 120 rpm\n\
                 length: 1.5 m\n\
                 G: 80 GPa\n\
                 section: {{shape: {shape}{size}}}\n\
                 allowable_shear: 100 MPa\n\
                 conventions: {{overstress: {overstress} %}}"
            ))
        };

        let size = with_size("").number("section.size");
        for (size, verdict) in [(size, "ok"), (size - 0.001, "fails")] {
            let checked = with_size(&format!(", d: {size} m"));
            assert_eq!(checked.word("verdict"), verdict, "{shape}, {size} m");
        }
    }
}

#[test]
fn the_keys_that_a_blow_does_not_depend_on_are_idle() {
    let bar = format!("bar: {{length: 2 m, {STEEL}}}");
    let heavy_bar = format!("bar: {{length: 2 m, mass: 9 kg, {STEEL}}}");
    let spring = "spring: {stiffness: 40 kN/m}".to_owned();
    let cases: [(&str, &str, &String, &[&str]); 5] = [
        (
            "weight: 90 N",
            "height: 1 m",
            &bar,
            &["gravity", "mass_factor"],
        ),
        ("mass: 9 kg", "height: 1 m", &bar, &["mass_factor"]),
        ("weight: 90 N", "speed: 1 m/s", &bar, &["mass_factor"]),
        ("weight: 90 N", "height: 1 m", &heavy_bar, &[]),
        (
            "weight: 90 N",
            "height: 1 m",
            &spring,
            &["allowable_stress", "mass_factor"],
        ),
    ];

    for (striker, approach, target, idle) in cases {
        let solved = solve(&format!(
            "kind: impact\n\
             striker: {{{striker}}}\n\
             {approach}\n\
             {target}\n\
             mass_factor: 0.4\n\
             allowable_stress: 160 MPa\n\
             gravity: 10 m/s^2"
        ));
        assert_eq!(solved.idle_keys(), idle, "{striker}, {approach}, {target}");
        solved.has("mass_factor", 0.4);
    }
}

#[test]
fn an_angle_without_its_force_is_idle_even_when_it_is_faulty() {
    let solved = solve(
        "kind: curved-bar\n\
         radius: 0.2 m\n\
         section: {shape: circle, d: 40 mm}\n\
         load: {couple: 1 kN*m, direction: cw, angle: 3 kg}",
    );
    solved.has("support.moment", 1e3);
    assert_eq!(solved.idle_keys(), ["angle"]);
}

#[test]
fn a_design_ends_when_the_thinnest_wall_would_do() {
    for (hole, overstress, size) in [(0.999999999, 0, 0.002), (9.28, 5, 0.01)] {
        let solved = solve(&format!(
            "kind: flywheel\n\
             inertia: 1e-14 kg*m^2\n\
             speed: 120 rpm\n\
             length: 1.5 m\n\
             G: 80 GPa\n\
             section: {{shape: ring, inner: {hole} mm}}\n\
             allowable_shear: 120 MPa\n\
             conventions: {{overstress: {overstress} %}}"
        ));
        solved.has("section.size", size);
    }
}

#[test]
fn the_depth_of_a_trapezoids_centroid_is_introduced() {
    let hook = solve(include_str!("../../fixtures/curved-bar-hook.yaml"));
    assert!(hook.says("lies at the distance h_c from the inner fibre"));
}
