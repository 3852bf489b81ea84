//! Random built-up sections, each with its outlines as polygons for an independent check.

use std::f64::consts::PI;

use fastrand::Rng;

use super::{pick, step};

/// In millimetres.
pub type Corner = (f64, f64);

const CHORDS_IN_A_HALF_TURN: u32 = 4000;
const ROLLED: [&str; 7] = [
    "i-beam, number: 14",
    "i-beam, number: 27",
    "channel, number: 10",
    "channel, number: 22",
    "channel, number: 8, count: 2",
    "angle, number: 75x6",
    "angle, number: 125x80x10",
];

/// A shape's keys, and its outline with those of its cavities. A rolled one has none.
struct DrawnShape {
    keys: String,
    outlines: Vec<Vec<Corner>>,
}

#[derive(Default)]
pub struct BuiltUp {
    parts: Vec<String>,
    pub solids: Vec<Vec<Corner>>,
    pub cavities: Vec<Vec<Corner>>,
}

fn arc(radius: f64, half_turns: u32) -> Vec<Corner> {
    let angle = |at: u32| PI * f64::from(at) / f64::from(CHORDS_IN_A_HALF_TURN);
    let angles = (0..=half_turns * CHORDS_IN_A_HALF_TURN).map(angle);
    angles
        .map(|own| (radius * own.cos(), radius * own.sin()))
        .collect()
}

/// Symmetric about y, from its right side.
fn symmetric(right: &[Corner]) -> Vec<Corner> {
    let left = right.iter().rev().map(|(x, y)| (-x, *y));
    right.iter().copied().chain(left).collect()
}

fn plain_shape(rng: &mut Rng) -> DrawnShape {
    let b = step(rng, 10.0, 6..16);
    let h = step(rng, 10.0, 6..16);
    let t = step(rng, 2.0, 4..10);
    let s = step(rng, 2.0, 3..8);
    let x = b / 2.0;
    let sizes = format!("b: {b} mm, h: {h} mm");
    let walls = format!("{sizes}, t: {t} mm, s: {s} mm");
    let block = |x: f64, low: f64, high: f64| symmetric(&[(x, low), (x, high)]);

    let (keys, outlines) = match rng.u8(..12) {
        0 => (format!("square, b: {b} mm"), vec![block(x, 0.0, b)]),
        1 => (format!("circle, d: {b} mm"), vec![arc(x, 2)]),
        2 => (
            format!("ring, d: {b} mm, inner: {} mm", 2.0 * t),
            vec![arc(x, 2), arc(t, 2)],
        ),
        3 => (format!("semicircle, d: {b} mm"), vec![arc(x, 1)]),
        4 => (
            format!("triangle, {sizes}"),
            vec![vec![(-x, 0.0), (x, 0.0), (0.0, h)]],
        ),
        5 => (
            format!("right-triangle, {sizes}"),
            vec![vec![(0.0, 0.0), (b, 0.0), (0.0, h)]],
        ),
        6 => (
            format!(
                "trapezoid, b_inner: {b} mm, b_outer: {} mm, h: {h} mm",
                2.0 * t
            ),
            vec![symmetric(&[(x, 0.0), (t, h)])],
        ),
        7 => {
            let right = [(s / 2.0, 0.0), (s / 2.0, h - t), (x, h - t), (x, h)];
            (format!("tee, {walls}"), vec![symmetric(&right)])
        }
        8 => {
            let web = [(s / 2.0, t), (s / 2.0, h - t)];
            let right = [[(x, 0.0), (x, t)], web, [(x, h - t), (x, h)]].concat();
            (format!("i-section, {walls}"), vec![symmetric(&right)])
        }
        9 => (
            format!("box, {walls}"),
            vec![block(x, 0.0, h), block(x - s, t, h - t)],
        ),
        10 => {
            let corners = vec![(0.0, s), (t, h), (x, h / 2.0), (b, h - t), (b - s, 0.0)];
            let points = corners
                .iter()
                .map(|(x, y)| format!("{{x: {x} mm, y: {y} mm}}"));
            let points = points.collect::<Vec<_>>().join(", ");
            (format!("polygon, points: [{points}]"), vec![corners])
        }
        _ => (format!("rectangle, {sizes}"), vec![block(x, 0.0, h)]),
    };
    DrawnShape { keys, outlines }
}

/// The bottom left and the top right corner.
pub fn frame(outline: &[Corner]) -> [Corner; 2] {
    let bound = |start: f64, pick: fn(f64, f64) -> f64| {
        let corners = outline.iter();
        corners.fold((start, start), |own, at| {
            (pick(own.0, at.0), pick(own.1, at.1))
        })
    };
    [bound(f64::MAX, f64::min), bound(f64::MIN, f64::max)]
}

impl DrawnShape {
    fn map(&mut self, change: impl Fn(Corner) -> Corner) {
        for corner in self.outlines.iter_mut().flatten() {
            *corner = change(*corner);
        }
    }

