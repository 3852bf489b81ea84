//! A place in the task file while it is being read.

use std::cell::RefCell;
use std::collections::HashSet;
use std::sync::Arc;

use super::form::{Entry, Key, all_keys};
use super::given::{Given, Usage, Written};
use super::stand_in::{StandIn, StandIns};
use crate::fault::{Fault, Faults, Outcome, Span, fault};
use crate::notation::{Math, phrase};
use crate::quantity::{Dim, Measure, Units, unit};
use crate::task::numbers::TypedNumber;
use crate::task::scope::{Scope, as_leaf};
use crate::task::yaml::{Content, Node};
use crate::trace::Expr;

/// One reading of a task: the givens of its variant, and the record of what has been read.
pub struct Reading<'a> {
    pub(in crate::task) scope: Scope<'a>,
    /// The addresses of the nodes that a reader has asked for.
    visited: RefCell<HashSet<usize>>,
    written: RefCell<Vec<Arc<Written>>>,
    /// Faults that the reading went on around.
    passed_over: RefCell<Faults>,
    /// Only for a task that is known to be faulty.
    stand_ins: Option<&'a StandIns>,
}

impl<'a> Reading<'a> {
    pub(in crate::task) fn new(scope: Scope<'a>, stand_ins: Option<&'a StandIns>) -> Reading<'a> {
        Reading {
            scope,
            stand_ins,
            visited: RefCell::default(),
            written: RefCell::default(),
            passed_over: RefCell::default(),
        }
    }

    /// The task's map, with the keys of `scheme` in place of its own.
    pub(in crate::task) fn root(&'a self, node: &'a Node, scheme: Option<&'a Node>) -> Field<'a> {
        Field {
            key: "",
            node,
            scheme,
            parent: None,
            state: FieldState::Written,
            reading: self,
            units: self.scope.units,
        }
    }

    pub(in crate::task) fn passed_over(&self) -> Faults {
        self.passed_over.take()
    }

    pub(in crate::task) fn usage(&self) -> Usage {
        Usage(self.written.take())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum FieldState {
    Written,
    Absent,
    Default,
}

#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub key: &'a str,
    /// For a key that is absent, the map that lacks it.
    node: &'a Node,
    scheme: Option<&'a Node>,
    /// The node and the scheme of the map that holds this key.
    parent: Option<(&'a Node, Option<&'a Node>)>,
    state: FieldState,
    reading: &'a Reading<'a>,
    pub units: Units,
}

/// Moving through the file.
impl<'a> Field<'a> {
    fn child(self, key: &'a str, node: &'a Node, state: FieldState) -> Field<'a> {
        Field {
            key,
            node,
            scheme: None,
            parent: Some((self.node, self.scheme)),
            state,
            ..self
        }
    }

    /// The value under `key`, without counting it as read.
    pub fn get(self, key: &'a str) -> Option<Field<'a>> {
        let replaced = self.scheme.and_then(|scheme| scheme.get(key));
        let node = replaced.or_else(|| self.node.get(key))?;
        Some(self.child(key, node, FieldState::Written))
    }

    /// The value under `key`, or the lack of one.
    pub(super) fn visit(self, key: &'a str) -> Field<'a> {
        match self.get(key) {
            Some(field) => {
                self.reading.visited.borrow_mut().insert(field.address());
                field
            }
            None => self.child(key, self.node, FieldState::Absent),
        }
    }

    pub(super) fn sibling(self, key: &'a str) -> Option<Field<'a>> {
        let (node, scheme) = self.parent?;
        Field {
            node,
            scheme,
            ..self
        }
        .get(key)
    }

    /// This absent key, with `node` standing for its value.
    pub(super) fn defaulted(self, node: &'a Node) -> Field<'a> {
        Field {
            node,
            state: FieldState::Default,
            ..self
        }
    }

    pub fn items(self) -> Vec<Field<'a>> {
        let Content::List(items) = &self.node.content else {
            return Vec::new();
        };
        let item = |node| self.child(self.key, node, self.state);
        items.iter().map(item).collect()
    }

    /// The names and the values of a map.
    pub fn pairs(self) -> Vec<(Field<'a>, Field<'a>)> {
        let pair = |(name, value): &'a (Node, Node)| {
            let key = name.text().unwrap_or("");
            (
                self.child(self.key, name, self.state),
                self.child(key, value, self.state),
            )
        };
        self.node.entries().iter().map(pair).collect()
    }

    fn address(self) -> usize {
        std::ptr::from_ref(self.node).addr()
    }
}

/// What stands here.
impl<'a> Field<'a> {
    pub(in crate::task) fn node(self) -> &'a Node {
        self.node
    }

    pub(super) fn is_absent(self) -> bool {
        self.state == FieldState::Absent
    }

    pub fn span(self) -> Span {
        self.node.span
    }

    pub fn text(self) -> &'a str {
        self.node.text().unwrap_or("").trim()
    }

    /// Text that may vary by variant: the name of a table's column stands for its cell.
    pub fn label(self) -> &'a str {
        let cell = self.reading.scope.text_of(self.text());
        cell.unwrap_or(self.text())
    }

    /// A `label` that must be one of a known few, and so would be blamed for a lost table.
    pub fn known_label(self) -> Outcome<&'a str> {
        if self.reading.scope.may_be_lost(self.text()) {
            return Err(Fault::consequence());
        }
        Ok(self.label())
    }

    /// A fault at this value, whose wording may name its `key` and its `text`.
    pub fn fault(self, message: &'static str) -> Fault {
        fault(message)
            .with("key", self.key)
            .with("text", self.text())
            .at(self.span())
    }

    fn formula(self, measure: Option<Measure>) -> Outcome<Expr> {
        if self.node.text().is_none() {
            return Err(Fault::consequence());
        }
        let unit = measure.map(|measure| self.units.of(measure));
        let formula = self
            .reading
            .scope
            .formula(self.text(), unit, &self.span().into());
        formula.map_err(|found| found.at(self.span()))
    }

    /// The formula, with `кг` for a force and `хв⁻¹` for a speed if only so it has this measure.
    fn formula_of(self, measure: Measure) -> Outcome<Expr> {
        let due = Some(self.units.of(measure).dim());
        let fits = |read: &Outcome<Expr>| read.as_ref().is_ok_and(|own| own.dim() == due);
        let literal = self.formula(Some(measure));
        if fits(&literal) {
            return literal;
        }

        let technical = self
            .reading
            .scope
            .technically(|| self.formula(Some(measure)));
        if fits(&technical) { technical } else { literal }
    }

    /// A number with its unit, where no expression may stand.
    pub(in crate::task) fn lone_number(self) -> Outcome<TypedNumber> {
        let typed = TypedNumber::read(self.text()).map_err(|found| found.at(self.span()))?;
        let unit = typed.unit.unwrap_or(unit::PURE);
        let value = Expr::stated(typed.value * unit.scale(), unit);
        let doubts = &self.reading.scope.doubts;
        doubts.note(&typed.slips, self.text(), &value, &self.span().into());
        Ok(typed)
    }

    /// The dimension of what is written, for keys that take more than one.
    pub fn dim(self) -> Outcome<Dim> {
        Ok(self.formula(None)?.dim().unwrap_or_default())
    }

    pub fn quantity(self, measure: Measure) -> Outcome<Expr> {
        let unit = self.units.of(measure);
        let formula = self.formula_of(measure)?;
        if formula.dim() == Some(unit.dim()) {
            let value = as_leaf(formula).shown_in(unit);
            let doubts = &self.reading.scope.doubts;
            doubts.check_size(self.key, &value, self.span().into());
            return Ok(value);
        }

        let is_pure = formula.dim() == Some(Dim::NONE);
        let cancels_out = formula.vanishes() && formula.leaf().is_none();
        if cancels_out || (is_pure && formula.value() == 0.0) {
            return Ok(Expr::stated(0.0, unit));
        }

        let message = if is_pure {
            "error.no-unit"
        } else if unit.dim() == Dim::NONE {
            "error.not-pure"
        } else {
            "error.wrong-unit"
        };
        Err(self
            .fault(message)
            .with("what", phrase(measure.phrase()))
            .with("unit", Math::Unit(unit))
            .with("value", as_leaf(formula).quantity()))
    }

    /// Runs `read` while expressions may name `lent`, as `l/400` names a beam's length.
    pub(super) fn lending<T>(self, lent: Expr, read: impl FnOnce() -> T) -> T {
        self.reading.scope.lent.replace(Some(lent));
        let value = read();
        self.reading.scope.lent.take();
        value
    }
}

