//! The public API, as another program uses it.

use std::panic::{RefUnwindSafe, UnwindSafe};

use epure::{Doc, Error, Format, Lang, Location, Printing, RenderOptions, Severity, Task};
use serde_json::json;

use crate::desk::{Desk, fixture, xlsx};

const BEAM: &str = "kind: beam
length: 4 m
supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
loads: [{force: F, at: a}]
variants: {table: loads.csv}
";
const LOADS: &str = "variant,F [kN],a [m]\n1,20,1\n2,40,3\n";

fn beam(table: &[u8]) -> Task {
    Task::from_bytes("beam.yaml", BEAM.as_bytes(), Some(table)).unwrap()
}

fn refusal(task: &[u8], table: Option<&[u8]>) -> Error {
    match Task::from_bytes("beam.yaml", task, table) {
        Ok(task) => task.solve(Some("1")).err().expect("the task was taken"),
        Err(error) => error,
    }
}

#[test]
fn a_table_is_given_as_the_bytes_of_any_format() {
    let cells = |line: &str| line.split(',').map(String::from).collect();
    let rows: Vec<Vec<String>> = LOADS.lines().map(cells).collect();
    let (legacy, _, _) = encoding_rs::WINDOWS_1251.encode("Варіант;F, кН;a, м\n1;20;1\n2;40;3,0");

    for table in [LOADS.as_bytes(), &xlsx(&rows), &legacy] {
        let task = beam(table);
        assert_eq!(task.variants(), ["1", "2"]);
        // The left reaction is F(l − a)/l.
        let reaction = task.solve(Some("2")).unwrap().number("reactions.A.force");
        assert!((reaction.unwrap() - 10_000.0).abs() < 1e-6);
    }
}

#[test]
fn a_task_from_bytes_never_looks_for_its_table_on_the_disk() {
    let task = BEAM.replace("loads.csv", &format!("'{}'", fixture("table-5-1.csv")));
    let error = refusal(task.as_bytes(), None);
    assert_eq!(error.diagnostics()[0].code, "unreadable");
}

#[test]
fn bytes_are_held_to_the_limits_of_files() {
    let large_task = refusal(&vec![b'#'; (1 << 20) + 1], None);
    assert!(large_task.to_string().contains("limit of 1 MiB"));

    let large_table = refusal(BEAM.as_bytes(), Some(&vec![b'1'; (16 << 20) + 1]));
    assert!(large_table.to_string().contains("limit of 16 MiB"));
}

#[test]
fn every_document_is_what_the_command_line_writes() {
    let new = RenderOptions::new;
    let cases = [
        ("--doc solution", new(Doc::Solution)),
        (
            "--doc handout --format svg",
            new(Doc::Handout).format(Format::Svg),
        ),
        (
            "--doc handout --merge --duplex",
            new(Doc::Handout).merged(Printing::Duplex),
        ),
        (
            "--doc worksheet --format typ",
            new(Doc::Worksheet).format(Format::Typ),
        ),
        ("--doc key", new(Doc::Key)),
        ("--doc diagrams", new(Doc::Diagrams)),
        (
            "--doc diagrams --merge",
            new(Doc::Diagrams).merged(Printing::Simplex),
        ),
    ];
    let task = beam(LOADS.as_bytes()).with_lang(Lang::Uk);

    for (flags, options) in cases {
        let desk = Desk::new();
        desk.write("beam.yaml", BEAM).write("loads.csv", LOADS);
        let call = format!("render beam.yaml --lang uk {flags}");
        desk.epure(&Vec::from_iter(call.split(' '))).succeeded();

        let mut files = task.render("all", &options).unwrap().files;
        files.sort_by(|a, b| a.name.cmp(&b.name));
        let names: Vec<&str> = files.iter().map(|file| file.name.as_str()).collect();
        assert_eq!(names, desk.files("out"), "{flags}");
        for file in &files {
            let written = desk.bytes(&format!("out/{}", file.name));
            assert!(file.bytes == written, "{}", file.name);
        }
    }
}

#[test]
fn a_format_that_a_document_lacks_is_refused() {
    let options = RenderOptions::new(Doc::Diagrams).format(Format::Svg);
    let error = beam(LOADS.as_bytes()).render("1", &options).unwrap_err();
    assert_eq!(error.diagnostics()[0].code, "pdf-only");
}

#[test]
fn a_fault_in_the_task_is_placed_in_characters() {
    let task = BEAM.replace("{force: F, at: a}", "{force: 2 кН, at: 5 м}");
    let error = refusal(task.as_bytes(), Some(LOADS.as_bytes()));
    let [fault] = error.diagnostics() else {
        panic!("{error}");
    };

    assert_eq!(fault.to_string(), error.to_string());
    let expected = json!({
        "severity": "error",
        "code": fault.code,
        "message": fault.message,
        "hint": fault.hint.as_ref().unwrap(),
        "variant": "1",
        "location": {"type": "text", "file": "beam.yaml", "line": 4, "column": 27, "length": 3},
    });
    assert_eq!(serde_json::to_value(fault).unwrap(), expected);
}

#[test]
fn the_faults_of_all_variants_name_their_cells() {
    let task = beam(b"variant,F [kN],a [m]\n1,?,1\n2,40,3\n3,20,?\n");
    let error = task
        .render("all", &RenderOptions::new(Doc::Key))
        .unwrap_err();

    let mut cells = Vec::new();
    for fault in error.diagnostics() {
        let Some(Location::Cell {
            file, row, column, ..
        }) = &fault.location
        else {
            panic!("{fault}");
        };
        assert_eq!(file, "loads.csv");
        cells.push((fault.variant.as_deref().unwrap(), *row, *column));
    }
    assert_eq!(cells, [("1", 2, 2), ("3", 4, 3)]);
}

#[test]
fn a_warning_comes_with_the_solution_and_with_its_documents() {
    let falling = "kind: hoist\nweight: 1 kN\nacceleration: -20 m/s^2";
    let task = Task::parse(falling).unwrap();
    let warnings = task.solve(None).unwrap().warnings();
    let [slack] = &warnings[..] else {
        panic!("{warnings:?}");
    };
    assert_eq!(slack.severity, Severity::Warning);
    assert_eq!(slack.to_string(), format!("warning: {}", slack.message));

    let rendered = task.render("all", &RenderOptions::new(Doc::Solution));
    assert_eq!(rendered.unwrap().warnings, warnings);
}

#[test]
fn a_task_and_an_error_may_be_shared_between_threads() {
    fn is_plain<T: Send + Sync + UnwindSafe + RefUnwindSafe>() {}
    is_plain::<Error>();

    let task = beam(LOADS.as_bytes());
    let json = || task.solve(Some("1")).unwrap().to_json();
    let elsewhere = std::thread::scope(|scope| scope.spawn(json).join().unwrap());
    assert_eq!(elsewhere, json());
}
