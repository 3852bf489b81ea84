//! Eccentric forces and oblique bending against methods that know no principal axes: the stress
//! from three equations of equilibrium, a swept kern, and the stiffness method along the beam.

use std::f64::consts::TAU;

use nalgebra::{Matrix2, Vector2};

use crate::desk::{Desk, single_spaced};
use crate::generate::biaxial::{DrawnShape, TiltedBeam};
use crate::generate::{Beam, PointLoad, pick, seeded, step};
use crate::solved::{Solved, attempt, solve};
use crate::stiffness;

type Vector = Vector2<f64>;

/// A section by Green's theorem, in metres.
struct Integrated {
    area: f64,
    centroid: Vector,
    /// ∫r·rᵀ·dA about the centroid.
    inertia: Matrix2<f64>,
    /// From the centroid.
    corners: Vec<Vector>,
}

impl Integrated {
    fn new(shape: &DrawnShape) -> Integrated {
        let mut area = 0.0;
        let mut first = Vector::zeros();
        let mut second = Matrix2::zeros();
        let mut corners = Vec::new();
        for contour in &shape.contours {
            let points: Vec<Vector> = contour.iter().map(|at| Vector::from(*at) / 1e3).collect();
            for (from, to) in points.iter().zip(points.iter().cycle().skip(1)) {
                let triangle = from.perp(to) / 2.0;
                let both = from + to;
                area += triangle;
                first += both * (triangle / 3.0);
                let squares = from * from.transpose() + to * to.transpose();
                second += (squares + both * both.transpose()) * (triangle / 12.0);
            }
            corners.extend(points);
        }

        let centroid = first / area;
        Integrated {
            inertia: second - centroid * centroid.transpose() * area,
            corners: corners.iter().map(|at| at - centroid).collect(),
            area,
            centroid,
        }
    }

    /// The slope of the stress whose first moments are these.
    fn slope(&self, moments: Vector) -> Vector {
        self.inertia.try_inverse().unwrap() * moments
    }

    fn reach(&self, heading: Vector) -> f64 {
        let along = self
            .corners
            .iter()
            .map(|at| at.x * heading.x + at.y * heading.y);
        along.fold(f64::MIN, f64::max)
    }

    /// The same with every `stride`-th corner of a curved outline.
    fn thinned(mut self, stride: usize) -> Integrated {
        if self.corners.len() > 100 {
            let is_kept = |at: usize| {
                let [before, own, after] =
                    [at.max(1) - 1, at, (at + 1) % self.corners.len()].map(|own| self.corners[own]);
                at.is_multiple_of(stride) || (own - before).norm().max((after - own).norm()) > 1e-3
            };
            let kept = (0..self.corners.len()).filter(|at| is_kept(*at));
            self.corners = kept.map(|at| self.corners[at]).collect();
        }
        self
    }

    /// Along each ray from the centroid, the kern ends where the far side's stress comes to zero.
    fn kern_area(&self) -> f64 {
        const RAYS: u32 = 3000;
        let sector = |ray: u32| {
            let angle = TAU * f64::from(ray) / f64::from(RAYS);
            let slope = self.slope(Vector::new(angle.cos(), angle.sin()));
            (self.area * self.reach(-slope)).powi(-2) * TAU / f64::from(RAYS) / 2.0
        };
        (0..RAYS).map(sector).sum()
    }
}

#[track_caller]
fn assert_near(solved: &Solved, key: &str, wanted: f64, share: f64) {
    solved.has_within(key, wanted, wanted * share / 1e-6);
}

