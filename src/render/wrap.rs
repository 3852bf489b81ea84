//! Breaks a long formula into rows: at `=` first, then at `+` or `−`, and at `·` last.
//!
//! All widths are in ems.

use std::slice;

use super::formula::{self, Formulas};
use super::snippet::Snippet;
use super::spelling::with_previous;
use crate::notation::{Bracket, Math};

/// How far a continued row is set in.
const INDENT: f64 = 2.0;
/// Room for the sign that ends a row.
const SIGN: f64 = 1.4;
/// A part that fits a row with less than this to spare is broken up all the same.
const SPARE: f64 = 1.0;
/// The width of a bracket or an exponent that stands on its own.
const LOOSE_MARK: f64 = 0.7;

/// What it costs to end a row at each sort of place.
const AT_RELATION: usize = 0;
const AFTER_COMMA: usize = 0;
const AT_TERM: usize = 1;
const AFTER_COLON: usize = 2;
const AT_SLASH: usize = 2;
const AT_FACTOR: usize = 8;
/// Added for each pair of brackets that is open there.
const PER_BRACKET: usize = 2;
/// Added after the sign of a check, which keeps `≤ [σ] = 160 MPa` in one row.
const WITHIN_LIMIT: usize = 7;
/// Added where a row would have little on it, such as a lone symbol or `= 0`.
const FOR_SHORT_ROW: usize = 6;

/// A row is short if it fills less than this share of its room.
const SHORT_ROW: f64 = 0.3;
/// The last row is short if it has fewer atoms and less width than this.
const TAIL_ATOMS: usize = 4;
const TAIL_WIDTH: f64 = 2.5;

/// A piece that is never broken.
struct Atom {
    snippet: Snippet,
    /// `None` if no row may end before it.
    break_before: Option<RowBreak>,
}

#[derive(Clone, Copy)]
struct RowBreak {
    cost: usize,
    /// The sign that the next row starts with.
    sign: Option<char>,
}

/// The rows of a formula, none wider than `width`.
pub fn rows(formulas: Formulas, math: &Math, width: f64) -> Vec<Snippet> {
    let whole = formulas.set(math);
    if whole.width <= width {
        return vec![whole];
    }

    let mut splitter = AtomSplitter {
        formulas,
        widest: width - INDENT - 2.0 * SIGN - SPARE,
        atoms: Vec::new(),
    };
    splitter.add(math, 0);

    // Ukrainian and Russian books end a row with the sign that the next one starts with.
    let repeats_sign = formulas.wording.word("formula.repeat-sign") == "yes";
    let mut rows = Vec::new();
    let mut rest = splitter.atoms.as_slice();
    while !rest.is_empty() {
        let indent = if rows.is_empty() {
            Snippet::default()
        } else {
            Snippet::raw("wide zws", INDENT)
        };
        let (taken, after) = rest.split_at(row_length(rest, width - indent.width));

        let mut row = joined(indent, taken);
        if repeats_sign && let Some(sign) = leading_sign(after) {
            row.push(&Snippet::raw(format!("\\{sign}"), SIGN));
        }
        rows.push(row);
        rest = after;
    }
    rows
}

fn leading_sign(atoms: &[Atom]) -> Option<char> {
    atoms.first()?.break_before?.sign
}

fn joined(mut row: Snippet, mut atoms: &[Atom]) -> Snippet {
    // A dot would be lost at the edge of a row.
    if leading_sign(atoms) == Some('×') {
        row.push(&Snippet::raw("×", SIGN));
        atoms = &atoms[1..];
    }
    for atom in atoms {
        row.push(&atom.snippet);
    }
    row
}

/// How many atoms go into the next row: up to the last of the cheapest breaks that fit, or to the
/// first break if none does.
fn row_length(atoms: &[Atom], room: f64) -> usize {
    let mut best = None;
    let mut best_cost = usize::MAX;
    let mut used = 0.0;
    for (at, atom) in atoms.iter().enumerate() {
        if at > 0
            && let Some(RowBreak { mut cost, .. }) = atom.break_before
        {
            if used < SHORT_ROW * room || is_short_tail(&atoms[at..]) {
                cost += FOR_SHORT_ROW;
            }
            let fits = used + SIGN <= room;
            if best.is_none() || (fits && cost <= best_cost) {
                best = Some(at);
                best_cost = cost;
            }
        }

        used += atom.snippet.width;
        if used > room
            && let Some(length) = best
        {
            return length;
        }
    }
    atoms.len()
}

fn is_short_tail(rest: &[Atom]) -> bool {
    let widths = rest.iter().map(|atom| atom.snippet.width);
    rest.len() < TAIL_ATOMS && widths.sum::<f64>() < TAIL_WIDTH
}

