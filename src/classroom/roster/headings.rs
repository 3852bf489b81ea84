//! Where a roster's heading is, and what each column holds.

use std::cmp::Reverse;
use std::ops::Range;

use serde::Deserialize;

use super::words::{
    CellWords, gist, has_digit, has_letter, has_lost_letters, looks_like_name, running_number,
};
use crate::fault::{Outcome, fault};
use crate::quantity::parse_unit;
use crate::render::message::column_letters;
use crate::task::grid::{Grid, Row};

/// How far down the heading is looked for.
const TITLE_ROWS: usize = 20;

/// The columns that the user has named, each by its heading, its letter or its number.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct ChosenColumns {
    pub names: Option<String>,
    pub ciphers: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NamePart {
    Whole,
    Surname,
    Given,
    Patronymic,
    /// Headed "name": whatever the columns beside it leave.
    Rest,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ColumnRole {
    Name(NamePart),
    Group,
    Cipher,
    /// A cipher, unless there is a column of those.
    Id,
    Variant,
    /// The variant, if there is a column of schemes.
    TableRow,
    Scheme,
}

impl ColumnRole {
    /// The more telling words first: "student id" is a cipher, and "group id" is a group.
    pub fn of(heading: &str) -> Option<ColumnRole> {
        let words = CellWords::new(heading);
        let classes = [
            ("variant", Self::Variant),
            ("group-code", Self::Group),
            ("cipher", Self::Cipher),
            ("id", Self::Id),
            ("group", Self::Group),
            ("scheme", Self::Scheme),
            ("row", Self::TableRow),
        ];
        match classes.into_iter().find(|(class, _)| words.has(class)) {
            Some((_, Self::Variant)) if words.starts_with("scheme") => Some(Self::Scheme),
            Some((_, role)) => Some(role),
            None => name_part(&words).map(Self::Name),
        }
    }

    pub fn is_name(self) -> bool {
        matches!(self, Self::Name(_))
    }
}

fn name_part(words: &CellWords) -> Option<NamePart> {
    if words.has("surname") && words.has("given") {
        return Some(NamePart::Whole);
    }
    let classes = [
        ("surname", NamePart::Surname),
        ("given", NamePart::Given),
        ("patronymic", NamePart::Patronymic),
        ("person", NamePart::Whole),
        ("name", NamePart::Rest),
    ];
    let found = classes.into_iter().find(|(class, _)| words.has(class));
    found.map(|(_, part)| part)
}

#[derive(Default)]
pub struct ColumnHeading {
    pub text: String,
    pub role: Option<ColumnRole>,
    /// It speaks of a parent, a speciality or the like.
    is_foreign: bool,
}

impl ColumnHeading {
    fn new(text: &str) -> ColumnHeading {
        let role = ColumnRole::of(text);
        let words = CellWords::new(text);
        let is_account = role.is_some_and(ColumnRole::is_name) && words.has("account");
        ColumnHeading {
            text: text.into(),
            role,
            is_foreign: is_account || words.has("foreign"),
        }
    }

    /// `span` is the upper cell that reaches over this column, if it has none of its own.
    fn stacked(upper: &str, span: &str, lower: &str) -> ColumnHeading {
        if lower.trim_matches(['-', '–', '—']).is_empty() || lower == upper {
            return ColumnHeading::new(upper);
        }
        if !upper.is_empty() && parse_unit(lower).is_some() {
            return ColumnHeading::new(&format!("{upper}, {lower}"));
        }

        let mut heading = ColumnHeading::new(lower);
        let above = ColumnRole::of(upper);
        let is_key = matches!(above, Some(ColumnRole::Variant | ColumnRole::Cipher));
        if heading.role.is_none() && is_key {
            heading.role = above;
            heading.text = format!("{upper} {lower}");
        }
        heading.is_foreign |= CellWords::new(span).has("foreign");
        heading
    }

    pub fn is_name(&self) -> bool {
        self.role.is_some_and(ColumnRole::is_name)
    }

    fn is_cipher(&self) -> bool {
        matches!(self.role, Some(ColumnRole::Cipher | ColumnRole::Id))
    }
}

pub struct RosterHead {
    /// Indices into the grid's rows: one, two, or none in a bare list of names.
    pub rows: Range<usize>,
    pub columns: Vec<ColumnHeading>,
}

impl RosterHead {
    pub fn find(grid: &Grid, chosen: &ChosenColumns) -> Outcome<RosterHead> {
        let row = row_with(grid, &chosen.names)
            .or_else(|| heading_row(grid))
            .or_else(|| row_with(grid, &chosen.ciphers));
        let mut head = match row {
            Some(row) => RosterHead::around(grid, row),
            None => RosterHead::of_bare_list(grid, chosen),
        };
        head.drop_foreign();

        let place = grid.place(head.rows.start, 0);
        if let Some(column) = &chosen.names {
            let role = ColumnRole::Name(NamePart::Whole);
            let done = head.choose(column, role, ColumnHeading::is_name);
            done.map_err(|found| found.at(place.clone()))?;
        }
        if let Some(column) = &chosen.ciphers {
            let done = head.choose(column, ColumnRole::Cipher, ColumnHeading::is_cipher);
            done.map_err(|found| found.at(place.clone()))?;
        }

        if !head.columns.iter().any(ColumnHeading::is_name) {
            let mut cells = grid.rows.iter().take(TITLE_ROWS).flat_map(|row| &row.cells);
            if cells.any(|cell| has_lost_letters(&cell.text)) {
                return Err(fault("error.lost-letters").at(place));
            }
            return Err(fault("error.no-name-column").at(place));
        }
        Ok(head)
    }

    fn around(grid: &Grid, at: usize) -> RosterHead {
        let row = &grid.rows[at];
        let below = grid.rows.get(at + 1);
        if below.is_some_and(|below| continues_heading(row, below)) {
            return RosterHead::of_two_rows(grid, at);
        }
        if at > 0 && begins_heading(&grid.rows[at - 1], row) {
            return RosterHead::of_two_rows(grid, at - 1);
        }

        let columns = row.cells.iter().map(|cell| ColumnHeading::new(&cell.text));
        RosterHead {
            rows: at..at + 1,
            columns: columns.collect(),
        }
    }

    fn of_two_rows(grid: &Grid, at: usize) -> RosterHead {
        let upper = &grid.rows[at];
        let lower = &grid.rows[at + 1];
        let mut columns = Vec::new();
        let mut span = "";
        for column in 0..upper.cells.len().max(lower.cells.len()) {
            let own = &*upper.cell(column).text;
            if !own.is_empty() {
                span = own;
            }
            columns.push(ColumnHeading::stacked(own, span, &lower.cell(column).text));
        }
        RosterHead {
            rows: at..at + 2,
            columns,
        }
    }

    /// With no heading, nothing tells a cipher from a mark. So unless the user names a column,
    /// only running numbers may stand beside the names.
    fn of_bare_list(grid: &Grid, chosen: &ChosenColumns) -> RosterHead {
        let width = grid.rows.iter().map(|row| row.cells.len()).max();
        let mut columns = Vec::new();
        columns.resize_with(width.unwrap_or(0), ColumnHeading::default);

        let last = columns.len() - 1;
        let is_entry = |row: &&Row| {
            let mut before = row.cells.iter().take(last).filter(|cell| cell.is_filled());
            looks_like_name(&row.cell(last).text)
                && before.all(|cell| running_number(&cell.text).is_some_and(|own| own < 1000))
        };
        let entries = grid.rows.iter().filter(is_entry).count();
        if chosen.names.is_none() && 2 * entries > grid.rows.len() {
            columns[last].role = Some(ColumnRole::Name(NamePart::Whole));
        }
        RosterHead {
            rows: 0..0,
            columns,
        }
    }

    /// The only column of names stays, whatever else its heading says.
    fn drop_foreign(&mut self) {
        let is_own_name = |column: &ColumnHeading| column.is_name() && !column.is_foreign;
        let has_own_names = self.columns.iter().any(is_own_name);
        for column in &mut self.columns {
            if column.is_foreign && (column.is_cipher() || (column.is_name() && has_own_names)) {
                column.role = None;
            }
        }
    }

    /// Gives the role to the column that is `named`, and takes it from its rivals.
    fn choose(
        &mut self,
        named: &str,
        role: ColumnRole,
        is_rival: fn(&ColumnHeading) -> bool,
    ) -> Outcome<()> {
        let all = 0..self.columns.len();
        let is_headed = |at: &usize| is_same_heading(&self.columns[*at].text, named);
        let is_addressed = |at: &usize| {
            is_same_heading(&column_letters(at + 1), named) || named.parse() == Ok(at + 1)
        };
        let mut chosen: Vec<usize> = all.clone().filter(is_headed).collect();
        if chosen.is_empty() {
            chosen.extend(all.clone().find(is_addressed));
        }
        if chosen.is_empty() {
            return Err(fault("error.no-roster-column")
                .with("name", named)
                .with("known", self.titles(all)));
        }

        for (at, column) in self.columns.iter_mut().enumerate() {
            if chosen.contains(&at) {
                column.role = Some(role);
            } else if is_rival(column) {
                column.role = None;
            }
        }
        Ok(())
    }

    /// Columns as messages name them: `B (ПІБ)`.
    pub fn titles(&self, columns: impl IntoIterator<Item = usize>) -> Vec<String> {
        let title = |at: usize| match self.columns[at].text.as_str() {
            "" => column_letters(at + 1),
            text => format!("{} ({text})", column_letters(at + 1)),
        };
        columns.into_iter().map(title).collect()
    }
}

pub fn is_same_heading(one: &str, other: &str) -> bool {
    let own = gist(one);
    !one.is_empty() && (one == other || (!own.is_empty() && own == gist(other)))
}

/// The first row that holds the heading that the user has named. A letter or a number is none.
fn row_with(grid: &Grid, heading: &Option<String>) -> Option<usize> {
    let is_words = |text: &&str| text.chars().count() > 2 && has_letter(text);
    let heading = heading.as_deref().filter(is_words)?;
    let mut rows = grid.rows.iter().take(TITLE_ROWS);
    rows.position(|row| {
        let mut cells = row.cells.iter();
        cells.any(|cell| is_same_heading(&cell.text, heading))
    })
}

/// A title may hold the words of headings too, so the row with the most of them wins, and of equal
/// ones the briefest.
fn heading_row(grid: &Grid) -> Option<usize> {
    let mut ranks = Vec::new();
    for (at, row) in grid.rows.iter().enumerate().take(TITLE_ROWS) {
        let mut texts: Vec<&str> = row.cells.iter().map(|cell| &*cell.text).collect();
        texts.dedup();
        texts.retain(|text| !text.is_empty() && !has_digit(text));
        let mut headings: Vec<_> = texts.into_iter().map(ColumnHeading::new).collect();
        headings.retain(|heading| heading.role.is_some());

        let names = headings.iter().filter(|heading| heading.is_name());
        if let Some(name) = names.min_by_key(|heading| heading.is_foreign) {
            let length: usize = headings.iter().map(|heading| heading.text.len()).sum();
            let is_entry = running_number(&row.cell(0).text).is_some();
            let rank = (
                name.is_foreign,
                is_entry,
                Reverse(headings.len()),
                length,
                at,
            );
            ranks.push((rank, name.text.clone()));
        }
    }

    // The best may be a repeat, with students above it.
    let ((.., best), name) = ranks.iter().min()?;
    let ((.., first), _) = ranks.iter().find(|(_, own)| own == name)?;
    Some(if first + 1 < *best { *first } else { *best })
}

/// Whether the row under the one with the heading of names is a part of the heading.
fn continues_heading(row: &Row, below: &Row) -> bool {
    let is_data = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let first_filled = below.cells.iter().find(|cell| cell.is_filled());
    if below.cells.iter().any(|cell| is_data(&cell.text))
        || first_filled.is_some_and(|cell| is_subgroup(&cell.text))
    {
        return false;
    }

    row.cells.iter().enumerate().all(|(at, cell)| {
        let under = &below.cell(at).text;
        if under.is_empty() || *under == cell.text {
            return true;
        }
        match ColumnRole::of(&cell.text) {
            Some(ColumnRole::Name(_)) => {
                let part = ColumnRole::Name(NamePart::Surname);
                let given = ColumnRole::Name(NamePart::Given);
                ColumnRole::of(under).is_some_and(|own| own == part || own == given)
                    && !has_digit(under)
            }
            Some(_) => !has_digit(under),
            None => true,
        }
    })
}

/// Not the heading "Група" alone.
fn is_subgroup(text: &str) -> bool {
    text.contains(' ') && CellWords::new(text).starts_with_numbered("subgroup")
}

/// Whether the row over the one with the heading of names is a part of the heading, and no title.
fn begins_heading(above: &Row, row: &Row) -> bool {
    let mut texts: Vec<&str> = above.cells.iter().map(|cell| &*cell.text).collect();
    texts.retain(|text| !text.is_empty());
    texts.dedup();
    if above.number + 1 != row.number || texts.len() < 2 || texts.iter().any(|own| has_digit(own)) {
        return false;
    }

    let fills_gap = above.cells.iter().enumerate().any(|(at, cell)| {
        let role = ColumnRole::of(&cell.text);
        !row.cell(at).is_filled() && matches!(role, Some(ColumnRole::Cipher | ColumnRole::Variant))
    });
    let heads_students = |text: &&str| CellWords::new(text).starts_with("person");
    let names = row
        .cells
        .iter()
        .filter(|cell| ColumnHeading::new(&cell.text).is_name());
    fills_gap || (names.count() > 1 && texts.iter().any(heads_students))
}
