//! `class`, `grade` and `export moodle` through the real binary.

use base64::Engine;

use crate::desk::{Desk, elements, fixture, xlsx};

fn texts(desk: &Desk, workbook: &str) -> Vec<Vec<String>> {
    desk.sheet(workbook)
        .iter()
        .map(|row| row.iter().map(ToString::to_string).collect())
        .collect()
}

fn class(desk: &Desk, roster: &str) -> crate::desk::Run {
    desk.write("g.csv", roster).epure(&[
        "class",
        &fixture("table-5-1.yaml"),
        "--roster",
        "g.csv",
        "--lang",
        "en",
    ])
}

#[test]
fn a_roster_gives_named_handouts_solutions_keys_and_answer_sheets() {
    let (desk, tasks) = (
        Desk::new(),
        [fixture("table-5-1.yaml"), fixture("table-12-5.yaml")],
    );
    desk.epure(&[
        "class",
        &tasks[0],
        &tasks[1],
        "--roster",
        &fixture("roster.csv"),
    ])
    .succeeded();
    let handouts = desk.pages("out/roster-handouts.pdf");
    assert_eq!(handouts.len(), 24);
    assert!(
        handouts
            .iter()
            .enumerate()
            .all(|(at, page)| page.contains(&format!("Student {:02}", at / 2 + 1)))
    );
    let solution = desk.pages("out/roster-01-Student-01-solution.pdf").concat();
    assert!(solution.contains("Варіант 7-3") && solution.matches("Висновок").count() == 2);
    for task in ["table-5-1", "table-12-5"] {
        assert!(
            desk.pages(&format!("out/{task}-roster-key.pdf"))
                .concat()
                .contains("Student 12")
        );
        let [key, answers] =
            ["key", "answers"].map(|part| texts(&desk, &format!("out/{task}-roster-{part}.xlsx")));
        assert_eq!(
            (key.len(), &key[0], key[1][2].as_str()),
            (13, &answers[0], "0137")
        );
        assert!(
            key[1][4..].iter().all(|cell| !cell.is_empty())
                && answers[1][4..].iter().all(String::is_empty)
        );
    }
}

#[test]
fn each_student_starts_on_a_fresh_sheet_in_duplex() {
    let desk = Desk::new();
    class(&desk, "name\nStudent 01\nStudent 02").succeeded();
    assert_eq!(
        desk.pages("out/g-handouts.pdf")
            .iter()
            .map(String::is_empty)
            .collect::<Vec<_>>(),
        [false, true, false, true]
    );
    desk.epure(&[
        "class",
        &fixture("table-5-1.yaml"),
        "--roster",
        "g.csv",
        "--simplex",
    ])
    .succeeded();
    assert_eq!(desk.pages("out/g-handouts.pdf").len(), 2);
}

#[test]
fn a_variant_comes_from_its_column_its_cipher_or_the_order_and_sharing_is_reported() {
    let desk = Desk::new();
    let rest: String = (4..16)
        .map(|number| format!("Student {number:02};;\n"))
        .collect();
    let run = class(
        &desk,
        &format!("ФИО;Шифр;Вариант\nStudent 01;0011;2\nStudent 02;0022;\nStudent 03;0005;\n{rest}"),
    )
    .succeeded();
    assert!(
        run.err.contains("shared by: Student 01, Student 02")
            && run.err.matches("shared").count() == 1,
        "{}",
        run.err
    );
    let variants: Vec<String> = texts(&desk, "out/table-5-1-g-key.xlsx")[1..]
        .iter()
        .map(|row| row[2].clone())
        .collect();
    assert_eq!(
        variants.join(" "),
        "2 2-2 5-0 0-0 1-1 3-3 4-4 5-5 6-6 7-7 8-8 9-9 0-1 1-2 2-3"
    );
}

#[test]
fn odd_names_overwrite_nothing_stay_in_the_folder_and_stay_text() {
    let (desk, names) = (
        Desk::new(),
        [
            "Student 01",
            "Student 01",
            "../../Student",
            "=1+1",
            "C:\\con?",
            "#panic()",
        ],
    );
    class(&desk, &format!("name\n{}", names.join("\n"))).succeeded();
    assert_eq!(desk.files("."), ["g.csv", "out"]);
    assert_eq!(
        desk.files("out")
            .iter()
            .filter(|name| name.ends_with("solution.pdf"))
            .count(),
        names.len()
    );
    assert!(
        texts(&desk, "out/table-5-1-g-answers.xlsx")[1..]
            .iter()
            .map(|row| &row[0])
            .eq(names)
    );
}

#[test]
fn a_faulty_row_is_reported_and_the_rest_of_the_group_is_served() {
    let desk = Desk::new();
    class(&desk, "name,variant\nStudent 01,77\nStudent 02,3").refused(&["row 2, column 2", "77"]);
    assert!(desk.pages("out/g-handouts.pdf")[0].contains("Student 02"));
}

