//! Files as people save them give what clean ones give, or a message that names the cause.

use crate::desk::{Desk, fixture, ods, xlsx};

const TASK: &str = "kind: beam\nlang: uk\ntitle: Прямий згин\nlength: a + b\nsupports:\n  - {type: pin, at: 0}\n  - {type: roller, at: a + b}\n\
                    loads:\n  - force: F\n    at: a\n  - couple: -1.5 кН*м\n    at: 0\n    direction: cw\nvariants: {table: table}\n";
const TABLE: &str = "Варіант;F, кН;a, м;b, м\n1;-10.5;0.6;1.4\n2;1200;1;2.25\n";
const ROSTER: &str = "ПІБ;Група;Шифр\nСтудент 01;М-21;0007\nСтудент 02;М-21;2145\n";

fn cells(table: &str) -> Vec<Vec<String>> {
    table
        .lines()
        .map(|line| line.split(';').map(String::from).collect())
        .collect()
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let wide = |marked: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{marked}{text}")
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    vec![
        format!("\u{feff}{text}").into(),
        text.replace('й', "и\u{306}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\u{a0}").into(),
        wide("\u{feff}", u16::to_le_bytes),
        wide("\u{feff}", u16::to_be_bytes),
        wide("", u16::to_le_bytes),
        encoding_rs::WINDOWS_1251.encode(text).0.into(),
    ]
}

fn layouts(table: &str) -> Vec<Vec<u8>> {
    let joined = |rows: Vec<Vec<String>>,
                  cell: fn(&String) -> String,
                  between: &str,
                  row: fn(String) -> String| {
        rows.iter()
            .map(|own| row(own.iter().map(cell).collect::<Vec<_>>().join(between)))
            .collect::<String>()
    };
    let text_cell = |cell: &String| {
        format!(
            "<table:table-cell office:value-type=\"string\"><text:p>{cell}</text:p></table:table-cell>"
        )
    };
    let titled = format!("Таблиця для групи;;\n\n{}", table.replace('\n', "\n;;\n"));
    let forms = [
        table.replace(';', "\t").into(),
        table.replace(';', " ; ").into(),
        format!("sep=;\n{table}").into(),
        joined(
            cells(table),
            |cell| format!("\"{cell}\""),
            ",",
            |row| row + "\n",
        )
        .into(),
        xlsx(&cells(table)),
        xlsx(&cells(&titled)),
        titled.into(),
        ods(&joined(cells(table), text_cell, "", |row| {
            format!("<table:table-row>{row}</table:table-row>")
        })),
    ];
    [encodings(table), forms.into()].concat()
}

fn solved(task: impl AsRef<[u8]>, table: impl AsRef<[u8]>) -> crate::desk::Run {
    Desk::new()
        .write("t.yaml", task)
        .write("table", table)
        .epure(&["solve", "t.yaml"])
}

#[test]
fn a_task_reads_the_same_however_it_is_saved_or_typed() {
    let typed = [
        ("-1.5", "−1,5"),
        ("-1.5 кН*м", "“–1.5 кН·м”"),
        ("at: a", "at: а"),
        ("кН*м", "kН*m"),
        ("cw", "CW"),
        ("force: F", "force:\tF\t"),
        ("kind", "Kind"),
    ];
    let clean = solved(TASK, TABLE).succeeded().out;
    for (at, task) in encodings(TASK)
        .into_iter()
        .chain(typed.map(|(plain, odd)| TASK.replace(plain, odd).into()))
        .enumerate()
    {
        assert_eq!(solved(task, TABLE).succeeded().out, clean, "form {at}");
    }
}

#[test]
fn a_table_reads_the_same_however_it_is_saved_or_typed() {
    let turned = "Варіант;1;2\nF, кН;-10,5;1 200\na, м;0,6;1\nb, м;1,4;2,25\n";
    let typed = [
        turned.into(),
        TABLE.replace('.', ",").replace('-', "−"),
        TABLE.replace("a, м", "а (м)").replace("F, кН", "F [kN]"),
    ];
    let clean = solved(TASK, TABLE).succeeded().out;
    for (at, table) in layouts(TABLE)
        .into_iter()
        .chain(typed.map(String::into_bytes))
        .chain([xlsx(&cells(turned))])
        .enumerate()
    {
        assert_eq!(solved(TASK, table).succeeded().out, clean, "form {at}");
    }
}

#[test]
fn a_roster_reads_the_same_however_it_is_saved() {
    let key = |roster: &[u8]| {
        let desk = Desk::new();
        desk.write("g", roster)
            .epure(&["class", &fixture("table-5-1.yaml"), "--roster", "g"])
            .succeeded();
        desk.sheet("out/table-5-1-g-key.xlsx")
    };
    let clean = key(ROSTER.as_bytes());
    assert_eq!(
        clean[1][..4],
        ["Студент 01", "М-21", "0007", "7-0"].map(calamine::Data::from)
    );
    let headed = [
        "Ф.И.О.;Группа;Шифр",
        "Name;GROUP;cipher",
        "ПIБ;Група;№ залікової книжки",
    ]
    .map(|head| ROSTER.replace("ПІБ;Група;Шифр", head).into());
    for (at, roster) in layouts(ROSTER).into_iter().chain(headed).enumerate() {
        assert_eq!(key(&roster), clean, "form {at}");
    }
}

#[test]
fn an_empty_cell_or_a_date_is_named_and_the_other_variants_go_on() {
    for (cell, code) in [
        ("", "empty-cell"),
        ("01.фев", "date-cell"),
        ("01.02.2026", "date-cell"),
        ("багато", "not-a-number"),
    ] {
        let run = solved(TASK, TABLE.replace("0.6", cell)).refused(&[
            code,
            "рядок 2, стовпець 3",
            "варіант 1",
        ]);
        assert!(run.out.contains("Варіант 2"));
    }
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row_matrix(0, 0, cells(TABLE)).unwrap();
    sheet
        .write_number_with_format(
            1,
            2,
            46054,
            &rust_xlsxwriter::Format::new().set_num_format("d-mmm"),
        )
        .unwrap();
    solved(TASK, book.save_to_buffer().unwrap()).refused(&["date-cell", "C2"]);
}

#[test]
fn what_cannot_be_read_safely_is_refused_with_its_cause() {
    solved(TASK.replace("  - force", "\t- force"), TABLE).refused(&["[tab]", "t.yaml:9"]);
    solved(TASK.replace("at: 0}", "at: 0,5 m}"), TABLE).refused(&["decimal-comma", "t.yaml:6"]);
    solved(TASK, "n,F [kN],a [m],b [m]\n1,10,0,6,1.4").refused(&["extra-cell", "рядок 2"]);
    solved(TASK, TABLE.replace("кН", "КН").replace(", м", ", М")).refused(&["unknown-unit", "B1"]);
    solved(TASK, "F, кН;a, м;b, м\n10;1;2").refused(&["no-label-column"]);
    solved(TASK, [TABLE.as_bytes(), &[0xE9]].concat()).refused(&["damaged-text", "рядку 4"]);
    solved(TASK, [0xD0, 0xCF, 0x11, 0xE0, 0, 0]).refused(&["old-excel"]);
    solved(TASK, &xlsx(&cells(TABLE))[..900]).refused(&["bad-table"]);
}
