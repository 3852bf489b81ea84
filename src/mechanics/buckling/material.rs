//! A material's constants and its table of φ: the task's own, or else the built-in ones.

use super::critical::{CriticalCurve, ElasticLimit, YasinskyLine};
use super::factor::FactorTable;
use super::input::{FactorsInput, ListedMaterial, MaterialInput};
use crate::fault::{Outcome, Span};
use crate::mechanics::lookup::Lookup;
use crate::notation::{Phrase, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::reference::columns::{MATERIALS, buckling_factors};
use crate::task::input::{Deferred, Given, Keyword};
use crate::trace::{Expr, Sheet};

impl ListedMaterial {
    fn name(self) -> Phrase {
        phrase(match self {
            ListedMaterial::Steel => "column.steel",
            ListedMaterial::Wood => "column.wood",
            ListedMaterial::CastIron => "column.cast-iron",
        })
    }

    fn constant(self, column: &str) -> Option<f64> {
        let row = MATERIALS
            .iter()
            .find(|row| row.text("material") == self.word());
        row?.find(column)
    }

    fn factors(self) -> Lookup {
        Lookup {
            table: phrase("column.table"),
            name: self.name().into(),
            unit: unit::PURE,
            rows: buckling_factors(self.word()),
        }
    }
}

fn written<T>(key: &Option<Deferred<T>>) -> Outcome<Option<&T>> {
    key.as_ref().map(Deferred::get).transpose()
}

impl MaterialInput {
    /// The sentence of a statement that names the material, if it has a name.
    pub fn sentence(&self) -> Option<Phrase> {
        let name = self.base.as_ref()?.get().name();
        Some(phrase("column.material").with("material", name))
    }

    fn listed(&self, column: &str) -> Option<f64> {
        self.base.as_ref()?.get().constant(column)
    }

    /// The task's own stress, or else the one in a column of the built-in table.
    fn stress(&self, sheet: &Sheet, own: Option<&Given>, column: &str) -> Option<Expr> {
        own.map(Given::get).or_else(|| {
            let stress = Expr::stated(self.listed(column)? * unit::MPA.scale(), unit::MPA);
            Some(stress.shown_in(sheet.units.of(Measure::Stress)))
        })
    }

    /// Enters the constants of the critical stress among the data, unless there is no modulus.
    pub fn enter_curve(&self, sheet: &mut Sheet) -> Outcome<Option<CriticalCurve>> {
        let Some(modulus) = self.stress(sheet, self.modulus.as_ref(), "E_MPa") else {
            return Ok(None);
        };
        let modulus = sheet.enter("E", modulus);
        let stated_limit = self.enter_limit(sheet)?;
        let yield_stress = self
            .stress(sheet, written(&self.yield_stress)?, "yield_MPa")
            .map(|stress| sheet.enter("σ_@yield", stress));
        let limit = stated_limit.or(yield_stress.clone().map(ElasticLimit::Yield));

        // With no limit, Euler's formula is taken at every slenderness.
        let yasinsky = match limit {
            Some(_) => self.enter_yasinsky(sheet)?,
            None => None,
        };
        Ok(Some(CriticalCurve {
            modulus,
            limit,
            yasinsky,
            yield_stress,
            span: self.span,
        }))
    }

    fn enter_limit(&self, sheet: &mut Sheet) -> Outcome<Option<ElasticLimit>> {
        if let Some(stress) = written(&self.proportional_limit)? {
            let stress = sheet.enter("σ_@proportional", stress.get());
            return Ok(Some(ElasticLimit::Proportional(stress)));
        }

        let listed = || Some(Expr::stated(self.listed("limit_slenderness")?, unit::PURE));
        let own = written(&self.limit_slenderness)?.map(Given::get);
        Ok(own
            .or_else(listed)
            .map(|limit| ElasticLimit::Slenderness(sheet.enter("λ_@limit", limit))))
    }

    fn enter_yasinsky(&self, sheet: &mut Sheet) -> Outcome<Option<YasinskyLine>> {
        let own = written(&self.yasinsky)?;
        let a = self.stress(sheet, own.and_then(|own| own.a.as_ref()), "a_MPa");
        let b = self.stress(sheet, own.and_then(|own| own.b.as_ref()), "b_MPa");
        let c = self.stress(sheet, own.and_then(|own| own.c.as_ref()), "c_MPa");
        let Some((a, b)) = a.zip(b) else {
            return Ok(None);
        };

        Ok(Some(YasinskyLine {
            a: sheet.enter("a_@yasinsky", a),
            b: sheet.enter("b_@yasinsky", b),
            c: match c.filter(|c| c.value() != 0.0) {
                Some(c) => sheet.enter("c_@yasinsky", c),
                None => 0.0.into(),
            },
        }))
    }

    /// `span` is the place to blame for a slenderness beyond the table.
    pub fn factor_table(&self, span: Span) -> Outcome<FactorTable> {
        let factors = written(&self.factors)?;
        let lookup = match (factors, &self.base) {
            (Some(FactorsInput::Own(rows)), _) => Lookup {
                table: phrase("column.own-table"),
                name: sym("φ").into(),
                unit: unit::PURE,
                rows: rows.get(),
            },
            (Some(FactorsInput::Listed(listed)), _) | (None, Some(listed)) => {
                listed.get().factors()
            }
            (None, None) => unreachable!("the check of the input refuses this"),
        };
        Ok(FactorTable {
            lookup,
            is_own: matches!(factors, Some(FactorsInput::Own(_))),
            span,
        })
    }
}
