//! Seeded random tasks of every kind. The library's own tests of figures and pages use them too.

pub mod axial;
pub mod beam_keys;
pub mod biaxial;
pub mod frame;
pub mod joint;
pub mod line_shaft;
pub mod rods;
pub mod section;
pub mod stress;
pub mod twisted_bar;
pub mod vibration;

use std::ops::Range;

use fastrand::Rng;

pub type Generator = fn(&mut Rng) -> String;

const KINDS: &[(&str, Generator)] = &[
    ("beam", determinate_beam),
    ("beam in full", any_beam),
    ("beam by any method", beam_keys::beam_by_any_method),
    ("beam in shear", beam_keys::beam_in_shear),
    ("axial", axial::any_bar),
    ("rods", rods::task),
    ("section", section::section),
    ("beam of a lopsided section", section::lopsided_beam),
    ("torsion", torsion),
    ("torsion by steps and rotation", twisted_bar::any),
    ("eccentric", biaxial::eccentric),
    ("oblique-beam", biaxial::oblique_beam),
    ("shaft", shaft),
    ("shaft with pulleys", line_shaft::any),
    ("fatigue", fatigue),
    ("fatigue about a mean", fatigue_about_a_mean),
    ("column", column_to_design),
    ("spring-bar", spring_bar),
    ("beam-column", beam_column),
    ("joint", joint::joint),
    ("stress", stress::stress),
    ("hoist", hoist),
    ("impact", impact),
    (
        "impact from the allowable height",
        impact_from_allowable_height,
    ),
    ("flywheel", flywheel),
    ("vibration", vibration::any),
    ("curved-bar", curved_bar),
    ("frame", frame::frame),
    ("strand", any_strand),
];

/// `EPURE_KIND=hoist` narrows the tests over all kinds to the generators and fixtures so named.
pub fn is_chosen(name: &str) -> bool {
    std::env::var("EPURE_KIND").map_or(true, |kinds| kinds.split(',').any(|own| name.contains(own)))
}

/// Guards a test over all kinds against passing for want of cases.
#[track_caller]
pub fn assert_covered(count: usize, least: usize) {
    let is_narrowed = std::env::var("EPURE_KIND").is_ok();
    assert!(is_narrowed || count > least, "only {count} cases");
}

pub fn kinds() -> Vec<(&'static str, Generator)> {
    let all = KINDS.iter().copied();
    all.filter(|(kind, _)| is_chosen(kind)).collect()
}

/// `EPURE_CASES=20` tries twenty times as many.
pub fn seeded(count: u64) -> impl Iterator<Item = Rng> {
    let times = std::env::var("EPURE_CASES").map_or(1, |times| times.parse().unwrap());
    (0..count * times).map(Rng::with_seed)
}

pub fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

/// A whole number of steps, without the noise of binary arithmetic.
pub fn step(rng: &mut Rng, size: f64, steps: Range<i32>) -> f64 {
    (size * f64::from(rng.i32(steps)) * 1e9).round() / 1e9
}

/// A force or a couple.
#[derive(Clone, Copy)]
pub struct PointLoad {
    pub at: f64,
    pub value: f64,
}

/// Its intensity runs linearly from `start` to `end`.
#[derive(Clone, Copy)]
pub struct LineLoad {
    pub from: f64,
    pub to: f64,
    pub start: f64,
    pub end: f64,
}

impl LineLoad {
    pub fn intensity(&self, z: f64) -> f64 {
        self.start + (self.end - self.start) * (z - self.from) / (self.to - self.from)
    }
}

/// In kN and m; upward and counterclockwise are positive.
#[derive(Default)]
pub struct Beam {
    pub length: f64,
    /// From left to right, each with `true` for a wall.
    pub supports: Vec<(f64, bool)>,
    pub hinges: Vec<f64>,
    pub forces: Vec<PointLoad>,
    pub couples: Vec<PointLoad>,
    pub spreads: Vec<LineLoad>,
}

