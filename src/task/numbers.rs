//! Lone numbers as cells hold them, and the faults of a quantity's text.

use std::ops::Range;

use super::limits;
use crate::fault::{Fault, Outcome, fault};
use crate::quantity::{self, Ast, SyntaxFault, Unit};
use crate::trace::Expr;

/// Magnitudes in SI beyond these are slips.
const REACH: Range<f64> = 1e-18..1e18;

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
