//! A part's stresses with their data on the sheet, and its statement.

use super::input::{CycleInput, FatigueTask};
use super::material::{MaterialLimit, endurance_limit, yield_from_other, yield_symbol};
use super::range::CycleRange;
use crate::fault::Outcome;
use crate::mechanics::cycles::StressKind;
use crate::notation::{Math, Phrase, phrase, sentences};
use crate::task::input::{Enter, Given};
use crate::trace::{Sheet, Statement};

pub struct FatigueProblem<'a> {
    /// One or two, the normal one first.
    pub stresses: Vec<CyclicStress<'a>>,
    /// It is entered when it is compared, so that it closes the list of data.
    pub required: Option<&'a Given>,
}

pub struct CyclicStress<'a> {
    pub kind: StressKind,
    pub input: &'a CycleInput,
    pub range: CycleRange,
    pub endurance: MaterialLimit,
    /// Every stress of a part has one, or none has.
    pub yield_stress: Option<MaterialLimit>,
}

impl<'a> FatigueProblem<'a> {
    pub fn enter(sheet: &mut Sheet, task: &'a FatigueTask) -> Outcome<FatigueProblem<'a>> {
        let mut stresses: Vec<CyclicStress> = Vec::new();
        for (kind, input) in task.cycles() {
            let range = CycleRange::enter(sheet, kind, &input.range);
            let normal = stresses.first().map(|normal| &normal.endurance);
            let endurance = endurance_limit(sheet, task, kind, input, normal)?;
            let yield_stress = input.yield_stress.enter(sheet, yield_symbol(kind));
            stresses.push(CyclicStress {
                kind,
                input,
                range,
                endurance,
                yield_stress: yield_stress.map(MaterialLimit::Given),
            });
        }

        if let Some(given) = stresses.iter().find_map(|own| own.yield_stress.clone()) {
            for stress in stresses.iter_mut().filter(|own| own.yield_stress.is_none()) {
                stress.yield_stress = Some(yield_from_other(sheet, stress.kind, given.clone()));
            }
        }
        Ok(FatigueProblem {
            stresses,
            required: task.required.as_ref(),
        })
    }

    pub fn has_yield(&self) -> bool {
        self.stresses.iter().any(|own| own.yield_stress.is_some())
    }

    fn aim_of_cycles(&self) -> &'static str {
        let about_mean = self.stresses.iter().filter(|own| own.range.is_about_mean);
        match about_mean.count() {
            0 => "fatigue.find-cycle",
            count if count == self.stresses.len() => "fatigue.find-extremes",
            _ => "fatigue.find-rest",
        }
    }

    pub fn statement(&self, legend: Option<Phrase>) -> Statement {
        let factors = if self.has_yield() {
            "fatigue.find-factors"
        } else {
            "fatigue.find-factor"
        };
        let mut statement = Statement::new(
            &["fatigue.statement"],
            &[self.aim_of_cycles(), factors, "fatigue.find-diagram"],
            &[
                "fatigue.question-limit",
                "fatigue.question-factors",
                "fatigue.question-cycle",
            ],
        );
        statement.end_paragraph();
        statement.text.extend(legend);
        statement.end_paragraph();
        statement.sign_rule = Some(phrase("fatigue.signs"));

        let endurances = self.stresses.iter().map(|own| &own.endurance);
        let yields = self.stresses.iter().flat_map(|own| &own.yield_stress);
        let mut method = vec![phrase("fatigue.method")];
        if self.stresses.len() > 1 {
            method.push(phrase("fatigue.combined-rule"));
        }
        method.extend(rules_for("fatigue.estimate-rule", endurances));
        method.extend(rules_for("fatigue.yield-rule", yields));
        if self.stresses[0].kind == StressKind::Normal {
            method.push(phrase("fatigue.compression-rule"));
        }
        statement.method = Some(sentences(method));

        if self.required.is_some() {
            statement.to_find.push(phrase("fatigue.find-verdict"));
        }
        statement
    }

    /// What the conclusion says of endurance limits that are not given.
    pub fn reservation(&self) -> Option<Phrase> {
        let limits = self.stresses.iter().map(|own| &own.endurance);
        let estimated = limits.filter(|limit| !limit.is_given());
        let names: Vec<Math> = estimated.map(|limit| limit.letter().letters()).collect();
        (!names.is_empty()).then(|| phrase("fatigue.estimated").with("limits", names))
    }
}

/// The sentence that gives a student the rules for these limits, if any of them has one.
fn rules_for<'a>(
    sentence: &'static str,
    limits: impl Iterator<Item = &'a MaterialLimit>,
) -> Option<Phrase> {
    let mut rules: Vec<Math> = limits.flat_map(MaterialLimit::rules).collect();
    rules.dedup();
    (!rules.is_empty()).then(|| phrase(sentence).with("rules", rules))
}
