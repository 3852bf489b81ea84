//! The grammar of a quantity: arithmetic over numbers with units and names.
//!
//! ```text
//! sum     = [+ | -] product {(+ | -) product}
//! product = factor {(* | /) factor}
//! factor  = - factor | number power | power
//! power   = atom [^ [-] integer]
//! atom    = number [unit] | name | name ( sum ) | ( sum )
//! ```

use std::iter::Peekable;
use std::vec;

use super::lexer::{Scan, Slip, SyntaxFault, Token, scan};
use super::unit::Unit;
use super::unit_text::IsGiven;

/// Bounds both brackets and chains such as `a/b/c`, each link of which deepens the tree.
const MOST_DEPTH: usize = 64;
const HIGHEST_POWER: f64 = 20.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Ast {
    Number(f64, Option<Unit>),
    /// `suffix` marks a name that stands where a unit could.
    Name {
        name: String,
        suffix: bool,
    },
    /// Terms, each with `true` when it is subtracted.
    Sum(Vec<(bool, Ast)>),
    Product(Box<Ast>, Box<Ast>),
    Quotient(Box<Ast>, Box<Ast>),
    Power(Box<Ast>, i8),
    Call(String, Box<Ast>),
}

impl Ast {
    pub fn change_units(&mut self, change: &mut impl FnMut(Unit) -> Unit) {
        match self {
            Ast::Number(_, Some(unit)) => *unit = change(*unit),
            Ast::Number(_, None) | Ast::Name { .. } => {}
            Ast::Sum(terms) => {
                for (_, term) in terms {
                    term.change_units(change);
                }
            }
            Ast::Product(left, right) | Ast::Quotient(left, right) => {
                left.change_units(change);
                right.change_units(change);
            }
            Ast::Power(inner, _) | Ast::Call(_, inner) => inner.change_units(change),
        }
    }
}

pub struct ParsedQuantity {
    pub ast: Ast,
    pub slips: Vec<Slip>,
}

/// Parses text that can name no given.
pub fn parse(text: &str) -> Result<Ast, SyntaxFault> {
    Ok(parse_among(text, &|_| false)?.ast)
}

pub fn parse_among(text: &str, is_given: IsGiven) -> Result<ParsedQuantity, SyntaxFault> {
    let Scan { tokens, slips } = scan(text, is_given)?;
    if tokens.is_empty() {
        return Err(SyntaxFault::Empty);
    }

    let mut parser = Parser {
        tokens: tokens.into_iter().peekable(),
    };
    let ast = parser.sum(0)?;
    match parser.tokens.next() {
        None => Ok(ParsedQuantity { ast, slips }),
        extra => Err(unexpected(extra)),
    }
}

fn unexpected(token: Option<Token>) -> SyntaxFault {
    match token {
        None => SyntaxFault::Unfinished,
        Some(Token::Number(value, _)) => SyntaxFault::Unexpected(value.to_string()),
        Some(Token::Name(name) | Token::Suffix(name)) => SyntaxFault::Unexpected(name),
        Some(Token::Sign(sign)) => SyntaxFault::Unexpected(sign.to_string()),
    }
}

/// Recursive descent, with a method for each rule of the grammar.
struct Parser {
    tokens: Peekable<vec::IntoIter<Token>>,
}

impl Parser {
    /// Steps over `sign` if it comes next.
    fn eat(&mut self, sign: char) -> bool {
        self.tokens.next_if_eq(&Token::Sign(sign)).is_some()
    }

    fn sum(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        let mut terms = Vec::new();
        loop {
            let is_subtracted = self.eat('-');
            let has_sign = is_subtracted || self.eat('+');
            if !has_sign && !terms.is_empty() {
                break;
            }
            terms.push((is_subtracted, self.product(depth)?));
        }

        if let [(false, _)] = terms[..] {
            let (_, only) = terms.remove(0);
            return Ok(only);
        }
        Ok(Ast::Sum(terms))
    }

    fn product(&mut self, mut depth: usize) -> Result<Ast, SyntaxFault> {
        let mut product = self.factor(depth)?;
        loop {
            let join = if self.eat('*') {
                Ast::Product
            } else if self.eat('/') {
                Ast::Quotient
            } else {
                return Ok(product);
            };
            depth += 1;
            product = join(product.into(), self.factor(depth)?.into());
        }
    }

    /// `2a` is one factor, so `l/2a` divides by both.
    fn factor(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        if depth > MOST_DEPTH {
            return Err(SyntaxFault::TooDeep);
        }
        if self.eat('-') {
            return Ok(Ast::Sum(vec![(true, self.factor(depth + 1)?)]));
        }

        let first = self.power(depth)?;
        let is_coefficient = matches!(first, Ast::Number(_, None))
            && matches!(
                self.tokens.peek(),
                Some(Token::Suffix(_) | Token::Sign('('))
            );
        if !is_coefficient {
            return Ok(first);
        }
        Ok(Ast::Product(first.into(), self.power(depth)?.into()))
    }

