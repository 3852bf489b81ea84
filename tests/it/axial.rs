//! Stepped bars in tension and compression, against the stiffness method and closed forms.

use serde_json::Value;

use crate::desk::{Desk, fixture};
use crate::generate::axial::{PITCH, PulledBar};
use crate::generate::{pick, seeded};
use crate::solved::{attempt, solve};

/// One pitch of a bar, in SI.
struct BarElement {
    area: f64,
    rigidity: f64,
    thermal_strain: f64,
    intensity: f64,
}

/// A bar solved by the stiffness method, whose nodal displacements are exact.
struct MeshedBar {
    elements: Vec<BarElement>,
    displacements: Vec<f64>,
    /// At each node; zero where there is no wall.
    reactions: Vec<f64>,
}

fn elements(bar: &PulledBar, load_factor: f64, area_factor: f64) -> Vec<BarElement> {
    let mut elements = Vec::new();
    for part in &bar.parts {
        for _ in 0..part.pitches {
            let at = elements.len();
            let covering = bar
                .spreads
                .iter()
                .filter(|own| (own.0..own.1).contains(&at));
            let load: f64 = covering.map(|own| own.2).sum();
            let area = 1e-4 * part.area * area_factor;
            elements.push(BarElement {
                area,
                rigidity: 1e9 * part.modulus * area,
                thermal_strain: 12e-6 * part.heating,
                intensity: 1e3 * (load_factor * load + bar.unit_weight * area),
            });
        }
    }
    elements
}

/// K·u = f by Thomas's algorithm, with the displacements that walls prescribe at the two ends.
fn displacements(springs: &[f64], loads: &[f64], held: [Option<f64>; 2]) -> Vec<f64> {
    let last = springs.len();
    let mut uppers = vec![0.0; last + 1];
    let mut found = vec![0.0; last + 1];
    for node in 0..=last {
        let prescribed = [0, last].into_iter().zip(held).find(|own| own.0 == node);
        if let Some((_, Some(value))) = prescribed {
            found[node] = value;
            continue;
        }
        let after = springs.get(node).copied().unwrap_or(0.0);
        let mut pivot = after;
        let mut load = loads[node];
        if node > 0 {
            pivot += springs[node - 1] * (1.0 - uppers[node - 1]);
            load += springs[node - 1] * found[node - 1];
        }
        uppers[node] = after / pivot;
        found[node] = load / pivot;
    }
    for node in (0..last).rev() {
        found[node] += uppers[node] * found[node + 1];
    }
    found
}

impl MeshedBar {
    fn new(bar: &PulledBar, load_factor: f64, area_factor: f64) -> MeshedBar {
        let elements = elements(bar, load_factor, area_factor);
        let springs: Vec<f64> = elements.iter().map(|own| own.rigidity / PITCH).collect();
        let mut loads = vec![0.0; elements.len() + 1];
        for (at, own) in elements.iter().enumerate() {
            loads[at] += own.intensity * PITCH / 2.0 - own.rigidity * own.thermal_strain;
            loads[at + 1] += own.intensity * PITCH / 2.0 + own.rigidity * own.thermal_strain;
        }
        for &(at, value) in &bar.forces {
            loads[at] += 1e3 * load_factor * value;
        }

        let start = (bar.fixed != "right").then_some(0.0);
        let end = match bar.gap {
            Some(gap) => {
                let free = displacements(&springs, &loads, [start, None])[elements.len()];
                (free > 1e-3 * gap).then_some(1e-3 * gap)
            }
            None => (bar.fixed != "left").then_some(0.0),
        };
        let displacements = displacements(&springs, &loads, [start, end]);

        let mut reactions: Vec<f64> = loads.iter().map(|load| -load).collect();
        for (at, spring) in springs.iter().enumerate() {
            let pull = spring * (displacements[at + 1] - displacements[at]);
            reactions[at] -= pull;
            reactions[at + 1] += pull;
        }
        MeshedBar {
            elements,
            displacements,
            reactions,
        }
    }

    /// At an element's two ends.
    fn forces(&self, at: usize) -> [f64; 2] {
        let own = &self.elements[at];
        let strain = (self.displacements[at + 1] - self.displacements[at]) / PITCH;
        let mean = own.rigidity * (strain - own.thermal_strain);
        [1.0, -1.0].map(|side| mean + side * own.intensity * PITCH / 2.0)
    }

