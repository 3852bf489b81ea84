//! The stiffness method and the kinematic theorem, which share no code with the program.
//!
//! Every node has two displacements and every rigid body three; supports and bodies are
//! constraints with Lagrange's multipliers. Units are kN and m.

use nalgebra::{DMatrix, DVector};

use crate::generate::rods::{EXPANSION, Rod, Rods};

pub struct Elastic {
    pub forces: Vec<f64>,
    /// Two for each node.
    pub shifts: Vec<f64>,
    /// For each held axis of each support.
    pub reactions: Vec<f64>,
}

fn count(system: &Rods) -> usize {
    2 * system.nodes.len() + 3 * system.bodies.len()
}

fn row(system: &Rods, entries: &[(usize, f64)]) -> DVector<f64> {
    let mut row = DVector::zeros(count(system));
    for (at, value) in entries {
        row[*at] += value;
    }
    row
}

fn length(system: &Rods, ends: [usize; 2]) -> f64 {
    let [from, to] = ends.map(|node| system.nodes[node]);
    (to[0] - from[0]).hypot(to[1] - from[1])
}

/// A rod's elongation through the displacements.
fn stretch(system: &Rods, rod: &Rod) -> DVector<f64> {
    let [from, to] = rod.ends;
    let mut entries = Vec::new();
    for axis in 0..2 {
        let cosine = (system.nodes[to][axis] - system.nodes[from][axis]) / length(system, rod.ends);
        entries.extend([(2 * to + axis, cosine), (2 * from + axis, -cosine)]);
    }
    row(system, &entries)
}

/// The supports come first.
fn constraints(system: &Rods) -> Vec<DVector<f64>> {
    let mut rows = Vec::new();
    for (node, holds) in &system.supports {
        let axes = (0..2).filter(|axis| holds[*axis]);
        rows.extend(axes.map(|axis| row(system, &[(2 * node + axis, 1.0)])));
    }
    for (body, nodes) in system.bodies.iter().enumerate() {
        let own = 2 * system.nodes.len() + 3 * body;
        for &node in nodes {
            let [x, y] = system.nodes[node];
            rows.push(row(system, &[(2 * node, -1.0), (own, 1.0), (own + 2, -y)]));
            rows.push(row(
                system,
                &[(2 * node + 1, -1.0), (own + 1, 1.0), (own + 2, x)],
            ));
        }
    }
    rows
}

fn loads(system: &Rods) -> DVector<f64> {
    let mut entries = Vec::new();
    for (node, size, angle) in &system.forces {
        let (sin, cos) = angle.to_radians().sin_cos();
        entries.extend([(2 * node, size * cos), (2 * node + 1, size * sin)]);
    }
    for (node, size) in &system.couples {
        let body = system.bodies.iter().position(|own| own.contains(node));
        entries.push((2 * system.nodes.len() + 3 * body.unwrap() + 2, *size));
    }
    for (ends, [start, end]) in &system.spreads {
        let sixth = length(system, *ends) / 6.0;
        entries.push((2 * ends[0] + 1, -sixth * (2.0 * start + end)));
        entries.push((2 * ends[1] + 1, -sixth * (start + 2.0 * end)));
    }
    row(system, &entries)
}

/// `None` where the matrix is singular.
fn solved(matrix: DMatrix<f64>, right: &DVector<f64>) -> Option<DVector<f64>> {
    let factors = matrix.full_piv_lu();
    let pivots = factors.u().diagonal();
    (pivots.amin() > 1e-10 * pivots.amax()).then(|| factors.solve(right))?
}

/// With the loads times `factor`, and the areas times `scale`. `None` if anything is free to move.
pub fn elastic(system: &Rods, factor: f64, scale: f64) -> Option<Elastic> {
    /// Brings the constraints to the size of the stiffnesses.
    const WEIGHT: f64 = 1e4;

    let stiffness = |rod: &Rod| 100.0 * rod.modulus * rod.area * scale / length(system, rod.ends);
    let free = |rod: &Rod| EXPANSION * rod.heating * length(system, rod.ends) + rod.misfit / 1e3;
    let constraints = constraints(system);
    let count = count(system);
    let size = count + constraints.len();

    let mut matrix = DMatrix::zeros(size, size);
    let mut right = factor * loads(system);
    for rod in &system.rods {
        let stretch = stretch(system, rod);
        let mut corner = matrix.view_mut((0, 0), (count, count));
        corner += stiffness(rod) * &stretch * stretch.transpose();
        right += stiffness(rod) * free(rod) * stretch;
    }
    for (at, constraint) in constraints.iter().enumerate() {
        for (column, value) in constraint.iter().enumerate() {
            matrix[(count + at, column)] = WEIGHT * value;
            matrix[(column, count + at)] = WEIGHT * value;
        }
    }

    let all = solved(matrix, &right.resize_vertically(size, 0.0))?;
    let shifts = all.rows(0, count).into_owned();
    let force = |rod: &Rod| stiffness(rod) * (stretch(system, rod).dot(&shifts) - free(rod));
    Some(Elastic {
        forces: system.rods.iter().map(force).collect(),
        reactions: all.iter().skip(count).map(|own| -WEIGHT * own).collect(),
        shifts: shifts.iter().copied().collect(),
    })
}

/// The least factor over all mechanisms with one freedom. The yield stress is in kN/cm².
pub fn limit_factor(system: &Rods, yield_stress: f64) -> f64 {
    let constraints = constraints(system);
    let count = count(system);
    let firm_count = count - constraints.len() - 1;
    let stretches: Vec<_> = system.rods.iter().map(|rod| stretch(system, rod)).collect();

    let mut least = f64::INFINITY;
    for firm in (0u32..1 << stretches.len()).filter(|set| set.count_ones() as usize == firm_count) {
        let mut rows = vec![loads(system)];
        rows.extend(constraints.iter().cloned());
        let is_firm = |at: &usize| firm >> at & 1 == 1;
        rows.extend(
            (0..stretches.len())
                .filter(is_firm)
                .map(|at| stretches[at].clone()),
        );

        let unit_work = row(system, &[(0, 1.0)]);
        if let Some(motion) = solved(DMatrix::from_columns(&rows).transpose(), &unit_work) {
            let rods = system.rods.iter().zip(&stretches);
            let spent = rods.map(|(rod, own)| yield_stress * rod.area * own.dot(&motion).abs());
            least = least.min(spent.sum());
        }
    }
    least
}
