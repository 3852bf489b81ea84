//! A beam's three methods, its springs, settlements and steps, against the stiffness method.

use crate::generate::beam_keys::{BeamExtras, METHODS, RIGIDITY, SupportGive, long_beam};
use crate::generate::{Beam, PointLoad, pick, seeded};
use crate::solved::{Solved, attempt, solve};
use crate::stiffness::{self, Frame, freedoms};

const SPAN: &str = "kind: beam\nlength: 4 m\n\
    supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\n\
    loads: [{distributed: 6 kN/m, from: 0, to: 4 m}]\n";

/// A, B, … Z, A1, B1 and so on.
fn support_name(support: usize) -> String {
    let letter = char::from(b'A' + (support % 26) as u8);
    match support / 26 {
        0 => letter.to_string(),
        round => format!("{letter}{round}"),
    }
}

fn assert_same_reactions(beam: &Beam, frame: &Frame, solved: &Solved) {
    let scale = 1e3 * frame.reactions.amax() + 1e4;
    for (support, &(z, is_wall)) in beam.supports.iter().enumerate() {
        let node = freedoms(beam, &frame.nodes, z);
        let key = |part: &str| format!("reactions.{}.{part}", support_name(support));
        solved.has_within(&key("force"), 1e3 * frame.reactions[node.deflection], scale);
        if is_wall {
            solved.has_within(
                &key("couple"),
                1e3 * frame.reactions[node.slope_left],
                scale,
            );
        }
    }
}

/// Solves the beam with points at these places, and compares all that both solvers give.
fn assert_agrees(beam: &Beam, extras: &BeamExtras, frame: &Frame, places: &[f64], more: &str) {
    let points = places.iter().enumerate();
    let points: Vec<String> = points.map(|(at, z)| format!("P{at}: {z} m")).collect();
    let task = format!(
        "{}points: {{{}}}\n{more}",
        extras.task(beam),
        points.join(", ")
    );
    let solved = solve(&task);
    assert_same_reactions(beam, frame, &solved);

    let scale = frame.motions.amax().max(1.0) / RIGIDITY;
    for (at, z) in places.iter().enumerate() {
        let node = freedoms(beam, &frame.nodes, *z);
        let mut motions = vec![("deflection", node.deflection)];
        if beam.hinges.contains(z) {
            motions.push(("slope_left", node.slope_left));
            motions.push(("slope_right", node.slope_right));
        } else {
            motions.push(("slope", node.slope_left));
        }
        for (key, freedom) in motions {
            let wanted = frame.motions[freedom] / RIGIDITY;
            solved.has_within(&format!("points.P{at}.{key}"), wanted, scale);
        }
    }

    let at_nodes = (0..frame.nodes.len()).map(|node| frame.motions[2 * node].abs() / RIGIDITY);
    let deepest = at_nodes.fold(0.0, f64::max);
    assert!(
        solved.number("deflection.max_abs") >= deepest - 1e-6 * scale,
        "{task}"
    );
}

#[test]
fn each_method_agrees_with_the_stiffness_method() {
    let mut solved = 0;
    for mut rng in seeded(160) {
        let beam = if rng.u8(..4) == 0 {
            Beam::determinate(&mut rng)
        } else {
            Beam::any(&mut rng)
        };
        let extras = BeamExtras::any(&mut rng, &beam);
        let Some(frame) = stiffness::solve_with(&beam, &extras) else {
            continue;
        };

        let mut places = vec![pick(&mut rng, &frame.nodes), pick(&mut rng, &frame.nodes)];
        places.extend(beam.hinges.first());
        for method in METHODS {
            assert_agrees(
                &beam,
                &extras,
                &frame,
                &places,
                &format!("method: {method}"),
            );
        }
        solved += 1;
    }
    assert!(solved > 100, "only {solved} beams");
}

#[test]
fn a_long_beam_takes_the_three_moments_by_itself() {
    for mut rng in seeded(12) {
        let count = rng.usize(14..30);
        let mut beam = long_beam(&mut rng, count);
        if rng.bool() {
            beam.hinges.push(beam.supports[5].0 + 0.5);
        }
        let extras = BeamExtras::any(&mut rng, &beam);
        let frame = stiffness::solve_with(&beam, &extras).unwrap();

        let places = [0.0, pick(&mut rng, &frame.nodes), beam.length];
        assert_agrees(&beam, &extras, &frame, &places, "");
        assert!(solve(&extras.task(&beam)).says("equation of three moments"));
    }
}

#[test]
fn a_long_determinate_beam_with_hinges_is_taken_span_by_span() {
    for mut rng in seeded(6) {
        let count = rng.usize(17..24);
        let mut beam = long_beam(&mut rng, count);
        beam.supports.iter_mut().for_each(|own| own.1 = false);
        let spans = beam.supports[1..].windows(2);
        beam.hinges = spans.map(|ends| ends[0].0 + 0.875).collect();
        let extras = BeamExtras::default();
        let frame = stiffness::solve_with(&beam, &extras).unwrap();

        assert_agrees(&beam, &extras, &frame, &[0.0, beam.length], "");
        assert!(solve(&extras.task(&beam)).says("span by span"));
    }
}

