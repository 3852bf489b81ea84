//! What the material makes of the principal stresses: strains, and the check of strength.

use super::input::StressTask;
use crate::fault::Outcome;
use crate::mechanics::allowable::{Allowable, StressSign};
use crate::mechanics::condition::{Limit, STRENGTH};
use crate::mechanics::theories::{Theory, TheoryConstants};
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::{Enter, Keyword};
use crate::trace::{Expr, Sheet, sum};

pub struct Solid {
    pub modulus: Option<Expr>,
    pub constants: TheoryConstants,
    pub strength: Option<TheoryLimit>,
}

/// The limit on the equivalent stress of one theory.
pub struct TheoryLimit {
    pub theory: Theory,
    pub limit: Limit,
}

impl Solid {
    pub fn enter(sheet: &mut Sheet, task: &StressTask, conventions: &Conventions) -> Solid {
        let modulus = task.modulus.enter(sheet, "E");
        let poisson = task.poisson.enter(sheet, "μ");
        let allowable = task.allowable_stress.as_ref().map(|own| own.enter(sheet));

        let limit_ratio = match &allowable {
            Some(Allowable::BySign {
                tension,
                compression,
            }) => Some(tension / compression),
            Some(_) if *task.theory.peek() == Theory::Mohr => Some(1.0.into()),
            _ => None,
        };
        let strength = allowable.map(|allowable| {
            let theory = task.theory.get();
            let bound = allowable.of(StressSign::Tension);
            let limit = Limit::strength(sheet.own(theory.symbol()), bound, conventions);
            TheoryLimit { theory, limit }
        });
        Solid {
            modulus,
            constants: TheoryConstants {
                poisson,
                limit_ratio,
            },
            strength,
        }
    }

    /// By the generalised Hooke's law, if the task has its constants.
    pub fn write_strains(&self, sheet: &mut Sheet, principal: &[Expr; 3]) -> Outcome<()> {
        let (Some(modulus), Some(poisson)) = (&self.modulus, &self.constants.poisson) else {
            return Ok(());
        };

        sheet.step("stress.step-strains");
        sheet.say("stress.hooke");
        let mut strains = Vec::new();
        for (at, others) in [[1, 2], [0, 2], [0, 1]].into_iter().enumerate() {
            let others = sum(others.map(|other| principal[other].clone()));
            let formula = (&principal[at] - poisson * others) / modulus;
            let strain = sheet.define(sym("ε").sub(at + 1), formula, Measure::Pure)?;
            sheet.answer(format!("strain.{}", at + 1), &strain);
            strains.push(strain);
        }

        sheet.say("stress.volume");
        let scale = sum(strains.iter().map(Expr::abs)).value();
        let volume = sheet.define("ε_V", sum(strains), Measure::Pure)?;
        sheet.answer("strain.volume", &volume);

        sheet.say("stress.volume-check");
        let by_stresses = (1.0 - 2.0 * poisson) * sum(principal.clone()) / modulus;
        sheet.verify_beside(sym("Δ_V"), &(by_stresses - volume), scale, Measure::Pure)
    }

    /// By every theory whose constants the task has. Returns the one that is checked.
    pub fn write_equivalents(
        &self,
        sheet: &mut Sheet,
        principal: &[Expr; 3],
    ) -> Outcome<Option<Expr>> {
        sheet.step("stress.step-equivalent");
        let mut checked = None;
        for &(word, theory) in Theory::ALL {
            let Some(formula) = theory.equivalent(principal, &self.constants) else {
                continue;
            };
            sheet.say(phrase("stress.by-theory").with("theory", theory.name()));
            let stress = sheet.define(theory.symbol(), formula, Measure::Stress)?;
            sheet.answer(format!("equivalent.{word}"), &stress);
            if self
                .strength
                .as_ref()
                .is_some_and(|own| own.theory == theory)
            {
                checked = Some(stress);
            }
        }

        if let Some((strength, stress)) = self.strength.as_ref().zip(checked.as_ref()) {
            strength.check(sheet, stress, principal)?;
        }
        Ok(checked)
    }
}

impl TheoryLimit {
    fn check(&self, sheet: &mut Sheet, stress: &Expr, principal: &[Expr; 3]) -> Outcome<()> {
        sheet.step("stress.step-strength");
        sheet.say(phrase("stress.compare").with("theory", self.theory.name()));
        if stress.value() < 0.0 {
            // A margin of over 100 % would mean nothing.
            Limit::at_most(STRENGTH, stress.letters(), &self.limit.bound).check(sheet, stress)?;
            sheet.conclude("stress.no-tension");
        } else {
            self.limit.check(sheet, stress)?;
        }

        let [greatest, _, least] = principal.each_ref().map(Expr::value);
        if self.theory.ignores_compression() && greatest + least < 0.0 {
            sheet.warn("stress.compression-prevails");
        }
        Ok(())
    }
}
