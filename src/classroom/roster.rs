//! A list of students as teachers keep it. An answer sheet is such a list with more columns.

use crate::fault::{Outcome, Place, fault};
use crate::notation::fold_look_alikes;
use crate::task::grid::{Cell, Grid};
use crate::task::limits;

/// How far down the heading is looked for.
const TITLE_ROWS: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// The whole name, or a part of it.
    Name,
    Group,
    Cipher,
    Variant,
}

/// Words that mark a heading, the more telling first: "student number" is a cipher and not a name.
#[rustfmt::skip]
const WORDS: [(Role, &[&str]); 4] = [
    (Role::Variant, &["варіант", "варіанта", "варіанту", "вариант", "варианта", "вар", "variant"]),
    (Role::Cipher, &["шифр", "cipher", "залікової", "залікова", "заліковки", "зачетной", "зачетная", "зачетки", "id"]),
    (Role::Group, &["група", "групи", "группа", "группы", "group"]),
    (Role::Name, &[
        "піб", "пип", "фио", "name", "surname", "student", "студент", "учень", "ученик", "здобувач", "прізвище", "фамилия",
        "імя", "имя", "батькові", "отчество",
    ]),
];

fn role(heading: &str) -> Option<Role> {
    let plain = |text: &str| {
        fold_look_alikes(
            &fold_look_alikes(text)
                .to_lowercase()
                .replace(['.', '\'', '’', 'ʼ', '`'], "")
                .replace('ё', "е"),
        )
    };
    // `П. І. Б.` is one word, and so is a heading typed in capitals or with Latin look-alikes.
    let spellings = [
        plain(heading),
        plain(&heading.to_lowercase()),
        plain(&heading.to_lowercase().replace(' ', "")),
    ];
    let has = |word: &&str| {
        spellings.iter().any(|text| {
            text.split(|c: char| !c.is_alphabetic())
                .any(|own| own == plain(word))
        })
    };
    WORDS
        .iter()
        .find(|(_, words)| words.iter().any(has))
        .map(|entry| entry.0)
}

/// A cell that picks a student's variant.
#[derive(Clone)]
pub struct Pick {
    pub text: String,
    pub is_date: bool,
    pub place: Place,
}

#[derive(Clone)]
pub struct Student {
    pub name: String,
    pub group: String,
    pub cipher: Option<Pick>,
    pub variant: Option<Pick>,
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
        let roles_of = |row: usize| {
            grid.rows[row]
                .cells
                .iter()
                .map(|cell| role(&cell.text))
                .collect::<Vec<_>>()
        };
        // A title may hold such words too, so the row with the most of them wins, and of equal ones the briefest.
        let score = |row: &usize| {
            let known = grid.rows[*row]
                .cells
                .iter()
                .zip(roles_of(*row))
                .filter(|(cell, role)| {
                    role.is_some() && !cell.text.contains(|c: char| c.is_ascii_digit())
                });
            let known: Vec<(&Cell, Option<Role>)> = known.collect();
            let names_someone = known.iter().any(|cell| cell.1 == Some(Role::Name));
            (
                names_someone,
                known.len(),
                std::cmp::Reverse((
                    known.iter().map(|cell| cell.0.text.len()).sum::<usize>(),
                    *row,
                )),
            )
        };
        let head = (0..grid.rows.len().min(TITLE_ROWS))
            .max_by_key(score)
            .filter(|row| score(row).0);
        let head = head.ok_or_else(|| fault("error.no-name-column").at(grid.place(0, 0)))?;
        let roles = roles_of(head);
        let columns = |wanted: Role| {
            (0..roles.len())
                .filter(|at| roles[*at] == Some(wanted))
                .collect::<Vec<_>>()
        };
        let (names, groups, ciphers, variants) = (
            columns(Role::Name),
            columns(Role::Group),
            columns(Role::Cipher),
            columns(Role::Variant),
        );

        let mut students = Vec::new();
        for (at, row) in grid.rows.iter().enumerate().skip(head + 1) {
            let filled = |columns: &[usize]| {
                columns
                    .iter()
                    .copied()
                    .find(|column| !row.cell(*column).text.is_empty())
            };
            let pick = |column: usize| Pick {
                text: row.cell(column).text.to_string(),
                is_date: row.cell(column).is_date,
                place: grid.place(at, column),
            };
            let (cipher, variant) = (filled(&ciphers).map(pick), filled(&variants).map(pick));
            let parts: Vec<&str> = names
                .iter()
                .map(|column| &*row.cell(*column).text)
                .filter(|part| !part.is_empty())
                .collect();
            match parts.is_empty() {
                // A row with nothing but its running number is a blank line of a form.
                true if cipher.is_none() && variant.is_none() => continue,
                true => return Err(fault("error.no-student-name").at(grid.place(at, names[0]))),
                false if row.cells.len() > roles.len() && grid.is_comma_separated => {
                    return Err(fault("error.extra-cell").at(grid.place(at, roles.len())));
                }
                false => {}
            }
            let group =
                filled(&groups).map_or(String::new(), |column| row.cell(column).text.to_string());
            students.push(Student {
                name: parts.join(" "),
                group,
                cipher,
                variant,
                row: at,
            });
        }
        if students.is_empty() {
            return Err(fault("error.empty-table").at(grid.place(head, names[0])));
        }
        if students.len() > limits::VARIANTS {
            return Err(fault("error.too-many-variants")
                .with("limit", limits::VARIANTS)
                .at(Place::File(grid.file.clone())));
        }
        let other_columns = (0..roles.len()).filter(|at| roles[*at].is_none()).collect();
        Ok(Roster {
            grid,
            head,
            other_columns,
            students,
        })
    }
}
