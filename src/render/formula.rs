//! A formula as Typst math, with an estimate of its width so that lines can be broken before they
//! are set. All widths are in ems, and those of signs include the space around them.

use super::snippet::Snippet;
use super::spelling::{
    COMBINING_BAR, as_numerator, as_single, index_is_italic, index_stands_apart, integer,
    is_italic, is_spaced, with_previous,
};
use super::wording::Wording;
use crate::draw::fonts::Font;
use crate::notation::{Bracket, Function, Index, Math, Symbol, roman};
use crate::quantity::{Number, Unit};

/// Italic letters lean out of their boxes, and Typst makes room for that.
const CAPITAL_LEAN: f64 = 0.14;
const SMALL_LEAN: f64 = 0.06;
const PRIME: f64 = 0.3;

/// What each of these adds to the width of what it holds.
const BRACKETS: f64 = 0.8;
const TALL_BRACKETS: f64 = 1.6;
const BARS: f64 = 0.7;
const FRACTION: f64 = 0.25;
const SQUARE_ROOT: f64 = 1.1;
const HIGHER_ROOT: f64 = 1.25;
const OPERATOR: f64 = 0.35;
const MINUS: f64 = 0.78;
const TIMES_TEN: f64 = 1.73;

/// The blank for a number. One for a formula is a few times as long.
const BLANK: f64 = 4.0;
const FEWEST_BLANKS: f64 = 2.0;
const MOST_BLANKS: f64 = 5.0;
const AROUND_BLANK: f64 = 0.4;

#[derive(Clone, Copy)]
pub struct Formulas<'a> {
    pub wording: &'a Wording,
    /// Answers are left blank.
    pub blanks: bool,
    /// In a sentence or inside a fraction, where a built-up fraction would be tiny.
    pub slashed: bool,
}

impl Formulas<'_> {
    pub fn with_slashes(self) -> Self {
        Formulas {
            slashed: true,
            ..self
        }
    }

    pub fn set(self, math: &Math) -> Snippet {
        match math {
            Math::Symbol(symbol) => self.symbol(&self.wording.in_notation(symbol)),
            Math::Number(number) => self.number(number),
            Math::Unit(unit) => self.unit(*unit),
            Math::Pi => Snippet::raw("π", 0.62),
            Math::Sign(own) => sign(*own),
            Math::Mark(':') => Snippet::raw("\":\"quad", 1.3),
            Math::Mark(mark) => Snippet::raw(format!("\\{mark}thick"), 0.75),
            Math::Text(text) => Snippet::text(text),
            Math::Word(key) => Snippet::text(self.wording.word(key)),
            Math::Row(items) => self.row(&self.wording.with_inch_fractions(items)),
            Math::Fraction(top, bottom) if self.slashed => self.slashed_fraction(top, bottom),
            Math::Fraction(top, bottom) => self.built_up_fraction(top, bottom),
            Math::Power(base, power) => self.power(base, power),
            Math::Root(inner, 2) => self.set(inner).wrapped("sqrt(", ")", SQUARE_ROOT),
            Math::Root(inner, degree) => {
                let opening = format!("root({degree},");
                self.set(inner).wrapped(&opening, ")", HIGHER_ROOT)
            }
            Math::Bracketed(bracket, inner) => bracketed(*bracket, self.set(inner)),
            Math::Call(Function::Exp, args) => {
                Snippet::raw("e", 0.5).with_power(&self.set(&args[0]))
            }
            Math::Call(function, args) => self.call(self.function_name(*function), args),
            Math::Answer(inner) if self.blanks => self.blank_for(inner),
            Math::Answer(inner) => self.set(inner),
            Math::Zero(unit) if self.blanks => {
                self.row(&[Math::number(0.0).answer(), Math::Unit(*unit)])
            }
            Math::Zero(_) => self.set(&Math::number(0.0)),
        }
    }

    fn row(self, items: &[Math]) -> Snippet {
        let mut row = Snippet::default();
        for (at, (before, item)) in with_previous(items).enumerate() {
            // `a/2·b` could be misread, so a fraction that is a factor stays built up.
            let is_factor = matches!(items[at..], [Math::Fraction(..), Math::Sign('·'), ..]);
            let formulas = Formulas {
                slashed: self.slashed && !is_factor,
                ..self
            };
            row.push(&formulas.item(before, item));
        }
        row
    }

    /// One item of a row, with the space before it.
    pub fn item(self, before: Option<&Math>, item: &Math) -> Snippet {
        if is_spaced(before, item) {
            Snippet::raw("\"\u{a0}\"", 0.34).then(&self.set(item))
        } else {
            self.set(&self.wording.in_context(before, item))
        }
    }

    fn symbol(self, symbol: &Symbol) -> Snippet {
        let primes = "'".repeat(symbol.primes.into());
        let mut set =
            letters(&symbol.letters).wrapped("", &primes, PRIME * f64::from(symbol.primes));
        if !symbol.index.is_empty() {
            set = set.with_index(&self.index(symbol));
        }
        if let Some(bracket) = symbol.bracket {
            set = bracketed(bracket, set);
        }
        if let Some(index) = symbol.outer_index {
            set = set.with_index(&Snippet::text(index));
        }
        if let Some(argument) = &symbol.argument {
            set = set
                .closed()
                .then(&bracketed(Bracket::Round, self.set(argument)));
        }
        set
    }

    fn index(self, symbol: &Symbol) -> Snippet {
        let mut index = Snippet::default();
        for (at, part) in symbol.index.iter().enumerate() {
            if index_stands_apart(symbol, at) {
                index.push(&Snippet::raw("thin", 0.17));
            }
            index.push(&match part {
                Index::Text(text) if index_is_italic(text) => letters(text),
                Index::Text(text) => Snippet::text(text),
                Index::Word(word) => Snippet::text(self.wording.term("index", word)),
                Index::Segment(number) => Snippet::text(&roman(*number)),
            });
        }
        index
    }

    fn number(self, number: &Number) -> Snippet {
        let digits = self.wording.digits(number);
        // A bare comma would part the number in two.
        let mut set = if digits.contains(',') {
            Snippet::text(&digits)
        } else {
            Snippet::raw(&digits, Font::Regular.width(&digits))
        };

        if number.negative {
            set = set.wrapped("−", "", MINUS);
        }
        if number.exponent != 0 {
            set = set
                .wrapped("", "⋅10", TIMES_TEN)
                .with_power(&exponent(number.exponent));
        }
        set
    }

    fn unit(self, unit: Unit) -> Snippet {
        let mut set = Snippet::default();
        for part in self.wording.unit_parts(unit) {
            let text = Snippet::text(&part.text);
            set.push(&match part.power {
                Some(power) => text.with_power(&exponent(power.into())),
                None => text,
            });
        }
        set
    }

    fn slashed_fraction(self, top: &Math, bottom: &Math) -> Snippet {
        self.set(&as_numerator(top))
            .then(&sign('/'))
            .then(&self.set(&as_single(bottom)))
    }

    fn built_up_fraction(self, top: &Math, bottom: &Math) -> Snippet {
        let top = self.with_slashes().set(top);
        let bottom = self.with_slashes().set(bottom);
        Snippet {
            source: format!("frac({},{})", top.source, bottom.source),
            width: top.width.max(bottom.width) + FRACTION,
            is_tall: true,
        }
    }

    fn power(self, base: &Math, power: &Math) -> Snippet {
        let power = self.set(power);
        match base {
            // sin²α.
            Math::Call(function, args) => {
                self.call(self.function_name(*function).with_power(&power), args)
            }
            _ => self.set(base).with_power(&power),
        }
    }

    fn function_name(self, function: Function) -> Snippet {
        let name = self.wording.term("function", function.name());
        Snippet::text(name).wrapped("op(", ")", OPERATOR)
    }

    fn call(self, name: Snippet, args: &[Math]) -> Snippet {
        let mut argument = self.set(&self.wording.arguments(args));
        if !self.need_no_brackets(args) {
            argument = bracketed(Bracket::Round, argument);
        }

        if argument.source.starts_with('(') {
            name.closed().then(&argument)
        } else {
            name.then(&argument)
        }
    }

    /// Books write sin α and sin 30°.
    fn need_no_brackets(self, args: &[Math]) -> bool {
        match args {
            [Math::Symbol(_) | Math::Root(..)] => true,
            [Math::Number(number)] => number.is_plain(),
            [Math::Row(items)] => {
                matches!(&items[..], [Math::Number(number), Math::Unit(_)] if !number.negative)
            }
            [Math::Fraction(..)] => !self.slashed,
            _ => false,
        }
    }

    /// A blank's length goes by steps, so that it tells little of the answer.
    fn blank_for(self, answer: &Math) -> Snippet {
        let width = match answer {
            Math::Sign(_) => return Snippet::raw("quad blank(#1.5em) quad", 3.9),
            Math::Number(_) | Math::Text(_) => BLANK,
            _ => {
                let blanks = (self.set(answer).width / BLANK).ceil();
                blanks.clamp(FEWEST_BLANKS, MOST_BLANKS) * BLANK
            }
        };
        Snippet::raw(format!("blank(#{width}em)"), width + AROUND_BLANK)
    }
}

