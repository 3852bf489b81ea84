//! The check of fatigue at the dangerous section, and the larger diameter that it may ask for.

use super::coefficients::ShaftCoefficients;
use super::input::fatigue::ShaftFatigueInput;
use super::moments::ShaftSection;
use super::problem::ShaftProblem;
use super::strength::StaticStrength;
use super::stresses::{PeakStresses, ShaftCycles};
use crate::fault::Outcome;
use crate::mechanics::condition::{Condition, Demand, ENDURANCE, Limit};
use crate::mechanics::cycles::{FatigueMargin, FatigueResistance, SafetyFactor};
use crate::mechanics::cycles::{StressKind, verify_endurance};
use crate::mechanics::search::SizeSearch;
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Symbol, phrase};
use crate::task::input::Enter;
use crate::task::{Conventions, Sizes};
use crate::trace::{Expr, Sheet};

/// Of more sizes that fail, only the first and the last are shown.
const MOST_FAILURES_SHOWN: usize = 3;

pub struct ShaftEndurance {
    /// The diameter, where fatigue asks for more than the static strength does.
    pub enlarged: Option<Expr>,
    pub safety: SafetyFactor,
}

/// The check at one diameter.
struct FatigueRound {
    bending: FatigueMargin,
    torsion: FatigueMargin,
    safety: SafetyFactor,
}

/// The check, with all that is written for the diameter that it starts from.
struct FatigueCheck<'a> {
    input: &'a ShaftFatigueInput,
    danger: &'a ShaftSection,
    first_diameter: f64,
    cycles: ShaftCycles,
    coefficients: ShaftCoefficients<'a>,
    limit: Limit,
}

impl ShaftEndurance {
    /// The steps of fatigue, if the task asks for it.
    pub fn find(
        sheet: &mut Sheet,
        problem: &ShaftProblem,
        danger: &ShaftSection,
        strength: &StaticStrength,
        conventions: &Conventions,
    ) -> Outcome<Option<ShaftEndurance>> {
        let Some(input) = problem.fatigue else {
            return Ok(None);
        };
        let check = FatigueCheck::prepare(sheet, problem, input, danger, strength)?;

        let mut larger = None;
        if problem.is_design() {
            larger = check.enlarge(sheet, &strength.section, conventions.sizes.get())?;
        }
        let section = larger.as_ref().unwrap_or(&strength.section);
        let diameter = section.known_size()?;
        let round = check.round(sheet, section)?;
        let passes = check.limit.check(sheet, &round.safety)?;
        round.verify(sheet)?;
        round.report(sheet);

        let accepted = if problem.is_design() && strength.limit.is_some() {
            sheet.conclude(match larger {
                Some(_) => "shaft.endurance-governs",
                None => "shaft.strength-governs",
            });
            accept(sheet, problem, diameter)
        } else {
            sheet.result("fatigue.size", diameter);
            diameter.clone()
        };

        let endurance = ShaftEndurance {
            enlarged: larger.is_some().then_some(accepted),
            safety: round.safety.clone(),
        };
        if input.listed_property().is_some() {
            problem.steel.warn_of_thick_blank(sheet, diameter);
        }
        let excessive = input.excessive.get();
        if passes {
            endurance.remark_on_excess(sheet, &excessive);
        }

        Ok(Some(endurance))
    }

    fn remark_on_excess(&self, sheet: &mut Sheet, excessive: &Expr) {
        let safety = self.safety.bounded();
        if safety.is_some_and(|safety| safety.value() > excessive.value()) {
            let remark = match self.enlarged {
                Some(_) => "shaft.excessive-by-step",
                None => "shaft.excessive",
            };
            sheet.conclude(phrase(remark).with("limit", excessive.quantity()));
        }
    }
}

/// The symbol of a larger diameter that fatigue asks for. Format 1 gave it to the final one too.
fn enlarged_symbol(diameter: Symbol) -> Symbol {
    diameter.word("fatigue")
}

/// Reports the diameter as the final one.
fn accept(sheet: &mut Sheet, problem: &ShaftProblem, diameter: &Expr) -> Expr {
    let symbol = problem.section.size_symbol.clone().word("final");
    let accepted = sheet.take(symbol, diameter.clone());
    sheet.answer_size("fatigue.size", &accepted);
    sheet.formerly_named(Some(enlarged_symbol(problem.former_diameter()).into()));
    accepted
}

/// One diameter.
impl<'a> FatigueCheck<'a> {
    fn prepare(
        sheet: &mut Sheet,
        problem: &'a ShaftProblem,
        input: &'a ShaftFatigueInput,
        danger: &'a ShaftSection,
        strength: &StaticStrength,
    ) -> Outcome<FatigueCheck<'a>> {
        sheet.step("shaft.step-cycles");
        let cycles = ShaftCycles::describe(sheet, &strength.peaks, input.torsion_cycle.get())?;

        sheet.step("shaft.step-fatigue");
        let required = input.required.enter(sheet, "[S]");
        let diameter = strength.section.known_size()?;
        let coefficients = ShaftCoefficients::find(sheet, input, &problem.steel, diameter)?;

        sheet.say("shaft.safety-why");
        let normal = coefficients.normal.at_first_diameter();
        normal.show_law(sheet, StressKind::Normal);
        let shear = coefficients.shear.at_first_diameter();
        shear.show_law(sheet.beside(), StressKind::Shear);
        name_dropped_terms(sheet, &cycles, &shear);

