//! A program that uses all of the release's public API.

use std::fmt::Debug;
use std::path::Path;

use epure::{Error, Solution, Task};

const CANTILEVER: &str = "kind: beam
length: 2 m
supports: [{type: fixed, at: 0}]
loads: [{force: 3 kN, at: 2 m}]
section: {shape: i-beam, number: 10}
allowable_stress: 160 MPa";

pub fn run(fixtures: &Path) -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    single_task()?;
    table_of_variants(fixtures)?;
    faults(fixtures);
    Ok(())
}

fn single_task() -> Result<(), Error> {
    let task: Task = Task::parse(CANTILEVER)?;
    assert!(task.variants().is_empty());

    let solution: Solution<'_> = task.solve(None)?;
    assert_eq!(solution.number("moment.max_abs"), Some(6000.0));
    assert_eq!(solution.text("verdict"), Some("ok"));
    assert_eq!(solution.number("verdict"), None);
    assert_eq!(solution.text("moment.max_abs"), None);
    assert_eq!(solution.number("no.such.result"), None);

    let json: String = solution.to_json();
    assert!(json.contains(r#""kind":"beam""#));

    let pdf: Vec<u8> = solution.to_pdf()?;
    assert!(pdf.starts_with(b"%PDF"));
    Ok(())
}

fn table_of_variants(fixtures: &Path) -> Result<(), Error> {
    let task = Task::open(fixtures.join("table-5-1.yaml"))?;
    let labels: Vec<String> = task.variants();
    assert_eq!(labels.join(" "), "0 1 2 3 4 5 6 7 8 9");

    assert!(
        task.solve(Some("3-7"))?
            .to_json()
            .contains(r#""variant":"3-7""#)
    );
    assert!(task.solve(None).is_err());
    assert!(task.solve(Some("1..3")).is_err());
    assert!(task.solve(Some("77")).is_err());

    is_shared_by_threads(&task);
    Ok(())
}

fn faults(fixtures: &Path) {
    assert!(Task::open(fixtures.join("absent.yaml")).is_err());

    let Err(error) = Task::parse(&CANTILEVER.replace("length", "lenght")) else {
        panic!("a misspelt key was accepted");
    };
    assert!(error.to_string().contains("lenght"));
    is_plain_data(&error);
}

fn is_shared_by_threads(_: &(impl Send + Sync)) {}

fn is_plain_data(_: &(impl Clone + Debug + Eq + Send + Sync + 'static)) {}
