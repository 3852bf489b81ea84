//! Random systems of rods: joints, trusses, and rigid bars alone or hinged together.

use fastrand::Rng;

use super::{pick, step};

const NAMES: &str = "ABCDKLPSTUVW";
/// Per kelvin.
pub const EXPANSION: f64 = 12e-6;

/// In m, cm², GPa, K and mm.
pub struct Rod {
    pub ends: [usize; 2],
    pub area: f64,
    pub modulus: f64,
    pub heating: f64,
    pub misfit: f64,
}

/// In kN, m and degrees. Distributed loads point down, and couples are counterclockwise.
#[derive(Default)]
pub struct Rods {
    pub nodes: Vec<[f64; 2]>,
    pub rods: Vec<Rod>,
    pub bodies: Vec<Vec<usize>>,
    /// Each node with whether it is held along x and along y.
    pub supports: Vec<(usize, [bool; 2])>,
    /// The node, the size and the angle.
    pub forces: Vec<(usize, f64, f64)>,
    pub couples: Vec<(usize, f64)>,
    /// The two nodes and the intensity at each.
    pub spreads: Vec<([usize; 2], [f64; 2])>,
}

pub fn name(node: usize) -> &'static str {
    &NAMES[node..=node]
}

impl Rods {
    /// A few are mechanisms.
    pub fn any(rng: &mut Rng) -> Rods {
        let mut system = Rods::default();
        match rng.u8(..5) {
            0 => system.add_joint(rng),
            1 => system.add_truss(rng),
            2 => system.add_hinged_bars(rng),
            _ => system.add_bar(rng),
        }

        let strained = rng.usize(..system.rods.len());
        match rng.u8(..5) {
            0 => system.rods[strained].heating = step(rng, 5.0, 1..9) * pick(rng, &[1.0, -1.0]),
            1 => system.rods[strained].misfit = step(rng, 0.1, 1..6) * pick(rng, &[1.0, -1.0]),
            _ => {}
        }
        system
    }

    fn node(&mut self, x: f64, y: f64) -> usize {
        self.nodes.push([x, y].map(|own| (own * 1e6).round() / 1e6));
        self.nodes.len() - 1
    }

    fn rod(&mut self, rng: &mut Rng, from: usize, to: usize) {
        self.rods.push(Rod {
            ends: if rng.bool() { [from, to] } else { [to, from] },
            area: step(rng, 1.0, 2..12),
            modulus: pick(rng, &[200.0, 200.0, 100.0]),
            heating: 0.0,
            misfit: 0.0,
        });
    }

    /// A rod from a node to a new pin.
    fn anchor(&mut self, rng: &mut Rng, node: usize, run: f64, rise: f64) {
        let [x, y] = self.nodes[node];
        let pin = self.node(x + run, y + rise);
        self.supports.push((pin, [true; 2]));
        self.rod(rng, node, pin);
    }

    fn hanger(&mut self, rng: &mut Rng, node: usize) {
        let run = pick(rng, &[0.0, 0.0, -0.7, 0.9]);
        let rise = step(rng, 0.2, 5..11) * pick(rng, &[1.0, 1.0, -1.0]);
        self.anchor(rng, node, run, rise);
    }

    fn force(&mut self, rng: &mut Rng, node: usize) {
        let angle = pick(rng, &[-90.0, -90.0, -60.0, 30.0, 180.0, -135.0]);
        self.forces.push((node, step(rng, 5.0, 2..20), angle));
    }

    fn add_joint(&mut self, rng: &mut Rng) {
        let joint = self.node(0.0, 0.0);
        let mut places = [
            (-1.5, 2.0),
            (0.0, 2.0),
            (1.0, 2.0),
            (-2.0, 0.0),
            (-1.5, -1.0),
        ];
        rng.shuffle(&mut places);
        for (run, rise) in &places[..rng.usize(2..5)] {
            self.anchor(rng, joint, *run, *rise);
        }
        self.force(rng, joint);
    }

    /// The lower chord's nodes come first.
    fn add_truss(&mut self, rng: &mut Rng) {
        let panels = rng.usize(2..5);
        let width = step(rng, 0.5, 3..7);
        let height = step(rng, 0.5, 3..6);
        for at in 0..=panels {
            self.node(width * at as f64, 0.0);
        }
        for at in 1..panels {
            let top = self.node(width * at as f64, height + pick(rng, &[0.0, 0.0, 0.5]));
            self.rod(rng, at, top);
            self.rod(rng, if at == 1 { 0 } else { top - 1 }, top);
            if at > 1 {
                self.rod(rng, at - 1, top);
            }
            if at > 1 && rng.u8(..3) == 0 {
                self.rod(rng, at, top - 1);
            }
        }
        self.rod(rng, self.nodes.len() - 1, panels);
        for at in 0..panels {
            self.rod(rng, at, at + 1);
        }

        self.supports.push((0, [true; 2]));
        self.supports.push((panels, [rng.u8(..4) == 0, true]));
        for node in [
            rng.usize(1..panels),
            rng.usize(panels + 1..self.nodes.len()),
        ] {
            self.force(rng, node);
        }
    }

