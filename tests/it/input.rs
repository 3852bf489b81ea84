//! Files as people save them give what clean ones give, or a message that names the cause.

use calamine::Data;
use rust_xlsxwriter::{Format, Workbook};

use crate::desk::{Desk, Run, fixture, ods, xlsx};

const TASK: &str = "\
kind: beam
lang: uk
title: Прямий згин
length: a + b
supports:
  - {type: pin, at: 0}
  - {type: roller, at: a + b}
loads:
  - force: F
    at: a
  - couple: -1.5 кН*м
    at: 0
    direction: cw
variants: {table: table}
";

const TABLE: &str = "\
Варіант;F, кН;a, м;b, м
1;-10.5;0.6;1.4
2;1200;1;2.25
";

const ROSTER: &str = "\
ПІБ;Група;Шифр
Студент 01;М-21;0007
Студент 02;М-21;2145
";

fn cells(table: &str) -> Vec<Vec<String>> {
    table
        .lines()
        .map(|line| line.split(';').map(String::from).collect())
        .collect()
}

fn utf16(text: &str, byte_order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(byte_order).collect()
}

/// The ways in which editors save a text.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let with_bom = format!("\u{feff}{text}");
    let (windows_1251, ..) = encoding_rs::WINDOWS_1251.encode(text);

    vec![
        with_bom.clone().into(),
        text.replace('й', "и\u{306}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\u{a0}").into(),
        utf16(&with_bom, u16::to_le_bytes),
        utf16(&with_bom, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        windows_1251.into(),
    ]
}

fn quoted_csv(table: &str) -> String {
    let line = |row: &Vec<String>| format!("\"{}\"\n", row.join("\",\""));
    cells(table).iter().map(line).collect()
}

fn ods_rows(table: &str) -> String {
    let mut xml = String::new();
    for row in cells(table) {
        xml += "<table:table-row>";
        for cell in row {
            xml += &format!(
                "<table:table-cell office:value-type=\"string\">\
                 <text:p>{cell}</text:p>\
                 </table:table-cell>"
            );
        }
        xml += "</table:table-row>";
    }
    xml
}

/// The ways in which editors and spreadsheets save a table.
fn layouts(table: &str) -> Vec<Vec<u8>> {
    let titled = format!("Таблиця для групи;;\n\n{}", table.replace('\n', "\n;;\n"));

    let mut forms = encodings(table);
    forms.extend([
        table.replace(';', "\t").into(),
        table.replace(';', " ; ").into(),
        format!("sep=;\n{table}").into(),
        quoted_csv(table).into(),
        xlsx(&cells(table)),
        xlsx(&cells(&titled)),
        titled.into(),
        ods(&ods_rows(table)),
    ]);
    forms
}

fn solve(task: impl AsRef<[u8]>, table: impl AsRef<[u8]>) -> Run {
    let desk = Desk::new();
    desk.write("t.yaml", task).write("table", table);
    desk.epure(&["solve", "t.yaml"])
}

#[test]
fn a_task_reads_the_same_however_it_is_saved_or_typed() {
    let spellings = [
        ("-1.5", "−1,5"),
        ("-1.5 кН*м", "“–1.5 кН·м”"),
        ("at: a", "at: а"),
        ("кН*м", "kН*m"),
        ("cw", "CW"),
        ("force: F", "force:\tF\t"),
        ("kind", "Kind"),
    ];
    let mut forms = encodings(TASK);
    for (plain, odd) in spellings {
        forms.push(TASK.replace(plain, odd).into());
    }

    let clean = solve(TASK, TABLE).succeeded().out;
    for (number, task) in forms.iter().enumerate() {
        assert_eq!(solve(task, TABLE).succeeded().out, clean, "form {number}");
    }
}

