//! What must hold of every figure and page, in every language.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use typst::layout::{Frame, FrameItem, Point, Transform};

use super::built_in;
use super::documents::Doc;
use super::wording::Wording;
use super::world::Pages;
use crate::draw::{Mode, Picture, Role, Stroke, Tie};
use crate::generate::{Beam, determinate_beam, is_chosen, kinds, seeded};
use crate::notation::Math;
use crate::open_task;
use crate::service::{OpenTask, SolvedVariant};
use crate::task::Lang;
use crate::trace::{Derivation, Item};

fn fixtures_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures")
}

/// Each in every language.
pub(super) fn fixtures() -> Vec<OpenTask> {
    let mut tasks = Vec::new();
    for entry in fs::read_dir(fixtures_folder()).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().unwrap() == "yaml"
            && is_chosen(&path.file_name().unwrap().to_string_lossy())
        {
            tasks.extend(Lang::ALL.map(|lang| open_task(&path, Some(lang)).unwrap()));
        }
    }
    tasks
}

/// It is named by its text, so that a failure shows it.
pub(super) fn generated(text: &str, lang: Lang) -> OpenTask {
    let no_table = |name: &str| panic!("a generated task names the table {name}");
    OpenTask::parse(text, text, &no_table, Some(lang)).unwrap()
}

pub(super) fn solutions(task: &OpenTask) -> impl Iterator<Item = SolvedVariant<'_>> {
    let variants = task.select("all-all").unwrap().into_iter();
    variants.filter_map(|variant| SolvedVariant::new(task, &variant).ok())
}

/// What the first crowded label touches.
fn touching(picture: &Picture) -> Option<String> {
    for (at, label) in picture.labels.iter().enumerate() {
        let bounds = label.bounds;
        let crosses = |stroke: &Stroke| {
            let reach = bounds.grown(stroke.pen.width / 2.0);
            let mut segments = stroke.segments();
            stroke.pen.width > 0.0 && segments.any(|(from, to)| reach.crossing(from, to).is_some())
        };
        let mut earlier = picture.labels[..at].iter();
        let is_inside = bounds.min.x.min(bounds.min.y) > 0.0
            && bounds.max.x < picture.size.x
            && bounds.max.y < picture.size.y;

        let what = if earlier.any(|other| other.bounds.grown(0.1).overlaps(bounds)) {
            "a label"
        } else if picture.shapes.iter().any(crosses) {
            "a line"
        } else if !is_inside {
            "the edge"
        } else {
            continue;
        };
        return Some(format!("{:?} touches {what}", label.runs));
    }
    None
}

/// The first label that has no leader and stands nearer to another label's point than to its own.
fn misleading(picture: &Picture) -> Option<String> {
    for label in picture.labels.iter().filter(|own| own.tie == Tie::Nearness) {
        let to_own = label.bounds.distance_to(label.anchor);
        for other in &picture.labels {
            // The eye does not part points within half a millimetre.
            let is_apart = (other.anchor - label.anchor).length() > 0.501;
            if is_apart && label.bounds.distance_to(other.anchor) < to_own - 1e-6 {
                return Some(format!(
                    "{:?} is at the point of {:?}",
                    label.runs, other.runs
                ));
            }
        }
    }
    None
}

/// Returns how many labels were placed.
fn check_labels(task: &OpenTask) -> usize {
    let wording = Wording::built_in(task.lang);
    let mut count = 0;
    for solved in solutions(task) {
        for figure in &solved.solution.figures {
            let name = format!("{} of {} {}", figure.caption.key, task.name, solved.label);
            for mode in [Mode::Full, Mode::Blank] {
                let picture = figure.picture(mode, &|label| wording.runs(label));
                assert_eq!(touching(&picture), None, "{name}");
                assert_eq!(misleading(&picture), None, "{name}");
                assert!(picture.size.x <= 170.0, "{name} is too wide");
                count += picture.labels.len();
            }
        }
    }
    count
}

#[test]
fn every_label_stands_clear_and_nearest_to_its_own_point() {
    for (kind, generator) in kinds() {
        let mut count = 0;
        for (mut rng, lang) in seeded(90).zip(Lang::ALL.into_iter().cycle()) {
            count += check_labels(&generated(&generator(&mut rng), lang));
        }
        assert!(count > 500, "{kind}");
    }
    for task in fixtures() {
        assert!(check_labels(&task) > 0);
    }
}

/// The number that a line ends in, before its unit.
fn last_number(math: &Math) -> Option<f64> {
    match math {
        Math::Number(number) => Some(number.value()),
        Math::Answer(inner) => last_number(inner),
        Math::Row(items) => items.iter().rev().find_map(last_number),
        _ => None,
    }
}

/// What a line finds. A comparison goes on to its bound after that.
fn found_numbers(math: &Math) -> Vec<f64> {
    match math {
        Math::Row(items) => items.iter().flat_map(found_numbers).collect(),
        Math::Answer(inner) => Vec::from_iter(last_number(inner)),
        _ => Vec::new(),
    }
}