    /// The greatest tension and compression.
    fn stresses(&self) -> [f64; 2] {
        let of_element = |at: usize| self.forces(at).map(|own| own / self.elements[at].area);
        let all = (0..self.elements.len()).flat_map(of_element);
        [1.0, -1.0].map(|sign| all.clone().map(|own| sign * own).fold(0.0, f64::max))
    }

    fn greatest_displacement(&self) -> f64 {
        let mut greatest: f64 = 0.0;
        for (own, ends) in self.elements.iter().zip(self.displacements.windows(2)) {
            let bulge = own.intensity * PITCH * PITCH / (2.0 * own.rigidity);
            let rise = ends[1] - ends[0];
            let peak = if bulge == 0.0 {
                0.0
            } else {
                0.5 + rise / (2.0 * bulge)
            };
            for share in [0.0, peak.clamp(0.0, 1.0), 1.0] {
                let value = ends[0] + rise * share + bulge * share * (1.0 - share);
                greatest = greatest.max(value.abs());
            }
        }
        greatest
    }

    /// The greatest share of its limit that anything takes.
    fn utilisation(&self, limits: BarLimits) -> f64 {
        let [tension, compression] = self.stresses();
        let by_stress = (tension / 90e6).max(compression / 200e6);
        by_stress.max(
            limits
                .0
                .map_or(0.0, |own| self.greatest_displacement() / own),
        )
    }
}

/// 90 MPa in tension, 200 MPa in compression, and perhaps a displacement in metres.
#[derive(Clone, Copy)]
struct BarLimits(Option<f64>);

impl BarLimits {
    fn keys(self) -> String {
        let displacement = self.0.map(|own| format!("allowable_displacement: {own} m"));
        let stress = "allowable_stress: {tension: 90 MPa, compression: 200 MPa}\n";
        stress.to_owned() + &displacement.unwrap_or_default()
    }
}

/// The nodes at which the segments meet.
fn boundaries(bar: &PulledBar) -> Vec<usize> {
    let mut nodes = vec![0];
    for part in &bar.parts {
        nodes.push(nodes[nodes.len() - 1] + part.pitches);
    }
    nodes.extend(bar.forces.iter().map(|own| own.0));
    nodes.extend(bar.spreads.iter().flat_map(|own| [own.0, own.1]));
    nodes.sort_unstable();
    nodes.dedup();
    nodes
}

#[test]
fn any_bar_agrees_with_the_stiffness_method() {
    for mut rng in seeded(80) {
        let bar = PulledBar::random(&mut rng);
        let solved = solve(&bar.task(false));
        let meshed = MeshedBar::new(&bar, 1.0, 1.0);
        let moves = &meshed.displacements;

        for (ends, number) in boundaries(&bar).windows(2).zip(1..) {
            let key = |name: &str| format!("segments.{number}.{name}");
            let start = meshed.forces(ends[0])[0];
            let end = meshed.forces(ends[1] - 1)[1];
            solved.has_within(&key("normal_start"), start, 1e4);
            solved.has_within(&key("normal_end"), end, 1e4);
            solved.has_within(&key("stress_end"), end / meshed.elements[ends[0]].area, 1e7);
            solved.has_within(&key("elongation"), moves[ends[1]] - moves[ends[0]], 1e-4);
            solved.has_within(&key("displacement_end"), moves[ends[1]], 1e-4);
        }

        let last = moves.len() - 1;
        for (key, node) in [("reactions.left", 0), ("reactions.right", last)] {
            solved.agrees(
                key,
                solved.find(key).unwrap_or(0.0),
                meshed.reactions[node],
                1e4,
            );
        }
        solved.has_within("elongation", moves[last] - moves[0], 1e-4);
        solved.has_within("displacement.max_abs", meshed.greatest_displacement(), 1e-4);
        solved.has_within("stress.tension", meshed.stresses()[0], 1e7);
        solved.has_within("stress.compression", meshed.stresses()[1], 1e7);
        if bar.gap.is_some() {
            assert_eq!(
                solved.word("gap.closed") == "yes",
                meshed.reactions[last] < -1e-3
            );
        }
    }
}

