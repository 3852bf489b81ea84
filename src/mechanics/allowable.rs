//! The allowable normal stress: one value, or one in tension and another in compression.

use super::condition::{Criterion, Demand, Limit, STRENGTH};
use crate::fault::Outcome;
use crate::notation::{Symbol, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::{Enter, Given, Reader, either, input, map, positive};
use crate::trace::{Expr, Sheet};

pub enum AllowableStressInput {
    Alike(Given),
    BySign(AllowablePairInput),
}

input! {
    pub struct AllowablePairInput in "allowable" {
        tension: Given = positive(Measure::Stress),
        compression: Given = positive(Measure::Stress),
    }
}

/// Reads `160 MPa` or `{tension: 30 MPa, compression: 120 MPa}`.
pub fn allowable_stress() -> Reader<AllowableStressInput> {
    either(
        positive(Measure::Stress).map(AllowableStressInput::Alike),
        map().map(AllowableStressInput::BySign),
    )
}

impl AllowableStressInput {
    /// A value at which a fault of the whole key may be placed.
    pub fn first(&self) -> &Given {
        match self {
            AllowableStressInput::Alike(only) => only,
            AllowableStressInput::BySign(pair) => &pair.tension,
        }
    }

    /// Enters it among the data as [σ], or as [σₜ] and [σ꜀].
    pub fn enter(&self, sheet: &mut Sheet) -> Allowable {
        self.enter_for(sheet, "")
    }

    /// The same for one part, whose number is a further index.
    pub fn enter_for(&self, sheet: &mut Sheet, part: &str) -> Allowable {
        match self {
            AllowableStressInput::Alike(only) => {
                Allowable::Alike(only.enter(sheet, sym("[σ]").sub(part)))
            }
            AllowableStressInput::BySign(pair) => Allowable::BySign {
                tension: pair.tension.enter(sheet, sym("[σ_@tension]").sub(part)),
                compression: pair
                    .compression
                    .enter(sheet, sym("[σ_@compression]").sub(part)),
            },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StressSign {
    Tension,
    Compression,
}

impl StressSign {
    pub const BOTH: [StressSign; 2] = [StressSign::Tension, StressSign::Compression];

    /// Of a stress or a normal force.
    pub fn of(value: f64) -> StressSign {
        if value < 0.0 {
            StressSign::Compression
        } else {
            StressSign::Tension
        }
    }

    fn criterion(self) -> Criterion {
        match self {
            StressSign::Tension => Criterion {
                name: "allowable.in-tension",
                index: "tension",
                ..STRENGTH
            },
            StressSign::Compression => Criterion {
                name: "allowable.in-compression",
                index: "compression",
                ..STRENGTH
            },
        }
    }

    /// The symbol of the greatest magnitude among the stresses of this sign.
    pub fn greatest_symbol(self) -> Symbol {
        match self {
            StressSign::Tension => sym("σ_@tension max"),
            StressSign::Compression => sym("σ_@compression").largest(),
        }
    }
}

/// Both values are magnitudes.
#[derive(Clone)]
pub enum Allowable {
    Alike(Expr),
    BySign { tension: Expr, compression: Expr },
}

impl Allowable {
    pub fn is_by_sign(&self) -> bool {
        matches!(self, Allowable::BySign { .. })
    }

    pub fn of(&self, sign: StressSign) -> &Expr {
        match (self, sign) {
            (Allowable::Alike(only), _) => only,
            (Allowable::BySign { tension, .. }, StressSign::Tension) => tension,
            (Allowable::BySign { compression, .. }, StressSign::Compression) => compression,
        }
    }

    /// The condition of strength for the stresses of one sign; with one value, for all stresses.
    pub fn limit(&self, sign: StressSign, conventions: &Conventions) -> Limit {
        let tolerance = conventions.overstress.get();
        match self {
            Allowable::Alike(only) => Limit::stress(STRENGTH, sym("σ").largest(), only, tolerance),
            Allowable::BySign { .. } => Limit::stress(
                sign.criterion(),
                sign.greatest_symbol(),
                self.of(sign),
                tolerance,
            ),
        }
    }

    /// Prints the one check or the two, and tells whether all pass.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        stresses: &ExtremeStresses,
        conventions: &Conventions,
    ) -> Outcome<bool> {
        if !self.is_by_sign() {
            let limit = self.limit(StressSign::Tension, conventions);
            return limit.check(sheet, stresses.greatest());
        }

        let mut passes = true;
        for sign in StressSign::BOTH {
            let stress = stresses.of(sign);
            let demand = if stress.value() == 0.0 {
                sheet.conclude(match sign {
                    StressSign::Tension => "allowable.no-tension",
                    StressSign::Compression => "allowable.no-compression",
                });
                Demand::Unbounded
            } else {
                stress.into()
            };
            passes &= self.limit(sign, conventions).check(sheet, demand)?;
        }
        Ok(passes)
    }
}

/// The greatest tension and the greatest compression, as magnitudes; zero where there is none.
#[derive(Clone)]
pub struct ExtremeStresses {
    pub tension: Expr,
    pub compression: Expr,
}

impl ExtremeStresses {
    /// Among signed stresses that the sheet has already found.
    pub fn among<'a>(sheet: &Sheet, stresses: impl IntoIterator<Item = &'a Expr>) -> Self {
        let stresses: Vec<&Expr> = stresses.into_iter().collect();
        let greatest = |sign: StressSign| {
            let alike = stresses
                .iter()
                .filter(|own| StressSign::of(own.value()) == sign);
            let magnitudes = alike.map(|own| own.abs());
            let greatest = magnitudes.max_by(|one, other| one.value().total_cmp(&other.value()));
            greatest
                .unwrap_or_else(|| 0.0.into())
                .shown_in(sheet.units.of(Measure::Stress))
                .named(sign.greatest_symbol())
        };
        ExtremeStresses {
            tension: greatest(StressSign::Tension),
            compression: greatest(StressSign::Compression),
        }
    }

    pub fn of(&self, sign: StressSign) -> &Expr {
        match sign {
            StressSign::Tension => &self.tension,
            StressSign::Compression => &self.compression,
        }
    }

    /// |σ|ₘₐₓ.
    pub fn greatest(&self) -> Expr {
        let is_tension = self.tension.value() >= self.compression.value();
        let greatest = if is_tension {
            &self.tension
        } else {
            &self.compression
        };
        greatest.named(sym("σ").largest())
    }

    /// Reports `stress.tension`, `.compression` and `.max`. The main answers are the first two
    /// where each sign has a limit of its own, and else the third.
    pub fn report(&self, sheet: &mut Sheet, allowable: Option<&Allowable>) {
        sheet.result("stress.tension", &self.tension);
        sheet.result("stress.compression", &self.compression);
        sheet.result("stress.max", &self.greatest());

        if allowable.is_some_and(Allowable::is_by_sign) {
            sheet.answer("stress.tension", &self.tension);
            sheet.answer("stress.compression", &self.compression);
        } else {
            sheet.answer("stress.max", &self.greatest());
        }
    }
}
