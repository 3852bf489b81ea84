//! A list of students as teachers keep it. An answer sheet is such a list with more columns.

mod doubts;
mod headings;
mod lists;
mod rows;
mod words;

pub use headings::ChosenColumns;
pub(super) use lists::is_same_person;
pub(super) use words::{gist, name_words};

use self::doubts::StudentDoubt;
use self::headings::RosterHead;
use self::lists::{StudentList, filled};
use self::rows::{RowSieve, SkipReason};
use self::words::{has_letter, running_number};
use crate::fault::{Outcome, Place, fault};
use crate::notation::{Phrase, phrase};
use crate::task::grid::Grid;
use crate::task::{limits, plain_label};

/// How many characters of a skipped row are quoted.
const LONGEST_QUOTE: usize = 70;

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
    pub scheme: Option<VariantCell>,
    /// An index into the grid's rows.
    pub row: usize,
    /// Which of the lists that stand side by side.
    list: usize,
    doubts: Vec<StudentDoubt>,
}

struct SkippedRow {
    /// As a spreadsheet shows it.
    number: usize,
    text: String,
    reason: SkipReason,
}

pub struct Roster {
    pub grid: Grid,
    pub students: Vec<Student>,
    head: RosterHead,
    lists: Vec<StudentList>,
    skipped: Vec<SkippedRow>,
}

impl Roster {
    pub fn new(grid: Grid) -> Outcome<Roster> {
        Roster::with_columns(grid, &ChosenColumns::default())
    }

    pub fn with_columns(grid: Grid, chosen: &ChosenColumns) -> Outcome<Roster> {
        let head = RosterHead::find(&grid, chosen)?;
        let lists = StudentList::all(&head, &grid.rows[head.rows.end..]);

        let mut students = Vec::new();
        let mut skipped = Vec::new();
        for row in &grid.rows[..head.rows.start] {
            let mut texts: Vec<&str> = row.cells.iter().map(|cell| &*cell.text).collect();
            texts.dedup();
            skipped.push(SkippedRow::new(row.number, &texts, SkipReason::Title));
        }
        for (position, list) in lists.iter().enumerate() {
            let reader = ListReader {
                grid: &grid,
                head: &head,
                list,
                position,
            };
            reader.read(&mut students, &mut skipped)?;
        }

        if students.is_empty() {
            let place = grid.place(head.rows.start, lists[0].first_name_column());
            return Err(fault("error.empty-table").at(place));
        }
        Ok(Roster {
            grid,
            students,
            head,
            lists,
            skipped,
        })
    }

    pub fn heading_place(&self) -> Place {
        self.grid.place(self.head.rows.start, 0)
    }

    pub fn heading(&self, column: usize) -> &str {
        &self.head.columns[column].text
    }

    /// The columns of the first list that say nothing of who a student is.
    pub fn other_columns(&self) -> Vec<usize> {
        self.lists[0].other_columns()
    }

    /// The column of a student's own list that is headed as this one of the first list.
    pub fn own_column(&self, student: &Student, column: usize) -> Option<usize> {
        if student.list == 0 {
            return Some(column);
        }
        let mut span = self.lists[student.list].span.clone();
        span.find(|own| self.heading(*own) == self.heading(column))
    }

    /// Whether this is an answer sheet that nobody has typed into.
    pub fn is_blank(&self) -> bool {
        let columns: Vec<_> = self.lists.iter().map(StudentList::other_columns).collect();
        self.students.iter().all(|student| {
            let row = &self.grid.rows[student.row];
            let is_blank = |column: &usize| matches!(&*row.cell(*column).text, "" | "—");
            columns[student.list].iter().all(is_blank)
        })
    }

    /// How many students were read, and from which columns.
    pub fn summary(&self) -> Phrase {
        let titles =
            |of: fn(&StudentList) -> Vec<usize>| self.head.titles(self.lists.iter().flat_map(of));
        let mut others = self
            .lists
            .iter()
            .flat_map(StudentList::other_columns)
            .collect::<Vec<_>>();
        others.retain(|at| has_letter(self.heading(*at)));

        let roles = [
            (phrase("roster.names"), titles(|own| own.names[0].clone())),
            (phrase("roster.groups"), titles(|own| own.groups.clone())),
            (phrase("roster.ciphers"), titles(|own| own.ciphers.clone())),
            (
                phrase("roster.variants"),
                titles(|own| own.variants.clone()),
            ),
            (phrase("roster.schemes"), titles(|own| own.schemes.clone())),
            (phrase("roster.unread"), self.head.titles(others)),
        ];
        let mut summary = phrase("roster.read")
            .with("file", &*self.grid.file)
            .with("count", self.students.len());
        for (role, columns) in roles {
            if !columns.is_empty() {
                summary = phrase("roster.columns")
                    .with("before", summary)
                    .with("role", role)
                    .with("columns", columns);
            }
        }
        summary
    }

    /// A line for each student who may be none, and for each hidden column that was used.
    pub fn doubtful_rows(&self) -> impl Iterator<Item = Phrase> {
        let rows = self.students.iter().flat_map(|student| {
            let row = self.grid.rows[student.row].number.to_string();
            student
                .doubts
                .iter()
                .map(move |doubt| doubt.words(&row, &student.name))
        });

        let used = self.lists.iter().flat_map(StudentList::used_columns);
        let hidden = self
            .head
            .titles(used.filter(|at| self.grid.hides_column(*at)));
        let notice = |title: String| phrase("roster.hidden-column").with("column", title);
        rows.chain(hidden.into_iter().map(notice))
    }

