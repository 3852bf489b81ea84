//! The lists that stand side by side in a roster, mostly one, and the columns of each.

use std::ops::Range;

use super::headings::{ColumnRole, NamePart, RosterHead, is_same_heading};
use super::words::{gist, has_letter, name_words};
use crate::task::grid::Row;

pub struct StudentList {
    pub span: Range<usize>,
    /// Each way to read a name, as the columns of its parts. Never empty.
    pub names: Vec<Vec<usize>>,
    pub groups: Vec<usize>,
    pub ciphers: Vec<usize>,
    pub variants: Vec<usize>,
    pub schemes: Vec<usize>,
}

impl StudentList {
    /// `body` is the rows under the heading.
    pub fn all(head: &RosterHead, body: &[Row]) -> Vec<StudentList> {
        let spans = spans_side_by_side(head, body);
        let spans = spans.unwrap_or_else(|| Vec::from_iter(Some(0..head.columns.len())));
        let list = |span| StudentList::new(head, body, span);
        spans.into_iter().map(list).collect()
    }

    fn new(head: &RosterHead, body: &[Row], span: Range<usize>) -> StudentList {
        let of = |role: ColumnRole| -> Vec<usize> {
            let has_role = |at: &usize| head.columns[*at].role == Some(role);
            span.clone().filter(has_role).collect()
        };
        let schemes = of(ColumnRole::Scheme);
        let mut variants = of(ColumnRole::Variant);
        if variants.is_empty() && !schemes.is_empty() {
            variants = of(ColumnRole::TableRow);
        }
        let mut ciphers = of(ColumnRole::Cipher);
        if filled_in_none(body, &ciphers) {
            ciphers.extend(of(ColumnRole::Id));
        }

        StudentList {
            names: name_readings(head, body, span.clone()),
            groups: of(ColumnRole::Group),
            ciphers,
            variants,
            schemes,
            span,
        }
    }

    pub fn first_name_column(&self) -> usize {
        self.names[0][0]
    }

    /// The columns that say who a student is.
    pub fn used_columns(&self) -> Vec<usize> {
        let keys = [&self.groups, &self.ciphers, &self.variants, &self.schemes];
        self.names.iter().chain(keys).flatten().copied().collect()
    }

    /// The columns that say nothing of who a student is.
    pub fn other_columns(&self) -> Vec<usize> {
        let used = self.used_columns();
        self.span.clone().filter(|at| !used.contains(at)).collect()
    }

    /// By each reading that gives one.
    pub fn names_in(&self, row: &Row) -> Vec<String> {
        let name = |parts: &Vec<usize>| {
            let parts = filled(row, parts).map(|at| &*row.cell(at).text);
            parts.collect::<Vec<_>>().join(" ")
        };
        let names = self.names.iter().map(name);
        names.filter(|name| !name.is_empty()).collect()
    }
}

/// Those of the columns in which the row has something.
pub fn filled(row: &Row, columns: &[usize]) -> impl Iterator<Item = usize> {
    let columns = columns.iter().copied();
    columns.filter(|column| row.cell(*column).is_filled())
}

fn filled_in_none(body: &[Row], columns: &[usize]) -> bool {
    body.iter().all(|row| filled(row, columns).next().is_none())
}

/// Whether two texts may name one person, as a full name and a surname with initials do.
pub fn is_same_person(one: &str, other: &str) -> bool {
    let words = |name: &str| -> Vec<String> {
        let all = name_words(name).into_iter().map(gist);
        all.filter(|word| word.chars().count() > 1).collect()
    };
    let holds = |whole: &[String], part: &[String]| part.iter().all(|word| whole.contains(word));
    holds(&words(one), &words(other)) || holds(&words(other), &words(one))
}

/// Columns are joined only when they are different parts of a name.
fn name_readings(head: &RosterHead, body: &[Row], span: Range<usize>) -> Vec<Vec<usize>> {
    let mut columns: Vec<usize> = span.filter(|at| head.columns[*at].is_name()).collect();
    // "Student number" has the word of a name, but no names under it.
    let has_names = |at: &usize| body.iter().any(|row| has_letter(&row.cell(*at).text));
    if columns.iter().any(has_names) {
        columns.retain(has_names);
    }

    let role = |at: usize| head.columns[at].role;
    let is_whole = |at: usize| role(at) == Some(ColumnRole::Name(NamePart::Whole));
    let mut readings: Vec<Vec<usize>> = Vec::new();
    for at in columns {
        let is_patronymic = role(at) == Some(ColumnRole::Name(NamePart::Patronymic));
        let is_other_part =
            |own: &usize| (is_patronymic || !is_whole(*own)) && role(*own) != role(at);
        let lacks_it = |parts: &&mut Vec<usize>| !is_whole(at) && parts.iter().all(is_other_part);
        match readings.iter_mut().find(lacks_it) {
            Some(parts) => parts.push(at),
            None => readings.push(vec![at]),
        }
    }
    readings
}

/// Lists stand side by side when the heading of names comes again, with the same columns about it.
fn spans_side_by_side(head: &RosterHead, body: &[Row]) -> Option<Vec<Range<usize>>> {
    let columns = &head.columns;
    let first = columns.iter().position(|column| column.is_name())?;
    let is_same =
        |one: usize, other: usize| is_same_heading(&columns[one].text, &columns[other].text);
    // A merged cell shows the same in all its columns.
    let has_own_names = |at: usize| {
        let differs = |row: &Row| row.cell(at).text != row.cell(first).text;
        body.iter().any(differs)
    };

    let mut starts = vec![0];
    let mut previous = first;
    for (at, column) in columns.iter().enumerate().skip(first + 1) {
        if column.is_name() && is_same(at, first) && has_own_names(at) {
            let reach = first.min(at - previous - 1);
            let leading = (1..=reach).take_while(|back| is_same(at - back, first - back));
            starts.push(at - leading.count());
            previous = at;
        }
    }
    starts.push(columns.len());

    let spans: Vec<Range<usize>> = starts.windows(2).map(|pair| pair[0]..pair[1]).collect();
    let roles = |span: &Range<usize>| -> Vec<ColumnRole> {
        let all = columns[span.clone()]
            .iter()
            .filter_map(|column| column.role);
        all.filter(|role| *role != ColumnRole::Group).collect()
    };
    let is_alike = spans.iter().all(|span| roles(span) == roles(&spans[0]));
    is_alike.then_some(spans)
}