        Ok(FatigueCheck {
            input,
            danger,
            first_diameter: diameter.value(),
            cycles,
            coefficients,
            limit: Limit::at_least(ENDURANCE, sheet.own("S"), &required),
        })
    }

    fn round(&self, sheet: &mut Sheet, section: &Section) -> Outcome<FatigueRound> {
        let round = self.write_round(sheet, section);
        round.map_err(|found| found.at(self.input.span))
    }

    fn write_round(&self, sheet: &mut Sheet, section: &Section) -> Outcome<FatigueRound> {
        let diameter = section.known_size()?;
        sheet.subheading(phrase("shaft.round").with("size", diameter.finding()));
        let ShaftCoefficients { normal, shear } = &self.coefficients;
        if diameter.value() == self.first_diameter {
            let resistances = [normal.at_first_diameter(), shear.at_first_diameter()];
            return FatigueRound::find(sheet, self.cycles.clone(), resistances);
        }

        let modulus = section.property(sheet, Property::Modulus(About::X))?;
        let polar = section.property(sheet, Property::PolarModulus)?;
        let peaks = PeakStresses::find(sheet, self.danger, &modulus, &polar)?;
        let cycles = ShaftCycles::repeat(sheet, &peaks, self.input.torsion_cycle.get())?;
        let resistances = [
            normal.at_diameter(sheet, diameter)?,
            shear.at_diameter(sheet, diameter)?,
        ];
        FatigueRound::find(sheet, cycles, resistances)
    }
}

/// Says which of the general formulas' terms with ψ come to zero, and why.
fn name_dropped_terms(sheet: &mut Sheet, cycles: &ShaftCycles, shear: &FatigueResistance) {
    let mean = cycles.bending.mean.statement();
    let of_torsion = [&cycles.torsion.mean, &shear.psi];
    sheet.conclude(match of_torsion.iter().find(|own| own.value() == 0.0) {
        Some(zero) => phrase("shaft.terms-drop")
            .with("mean", mean)
            .with("other", zero.statement()),
        None => phrase("shaft.term-drops").with("mean", mean),
    });
}

/// The search for a diameter.
impl FatigueCheck<'_> {
    fn condition(&self) -> Condition<'_> {
        self.limit
            .on(|sheet, section| Ok(Demand::from(&self.round(sheet, section)?.safety)))
    }

    /// If the section fails, shows it and the next sizes failing, and returns the first to pass.
    fn enlarge(
        &self,
        sheet: &mut Sheet,
        first: &Section,
        series: Sizes,
    ) -> Outcome<Option<Section>> {
        let conditions = [self.condition()];
        let [endurance] = &conditions;
        if endurance.is_met_by(sheet, first)? {
            return Ok(None);
        }

        let start = first.known_size()?;
        let next = series.above(start.value());
        let next = next.map_err(|found| found.at(first.span))?;
        let passing = SizeSearch::meeting(sheet, first, &conditions).first_of(series, next)?;
        let of_size = |size: f64| {
            let size = series.stated(size).shown_in(start.unit());
            first.with_size(size.named(enlarged_symbol(first.size_symbol.clone())))
        };

        // From the largest down, and one more than can be shown beside the first.
        let smaller = std::iter::successors(series.below(passing), |size| series.below(*size));
        let between = smaller.take_while(|size| *size >= next);
        let mut failing: Vec<f64> = between.take(MOST_FAILURES_SHOWN).collect();

        endurance.try_on(sheet, first)?;
        if failing.len() == MOST_FAILURES_SHOWN {
            failing.truncate(1);
            sheet.conclude("shaft.skip-to-last");
        } else {
            sheet.conclude("shaft.next-size");
        }
        for size in failing.into_iter().rev() {
            endurance.try_on(sheet, &of_size(size))?;
            sheet.conclude("shaft.next-size");
        }
        Ok(Some(of_size(passing)))
    }
}

impl FatigueRound {
    fn find(
        sheet: &mut Sheet,
        cycles: ShaftCycles,
        [normal, shear]: [FatigueResistance; 2],
    ) -> Outcome<FatigueRound> {
        let bending = FatigueMargin::substitute(sheet, cycles.bending, normal)?;
        let torsion = FatigueMargin::substitute(sheet, cycles.torsion, shear)?;
        Ok(FatigueRound {
            safety: SafetyFactor::combined(sheet, "S", [&bending.factor, &torsion.factor])?,
            bending,
            torsion,
        })
    }

    fn verify(&self, sheet: &mut Sheet) -> Outcome<()> {
        match self.safety.bounded() {
            Some(safety) => verify_endurance(sheet, safety, [&self.bending, &self.torsion]),
            None => Ok(()),
        }
    }

    fn report(&self, sheet: &mut Sheet) {
        sheet.result("fatigue.sigma_a", &self.bending.cycle.amplitude);
        sheet.result("fatigue.tau_a", &self.torsion.cycle.amplitude);
        self.bending.factor.answer(sheet, "fatigue.S_sigma");
        self.torsion.factor.answer(sheet, "fatigue.S_tau");
        self.safety.answer(sheet, "fatigue.S");
    }
}
