//! A table means what it shows on the screen.

use std::io::{Cursor, Write};

use epure::Task;
use rust_xlsxwriter::{Format, Workbook};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const BEAM: &str = "\
kind: beam
length: 4 m
supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
loads: [{force: F, at: a}]
variants: {table: table}
";
const TABLE: &str = "Варіант;F, кН;a, м\n1;12;1\n2;12;1.5";
const DECOY: &str = "Варіант;F, кН;a, м\n1;99;2\n2;99;3";

/// A sheet whose cells are parted by `;`. A `<` is merged with the cell to its left and a `^` with
/// the one above; `25%` is 0.25 in a per cent format.
#[derive(Clone)]
struct Tab {
    cells: Vec<Vec<String>>,
    is_hidden: bool,
}

impl Tab {
    fn new(text: &str) -> Tab {
        let row = |line: &str| line.split(';').map(String::from).collect();
        Tab {
            cells: text.lines().map(row).collect(),
            is_hidden: false,
        }
    }

    fn at(&self, row: usize, column: usize) -> &str {
        let cell = self.cells.get(row).and_then(|cells| cells.get(column));
        cell.map_or("", String::as_str)
    }

    fn turned(&self) -> Tab {
        let cell = |row, column| match self.at(row, column) {
            "<" => "^".to_owned(),
            "^" => "<".to_owned(),
            text => text.to_owned(),
        };
        let line = |column| (0..self.cells.len()).map(|row| cell(row, column)).collect();
        let width = self.cells.iter().map(Vec::len).max().unwrap();
        Tab {
            cells: (0..width).map(line).collect(),
            is_hidden: false,
        }
    }

    fn height(&self, row: usize, column: usize) -> usize {
        (1..)
            .find(|down| self.at(row + down, column) != "^")
            .unwrap()
    }

    fn width(&self, row: usize, column: usize) -> usize {
        (1..)
            .find(|across| self.at(row, column + across) != "<")
            .unwrap()
    }
}

fn fraction(text: &str) -> Option<f64> {
    Some(text.strip_suffix('%')?.parse::<f64>().ok()? / 100.0)
}

fn xlsx(tabs: &[Tab]) -> Vec<u8> {
    let mut book = Workbook::new();
    let plain = Format::new();
    let per_cent = Format::new().set_num_format_index(10);
    for tab in tabs {
        let sheet = book.add_worksheet();
        sheet.set_active(!tab.is_hidden).set_hidden(tab.is_hidden);
        for (row, cells) in tab.cells.iter().enumerate() {
            for (column, text) in cells.iter().enumerate() {
                if text == "<" || text == "^" {
                    continue;
                }
                let top = row as u32;
                let left = column as u16;
                let bottom = top + tab.height(row, column) as u32 - 1;
                let right = left + tab.width(row, column) as u16 - 1;
                if bottom > top || right > left {
                    sheet
                        .merge_range(top, left, bottom, right, "", &plain)
                        .unwrap();
                }
                let written = match (fraction(text), text.parse::<f64>()) {
                    (Some(part), _) => sheet.write_with_format(top, left, part, &per_cent),
                    (_, Ok(number)) => sheet.write(top, left, number),
                    _ => sheet.write(top, left, text),
                };
                written.unwrap();
            }
        }
    }
    book.save_to_buffer().unwrap()
}

fn ods_cell(tab: &Tab, row: usize, column: usize) -> String {
    let text = tab.at(row, column);
    let value = match (text, fraction(text)) {
        ("", _) => return "<table:table-cell/>".into(),
        // LibreOffice keeps what a cell held before it was covered.
        ("<" | "^", _) => {
            return "<table:covered-table-cell office:value-type='float' office:value='7'/>".into();
        }
        (_, Some(part)) => format!("office:value-type='percentage' office:value='{part}'"),
        _ => "office:value-type='string'".into(),
    };
    format!(
        "<table:table-cell {value} table:number-rows-spanned='{}' \
         table:number-columns-spanned='{}'><text:p>{text}</text:p></table:table-cell>",
        tab.height(row, column),
        tab.width(row, column),
    )
}

