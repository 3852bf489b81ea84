//! Which vectors depend on which, by Gram and Schmidt's method.

use nalgebra::DVector;

/// A vector of about unit length that leaves less than this depends on the others.
pub const DEPENDENT: f64 = 1e-9;
/// One that leaves less than this is taken only if no clearer one will do.
const NEARLY_DEPENDENT: f64 = 1e-3;

#[derive(Default)]
pub struct VectorSpan(Vec<DVector<f64>>);

impl VectorSpan {
    /// What is left of a vector once its part within the span is taken away.
    pub fn residue(&self, vector: &DVector<f64>) -> DVector<f64> {
        let mut residue = vector.clone();
        // A second pass removes what rounding has left.
        for unit in self.0.iter().chain(&self.0) {
            residue -= unit * unit.dot(&residue);
        }
        residue
    }

    /// Widens the span by the vectors under these indices, the earlier first. Returns the indices
    /// of those that were needed, in order.
    pub fn widen(
        &mut self,
        indices: &[usize],
        vector: impl Fn(usize) -> DVector<f64>,
    ) -> Vec<usize> {
        let mut needed = Vec::new();
        for least in [NEARLY_DEPENDENT, DEPENDENT] {
            for &index in indices {
                let residue = self.residue(&vector(index));
                if residue.norm() > least {
                    self.0.push(residue.normalize());
                    needed.push(index);
                }
            }
        }
        needed.sort_unstable();
        needed
    }
}
