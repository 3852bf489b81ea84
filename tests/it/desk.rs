//! An empty folder in which the real binary runs, and readers for what it writes.

use std::path::{Path, PathBuf};
use std::process::Command;

use calamine::Reader;

pub const BINARY: &str = env!("CARGO_BIN_EXE_epure");

pub fn fixture(name: &str) -> String {
    format!("{}/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub fn fixture_text(name: &str) -> String {
    std::fs::read_to_string(fixture(name)).unwrap()
}

/// The task files of a folder of the project, in order.
pub fn tasks_in(folder: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| {
        path.extension()
            .is_some_and(|extension| extension == "yaml")
    });
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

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
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run {
            status: done.status.code().unwrap_or(-1),
            out: text(&done.stdout),
            err: text(&done.stderr),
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

pub struct Desk(tempfile::TempDir);

impl Desk {
    pub fn new() -> Desk {
        Desk(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Desk {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    pub fn files(&self, folder: &str) -> Vec<String> {
        let entries = std::fs::read_dir(self.path(folder)).into_iter().flatten();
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

    #[track_caller]
    pub fn tool(&self, program: &str, arguments: &[&str]) -> String {
        Run::of(&mut self.command(program, arguments))
            .succeeded()
            .out
    }

    /// The text of each page, with single spaces.
    pub fn pages(&self, pdf: &str) -> Vec<String> {
        let text = self.tool("pdftotext", &["-layout", pdf, "-"]);
        text.split_terminator('\u{c}')
            .map(|page| page.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect()
    }

    pub fn sheet(&self, xlsx: &str) -> Vec<Vec<calamine::Data>> {
        let mut book = calamine::open_workbook_auto(self.path(xlsx)).unwrap();
        let name = book.sheet_names()[0].clone();
        assert!(
            book.worksheet_formula(&name)
                .unwrap()
                .used_cells()
                .next()
                .is_none(),
            "a cell became a formula"
        );
        book.worksheet_range(&name)
            .unwrap()
            .rows()
            .map(<[_]>::to_vec)
            .collect()
    }
}

/// A workbook in which whatever reads as a number is one.
pub fn xlsx(rows: &[Vec<String>]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            match cell.parse::<f64>() {
                Ok(number) if number.to_string() == *cell => {
                    sheet.write(row, column, number).unwrap()
                }
                _ => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
    book.save_to_buffer().unwrap()
}

/// An OpenDocument spreadsheet whose one table has this XML inside.
pub fn ods(table: &str) -> Vec<u8> {
    use std::io::Write;
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"1\">{table}\
         </table:table></office:spreadsheet></office:body></office:document-content>"
    );
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ] {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The attributes of each element of this name, with its text under the empty key. The XML must be well formed.
pub fn elements(xml: &str, name: &str) -> Vec<std::collections::HashMap<String, String>> {
    use quick_xml::events::Event;
    let (mut reader, mut found) = (quick_xml::Reader::from_str(xml), Vec::new());
    loop {
        let (tag, has_text) = match reader.read_event().unwrap() {
            Event::Eof => return found,
            Event::Start(tag) if tag.name().as_ref() == name => (tag, true),
            Event::Empty(tag) if tag.name().as_ref() == name => (tag, false),
            _ => continue,
        };
        let rest = &xml[reader.buffer_position() as usize..];
        let text = if has_text {
            rest.split_once(&format!("</{name}>")).unwrap().0
        } else {
            ""
        };
        let attributes = tag
            .attributes()
            .map(Result::unwrap)
            .map(|own| (own.key.as_ref().to_owned(), own.value.to_string()));
        found.push(
            attributes
                .chain([(String::new(), text.to_owned())])
                .collect(),
        );
    }
}
