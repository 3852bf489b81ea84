//! The expression tree from which a line's formula, substitution and value all come.

use std::sync::Arc;

use crate::notation::{Function, Math, Symbol};
use crate::quantity::{Dim, Number, Unit, unit};

/// A sum this small beside its terms is the noise of binary arithmetic.
const NOISE: f64 = 1e-11;

/// A quantity or a formula over quantities. Its value, in SI, and its dimension are found as it is built.
#[derive(Clone, Debug)]
pub struct Expr(Arc<Parts>);

#[derive(Debug)]
struct Parts {
    node: Node,
    value: f64,
    /// `None` once unlike dimensions were added.
    dim: Option<Dim>,
    open: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Node {
    /// A pure number that belongs to the formula, as the 32 of πd³/32.
    Constant(f64),
    Pi,
    Leaf(Leaf),
    /// Terms, each with `true` when it is subtracted.
    Sum(Vec<(bool, Expr)>),
    Product(Vec<Expr>),
    Quotient(Expr, Expr),
    Power(Expr, i8),
    Root(Expr, u8),
    Call(Function, Vec<Expr>),
    /// Letters in the formula and one number in the substitution: a + b, then 1.4.
    Folded(Expr, Unit),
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
    pub(super) fn new(node: Node) -> Expr {
        let value = evaluate(&node, &mut Expr::value);
        let open = matches!(
            node,
            Node::Leaf(Leaf {
                origin: Origin::Open,
                ..
            })
        ) || children(&node).any(Expr::is_open);
        Expr(Arc::new(Parts {
            dim: dimension(&node),
            node,
            value,
            open,
        }))
    }

    /// A number from a task or a table; `value` is in SI.
    pub fn stated(value: f64, unit: Unit) -> Expr {
        Leaf {
            symbol: None,
            value,
            unit,
            origin: Origin::Stated(unit),
        }
        .into()
    }

    pub fn open(symbol: Symbol, unit: Unit) -> Expr {
        Leaf {
            symbol: Some(symbol),
            value: 1.0,
            unit,
            origin: Origin::Open,
        }
        .into()
    }

    /// The same formula with the value zero, for a check whose residue was found to be noise.
    pub(super) fn as_zero(&self) -> Expr {
        Expr(Arc::new(Parts {
            node: self.node().clone(),
            value: 0.0,
            dim: self.dim(),
            open: self.is_open(),
        }))
    }

    pub fn value(&self) -> f64 {
        self.0.value
    }

    pub fn dim(&self) -> Option<Dim> {
        self.0.dim
    }

    pub fn is_open(&self) -> bool {
        self.0.open
    }

    pub(super) fn node(&self) -> &Node {
        &self.0.node
    }

    pub(super) fn is(&self, other: &Expr) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    pub fn leaf(&self) -> Option<&Leaf> {
        if let Node::Leaf(leaf) = self.node() {
            Some(leaf)
        } else {
            None
        }
    }

    pub fn symbol(&self) -> Option<&Symbol> {
        self.leaf()?.symbol.as_ref()
    }

    /// The unit that a quantity is shown in; for a formula, the coherent one.
    pub fn unit(&self) -> Unit {
        match self.node() {
            Node::Leaf(Leaf { unit, .. }) | Node::Folded(_, unit) => *unit,
            Node::Sum(terms) if !terms.is_empty() => terms[0].1.unit(),
            Node::Call(Function::Abs | Function::Min | Function::Max | Function::Ramp, args) => {
                args[0].unit()
            }
            _ => {
                let dim = self.dim().unwrap_or_default();
                unit::N.pow(dim.force) * unit::M.pow(dim.length) * unit::S.pow(dim.time)
            }
        }
    }

    /// This value as a leaf, with one thing about it changed.
    fn relabelled(&self, change: impl FnOnce(&mut Leaf)) -> Expr {
        let computed = || Leaf {
            symbol: None,
            value: self.value(),
            unit: self.unit(),
            origin: Origin::Computed,
        };
        let mut leaf = self.leaf().cloned().unwrap_or_else(computed);
        change(&mut leaf);
        leaf.into()
    }

    pub fn named(&self, symbol: impl Into<Symbol>) -> Expr {
        self.relabelled(|leaf| leaf.symbol = Some(symbol.into()))
    }

    pub fn unnamed(&self) -> Expr {
        self.relabelled(|leaf| leaf.symbol = None)
    }

    pub fn shown_in(&self, unit: Unit) -> Expr {
        self.relabelled(|leaf| leaf.unit = unit)
    }

    /// The rounded value in the quantity's own unit.
    pub fn number(&self) -> Number {
        let value = self.value() / self.unit().scale();
        match self.leaf() {
            Some(Leaf {
                origin: Origin::Stated(_),
                ..
            }) => Number::stated(value),
            _ => Number::result(value),
        }
    }

    /// `3.5 kN`.
    pub fn quantity(&self) -> Math {
        Math::quantity(self.number(), self.unit())
    }

    /// `F = 3.5 kN`, for what is given.
    pub fn statement(&self) -> Math {
        let (letters, quantity) = (self.letters(), self.quantity());
        if letters == Math::Number(self.number()) || letters == quantity {
            quantity
        } else {
            letters.equals(quantity)
        }
    }

    /// `R = 3.5 kN`, for what was worked out.
    pub fn finding(&self) -> Math {
        self.letters().equals(self.worked_out())
    }

    /// `3.5 kN`, with the number left blank on a worksheet.
    pub fn worked_out(&self) -> Math {
        super::line::worked_out(self.number(), self.unit())
    }

    /// Calls `visit` on every leaf.
    pub fn each_leaf(&self, visit: &mut impl FnMut(&Expr)) {
        match self.node() {
            Node::Leaf(_) => visit(self),
            node => children(node).for_each(|child| child.each_leaf(visit)),
        }
    }

    pub fn pow(&self, power: i8) -> Expr {
        match power {
            0 => 1.0.into(),
            1 => self.clone(),
            _ if matches!(self.node(), Node::Constant(1.0)) => self.clone(),
            2.. if self.vanishes() => 0.0.into(),
            _ => Expr::new(Node::Power(self.clone(), power)),
        }
    }

    /// The zeroth power written out, which for Macaulay's brackets is a step.
    pub fn step(&self) -> Expr {
        Expr::new(Node::Power(self.clone(), 0))
    }

    pub fn root(&self, degree: u8) -> Expr {
        Expr::new(Node::Root(self.clone(), degree))
    }

    pub fn call(&self, function: Function) -> Expr {
        Expr::new(Node::Call(function, vec![self.clone()]))
    }

    /// The magnitude; bars are printed only where they change something.
    pub fn abs(&self) -> Expr {
        if self.value() < 0.0 || self.is_open() {
            self.call(Function::Abs)
        } else {
            self.clone()
        }
    }

    pub fn folded(&self, unit: Unit) -> Expr {
        if self.leaf().is_some() || self.vanishes() {
            self.clone()
        } else {
            Expr::new(Node::Folded(self.clone(), unit))
        }
    }

    /// A zero with no name, which formulas leave out.
    pub fn vanishes(&self) -> bool {
        self.value() == 0.0
            && matches!(
                self.node(),
                Node::Constant(_) | Node::Leaf(Leaf { symbol: None, .. })
            )
    }
}

impl From<Leaf> for Expr {
    fn from(leaf: Leaf) -> Expr {
        Expr::new(Node::Leaf(leaf))
    }
}

impl From<f64> for Expr {
    fn from(value: f64) -> Expr {
        Expr::new(Node::Constant(value))
    }
}

impl From<&Expr> for Expr {
    fn from(expr: &Expr) -> Expr {
        expr.clone()
    }
}

pub fn pi() -> Expr {
    Expr::new(Node::Pi)
}

pub fn sqrt(expr: Expr) -> Expr {
    expr.root(2)
}

pub fn larger(options: Vec<Expr>) -> Expr {
    if options.len() == 1 {
        options[0].clone()
    } else {
        Expr::new(Node::Call(Function::Max, options))
    }
}

pub fn smaller(options: Vec<Expr>) -> Expr {
    if options.len() == 1 {
        options[0].clone()
    } else {
        Expr::new(Node::Call(Function::Min, options))
    }
}

pub fn sum(terms: impl IntoIterator<Item = Expr>) -> Expr {
    super::operators::signed_sum(terms.into_iter().map(|term| (false, term)))
}

pub(super) fn children(node: &Node) -> Box<dyn Iterator<Item = &Expr> + '_> {
    match node {
        Node::Constant(_) | Node::Pi | Node::Leaf(_) => Box::new(std::iter::empty()),
        Node::Sum(terms) => Box::new(terms.iter().map(|term| &term.1)),
        Node::Product(items) | Node::Call(_, items) => Box::new(items.iter()),
        Node::Quotient(top, bottom) => Box::new([top, bottom].into_iter()),
        Node::Power(inner, _) | Node::Root(inner, _) | Node::Folded(inner, _) => {
            Box::new(std::iter::once(inner))
        }
    }
}

