//! Seeded random tasks of every kind. The library's own tests of figures and pages use them too.

use fastrand::Rng;

pub type Generator = fn(&mut Rng) -> String;

pub const KINDS: [(&str, Generator); 13] = [
    ("beam", |rng| Beam::determinate(rng).task() + &design(rng)),
    ("beam in full", |rng| {
        Beam::any(rng).task() + &inclined(rng) + "E: 200 GPa\n" + &design(rng)
    }),
    ("torsion", torsion),
    ("shaft", |rng| Shaft::any(rng).task()),
    ("fatigue", fatigue),
    ("column", |rng| {
        column(rng)
            + &format!(
                "method: {}\n",
                pick(rng, &["classic", "fast", "fast-start"])
            )
            + &shape(rng)
    }),
    ("spring-bar", spring_bar),
    ("beam-column", beam_column),
    ("hoist", hoist),
    ("impact", impact),
    ("flywheel", flywheel),
    ("curved-bar", curved_bar),
    ("strand", |rng| {
        strand(rng.u32(5..85).into(), step(rng, 0.1, 0..60))
    }),
];

/// `EPURE_CASES=20` tries twenty times as many.
pub fn seeded(count: u64) -> impl Iterator<Item = Rng> {
    let times = std::env::var("EPURE_CASES").map_or(1, |times| times.parse().unwrap());
    (0..count * times).map(Rng::with_seed)
}

pub fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

/// A whole number of steps, without the noise of binary arithmetic.
pub fn step(rng: &mut Rng, size: f64, steps: std::ops::Range<i32>) -> f64 {
    (size * f64::from(rng.i32(steps)) * 1e9).round() / 1e9
}

/// In kN and m; upward and counterclockwise are positive.
#[derive(Default)]
pub struct Beam {
    pub length: f64,
    /// From left to right, each with `true` for a wall.
    pub supports: Vec<(f64, bool)>,
    pub hinges: Vec<f64>,
    pub forces: Vec<(f64, f64)>,
    pub couples: Vec<(f64, f64)>,
    /// From, to, and the intensities there.
    pub spreads: Vec<[f64; 4]>,
}

impl Beam {
    /// The ends are as likely as all other places together, and the coarse grid makes loads meet on supports.
    fn place(&self, rng: &mut Rng) -> f64 {
        let inner = step(rng, 0.25, 0..(4.0 * self.length) as i32);
        pick(rng, &[0.0, self.length, inner, inner, inner, inner])
    }

    fn places(&self, rng: &mut Rng, count: usize) -> Vec<f64> {
        let mut places = Vec::new();
        while places.len() < count {
            places.push(self.place(rng));
            places.sort_by(f64::total_cmp);
            places.dedup();
        }
        places
    }

    pub fn loaded(mut self, rng: &mut Rng, count: usize) -> Beam {
        for _ in 0..count {
            let size = |rng: &mut Rng| step(rng, 0.5, 1..60) * pick(rng, &[-1.0, -1.0, 1.0]);
            let (at, start, end) = (self.places(rng, 2), size(rng), size(rng));
            let place = self.place(rng);
            match rng.u8(..6) {
                0 if !self.hinges.contains(&place) => self.couples.push((place, start)),
                1 | 2 => self.spreads.push([at[0], at[1], start, start]),
                3 => self
                    .spreads
                    .push([at[0], at[1], pick(rng, &[0.0, start]), end]),
                _ => self.forces.push((place, start)),
            }
        }
        self
    }

    pub fn determinate(rng: &mut Rng) -> Beam {
        let mut beam = Beam {
            length: step(rng, 0.25, 8..48),
            ..Beam::default()
        };
        beam.supports = match rng.u8(..4) {
            0 => vec![(pick(rng, &[0.0, beam.length]), true)],
            _ => beam
                .places(rng, 2)
                .into_iter()
                .map(|at| (at, false))
                .collect(),
        };
        let count = rng.usize(1..7);
        beam.loaded(rng, count)
    }

