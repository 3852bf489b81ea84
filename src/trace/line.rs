//! One printed line: symbol = formula = numbers = result and unit.

use super::expr::{Expr, Leaf};
use super::needs::{Keying, Needs, Printed};
use super::operators::sum;
use super::powers::{Powers, multiplied_out};
use super::substitution::{Substitution, converted, power_of_ten};
use crate::notation::{Math, Phrase, Symbol};
use crate::quantity::{Number, Rounding, Unit, unit};

#[derive(Clone, Debug)]
pub struct Line {
    pub math: Math,
    /// A few words after the formula.
    pub remark: Option<Phrase>,
    /// Shares a row with the line before it when both fit.
    pub beside: bool,
    pub calculation: Option<Box<Calculation>>,
}

impl Line {
    /// The symbol that it opens with, if it does.
    pub(super) fn head(&self) -> Option<&Symbol> {
        match &self.math {
            Math::Row(parts) => match parts.first()? {
                Math::Symbol(symbol) => Some(symbol),
                _ => None,
            },
            _ => None,
        }
    }
}

impl From<Math> for Line {
    fn from(math: Math) -> Line {
        Line {
            math,
            remark: None,
            beside: false,
            calculation: None,
        }
    }
}

/// The arithmetic of a line, with exactly the numbers that the page shows.
#[derive(Clone, Debug)]
pub struct Calculation {
    pub numbers: Math,
    pub result: Number,
    pub unit: Unit,
}

impl Calculation {
    /// The arithmetic of a closed expression, whose result is to be shown in `unit`.
    fn new(expr: &Expr, unit: Unit, us: bool, needs: &mut Needs) -> Calculation {
        let substitution = Substitution::new(expr, unit, us);
        let result = converted(expr.value(), unit, substitution.unit);
        needs.add_keying(keying(expr, &substitution, result));

        Calculation {
            numbers: substitution.numbers(expr),
            result: result.rounding.into(),
            unit: substitution.unit,
        }
    }

    pub fn keystrokes(&self) -> String {
        let keys = self.numbers.keystrokes();
        if self.unit == unit::DEG {
            format!("({keys})/deg")
        } else {
            keys
        }
    }
}

/// The need that a closed expression's printed numbers give `result`.
fn keying(expr: &Expr, substitution: &Substitution, result: Printed) -> Keying {
    let largest_term = expr.largest_term() / result.scale;
    let size = match result.rounding.exact {
        0.0 if largest_term > 0.0 => substitution.largest_operand(expr).min(largest_term),
        0.0 => substitution.largest_operand(expr).min(1.0),
        exact => exact.abs(),
    };
    Keying {
        expr: expr.clone(),
        operands: substitution.rounded_operands(expr),
        results: vec![(0, result)],
        size,
    }
}

/// The need that a value which is printed in `from` gives its number in `to`.
fn converting(value: f64, from: Unit, to: Unit, us: bool) -> Keying {
    let source = Expr::from(Leaf::computed(value, from));
    let substitution = Substitution::new(&source, from, us);
    keying(&source, &substitution, converted(value, to, to))
}

impl Expr {
    /// `F = 3.5 kN`, for what is given.
    pub fn statement(&self) -> Math {
        let letters = self.letters();
        let quantity = self.quantity();
        let is_nameless = letters == Math::Number(self.number()) || letters == quantity;
        if is_nameless {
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
        worked_out(self.number(), self.unit())
    }
}

/// A result whose number a worksheet leaves blank.
pub(super) fn worked_out(number: Number, unit: Unit) -> Math {
    if unit == unit::PURE {
        Math::Number(number).answer()
    } else if number.is_zero() {
        Math::Zero(unit)
    } else {
        Math::row([Math::Number(number).answer(), Math::Unit(unit)])
    }
}

/// How a line's formula is joined to its head.
#[derive(Clone, Copy)]
pub(super) struct Joining {
    /// The first sign; any further one is `=`.
    pub sign: char,
    pub with_letters: bool,
}

impl Joining {
    pub const FULL: Joining = Joining {
        sign: '=',
        with_letters: true,
    };