/// The value of a node, given the values of its children.
pub(super) fn evaluate(node: &Node, of: &mut impl FnMut(&Expr) -> f64) -> f64 {
    let denoised = |value: f64, size: f64| {
        if value.abs() < NOISE * size {
            0.0
        } else {
            value
        }
    };
    match node {
        Node::Constant(value) | Node::Leaf(Leaf { value, .. }) => *value,
        Node::Pi => std::f64::consts::PI,
        Node::Sum(terms) => {
            let values = terms
                .iter()
                .map(|(minus, term)| if *minus { -of(term) } else { of(term) });
            let (total, largest) = values.fold((0.0, 0.0), |(total, largest), v| {
                (total + v, v.abs().max(largest))
            });
            denoised(total, largest)
        }
        Node::Product(factors) => factors.iter().map(of).product(),
        Node::Quotient(top, bottom) => of(top) / of(bottom),
        Node::Power(base, power) => of(base).powi((*power).into()),
        Node::Root(inner, 2) => of(inner).sqrt(),
        Node::Root(inner, 3) => of(inner).cbrt(),
        Node::Root(inner, degree) => of(inner).powf(1.0 / f64::from(*degree)),
        Node::Folded(inner, _) => of(inner),
        Node::Call(function, args) => {
            let x = of(&args[0]);
            match function {
                Function::Sin => denoised(x.sin(), x.abs()),
                Function::Cos => denoised(x.cos(), x.abs()),
                Function::Tan => x.tan(),
                Function::Asin => x.asin(),
                Function::Atan => x.atan(),
                Function::Exp => x.exp(),
                Function::Ln => x.ln(),
                Function::Abs => x.abs(),
                Function::Ramp => x.max(0.0),
                Function::Min => args.iter().map(of).fold(x, f64::min),
                Function::Max => args.iter().map(of).fold(x, f64::max),
            }
        }
    }
}