#[test]
fn an_eccentric_force_gives_the_stresses_that_balance_it() {
    for mut rng in seeded(60) {
        let shape = DrawnShape::any(&mut rng);
        let at = Vector::new(step(&mut rng, 7.0, -9..30), step(&mut rng, 7.0, -9..30));
        let (action, sense) = pick(&mut rng, &[("tension", 1.0), ("compression", -1.0)]);
        let solved = solve(&format!(
            "kind: eccentric\nsection: {{{}}}\nforce: 90 kN\naction: {action}\n\
             at: {{x: {} mm, y: {} mm}}\nallowable_stress: {{tension: 3 MPa, compression: 20 MPa}}",
            shape.keys, at.x, at.y
        ));

        let section = Integrated::new(&shape);
        let mean = sense * 90e3 / section.area;
        let slope = section.slope((at / 1e3 - section.centroid) * sense * 90e3);
        let tension = (mean + section.reach(slope)).max(0.0);
        let compression = (section.reach(-slope) - mean).max(0.0);
        solved.has_within("stress.tension", tension, tension.max(compression));
        solved.has_within("stress.compression", compression, tension.max(compression));
        solved.has(
            "allowable_force",
            90e3 / (tension / 3e6).max(compression / 20e6),
        );

        for (key, along) in [("neutral.x", slope.x), ("neutral.y", slope.y)] {
            let found = solved.find(key).map_or(0.0, |intercept| -mean / intercept);
            solved.agrees(key, found, along, slope.norm());
        }
        assert_near(&solved, "kern.area", section.thinned(40).kern_area(), 2e-4);
    }
}

#[test]
fn the_kerns_of_the_textbook_have_their_closed_forms() {
    let kern = |keys: &str| {
        solve(&format!(
            "kind: eccentric\nsection: {{{keys}}}\nforce: 1 kN\neccentricity: {{x: 20 mm}}"
        ))
    };
    kern("shape: triangle, b: 120 mm, h: 90 mm").has("kern.area", 0.12 * 0.09 / 32.0);
    let ring = kern("shape: ring, d: 100 mm, inner: 80 mm");
    ring.has("kern.area", TAU / 2.0 * (0.0164f64 / 0.8).powi(2));

    let on_edge = kern("shape: rectangle, b: 120 mm, h: 90 mm");
    on_edge.has("kern.area", 0.12 * 0.09 / 18.0);
    assert_eq!(on_edge.number("stress.tension"), 0.0);
    assert_eq!(on_edge.find("neutral.y"), None);
    assert!(on_edge.says("on the kern’s boundary"));
}

#[test]
fn a_central_force_has_no_neutral_axis() {
    let solved = solve(
        "kind: eccentric\nsection: {shape: right-triangle, b: 90 mm, h: 120 mm}\n\
         at: {x: 30 mm, y: 40 mm}\nallowable_stress: 10 MPa",
    );
    solved.has("allowable_force", 54e3);
    assert_eq!(solved.find("neutral.x").or(solved.find("neutral.y")), None);
}

/// One set of loads by the stiffness method, for EI = 1 and in kN and m.
struct Meshed<'a> {
    beam: &'a Beam,
    frame: stiffness::Frame,
}

impl Meshed<'_> {
    fn reactions(&self) -> impl Iterator<Item = (f64, f64, f64)> {
        self.beam.supports.iter().map(|&(at, _)| {
            let node = stiffness::freedoms(self.beam, &self.frame.nodes, at);
            let reactions = &self.frame.reactions;
            (at, reactions[node.deflection], reactions[node.slope_left])
        })
    }

    /// The moment of all that is left of `z`, integrated `times` times.
    fn integral(&self, z: f64, times: i32) -> f64 {
        let term = |at: f64, size: f64, order: i32| {
            let power = order + times;
            let factorial: i32 = (1..=power).product();
            if z > at {
                size * (z - at).powi(power) / f64::from(factorial)
            } else {
                0.0
            }
        };
        let of_load = |order: i32| move |own: &PointLoad| term(own.at, own.value, order);

        let mut total: f64 = self.beam.forces.iter().map(of_load(1)).sum();
        total -= self.beam.couples.iter().map(of_load(0)).sum::<f64>();
        for (at, force, couple) in self.reactions() {
            total += term(at, force, 1) - term(at, couple, 0);
        }
        for load in &self.beam.spreads {
            let growth = (load.end - load.start) / (load.to - load.from);
            total += term(load.from, load.start, 2) + term(load.from, growth, 3);
            total -= term(load.to, load.end, 2) + term(load.to, growth, 3);
        }
        total
    }

    /// The double integral, with a straight line added that takes it through the nodes around.
    fn deflection(&self, z: f64) -> f64 {
        let nodes = &self.frame.nodes;
        let next = nodes
            .partition_point(|own| *own < z)
            .clamp(1, nodes.len() - 1);
        let [from, to] = [nodes[next - 1], nodes[next]];
        let gap = |at: f64| {
            let node = stiffness::freedoms(self.beam, nodes, at);
            self.frame.motions[node.deflection] - self.integral(at, 2)
        };
        self.integral(z, 2) + gap(from) + (gap(to) - gap(from)) * (z - from) / (to - from)
    }
}