/// The names of the sheets run against the alphabet.
fn ods(tabs: &[Tab]) -> Vec<u8> {
    let mut xml = String::from(
        "<office:document-content><style:style style:name='hidden'>\
         <style:table-properties table:display='false'/></style:style>",
    );
    for (tab, name) in tabs.iter().zip(('a'..='z').rev()) {
        let style = if tab.is_hidden { "hidden" } else { "shown" };
        xml += &format!("<table:table table:name='{name}' table:style-name='{style}'>");
        for (row, cells) in tab.cells.iter().enumerate() {
            xml += "<table:table-row>";
            xml.extend((0..cells.len()).map(|column| ods_cell(tab, row, column)));
            xml += "</table:table-row>";
        }
        xml += "</table:table>";
    }
    xml += "</office:document-content>";

    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &xml),
    ] {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The right reaction of each variant in whole newtons, or the code of the first fault.
fn reactions(task: &str, table: &[u8]) -> Result<Vec<f64>, String> {
    let code = |error: epure::Error| error.diagnostics()[0].code.to_owned();
    let task = Task::from_bytes("t.yaml", task.as_bytes(), Some(table)).map_err(code)?;
    let mut found = Vec::new();
    for label in task.variants() {
        let solution = task.solve(Some(&label)).map_err(code)?;
        found.push(solution.number("reactions.B.force").unwrap().round());
    }
    Ok(found)
}

/// The reaction is F·a/l, with 12 kN at 1 m and at 1.5 m.
#[track_caller]
fn assert_read(task: &str, tabs: &[Tab]) {
    for (format, table) in [("xlsx", xlsx(tabs)), ("ods", ods(tabs))] {
        let expected = Ok(vec![3000.0, 4500.0]);
        assert_eq!(
            reactions(task, &table),
            expected,
            "{format}: {:?}",
            tabs[0].cells
        );
    }
}

#[track_caller]
fn assert_read_both_ways(task: &str, table: &str) {
    let tab = Tab::new(table);
    assert_read(task, &[tab.turned()]);
    assert_read(task, &[tab]);
}

#[test]
fn the_first_visible_sheet_with_content_is_read() {
    let hidden = Tab {
        is_hidden: true,
        ..Tab::new(DECOY)
    };
    assert_read(
        BEAM,
        &[hidden, Tab::new(" "), Tab::new(TABLE), Tab::new(DECOY)],
    );
}

#[test]
fn a_per_cent_cell_is_what_it_shows() {
    let task = BEAM.replace("at: a", "at: k*4 m");
    for heading in ["k, %", "k"] {
        assert_read_both_ways(&task, &format!("№;F, кН;{heading}\n1;12;25%\n2;12;37.5%"));
    }

    for (format, scale) in [("0.0%", 0.01), ("0.0\"%\"", 1.0), ("0.0\\%", 1.0)] {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet();
        let format = Format::new().set_num_format(format);
        sheet.write_row(0, 0, ["n", "F, kN", "k, %"]).unwrap();
        sheet.write_row(1, 0, [1, 12]).unwrap();
        sheet
            .write_with_format(1, 2, 25.0 * scale, &format)
            .unwrap();
        assert_eq!(
            reactions(&task, &book.save_to_buffer().unwrap()),
            Ok(vec![3000.0])
        );
    }
}

#[test]
fn a_merged_value_holds_for_all_that_it_covers() {
    for table in [
        "Варіант;F, кН;a, м\n1;12;1\n2;^;1.5",
        "Варіант;a, м;F, кН\n1;1;12\n2;1.5;^",
        "Варіант;F, кН;b, м;a, м\n1;12;1;<\n2;12;2;1.5",
        "Варіант;F, кН;<;a, м\n1;12;<;1\n2;12;<;1.5",
    ] {
        assert_read_both_ways(BEAM, table);
    }
    assert_read(
        BEAM,
        &[Tab::new(&format!("Дані;<;<\n{TABLE}\nСили діють униз;<;<"))],
    );
}

#[test]
fn a_heading_may_take_several_rows() {
    for heading in [
        "Варіант;F;a\n^;кН;м",
        "Варіант;F;a\n;[kN];(m)",
        "Варіант;Сила F;Відстань a\nОд. вим.;кН;м",
        "Варіант;Сила;Відстань до опори\n^;F, кН;a, м",
        "Величина;Сила;Відстань до опори\nПозначення;F;a\nОдиниця;кН;м",
        "Варіант;F, кН;a\n^;^;м",
        "Варіант;F, кН;a, м\n1;2;3",
        "Варіант;F, кН;a\n;-;м",
    ] {
        assert_read_both_ways(BEAM, &format!("{heading}\n1;12;1\n2;12;1.5"));
    }
    for heading in [
        "Варіант;F, кН;Довжини ділянок, м;<\n^;^;b;a",
        "Варіант;Сила;Довжини, м;<\n^;F, кН;b;a",
    ] {
        assert_read_both_ways(BEAM, &format!("{heading}\n1;12;3;1\n2;12;3;1.5"));
    }
    let normal_force = BEAM.replace("force: F", "force: N");
    assert_read_both_ways(&normal_force, "№;Сила N;a\n;кН;м\n1;12;1\n2;12;1.5");
}

#[test]
fn words_may_stand_around_a_symbol() {
    for heading in [
        "Сила F, кН",
        "Зосереджена сила F (кН)",
        "Сила в прольоті F [кН]",
        "Force (F), kN",
        "Force, F, kN",
        "Force F at midspan, kN",
        "Сила F кН",
        "F кН",
    ] {
        assert_read_both_ways(BEAM, &TABLE.replace("F, кН", heading));
    }
}

#[test]
fn notes_under_a_table_are_passed_over() {
    let upright = Tab::new(TABLE);
    for note in [
        "Примітка: сила F, кН",
        "Примітки:\n1. Сила діє вниз",
        "Примітка;сила діє вниз",
        ";Сила діє вниз;<",
        "*;for all groups",
        "Note: E, GPa;200",
    ] {
        for mut tab in [upright.clone(), upright.turned()] {
            tab.cells.extend(Tab::new(note).cells);
            assert_read(BEAM, &[tab]);
        }
    }
}

#[test]
fn what_is_doubtful_is_refused() {
    for (plain, odd, code) in [
        ("F, кН", "F, ??", "lost-letters"),
        ("F, кН", "Сила F, пуд", "unknown-unit"),
        ("F, кН", "Сила F у точці A, кН", "bad-heading"),
        ("F, кН;a, м", "F;a\n;пуд;м", "unknown-unit"),
        ("2;12;1.5", ";12;1.5", "no-label"),
        ("2;12;1.5", "2;;1.5", "empty-cell"),
        ("2;12;1.5", "2;багато;мало", "not-a-number"),
    ] {
        let table = TABLE.replace(plain, odd);
        assert_eq!(
            reactions(BEAM, table.as_bytes()),
            Err(code.into()),
            "{table}"
        );
    }
}

/// The warnings about the first variant.
fn warnings(task: &str, table: &[u8]) -> Vec<String> {
    let task = Task::from_bytes("t.yaml", task.as_bytes(), Some(table)).unwrap();
    let found = task.solve(Some("1")).unwrap().warnings();
    found.iter().map(|own| own.message.to_string()).collect()
}

#[test]
fn a_letter_after_a_word_is_a_symbol_unless_it_is_a_proper_unit() {
    let task = BEAM.replace("at: a", "at: k*4 m") + "given: {k: 0.9, m: 2 kg}";
    assert_read_both_ways(&task, "№;F, кН;Коефіцієнт k\n1;12;0.25\n2;12;0.375");

    let said = warnings(&task, "№;F, кН;Mass m\n1;12;5".as_bytes());
    assert!(said[0].contains("the unit of Mass"), "{said:?}");
    assert_read_both_ways(
        &BEAM.replace("at: a", "at: Length"),
        &TABLE.replace("a, м", "Length m"),
    );
}

#[test]
fn hidden_rows_and_columns_are_read_with_a_warning() {
    let mut book = Workbook::new();
    book.add_worksheet();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["n", "F, kN", "a, m"]).unwrap();
    sheet.write_row(1, 0, [1.0, 12.0, 1.0]).unwrap();
    sheet.write_row(2, 0, [2.0, 12.0, 1.5]).unwrap();
    sheet.set_row_hidden(2).unwrap();
    sheet.set_column_hidden(1).unwrap();

    let row = |text: &str| {
        let tab = Tab::new(text);
        (0..3).map(|at| ods_cell(&tab, 0, at)).collect::<String>()
    };
    let open_document = crate::desk::ods(&format!(
        "<table:table-column/><table:table-column table:visibility='collapse'/>\
         <table:table-row>{}</table:table-row><table:table-row>{}</table:table-row>\
         <table:table-row table:visibility='filter'>{}</table:table-row>",
        row("n;F, kN;a, m"),
        row("1;12;1"),
        row("2;12;1.5"),
    ));

    for table in [book.save_to_buffer().unwrap(), open_document] {
        assert_eq!(reactions(BEAM, &table), Ok(vec![3000.0, 4500.0]));
        let said = warnings(BEAM, &table);
        assert!(said[0].ends_with("are read too: 2, F"), "{said:?}");
    }
    assert!(warnings(BEAM, &xlsx(&[Tab::new(TABLE)])).is_empty());
}