pub fn sign(sign: char) -> Snippet {
    match sign {
        '·' => Snippet::raw("⋅", 0.73),
        '+' | '−' => Snippet::raw(sign, 1.23),
        // Escaped, since a slash would make a fraction, and `=−` or `<−` could be read as an arrow.
        '/' => Snippet::raw("\\/", 0.5),
        '⇒' => Snippet::raw("\\⇒", 1.6),
        _ => Snippet::raw(format!("\\{sign}"), 1.34),
    }
}

/// The letters of a quantity, slanted as far as their script allows.
fn letters(text: &str) -> Snippet {
    if let Some((barred, rest)) = text.split_once(COMBINING_BAR) {
        let barred = letters(barred).wrapped("overline(", ")", 0.0);
        return rest
            .chars()
            .map(letter)
            .fold(barred, |set, next| set.then(&next));
    }
    if !text.chars().any(is_italic) {
        return Snippet::text(text);
    }
    let mut set = Snippet::default();
    for c in text.chars() {
        set.push(&letter(c));
    }
    set
}

fn letter(letter: char) -> Snippet {
    let is_known_to_math =
        is_italic(letter) || letter.is_ascii_digit() || ('Α'..='Ω').contains(&letter);
    if !is_known_to_math {
        return Snippet::text(&letter.to_string());
    }
    let lean = if letter.is_uppercase() {
        CAPITAL_LEAN
    } else {
        SMALL_LEAN
    };
    Snippet::raw(letter, Font::Italic.advance(letter) + lean)
}

fn exponent(power: i32) -> Snippet {
    let text = integer(power);
    Snippet::raw(&text, Font::Math.width(&text))
}

fn bracketed(bracket: Bracket, inner: Snippet) -> Snippet {
    let extra = if inner.is_tall {
        TALL_BRACKETS
    } else {
        BRACKETS
    };
    match bracket {
        Bracket::Round => inner.wrapped("(", ")", extra),
        Bracket::Square => inner.wrapped("[", "]", extra),
        Bracket::Angle => inner.wrapped("⟨", "⟩", extra),
        Bracket::Bars => inner.wrapped("abs(", ")", BARS),
    }
}
