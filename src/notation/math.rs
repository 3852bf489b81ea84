//! A formula as it stands on the page.

use super::Symbol;
use crate::quantity::{Number, Unit, unit};

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Symbol(Symbol),
    Number(Number),
    Unit(Unit),
    Pi,
    /// A sign between or before operands: `+ − · / = ≤ ≥ < > ≈ ⇒`.
    Sign(char),
    /// A mark followed by a space: `, ; :`.
    Mark(char),
    /// Upright text that no language changes: a profile's number, a Roman numeral.
    Text(String),
    /// The phrase with this key.
    Word(&'static str),
    Row(Vec<Math>),
    Fraction(Box<Math>, Box<Math>),
    Power(Box<Math>, Box<Math>),
    Root(Box<Math>, u8),
    Bracketed(Bracket, Box<Math>),
    Call(Function, Vec<Math>),
    /// What a student works out, so a worksheet leaves it blank.
    Answer(Box<Math>),
    /// An answer of zero. It prints bare, but its blank has the unit, as any other does, to give nothing away.
    Zero(Unit),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Bars,
    /// Macaulay's: zero while what they hold is negative.
    Angle,
}

impl Bracket {
    pub fn marks(self) -> (char, char) {
        match self {
            Bracket::Round => ('(', ')'),
            Bracket::Square => ('[', ']'),
            Bracket::Bars => ('|', '|'),
            Bracket::Angle => ('⟨', '⟩'),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Sin,
    Cos,
    Tan,
    Asin,
    Atan,
    Exp,
    Ln,
    Abs,
    Min,
    Max,
    /// The argument where it is positive, else zero.
    Ramp,
}

impl Function {
    /// The name that a calculator knows.
    pub fn name(self) -> &'static str {
        [
            "sin", "cos", "tan", "asin", "atan", "exp", "ln", "abs", "min", "max", "ramp",
        ][self as usize]
    }
}

impl Math {
    pub fn row(items: impl IntoIterator<Item = Math>) -> Math {
        let mut row = Vec::new();
        for item in items {
            match item {
                Math::Row(inner) => row.extend(inner),
                item => row.push(item),
            }
        }
        if row.len() == 1 {
            row.remove(0)
        } else {
            Math::Row(row)
        }
    }

    pub fn number(value: f64) -> Math {
        Math::Number(Number::stated(value))
    }

    /// A number with its unit; zero needs none.
    pub fn quantity(number: Number, unit: Unit) -> Math {
        let bare = unit == unit::PURE || number.is_zero();
        Math::row(
            [Math::Number(number)]
                .into_iter()
                .chain((!bare).then_some(Math::Unit(unit))),
        )
    }

    pub fn joined(self, sign: char, right: impl Into<Math>) -> Math {
        Math::row([self, Math::Sign(sign), right.into()])
    }

    pub fn equals(self, right: impl Into<Math>) -> Math {
        self.joined('=', right)
    }

    /// `Q, kN`: the heading of a diagram or of a table's column.
    pub fn titled(self, unit: Unit) -> Math {
        if unit == unit::PURE {
            self
        } else {
            Math::row([self, Math::Mark(','), Math::Unit(unit)])
        }
    }

    pub fn bracketed(self) -> Math {
        Math::Bracketed(Bracket::Round, self.into())
    }

    pub fn answer(self) -> Math {
        Math::Answer(self.into())
    }

    /// The formula in ASCII, as keyed into a calculator.
    pub fn keystrokes(&self) -> String {
        let operand = |math: &Math| match math {
            Math::Number(Number {
                negative: false,
                exponent: 0,
                ..
            })
            | Math::Pi
            | Math::Bracketed(..) => math.keystrokes(),
            _ => format!("({})", math.keystrokes()),
        };
        match self {
            Math::Symbol(symbol) => symbol.identity().trim_end_matches('_').into(),
            Math::Number(number) => number.to_string(),
            Math::Unit(unit) => if *unit == unit::DEG { "deg" } else { "1" }.into(),
            Math::Pi => "pi".into(),
            Math::Sign('−') => "-".into(),
            Math::Sign('·') => "*".into(),
            Math::Sign(sign) | Math::Mark(sign) => sign.to_string(),
            Math::Text(text) => text.clone(),
            Math::Word(key) => (*key).into(),
            Math::Row(items) => {
                let mut text = String::new();
                for (at, item) in items.iter().enumerate() {
                    let sign = |math: &Math| matches!(math, Math::Sign(_));
                    if at > 0 && !sign(item) && !sign(&items[at - 1]) {
                        text.push('*');
                    }
                    text += &item.keystrokes();
                }
                text
            }
            Math::Fraction(top, bottom) => match **top {
                Math::Number(_) => format!("{}/{}", top.keystrokes(), operand(bottom)),
                _ => format!("{}/{}", operand(top), operand(bottom)),
            },
            Math::Power(base, power) => format!("{}^{}", operand(base), operand(power)),
            Math::Root(inner, 2) => format!("sqrt({})", inner.keystrokes()),
            Math::Root(inner, 3) => format!("cbrt({})", inner.keystrokes()),
            Math::Root(inner, degree) => format!("{}^(1/{degree})", operand(inner)),
            Math::Bracketed(Bracket::Bars, inner) => format!("abs({})", inner.keystrokes()),
            Math::Bracketed(_, inner) => format!("({})", inner.keystrokes()),
            Math::Call(function, args) => {
                format!(
                    "{}({})",
                    function.name(),
                    args.iter()
                        .map(Math::keystrokes)
                        .collect::<Vec<_>>()
                        .join(",")
                )
            }
            Math::Answer(inner) => inner.keystrokes(),
            Math::Zero(_) => "0".into(),
        }
    }
}

impl From<Symbol> for Math {
    fn from(symbol: Symbol) -> Math {
        Math::Symbol(symbol)
    }
}