/// Two of three loads point down.
fn load_value(rng: &mut Rng) -> f64 {
    step(rng, 0.5, 1..60) * pick(rng, &[-1.0, -1.0, 1.0])
}

impl Beam {
    fn bare(length: f64) -> Beam {
        Beam {
            length,
            ..Beam::default()
        }
    }

    fn is_end(&self, at: f64) -> bool {
        at == 0.0 || at == self.length
    }

    /// The ends are likely, and the coarse grid makes loads meet on supports.
    fn place(&self, rng: &mut Rng) -> f64 {
        let inner = step(rng, 0.25, 0..(4.0 * self.length) as i32);
        pick(rng, &[0.0, self.length, inner, inner, inner, inner])
    }

    /// Distinct places, from left to right.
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
            self.add_load(rng);
        }
        self
    }

    fn add_load(&mut self, rng: &mut Rng) {
        let stretch = self.places(rng, 2);
        let value = load_value(rng);
        let other_value = load_value(rng);
        let at = self.place(rng);
        let uniform = LineLoad {
            from: stretch[0],
            to: stretch[1],
            start: value,
            end: value,
        };

        match rng.u8(..6) {
            0 if !self.hinges.contains(&at) => self.couples.push(PointLoad { at, value }),
            1 | 2 => self.spreads.push(uniform),
            3 => self.spreads.push(LineLoad {
                start: pick(rng, &[0.0, value]),
                end: other_value,
                ..uniform
            }),
            _ => self.forces.push(PointLoad { at, value }),
        }
    }

    pub fn determinate(rng: &mut Rng) -> Beam {
        let mut beam = Beam::bare(step(rng, 0.25, 8..48));

        let is_cantilever = rng.u8(..4) == 0;
        if is_cantilever {
            beam.supports.push((pick(rng, &[0.0, beam.length]), true));
        } else {
            for at in beam.places(rng, 2) {
                beam.supports.push((at, false));
            }
        }

        let load_count = rng.usize(1..7);
        beam.loaded(rng, load_count)
    }

    /// With any supports and hinges, so some are mechanisms.
    pub fn any(rng: &mut Rng) -> Beam {
        let mut beam = Beam::bare(step(rng, 0.25, 16..60));
        let support_count = rng.usize(2..5);
        let hinge_count = pick(rng, &[0, 0, 1, 1, 2]);
        let load_count = rng.usize(1..6);

        for at in beam.places(rng, support_count) {
            let is_wall = beam.is_end(at) && rng.bool();
            beam.supports.push((at, is_wall));
        }
        for at in beam.places(rng, hinge_count) {
            if !beam.is_end(at) {
                beam.hinges.push(at);
            }
        }

        beam.loaded(rng, load_count)
    }

    /// The list of loads comes last, so that more can be added.
    pub fn task(&self) -> String {
        let mut task = format!("kind: beam\nlength: {} m\nsupports:\n", self.length);

        let has_wall = self.supports.iter().any(|&(_, is_wall)| is_wall);
        for (number, &(at, is_wall)) in self.supports.iter().enumerate() {
            let hinged = if number == 0 && !has_wall {
                "pin"
            } else {
                "roller"
            };
            let support = if is_wall { "fixed" } else { hinged };
            task += &format!("  - {{type: {support}, at: {at} m}}\n");
        }

        let hinges: Vec<String> = self.hinges.iter().map(|at| format!("{at} m")).collect();
        task += &format!("hinges: [{}]\nloads:\n", hinges.join(", "));

        for PointLoad { at, value } in &self.forces {
            task += &format!("  - {{force: {value} kN, at: {at} m, direction: up}}\n");
        }
        for PointLoad { at, value } in &self.couples {
            task += &format!("  - {{couple: {value} kN*m, at: {at} m, direction: ccw}}\n");
        }
        for LineLoad {
            from,
            to,
            start,
            end,
        } in &self.spreads
        {
            let intensity = format!("{{start: {start} kN/m, end: {end} kN/m}}");
            let stretch = format!("from: {from} m, to: {to} m");
            task += &format!("  - {{distributed: {intensity}, {stretch}, direction: up}}\n");
        }
        task
    }
}

