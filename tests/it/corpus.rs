//! What worked in the release of commit c70e5a8 still works. The corpus has a README of its own.

#[path = "../corpus/c70e5a8/program.rs"]
mod program;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::Stdio;

use serde_json::{Value, json};

use crate::desk::{BINARY, Desk, files_under, project_path, tasks_in};

const CORPUS: &str = "tests/corpus/c70e5a8";
const LANGUAGES: [&str; 3] = ["en", "uk", "ru"];
const DOCUMENTS: [&str; 5] = ["solution", "handout", "worksheet", "key", "diagrams"];
/// Its frame and its cover bring in every shared template.
const FRAMED: &str = "fixtures/beam-random.yaml";

/// A row of a table, by the headings.
type Record = BTreeMap<String, String>;
type Phrases = BTreeMap<String, String>;

fn corpus(name: &str) -> PathBuf {
    project_path(CORPUS).join(name)
}

fn read(name: &str) -> String {
    fs::read_to_string(corpus(name)).unwrap()
}

/// The names of a folder's tasks, without their extension.
fn task_names(folder: &str) -> Vec<String> {
    let tasks = tasks_in(&format!("{CORPUS}/{folder}"));
    tasks
        .iter()
        .map(|task| task.file_stem().unwrap().to_str().unwrap().to_owned())
        .collect()
}

/// The files under a folder of the corpus, named from the corpus' top.
fn corpus_files(folder: &str) -> Vec<String> {
    let files = files_under(&format!("{CORPUS}/{folder}"));
    files
        .iter()
        .map(|file| file[CORPUS.len() + 1..].to_owned())
        .collect()
}

fn desk_with(folders: &[&str]) -> Desk {
    let desk = Desk::new();
    for name in folders.iter().flat_map(|folder| corpus_files(folder)) {
        desk.write(&name, fs::read(corpus(&name)).unwrap());
    }
    desk
}

fn records(mut rows: impl Iterator<Item = Vec<String>>) -> Vec<Record> {
    let headings = rows.next().unwrap();
    let records: Vec<Record> = rows
        .map(|row| headings.iter().cloned().zip(row).collect())
        .collect();
    assert!(!records.is_empty());
    records
}

fn recorded(tsv: &str) -> Vec<Record> {
    records(
        read(tsv)
            .lines()
            .map(|line| line.split('\t').map(String::from).collect()),
    )
}

fn workbook(desk: &Desk, xlsx: &str) -> Vec<Record> {
    let rows = desk.sheet(xlsx).into_iter();
    records(rows.map(|row| row.iter().map(ToString::to_string).collect()))
}

fn solve(desk: &Desk, task: &str, flags: &[&str]) -> Vec<Value> {
    let run = desk
        .epure(&[&["solve", task, "--json"], flags].concat())
        .succeeded();
    run.out
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// Whether two results have one unit and one value.
fn agree(found: &Value, wanted: &Value) -> bool {
    let values_agree = match (found["value"].as_f64(), wanted["value"].as_f64()) {
        (Some(found), Some(wanted)) => (found - wanted).abs() <= 1e-9 * wanted.abs(),
        _ => found.get("value") == wanted.get("value"),
    };
    values_agree && found["unit"] == wanted["unit"]
}

/// The results of a recorded variant, as the JSON gave them.
fn released_results(record: &Record) -> BTreeMap<&str, Value> {
    let mut results = BTreeMap::new();
    for (heading, cell) in record {
        if heading == "variant" || cell.is_empty() {
            continue;
        }
        let value: Value = serde_json::from_str(cell).unwrap();
        match heading.trim_end_matches(']').split_once(" [") {
            Some((key, unit)) => results.insert(key, json!({"value": value, "unit": unit})),
            None => results.insert(heading, json!({"value": value})),
        };
    }
    results
}

#[test]
fn every_task_keeps_its_results() {
    let desk = desk_with(&["fixtures", "published"]);
    let mut changes = Vec::new();

    for folder in ["fixtures", "published"] {
        for name in task_names(folder) {
            let task = format!("{folder}/{name}.yaml");
            let solutions = solve(&desk, &task, &["--variant", "all-all"]);
            let released = recorded(&format!("{folder}/{name}.tsv"));
            assert_eq!(solutions.len(), released.len(), "{task}");

            for (solution, record) in solutions.iter().zip(&released) {
                let variant = solution["variant"].as_str().unwrap_or("");
                assert_eq!(variant, record["variant"], "{task}");

                for (key, wanted) in released_results(record) {
                    let found = &solution["results"][key];
                    if !agree(found, &wanted) {
                        changes.push(format!("{task} {variant}: {key} was {wanted}, is {found}"));
                    }
                }
            }
        }
    }
    assert!(changes.is_empty(), "{}", changes.join("\n"));
}

#[track_caller]
fn assert_has_keys(object: &Value, keys: &[&str]) {
    for key in keys {
        assert!(object.get(key).is_some(), "no {key} in {object}");
    }
}

fn list(array: &Value) -> &[Value] {
    array.as_array().unwrap()
}

/// The keys that the release gave to such an item.
fn item_keys(item: &Value) -> &'static [&'static str] {
    match item["type"].as_str().unwrap() {
        "text" | "subheading" => &["key", "text"],
        "figure" => &["number", "text"],
        "table" => &["head", "rows"],
        "formula" if item.get("result").is_some() => &["text", "substitution", "unit"],
        "formula" => &["text"],
        _ => &[],
    }
}