/// The record of what has been read.
impl Field<'_> {
    fn written(self) -> Written {
        Written {
            key: self.key.into(),
            text: self.text().into(),
            span: self.span(),
            is_default: self.state != FieldState::Written,
            ..Written::default()
        }
    }

    /// A value that was read here, and that the solution is expected to use.
    pub fn given<T>(self, value: T) -> Given<T> {
        let written = Arc::new(self.written());
        if !written.is_default {
            self.reading.written.borrow_mut().push(Arc::clone(&written));
        }
        Given::new(value, written)
    }

    /// A value with this place, whose use nobody watches.
    pub fn placed<T>(self, value: T) -> Given<T> {
        Given::new(value, Arc::new(self.written()))
    }

    /// Counts as idle those of a map's declared keys that no reader has asked for. They belong to
    /// a group that was not chosen, as `h` does beside a circle.
    pub(in crate::task) fn note_unread(self, entries: &[Entry]) {
        let names = all_keys(entries).into_iter().flat_map(Key::spellings);
        for field in names.filter_map(|name| self.get(name)) {
            if self.reading.visited.borrow_mut().insert(field.address()) {
                field.given(());
            }
        }
    }

    /// What stands in for this faulty value, if the reading goes on around such values.
    pub(super) fn stand_in(self) -> Option<StandIn> {
        let place = (!self.is_absent()).then(|| self.span());
        Some(self.reading.stand_ins?.next(place))
    }

    pub(super) fn standing_in<T>(self, value: T) -> Given<T> {
        let written = Written {
            is_stand_in: true,
            ..self.written()
        };
        Given::new(value, Arc::new(written))
    }

    /// The value of this map, unless its check has found faults that end the reading.
    pub fn checked<T>(self, value: T, faults: Faults) -> Result<T, Faults> {
        if self.reading.stand_ins.is_none() {
            return faults.or(value);
        }
        self.pass_over(faults);
        Ok(value)
    }

    pub(super) fn pass_over(self, faults: Faults) {
        self.reading.passed_over.borrow_mut().append(faults);
    }
}
