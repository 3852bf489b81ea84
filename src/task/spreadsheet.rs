//! The first sheet with content of an xlsx or ods file, read within the limits.

use std::io::{BufReader, Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};
use quick_xml::events::{BytesStart, Event};

use super::grid::{Cell, Row, too_many_cells};
use super::limits;
use crate::fault::{Fault, Outcome, fault};

type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

fn damaged(error: impl std::fmt::Display) -> Fault {
    fault("error.bad-table").with("detail", error.to_string())
}

pub fn rows(bytes: &[u8]) -> Outcome<Vec<Row>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    let mut rows = Rows::default();
    if archive.index_for_name("content.xml").is_some() {
        check_ods_extent(&mut archive)?;
        let mut book = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
        if let Some((_, range)) = book
            .worksheets()
            .into_iter()
            .find(|sheet| !sheet.1.is_empty())
        {
            let (top, left) = range.start().unwrap_or_default();
            range.used_cells().try_for_each(|(row, column, data)| {
                rows.put(top as usize + row, left as usize + column, data)
            })?;
        }
        return Ok(rows.rows);
    }
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for name in book.sheet_names() {
        // Cell by cell, as one far cell would make a whole range huge.
        let Ok(mut cells) = book.worksheet_cells_reader(&name) else {
            continue;
        };
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            rows.put(
                row as usize,
                column as usize,
                &cell.get_value().clone().into(),
            )?;
        }
        if !rows.rows.is_empty() {
            break;
        }
    }
    Ok(rows.rows)
}

/// The sizes that an archive declares may lie, so its content is counted as well.
fn check_unpacked_size(archive: &mut Archive) -> Outcome<()> {
    let too_large =
        || fault("error.unpacked-too-large").with("limit", limits::UNPACKED_MIB.to_string());
    let mut left = limits::bytes(limits::UNPACKED_MIB);
    if archive
        .decompressed_size()
        .is_some_and(|declared| declared > left.into())
    {
        return Err(too_large());
    }
    for at in 0..archive.len() {
        let entry = archive.by_index(at).map_err(damaged)?;
        let size =
            std::io::copy(&mut entry.take(left + 1), &mut std::io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

/// An ods file can repeat a cell a billion times in a few bytes, and the reader would allocate them all.
fn check_ods_extent(archive: &mut Archive) -> Outcome<()> {
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(
        archive.by_name("content.xml").map_err(damaged)?,
    ));
    let attribute =
        |tag: &BytesStart, name: &str| Some(tag.try_get_attribute(name).ok()??.value.to_string());
    let count = |tag: &BytesStart, name: &str| {
        attribute(tag, name)
            .and_then(|text| text.parse::<usize>().ok())
            .unwrap_or(1)
    };
    let (mut buffer, mut row, mut column, mut width) = (Vec::new(), 0usize, 0usize, 0);
    let (mut earlier, mut extent, mut spaces) = (0usize, 0usize, 0usize);
    loop {
        buffer.clear();
        let tag = match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            Event::Start(tag) | Event::Empty(tag) => tag,
            _ => continue,
        };
        match tag.name().as_ref() {
            "table:table" => (earlier, extent, row, width) = (earlier + extent, 0, 0, 0),
            "table:table-row" => {
                (row, column) = (
                    row.saturating_add(count(&tag, "table:number-rows-repeated")),
                    0,
                )
            }
            "text:s" => spaces = spaces.saturating_add(count(&tag, "text:c")),
            "table:table-cell" | "table:covered-table-cell" => {
                column = column.saturating_add(count(&tag, "table:number-columns-repeated"));
                let filled = tag.attributes().flatten().any(|found| {
                    found.key.as_ref().starts_with("office:")
                        || found.key.as_ref() == "table:formula"
                });
                if filled {
                    width = width.max(column);
                    extent = row.saturating_mul(width);
                }
            }
            _ => {}
        }
        if earlier.saturating_add(extent).max(spaces) > limits::CELLS {
            return Err(too_many_cells());
        }
    }
}

#[derive(Default)]
struct Rows {
    rows: Vec<Row>,
    cells: usize,
}

impl Rows {
    fn put(&mut self, row: usize, column: usize, data: &Data) -> Outcome<()> {
        let cell = match data {
            Data::Empty => return Ok(()),
            Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => Cell {
                is_date: true,
                ..Cell::new(&data.to_string())
            },
            _ => Cell::new(&data.to_string()),
        };
        if self.rows.last().is_none_or(|last| last.number != row + 1) {
            self.rows.push(Row {
                number: row + 1,
                cells: Vec::new(),
            });
        }
        let cells = &mut self.rows.last_mut().expect("a row was just added").cells;
        // One shared string may stand in every cell, so long text counts for more.
        self.cells += (column + 1).saturating_sub(cells.len()) + cell.text.len() / 32;
        if self.cells > limits::CELLS {
            return Err(too_many_cells());
        }
        cells.resize(cells.len().max(column + 1), Cell::default());
        cells[column] = cell;
        Ok(())
    }
}
