//! The theories of strength: the tension that is as dangerous as a given state of stress.

use crate::notation::{Phrase, Symbol, phrase, sym};
use crate::task::input::keywords;
use crate::trace::{Expr, sqrt};

keywords! {
    pub enum Theory {
        "1" => NormalStress,
        "2" => Strain,
        "3" => ShearStress,
        "4" => Energy,
        "mohr" => Mohr,
    }
}

/// What some theories need to know of the material.
#[derive(Clone, Default)]
pub struct TheoryConstants {
    pub poisson: Option<Expr>,
    /// The limit in tension over that in compression.
    pub limit_ratio: Option<Expr>,
}

impl Theory {
    /// The formula of the equivalent stress, from σ₁ ≥ σ₂ ≥ σ₃. `None` if it lacks its constant.
    pub fn equivalent(self, principal: &[Expr; 3], constants: &TheoryConstants) -> Option<Expr> {
        let [first, second, third] = principal;
        Some(match self {
            Theory::NormalStress => first.clone(),
            Theory::Strain => first - constants.poisson.as_ref()? * (second + third),
            Theory::ShearStress => first - third,
            Theory::Energy => {
                let squares =
                    (first - second).pow(2) + (second - third).pow(2) + (third - first).pow(2);
                sqrt(squares / 2.0)
            }
            Theory::Mohr => first - constants.limit_ratio.as_ref()? * third,
        })
    }

    /// The symbol of its equivalent stress.
    pub fn symbol(self) -> Symbol {
        let symbol = sym("σ_@equivalent");
        match self {
            Theory::NormalStress => symbol.segment(1),
            Theory::Strain => symbol.segment(2),
            Theory::ShearStress => symbol.segment(3),
            Theory::Energy => symbol.segment(4),
            Theory::Mohr => symbol.word("mohr"),
        }
    }

    /// Its name, as it stands after "by".
    pub fn name(self) -> Phrase {
        phrase(match self {
            Theory::NormalStress => "theory.first",
            Theory::Strain => "theory.second",
            Theory::ShearStress => "theory.third",
            Theory::Energy => "theory.fourth",
            Theory::Mohr => "theory.mohr",
        })
    }

    /// Whether it foresees failure by tension alone.
    pub fn ignores_compression(self) -> bool {
        matches!(self, Theory::NormalStress | Theory::Strain)
    }
}
