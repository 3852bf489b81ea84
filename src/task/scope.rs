//! One variant's givens, and the evaluation of quantities over them.

use std::cell::{Cell, RefCell};

use indexmap::IndexMap;

use super::doubts::Doubts;
use super::limits;
use super::numbers::{TypedNumber, looks_like_date, mended, syntax_fault, within_reach};
use super::source::{Source, identity, is_name};
use crate::fault::{Fault, Faults, Outcome, Place, fault};
use crate::notation::{Function, Math, Symbol};
use crate::quantity::{self, Ast, Dim, ParsedQuantity, Slip, SyntaxFault, Unit, Units, unit};
use crate::trace::{Expr, Leaf, Origin, pi, sqrt, sum};

/// A dimension with a higher power than this is a slip, and would soon overflow.
const HIGHEST_POWER: u8 = 20;
/// How many givens a hint lists.
const MOST_LISTED: usize = 40;

/// How `кг`, `т`, `хв⁻¹` and `с⁻¹` are taken. Only the key that uses a given tells which way is
/// meant, so a given has a value for each.
#[derive(Clone, Copy)]
enum UnitSense {
    Literal,
    Technical,
}

#[derive(Default)]
enum Evaluation {
    #[default]
    Waiting,
    Started,
    Done(Outcome<Expr>),
}

pub struct Scope<'a> {
    pub units: Units,
    /// Some givens could not be read, so a name that is unknown may be one of them.
    pub is_incomplete: bool,
    /// A quantity that one formula may name, unless a given has that name.
    pub lent: RefCell<Option<Expr>>,
    pub doubts: Doubts,
    sources: IndexMap<String, Source<'a>>,
    sense: Cell<UnitSense>,
    /// For each given, in each sense.
    evaluations: RefCell<Vec<[Evaluation; 2]>>,
    /// The givens being worked out, outermost first.
    chain: RefCell<Vec<usize>>,
}

/// The givens.
impl<'a> Scope<'a> {
    /// A later source replaces an earlier one of the same name.
    pub fn new(units: Units, sources: impl IntoIterator<Item = Source<'a>>) -> Scope<'a> {
        let sources: IndexMap<_, _> = sources
            .into_iter()
            .map(|source| (identity(source.name), source))
            .collect();
        let evaluations = sources.iter().map(|_| Default::default()).collect();
        Scope {
            units,
            is_incomplete: false,
            lent: RefCell::default(),
            doubts: Doubts::default(),
            sources,
            sense: Cell::new(UnitSense::Literal),
            evaluations: RefCell::new(evaluations),
            chain: RefCell::default(),
        }
    }

    pub fn empty() -> Scope<'a> {
        Scope::new(Units::default(), [])
    }

    pub fn evaluate_givens(&self) -> Faults {
        let mut faults = Faults::default();
        for (at, source) in self.sources.values().enumerate() {
            // A column with no unit may hold remarks or profile numbers, so it waits to be used.
            if !source.is_cell || source.unit.is_some() {
                let technical = |found| self.technically(|| self.given(at)).map_err(|_| found);
                faults.keep(self.given(at).or_else(technical));
            }
        }
        faults
    }

    /// Runs `read` while units have their technical sense.
    pub fn technically<T>(&self, read: impl FnOnce() -> T) -> T {
        let before = self.sense.replace(UnitSense::Technical);
        let value = read();
        self.sense.set(before);
        value
    }

    fn in_sense(&self, unit: Unit) -> Unit {
        match self.sense.get() {
            UnitSense::Literal => unit,
            UnitSense::Technical => unit.technical(),
        }
    }

    pub fn identities(&self) -> Vec<String> {
        self.sources.keys().cloned().collect()
    }

    /// The text of the given that `name` names, for values that are not quantities.
    pub fn text_of(&self, name: &str) -> Option<&str> {
        let source = self.sources.get(&identity(name))?;
        is_name(name).then(|| source.text.trim())
    }

    /// Whether this may name a column of a table that could not be read.
    pub fn may_be_lost(&self, name: &str) -> bool {
        self.is_incomplete && is_name(name) && self.text_of(name).is_none()
    }

