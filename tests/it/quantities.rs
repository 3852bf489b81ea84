//! Quantities as people type them: other spellings of units, and slips that get a warning.

use epure::Task;
use serde_json::Value;

use crate::desk::Desk;
use crate::solved::{attempt, solve};

const BEAM: &str = "\
kind: beam
length: 4 m
supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
loads:
  - force: 10 kN
    at: 1 m
    angle: -90 deg
  - distributed: 2 kN/m
    from: 0
    to: 4 m
  - couple: 6 kN*m
    at: 3 m
    direction: cw
section: {shape: circle}
allowable_stress: 160 MPa
E: 200 GPa
";

const TORSION: &str = "\
kind: torsion
fixed: left
speed: 600 rpm
segments: [{length: 1 m, diameter: 50 mm}]
torques: [{power: 50 kW, at: 1 m, direction: ccw}]
";

const HOIST: &str = "\
kind: hoist
mass: 900 kg
acceleration: 1 m/s^2
section: {shape: circle}
allowable_stress: 80 MPa
";

/// The task with another value under the first `key`.
fn with(task: &str, key: &str, value: &str) -> String {
    let key = format!("{key}: ");
    let start = task.find(&key).unwrap() + key.len();
    let end = start + task[start..].find(['\n', ',']).unwrap();
    format!("{}{value}{}", &task[..start], &task[end..])
}

/// The codes of the warnings about the first variant.
fn warnings(task: &str) -> Vec<String> {
    let task = Task::parse(task).unwrap();
    let variants = task.variants();
    let solution = task.solve(variants.first().map(String::as_str)).unwrap();
    let all = solution.warnings();
    all.iter().map(|own| own.code.to_string()).collect()
}

#[track_caller]
fn assert_same(typed: &str, proper: &str) {
    let got = solve(typed);
    let wanted = solve(proper);
    for (key, result) in wanted.json["results"].as_object().unwrap() {
        assert_eq!(got.json["results"][key]["unit"], result["unit"], "{typed}");
        if let Value::Number(number) = &result["value"] {
            let number = number.as_f64().unwrap();
            got.has_within(key, number, number.abs().max(1e-6));
        }
    }
}

#[test]
fn other_spellings_are_read_as_the_proper_one_without_a_warning() {
    for (task, key, proper, spellings) in [
        (
            BEAM,
            "force",
            "10 kN",
            "10 КН|10 кн|10KN|10 kH|10 кН;|10 kN,|10 кН.|10000 H",
        ),
        (
            BEAM,
            "force",
            "1.2 tf",
            "1,2 т|1200 кг|1200 кГ|1.2 T|1 т + 200 кгс",
        ),
        (BEAM, "force", "2 kip", "2 k|2k|2 KIPS|2000 pounds"),
        (BEAM, "distributed", "0.3 tf/m", "0,3 т/м|3 кг/см|300 КГ/М"),
        (
            BEAM,
            "distributed",
            "150 lb/ft",
            "150 plf|0.15 klf|0.15 k/ft|12.5 lb/in.",
        ),
        (BEAM, "couple", "6 kN*m", "6000 Н*М|6 КНМ|6 кн.м|6 KN-M"),
        (
            BEAM,
            "couple",
            "0.5 tf*m",
            "0,5 тм|0,5 т·м|500 кгм|50000 кг см",
        ),
        (
            BEAM,
            "couple",
            "4 kip*ft",
            "4 ft-kips|4 k-ft|48 in.-kip|4000 ft lb",
        ),
        (
            BEAM,
            "allowable_stress",
            "160 MPa",
            "160 Mpa|160 мпа|160 МРа|160 Н/ММ2",
        ),
        (
            BEAM,
            "allowable_stress",
            "1600 kgf/cm^2",
            "1600 кг/см2|1,6 т/см²",
        ),
        (
            BEAM,
            "E",
            "29000 ksi",
            "29(10^3) ksi|29(10³) KSI|29(10)^6 lb/in.^2",
        ),
        (
            BEAM,
            "angle",
            "-10.5 deg",
            "-10°30'|-10° 30′|-10º30’|-10,5 градусів",
        ),
        (BEAM, "angle", "10.51 deg", "10°30'36\"|10°30′36″|10°30,6'"),
        (
            TORSION,
            "speed",
            "600 rpm",
            "600 хв⁻¹|600 мин-1|600 1/min|600 об./хв.|600 RPM",
        ),
        (
            TORSION,
            "speed",
            "40 rad/s",
            "40 с⁻¹|40 c^-1|40 s-1|40 1/с|40 рад/c",
        ),
        (TORSION, "power", "50 kW", "50 квт|50 KW|50 кBт"),
        (HOIST, "acceleration", "2 m/s^2", "2 м/c²|2 М/С2|2 м·с-2"),
        (
            TORSION,
            "power",
            "7354.9875 W",
            "10 л.с.|10 к.с.|10 к. с.|10 Л.С|10 PS",
        ),
        (BEAM, "force", "5 kN", "500 даН|500 daN|500 ДАН"),
        (
            BEAM,
            "distributed",
            "3 kN/m",
            "3 кН / м|3 kN /m|3 кН/ м|3 даН / см",
        ),
        (BEAM, "couple", "7 kN*m", "7 кН · м|7 kN * m|700 даН·м"),
        (TORSION, "speed", "300 rpm", "300 об / хв|300 об. / мин."),
        (HOIST, "mass", "1200 kg", "1,2 т|1200 КГ"),
    ] {
        let proper = with(task, key, proper);
        for spelling in spellings.split('|') {
            let typed = with(task, key, spelling);
            assert_same(&typed, &proper);
            assert_eq!(warnings(&typed), warnings(&proper), "{spelling}");
        }
    }
}