    fn add_line(&mut self, rng: &mut Rng, count: usize) -> Vec<usize> {
        let mut x = pick(rng, &[0.0, 0.0, -1.3]);
        let mut next = || {
            let node = self.node(x, 0.0);
            x += step(rng, 0.2, 4..10);
            node
        };
        (0..count).map(|_| next()).collect()
    }

    fn load_bar(&mut self, rng: &mut Rng, nodes: &[usize]) {
        let node = pick(rng, nodes);
        self.force(rng, node);

        let size = step(rng, 2.0, 2..15);
        let ends = [nodes[0], pick(rng, &nodes[1..])];
        match rng.u8(..5) {
            0 => self.couples.push((nodes[1], size)),
            1 => self.spreads.push((ends, [size; 2])),
            2 => self.spreads.push((ends, [pick(rng, &[0.0, 3.0]), size])),
            _ => {}
        }
    }

    /// On a pin, on a roller or on rods alone; some have a bend.
    fn add_bar(&mut self, rng: &mut Rng) {
        let mut nodes = self.add_line(rng, 4);
        if rng.u8(..4) == 0 {
            self.nodes[3][1] = 0.7;
        }
        self.bodies.push(nodes.clone());
        self.load_bar(rng, &nodes);

        rng.shuffle(&mut nodes);
        let hung = match rng.u8(..5) {
            0 => {
                self.anchor(rng, 0, -1.1, 0.0);
                rng.usize(2..4)
            }
            1 => {
                self.supports.push((nodes[3], [true, false]));
                rng.usize(2..4)
            }
            _ => {
                self.supports.push((nodes[3], [true; 2]));
                rng.usize(1..4)
            }
        };
        for node in &nodes[..hung] {
            self.hanger(rng, *node);
        }
    }

    fn add_hinged_bars(&mut self, rng: &mut Rng) {
        let nodes = self.add_line(rng, 5);
        self.bodies = vec![nodes[..3].to_vec(), nodes[2..].to_vec()];
        self.load_bar(rng, &nodes[2..]);
        self.supports.push((0, [true; 2]));

        self.hanger(rng, 1);
        self.hanger(rng, 3);
        match rng.u8(..3) {
            0 => self.supports.push((4, [false, true])),
            1 => self.hanger(rng, 4),
            _ => {}
        }
    }

    /// `size` writes the key of a rod's area. The limits are left to the caller.
    pub fn task(&self, size: impl Fn(f64) -> String) -> String {
        let mut task = String::from("kind: rods\nnodes:\n");
        for (node, [x, y]) in self.nodes.iter().enumerate() {
            task += &format!("  {}: {{x: {x} m, y: {y} m}}\n", name(node));
        }

        if !self.bodies.is_empty() {
            task += "rigid:\n";
        }
        for body in &self.bodies {
            let names: Vec<&str> = body.iter().map(|node| name(*node)).collect();
            task += &format!("  - [{}]\n", names.join(", "));
        }

        task += "rods:\n";
        for rod in &self.rods {
            let [from, to] = rod.ends.map(name);
            task += &format!(
                "  - {{from: {from}, to: {to}, {}, E: {} GPa",
                size(rod.area),
                rod.modulus
            );
            if rod.heating != 0.0 {
                task += &format!(", heating: {} K, alpha: {EXPANSION} 1/K", rod.heating);
            }
            if rod.misfit != 0.0 {
                task += &format!(", misfit: {} mm", rod.misfit);
            }
            task += "}\n";
        }

        task += "supports:\n";
        for (node, holds) in &self.supports {
            let kind = match holds {
                [true, true] => "pin",
                [true, false] => "roller, holds: x",
                _ => "roller",
            };
            task += &format!("  - {{type: {kind}, at: {}}}\n", name(*node));
        }
        task + &self.loads()
    }

    fn loads(&self) -> String {
        let mut loads = String::from("loads:\n");
        for (node, size, angle) in &self.forces {
            loads += &format!(
                "  - {{force: {size} kN, at: {}, angle: {angle} deg}}\n",
                name(*node)
            );
        }
        for (node, size) in &self.couples {
            loads += &format!(
                "  - {{couple: {size} kN*m, at: {}, direction: ccw}}\n",
                name(*node)
            );
        }
        for (ends, [start, end]) in &self.spreads {
            let [from, to] = ends.map(name);
            loads += &format!(
                "  - {{distributed: {{start: {start} kN/m, end: {end} kN/m}}, from: {from}, to: {to}}}\n"
            );
        }
        loads
    }
}

pub fn given_area(area: f64) -> String {
    format!("area: {area} cm^2")
}

pub fn ratio(area: f64) -> String {
    format!("ratio: {}", area / 2.0)
}

pub fn task(rng: &mut Rng) -> String {
    let system = Rods::any(rng);
    let limit = pick(
        rng,
        &["160 MPa", "{tension: 140 MPa, compression: 110 MPa}"],
    );
    let limits = format!("allowable_stress: {limit}\n");
    let round = |area: f64| format!("section: {{shape: circle, d: {} mm}}", 12.0 + 2.0 * area);
    match rng.u8(..5) {
        0 => system.task(given_area),
        1 if system.rods.len() < 5 => system.task(round) + &limits,
        2 => system.task(ratio) + &limits + "yield: 240 MPa\n",
        _ => system.task(given_area) + &limits + "yield: 240 MPa\n",
    }
}
