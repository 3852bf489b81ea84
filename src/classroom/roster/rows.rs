//! Which rows of a list are not students. A row in doubt is one.

use super::doubts::StudentDoubt;
use super::headings::{ColumnRole, RosterHead, is_same_heading};
use super::lists::{StudentList, filled};
use super::words::{
    CellWords, has_digit, has_letter, has_lost_letters, looks_like_name, name_words, running_number,
};
use crate::fault::{Outcome, fault};
use crate::notation::{Phrase, phrase};
use crate::task::grid::{Grid, Row};
use crate::task::{looks_like_date, plain_label};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SkipReason {
    Title,
    Heading,
    ColumnNumbers,
    Subgroup,
    Total,
    Remark,
    NoName,
}

impl SkipReason {
    pub fn words(self) -> Phrase {
        match self {
            Self::Title => phrase("roster.title"),
            Self::Heading => phrase("roster.heading"),
            Self::ColumnNumbers => phrase("roster.column-numbers"),
            Self::Subgroup => phrase("roster.subgroup"),
            Self::Total => phrase("roster.total"),
            Self::Remark => phrase("roster.remark"),
            Self::NoName => phrase("roster.no-name"),
        }
    }
}

pub struct RowSieve<'a> {
    grid: &'a Grid,
    head: &'a RosterHead,
    list: &'a StudentList,
    /// The column of running numbers.
    numbers: Option<usize>,
    /// Most rows have a cipher or a variant.
    is_keyed: bool,
    /// A list may go by numbers instead of names.
    has_lettered_names: bool,
}

impl<'a> RowSieve<'a> {
    pub fn new(grid: &'a Grid, head: &'a RosterHead, list: &'a StudentList) -> RowSieve<'a> {
        let name = list.first_name_column();
        let body = grid.rows[head.rows.end..].iter();
        let named: Vec<&Row> = body
            .filter(|row| has_letter(&row.cell(name).text))
            .collect();
        let is_numbering = |at: &usize| {
            let is_numbered = |row: &&&Row| running_number(&row.cell(*at).text).is_some();
            named.iter().filter(is_numbered).count() >= named.len().clamp(1, 2)
        };
        let has_key = |row: &&&Row| {
            let mut keys = filled(row, &list.ciphers).chain(filled(row, &list.variants));
            keys.next().is_some()
        };

        RowSieve {
            grid,
            head,
            list,
            numbers: (list.span.start..name).find(is_numbering),
            is_keyed: 2 * named.iter().filter(has_key).count() > named.len(),
            has_lettered_names: !named.is_empty(),
        }
    }

    /// The row's filled cells within the list; a merged one counts once.
    pub fn texts(&self, at: usize) -> Vec<&'a str> {
        let span = &self.list.span;
        let cells = self.grid.rows[at].cells.iter();
        let own = cells.take(span.end).skip(span.start);
        let mut texts: Vec<&str> = own.map(|cell| &*cell.text).collect();
        texts.dedup();
        texts.retain(|text| !text.is_empty());
        texts
    }

    /// `name` is empty if the row has none.
    pub fn reason_to_skip(&self, at: usize, name: &str) -> Outcome<Option<SkipReason>> {
        let row = &self.grid.rows[at];
        if self.repeats_heading(row) {
            self.check_repeat(at)?;
            return Ok(Some(SkipReason::Heading));
        }
        if self.numbers_columns(at) {
            return Ok(Some(SkipReason::ColumnNumbers));
        }
        // A lone `???` may stand for a student who is not known yet.
        if has_lost_letters(name) && name.contains(' ') {
            let place = self.grid.place(at, self.list.first_name_column());
            return Err(fault("error.lost-letters").at(place));
        }
        if name.is_empty() {
            return self.of_nameless(at).map(Some);
        }
        Ok(self.of_named(at, name))
    }

    /// Of a row that is taken for a student.
    pub fn doubts(&self, at: usize, name: &str) -> Vec<StudentDoubt> {
        let row = &self.grid.rows[at];
        let lacks_number = |column: usize| running_number(&row.cell(column).text).is_none();
        let has_key = self.keys(row).next().is_some();
        let says_gone = |text: &&str| has_letter(text) && CellWords::new(text).has("gone");
        let variants = filled(row, &self.list.variants);
        let mut variants: Vec<_> = variants.map(|at| plain_label(&row.cell(at).text)).collect();
        variants.dedup();

        let mut doubts = Vec::new();
        if !has_key && self.numbers.is_some_and(lacks_number) {
            doubts.push(StudentDoubt::Unnumbered);
        }
        if !has_key && self.numbers.is_none() && by_first_word(name).is_some() {
            doubts.push(StudentDoubt::FooterWord);
        }
        if self.grid.hides_row(at) {
            doubts.push(StudentDoubt::HiddenRow);
        }
        if self.texts(at).iter().any(says_gone) {
            doubts.push(StudentDoubt::Gone);
        }
        if variants.len() > 1 {
            doubts.push(StudentDoubt::SeveralVariants);
        }
        doubts
    }