#[test]
fn the_json_keeps_its_keys() {
    let desk = desk_with(&["fixtures"]);
    let mut seen = BTreeSet::new();

    for name in task_names("fixtures") {
        let task = format!("fixtures/{name}.yaml");
        let solution = &solve(&desk, &task, &[])[0];
        assert_has_keys(solution, &["variant", "warnings", "results", "steps"]);
        assert_eq!(solution["format"], 1);
        assert!(read(&task).contains(&format!("kind: {}\n", solution["kind"].as_str().unwrap())));
        assert!(
            list(&solution["warnings"]).iter().all(Value::is_string),
            "{task}"
        );

        for step in list(&solution["steps"]) {
            assert_has_keys(step, &["key", "heading", "items"]);
            for item in list(&step["items"]) {
                assert_has_keys(item, item_keys(item));
                seen.insert(item["type"].as_str().unwrap().to_owned());
                seen.extend(item.as_object().unwrap().keys().cloned());
            }
        }
    }
    for word in [
        "text",
        "subheading",
        "figure",
        "table",
        "formula",
        "result",
        "remark",
    ] {
        assert!(
            seen.contains(word),
            "no item has the type or the key {word}"
        );
    }
}

/// The results of some rows were wrong, so each is compared with what its recorded data give.
#[test]
fn a_seed_draws_the_same_rows() {
    let desk = desk_with(&["random"]);
    let mut moved = Vec::new();

    for name in task_names("random") {
        let task = format!("random/{name}.yaml");
        let text = read(&task);
        let (problem, _) = text.split_once("\nvariants:").unwrap();
        let tabled = format!("random/{name}-tabled.yaml");
        desk.write(
            &tabled,
            format!("{problem}\nvariants: {{table: {name}.tsv}}"),
        );

        let drawn = solve(&desk, &task, &[]);
        let released = solve(&desk, &tabled, &[]);
        assert_eq!(drawn.len(), released.len(), "{task}");

        for (found, wanted) in drawn.iter().zip(&released) {
            let results = wanted["results"].as_object().unwrap();
            if !results
                .iter()
                .all(|(key, result)| agree(&found["results"][key], result))
            {
                moved.push(format!("{task}: row {} has moved", wanted["variant"]));
            }
        }
    }
    assert!(moved.is_empty(), "{}", moved.join("\n"));
}

/// The released phrases of a language.
pub fn released_phrases(lang: &str) -> Phrases {
    serde_yaml::from_str(&read(&format!("templates/phrases/{lang}.yaml"))).unwrap()
}

/// The first `{placeholder}` or phrase key that a text shows in place of words.
pub fn raw_phrase(text: &str) -> Option<&str> {
    let is_name = |name: &str| {
        let is_plain = |letter: char| letter.is_ascii_lowercase() || "-_".contains(letter);
        name.len() > 1 && name.chars().all(is_plain)
    };
    let mut braced = text
        .split('{')
        .skip(1)
        .filter_map(|rest| Some(rest.split_once('}')?.0));
    let mut words = text.split(|letter: char| letter.is_whitespace() || "(),:;".contains(letter));
    let is_key = |word: &&str| {
        let parts = word.trim_end_matches('.').split_once('.');
        parts.is_some_and(|(group, name)| is_name(group) && name.split('.').all(is_name))
    };

    braced
        .find(|name| name.is_ascii() && !name.contains(' '))
        .or_else(|| words.find(is_key))
}

#[test]
fn a_raw_phrase_is_told_from_prose() {
    assert_eq!(raw_phrase("A margin of {margin}."), Some("margin"));
    assert_eq!(
        raw_phrase("Hence: beam-column.near-euler"),
        Some("beam-column.near-euler")
    );
    assert_eq!(
        raw_phrase("It holds, i.e. d = 2.5 mm. See table 12.1."),
        None
    );
}

#[track_caller]
fn assert_worded(desk: &Desk, pdf: &str, case: &str) {
    let text = desk.pages(pdf).join(" ");
    assert!(text.len() > 40, "{pdf} is empty with {case}");
    assert_eq!(raw_phrase(&text), None, "{pdf} with {case}");
}