    /// With any supports and hinges, so some are mechanisms.
    pub fn any(rng: &mut Rng) -> Beam {
        let mut beam = Beam {
            length: step(rng, 0.25, 16..60),
            ..Beam::default()
        };
        let (supports, hinges, loads) = (
            rng.usize(2..5),
            pick(rng, &[0, 0, 1, 1, 2]),
            rng.usize(1..6),
        );
        let is_end = |at: f64| at == 0.0 || at == beam.length;
        beam.supports = beam
            .places(rng, supports)
            .into_iter()
            .map(|at| (at, is_end(at) && rng.bool()))
            .collect();
        beam.hinges = beam
            .places(rng, hinges)
            .into_iter()
            .filter(|at| !is_end(*at))
            .collect();
        beam.loaded(rng, loads)
    }

    /// The list of loads comes last, so that more can be added.
    pub fn task(&self) -> String {
        let has_wall = self.supports.iter().any(|support| support.1);
        let mut task = format!("kind: beam\nlength: {} m\nsupports:\n", self.length);
        for (number, (at, is_wall)) in self.supports.iter().enumerate() {
            let hinged = if number == 0 && !has_wall {
                "pin"
            } else {
                "roller"
            };
            task += &format!(
                "  - {{type: {}, at: {at} m}}\n",
                if *is_wall { "fixed" } else { hinged }
            );
        }
        let hinges: Vec<String> = self.hinges.iter().map(|at| format!("{at} m")).collect();
        task += &format!("hinges: [{}]\nloads:\n", hinges.join(", "));
        for (at, size) in &self.forces {
            task += &format!("  - {{force: {size} kN, at: {at} m, direction: up}}\n");
        }
        for (at, size) in &self.couples {
            task += &format!("  - {{couple: {size} kN*m, at: {at} m, direction: ccw}}\n");
        }
        for [from, to, start, end] in &self.spreads {
            let intensity = format!("{{start: {start} kN/m, end: {end} kN/m}}");
            task += &format!(
                "  - {{distributed: {intensity}, from: {from} m, to: {to} m, direction: up}}\n"
            );
        }
        task
    }
}

fn inclined(rng: &mut Rng) -> String {
    let load = format!(
        "  - {{force: 12 kN, at: {} m, angle: {} deg}}\n",
        step(rng, 0.5, 0..8),
        step(rng, 15.0, -12..12)
    );
    if rng.u8(..4) == 0 {
        load
    } else {
        String::new()
    }
}

pub fn shape(rng: &mut Rng) -> String {
    let shapes = [
        "circle",
        "ring, inner_ratio: 0.8",
        "rectangle, aspect: 2",
        "i-beam",
        "channel",
    ];
    format!("section: {{shape: {}}}\n", pick(rng, &shapes))
}

fn design(rng: &mut Rng) -> String {
    shape(rng) + "allowable_stress: 160 MPa\n"
}

fn torsion(rng: &mut Rng) -> String {
    let (count, is_design) = (rng.i32(1..5), rng.bool());
    let mut task = format!(
        "kind: torsion\nfixed: {}\nsegments:\n",
        pick(rng, &["left", "right", "both"])
    );
    for _ in 0..count {
        let size = match is_design {
            true => format!("ratio: {}", step(rng, 0.25, 4..10)),
            false => format!("diameter: {} mm", rng.u8(30..120)),
        };
        let hole = pick(rng, &["", "", ", inner_ratio: 0.6"]);
        task += &format!(
            "  - {{length: {} m, {size}{hole}}}\n",
            step(rng, 0.1, 4..12)
        );
    }
    task += "torques:\n";
    for _ in 0..rng.u8(1..5) {
        let (size, at, sense) = (
            step(rng, 0.1, 1..60),
            step(rng, 0.1, 1..4 * count),
            pick(rng, &["cw", "ccw"]),
        );
        task += &format!("  - {{torque: {size} kN*m, at: {at} m, direction: {sense}}}\n");
    }
    task + "G: 80 GPa\nallowable_shear: 60 MPa\nallowable_twist: 1 deg/m\n"
}

pub const MESHES: [&str; 4] = ["top", "bottom", "front", "back"];

pub struct Gear {
    /// `spur`, `helical` or `bevel`.
    pub teeth: &'static str,
    /// In millimetres.
    pub at: f64,
    pub diameter: f64,
    pub mesh: &'static str,
    /// The helix angle or the cone angle, in degrees.
    pub angle: f64,
    /// Of the axial force of a helical gear, or of the apex of a bevel one.
    pub side: &'static str,
}