#[test]
fn a_table_reads_the_same_however_it_is_saved_or_typed() {
    let turned = "Варіант;1;2\nF, кН;-10,5;1 200\na, м;0,6;1\nb, м;1,4;2,25\n";
    let other_signs = TABLE.replace('.', ",").replace('-', "−");
    let other_headings = TABLE.replace("a, м", "а (м)").replace("F, кН", "F [kN]");
    let mut forms = layouts(TABLE);
    forms.extend([
        turned.into(),
        other_signs.into(),
        other_headings.into(),
        xlsx(&cells(turned)),
    ]);

    let clean = solve(TASK, TABLE).succeeded().out;
    for (number, table) in forms.iter().enumerate() {
        assert_eq!(solve(TASK, table).succeeded().out, clean, "form {number}");
    }
}

fn key_for(roster: &[u8]) -> Vec<Vec<Data>> {
    let desk = Desk::new();
    desk.write("g", roster);
    desk.epure(&["class", &fixture("table-5-1.yaml"), "--roster", "g"])
        .succeeded();
    desk.sheet("out/table-5-1-g-key.xlsx")
}

#[test]
fn a_roster_reads_the_same_however_it_is_saved() {
    let clean = key_for(ROSTER.as_bytes());
    assert_eq!(
        clean[1][..4],
        ["Студент 01", "М-21", "0007", "7-0"].map(Data::from)
    );

    let mut forms = layouts(ROSTER);
    for headings in [
        "Ф.И.О.;Группа;Шифр",
        "Name;GROUP;cipher",
        "ПIБ;Група;№ залікової книжки",
    ] {
        forms.push(ROSTER.replace("ПІБ;Група;Шифр", headings).into());
    }
    for (number, roster) in forms.iter().enumerate() {
        assert_eq!(key_for(roster), clean, "form {number}");
    }
}

#[test]
fn an_empty_cell_or_a_date_is_named_and_the_other_variants_go_on() {
    let cases = [
        ("", "empty-cell"),
        ("01.фев", "date-cell"),
        ("01.02.2026", "date-cell"),
        ("багато", "not-a-number"),
    ];
    for (cell, code) in cases {
        let run = solve(TASK, TABLE.replace("0.6", cell)).refused(&[
            code,
            "рядок 2, стовпець 3",
            "варіант 1",
        ]);
        assert!(run.out.contains("Варіант 2"));
    }

    let mut book = Workbook::new();
    let date = Format::new().set_num_format("d-mmm");
    let sheet = book.add_worksheet();
    sheet.write_row_matrix(0, 0, cells(TABLE)).unwrap();
    sheet.write_number_with_format(1, 2, 46054, &date).unwrap();
    solve(TASK, book.save_to_buffer().unwrap()).refused(&["date-cell", "C2"]);
}

#[test]
fn what_cannot_be_read_safely_is_refused_with_its_cause() {
    let tabbed = TASK.replace("  - force", "\t- force");
    solve(tabbed, TABLE).refused(&["[tab]", "t.yaml:9"]);

    let split_by_comma = TASK.replace("at: 0}", "at: 0,5 m}");
    solve(split_by_comma, TABLE).refused(&["decimal-comma", "t.yaml:6"]);
    solve(TASK, "n,F [kN],a [m],b [m]\n1,10,0,6,1.4").refused(&["extra-cell", "рядок 2"]);

    let milli_or_mega = TABLE.replace("кН", "мн");
    solve(TASK, milli_or_mega).refused(&["unknown-unit", "B1"]);
    solve(TASK, "F, кН;a, м;b, м\n10;1;2").refused(&["no-label-column"]);

    let stray_byte = [TABLE.as_bytes(), &[0xE9]].concat();
    solve(TASK, stray_byte).refused(&["damaged-text", "рядку 4"]);

    let xls_signature = [0xD0, 0xCF, 0x11, 0xE0, 0, 0];
    solve(TASK, xls_signature).refused(&["old-excel"]);

    let truncated = &xlsx(&cells(TABLE))[..900];
    solve(TASK, truncated).refused(&["bad-table"]);
}
