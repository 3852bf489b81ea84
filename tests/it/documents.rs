//! What `render` writes, read back.

use std::fs;

use serde_json::Value;

use crate::desk::{BINARY, Desk, Run, elements, fixture, fixture_text, single_spaced, tasks_in};
use crate::generate::assert_covered;
use crate::solved::solve;

const MILLIMETRES_IN_POINT: f64 = 25.4 / 72.0;

/// One variant of a task, on a desk of its own.
struct Sample {
    desk: Desk,
    task: String,
    variant: &'static str,
    lang: &'static str,
}

impl Sample {
    fn new(task: &str, lang: &'static str) -> Sample {
        let has_variants = fs::read_to_string(task).unwrap().contains("\nvariants:");
        Sample {
            desk: Desk::new(),
            task: task.into(),
            variant: if has_variants { "3" } else { "all" },
            lang,
        }
    }

    fn of_each_fixture(lang: &'static str) -> impl Iterator<Item = Sample> {
        tasks_in("fixtures")
            .into_iter()
            .map(move |path| Sample::new(path.to_str().unwrap(), lang))
    }

    fn run(&self, words: &[&str]) -> Run {
        let mut command = self.desk.command(BINARY, words);
        command.args([&self.task, "--variant", self.variant, "--lang", self.lang]);
        Run::of(&mut command).succeeded()
    }

    fn text(&self, doc: &str) -> String {
        let pdf = self.run(&["render", "--doc", doc]).out;
        self.desk.pages(pdf.trim()).concat()
    }
}

/// What the terminal shows before the first step.
fn statement(printed: &str) -> String {
    single_spaced(printed.split("\n1. ").next().unwrap())
}

#[test]
fn table_5_1_gives_ten_solutions_ten_handouts_and_a_key() {
    let desk = Desk::new();
    let task = fixture("table-5-1.yaml");

    let run = desk.epure(&["render", &task]).succeeded();
    let solutions: Vec<String> = (0..10)
        .map(|variant| format!("table-5-1-{variant}-solution.pdf"))
        .collect();
    assert_eq!(desk.files("out"), solutions);
    assert_eq!(run.out.lines().count(), 10);
    assert_eq!(run.err.lines().count(), 1);
    let third = desk.pages("out/table-5-1-3-solution.pdf").concat();
    assert!(third.contains("Висновок"));

    desk.epure(&["render", &task, "--doc", "handout", "--merge"])
        .succeeded();
    let handouts = desk.pages("out/table-5-1-handout.pdf");
    assert_eq!(handouts.len(), 10);
    for (variant, page) in handouts.iter().enumerate() {
        assert!(page.contains(&format!("Варіант {variant}")));
    }

    // Row 0 of scheme 0: R_B = (10·0.6·0.3 + 10·1.4 + 20)/3.6, and R_A = 16 − R_B.
    desk.epure(&["render", &task, "--doc", "key"]).succeeded();
    assert!(desk.pages("out/table-5-1-key.pdf")[0].contains("0 6,05556 9,9444"));
}