/// Takes a formula apart, going inside only those parts that are too wide for a row.
struct AtomSplitter<'a> {
    formulas: Formulas<'a>,
    /// The widest that an atom may be.
    widest: f64,
    atoms: Vec<Atom>,
}

impl AtomSplitter<'_> {
    /// `depth` counts the brackets that are open around it.
    fn add(&mut self, math: &Math, depth: usize) {
        let items = match math {
            Math::Row(items) => items.as_slice(),
            _ => slice::from_ref(math),
        };
        let mut is_limit = false;
        for (before, item) in with_previous(items) {
            let first = self.atoms.len();
            self.add_item(before, item, depth);

            let Some(atom) = self.atoms.get_mut(first) else {
                continue;
            };
            if let Some(sign) = comparison(item).filter(|_| before.is_some()) {
                // A worksheet leaves the sign to be found, so no row may repeat it.
                let sign = (!self.formulas.blanks).then_some(sign);
                let cost = AT_RELATION;
                atom.break_before = Some(RowBreak { cost, sign });
                is_limit = true;
            } else if is_limit && let Some(own) = &mut atom.break_before {
                own.cost += WITHIN_LIMIT;
            }
        }
    }

    fn add_item(&mut self, before: Option<&Math>, item: &Math, depth: usize) {
        let snippet = self.formulas.item(before, item);
        let is_too_wide = snippet.width > self.widest;
        match item {
            Math::Answer(inner) if !self.formulas.blanks => self.add(inner, depth),
            Math::Bracketed(bracket, inner) if is_too_wide => {
                self.add_bracketed(*bracket, inner, depth);
            }
            Math::Fraction(top, bottom) if is_too_wide => self.add_fraction(top, bottom, depth),
            Math::Root(inner, degree) if is_too_wide => {
                self.add_bracketed(Bracket::Square, inner, depth);
                self.attach(Snippet::raw(format!("^(1\\/{degree})"), LOOSE_MARK));
            }
            Math::Call(function, args) if is_too_wide => {
                self.attach(Snippet::text(function.name()));
                let arguments = self.formulas.wording.arguments(args);
                self.add_bracketed(Bracket::Round, &arguments, depth);
            }
            _ => self.atoms.push(Atom {
                snippet,
                break_before: before.and_then(|before| break_between(before, item, depth)),
            }),
        }
    }

    /// Adds an atom that stays in the row of the one before.
    fn attach(&mut self, snippet: Snippet) {
        self.atoms.push(Atom {
            snippet,
            break_before: None,
        });
    }

    /// These brackets may open in one row and close in another, so Typst cannot size them itself.
    fn add_bracketed(&mut self, bracket: Bracket, inner: &Math, depth: usize) {
        let is_tall = self.formulas.set(inner).is_tall;
        let loose = |mark: char| {
            let source = if is_tall {
                format!("lr(\\{mark},size:#2.2em)")
            } else {
                format!("\\{mark}")
            };
            Snippet::raw(source, LOOSE_MARK)
        };

        let (opening, closing) = bracket.marks();
        self.attach(loose(opening));
        self.add(inner, depth + 1);
        self.attach(loose(closing));
    }

    /// As `[top]/(bottom)`.
    fn add_fraction(&mut self, top: &Math, bottom: &Math, depth: usize) {
        self.add_bracketed(Bracket::Square, top, depth);
        self.atoms.push(Atom {
            snippet: formula::sign('/'),
            break_before: Some(RowBreak {
                cost: AT_SLASH + PER_BRACKET * depth,
                sign: Some('/'),
            }),
        });
        match bottom {
            Math::Symbol(_) => self.add(bottom, depth + 1),
            Math::Number(number) if number.exponent == 0 => self.add(bottom, depth + 1),
            _ => self.add(&bottom.clone().bracketed(), depth + 1),
        }
    }
}

/// The sign that a check has found.
fn comparison(item: &Math) -> Option<char> {
    if let Math::Answer(inner) = item
        && let Math::Sign(sign) = **inner
    {
        return Some(sign);
    }
    None
}

fn break_between(before: &Math, item: &Math, depth: usize) -> Option<RowBreak> {
    let in_brackets = PER_BRACKET * depth;
    let (cost, sign) = match (before, item) {
        (Math::Mark(':'), _) => (AFTER_COLON, None),
        (Math::Mark(_), _) => (AFTER_COMMA + in_brackets, None),
        (Math::Sign(_), _) | (_, Math::Sign('/')) => return None,
        (_, Math::Sign('·')) => (AT_FACTOR + in_brackets, Some('×')),
        (_, Math::Sign(sign @ ('+' | '−'))) => (AT_TERM + in_brackets, Some(*sign)),
        (_, Math::Sign(sign)) => (AT_RELATION, Some(*sign)),
        _ => return None,
    };
    Some(RowBreak { cost, sign })
}
