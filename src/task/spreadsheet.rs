//! The first visible sheet with content of an xlsx or ods file, read within the limits.

use std::collections::HashSet;
use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};
use std::ops::Range;

use calamine::{Data, Dimensions, Ods, Reader, SheetVisible, Style, Xlsx};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::hidden::{Archive, HiddenLines, attribute};
use super::limits;
use crate::fault::{Fault, Outcome, fault};

/// Takes the cells of a sheet, row by row.
type CellSink<'a> = &'a mut dyn FnMut(SheetCell) -> Outcome<()>;

/// A cell that holds something. Rows and columns are counted from zero.
pub struct SheetCell {
    pub row: usize,
    pub column: usize,
    pub text: String,
    pub is_date: bool,
}

impl SheetCell {
    fn new(row: usize, column: usize, data: &Data) -> SheetCell {
        SheetCell {
            row,
            column,
            text: data.to_string(),
            is_date: matches!(
                data,
                Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_)
            ),
        }
    }

    /// A cell that shows 25% holds 0.25.
    fn in_per_cent(mut self) -> SheetCell {
        if let Ok(fraction) = self.text.parse::<f64>() {
            // Moving the point adds no error, whereas 0.07 × 100 is 7.000000000000001.
            let shown = format!("{fraction}e2").parse().unwrap_or(fraction);
            self.text = format!("{shown}%");
        }
        self
    }

    fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

/// Cells that show as one, with the content of the top left one. Counted from zero.
#[derive(Debug)]
pub struct MergedCells {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl From<Dimensions> for MergedCells {
    fn from(Dimensions { start, end }: Dimensions) -> MergedCells {
        let through = |first: u32, last: u32| first as usize..(last as usize).saturating_add(1);
        MergedCells {
            rows: through(start.0, end.0),
            columns: through(start.1, end.1),
        }
    }
}

/// How a sheet shows its cells.
#[derive(Default)]
pub struct SheetLayout {
    pub merged: Vec<MergedCells>,
    pub hidden: HiddenLines,
}

pub fn too_many_cells() -> Fault {
    fault("error.too-many-cells").with("limit", limits::CELLS)
}

fn damaged(error: impl Display) -> Fault {
    fault("error.bad-table").with("detail", error.to_string())
}

pub fn read(bytes: &[u8], take: CellSink) -> Outcome<SheetLayout> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;

    if archive.index_for_name("content.xml").is_some() {
        let looks = survey_ods(&mut archive)?;
        read_ods(bytes, looks, take)
    } else {
        read_xlsx(bytes, &mut archive, take)
    }
}

fn read_ods(bytes: &[u8], looks: Vec<OdsLook>, take: CellSink) -> Outcome<SheetLayout> {
    let mut book = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    for (sheet, look) in book.sheets_metadata().to_vec().into_iter().zip(looks) {
        if sheet.visible != SheetVisible::Visible {
            continue;
        }
        let range = book.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();

        let mut has_content = false;
        for (down, across, data) in range.used_cells() {
            let mut cell = SheetCell::new(top as usize + down, left as usize + across, data);
            if look.per_cent.contains(&(cell.row, cell.column)) {
                cell = cell.in_per_cent();
            }
            if !cell.is_blank() {
                has_content = true;
                take(cell)?;
            }
        }
        if has_content {
            return Ok(look.layout);
        }
    }
    Ok(SheetLayout::default())
}

fn read_xlsx(bytes: &[u8], archive: &mut Archive, take: CellSink) -> Outcome<SheetLayout> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for (at, sheet) in book.sheets_metadata().to_vec().into_iter().enumerate() {
        if sheet.visible != SheetVisible::Visible {
            continue;
        }
        // Cell by cell, as one far cell would make a whole range huge.
        let Ok(mut cells) = book.worksheet_cells_reader(&sheet.name) else {
            continue;
        };
        let per_cent: Vec<bool> = cells.styles().iter().map(shows_per_cent).collect();

        let mut has_content = false;
        while let Some((own, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let (row, column) = own.get_position();
            let data = Data::from(own.get_value().clone());
            let mut cell = SheetCell::new(row as usize, column as usize, &data);
            if matches!(data, Data::Float(_) | Data::Int(_)) && per_cent.get(style) == Some(&true) {
                cell = cell.in_per_cent();
            }
            if !cell.is_blank() {
                has_content = true;
                take(cell)?;
            }
        }

        drop(cells);
        if has_content {
            let merged = book
                .merge_cells_by_sheet_name(&sheet.name)
                .map_err(damaged)?;
            return Ok(SheetLayout {
                merged: merged.into_iter().map(MergedCells::from).collect(),
                hidden: HiddenLines::of_xlsx(archive, at).unwrap_or_default(),
            });
        }
    }
    Ok(SheetLayout::default())
}

/// A sign that is quoted or escaped, as in `0"%"`, does not scale the number.
fn shows_per_cent(style: &Style) -> bool {
    let Some(format) = &style.number_format else {
        return false;
    };
    let mut code = format.format_code.chars();
    while let Some(sign) = code.next() {
        match sign {
            '%' => return true,
            '"' => _ = code.find(|own| *own == '"'),
            '[' => _ = code.find(|own| *own == ']'),
            '\\' | '_' | '*' => _ = code.next(),
            _ => {}
        }
    }
    false
}