/// The longest run of words in a sentence that can be no part of a formula.
fn longest_prose(sentence: &str) -> String {
    let words: Vec<&str> = sentence.split(' ').collect();
    let is_prose = |word: &str| word.chars().count() > 3 && word.chars().all(char::is_alphabetic);
    let runs = words.split(|word| !is_prose(word)).map(|run| run.join(" "));
    runs.max_by_key(String::len).unwrap_or_default()
}

/// A task in one language, on a desk whose folder `templates` holds overrides.
struct Overridden<'a> {
    desk: &'a Desk,
    task: &'a str,
    lang: &'a str,
}

impl Overridden<'_> {
    /// The flags that pick one variant.
    fn choice(&self) -> Vec<&str> {
        let has_variants = read(self.task).contains("\nvariants:");
        vec![
            "--lang",
            self.lang,
            "--variant",
            if has_variants { "1" } else { "all" },
        ]
    }

    fn case(&self) -> String {
        format!("{:?} in {}", self.desk.files("templates"), self.lang)
    }

    /// Returns the name of the first file written.
    fn render(&self, doc: &str, format: &str) -> String {
        let call = ["render", self.task, "--doc", doc, "--format", format];
        let call = [&call[..], &["--templates", "templates"], &self.choice()].concat();
        self.desk
            .epure(&call)
            .succeeded()
            .out
            .lines()
            .next()
            .unwrap()
            .to_owned()
    }

    fn assert_worded(&self, doc: &str) {
        assert_worded(self.desk, &self.render(doc, "pdf"), &self.case());
    }

    /// A template passes over an item whose type it does not know, and says nothing.
    fn assert_complete(&self) {
        let source = self.desk.text(&self.render("solution", "typ"));
        let own_phrases = self
            .desk
            .path(&format!("templates/phrases/{}.yaml", self.lang));
        let phrases = if own_phrases.exists() {
            released_phrases(self.lang)
        } else {
            Phrases::new()
        };
        let assert_printed = |part: &Value, text: &str| {
            let own = part["key"].as_str().and_then(|key| phrases.get(key));
            let words = longest_prose(own.map_or(part[text].as_str().unwrap(), String::as_str));
            assert!(
                source.contains(&words),
                "{} lacks {words:?} with {}",
                self.task,
                self.case()
            );
        };

        let solution = &solve(self.desk, self.task, &self.choice())[0];
        for step in list(&solution["steps"]) {
            assert_printed(step, "heading");
            for item in list(&step["items"]) {
                if item.get("key").is_some() {
                    assert_printed(item, "text");
                }
                if let Some(result) = printed_result(item) {
                    let digits = result
                        .split(['.', 'e'])
                        .take(2)
                        .map(|part| part.trim_matches('-'));
                    for digits in digits {
                        assert!(source.contains(digits), "{} lacks {item}", self.task);
                    }
                }
            }
        }
    }
}

/// A line in per cent has the share for its result, and prints a hundred times that.
fn printed_result(item: &Value) -> Option<String> {
    let result = item["result"].as_str()?;
    if !item["text"].as_str()?.contains("·100 %") {
        return Some(result.into());
    }
    let decimals = result.split_once('.').map_or(0, |(_, digits)| digits.len());
    let per_cent = 100.0 * result.parse::<f64>().unwrap();
    Some(format!("{per_cent:.*}", decimals.saturating_sub(2)))
}

#[test]
fn the_templates_and_phrases_work_together() {
    let desk = &desk_with(&["fixtures", "templates"]);

    for (name, lang) in task_names("fixtures")
        .iter()
        .zip(LANGUAGES.into_iter().cycle())
    {
        let task = &format!("fixtures/{name}.yaml");
        let overridden = Overridden { desk, task, lang };
        overridden.assert_complete();
        overridden.assert_worded("worksheet");
    }

    let framed = Overridden {
        desk,
        task: FRAMED,
        lang: "uk",
    };
    for doc in DOCUMENTS {
        framed.assert_worded(doc);
    }
}

/// A file that the program stopped reading would pass every other test.
fn assert_is_read(desk: &Desk, file: &str, call: &[&str]) {
    desk.write(file, read(file) + "\n<% if %>\n");
    desk.epure(&[call, &["--templates", "templates"]].concat())
        .refused(&[file]);
}