/// Gear C is driven, and D drives.
pub struct Shaft {
    pub torque: f64,
    pub rotation: &'static str,
    pub bearings: [f64; 2],
    pub gears: [Gear; 2],
}

impl Shaft {
    pub fn any(rng: &mut Rng) -> Shaft {
        let mut places = [0.0; 4];
        (1..4).for_each(|at| places[at] = places[at - 1] + step(rng, 5.0, 8..30));
        rng.shuffle(&mut places);
        let gears = [places[2], places[3]].map(|at| Gear {
            teeth: pick(rng, &["spur", "helical", "bevel"]),
            at,
            diameter: step(rng, 10.0, 5..30),
            mesh: pick(rng, &MESHES),
            angle: step(rng, 1.0, 8..40),
            side: pick(rng, &["left", "right"]),
        });
        let bearings = [places[0].min(places[1]), places[0].max(places[1])];
        Shaft {
            torque: step(rng, 10.0, 5..90),
            rotation: pick(rng, &["cw", "ccw"]),
            bearings,
            gears,
        }
    }

    pub fn task(&self) -> String {
        let Shaft {
            torque,
            rotation,
            bearings: [a, b],
            gears,
        } = self;
        let mut task = format!(
            "kind: shaft\ntorque: {torque} N*m\nrotation: {rotation}\nbearings: [{a} mm, {b} mm]\ngears:\n"
        );
        for (
            Gear {
                teeth,
                at,
                diameter,
                mesh,
                angle,
                side,
            },
            role,
        ) in gears.iter().zip(["driven", "driving"])
        {
            let more = match *teeth {
                "helical" => format!(", helix_angle: {angle} deg, axial: {side}"),
                "bevel" => format!(", cone_angle: {angle} deg, apex: {side}"),
                _ => String::new(),
            };
            task += &format!(
                "  - {{type: {teeth}, at: {at} mm, diameter: {diameter} mm, role: {role}, mesh: {mesh}{more}}}\n"
            );
        }
        task + "steel: {grade: 45, strength: 800 MPa}\nallowable_shear: 25 MPa\nsafety: 10\n\
                fatigue: {raisers: [keyway], surface: ground, required: 2.5}\nconventions: {sizes: ra40}\n"
    }
}

fn fatigue(rng: &mut Rng) -> String {
    let mut task = "kind: fatigue\nrequired: 1.5\n".to_owned();
    for stress in pick(rng, &[&["normal"][..], &["shear"], &["normal", "shear"]]) {
        let (mean, amplitude) = (step(rng, 20.0, -5..8), step(rng, 20.0, 0..6));
        task += &format!(
            "{stress}: {{max: {} MPa, min: {} MPa, endurance: 250 MPa, psi: {}, concentration: {}{}}}\n",
            mean + amplitude,
            mean - amplitude,
            step(rng, 0.05, 0..5),
            step(rng, 0.25, 4..10),
            pick(rng, &["", ", yield: 360 MPa"]),
        );
    }
    task
}

/// Without its section and method.
pub fn column(rng: &mut Rng) -> String {
    let (material, resistance, most) = pick(
        rng,
        &[
            ("steel-st3", 160, 600),
            ("wood", 10, 150),
            ("cast-iron", 100, 900),
        ],
    );
    let ends = pick(
        rng,
        &[
            "pinned-pinned",
            "fixed-pinned",
            "fixed-fixed",
            "{x: fixed-free, y: fixed-pinned}",
        ],
    );
    format!(
        "kind: column\nlength: {} m\nends: {ends}\nmaterial: {material}\nforce: {} kN\nresistance: {resistance} MPa\n",
        step(rng, 0.1, 10..35),
        rng.u32(most / 8..most),
    )
}

fn spring_bar(rng: &mut Rng) -> String {
    let spring = match rng.bool() {
        true => format!(
            "stiffness: {} kN/m, at: {} m",
            rng.u8(1..50),
            step(rng, 0.1, 2..21)
        ),
        false => format!("stiffness: {} kN*m/rad", rng.u8(1..50)),
    };
    format!(
        "kind: spring-bar\nlength: 2 m\nspring: {{{spring}}}\nforce: {} kN\n",
        rng.u8(1..40)
    )
}

