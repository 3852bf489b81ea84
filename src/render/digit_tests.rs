//! Figures and the key show a value with the digits that its line has.

use std::cell::RefCell;

use super::key::{KeyRow, KeyTable};
use crate::draw::Mode;
use crate::generate::{assert_covered, kinds, seeded};
use crate::notation::{Arg, HoldsNumbers};
use crate::quantity::Number;
use crate::service::Problem;
use crate::task::Variant;
use crate::trace::Derivation;

fn solve(task: &str) -> Option<Derivation> {
    let problem = Problem::read(task, &|name| panic!("the task names the table {name}"));
    problem.ok()?.solve(&Variant::default()).ok()
}

/// The magnitudes of the numbers that it holds.
fn sizes_in(holder: &mut impl HoldsNumbers) -> Vec<f64> {
    let mut sizes = Vec::new();
    holder.each_number(&mut |number| sizes.push(number.value().abs()));
    sizes
}

fn labels_and_answers(solution: &Derivation) -> Vec<Arg> {
    let texts = RefCell::new(Vec::new());
    for figure in &solution.figures {
        figure.picture(Mode::Full, &|text| {
            texts.borrow_mut().push(text.clone());
            Vec::new()
        });
    }

    let key = KeyTable::new(Vec::new(), vec![KeyRow::new(Vec::new(), solution)]);
    let mut texts = texts.into_inner();
    texts.extend(key.columns.iter().map(|column| column.cell(&key.rows[0])));
    texts
}

#[test]
fn labels_and_the_key_have_the_digits_of_the_lines() {
    let mut lengthened = 0;
    for (_, generator) in kinds() {
        for task in seeded(8).map(|mut rng| generator(&mut rng)) {
            let Some(mut solution) = solve(&task) else {
                continue;
            };
            let printed = sizes_in(&mut solution);

            for size in sizes_in(&mut labels_and_answers(&solution)) {
                let short = Number::result(size).value();
                let is_alike = |own: &f64| Number::result(*own).value() == short;
                // A round number, as on an axis, may be near a result by chance.
                let is_round = Number::rounded(size, 3).value() == size;
                if !is_round && printed.iter().any(is_alike) {
                    assert!(printed.contains(&size), "{size} has other digits\n{task}");
                    lengthened += usize::from(size != short);
                }
            }
        }
    }
    assert_covered(lengthened, 20);
}