#[test]
fn marks_name_the_first_wrong_step_a_wrong_sign_and_a_wrong_power() {
    let desk = Desk::new();
    let roster = (1..=6).fold("name,variant".to_owned(), |all, number| {
        format!("{all}\nStudent {number:02},0")
    });
    class(&desk, &roster).succeeded();
    let mut sheet = texts(&desk, "out/table-5-1-g-key.xlsx");
    let moment = sheet[0]
        .iter()
        .position(|heading| heading.contains("|M"))
        .unwrap();
    // R_A = 6.056 kN.
    for (row, column, typed) in [
        (1, 2, "6,15"),
        (2, 2, "-6.056"),
        (3, 2, "6056"),
        (4, 2, "6056 N"),
        (5, moment, "99"),
    ] {
        sheet[row][column] = typed.into();
    }
    sheet[6].truncate(2);
    let answers = "out/table-5-1-g-answers.xlsx";
    let grade = |tolerance| {
        desk.epure(&[
            "grade",
            &fixture("table-5-1.yaml"),
            "--answers",
            answers,
            "--lang",
            "en",
            "--tolerance",
            tolerance,
        ])
    };
    desk.write(answers, xlsx(&sheet));
    grade("2").succeeded();
    let marks = texts(&desk, "out/table-5-1-g-marks.xlsx");
    let of = |row: usize| (marks[row][6].as_str(), marks[row][7].as_str());
    assert_eq!([of(1), of(4)], [("", "right"); 2]);
    assert_eq!(
        [of(2), of(3)],
        [
            ("1. Support reactions", "wrong sign"),
            ("1. Support reactions", "wrong power of ten (×10³)")
        ]
    );
    assert_eq!(
        [of(5), of(6)],
        [
            ("4. The dangerous section", "right"),
            ("nothing handed in", "no answer")
        ]
    );
    assert!(
        grade("1")
            .succeeded()
            .out
            .lines()
            .next()
            .unwrap()
            .contains("first wrong")
    );

    // Making the set again must not wipe out what the teacher has typed.
    assert!(class(&desk, &roster).succeeded().err.contains("is kept"));
    assert_eq!(texts(&desk, answers)[2][2], "-6.056");
}

#[test]
fn the_key_of_every_fixture_earns_full_marks() {
    for task in crate::desk::tasks_in("fixtures") {
        let (desk, name, task) = (
            Desk::new(),
            task.file_stem().unwrap().to_str().unwrap(),
            task.to_str().unwrap(),
        );
        desk.write("g.csv", "name\nStudent 01")
            .epure(&["class", task, "--roster", "g.csv"])
            .succeeded();
        let run = desk
            .epure(&[
                "grade",
                task,
                "--answers",
                &format!("out/{name}-g-key.xlsx"),
            ])
            .succeeded();
        let marks = texts(&desk, &format!("out/{name}-g-key-marks.xlsx"));
        assert_eq!(
            (marks[1][5].as_str(), run.err.as_str()),
            ("100", ""),
            "{name}: {marks:?}"
        );
    }
}

#[test]
fn a_column_headed_by_a_formula_is_also_known_by_its_symbol() {
    // F/(φA) = 49 kN / (0.2411 · 3 · 92² mm²) = 8.00 MPa.
    for heading in ["σ, MPa", "σ = F/(φ·A), MPa"] {
        let desk = Desk::new();
        desk.write("a.csv", format!("name;{heading}\nStudent 01;8"));
        desk.epure(&[
            "grade",
            &fixture("column.yaml"),
            "--answers",
            "a.csv",
            "--lang",
            "en",
        ])
        .succeeded();
        assert_eq!(texts(&desk, "out/a-marks.xlsx")[1][7], "right", "{heading}");
    }
}

#[test]
fn a_moodle_bank_has_a_cloze_question_for_each_variant() {
    let desk = Desk::new();
    desk.epure(&["export", "moodle", &fixture("table-5-1.yaml")])
        .succeeded();
    let questions = elements(&desk.text("out/table-5-1-moodle.xml"), "question");
    assert!(
        questions
            .iter()
            .map(|question| &question["type"])
            .eq(["category"].into_iter().chain(["cloze"; 10]))
    );
    for question in &questions[1..] {
        for part in
            ["questiontext", "generalfeedback"].map(|name| elements(&question[""], name).remove(0))
        {
            let (html, files) = (
                elements(&part[""], "text").remove(0),
                elements(&part[""], "file"),
            );
            assert!(!files.is_empty() && html[""].matches("@@PLUGINFILE@@").count() == files.len());
            for file in files {
                assert!(html[""].contains(&format!("@@PLUGINFILE@@/{}", file["name"])));
                assert!(
                    base64::engine::general_purpose::STANDARD
                        .decode(&file[""])
                        .unwrap()
                        .starts_with(b"<svg")
                );
            }
        }
        let fields = question[""]
            .split('{')
            .skip(1)
            .map(|rest| rest.split_once('}').unwrap().0);
        for (key, margin) in fields.map(|field| {
            field
                .strip_prefix("1:NUMERICAL:=")
                .unwrap()
                .split_once(':')
                .unwrap()
        }) {
            let (key, margin) = (key.parse::<f64>().unwrap(), margin.parse::<f64>().unwrap());
            assert!(margin > 0.0 && (key == 0.0 || (margin / key.abs() - 0.02).abs() < 1e-6));
        }
    }
    assert!(
        questions[1][""].contains("{1:NUMERICAL:=6.05556:0.121111}")
            && questions[1][""].contains("додатн")
    );
}
