//! Breaks a long formula into rows: at `=` first, then at `+` or `−`, and at `·` last.

use super::formula::{Formulas, Set};
use crate::notation::{Bracket, Math};

/// How far a continued row is set in, in ems.
const INDENT: f64 = 2.0;
/// Room for the sign that ends a row.
const SIGN: f64 = 1.4;

/// A piece that is never broken, and how willingly a row may end before it: the lower, the better.
struct Atom {
    set: Set,
    rank: Option<u8>,
    sign: Option<char>,
}

struct Wrapper<'a> {
    formulas: Formulas<'a>,
    width: f64,
    atoms: Vec<Atom>,
}

impl Wrapper<'_> {
    fn mark(&mut self, source: &str) {
        self.atoms.push(Atom {
            set: Set::raw(source, 0.7),
            rank: None,
            sign: None,
        });
    }

    /// Brackets that may open in one row and close in another.
    fn open_brackets(&mut self, bracket: Bracket, inner: &Math, depth: u8) {
        let (open, close) = bracket.marks();
        let is_tall = self.formulas.set(inner).tall;
        let sized = |mark: char| {
            if is_tall {
                format!("lr(\\{mark},size:#2.2em)")
            } else {
                format!("\\{mark}")
            }
        };
        self.mark(&sized(open));
        self.add(inner, depth + 1);
        self.mark(&sized(close));
    }

    fn add(&mut self, math: &Math, depth: u8) {
        let items = if let Math::Row(items) = math {
            items.as_slice()
        } else {
            std::slice::from_ref(math)
        };
        for (at, item) in items.iter().enumerate() {
            let before = at.checked_sub(1).map(|at| &items[at]);
            let set = self.formulas.item(before, item);
            let too_wide = set.width > self.width - INDENT - 2.0 * SIGN - 1.0;
            match item {
                Math::Answer(inner) if !self.formulas.blanks => self.add(inner, depth),
                Math::Bracketed(bracket, inner) if too_wide => {
                    self.open_brackets(*bracket, inner, depth)
                }
                Math::Fraction(top, bottom) if too_wide => {
                    self.open_brackets(Bracket::Square, top, depth);
                    self.atoms.push(Atom {
                        set: Set::raw("\\/", 0.5),
                        rank: Some(2 * depth + 2),
                        sign: Some('/'),
                    });
                    let single = matches!(&**bottom, Math::Symbol(_))
                        || matches!(&**bottom, Math::Number(number) if number.exponent == 0);
                    self.add(
                        &if single {
                            Math::clone(bottom)
                        } else {
                            bottom.clone().bracketed()
                        },
                        depth + 1,
                    );
                }
                Math::Root(inner, degree) if too_wide => {
                    self.open_brackets(Bracket::Square, inner, depth);
                    self.mark(&format!("^(1\\/{degree})"));
                }
                Math::Call(function, args) if too_wide => {
                    self.atoms.push(Atom {
                        set: Set::text(function.name()),
                        rank: None,
                        sign: None,
                    });
                    self.open_brackets(
                        Bracket::Round,
                        &self.formulas.wording.arguments(args),
                        depth,
                    );
                }
                _ => {
                    let (rank, sign) = match (before, item) {
                        (Some(Math::Mark(mark)), _) => {
                            (Some(if *mark == ':' { 2 } else { 2 * depth }), None)
                        }
                        (None | Some(Math::Sign(_)), _) => (None, None),
                        (_, Math::Sign('·')) => (Some(2 * depth + 8), Some('×')),
                        (_, Math::Sign(sign @ ('+' | '−'))) => (Some(2 * depth + 1), Some(*sign)),
                        (_, Math::Sign(sign)) if *sign != '/' => (Some(0), Some(*sign)),
                        _ => (None, None),
                    };
                    self.atoms.push(Atom { set, rank, sign });
                }
            }
        }
    }

    /// The atom that starts the row after the one starting at `start`.
    fn row_end(&self, start: usize) -> usize {
        let room = self.width - if start == 0 { 0.0 } else { INDENT };
        let (mut used, mut best) = (0.0, None::<(u8, usize)>);
        for (at, atom) in self.atoms.iter().enumerate().skip(start) {
            if let Some(rank) = atom.rank.filter(|_| at > start) {
                // A row with little on it, such as a lone symbol or `= 0`, is the last resort.
                let is_tail = self.atoms[at..]
                    .iter()
                    .take(4)
                    .map(|rest| rest.set.width)
                    .sum::<f64>()
                    < 2.5
                    && at + 4 > self.atoms.len();
                let rank = if used < 0.3 * room || is_tail {
                    rank.saturating_add(6)
                } else {
                    rank
                };
                if best.is_none()
                    || (used + SIGN <= room && best.is_some_and(|best| rank <= best.0))
                {
                    best = Some((rank, at));
                }
            }
            used += atom.set.width;
            if let (true, Some((_, at))) = (used > room, best) {
                return at;
            }
        }
        self.atoms.len()
    }
}

/// The rows of a formula, none wider than `width` ems.
pub fn rows(formulas: Formulas, math: &Math, width: f64) -> Vec<Set> {
    let whole = formulas.set(math);
    if whole.width <= width {
        return vec![whole];
    }
    let mut wrapper = Wrapper {
        formulas,
        width,
        atoms: Vec::new(),
    };
    wrapper.add(math, 0);
    // Ukrainian and Russian books end a row with the sign that the next one starts with.
    let repeats_sign = formulas.wording.word("formula.repeat-sign") == "yes";
    let (mut rows, mut start) = (Vec::new(), 0);
    while start < wrapper.atoms.len() {
        let end = wrapper.row_end(start);
        let mut row = if start == 0 {
            Set::default()
        } else {
            Set::raw("wide zws", INDENT)
        };
        for (at, atom) in wrapper.atoms.iter().enumerate().take(end).skip(start) {
            row = row.then(&if at == start && atom.sign == Some('×') {
                Set::raw("×", SIGN)
            } else {
                atom.set.clone()
            });
        }
        if let Some(sign) = wrapper
            .atoms
            .get(end)
            .and_then(|next| next.sign)
            .filter(|_| repeats_sign)
        {
            row = row.then(&Set::raw(format!("\\{sign}"), SIGN));
        }
        rows.push(row);
        start = end;
    }
    rows
}
