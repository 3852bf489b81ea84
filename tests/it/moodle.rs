//! Moodle banks: their size, their parts, and sizes from a series.

use crate::desk::{Desk, Run, elements, fixture};

const UPLOAD_LIMIT: usize = 2 * 1024 * 1024;

fn export(desk: &Desk, task: &str, variants: &str) -> Run {
    let task = fixture(task);
    let call = [
        "export",
        "moodle",
        &task,
        "--variant",
        variants,
        "--lang",
        "en",
    ];
    desk.epure(&call).succeeded()
}

#[test]
fn the_bank_of_table_12_5_fits_one_upload() {
    let desk = Desk::new();
    let run = export(&desk, "table-12-5.yaml", "all");

    assert_eq!(run.out.lines().count(), 1);
    assert!(desk.bytes("out/table-12-5-moodle.xml").len() <= UPLOAD_LIMIT);
}

#[test]
fn a_large_bank_is_split_within_one_category() {
    let desk = Desk::new();
    desk.write("out/table-5-1-moodle.xml", "earlier");
    let run = export(&desk, "table-5-1.yaml", "1..2-all");
    assert!(run.err.contains("in 2 parts"), "{}", run.err);
    assert!(run.err.contains("table-5-1-moodle.xml"), "{}", run.err);

    let mut names = Vec::new();
    for part in ["out/table-5-1-moodle-1.xml", "out/table-5-1-moodle-2.xml"] {
        let bank = desk.text(part);
        assert!(bank.len() <= UPLOAD_LIMIT);
        assert!(bank.contains("<category><text>top/table-5-1</text></category>"));
        names.extend(elements(&bank, "name").iter().map(|own| own[""].clone()));
    }
    assert_eq!(names.len(), 20);
    names.sort();
    names.dedup();
    assert_eq!(names.len(), 20);
}

#[test]
fn parts_of_an_earlier_export_are_named_and_kept() {
    let desk = Desk::new();
    desk.write("out/table-5-1-moodle-3.xml", "earlier");
    let run = export(&desk, "table-5-1.yaml", "1..2");

    assert!(run.err.contains("earlier export"), "{}", run.err);
    assert!(run.err.contains("table-5-1-moodle-3.xml"));
    assert_eq!(desk.text("out/table-5-1-moodle-3.xml"), "earlier");
}

#[test]
fn only_a_size_from_a_series_must_be_exact() {
    let desk = Desk::new();
    let bank_of = |task: &str| {
        let run = desk.epure(&["export", "moodle", &fixture(task), "--lang", "en"]);
        desk.text(run.succeeded().out.trim())
    };

    let rounded = bank_of("beam.yaml");
    assert!(rounded.contains("{1:NUMERICAL:=54:0} mm (a size from the series"));
    assert_eq!(rounded.matches("only the exact value").count(), 1);
    assert!(!bank_of("torsion.yaml").contains("only the exact value"));
}
