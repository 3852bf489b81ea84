//! The spreadsheets of a group: its key, its answer sheet and its marks. Text is always written as text.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, FormatBorder, Workbook, XlsxError};

use super::marking::{Heading, Marks};
use super::roster::Student;
use crate::fault::{Outcome, fault};
use crate::notation::phrase;
use crate::quantity::Number;
use crate::render::{KeyTable, Wording};

/// The most that a cell holds.
const LONGEST_TEXT: usize = 32_000;

enum Cell {
    Text(String),
    Number(f64),
}

fn write(head: Vec<String>, rows: Vec<Vec<Cell>>) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    // A fixed date, so that the same input gives the same bytes.
    book.set_properties(
        &DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?),
    );
    let sheet = book.add_worksheet();
    let ruled = Format::new().set_border(FormatBorder::Thin);
    // In a cell formatted as text, a spreadsheet does not turn a typed 1.2 or 3-7 into a date.
    let (text, bold) = (ruled.clone().set_num_format("@"), ruled.clone().set_bold());
    let width = |column: usize| {
        let texts = rows.iter().filter_map(|row| {
            if let Some(Cell::Text(text)) = row.get(column) {
                Some(text)
            } else {
                None
            }
        });
        texts
            .chain([&head[column]])
            .map(|text| text.chars().count())
            .max()
            .unwrap_or(0)
            .clamp(8, 60) as f64
            + 3.0
    };
    for (column, name) in head.iter().enumerate() {
        sheet
            .write_string_with_format(0, column as u16, name, &bold)?
            .set_column_width(column as u16, width(column))?;
    }
    for (row, cells) in (1..).zip(&rows) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Text(words) => sheet.write_string_with_format(
                    row,
                    column,
                    &words[..words.floor_char_boundary(LONGEST_TEXT)],
                    &text,
                )?,
                Cell::Number(value) => {
                    sheet.write_number_with_format(row, column, *value, &ruled)?
                }
            };
        }
    }
    sheet
        .set_freeze_panes(1, 1)?
        .set_landscape()
        .set_print_fit_to_pages(1, 0);
    book.save_to_buffer()
}

fn workbook(head: Vec<String>, rows: Vec<Vec<Cell>>) -> Outcome<Vec<u8>> {
    write(head, rows).map_err(|error| fault("error.workbook").with("detail", error.to_string()))
}

/// `labels` head the columns that say whose row it is. Without `answers` it is the sheet to be filled in.
pub fn key(
    wording: &Wording,
    labels: &[&'static str],
    table: &KeyTable,
    answers: bool,
) -> Outcome<Vec<u8>> {
    let head = labels
        .iter()
        .map(|label| wording.word(label).to_owned())
        .chain(
            table
                .columns
                .iter()
                .map(|column| wording.plain(column.heading())),
        );
    let rows = table.rows.iter().map(|row| {
        let cells = table.columns.iter().map(|column| {
            match (column.number(row), wording.plain(column.cell(row))) {
                (Some(value), _) if answers => Cell::Number(Number::result(value).value()),
                (_, words) if answers || words == "—" => Cell::Text(words),
                _ => Cell::Text(String::new()),
            }
        });
        row.labels
            .iter()
            .cloned()
            .map(Cell::Text)
            .chain(cells)
            .collect()
    });
    workbook(head.collect(), rows.collect())
}

/// Each student with the label of the variant and the marks; `headings` are the columns that were marked.
pub fn marks(
    wording: &Wording,
    headings: &[&Heading],
    marked: &[(&Student, String, Marks)],
) -> Outcome<Vec<u8>> {
    let own = [
        "doc.student",
        "doc.group-heading",
        "doc.variant",
        "mark.count",
        "mark.total",
        "mark.percent",
        "mark.first-wrong",
    ];
    let head = own
        .iter()
        .map(|key| wording.word(key).to_owned())
        .chain(headings.iter().map(|heading| heading.text.clone()));
    let rows = marked.iter().map(|(student, variant, marks)| {
        let (right, total) = (marks.right() as f64, marks.all.len() as f64);
        let step = if marks.is_blank() {
            Some(phrase("mark.blank"))
        } else {
            marks.first_wrong.clone()
        };
        let each = headings.iter().map(|heading| {
            marks
                .all
                .iter()
                .find(|mark| mark.0 == heading.column)
                .map(|mark| mark.2.words())
        });
        let words = [step]
            .into_iter()
            .chain(each)
            .map(|words| Cell::Text(words.map_or(String::new(), |words| wording.plain(words))));
        let who = [&student.name, &student.group, variant].map(|text| Cell::Text(text.clone()));
        who.into_iter()
            .chain([right, total, (100.0 * right / total.max(1.0)).round()].map(Cell::Number))
            .chain(words)
            .collect()
    });
    workbook(head.collect(), rows.collect())
}
