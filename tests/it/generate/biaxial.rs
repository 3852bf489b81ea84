//! Eccentric forces and oblique bending, on sections whose outlines the tests know by themselves.

use std::f64::consts::{PI, TAU};

use fastrand::Rng;

use super::{Beam, pick, step};

/// An arc of a whole turn stands as this many chords.
const CHORDS: u32 = 20_000;

/// A section's keys, with its contours in millimetres: counterclockwise round the material.
pub struct DrawnShape {
    pub keys: String,
    pub contours: Vec<Vec<[f64; 2]>>,
}

fn arc([x, y]: [f64; 2], radius: f64, from: f64, to: f64) -> Vec<[f64; 2]> {
    let chords = (f64::from(CHORDS) * (to - from).abs() / TAU).round();
    let angles = (0..=chords as u32).map(|at| from + (to - from) * f64::from(at) / chords);
    angles
        .map(|angle| [x + radius * angle.cos(), y + radius * angle.sin()])
        .collect()
}

fn rectangle([x, y]: [f64; 2], width: f64, height: f64) -> Vec<[f64; 2]> {
    vec![
        [x, y],
        [x + width, y],
        [x + width, y + height],
        [x, y + height],
    ]
}

/// A star about the origin, which never crosses itself.
fn star(rng: &mut Rng) -> DrawnShape {
    let count = rng.u32(4..8);
    let mut corners = Vec::new();
    for at in 0..count {
        let angle = TAU * (f64::from(at) + 0.5 * rng.f64()) / f64::from(count);
        let radius = step(rng, 10.0, 5..14);
        corners
            .push([angle.cos(), angle.sin()].map(|own| (own * radius / 5.0).round() * 5.0 + 0.0));
    }
    let points: Vec<String> = (corners.iter())
        .map(|[x, y]| format!("{{x: {x} mm, y: {y} mm}}"))
        .collect();
    DrawnShape {
        keys: format!("shape: polygon, points: [{}]", points.join(", ")),
        contours: vec![corners],
    }
}

impl DrawnShape {
    pub fn any(rng: &mut Rng) -> DrawnShape {
        let b = step(rng, 20.0, 5..12);
        let h = step(rng, 20.0, 5..14);
        let t = step(rng, 10.0, 2..5);
        let plate = format!("{{shape: rectangle, b: {b} mm, h: {h} mm}}");
        let whole = rectangle([0.0, 0.0], b, h);

        let (keys, contours) = match rng.u8(..9) {
            0 => (
                format!("shape: rectangle, b: {b} mm, h: {h} mm"),
                vec![whole],
            ),
            1 => (
                format!("shape: circle, d: {b} mm"),
                vec![arc([b / 2.0, b / 2.0], b / 2.0, 0.0, TAU)],
            ),
            2 => (
                format!("shape: tee, b: {b} mm, h: {h} mm, t: {t} mm, s: {t} mm"),
                vec![
                    rectangle([(b - t) / 2.0, 0.0], t, h - t),
                    rectangle([0.0, h - t], b, t),
                ],
            ),
            3 => (
                format!("shape: right-triangle, b: {b} mm, h: {h} mm"),
                vec![vec![[0.0, 0.0], [b, 0.0], [0.0, h]]],
            ),
            4 => (
                format!("shape: semicircle, d: {b} mm"),
                vec![arc([b / 2.0, 0.0], b / 2.0, 0.0, PI)],
            ),
            5 => (
                format!(
                    "shape: built-up, parts: [{plate}, {{shape: semicircle, d: {} mm, \
                     attach: {{to: 1, side: top, align: left}}}}]",
                    2.0 * t
                ),
                vec![whole, arc([t, h], t, 0.0, PI)],
            ),
            6 => (
                format!(
                    "shape: built-up, parts: [{plate}, {{shape: circle, d: {t} mm, hole: true, \
                     centre: {{x: {t} mm, y: {t} mm}}}}]"
                ),
                vec![whole, arc([t, t], t / 2.0, TAU, 0.0)],
            ),
            7 => (
                format!(
                    "shape: built-up, parts: [{plate}, {{shape: rectangle, b: {b} mm, h: {t} mm, \
                     attach: {{to: 1, side: right, align: bottom}}}}]"
                ),
                vec![whole, rectangle([b, 0.0], b, t)],
            ),
            _ => return star(rng),
        };
        DrawnShape { keys, contours }
    }
}

