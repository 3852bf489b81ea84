//! The grammar of a quantity: arithmetic over numbers with units and names.

use super::Unit;
use super::lexer::{SyntaxFault, Token, tokens};

/// Bounds both brackets and chains such as `a/b/c`, each link of which deepens the tree.
const DEEPEST: usize = 64;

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

pub fn parse(text: &str) -> Result<Ast, SyntaxFault> {
    let mut parser = Parser {
        tokens: tokens(text)?.into_iter().peekable(),
    };
    if parser.tokens.peek().is_none() {
        return Err(SyntaxFault::Empty);
    }
    let ast = parser.sum(0)?;
    parser
        .tokens
        .next()
        .map_or(Ok(ast), |extra| Err(unexpected(Some(extra))))
}

fn unexpected(token: Option<Token>) -> SyntaxFault {
    match token {
        None => SyntaxFault::Unfinished,
        Some(Token::Number(value, _)) => SyntaxFault::Unexpected(value.to_string()),
        Some(Token::Name(name) | Token::Suffix(name)) => SyntaxFault::Unexpected(name),
        Some(Token::Sign(sign)) => SyntaxFault::Unexpected(sign.to_string()),
    }
}

struct Parser {
    tokens: std::iter::Peekable<std::vec::IntoIter<Token>>,
}

impl Parser {
    fn eat(&mut self, sign: char) -> bool {
        self.tokens.next_if_eq(&Token::Sign(sign)).is_some()
    }

    fn sum(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        let mut terms = Vec::new();
        loop {
            let minus = self.eat('-');
            if !minus && !self.eat('+') && !terms.is_empty() {
                break;
            }
            terms.push((minus, self.product(depth)?));
        }
        Ok(if terms.len() == 1 && !terms[0].0 {
            terms.remove(0).1
        } else {
            Ast::Sum(terms)
        })
    }

    fn product(&mut self, mut depth: usize) -> Result<Ast, SyntaxFault> {
        let mut product = self.factor(depth)?;
        loop {
            depth += 1;
            product = if self.eat('*') {
                Ast::Product(product.into(), self.factor(depth)?.into())
            } else if self.eat('/') {
                Ast::Quotient(product.into(), self.factor(depth)?.into())
            } else {
                return Ok(product);
            };
        }
    }

    /// `2a` is one factor, so `l/2a` divides by both.
    fn factor(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        if depth > DEEPEST {
            return Err(SyntaxFault::TooDeep);
        }
        if self.eat('-') {
            return Ok(Ast::Sum(vec![(true, self.factor(depth + 1)?)]));
        }
        let first = self.power(depth)?;
        let coefficient = matches!(first, Ast::Number(_, None));
        match self.tokens.peek() {
            Some(Token::Suffix(_) | Token::Sign('(')) if coefficient => {
                Ok(Ast::Product(first.into(), self.power(depth)?.into()))
            }
            _ => Ok(first),
        }
    }

    fn power(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        let base = self.atom(depth)?;
        if !self.eat('^') {
            return Ok(base);
        }
        let sign = if self.eat('-') { -1 } else { 1 };
        match self.tokens.next() {
            Some(Token::Number(power, None)) if power.fract() == 0.0 && power <= 20.0 => {
                Ok(Ast::Power(base.into(), sign * power as i8))
            }
            other => Err(unexpected(other)),
        }
    }

    fn atom(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        let (name, suffix) = match self.tokens.next() {
            Some(Token::Number(value, unit)) => return Ok(Ast::Number(value, unit)),
            Some(Token::Sign('(')) => return self.bracketed(depth),
            Some(Token::Name(name)) => (name, false),
            Some(Token::Suffix(name)) => (name, true),
            other => return Err(unexpected(other)),
        };
        Ok(if self.eat('(') {
            Ast::Call(name, self.bracketed(depth)?.into())
        } else {
            Ast::Name { name, suffix }
        })
    }

    fn bracketed(&mut self, depth: usize) -> Result<Ast, SyntaxFault> {
        let inner = self.sum(depth + 1)?;
        if self.eat(')') {
            Ok(inner)
        } else {
            Err(unexpected(self.tokens.next()))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::unit::{CM, FT, KIP, KN, M, MM, MPA};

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
            parse("2a"),
            Ok(Ast::Product(number(2.0, None), name("a", true)))
        );
        assert_eq!(
            parse("10 kN/a"),
            Ok(Ast::Quotient(number(10.0, Some(KN)), name("a", false)))
        );
        assert_eq!(
            parse("10 kN / m"),
            Ok(Ast::Quotient(number(10.0, Some(KN)), name("m", false)))
        );
    }

    #[test]
    fn doubtful_text_is_refused() {
        assert_eq!(
            parse("1,000 lb"),
            Err(SyntaxFault::ThousandsComma("1,000".into()))
        );
        assert_eq!(parse("(a + b"), Err(SyntaxFault::Unfinished));
        assert_eq!(parse("1 23 m"), Err(SyntaxFault::Unexpected("23".into())));
        assert_eq!(parse(&"(".repeat(100)), Err(SyntaxFault::TooDeep));
    }
}