/// A load's effect falls by 2 − √3 from support to support, to far under the smallest sane value.
#[test]
fn one_load_on_two_hundred_supports_dies_away() {
    let beam = Beam {
        length: 199.0,
        supports: (0..200).map(|at| (f64::from(at), false)).collect(),
        forces: vec![PointLoad {
            at: 0.5,
            value: -8.0,
        }],
        ..Beam::default()
    };
    let solved = solve(&BeamExtras::default().task(&beam));

    let decay = 2.0 - 3.0_f64.sqrt();
    let over_second = -3.0 * decay * 8e3 / 8.0;
    solved.has("segments.3.moment_start", over_second);
    solved.has("segments.4.moment_start", -decay * over_second);
    assert_eq!(solved.number("segments.200.moment_start"), 0.0);
}

#[test]
fn a_cantilever_of_many_steps_is_taken_part_by_part() {
    let steps = (0..20).map(|at| format!("{{from: {at} m, to: {} m, ratio: {}}}", at + 1, 21 - at));
    let solved = solve(&format!(
        "kind: beam\nlength: 20 m\nsupports: [{{type: fixed, at: 0}}]\nsteps: [{}]\n\
         loads: [{{couple: 5 kN*m, at: 20 m, direction: ccw}}]\nEI: 1e4 kN*m^2\npoints: {{K: 20 m}}",
        steps.collect::<Vec<_>>().join(", ")
    ));

    let flexibility: f64 = (2..=21).map(|ratio| 1.0 / f64::from(ratio)).sum();
    solved.has("points.K.slope", 5.0 * flexibility / 1e4);
    assert!(solved.says("part by part"));
}

#[test]
fn a_settlement_alone_bends_two_spans() {
    let beam = Beam {
        length: 8.0,
        supports: vec![(0.0, false), (4.0, false), (8.0, false)],
        ..Beam::default()
    };
    let settled = SupportGive {
        stiffness: None,
        settlement: 0.01,
    };
    let extras = BeamExtras {
        gives: vec![SupportGive::default(), settled],
        steps: Vec::new(),
    };

    for method in METHODS {
        let task = extras.task(&beam).replace("loads:", "loads: []");
        let solved = solve(&format!("{task}method: {method}"));
        solved.has("moment.max", 3.0 * 1e7 * 0.01 / 16.0);
    }
}

#[test]
fn points_with_no_stiffness_have_forces_and_motions_times_it() {
    for method in ["initial-parameters", "mohr"] {
        let solved = solve(&format!(
            "{SPAN}points: {{K: 2 m, L: 4 m}}\nmethod: {method}"
        ));
        solved.has("points.K.moment", 6e3 * 16.0 / 8.0);
        solved.has("points.K.EI_deflection", -5.0 * 6e3 * 256.0 / 384.0);
        solved.has("points.L.shear", -12e3);
        solved.has("points.L.EI_slope", 6e3 * 64.0 / 24.0);
    }

    let at_jump = SPAN.replace("loads: [", "loads: [{force: 8 kN, at: 2 m}, ");
    solve(&format!("{at_jump}points: {{K: 2 m}}")).has("points.K.shear", -4e3);
}

#[test]
fn keys_that_do_not_go_together_are_refused() {
    let sprung = SPAN.replace("roller,", "spring, stiffness: 400 kN/m,");
    let design = "section: {shape: i-beam}\nallowable_stress: 160 MPa\n";
    let many = BeamExtras::default().task(&long_beam(&mut fastrand::Rng::with_seed(1), 40));
    let overlapping = "steps: [{from: 0, to: 2 m, ratio: 2}, {from: 1 m, to: 3 m, ratio: 3}]";
    let cases = [
        (SPAN.replace("roller", "spring"), "spring-without-stiffness"),
        (sprung.replace("spring", "roller"), "stiffness-of-rigid"),
        (sprung.clone(), "needs"),
        (format!("{sprung}{design}E: 200 GPa"), "yielding-in-design"),
        (format!("{SPAN}{overlapping}"), "steps-overlap"),
        (
            format!("{SPAN}steps: [{{from: 2 m, to: 1 m, ratio: 2}}]"),
            "empty-step",
        ),
        (format!("{many}method: mohr"), "beyond-mohr"),
        (
            format!("{many}method: initial-parameters"),
            "beyond-parameters",
        ),
    ];

    for (task, wanted) in cases {
        let error = attempt(&task).err().unwrap_or_default();
        assert!(error.contains(wanted), "{error} for\n{task}");
    }
}
