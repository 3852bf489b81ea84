//! One variant's givens, and the evaluation of quantities over them.

use std::cell::RefCell;

use indexmap::IndexMap;

use super::limits;
use crate::fault::{Fault, Outcome, Place, fault};
use crate::notation::{Function, Symbol};
use crate::quantity::{self, Ast, Dim, SyntaxFault, Unit, Units, unit};
use crate::trace::{Expr, Leaf, Origin, pi, sqrt, sum};

/// Where a given's value comes from.
pub struct Source<'a> {
    pub name: &'a str,
    pub text: std::borrow::Cow<'a, str>,
    pub place: Place,
    /// The unit in the heading of a table's column.
    pub unit: Option<Unit>,
    pub is_cell: bool,
    pub is_date: bool,
}

enum State {
    Waiting,
    Started,
    Done(Expr),
}

pub struct Scope<'a> {
    pub units: Units,
    sources: IndexMap<String, Source<'a>>,
    states: RefCell<Vec<State>>,
    /// The givens being worked out, outermost first.
    chain: RefCell<Vec<usize>>,
    /// A quantity of the solver's that one formula may name, unless a given has that name.
    pub lent: RefCell<Option<Expr>>,
}

pub fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && text.chars().count() <= 24
        && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

pub fn identity(name: &str) -> String {
    Symbol::from_name(name).identity()
}

pub fn syntax_fault(text: &str, found: SyntaxFault) -> Fault {
    match found {
        SyntaxFault::Empty | SyntaxFault::Unfinished => {
            fault("error.unfinished").with("text", text)
        }
        SyntaxFault::Unexpected(what) => fault("error.unexpected")
            .with("text", text)
            .with("what", what),
        SyntaxFault::TooDeep => fault("error.too-deep").with("limit", limits::NESTING),
        SyntaxFault::ThousandsComma(number) => fault("error.thousands-comma")
            .with("whole", number.replace(',', ""))
            .with("point", number.replace(',', "."))
            .with("number", number),
    }
}

/// `01.02.2026`, `2-Jan`, `01.фев`: what a spreadsheet makes of 1.2.
pub fn looks_like_date(text: &str) -> bool {
    let parts: Vec<&str> = text
        .split(' ')
        .next()
        .unwrap_or("")
        .split(['.', '-', '/'])
        .collect();
    let numeric = |part: &&str| !part.is_empty() && part.chars().all(|c| c.is_ascii_digit());
    let month = |part: &&str| {
        part.chars().count() >= 3
            && part.chars().all(char::is_alphabetic)
            && Unit::from_word(part).is_none()
    };
    match parts.len() {
        2 => parts.iter().any(numeric) && parts.iter().any(month),
        3 => parts.iter().all(|part| numeric(part) || month(part)),
        _ => false,
    }
}

