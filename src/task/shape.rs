//! Keys read by name, for the kinds that do not declare typed input.

use super::input::form::{self, Entry, Form, Presence};
use super::input::{self, Field, Input, Interval};
use super::scope::as_leaf;
use super::{CommonInput, Conventions};
use crate::fault::{Fault, Outcome, fault};
use crate::notation::{Math, phrase};
use crate::quantity::{Dim, Measure, Unit};
use crate::trace::Expr;

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Quantity,
    Text,
    Word(&'static [&'static str]),
    Map(&'static [Key]),
    List(&'static Shape),
    Named(&'static Shape),
    Either(&'static Shape, &'static Shape),
    Typed(fn() -> Form),
}

pub type Key = (&'static str, Shape, &'static str);

pub fn entries(keys: &[Key]) -> Vec<Entry> {
    let entry = |(name, shape, _): &Key| {
        Entry::Key(form::Key {
            name,
            aliases: Vec::new(),
            subject: "",
            form: form_of(*shape),
            presence: Presence::Optional,
        })
    };
    keys.iter().map(entry).collect()
}

fn form_of(shape: Shape) -> Form {
    match shape {
        Shape::Quantity => Form::any_quantity(),
        Shape::Text => Form::Text,
        Shape::Word(words) => Form::Word(words.to_vec()),
        Shape::Map(keys) => Form::Map(entries(keys)),
        Shape::List(item) => Form::List(form_of(*item).into()),
        Shape::Named(item) => Form::Named(form_of(*item).into()),
        Shape::Either(first, second) => Form::Either(vec![form_of(*first), form_of(*second)]),
        Shape::Typed(form) => form(),
    }
}

pub fn keyword<'a>(typed: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    input::keyword(typed, &known.collect::<Vec<_>>())
}

pub fn unknown_word<'a>(typed: &str, known: impl Iterator<Item = &'a str>) -> Fault {
    input::unknown_word(typed, &known.collect::<Vec<_>>())
}

impl Conventions {
    pub fn of(task: Field) -> Outcome<Conventions> {
        Ok(task.typed::<CommonInput>()?.conventions)
    }
}

impl<'a> Field<'a> {
    pub fn typed<T: Input>(self) -> Outcome<T> {
        let read = T::read(self);
        let mut faults = self.take_passed_over();
        let value = faults.keep(read);
        match (faults.first(), value) {
            (None, Some(value)) => Ok(value),
            (first, _) => Err(first.cloned().unwrap_or_else(Fault::consequence)),
        }
    }

    pub fn need(self, key: &'a str) -> Outcome<Field<'a>> {
        self.get(key)
            .ok_or_else(|| fault("error.missing-key").with("key", key).at(self.span()))
    }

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

    pub fn forbid(self, keys: &[&'a str], beside: &str) -> Outcome<()> {
        keys.iter()
            .find_map(|key| self.get(key))
            .map_or(Ok(()), |idle| {
                Err(idle.fault("error.idle-key").with("other", beside))
            })
    }

    pub fn needs(self, other: &str) -> Fault {
        self.fault("error.needs-key").with("other", other)
    }

    pub fn entry_keys(self) -> Vec<Field<'a>> {
        self.pairs().into_iter().map(|pair| pair.0).collect()
    }

    pub fn entries(self) -> Vec<Field<'a>> {
        self.pairs().into_iter().map(|pair| pair.1).collect()
    }

    pub fn is_map(self) -> bool {
        Form::Scheme.suits(&self.node().content)
    }

    pub fn list(self, key: &'a str) -> Vec<Field<'a>> {
        self.get(key).map_or(Vec::new(), Field::items)
    }

    pub fn word(self, key: &'a str) -> Option<&'a str> {
        self.get(key).map(Field::text)
    }

    pub fn quantity_in(self, unit: Unit, what: &'static str) -> Outcome<Expr> {
        let formula = self
            .scope()
            .formula(self.text(), Some(unit))
            .map_err(|found| found.at(self.span()))?;
        match formula.dim() {
            Some(dim) if dim == unit.dim() => Ok(as_leaf(formula).shown_in(unit)),
            Some(Dim::NONE) if formula.value() == 0.0 => Ok(Expr::stated(0.0, unit)),
            _ => Err(self
                .fault("error.wrong-unit")
                .with("what", phrase(what))
                .with("unit", Math::Unit(unit))
                .with("value", as_leaf(formula).quantity())),
        }
    }

    fn inside(self, value: Expr, interval: Interval) -> Outcome<Expr> {
        self.placed(value.clone())
            .check_within(interval)
            .map(|()| value)
    }

    pub fn positive(self, measure: Measure) -> Outcome<Expr> {
        self.above_zero(self.quantity(measure)?)
    }

    pub fn above_zero(self, value: Expr) -> Outcome<Expr> {
        self.inside(value, Interval::POSITIVE)
    }

    pub fn non_negative(self, measure: Measure) -> Outcome<Expr> {
        self.inside(self.quantity(measure)?, Interval::NON_NEGATIVE)
    }

    pub fn within(
        self,
        measure: Measure,
        (low, high): (f64, f64),
        ends: (bool, bool),
    ) -> Outcome<Expr> {
        let from = if ends.0 {
            Interval::at_least(low)
        } else {
            Interval::above(low)
        };
        self.inside(
            self.quantity(measure)?,
            if ends.1 {
                from.at_most(high)
            } else {
                from.below(high)
            },
        )
    }
}
