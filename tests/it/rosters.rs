//! Rosters as dean's offices lay them out, and answers as students write them.

use rust_xlsxwriter::{Format, Workbook};

use crate::desk::{Desk, Run, fixture};

/// Table 5.1 takes the row from a cipher's last digit, and the scheme from the one before.
const BOTH: [&str; 2] = ["Альфа А. А.: 7-3", "Бета Б. Б.: 4-0"];
const KEY: &str = "out/table-5-1-g-key.xlsx";

/// Both students' names are written as `@a` and `@b`.
fn class(desk: &Desk, roster: &str, flags: &[&str]) -> Run {
    let roster = roster.replace("@a", "Альфа А. А.");
    desk.write("g.csv", roster.replace("@b", "Бета Б. Б."));
    let task = fixture("table-5-1.yaml");
    let call = ["class", &task, "--roster", "g.csv", "--lang", "en"];
    desk.epure(&[&call, flags].concat())
}

fn key(desk: &Desk) -> Vec<Vec<String>> {
    let rows = desk.sheet(KEY).into_iter();
    rows.map(|row| row.iter().map(ToString::to_string).collect())
        .collect()
}

fn issued(roster: &str, flags: &[&str]) -> Vec<String> {
    let desk = Desk::new();
    class(&desk, roster, flags).succeeded();
    let key = key(&desk);
    let variant = key[0].iter().position(|own| own == "Variant").unwrap();
    let line = |row: &Vec<String>| format!("{}: {}", row[0], row[variant]);
    key[1..].iter().map(line).collect()
}

#[test]
fn rows_that_are_no_students_are_skipped_and_reported() {
    let roster = "Список групи М-21;;\n№;ПІБ;Шифр\n1;2;3\n;Перша підгрупа\n1;@a;2137\n\
                  №;П.І.Б.;Шифр\n2 підгрупа;;\n2;@b;2104\n3;;\n;Усього;2\n\
                  ;Староста ____;Альфа А. А.\nДекан;Омега О. О.\n;01.09.2026";
    assert_eq!(issued(roster, &[]), BOTH);

    let said = class(&Desk::new(), roster, &[]).err;
    let lines: Vec<&str> = said.lines().take(10).collect();
    assert_eq!(
        lines,
        [
            "g.csv: students read: 2; names: B (ПІБ); ciphers: C (Шифр)",
            "skipped row 1 (above the heading): Список групи М-21",
            "skipped row 3 (column numbers): 1 | 2 | 3",
            "skipped row 4 (a group or subgroup): Перша підгрупа",
            "skipped row 6 (the heading again): № | П.І.Б. | Шифр",
            "skipped row 7 (a group or subgroup): 2 підгрупа",
            "skipped row 10 (a total): Усього | 2",
            "skipped row 11 (a signature or a note): Староста ____ | Альфа А. А.",
            "skipped row 12 (a signature or a note): Декан | Омега О. О.",
            "skipped row 13 (a signature or a note): 01.09.2026",
        ]
    );
}

#[test]
fn a_student_whose_name_is_a_word_of_footers_is_kept() {
    let names = "Голова А. А.\nСередній Б. Б.\nВ. О. Альфа\nБета Б. Б. (староста)\nгама";
    assert_eq!(issued(&format!("ПІБ\n{names}"), &[]).len(), 5);

    let numbered = "№;ПІБ\n1;Староста А. А.\n2;@a\n;@b";
    let said = class(&Desk::new(), numbered, &[]).succeeded().err;
    assert!(said.contains("students read: 3"), "{said}");
    assert!(said.contains("row 4 has no running number"), "{said}");
}

#[test]
fn each_layout_gives_the_same_students_and_variants() {
    let layouts = [
        "№;ПІБ;Шифр;;№;ПІБ;Шифр\n1;@a;2137;;2;@b;2104",
        "№;ПІБ;Завдання;\n;;Варіант;Оцінка\n1;@a;7-3\n2;@b;4-0",
        "ПІБ;Варіант;\n;рядок;схема\n@a;7;3\n@b;4;0",
        "Студент;;Батьки\nПІБ;Шифр;ПІБ\n@a;2137;Омега О. О.\n@b;2104;Омега О. О.",
        "ФИО родителей;ФИО;№ зач.кн.\nОмега О. О.;@a;2137\nОмега О. О.;@b;2104",
        "ПІБ;Шифр спеціальності;Шифр групи;№ зал. кн.\n@a;131;М-21;2137.0\n@b;131;М-21;2104,0",
        "№;Здобувачі освіти;Варіанти\n;Бюджет\n1;@a;7-3\n;Контракт\n2;@b;4-0\n;З них заочно 1",
        "ПІБ;Шифр;Схема\n@a;2107;3\n@b;2104;",
        "ПІБ;Прізвище;User name;Шифр\n@a;Альфа;s01;2137\n@b;Бета;s02;2104",
    ];
    for roster in layouts {
        assert_eq!(issued(roster, &[]), BOTH, "{roster}");
    }
}

#[test]
fn a_list_of_names_alone_needs_no_heading() {
    let in_order = ["Альфа А. А.: 0-0", "Бета Б. Б.: 1-1"];
    assert_eq!(issued("1;@a\n2;@b", &[]), in_order);

    let with_ciphers = "@a;2137\n@b;2104";
    class(&Desk::new(), with_ciphers, &[]).refused(&["no-name-column"]);
    let flags = ["--names", "A", "--ciphers", "2"];
    assert_eq!(issued(with_ciphers, &flags), BOTH);
}