    fn join(self, head: Math, parts: Vec<Math>) -> Math {
        let mut line = head;
        for (at, part) in parts.into_iter().enumerate() {
            line = line.joined(if at == 0 { self.sign } else { '=' }, part);
        }
        line
    }
}

/// The line that evaluates a closed expression. A part that would repeat its neighbour is left out.
pub(super) fn evaluated(
    head: Math,
    expr: &Expr,
    unit: Unit,
    us: bool,
    joining: Joining,
    needs: &mut Needs,
) -> Line {
    let calculation = Calculation::new(expr, unit, us, needs);
    let is_arithmetic = !is_number(&calculation.numbers);
    let is_share = is_arithmetic && unit == unit::PERCENT && calculation.unit != unit;
    let scaled = |math: Math| if is_share { in_per_cent(math) } else { math };
    let mut parts = Vec::new();

    let letters = expr.letters();
    let letters_tell = letters != head && letters != calculation.numbers && !is_number(&letters);
    if joining.with_letters && letters_tell {
        parts.push(scaled(letters));
    }

    if is_arithmetic {
        parts.push(scaled(calculation.numbers.clone()).answer());
        // What the calculator shows comes before its conversion.
        if calculation.unit != unit && !is_share && !calculation.result.is_zero() {
            parts.push(worked_out(calculation.result.clone(), calculation.unit));
        }
    }

    if power_of_ten(calculation.unit.scale() / unit.scale()).is_none() {
        needs.add_keying(converting(expr.value(), calculation.unit, unit, us));
    }
    let result = converted(expr.value(), unit, unit);
    parts.push(worked_out(result.rounding.into(), unit));
    Line {
        calculation: is_arithmetic.then(|| Box::new(calculation)),
        ..joining.join(head, parts).into()
    }
}

/// `share·100 %`.
fn in_per_cent(share: Math) -> Math {
    let share = if share.is_sum() {
        share.bracketed()
    } else {
        share
    };
    share.joined('·', Math::quantity(Number::stated(100.0), unit::PERCENT))
}

/// Whether it is one number, perhaps with a minus or a unit.
fn is_number(math: &Math) -> bool {
    match math {
        Math::Number(_) => true,
        Math::Row(items) => matches!(
            items[..],
            [Math::Sign('−'), Math::Number(_)] | [Math::Number(_), Math::Unit(_)]
        ),
        _ => false,
    }
}

/// The line of a function: in letters, in numbers, and if `collect` names its variable, multiplied
/// out. Returns the last of these forms as well.
pub(super) fn function(
    head: Math,
    expr: &Expr,
    unit: Unit,
    us: bool,
    collect: Option<&Expr>,
    needs: &mut Needs,
) -> (Line, Expr) {
    let substitution = Substitution::new(expr, unit, us);

    let mut collected = None;
    if let Some(variable) = collect
        && let Some(coefficients) = multiplied_out(expr, &Expr::value)
    {
        let variable_unit = if substitution.unit == unit {
            variable.unit()
        } else {
            variable.unit().coherent(us)
        };
        let polynomial = PrintedPolynomial {
            coefficients,
            unit: substitution.unit,
            variable_unit,
        };
        needs.add_keying(polynomial.keying(expr, &substitution));
        collected = Some(polynomial.to_expr(variable));
    }

    let mut forms = vec![expr.letters(), substitution.numbers(expr)];
    if let Some(collected) = &collected {
        forms.push(in_numbers(collected, substitution.unit, us));
    }
    forms.dedup_by_key(|form| form.keystrokes());

    // A worksheet gives the letters, and leaves the rest to the student.
    let mut math = head.equals(forms.remove(0));
    for form in forms {
        math = math.equals(form.answer());
    }
    (math.into(), collected.unwrap_or_else(|| expr.clone()))
}

/// A function multiplied out, with the units that decide the digits of its coefficients.
struct PrintedPolynomial {
    coefficients: Powers,
    unit: Unit,
    variable_unit: Unit,
}

impl PrintedPolynomial {
    fn coefficient_unit(&self, power: i8) -> Unit {
        self.unit / self.variable_unit.pow(power)
    }

    /// The need that multiplying out `expr` in numbers gives each coefficient as it is printed.
    fn keying(&self, expr: &Expr, substitution: &Substitution) -> Keying {
        let printed = |(&power, exact): (&i8, &f64)| {
            let scale = self.coefficient_unit(power).scale();
            let rounding = Rounding::result(exact / scale);
            (power, Printed { rounding, scale })
        };
        Keying {
            expr: expr.clone(),
            operands: substitution.rounded_operands(expr),
            results: self.coefficients.iter().map(printed).collect(),
            size: 1.0,
        }
    }

    /// The highest power comes first.
    fn to_expr(&self, variable: &Expr) -> Expr {
        let mut terms = Vec::new();
        for (&power, &coefficient) in self.coefficients.iter().rev() {
            if coefficient == 0.0 {
                continue;
            }
            let unit = self.coefficient_unit(power);
            let size = Expr::from(Leaf::computed(coefficient.abs(), unit));
            let term = if power < 0 {
                size / variable.pow(-power)
            } else {
                size * variable.pow(power)
            };
            terms.push(coefficient.signum() * term);
        }
        sum(terms)
    }
}

/// An expression with its numbers put in, and its open quantities left as letters.
pub(super) fn in_numbers(expr: &Expr, unit: Unit, us: bool) -> Math {
    Substitution::new(expr, unit, us).numbers(expr)
}