fn rolled(rng: &mut Rng) -> &'static str {
    let shapes = [
        "shape: i-beam, number: 20",
        "shape: channel, number: 16",
        "shape: channel, number: 20, count: 2",
        "shape: angle, number: 100x63x8",
        "shape: angle, number: 100x10, turn: 90 deg",
    ];
    pick(rng, &shapes)
}

fn limits(rng: &mut Rng) -> &'static str {
    let limits = [
        "allowable_stress: 160 MPa\n",
        "allowable_stress: {tension: 60 MPa, compression: 180 MPa}\n",
    ];
    pick(rng, &limits)
}

pub fn eccentric(rng: &mut Rng) -> String {
    let keys = match rng.u8(..4) {
        0 => rolled(rng).to_owned(),
        _ => DrawnShape::any(rng).keys,
    };
    let key = pick(rng, &["at", "eccentricity"]);
    let spread = pick(rng, &[2.0, 10.0, 10.0, 60.0]);
    let x = step(rng, spread, -6..7);
    let y = step(rng, spread, -6..7);
    let action = pick(rng, &["compression", "tension"]);

    let force = format!("force: {} kN\n", step(rng, 10.0, 1..40));
    let asked = match rng.u8(..3) {
        0 => force,
        1 => limits(rng).to_owned(),
        _ => force + limits(rng),
    };
    format!(
        "kind: eccentric\nsection: {{{keys}}}\naction: {action}\n\
         {key}: {{x: {x} mm, y: {y} mm}}\n{asked}"
    )
}

/// One beam under two sets of loads, each in its own plane.
pub struct TiltedBeam {
    pub sets: [Beam; 2],
    /// In degrees.
    pub tilts: [f64; 2],
}

impl TiltedBeam {
    /// Some are mechanisms.
    pub fn any(rng: &mut Rng) -> TiltedBeam {
        let first = match rng.u8(..4) {
            0 => Beam::any(rng),
            _ => Beam::determinate(rng),
        };
        let bare = Beam {
            length: first.length,
            supports: first.supports.clone(),
            hinges: first.hinges.clone(),
            ..Beam::default()
        };
        let count = rng.usize(..3);
        TiltedBeam {
            sets: [first, bare.loaded(rng, count)],
            tilts: [step(rng, 15.0, -3..4), step(rng, 30.0, -6..7)],
        }
    }

    pub fn task(&self) -> String {
        let [first, second] = self.sets.each_ref().map(Beam::task);
        let (_, more) = second.split_once("loads:\n").unwrap();
        let more = more.replace("}\n", &format!(", tilt: {} deg}}\n", self.tilts[1]));
        let first = first.replace("kind: beam", "kind: oblique-beam");
        format!("{first}{more}tilt: {} deg\n", self.tilts[0])
    }
}

pub fn oblique_beam(rng: &mut Rng) -> String {
    let to_design = [
        "shape: rectangle, aspect: 2",
        "shape: rectangle, h: 300 mm",
        "shape: ring, inner_ratio: 0.8",
        "shape: i-beam",
        "shape: channel",
    ];
    let keys = match rng.u8(..3) {
        0 => rolled(rng).to_owned(),
        1 => pick(rng, &to_design).to_owned(),
        _ => DrawnShape::any(rng).keys,
    };
    let stiffness = [
        "",
        "",
        "E: 200 GPa\npoints: {K: 1 m}\n",
        "E: 200 GPa\nallowable_deflection: l/100\n",
    ];
    let stiffness = pick(rng, &stiffness);
    let beam = TiltedBeam::any(rng).task();
    format!("{beam}section: {{{keys}}}\n{}{stiffness}", limits(rng))
}
