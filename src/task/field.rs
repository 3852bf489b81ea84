//! A value of the task as a solver reads it, with its place for any fault.

use super::scope::{Scope, as_leaf};
use super::yaml::{Content, Node};
use crate::fault::{Fault, Outcome, Span, fault};
use crate::notation::{Math, Phrase, phrase};
use crate::quantity::{Dim, Measure, Unit, Units, unit};
use crate::trace::Expr;

#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub key: &'a str,
    node: &'a Node,
    /// The scheme whose keys replace this map's own.
    overlay: Option<&'a Node>,
    scope: &'a Scope<'a>,
    pub units: Units,
}

impl<'a> Field<'a> {
    pub(super) fn root(
        node: &'a Node,
        overlay: Option<&'a Node>,
        scope: &'a Scope<'a>,
    ) -> Field<'a> {
        Field {
            key: "",
            node,
            overlay,
            scope,
            units: scope.units,
        }
    }

    fn child(self, key: &'a str, node: &'a Node) -> Field<'a> {
        Field {
            key,
            node,
            overlay: None,
            ..self
        }
    }

    pub fn span(self) -> Span {
        self.node.span
    }

    pub fn fault(self, key: &'static str) -> Fault {
        fault(key)
            .with("key", self.key)
            .with("text", self.text())
            .at(self.span())
    }

    /// The symbols that the task has taken.
    pub fn given_names(self) -> Vec<String> {
        self.scope.identities()
    }

    pub fn get(self, key: &'a str) -> Option<Field<'a>> {
        let node = self
            .overlay
            .and_then(|scheme| scheme.get(key))
            .or_else(|| self.node.get(key))?;
        Some(self.child(key, node))
    }

    pub fn need(self, key: &'a str) -> Outcome<Field<'a>> {
        self.get(key)
            .ok_or_else(|| fault("error.missing-key").with("key", key).at(self.span()))
    }

    /// The one of `keys` that is there, if any.
    pub fn at_most_one(self, keys: &[&'a str]) -> Outcome<Option<Field<'a>>> {
        let mut found = keys.iter().filter_map(|key| self.get(key));
        let first = found.next();
        match (first, found.next()) {
            (Some(first), Some(second)) => {
                Err(second.fault("error.keys-conflict").with("other", first.key))
            }
            _ => Ok(first),
        }
    }

    pub fn one_of(self, keys: &[&'a str]) -> Outcome<Field<'a>> {
        self.at_most_one(keys)?.ok_or_else(|| {
            fault("error.missing-one-of")
                .with("keys", keys.to_vec())
                .at(self.span())
        })
    }

    /// Refuses keys that would have no effect, so that none is ignored in silence.
    pub fn forbid(self, keys: &[&'a str], beside: &str) -> Outcome<()> {
        keys.iter()
            .find_map(|key| self.get(key))
            .map_or(Ok(()), |idle| {
                Err(idle.fault("error.idle-key").with("other", beside))
            })
    }

    /// Refuses `key` when what it depends on is absent.
    pub fn needs(self, other: &str) -> Fault {
        self.fault("error.needs-key").with("other", other)
    }

    /// The key of an entry, read as a value: the slenderness in `{50: 0.89}`.
    pub fn entry_keys(self) -> Vec<Field<'a>> {
        self.node
            .entries()
            .iter()
            .map(|(key, _)| self.child(self.key, key))
            .collect()
    }

    pub fn is_map(self) -> bool {
        matches!(self.node.content, Content::Map(_))
    }

    pub fn items(self) -> Vec<Field<'a>> {
        match &self.node.content {
            Content::List(items) => items
                .iter()
                .map(|item| self.child(self.key, item))
                .collect(),
            _ => Vec::new(),
        }
    }

    /// The items under `key`, which may be absent.
    pub fn list(self, key: &'a str) -> Vec<Field<'a>> {
        self.get(key).map_or(Vec::new(), Field::items)
    }

    pub fn entries(self) -> Vec<Field<'a>> {
        self.node
            .entries()
            .iter()
            .map(|(key, value)| self.child(key.text().unwrap_or(""), value))
            .collect()
    }

    pub fn text(self) -> &'a str {
        self.node.text().unwrap_or("").trim()
    }

    /// The keyword under `key`.
    pub fn word(self, key: &'a str) -> Option<&'a str> {
        self.get(key).map(Field::text)
    }

    /// Text that may vary by variant: the name of a table's column stands for its cell.
    pub fn label(self) -> &'a str {
        self.scope.text_of(self.text()).unwrap_or(self.text())
    }

    /// The dimension of what is written, for keys that take more than one.
    pub fn dim(self) -> Outcome<Dim> {
        Ok(self
            .scope
            .formula(self.text(), None)
            .map_err(|found| found.at(self.span()))?
            .dim()
            .unwrap_or_default())
    }

    fn formula_in(self, unit: Unit, what: Phrase) -> Outcome<Expr> {
        let formula = self
            .scope
            .formula(self.text(), Some(unit))
            .map_err(|found| found.at(self.span()))?;
        let found = match formula.dim() {
            Some(dim) if dim == unit.dim() => return Ok(formula),
            Some(Dim::NONE) if formula.value() == 0.0 => return Ok(Expr::stated(0.0, unit)),
            _ if formula.vanishes() && formula.leaf().is_none() => {
                return Ok(Expr::stated(0.0, unit));
            }
            Some(Dim::NONE) => "error.no-unit",
            _ if unit.dim() == Dim::NONE => "error.not-pure",
            _ => "error.wrong-unit",
        };
        let value = as_leaf(formula);
        Err(self
            .fault(found)
            .with("what", what)
            .with("unit", Math::Unit(unit))
            .with("value", value.quantity()))
    }

    /// The expression as it was written, over the givens.
    pub fn formula(self, measure: Measure) -> Outcome<Expr> {
        self.formula_in(self.units.of(measure), phrase(measure.phrase()))
    }

    /// Like `formula`, but it may also name `lent`: the `l` of `l/400`.
    pub fn formula_over(self, lent: &Expr, measure: Measure) -> Outcome<Expr> {
        self.scope.lent.replace(Some(lent.clone()));
        let formula = self.formula(measure);
        self.scope.lent.take();
        formula
    }

    pub fn quantity(self, measure: Measure) -> Outcome<Expr> {
        self.quantity_in(self.units.of(measure), measure.phrase())
    }

    /// A quantity that no `Measure` describes; `what` names it in errors.
    pub fn quantity_in(self, unit: Unit, what: &'static str) -> Outcome<Expr> {
        Ok(as_leaf(self.formula_in(unit, phrase(what))?).shown_in(unit))
    }

    pub fn positive(self, measure: Measure) -> Outcome<Expr> {
        self.above_zero(self.quantity(measure)?)
    }

    pub fn above_zero(self, value: Expr) -> Outcome<Expr> {
        if value.value() > 0.0 {
            Ok(value)
        } else {
            Err(self
                .fault("error.not-positive")
                .with("value", value.quantity()))
        }
    }

    pub fn non_negative(self, measure: Measure) -> Outcome<Expr> {
        let value = self.quantity(measure)?;
        if value.value() >= 0.0 {
            Ok(value)
        } else {
            Err(self.fault("error.negative").with("value", value.quantity()))
        }
    }

    /// A quantity between `low` and `high` (in SI); `ends` tells which of them are allowed too.
    pub fn within(
        self,
        measure: Measure,
        (low, high): (f64, f64),
        ends: (bool, bool),
    ) -> Outcome<Expr> {
        let value = self.quantity(measure)?;
        let near = |bound: f64| (value.value() - bound).abs() <= 1e-12 * bound.abs();
        let inside = if near(low) {
            ends.0
        } else if near(high) {
            ends.1
        } else {
            (low..high).contains(&value.value())
        };
        if inside {
            return Ok(value);
        }
        let unit = if measure == Measure::Pure {
            unit::PURE
        } else {
            value.unit()
        };
        let bound = |bound: f64| Expr::stated(bound, unit).quantity();
        let sign = |allowed: bool| if allowed { '≤' } else { '<' };
        let range = bound(low)
            .joined(sign(ends.0), Math::Text(self.key.into()))
            .joined(sign(ends.1), bound(high));
        Err(self
            .fault("error.out-of-range")
            .with("value", value.quantity())
            .with("range", range))
    }
}
