//! Properties of generated beams and beam-columns, and closed forms.

use std::f64::consts::PI;

use crate::generate::{Beam, seeded, shape};
use crate::solved::{Solved, attempt, solve};
use crate::stiffness::{self, freedoms, stations};

/// A force of the size of the generated loads, in newtons.
const FORCE: f64 = 1e4;

fn name(support: usize) -> char {
    char::from(b'A' + support as u8)
}

/// Adds the solution's reactions to the beam's loads.
fn freed(mut beam: Beam, solved: &Solved) -> Beam {
    for (at, (z, _)) in beam.supports.iter().enumerate() {
        beam.forces.push((
            *z,
            solved.number(&format!("reactions.{}.force", name(at))) / 1e3,
        ));
        beam.couples.extend(
            solved
                .find(&format!("reactions.{}.couple", name(at)))
                .map(|couple| (*z, couple / 1e3)),
        );
    }
    beam
}

/// The upward force of the loads between two places, and their counterclockwise moment about `pivot`, in SI.
fn resultant(beam: &Beam, from: f64, to: f64, pivot: f64) -> (f64, f64) {
    let within = |load: &&(f64, f64)| (from..to).contains(&load.0);
    let mut forces: Vec<(f64, f64)> = beam.forces.iter().filter(within).copied().collect();
    for [a, b, p, q] in &beam.spreads {
        // Simpson's rule is exact for a linear load and its moment.
        let (left, right) = (a.max(from), b.min(to));
        for (share, weight) in [(0.0, 1.0), (0.5, 4.0), (1.0, 1.0)]
            .into_iter()
            .filter(|_| left < right)
        {
            let z = left + share * (right - left);
            forces.push((
                z,
                (p + (q - p) * (z - a) / (b - a)) * weight * (right - left) / 6.0,
            ));
        }
    }
    let couples: f64 = beam
        .couples
        .iter()
        .filter(within)
        .map(|couple| couple.1)
        .sum();
    let moment: f64 = forces.iter().map(|(z, force)| force * (z - pivot)).sum();
    (
        1e3 * forces.iter().map(|force| force.1).sum::<f64>(),
        1e3 * (moment + couples),
    )
}

fn solved_beams() -> impl Iterator<Item = (Beam, Solved)> {
    seeded(300)
        .flat_map(|mut rng| [Beam::determinate(&mut rng), Beam::any(&mut rng)])
        .filter_map(|beam| {
            let solved = stiffness::solve(&beam).map(|_| solve(&beam.task()))?;
            Some((freed(beam, &solved), solved))
        })
}

#[test]
fn the_reactions_balance_the_loads() {
    for (beam, solved) in solved_beams() {
        let (force, moment) = resultant(&beam, -1.0, 99.0, 1.234);
        solved.agrees("ΣF", force, 0.0, FORCE);
        solved.agrees("ΣM", moment, 0.0, FORCE);
    }
}

#[test]
fn cuts_from_the_left_and_from_the_right_give_the_same_forces() {
    for (beam, solved) in solved_beams() {
        for (at, pair) in stations(&beam).windows(2).enumerate() {
            for (end, z, inside) in [
                ("start", pair[0], pair[0] + 1e-10),
                ("end", pair[1], pair[1] - 1e-10),
            ] {
                let (left, right) = (
                    resultant(&beam, -1.0, inside, z),
                    resultant(&beam, inside, 99.0, z),
                );
                for (shear, moment) in [(left.0, -left.1), (-right.0, right.1)] {
                    solved.has_within(&format!("segments.{}.shear_{end}", at + 1), shear, FORCE);
                    solved.has_within(&format!("segments.{}.moment_{end}", at + 1), moment, FORCE);
                }
            }
        }
    }
}

