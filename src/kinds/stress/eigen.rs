//! The principal values and axes of a symmetric tensor, by Jacobi's rotations. Unlike the cubic's
//! formulas, they lose no digits at equal roots.

pub type Vector = [f64; 3];

/// The rotations converge quadratically, and five sweeps already reach the last digit.
const SWEEPS: usize = 12;
/// A smaller share of the whole is the noise of binary arithmetic.
const NOISE: f64 = 1e-11;

pub const UNIT_VECTORS: [Vector; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

pub fn dot(one: Vector, other: Vector) -> f64 {
    one.iter()
        .zip(other)
        .map(|(left, right)| left * right)
        .sum()
}

/// From the greatest value down. The first cosine of an axis that is not zero is positive.
pub fn principal_axes(tensor: [Vector; 3]) -> [(f64, Vector); 3] {
    let entry = |one: Vector, other: Vector| dot(one, tensor.map(|row| dot(row, other)));

    let mut axes = UNIT_VECTORS;
    for (first, second) in [(0, 1), (1, 2), (0, 2)].repeat(SWEEPS) {
        let one = axes[first];
        let other = axes[second];
        let shear = entry(one, other);
        if shear == 0.0 {
            continue;
        }
        let turn = (2.0 * shear / (entry(one, one) - entry(other, other))).atan() / 2.0;
        let (sin, cos) = turn.sin_cos();
        axes[first] = [0, 1, 2].map(|at| cos * one[at] + sin * other[at]);
        axes[second] = [0, 1, 2].map(|at| cos * other[at] - sin * one[at]);
    }

    let scale = tensor
        .as_flattened()
        .iter()
        .fold(0.0, |most: f64, own| most.max(own.abs()));
    let mut found = axes.map(|axis| (without_noise(entry(axis, axis), scale), forward(axis)));
    found.sort_by(|one, other| other.0.total_cmp(&one.0));
    found
}

fn without_noise(value: f64, scale: f64) -> f64 {
    if value.abs() < NOISE * scale {
        0.0
    } else {
        value
    }
}

fn forward(axis: Vector) -> Vector {
    let leading = axis.into_iter().find(|cosine| cosine.abs() >= NOISE);
    let sign = leading.map_or(1.0, f64::signum);
    axis.map(|cosine| without_noise(sign * cosine, 1.0))
}