#[test]
fn an_oblique_beam_has_the_greatest_stresses_and_deflection_of_a_fine_sweep() {
    let mut count = 0;
    for mut rng in seeded(50) {
        let tilted = TiltedBeam::any(&mut rng);
        let shape = DrawnShape::any(&mut rng);
        let task = format!("{}section: {{{}}}\nE: 200 GPa", tilted.task(), shape.keys);
        let meshed = tilted
            .sets
            .each_ref()
            .map(|beam| stiffness::solve(beam).map(|frame| Meshed { beam, frame }));
        let [Some(first), Some(second)] = meshed else {
            assert!(attempt(&task).is_err(), "{task}");
            continue;
        };
        let solved = match attempt(&task) {
            Err(error) if error.contains("do not bend") => continue,
            other => other.unwrap_or_else(|error| panic!("{error}\n{task}")),
        };

        let section = Integrated::new(&shape).thinned(40);
        let [one, other] = (tilted.tilts.map(f64::to_radians))
            .map(|tilt| Vector::new(tilt.sin(), tilt.cos()) * 1e3);
        let moments = |z: f64| one * first.integral(z, 0) + other * second.integral(z, 0);

        // Every load stands on the grid, and a moment may jump there.
        let steps = (tilted.sets[0].length * 100.0).round() as u32;
        let grid = (0..=steps).map(|at| f64::from(at) / 100.0);
        let mut greatest = [0.0f64; 3];
        for z in grid.flat_map(|z| [z - 1e-9, z + 1e-9]) {
            let slope = section.slope(moments(z));
            let scaled = one * first.deflection(z) + other * second.deflection(z);
            let deflection = section.slope(scaled).norm() / 200e9;
            let here = [section.reach(-slope), section.reach(slope), deflection];
            greatest = [0, 1, 2].map(|at| greatest[at].max(here[at]));
        }
        let keys = ["stress.tension", "stress.compression", "deflection.max_abs"];
        for (key, wanted) in keys.into_iter().zip(greatest) {
            assert_near(&solved, key, wanted, 5e-4);
        }

        let z = solved.number("danger.at");
        let found = Vector::new(solved.number("moment.y"), solved.number("moment.x"));
        let sides = [z - 1e-10, z + 1e-10].map(moments).into_iter();
        let mut matching = sides.filter(|own| (own.abs() - found).norm() < 1e-6 * found.norm());
        let has_angle = |own: Vector| {
            let slope = section.slope(own).abs();
            (slope.x.atan2(slope.y) - solved.number("neutral.angle")).abs() < 1e-5
        };
        assert!(matching.any(has_angle), "{task}");
        count += 1;
    }
    assert!(count > 35);
}

const SPAN: &str = "kind: oblique-beam\nlength: 4 m\ntilt: 30 deg\n\
                    supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\n\
                    loads: [{force: 10 kN, at: 2 m}]\n";

#[test]
fn a_design_has_its_closed_form() {
    let [sin, cos] = [0.5, 0.75f64.sqrt()];
    let rectangle = "section: {shape: rectangle, aspect: 2}\n";

    let strong = solve(&format!(
        "{SPAN}{rectangle}allowable_stress: {{tension: 12 MPa, compression: 10 MPa}}"
    ));
    let modulus = 10e3 * (cos + 2.0 * sin) / 10e6;
    strong.has("section.required_size", (1.5 * modulus).cbrt());

    let stiff = solve(&format!(
        "{SPAN}{rectangle}E: 10 GPa\nallowable_deflection: 10 mm"
    ));
    let inertia = 10e3 * 64.0 / 48.0 * cos.hypot(4.0 * sin) / (10e9 * 0.01);
    stiff.has("section.required_size", (1.5 * inertia).powf(0.25));
}

