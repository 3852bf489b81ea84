//! Text and formulas on one line: for labels, the terminal, messages and spreadsheets.

use super::wording::{Piece, Wording};
use crate::draw::{Level, Run};
use crate::notation::{Arg, Function, Index, Math, Symbol, roman};
use crate::quantity::{Unit, unit};

pub(super) fn is_italic(letter: char) -> bool {
    letter.is_ascii_alphabetic() || ('α'..='ω').contains(&letter)
}

/// One Latin or Greek letter is a quantity's or a point's, and slants; words and abbreviations stand upright.
pub(super) fn index_is_italic(text: &str) -> bool {
    text.chars().filter(|c| c.is_alphabetic()).count() == 1
        || text.chars().all(|c| c.is_ascii_uppercase())
}

/// Whether a thin space parts this index from the one before.
pub(super) fn index_stands_apart(symbol: &Symbol, at: usize) -> bool {
    let short = |part: &Index| matches!(part, Index::Text(text) if text.chars().count() <= 2);
    at > 0 && !(short(&symbol.index[at - 1]) && short(&symbol.index[at]))
}

impl Wording {
    /// A unit as pieces of text, each with the power that follows it.
    pub(super) fn unit_parts(&self, unit: Unit) -> Vec<(String, Option<i8>)> {
        let mut parts: Vec<(String, Option<i8>)> = Vec::new();
        let (above, below): (Vec<_>, Vec<_>) = unit.factors().partition(|factor| factor.power > 0);
        for (at, factor) in above.iter().chain(&below).enumerate() {
            let divides = factor.power < 0 && !above.is_empty();
            let base = match factor.base().name {
                "deg" if unit == unit::DEG => "°",
                // `ft/с²` would mix two alphabets.
                name if unit.is_us() => name,
                name => self.term("unit", name),
            };
            let prefix = factor
                .prefix_name()
                .map_or("", |name| self.term("prefix", name));
            let text = format!(
                "{}{prefix}{base}",
                if divides {
                    "/"
                } else if at > 0 {
                    "·"
                } else {
                    ""
                }
            );
            let power = Some(if divides { -factor.power } else { factor.power })
                .filter(|power| *power != 1);
            match parts.last_mut() {
                Some(last @ (_, None)) => *last = (last.0.clone() + &text, power),
                _ => parts.push((text, power)),
            }
        }
        parts
    }

    pub fn runs(&self, arg: &Arg) -> Vec<Run> {
        // The text font's middle dot is as wide as a letter, and its Greek differs from that of formulas.
        let as_in_formulas = |letter: char, italic: bool| match letter {
            '·' => '⋅',
            'α'..='ω' if italic => {
                char::from_u32(letter as u32 - 'α' as u32 + '𝛼' as u32).unwrap_or(letter)
            }
            _ => letter,
        };
        let narrow = |run: Run| Run {
            text: run
                .text
                .chars()
                .map(|letter| as_in_formulas(letter, run.italic))
                .collect(),
            ..run
        };
        self.runs_of(self.pieces(arg))
            .into_iter()
            .map(narrow)
            .collect()
    }

    pub(super) fn runs_of(&self, pieces: Vec<Piece>) -> Vec<Run> {
        let mut line = Line {
            wording: self,
            runs: Vec::new(),
            level: Level::Base,
        };
        for piece in pieces {
            match piece {
                Piece::Text(text) => line.upright(&text),
                Piece::Math(math) => line.math(&math),
            }
        }
        line.runs
    }

    pub fn plain(&self, arg: impl Into<Arg>) -> String {
        self.plain_pieces(self.pieces(&arg.into()))
    }

    pub(super) fn plain_pieces(&self, pieces: Vec<Piece>) -> String {
        let mut text = String::new();
        for group in self.runs_of(pieces).chunk_by(|a, b| a.level == b.level) {
            let joined: String = group.iter().map(|run| run.text.as_str()).collect();
            let small = |set: &str| {
                joined
                    .chars()
                    .map(|c| set.chars().nth("0123456789−".chars().position(|d| d == c)?))
                    .collect::<Option<String>>()
            };
            text += &match group[0].level {
                Level::Base => joined,
                Level::Sub => {
                    small("₀₁₂₃₄₅₆₇₈₉₋").unwrap_or_else(|| format!("_{}", joined.replace(' ', ",")))
                }
                Level::Super => small("⁰¹²³⁴⁵⁶⁷⁸⁹⁻").unwrap_or_else(|| format!("^({joined})")),
            };
        }
        text
    }
}

struct Line<'a> {
    wording: &'a Wording,
    runs: Vec<Run>,
    level: Level,
}