#[test]
fn svg_gives_pages_and_figures_that_need_no_fonts() {
    let desk = Desk::new();
    desk.epure(&["render", &fixture("beam.yaml"), "--format", "svg"])
        .succeeded();

    let files = desk.files("out");
    for part in ["page-1", "page-2", "figure-3"] {
        assert!(files.contains(&format!("beam-solution-{part}.svg")));
    }
    for name in files {
        let svg = desk.text(&format!("out/{name}"));
        assert!(elements(&svg, "path").len() > 5);
        assert!(!svg.contains("<text"));
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let desk = Desk::new();
    let task = fixture("table-5-1.yaml");
    let calls = [
        "render --variant 1..3 --doc solution",
        "render --variant 1..3 --doc diagrams",
        "render --variant 1..3 --doc key",
        "render --variant 1..3 --merge",
        "render --variant 1..3 --format svg",
        "class --roster roster.csv",
    ];
    desk.write("roster.csv", fixture_text("roster.csv"));

    for (out, jobs) in [("one", "1"), ("other", "3")] {
        for call in calls {
            let mut words: Vec<&str> = call.split(' ').collect();
            words.extend([&task, "--out", out, "--jobs", jobs]);
            desk.epure(&words).succeeded();
        }
    }

    assert_eq!(desk.files("one"), desk.files("other"));
    for name in desk.files("one") {
        let one = desk.bytes(&format!("one/{name}"));
        let other = desk.bytes(&format!("other/{name}"));
        assert!(one == other, "{name}");
    }
}

#[test]
fn a_variant_is_the_same_alone_as_after_others_whose_layouts_it_reuses() {
    for style in ["plain", "gost"] {
        let desk = Desk::new();
        let page = format!("page: {{style: {style}}}\n");
        desk.write("table-5-1.csv", fixture_text("table-5-1.csv"));
        desk.write("t.yaml", fixture_text("table-5-1.yaml") + &page);

        desk.epure(&[
            "render",
            "t.yaml",
            "--variant",
            "2-7,3-6,3-8,3-7",
            "--jobs",
            "1",
        ])
        .succeeded();
        desk.epure(&["render", "t.yaml", "--variant", "3-7", "--out", "alone"])
            .succeeded();

        let in_batch = desk.bytes("out/t-3-7-solution.pdf");
        let alone = desk.bytes("alone/t-3-7-solution.pdf");
        assert!(in_batch == alone, "{style}");
    }
}

#[test]
fn the_count_of_jobs_changes_no_document() {
    for sample in Sample::of_each_fixture("uk") {
        for doc in ["solution", "worksheet"] {
            let render = |jobs: &str| {
                let run = sample.run(&["render", "--doc", doc, "--jobs", jobs]);
                (sample.desk.bytes(run.out.trim()), run.err)
            };
            assert!(render("1") == render("2"), "the {doc} of {}", sample.task);
        }
    }
}

/// The significant digits of each number in a text.
fn numbers(text: &str) -> Vec<String> {
    let words = text.split(|c: char| !(c.is_ascii_digit() || c == '.'));
    words
        .map(|word| word.replace('.', "").trim_matches('0').to_owned())
        .collect()
}

/// The significant digits of a result, as a page rounds it.
fn printed_digits(value: f64) -> String {
    numbers(&format!("{:.3e}", value.abs() * (1.0 + 1e-12))).remove(0)
}

/// The words in which a page would give away the design or the verdict.
fn answers_in_words(results: &Value) -> Vec<String> {
    let mut answers = vec!["sufficient".to_owned()];
    if let Some(size) = results["section.size"]["value"].as_f64() {
        answers.push(format!("= {} mm", (size * 1e6).round() / 1e3));
    }
    if let Some(number) = results["section.profile"]["value"].as_str() {
        answers.push(format!("No. {number}"));
    }
    answers
}

#[test]
fn no_handout_or_worksheet_holds_an_answer() {
    let mut seen_in_solutions = 0;

    for sample in Sample::of_each_fixture("en") {
        let task = &sample.task;
        let json: Value = serde_json::from_str(&sample.run(&["solve", "--json"]).out).unwrap();
        let given = statement(&sample.run(&["solve"]).out);
        let handout = sample.text("handout");
        let for_student = format!("{handout}\n{}", sample.text("worksheet"));

        // The whole tables after the empty box hold many numbers, and give none away.
        let tables = handout.split_once("Answers").map_or("", |(_, rest)| rest);
        let given_numbers = numbers(&format!("{given} {tables}"));
        let students_numbers = numbers(&for_student);
        let solution_numbers = numbers(&sample.text("solution"));
        for (key, result) in json["results"].as_object().unwrap() {
            let Some(value) = result["value"].as_f64() else {
                continue;
            };
            let digits = printed_digits(value);
            // One or two digits turn up by chance, in a heading's number or a length.
            if digits.len() <= 2 || given_numbers.contains(&digits) {
                continue;
            }

            assert!(
                !students_numbers.contains(&digits),
                "{key} = {value} in {task}"
            );
            if solution_numbers.contains(&digits) {
                seen_in_solutions += 1;
            }
        }

        for answer in answers_in_words(&json["results"]) {
            if !given.contains(&answer) {
                assert!(!for_student.contains(&answer), "{answer} in {task}");
            }
        }
    }
    assert_covered(seen_in_solutions, 150);
}

/// The corners of an SVG path in millimetres from its start: to the right, and up or down.
fn outline(path: &str) -> Vec<[f64; 2]> {
    let points: Vec<f64> = path
        .split(' ')
        .filter_map(|word| word.parse().ok())
        .collect();
    let rounded = |points: f64| (10.0 * points * MILLIMETRES_IN_POINT).round() / 10.0;

    let mut corners = Vec::new();
    for corner in points.chunks_exact(2) {
        let right = corner[0] - points[0];
        let height = (corner[1] - points[1]).abs();
        corners.push([rounded(right), rounded(height)]);
    }
    corners
}

#[test]
fn diagrams_on_millimetre_paper_measure_what_their_scales_say() {
    let task = "kind: beam\n\
                length: 4 m\n\
                supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\n\
                loads: [{force: 20 kN, at: 1 m}]";
    let desk = Desk::new();
    desk.write("t.yaml", task);
    desk.epure(&["render", "t.yaml", "--doc", "diagrams"])
        .succeeded();

    let text = desk.pages("out/t-diagrams.pdf").concat();
    for scale in ["1:40", "4 kN in 1 cm", "4 kN⋅m in 1 cm"] {
        assert!(text.contains(scale), "{text}");
    }

    desk.tool("pdftocairo", &["-svg", "out/t-diagrams.pdf", "page.svg"]);
    let paths = elements(&desk.text("page.svg"), "path");
    let outlines: Vec<_> = paths
        .iter()
        .filter_map(|path| Some(outline(path.get("d")?)))
        .collect();
    let is_drawn = |corners: &[[f64; 2]]| {
        outlines
            .iter()
            .any(|outline| corners.iter().all(|corner| outline.contains(corner)))
    };

    // 4 m are 100 mm; Q = 15 and −5 kN are 37.5 and 12.5 mm; M = 15 kN·m is 37.5 mm.
    assert!(is_drawn(&[[25.0, 37.5], [25.0, 12.5], [100.0, 12.5]]), "Q");
    assert!(is_drawn(&[[25.0, 37.5], [100.0, 0.0]]), "M");
    assert!(is_drawn(&[[180.0, 0.0]]), "the grid");
}

#[test]
fn page_styles_set_their_margins_frame_and_cover() {
    let desk = Desk::new();
    let render = |page: &str| {
        desk.write("t.yaml", fixture_text("beam.yaml") + page);
        desk.epure(&["render", "t.yaml", "--lang", "en"])
            .succeeded();
    };

    render("page: {style: dstu}");
    let boxes = desk.tool("pdftotext", &["-bbox", "out/t-solution.pdf", "-"]);
    let mut left = f64::MAX;
    let mut right = f64::MIN;
    for word in elements(&boxes, "word") {
        let edge = |name: &str| word[name].parse::<f64>().unwrap() * MILLIMETRES_IN_POINT;
        left = left.min(edge("xMin"));
        right = right.max(edge("xMax"));
    }
    assert_eq!(left.round(), 25.0);
    assert!((199.5..201.5).contains(&right));

    render("page: {style: gost, cover: true, institution: A college, student: Student 01}");
    let [cover, first, second, ..] = &desk.pages("out/t-solution.pdf")[..] else {
        panic!("too few pages");
    };
    assert!(cover.contains("A college"));
    assert!(cover.contains("Student 01"));
    assert!(!cover.contains("Doc. No."));
    assert!(first.contains("Checked"));
    assert!(second.contains("Doc. No."));
    assert!(!second.contains("Checked"));
}

#[test]
fn a_users_text_stays_text() {
    let text = r#"#panic("x") $a_b$ *c* \ ] << 1 >> {data} <b>"#;
    let keys = format!("title: '{text}'\nstatement: '{text}'\nquestions: ['{text}']\n");
    let desk = Desk::new();
    desk.write("t.yaml", fixture_text("hoist.yaml") + &keys);

    desk.epure(&["render", "t.yaml", "--doc", "handout"])
        .succeeded();
    assert_eq!(desk.pages("out/t-handout.pdf")[0].matches(text).count(), 3);
}

#[test]
fn a_symbol_that_the_task_has_taken_is_starred_in_formulas_and_in_sentences() {
    let solved = solve(
        "kind: beam\n\
         given: {z: 2 m, Q: 5 kN}\n\
         length: 2*z\n\
         supports: [{type: pin, at: z}, {type: roller, at: 2*z}]\n\
         loads: [{force: Q, at: 0}]",
    );

    for words in ["z* is measured from the left end, and z*′", "(z*) = −Q·z*"] {
        assert!(solved.says(words), "{}", solved.json["steps"]);
    }
}

#[track_caller]
fn assert_states(task: &str, words: &str) {
    let desk = Desk::new();
    desk.write("t.yaml", task);

    let run = desk.epure(&["solve", "t.yaml", "--lang", "en"]).succeeded();
    let statement = statement(&run.out);
    assert!(statement.contains(words), "no {words:?} in {statement}");
}

#[test]
fn a_handout_states_all_that_the_answers_depend_on() {
    let hinged = fixture_text("beam-hinges.yaml");
    assert_states(&hinged, "acts just right of the hinge D");
    assert_states(
        &hinged.replace("side: right", "side: left"),
        "acts just left of the hinge D",
    );

    let column = fixture_text("column.yaml") + "phi_start: 0.4\ntolerance: 3 %";
    assert_states(&column, "Start the approximations from φ₁ = 0.4");
    assert_states(&column, "Stop when the stress is within 3");

    for (name, words) in [
        (
            "beam-deflection.yaml",
            "the deflection and the slope at K, L",
        ),
        ("shaft.yaml", "is the helix angle"),
        ("strand.yaml", "The coefficient of friction is f"),
        ("curved-bar.yaml", "α is counted counterclockwise"),
    ] {
        assert_states(&fixture_text(name), words);
    }
}

#[test]
fn a_worksheet_has_every_figure_and_asks_for_what_is_not_drawn() {
    let figure_count = |text: &str| text.matches("Рисунок ").count();

    for sample in Sample::of_each_fixture("uk") {
        let task = &sample.task;
        let solution = sample.text("solution");
        let worksheet = sample.text("worksheet");

        assert_eq!(figure_count(&worksheet), figure_count(&solution), "{task}");
        for telling in ["показано на рис.", "наведено на рис."] {
            assert!(!worksheet.contains(telling), "{telling} in {task}");
        }
    }
}

#[test]
fn the_blank_for_a_zero_has_its_unit_and_so_looks_like_any_other() {
    let beam = Sample::new(&fixture("beam.yaml"), "en");
    let solution = beam.text("solution");
    let worksheet = beam.text("worksheet");

    // The moment is zero over both end supports.
    assert_eq!(solution.matches("(0) = 0;").count(), 2, "{solution}");
    assert_eq!(worksheet.matches("(0) = kN·m;").count(), 2, "{worksheet}");
}
