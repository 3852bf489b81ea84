//! The critical stress by Euler, by Yasinsky, or at yield.

use crate::fault::{Fault, Outcome, Span, fault};
use crate::notation::{Math, Phrase, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, pi, sqrt};

/// Up to this slenderness a bar yields before it buckles, whatever Yasinsky's constants may be.
pub const STOCKY: f64 = 40.0;

/// The critical stress of one material as a function of the slenderness.
#[derive(Clone)]
pub struct CriticalCurve {
    pub modulus: Expr,
    pub(super) limit: Option<ElasticLimit>,
    pub(super) yasinsky: Option<YasinskyLine>,
    pub yield_stress: Option<Expr>,
    pub(super) span: Span,
}

/// What tells where Euler's formula ends.
#[derive(Clone)]
pub(super) enum ElasticLimit {
    Slenderness(Expr),
    Proportional(Expr),
    /// It stands in for the proportional limit.
    Yield(Expr),
}

/// σ = a − bλ + cλ², where c vanishes for a straight line.
#[derive(Clone)]
pub(super) struct YasinskyLine {
    pub a: Expr,
    pub b: Expr,
    pub c: Expr,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Regime {
    Euler,
    Yasinsky,
    Short,
}

pub struct CriticalStress {
    pub regime: Regime,
    pub value: Expr,
}

impl Regime {
    /// Its name among the results.
    pub fn word(self) -> &'static str {
        match self {
            Regime::Euler => "euler",
            Regime::Yasinsky => "yasinsky",
            Regime::Short => "short",
        }
    }
}

/// π²EI/(μl)².
pub fn euler_force(rigidity: &Expr, effective_length: &Expr) -> Expr {
    pi().pow(2) * rigidity / effective_length.pow(2)
}

/// Formulas.
impl CriticalCurve {
    pub fn euler(&self, slenderness: &Expr) -> Expr {
        pi().pow(2) * &self.modulus / slenderness.pow(2)
    }

    pub fn yasinsky(&self, slenderness: &Expr) -> Option<Expr> {
        let YasinskyLine { a, b, c } = self.yasinsky.as_ref()?;
        Some(a - b * slenderness + c * slenderness.pow(2))
    }

    /// The slenderness at which Euler's formula gives this stress.
    fn limit_by(&self, stress: &Expr) -> Expr {
        pi() * sqrt(&self.modulus / stress)
    }

    pub fn has_yasinsky(&self) -> bool {
        self.yasinsky.is_some()
    }

    /// Whether the constants leave the critical stress unknown for some bars.
    pub fn has_gap(&self) -> bool {
        self.limit.is_some() && self.yasinsky.is_none()
    }

    /// The same curve with nothing to cap it.
    pub fn without_yield(&self) -> CriticalCurve {
        CriticalCurve {
            yield_stress: None,
            ..self.clone()
        }
    }
}

/// The limit slenderness.
impl CriticalCurve {
    /// Writes it, unless it is among the data, and any doubt about it.
    pub fn write_limit(&self, sheet: &mut Sheet) -> Outcome<Option<Expr>> {
        let stress = match &self.limit {
            Some(ElasticLimit::Slenderness(limit)) => return Ok(Some(limit.clone())),
            Some(ElasticLimit::Proportional(stress) | ElasticLimit::Yield(stress)) => stress,
            None => {
                sheet.warn("column.no-limit");
                return Ok(None);
            }
        };

        sheet.say("column.limit-why");
        let limit = sheet.define("λ_@limit", self.limit_by(stress), Measure::Pure)?;
        if let Some(ElasticLimit::Yield(_)) = self.limit {
            sheet.warn("column.yield-stands-in");
        }
        Ok(Some(limit))
    }

    /// What `write_limit` finds, with nothing written.
    pub fn limit(&self, sheet: &Sheet) -> Outcome<Option<Expr>> {
        sheet.aside(|scratch| self.write_limit(scratch))
    }

    /// Compares a slenderness with the limit, and tells whether it is in Euler's range.
    pub fn is_elastic(&self, sheet: &mut Sheet, slenderness: &Expr) -> Outcome<bool> {
        let limit = self.limit(sheet)?;
        Ok(limit.is_none_or(|limit| sheet.at_least(slenderness, &limit)))
    }
}

