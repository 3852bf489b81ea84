//! Built-up sections against polygon integrals, their faults, and their use in other kinds.

use std::f64::consts::PI;

use epure::Task;

use crate::desk::{fixture, fixture_text};
use crate::generate::section::{BuiltUp, Corner};
use crate::generate::seeded;
use crate::solved::{Solved, attempt, solve};

/// ∫f·dA over a section, for f of the second degree at most, in metres.
///
/// Each side makes a triangle with the origin, on which the middles of the sides are exact.
fn integral(section: &BuiltUp, of: impl Fn(f64, f64) -> f64) -> f64 {
    let over = |outline: &Vec<Corner>| {
        let next = outline.iter().cycle().skip(1);
        let mut area = 0.0;
        let mut total = 0.0;
        for ((x1, y1), (x2, y2)) in outline.iter().zip(next) {
            let own = (x1 * y2 - x2 * y1) / 2e6;
            let middles = [(*x1, *y1), (*x2, *y2), (x1 + x2, y1 + y2)];
            area += own;
            total += own
                * middles
                    .iter()
                    .map(|(x, y)| of(x / 2e3, y / 2e3))
                    .sum::<f64>()
                / 3.0;
        }
        total * area.signum()
    };
    section.solids.iter().map(over).sum::<f64>() - section.cavities.iter().map(over).sum::<f64>()
}

#[test]
fn figures_agree_with_polygon_integrals() {
    for mut rng in seeded(60) {
        let section = BuiltUp::plain(&mut rng);
        let solved = solve(&section.task());

        let area = integral(&section, |_, _| 1.0);
        let x_c = integral(&section, |x, _| x) / area;
        let y_c = integral(&section, |_, y| y) / area;
        let polar = integral(&section, |x, y| (x - x_c).powi(2) + (y - y_c).powi(2));
        solved.has("area", area);
        solved.has_within("centroid.x", x_c, area.sqrt());
        solved.has_within("centroid.y", y_c, area.sqrt());
        solved.has("Ix", integral(&section, |_, y| (y - y_c).powi(2)));
        solved.has("Iy", integral(&section, |x, _| (x - x_c).powi(2)));
        solved.has_within(
            "Ixy",
            integral(&section, |x, y| (x - x_c) * (y - y_c)),
            polar,
        );

        let angle = solved.number("principal.angle");
        assert!(-PI / 2.0 < angle && angle <= PI / 2.0);
        let level = |turn: f64, x: f64, y: f64| {
            (y - y_c) * (angle + turn).cos() - (x - x_c) * (angle + turn).sin()
        };
        let product = integral(&section, |x, y| level(0.0, x, y) * level(PI / 2.0, x, y));
        solved.agrees("the principal product", product, 0.0, polar);
        assert!(solved.number("principal.max") >= solved.number("principal.min"));

        for (name, turn) in [("max", 0.0), ("min", PI / 2.0)] {
            let inertia = integral(&section, |x, y| level(turn, x, y).powi(2));
            let corners = section.solids.iter().flatten();
            let distances = corners.map(|(x, y)| level(turn, x / 1e3, y / 1e3).abs());
            let modulus = inertia / distances.fold(0.0, f64::max);
            solved.has(&format!("principal.{name}"), inertia);
            solved.has(&format!("radius.{name}"), (inertia / area).sqrt());
            solved.has(&format!("modulus.{name}"), modulus);
        }
    }
}

fn section_of(parts: &str) -> Solved {
    solve(&format!("kind: section\nparts: [{parts}]"))
}

/// The table has A = 12.57 cm², Ix = 126.96, Iy = 39.21 and |Ixy| = 40.5 cm⁴, and the centroid
/// 1.5 cm and 3.32 cm from the heel. A polygon with sharp corners is within a few per cent of it.
#[test]
fn an_angle_stands_in_each_pose_as_its_outline_does() {
    let corners = [(0, 0), (63, 0), (63, 8), (8, 8), (8, 100), (0, 100)];
    let points = corners.map(|(x, y)| format!("{{x: {x} mm, y: {y} mm}}"));
    for mirror in [false, true] {
        for turn in [0, 90, 180, 270] {
            let pose = format!("mirror: {mirror}, turn: {turn} deg, at: {{x: 0, y: 0}}");
            let rolled = section_of(&format!("{{shape: angle, number: 100x63x8, {pose}}}"));
            let points = points.join(", ");
            let sharp = section_of(&format!("{{shape: polygon, points: [{points}], {pose}}}"));
            for key in ["centroid.x", "centroid.y", "Ix", "Iy", "Ixy", "modulus.min"] {
                let ratio = rolled.number(key) / sharp.number(key);
                assert!((ratio - 1.0).abs() < 0.05, "{key} at {pose}: {ratio}");
            }
        }
    }
}

