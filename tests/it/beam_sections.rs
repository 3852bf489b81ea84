//! A beam's strength in shear, the junction of an I-section, and sections compared by weight.

use crate::generate::{Beam, pick, seeded};
use crate::solved::{Solved, attempt, solve};
use crate::stiffness::stations;

const SHORT_SPAN: &str = "kind: beam\nlength: 0.4 m\n\
    supports: [{type: pin, at: 0}, {type: roller, at: 0.4 m}]\n\
    loads: [{force: 60 kN, at: 0.2 m}]\n";

/// The shear force and the moment all along the beam, integrated from each segment's start.
fn sampled_forces(beam: &Beam, solved: &Solved) -> Vec<[f64; 2]> {
    let mut samples = Vec::new();
    for (segment, ends) in (1..).zip(stations(beam).windows(2)) {
        let over = beam.spreads.iter();
        let over = over.filter(|load| load.from <= ends[0] && ends[1] <= load.to);
        let intensity = |z: f64| 1e3 * over.clone().map(|load| load.intensity(z)).sum::<f64>();
        let length = ends[1] - ends[0];
        let start = intensity(ends[0]);
        let growth = (intensity(ends[1]) - start) / length;
        let shear = solved.number(&format!("segments.{segment}.shear_start"));
        let moment = solved.number(&format!("segments.{segment}.moment_start"));

        for t in (0..=2000).map(|at| length * f64::from(at) / 2000.0) {
            samples.push([
                shear + start * t + growth * t * t / 2.0,
                moment + shear * t + start * t * t / 2.0 + growth * t.powi(3) / 6.0,
            ]);
        }
    }
    samples
}

#[test]
fn the_junction_is_checked_in_the_worst_section() {
    let [b, h, t, s] = [0.2_f64, 0.9, 0.02, 0.004];
    let inertia = (b * h.powi(3) - (b - s) * (h - 2.0 * t).powi(3)) / 12.0;
    let section = "section: {shape: i-section, b: 200 mm, h: 900 mm, t: 20 mm, s: 4 mm}\n";

    for mut rng in seeded(80) {
        let beam = Beam::determinate(&mut rng);
        let (theory, weight) = pick(&mut rng, &[(3, 4.0), (4, 3.0)]);
        let limits = format!("allowable_shear: 95 MPa\ntheory: {theory}");
        let solved = solve(&format!("{}{section}{limits}", beam.task()));

        let equivalent = |[shear, moment]: [f64; 2]| {
            let normal = moment * (h / 2.0 - t) / inertia;
            let tangential = shear * b * t * (h - t) / 2.0 / (inertia * s);
            f64::sqrt(normal * normal + weight * tangential * tangential)
        };
        let samples = sampled_forces(&beam, &solved).into_iter().map(equivalent);
        let greatest = samples.fold(0.0, f64::max);
        solved.has_within("stress.junction", greatest, greatest + 1e6);
    }
}

#[test]
fn shear_governs_a_short_wooden_beam() {
    let limits = "allowable_stress: 12 MPa\nallowable_shear: 1 MPa\n";
    let solved = solve(&format!(
        "{SHORT_SPAN}{limits}section: {{shape: rectangle, aspect: 2}}"
    ));
    solved.has("section.required_size", f64::sqrt(1.5 * 30e3 / 1e6 / 2.0));

    let thin = "section: {shape: rectangle, b: 120 mm, h: 240 mm}";
    let checked = solve(&format!("{SHORT_SPAN}{limits}{thin}"));
    assert!(checked.number("stress.max") < 12e6);
    assert_eq!(checked.word("verdict"), "fails");
}

#[test]
fn the_junction_alone_can_fail_a_beam() {
    let solved = solve(
        "kind: beam\nlength: 0.3 m\nsupports: [{type: fixed, at: 0}]\n\
         loads: [{force: 85 kN, at: 0.3 m}]\nsection: {shape: i-beam, number: 20}\n\
         allowable_stress: 160 MPa\nallowable_shear: 95 MPa",
    );
    assert!(solved.number("stress.max") < 160e6);
    assert!(solved.number("shear_stress.max") < 95e6);
    assert!(solved.number("stress.junction") > 160e6);
    assert_eq!(solved.word("verdict"), "fails");
}

#[test]
fn a_section_in_a_list_is_designed_as_it_is_alone() {
    let shapes = [
        "{shape: circle}",
        "{shape: i-beam, count: 2}",
        "{shape: square}",
    ];
    let limits = "allowable_stress: 160 MPa\nallowable_shear: 30 MPa\n\
                  E: 200 GPa\nallowable_deflection: l/200\n";

    let mut compared = 0;
    for mut rng in seeded(20) {
        let beam = Beam::determinate(&mut rng).task() + limits;
        let Ok(all) = attempt(&format!("{beam}section: [{}]", shapes.join(", "))) else {
            continue;
        };
        let [round, rolled, square] = shapes.map(|own| solve(&format!("{beam}section: {own}")));

        let diameter = round.number("section.size");
        all.has("sections.1.size", diameter);
        all.has(
            "sections.1.area",
            std::f64::consts::PI * diameter.powi(2) / 4.0,
        );
        assert_eq!(
            all.word("sections.2.profile"),
            rolled.word("section.profile")
        );
        all.has("sections.3.area", square.number("section.size").powi(2));

        let areas = [1, 2, 3].map(|own| all.number(&format!("sections.{own}.area")));
        let alone = areas.into_iter().zip([round, rolled, square]);
        let (_, lightest) = alone
            .min_by(|one, other| one.0.total_cmp(&other.0))
            .unwrap();
        all.has("deflection.max_abs", lightest.number("deflection.max_abs"));
        compared += 1;
    }
    assert!(compared > 12, "only {compared} beams");
}

#[test]
fn what_cannot_be_checked_or_compared_is_refused() {
    let cases = [
        ("allowable_shear: 95 MPa", "needs"),
        (
            "allowable_shear: 95 MPa\nsection: {shape: custom, Wx: 90 cm^3}",
            "no-shear-stress",
        ),
        ("allowable_stress: 9 MPa\nsection: []", "count-of-sections"),
        (
            "allowable_stress: 9 MPa\nsection: [{shape: circle, d: 9 cm}]",
            "sized-among-compared",
        ),
        (
            "section: [{shape: circle}, {shape: square}]",
            "size-or-limit",
        ),
    ];
    for (keys, wanted) in cases {
        let error = attempt(&format!("{SHORT_SPAN}{keys}"))
            .err()
            .unwrap_or_default();
        assert!(error.contains(wanted), "{error} for\n{keys}");
    }
}
