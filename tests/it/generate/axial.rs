//! Seeded random stepped bars in tension and compression.

use fastrand::Rng;

use super::{pick, step};

/// Lengths and places are whole numbers of this, in metres.
pub const PITCH: f64 = 0.2;

pub struct BarPart {
    pub pitches: usize,
    /// In cm².
    pub area: f64,
    /// In GPa.
    pub modulus: f64,
    /// In kelvins; every part expands by 12·10⁻⁶ for each.
    pub heating: f64,
}

/// In kN and m; forces are positive along z.
pub struct PulledBar {
    pub fixed: &'static str,
    pub is_upright: bool,
    /// In millimetres.
    pub gap: Option<f64>,
    /// In kN/m³.
    pub unit_weight: f64,
    pub parts: Vec<BarPart>,
    /// Each after its place.
    pub forces: Vec<(usize, f64)>,
    /// Each after its two ends.
    pub spreads: Vec<(usize, usize, f64)>,
}

fn metres(pitches: usize) -> String {
    format!("{:.1} m", PITCH * pitches as f64)
}

impl PulledBar {
    pub fn random(rng: &mut Rng) -> PulledBar {
        let is_heated = rng.u8(..3) == 0;
        let is_mixed = rng.u8(..3) == 0;
        let mut parts = Vec::new();
        for _ in 0..rng.usize(1..5) {
            parts.push(BarPart {
                pitches: rng.usize(1..8),
                area: step(rng, 2.0, 2..15),
                modulus: if is_mixed {
                    pick(rng, &[70.0, 110.0, 200.0])
                } else {
                    200.0
                },
                heating: if is_heated {
                    step(rng, 10.0, -2..4)
                } else {
                    0.0
                },
            });
        }

        let whole: usize = parts.iter().map(|part| part.pitches).sum();
        let load = |rng: &mut Rng| step(rng, 5.0, 1..20) * pick(rng, &[-1.0, 1.0]);
        let mut forces = Vec::new();
        for _ in 0..rng.usize(1..5) {
            forces.push((rng.usize(..=whole), load(rng)));
        }
        let mut spreads = Vec::new();
        for _ in 0..pick(rng, &[0, 0, 1, 2]) {
            let from = rng.usize(..whole);
            spreads.push((from, rng.usize(from + 1..=whole), load(rng)));
        }

        let fixed = pick(rng, &["left", "right", "both", "both"]);
        let is_upright = rng.bool();
        PulledBar {
            gap: (fixed == "both" && rng.bool()).then(|| step(rng, 0.05, 1..6)),
            unit_weight: if is_upright {
                pick(rng, &[0.0, 78.0])
            } else {
                0.0
            },
            fixed,
            is_upright,
            parts,
            forces,
            spreads,
        }
    }

    /// With its areas, or with their ratios to an unknown that stands for 10 cm².
    pub fn task(&self, is_designed: bool) -> String {
        let mut task = format!(
            "kind: axial\nfixed: {}\nupright: {}\n",
            self.fixed, self.is_upright
        );
        if let Some(gap) = self.gap {
            task += &format!("gap: {gap} mm\n");
        }
        if self.unit_weight > 0.0 {
            task += &format!("unit_weight: {} kN/m^3\n", self.unit_weight);
        }

        task += "segments:\n";
        for part in &self.parts {
            let size = if is_designed {
                format!("ratio: {}", part.area / 10.0)
            } else {
                format!("area: {} cm^2", part.area)
            };
            task += &format!("  - {{length: {}, {size}", metres(part.pitches));
            if part.modulus != 200.0 {
                task += &format!(", E: {} GPa", part.modulus);
            }
            if part.heating != 0.0 {
                task += &format!(", heating: {} K", part.heating);
            }
            task += "}\n";
        }
        if self.parts.iter().any(|part| part.modulus == 200.0) {
            task += "E: 200 GPa\n";
        }
        if self.parts.iter().any(|part| part.heating != 0.0) {
            task += "alpha: 12e-6 1/K\n";
        }
        task + &self.loads()
    }

    fn loads(&self) -> String {
        let direction = |value: f64| if value > 0.0 { "right" } else { "left" };
        let mut loads = "loads:\n".to_owned();
        for &(at, value) in &self.forces {
            loads += &format!(
                "  - {{force: {} kN, at: {}, direction: {}}}\n",
                value.abs(),
                metres(at),
                direction(value)
            );
        }
        for &(from, to, value) in &self.spreads {
            loads += &format!(
                "  - {{distributed: {} kN/m, from: {}, to: {}, direction: {}}}\n",
                value.abs(),
                metres(from),
                metres(to),
                direction(value)
            );
        }
        loads
    }
}

pub fn any_bar(rng: &mut Rng) -> String {
    let limits = pick(
        rng,
        &[
            "",
            "allowable_stress: 160 MPa\n",
            "allowable_stress: {tension: 90 MPa, compression: 200 MPa}\n",
            "allowable_stress: 160 MPa\nallowable_displacement: 1.5 mm\n",
        ],
    );
    PulledBar::random(rng).task(!limits.is_empty() && rng.bool()) + limits
}
