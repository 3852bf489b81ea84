//! An empty folder in which the real binary runs, and readers for what it writes.

use std::collections::HashMap;
use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use calamine::{Data, Reader};
use quick_xml::events::Event;
use rust_xlsxwriter::Workbook;
use tempfile::TempDir;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::generate::is_chosen;

pub const BINARY: &str = env!("CARGO_BIN_EXE_epure");

/// A file or a folder of the project.
pub fn project_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

pub fn fixture(name: &str) -> String {
    format!("{}/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub fn fixture_text(name: &str) -> String {
    fs::read_to_string(fixture(name)).unwrap()
}

/// The task files of a folder of the project, in order.
pub fn tasks_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(project_path(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| {
        path.extension()
            .is_some_and(|extension| extension == "yaml")
    });
    paths.sort();
    assert!(!paths.is_empty());

    paths.retain(|path| is_chosen(&path.file_name().unwrap().to_string_lossy()));
    paths
}

/// The files at any depth under a folder of the project, in order, named from the project's top.
pub fn files_under(folder: &str) -> Vec<String> {
    let mut files = Vec::new();
    for entry in fs::read_dir(project_path(folder)).unwrap() {
        let name = format!("{folder}/{}", entry.unwrap().file_name().display());
        if project_path(&name).is_dir() {
            files.extend(files_under(&name));
        } else {
            files.push(name);
        }
    }
    files.sort();
    files
}

/// The text with one space wherever it has any white space.
pub fn single_spaced(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A command that has ended.
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let done = command
            .output()
            .expect("the command is installed (PDF tools: poppler-utils)");

        Run {
            status: done.status.code().unwrap_or(-1),
            out: String::from_utf8_lossy(&done.stdout).into_owned(),
            err: String::from_utf8_lossy(&done.stderr).into_owned(),
        }
    }

    #[track_caller]
    pub fn succeeded(self) -> Run {
        assert_eq!(self.status, 0, "{}", self.err);
        self
    }

    /// Status 1, with each of these in the message.
    #[track_caller]
    pub fn refused(self, words: &[&str]) -> Run {
        assert_eq!(self.status, 1, "{}", self.err);
        for word in words {
            assert!(self.err.contains(word), "no {word:?} in {}", self.err);
        }
        self
    }
}

pub struct Desk(TempDir);

impl Desk {
    pub fn new() -> Desk {
        Desk(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Desk {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    /// The names in a folder, in order; none if there is no such folder.
    pub fn files(&self, folder: &str) -> Vec<String> {
        let Ok(entries) = fs::read_dir(self.path(folder)) else {
            return Vec::new();
        };

        let mut names: Vec<_> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(self.0.path());
        command
    }

    pub fn epure(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(BINARY, arguments))
    }

    /// What another program prints.
    #[track_caller]
    pub fn tool(&self, program: &str, arguments: &[&str]) -> String {
        Run::of(&mut self.command(program, arguments))
            .succeeded()
            .out
    }

    /// The text of each page, with single spaces.
    pub fn pages(&self, pdf: &str) -> Vec<String> {
        const FORM_FEED: char = '\u{c}';

        let text = self.tool("pdftotext", &["-layout", pdf, "-"]);
        text.split_terminator(FORM_FEED)
            .map(single_spaced)
            .collect()
    }

    /// The rows of a workbook's first sheet.
    pub fn sheet(&self, xlsx: &str) -> Vec<Vec<Data>> {
        let mut book = calamine::open_workbook_auto(self.path(xlsx)).unwrap();
        let name = book.sheet_names()[0].clone();

        let formulas = book.worksheet_formula(&name).unwrap();
        assert!(
            formulas.used_cells().next().is_none(),
            "a cell became a formula"
        );

        let cells = book.worksheet_range(&name).unwrap();
        cells.rows().map(<[Data]>::to_vec).collect()
    }
}

/// A workbook in which whatever reads as a number is one.
pub fn xlsx(rows: &[Vec<String>]) -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();

    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            let written = match cell.parse::<f64>() {
                Ok(number) if number.to_string() == *cell => sheet.write(row, column, number),
                _ => sheet.write(row, column, cell),
            };
            written.unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

/// An OpenDocument spreadsheet whose one table has this XML inside.
pub fn ods(table: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet>\
         <table:table table:name=\"1\">{table}</table:table>\
         </office:spreadsheet></office:body></office:document-content>"
    );
    let files = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ];

    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The attributes of each element of this name, with its text under the empty key.
/// The XML must be well formed.
pub fn elements(xml: &str, name: &str) -> Vec<HashMap<String, String>> {
    let mut reader = quick_xml::Reader::from_str(xml);
    let mut found = Vec::new();

    loop {
        let (tag, text) = match reader.read_event().unwrap() {
            Event::Eof => return found,
            Event::Empty(tag) if tag.name().as_ref() == name => (tag, ""),
            Event::Start(tag) if tag.name().as_ref() == name => {
                let rest = &xml[reader.buffer_position() as usize..];
                let (text, _) = rest.split_once(&format!("</{name}>")).unwrap();
                (tag, text)
            }
            _ => continue,
        };

        let mut element = HashMap::from([(String::new(), text.to_owned())]);
        for attribute in tag.attributes().map(Result::unwrap) {
            element.insert(
                attribute.key.as_ref().to_owned(),
                attribute.value.to_string(),
            );
        }
        found.push(element);
    }
}

/// Every object within a form that has this member.
pub fn having<'a>(
    value: &'a serde_json::Value,
    member: &str,
    found: &mut Vec<&'a serde_json::Value>,
) {
    if value.get(member).is_some() {
        found.push(value);
    }
    let items = value.as_array().into_iter().flatten();
    for inner in items.chain(value.as_object().into_iter().flat_map(|own| own.values())) {
        having(inner, member, found);
    }
}
