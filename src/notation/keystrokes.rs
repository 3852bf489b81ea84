//! A formula in ASCII, as it is keyed into a calculator.

use super::math::{Bracket, Math};
use crate::quantity::unit;

impl Math {
    pub fn keystrokes(&self) -> String {
        match self {
            Math::Symbol(symbol) => symbol.identity().trim_end_matches('_').into(),
            Math::Number(number) => number.to_string(),
            // A unit is a factor, and only the degree changes the number.
            Math::Unit(unit::DEG) => "deg".into(),
            Math::Unit(_) => "1".into(),
            Math::Pi => "pi".into(),
            Math::Sign('−') => "-".into(),
            Math::Sign('·') => "*".into(),
            Math::Sign(sign) | Math::Mark(sign) => sign.to_string(),
            Math::Text(text) => text.clone(),
            Math::Word(key) => (*key).into(),
            Math::Row(items) => row(items),
            Math::Fraction(top, bottom) => fraction(top, bottom),
            Math::Power(base, power) => format!("{}^{}", operand(base), operand(power)),
            Math::Root(inner, 2) => format!("sqrt({})", inner.keystrokes()),
            Math::Root(inner, 3) => format!("cbrt({})", inner.keystrokes()),
            Math::Root(inner, degree) => format!("{}^(1/{degree})", operand(inner)),
            Math::Bracketed(Bracket::Bars, inner) => format!("abs({})", inner.keystrokes()),
            Math::Bracketed(_, inner) => format!("({})", inner.keystrokes()),
            Math::Call(function, args) => {
                let args: Vec<String> = args.iter().map(Math::keystrokes).collect();
                format!("{}({})", function.name(), args.join(","))
            }
            Math::Answer(inner) => inner.keystrokes(),
            Math::Zero(_) => "0".into(),
        }
    }
}

/// Neighbours with no sign between them are multiplied.
fn row(items: &[Math]) -> String {
    let mut keys = String::new();
    let mut after_operand = false;
    for item in items {
        let is_operand = !matches!(item, Math::Sign(_));
        if after_operand && is_operand {
            keys.push('*');
        }
        keys += &item.keystrokes();
        after_operand = is_operand;
    }
    keys
}

fn fraction(top: &Math, bottom: &Math) -> String {
    let top = match top {
        Math::Number(number) => number.to_string(),
        _ => operand(top),
    };
    format!("{top}/{}", operand(bottom))
}

/// In brackets, unless it is a single thing.
fn operand(math: &Math) -> String {
    match math {
        Math::Number(number) if number.is_plain() => number.to_string(),
        Math::Pi | Math::Bracketed(..) => math.keystrokes(),
        _ => format!("({})", math.keystrokes()),
    }
}
