//! The service with nothing but memory around it, as in a browser.

use std::ops::ControlFlow;

use super::batch::{Batch, InTurn, Listener, Progress};
use super::class::class_set;
use super::documents::{Format, RenderOptions, render};
use super::error::Error;
use super::files::NamedFile;
use super::grade::{FilledSheet, grade};
use super::open_task::OpenTask;
use super::solved::SolvedVariant;
use crate::fault::{Fault, Span, fault};
use crate::render::Doc;
use crate::render::message::{Diagnostic, Severity};
use crate::render::world::Printing;

const HOIST: &str = "kind: hoist
weight: G
acceleration: 2 m/s^2
variants: {table: weights.csv}";
const WEIGHTS: &str = "variant,G [kN]\n1,10\n2,20\n3,30";
const ROSTER: &str = "name\nStudent 01\nStudent 02\nStudent 03";

fn hoist() -> OpenTask {
    let table = |name: &str| Ok(NamedFile::new(name, WEIGHTS));
    OpenTask::read(&NamedFile::new("hoist.yaml", HOIST), &table, None).unwrap()
}

fn names(files: &[NamedFile]) -> Vec<&str> {
    files.iter().map(|file| file.name.as_str()).collect()
}

#[derive(Default)]
struct Recorder {
    stop_at: Option<usize>,
    done: Vec<usize>,
    errors: Vec<Error>,
    warnings: Vec<Diagnostic>,
}

impl Recorder {
    fn stopping_at(done: usize) -> Recorder {
        Recorder {
            stop_at: Some(done),
            ..Recorder::default()
        }
    }
}

impl Listener for Recorder {
    fn fail(&mut self, error: Error) {
        self.errors.push(error);
    }

    fn warn(&mut self, warning: Diagnostic) {
        self.warnings.push(warning);
    }