fn beam_column(rng: &mut Rng) -> String {
    let (length, count) = (step(rng, 0.25, 8..20), rng.usize(1..4));
    let supports = pick(
        rng,
        &[
            &[(0.0, false), (length, false)][..],
            &[(0.0, true)],
            &[(length, true)],
        ],
    )
    .to_vec();
    let task = Beam {
        length,
        supports,
        ..Beam::default()
    }
    .loaded(rng, count)
    .task();
    task.replace("kind: beam", "kind: beam-column")
        .replace("hinges: []\n", "")
        + &format!(
            "compression: {} kN\nsection: {{shape: i-beam, number: 30}}\n",
            rng.u32(50..900)
        )
        + "E: 200 GPa\nlimit_stress: 240 MPa\n"
}

fn hoist(rng: &mut Rng) -> String {
    let (mass, acceleration) = (rng.u32(100..9000), step(rng, 0.5, -22..20));
    format!(
        "kind: hoist\nmass: {mass} kg\nacceleration: {acceleration} m/s^2\nsection: {{shape: circle}}\nallowable_stress: 80 MPa\n"
    )
}

fn impact(rng: &mut Rng) -> String {
    let (mass, steel) = (
        rng.u8(0..40),
        "section: {shape: circle, d: 50 mm}, E: 200 GPa",
    );
    let supports = pick(
        rng,
        &[
            "{type: fixed, at: 0}",
            "{type: pin, at: 0}, {type: roller, at: 1.5 m}",
        ],
    );
    let target = match rng.u8(..3) {
        0 => format!("spring: {{stiffness: {} kN/m", rng.u8(1..90)),
        1 => format!("bar: {{length: 2 m, {steel}"),
        _ => format!(
            "beam: {{length: 2 m, supports: [{supports}], at: {} m, {steel}",
            step(rng, 0.2, 1..11)
        ),
    };
    let approach = match rng.u8(..3) {
        0 => format!("height: {} mm", step(rng, 20.0, 0..9)),
        way => format!(
            "speed: {} m/s\ndirection: {}",
            step(rng, 0.25, 1..12),
            ["vertical", "horizontal"][way as usize - 1]
        ),
    };
    format!(
        "kind: impact\nstriker: {{mass: {} kg}}\n{approach}\n{target}, mass: {mass} kg}}\n",
        rng.u8(2..90)
    )
}

fn flywheel(rng: &mut Rng) -> String {
    let section = pick(
        rng,
        &[
            "circle",
            "circle, d: 70 mm",
            "ring, inner_ratio: 0.7",
            "ring, inner: 30 mm",
        ],
    );
    format!(
        "kind: flywheel\ninertia: {} kg*m^2\nspeed: {} rpm\nlength: 1.5 m\nsection: {{shape: {section}}}\nG: 80 GPa\nallowable_shear: 120 MPa\n",
        step(rng, 0.1, 1..50),
        rng.u32(30..400),
    )
}

pub const CURVED_SECTIONS: [&str; 4] = [
    "rectangle, b: 40 mm, h: 80 mm",
    "circle, d: 80 mm",
    "ring, d: 80 mm, inner: 50 mm",
    "trapezoid, b_inner: 60 mm, b_outer: 20 mm, h: 80 mm",
];

fn curved_bar(rng: &mut Rng) -> String {
    let couple = pick(rng, &["", ", couple: 0.5 kN*m, direction: cw"]);
    format!(
        "kind: curved-bar\nradius: {} mm\narc: {} deg\nsection: {{shape: {}}}\nload: {{force: 10 kN, angle: {} deg{couple}}}\n",
        pick(rng, &[70, 120, 200, 500, 9000]),
        step(rng, 30.0, 1..13),
        pick(rng, &CURVED_SECTIONS),
        step(rng, 15.0, -12..12),
    )
}

/// The wrap is in degrees, and the thickening in millimetres.
pub fn strand(wrap: f64, thickening: f64) -> String {
    format!(
        "kind: strand\nedge_radius: 2 mm\nwrap: {wrap} deg\nthickening: {thickening} mm\nfriction: 0.3\ntension: 5 N\n\
         linear_density: 5 g/m\ndrum: {{speed: 300 rpm, radius: 0.3 m}}\n"
    )
}
