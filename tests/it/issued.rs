//! An issued variant stays, and an answer sheet is marked by it.

use std::fs;

use crate::desk::{Desk, Run, xlsx};

const TASK: &str = "kind: hoist\nweight: G\nacceleration: 2 m/s^2\nvariants: {table: g.csv}";
const REGISTER: &str = "out/t-issued.json";

/// Variants 1 to 4.
fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("t.yaml", TASK);
    desk.write("g.csv", "variant,G [kN]\n1,10\n2,20\n3,30\n4,40");
    desk
}

/// Rows are parted by `|`, and `a` stands for `Student a`.
fn class_of(desk: &Desk, name: &str, rows: &str) -> Run {
    let rows: String = rows
        .split('|')
        .map(|row| format!("\nStudent {row}"))
        .collect();
    let file = format!("{name}.csv");
    desk.write(&file, format!("name;cipher;variant{rows}"));
    desk.epure(&["class", "t.yaml", "--roster", &file])
}

fn class(desk: &Desk, rows: &str) -> Run {
    class_of(desk, "m", rows).succeeded()
}

fn key_of(desk: &Desk, name: &str) -> Vec<Vec<String>> {
    let rows = desk.sheet(&format!("out/t-{name}-key.xlsx")).into_iter();
    rows.map(|row| row.iter().map(ToString::to_string).collect())
        .collect()
}

fn variants_of(desk: &Desk, name: &str) -> String {
    let key = key_of(desk, name);
    let at = key[0].iter().position(|own| own == "Variant").unwrap();
    key[1..].iter().map(|row| row[at].as_str()).collect()
}

fn variants(desk: &Desk, rows: &str) -> String {
    class(desk, rows);
    variants_of(desk, "m")
}

#[test]
fn students_come_go_and_move_without_shifting_the_others() {
    let desk = desk();
    assert_eq!(variants(&desk, "B|C"), "12");
    assert_eq!(variants(&desk, "A|C|B"), "321");
    assert_eq!(variants(&desk, "D|C"), "42");
    assert_eq!(variants(&desk, "A|B|C|D"), "3124");

    let mut solutions = desk.files("out");
    solutions.retain(|name| name.ends_with("solution.pdf"));
    let expected = [
        "01-Student-B",
        "02-Student-C",
        "03-Student-A",
        "04-Student-D",
    ];
    assert_eq!(
        solutions,
        expected.map(|own| format!("m-{own}-solution.pdf"))
    );
}

#[test]
fn late_students_go_round_as_evenly_as_early_ones() {
    let desk = desk();
    assert_eq!(variants(&desk, "B|C|D|E|F"), "12341");
    assert_eq!(variants(&desk, "A|B|C|D|E|F"), "212341");
}

#[test]
fn only_the_roster_or_a_lost_row_changes_a_variant_and_that_is_told() {
    let desk = desk();
    assert_eq!(variants(&desk, "A;101|B;;2|C"), "123");

    let said = class(&desk, "A;104|B|C").err;
    assert!(said.contains("Student A had variant 1, but the roster now gives 4"));
    assert!(said.contains("kept from an earlier run: 2 of 3"), "{said}");
    assert_eq!(variants_of(&desk, "m"), "423");

    desk.write("g.csv", "variant,G [kN]\n1,10\n2,20\n4,40");
    let said = class(&desk, "A;104|B|C").err;
    assert!(said.contains("Student C had variant 3, which the task no longer has"));
    assert_eq!(variants_of(&desk, "m"), "421");
}

#[test]
fn a_renamed_roster_is_known_and_another_group_starts_afresh() {
    let desk = desk();
    class(&desk, "B|C|D");

    class_of(&desk, "m2", "A|B|C|D").succeeded();
    assert_eq!(variants_of(&desk, "m2"), "4123");
    class_of(&desk, "n", "D|X|Y").succeeded();
    assert_eq!(variants_of(&desk, "n"), "123");
}

#[test]
fn a_damaged_record_is_refused_and_the_key_stands_in_for_a_missing_one() {
    let desk = desk();
    class(&desk, "B|C");

    desk.write(REGISTER, "{\"format\": 1, \"rost");
    class_of(&desk, "m", "A|B|C").refused(&["t-issued.json", "damaged", "delete it"]);
    fs::remove_file(desk.path(REGISTER)).unwrap();
    assert_eq!(variants(&desk, "A|B|C"), "312");
}

/// The right answers, upside down and without the column of variants.
fn sorted_sheet(desk: &Desk, name: &str) {
    let mut rows = key_of(desk, "m");
    rows[1..].reverse();
    for row in &mut rows {
        row.remove(1);
    }
    desk.write(name, xlsx(&rows));
}

#[test]
fn a_sorted_sheet_is_marked_by_what_was_issued_wherever_it_lies() {
    let desk = desk();
    class(&desk, "A|B|C");

    for (sheet, out) in [("out/t-m-answers.xlsx", "other"), ("typed.xlsx", "out")] {
        sorted_sheet(&desk, sheet);
        let run = desk.epure(&["grade", "t.yaml", "--answers", sheet, "--out", out]);
        let lines: Vec<&str> = run.out.lines().take(3).collect();
        let expected = ["C (3)", "B (2)", "A (1)"].map(|own| format!("Student {own}: 2/2"));
        assert_eq!(lines, expected);
        assert!(!run.err.contains("warning"), "{}", run.err);
    }
}

#[test]
fn marking_by_the_order_of_rows_is_warned_of() {
    let desk = desk();
    class(&desk, "A|B|B");
    sorted_sheet(&desk, "typed.xlsx");
    let grade = |out| desk.epure(&["grade", "t.yaml", "--answers", "typed.xlsx", "--out", out]);

    let namesakes = grade("out").succeeded().err;
    assert!(
        namesakes.contains("to be sure: Student B, Student B\n"),
        "{namesakes}"
    );
    let all = grade("empty").succeeded().err;
    assert!(all.ends_with("Student B, Student B, Student A\n"), "{all}");
}