#[test]
fn the_moment_grows_by_the_shear_force_and_peaks_where_that_is_zero() {
    for (beam, solved) in solved_beams() {
        let shear = |z: f64| resultant(&beam, -1.0, z, z).0;
        for (at, pair) in stations(&beam).windows(2).enumerate() {
            let of = |key: &str| solved.number(&format!("segments.{}.{key}", at + 1));
            let mean =
                (of("shear_start") + 4.0 * shear((pair[0] + pair[1]) / 2.0) + of("shear_end"))
                    / 6.0;
            solved.agrees(
                "dM/dz",
                (of("moment_end") - of("moment_start")) / (pair[1] - pair[0]),
                mean,
                FORCE,
            );
        }
        for (number, z) in
            (1..).map_while(|number| Some((number, solved.find(&format!("extrema.{number}.at"))?)))
        {
            solved.agrees("Q(z₀)", shear(z), 0.0, FORCE);
            solved.has_within(
                &format!("extrema.{number}.moment"),
                -resultant(&beam, -1.0, z, z).1,
                FORCE,
            );
        }
        let moments = (0..500)
            .map(|at| beam.length * (f64::from(at) + 0.4321) / 500.0)
            .map(|z| -resultant(&beam, -1.0, z, z).1);
        let range = solved.number("moment.min") - 1e-3..solved.number("moment.max") + 1e-3;
        assert!(
            moments.into_iter().all(|moment| range.contains(&moment)),
            "{}",
            beam.task()
        );
    }
}

#[test]
fn reactions_and_motions_agree_with_the_stiffness_method() {
    let (mut mechanisms, mut hinged) = (0, 0);
    for beam in seeded(400).map(|mut rng| Beam::any(&mut rng)) {
        let points: Vec<String> = stations(&beam)
            .iter()
            .enumerate()
            .map(|(at, z)| format!("P{at}: {z} m"))
            .collect();
        let task = beam.task() + &format!("EI: 1 kN*m^2\npoints: {{{}}}\n", points.join(", "));
        let Some(frame) = stiffness::solve(&beam) else {
            assert!(
                attempt(&task).is_err_and(|error| error.contains("mechanism")),
                "{task}"
            );
            mechanisms += 1;
            continue;
        };
        let (solved, scale) = (solve(&task), frame.motions.amax().max(1.0));
        for (at, (z, is_wall)) in beam.supports.iter().enumerate() {
            for (key, freedom) in ["force", "couple"]
                .iter()
                .zip(freedoms(&beam, &frame.nodes, *z))
                .take(1 + usize::from(*is_wall))
            {
                let wanted = 1e3 * frame.reactions[freedom];
                solved.has_within(
                    &format!("reactions.{}.{key}", name(at)),
                    wanted,
                    1e3 * frame.reactions.amax() + FORCE,
                );
            }
        }
        for (at, z) in frame.nodes.iter().enumerate() {
            let keys: &[&str] = if beam.hinges.contains(z) {
                &["deflection", "slope_left", "slope_right"]
            } else {
                &["deflection", "slope"]
            };
            for (key, freedom) in keys.iter().zip(freedoms(&beam, &frame.nodes, *z)) {
                solved.has_within(
                    &format!("points.P{at}.{key}"),
                    frame.motions[freedom],
                    scale,
                );
            }
            assert!(
                solved.number("deflection.max_abs") >= frame.motions[2 * at].abs() - 1e-6 * scale,
                "{task}"
            );
        }
        hinged += usize::from(!beam.hinges.is_empty());
    }
    assert!(
        mechanisms > 20 && hinged > 20,
        "{mechanisms} mechanisms, {hinged} with hinges"
    );
}

#[test]
fn a_designed_section_passes_and_a_millimetre_less_fails() {
    for mut rng in seeded(150) {
        let (beam, section) = (Beam::determinate(&mut rng).task(), shape(&mut rng));
        let limits = "allowable_stress: 160 MPa\nE: 200 GPa\nallowable_deflection: l/300\n";
        let designed = match attempt(&format!("{beam}{section}{limits}")) {
            Ok(designed) => designed,
            Err(error) => {
                assert!(
                    error.contains("no-profile-carries") || error.contains("nothing-to-design"),
                    "{error}"
                );
                continue;
            }
        };
        assert_eq!(designed.word("verdict"), "ok");
        if let Some(size) = designed.find("section.size") {
            let key = if section.contains("rectangle") {
                "b"
            } else {
                "d"
            };
            let smaller = section.replace(
                '}',
                &format!(", {key}: {} mm}}", (1e3 * size).round() - 1.0),
            );
            assert_eq!(
                solve(&format!("{beam}{smaller}{limits}")).word("verdict"),
                "fails"
            );
        }
    }
}

const SPAN: &str = "length: 4 m\nsupports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\n";