impl Line<'_> {
    fn put(&mut self, text: &str, italic: bool) {
        match self.runs.last_mut() {
            Some(last) if (last.italic, last.level) == (italic, self.level) => {
                last.text.push_str(text)
            }
            _ => self.runs.push(Run {
                text: text.into(),
                italic,
                level: self.level,
            }),
        }
    }

    fn upright(&mut self, text: &str) {
        self.put(text, false);
    }

    fn letters(&mut self, text: &str, slant: bool) {
        text.chars().for_each(|letter| {
            self.put(letter.encode_utf8(&mut [0; 4]), slant && is_italic(letter))
        });
    }

    fn at_level(&mut self, level: Level, write: impl FnOnce(&mut Self)) {
        let outer = self.level;
        self.level = if outer == Level::Base { level } else { outer };
        write(self);
        self.level = outer;
    }

    fn power(&mut self, power: i32) {
        self.at_level(Level::Super, |line| {
            line.upright(&power.to_string().replace('-', "−"))
        });
    }

    fn symbol(&mut self, symbol: &Symbol) {
        let marks = symbol.bracket.map(|bracket| bracket.marks());
        marks.inspect(|marks| self.upright(&marks.0.to_string()));
        self.letters(&symbol.letters, true);
        (0..symbol.primes).for_each(|_| self.upright("′"));
        self.at_level(Level::Sub, |line| {
            for (at, part) in symbol.index.iter().enumerate() {
                if index_stands_apart(symbol, at) {
                    line.upright(" ");
                }
                match part {
                    Index::Text(text) => line.letters(text, index_is_italic(text)),
                    Index::Word(word) => line.upright(line.wording.term("index", word)),
                    Index::Segment(number) => line.upright(&roman(*number)),
                }
            }
        });
        marks.inspect(|marks| self.upright(&marks.1.to_string()));
        symbol
            .outer_index
            .inspect(|index| self.at_level(Level::Sub, |line| line.upright(index)));
        symbol
            .argument
            .as_ref()
            .inspect(|argument| self.math(&Math::clone(argument).bracketed()));
    }

    fn math(&mut self, math: &Math) {
        match math {
            Math::Symbol(symbol) => self.symbol(symbol),
            Math::Number(number) => {
                self.upright(&format!(
                    "{}{}",
                    if number.negative { "−" } else { "" },
                    self.wording.digits(number)
                ));
                if number.exponent != 0 {
                    self.upright("·10");
                    self.power(number.exponent);
                }
            }
            Math::Unit(unit) => {
                for (text, power) in self.wording.unit_parts(*unit) {
                    self.upright(&text);
                    power.inspect(|power| self.power((*power).into()));
                }
            }
            Math::Pi => self.put("π", true),
            Math::Sign(sign @ ('·' | '/')) => self.upright(&sign.to_string()),
            Math::Sign(sign) => self.upright(&format!(" {sign} ")),
            Math::Mark(mark) => self.upright(&format!("{mark} ")),
            Math::Text(text) => self.upright(text),
            Math::Word(key) => self.upright(self.wording.word(key)),
            Math::Row(items) => {
                for (at, item) in items.iter().enumerate() {
                    let before = at.checked_sub(1).map(|at| &items[at]);
                    match (before, item) {
                        (None | Some(Math::Sign(_) | Math::Mark(_)), Math::Sign('−')) => {
                            self.upright("−")
                        }
                        _ if is_spaced(before, item) => {
                            self.upright(" ");
                            self.math(item);
                        }
                        _ => self.math(item),
                    }
                }
            }
            Math::Fraction(top, bottom) => {
                self.math(&grouped(top, true));
                self.upright("/");
                self.math(&grouped(bottom, false));
            }
            Math::Power(base, power) => {
                self.math(base);
                self.at_level(Level::Super, |line| line.math(power));
            }
            Math::Root(inner, degree) => {
                if *degree != 2 {
                    self.upright(if *degree == 3 { "∛" } else { "∜" });
                } else {
                    self.upright("√");
                }
                self.math(&grouped(inner, false));
            }
            Math::Bracketed(bracket, inner) => {
                self.upright(&bracket.marks().0.to_string());
                self.math(inner);
                self.upright(&bracket.marks().1.to_string());
            }
            Math::Call(Function::Exp, args) => self.math(&Math::Power(
                Math::Text("e".into()).into(),
                args[0].clone().into(),
            )),
            Math::Call(function, args) => {
                self.upright(self.wording.term("function", function.name()));
                self.math(&self.wording.arguments(args).bracketed());
            }
            Math::Answer(inner) => self.math(inner),
            Math::Zero(_) => self.upright("0"),
        }
    }
}

/// In brackets, unless it is a single thing.
pub(super) fn grouped(math: &Math, product_is_single: bool) -> Math {
    let single = match math {
        Math::Row(items) => {
            product_is_single
                && !items
                    .iter()
                    .any(|item| matches!(item, Math::Sign('+' | '−')))
        }
        Math::Number(number) => product_is_single || (number.exponent == 0 && !number.negative),
        Math::Fraction(..) => false,
        _ => true,
    };
    if single {
        math.clone()
    } else {
        math.clone().bracketed()
    }
}

/// Whether a space comes between two neighbours in a row: before a unit, and around words.
pub(super) fn is_spaced(before: Option<&Math>, item: &Math) -> bool {
    match (before, item) {
        (None | Some(Math::Sign(_) | Math::Mark(_)), _) | (_, Math::Sign(_) | Math::Mark(_)) => {
            false
        }
        (_, Math::Unit(unit)) => *unit != unit::DEG,
        (Some(Math::Word(_)), _) | (_, Math::Word(_)) => true,
        _ => false,
    }
}

impl Wording {
    /// A function's arguments in a row; with a decimal comma they are parted by semicolons.
    pub(super) fn arguments(&self, args: &[Math]) -> Math {
        let mark = Math::Mark(if self.has_decimal_comma() { ';' } else { ',' });
        Math::row(
            args.iter()
                .flat_map(|arg| [mark.clone(), arg.clone()])
                .skip(1),
        )
    }
}
