//! A beam's stresses against closed forms and slicing, its letters, and the reasons for its design.

use crate::desk::Desk;
use crate::generate::{pick, seeded, step};
use crate::solved::solve;

const CANTILEVER: &str = "kind: beam\nlength: 1 m\nsupports: [{type: fixed, at: 0}]\n";

/// A trapezoid 120 mm high, as thin slices: the level and the width of each, in metres.
struct Slices {
    layers: Vec<(f64, f64)>,
    thickness: f64,
}

impl Slices {
    const HEIGHT: f64 = 0.12;

    fn new(bottom: f64, top: f64) -> Slices {
        const COUNT: u32 = 20_000;
        let layer = |at: u32| {
            let share = (f64::from(at) + 0.5) / f64::from(COUNT);
            (
                share * Slices::HEIGHT,
                (bottom + (top - bottom) * share) / 1000.0,
            )
        };
        Slices {
            layers: (0..COUNT).map(layer).collect(),
            thickness: Slices::HEIGHT / f64::from(COUNT),
        }
    }

    fn integral(&self, of_level: impl Fn(f64) -> f64) -> f64 {
        let terms = self
            .layers
            .iter()
            .map(|(level, width)| of_level(*level) * width);
        terms.sum::<f64>() * self.thickness
    }

    fn area(&self) -> f64 {
        self.integral(|_| 1.0)
    }

    fn centroid(&self) -> f64 {
        self.integral(|level| level) / self.area()
    }

    fn inertia(&self) -> f64 {
        let centroid = self.centroid();
        self.integral(|level| (level - centroid).powi(2))
    }

    /// The greatest S/b.
    fn shear_factor(&self) -> f64 {
        let centroid = self.centroid();
        let mut below = 0.0;
        let mut greatest: f64 = 0.0;
        for (level, width) in &self.layers {
            let own = width * self.thickness * (centroid - level);
            greatest = greatest.max((below + own / 2.0) / width);
            below += own;
        }
        greatest
    }
}

fn trapezoid(bottom: f64, top: f64) -> String {
    format!("section: {{shape: trapezoid, b_inner: {bottom} mm, b_outer: {top} mm, h: 120 mm}}\n")
}

#[test]
fn a_triangle_has_its_greatest_shear_stress_at_half_its_height() {
    let task = format!(
        "{CANTILEVER}loads: [{{force: 6 kN, at: 1 m}}]\n{}",
        trapezoid(100.0, 0.0)
    );
    solve(&task).has("shear_stress.max", 1.5 * 6e3 / 0.006);
}

#[test]
fn a_trapezoid_has_the_stresses_that_its_slices_give() {
    for mut rng in seeded(60) {
        let bottom = step(&mut rng, 10.0, 1..12);
        let top = step(&mut rng, 10.0, 0..12);
        let normal = step(&mut rng, 20.0, 1..20) * pick(&mut rng, &[-1.0, 1.0]);
        let upward = step(&mut rng, 1.0, 1..12) * pick(&mut rng, &[-1.0, 1.0]);
        let solved = solve(&format!(
            "{CANTILEVER}{}loads: [{{force: {normal} kN, at: 1 m, direction: right}}, \
             {{force: {upward} kN, at: 1 m, direction: up}}]",
            trapezoid(bottom, top),
        ));

        // The moment falls from the wall to zero at the tip.
        let slices = Slices::new(bottom, top);
        let stress = |level: f64| {
            let bending = upward * (slices.centroid() - level) / slices.inertia();
            1e3 * (normal / slices.area() + bending).abs()
        };
        solved.has("stress.max", stress(0.0).max(stress(Slices::HEIGHT)));
        let shear_stress = 1e3 * upward.abs() * slices.shear_factor() / slices.inertia();
        solved.has("shear_stress.max", shear_stress);
    }
}

#[test]
fn a_design_says_which_condition_governs_and_why_less_will_not_do() {
    let beam = "kind: beam\nlength: 6 m\nsupports: [{type: pin, at: 0}, {type: roller, at: 6 m}]\n\
                loads: [{force: 6 kN, at: 3 m}]\nE: 200 GPa\nallowable_stress: 160 MPa\n\
                section: {shape: i-beam}\n";

    // W ≥ 56 cm³ asks for No. 12, and I ≥ Fl³/(48·E·[y]) = 2700 cm⁴ for No. 24.
    let stiff = solve(&format!("{beam}allowable_deflection: 5 mm"));
    assert_eq!(stiff.word("section.profile"), "24");
    assert!(stiff.says("We check the next lighter profile") && stiff.says("22."));
    assert!(stiff.says("The stiffness condition |y|_max ≤ [y] governs"));

    let strong = solve(&format!("{beam}allowable_deflection: 100 mm"));
    assert_eq!(strong.word("section.profile"), "12");
    assert!(strong.says("The strength condition σ_max ≤ [σ] governs"));
}