/// The sizes that an archive declares may lie, so its content is counted as well.
fn check_unpacked_size(archive: &mut Archive) -> Outcome<()> {
    let too_large =
        || fault("error.unpacked-too-large").with("limit", limits::UNPACKED_MIB.to_string());
    let mut left = limits::bytes(limits::UNPACKED_MIB);
    if archive.decompressed_size().unwrap_or(0) > left.into() {
        return Err(too_large());
    }

    for at in 0..archive.len() {
        let entry = archive.by_index(at).map_err(damaged)?;
        let size = io::copy(&mut entry.take(left + 1), &mut io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

/// The look of each sheet. An ods file can repeat a cell a billion times in a few bytes, and the
/// reader would allocate them all, so its extent is checked on the way.
fn survey_ods(archive: &mut Archive) -> Outcome<Vec<OdsLook>> {
    let content = archive.by_name("content.xml").map_err(damaged)?;
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));

    let mut extent = OdsExtent::default();
    let mut looks: Vec<OdsLook> = Vec::new();
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        let tag = match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(looks),
            Event::Start(tag) | Event::Empty(tag) => tag,
            _ => continue,
        };
        extent.add(&tag);
        if extent.size() > limits::CELLS {
            return Err(too_many_cells());
        }

        match (tag.name().as_ref(), looks.last_mut()) {
            ("table:table", _) if attribute(&tag, "table:name").is_some() => {
                looks.push(OdsLook::default());
            }
            ("table:table-cell", Some(look)) if holds_a_value(&tag) => look.add(&tag, &extent),
            ("table:table-row", Some(look)) if is_hidden(&tag) => {
                look.layout.hidden.rows.push(extent.first_row..extent.row);
            }
            ("table:table-column", Some(look)) => look.add_columns(&tag),
            _ => {}
        }
    }
}

/// What the reader of values does not tell of a sheet.
#[derive(Default)]
struct OdsLook {
    layout: SheetLayout,
    /// How many have been described.
    columns: usize,
    /// By row and column.
    per_cent: HashSet<(usize, usize)>,
}

impl OdsLook {
    fn add_columns(&mut self, tag: &BytesStart) {
        let first = self.columns;
        self.columns = first.saturating_add(repeats(tag, "table:number-columns-repeated"));
        if is_hidden(tag) {
            self.layout.hidden.columns.push(first..self.columns);
        }
    }

    /// `extent` has counted this cell.
    fn add(&mut self, cell: &BytesStart, extent: &OdsExtent) {
        let is_per_cent = attribute(cell, "office:value-type").as_deref() == Some("percentage");
        let height = repeats(cell, "table:number-rows-spanned");
        let width = repeats(cell, "table:number-columns-spanned");
        let columns = extent.first_column..extent.column;
        if columns.is_empty() {
            return;
        }

        for row in extent.first_row..extent.row {
            if is_per_cent {
                self.per_cent
                    .extend(columns.clone().map(|column| (row, column)));
            }
            if height > 1 || width > 1 {
                self.layout.merged.push(MergedCells {
                    rows: row..row.saturating_add(height),
                    columns: columns.start..columns.start.saturating_add(width),
                });
            }
        }
    }
}

/// How much an ods file stands for, up to the tag being read.
#[derive(Default)]
struct OdsExtent {
    cells_of_earlier_sheets: usize,
    /// In the rectangle around this sheet's filled cells.
    cells: usize,
    width: usize,
    /// The last row read stands for `first_row..row`, and the last cell likewise.
    first_row: usize,
    row: usize,
    first_column: usize,
    column: usize,
    spaces: usize,
}

impl OdsExtent {
    fn add(&mut self, tag: &BytesStart) {
        match tag.name().as_ref() {
            "table:table" => {
                self.cells_of_earlier_sheets += self.cells;
                self.cells = 0;
                self.width = 0;
                self.row = 0;
            }
            "table:table-row" => {
                let rows = repeats(tag, "table:number-rows-repeated");
                self.first_row = self.row;
                self.row = self.row.saturating_add(rows);
                self.column = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let columns = repeats(tag, "table:number-columns-repeated");
                self.first_column = self.column;
                self.column = self.column.saturating_add(columns);
                if holds_a_value(tag) {
                    self.width = self.width.max(self.column);
                    self.cells = self.row.saturating_mul(self.width);
                }
            }
            "text:s" => self.spaces = self.spaces.saturating_add(repeats(tag, "text:c")),
            _ => {}
        }
    }

    fn size(&self) -> usize {
        let cells = self.cells_of_earlier_sheets.saturating_add(self.cells);
        cells.max(self.spaces)
    }
}

fn is_hidden(line: &BytesStart) -> bool {
    attribute(line, "table:visibility").is_some_and(|own| own != "visible")
}

fn repeats(tag: &BytesStart, name: &str) -> usize {
    attribute(tag, name).map_or(1, |count| count.parse().unwrap_or(1))
}

fn holds_a_value(cell: &BytesStart) -> bool {
    cell.attributes().flatten().any(|attribute| {
        let name = attribute.key.as_ref();
        name.starts_with("office:") || name == "table:formula"
    })
}
