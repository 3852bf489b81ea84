//! A formula as it stands on the page.

use super::typed::TypedLetter;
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
    /// An answer of zero. It prints bare, but its blank has the unit, as any other does,
    /// to give nothing away.
    Zero(Unit),
}

/// The symbol of a quantity.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Symbol {
    pub letters: String,
    pub index: Vec<Index>,
    pub primes: u8,
    /// `[σ]` for an allowable value, `|M|` for a magnitude.
    pub bracket: Option<Bracket>,
    /// The `max` of |M|ₘₐₓ.
    pub outer_index: Option<&'static str>,
    /// The `z` of Q(z).
    pub argument: Option<Box<Math>>,
    pub typed: TypedLetter,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Index {
    Text(String),
    /// An index that each language abbreviates in its own way: the phrase `index.<word>`.
    Word(String),
    /// A segment's number, printed as a Roman numeral.
    Segment(usize),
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
    /// The opening and the closing one.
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
        match self {
            Function::Sin => "sin",
            Function::Cos => "cos",
            Function::Tan => "tan",
            Function::Asin => "asin",
            Function::Atan => "atan",
            Function::Exp => "exp",
            Function::Ln => "ln",
            Function::Abs => "abs",
            Function::Min => "min",
            Function::Max => "max",
            Function::Ramp => "ramp",
        }
    }

    /// Whether its value is of the same kind as its arguments. The others take a pure number.
    pub fn keeps_unit(self) -> bool {
        matches!(
            self,
            Function::Abs | Function::Min | Function::Max | Function::Ramp
        )
    }

    pub fn gives_angle(self) -> bool {
        matches!(self, Function::Asin | Function::Atan)
    }
}

impl Math {
    /// The items side by side. Rows among them are opened, and a single item stands for itself.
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
        if unit == unit::PURE || number.is_zero() {
            Math::Number(number)
        } else {
            Math::Row(vec![Math::Number(number), Math::Unit(unit)])
        }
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

    /// Whether a plus or a minus stands in it outside all brackets, a leading one included.
    pub fn is_sum(&self) -> bool {
        let Math::Row(items) = self else {
            return false;
        };
        items
            .iter()
            .any(|item| matches!(item, Math::Sign('+' | '−')))
    }
}

impl From<Symbol> for Math {
    fn from(symbol: Symbol) -> Math {
        Math::Symbol(symbol)
    }
}
