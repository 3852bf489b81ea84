//! Random plane frames that are no mechanisms.

use std::fmt::Write;

use fastrand::Rng;

use super::{pick, step};

const NAMES: &str = "ABCDEGKLPSTUVW";
const DIRECTIONS: [(&str, [f64; 2]); 4] = [
    ("down", [0.0, -1.0]),
    ("up", [0.0, 1.0]),
    ("left", [-1.0, 0.0]),
    ("right", [1.0, 0.0]),
];

#[derive(Clone, Copy, PartialEq)]
pub enum FrameSupport {
    Fixed,
    Pin,
    /// Holds x if this is 0, and y if it is 1.
    Roller(usize),
}

#[derive(Clone, Copy)]
pub struct FrameBar {
    pub nodes: [usize; 2],
    pub ratio: f64,
}

#[derive(Clone, Copy)]
pub struct BarLoad {
    pub bar: usize,
    /// At the bar's start and end.
    pub sizes: [f64; 2],
    pub direction: (&'static str, [f64; 2]),
}

/// In kN and m.
#[derive(Default)]
pub struct RandomFrame {
    pub nodes: Vec<[f64; 2]>,
    pub bars: Vec<FrameBar>,
    pub hinges: Vec<usize>,
    pub supports: Vec<(usize, FrameSupport)>,
    /// A node, a size, and an angle in degrees.
    pub forces: Vec<(usize, f64, f64)>,
    /// A node and a counterclockwise moment.
    pub couples: Vec<(usize, f64)>,
    pub spreads: Vec<BarLoad>,
}

impl FrameSupport {
    /// Along x, along y, and against turning.
    pub fn holds(self) -> [bool; 3] {
        match self {
            FrameSupport::Fixed => [true; 3],
            FrameSupport::Pin => [true, true, false],
            FrameSupport::Roller(axis) => [axis == 0, axis == 1, false],
        }
    }
}

pub fn node_name(node: usize) -> &'static str {
    &NAMES[node..=node]
}

impl RandomFrame {
    pub fn new(rng: &mut Rng) -> RandomFrame {
        let mut frame = RandomFrame::default();
        frame.shape(rng);
        for bar in &mut frame.bars {
            bar.nodes.rotate_left(usize::from(rng.u8(..5) == 0));
            bar.ratio = pick(rng, &[1.0, 1.0, 1.0, 1.0, 2.0, 1.5]);
        }
        for _ in 0..rng.usize(1..4) {
            frame.add_load(rng);
        }
        frame
    }

    fn chain(&mut self, places: &[[f64; 2]]) {
        let mut last = None;
        for place in places {
            let node = self.nodes.iter().position(|own| own == place);
            let node = node.unwrap_or_else(|| {
                self.nodes.push(*place);
                self.nodes.len() - 1
            });
            self.bars.extend(last.map(|last| FrameBar {
                nodes: [last, node],
                ratio: 1.0,
            }));
            last = Some(node);
        }
    }

    fn shape(&mut self, rng: &mut Rng) {
        use FrameSupport::{Fixed, Pin, Roller};

        let a = step(rng, 0.5, 3..8);
        let l = a + step(rng, 0.5, 3..8);
        let h = step(rng, 0.5, 5..10);
        let ridge = h + pick(rng, &[0.0, 0.0, 1.5]);
        let foot = pick(rng, &[0.0, 0.0, 1.0]);
        let first = pick(rng, &[Fixed, Pin]);
        let last = pick(rng, &[Fixed, Pin, Roller(1)]);

        match rng.u8(..9) {
            0 => {
                self.chain(&[[0.0, 0.0], [0.0, h], [a, h], [l, ridge]]);
                self.supports = vec![(0, Fixed)];
            }
            1 => {
                self.chain(&[[0.0, 0.0], [foot, h], [l, h]]);
                let last = pick(rng, &[last, Roller(0)]);
                self.supports = vec![(0, first), (2, last)];
            }
            2..=4 => {
                self.chain(&[[0.0, 0.0], [0.0, h], [a, ridge], [l, h], [l, foot]]);
                self.supports = vec![(0, first), (4, last)];
                if last != Roller(1) && rng.bool() {
                    self.hinges.push(rng.usize(1..4));
                }
            }
            5 => {
                self.chain(&[[0.0, h], [a, h], [l, h]]);
                self.chain(&[[a, h], [a, 0.0]]);
                self.supports = vec![(0, pick(rng, &[Pin, Roller(1)])), (2, last), (3, first)];
            }
            6 | 7 => {
                self.chain(&[
                    [0.0, 0.0],
                    [0.0, h],
                    [a, ridge],
                    [l, h],
                    [l, 0.0],
                    [0.0, 0.0],
                ]);
                self.supports = vec![(0, Pin), (4, pick(rng, &[Roller(1), Roller(1), Pin]))];
                self.hinges = pick(rng, &[&[][..], &[2], &[0, 2, 4], &[1, 3]]).to_vec();
            }
            _ => {
                self.chain(&[[0.0, 0.0], [0.0, h], [a, h], [l, h], [l, 0.0]]);
                self.chain(&[[a, h], [a, foot]]);
                self.supports = vec![(0, first), (4, last), (5, Pin)];
            }
        }
    }

