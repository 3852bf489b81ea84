//! Seeded fuzzing of the parser of quantities and of the task loader. `EPURE_CASES=100` runs a hundred times as long.

use fastrand::Rng;

use crate::desk::tasks_in;
use crate::generate::{KINDS, pick, seeded};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "0", "1", "-1", "2,5", "0.001", "1e17", "1e-17", "1e999", "99999999999", " ", " m", " мм", " kN", "кН·м", " MPa", " lb", " ft",
    " deg", "°", "%", " rpm", " kg", "/s", "a", "l", "F", "σ", "pi", "+", "-", "−", "*", "/", "^", "^9", "^-20", "²", "⁻", "(", ")",
    "sqrt(", "sin(", "tg(", "·10^", ".", ",", "'", "\"", "[", "]", "{", "}", ": ", "\n", "\n  ", "- ", "&x ", "*x", "<<: ", "#", "!", "|",
    "\t", "\u{a0}", "\u{0}", "𝛼", "~",
];

/// A task either solves, with finite results, or gets a message with a remedy. It never panics.
fn survives(task: &str, with_pdf: bool) -> bool {
    let run = || {
        let read = epure::Task::parse(task)?;
        let solution = read.solve(read.variants().first().map(String::as_str))?;
        assert!(!solution.to_json().contains("NaN"));
        if with_pdf {
            solution.to_pdf().unwrap();
        }
        Ok::<(), epure::Error>(())
    };
    let outcome = std::panic::catch_unwind(run).unwrap_or_else(|_| panic!("a panic on\n{task}"));
    outcome
        .map_err(|error| assert!(error.to_string().lines().count() > 1, "{error}"))
        .is_ok()
}

fn noise(rng: &mut Rng, most: usize) -> String {
    (0..rng.usize(1..=most))
        .map(|_| pick(rng, PIECES))
        .collect()
}

/// Fixtures and generated tasks, each edited once or twice.
fn edited(count: u64, edit: fn(&mut Rng, &mut String)) -> impl Iterator<Item = String> {
    let paths = [tasks_in("fixtures"), tasks_in("tests/published")].concat();
    let fixtures: Vec<String> = paths
        .iter()
        .map(|path| std::fs::read_to_string(path).unwrap())
        .collect();
    seeded(count).map(move |mut rng| {
        let mut task = if rng.bool() {
            fixtures[rng.usize(..fixtures.len())].clone()
        } else {
            pick(&mut rng, &KINDS).1(&mut rng)
        };
        (0..rng.u8(1..3)).for_each(|_| edit(&mut rng, &mut task));
        task
    })
}

#[test]
fn no_expression_panics() {
    let task = |text: String| {
        format!(
            "kind: spring-bar\ngiven: {{a: 2 m, F: 3 kN, x: '{}'}}\nlength: a\nspring: {{stiffness: F/a*x/x}}",
            text.replace('\'', "''")
        )
    };
    assert!(
        seeded(20_000)
            .filter(|rng| survives(&task(noise(&mut rng.clone(), 7)), false))
            .count()
            > 100
    );
}

#[test]
fn no_damaged_task_panics() {
    let damaged = edited(8000, |rng, task| {
        let start = task.floor_char_boundary(rng.usize(..task.len()));
        let end = task.floor_char_boundary(start + pick(rng, &[0, 1, 3, 30]));
        task.replace_range(
            start..end,
            &if rng.bool() {
                noise(rng, 2)
            } else {
                String::new()
            },
        );
    });
    assert!(damaged.filter(|task| survives(task, false)).count() > 500);
}

#[test]
fn no_extreme_number_panics() {
    let extreme = edited(3000, |rng, task| {
        let starts: Vec<usize> = task
            .match_indices(": ")
            .map(|found| found.0 + 2)
            .filter(|at| task[*at..].starts_with(|c: char| c.is_ascii_digit()))
            .collect();
        let Some(start) = rng.choice(starts) else {
            return;
        };
        let end = start
            + task[start..]
                .find(|c: char| !c.is_ascii_digit() && c != '.')
                .unwrap_or(0);
        task.replace_range(
            start..end,
            pick(
                rng,
                &[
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
                ],
            ),
        );
    });
    assert!(
        extreme
            .enumerate()
            .filter(|(at, task)| survives(task, at % 8 == 0))
            .count()
            > 500
    );
}