fn dimension(node: &Node) -> Option<Dim> {
    let common = |node: &Node| {
        let mut dims = children(node)
            .filter(|child| !child.vanishes())
            .map(Expr::dim);
        let first = dims.next().unwrap_or(Some(Dim::NONE))?;
        dims.all(|dim| dim.is_some_and(|dim| dim.agrees(first)))
            .then_some(first)
    };
    match node {
        Node::Constant(_) | Node::Pi => Some(Dim::NONE),
        Node::Leaf(leaf) => Some(leaf.unit.dim()),
        Node::Sum(_)
        | Node::Call(Function::Abs | Function::Min | Function::Max | Function::Ramp, _) => {
            common(node)
        }
        Node::Product(factors) => factors
            .iter()
            .try_fold(Dim::NONE, |dim, factor| Some(dim.times(factor.dim()?))),
        Node::Quotient(top, bottom) => Some(top.dim()?.times(bottom.dim()?.pow(-1))),
        Node::Power(base, power) => Some(base.dim()?.pow(*power)),
        Node::Root(inner, degree) => inner.dim()?.root(*degree as i8),
        Node::Folded(inner, _) => inner.dim(),
        Node::Call(function, args) => {
            let angle = matches!(function, Function::Asin | Function::Atan);
            args[0]
                .dim()?
                .agrees(Dim::NONE)
                .then(|| if angle { unit::RAD.dim() } else { Dim::NONE })
        }
    }
}