#[test]
fn columns_that_disagree_are_chosen_by_the_user() {
    let names = "ПІБ;Прізвище та ініціали;Шифр\nОмега 1;@a;2137\nОмега 2;@b;2104";
    class(&Desk::new(), names, &[]).refused(&["--names", "A (ПІБ)"]);
    class(&Desk::new(), names, &["--names", "Учні"]).refused(&["no-roster-column"]);
    assert_eq!(issued(names, &["--names", "прізвище та ініціали"]), BOTH);

    let ciphers = "ПІБ;Шифр;№ зал. кн.\n@a;11;2137\n@b;12;2104";
    class(&Desk::new(), ciphers, &[]).refused(&["--ciphers"]);
    assert_eq!(issued(ciphers, &["--ciphers", "C"]), BOTH);
}

#[test]
fn a_file_that_was_saved_without_its_letters_is_refused() {
    for roster in [
        "???;????\n????? ?. ?.;2137",
        "Name;Cipher\n????? ?. ?.;2137",
    ] {
        class(&Desk::new(), roster, &[]).refused(&["lost-letters"]);
    }
}

#[test]
fn what_would_give_a_wrong_variant_is_refused() {
    let rounded = "ПІБ;Шифр\n@a;2,02601E+11";
    class(&Desk::new(), rounded, &[]).refused(&["rounded-cipher"]);
    let reordered = "ПІБ;Шифр;Варіант\n@a;2137\nПІБ;Варіант;Шифр\n@b;4";
    class(&Desk::new(), reordered, &[]).refused(&["heading-differs"]);
}

#[test]
fn answers_are_read_as_written_and_a_size_must_be_equal() {
    let desk = Desk::new();
    class(&desk, "ПІБ;Варіант\n@a;0", &[]).succeeded();
    let key = key(&desk);
    let at = key[0].iter().position(|own| own.ends_with(", mm")).unwrap();
    let size: f64 = key[1][at].parse().unwrap();

    // R_A = 6.056 kN. The last size is within 2 % of the right one.
    let typed = [
        ["≈6,06".into(), format!("Ø{size}")],
        ["6,06кн".into(), format!("d = {size} мм")],
        ["=12.11/2".into(), format!("⌀ {} cm", size / 10.0)],
        ["0,618 т".into(), format!("{size}")],
        ["+618 кг".into(), format!("{size}")],
        ["R = 109/18 = 6.06 KN".into(), format!("{}", size * 0.99)],
    ];
    let mut sheet = format!("name;variant;{};{}", key[0][2], key[0][at]);
    for [force, size] in typed {
        sheet += &format!("\nStudent 01;0;{force};{size}");
    }
    desk.write("a.csv", sheet + "\nTotal: 4");

    let task = fixture("table-5-1.yaml");
    let run = desk.epure(&["grade", &task, "--answers", "a.csv", "--lang", "en"]);
    assert!(run.succeeded().err.contains("skipped row 8 (a total)"));
    let marks = desk.sheet("out/a-marks.xlsx");
    let right: Vec<String> = marks[1..].iter().map(|row| row[3].to_string()).collect();
    assert_eq!(right, ["2", "2", "2", "2", "2", "1"]);
}

#[test]
fn a_student_in_doubt_is_kept_with_a_notice() {
    for (roster, notice) in [
        (
            "№;ПІБ\n1;@a\n\n;Голова Б. Б.",
            "row 4 starts like a signature",
        ),
        ("ПІБ\n@a\n\nДекан Б. Б.", "row 4 starts like a signature"),
        (
            "ПІБ;Примітка\n@a\n@b;відрахована",
            "row 3 is marked as having left",
        ),
        (
            "ПІБ;Варіант 1;Варіант 2\n@a;1;01\n@b;2;6",
            "row 3 has several variants",
        ),
    ] {
        let said = class(&Desk::new(), roster, &[]).succeeded().err;
        assert!(said.contains("students read: 2"), "{said}");
        assert!(said.contains(notice) && !said.contains("row 2"), "{said}");
    }
}

#[test]
fn merged_cells_hold_for_each_student_and_hidden_ones_are_named() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["ПІБ", "Група", "Варіант"]).unwrap();
    sheet
        .write_column(1, 0, ["Student 01", "Student 02"])
        .unwrap();
    for (column, text) in [(1, "М-21"), (2, "7-3")] {
        sheet
            .merge_range(1, column, 2, column, text, &Format::new())
            .unwrap();
    }
    sheet.set_row_hidden(2).unwrap();
    sheet.set_column_hidden(2).unwrap();

    let desk = Desk::new();
    desk.write("g.xlsx", book.save_to_buffer().unwrap());
    let task = fixture("table-5-1.yaml");
    let run = desk.epure(&["class", &task, "--roster", "g.xlsx", "--lang", "en"]);
    let said = run.succeeded().err;
    assert!(said.contains("row 3 is hidden"), "{said}");
    assert!(said.contains("column C (Варіант) is hidden"), "{said}");
    assert_eq!(key(&desk)[2][..3], ["Student 02", "М-21", "7-3"]);
}
