//! A student's pages give no answer away, and ask for the very answers that the key lists.

use std::collections::{BTreeMap, BTreeSet};

use super::blocks::Blocks;
use super::documents::Doc;
use super::formula::Formulas;
use super::inlays::Inlays;
use super::key::{KeyColumn, KeyRow, KeyTable, RowLabel};
use super::markup::as_source;
use super::tests::{fixtures, generated, solutions};
use super::wording::Wording;
use crate::draw::{Figure, Mode};
use crate::generate::{assert_covered, kinds, seeded};
use crate::notation::{Arg, Phrase};
use crate::quantity::Number;
use crate::service::OpenTask;
use crate::task::Lang;
use crate::trace::{Derivation, Item, Value};

fn english_fixtures() -> impl Iterator<Item = OpenTask> {
    fixtures().into_iter().filter(|task| task.lang == Lang::En)
}

/// Has each fault that `find` reports of the fixtures and of generated tasks fail the test.
fn assert_of_all_kinds(find: impl Fn(&Derivation) -> Vec<String>) {
    let mut tasks: Vec<OpenTask> = english_fixtures().collect();
    for (_, generator) in kinds() {
        tasks.extend(seeded(12).map(|mut rng| generated(&generator(&mut rng), Lang::En)));
    }

    // One task is enough to show a fault.
    let mut faults = BTreeMap::new();
    let mut count = 0;
    for task in &tasks {
        for solved in solutions(task).step_by(9) {
            for fault in find(&solved.solution) {
                let name = format!("{} {}", task.name, solved.label);
                faults.entry(fault).or_insert(name);
            }
            count += 1;
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    assert_covered(count, 150);
}

fn blocks() -> Blocks<'static> {
    Blocks {
        formulas: Formulas {
            wording: Wording::built_in(Lang::En),
            blanks: false,
            slashed: false,
        },
        inlays: Box::leak(Box::new(Inlays::none())),
        width: f64::MAX,
    }
}

/// The significant digits of each number that has too many to turn up by chance. Sums of given
/// lengths, such as 3.25, are no secret, and those of three digits end in five.
fn long_numbers(text: &str) -> BTreeSet<String> {
    let words = text.split(|c: char| !(c.is_ascii_digit() || c == '.'));
    let digits = words.map(|word| word.replace('.', "").trim_matches('0').to_owned());
    digits
        .filter(|digits| digits.len() > 2 && !digits.ends_with('5'))
        .collect()
}

fn labels(figure: &Figure, mode: Mode) -> String {
    let picture = figure.picture(mode, &|label| blocks().formulas.wording.runs(label));
    let runs = picture.labels.iter().flat_map(|label| &label.runs);
    runs.map(|run| format!("{} ", run.text)).collect()
}

/// What the task states in words and tables.
fn stated(solution: &Derivation) -> String {
    let sentences = [&solution.statement, &solution.to_find]
        .into_iter()
        .flatten();
    let sentences = sentences.chain(&solution.method).cloned().map(Arg::from);
    let data = solution.data.iter().cloned().map(Arg::from);
    let rows = solution.tables.iter().flat_map(|own| &own.table.rows);

    let all = sentences.chain(data).chain(rows.flatten().cloned());
    all.map(|text| blocks().text(text).to_string() + " ")
        .collect()
}

/// The numbers that a solution works out.
fn found(solution: &Derivation) -> BTreeSet<String> {
    let mut numbers = Vec::new();
    for item in solution.steps.iter().flat_map(|step| &step.items) {
        if let Item::Line(line) = item {
            numbers.extend(line.calculation.iter().map(|own| own.result.clone()));
        }
    }
    for result in solution.results.values() {
        if let Value::Quantity(value) = result {
            numbers.push(value.number());
        }
    }
    let digits = |number: &Number| long_numbers(&number.digits);
    numbers.iter().flat_map(digits).collect()
}

/// The text of each item of a worksheet's steps, and of each figure.
fn worksheet_texts(solution: &Derivation) -> Vec<String> {
    let mut blocks = blocks();
    blocks.formulas.blanks = true;

    let items = blocks.steps(solution).into_iter();
    let texts = items.map(|block| block.value.to_string());
    let figures = solution.figures.iter().skip(1).map(|figure| {
        let caption = blocks.text(figure.caption.clone());
        format!("{caption}: {}", labels(figure, Mode::Blank))
    });
    texts.chain(figures).collect()
}

fn names_a_profile(text: &str) -> bool {
    let mut after_signs = text.split("No.").skip(1);
    after_signs.any(|rest| {
        let first = rest.chars().find(|c| c.is_alphanumeric());
        first.is_some_and(|c| c.is_ascii_digit())
    })
}

#[test]
fn a_worksheet_shows_no_value_that_is_to_be_found() {
    assert_of_all_kinds(|solution| {
        let stated = stated(solution) + &labels(&solution.figures[0], Mode::Full);
        let secret = &found(solution) - &long_numbers(&stated);

        let mut texts = worksheet_texts(solution);
        texts.retain(|text| {
            let has_secret = !long_numbers(text).is_disjoint(&secret);
            has_secret || (names_a_profile(text) && !names_a_profile(&stated))
        });
        texts
    });
}

/// The keys of an aim's sentences.
fn sentence_keys(aim: &Phrase) -> Vec<&'static str> {
    if aim.key != "doc.sentences" {
        return vec![aim.key];
    }
    let inner = aim.args.iter().flat_map(|(_, arg)| match arg {
        Arg::Phrase(sentence) => sentence_keys(sentence),
        _ => Vec::new(),
    });
    inner.collect()
}