#[test]
fn a_count_is_so_many_parts_in_a_row() {
    let angle = "shape: angle, number: 100x63x8";
    let counted = section_of(&format!("{{{angle}, count: 3}}"));
    let listed = section_of(&format!(
        "{{{angle}}}, {{{angle}, attach: {{to: 3, side: right}}}}, \
         {{{angle}, attach: {{to: 1, side: right}}}}"
    ));
    for key in ["area", "centroid.x", "Ix", "Iy", "Ixy", "modulus.max"] {
        counted.has(key, listed.number(key));
    }
}

#[test]
fn a_hole_may_reach_the_edge_and_span_parts() {
    // The top 2 cm are cut off two squares, which leaves a rectangle of 20 by 8.
    let solved = section_of(
        "{shape: square, b: 10 cm}, {shape: square, b: 10 cm, at: {x: 10 cm, y: 0}}, \
         {shape: rectangle, b: 20 cm, h: 2 cm, at: {x: 0, y: 8 cm}, hole: true}",
    );
    solved.has("modulus.min", 0.2 * 0.08 * 0.08 / 6.0);
    solved.has("principal.angle", PI / 2.0);

    let inscribed = section_of("{shape: square, b: 2 m}, {shape: circle, d: 2 m, hole: true}");
    inscribed.has("area", 4.0 - PI);
}

#[test]
fn parts_that_make_no_section_are_refused() {
    let plate = "{shape: rectangle, b: 10 cm, h: 10 cm}";
    let hole = "shape: circle, d: 4 cm, hole: true";
    let crossed = "[{x: 0, y: 0}, {x: 2 cm, y: 2 cm}, {x: 3 cm, y: 0}, {x: 0, y: 1 cm}]";
    let attached = |place: &str| format!("{{shape: square, b: 1 cm, attach: {{{place}}}}}");

    for (second, words) in [
        (plate.to_owned(), "parts 1 and 2 overlap"),
        (
            "{shape: circle, d: 1 cm, centre: {x: 5 cm, y: 5 cm}}".into(),
            "overlap",
        ),
        (
            "{shape: circle, d: 4 cm, centre: {x: 11.4 cm, y: 11.4 cm}}".into(),
            "overlap",
        ),
        (
            format!("{{{hole}, centre: {{x: 8.01 cm, y: 5 cm}}}}"),
            "outside the material",
        ),
        (
            format!("{{{hole}}}, {{{hole}, at: {{x: 3 cm, y: 0}}}}"),
            "holes 2 and 3 overlap",
        ),
        (
            "{shape: square, b: 10 cm, hole: true}".into(),
            "leave nothing",
        ),
        ("{shape: angle, number: 100x9}".into(), "100x8, 100x10"),
        ("{shape: channel, number: 21}".into(), "no profile \"21\""),
        ("{shape: channel}".into(), "needs its size"),
        (
            "{shape: square, b: 1 cm, turn: 45 deg}".into(),
            "multiple of 90",
        ),
        (
            "{shape: tee, b: 4 cm, h: 4 cm, t: 5 cm, s: 1 cm}".into(),
            "t <",
        ),
        (format!("{{shape: polygon, points: {crossed}}}"), "cross"),
        (attached("to: 2, side: top"), "no other part"),
        (
            attached("to: 1, side: top, align: bottom"),
            "cannot be flush",
        ),
        (
            attached("to: 3, side: top") + "," + &attached("to: 2, side: top"),
            "in a circle",
        ),
        (vec![plate; 20].join(", "), "from 1 to 20 parts"),
    ] {
        let task = format!("kind: section\nlang: en\nparts: [{plate}, {second}]");
        let error = attempt(&task).err().unwrap_or_default();
        assert!(error.contains(words), "{error}\n{task}");
    }
}

