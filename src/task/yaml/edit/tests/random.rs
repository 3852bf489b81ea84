//! Runs of random edits.

use fastrand::Rng;
use include_dir::{Dir, include_dir};
use serde_json::{Value, json};

use crate::task::yaml::edit::change::{extended, tree_of, value_at};
use crate::task::yaml::edit::style::children;
use crate::task::yaml::edit::{Edit, PathStep, edited, spliced};
use crate::task::yaml::parse;

static EXAMPLES: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures");

/// None makes ` # `, by which the test knows a comment.
const PIECES: [&str; 32] = [
    "a", "q", "1", "5", "кН", "σ", "😀", "null", " ", ",", ":", "#x", "*", "&", "[", "]", "{", "}",
    "'", "\"", "\\", "-", "?", "!", "|", ">", "%", "~", "\n", "\t", "\u{85}", "\u{a0}",
];

const UNUSUAL: &str = "\
%YAML 1.1
---
a: &x   # one
    p: &y [1, {q: }, 'r', s: t]
    u: >+
      folded

    ? v
    : !!str w
b:
- <<: *x
  z: *y
-
  - - deep
    -
- two
  lines
c: {<<: *x, p,
  # two
  k: [
    1,   # three
    2
  ], }
d:
  below
e: *x
f: |
  last";

fn random_text(rng: &mut Rng) -> String {
    let count = rng.usize(0..4);
    (0..count)
        .map(|_| PIECES[rng.usize(..PIECES.len())])
        .collect()
}

fn random_value(rng: &mut Rng, depth: usize) -> Value {
    let members = 0..rng.usize(0..4);
    match rng.usize(0..if depth == 0 { 4 } else { 6 }) {
        0 => Value::Null,
        1..4 => json!(random_text(rng)),
        4 => members.map(|_| random_value(rng, depth - 1)).collect(),
        _ => members
            .map(|_| (random_text(rng), random_value(rng, depth - 1)))
            .collect(),
    }
}

fn paths(value: &Value, path: &[PathStep]) -> Vec<Vec<PathStep>> {
    let mut all = vec![path.to_vec()];
    for (step, own) in children(value) {
        all.extend(paths(own, &extended(path, step)));
    }
    all
}

fn random_edit(rng: &mut Rng, tree: &Value) -> Edit {
    let mut path = rng.choice(paths(tree, &[])).unwrap();
    let value = random_value(rng, 2);
    let new_key = random_text(rng) + "n";

    match (rng.usize(0..6), path.last()) {
        (0, Some(_)) => Edit::Remove { path },
        (1, Some(PathStep::Key(_))) => {
            // `parse` gives no place to a key with an escape, and `lasting_comments` needs one.
            let to = new_key.replace(|c: char| c.is_control() || "\"\\".contains(c), "");
            Edit::Rename { path, to }
        }
        (2 | 3, Some(_)) => Edit::Set { path, value },
        _ => {
            path.push(match value_at(tree, &path) {
                Some(Value::Array(items)) => PathStep::Index(items.len() + rng.usize(0..2)),
                _ => PathStep::Key(new_key),
            });
            Edit::Set { path, value }
        }
    }
}

/// The comments of a text, but for those on the lines of a value that goes. Those lines are found
/// by the places that `parse` gives and by the indents, not by the editor's own layout.
fn lasting_comments<'a>(text: &'a str, edit: &Edit) -> Vec<&'a str> {
    let root = parse(text).unwrap();
    let line_of = |offset: usize| text[..offset].matches('\n').count();
    let mut going = 0..0;
    if let Some(node) = root.at(edit.path())
        && let Some((last, parent)) = edit.path().split_last()
        && !matches!(edit, Edit::Rename { .. })
    {
        let mut entries = root.at(parent).unwrap().entries().iter();
        let key = entries.find(|(key, _)| *last == PathStep::Key(key.text().unwrap().to_owned()));
        let first = line_of(key.map_or(node, |(key, _)| key).span.start);
        let is_removal = matches!(edit, Edit::Remove { .. });
        going = if is_removal { first } else { first + 1 }..block_end(text, first);
    }

    let lines = text.lines().enumerate();
    let lasting = lines.filter(|(number, _)| !going.contains(number));
    lasting.filter_map(|(_, line)| comment(line)).collect()
}

fn block_end(text: &str, first: usize) -> usize {
    let indents: Vec<_> = text.lines().map(|line| line.find(|c| c != ' ')).collect();
    let below = indents[first + 1..].iter();
    first + 1 + below.take_while(|own| **own > indents[first]).count()
}

fn comment(line: &str) -> Option<&str> {
    line.find("# ").map(|at| &line[at..])
}

#[test]
fn the_examples_are_spliced_rightly_and_keep_their_comments() {
    let mut rng = Rng::with_seed(1);
    let is_task = |path: &str| path.ends_with(".yaml");
    let files = EXAMPLES.files();
    let tasks: Vec<_> = files
        .filter(|file| is_task(&file.path().to_string_lossy()))
        .collect();
    assert!(tasks.len() > 20);

    for task in tasks.iter().cycle().take(tasks.len() * 5) {
        let mut text = task.contents_utf8().unwrap().to_owned();
        for _ in 0..8 {
            let tree = tree_of(&text).unwrap();
            let edit = random_edit(&mut rng, &tree);
            let Ok(wanted) = edit.applied_to(tree) else {
                assert!(matches!(edit, Edit::Rename { .. }), "{edit:?}");
                continue;
            };

            let after = spliced(&text, &edit, &wanted);
            let after = after.unwrap_or_else(|| panic!("{edit:?} needs a rewrite of\n{text}"));
            // As text, so that the order of keys counts.
            assert_eq!(tree_of(&after).unwrap().to_string(), wanted.to_string());
            let mut kept = after.lines().filter_map(comment);
            for own in lasting_comments(&text, &edit) {
                assert!(
                    kept.any(|other| other == own),
                    "{edit:?} on\n{text}\n{after}"
                );
            }
            text = after;
        }
    }
}

#[test]
fn unusual_yaml_takes_every_edit() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..150 {
        let mut text = UNUSUAL.to_owned();
        for _ in 0..4 {
            let tree = tree_of(&text).unwrap();
            let edit = random_edit(&mut rng, &tree);
            if let Ok(wanted) = edit.applied_to(tree) {
                let after = edited(&text, &edit);
                text = after.unwrap_or_else(|_| panic!("{edit:?} is refused by\n{text}"));
                assert_eq!(tree_of(&text), Some(wanted));
            }
        }
    }
}
