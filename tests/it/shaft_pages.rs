//! What a shaft's pages must show, and what they must not.

use serde_json::Value;

use crate::desk::{Desk, fixture, fixture_text, single_spaced};
use crate::solved::{Solved, solve};

fn items(solved: &Solved) -> impl Iterator<Item = &Value> {
    let steps = solved.json["steps"].as_array().unwrap();
    steps
        .iter()
        .flat_map(|own| own["items"].as_array().unwrap())
}

/// The lines that open with these symbols.
fn lines<'a>(solved: &'a Solved, opening: &str) -> Vec<&'a str> {
    let texts = items(solved).filter_map(|item| item["text"].as_str());
    texts.filter(|text| text.starts_with(opening)).collect()
}

fn in_english(name: &str) -> Solved {
    solve(&fixture_text(name).replace("lang: uk", "lang: en"))
}

#[test]
fn both_ordinates_of_a_jump_are_worked_out() {
    let solved = in_english("shaft.yaml");

    // The planes have 197.6 and 44.09 N·m left of gear C, and 197.6 and 5.282 N·m right of it.
    let bending = lines(&solved, "M_b,C");
    assert!(bending[0].contains("= 202.4"), "{bending:?}");
    assert!(bending[1].contains("= 197.6"), "{bending:?}");

    // The torque of 280 N·m acts right of it, and the section takes it with the left moment.
    let equivalent = lines(&solved, "M_eq,C");
    assert_eq!(equivalent.len(), 3);
    for (line, value) in equivalent.iter().zip(["= 202.4", "= 342.7", "= 345.5"]) {
        assert!(line.contains(value), "{line}");
    }
}

#[test]
fn a_modulus_is_worked_out_once_and_each_cycle_in_full() {
    let solved = in_english("shaft-worked-example.yaml");

    for opening in ["W_x =", "W_p =", "σ_min =", "τ_min =", "R_σ =", "R_τ ="] {
        assert_eq!(lines(&solved, opening).len(), 1, "{opening}");
    }
    assert!(lines(&solved, "R_σ")[0].ends_with("= −1"));
    assert!(lines(&solved, "S_σ")[0].contains("ψ_σ·σ_m"));
}

#[test]
fn a_coefficient_between_rows_names_both_and_is_interpolated() {
    let solved = in_english("shaft.yaml");
    let table = items(&solved).find(|item| item["type"] == "table").unwrap();
    let rows = table["rows"].as_array().unwrap().iter();
    let keyway = rows
        .map(Value::to_string)
        .find(|row| row.contains("keyway"));

    let keyway = keyway.unwrap();
    for cell in ["1.926", "1.761", "12.2", "700 and 800"] {
        assert!(keyway.contains(cell), "no {cell} in {keyway}");
    }
    assert!(lines(&solved, "k_σ1")[0].contains("1.89 + (2.01 − 1.89)"));
}

#[test]
fn a_handout_is_one_page_with_the_tables_on_its_back() {
    let desk = Desk::new();
    let task = fixture("table-12-5.yaml");
    desk.epure(&["render", &task, "--doc", "handout", "--variant", "1"])
        .succeeded();

    let pages = desk.pages("out/table-12-5-1-handout.pdf");
    assert_eq!(pages.len(), 2);
    let back = single_spaced(&pages[1]);
    for words in [
        "Таблиця 12.1",
        "Таблиця 12.4",
        "2,28 / 2,37",
        "0,54 / 0,60",
        "Ra40",
    ] {
        assert!(back.contains(words), "no {words} in {back}");
    }
}

fn worksheet_text(name: &str, variant: &str) -> String {
    let desk = Desk::new();
    let task = fixture(&format!("{name}.yaml"));
    desk.epure(&["render", &task, "--doc", "worksheet", "--variant", variant])
        .succeeded();
    let file = format!("out/{name}-{variant}-worksheet.pdf");
    single_spaced(&desk.pages(&file).concat())
}

#[test]
fn a_worksheet_leaves_the_plane_schemes_to_be_drawn() {
    let text = worksheet_text("table-12-5", "5");

    for (prompt, caption) in [("на рис. 3", "Рисунок 3"), ("на рис. 4", "Рисунок 4")]
    {
        let (_, rest) = text.split_once(prompt).unwrap();
        let (figure, _) = rest.split_once(caption).unwrap();
        assert!(!figure.contains(['F', '𝐹']), "{figure}");
    }
}

#[test]
fn the_final_diameter_claims_no_inequality_that_an_overstress_breaks() {
    let solved = in_english("shaft.yaml");
    let finding = lines(&solved, "The endurance condition holds");

    assert_eq!(finding.len(), 1);
    assert!(finding[0].contains("static strength") && !finding[0].contains('≤'));
}

#[test]
fn a_worksheet_leaves_the_coefficients_to_be_looked_up() {
    let desk = Desk::new();
    let task = fixture("shaft.yaml");
    desk.epure(&["render", &task, "--doc", "worksheet"])
        .succeeded();

    let text = single_spaced(&desk.pages("out/shaft-worksheet.pdf").concat());
    let (_, step) = text.split_once("З довідкових таблиць").unwrap();
    let (step, _) = step.split_once("Висновок").unwrap();
    for value in ["320", "0,05", "1,926", "1,89", "0,75", "30–50", "38"] {
        assert!(!step.contains(value), "{value} in {step}");
    }
}

#[test]
fn no_variant_of_the_table_spills_onto_a_ninth_page() {
    let desk = Desk::new();
    let task = fixture("table-12-5.yaml");
    let written = desk.epure(&["render", &task]).succeeded().out;

    assert_eq!(written.lines().count(), 10);
    for pdf in written.lines() {
        let pages = desk.pages(pdf);
        assert_eq!(pages.len(), 8, "{pdf}");
        assert!(pages[7].contains("Коефіцієнти запасу за"), "{pdf}");
    }
}

#[test]
fn a_jump_is_spoken_of_only_where_there_is_one() {
    let words = "Where a diagram jumps";
    assert!(in_english("shaft.yaml").says(words));
    assert!(!in_english("shaft-pulleys.yaml").says(words));
}

#[test]
fn the_conclusion_has_the_equivalent_moment_and_stress() {
    let solved = in_english("shaft-pulleys.yaml");
    let conclusion = *solved.texts().last().unwrap();
    for finding in ["4193", "85", "69.55"] {
        assert!(conclusion.contains(finding), "{conclusion}");
    }
}

#[test]
fn the_handout_of_the_longest_shaft_shows_each_angle_and_has_only_its_box_on_the_back() {
    let mut task = "kind: shaft\nlang: uk\nspeed: 400 rpm\nbearings: [0, 9 m]\n\
                    allowable_stress: 70 MPa\ngears:\n"
        .to_owned();
    for at in 1..=8 {
        let role = match at {
            1 => "driven",
            _ => "driving, power: 2 kW",
        };
        task += &format!(
            "  - {{type: pulley, at: {at} m, diameter: 0.3 m, belt: {at}7 deg, role: {role}}}\n"
        );
    }
    let desk = Desk::new();
    desk.write("t.yaml", &task);
    desk.epure(&["render", "t.yaml", "--doc", "handout"])
        .succeeded();

    let pages = desk.pages("out/t-handout.pdf");
    assert_eq!(pages.len(), 2);
    assert!(
        pages[1].trim_start().starts_with("Відповіді"),
        "{}",
        pages[1]
    );
    let (scheme, _) = pages[0].split_once("Дано").unwrap();
    for at in 1..=8 {
        assert!(scheme.contains(&format!("{at}7°")), "{scheme}");
    }
}
