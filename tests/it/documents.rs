//! What `render` writes, read back.

use std::path::Path;

use serde_json::Value;

use crate::desk::{Desk, fixture, fixture_text, tasks_in};

/// The `--variant` that makes a single document of a task.
fn one_variant(task: &Path) -> &'static str {
    if std::fs::read_to_string(task)
        .unwrap()
        .contains("\nvariants:")
    {
        "3"
    } else {
        "all"
    }
}

#[test]
fn table_5_1_gives_ten_solutions_ten_handouts_and_a_key() {
    let (desk, task) = (Desk::new(), fixture("table-5-1.yaml"));
    let run = desk.epure(&["render", &task]).succeeded();
    assert_eq!(
        desk.files("out"),
        Vec::from_iter((0..10).map(|at| format!("table-5-1-{at}-solution.pdf")))
    );
    assert_eq!((run.out.lines().count(), run.err.lines().count()), (10, 1));
    assert!(
        desk.pages("out/table-5-1-3-solution.pdf")
            .concat()
            .contains("Висновок")
    );

    desk.epure(&["render", &task, "--doc", "handout", "--merge"])
        .succeeded();
    let handouts = desk.pages("out/table-5-1-handout.pdf");
    assert_eq!(handouts.len(), 10);
    assert!(
        handouts
            .iter()
            .enumerate()
            .all(|(at, page)| page.contains(&format!("Варіант {at}")))
    );

    // Row 0 of scheme 0: R_B = (10·0.6·0.3 + 10·1.4 + 20)/3.6, and R_A = 16 − R_B.
    desk.epure(&["render", &task, "--doc", "key"]).succeeded();
    assert!(desk.pages("out/table-5-1-key.pdf")[0].contains("0 6,056 9,944"));
}