/// Factors from 10⁻⁴ to 10⁴.
fn sweep() -> impl Iterator<Item = f64> {
    (-200..=200).map(|power| 10f64.powf(f64::from(power) / 50.0))
}

#[test]
fn a_designed_area_is_the_least_that_meets_the_limits() {
    let mut designed = 0;
    for mut rng in seeded(60) {
        let bar = PulledBar::random(&mut rng);
        let limits = BarLimits(pick(&mut rng, &[None, None, Some(0.0008)]));
        let task = bar.task(true) + &limits.keys();
        let utilisation = |factor: f64| MeshedBar::new(&bar, 1.0, factor).utilisation(limits);

        let Ok(solved) = attempt(&task) else {
            let passing = sweep().filter(|own| utilisation(*own) <= 1.0).count();
            assert!(passing == 0 || passing == sweep().count(), "{task}");
            continue;
        };
        let factor = solved.number("area.required") / 10e-4;
        solved.agrees("the utilisation", utilisation(factor), 1.0, 1.0);
        let mut smaller = sweep().filter(|own| *own < 0.999 * factor);
        assert!(smaller.all(|own| utilisation(own) > 1.0), "{task}");
        assert_eq!(solved.word("verdict"), "ok");
        designed += 1;
    }
    assert!(designed > 40);
}

#[test]
fn the_allowable_factor_is_the_greatest_that_meets_the_limits() {
    let mut found = 0;
    for mut rng in seeded(60) {
        let bar = PulledBar::random(&mut rng);
        let limits = BarLimits(pick(&mut rng, &[None, None, Some(0.0008)]));
        let task = bar.task(false) + &limits.keys();
        let solved = solve(&task);
        let utilisation = |factor: f64| MeshedBar::new(&bar, factor, 1.0).utilisation(limits);
        assert_eq!(
            solved.word("verdict") == "ok",
            utilisation(1.0) <= 1.0 + 1e-9,
            "{task}"
        );

        let Some(factor) = solved.find("load_factor.allowable") else {
            let passing = sweep().filter(|own| utilisation(*own) <= 1.0).count();
            let is_unbounded = solved.says("load-factor.unbounded");
            assert_eq!(
                passing,
                if is_unbounded { sweep().count() } else { 0 },
                "{task}"
            );
            continue;
        };
        solved.agrees("the utilisation", utilisation(factor), 1.0, 1.0);
        let mut greater = sweep().filter(|own| *own > 1.001 * factor);
        assert!(greater.all(|own| utilisation(own) > 1.0), "{task}");
        found += 1;
    }
    assert!(found > 40);
}

#[test]
fn a_heavy_rope_needs_the_area_of_the_textbook_formula() {
    let solved = solve(
        "kind: axial\nupright: true\nfixed: top\nunit_weight: 78 kN/m^3\n\
         segments: [{length: 500 m, ratio: 1}]\nloads: [{force: 20 kN, at: 500 m}]\n\
         allowable_stress: 100 MPa",
    );
    solved.has("area.required", 20e3 / (100e6 - 78e3 * 500.0));
    assert!(solved.says("axial.area-with-weight"));
}

#[test]
fn a_given_step_may_fail_beside_a_designed_one() {
    let solved = solve(
        "kind: axial\nfixed: left\nsegments: [{length: 1 m, area: 1 cm^2}, {length: 1 m, ratio: 2}]\n\
         loads: [{force: 40 kN, at: 2 m, direction: right}]\nallowable_stress: 100 MPa",
    );
    solved.has("area.required", 2e-4);
    assert_eq!(solved.word("verdict"), "fails");
}

#[test]
fn heating_between_walls_gives_the_same_stress_in_any_units() {
    for (heating, alpha) in [
        ("50 K", "18e-6 1/K"),
        ("50 °С", "18·10⁻⁶ 1/град"),
        ("50 К", "18e-6 °C^-1"),
        ("90 °F", "10e-6/°F"),
        ("90 °F", "18e-6 1/°C"),
    ] {
        let solved = solve(&format!(
            "kind: axial\nfixed: both\nsegments: [{{length: 1 m, area: 5 cm^2}}]\n\
             E: 100 GPa\nheating: {heating}\nalpha: {alpha}"
        ));
        solved.has("stress.compression", 100e9 * 18e-6 * 50.0);
    }
}