#[test]
fn a_chosen_profile_is_the_lightest_that_passes() {
    let limits = "allowable_stress: {tension: 120 MPa, compression: 200 MPa}\n";
    let numbers = ["18", "20", "22", "24", "27", "30", "33", "36", "40"];
    for shape in ["i-beam", "channel"] {
        let passes = |number: &&str| {
            let task = format!("{SPAN}{limits}section: {{shape: {shape}, number: {number}}}");
            solve(&task).word("verdict") == "ok"
        };
        let chosen = solve(&format!("{SPAN}{limits}section: {{shape: {shape}}}"));
        assert!(!passes(&numbers[0]));
        assert_eq!(
            numbers.into_iter().find(passes),
            Some(chosen.word("section.profile"))
        );
    }
}

#[test]
fn each_plane_has_symbols_of_its_own() {
    let solved = solve(&format!(
        "{SPAN}section: {{shape: square, b: 100 mm}}\nE: 10 GPa"
    ));
    solved.has("reactions.A.x", 2.5e3);
    for words in ["in the plane xz", "ΣF_x", "EIf_x(z)", "EIf_y(z)"] {
        assert!(solved.says(words), "{words}");
    }
    assert!(!solved.says("R_A =") && !solved.says("y₀ = 0"));
    assert!(!solved.says("EIx") && !solved.says("EIy"));
}

#[test]
fn loads_of_one_letter_in_two_planes_are_told_by_their_places() {
    let loads = "force: P, at: 1 m}, {force: P, at: 3 m, tilt: 90 deg}";
    let beam = SPAN.replace("force: 10 kN, at: 2 m}", loads);
    let desk = Desk::new();
    desk.write(
        "t.yaml",
        format!("{beam}given: {{P: 2 kN}}\nsection: {{shape: square, b: 9 cm}}"),
    );
    let text = single_spaced(&desk.epure(&["solve", "t.yaml"]).succeeded().out);
    assert!(
        text.contains("P (z = 1 m)") && text.contains("P (z = 3 m)"),
        "{text}"
    );
}

#[test]
fn what_cannot_be_solved_is_refused_with_its_remedy() {
    let bar = "kind: eccentric\neccentricity: {x: 1 cm}\n";
    let square = "section: {shape: square, b: 100 mm}\n";
    let custom = "section: {shape: custom, A: 9 cm^2, Wx: 9 cm^3}\n";
    let beam = |load: &str| SPAN.replace("at: 2 m}", load) + square;

    for (task, words) in [
        (format!("{bar}{square}"), "add force or allowable_stress"),
        (format!("{bar}{custom}force: 1 kN"), "polygon"),
        (
            format!("{bar}{square}force: 1 kN\nat: {{x: 0, y: 0}}"),
            "eccentricity",
        ),
        (beam("at: 2 m, angle: 30 deg}"), "give it a tilt"),
        (beam("at: 2 m, direction: left}"), "give it a tilt"),
        (beam("at: 4 m}"), "do not bend"),
        (format!("{SPAN}{custom}"), "Wy"),
        (format!("{SPAN}{square}allowable_deflection: 1 mm"), "E"),
    ] {
        let error = attempt(&task).err().unwrap_or_default();
        assert!(error.contains(words), "{error}\n{task}");
    }
}

#[test]
fn a_key_keeps_its_unit_under_an_intercept_that_does_not_exist() {
    let desk = Desk::new();
    desk.write(
        "t.yaml",
        "kind: eccentric\nsection: {shape: square, b: 12 cm}\nforce: 1 kN\n\
         eccentricity: {x: e, y: 1 cm}\nvariants: {rows: {1: {e: 0 cm}, 2: {e: 4 cm}}}\n",
    );
    let call = ["render", "t.yaml", "--doc", "key", "--lang", "en"];
    let written = desk.epure(&call).succeeded().out;
    let text = desk.pages(written.lines().next().unwrap()).concat();
    assert!(text.contains('∞') && text.contains("−3 "), "{text}");
}
