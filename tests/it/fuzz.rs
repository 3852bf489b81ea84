//! Seeded fuzzing of the parser of quantities and of the task loader.
//! `EPURE_CASES=100` runs a hundred times as long.

use std::{fs, panic};

use epure::{Error, Task};
use fastrand::Rng;

use crate::desk::tasks_in;
use crate::generate::{kinds, pick, seeded};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "0", "1", "-1", "2,5", "0.001", "1e17", "1e-17", "1e999", "99999999999", " ",
    " m", " мм", " kN", "кН·м", " MPa", " lb", " ft", " deg", "°", "%", " rpm", " kg", "/s",
    "a", "l", "F", "σ", "pi",
    "+", "-", "−", "*", "/", "^", "^9", "^-20", "²", "⁻", "(", ")",
    "sqrt(", "sin(", "tg(", "·10^", ".", ",",
    "'", "\"", "[", "]", "{", "}", ": ", "\n", "\n  ", "- ", "&x ", "*x", "<<: ", "#", "!", "|",
    "\t", "\u{a0}", "\u{0}", "𝛼", "~",
];

const EXTREMES: &[&str] = &[
    "0",
    "-3",
    "1",
    "90",
    "1e-3",
    "1e-9",
    "1e-14",
    "1e4",
    "1e9",
    "1e14",
    "0.999999999",
];

/// How far a task is taken.
#[derive(Clone, Copy, PartialEq)]
enum Output {
    Json,
    Pdf,
}

fn solve_first_variant(text: &str, output: Output) -> Result<(), Error> {
    let task = Task::parse(text)?;
    let solution = task.solve(task.variants().first().map(String::as_str))?;

    assert!(!solution.to_json().contains("NaN"));
    if output == Output::Pdf {
        solution.to_pdf().unwrap();
    }
    Ok(())
}

/// A task either solves, with finite results, or gets a message with a remedy. It never panics.
fn solves(task: &str, output: Output) -> bool {
    let Ok(outcome) = panic::catch_unwind(|| solve_first_variant(task, output)) else {
        panic!("a panic on\n{task}");
    };

    if let Err(error) = &outcome {
        assert!(error.to_string().lines().count() > 1, "{error}");
    }
    outcome.is_ok()
}

fn noise(rng: &mut Rng, most_pieces: usize) -> String {
    let count = rng.usize(1..=most_pieces);
    (0..count).map(|_| pick(rng, PIECES)).collect()
}

/// Fixtures and generated tasks, each edited once or twice.
fn edited(count: u64, edit: fn(&mut Rng, &mut String)) -> impl Iterator<Item = String> {
    let paths = [tasks_in("fixtures"), tasks_in("tests/published")].concat();
    let fixtures: Vec<String> = paths
        .iter()
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();

    seeded(count).map(move |mut rng| {
        let mut task = if rng.bool() {
            fixtures[rng.usize(..fixtures.len())].clone()
        } else {
            let (_, generator) = pick(&mut rng, &kinds());
            generator(&mut rng)
        };

        for _ in 0..rng.u8(1..3) {
            edit(&mut rng, &mut task);
        }
        task
    })
}

fn task_with_expression(expression: &str) -> String {
    let quoted = expression.replace('\'', "''");
    format!(
        "kind: spring-bar\n\
         given: {{a: 2 m, F: 3 kN, x: '{quoted}'}}\n\
         length: a\n\
         spring: {{stiffness: F/a*x/x}}"
    )
}

#[test]
fn no_expression_panics() {
    let tasks = seeded(20_000).map(|mut rng| task_with_expression(&noise(&mut rng, 7)));
    let solved = tasks.filter(|task| solves(task, Output::Json));
    assert!(solved.count() > 100);
}

/// Cuts a piece out of the text, or puts noise in its place.
fn damage(rng: &mut Rng, task: &mut String) {
    let start = task.floor_char_boundary(rng.usize(..task.len()));
    let end = task.floor_char_boundary(start + pick(rng, &[0, 1, 3, 30]));
    let replacement = if rng.bool() {
        noise(rng, 2)
    } else {
        String::new()
    };

    task.replace_range(start..end, &replacement);
}

#[test]
fn no_damaged_task_panics() {
    let solved = edited(8000, damage).filter(|task| solves(task, Output::Json));
    assert!(solved.count() > 500);
}

fn make_a_number_extreme(rng: &mut Rng, task: &mut String) {
    let values = task.match_indices(": ").map(|(at, colon)| at + colon.len());
    let numbers: Vec<usize> = values
        .filter(|at| task[*at..].starts_with(|c: char| c.is_ascii_digit()))
        .collect();
    let Some(start) = rng.choice(numbers) else {
        return;
    };

    let length = task[start..]
        .find(|c: char| !c.is_ascii_digit() && c != '.')
        .unwrap_or(0);
    task.replace_range(start..start + length, pick(rng, EXTREMES));
}

#[test]
fn no_extreme_number_panics() {
    let mut solved = 0;
    for (number, task) in edited(3000, make_a_number_extreme).enumerate() {
        // Typesetting is slow, so only some are taken that far.
        let output = if number % 8 == 0 {
            Output::Pdf
        } else {
            Output::Json
        };
        if solves(&task, output) {
            solved += 1;
        }
    }
    assert!(solved > 500);
}
