//! The limits of a part's material: those that the task gives, and the rules for the others.

use super::input::{CycleInput, FatigueTask};
use crate::fault::Outcome;
use crate::mechanics::cycles::StressKind;
use crate::notation::{Math, Symbol, sym};
use crate::quantity::Measure;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, sqrt};

/// The usual ratios for steel: σ₋₁ to σB, and τ₋₁ to σ₋₁.
const ENDURANCE_TO_STRENGTH: f64 = 0.4;
const SHEAR_TO_NORMAL: f64 = 0.6;

/// A limiting stress, from the task or from a rule that the statement gives.
#[derive(Clone)]
pub enum MaterialLimit {
    Given(Expr),
    Ruled(LimitRule),
}

/// `limit = formula(source)`.
#[derive(Clone)]
pub struct LimitRule {
    /// An open letter.
    limit: Expr,
    formula: fn(&Expr) -> Expr,
    source: Box<MaterialLimit>,
}

impl MaterialLimit {
    fn by_rule(self, sheet: &Sheet, symbol: Symbol, formula: fn(&Expr) -> Expr) -> MaterialLimit {
        MaterialLimit::Ruled(LimitRule {
            limit: sheet.unknown(symbol, Measure::Stress),
            formula,
            source: Box::new(self),
        })
    }

    pub fn is_given(&self) -> bool {
        matches!(self, MaterialLimit::Given(_))
    }

    /// What stands for it in a formula that is only shown in letters.
    pub fn letter(&self) -> &Expr {
        match self {
            MaterialLimit::Given(limit) | MaterialLimit::Ruled(LimitRule { limit, .. }) => limit,
        }
    }

    /// The rules that lead to it from the data, in letters.
    pub fn rules(&self) -> Vec<Math> {
        let MaterialLimit::Ruled(rule) = self else {
            return Vec::new();
        };
        let formula = (rule.formula)(rule.source.letter());
        let mut rules = rule.source.rules();
        rules.push(rule.limit.letters().equals(formula.letters()));
        rules
    }

    /// Its value. Writes each rule on the way to it, but for that of a limit that is `known`.
    pub fn write(&self, sheet: &mut Sheet, known: Option<&Expr>) -> Outcome<Expr> {
        let rule = match self {
            MaterialLimit::Given(limit) => return Ok(limit.clone()),
            MaterialLimit::Ruled(rule) => rule,
        };
        if let Some(known) = known.filter(|own| own.symbol() == rule.limit.symbol()) {
            return Ok(known.clone());
        }

        let source = rule.source.write(sheet, known)?;
        let symbol = rule.limit.symbol().cloned().unwrap_or_default();
        sheet.define(symbol, (rule.formula)(&source), Measure::Stress)
    }
}

/// A cycle's endurance limit. `normal` is σ₋₁, where the part has a normal stress before this one.
pub fn endurance_limit(
    sheet: &mut Sheet,
    task: &FatigueTask,
    kind: StressKind,
    cycle: &CycleInput,
    normal: Option<&MaterialLimit>,
) -> Outcome<MaterialLimit> {
    if let Some(given) = cycle.endurance.enter(sheet, kind.endurance_limit()) {
        return Ok(MaterialLimit::Given(given));
    }

    let normal = match normal {
        Some(normal) => normal.clone(),
        None => {
            let strength = task.strength_for(cycle)?.get()?.enter(sheet, "σ_@ultimate");
            let symbol = StressKind::Normal.endurance_limit();
            MaterialLimit::Given(strength).by_rule(sheet, symbol, |own| ENDURANCE_TO_STRENGTH * own)
        }
    };
    Ok(match kind {
        StressKind::Normal => normal,
        StressKind::Shear => {
            normal.by_rule(sheet, kind.endurance_limit(), |own| SHEAR_TO_NORMAL * own)
        }
    })
}

pub fn yield_symbol(kind: StressKind) -> Symbol {
    sym(kind.letter()).word("yield")
}

/// The yield stress of this kind from that of the other, by von Mises: σy = √3·τy.
pub fn yield_from_other(sheet: &Sheet, kind: StressKind, other: MaterialLimit) -> MaterialLimit {
    let formula: fn(&Expr) -> Expr = match kind {
        StressKind::Normal => |shear| shear * sqrt(3.0.into()),
        StressKind::Shear => |normal| normal / sqrt(3.0.into()),
    };
    other.by_rule(sheet, yield_symbol(kind), formula)
}