pub fn determinate_beam(rng: &mut Rng) -> String {
    Beam::determinate(rng).task() + &design(rng)
}

fn any_beam(rng: &mut Rng) -> String {
    Beam::any(rng).task() + &inclined_force(rng) + "E: 200 GPa\n" + &design(rng)
}

/// One beam in four gets one.
fn inclined_force(rng: &mut Rng) -> String {
    let at = step(rng, 0.5, 0..8);
    let angle = step(rng, 15.0, -12..12);

    if rng.u8(..4) == 0 {
        format!("  - {{force: 12 kN, at: {at} m, angle: {angle} deg}}\n")
    } else {
        String::new()
    }
}

/// A section to design.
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
    let segment_count = rng.i32(1..5);
    let is_design = rng.bool();
    let fixed = pick(rng, &["left", "right", "both"]);

    let mut task = format!("kind: torsion\nfixed: {fixed}\nsegments:\n");
    for _ in 0..segment_count {
        let size = if is_design {
            format!("ratio: {}", step(rng, 0.25, 4..10))
        } else {
            format!("diameter: {} mm", rng.u8(30..120))
        };
        let hole = pick(rng, &["", "", ", inner_ratio: 0.6"]);
        let length = step(rng, 0.1, 4..12);
        task += &format!("  - {{length: {length} m, {size}{hole}}}\n");
    }

    task += "torques:\n";
    for _ in 0..rng.u8(1..5) {
        let torque = step(rng, 0.1, 1..60);
        let at = step(rng, 0.1, 1..4 * segment_count);
        let direction = pick(rng, &["cw", "ccw"]);
        task += &format!("  - {{torque: {torque} kN*m, at: {at} m, direction: {direction}}}\n");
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

impl Gear {
    fn any(rng: &mut Rng, at: f64) -> Gear {
        Gear {
            teeth: pick(rng, &["spur", "helical", "bevel"]),
            at,
            diameter: step(rng, 10.0, 5..30),
            mesh: pick(rng, &MESHES),
            angle: step(rng, 1.0, 8..40),
            side: pick(rng, &["left", "right"]),
        }
    }

    /// Its line in the list of gears.
    fn entry(&self, role: &str) -> String {
        let Gear {
            teeth,
            at,
            diameter,
            mesh,
            angle,
            side,
        } = self;
        let slant = match *teeth {
            "helical" => format!(", helix_angle: {angle} deg, axial: {side}"),
            "bevel" => format!(", cone_angle: {angle} deg, apex: {side}"),
            _ => String::new(),
        };

        format!(
            "  - {{type: {teeth}, at: {at} mm, diameter: {diameter} mm, \
             role: {role}, mesh: {mesh}{slant}}}\n"
        )
    }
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
        for next in 1..places.len() {
            places[next] = places[next - 1] + step(rng, 5.0, 8..30);
        }
        rng.shuffle(&mut places);

        Shaft {
            bearings: [places[0].min(places[1]), places[0].max(places[1])],
            gears: [Gear::any(rng, places[2]), Gear::any(rng, places[3])],
            torque: step(rng, 10.0, 5..90),
            rotation: pick(rng, &["cw", "ccw"]),
        }
    }

    pub fn task(&self) -> String {
        let Shaft {
            torque, rotation, ..
        } = self;
        let [left, right] = self.bearings;
        let driven = self.gears[0].entry("driven");
        let driving = self.gears[1].entry("driving");

        format!(
            "kind: shaft\n\
             torque: {torque} N*m\n\
             rotation: {rotation}\n\
             bearings: [{left} mm, {right} mm]\n\
             gears:\n{driven}{driving}\
             steel: {{grade: 45, strength: 800 MPa}}\n\
             allowable_shear: 25 MPa\n\
             safety: 10\n\
             fatigue: {{raisers: [keyway], surface: ground, required: 2.5}}\n\
             conventions: {{sizes: ra40}}\n"
        )
    }
}

