//! Joints of every type, with any one value left to be found.

use fastrand::Rng;

use super::{pick, step};

/// A value of the task, in the unit that follows it.
pub type JointEntry = (&'static str, f64, &'static str);

pub struct RandomJoint {
    pub sort: &'static str,
    /// The load comes first.
    pub findable: Vec<JointEntry>,
    pub others: Vec<JointEntry>,
}

impl RandomJoint {
    pub fn any(rng: &mut Rng) -> RandomJoint {
        let shear = ("allowable_shear", step(rng, 10.0, 7..15), "MPa");
        let bearing = ("allowable_bearing", step(rng, 20.0, 8..17), "MPa");
        match pick(rng, &["rivets", "bolts", "weld", "key"]) {
            "weld" => RandomJoint {
                sort: "weld",
                findable: vec![
                    ("force", step(rng, 10.0, 4..40), "kN"),
                    ("leg", step(rng, 1.0, 4..14), "mm"),
                    ("length", step(rng, 20.0, 8..40), "mm"),
                ],
                others: vec![shear, ("throat", step(rng, 0.1, 7..11), "")],
            },
            "key" => RandomJoint {
                sort: "key",
                findable: vec![
                    ("torque", step(rng, 50.0, 8..20), "N*m"),
                    ("diameter", step(rng, 5.0, 9..16), "mm"),
                    ("width", step(rng, 2.0, 5..9), "mm"),
                    ("height", step(rng, 1.0, 7..12), "mm"),
                    ("length", step(rng, 5.0, 6..14), "mm"),
                ],
                others: vec![shear, bearing],
            },
            sort => {
                let row = step(rng, 1.0, 1..5);
                let tension = ("allowable_stress", step(rng, 10.0, 14..22), "MPa");
                let planes = ("planes", pick(rng, &[1.0, 1.0, 2.0, 2.0, 3.0, 4.0]), "");
                RandomJoint {
                    sort,
                    findable: vec![
                        ("force", step(rng, 10.0, 4..30), "kN"),
                        ("diameter", step(rng, 1.0, 12..27), "mm"),
                        ("count", row + step(rng, 1.0, 1..9), ""),
                        ("thickness", step(rng, 1.0, 6..20), "mm"),
                        ("width", step(rng, 10.0, 20..36), "mm"),
                    ],
                    others: vec![shear, bearing, tension, planes, ("row", row, "")],
                }
            }
        }
    }

    pub fn task_without(&self, sought: &str) -> String {
        let mut task = format!("kind: joint\ntype: {}\n", self.sort);
        for (key, value, unit) in self.findable.iter().chain(&self.others) {
            if *key != sought {
                task += &format!("{key}: {value} {unit}\n");
            }
        }
        task
    }
}

pub fn joint(rng: &mut Rng) -> String {
    let joint = RandomJoint::any(rng);
    let sought = joint.findable.get(rng.usize(..=joint.findable.len()));
    joint.task_without(sought.map_or("", |(key, ..)| key))
}