#[test]
fn svg_gives_pages_and_figures_that_need_no_fonts() {
    let desk = Desk::new();
    desk.epure(&["render", &fixture("beam.yaml"), "--format", "svg"])
        .succeeded();
    let files = desk.files("out");
    assert!(
        ["page-1", "page-2", "figure-3"]
            .iter()
            .all(|part| files.contains(&format!("beam-solution-{part}.svg")))
    );
    for svg in files.iter().map(|name| desk.text(&format!("out/{name}"))) {
        assert!(crate::desk::elements(&svg, "path").len() > 5 && !svg.contains("<text"));
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let desk = Desk::new();
    for (out, jobs) in [("one", "1"), ("other", "3")] {
        let (task, common) = (fixture("table-5-1.yaml"), ["--out", out, "--jobs", jobs]);
        for flags in [
            &["--doc", "solution"][..],
            &["--doc", "diagrams"],
            &["--doc", "key"],
            &["--merge"],
            &["--format", "svg"],
        ] {
            desk.epure(&[&["render", &task, "--variant", "1..3"], flags, &common].concat())
                .succeeded();
        }
        desk.epure(
            &[
                &["class", &task, "--roster", &fixture("roster.csv")][..],
                &common,
            ]
            .concat(),
        )
        .succeeded();
    }
    assert_eq!(desk.files("one"), desk.files("other"));
    for name in desk.files("one") {
        assert!(
            desk.bytes(&format!("one/{name}")) == desk.bytes(&format!("other/{name}")),
            "{name}"
        );
    }
}

#[test]
fn a_variant_is_the_same_alone_as_after_others_whose_layouts_it_reuses() {
    for style in ["plain", "gost"] {
        let desk = Desk::new();
        desk.write("table-5-1.csv", fixture_text("table-5-1.csv"));
        desk.write(
            "t.yaml",
            fixture_text("table-5-1.yaml") + &format!("page: {{style: {style}}}\n"),
        );
        desk.epure(&[
            "render",
            "t.yaml",
            "--variant",
            "2-7,3-6,3-8,3-7",
            "--jobs",
            "1",
            "--out",
            "batch",
        ])
        .succeeded();
        desk.epure(&["render", "t.yaml", "--variant", "3-7", "--out", "alone"])
            .succeeded();
        assert!(
            desk.bytes("batch/t-3-7-solution.pdf") == desk.bytes("alone/t-3-7-solution.pdf"),
            "{style}"
        );
    }
}

#[test]
fn a_spare_core_changes_no_document() {
    for path in tasks_in("fixtures") {
        let (desk, task) = (Desk::new(), path.to_str().unwrap());
        let variant = one_variant(&path);
        for doc in ["solution", "worksheet"] {
            let [one, two] = ["1", "2"].map(|jobs| {
                let run = desk
                    .epure(&[
                        "render",
                        task,
                        "--variant",
                        variant,
                        "--doc",
                        doc,
                        "--jobs",
                        jobs,
                    ])
                    .succeeded();
                (desk.bytes(run.out.trim()), run.err)
            });
            assert!(one == two, "the {doc} of {task}");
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

#[test]
fn no_handout_or_worksheet_holds_an_answer() {
    let mut seen_in_solutions = 0;
    for path in tasks_in("fixtures") {
        let (desk, task) = (Desk::new(), path.to_str().unwrap());
        let variant = one_variant(&path);
        let run = |words: &[&str]| {
            desk.epure(&[words, &[task, "--variant", variant, "--lang", "en"]].concat())
                .succeeded()
                .out
        };
        let text = |doc| desk.pages(run(&["render", "--doc", doc]).trim()).concat();
        let (solution, blanks) = (
            numbers(&text("solution")),
            [text("handout"), text("worksheet")],
        );
        let json: Value = serde_json::from_str(&run(&["solve", "--json"])).unwrap();
        let given = run(&["solve"])
            .split("\n1. ")
            .next()
            .unwrap()
            .replace('\n', " ");
        let data = numbers(&given);
        for (key, result) in json["results"].as_object().unwrap() {
            let Some(value) = result["value"].as_f64() else {
                continue;
            };
            let digits = numbers(&format!("{:.3e}", value.abs() * (1.0 + 1e-12))).remove(0);
            // One or two digits turn up by chance, in a heading's number or a length.
            if digits.len() > 2 && !data.contains(&digits) {
                assert!(
                    blanks.iter().all(|text| !numbers(text).contains(&digits)),
                    "{key} = {value} in {task}"
                );
                seen_in_solutions += usize::from(solution.contains(&digits));
            }
        }
        let size = json["results"]["section.size"]["value"]
            .as_f64()
            .map(|size| format!("= {} mm", (size * 1e6).round() / 1e3));
        let profile = json["results"]["section.profile"]["value"]
            .as_str()
            .map(|number| format!("No. {number}"));
        for answer in size
            .into_iter()
            .chain(profile)
            .chain(["sufficient".into()])
            .filter(|answer| !given.contains(answer))
        {
            assert!(
                blanks.iter().all(|text| !text.contains(&answer)),
                "{answer} in {task}"
            );
        }
    }
    assert!(seen_in_solutions > 150, "{seen_in_solutions}");
}

#[test]
fn diagrams_on_millimetre_paper_measure_what_their_scales_say() {
    let desk = Desk::new();
    let task = "kind: beam\nlength: 4 m\nsupports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\nloads: [{force: 20 kN, at: 1 m}]";
    desk.write("t.yaml", task)
        .epure(&["render", "t.yaml", "--doc", "diagrams"])
        .succeeded();
    let text = desk.pages("out/t-diagrams.pdf").concat();
    assert!(
        text.contains("1:40") && text.contains("4 kN in 1 cm") && text.contains("4 kN⋅m in 1 cm"),
        "{text}"
    );

    desk.tool("pdftocairo", &["-svg", "out/t-diagrams.pdf", "page.svg"]);
    let outline = |path: &str| -> Vec<[f64; 2]> {
        let numbers: Vec<f64> = path
            .split(' ')
            .filter_map(|word| word.parse::<f64>().ok())
            .map(|points| points * 25.4 / 72.0)
            .collect();
        let from_start = numbers
            .chunks_exact(2)
            .map(|at| [at[0] - numbers[0], (at[1] - numbers[1]).abs()]);
        from_start
            .map(|at| at.map(|millimetres| (10.0 * millimetres).round() / 10.0))
            .collect()
    };
    let outlines: Vec<_> = crate::desk::elements(&desk.text("page.svg"), "path")
        .iter()
        .filter_map(|path| Some(outline(path.get("d")?)))
        .collect();
    // 4 m are 100 mm; Q = 15 and −5 kN are 37.5 and 12.5 mm; M = 15 kN·m is 37.5 mm. The grid is 180 mm wide.
    for corners in [
        &[[25.0, 37.5], [25.0, 12.5], [100.0, 12.5]][..],
        &[[25.0, 37.5], [100.0, 0.0]],
        &[[180.0, 0.0]],
    ] {
        assert!(
            outlines
                .iter()
                .any(|outline| corners.iter().all(|corner| outline.contains(corner))),
            "{corners:?}"
        );
    }
}

#[test]
fn page_styles_set_their_margins_frame_and_cover() {
    let desk = Desk::new();
    let render = |page: &str| {
        desk.write("t.yaml", fixture_text("beam.yaml") + page)
            .epure(&["render", "t.yaml", "--lang", "en"])
            .succeeded();
        desk.pages("out/t-solution.pdf")
    };
    render("page: {style: dstu}");
    let words = crate::desk::elements(
        &desk.tool("pdftotext", &["-bbox", "out/t-solution.pdf", "-"]),
        "word",
    );
    let edges = |name: &'static str| {
        words
            .iter()
            .map(move |word| word[name].parse::<f64>().unwrap() * 25.4 / 72.0)
    };
    assert_eq!(edges("xMin").fold(f64::MAX, f64::min).round(), 25.0);
    assert!((199.5..201.5).contains(&edges("xMax").fold(0.0, f64::max)));

    let pages =
        render("page: {style: gost, cover: true, institution: A college, student: Student 01}");
    assert!(
        pages[0].contains("A college")
            && pages[0].contains("Student 01")
            && !pages[0].contains("Doc. No.")
    );
    assert!(
        pages[1].contains("Checked")
            && pages[2].contains("Doc. No.")
            && !pages[2].contains("Checked")
    );
}

#[test]
fn a_users_text_stays_text() {
    let (desk, text) = (
        Desk::new(),
        r#"#panic("x") $a_b$ *c* \ ] << 1 >> {data} <b>"#,
    );
    let task = fixture_text("hoist.yaml")
        + &format!("title: '{text}'\nstatement: '{text}'\nquestions: ['{text}']\n");
    desk.write("t.yaml", task)
        .epure(&["render", "t.yaml", "--doc", "handout"])
        .succeeded();
    assert_eq!(desk.pages("out/t-handout.pdf")[0].matches(text).count(), 3);
}

#[test]
fn a_symbol_that_the_task_has_taken_is_starred_in_formulas_and_in_sentences() {
    let solved = crate::solved::solve(
        "kind: beam\ngiven: {z: 2 m, Q: 5 kN}\nlength: z\nsupports: [{type: fixed, at: z}]\nloads: [{force: Q, at: 0}]",
    );
    assert!(
        solved.says("z* runs from the left end, and z*′") && solved.says("(z*) = −Q·z*"),
        "{}",
        solved.json["steps"]
    );
}

#[test]
fn a_handout_states_all_that_the_answers_depend_on() {
    let left = fixture_text("beam-hinges.yaml").replace("side: right", "side: left");
    let cases = [
        (
            fixture_text("beam-hinges.yaml"),
            "acts just right of the hinge D",
        ),
        (left, "acts just left of the hinge D"),
        (
            fixture_text("beam-deflection.yaml"),
            "the deflection and the slope at K, L",
        ),
        (
            fixture_text("column.yaml") + "phi_start: 0.4\ntolerance: 3 %",
            "Start from φ = 0.4. The stress may differ from the design resistance by up to 3",
        ),
        (
            fixture_text("shaft.yaml"),
            "is the pitch diameter of gear C",
        ),
        (
            fixture_text("strand.yaml"),
            "The coefficient of friction is f",
        ),
        (
            fixture_text("curved-bar.yaml"),
            "α is counted counterclockwise",
        ),
    ];
    for (task, words) in cases {
        let desk = Desk::new();
        let steps = desk
            .write("t.yaml", task)
            .epure(&["solve", "t.yaml", "--lang", "en"])
            .succeeded()
            .out;
        let statement = steps
            .split("\n1. ")
            .next()
            .unwrap()
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        assert!(statement.contains(words), "no {words:?} in {statement}");
    }
}

#[test]
fn a_worksheet_has_every_figure_and_asks_for_what_is_not_drawn() {
    for path in tasks_in("fixtures") {
        let (desk, task) = (Desk::new(), path.to_str().unwrap());
        let variant = one_variant(&path);
        let [solution, worksheet] = ["solution", "worksheet"].map(|doc| {
            let run = desk
                .epure(&[
                    "render",
                    task,
                    "--variant",
                    variant,
                    "--lang",
                    "uk",
                    "--doc",
                    doc,
                ])
                .succeeded();
            desk.pages(run.out.trim()).concat()
        });
        assert_eq!(
            worksheet.matches("Рисунок ").count(),
            solution.matches("Рисунок ").count(),
            "{task}"
        );
        for telling in ["показано на рис.", "наведено на рис."] {
            assert!(!worksheet.contains(telling), "{telling} in {task}");
        }
    }
}

#[test]
fn the_blank_for_a_zero_has_its_unit_and_so_looks_like_any_other() {
    let (desk, task) = (Desk::new(), fixture("beam.yaml"));
    let [solution, worksheet] = ["solution", "worksheet"].map(|doc| {
        let run = desk
            .epure(&["render", &task, "--lang", "en", "--doc", doc])
            .succeeded();
        desk.pages(run.out.trim()).concat()
    });
    // The moment is zero over both end supports.
    assert_eq!(solution.matches("(0) = 0;").count(), 2, "{solution}");
    assert_eq!(worksheet.matches("(0) = kN·m;").count(), 2, "{worksheet}");
}