    fn posed(mut self, rng: &mut Rng) -> DrawnShape {
        if rng.bool() {
            self.keys += ", mirror: true";
            self.map(|(x, y)| (-x, y));
        }
        let quarters = pick(rng, &[0, 0, 1, 2, -1, 3]);
        if quarters != 0 {
            self.keys += &format!(", turn: {} deg", 90 * quarters);
        }
        for _ in 0..(quarters + 4) % 4 {
            self.map(|(x, y)| (-y, x));
        }
        self
    }

    /// Lays it on the right of the last part, or on its top. Returns the keys of that place.
    fn attach(&mut self, rng: &mut Rng, last: &[Corner], is_upward: bool) -> String {
        let flush = rng.usize(..3);
        let offset = pick(rng, &[0.0, 0.0, 0.0, 15.0, -10.0]);
        if let Some(outline) = self.outlines.first().filter(|_| !last.is_empty()) {
            let [low, high] = frame(last);
            let [own_low, own_high] = frame(outline);
            let share = flush as f64 / 2.0;
            let slide = |of: fn(Corner) -> f64| {
                (1.0 - share) * (of(low) - of(own_low)) + share * (of(high) - of(own_high)) + offset
            };
            let shift = if is_upward {
                (slide(|at| at.0), high.1 - own_low.1)
            } else {
                (high.0 - own_low.0, slide(|at| at.1))
            };
            self.map(|(x, y)| (x + shift.0, y + shift.1));
        }

        let (side, align) = if is_upward {
            ("top", ["left", "centre", "right"][flush])
        } else {
            ("right", ["bottom", "centre", "top"][flush])
        };
        format!("side: {side}, align: {align}, offset: {offset} mm")
    }
}

impl BuiltUp {
    /// A plate, perhaps with a hole, and a row of other parts that each touch the last one's frame.
    fn random(rng: &mut Rng, rolled_share: f64) -> BuiltUp {
        let b = step(rng, 10.0, 8..20);
        let h = step(rng, 10.0, 4..10);
        let mut last = vec![(0.0, 0.0), (b, 0.0), (b, h), (0.0, h)];
        let mut section = BuiltUp::default();
        section
            .parts
            .push(format!("rectangle, b: {b} mm, h: {h} mm"));
        section.solids.push(last.clone());

        let is_upward = rng.bool();
        for number in 1..rng.usize(2..4) {
            let shape = if rng.f64() < rolled_share {
                DrawnShape {
                    keys: pick(rng, &ROLLED).into(),
                    outlines: Vec::new(),
                }
            } else {
                plain_shape(rng)
            };
            let mut shape = shape.posed(rng);
            let place = shape.attach(rng, &last, is_upward);
            let part = format!("{}, attach: {{to: {number}, {place}}}", shape.keys);
            section.parts.push(part);

            let mut outlines = shape.outlines.into_iter();
            last = outlines.next().unwrap_or_default();
            section.solids.push(last.clone());
            section.cavities.extend(outlines);
        }

        if rng.u8(..3) == 0 {
            let x = step(rng, 5.0, 3..12);
            let hole = format!("circle, d: 30 mm, centre: {{x: {x} mm, y: 20 mm}}, hole: true");
            section.parts.push(hole);
            let outline = arc(15.0, 2).into_iter();
            section
                .cavities
                .push(outline.map(|at| (at.0 + x, at.1 + 20.0)).collect());
        }
        section
    }

    /// With no rolled parts, so that its outlines are complete.
    pub fn plain(rng: &mut Rng) -> BuiltUp {
        BuiltUp::random(rng, 0.0)
    }

    pub fn mixed(rng: &mut Rng) -> BuiltUp {
        BuiltUp::random(rng, 0.5)
    }

    /// The value of the key `parts`.
    pub fn parts(&self) -> String {
        let parts = self.parts.iter().map(|own| format!("{{shape: {own}}}"));
        format!("[{}]", parts.collect::<Vec<_>>().join(", "))
    }

    pub fn task(&self) -> String {
        format!("kind: section\nparts: {}\n", self.parts())
    }
}

pub fn section(rng: &mut Rng) -> String {
    BuiltUp::mixed(rng).task()
}

/// A beam of a brittle material, whose section is symmetric about y alone.
pub fn lopsided_beam(rng: &mut Rng) -> String {
    let sections = [
        "tee, b: 120 mm, h: 160 mm, t: 20 mm, s: 16 mm",
        "tee, b: 120 mm, h: 160 mm, t: 20 mm, s: 16 mm, turn: 180 deg",
        "triangle, b: 120 mm, h: 180 mm",
        "semicircle, d: 240 mm",
        "box, b: 100 mm, h: 180 mm, t: 8 mm",
        "channel, number: 30, turn: 90 deg",
        "channel, count: 2",
        "angle, number: 160x100x10, count: 2",
        "square",
        "built-up, parts: [{shape: i-beam, number: 20}, \
         {shape: rectangle, b: 140 mm, h: 10 mm, attach: {to: 1, side: top}}]",
    ];
    let limits = ["160 MPa", "{tension: 60 MPa, compression: 150 MPa}"];
    format!(
        "{}section: {{shape: {}}}\nallowable_stress: {}\n",
        super::Beam::determinate(rng).task(),
        pick(rng, &sections),
        pick(rng, &limits),
    )
}
