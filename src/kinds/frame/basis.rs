//! Tells which vectors are combinations of earlier ones, by Gram and Schmidt's method.

/// Only the first `width` entries of a vector are compared; any others are carried along.
pub struct GrowingBasis {
    width: usize,
    /// Orthonormal.
    vectors: Vec<Vec<f64>>,
}

impl GrowingBasis {
    pub fn new(width: usize) -> GrowingBasis {
        GrowingBasis {
            width,
            vectors: Vec::new(),
        }
    }

    pub fn rank(&self) -> usize {
        self.vectors.len()
    }

    fn dot(&self, one: &[f64], other: &[f64]) -> f64 {
        let pairs = one.iter().zip(other).take(self.width);
        pairs.map(|(left, right)| left * right).sum()
    }

    /// What is left of a vector once its parts along the basis are taken away.
    pub fn remainder(&self, vector: &[f64]) -> Vec<f64> {
        let mut left = vector.to_vec();
        for own in &self.vectors {
            let part = self.dot(&left, own);
            for (entry, along) in left.iter_mut().zip(own) {
                *entry -= part * along;
            }
        }
        left
    }

    /// Takes the vector in if its remainder is longer than `least`, and tells whether it did.
    pub fn admit(&mut self, vector: &[f64], least: f64) -> bool {
        let left = self.remainder(vector);
        let length = self.dot(&left, &left).sqrt();
        if length > least {
            self.vectors
                .push(left.iter().map(|entry| entry / length).collect());
        }
        length > least
    }
}