    fn add_load(&mut self, rng: &mut Rng) {
        let node = rng.usize(1..self.nodes.len());
        let size = step(rng, 1.0, 2..30);
        match rng.u8(..5) {
            0 if !self.hinges.contains(&node) => {
                self.couples.push((node, size * pick(rng, &[1.0, -1.0])));
            }
            0..=2 => {
                let angle = pick(rng, &[0.0, 180.0, 270.0, 270.0, 300.0]);
                self.forces.push((node, size, angle));
            }
            _ => self.spreads.push(BarLoad {
                bar: rng.usize(..self.bars.len()),
                sizes: [size, pick(rng, &[size, size, size, size, 0.0, 1.0, -3.0])],
                direction: pick(rng, &DIRECTIONS),
            }),
        }
    }

    pub fn task(&self) -> String {
        let mut task = String::from("kind: frame\nnodes:\n");
        for (node, [x, y]) in self.nodes.iter().enumerate() {
            _ = writeln!(task, "  {}: {{x: {x} m, y: {y} m}}", node_name(node));
        }
        task += "members:\n";
        for bar in &self.bars {
            let [from, to] = bar.nodes.map(node_name);
            _ = writeln!(task, "  - {{from: {from}, to: {to}, ratio: {}}}", bar.ratio);
        }
        let hinges: Vec<&str> = self.hinges.iter().copied().map(node_name).collect();
        _ = writeln!(task, "hinges: [{}]\nsupports:", hinges.join(", "));
        for (node, support) in &self.supports {
            let kind = match support {
                FrameSupport::Fixed => "fixed",
                FrameSupport::Pin => "pin",
                FrameSupport::Roller(0) => "roller, holds: x",
                FrameSupport::Roller(_) => "roller",
            };
            _ = writeln!(task, "  - {{type: {kind}, at: {}}}", node_name(*node));
        }
        task + &self.loads()
    }

    fn loads(&self) -> String {
        let mut text = String::from("loads:\n");
        for &(node, size, angle) in &self.forces {
            let at = node_name(node);
            _ = writeln!(
                text,
                "  - {{force: {size} kN, at: {at}, angle: {angle} deg}}"
            );
        }
        for &(node, size) in &self.couples {
            let at = node_name(node);
            _ = writeln!(
                text,
                "  - {{couple: {size} kN*m, at: {at}, direction: ccw}}"
            );
        }
        for load in &self.spreads {
            let [from, to] = self.bars[load.bar].nodes.map(node_name);
            let [start, end] = load.sizes;
            _ = writeln!(
                text,
                "  - {{distributed: {{start: {start} kN/m, end: {end} kN/m}}, \
                 from: {from}, to: {to}, direction: {}}}",
                load.direction.0
            );
        }
        text
    }
}

pub fn frame(rng: &mut Rng) -> String {
    let frame = RandomFrame::new(rng);
    let point = node_name(rng.usize(..frame.nodes.len()));
    let further = match rng.u8(..9) {
        0 => format!("EI: 2e4 kN*m^2\npoints: [{point}]\n"),
        1 => format!("points: [{point}]\n"),
        2 => format!("section: {{shape: i-beam, number: 30}}\nE: 200 GPa\npoints: [{point}]\n"),
        3 => "section: {shape: circle, d: 200 mm}\nallowable_stress: 160 MPa\n".into(),
        4 => "section: {shape: rectangle, b: 0.2 m, h: 0.4 m}\n\
              allowable_stress: {tension: 30 MPa, compression: 90 MPa}\n"
            .into(),
        5 => "allowable_stress: 160 MPa\nconventions: {moment_side: tension}\n".into(),
        _ => String::new(),
    };
    frame.task() + &further
}