    fn given(&self, at: usize) -> Outcome<Expr> {
        let sense = self.sense.get() as usize;
        match &self.evaluations.borrow()[at][sense] {
            Evaluation::Done(outcome) => return outcome.clone(),
            Evaluation::Started => return Err(self.circle_through(at)),
            Evaluation::Waiting => {}
        }
        if self.chain.borrow().len() >= limits::NESTING {
            return Err(fault("error.too-deep").with("limit", limits::NESTING));
        }

        let source = &self.sources[at];
        self.evaluations.borrow_mut()[at][sense] = Evaluation::Started;
        self.chain.borrow_mut().push(at);
        let outcome = self
            .evaluate(source)
            .map(|value| value.named(Symbol::from_name(source.name)))
            .map_err(|found| found.at(source.place.clone()));
        self.chain.borrow_mut().pop();
        self.evaluations.borrow_mut()[at][sense] = Evaluation::Done(outcome.clone());
        outcome
    }

    fn circle_through(&self, at: usize) -> Fault {
        let chain = self.chain.borrow();
        let circle = chain.iter().skip_while(|link| **link != at).chain([&at]);
        let names: Vec<&str> = circle.map(|link| self.sources[*link].name).collect();
        fault("error.circular").with("chain", names.join(" → "))
    }

    fn evaluate(&self, source: &Source) -> Outcome<Expr> {
        let text = source.text.trim();
        if source.is_cell && text.is_empty() {
            return Err(fault("error.empty-cell").with("name", source.name));
        }
        if source.is_cell && (source.is_date || looks_like_date(text)) {
            return Err(fault("error.date-cell").with("name", source.name));
        }

        let value = match source.unit {
            Some(unit) => self.number_under_heading(text, unit, &source.place)?,
            None => as_leaf(self.formula(text, None, &source.place)?),
        };
        Ok(match self.units.for_dim(value.unit().dim()) {
            Some(unit) => value.shown_in(unit),
            None => value,
        })
    }

    /// A cell's number, in its own unit or else in that of its column.
    fn number_under_heading(&self, text: &str, heading: Unit, place: &Place) -> Outcome<Expr> {
        let mut typed = TypedNumber::read(text)?;
        let own = typed.unit.map(|own| self.in_sense(own));
        let column = self.in_sense(heading);
        if own.is_some_and(|own| own.dim() != column.dim()) {
            let found = fault("error.cell-unit").with("text", text);
            return Err(found.with("unit", Math::Unit(heading)));
        }
        if heading.is_us()
            && own.is_none()
            && let [Slip::ThousandsComma(number)] = &typed.slips[..]
        {
            return Err(syntax_fault(
                text,
                SyntaxFault::ThousandsComma(number.clone()),
            ));
        }

        let unit = own.unwrap_or_else(|| mended(column, &mut typed.slips));
        let value = within_reach(text, Expr::stated(typed.value * unit.scale(), unit))?;
        self.doubts.note(&typed.slips, text, &value, place);
        Ok(value)
    }
}