#[test]
fn a_load_on_a_support_of_an_indeterminate_beam_bends_nothing() {
    let supports = "[{type: roller, at: 0}, {type: roller, at: 0.5 m}, {type: fixed, at: 6.5 m}]";
    let solved = solve(&format!(
        "kind: beam\nlength: 6.5 m\nsupports: {supports}\nloads: [{{force: 2.5 kN, at: 0}}]"
    ));
    solved.has("reactions.A.force", 2500.0);
    assert_eq!(solved.number("moment.max_abs"), 0.0);

    // Right of the hinge nothing bends either, although the equations there are full of large terms.
    let supports = "[{type: roller, at: 6.5 m}, {type: roller, at: 7.75 m}, {type: roller, at: 9.25 m}, {type: fixed, at: 9.5 m}]";
    let loads = "[{force: 3.5 kN, at: 9.5 m}, {distributed: -3 kN/m, from: 0, to: 4 m}]";
    let solved = solve(&format!(
        "kind: beam\nlength: 9.5 m\nsupports: {supports}\nhinges: [7.75 m]\nloads: {loads}"
    ));
    assert_eq!(solved.number("segments.4.shear_start"), 0.0);
}

/// Far from the ends, each of many equal spans acts as if it were fixed at both of its own.
#[test]
fn the_middle_support_of_a_long_continuous_beam_carries_one_span() {
    for spans in [24, 60, 199] {
        let supports: String = (1..=spans)
            .map(|at| format!(", {{type: roller, at: {} m}}", 2 * at))
            .collect();
        let task = format!(
            "kind: beam\ngiven: {{l: {} m}}\nlength: l\nsupports: [{{type: pin, at: 0}}{supports}]\nloads: [{{distributed: 6 kN/m, from: 0, to: l}}]",
            2 * spans
        );
        let solved = solve(&task);
        solved.has("reactions.M.force", 12e3);
        solved.has("segments.12.moment_end", -2e3);
    }
}

#[test]
fn an_inclined_force_adds_a_normal_force() {
    let load = "loads: [{force: 20 kN, at: 1 m, angle: -30 deg}]\nsection: {shape: rectangle, b: 0.1 m, h: 0.2 m}";
    let (solved, push) = (
        solve(&format!("kind: beam\n{SPAN}{load}")),
        20e3 * 0.75f64.sqrt(),
    );
    solved.has("reactions.A.horizontal", -push);
    solved.has("segments.1.normal", push);
    solved.has("stress.max", push / 0.02 + 7500.0 / (0.1 * 0.04 / 6.0));
    solved.has("shear_stress.max", 1.5 * 7500.0 / 0.02);
}

#[test]
fn a_beam_column_amplifies_the_deflection_and_reaches_its_limit() {
    let section = "section: {shape: custom, A: 50 cm^2, Ix: 1000 cm^4, Wx: 120 cm^3}\nE: 200 GPa\nlimit_stress: 240 MPa";
    let solved = solve(&format!(
        "kind: beam-column\n{SPAN}loads: [{{force: 6 kN, at: 2 m}}]\ncompression: 300 kN\n{section}"
    ));
    let (euler, sag) = (PI * PI * 2e6 / 16.0, 6e3 * 64.0 / (48.0 * 2e6));
    let stress = |n: f64| {
        n * 300e3 / 50e-4 + n * (6e3 + n * 300e3 * sag / (1.0 - n * 300e3 / euler)) / 120e-6
    };
    solved.has("euler_force", euler);
    solved.has("deflection.total", sag / (1.0 - 300e3 / euler));
    solved.has("stress.max", stress(1.0));
    solved.agrees(
        "the stress at the limit",
        stress(solved.number("limit.force") / 300e3),
        240e6,
        240e6,
    );
}

#[test]
fn angle_brackets_are_explained_only_where_the_equation_has_them() {
    for (at, bracketed) in [("2 m", false), ("1 m", true)] {
        let beam = "kind: beam\nlength: 2 m\nEI: 900 kN*m^2\nsupports: [{type: fixed, at: 0}]";
        let desk = crate::desk::Desk::new();
        desk.write(
            "t.yaml",
            format!("{beam}\nloads: [{{force: 5 kN, at: {at}}}]"),
        );
        let steps = desk.epure(&["solve", "t.yaml"]).succeeded().out;
        assert_eq!(
            (steps.contains('⟨'), steps.contains("angle brackets")),
            (bracketed, bracketed),
            "{steps}"
        );
    }
}