    fn heading_rows(&self) -> &'a [Row] {
        &self.grid.rows[self.head.rows.clone()]
    }

    fn repeats_heading(&self, row: &Row) -> bool {
        let column = self.list.first_name_column();
        let name = &row.cell(column).text;
        let is_repeat = |heading: &Row| {
            let same_cells = |at: usize| row.cell(at).text == heading.cell(at).text;
            is_same_heading(name, &heading.cell(column).text)
                || self.list.span.clone().all(same_cells)
        };
        self.heading_rows().iter().any(is_repeat)
    }

    /// Under a heading with other columns, the first one's would be misread.
    fn check_repeat(&self, at: usize) -> Outcome<()> {
        for column in self.list.span.clone() {
            let role_in = |row: &Row| ColumnRole::of(&row.cell(column).text);
            let role = role_in(&self.grid.rows[at]);
            if role.is_some() && self.heading_rows().iter().all(|own| role_in(own) != role) {
                return Err(fault("error.heading-differs").at(self.grid.place(at, column)));
            }
        }
        Ok(())
    }

    fn numbers_columns(&self, at: usize) -> bool {
        let numbers: Option<Vec<u16>> = self.texts(at).into_iter().map(running_number).collect();
        let count_up = |own: Vec<u16>| {
            let is_next = |pair: &[u16]| pair[0].checked_add(1) == Some(pair[1]);
            own.len() > 1 && own.windows(2).all(is_next)
        };
        self.has_lettered_names && numbers.is_some_and(count_up)
    }

    /// The texts of the row's cipher and variant.
    fn keys(&self, row: &'a Row) -> impl Iterator<Item = &'a str> {
        let columns = filled(row, &self.list.ciphers).chain(filled(row, &self.list.variants));
        columns.map(move |at| &*row.cell(at).text)
    }

    fn of_nameless(&self, at: usize) -> Outcome<SkipReason> {
        let texts = self.texts(at);
        if let Some(reason) = texts.first().and_then(|text| by_first_word(text)) {
            return Ok(reason);
        }
        let is_key = |text: &str| !text.contains('_') && !is_date(text);
        if self.keys(&self.grid.rows[at]).any(is_key) {
            let place = self.grid.place(at, self.list.first_name_column());
            return Err(fault("error.no-student-name").at(place));
        }
        Ok(SkipReason::NoName)
    }

    fn of_named(&self, at: usize, name: &str) -> Option<SkipReason> {
        let row = &self.grid.rows[at];
        let number = self.numbers.map_or("", |column| &row.cell(column).text);
        let is_numbered = running_number(number).is_some();
        let reason = by_first_word(name);

        // A total may stand under the ciphers, so only a running number or a name outweighs it.
        let label = by_first_word(number).filter(|own| *own != SkipReason::Subgroup);
        let is_total =
            reason == Some(SkipReason::Total) && (has_digit(name) || !looks_like_name(name));
        if label == Some(SkipReason::Total) || (is_total && !is_numbered) {
            return Some(SkipReason::Total);
        }

        let is_key =
            |text: &str| has_digit(text) && text != name && !text.contains('_') && !is_date(text);
        if self.keys(row).any(is_key) {
            return None;
        }
        if !name.contains(char::is_alphanumeric) {
            return Some(SkipReason::NoName);
        }
        // A signature would have a surname after the office.
        let has_blank = self.texts(at).iter().any(|text| text.contains("__"));
        if is_numbered || (label.is_none() && !has_blank && is_surname_and_initials(name)) {
            return None;
        }

        match label.or(reason) {
            Some(SkipReason::Remark | SkipReason::Total) if self.may_be_surname(at, name) => None,
            None => self.is_remark(name).then_some(SkipReason::Remark),
            reason => reason,
        }
    }

    /// Some are called Голова or Dean: they stand within a list, and are written as names are.
    fn may_be_surname(&self, at: usize, name: &str) -> bool {
        let rows = &self.grid.rows;
        let follows_gap = at > self.head.rows.end && rows[at - 1].number + 1 < rows[at].number;
        self.numbers.is_none()
            && (!self.is_keyed || name_words(name).len() == 3)
            && !follows_gap
            && looks_like_name(name)
            && name_words(name).len() <= 3
            && !name_words(name).iter().all(is_initial)
            && !has_digit(name)
            && !self.texts(at).iter().any(|text| text.contains("__"))
    }

    /// Of a text with no telling word, in a row with no number, cipher or variant.
    fn is_remark(&self, text: &str) -> bool {
        if looks_like_name(text) {
            return false;
        }
        let words = name_words(text);
        let is_sentence = text.contains(": ") || text.ends_with(':') || words.len() > 6;
        let is_dated = text.starts_with(|c: char| !c.is_alphabetic())
            && (is_date(text) || text.starts_with(['«', '"']) && has_digit(text));
        let stands_out = self.head.rows.is_empty() || self.numbers.is_some();
        let has_figures = words.iter().any(|word| has_digit(word));
        text.contains("__") || is_sentence || is_dated || (stands_out && has_figures)
    }
}

fn by_first_word(text: &str) -> Option<SkipReason> {
    let words = CellWords::new(text);
    if words.starts_with("total") {
        Some(SkipReason::Total)
    } else if words.starts_with_numbered("subgroup") && !has_initials(text) {
        Some(SkipReason::Subgroup)
    } else if words.starts_with("office") && !starts_with_initials(text) {
        Some(SkipReason::Remark)
    } else {
        None
    }
}

/// In figures, since `1.Альфа` and `МТЗ-21` have the form of a day and a month.
fn is_date(text: &str) -> bool {
    !text.split(' ').next().is_some_and(has_letter) && looks_like_date(text)
}

fn is_initial(word: &&str) -> bool {
    word.chars().count() == 1 && word.starts_with(char::is_uppercase)
}

/// `Голова А. А.`
fn is_surname_and_initials(text: &str) -> bool {
    match &name_words(text)[..] {
        [surname, first, second] => {
            looks_like_name(text) && !is_initial(surname) && is_initial(first) && is_initial(second)
        }
        _ => false,
    }
}

/// `Г. Р. Альфа` is no "гр.".
fn has_initials(text: &str) -> bool {
    name_words(text).into_iter().filter(is_initial).count() > 1
}

/// `В. О. Альфа` is no acting dean.
fn starts_with_initials(text: &str) -> bool {
    let words = name_words(text);
    words.len() > 2 && words[..2].iter().all(is_initial) && looks_like_name(text)
}