#[test]
fn a_given_takes_its_sense_from_the_key_that_uses_it() {
    let task = with(&with(BEAM, "force", "2F"), "couple", "M");
    let given = |force: &str| format!("{task}given: {{F: {force}, a: 2 m, M: F*a + 1 kN*m}}");
    assert_same(&given("0.5 т"), &given("0.5 tf"));
}

#[test]
fn a_given_beats_a_spelling_that_is_not_the_proper_one() {
    let givens = "given: {k: 5 kN, K: 1 kN/m, M: 3 kN*m, t: 1 ft}";
    let typed = with(&with(BEAM, "force", "2k"), "distributed", "2K");
    let typed = with(&with(&typed, "couple", "2M"), "to", "5 ft-t");
    let proper = with(BEAM, "to", "4 ft");
    assert_same(&format!("{typed}{givens}"), &proper);
}

#[test]
fn a_given_beats_a_rare_unit_and_one_that_is_set_apart() {
    let typed = with(&with(BEAM, "force", "2PS"), "distributed", "8 kN / m");
    assert_same(&format!("{typed}given: {{PS: 5 kN, m: 4 m}}"), BEAM);
    assert!(attempt(&with(BEAM, "couple", "6 kN * M")).is_err());
}

#[test]
fn what_has_two_readings_or_none_is_refused() {
    for (key, typed, words) in [
        ("force", "1 мн", "MN, mN"),
        ("couple", "5 КГСМ", "unknown unit"),
        ("length", "4 кг", "another dimension"),
        ("angle", "10°75'", "error"),
        ("to", "2c", "\"c\""),
    ] {
        let message = attempt(&with(BEAM, key, typed)).err().expect(typed);
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_slip_is_read_with_a_warning_in_a_key_a_given_and_a_row() {
    for (key, typed, reading, code) in [
        ("allowable_stress", "160 мПа", "160 MPa", "millipascals"),
        ("force", "1,500 N", "1.5 N", "comma-as-point"),
        ("force", "1,500 кН", "1.5 kN", "comma-as-point"),
        ("from", "3 ft-6 in", "2.5 ft", "feet-less-inches"),
        ("E", "2·105 МПа", "210 MPa", "lost-exponent"),
        ("E", "2·1011 Pa", "2022 Pa", "lost-exponent"),
        ("couple", "500 кгсм", "500 kgf*m", "solid-moment"),
        ("E", "200 MPa", "0.2 GPa", "unusual-size"),
        ("allowable_stress", "160 GPa", "1.6e5 MPa", "unusual-size"),
    ] {
        let direct = with(BEAM, key, typed);
        assert_same(&direct, &with(BEAM, key, reading));

        let named = with(BEAM, key, "X");
        let given = format!("{named}given: {{X: '{typed}'}}");
        let row = format!("{named}variants: {{rows: {{1: {{X: '{typed}'}}}}}}");
        for task in [direct, given, row] {
            assert!(warnings(&task).contains(&code.into()), "{task}");
        }
    }
}

#[test]
fn a_random_range_is_doubted_too() {
    let range = "{from: 100 мПа, to: 200 МПа, step: 10 МПа}";
    let task = with(BEAM, "allowable_stress", "R");
    let task = format!("{task}variants: {{random: {{count: 2, ranges: {{R: {range}}}}}}}");
    assert_eq!(warnings(&task), ["millipascals"]);
}

#[test]
fn a_letter_that_may_be_a_forgotten_given_is_doubted() {
    let task = format!("{}given: {{a: 1 m}}", with(BEAM, "force", "2T"));
    assert_eq!(warnings(&task), ["letter-as-unit"]);
}

#[test]
fn a_comma_is_not_doubted_where_it_can_only_be_decimal() {
    for task in [
        format!("{}lang: uk", with(BEAM, "force", "1,500 kN")),
        with(BEAM, "force", "0,500 kN"),
    ] {
        assert!(warnings(&task).is_empty(), "{task}");
    }
}

#[test]
fn a_table_is_read_and_doubted_as_keys_are_and_no_page_shows_it() {
    let task = with(&with(BEAM, "force", "F"), "allowable_stress", "R");
    let desk = Desk::new();
    desk.write("t.yaml", format!("{task}variants: {{table: t.csv}}"));
    desk.write("t.csv", "No;F, т;R, мПа\n1;1,250;160\n");

    let task = Task::open(desk.path("t.yaml")).unwrap();
    let solution = task.solve(Some("1")).unwrap();
    let found = solution.warnings();
    let codes: Vec<String> = found.iter().map(|own| own.code.to_string()).collect();
    assert_eq!(codes, ["millipascals", "comma-as-point"]);

    let proper = solve(&with(BEAM, "force", "1.25 tf"));
    let typed: Value = serde_json::from_str(&solution.to_json()).unwrap();
    assert_eq!(typed["results"], proper.json["results"]);

    desk.write("t.pdf", solution.to_pdf().unwrap());
    assert!(!desk.pages("t.pdf").concat().contains("is read as"));
}
