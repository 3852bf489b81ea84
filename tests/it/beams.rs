//! Properties of generated beams and beam-columns, and closed forms.

use std::f64::consts::PI;
use std::ops::Range;

use crate::desk::Desk;
use crate::generate::{Beam, PointLoad, seeded, shape};
use crate::solved::{Solved, attempt, solve};
use crate::stiffness::{self, Frame, freedoms, stations};

/// A force of the size of the generated loads, in newtons.
const FORCE: f64 = 1e4;
/// Places beyond the ends of every generated beam.
const FAR_LEFT: f64 = -1.0;
const FAR_RIGHT: f64 = 99.0;

const SPAN: &str = "length: 4 m\nsupports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\n";

/// `part` is `force` or `couple`; supports count from zero.
fn reaction_key(support: usize, part: &str) -> String {
    let name = char::from(b'A' + support as u8);
    format!("reactions.{name}.{part}")
}

/// Adds the solution's reactions to the beam's loads.
fn free_body(mut beam: Beam, solved: &Solved) -> Beam {
    for (support, &(at, _)) in beam.supports.iter().enumerate() {
        let force = solved.number(&reaction_key(support, "force"));
        beam.forces.push(PointLoad {
            at,
            value: force / 1e3,
        });

        if let Some(couple) = solved.find(&reaction_key(support, "couple")) {
            beam.couples.push(PointLoad {
                at,
                value: couple / 1e3,
            });
        }
    }
    beam
}

/// In SI; upward and counterclockwise are positive.
struct Resultant {
    force: f64,
    moment: f64,
}

/// Of the loads on a stretch, with the moment about `pivot`.
fn resultant(beam: &Beam, stretch: Range<f64>, pivot: f64) -> Resultant {
    let mut forces = beam.forces.clone();
    forces.retain(|force| stretch.contains(&force.at));

    for load in &beam.spreads {
        let left = load.from.max(stretch.start);
        let width = load.to.min(stretch.end) - left;
        if width <= 0.0 {
            continue;
        }
        // Simpson's rule is exact for a linear load and its moment.
        for (share, weight) in [(0.0, 1.0), (0.5, 4.0), (1.0, 1.0)] {
            let at = left + share * width;
            let value = load.intensity(at) * weight * width / 6.0;
            forces.push(PointLoad { at, value });
        }
    }

    let force: f64 = forces.iter().map(|force| force.value).sum();
    let mut moment: f64 = forces
        .iter()
        .map(|force| force.value * (force.at - pivot))
        .sum();
    for couple in &beam.couples {
        if stretch.contains(&couple.at) {
            moment += couple.value;
        }
    }
    Resultant {
        force: 1e3 * force,
        moment: 1e3 * moment,
    }
}

fn shear_force(free_body: &Beam, z: f64) -> f64 {
    resultant(free_body, FAR_LEFT..z, z).force
}

fn bending_moment(free_body: &Beam, z: f64) -> f64 {
    -resultant(free_body, FAR_LEFT..z, z).moment
}

/// The free bodies of generated beams that are no mechanisms, with their solutions.
fn solved_beams() -> impl Iterator<Item = (Beam, Solved)> {
    seeded(300)
        .flat_map(|mut rng| [Beam::determinate(&mut rng), Beam::any(&mut rng)])
        .filter(|beam| stiffness::solve(beam).is_some())
        .map(|beam| {
            let solved = solve(&beam.task());
            (free_body(beam, &solved), solved)
        })
}

#[test]
fn the_reactions_balance_the_loads() {
    for (beam, solved) in solved_beams() {
        let total = resultant(&beam, FAR_LEFT..FAR_RIGHT, 1.234);
        solved.agrees("ΣF", total.force, 0.0, FORCE);
        solved.agrees("ΣM", total.moment, 0.0, FORCE);
    }
}

#[test]
fn cuts_from_the_left_and_from_the_right_give_the_same_forces() {
    for (beam, solved) in solved_beams() {
        for (segment, ends) in (1..).zip(stations(&beam).windows(2)) {
            for (end, z, inward) in [("start", ends[0], 1e-10), ("end", ends[1], -1e-10)] {
                let shear = format!("segments.{segment}.shear_{end}");
                let moment = format!("segments.{segment}.moment_{end}");

                let left = resultant(&beam, FAR_LEFT..z + inward, z);
                solved.has_within(&shear, left.force, FORCE);
                solved.has_within(&moment, -left.moment, FORCE);

                let right = resultant(&beam, z + inward..FAR_RIGHT, z);
                solved.has_within(&shear, -right.force, FORCE);
                solved.has_within(&moment, right.moment, FORCE);
            }
        }
    }
}

