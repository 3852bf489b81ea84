//! Beams with springs, settlements and steps, for each of the methods.

use fastrand::Rng;

use super::{Beam, pick, step};

/// In kN·m².
pub const RIGIDITY: f64 = 1e4;
pub const METHODS: [&str; 3] = ["initial-parameters", "mohr", "three-moments"];

#[derive(Clone, Copy, Default)]
pub struct SupportGive {
    /// In kN/m, for a spring.
    pub stiffness: Option<f64>,
    /// In metres, downward.
    pub settlement: f64,
}

#[derive(Clone, Copy)]
pub struct StepRatio {
    pub from: f64,
    pub to: f64,
    pub ratio: f64,
}

/// What makes a beam other than even and on rigid supports.
#[derive(Clone, Default)]
pub struct BeamExtras {
    /// For the supports from the left; those beyond it are rigid.
    pub gives: Vec<SupportGive>,
    pub steps: Vec<StepRatio>,
}

impl BeamExtras {
    /// Half of the beams have steps, and half have supports that give way.
    pub fn any(rng: &mut Rng, beam: &Beam) -> BeamExtras {
        let mut extras = BeamExtras::default();
        if rng.bool() {
            for &(_, is_wall) in &beam.supports {
                let is_spring = !is_wall && rng.bool();
                extras.gives.push(SupportGive {
                    stiffness: is_spring.then(|| step(rng, 200.0, 1..30)),
                    settlement: pick(rng, &[0.0, 0.0, 0.004, 0.012, -0.005]),
                });
            }
        }
        if rng.bool() {
            let count = rng.usize(2..4);
            for ends in beam.places(rng, count).windows(2) {
                extras.steps.push(StepRatio {
                    from: ends[0],
                    to: ends[1],
                    ratio: pick(rng, &[0.5, 1.5, 2.0, 3.0]),
                });
            }
        }
        extras
    }

    pub fn task(&self, beam: &Beam) -> String {
        let mut gives = self.gives.iter();
        let mut task = String::new();
        for line in beam.task().lines() {
            match line.contains("{type:").then(|| gives.next()).flatten() {
                Some(give) => task += &give.added_to(line),
                None => task += line,
            }
            task.push('\n');
        }

        let written = |own: &StepRatio| {
            format!(
                "{{from: {} m, to: {} m, ratio: {}}}",
                own.from, own.to, own.ratio
            )
        };
        let steps: Vec<String> = self.steps.iter().map(written).collect();
        task + &format!("steps: [{}]\nEI: {RIGIDITY} kN*m^2\n", steps.join(", "))
    }
}

impl SupportGive {
    fn added_to(self, support: &str) -> String {
        let mut line = support.to_owned();
        if let Some(stiffness) = self.stiffness {
            line = line.replace("roller", "spring").replace("pin", "spring");
            line = line.replace('}', &format!(", stiffness: {stiffness} kN/m}}"));
        }
        if self.settlement != 0.0 {
            let millimetres = 1e3 * self.settlement;
            line = line.replace('}', &format!(", settlement: {millimetres} mm}}"));
        }
        line
    }
}

/// On `count` supports, with a load on most spans.
pub fn long_beam(rng: &mut Rng, count: usize) -> Beam {
    let mut beam = Beam::default();
    let mut at = pick(rng, &[0.0, 1.5]);
    for _ in 0..count {
        beam.supports.push((at, rng.u8(..12) == 0));
        beam.length = at;
        at += step(rng, 0.5, 4..10);
    }
    beam.length += pick(rng, &[0.0, 1.0]);
    beam.loaded(rng, count.min(12))
}

pub fn beam_by_any_method(rng: &mut Rng) -> String {
    let beam = if rng.u8(..3) == 0 {
        Beam::determinate(rng)
    } else {
        Beam::any(rng)
    };
    let extras = BeamExtras::any(rng, &beam);
    let point = step(rng, 0.25, 0..9);
    let method = pick(rng, &METHODS);

    let mut task = extras.task(&beam) + &format!("points: {{K: {point} m}}\nmethod: {method}\n");
    if extras.gives.is_empty() && rng.bool() {
        task = task.replace(&format!("EI: {RIGIDITY} kN*m^2\n"), "");
    }
    task
}

pub fn beam_in_shear(rng: &mut Rng) -> String {
    let sections = [
        "{shape: i-beam}",
        "{shape: i-beam, count: 2}",
        "{shape: i-section, b: 150 mm, h: 360 mm, t: 14 mm, s: 8 mm}",
        "{shape: rectangle, aspect: 2}",
        "[{shape: i-beam}, {shape: circle}, {shape: channel, count: 2}]",
        "[{shape: square}, {shape: ring, inner_ratio: 0.8}]",
    ];
    let section = pick(rng, &sections);
    let shear = pick(rng, &[15, 40, 95]);
    Beam::determinate(rng).task()
        + &format!("section: {section}\nallowable_stress: 160 MPa\nallowable_shear: {shear} MPa\n")
}