#[test]
fn a_latin_k_is_a_kip_where_a_force_is_needed() {
    let bar = |force: &str| {
        attempt(&format!(
            "kind: axial\nfixed: left\nsegments: [{{length: 1 ft, area: 1 in^2}}]\n\
             loads: [{{force: {force}, at: 1 ft, direction: left}}]"
        ))
    };
    bar("2 K").unwrap().has("reactions.left", 8896.443);
    assert!(bar("2 К").is_err());
}

#[test]
fn a_faulty_bar_is_refused_with_its_reason() {
    const BAR: &str = "kind: axial\nfixed: left\nsegments: [{length: 1 m, area: 5 cm^2}]\n\
                       loads: [{force: 1 kN, at: 1 m, direction: left}]\n";
    let hot_design = "ratio: 1}]\nE: 200 GPa\nheating: -90 K\nalpha: 12e-6 1/K\n\
                      allowable_displacement: 1 mm";
    for (old, new, words) in [
        (", direction: left", "", "needs its direction"),
        ("direction: left", "direction: down", "a bar that stands"),
        ("fixed: left", "fixed: top", "a bar that stands"),
        (
            "fixed: left",
            "fixed: left\ngap: 1 mm\nE: 1 GPa",
            "fixed: both",
        ),
        ("fixed: left", "fixed: both\ngap: 1 mm", "without: E"),
        (
            "fixed: left",
            "fixed: left\nheating: 5 K\nE: 1 GPa",
            "without: alpha",
        ),
        (
            "fixed: left",
            "fixed: left\nunit_weight: 78 kN/m^3",
            "upright: true",
        ),
        ("area: 5 cm^2", "section: {shape: circle}", "has no size"),
        ("area: 5 cm^2", "ratio: 1", "allowable_stress"),
        ("area: 5 cm^2}]", hot_design, "with no area"),
        (
            "loads: [{force: 1 kN, at: 1 m, direction: left}]",
            "",
            "nothing acts",
        ),
    ] {
        let error = attempt(&BAR.replace(old, new)).err().unwrap_or_default();
        assert!(error.contains(words), "{new}: {error}");
    }
}

#[test]
fn a_bar_of_thirty_steps_is_solved_and_one_of_more_is_refused() {
    let bar = |count: usize| {
        let steps = "  - {length: 1 m, area: 5 cm^2}\n".repeat(count);
        format!(
            "kind: axial\nfixed: left\nE: 200 GPa\nsegments:\n{steps}\
             loads: [{{force: 1 kN, at: 30 m, direction: right}}]"
        )
    };
    solve(&bar(30)).has("elongation", 1e3 * 30.0 / (200e9 * 5e-4));
    assert!(attempt(&bar(31)).is_err_and(|error| error.contains("30")));
}

#[test]
fn every_variant_of_the_ready_assignment_is_sensible() {
    let task = fixture("axial-assignment.yaml");
    let run = Desk::new().epure(&["solve", "--json", &task, "--variant", "all-all"]);
    let out = run.succeeded().out;
    assert_eq!(out.lines().count(), 100);

    for line in out.lines() {
        let solution: Value = serde_json::from_str(line).unwrap();
        let number = |key: &str| solution["results"][key]["value"].as_f64().unwrap();
        let variant = &solution["variant"];

        assert_eq!(solution["warnings"], Value::Array(Vec::new()), "{variant}");
        assert_eq!(solution["results"]["verdict"]["value"], "ok");
        assert!(
            (1e-4..30e-4).contains(&number("area.required")),
            "{variant}"
        );
        assert!(
            (1e-4..4e-3).contains(&number("displacement.max_abs")),
            "{variant}"
        );
        for segment in 1..=3 {
            let ends =
                ["start", "end"].map(|end| number(&format!("segments.{segment}.normal_{end}")));
            assert!(
                ends[0].abs() + ends[1].abs() > 1e3,
                "{variant} has an idle segment"
            );
        }
    }
}
