//! A group's spreadsheets: its key, its answer sheet and its marks. Text is always written as text.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, FormatBorder, Workbook, XlsxError};

use super::marking::{AnswerColumn, Mark, MarkedStudent};
use crate::fault::{Outcome, fault};
use crate::notation::{Phrase, phrase};

use crate::render::{KeyColumn, KeyRow, KeyTable, RowLabel, Wording};

/// The most that a cell holds.
const LONGEST_TEXT: usize = 32_000;

enum WorkbookCell {
    Text(String),
    Number(f64),
}

pub fn key(wording: &Wording, table: &KeyTable) -> Outcome<Vec<u8>> {
    in_columns_of_key(wording, table, |column, row| match column.number(row) {
        Some(number) => WorkbookCell::Number(number.value()),
        None => WorkbookCell::Text(wording.plain(column.cell(row))),
    })
}

/// The key without its answers, to be filled in. A dash stays where a variant has no such answer.
pub fn answer_sheet(wording: &Wording, table: &KeyTable) -> Outcome<Vec<u8>> {
    in_columns_of_key(wording, table, |column, row| match column.answer(row) {
        Some(_) => WorkbookCell::Text(String::new()),
        None => WorkbookCell::Text(wording.plain(column.cell(row))),
    })
}

fn in_columns_of_key(
    wording: &Wording,
    table: &KeyTable,
    cell: impl Fn(&KeyColumn, &KeyRow) -> WorkbookCell,
) -> Outcome<Vec<u8>> {
    let labels = table.labels.iter().map(|label| label.heading().into());
    let answers = table.columns.iter().map(KeyColumn::heading);
    let head = labels.chain(answers).map(|text| wording.plain(text));

    let rows = table.rows.iter().map(|row| {
        let labels = row.labels.iter().cloned().map(WorkbookCell::Text);
        let answers = table.columns.iter().map(|column| cell(column, row));
        labels.chain(answers).collect()
    });
    workbook(head.collect(), rows.collect())
}

/// `columns` are those that were marked.
pub fn marks(
    wording: &Wording,
    columns: &[&AnswerColumn],
    students: &[MarkedStudent],
) -> Outcome<Vec<u8>> {
    let totals = [
        RowLabel::Student.heading(),
        RowLabel::Group.heading(),
        RowLabel::Variant.heading(),
        phrase("mark.count"),
        phrase("mark.total"),
        phrase("mark.percent"),
        phrase("mark.first-wrong"),
    ];
    let mut head = totals.map(|text| wording.plain(text)).to_vec();
    head.extend(columns.iter().map(|column| column.heading.clone()));

    let rows = students.iter().map(|own| marks_row(wording, columns, own));
    workbook(head, rows.collect())
}

fn marks_row(
    wording: &Wording,
    columns: &[&AnswerColumn],
    marked: &MarkedStudent,
) -> Vec<WorkbookCell> {
    let words = |text: Option<Phrase>| {
        WorkbookCell::Text(text.map_or(String::new(), |text| wording.plain(text)))
    };
    let marks = &marked.marks;
    let right = marks.right() as f64;
    let total = marks.total() as f64;
    let first_wrong = if marks.is_blank() {
        Some(phrase("mark.blank"))
    } else {
        marks.first_wrong.clone()
    };

    let mut row = vec![
        WorkbookCell::Text(marked.student.name.clone()),
        WorkbookCell::Text(marked.student.group.clone()),
        WorkbookCell::Text(marked.variant.clone()),
        WorkbookCell::Number(right),
        WorkbookCell::Number(total),
        WorkbookCell::Number((100.0 * right / total.max(1.0)).round()),
        words(first_wrong),
    ];
    for column in columns {
        row.push(words(marks.in_column(column).map(Mark::words)));
    }
    row
}

fn workbook(head: Vec<String>, rows: Vec<Vec<WorkbookCell>>) -> Outcome<Vec<u8>> {
    write(&head, &rows).map_err(|error| fault("error.workbook").with("detail", error.to_string()))
}

fn write(head: &[String], rows: &[Vec<WorkbookCell>]) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    // A fixed date, so that the same input gives the same bytes.
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    book.set_properties(&DocProperties::new().set_creation_datetime(&created));

    let ruled = Format::new().set_border(FormatBorder::Thin);
    let bold = ruled.clone().set_bold();
    // In a cell formatted as text, a spreadsheet does not turn a typed 1.2 or 3-7 into a date.
    let as_text = ruled.clone().set_num_format("@");

    let sheet = book.add_worksheet();
    for (column, heading) in head.iter().enumerate() {
        sheet.write_string_with_format(0, column as u16, heading, &bold)?;
        sheet.set_column_width(column as u16, column_width(heading, rows, column))?;
    }
    for (row, cells) in (1..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                WorkbookCell::Text(text) => {
                    let text = &text[..text.floor_char_boundary(LONGEST_TEXT)];
                    sheet.write_string_with_format(row, column, text, &as_text)?
                }
                WorkbookCell::Number(value) => {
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

/// In characters.
fn column_width(heading: &str, rows: &[Vec<WorkbookCell>], column: usize) -> f64 {
    let mut longest = heading.chars().count();
    for row in rows {
        if let Some(WorkbookCell::Text(text)) = row.get(column) {
            longest = longest.max(text.chars().count());
        }
    }
    longest.clamp(8, 60) as f64 + 3.0
}