/// Returns how many ordinates the diagrams have.
fn check_ordinates(solution: &Derivation, name: &str) -> usize {
    let items = solution.steps.iter().flat_map(|step| &step.items);
    let results: Vec<f64> = items
        .filter_map(|item| match item {
            Item::Line(line) => Some(&line.math),
            _ => None,
        })
        .flat_map(|math| found_numbers(math).into_iter().chain(last_number(math)))
        .collect();
    // A slope is found in radians, and drawn in milliradians.
    let is_found = |value: f64| {
        let agrees = |found: f64| (found.abs() - value.abs()).abs() <= 1e-3 * value.abs();
        value == 0.0
            || results
                .iter()
                .any(|found| agrees(*found) || agrees(1e3 * found))
    };

    let wording = Wording::built_in(Lang::En);
    let mut count = 0;
    for figure in solution
        .figures
        .iter()
        .filter(|own| own.role != Role::Scheme)
    {
        let picture = figure.picture(Mode::Full, &|label| wording.runs(label));
        // A narrow dimension is a bare number too, but a worksheet keeps it.
        let lengths = figure
            .picture(Mode::Blank, &|label| wording.runs(label))
            .labels;

        for label in &picture.labels {
            let is_length = lengths.iter().any(|own| own.runs == label.runs);
            let text: String = label.runs.iter().map(|run| run.text.as_str()).collect();
            if !is_length && let Ok(value) = text.replace('−', "-").parse() {
                assert!(
                    is_found(value),
                    "{text} in {} of {name}",
                    figure.caption.key
                );
                count += 1;
            }
        }
    }
    count
}

#[test]
fn every_ordinate_of_a_beam_is_worked_out() {
    let mut count = 0;
    for mut rng in seeded(60) {
        let task = generated(&determinate_beam(&mut rng), Lang::En);
        for solved in solutions(&task) {
            count += check_ordinates(&solved.solution, &task.name);
        }
    }
    assert!(count > 500);
}

/// The right edge of the rightmost letter, in millimetres.
fn rightmost(frame: &Frame, transform: Transform) -> f64 {
    let of_item = |(at, item): &(Point, FrameItem)| match item {
        FrameItem::Group(group) => {
            let moved = transform.pre_concat(Transform::translate(at.x, at.y));
            rightmost(&group.frame, moved.pre_concat(group.transform))
        }
        FrameItem::Text(text) => {
            let end = *at + Point::with_x(text.width());
            end.transform(transform).x.to_mm()
        }
        _ => 0.0,
    };
    frame.items().map(of_item).fold(0.0, f64::max)
}

fn reach(pages: &Pages) -> f64 {
    let frames = pages.0.pages().iter().map(|page| &page.frame);
    frames
        .map(|frame| rightmost(frame, Transform::identity()))
        .fold(0.0, f64::max)
}

/// Returns how many variants were set.
fn check_pages(task: &OpenTask, docs: &[Doc], most_variants: usize) -> usize {
    let renderer = task.renderer().unwrap();
    // Punctuation may hang a millimetre into the margin; a frame's title block reaches further.
    let edge = match task.problem.file.page.style.as_str() {
        "plain" => 193.5,
        "dstu" => 201.5,
        _ => 205.0,
    };

    let mut count = 0;
    for solved in solutions(task).take(most_variants) {
        for &doc in docs {
            let name = format!("the {doc:?} of {} {}", task.name, solved.label);
            let pages = renderer.document(doc, solved.manuscript()).unwrap().pages;
            let reach = reach(&pages);

            assert_eq!(pages.missing_letters(), BTreeSet::new(), "{name}");
            if doc == Doc::Handout {
                let sides = 1 + usize::from(!solved.solution.references.is_empty());
                assert_eq!(pages.len(), sides, "{name}");
            }
            assert!((100.0..edge).contains(&reach), "{name} reaches {reach} mm");
        }
        count += 1;
    }
    count
}

#[test]
fn all_pairs_of_table_5_1_fit_their_pages_in_every_language() {
    let path = fixtures_folder().join("table-5-1.yaml");
    for lang in Lang::ALL {
        let task = open_task(&path, Some(lang)).unwrap();
        assert_eq!(check_pages(&task, &[Doc::Solution], 100), 100);
    }
}

#[test]
fn every_document_of_every_fixture_fits_its_pages() {
    let docs = [Doc::Solution, Doc::Handout, Doc::Worksheet];
    for task in fixtures() {
        assert!(check_pages(&task, &docs, 2) > 0);
    }
}

#[test]
fn generated_tasks_fit_their_pages_in_every_style() {
    for (kind, generator) in kinds() {
        let styles = ["plain", "dstu", "gost"].into_iter().cycle();
        let mut count = 0;
        for (mut rng, style) in seeded(9).zip(styles) {
            let text = generator(&mut rng) + &format!("page: {{style: {style}}}");
            let task = generated(&text, Lang::Uk);
            count += check_pages(&task, &[Doc::Solution, Doc::Handout], 1);
        }
        assert!(count > 0, "{kind}");
    }
}

#[test]
fn a_beam_with_twenty_loads_stays_readable() {
    for mut rng in seeded(4) {
        let beam = Beam {
            length: 12.0,
            supports: vec![(1.0, false), (10.0, false)],
            ..Beam::default()
        };
        let text = beam.loaded(&mut rng, 20).task() + "EI: 9000 kN*m^2";
        let task = generated(&text, Lang::Uk);

        assert!(check_labels(&task) > 40);
        assert_eq!(check_pages(&task, &[Doc::Solution], 1), 1);
    }
}

#[test]
fn the_quick_reading_of_the_phrases_agrees_with_yaml() {
    for lang in Lang::ALL {
        let text: String = built_in::phrase_texts(lang).collect();
        let as_yaml = serde_yaml::from_str(&text).unwrap();
        assert!(Wording::built_in(lang).phrases == as_yaml, "{lang:?}");
    }
}