impl<'a> Scope<'a> {
    /// A later source replaces an earlier one of the same name.
    pub fn new(units: Units, sources: impl IntoIterator<Item = Source<'a>>) -> Outcome<Scope<'a>> {
        let sources: IndexMap<_, _> = sources
            .into_iter()
            .map(|source| (identity(source.name), source))
            .collect();
        let states = sources.iter().map(|_| State::Waiting).collect();
        let scope = Scope {
            units,
            sources,
            states: RefCell::new(states),
            chain: RefCell::default(),
            lent: RefCell::default(),
        };
        // A column with no unit may hold remarks or profile numbers, so it is read only when used.
        for (at, source) in scope.sources.values().enumerate() {
            if !source.is_cell || source.unit.is_some() {
                scope.given(at)?;
            }
        }
        Ok(scope)
    }

    pub fn identities(&self) -> Vec<String> {
        self.sources.keys().cloned().collect()
    }

    /// The text of the given that `name` names, for values that are not quantities.
    pub fn text_of(&self, name: &str) -> Option<&str> {
        self.sources
            .get(&identity(name))
            .filter(|_| is_name(name))
            .map(|source| source.text.trim())
    }

    fn given(&self, at: usize) -> Outcome<Expr> {
        let source = &self.sources[at];
        match &self.states.borrow()[at] {
            State::Done(value) => return Ok(value.clone()),
            State::Started => {
                let chain = self.chain.borrow();
                let circle = chain
                    .iter()
                    .skip_while(|link| **link != at)
                    .chain([&at])
                    .map(|link| self.sources[*link].name);
                return Err(
                    fault("error.circular").with("chain", circle.collect::<Vec<_>>().join(" → "))
                );
            }
            State::Waiting if self.chain.borrow().len() >= limits::NESTING => {
                return Err(fault("error.too-deep").with("limit", limits::NESTING));
            }
            State::Waiting => {}
        }
        self.states.borrow_mut()[at] = State::Started;
        self.chain.borrow_mut().push(at);
        let value = self
            .read(source)
            .map_err(|found| found.at(source.place.clone()));
        self.chain.borrow_mut().pop();
        let value = value
            .inspect_err(|_| self.states.borrow_mut()[at] = State::Waiting)?
            .named(Symbol::from_name(source.name));
        self.states.borrow_mut()[at] = State::Done(value.clone());
        Ok(value)
    }

    fn read(&self, source: &Source) -> Outcome<Expr> {
        let text = source.text.trim();
        if source.is_cell && text.is_empty() {
            return Err(fault("error.empty-cell").with("name", source.name));
        }
        if source.is_cell && (source.is_date || looks_like_date(text)) {
            return Err(fault("error.date-cell").with("name", source.name));
        }
        let value = match source.unit {
            Some(unit) => {
                let (number, own) = signed_number(text)
                    .ok_or_else(|| fault("error.not-a-number").with("text", text))?;
                if own.is_some_and(|own| own.dim() != unit.dim()) {
                    return Err(fault("error.cell-unit")
                        .with("text", text)
                        .with("unit", crate::notation::Math::Unit(unit)));
                }
                // Read again with the unit, which decides whether `1,000` is doubtful.
                if own.is_none() && unit.is_us() {
                    quantity::parse(&format!("{text} lb"))
                        .map_err(|found| syntax_fault(text, found))?;
                }
                finite(
                    text,
                    Expr::stated(number * own.unwrap_or(unit).scale(), own.unwrap_or(unit)),
                )?
            }
            None => as_leaf(self.formula(text, None)?),
        };
        Ok(self
            .units
            .for_dim(value.unit().dim())
            .map_or(value.clone(), |unit| value.shown_in(unit)))
    }

    /// The tree of a quantity's text. Parts of the same dimension as `shown` take that unit.
    pub fn formula(&self, text: &str, shown: Option<Unit>) -> Outcome<Expr> {
        if text.len() > limits::EXPRESSION {
            return Err(fault("error.long-expression").with("limit", limits::EXPRESSION));
        }
        let ast = quantity::parse(text).map_err(|found| syntax_fault(text, found))?;
        let formula = self.build(&ast, shown)?;
        if formula.dim().is_none_or(|dim| {
            [dim.force, dim.length, dim.time, dim.angle]
                .iter()
                .any(|power| power.unsigned_abs() > 20)
        }) {
            return Err(fault("error.unlike-terms").with("text", text));
        }
        finite(text, formula)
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
                None if name == "pi" || name == "π" => pi(),
                None => {
                    let lent = self
                        .lent
                        .borrow()
                        .clone()
                        .filter(|lent| lent.symbol() == Some(&Symbol::from_name(name)));
                    lent.ok_or_else(|| self.unknown_name(name, *suffix))?
                }
            },
            Ast::Sum(terms) => {
                let terms = terms.iter().map(|(minus, term)| {
                    Ok(if *minus {
                        0.0 - build(term)?
                    } else {
                        build(term)?
                    })
                });
                let terms = terms.collect::<Outcome<Vec<_>>>()?;
                // A formula lets `30 deg + 1` pass, as it takes a radian for a pure number; a task may not.
                let mut dims = terms.iter().filter(|term| !term.vanishes()).map(Expr::dim);
                if dims
                    .next()
                    .is_some_and(|first| dims.any(|dim| dim != first))
                {
                    return Err(fault("error.unlike-terms").with("text", sum(terms).letters()));
                }
                sum(terms)
            }
            Ast::Product(left, right) => build(left)? * build(right)?,
            Ast::Quotient(top, bottom) => build(top)? / build(bottom)?,
            Ast::Power(base, power) => build(base)?.pow(*power),
            Ast::Call(name, argument) => {
                let argument = build(argument)?;
                let function = match name.as_str() {
                    "sqrt" => return Ok(sqrt(argument)),
                    "abs" => return Ok(argument.abs()),
                    "sin" => Function::Sin,
                    "cos" => Function::Cos,
                    "tan" | "tg" => Function::Tan,
                    _ => return Err(fault("error.unknown-function").with("name", name.as_str())),
                };
                if !argument.vanishes() && argument.dim() != Some(unit::RAD.dim()) {
                    return Err(fault("error.angle-needed").with("name", name.as_str()));
                }
                argument.call(function)
            }
        })
    }

    fn unknown_name(&self, name: &str, suffix: bool) -> Fault {
        let known: Vec<&str> = self
            .sources
            .values()
            .map(|source| source.name)
            .take(40)
            .collect();
        let found = match () {
            () if suffix && name.chars().count() > 1 => fault("error.unknown-unit"),
            () if known.is_empty() => fault("error.no-givens"),
            () => fault("error.unknown-name").with("known", known),
        };
        found.with("name", name)
    }
}

fn finite(text: &str, value: Expr) -> Outcome<Expr> {
    let size = value.value().abs();
    if size == 0.0 || (1e-18..1e18).contains(&size) {
        Ok(value)
    } else {
        Err(fault("error.out-of-reach").with("text", text))
    }
}

/// A lone number, perhaps with a sign and a unit.
pub fn signed_number(text: &str) -> Option<(f64, Option<Unit>)> {
    match quantity::parse(text).ok()? {
        Ast::Number(value, unit) => Some((value, unit)),
        Ast::Sum(terms) => match terms[..] {
            [(true, Ast::Number(value, unit))] => Some((-value, unit)),
            _ => None,
        },
        _ => None,
    }
}

/// A formula as one quantity: a given stays itself, plain arithmetic becomes a number, the rest keeps its formula.
pub fn as_leaf(formula: Expr) -> Expr {
    if formula.leaf().is_some() {
        return formula;
    }
    let dim = formula.dim().unwrap_or(Dim::NONE);
    let (mut named, mut like) = (false, None);
    formula.each_leaf(&mut |part| {
        named |= part.symbol().is_some();
        like = like
            .take()
            .or_else(|| part.leaf().filter(|leaf| leaf.unit.dim() == dim).cloned());
    });
    let coherent = unit::RAD.pow(dim.angle)
        * unit::N.pow(dim.force)
        * unit::M.pow(dim.length)
        * unit::S.pow(dim.time);
    let unit = like.as_ref().map_or(coherent, |leaf| leaf.unit);
    let origin = match like {
        _ if named => Origin::Defined(formula.clone()),
        Some(Leaf {
            origin: Origin::Stated(typed),
            ..
        }) => Origin::Stated(typed),
        _ => Origin::Stated(unit),
    };
    Leaf {
        symbol: None,
        value: formula.value(),
        unit,
        origin,
    }
    .into()
}