    fn progress(&mut self, progress: Progress) -> ControlFlow<()> {
        assert_eq!(progress.total, 3);
        self.done.push(progress.done);
        if self.stop_at == Some(progress.done) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

fn rendered(options: RenderOptions, recorder: &mut Recorder) -> Vec<NamedFile> {
    let task = hoist();
    let variants = task.select("all").unwrap();
    let mut files = Vec::new();
    let mut batch = Batch::new(InTurn, recorder);
    render(&task, &variants, &options, &mut batch, &mut files).unwrap();
    files
}

fn set_of_class(recorder: &mut Recorder) -> Vec<NamedFile> {
    let roster = NamedFile::new("group.csv", ROSTER);
    let mut files = Vec::new();
    let mut batch = Batch::new(InTurn, recorder);
    class_set(
        &[hoist()],
        &roster,
        &Default::default(),
        Printing::Duplex,
        &mut batch,
        &mut files,
    )
    .unwrap();
    files
}

#[test]
fn a_stopped_batch_keeps_the_files_that_were_ready() {
    let mut recorder = Recorder::stopping_at(2);
    let options = RenderOptions::new(Doc::Handout).format(Format::Typ);
    let files = rendered(options, &mut recorder);

    assert_eq!(
        names(&files),
        ["hoist-1-handout.typ", "hoist-2-handout.typ"]
    );
    assert_eq!(recorder.done, [0, 1, 2]);
}

#[test]
fn a_stopped_batch_makes_no_file_of_all_its_items() {
    let key = RenderOptions::new(Doc::Key);
    let merged = RenderOptions::new(Doc::Handout).merged(Printing::Simplex);
    for options in [key, merged] {
        assert_eq!(rendered(options, &mut Recorder::stopping_at(2)), []);
    }

    let files = set_of_class(&mut Recorder::stopping_at(1));
    assert_eq!(
        names(&files),
        ["hoist-issued.json", "group-01-Student-01-solution.pdf"]
    );
}

#[test]
fn a_class_is_served_and_its_key_earns_full_marks() {
    let mut recorder = Recorder::default();
    let files = set_of_class(&mut recorder);
    let expected = [
        "hoist-issued.json",
        "group-01-Student-01-solution.pdf",
        "group-02-Student-02-solution.pdf",
        "group-03-Student-03-solution.pdf",
        "group-handouts.pdf",
        "hoist-group-key.pdf",
        "hoist-group-key.xlsx",
        "hoist-group-answers.xlsx",
    ];
    assert_eq!(names(&files), expected);
    assert_eq!(recorder.done, [0, 1, 2, 3]);

    let mut batch = Batch::new(InTurn, &mut recorder);
    let key = FilledSheet {
        file: &files[6],
        columns: Default::default(),
        earlier: &|_| None,
    };
    let grades = grade(&hoist(), &key, 0.02, &mut batch);
    let grades = grades.unwrap().unwrap();
    assert_eq!(grades.workbook.name, "hoist-group-key-marks.xlsx");
    assert_eq!(grades.summaries.len(), 3);
    assert_eq!(grades.summaries[2], "Student 03 (3): 2/2");
    assert_eq!(recorder.errors, []);
}

#[test]
fn an_unbounded_answer_is_asked_for_and_marked() {
    let text = "kind: fatigue
normal: {max: top, min: -90 MPa, endurance: 350 MPa, psi: 0.1, concentration: 1.5}
variants: {table: tops.csv}";
    let table = |name: &str| Ok(NamedFile::new(name, "variant,top [MPa]\n1,0\n2,45\n3,30"));
    let task = OpenTask::read(&NamedFile::new("part.yaml", text), &table, None).unwrap();

    let variants = task.select("all").unwrap();
    let options = RenderOptions::new(Doc::Key).format(Format::Typ);
    let mut recorder = Recorder::default();
    let mut batch = Batch::new(InTurn, &mut recorder);
    let mut files = Vec::new();
    render(&task, &variants, &options, &mut batch, &mut files).unwrap();
    let key = String::from_utf8_lossy(&files[0].bytes);
    assert!(key.contains("\"∞\"") && key.contains("\"−2\""), "{key}");

    let rows = "name,variant,normal.ratio\nStudent 01,1,∞\nStudent 02,2,∞\nStudent 03,1,0";
    let sheet = FilledSheet {
        file: &NamedFile::new("answers.csv", rows),
        columns: Default::default(),
        earlier: &|_| None,
    };
    let grades = grade(&task, &sheet, 0.02, &mut batch).unwrap().unwrap();
    let is_right = grades.summaries.iter().map(|line| line.contains("1/1"));
    assert_eq!(is_right.collect::<Vec<_>>(), [true, false, false]);
}

/// Any fault will do; this one points at the word `weight`.
fn about(file: &str) -> Fault {
    let weight = Span { start: 12, len: 6 };
    fault("error.exists").with("file", file).at(weight)
}

#[test]
fn a_warning_about_the_file_is_given_once_in_a_run() {
    let task = hoist();
    let mut recorder = Recorder::default();
    let add_warnings = |solved: &mut SolvedVariant| {
        solved.solution.input_warnings = vec![about("all"), about(&solved.label)];
        Ok(solved.to_json())
    };
    let variants = task.select("all").unwrap();
    let listed = Batch::new(InTurn, &mut recorder).gather(&task, &variants, add_warnings);

    let warnings = &recorder.warnings;
    let messages: Vec<&str> = warnings.iter().map(|own| own.message.as_str()).collect();
    let expected = ["all", "1", "2", "3"].map(|file| format!("{file} already exists"));
    assert_eq!(messages, expected);
    assert_eq!(warnings[0].severity, Severity::Warning);
    assert_eq!(
        warnings[0].to_string(),
        "\
warning[exists]: all already exists
  --> hoist.yaml:2:1
 2 | weight: G
   | ^^^^^^
hint: rename it, or choose another folder"
    );

    let in_json = r#""warnings":["all already exists","3 already exists"]"#;
    assert!(listed.unwrap()[2].contains(in_json));
}

#[test]
fn a_fault_of_every_variant_is_repeated_only_to_name_a_variant() {
    let task = hoist();
    let faults_by_variant = [
        ("1", vec![about("a"), about("b")]),
        ("2", vec![about("a"), about("b")]),
        ("3", vec![about("a"), about("b"), about("c")]),
    ];
    let mut recorder = Recorder::default();
    let mut batch = Batch::new(InTurn, &mut recorder);
    for (label, faults) in faults_by_variant {
        let error = task.errors(&faults).in_variant(label);
        batch.reporter.note(Err(error));
    }

    let told = recorder.errors.iter().flat_map(Error::diagnostics);
    let headlines: Vec<String> = told
        .map(|own| format!("{}: {}", own.variant.as_ref().unwrap(), own.message))
        .collect();
    let expected = [
        "1: a already exists",
        "1: b already exists",
        "2: a already exists",
        "3: c already exists",
    ];
    assert_eq!(headlines, expected);
}