    /// A line for each row that has something in it but is no student.
    pub fn skipped_rows(&self) -> impl Iterator<Item = Phrase> {
        self.skipped.iter().map(|row| {
            phrase("roster.skipped")
                .with("row", row.number.to_string())
                .with("reason", row.reason.words())
                .with("text", row.text.as_str())
        })
    }
}

impl SkippedRow {
    fn new(number: usize, texts: &[&str], reason: SkipReason) -> SkippedRow {
        let filled: Vec<&str> = texts
            .iter()
            .copied()
            .filter(|own| !own.is_empty())
            .collect();
        SkippedRow {
            number,
            text: filled.join(" | ").chars().take(LONGEST_QUOTE).collect(),
            reason,
        }
    }
}

struct ListReader<'a> {
    grid: &'a Grid,
    head: &'a RosterHead,
    list: &'a StudentList,
    position: usize,
}

impl ListReader<'_> {
    fn read(&self, students: &mut Vec<Student>, skipped: &mut Vec<SkippedRow>) -> Outcome<()> {
        let sieve = RowSieve::new(self.grid, self.head, self.list);
        for (at, row) in self.grid.rows.iter().enumerate().skip(self.head.rows.end) {
            let names = self.list.names_in(row);
            let texts = sieve.texts(at);
            // A row with nothing but its running number is a blank line of a form.
            let is_blank_line = names.is_empty()
                && self.first_cell(at, &self.list.ciphers).is_none()
                && self.first_cell(at, &self.list.variants).is_none()
                && texts.len() <= 1
                && texts.iter().all(|text| running_number(text).is_some());
            if is_blank_line {
                continue;
            }

            match sieve.reason_to_skip(at, names.first().map_or("", String::as_str))? {
                Some(reason) => skipped.push(SkippedRow::new(row.number, &texts, reason)),
                None => students.push(self.student(at, &names, &sieve)?),
            }
            if students.len() > limits::VARIANTS {
                return Err(fault("error.too-many-variants")
                    .with("limit", limits::VARIANTS)
                    .at(Place::File(self.grid.file.clone())));
            }
        }
        Ok(())
    }

    /// `names` has one for each reading, and is not empty.
    fn student(&self, at: usize, names: &[String], sieve: &RowSieve) -> Outcome<Student> {
        let width = self.head.columns.len();
        if self.grid.is_comma_separated && self.grid.rows[at].cells.len() > width {
            return Err(fault("error.extra-cell").at(self.grid.place(at, width)));
        }
        if !names[1..].iter().all(|own| is_same_person(own, &names[0])) {
            return Err(fault("error.names-disagree")
                .with("columns", self.head.titles(self.list.names.concat()))
                .at(self.grid.place(at, self.list.first_name_column())));
        }

        let variant = self.shared_cell(at, &self.list.variants);
        if variant.is_none() {
            self.check_ciphers(at)?;
        }
        let mut cipher = self.first_cell(at, &self.list.ciphers);
        if let Some(cell) = &mut cipher {
            cell.text = without_zero_fraction(&cell.text).into();
        }
        let group = self.shared_cell(at, &self.list.groups);
        let scheme = self.shared_cell(at, &self.list.schemes);

        Ok(Student {
            name: names[0].clone(),
            group: group.map(|cell| cell.text).unwrap_or_default(),
            cipher,
            variant,
            scheme: scheme.filter(|cell| cell.text.contains(char::is_alphanumeric)),
            row: at,
            list: self.position,
            doubts: sieve.doubts(at, &names[0]),
        })
    }

    /// As `first_cell`, or else a cell that is merged over several students.
    fn shared_cell(&self, at: usize, columns: &[usize]) -> Option<VariantCell> {
        let merged = |column: &usize| {
            let top = self.grid.holding_row(at, *column);
            self.first_cell(top, &[*column])
                .filter(|_| top >= self.head.rows.end)
        };
        self.first_cell(at, columns)
            .or_else(|| columns.iter().find_map(merged))
    }

    /// The first of the columns in which the row has something.
    fn first_cell(&self, at: usize, columns: &[usize]) -> Option<VariantCell> {
        let row = &self.grid.rows[at];
        let column = filled(row, columns).next()?;
        Some(VariantCell {
            text: row.cell(column).text.to_string(),
            is_date: row.cell(column).is_date,
            place: self.grid.place(at, column),
        })
    }

    fn check_ciphers(&self, at: usize) -> Outcome<()> {
        let row = &self.grid.rows[at];
        let columns: Vec<usize> = filled(row, &self.list.ciphers).collect();
        let Some(&first) = columns.first() else {
            return Ok(());
        };
        if is_rounded(&row.cell(first).text) {
            return Err(fault("error.rounded-cipher").at(self.grid.place(at, first)));
        }

        let cipher = |at: usize| plain_label(&gist(without_zero_fraction(&row.cell(at).text)));
        if columns.iter().any(|own| cipher(*own) != cipher(first)) {
            return Err(fault("error.ciphers-disagree")
                .with("columns", self.head.titles(columns))
                .at(self.grid.place(at, first)));
        }
        Ok(())
    }
}

/// `2137.0` is how some programs save 2137.
fn without_zero_fraction(cipher: &str) -> &str {
    match cipher.split_once(['.', ',']) {
        Some((whole, "0" | "00")) if whole.bytes().all(|byte| byte.is_ascii_digit()) => whole,
        _ => cipher,
    }
}

/// `2,02601E+11` is how a spreadsheet saves a long number, without its last digits.
fn is_rounded(cipher: &str) -> bool {
    cipher.to_lowercase().contains("e+") && cipher.replace(',', ".").parse::<f64>().is_ok()
}