const SPAN: &str = "\
kind: beam
length: 4 m
supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
loads: [{force: 12 kN, at: 2 m}]
EI: 1000 kN*m^2
";

#[test]
fn a_point_does_not_take_the_symbols_of_a_support() {
    let solved = solve(&format!("{SPAN}points: {{B: 2 m}}"));
    solved.has("points.B.deflection", -12e3 * 64.0 / (48.0 * 1e6));
    solved.has("reactions.B.force", 6e3);
    assert!(solved.says("EIy_B:") && solved.says("y_B′ = ") && !solved.says("y_B = "));

    let same_place = solve(&format!("{SPAN}points: {{B: 4 m}}"));
    assert!(!same_place.says("B′"));
}

#[test]
fn a_point_does_not_take_an_index_of_the_solution_in_any_language() {
    for name in ["0", "max", "tr", "полн", "лів"] {
        let solved = solve(&format!("{SPAN}points: {{'{name}': 2 m}}"));
        let key = format!("points.{name}.deflection");
        solved.has(&key, -12e3 * 64.0 / (48.0 * 1e6));
        assert!(solved.says(&format!("{name}′")), "{name}");
    }

    let usual = solve(&format!("{SPAN}points: {{E: 1 m, '1': 2 m}}"));
    assert!(!usual.says("E′") && !usual.says("1′"));
}

#[test]
fn the_heading_that_format_1_gave_such_a_point_is_still_marked() {
    let desk = Desk::new();
    desk.write("t.yaml", format!("{SPAN}points: {{B: 2 m}}"));
    desk.write("answers.csv", "name;y_B, mm\nStudent 01;-16\n");
    let run = desk.epure(&["grade", "t.yaml", "--answers", "answers.csv"]);
    assert_eq!(run.succeeded().out.lines().next(), Some("Student 01: 1/1"));
}

#[test]
fn no_place_has_the_letter_of_a_load() {
    let gerber = solve(
        "kind: beam\nlength: 10 m\nhinges: [3 m, 7 m]\nloads: [{force: 4 kN, at: 5 m}]\n\
         EI: 1000 kN*m^2\nsupports: [{type: pin, at: 0}, {type: roller, at: 2 m}, \
         {type: roller, at: 8 m}, {type: roller, at: 10 m}]",
    );
    assert!(gerber.says("Hinge G") && !gerber.says("Hinge F"));
    gerber.has("points.F.deflection", gerber.number("points.E.deflection"));

    let named = solve(&format!("{SPAN}points: {{F: 1 m}}"));
    assert!(named.says("Point F") && named.says("F₁"));
}

#[test]
fn an_inclined_force_that_goes_into_the_wall_leaves_the_lightest_profile() {
    let solved = solve(
        "kind: beam\nlength: 2 m\nsupports: [{type: fixed, at: 0}]\n\
         loads: [{force: 70 kN, at: 0, angle: 240 deg}]\n\
         section: {shape: channel}\nallowable_stress: 160 MPa",
    );
    assert_eq!(solved.word("section.profile"), "5");
}

#[test]
fn a_condition_that_its_tolerance_overtakes_does_not_govern() {
    // Strength asks for 43.95 mm, or 42.6 mm with the overstress; stiffness for 43.7 mm.
    let solved = solve(
        "kind: torsion\nfixed: left\nsegments: [{length: 1 m, ratio: 1}]\n\
         torques: [{torque: 1 kN*m, at: 1 m, direction: cw}]\nG: 80 GPa\n\
         allowable_shear: 60 MPa\nallowable_twist: 2 deg/m\nconventions: {overstress: 10 %}",
    );
    solved.has("diameter.size", 0.044);
    assert!(solved.says("the strength condition is met by a smaller size too"));
    assert!(solved.says("We check the next smaller size, d = 43"));
    assert!(solved.says("The stiffness condition"));
}
