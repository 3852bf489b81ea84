//! A number as a student writes it: `Ø83`, `d = 78 мм`, `≈9,97`, `6,9кн`, `=13.75*1`.

use crate::notation::{Math, fold_look_alikes};
use crate::quantity::{self, Ast, Unit, unit};
use crate::render::Wording;
use crate::task::{Lang, signed_number};

/// The sign of a diameter, and the letters that are typed for it.
const DIAMETER_SIGNS: [char; 6] = ['⌀', '∅', 'Ø', 'ø', 'Ф', 'ф'];

const INCH_MARKS: [&str; 8] = ["in", "in.", "inch", "inches", "\"", "″", "”", "''"];
/// What a word processor or a phone makes of a typed fraction.
#[rustfmt::skip]
const FRACTION_SIGNS: [(char, &str); 7] = [
    ('½', " 1/2"), ('¼', " 1/4"), ('¾', " 3/4"),
    ('⅛', " 1/8"), ('⅜', " 3/8"), ('⅝', " 5/8"), ('⅞', " 7/8"),
];

pub struct AnsweredNumber {
    pub value: f64,
    pub unit: Option<Unit>,
}

/// `due` is the unit that the answer is asked in, which is known in any letter case.
pub fn typed_number(text: &str, due: Unit) -> Option<AnsweredNumber> {
    let last = text.rsplit(['=', '≈', '~', '≃', '≅']).next()?;
    let bare = last.trim().trim_start_matches(DIAMETER_SIGNS);
    let bare = bare.trim_end_matches([';', ',', '.']).trim();
    if let Some(value) = typed_inches(bare, due) {
        let unit = Some(unit::IN);
        return Some(AnsweredNumber { value, unit });
    }
    let bare = without_unit(bare, due).unwrap_or(bare);

    if let Some((value, unit)) = signed_number(bare) {
        return Some(AnsweredNumber { value, unit });
    }
    // Without the sign, `3-7` or `5/6` may be two answers.
    if !text.contains('=') {
        return None;
    }
    evaluate(&quantity::parse(bare).ok()?).filter(|own| own.value.is_finite())
}

/// `1 5/16`, `1-5/16 in`, `21/16"`, `1½` or `1.5"`. Without a unit, only where inches are due.
pub fn typed_inches(text: &str, due: Unit) -> Option<f64> {
    let lowered = text.to_lowercase();
    let marked = INCH_MARKS
        .iter()
        .find_map(|mark| lowered.strip_suffix(mark));
    let mut number = marked
        .or((due == unit::IN).then_some(&lowered))?
        .replace('⁄', "/");
    for (sign, fraction) in FRACTION_SIGNS {
        number = number.replace(sign, fraction);
    }

    let Some((start, parts)) = number.split_once('/') else {
        return marked?
            .trim()
            .parse()
            .ok()
            .filter(|own: &f64| own.is_finite());
    };
    let count = |digits: &str| digits.trim().parse::<u32>().ok();
    let parts = count(parts).filter(|own| own.is_power_of_two())?;
    let is_gap = |c: char| c.is_whitespace() || c == '-';
    let (whole, numerator) = match start.trim().rsplit_once(is_gap) {
        Some((whole, numerator)) => (count(whole)?, count(numerator)?),
        None => (0, count(start)?),
    };
    Some(f64::from(whole) + f64::from(numerator) / f64::from(parts))
}

fn without_unit(text: &str, unit: Unit) -> Option<&str> {
    let spelling = |text: &str| {
        fold_look_alikes(&text.to_lowercase())
            .replace(|c: char| !c.is_alphanumeric() && c != '/', "")
    };
    let (number, tail) = text.split_at(text.find(char::is_alphabetic)?);
    let is_spelled =
        |lang: Lang| spelling(&Wording::built_in(lang).plain(Math::Unit(unit))) == spelling(tail);
    Lang::ALL.into_iter().any(is_spelled).then(|| number.trim())
}

/// Arithmetic on plain numbers. A text cell keeps a spreadsheet's formula as it was typed.
fn evaluate(formula: &Ast) -> Option<AnsweredNumber> {
    let plain = |part: &Ast| {
        let number = evaluate(part)?;
        number.unit.is_none().then_some(number.value)
    };
    let mut unit = None;
    let value = match formula {
        Ast::Number(value, own) => {
            unit = *own;
            *value
        }
        Ast::Sum(terms) => {
            let mut sum = 0.0;
            for (is_subtracted, term) in terms {
                sum += plain(term)? * if *is_subtracted { -1.0 } else { 1.0 };
            }
            sum
        }
        Ast::Product(left, right) => {
            let last = evaluate(right)?;
            unit = last.unit;
            plain(left)? * last.value
        }
        Ast::Quotient(above, below) => plain(above)? / plain(below)?,
        Ast::Power(base, power) => plain(base)?.powi((*power).into()),
        _ => return None,
    };
    Some(AnsweredNumber { value, unit })
}
