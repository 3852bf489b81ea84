//! Text and formulas on one line: for labels, the terminal, messages and spreadsheets.

use super::spelling::{
    COMBINING_BAR, as_numerator, as_single, index_is_italic, index_stands_apart, integer,
    is_italic, is_spaced, with_previous,
};
use super::wording::{Piece, Wording};
use crate::draw::{Level, Run};
use crate::notation::{Arg, Bracket, Function, Index, Math, Symbol, roman};
use crate::quantity::{Number, Unit};

/// The characters that plain text can lower and raise, and their forms there.
const SCRIPTABLE: &str = "0123456789−";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₋";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

impl Wording {
    /// For a label on a figure.
    pub fn runs(&self, arg: &Arg) -> Vec<Run> {
        let mut runs = self.runs_of(self.pieces(arg));
        for run in &mut runs {
            run.text = as_in_formulas(run);
        }
        runs
    }

    pub(super) fn runs_of(&self, pieces: Vec<Piece>) -> Vec<Run> {
        let mut writer = RunWriter {
            wording: self,
            runs: Vec::new(),
            level: Level::Base,
        };
        for piece in pieces {
            match piece {
                Piece::Text(text) => writer.upright(&text),
                Piece::Math(math) => writer.math(&math),
            }
        }
        writer.runs
    }

    pub fn plain(&self, arg: impl Into<Arg>) -> String {
        self.plain_pieces(self.pieces(&arg.into()))
    }

    pub(super) fn plain_pieces(&self, pieces: Vec<Piece>) -> String {
        let runs = self.runs_of(pieces);
        let mut plain = String::new();
        for alike in runs.chunk_by(|one, next| one.level == next.level) {
            let text: String = alike.iter().map(|run| run.text.as_str()).collect();
            plain += &match alike[0].level {
                Level::Base => text,
                Level::Sub => plain_index(&text),
                Level::Super => plain_power(&text),
            };
        }
        plain
    }
}

/// The text font's middle dot is as wide as a letter, and its Greek differs from that of formulas.
fn as_in_formulas(run: &Run) -> String {
    let replaced = run.text.chars().map(|letter| match letter {
        '·' => '⋅',
        'α'..='ω' if run.italic => {
            char::from_u32(letter as u32 - 'α' as u32 + '𝛼' as u32).unwrap_or(letter)
        }
        _ => letter,
    });
    replaced.collect()
}

fn plain_index(text: &str) -> String {
    in_script(text, LOWERED).unwrap_or_else(|| format!("_{}", text.replace(' ', ",")))
}

fn plain_power(text: &str) -> String {
    in_script(text, RAISED).unwrap_or_else(|| format!("^({text})"))
}

/// `None` unless every character has a form among `forms`.
fn in_script(text: &str, forms: &str) -> Option<String> {
    let form_of = |c: char| {
        let at = SCRIPTABLE.chars().position(|own| own == c)?;
        forms.chars().nth(at)
    };
    text.chars().map(form_of).collect()
}

struct RunWriter<'a> {
    wording: &'a Wording,
    runs: Vec<Run>,
    level: Level,
}

/// Styles.
impl RunWriter<'_> {
    fn write(&mut self, text: &str, italic: bool) {
        match self.runs.last_mut() {
            Some(last) if last.italic == italic && last.level == self.level => last.text += text,
            _ => self.runs.push(Run {
                text: text.into(),
                italic,
                level: self.level,
            }),
        }
    }

    fn upright(&mut self, text: &str) {
        self.write(text, false);
    }

    /// Slants it if it is a letter that does. A bar stays in the run of its letter.
    fn character(&mut self, c: char) {
        self.write(
            c.encode_utf8(&mut [0; 4]),
            is_italic(c) || c == COMBINING_BAR,
        );
    }

    fn letters(&mut self, text: &str) {
        for letter in text.chars() {
            self.character(letter);
        }
    }

    /// A line has one level of scripts, so an index within a power stays in the power.
    fn at_level(&mut self, level: Level, write: impl FnOnce(&mut Self)) {
        let outer = self.level;
        if outer == Level::Base {
            self.level = level;
        }
        write(self);
        self.level = outer;
    }

    fn within(&mut self, bracket: Bracket, write: impl FnOnce(&mut Self)) {
        let (opening, closing) = bracket.marks();
        self.character(opening);
        write(self);
        self.character(closing);
    }
}