#[test]
fn every_variant_of_the_ready_assignment_has_turned_principal_axes() {
    let task = Task::open(fixture("section-assignment.yaml")).unwrap();
    let mut moments = Vec::new();
    for (row, scheme) in (0..100).map(|number| (number / 10, number % 10)) {
        let solution = task.solve(Some(&format!("{row}-{scheme}"))).unwrap();
        assert!(solution.warnings().is_empty());

        let json: serde_json::Value = serde_json::from_str(&solution.to_json()).unwrap();
        let angle = json["results"]["principal.angle"]["value"]
            .as_f64()
            .unwrap();
        let degrees = angle.to_degrees();
        assert!(
            (2.0..88.0).contains(&degrees.abs()),
            "{row}-{scheme}: {degrees}"
        );

        let moment = json["results"]["principal.min"]["value"].as_f64().unwrap();
        let is_new = |other: &f64| (other / moment - 1.0).abs() > 1e-9;
        assert!(moments.iter().all(is_new), "{row}-{scheme} repeats another");
        moments.push(moment);
    }
}

#[test]
fn a_lost_table_is_not_blamed_on_the_profiles_that_it_names() {
    let error = Task::parse(&fixture_text("section-assignment.yaml"))
        .err()
        .unwrap();
    assert_eq!(error.diagnostics().len(), 1, "{error}");
}

/// 10 kN·m of hogging and a shear force of 10 kN.
fn cantilever(section: &str, limit: &str) -> String {
    format!(
        "kind: beam\nlang: en\nlength: 1 m\nsupports: [{{type: fixed, at: 0}}]\n\
         loads: [{{force: 10 kN, at: 1 m}}]\nsection: {{shape: {section}}}\n\
         allowable_stress: {limit}\n"
    )
}

/// The flange of 120 by 20 on a web of 20 by 120 has its centroid 95 mm up, and I = 884 cm⁴.
#[test]
fn a_tee_is_stronger_with_its_flange_in_tension() {
    let tee = "tee, b: 120 mm, h: 140 mm, t: 20 mm, s: 20 mm";
    let limits = "{tension: 60 MPa, compression: 120 MPa}";
    let inertia = 884e-8;

    let upright = solve(&cantilever(tee, limits));
    upright.has("stress.tension", 1e4 * 0.045 / inertia);
    upright.has("stress.compression", 1e4 * 0.095 / inertia);
    upright.has("shear_stress.max", 1e4 * 0.095f64.powi(2) / 2.0 / inertia);
    assert_eq!(upright.word("verdict"), "ok");

    let inverted = solve(&cantilever(&format!("{tee}, turn: 180 deg"), limits));
    inverted.has("stress.tension", upright.number("stress.compression"));
    assert_eq!(inverted.word("verdict"), "fails");

    let one_limit = solve(&cantilever(tee, "160 MPa"));
    for key in ["stress.tension", "stress.compression", "stress.max"] {
        one_limit.has(key, upright.number(key));
    }
}

#[test]
fn a_shape_of_parts_is_sheared_as_its_closed_form_says() {
    for (parts, area, factor) in [
        ("{shape: circle, d: 200 mm}", PI * 0.01, 4.0 / 3.0),
        (
            "{shape: right-triangle, b: 100 mm, h: 150 mm}, {shape: right-triangle, b: 100 mm, \
             h: 150 mm, mirror: true, attach: {to: 1, side: left}}",
            0.015,
            1.5,
        ),
        // A square on its corner is sheared most an eighth of its height off the axis.
        (
            "{shape: polygon, points: [{x: 0, y: -1 m}, {x: 1 m, y: 0}, {x: 0, y: 1 m}, \
             {x: -1 m, y: 0}]}",
            2.0,
            9.0 / 8.0,
        ),
    ] {
        let solved = solve(&cantilever(
            &format!("built-up, parts: [{parts}]"),
            "160 MPa",
        ));
        solved.has("shear_stress.max", factor * 1e4 / area);
    }
}