#[test]
fn each_template_works_alone() {
    for file in corpus_files("templates")
        .iter()
        .filter(|file| file.ends_with(".typ"))
    {
        let desk = &desk_with(&["fixtures"]);
        desk.write(file, read(file));
        let framed = Overridden {
            desk,
            task: FRAMED,
            lang: "en",
        };

        let docs = match file.trim_start_matches("templates/") {
            "page.typ" | "parts.typ" | "frame.typ" => &DOCUMENTS[..4],
            "handout.typ" => &["handout", "worksheet"],
            "worksheet.typ" => &["worksheet"],
            "key.typ" => &["key"],
            _ => &["solution"],
        };
        for doc in docs {
            framed.assert_worded(doc);
        }
        if docs.contains(&"solution") {
            framed.assert_complete();
        }

        let format = if file.ends_with("figures.typ") {
            "svg"
        } else {
            "pdf"
        };
        if format == "svg" {
            framed.render("solution", format);
            assert!(
                desk.text("out/beam-random-1-solution-figure-1.svg")
                    .contains("<path")
            );
        }
        let call = [
            "render",
            FRAMED,
            "--variant",
            "1",
            "--doc",
            docs[0],
            "--format",
            format,
        ];
        assert_is_read(desk, file, &call);
    }
}

#[test]
fn each_file_of_phrases_works_alone() {
    let names = task_names("fixtures");
    let tasks: Vec<String> = names
        .iter()
        .map(|name| format!("fixtures/{name}.yaml"))
        .collect();

    for lang in LANGUAGES {
        let file = format!("templates/phrases/{lang}.yaml");
        let desk = desk_with(&["fixtures"]);
        desk.write(&file, read(&file))
            .write("one.csv", "name\nStudent 01");

        // One set holds the handout, the solution and the key of every task.
        let mut call = vec!["class", "--roster", "one.csv", "--lang", lang];
        call.extend(tasks.iter().map(String::as_str));
        let run = desk
            .epure(&[&call[..], &["--templates", "templates"]].concat())
            .succeeded();

        let documents: Vec<&str> = run
            .out
            .lines()
            .filter(|name| name.ends_with(".pdf"))
            .collect();
        assert_eq!(documents.len(), tasks.len() + 2);
        for pdf in documents {
            assert_worded(&desk, pdf, &file);
        }
        assert_is_read(&desk, &file, &call);
    }
}

#[test]
fn a_roster_gets_the_same_variants() {
    let desk = desk_with(&["fixtures"]);

    for name in ["table-5-1", "table-12-5", "beam-random"] {
        let task = format!("fixtures/{name}.yaml");
        desk.epure(&[
            "class",
            &task,
            "--roster",
            "fixtures/roster.csv",
            "--lang",
            "en",
        ])
        .succeeded();

        let issued = |records: Vec<Record>| -> Vec<String> {
            let line = |record: &Record| format!("{}: {}", record["Student"], record["Variant"]);
            records.iter().map(line).collect()
        };
        let found = issued(workbook(&desk, &format!("out/{name}-roster-answers.xlsx")));
        assert_eq!(
            found,
            issued(recorded(&format!("answers/{name}.tsv"))),
            "{name}"
        );
    }
}

#[test]
fn a_filled_answer_sheet_gets_the_same_marks() {
    let desk = desk_with(&["fixtures", "answers"]);

    for name in task_names("fixtures") {
        let task = format!("fixtures/{name}.yaml");
        let answers = format!("answers/{name}.xlsx");
        desk.epure(&["grade", &task, "--answers", &answers, "--lang", "en"])
            .succeeded();

        let marks = workbook(&desk, &format!("out/{name}-marks.xlsx"));
        let released = recorded(&format!("answers/{name}.tsv"));
        assert_eq!(marks.len(), released.len(), "{name}");

        for (found, wanted) in marks.iter().zip(&released) {
            for (heading, mark) in wanted {
                let student = &wanted["Student"];
                assert_eq!(
                    found.get(heading),
                    Some(mark),
                    "{name}: {heading} of {student}"
                );
            }
        }
    }
}

/// Stops `watch` once it has rendered and begins to wait.
fn watch_once(desk: &Desk, call: &[&str]) {
    let mut command = desk.command(BINARY, call);
    let mut watch = command
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut said = BufReader::new(watch.stderr.take().unwrap()).lines();
    let is_waiting = said.any(|line| line.unwrap().contains("Ctrl"));

    watch.kill().unwrap();
    watch.wait().unwrap();
    assert!(is_waiting, "{call:?}");
}

#[test]
fn every_command_and_flag_writes_the_same_files() {
    for line in read("written.tsv").lines() {
        let mut cells = line.split('\t');
        let call: Vec<&str> = cells.next().unwrap().split(' ').collect();
        let desk = desk_with(&["fixtures", "templates", "answers"]);

        if call[0] == "watch" {
            watch_once(&desk, &call);
        } else {
            assert!(
                !desk.epure(&call).succeeded().out.is_empty(),
                "{call:?} printed nothing"
            );
        }
        for file in cells {
            assert!(desk.path(file).is_file(), "{call:?} did not write {file}");
        }
    }
}

#[test]
fn a_program_on_the_public_api_compiles_and_runs() {
    program::run(&corpus("fixtures")).unwrap();
}
