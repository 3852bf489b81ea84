//! Lone numbers as cells hold them, and the faults of a quantity's text.

use std::ops::Range;

use super::limits;
use crate::fault::{Fault, Outcome, fault};
use crate::quantity::{self, Ast, ParsedQuantity, Slip, SyntaxFault, Unit};
use crate::trace::Expr;

/// Magnitudes in SI beyond these are slips.
const REACH: Range<f64> = 1e-18..1e18;

/// A lone number, perhaps with a sign and a unit.
pub fn signed_number(text: &str) -> Option<(f64, Option<Unit>)> {
    as_signed_number(&quantity::parse(text).ok()?)
}

fn as_signed_number(ast: &Ast) -> Option<(f64, Option<Unit>)> {
    match *ast {
        Ast::Number(value, unit) => Some((value, unit)),
        Ast::Sum(ref terms) => match terms[..] {
            [(true, Ast::Number(value, unit))] => Some((-value, unit)),
            _ => None,
        },
        _ => None,
    }
}

/// A lone number of a task, with what is doubtful in it.
pub struct TypedNumber {
    pub value: f64,
    pub unit: Option<Unit>,
    pub slips: Vec<Slip>,
}

impl TypedNumber {
    pub fn read(text: &str) -> Outcome<TypedNumber> {
        let not_a_number = || fault("error.not-a-number").with("text", text);
        let ParsedQuantity { ast, mut slips } =
            quantity::parse_among(text, &|_| false).map_err(|_| not_a_number())?;
        let (value, unit) = as_signed_number(&ast).ok_or_else(not_a_number)?;

        // No given could stand here.
        slips.retain(|slip| !matches!(slip, Slip::LetterAsUnit(_)));
        let unit = unit.map(|unit| mended(unit, &mut slips));
        Ok(TypedNumber { value, unit, slips })
    }
}

/// The unit that was meant; if it is not the one typed, that is a slip.
pub fn mended(typed: Unit, slips: &mut Vec<Slip>) -> Unit {
    let meant = typed.without_millipascals();
    if meant != typed {
        slips.push(Slip::Millipascals);
    }
    meant
}

/// `01.02.2026`, `2-Jan`, `01.фев`: what a spreadsheet makes of 1.2.
pub fn looks_like_date(text: &str) -> bool {
    let is_number = |part: &&str| !part.is_empty() && part.chars().all(|c| c.is_ascii_digit());
    let is_month = |part: &&str| {
        part.chars().count() >= 3
            && part.chars().all(char::is_alphabetic)
            && Unit::from_word(part).is_none()
    };

    let first_word = text.split(' ').next().unwrap_or("");
    let parts: Vec<&str> = first_word.split(['.', '-', '/']).collect();
    match parts.len() {
        2 => parts.iter().any(is_number) && parts.iter().any(is_month),
        3 => parts.iter().all(|part| is_number(part) || is_month(part)),
        _ => false,
    }
}

pub fn within_reach(text: &str, value: Expr) -> Outcome<Expr> {
    let size = value.value().abs();
    if size == 0.0 || REACH.contains(&size) {
        Ok(value)
    } else {
        Err(fault("error.out-of-reach").with("text", text))
    }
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