#[test]
fn a_heading_that_comes_again_is_passed_over() {
    let heading = "Варіант;F;a\n;кН;м";
    assert_read_both_ways(BEAM, &format!("{heading}\n1;12;1\n{heading}\n2;12;1.5"));
}

#[test]
fn a_label_is_found_whatever_its_point_or_number_sign() {
    let table = "n;F, kN;a, m\n1.;12;1\n№ 2;12;1.5".as_bytes();
    let task = Task::from_bytes("t.yaml", BEAM.as_bytes(), Some(table)).unwrap();
    for (label, reaction) in [("1", 3000.0), ("№1", 3000.0), ("2", 4500.0)] {
        let found = task.solve(Some(label)).unwrap().number("reactions.B.force");
        assert_eq!(found.unwrap().round(), reaction);
    }
}

#[test]
fn a_label_that_may_be_none_is_warned_of() {
    let said = warnings(BEAM, "№;Варіант;F, кН;a, м\n1;0;12;1\n2;1;12;2".as_bytes());
    assert!(said[0].contains("not from “Варіант”"), "{said:?}");
    assert!(warnings(BEAM, "№;Варіант;F, кН;a, м\n1;1;12;1".as_bytes()).is_empty());

    let said = warnings(
        BEAM,
        "№;F, кН;a, м\n1;12;1\n2;14;2\nСереднє;13;1,5".as_bytes(),
    );
    assert!(
        said[0].contains("“Середнє” is read as a variant"),
        "{said:?}"
    );
}