#[test]
fn the_moment_grows_by_the_shear_force_and_peaks_where_that_is_zero() {
    for (beam, solved) in solved_beams() {
        for (segment, ends) in (1..).zip(stations(&beam).windows(2)) {
            let result = |key: &str| solved.number(&format!("segments.{segment}.{key}"));
            let slope = (result("moment_end") - result("moment_start")) / (ends[1] - ends[0]);

            // By Simpson's rule.
            let middle = shear_force(&beam, (ends[0] + ends[1]) / 2.0);
            let mean_shear = (result("shear_start") + 4.0 * middle + result("shear_end")) / 6.0;
            solved.agrees("dM/dz", slope, mean_shear, FORCE);
        }

        for number in 1.. {
            let Some(z) = solved.find(&format!("extrema.{number}.at")) else {
                break;
            };
            solved.agrees("Q(z₀)", shear_force(&beam, z), 0.0, FORCE);
            solved.has_within(
                &format!("extrema.{number}.moment"),
                bending_moment(&beam, z),
                FORCE,
            );
        }

        let range = solved.number("moment.min") - 1e-3..solved.number("moment.max") + 1e-3;
        for sample in 0..500 {
            let z = beam.length * (f64::from(sample) + 0.4321) / 500.0;
            assert!(range.contains(&bending_moment(&beam, z)), "{}", beam.task());
        }
    }
}

/// The task that asks for the motions of every station, as P0, P1 and so on.
fn task_with_points(beam: &Beam) -> String {
    let points: Vec<String> = stations(beam)
        .iter()
        .enumerate()
        .map(|(number, z)| format!("P{number}: {z} m"))
        .collect();
    format!(
        "{}EI: 1 kN*m^2\npoints: {{{}}}\n",
        beam.task(),
        points.join(", ")
    )
}

fn assert_same_reactions(beam: &Beam, frame: &Frame, solved: &Solved) {
    let scale = 1e3 * frame.reactions.amax() + FORCE;

    for (support, &(z, is_wall)) in beam.supports.iter().enumerate() {
        let node = freedoms(beam, &frame.nodes, z);
        let force = 1e3 * frame.reactions[node.deflection];
        solved.has_within(&reaction_key(support, "force"), force, scale);

        if is_wall {
            let couple = 1e3 * frame.reactions[node.slope_left];
            solved.has_within(&reaction_key(support, "couple"), couple, scale);
        }
    }
}

fn assert_same_motions(beam: &Beam, frame: &Frame, solved: &Solved) {
    let scale = frame.motions.amax().max(1.0);

    for (number, z) in frame.nodes.iter().enumerate() {
        let node = freedoms(beam, &frame.nodes, *z);
        let assert_motion = |key: &str, freedom: usize| {
            solved.has_within(
                &format!("points.P{number}.{key}"),
                frame.motions[freedom],
                scale,
            );
        };

        assert_motion("deflection", node.deflection);
        if beam.hinges.contains(z) {
            assert_motion("slope_left", node.slope_left);
            assert_motion("slope_right", node.slope_right);
        } else {
            assert_motion("slope", node.slope_left);
        }

        let deflection = frame.motions[node.deflection].abs();
        assert!(
            solved.number("deflection.max_abs") >= deflection - 1e-6 * scale,
            "{}",
            beam.task()
        );
    }
}

#[test]
fn reactions_and_motions_agree_with_the_stiffness_method() {
    let mut mechanisms = 0;
    let mut hinged = 0;

    for mut rng in seeded(400) {
        let beam = Beam::any(&mut rng);
        let task = task_with_points(&beam);
        let Some(frame) = stiffness::solve(&beam) else {
            assert!(
                attempt(&task).is_err_and(|error| error.contains("mechanism")),
                "{task}"
            );
            mechanisms += 1;
            continue;
        };

        let solved = solve(&task);
        assert_same_reactions(&beam, &frame, &solved);
        assert_same_motions(&beam, &frame, &solved);
        if !beam.hinges.is_empty() {
            hinged += 1;
        }
    }

    assert!(mechanisms > 20, "{mechanisms} mechanisms");
    assert!(hinged > 20, "{hinged} with hinges");
}

#[test]
fn a_designed_section_passes_and_a_millimetre_less_fails() {
    let limits = "allowable_stress: 160 MPa\nE: 200 GPa\nallowable_deflection: l/300\n";

    for mut rng in seeded(150) {
        let beam = Beam::determinate(&mut rng).task();
        let section = shape(&mut rng);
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
            let millimetres = (1e3 * size).round() - 1.0;
            let smaller = section.replace('}', &format!(", {key}: {millimetres} mm}}"));
            assert_eq!(
                solve(&format!("{beam}{smaller}{limits}")).word("verdict"),
                "fails"
            );
        }
    }
}

