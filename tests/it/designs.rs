//! In every kind, a designed size passes when given back as a check, and the next smaller fails.

use fastrand::Rng;

use crate::generate::{Beam, Shaft, column, pick, seeded, step};
use crate::solved::{Solved, attempt};

const I_BEAMS: &str = include_str!("../../src/reference/tables/i-beams-gost-8239.csv");
const CHANNELS: &str = include_str!("../../src/reference/tables/channels-gost-8240.csv");
const RA40: &str = include_str!("../../src/reference/tables/preferred-sizes-ra40.csv");

/// Stands in a task where its size goes.
const SIZE: &str = "<size>";

/// A task whose size can be left out or put in.
struct Template {
    text: String,
    /// What replaces `SIZE` in the design.
    open: &'static str,
    /// What replaces it in a check, with `#` for the size.
    sized: &'static str,
    /// The result that holds the accepted size.
    result: &'static str,
    /// The sizes to choose from, rising: millimetres, or the numbers of profiles.
    choices: Vec<String>,
    /// Its rounds stop within a stated tolerance, so a smaller size may pass too.
    has_tolerance: bool,
}

fn first_column(table: &str) -> Vec<String> {
    let rows = table.lines().skip(1);
    rows.map(|row| row.split(',').next().unwrap().into())
        .collect()
}

impl Template {
    /// `text` has no conventions yet.
    fn new(rng: &mut Rng, text: String, sized: &'static str) -> Template {
        let series = pick(rng, &["mm", "mm", "ra40"]);
        let overstress = pick(rng, &[0, 0, 2, 15]);
        Template {
            text: format!("{text}conventions: {{sizes: {series}, overstress: {overstress} %}}\n"),
            open: "",
            sized,
            result: "section.size",
            choices: match series {
                "ra40" => first_column(RA40),
                _ => (1..3000).map(|size| size.to_string()).collect(),
            },
            has_tolerance: false,
        }
    }

    fn with_section(rng: &mut Rng, text: String, shapes: &[&str]) -> Template {
        let shape = pick(rng, shapes);
        let text = format!("{text}section: {{shape: {shape}{SIZE}}}\n");
        let profiles = match shape {
            "i-beam" => I_BEAMS,
            "channel" => CHANNELS,
            _ if shape.starts_with("rectangle") => return Template::new(rng, text, ", b: # mm"),
            _ => return Template::new(rng, text, ", d: # mm"),
        };
        Template {
            result: "section.profile",
            choices: first_column(profiles),
            ..Template::new(rng, text, ", number: #")
        }
    }

    fn passes(&self, choice: &str) -> bool {
        let task = self.text.replace(SIZE, &self.sized.replace('#', choice));
        attempt(&task).is_ok_and(|check| check.word("verdict") == "ok")
    }

    fn place_of(&self, design: &Solved) -> usize {
        let is_accepted = |choice: &String| match design.find(self.result) {
            Some(size) => (choice.parse::<f64>().unwrap() / 1000.0 - size).abs() < 1e-9,
            None => choice == design.word(self.result),
        };
        self.choices.iter().position(is_accepted).expect(&self.text)
    }

    /// Returns whether the task had a design at all.
    fn check(&self) -> bool {
        let design = match attempt(&self.text.replace(SIZE, self.open)) {
            Ok(design) => design,
            Err(error) => {
                assert!(!error.contains("self-check"), "{error}\n{}", self.text);
                return false;
            }
        };
        assert_eq!(design.word("verdict"), "ok", "{}", self.text);

        let at = self.place_of(&design);
        assert!(
            self.passes(&self.choices[at]),
            "{} fails\n{}",
            self.choices[at],
            self.text
        );
        let is_profile = self.result == "section.profile";
        if at > 0 && (is_profile || !self.has_tolerance) {
            let smaller = &self.choices[at - 1];
            assert!(!self.passes(smaller), "{smaller} passes too\n{}", self.text);
        }
        assert!(
            !is_profile
                || at == 0
                || design.says("next lighter profile")
                || design.says("go on to the next profile"),
            "{}",
            self.text
        );
        true
    }
}

