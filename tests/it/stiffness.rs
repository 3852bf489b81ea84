//! A beam solver by the stiffness method, which shares nothing with the program's. Its nodal values are exact.

use nalgebra::{DMatrix, DVector};

use crate::generate::Beam;

/// For EI = 1, in kN and m.
pub struct Frame {
    pub nodes: Vec<f64>,
    pub motions: DVector<f64>,
    pub reactions: DVector<f64>,
}

/// The index of a node's deflection, of its slope on the left and on the right, which differ only at a hinge.
pub fn freedoms(beam: &Beam, nodes: &[f64], z: f64) -> [usize; 3] {
    let node = nodes.iter().position(|node| *node == z).unwrap();
    let right = beam
        .hinges
        .iter()
        .position(|hinge| *hinge == z)
        .map_or(2 * node + 1, |hinge| 2 * nodes.len() + hinge);
    [2 * node, 2 * node + 1, right]
}

pub fn stations(beam: &Beam) -> Vec<f64> {
    let points = beam.forces.iter().chain(&beam.couples).map(|load| load.0);
    let mut places: Vec<f64> = points
        .chain(beam.supports.iter().map(|support| support.0))
        .collect();
    places.extend(
        beam.spreads
            .iter()
            .flat_map(|spread| [spread[0], spread[1]])
            .chain([0.0, beam.length]),
    );
    places.extend(&beam.hinges);
    places.sort_by(f64::total_cmp);
    places.dedup();
    places
}

/// `None` for a mechanism.
pub fn solve(beam: &Beam) -> Option<Frame> {
    let nodes = stations(beam);
    let (size, of) = (2 * nodes.len() + beam.hinges.len(), |z| {
        freedoms(beam, &nodes, z)
    });
    let (mut stiffness, mut loads) = (
        DMatrix::<f64>::zeros(size, size),
        DVector::<f64>::zeros(size),
    );
    for pair in nodes.windows(2) {
        let (l, own) = (
            pair[1] - pair[0],
            [
                of(pair[0])[0],
                of(pair[0])[2],
                of(pair[1])[0],
                of(pair[1])[1],
            ],
        );
        let element = [
            [12.0, 6.0 * l, -12.0, 6.0 * l],
            [6.0 * l, 4.0 * l * l, -6.0 * l, 2.0 * l * l],
            [-12.0, -6.0 * l, 12.0, -6.0 * l],
            [6.0 * l, 2.0 * l * l, -6.0 * l, 4.0 * l * l],
        ];
        let over = beam
            .spreads
            .iter()
            .filter(|spread| spread[0] <= pair[0] && pair[1] <= spread[1]);
        let intensity = |z: f64| {
            over.clone()
                .map(|[a, b, p, q]| p + (q - p) * (z - a) / (b - a))
                .sum::<f64>()
        };
        let (p, q) = (intensity(pair[0]), intensity(pair[1]));
        let nodal = [
            21.0 * p + 9.0 * q,
            l * (3.0 * p + 2.0 * q),
            9.0 * p + 21.0 * q,
            -l * (2.0 * p + 3.0 * q),
        ];
        for row in 0..4 {
            loads[own[row]] += nodal[row] * l / 60.0;
            (0..4).for_each(|column| {
                stiffness[(own[row], own[column])] += element[row][column] / l.powi(3)
            });
        }
    }
    beam.forces
        .iter()
        .for_each(|(z, force)| loads[of(*z)[0]] += force);
    beam.couples
        .iter()
        .for_each(|(z, couple)| loads[of(*z)[1]] += couple);

    let held: Vec<usize> = beam
        .supports
        .iter()
        .flat_map(|(z, wall)| of(*z)[..1 + usize::from(*wall)].to_vec())
        .collect();
    let (mut free, mut free_loads) = (stiffness.clone(), loads.clone());
    for at in held {
        free.row_mut(at).fill(0.0);
        free.column_mut(at).fill(0.0);
        (free[(at, at)], free_loads[at]) = (1.0, 0.0);
    }
    if free.clone().symmetric_eigenvalues().min() < 1e-9 {
        return None;
    }
    let motions = free.lu().solve(&free_loads)?;
    Some(Frame {
        reactions: stiffness * &motions - loads,
        motions,
        nodes,
    })
}
