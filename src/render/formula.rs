//! A formula as Typst math, with an estimate of its width so that lines can be broken before they are set.

use super::linear::{grouped, index_is_italic, index_stands_apart, is_italic, is_spaced};
use super::markup::quoted;
use super::wording::Wording;
use crate::draw::fonts::Font;
use crate::notation::{Bracket, Function, Index, Math, Symbol, roman};

const SCRIPT: f64 = 0.8;
const BLANK: f64 = 4.0;

/// Typst source and its width in ems, which errs on the wide side.
#[derive(Clone, Default)]
pub struct Set {
    pub source: String,
    pub width: f64,
    /// Holds a fraction, so brackets around it grow.
    pub tall: bool,
}

impl Set {
    pub fn raw(source: impl Into<String>, width: f64) -> Set {
        Set {
            source: source.into(),
            width,
            tall: false,
        }
    }

    pub fn text(text: &str) -> Set {
        Set::raw(quoted(text), Font::Regular.width(text))
    }

    /// Typst keeps a space beside a string and needs one between letters, so it is put only where it is needed.
    pub fn then(mut self, next: &Set) -> Set {
        let word = |c: Option<char>| c.is_some_and(|c| c.is_alphanumeric() || c == ')');
        let (last, first) = (self.source.chars().next_back(), next.source.chars().next());
        if word(last) && last != Some(')') && (word(first) || matches!(first, Some('(' | '\\'))) {
            self.source.push(' ');
        }
        // Typst lays out each string of a formula as a paragraph, so two that meet are joined.
        let meet = last == Some('"') && first == Some('"');
        self.source.truncate(self.source.len() - usize::from(meet));
        self.source += &next.source[usize::from(meet)..];
        Set {
            width: self.width + next.width,
            tall: self.tall || next.tall,
            ..self
        }
    }

    fn wrapped(self, before: &str, after: &str, extra: f64) -> Set {
        Set {
            source: format!("{before}{}{after}", self.source),
            width: self.width + extra,
            ..self
        }
    }

    fn script(self, mark: char, script: &Set) -> Set {
        let width = SCRIPT * script.width + 0.08;
        self.wrapped("", &format!("{mark}({})", script.source), width)
    }
}

#[derive(Clone, Copy)]
pub struct Formulas<'a> {
    pub wording: &'a Wording,
    /// Answers are left blank.
    pub blanks: bool,
    /// In a sentence or inside a fraction, where a built-up fraction would be tiny.
    pub slashed: bool,
}

fn letters(text: &str, slant: bool) -> Set {
    if !slant || !text.chars().any(is_italic) {
        return Set::text(text);
    }
    text.chars().fold(Set::default(), |all, letter| {
        // Italic capitals lean out of their boxes, and Typst makes room for that.
        let width = Font::Italic.advance(letter) + if letter.is_uppercase() { 0.14 } else { 0.06 };
        let bare = is_italic(letter) || letter.is_ascii_digit() || ('Α'..='Ω').contains(&letter);
        all.then(&if bare {
            Set::raw(letter, width)
        } else {
            Set::text(&letter.to_string())
        })
    })
}

fn whole(number: i32) -> Set {
    let text = number.to_string().replace('-', "−");
    Set::raw(text.clone(), Font::Math.width(&text))
}

fn bracketed(bracket: Bracket, inner: Set) -> Set {
    let extra = if inner.tall { 1.6 } else { 0.8 };
    match bracket {
        Bracket::Round => inner.wrapped("(", ")", extra),
        Bracket::Square => inner.wrapped("[", "]", extra),
        Bracket::Angle => inner.wrapped("⟨", "⟩", extra),
        Bracket::Bars => inner.wrapped("abs(", ")", 0.7),
    }
}

