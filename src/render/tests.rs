//! What must hold of every figure, page and language.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use typst::layout::{Frame, FrameItem, Point, Transform};

use super::templates::{Overrides, Templates};
use super::wording::placeholders;
use super::{Doc, Renderer, Sheet, Wording};
use crate::draw::{Mode, Picture, Stroke};
use crate::generate::{Beam, KINDS, seeded};
use crate::job::Job;
use crate::task::Lang;
use crate::trace::Solution;

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    entries
        .flat_map(|path| {
            if path.is_dir() {
                files_under(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

fn fixtures(lang: Lang) -> impl Iterator<Item = Job> {
    let tasks = files_under(Path::new("fixtures"))
        .into_iter()
        .filter(|path| path.extension().unwrap() == "yaml");
    tasks.map(move |path| Job::open(&path, Some(lang)).unwrap())
}

fn job(task: &str, lang: Lang) -> Job {
    Job::parse("task".into(), task, Path::new(""), Some(lang)).unwrap()
}

fn solutions(job: &Job) -> impl Iterator<Item = (String, Solution)> {
    job.select("all-all")
        .unwrap()
        .into_iter()
        .filter_map(|variant| Some((variant.label.clone(), job.solve(&variant).ok()?)))
}

/// What the first crowded label touches.
fn touching(
    Picture {
        size,
        shapes,
        labels,
        ..
    }: &Picture,
) -> Option<String> {
    labels.iter().enumerate().find_map(|(at, label)| {
        let bounds = label.bounds;
        let crosses = |shape: &Stroke| {
            shape.pen.width > 0.0
                && shape.segments().any(|(from, to)| {
                    bounds
                        .grown(shape.pen.width / 2.0)
                        .crossing(from, to)
                        .is_some()
                })
        };
        let what = match () {
            () if labels[..at]
                .iter()
                .any(|other| other.bounds.grown(0.1).overlaps(bounds)) =>
            {
                "a label"
            }
            () if shapes.iter().any(crosses) => "a line",
            () if bounds.min.x.min(bounds.min.y) <= 0.0
                || bounds.max.x >= size.x
                || bounds.max.y >= size.y =>
            {
                "the edge"
            }
            () => return None,
        };
        Some(format!("{:?} touches {what}", label.runs))
    })
}

fn check_labels(job: &Job, task: &str) -> usize {
    let mut count = 0;
    for (variant, solution) in solutions(job) {
        for (figure, mode) in solution
            .figures
            .iter()
            .flat_map(|figure| [(figure, Mode::Full), (figure, Mode::Blank)])
        {
            let picture = figure.picture(mode, &|label| Wording::built_in(job.lang).runs(label));
            assert_eq!(
                touching(&picture),
                None,
                "{} of {task} {variant}",
                figure.caption.key
            );
            assert!(
                picture.size.x <= 170.0,
                "{} of {task} {variant} is too wide",
                figure.caption.key
            );
            count += picture.labels.len();
        }
    }
    count
}

#[test]
fn no_label_touches_a_label_a_line_or_an_edge() {
    for (kind, generator) in KINDS {
        let tasks = seeded(90)
            .map(|mut rng| generator(&mut rng))
            .zip(Lang::ALL.into_iter().cycle());
        assert!(
            tasks
                .map(|(task, lang)| check_labels(&job(&task, lang), &task))
                .sum::<usize>()
                > 500,
            "{kind}"
        );
    }
    for job in Lang::ALL.into_iter().flat_map(fixtures) {
        assert!(check_labels(&job, &job.name) > 0);
    }
}

/// The right edge of the rightmost letter, in millimetres.
fn rightmost(frame: &Frame, transform: Transform) -> f64 {
    let of_item = |(at, item): &(Point, FrameItem)| match item {
        FrameItem::Group(group) => rightmost(
            &group.frame,
            transform
                .pre_concat(Transform::translate(at.x, at.y))
                .pre_concat(group.transform),
        ),
        FrameItem::Text(text) => (*at + Point::with_x(text.width()))
            .transform(transform)
            .x
            .to_mm(),
        _ => 0.0,
    };
    frame.items().map(of_item).fold(0.0, f64::max)
}

/// Returns how many variants were set.
fn check_pages(job: &Job, docs: &[Doc], most: usize, task: &str) -> usize {
    let renderer = Renderer::new(Templates::new(job.lang, Overrides::default()).unwrap());
    // Punctuation may hang a millimetre into the margin; a frame's title block reaches further.
    let edge = match job.problem.file.page.style.as_str() {
        "plain" => 193.5,
        "dstu" => 201.5,
        _ => 205.0,
    };
    let check = |(variant, solution): (String, Solution)| {
        for doc in docs {
            let pages = renderer
                .document(
                    *doc,
                    Sheet {
                        solution: &solution,
                        variant: &variant,
                        page: &job.problem.file.page,
                    },
                )
                .unwrap()
                .pages;
            assert_eq!(pages.missing_letters(), BTreeSet::new(), "{task} {variant}");
            assert!(
                *doc != Doc::Handout || pages.len() == 1,
                "the handout of {task} {variant} is too long"
            );
            let reach = pages
                .0
                .pages()
                .iter()
                .map(|page| rightmost(&page.frame, Transform::identity()))
                .fold(0.0, f64::max);
            assert!(
                (100.0..edge).contains(&reach),
                "the {doc:?} of {task} {variant} reaches {reach} mm"
            );
        }
    };
    solutions(job).take(most).map(check).count()
}

#[test]
fn all_pairs_of_table_5_1_fit_their_pages_in_every_language() {
    for job in Lang::ALL
        .into_iter()
        .flat_map(fixtures)
        .filter(|job| job.name.ends_with("table-5-1.yaml"))
    {
        assert_eq!(check_pages(&job, &[Doc::Solution], 100, &job.name), 100);
    }
}

#[test]
fn every_document_of_every_fixture_fits_its_pages() {
    for job in Lang::ALL.into_iter().flat_map(fixtures) {
        assert!(
            check_pages(
                &job,
                &[Doc::Solution, Doc::Handout, Doc::Worksheet],
                2,
                &job.name
            ) > 0
        );
    }
}

#[test]
fn generated_tasks_fit_their_pages_in_every_style() {
    for (kind, generator) in KINDS {
        let styles = ["plain", "dstu", "gost"].into_iter().cycle();
        let tasks = seeded(9)
            .zip(styles)
            .map(|(mut rng, style)| generator(&mut rng) + &format!("page: {{style: {style}}}"));
        assert!(
            tasks
                .map(|task| check_pages(
                    &job(&task, Lang::Uk),
                    &[Doc::Solution, Doc::Handout],
                    1,
                    &task
                ))
                .sum::<usize>()
                > 0,
            "{kind}"
        );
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
        let task = beam.loaded(&mut rng, 20).task() + "EI: 9000 kN*m^2";
        let job = job(&task, Lang::Uk);
        assert!(check_labels(&job, &task) > 40);
        assert_eq!(check_pages(&job, &[Doc::Solution], 1, &task), 1);
    }
}

#[test]
fn every_language_has_every_phrase_with_the_same_values() {
    let outline = |lang: Lang| -> BTreeSet<_> {
        Wording::built_in(lang)
            .phrases
            .iter()
            .map(|(key, pattern)| (key, placeholders(pattern)))
            .collect()
    };
    for lang in [Lang::Uk, Lang::Ru] {
        assert_eq!(
            outline(lang)
                .symmetric_difference(&outline(Lang::En))
                .next(),
            None,
            "{lang:?}"
        );
    }
}

#[test]
fn the_quick_reading_of_the_phrases_agrees_with_yaml() {
    for lang in Lang::ALL {
        let text: String = super::built_in::phrase_texts(lang).collect();
        assert!(
            Wording::built_in(lang).phrases == serde_yaml::from_str(&text).unwrap(),
            "{lang:?}"
        );
    }
}

#[test]
fn the_code_and_the_phrases_name_the_same_keys() {
    let wording = Wording::built_in(Lang::En);
    let files = [
        files_under(Path::new("src")),
        files_under(Path::new("templates")),
    ]
    .concat();
    let sources = files.iter().filter(|path| {
        path.extension()
            .is_some_and(|own| own == "rs" || own == "typ")
    });
    let code: String = sources
        .map(|path| std::fs::read_to_string(path).unwrap())
        .collect();
    let quoted: BTreeSet<&str> = code.split('"').collect();
    for key in wording.phrases.keys() {
        let is_used = match key.split_once('.').unwrap() {
            ("unit" | "prefix" | "function" | "frame", _) => true,
            ("index", word) => code.contains(&format!("@{word}")) || quoted.contains(word),
            ("blank", hidden) => wording.find(hidden).is_some(),
            ("hint", name) => wording.find(&format!("error.{name}")).is_some(),
            ("error", name) => {
                quoted.contains(key.as_ref()) && wording.find(&format!("hint.{name}")).is_some()
            }
            _ => quoted.contains(key.as_ref()),
        };
        assert!(is_used, "{key} is not used, or lacks its hint");
    }
    // Results are named in the same way as phrases, but never in these places.
    for call in [
        "phrase(",
        "fault(",
        ".say(",
        ".step(",
        ".conclude(",
        ".warn(",
        ".remark(",
    ] {
        for key in code
            .split(&format!("{call}\""))
            .skip(1)
            .filter_map(|rest| rest.split('"').next())
        {
            let is_key = key.contains('.') && !key.ends_with('.') && !key.contains(' ');
            assert!(
                !is_key || wording.find(key).is_some(),
                "there is no phrase {key}"
            );
        }
    }
}
