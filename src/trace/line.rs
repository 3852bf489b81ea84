//! One printed line: symbol = formula = numbers = result and unit.

use super::expr::{Expr, Leaf, Node, Origin, sum};
use super::substitution::{Substitution, converted};
use crate::notation::{Math, Phrase};
use crate::quantity::{Number, RESULT_DIGITS, Unit, unit};

#[derive(Clone, Debug)]
pub struct Line {
    pub math: Math,
    /// A few words after the formula.
    pub remark: Option<Phrase>,
    /// Shares a row with the line before it when both fit.
    pub beside: bool,
    pub calculation: Option<Box<Calculation>>,
}

/// The arithmetic of a line, with exactly the numbers that the page shows.
#[derive(Clone, Debug)]
pub struct Calculation {
    pub numbers: Math,
    pub result: Number,
    pub unit: Unit,
}

impl Calculation {
    pub fn keystrokes(&self) -> String {
        let keys = self.numbers.keystrokes();
        if self.unit == unit::DEG {
            format!("({keys})/deg")
        } else {
            keys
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

/// A result whose number a worksheet leaves blank.
pub(super) fn worked_out(number: Number, unit: Unit) -> Math {
    match unit {
        unit::PURE => Math::Number(number).answer(),
        _ if number.is_zero() => Math::Zero(unit),
        _ => Math::row([Math::Number(number).answer(), Math::Unit(unit)]),
    }
}

/// Whether `keyed` is `printed` to within one unit of its last digit; for zero, of the fourth digit of `size`.
fn reproduces(keyed: f64, printed: &Number, size: f64) -> bool {
    let allowance = if printed.is_zero() {
        2e-4 * size
    } else {
        printed.last_place()
    };
    (keyed - printed.value()).abs() <= allowance * (1.0 + 1e-9)
}

/// How a line's formula is joined to its head.
#[derive(Clone, Copy)]
pub(super) struct Joining {
    pub sign: char,
    pub with_letters: bool,
}

#[allow(dead_code)]
pub(super) type Form = Joining;

impl Joining {
    pub const FULL: Joining = Joining {
        sign: '=',
        with_letters: true,
    };
}

/// The line that evaluates a closed expression. A part that would repeat its neighbour is left out.
pub(super) fn evaluated(head: Math, expr: &Expr, unit: Unit, us: bool, joining: Joining) -> Line {
    let mut substitution = Substitution::new(expr, unit, us);
    let raw_unit = substitution.unit;
    let raw = converted(expr.value(), unit, raw_unit, RESULT_DIGITS);
    let term = Some(expr.largest_term() / raw_unit.scale()).filter(|term| *term > 0.0);
    let largest = substitution.largest_operand(expr).min(term.unwrap_or(1.0));
    substitution
        .lengthen_until(|trial| reproduces(trial.keyed_in(expr) / raw_unit.scale(), &raw, largest));

    let (letters, numbers) = (expr.letters(), substitution.numbers(expr));
    let is_number = |math: &Math| match math {
        Math::Row(items) => matches!(
            items[..],
            [Math::Sign('−'), Math::Number(_)] | [Math::Number(_), Math::Unit(_)]
        ),
        math => matches!(math, Math::Number(_)),
    };
    let is_arithmetic = !is_number(&numbers);
    let mut parts = Vec::new();
    if joining.with_letters && letters != numbers && letters != head && !is_number(&letters) {
        parts.push(letters);
    }
    if is_arithmetic {
        parts.push(numbers.clone().answer());
        if raw_unit != unit && !raw.is_zero() {
            parts.push(worked_out(raw.clone(), raw_unit));
        }
    }
    parts.push(worked_out(
        Number::result(expr.value() / unit.scale()),
        unit,
    ));
    let signs = std::iter::once(joining.sign).chain(std::iter::repeat('='));
    let math = parts
        .into_iter()
        .zip(signs)
        .fold(head, |line, (part, sign)| line.joined(sign, part));
    Line {
        calculation: is_arithmetic.then(|| {
            Box::new(Calculation {
                numbers,
                result: raw,
                unit: raw_unit,
            })
        }),
        ..math.into()
    }
}

/// The line of a function: in letters, in numbers, and if `collect` names its variable, multiplied out.
/// Returns the last of these forms as well.
pub(super) fn function(
    head: Math,
    expr: &Expr,
    unit: Unit,
    us: bool,
    collect: Option<&Expr>,
) -> (Line, Expr) {
    let mut substitution = Substitution::new(expr, unit, us);
    let raw_unit = substitution.unit;
    let collected = collect.and_then(|letter| {
        let letter_unit = if raw_unit == unit {
            letter.unit()
        } else {
            letter.unit().coherent(us)
        };
        let unit_of = |power: i8| raw_unit / letter_unit.pow(power);
        let exact = expr.powers(&Expr::value)?;
        substitution.lengthen_until(|trial| {
            let keyed = expr
                .powers(&|part| trial.keyed_in(part))
                .unwrap_or_default();
            exact.iter().all(|(power, value)| {
                let scale = unit_of(*power).scale();
                reproduces(
                    keyed.get(power).unwrap_or(&0.0) / scale,
                    &Number::result(value / scale),
                    1.0,
                )
            })
        });
        Some(sum(exact.iter().rev().filter(|term| *term.1 != 0.0).map(
            |(power, value)| {
                let leaf = Leaf {
                    symbol: None,
                    value: value.abs(),
                    unit: unit_of(*power),
                    origin: Origin::Computed,
                };
                let size = Expr::new(Node::Leaf(leaf));
                value.signum()
                    * if *power < 0 {
                        size / letter.pow(-power)
                    } else {
                        size * letter.pow(*power)
                    }
            },
        )))
    });
    let mut forms = vec![expr.letters(), substitution.numbers(expr)];
    forms.extend(
        collected
            .iter()
            .map(|short| Substitution::new(short, raw_unit, us).numbers(short)),
    );
    forms.dedup_by_key(|form| form.keystrokes());
    let math = forms
        .into_iter()
        .enumerate()
        .fold(head, |line, (at, form)| {
            line.equals(if at == 0 { form } else { form.answer() })
        });
    (math.into(), collected.unwrap_or_else(|| expr.clone()))
}

/// An equation `expr = 0` with the numbers put in.
pub(super) fn in_numbers(expr: &Expr, unit: Unit, us: bool) -> Math {
    Substitution::new(expr, unit, us).numbers(expr)
}
