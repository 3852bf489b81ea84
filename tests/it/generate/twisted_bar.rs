//! Bars in torsion that are sized step by step, or by the rotation between their ends.

use fastrand::Rng;

use super::{pick, step};

/// Every step is a metre long and has a torque at its middle and at its right end.
pub struct TwistedBar {
    /// Of each step: its hole as a share of its diameter.
    pub bores: Vec<f64>,
    /// In N·m, counterclockwise, one for every half metre.
    pub torques: Vec<f64>,
}

impl TwistedBar {
    pub fn any(rng: &mut Rng) -> TwistedBar {
        let count = rng.usize(1..4);
        let torque = |rng: &mut Rng| step(rng, 100.0, 1..40) * pick(rng, &[-1.0, 1.0]);
        TwistedBar {
            bores: (0..count).map(|_| pick(rng, &[0.0, 0.0, 0.6])).collect(),
            torques: (0..2 * count).map(|_| torque(rng)).collect(),
        }
    }

    /// It is fixed at the left. `size` gives the key that sizes the step with this index.
    pub fn task(&self, size: impl Fn(usize) -> String) -> String {
        let mut task = "kind: torsion\nfixed: left\nG: 80 GPa\nsegments:\n".to_owned();
        for (at, bore) in self.bores.iter().enumerate() {
            let hole = if *bore > 0.0 {
                format!(", inner_ratio: {bore}")
            } else {
                String::new()
            };
            task += &format!("  - {{length: 1 m, {}{hole}}}\n", size(at));
        }

        task += "torques:\n";
        for (torque, number) in self.torques.iter().zip(1..) {
            let at = 0.5 * f64::from(number);
            task += &format!("  - {{torque: {torque} N*m, at: {at} m, direction: ccw}}\n");
        }
        task
    }
}

pub fn any(rng: &mut Rng) -> String {
    let bar = TwistedBar::any(rng);
    let has_given_step = bar.bores.len() > 1 && rng.bool();
    let size = |at| match at {
        0 if has_given_step => "diameter: 120 mm".to_owned(),
        _ => "ratio: 1".to_owned(),
    };
    let limits = pick(
        rng,
        &[
            "design: each\nallowable_shear: 60 MPa\n",
            "design: each\nallowable_shear: 60 MPa\nallowable_twist: 1 deg/m\n",
            "allowable_rotation: 2 deg\n",
            "allowable_shear: 60 MPa\nallowable_twist: 2 deg/m\nallowable_rotation: 1 deg\n",
        ],
    );
    bar.task(size) + limits
}
