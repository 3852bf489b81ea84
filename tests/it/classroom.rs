//! `class`, `grade` and `export moodle` through the real binary.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::desk::{BINARY, Desk, Run, elements, fixture, tasks_in, xlsx};

const ANSWERS: &str = "out/table-5-1-g-answers.xlsx";

/// Columns of a sheet of marks.
const PERCENT: usize = 5;
const FIRST_WRONG_STEP: usize = 6;
const FIRST_MARK: usize = 7;

fn texts(desk: &Desk, workbook: &str) -> Vec<Vec<String>> {
    desk.sheet(workbook)
        .iter()
        .map(|row| row.iter().map(ToString::to_string).collect())
        .collect()
}

/// The cells of a column, under its heading.
fn column(desk: &Desk, workbook: &str, column: usize) -> Vec<String> {
    texts(desk, workbook)[1..]
        .iter()
        .map(|row| row[column].clone())
        .collect()
}

/// Makes the set of table 5.1 for the group `g`.
fn class(desk: &Desk, roster: &str) -> Run {
    desk.write("g.csv", roster);
    desk.epure(&[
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
    let desk = Desk::new();
    let beam = fixture("table-5-1.yaml");
    let shaft = fixture("table-12-5.yaml");
    desk.epure(&["class", &beam, &shaft, "--roster", &fixture("roster.csv")])
        .succeeded();

    let handouts = desk.pages("out/roster-handouts.pdf");
    assert_eq!(handouts.len(), 48);
    for (number, sides) in (1..).zip(handouts.chunks(4)) {
        let name = format!("Student {number:02}");
        assert!(sides[0].contains(&name) && sides[2].contains(&name));
        // The shaft's tables are on the back of its own sheet.
        assert!(sides[1].is_empty());
        assert!(sides[3].contains("Таблиця 12.4"));
    }

    let solution = desk.pages("out/roster-01-Student-01-solution.pdf").concat();
    assert!(solution.contains("Варіант 7-3"));
    assert_eq!(solution.matches("Висновок").count(), 2);

    for task in ["table-5-1", "table-12-5"] {
        let printed_key = desk.pages(&format!("out/{task}-roster-key.pdf")).concat();
        assert!(printed_key.contains("Student 12"));

        let key = texts(&desk, &format!("out/{task}-roster-key.xlsx"));
        assert_eq!(key.len(), 13);
        assert_eq!(key[1][2], "0137");
        assert!(key[1][4..].iter().all(|cell| !cell.is_empty()));

        let answers = texts(&desk, &format!("out/{task}-roster-answers.xlsx"));
        assert_eq!(key[0], answers[0]);
        assert!(answers[1][4..].iter().all(String::is_empty));
    }
}

#[test]
fn each_student_starts_on_a_fresh_sheet_in_duplex() {
    let desk = Desk::new();

    class(&desk, "name\nStudent 01\nStudent 02").succeeded();
    let pages = desk.pages("out/g-handouts.pdf");
    let are_blank: Vec<bool> = pages.iter().map(String::is_empty).collect();
    assert_eq!(are_blank, [false, true, false, true]);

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
    let mut roster = String::from(
        "ФИО;Шифр;Вариант\n\
         Student 01;0011;2\n\
         Student 02;0022;\n\
         Student 03;0005;\n",
    );
    for number in 4..16 {
        roster += &format!("Student {number:02};;\n");
    }

    let desk = Desk::new();
    let warnings = class(&desk, &roster).succeeded().err;
    assert!(
        warnings.contains("shared by: Student 01, Student 02"),
        "{warnings}"
    );
    assert_eq!(warnings.matches("shared").count(), 1, "{warnings}");

    let variants = column(&desk, "out/table-5-1-g-key.xlsx", 2);
    assert_eq!(
        variants.join(" "),
        "2 2-2 5-0 0-0 1-1 3-3 4-4 5-5 6-6 7-7 8-8 9-9 0-1 1-2 2-3"
    );
}

#[test]
fn odd_names_overwrite_nothing_stay_in_the_folder_and_stay_text() {
    let names = [
        "Student 01",
        "Student 01",
        "../../Student",
        "=1+1",
        "C:\\con?",
        "#panic()",
    ];
    let desk = Desk::new();
    class(&desk, &format!("name\n{}", names.join("\n"))).succeeded();

    let mut solutions = desk.files("out");
    solutions.retain(|name| name.ends_with("solution.pdf"));
    assert_eq!(solutions.len(), names.len());
    assert_eq!(desk.files("."), ["g.csv", "out"]);
    assert_eq!(column(&desk, ANSWERS, 0), names);
}

#[test]
fn a_faulty_row_is_reported_and_the_rest_of_the_group_is_served() {
    let desk = Desk::new();

    class(&desk, "name,variant\nStudent 01,77\nStudent 02,3").refused(&["row 2, column 2", "77"]);
    assert!(desk.pages("out/g-handouts.pdf")[0].contains("Student 02"));
}

fn grade(desk: &Desk, tolerance: &str) -> Run {
    let mut grade = desk.command(
        BINARY,
        &["grade", &fixture("table-5-1.yaml"), "--lang", "en"],
    );
    Run::of(grade.args(["--answers", ANSWERS, "--tolerance", tolerance]))
}

#[test]
fn marks_name_the_first_wrong_step_a_wrong_sign_and_a_wrong_power() {
    let mut roster = String::from("name,variant");
    for number in 1..=6 {
        roster += &format!("\nStudent {number:02},0");
    }
    let desk = Desk::new();
    class(&desk, &roster).succeeded();

    // R_A = 6.056 kN.
    let mut sheet = texts(&desk, "out/table-5-1-g-key.xlsx");
    let reaction = 2;
    let moment = sheet[0]
        .iter()
        .position(|heading| heading.contains("|M"))
        .unwrap();
    sheet[1][reaction] = "6,15".into();
    sheet[2][reaction] = "-6.056".into();
    sheet[3][reaction] = "6056".into();
    sheet[4][reaction] = "6056 N".into();
    sheet[5][moment] = "99".into();
    sheet[6].truncate(reaction);
    desk.write(ANSWERS, xlsx(&sheet));

    grade(&desk, "2").succeeded();
    let marks = texts(&desk, "out/table-5-1-g-marks.xlsx");
    let of_student = |row: usize| &marks[row][FIRST_WRONG_STEP..=FIRST_MARK];
    assert_eq!(of_student(1), ["", "right"]);
    assert_eq!(of_student(2), ["1. Support reactions", "wrong sign"]);
    assert_eq!(
        of_student(3),
        ["1. Support reactions", "wrong power of ten (×10³)"]
    );
    assert_eq!(of_student(4), ["", "right"]);
    assert_eq!(of_student(5), ["4. The dangerous section", "right"]);
    assert_eq!(of_student(6), ["nothing handed in", "no answer"]);

    let stricter = grade(&desk, "1").succeeded().out;
    assert!(stricter.lines().next().unwrap().contains("first wrong"));

    // Making the set again must not wipe out what the teacher has typed.
    assert!(class(&desk, &roster).succeeded().err.contains("is kept"));
    assert_eq!(texts(&desk, ANSWERS)[2][reaction], "-6.056");
}

#[test]
fn the_key_of_every_fixture_earns_full_marks() {
    for path in tasks_in("fixtures") {
        let task = path.to_str().unwrap();
        let name = path.file_stem().unwrap().display();
        let desk = Desk::new();
        desk.write("g.csv", "name\nStudent 01");
        desk.epure(&["class", task, "--roster", "g.csv"])
            .succeeded();

        let key = format!("out/{name}-g-key.xlsx");
        let run = desk.epure(&["grade", task, "--answers", &key]).succeeded();
        let marks = texts(&desk, &format!("out/{name}-g-key-marks.xlsx"));
        assert_eq!(marks[1][PERCENT], "100", "{name}: {marks:?}");
        assert_eq!(run.err, "", "{name}");
    }
}

#[test]
fn a_column_headed_by_a_formula_is_also_known_by_its_symbol() {
    let task = fixture("column.yaml");

    // F/(φA) = 49 kN / (0.2411 · 3 · 92² mm²) = 8.00 MPa.
    for heading in ["σ, MPa", "σ = F/(φ·A), MPa"] {
        let desk = Desk::new();
        desk.write("a.csv", format!("name;{heading}\nStudent 01;8"));
        desk.epure(&["grade", &task, "--answers", "a.csv", "--lang", "en"])
            .succeeded();

        let marks = texts(&desk, "out/a-marks.xlsx");
        assert_eq!(marks[1][FIRST_MARK], "right", "{heading}");
    }
}

/// A part of a Moodle question has pictures, and shows each file that it embeds.
fn assert_embeds_its_pictures(part: &str) {
    let html = &elements(part, "text")[0][""];
    let files = elements(part, "file");
    assert!(!files.is_empty());
    assert_eq!(html.matches("@@PLUGINFILE@@").count(), files.len());

    for file in files {
        assert!(html.contains(&format!("@@PLUGINFILE@@/{}", file["name"])));
        assert!(STANDARD.decode(&file[""]).unwrap().starts_with(b"<svg"));
    }
}

/// Each field reads `{1:NUMERICAL:=answer:margin}`.
fn assert_fields_allow_two_percent(question: &str) {
    for opened in question.split('{').skip(1) {
        let (field, _) = opened.split_once('}').unwrap();
        let numbers = field.strip_prefix("1:NUMERICAL:=").unwrap();
        let (answer, margin) = numbers.split_once(':').unwrap();
        let answer: f64 = answer.parse().unwrap();
        let margin: f64 = margin.parse().unwrap();

        if opened.lines().next().unwrap().contains("лише точне") {
            assert_eq!(margin, 0.0);
            continue;
        }
        assert!(margin > 0.0);
        assert!(answer == 0.0 || (margin / answer.abs() - 0.02).abs() < 1e-6);
    }
}

#[test]
fn a_moodle_bank_has_a_cloze_question_for_each_variant() {
    let desk = Desk::new();
    desk.epure(&["export", "moodle", &fixture("table-5-1.yaml")])
        .succeeded();

    let all = elements(&desk.text("out/table-5-1-moodle.xml"), "question");
    let (category, questions) = all.split_first().unwrap();
    assert_eq!(category["type"], "category");
    assert_eq!(questions.len(), 10);

    for question in questions {
        assert_eq!(question["type"], "cloze");
        for part in ["questiontext", "generalfeedback"] {
            assert_embeds_its_pictures(&elements(&question[""], part)[0][""]);
        }
        assert_fields_allow_two_percent(&question[""]);
    }

    let first = &questions[0][""];
    assert!(first.contains("{1:NUMERICAL:=6.05556:0.121111}"));
    assert!(first.contains("додатн"));
    assert!(first.contains("крапкою, а не комою"));
    assert_eq!(first.matches("<text><![CDATA[<").count(), 2);
    assert_eq!(
        first.matches("<img ").count(),
        first.matches("max-width: 100%").count()
    );
}