#[test]
fn a_load_on_a_support_of_an_indeterminate_beam_bends_nothing() {
    let solved = solve(
        "kind: beam\n\
         length: 6.5 m\n\
         supports: [{type: roller, at: 0}, {type: roller, at: 0.5 m}, {type: fixed, at: 6.5 m}]\n\
         loads: [{force: 2.5 kN, at: 0}]",
    );
    solved.has("reactions.A.force", 2500.0);
    assert_eq!(solved.number("moment.max_abs"), 0.0);

    // Right of the hinge nothing bends either, although the equations there have large terms.
    let solved = solve(
        "kind: beam\n\
         length: 9.5 m\n\
         supports: [{type: roller, at: 6.5 m}, {type: roller, at: 7.75 m}, \
                    {type: roller, at: 9.25 m}, {type: fixed, at: 9.5 m}]\n\
         hinges: [7.75 m]\n\
         loads: [{force: 3.5 kN, at: 9.5 m}, {distributed: -3 kN/m, from: 0, to: 4 m}]",
    );
    assert_eq!(solved.number("segments.4.shear_start"), 0.0);
}

/// Far from the ends, each of many equal spans acts as if it were fixed at both of its own.
#[test]
fn the_middle_support_of_a_long_continuous_beam_carries_one_span() {
    for spans in [24, 60, 199] {
        let length = 2 * spans;
        let rollers: String = (1..=spans)
            .map(|span| format!(", {{type: roller, at: {} m}}", 2 * span))
            .collect();

        let solved = solve(&format!(
            "kind: beam\n\
             given: {{l: {length} m}}\n\
             length: l\n\
             supports: [{{type: pin, at: 0}}{rollers}]\n\
             loads: [{{distributed: 6 kN/m, from: 0, to: l}}]"
        ));
        solved.has("reactions.M.force", 12e3);
        solved.has("segments.12.moment_end", -2e3);
    }
}

#[test]
fn an_inclined_force_adds_a_normal_force() {
    let solved = solve(&format!(
        "kind: beam\n{SPAN}\
         loads: [{{force: 20 kN, at: 1 m, angle: -30 deg}}]\n\
         section: {{shape: rectangle, b: 0.1 m, h: 0.2 m}}"
    ));
    let thrust = 20e3 * 0.75f64.sqrt();

    solved.has("reactions.A.horizontal", -thrust);
    solved.has("segments.1.normal", thrust);
    solved.has("stress.max", thrust / 0.02 + 7500.0 / (0.1 * 0.04 / 6.0));
    solved.has("shear_stress.max", 1.5 * 7500.0 / 0.02);
}

#[test]
fn a_beam_column_amplifies_the_deflection_and_reaches_its_limit() {
    let solved = solve(&format!(
        "kind: beam-column\n{SPAN}\
         loads: [{{force: 6 kN, at: 2 m}}]\n\
         compression: 300 kN\n\
         section: {{shape: custom, A: 50 cm^2, Ix: 1000 cm^4, Wx: 120 cm^3}}\n\
         E: 200 GPa\n\
         limit_stress: 240 MPa"
    ));
    let euler = PI * PI * 2e6 / 16.0;
    let sag = 6e3 * 64.0 / (48.0 * 2e6);
    // With all loads `times` as great.
    let stress = |times: f64| {
        let force = times * 300e3;
        let moment = times * (6e3 + force * sag / (1.0 - force / euler));
        force / 50e-4 + moment / 120e-6
    };

    solved.has("euler_force", euler);
    solved.has("deflection.total", sag / (1.0 - 300e3 / euler));
    solved.has("stress.max", stress(1.0));

    let at_limit = stress(solved.number("limit.force") / 300e3);
    solved.agrees("the stress at the limit", at_limit, 240e6, 240e6);
}

#[test]
fn angle_brackets_are_explained_only_where_the_equation_has_them() {
    for (at, has_brackets) in [("2 m", false), ("1 m", true)] {
        let task = format!(
            "kind: beam\n\
             length: 2 m\n\
             EI: 900 kN*m^2\n\
             supports: [{{type: fixed, at: 0}}]\n\
             loads: [{{force: 5 kN, at: {at}}}]"
        );
        let desk = Desk::new();
        desk.write("t.yaml", task);

        let steps = desk.epure(&["solve", "t.yaml"]).succeeded().out;
        assert_eq!(steps.contains('⟨'), has_brackets, "{steps}");
        assert_eq!(steps.contains("angle brackets"), has_brackets, "{steps}");
    }
}

#[test]
fn a_multiple_of_a_given_keeps_its_letters() {
    let solved = solve(
        "kind: beam\n\
         lang: en\n\
         given: {M: 4 kN*m, q: 6 kN/m, a: 2 m}\n\
         length: 2a\n\
         supports: [{type: fixed, at: 0}]\n\
         loads: [{couple: 2*M, at: a, direction: cw}, {force: q*a, at: 2a}]",
    );

    assert!(
        solved.says("M_A − 2M − q·a·2a = 0"),
        "{}",
        solved.json["steps"]
    );
    assert!(!solved.says("M₁") && !solved.says("F ="));
}
