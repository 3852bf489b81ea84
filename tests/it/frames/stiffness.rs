//! The displacement method for frames whose members do not stretch: an independent solution.

use nalgebra::{DMatrix, DVector, Matrix4, Vector4};

use crate::generate::frame::RandomFrame;

/// A singular value under this belongs to a mechanism, or to forces that bending leaves open.
const SINGULAR: f64 = 1e-9;

/// In kN and m, for EI = 1.
pub struct StiffnessSolution {
    /// Each node's dx, dy and rotation.
    pub motions: Vec<[f64; 3]>,
    /// Each bar's N, Q and M at its start and at its end.
    pub forces: Vec<[[f64; 3]; 2]>,
    /// Each support's x, y and couple.
    pub reactions: Vec<[f64; 3]>,
    /// Whether each bar's N would change with the bars' stiffness in tension.
    pub is_open: Vec<bool>,
}

/// One bar, with its rows over all freedoms.
struct Element {
    /// Gives the sideways shift and the rotation of each end.
    bending: DMatrix<f64>,
    /// Gives the lengthwise shift of each end.
    lengthwise: DMatrix<f64>,
    stiffness: Matrix4<f64>,
    crosswise_loads: Vector4<f64>,
    lengthwise_loads: [f64; 2],
}

/// Three freedoms for each node, and a rotation for each end of a bar, used only at hinges.
fn freedoms(frame: &RandomFrame) -> usize {
    3 * frame.nodes.len() + 2 * frame.bars.len()
}

fn element(frame: &RandomFrame, at: usize) -> Element {
    let bar = frame.bars[at];
    let [from, to] = bar.nodes.map(|node| frame.nodes[node]);
    let l = (to[0] - from[0]).hypot(to[1] - from[1]);
    let cos = (to[0] - from[0]) / l;
    let sin = (to[1] - from[1]) / l;

    let mut bending = DMatrix::zeros(4, freedoms(frame));
    let mut lengthwise = DMatrix::zeros(2, freedoms(frame));
    for (side, node) in bar.nodes.into_iter().enumerate() {
        bending[(2 * side, 3 * node)] = -sin;
        bending[(2 * side, 3 * node + 1)] = cos;
        lengthwise[(side, 3 * node)] = cos;
        lengthwise[(side, 3 * node + 1)] = sin;
        let turn = if frame.hinges.contains(&node) {
            3 * frame.nodes.len() + 2 * at + side
        } else {
            3 * node + 2
        };
        bending[(2 * side + 1, turn)] = 1.0;
    }

    let mut crosswise_loads = Vector4::zeros();
    let mut lengthwise_loads = [0.0; 2];
    for load in frame.spreads.iter().filter(|own| own.bar == at) {
        let [x, y] = load.direction.1;
        let [p, q] = load.sizes.map(|size| size * (y * cos - x * sin));
        crosswise_loads += Vector4::new(
            l * (7.0 * p + 3.0 * q) / 20.0,
            l * l * (3.0 * p + 2.0 * q) / 60.0,
            l * (3.0 * p + 7.0 * q) / 20.0,
            -l * l * (2.0 * p + 3.0 * q) / 60.0,
        );
        let [p, q] = load.sizes.map(|size| size * (x * cos + y * sin));
        lengthwise_loads[0] += l * (2.0 * p + q) / 6.0;
        lengthwise_loads[1] += l * (p + 2.0 * q) / 6.0;
    }

    #[rustfmt::skip]
    let stiffness = Matrix4::new(
        12.0, 6.0 * l, -12.0, 6.0 * l,
        6.0 * l, 4.0 * l * l, -6.0 * l, 2.0 * l * l,
        -12.0, -6.0 * l, 12.0, -6.0 * l,
        6.0 * l, 2.0 * l * l, -6.0 * l, 4.0 * l * l,
    );
    Element {
        bending,
        lengthwise,
        stiffness: stiffness * bar.ratio / l.powi(3),
        crosswise_loads,
        lengthwise_loads,
    }
}

