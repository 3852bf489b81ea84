//! The first sheet with content of an xlsx or ods file, read within the limits.

use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::limits;
use crate::fault::{Fault, Outcome, fault};

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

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
}

pub fn too_many_cells() -> Fault {
    fault("error.too-many-cells").with("limit", limits::CELLS)
}

fn damaged(error: impl Display) -> Fault {
    fault("error.bad-table").with("detail", error.to_string())
}

pub fn read(bytes: &[u8], take: CellSink) -> Outcome<()> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;

    if archive.index_for_name("content.xml").is_some() {
        check_ods_extent(&mut archive)?;
        read_ods(bytes, take)
    } else {
        read_xlsx(bytes, take)
    }
}

fn read_ods(bytes: &[u8], take: CellSink) -> Outcome<()> {
    let mut book = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut ranges = book.worksheets().into_iter().map(|(_name, range)| range);
    let Some(range) = ranges.find(|range| !range.is_empty()) else {
        return Ok(());
    };

    let (top, left) = range.start().unwrap_or_default();
    for (down, across, data) in range.used_cells() {
        let row = top as usize + down;
        let column = left as usize + across;
        take(SheetCell::new(row, column, data))?;
    }
    Ok(())
}

fn read_xlsx(bytes: &[u8], take: CellSink) -> Outcome<()> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for name in book.sheet_names() {
        // Cell by cell, as one far cell would make a whole range huge.
        let Ok(mut cells) = book.worksheet_cells_reader(&name) else {
            continue;
        };

        let mut has_content = false;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let data = Data::from(cell.get_value().clone());
            if data != Data::Empty {
                has_content = true;
                take(SheetCell::new(row as usize, column as usize, &data))?;
            }
        }
        if has_content {
            break;
        }
    }
    Ok(())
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

/// An ods file can repeat a cell a billion times in a few bytes, and the reader would allocate
/// them all.
fn check_ods_extent(archive: &mut Archive) -> Outcome<()> {
    let content = archive.by_name("content.xml").map_err(damaged)?;
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));

    let mut extent = OdsExtent::default();
    let mut buffer = Vec::new();
    loop {
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            Event::Start(tag) | Event::Empty(tag) => extent.add(&tag),
            _ => {}
        }
        if extent.size() > limits::CELLS {
            return Err(too_many_cells());
        }
        buffer.clear();
    }
}

/// How much an ods file stands for, up to the tag being read.
#[derive(Default)]
struct OdsExtent {
    cells_of_earlier_sheets: usize,
    /// In the rectangle around this sheet's filled cells.
    cells: usize,
    width: usize,
    row: usize,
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
                self.row = self.row.saturating_add(rows);
                self.column = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let columns = repeats(tag, "table:number-columns-repeated");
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

fn repeats(tag: &BytesStart, attribute: &str) -> usize {
    match tag.try_get_attribute(attribute) {
        Ok(Some(count)) => count.value.parse().unwrap_or(1),
        _ => 1,
    }
}

fn holds_a_value(cell: &BytesStart) -> bool {
    cell.attributes().flatten().any(|attribute| {
        let name = attribute.key.as_ref();
        name.starts_with("office:") || name == "table:formula"
    })
}
