//! A datum in the unit that the task gives it, as a dimension on a drawing is.

use super::expr::{Expr, Origin};

impl Expr {
    pub fn as_typed(&self) -> Expr {
        match self.leaf_origin() {
            Some(Origin::Stated(typed)) => self.shown_in(*typed),
            _ => self.clone(),
        }
    }
}