fn shaft(rng: &mut Rng) -> String {
    Shaft::any(rng).task()
}

fn fatigue(rng: &mut Rng) -> String {
    let mut task = "kind: fatigue\nrequired: 1.5\n".to_owned();
    for stress in pick(rng, &[&["normal"][..], &["shear"], &["normal", "shear"]]) {
        task += &format!("{stress}: {}\n", stress_cycle(rng));
    }
    task
}

fn stress_cycle(rng: &mut Rng) -> String {
    let mean = step(rng, 20.0, -5..8);
    let amplitude = step(rng, 20.0, 0..6);
    let max = mean + amplitude;
    let min = mean - amplitude;

    let psi = step(rng, 0.05, 0..5);
    let concentration = step(rng, 0.25, 4..10);
    let yield_stress = pick(rng, &["", ", yield: 360 MPa"]);

    format!(
        "{{max: {max} MPa, min: {min} MPa, endurance: 250 MPa, \
         psi: {psi}, concentration: {concentration}{yield_stress}}}"
    )
}

fn fatigue_about_a_mean(rng: &mut Rng) -> String {
    let mean = step(rng, 20.0, -5..8);
    let amplitude = step(rng, 20.0, 0..6);
    let other = pick(rng, &["", "shear: {max: 60 MPa, min: 0, psi: 0.1}\n"]);

    format!(
        "kind: fatigue\n\
         normal: {{mean: {mean} MPa, amplitude: {amplitude} MPa, endurance: 250 MPa, \
         psi: 0.1, yield: 360 MPa}}\n{other}"
    )
}