    fn power(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        let base = self.atom(depth)?;
        if !self.eat('^') {
            return Ok(base);
        }

        let sign = if self.eat('-') { -1 } else { 1 };
        match self.tokens.next() {
            Some(Token::Number(power, None)) if power.fract() == 0.0 && power <= HIGHEST_POWER => {
                Ok(Ast::Power(base.into(), sign * power as i8))
            }
            other => Err(unexpected(other)),
        }
    }

    fn atom(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        let suffix = matches!(self.tokens.peek(), Some(Token::Suffix(_)));
        let name = match self.tokens.next() {
            Some(Token::Number(value, unit)) => return Ok(Ast::Number(value, unit)),
            Some(Token::Sign('(')) => return self.bracketed(depth),
            Some(Token::Name(name) | Token::Suffix(name)) => name,
            other => return Err(unexpected(other)),
        };

        if self.eat('(') {
            return Ok(Ast::Call(name, self.bracketed(depth)?.into()));
        }
        Ok(Ast::Name { name, suffix })
    }

    /// What follows an opening bracket, up to and with the closing one.
    fn bracketed(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        let inner = self.sum(depth + 1)?;
        if !self.eat(')') {
            return Err(unexpected(self.tokens.next()));
        }
        Ok(inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::unit::{CELSIUS, CM, FAHRENHEIT, FT, IN, KELVIN, KIP, KN, M, MM, MPA};

    fn name(name: &str, suffix: bool) -> Box<Ast> {
        Box::new(Ast::Name {
            name: name.into(),
            suffix,
        })
    }

    #[test]
    fn numbers_and_units_as_people_type_them() {
        for (text, value, unit) in [
            ("4 кН·м", 4.0, KN * M),
            ("4кНм", 4.0, KN * M),
            ("3,5 кН/м", 3.5, KN / M),
            ("1\u{a0}000 мм", 1000.0, MM),
            ("1,6·10^2 МПа", 160.0, MPA),
            ("2×10⁵ MPa", 2e5, MPA),
            ("10^5 MPa", 1e5, MPA),
            ("2e5 MPa", 2e5, MPA),
            ("198 см4", 198.0, CM.pow(4)),
            ("12 мм²", 12.0, MM.pow(2)),
            ("5 kip-ft", 5.0, KIP * FT),
            ("1 5/16 in", 1.3125, IN),
            ("10\u{a0}1/2ft", 10.5, FT),
            ("40 K", 40.0, KELVIN),
            ("40 К", 40.0, CELSIUS),
            ("40°С", 40.0, CELSIUS),
            ("40 ℃", 40.0, CELSIUS),
            ("70° F", 70.0, FAHRENHEIT),
            ("12e-6 1/K", 12e-6, KELVIN.pow(-1)),
            ("12·10⁻⁶ °C⁻¹", 12e-6, CELSIUS.pow(-1)),
            ("125·10^-7 1/град", 125e-7, CELSIUS.pow(-1)),
            ("6.5(10^-6)/°F", 6.5e-6, FAHRENHEIT.pow(-1)),
            ("78 кН/м3", 78.0, KN / M.pow(3)),
        ] {
            assert_eq!(parse(text), Ok(Ast::Number(value, Some(unit))), "{text}");
        }
    }

    #[test]
    fn a_unit_is_what_directly_follows_a_number() {
        let number = |value, unit| Box::new(Ast::Number(value, unit));
        assert_eq!(
            parse("2*m"),
            Ok(Ast::Product(number(2.0, None), name("m", false)))
        );
        assert_eq!(
            parse("1 125/128 in"),
            Ok(Ast::Quotient(number(1125.0, None), number(128.0, Some(IN))))
        );
        assert_eq!(
            parse("2a"),
            Ok(Ast::Product(number(2.0, None), name("a", true)))
        );
        assert_eq!(
            parse("10 kN/a"),
            Ok(Ast::Quotient(number(10.0, Some(KN)), name("a", false)))
        );
        assert_eq!(
            parse_among("10 kN / m", &|word| word == "m").map(|parsed| parsed.ast),
            Ok(Ast::Quotient(number(10.0, Some(KN)), name("m", false)))
        );
    }

    #[test]
    fn doubtful_text_is_refused() {
        assert_eq!(
            parse("1,000 lb"),
            Err(SyntaxFault::ThousandsComma("1,000".into()))
        );
        for improper in ["1 17/16 in", "1 5/0 in", "1 5/16", "1.5 1/2 in"] {
            assert!(parse(improper).is_err(), "{improper}");
        }
        assert_eq!(parse("(a + b"), Err(SyntaxFault::Unfinished));
        assert_eq!(parse("1 23 m"), Err(SyntaxFault::Unexpected("23".into())));
        assert_eq!(parse(&"(".repeat(100)), Err(SyntaxFault::TooDeep));
    }
}
