//! A beam solver by the stiffness method, which shares nothing with the program's.
//! Its nodal values are exact.

use nalgebra::{DMatrix, DVector};

use crate::generate::Beam;
use crate::generate::beam_keys::{BeamExtras, RIGIDITY};

/// For EI = 1, in kN and m.
pub struct Frame {
    pub nodes: Vec<f64>,
    pub motions: DVector<f64>,
    pub reactions: DVector<f64>,
}

/// The indices of a node's motions. The two slopes differ only at a hinge.
pub struct Freedoms {
    pub deflection: usize,
    pub slope_left: usize,
    pub slope_right: usize,
}

pub fn freedoms(beam: &Beam, nodes: &[f64], z: f64) -> Freedoms {
    let node = nodes.iter().position(|node| *node == z).unwrap();
    let slope_left = 2 * node + 1;
    let slope_right = match beam.hinges.iter().position(|hinge| *hinge == z) {
        Some(hinge) => 2 * nodes.len() + hinge,
        None => slope_left,
    };

    Freedoms {
        deflection: 2 * node,
        slope_left,
        slope_right,
    }
}

/// The places at which one segment ends and the next begins, with the beam's ends.
pub fn stations(beam: &Beam) -> Vec<f64> {
    let mut places = vec![0.0, beam.length];
    places.extend(beam.supports.iter().map(|(at, _)| at));
    places.extend(&beam.hinges);
    places.extend(beam.forces.iter().chain(&beam.couples).map(|load| load.at));
    places.extend(beam.spreads.iter().flat_map(|load| [load.from, load.to]));

    places.sort_by(f64::total_cmp);
    places.dedup();
    places
}

/// The stiffness matrix of an Euler–Bernoulli element, times l³.
fn element_stiffness(l: f64) -> [[f64; 4]; 4] {
    [
        [12.0, 6.0 * l, -12.0, 6.0 * l],
        [6.0 * l, 4.0 * l * l, -6.0 * l, 2.0 * l * l],
        [-12.0, -6.0 * l, 12.0, -6.0 * l],
        [6.0 * l, 2.0 * l * l, -6.0 * l, 4.0 * l * l],
    ]
}

/// The consistent nodal loads of the distributed loads on an element.
fn element_loads(beam: &Beam, from: f64, to: f64) -> [f64; 4] {
    let mut start = 0.0;
    let mut end = 0.0;
    for load in &beam.spreads {
        if load.from <= from && to <= load.to {
            start += load.intensity(from);
            end += load.intensity(to);
        }
    }

    let l = to - from;
    let weighted = [
        21.0 * start + 9.0 * end,
        l * (3.0 * start + 2.0 * end),
        9.0 * start + 21.0 * end,
        -l * (2.0 * start + 3.0 * end),
    ];
    weighted.map(|load| load * l / 60.0)
}

/// K·u = f.
#[derive(Clone)]
struct System {
    stiffness: DMatrix<f64>,
    loads: DVector<f64>,
}

impl System {
    fn assemble(beam: &Beam, extras: &BeamExtras, nodes: &[f64]) -> System {
        let size = 2 * nodes.len() + beam.hinges.len();
        let mut stiffness = DMatrix::zeros(size, size);
        let mut loads = DVector::zeros(size);

        for ends in nodes.windows(2) {
            let left = freedoms(beam, nodes, ends[0]);
            let right = freedoms(beam, nodes, ends[1]);
            let indices = [
                left.deflection,
                left.slope_right,
                right.deflection,
                right.slope_left,
            ];

            let length = ends[1] - ends[0];
            let matrix = element_stiffness(length);
            let mut steps = extras.steps.iter();
            let step = steps.find(|step| step.from <= ends[0] && ends[1] <= step.to);
            let factor = step.map_or(1.0, |step| step.ratio) / length.powi(3);
            let nodal = element_loads(beam, ends[0], ends[1]);
            for (row, &global_row) in indices.iter().enumerate() {
                loads[global_row] += nodal[row];
                for (column, &global_column) in indices.iter().enumerate() {
                    stiffness[(global_row, global_column)] += factor * matrix[row][column];
                }
            }
        }

        for force in &beam.forces {
            loads[freedoms(beam, nodes, force.at).deflection] += force.value;
        }
        for couple in &beam.couples {
            loads[freedoms(beam, nodes, couple.at).slope_left] += couple.value;
        }
        System { stiffness, loads }
    }

    /// Replaces a motion's equation by u = `value`.
    fn restrain(&mut self, freedom: usize, value: f64) {
        self.loads -= self.stiffness.column(freedom) * value;
        self.stiffness.row_mut(freedom).fill(0.0);
        self.stiffness.column_mut(freedom).fill(0.0);
        self.stiffness[(freedom, freedom)] = 1.0;
        self.loads[freedom] = value;
    }
}

/// `None` for a mechanism.
pub fn solve(beam: &Beam) -> Option<Frame> {
    solve_with(beam, &BeamExtras::default())
}

/// The extras are those of a beam whose EI is `RIGIDITY`; the motions come multiplied by that.
pub fn solve_with(beam: &Beam, extras: &BeamExtras) -> Option<Frame> {
    let mut nodes = stations(beam);
    nodes.extend(extras.steps.iter().flat_map(|step| [step.from, step.to]));
    nodes.sort_by(f64::total_cmp);
    nodes.dedup();
    let free = System::assemble(beam, extras, &nodes);

    let mut supported = free.clone();
    for (number, &(at, is_wall)) in beam.supports.iter().enumerate() {
        let node = freedoms(beam, &nodes, at);
        let give = extras.gives.get(number).copied().unwrap_or_default();
        let base = -give.settlement * RIGIDITY;
        if let Some(spring) = give.stiffness.map(|own| own / RIGIDITY) {
            supported.stiffness[(node.deflection, node.deflection)] += spring;
            supported.loads[node.deflection] += spring * base;
        } else {
            supported.restrain(node.deflection, base);
        }
        if is_wall {
            supported.restrain(node.slope_left, 0.0);
        }
    }
    if supported.stiffness.symmetric_eigenvalues().min() < 1e-9 {
        return None;
    }

    let motions = supported.stiffness.lu().solve(&supported.loads)?;
    let reactions = free.stiffness * &motions - free.loads;
    Some(Frame {
        nodes,
        motions,
        reactions,
    })
}
