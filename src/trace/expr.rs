//! The expression tree from which a line's formula, substitution and value all come.

use std::f64::consts::PI;
use std::sync::Arc;

use crate::notation::{Function, Symbol};
use crate::quantity::{Dim, Unit, exact_digits, unit};

/// A sum this small beside its terms is the noise of binary arithmetic.
const NOISE: f64 = 1e-11;
/// A longer number is not found in the head, so the substitution shows what it is made of.
const FOLDED_DIGITS: usize = 3;

/// A quantity or a formula over quantities. Its value, in SI, and its dimension are found as it
/// is built.
#[derive(Clone, Debug)]
pub struct Expr(Arc<ExprData>);

#[derive(Debug)]
struct ExprData {
    kind: ExprKind,
    value: f64,
    /// `None` once unlike dimensions were added.
    dim: Option<Dim>,
    is_open: bool,
}

#[derive(Clone, Debug)]
pub(super) enum ExprKind {
    /// A pure number that belongs to the formula, as the 32 of πd³/32.
    Constant(f64),
    Pi,
    Leaf(Leaf),
    /// A negation is a sum of one subtracted term.
    Sum(Vec<Summand>),
    Product(Vec<Expr>),
    Quotient(Expr, Expr),
    Power(Expr, i8),
    Root(Expr, u8),
    Call(Function, Vec<Expr>),
    /// Letters in the formula and, for a short distance, one number in the substitution: a + b,
    /// then 1.4.
    Folded(Expr, Unit),
}

/// A term of a sum, with the sign before it.
#[derive(Clone, Debug)]
pub(super) struct Summand {
    pub is_subtracted: bool,
    pub expr: Expr,
}

#[derive(Clone, Debug)]
pub struct Leaf {
    /// Without one, the number itself stands in formulas.
    pub symbol: Option<Symbol>,
    pub value: f64,
    pub unit: Unit,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum Origin {
    /// From a task or a table, in this unit: all its digits are shown.
    Stated(Unit),
    /// A given that the task defines by a formula over other givens.
    Defined(Expr),
    Computed,
    /// An unknown or a coordinate, which stays a letter among numbers.
    Open,
}

impl Expr {
    pub(super) fn new(kind: ExprKind) -> Expr {
        Expr(Arc::new(ExprData {
            value: kind.evaluate(&Expr::value),
            dim: kind.dimension(),
            is_open: kind.is_open(),
            kind,
        }))
    }

    /// The same formula with the value zero, for a check whose residue was found to be noise.
    pub(super) fn as_zero(&self) -> Expr {
        Expr(Arc::new(ExprData {
            kind: self.kind().clone(),
            value: 0.0,
            ..*self.0
        }))
    }

    pub fn value(&self) -> f64 {
        self.0.value
    }

    pub fn dim(&self) -> Option<Dim> {
        self.0.dim
    }

    /// Whether it holds an unknown or a coordinate.
    pub fn is_open(&self) -> bool {
        self.0.is_open
    }

    pub(super) fn kind(&self) -> &ExprKind {
        &self.0.kind
    }

    /// Whether the two are the very same quantity, and not merely equal.
    pub(super) fn is(&self, other: &Expr) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    pub fn leaf(&self) -> Option<&Leaf> {
        match self.kind() {
            ExprKind::Leaf(leaf) => Some(leaf),
            _ => None,
        }
    }

    pub fn symbol(&self) -> Option<&Symbol> {
        self.leaf()?.symbol.as_ref()
    }

    /// The unit that a quantity is shown in; for a formula, the coherent one.
    pub fn unit(&self) -> Unit {
        match self.kind() {
            ExprKind::Leaf(Leaf { unit, .. }) | ExprKind::Folded(_, unit) => *unit,
            ExprKind::Sum(terms) if !terms.is_empty() => terms[0].expr.unit(),
            ExprKind::Call(function, args) if function.keeps_unit() => args[0].unit(),
            _ => {
                let dim = self.dim().unwrap_or_default();
                Unit::si(Dim { angle: 0, ..dim })
            }
        }
    }

    /// A zero with no name, which formulas leave out.
    pub fn vanishes(&self) -> bool {
        match self.kind() {
            ExprKind::Constant(_) | ExprKind::Leaf(Leaf { symbol: None, .. }) => {
                self.value() == 0.0
            }
            _ => false,
        }
    }

    /// Whether a substitution shows it as one number.
    pub(super) fn is_operand(&self) -> bool {
        match self.kind() {
            _ if self.is_open() => false,
            ExprKind::Leaf(_) => true,
            ExprKind::Folded(_, unit) => {
                let is_short = exact_digits(self.value() / unit.scale(), FOLDED_DIGITS).is_some();
                is_short && unit.dim() == unit::M.dim() && !self.holds_finding()
            }
            _ => false,
        }
    }

    /// Whether a worked-out value stands in it, which a reader will look for among the numbers.
    fn holds_finding(&self) -> bool {
        match self.leaf() {
            Some(leaf) => matches!(leaf.origin, Origin::Computed),
            None => self.children().any(Expr::holds_finding),
        }
    }

    pub(super) fn children(&self) -> impl Iterator<Item = &Expr> {
        self.kind().children()
    }

    /// Calls `visit` on every leaf.
    pub fn each_leaf(&self, visit: &mut impl FnMut(&Expr)) {
        if self.leaf().is_some() {
            visit(self);
        }
        for child in self.children() {
            child.each_leaf(visit);
        }
    }
}

impl From<Leaf> for Expr {
    fn from(leaf: Leaf) -> Expr {
        Expr::new(ExprKind::Leaf(leaf))
    }
}

impl From<f64> for Expr {
    fn from(value: f64) -> Expr {
        Expr::new(ExprKind::Constant(value))
    }
}

impl From<&Expr> for Expr {
    fn from(expr: &Expr) -> Expr {
        expr.clone()
    }
}

impl Summand {
    pub fn added(expr: Expr) -> Summand {
        Summand {
            is_subtracted: false,
            expr,
        }
    }