fn nodal_loads(frame: &RandomFrame, count: usize) -> DVector<f64> {
    let mut loads = DVector::zeros(count);
    for &(node, size, angle) in &frame.forces {
        loads[3 * node] += size * angle.to_radians().cos();
        loads[3 * node + 1] += size * angle.to_radians().sin();
    }
    for &(node, size) in &frame.couples {
        loads[3 * node + 2] += size;
    }
    loads
}

/// The stiffness matrix bordered by the constraints: one for each bar, whose multiplier is its
/// mean N, and three for each support, whose multipliers are its reactions.
fn system(frame: &RandomFrame, elements: &[Element]) -> (DMatrix<f64>, DVector<f64>) {
    let free = freedoms(frame);
    let count = free + elements.len() + 3 * frame.supports.len();
    let mut matrix = DMatrix::zeros(count, count);
    let mut loads = nodal_loads(frame, count);

    for (at, own) in elements.iter().enumerate() {
        let mut block = matrix.view_mut((0, 0), (free, free));
        block += own.bending.transpose() * own.stiffness * &own.bending;
        let mut rows = loads.rows_mut(0, free);
        rows += own.bending.transpose() * own.crosswise_loads;
        rows += own.lengthwise.transpose() * DVector::from_row_slice(&own.lengthwise_loads);

        for freedom in 0..free {
            let stretch = own.lengthwise[(1, freedom)] - own.lengthwise[(0, freedom)];
            matrix[(free + at, freedom)] = stretch;
            matrix[(freedom, free + at)] = stretch;
        }
    }
    for (at, (node, support)) in frame.supports.iter().enumerate() {
        for axis in (0..3).filter(|axis| support.holds()[*axis]) {
            let row = free + elements.len() + 3 * at + axis;
            matrix[(row, 3 * node + axis)] = -1.0;
            matrix[(3 * node + axis, row)] = -1.0;
        }
    }
    for unused in 0..count {
        if matrix.row(unused).amax() == 0.0 {
            matrix[(unused, unused)] = 1.0;
        }
    }
    (matrix, loads)
}

/// `None` for a mechanism.
pub fn by_stiffness(frame: &RandomFrame) -> Option<StiffnessSolution> {
    let free = freedoms(frame);
    let bars = frame.bars.len();
    let elements: Vec<Element> = (0..bars).map(|at| element(frame, at)).collect();
    let (matrix, loads) = system(frame, &elements);

    let modes = matrix.symmetric_eigen();
    let mut roots = DVector::zeros(loads.len());
    let mut is_open = vec![false; bars];
    for (value, mode) in modes
        .eigenvalues
        .iter()
        .zip(modes.eigenvectors.column_iter())
    {
        if value.abs() > SINGULAR {
            roots += mode * (mode.dot(&loads) / value);
        } else if mode.rows(0, free).amax() > 1e-4 {
            return None;
        } else {
            for (bar, is_open) in is_open.iter_mut().enumerate() {
                *is_open |= mode[free + bar].abs() > 1e-6;
            }
        }
    }

    let forces = elements.iter().enumerate().map(|(at, own)| {
        let on_ends = own.stiffness * (&own.bending * roots.rows(0, free)) - own.crosswise_loads;
        let normal = roots[free + at];
        [
            [normal + own.lengthwise_loads[0], on_ends[0], -on_ends[1]],
            [normal - own.lengthwise_loads[1], -on_ends[2], on_ends[3]],
        ]
    });
    let triple = |first: usize| [0, 1, 2].map(|axis| roots[first + axis]);
    let supports = 0..frame.supports.len();
    Some(StiffnessSolution {
        motions: (0..frame.nodes.len()).map(|at| triple(3 * at)).collect(),
        forces: forces.collect(),
        reactions: supports.map(|at| triple(free + bars + 3 * at)).collect(),
        is_open,
    })
}
