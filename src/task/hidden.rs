//! The rows and columns that a sheet does not show. The reader of values does not tell them.

use std::io::{BufReader, Cursor};
use std::ops::Range;

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

pub type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Hidden by hand, by a filter or in a folded group. Counted from zero, and in order.
#[derive(Debug, Default)]
pub struct HiddenLines {
    pub rows: Vec<Range<usize>>,
    pub columns: Vec<Range<usize>>,
}

impl HiddenLines {
    pub fn has_row(&self, row: usize) -> bool {
        is_among(&self.rows, row)
    }

    pub fn has_column(&self, column: usize) -> bool {
        is_among(&self.columns, column)
    }

    /// `None` if the workbook keeps its parts in unusual places.
    pub fn of_xlsx(archive: &mut Archive, sheet: usize) -> Option<HiddenLines> {
        let part = sheet_part(archive, sheet)?;
        let mut hidden = HiddenLines::default();
        let mut row: usize = 0;
        each_tag(archive, &part, |name, tag| {
            let number = |key: &str| attribute(tag, key)?.parse::<usize>().ok();
            let is_hidden = || matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true"));
            if name == "row" {
                row = number("r").unwrap_or(row.saturating_add(1));
                if is_hidden() {
                    hidden.rows.push(row.saturating_sub(1)..row);
                }
            } else if name == "col"
                && is_hidden()
                && let Some((first, last)) = number("min").zip(number("max"))
            {
                hidden.columns.push(first.saturating_sub(1)..last);
            }
        })?;
        Some(hidden)
    }
}

fn is_among(spans: &[Range<usize>], line: usize) -> bool {
    let next = spans.partition_point(|span| span.end <= line);
    spans.get(next).is_some_and(|span| span.contains(&line))
}

/// The name in the archive of the sheet at this position among the tabs.
fn sheet_part(archive: &mut Archive, sheet: usize) -> Option<String> {
    let mut ids = Vec::new();
    each_tag(archive, "xl/workbook.xml", |name, tag| {
        if name == "sheet" {
            ids.push(attribute(tag, "r:id"));
        }
    })?;
    let id = ids.get(sheet)?;

    let mut target = None;
    each_tag(archive, "xl/_rels/workbook.xml.rels", |_, tag| {
        if attribute(tag, "Id") == *id {
            target = attribute(tag, "Target");
        }
    })?;
    let target = target?;
    Some(match target.strip_prefix('/') {
        Some(from_root) => from_root.into(),
        None => format!("xl/{target}"),
    })
}

/// Visits each opening tag of a part, with its name less the namespace.
fn each_tag(
    archive: &mut Archive,
    part: &str,
    mut visit: impl FnMut(&str, &BytesStart),
) -> Option<()> {
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(archive.by_name(part).ok()?));
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).ok()? {
            Event::Eof => return Some(()),
            Event::Start(tag) | Event::Empty(tag) => visit(tag.local_name().as_ref(), &tag),
            _ => {}
        }
    }
}

pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.value.into_owned())
}
