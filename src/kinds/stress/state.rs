//! The stresses on the faces of an element.

use super::input::{ShearSign, StressTask};
use crate::notation::{Phrase, phrase, sentences};
use crate::quantity::Measure;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet};

pub const AXES: [&str; 3] = ["x", "y", "z"];

#[derive(Clone)]
pub struct StressState {
    /// Along x, y and z.
    pub normal: [Expr; 3],
    /// In the planes xy, yz and zx.
    pub shear: [Expr; 3],
    pub rule: ShearSign,
}

/// The stresses that lie in the plane of two axes.
#[derive(Clone)]
pub struct PlaneState {
    pub axes: [&'static str; 2],
    pub normal: [Expr; 2],
    pub shear: Expr,
    /// The normal stress along the third axis.
    pub across: Expr,
    pub rule: ShearSign,
}

/// A stress as a formula takes it: one that is zero drops out.
pub fn term(stress: &Expr) -> Expr {
    if stress.value() == 0.0 {
        0.0.into()
    } else {
        stress.clone()
    }
}

/// A stress that is absent.
pub fn no_stress(sheet: &Sheet, symbol: &str) -> Expr {
    Expr::stated(0.0, sheet.units.of(Measure::Stress)).named(sheet.own(symbol))
}

impl StressTask {
    /// The rule counts as used only where the task has a shear stress to give or to find.
    pub fn rule(&self) -> ShearSign {
        let shears = [&self.tau_xy, &self.tau_yz, &self.tau_zx, &self.angle];
        let has_shear = shears.iter().any(|own| own.is_some());
        let rule = self.shear_sign.as_ref().filter(|_| has_shear);
        rule.map_or(ShearSign::Axes, Given::get)
    }

    pub fn enter_state(&self, sheet: &mut Sheet) -> StressState {
        let mut enter = |(given, symbol): (&Option<Given>, &str)| {
            let entered = given.enter(sheet, symbol);
            entered.unwrap_or_else(|| no_stress(sheet, symbol))
        };
        let normal = [
            (&self.sigma_x, "σ_x"),
            (&self.sigma_y, "σ_y"),
            (&self.sigma_z, "σ_z"),
        ];
        let shear = [
            (&self.tau_xy, "τ_x y"),
            (&self.tau_yz, "τ_y z"),
            (&self.tau_zx, "τ_z x"),
        ];
        StressState {
            normal: normal.map(&mut enter),
            shear: shear.map(&mut enter),
            rule: self.rule(),
        }
    }
}

impl ShearSign {
    /// The signs of both stresses.
    pub fn in_words(self) -> Phrase {
        let shear = match self {
            ShearSign::Clockwise => "stress.sign-clockwise",
            ShearSign::Axes => "stress.sign-axes",
        };
        sentences(vec![phrase("stress.sign-normal"), phrase(shear)])
    }

    /// Turns a shear stress of this rule into one that is positive along the axes.
    pub fn along_axes(self) -> f64 {
        match self {
            ShearSign::Clockwise => -1.0,
            ShearSign::Axes => 1.0,
        }
    }
}

impl StressState {
    /// The plane of the axis `first` and the next one.
    pub fn plane(&self, first: usize) -> PlaneState {
        let second = (first + 1) % 3;
        PlaneState {
            axes: [AXES[first], AXES[second]],
            normal: [self.normal[first].clone(), self.normal[second].clone()],
            shear: self.shear[first].clone(),
            across: self.normal[(first + 2) % 3].clone(),
            rule: self.rule,
        }
    }

    /// The plane that holds all the shear, if one does. The third axis is then principal.
    pub fn sheared_plane(&self) -> Option<PlaneState> {
        let sheared: Vec<usize> = (0..3).filter(|at| self.shear[*at].value() != 0.0).collect();
        match sheared[..] {
            [] => Some(self.plane(0)),
            [only] => Some(self.plane(only)),
            _ => None,
        }
    }

    pub fn has_shear_along_z(&self) -> bool {
        self.shear[1..].iter().any(|own| own.value() != 0.0)
    }

    pub fn is_plane(&self) -> bool {
        self.normal[2].value() == 0.0 && !self.has_shear_along_z()
    }

    /// The stress along the axis `along` on the face that looks along `face`.
    pub fn component(&self, face: usize, along: usize) -> &Expr {
        if face == along {
            &self.normal[face]
        } else if along == (face + 1) % 3 {
            &self.shear[face]
        } else {
            &self.shear[along]
        }
    }

    /// With the signs that the axes give.
    pub fn tensor(&self) -> [[f64; 3]; 3] {
        let entry = |face: usize, along: usize| {
            let sign = if face == along {
                1.0
            } else {
                self.rule.along_axes()
            };
            sign * self.component(face, along).value()
        };
        [0, 1, 2].map(|face| [0, 1, 2].map(|along| entry(face, along)))
    }

    /// The greatest magnitude, beside which a residue is noise.
    pub fn scale(&self) -> f64 {
        let all = self.normal.iter().chain(&self.shear);
        all.map(|own| own.value().abs()).fold(0.0, f64::max)
    }
}