#[test]
fn designs_take_counts_squares_turns_and_the_lower_limit() {
    // W ≥ 62.5 cm³: two channels No. 10 have 69.6, and two No. 8 only 44.8.
    let pair = solve(&cantilever("channel, count: 2", "160 MPa"));
    assert_eq!(pair.word("section.profile"), "10");
    pair.has("stress.max", 1e4 / 69.6e-6);

    let square = solve(&cantilever(
        "square",
        "{tension: 60 MPa, compression: 10 MPa}",
    ));
    square.has("section.required_size", (6.0 * 1e4 / 10e6f64).cbrt());

    let flat = solve(&cantilever(
        "rectangle, b: 5 cm, h: 10 cm, turn: 90 deg",
        "160 MPa",
    ));
    flat.has("stress.max", 6.0 * 1e4 / (0.1 * 0.05 * 0.05));

    // Flanges up: its tips are stretched, with the table's Wy, and its web is 2.07 cm below the axis.
    let trough = solve(&cantilever("channel, number: 20, turn: 90 deg", "160 MPa"));
    trough.has("stress.tension", 1e4 / 20.5e-6);
    trough.has("stress.compression", 1e4 * 0.0207 / 113e-8);

    let rolled = solve(&cantilever("i-section, number: 20", "160 MPa"));
    rolled.has("stress.max", 1e4 / 184e-6);
}

#[test]
fn a_skew_section_is_no_plane_beam() {
    for section in ["angle, number: 100x10", "right-triangle, b: 9 cm, h: 9 cm"] {
        let error = attempt(&cantilever(section, "160 MPa")).err().unwrap();
        assert!(error.contains("Ixy is not zero"), "{error}");
    }
}

fn column(section: &str, more: &str) -> String {
    format!(
        "kind: column\nlang: en\nlength: 2 m\nends: pinned-pinned\nmaterial: steel-st3\n\
         section: {{shape: {section}}}\n{more}"
    )
}

#[test]
fn a_column_buckles_about_its_least_principal_axis_however_it_is_turned() {
    // The table has A = 19.24 cm² and Imin = 74.08 cm⁴.
    let angle = solve(&column("angle, number: 100x10", ""));
    angle.has("slenderness.max", 2.0 / (74.08e-8f64 / 19.24e-4).sqrt());

    for (mut rng, turn) in seeded(12).zip([0, 90, 180, 270].into_iter().cycle()) {
        let section = BuiltUp::mixed(&mut rng);
        let radius = solve(&section.task()).number("radius.min");
        let pose = format!("turn: {turn} deg, mirror: {}", rng.bool());
        let shape = format!("built-up, {pose}, parts: {}", section.parts());
        solve(&column(&shape, "")).has("slenderness.max", 2.0 / radius);
    }
}

#[test]
fn a_designed_angle_carries_its_load_and_holes_may_fail_it() {
    let load = "force: 150 kN\nresistance: 160 MPa\n";
    let designed = solve(&column("angle", load));
    assert!(designed.number("stress") <= 1.05 * 160e6);
    let number = designed.word("section.profile");

    let sized = format!("angle, number: {number}");
    for (net, verdict) in [(9.0, "ok"), (8.9, "fails")] {
        let weakened = solve(&column(&sized, &format!("{load}net_area: {net} cm^2")));
        weakened.has("stress_net", 150e3 / (net * 1e-4));
        assert_eq!(weakened.word("verdict"), verdict);
    }
    let error = attempt(&column(&sized, &format!("{load}net_area: 99 cm^2"))).err();
    assert!(error.unwrap().contains("net area is larger"));
}

#[test]
fn a_curved_bar_takes_any_straight_sided_shape() {
    let hook = |section: &str| {
        solve(&format!(
            "kind: curved-bar\ninner_radius: 50 mm\nsection: {{shape: {section}}}\n\
             forces: {{normal: 10 kN, moment: 1 kN*m}}"
        ))
    };

    let tee = hook("tee, b: 60 mm, h: 80 mm, t: 20 mm, s: 20 mm, turn: 180 deg");
    let integral = 0.06 * (70f64 / 50.0).ln() + 0.02 * (130f64 / 70.0).ln();
    tee.has("neutral_radius", 24e-4 / integral);

    let triangle = hook("triangle, b: 60 mm, h: 90 mm");
    let pointed = hook("trapezoid, b_inner: 60 mm, b_outer: 0, h: 90 mm");
    for key in ["stress.inner", "stress.outer", "straight.outer"] {
        triangle.has(key, pointed.number(key));
    }
}
