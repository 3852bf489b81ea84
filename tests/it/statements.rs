//! What the handouts and worksheets of all kinds get from the code that they share.

use crate::desk::{Desk, fixture_text, single_spaced};

/// The text of each page.
fn pages(task: &str, doc: &str) -> Vec<String> {
    let desk = Desk::new();
    desk.write("t.yaml", task);
    let args = ["render", "t.yaml", "--doc", doc, "--lang", "en"];
    desk.epure(&args).succeeded();
    let pages = desk.pages(&format!("out/t-{doc}.pdf"));
    pages.iter().map(|page| single_spaced(page)).collect()
}

/// A worksheet without the digits of its data.
fn look(task: &str) -> String {
    let text = pages(task, "worksheet").concat();
    text.replace(|letter: char| letter.is_ascii_digit(), "")
}

fn rope(kilonewtons: u32, conventions: &str) -> String {
    format!(
        "kind: hoist\nweight: {kilonewtons} kN\nacceleration: 0 m/s^2\n\
         section: {{shape: circle}}\nallowable_stress: 100 MPa\nconventions: {{{conventions}}}\n"
    )
}

fn printed(task: &str) -> String {
    let desk = Desk::new();
    desk.write("t.yaml", task);
    desk.epure(&["solve", "t.yaml"]).succeeded().out
}

/// 20 mm carry 31.4 kN, so 32 kN are 1.9 % over and 31 kN are under.
#[test]
fn a_worksheet_does_not_tell_an_overstress() {
    let [under, over] = [31, 32].map(|weight| rope(weight, "overstress: 2 %"));
    assert!(printed(&under).contains("Rounding up"));
    assert!(printed(&over).contains("round down"));
    assert_eq!(look(&under), look(&over));
}

#[test]
fn a_worksheet_does_not_tell_which_condition_a_lighter_profile_fails() {
    let beam = |millimetres: u32| {
        format!(
            "kind: beam\nlength: 4 m\nsupports: [{{type: pin, at: 0}}, {{type: roller, at: 4 m}}]\n\
             loads: [{{force: 40 kN, at: 2 m}}]\nsection: {{shape: i-beam}}\nE: 200 GPa\n\
             allowable_stress: 160 MPa\nallowable_deflection: {millimetres} mm\n"
        )
    };
    let governs = |task: &str| {
        let text = printed(task);
        let sentence = text.lines().find(|line| line.contains("governs"));
        sentence.unwrap().to_owned()
    };
    let [by_strength, by_stiffness] = [99, 3].map(beam);
    assert!(governs(&by_strength).contains("strength"));
    assert!(governs(&by_stiffness).contains("stiffness"));
    assert_eq!(look(&by_strength), look(&by_stiffness));
}

#[test]
fn a_handout_has_the_series_of_its_sizes() {
    let [thin, thick] = [31, 3100].map(|weight| pages(&rope(weight, "sizes: ra40"), "handout"));
    assert!(thin[1].contains("GOST 6636-69"));
    assert_eq!(thin[1], thick[1]);

    let shaft = pages(&fixture_text("shaft.yaml"), "handout").concat();
    assert_eq!(shaft.matches("GOST 6636-69").count(), 1);

    let inches = pages(&rope(31, "sizes: inch"), "handout");
    assert!(inches[0].contains("multiples of 1/16 in"));
}

#[test]
fn a_statement_has_only_the_rounded_formulas_that_its_task_uses() {
    let rule = |fixture: &str| {
        let text = printed(&fixture_text(fixture).replace("lang: ", "lang: en # "));
        let (_, rule) = text.split_once("For a circle take").unwrap();
        rule.lines().next().unwrap().to_owned()
    };
    let of_shaft = rule("shaft-worked-example.yaml");
    assert_eq!(
        (of_shaft.matches('W').count(), of_shaft.contains('J')),
        (2, false)
    );
    let of_bar = rule("torsion.yaml");
    assert_eq!(
        (of_bar.matches('W').count(), of_bar.contains('J')),
        (1, true)
    );
}