    pub fn subtracted(expr: Expr) -> Summand {
        Summand {
            is_subtracted: true,
            expr,
        }
    }

    /// Another expression with the same sign before it.
    pub fn holding(&self, expr: Expr) -> Summand {
        Summand {
            is_subtracted: self.is_subtracted,
            expr,
        }
    }

    /// `value` with this term's sign applied.
    pub fn signed(&self, value: f64) -> f64 {
        if self.is_subtracted { -value } else { value }
    }
}

impl ExprKind {
    fn children(&self) -> impl Iterator<Item = &Expr> {
        (0..).map_while(|at| self.child(at))
    }

    fn child(&self, at: usize) -> Option<&Expr> {
        match self {
            ExprKind::Constant(_) | ExprKind::Pi | ExprKind::Leaf(_) => None,
            ExprKind::Sum(terms) => Some(&terms.get(at)?.expr),
            ExprKind::Product(items) | ExprKind::Call(_, items) => items.get(at),
            ExprKind::Quotient(top, bottom) => [top, bottom].get(at).copied(),
            ExprKind::Power(inner, _) | ExprKind::Root(inner, _) | ExprKind::Folded(inner, _) => {
                (at == 0).then_some(inner)
            }
        }
    }

    fn is_open(&self) -> bool {
        match self {
            ExprKind::Leaf(leaf) => matches!(leaf.origin, Origin::Open),
            _ => self.children().any(Expr::is_open),
        }
    }

    /// Its value, given the values of its children.
    pub fn evaluate(&self, value_of: &impl Fn(&Expr) -> f64) -> f64 {
        match self {
            ExprKind::Constant(value) | ExprKind::Leaf(Leaf { value, .. }) => *value,
            ExprKind::Pi => PI,
            ExprKind::Sum(terms) => {
                total(terms.iter().map(|term| term.signed(value_of(&term.expr))))
            }
            ExprKind::Product(factors) => factors.iter().map(value_of).product(),
            ExprKind::Quotient(top, bottom) => value_of(top) / value_of(bottom),
            ExprKind::Power(base, power) => value_of(base).powi((*power).into()),
            ExprKind::Root(inner, 2) => value_of(inner).sqrt(),
            ExprKind::Root(inner, 3) => value_of(inner).cbrt(),
            ExprKind::Root(inner, degree) => value_of(inner).powf(1.0 / f64::from(*degree)),
            ExprKind::Folded(inner, _) => value_of(inner),
            ExprKind::Call(function, args) => apply(
                *function,
                value_of(&args[0]),
                args[1..].iter().map(value_of),
            ),
        }
    }

    fn dimension(&self) -> Option<Dim> {
        match self {
            ExprKind::Constant(_) | ExprKind::Pi => Some(Dim::NONE),
            ExprKind::Leaf(leaf) => Some(leaf.unit.dim()),
            ExprKind::Sum(_) => self.common_dimension(),
            ExprKind::Product(factors) => factors
                .iter()
                .try_fold(Dim::NONE, |dim, factor| Some(dim.times(factor.dim()?))),
            ExprKind::Quotient(top, bottom) => Some(top.dim()?.times(bottom.dim()?.pow(-1))),
            ExprKind::Power(base, power) => Some(base.dim()?.pow(*power)),
            ExprKind::Root(inner, degree) => inner.dim()?.root(*degree as i8),
            ExprKind::Folded(inner, _) => inner.dim(),
            ExprKind::Call(function, _) if function.keeps_unit() => self.common_dimension(),
            ExprKind::Call(_, args) if !args[0].dim()?.agrees(Dim::NONE) => None,
            ExprKind::Call(function, _) if function.gives_angle() => Some(unit::RAD.dim()),
            ExprKind::Call(..) => Some(Dim::NONE),
        }
    }

    /// The dimension that all its children have. A bare zero goes with any.
    fn common_dimension(&self) -> Option<Dim> {
        let mut common = None;
        for child in self.children().filter(|child| !child.vanishes()) {
            let dim = child.dim()?;
            if !common.get_or_insert(dim).agrees(dim) {
                return None;
            }
        }
        Some(common.unwrap_or(Dim::NONE))
    }
}

/// A sum in which terms that cancel leave exactly zero.
fn total(terms: impl Iterator<Item = f64>) -> f64 {
    let mut total = 0.0;
    let mut largest = 0.0;
    for term in terms {
        total += term;
        largest = term.abs().max(largest);
    }
    without_noise(total, largest)
}

fn without_noise(value: f64, scale: f64) -> f64 {
    if value.abs() < NOISE * scale {
        0.0
    } else {
        value
    }
}

fn apply(function: Function, first: f64, others: impl Iterator<Item = f64>) -> f64 {
    match function {
        // π is not exact in binary, so neither is sin π.
        Function::Sin => without_noise(first.sin(), first.abs()),
        Function::Cos => without_noise(first.cos(), first.abs()),
        Function::Tan => first.tan(),
        Function::Asin => first.asin(),
        Function::Atan => first.atan(),
        Function::Exp => first.exp(),
        Function::Ln => first.ln(),
        Function::Abs => first.abs(),
        Function::Ramp => first.max(0.0),
        Function::Min => others.fold(first, f64::min),
        Function::Max => others.fold(first, f64::max),
    }
}