/// Expressions over the givens.
impl Scope<'_> {
    /// The tree of a quantity's text. Parts of the same dimension as `shown` take that unit.
    pub fn formula(&self, text: &str, shown: Option<Unit>, place: &Place) -> Outcome<Expr> {
        if text.len() > limits::EXPRESSION {
            return Err(fault("error.long-expression").with("limit", limits::EXPRESSION));
        }
        let is_given = |name: &str| self.sources.contains_key(&identity(name));
        let ParsedQuantity { mut ast, mut slips } =
            quantity::parse_among(text, &is_given).map_err(|found| syntax_fault(text, found))?;
        ast.change_units(&mut |unit| self.in_sense(mended(unit, &mut slips)));
        let formula = self.build(&ast, shown)?;

        if !formula.dim().is_some_and(is_sensible) {
            return Err(fault("error.unlike-terms").with("text", text));
        }
        let formula = within_reach(text, formula)?;

        // With no givens at all, `10k` cannot be one that was forgotten.
        slips.retain(|slip| !matches!(slip, Slip::LetterAsUnit(_)) || !self.sources.is_empty());
        if !slips.is_empty() {
            self.doubts
                .note(&slips, text, &as_leaf(formula.clone()), place);
        }
        Ok(formula)
    }

    fn build(&self, ast: &Ast, shown: Option<Unit>) -> Outcome<Expr> {
        let build = |ast: &Ast| self.build(ast, shown);
        let in_unit = |leaf: Expr| match shown {
            Some(unit) if unit.dim() == leaf.unit().dim() => leaf.shown_in(unit),
            _ => leaf,
        };

        Ok(match ast {
            Ast::Number(value, None) => (*value).into(),
            Ast::Number(value, Some(unit)) => in_unit(Expr::stated(value * unit.scale(), *unit)),
            Ast::Name { name, suffix } => match self.sources.get_index_of(&identity(name)) {
                Some(at) => in_unit(self.given(at)?),
                None => self
                    .built_in(name)
                    .ok_or_else(|| self.unknown_name(name, *suffix))?,
            },
            Ast::Sum(terms) => self.build_sum(terms, shown)?,
            Ast::Product(left, right) => build(left)? * build(right)?,
            Ast::Quotient(top, bottom) => build(top)? / build(bottom)?,
            Ast::Power(base, power) => build(base)?.pow(*power),
            Ast::Call(name, argument) => call(name, build(argument)?)?,
        })
    }

    fn build_sum(&self, written: &[(bool, Ast)], shown: Option<Unit>) -> Outcome<Expr> {
        let mut terms = Vec::new();
        for (is_subtracted, term) in written {
            let term = self.build(term, shown)?;
            terms.push(if *is_subtracted { 0.0 - term } else { term });
        }

        // A formula lets `30 deg + 1` pass, as it takes a radian for a pure number; a task may not.
        let mut dims = terms.iter().filter(|term| !term.vanishes()).map(Expr::dim);
        let first = dims.next();
        if dims.any(|dim| Some(dim) != first) {
            return Err(fault("error.unlike-terms").with("text", sum(terms).letters()));
        }
        Ok(sum(terms))
    }

    /// What a name means when no given has it.
    fn built_in(&self, name: &str) -> Option<Expr> {
        if name == "pi" || name == "π" {
            return Some(pi());
        }
        let lent = self.lent.borrow().clone()?;
        (lent.symbol() == Some(&Symbol::from_name(name))).then_some(lent)
    }

    fn unknown_name(&self, name: &str, follows_number: bool) -> Fault {
        if self.is_incomplete {
            return Fault::consequence();
        }
        let known: Vec<&str> = self.sources.values().map(|source| source.name).collect();
        let units = quantity::units_meant_by(name);
        if follows_number && units.len() > 1 {
            fault("error.unit-case")
                .with("name", name)
                .with("known", units.to_vec())
        } else if follows_number && name.chars().count() > 1 {
            fault("error.unknown-unit").with("name", name)
        } else if known.is_empty() {
            fault("error.no-givens").with("name", name)
        } else {
            let listed = known[..known.len().min(MOST_LISTED)].to_vec();
            fault("error.unknown-name")
                .with("known", listed)
                .with("name", name)
        }
    }
}

fn is_sensible(dim: Dim) -> bool {
    let powers = [dim.force, dim.length, dim.time, dim.angle, dim.temperature];
    powers.iter().all(|own| own.unsigned_abs() <= HIGHEST_POWER)
}

fn call(name: &str, argument: Expr) -> Outcome<Expr> {
    let function = match name {
        "sqrt" => return Ok(sqrt(argument)),
        "abs" => return Ok(argument.abs()),
        "sin" => Function::Sin,
        "cos" => Function::Cos,
        "tan" | "tg" => Function::Tan,
        _ => return Err(fault("error.unknown-function").with("name", name)),
    };
    if !argument.vanishes() && argument.dim() != Some(unit::RAD.dim()) {
        return Err(fault("error.angle-needed").with("name", name));
    }
    Ok(argument.call(function))
}

/// A formula as one quantity: a given stays itself, plain arithmetic becomes a number, and the
/// rest keeps its formula.
pub fn as_leaf(formula: Expr) -> Expr {
    if formula.leaf().is_some() {
        return formula;
    }

    let dim = formula.dim().unwrap_or(Dim::NONE);
    let mut has_names = false;
    let mut alike: Option<Leaf> = None;
    formula.each_leaf(&mut |part| {
        has_names |= part.symbol().is_some();
        if alike.is_none() && part.unit().dim() == dim {
            alike = part.leaf().cloned();
        }
    });

    let coherent = Unit::si(dim);
    let unit = alike.as_ref().map_or(coherent, |leaf| leaf.unit);
    let origin = match alike.map(|leaf| leaf.origin) {
        _ if has_names => Origin::Defined(formula.clone()),
        Some(Origin::Stated(typed)) => Origin::Stated(typed),
        _ => Origin::Stated(unit),
    };
    Expr::from(Leaf {
        symbol: None,
        value: formula.value(),
        unit,
        origin,
    })
}

/// The expression over the givens that a quantity was written as.
pub fn as_written(quantity: &Expr) -> Expr {
    match quantity.leaf() {
        Some(Leaf {
            symbol: None,
            origin: Origin::Defined(formula),
            ..
        }) => formula.clone(),
        _ => quantity.clone(),
    }
}