#[track_caller]
fn holds_for(template: fn(&mut Rng) -> Template) {
    let designed = seeded(80).filter(|rng| template(&mut rng.clone()).check());
    assert!(designed.count() >= 40);
}

const ROUND: [&str; 3] = ["circle", "ring, inner_ratio: 0.7", "ring, inner: 30 mm"];
const ANY: [&str; 7] = [
    "circle",
    "ring, inner_ratio: 0.7",
    "ring, inner: 30 mm",
    "rectangle, aspect: 2",
    "rectangle, h: 200 mm",
    "i-beam",
    "channel",
];

#[test]
fn a_beam() {
    holds_for(|rng| {
        let inclined = "  - {force: 150 kN, at: 1 m, angle: 200 deg}\n";
        let strength = "allowable_stress: 160 MPa\n";
        let stiffness = "E: 200 GPa\nallowable_deflection: l/300\n";
        let mut text = Beam::determinate(rng).task() + pick(rng, &["", inclined]);
        text += &pick(
            rng,
            &[&[strength][..], &[stiffness], &[strength, stiffness]],
        )
        .concat();
        Template::with_section(rng, text, &ANY)
    });
}

#[test]
fn a_hoist() {
    holds_for(|rng| {
        let text = format!(
            "kind: hoist\nweight: {} kN\nacceleration: {} m/s^2\nallowable_stress: 80 MPa\n",
            rng.u32(1..300),
            step(rng, 0.5, -22..20),
        );
        Template::with_section(rng, text, &ANY)
    });
}

#[test]
fn a_flywheel() {
    holds_for(|rng| {
        let text = format!(
            "kind: flywheel\ninertia: {} kg*m^2\nspeed: {} rpm\nlength: 1.5 m\nG: 80 GPa\n\
             allowable_shear: 120 MPa\n",
            step(rng, 0.1, 1..50),
            rng.u32(30..400),
        );
        Template::with_section(rng, text, &ROUND)
    });
}

#[test]
fn a_bar_in_torsion() {
    holds_for(|rng| {
        let strength = "allowable_shear: 60 MPa\n";
        let stiffness = "allowable_twist: 0.8 deg/m\n";
        let text = format!(
            "kind: torsion\nfixed: {}\nG: 80 GPa\n\
             segments: [{{length: 1 m, {SIZE}}}, {{length: 1 m, {SIZE}, inner_ratio: 0.6}}]\n\
             torques: [{{torque: {} kN*m, at: 0.5 m, direction: cw}}, \
             {{torque: {} kN*m, at: 1.5 m, direction: ccw}}]\n{}",
            pick(rng, &["left", "right", "both"]),
            step(rng, 0.1, 1..200),
            step(rng, 0.1, 1..200),
            pick(
                rng,
                &[&[strength][..], &[stiffness], &[strength, stiffness]]
            )
            .concat(),
        );
        Template {
            open: "ratio: 1",
            result: "diameter.size",
            ..Template::new(rng, text, "diameter: # mm")
        }
    });
}

#[test]
fn a_shaft() {
    holds_for(|rng| {
        let task = Shaft::any(rng).task();
        let (shaft, _) = task.split_once("conventions").unwrap();
        let shaft = shaft.replace("safety: 10", pick(rng, &["safety: 10", "safety: 5"]));
        Template {
            result: "fatigue.size",
            ..Template::new(rng, format!("{shaft}{SIZE}\n"), "diameter: # mm")
        }
    });
}

#[test]
fn a_column_by_its_safety_factor() {
    holds_for(|rng| {
        let task = column(rng);
        let (column, _) = task.split_once("resistance").unwrap();
        Template::with_section(rng, format!("{column}safety: 2.5\n"), &ANY)
    });
}

#[test]
fn a_column_by_the_buckling_factor() {
    holds_for(|rng| {
        let text = column(rng) + pick(rng, &["", "safety: 3\n"]);
        Template {
            has_tolerance: true,
            ..Template::with_section(rng, text, &ANY)
        }
    });
}