fn unanswered(aim: &str, solution: &Derivation) -> Vec<String> {
    let mut rows = include_str!("aims.txt").lines().map(|row| row.split(' '));
    let Some(row) = rows.find(|row| row.clone().next() == Some(aim)) else {
        return vec![format!("{aim} is not in aims.txt")];
    };

    let is_answered = |word: &str| solution.answers.iter().any(|own| own.key.contains(word));
    let lacking = row.skip(1).filter(|own| !own.split('|').any(is_answered));
    lacking.map(|word| format!("{aim} has no {word}")).collect()
}

#[test]
fn the_key_answers_all_that_a_statement_asks_for() {
    assert_of_all_kinds(|solution| {
        let aims = solution.to_find.iter().flat_map(sentence_keys);
        aims.flat_map(|aim| unanswered(aim, solution)).collect()
    });
}

#[test]
fn a_handout_is_the_same_whatever_the_answers() {
    let wording = Wording::built_in(Lang::En);
    let mut count = 0;

    for task in english_fixtures() {
        let mut of_schemes = BTreeMap::new();
        for solved in solutions(&task) {
            let columns = KeyColumn::all_of(&solved.solution);
            let cells: Vec<String> = columns.map(|own| wording.plain(own.heading())).collect();
            let references = solved.solution.references.iter();
            let rows: Vec<usize> = references.map(|own| own.table.rows.len()).collect();

            let scheme = solved.label.split_once('-').map(|(_, own)| own.to_owned());
            let shape = format!("{cells:?} {rows:?}");
            let first = of_schemes.entry(scheme).or_insert_with(|| shape.clone());
            assert_eq!(*first, shape, "{} {}", task.name, solved.label);
            count += 1;
        }
    }
    assert_covered(count, 120);
}

#[test]
fn the_box_of_a_handout_has_the_columns_of_the_key() {
    for task in english_fixtures() {
        let solved = solutions(&task).next().unwrap();
        let row = KeyRow::new(vec![String::new()], &solved.solution);
        let key = KeyTable::new(vec![RowLabel::Variant], vec![row]);

        let renderer = task.renderer().unwrap();
        let handout = renderer.document(Doc::Handout, solved.manuscript());
        let source = handout.unwrap().source;
        let (_, mut rest) = source.split_once("\"Answers\"").unwrap();

        assert_eq!(rest.matches("box(height").count(), key.columns.len());
        for column in &key.columns {
            let heading = as_source(&blocks().text(column.heading()));
            let Some((_, after)) = rest.split_once(&heading) else {
                panic!("{} lacks {heading}", task.name);
            };
            rest = after;
        }
    }
}