/// Formulas.
impl RunWriter<'_> {
    fn math(&mut self, math: &Math) {
        match math {
            Math::Symbol(symbol) => self.symbol(&self.wording.in_notation(symbol)),
            Math::Number(number) => self.number(number),
            Math::Unit(unit) => self.unit(*unit),
            Math::Pi => self.character('π'),
            Math::Sign(sign @ ('·' | '/')) => self.character(*sign),
            Math::Sign(sign) => self.upright(&format!(" {sign} ")),
            Math::Mark(mark) => self.upright(&format!("{mark} ")),
            Math::Text(text) => self.upright(text),
            Math::Word(key) => self.upright(self.wording.word(key)),
            Math::Row(items) => self.row(&self.wording.with_inch_fractions(items)),
            Math::Fraction(top, bottom) => {
                self.math(&as_numerator(top));
                self.upright("/");
                self.math(&as_single(bottom));
            }
            Math::Power(base, power) => {
                self.math(base);
                self.power(power);
            }
            Math::Root(inner, degree) => self.root(inner, *degree),
            Math::Bracketed(bracket, inner) => self.bracketed(*bracket, inner),
            Math::Call(Function::Exp, args) => {
                self.upright("e");
                self.power(&args[0]);
            }
            Math::Call(function, args) => {
                self.upright(self.wording.term("function", function.name()));
                self.bracketed(Bracket::Round, &self.wording.arguments(args));
            }
            Math::Answer(inner) => self.math(inner),
            Math::Zero(_) => self.upright("0"),
        }
    }

    fn row(&mut self, items: &[Math]) {
        for (before, item) in with_previous(items) {
            let is_after_operand = !matches!(before, None | Some(Math::Sign(_) | Math::Mark(_)));
            if *item == Math::Sign('−') && !is_after_operand {
                // A negation has no spaces.
                self.upright("−");
                continue;
            }
            if is_spaced(before, item) {
                self.upright(" ");
            }
            self.math(&self.wording.in_context(before, item));
        }
    }

    fn symbol(&mut self, symbol: &Symbol) {
        match symbol.bracket {
            Some(bracket) => self.within(bracket, |writer| writer.bare_symbol(symbol)),
            None => self.bare_symbol(symbol),
        }
        if let Some(index) = symbol.outer_index {
            self.at_level(Level::Sub, |writer| writer.upright(index));
        }
        if let Some(argument) = &symbol.argument {
            self.bracketed(Bracket::Round, argument);
        }
    }

    fn bare_symbol(&mut self, symbol: &Symbol) {
        self.letters(&symbol.letters);
        for _ in 0..symbol.primes {
            self.upright("′");
        }
        self.at_level(Level::Sub, |writer| writer.index(symbol));
    }

    fn index(&mut self, symbol: &Symbol) {
        for (at, part) in symbol.index.iter().enumerate() {
            if index_stands_apart(symbol, at) {
                self.upright(" ");
            }
            match part {
                Index::Text(text) if index_is_italic(text) => self.letters(text),
                Index::Text(text) => self.upright(text),
                Index::Word(word) => self.upright(self.wording.term("index", word)),
                Index::Segment(number) => self.upright(&roman(*number)),
            }
        }
    }

    fn number(&mut self, number: &Number) {
        if number.negative {
            self.upright("−");
        }
        self.upright(&self.wording.digits(number));
        if number.exponent != 0 {
            self.upright("·10");
            self.exponent(number.exponent);
        }
    }

    fn unit(&mut self, unit: Unit) {
        for part in self.wording.unit_parts(unit) {
            self.upright(&part.text);
            if let Some(power) = part.power {
                self.exponent(power.into());
            }
        }
    }

    fn exponent(&mut self, power: i32) {
        self.at_level(Level::Super, |writer| writer.upright(&integer(power)));
    }

    fn power(&mut self, power: &Math) {
        self.at_level(Level::Super, |writer| writer.math(power));
    }

    fn root(&mut self, inner: &Math, degree: u8) {
        self.upright(match degree {
            2 => "√",
            3 => "∛",
            _ => "∜",
        });
        self.math(&as_single(inner));
    }

    fn bracketed(&mut self, bracket: Bracket, inner: &Math) {
        self.within(bracket, |writer| writer.math(inner));
    }
}
