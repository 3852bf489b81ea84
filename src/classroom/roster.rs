//! A list of students as teachers keep it. An answer sheet is such a list with more columns.

use std::cmp::Reverse;

use crate::fault::{Outcome, Place, fault};
use crate::notation::fold_look_alikes;
use crate::task::grid::{Cell, Grid, Row};
use crate::task::limits;

/// How far down the heading is looked for.
const TITLE_ROWS: usize = 20;

/// A cell that picks a student's variant.
pub struct VariantCell {
    pub text: String,
    pub is_date: bool,
    pub place: Place,
}

pub struct Student {
    pub name: String,
    pub group: String,
    pub cipher: Option<VariantCell>,
    pub variant: Option<VariantCell>,
    /// An index into the grid's rows.
    pub row: usize,
}

pub struct Roster {
    pub grid: Grid,
    /// The index of the row of headings.
    pub head: usize,
    /// The columns that say nothing of who a student is.
    pub other_columns: Vec<usize>,
    pub students: Vec<Student>,
}

impl Roster {
    pub fn new(grid: Grid) -> Outcome<Roster> {
        let head =
            heading_row(&grid).ok_or_else(|| fault("error.no-name-column").at(grid.place(0, 0)))?;
        let columns = RosterColumns::new(&grid.rows[head]);

        let mut students = Vec::new();
        for row in head + 1..grid.rows.len() {
            students.extend(columns.student(&grid, row)?);
        }
        if students.is_empty() {
            return Err(fault("error.empty-table").at(grid.place(head, columns.names[0])));
        }
        if students.len() > limits::VARIANTS {
            return Err(fault("error.too-many-variants")
                .with("limit", limits::VARIANTS)
                .at(Place::File(grid.file)));
        }

        Ok(Roster {
            grid,
            head,
            other_columns: columns.others,
            students,
        })
    }

    pub fn cell(&self, student: &Student, column: usize) -> &Cell {
        self.grid.rows[student.row].cell(column)
    }

    /// Whether this is an answer sheet that nobody has typed into.
    pub fn is_blank(&self) -> bool {
        self.students.iter().all(|student| {
            let is_blank = |column: &usize| matches!(&*self.cell(student, *column).text, "" | "—");
            self.other_columns.iter().all(is_blank)
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum ColumnRole {
    /// The whole name, or a part of it.
    Name,
    Group,
    Cipher,
    Variant,
}

impl ColumnRole {
    /// The more telling first: "student id" is a cipher and not a name.
    const ALL: [ColumnRole; 4] = [Self::Variant, Self::Cipher, Self::Group, Self::Name];

    #[rustfmt::skip]
    fn words(self) -> &'static [&'static str] {
        match self {
            Self::Variant => &[
                "варіант", "варіанта", "варіанту", "вариант", "варианта", "вар", "variant",
            ],
            Self::Cipher => &[
                "шифр", "cipher", "залікової", "залікова", "заліковки", "зачетной", "зачетная",
                "зачетки", "id",
            ],
            Self::Group => &["група", "групи", "группа", "группы", "group"],
            Self::Name => &[
                "піб", "пип", "фио", "name", "surname", "student", "студент", "учень", "ученик",
                "здобувач", "прізвище", "фамилия", "імя", "имя", "батькові", "отчество",
            ],
        }
    }

    fn of(heading: &str) -> Option<ColumnRole> {
        // `П. І. Б.` is one word, and so is a heading typed in capitals or with Latin look-alikes.
        let spellings = [
            plain_spelling(heading),
            plain_spelling(&heading.to_lowercase()),
            plain_spelling(&heading.to_lowercase().replace(' ', "")),
        ];
        let own_words: Vec<&str> = spellings
            .iter()
            .flat_map(|text| text.split(|c: char| !c.is_alphabetic()))
            .collect();

        let is_there = |word: &&str| own_words.contains(&plain_spelling(word).as_str());
        let mut roles = ColumnRole::ALL.into_iter();
        roles.find(|role| role.words().iter().any(is_there))
    }
}

fn plain_spelling(text: &str) -> String {
    let lower = fold_look_alikes(text).to_lowercase();
    let bare = lower.replace(['.', '\'', '’', 'ʼ', '`'], "");
    fold_look_alikes(&bare.replace('ё', "е"))
}

/// A title may hold the words of headings too, so the row with the most of them wins, and of equal
/// ones the briefest.
fn heading_row(grid: &Grid) -> Option<usize> {
    let mut ranks = Vec::new();
    for (at, row) in grid.rows.iter().enumerate().take(TITLE_ROWS) {
        let mut roles = Vec::new();
        let mut length = 0;
        for cell in &row.cells {
            if !cell.text.contains(|c: char| c.is_ascii_digit())
                && let Some(role) = ColumnRole::of(&cell.text)
            {
                roles.push(role);
                length += cell.text.len();
            }
        }
        if roles.contains(&ColumnRole::Name) {
            ranks.push((Reverse(roles.len()), length, at));
        }
    }
    ranks.into_iter().min().map(|(_, _, at)| at)
}

/// The columns of each role.
#[derive(Default)]
struct RosterColumns {
    count: usize,
    /// Never empty.
    names: Vec<usize>,
    groups: Vec<usize>,
    ciphers: Vec<usize>,
    variants: Vec<usize>,
    others: Vec<usize>,
}

impl RosterColumns {
    fn new(head: &Row) -> RosterColumns {
        let mut columns = RosterColumns {
            count: head.cells.len(),
            ..RosterColumns::default()
        };
        for (at, cell) in head.cells.iter().enumerate() {
            match ColumnRole::of(&cell.text) {
                Some(ColumnRole::Name) => columns.names.push(at),
                Some(ColumnRole::Group) => columns.groups.push(at),
                Some(ColumnRole::Cipher) => columns.ciphers.push(at),
                Some(ColumnRole::Variant) => columns.variants.push(at),
                None => columns.others.push(at),
            }
        }
        columns
    }

    /// The student in a row of the grid, if it has one.
    fn student(&self, grid: &Grid, at: usize) -> Outcome<Option<Student>> {
        let row = &grid.rows[at];
        let text = |column: usize| row.cell(column).text.to_string();
        let variant_cell = |column: usize| VariantCell {
            text: text(column),
            is_date: row.cell(column).is_date,
            place: grid.place(at, column),
        };

        let name_parts: Vec<String> = filled(row, &self.names).map(text).collect();
        let group = filled(row, &self.groups).next().map(text);
        let cipher = filled(row, &self.ciphers).next().map(variant_cell);
        let variant = filled(row, &self.variants).next().map(variant_cell);

        if name_parts.is_empty() {
            // A row with nothing but its running number is a blank line of a form.
            if cipher.is_none() && variant.is_none() {
                return Ok(None);
            }
            return Err(fault("error.no-student-name").at(grid.place(at, self.names[0])));
        }
        if grid.is_comma_separated && row.cells.len() > self.count {
            return Err(fault("error.extra-cell").at(grid.place(at, self.count)));
        }

        Ok(Some(Student {
            name: name_parts.join(" "),
            group: group.unwrap_or_default(),
            cipher,
            variant,
            row: at,
        }))
    }
}

/// Those of the columns in which the row has something.
fn filled(row: &Row, columns: &[usize]) -> impl Iterator<Item = usize> {
    let columns = columns.iter().copied();
    columns.filter(|column| row.cell(*column).is_filled())
}