/// The method.
impl CriticalCurve {
    /// The sentences that tell a student which formula holds where.
    pub fn rules(&self, sheet: &Sheet) -> Vec<Phrase> {
        let Some(limit) = &self.limit else {
            return vec![phrase("column.rule-euler-only")];
        };
        let slenderness = sheet.unknown("λ", Measure::Pure);
        let bound = match limit {
            ElasticLimit::Slenderness(given) => given.letters(),
            ElasticLimit::Proportional(stress) | ElasticLimit::Yield(stress) => {
                Math::from(sheet.own("λ_@limit")).equals(self.limit_by(stress).letters())
            }
        };
        let range = slenderness.letters().joined('≥', bound);

        let mut rules = vec![match self.yasinsky(&slenderness) {
            Some(line) => phrase("column.rule-yasinsky")
                .with("range", range)
                .with("formula", in_letters(sheet, &line)),
            None => phrase("column.rule-euler").with("range", range),
        }];
        if let Some(cap) = &self.yield_stress {
            let stocky = slenderness.letters().joined('≤', Math::number(STOCKY));
            let rule = match self.yasinsky {
                Some(_) => phrase("column.rule-cap").with("stress", cap.letters()),
                None => phrase("column.rule-stocky")
                    .with("range", stocky)
                    .with("stress", cap.letters()),
            };
            rules.push(rule);
        }
        rules
    }
}

/// The stress.
impl CriticalCurve {
    /// Writes the choice of the formula and the critical stress, if the constants give one.
    pub fn stress(&self, sheet: &mut Sheet, slenderness: &Expr) -> Outcome<Option<CriticalStress>> {
        if self.is_elastic(sheet, slenderness)? {
            return self.by_euler(sheet, slenderness).map(Some);
        }
        match self.yasinsky(slenderness) {
            Some(line) if line.value() > 0.0 => self.by_yasinsky(sheet, line).map(Some),
            Some(_) => Ok(None),
            None => self.if_stocky(sheet, slenderness),
        }
    }

    /// The fault of a task that needs the stress where `stress` finds none.
    pub fn lacks_constants(&self, sheet: &Sheet, slenderness: &Expr) -> Fault {
        let is_stocky = sheet.aside(|scratch| scratch.at_most(slenderness, &STOCKY.into()));
        let key = if is_stocky && !self.has_yasinsky() {
            "error.stocky-without-yield"
        } else {
            "error.no-yasinsky"
        };
        fault(key)
            .with("slenderness", slenderness.statement())
            .at(self.span)
    }

    fn by_euler(&self, sheet: &mut Sheet, slenderness: &Expr) -> Outcome<CriticalStress> {
        let formula = self.euler(slenderness);
        let reason = match (self.cap_on(sheet, &formula), &self.limit) {
            (Some(_), _) => "column.euler-tried",
            (None, Some(_)) => "column.euler",
            (None, None) => "column.euler-assumed",
        };
        sheet.conclude(reason);
        self.by_formula(sheet, Regime::Euler, formula)
    }

    fn by_yasinsky(&self, sheet: &mut Sheet, formula: Expr) -> Outcome<CriticalStress> {
        sheet.conclude("column.yasinsky");
        self.by_formula(sheet, Regime::Yasinsky, formula)
    }

    /// The yield stress takes the place of a formula that gives more.
    fn by_formula(
        &self,
        sheet: &mut Sheet,
        regime: Regime,
        formula: Expr,
    ) -> Outcome<CriticalStress> {
        let Some(cap) = self.cap_on(sheet, &formula) else {
            return critical(sheet, regime, &formula);
        };
        let stress = sheet.define_chosen("σ_@critical′", &formula, Measure::Stress)?;
        sheet.at_most(&stress, cap);
        sheet.conclude("column.short");
        critical(sheet, Regime::Short, cap)
    }

    fn if_stocky(&self, sheet: &mut Sheet, slenderness: &Expr) -> Outcome<Option<CriticalStress>> {
        let Some(yield_stress) = &self.yield_stress else {
            return Ok(None);
        };
        if !sheet.beside().at_most(slenderness, &STOCKY.into()) {
            return Ok(None);
        }
        sheet.conclude("column.stocky");
        critical(sheet, Regime::Short, yield_stress).map(Some)
    }

    /// The yield stress, if `stress` is over it.
    fn cap_on(&self, sheet: &Sheet, stress: &Expr) -> Option<&Expr> {
        let cap = self.yield_stress.as_ref()?;
        let is_within = sheet.aside(|scratch| scratch.at_most(stress, cap));
        (!is_within).then_some(cap)
    }
}

fn critical(sheet: &mut Sheet, regime: Regime, formula: &Expr) -> Outcome<CriticalStress> {
    let value = sheet.define_chosen("σ_@critical", formula, Measure::Stress)?;
    Ok(CriticalStress { regime, value })
}

fn in_letters(sheet: &Sheet, formula: &Expr) -> Math {
    Math::from(sheet.own("σ_@critical")).equals(formula.letters())
}
