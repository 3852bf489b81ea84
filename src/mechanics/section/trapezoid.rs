//! The formulas of a trapezoid that is symmetric about y.

use crate::trace::Expr;

/// `inner` is the width at the bottom, or in a curved bar on the inner side. `outer` may be zero.
#[derive(Clone, Debug)]
pub struct Trapezoid {
    pub inner: Expr,
    pub outer: Expr,
    pub height: Expr,
}

impl Trapezoid {
    pub fn area(&self) -> Expr {
        (&self.inner + &self.outer) * &self.height / 2.0
    }

    /// The distance of the centroid from the side `inner`.
    pub fn centroid(&self) -> Expr {
        &self.height * (&self.inner + 2.0 * &self.outer) / (3.0 * (&self.inner + &self.outer))
    }

    /// The width at a distance from the side `inner`.
    pub fn width_at(&self, level: &Expr) -> Expr {
        &self.inner + (&self.outer - &self.inner) * level / &self.height
    }

    pub fn is_rectangle(&self) -> bool {
        self.inner.value() == self.outer.value()
    }

    pub(super) fn inertia_about_x(&self) -> Expr {
        self.height.pow(3) * self.mixed_squares() / (36.0 * (&self.inner + &self.outer))
    }

    pub(super) fn inertia_about_y(&self) -> Expr {
        self.mixed_cubes() / 48.0
    }

    /// The modulus of the farther fibre, which is on the narrower side.
    pub(super) fn modulus_about_x(&self) -> Expr {
        if self.inner.value() >= self.outer.value() {
            self.top_modulus()
        } else {
            self.bottom_modulus()
        }
    }

    pub(super) fn top_modulus(&self) -> Expr {
        self.modulus_opposite(&self.inner, &self.outer)
    }

    pub(super) fn bottom_modulus(&self) -> Expr {
        self.modulus_opposite(&self.outer, &self.inner)
    }

    pub(super) fn modulus_about_y(&self) -> Expr {
        let is_inner_wider = self.inner.value() >= self.outer.value();
        let wider = if is_inner_wider {
            &self.inner
        } else {
            &self.outer
        };
        self.mixed_cubes() / (24.0 * wider)
    }

    /// The modulus of the fibre whose width is `own`.
    fn modulus_opposite(&self, opposite: &Expr, own: &Expr) -> Expr {
        self.height.pow(2) * self.mixed_squares() / (12.0 * (2.0 * opposite + own))
    }

    fn mixed_squares(&self) -> Expr {
        self.inner.pow(2) + 4.0 * &self.inner * &self.outer + self.outer.pow(2)
    }

    fn mixed_cubes(&self) -> Expr {
        &self.height * (&self.inner + &self.outer) * (self.inner.pow(2) + self.outer.pow(2))
    }
}