/// Without its section and method.
pub fn column(rng: &mut Rng) -> String {
    let (material, resistance, greatest_force) = pick(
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
    let length = step(rng, 0.1, 10..35);
    let force = rng.u32(greatest_force / 8..greatest_force);

    format!(
        "kind: column\n\
         length: {length} m\n\
         ends: {ends}\n\
         material: {material}\n\
         force: {force} kN\n\
         resistance: {resistance} MPa\n"
    )
}

fn column_to_design(rng: &mut Rng) -> String {
    let column = column(rng);
    let method = pick(rng, &["classic", "fast", "fast-start"]);
    format!("{column}method: {method}\n{}", shape(rng))
}

fn spring_bar(rng: &mut Rng) -> String {
    let is_lateral = rng.bool();
    let stiffness = rng.u8(1..50);
    let spring = if is_lateral {
        format!(
            "stiffness: {stiffness} kN/m, at: {} m",
            step(rng, 0.1, 2..21)
        )
    } else {
        format!("stiffness: {stiffness} kN*m/rad")
    };
    let force = rng.u8(1..40);

    format!("kind: spring-bar\nlength: 2 m\nspring: {{{spring}}}\nforce: {force} kN\n")
}

fn beam_column(rng: &mut Rng) -> String {
    let mut beam = Beam::bare(step(rng, 0.25, 8..20));
    let load_count = rng.usize(1..4);

    let simple_span = [(0.0, false), (beam.length, false)];
    let left_wall = [(0.0, true)];
    let right_wall = [(beam.length, true)];
    beam.supports = pick(rng, &[&simple_span[..], &left_wall, &right_wall]).to_vec();

    let bending = beam
        .loaded(rng, load_count)
        .task()
        .replace("kind: beam", "kind: beam-column")
        .replace("hinges: []\n", "");
    let compression = rng.u32(50..900);

    format!(
        "{bending}\
         compression: {compression} kN\n\
         section: {{shape: i-beam, number: 30}}\n\
         E: 200 GPa\n\
         limit_stress: 240 MPa\n"
    )
}

fn hoist(rng: &mut Rng) -> String {
    let mass = rng.u32(100..9000);
    let acceleration = step(rng, 0.5, -22..20);

    format!(
        "kind: hoist\n\
         mass: {mass} kg\n\
         acceleration: {acceleration} m/s^2\n\
         section: {{shape: circle}}\n\
         allowable_stress: 80 MPa\n"
    )
}

fn impact(rng: &mut Rng) -> String {
    let target = struck_body(rng);
    let approach = match rng.u8(..3) {
        0 => format!("height: {} mm", step(rng, 20.0, 0..9)),
        1 => format!("speed: {} m/s\ndirection: vertical", step(rng, 0.25, 1..12)),
        _ => format!(
            "speed: {} m/s\ndirection: horizontal",
            step(rng, 0.25, 1..12)
        ),
    };
    let mass = rng.u8(2..90);

    format!("kind: impact\nstriker: {{mass: {mass} kg}}\n{approach}\n{target}\n")
}

fn impact_from_allowable_height(rng: &mut Rng) -> String {
    let target = std::iter::repeat_with(|| struck_body(rng)).find(|own| !own.starts_with("spring"));
    let target = target.unwrap();
    let direction = pick(rng, &["vertical", "vertical", "horizontal"]);
    let mass = rng.u8(2..40);

    format!(
        "kind: impact\nstriker: {{mass: {mass} kg}}\ndirection: {direction}\n{target}\n\
         allowable_stress: 160 MPa\n"
    )
}

fn struck_body(rng: &mut Rng) -> String {
    let mass = format!("mass: {} kg", rng.u8(0..40));
    let steel = "section: {shape: circle, d: 50 mm}, E: 200 GPa";
    let supports = pick(
        rng,
        &[
            "{type: fixed, at: 0}",
            "{type: pin, at: 0}, {type: roller, at: 1.5 m}",
        ],
    );

    match rng.u8(..3) {
        0 => format!("spring: {{stiffness: {} kN/m, {mass}}}", rng.u8(1..90)),
        1 => format!("bar: {{length: 2 m, {steel}, {mass}}}"),
        _ => {
            let at = step(rng, 0.2, 1..11);
            format!("beam: {{length: 2 m, supports: [{supports}], at: {at} m, {steel}, {mass}}}")
        }
    }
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
    let inertia = step(rng, 0.1, 1..50);
    let speed = rng.u32(30..400);

    format!(
        "kind: flywheel\n\
         inertia: {inertia} kg*m^2\n\
         speed: {speed} rpm\n\
         length: 1.5 m\n\
         section: {{shape: {section}}}\n\
         G: 80 GPa\n\
         allowable_shear: 120 MPa\n"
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
    let radius = pick(rng, &[70, 120, 200, 500, 9000]);
    let arc = step(rng, 30.0, 1..13);
    let section = pick(rng, &CURVED_SECTIONS);
    let angle = step(rng, 15.0, -12..12);

    format!(
        "kind: curved-bar\n\
         radius: {radius} mm\n\
         arc: {arc} deg\n\
         section: {{shape: {section}}}\n\
         load: {{force: 10 kN, angle: {angle} deg{couple}}}\n"
    )
}

/// The wrap is in degrees, and the thickening in millimetres.
pub fn strand(wrap: f64, thickening: f64) -> String {
    format!(
        "kind: strand\n\
         edge_radius: 2 mm\n\
         wrap: {wrap} deg\n\
         thickening: {thickening} mm\n\
         friction: 0.3\n\
         tension: 5 N\n\
         linear_density: 5 g/m\n\
         drum: {{speed: 300 rpm, radius: 0.3 m}}\n"
    )
}

fn any_strand(rng: &mut Rng) -> String {
    let wrap = rng.u32(5..85).into();
    let thickening = step(rng, 0.1, 0..60);
    strand(wrap, thickening)
}