impl Formulas<'_> {
    fn symbol(self, symbol: &Symbol) -> Set {
        let mut set = letters(&symbol.letters, true).wrapped(
            "",
            &"'".repeat(symbol.primes.into()),
            0.3 * f64::from(symbol.primes),
        );
        if !symbol.index.is_empty() {
            let index = symbol
                .index
                .iter()
                .enumerate()
                .fold(Set::default(), |all, (at, part)| {
                    let all = if index_stands_apart(symbol, at) {
                        all.then(&Set::raw("thin", 0.17))
                    } else {
                        all
                    };
                    all.then(&match part {
                        Index::Text(text) => letters(text, index_is_italic(text)),
                        Index::Word(word) => Set::text(self.wording.term("index", word)),
                        Index::Segment(number) => Set::text(&roman(*number)),
                    })
                });
            set = set.script('_', &index);
        }
        if let Some(bracket) = symbol.bracket {
            set = bracketed(bracket, set);
        }
        if let Some(index) = symbol.outer_index {
            set = set.script('_', &Set::text(index));
        }
        match &symbol.argument {
            // The space keeps the argument out of the index.
            Some(argument) => set
                .wrapped("", " ", 0.0)
                .then(&bracketed(Bracket::Round, self.set(argument))),
            None => set,
        }
    }

    pub fn row(self, items: &[Math]) -> Set {
        items
            .iter()
            .enumerate()
            .fold(Set::default(), |all, (at, item)| {
                // `a/2·b` could be misread, so a fraction that is a factor stays built up.
                let is_factor = matches!(
                    (item, items.get(at + 1)),
                    (Math::Fraction(..), Some(Math::Sign('·')))
                );
                let formulas = Formulas {
                    slashed: self.slashed && !is_factor,
                    ..self
                };
                all.then(&formulas.item(at.checked_sub(1).map(|at| &items[at]), item))
            })
    }

    /// One item of a row, with the space before it.
    pub fn item(self, before: Option<&Math>, item: &Math) -> Set {
        if is_spaced(before, item) {
            Set::raw("\"\u{a0}\"", 0.34).then(&self.set(item))
        } else {
            self.set(item)
        }
    }

    pub fn set(self, math: &Math) -> Set {
        match math {
            Math::Symbol(symbol) => self.symbol(symbol),
            Math::Number(number) => {
                let digits = self.wording.digits(number);
                let mut set = if digits.contains(',') {
                    Set::text(&digits)
                } else {
                    Set::raw(digits.clone(), Font::Regular.width(&digits))
                };
                if number.negative {
                    set = set.wrapped("−", "", 0.78);
                }
                if number.exponent == 0 {
                    set
                } else {
                    set.wrapped("", "⋅10", 1.73)
                        .script('^', &whole(number.exponent))
                }
            }
            Math::Unit(unit) => self.wording.unit_parts(*unit).into_iter().fold(
                Set::default(),
                |all, (text, power)| {
                    let text = Set::text(&text);
                    all.then(
                        &power.map_or(text.clone(), |power| text.script('^', &whole(power.into()))),
                    )
                },
            ),
            Math::Pi => Set::raw("π", 0.62),
            Math::Sign('·') => Set::raw("⋅", 0.73),
            Math::Sign('/') => Set::raw("\\/", 0.5),
            Math::Sign(sign @ ('+' | '−')) => Set::raw(*sign, 1.23),
            // Escaped, since `=−` or `<−` could be read as an arrow.
            Math::Sign(sign) => {
                Set::raw(format!("\\{sign}"), if *sign == '⇒' { 1.6 } else { 1.34 })
            }
            Math::Mark(':') => Set::raw("\":\"quad", 1.3),
            Math::Mark(mark) => Set::raw(format!("\\{mark}thick"), 0.75),
            Math::Text(text) => Set::text(text),
            Math::Word(key) => Set::text(self.wording.word(key)),
            Math::Row(items) => self.row(items),
            Math::Fraction(top, bottom) if self.slashed => {
                let [top, bottom] =
                    [grouped(top, true), grouped(bottom, false)].map(|part| self.set(&part));
                top.then(&Set::raw("\\/", 0.5)).then(&bottom)
            }
            Math::Fraction(top, bottom) => {
                let inner = Formulas {
                    slashed: true,
                    ..self
                };
                let (top, bottom) = (inner.set(top), inner.set(bottom));
                Set {
                    source: format!("frac({},{})", top.source, bottom.source),
                    width: top.width.max(bottom.width) + 0.25,
                    tall: true,
                }
            }
            Math::Power(base, power) => match &**base {
                Math::Call(function, args) => self.call(*function, args, Some(power)),
                base => self.set(base).script('^', &self.set(power)),
            },
            Math::Root(inner, 2) => self.set(inner).wrapped("sqrt(", ")", 1.1),
            Math::Root(inner, degree) => {
                self.set(inner)
                    .wrapped(&format!("root({degree},"), ")", 1.25)
            }
            Math::Bracketed(bracket, inner) => bracketed(*bracket, self.set(inner)),
            Math::Call(Function::Exp, args) => Set::raw("e", 0.5).script('^', &self.set(&args[0])),
            Math::Call(function, args) => self.call(*function, args, None),
            Math::Answer(inner) if self.blanks => {
                let width = match **inner {
                    Math::Sign(_) => return Set::raw("quad blank(#1.5em) quad", 3.9),
                    Math::Number(_) | Math::Text(_) => BLANK,
                    _ => (self.set(inner).width / 4.0).ceil().clamp(2.0, 5.0) * 4.0,
                };
                Set::raw(format!("blank(#{width}em)"), width + 0.4)
            }
            Math::Answer(inner) => self.set(inner),
            Math::Zero(unit) if self.blanks => {
                self.row(&[Math::number(0.0).answer(), Math::Unit(*unit)])
            }
            Math::Zero(_) => self.set(&Math::number(0.0)),
        }
    }

    fn call(self, function: Function, args: &[Math], power: Option<&Math>) -> Set {
        let name =
            Set::text(self.wording.term("function", function.name())).wrapped("op(", ")", 0.35);
        let name = power.map_or(name.clone(), |power| name.script('^', &self.set(power)));
        let bare = match args {
            [Math::Symbol(_)] => true,
            [Math::Number(number)] => !number.negative && number.exponent == 0,
            [Math::Row(items)] => {
                matches!(&items[..], [Math::Number(number), Math::Unit(_)] if !number.negative)
            }
            [Math::Fraction(..)] => !self.slashed,
            [Math::Root(..)] => true,
            _ => false,
        };
        let argument = self.set(&self.wording.arguments(args));
        let argument = if bare {
            argument
        } else {
            bracketed(Bracket::Round, argument)
        };
        name.wrapped(
            "",
            if argument.source.starts_with('(') {
                " "
            } else {
                ""
            },
            0.0,
        )
        .then(&argument)
    }
}
