//! The calculator rule: keying in a printed substitution gives its printed result.
//! One quantity, one number: each operand was given or printed earlier, with the same digits.
//! The calculator here shares no code with the program.

use std::collections::HashSet;
use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::desk::{Desk, tasks_in};
use crate::generate::{kinds, seeded};
use crate::solved::{Solved, attempt, solve};

/// What no printed formula may hold.
const BLEMISHES: [&str; 7] = ["+ −", "− −", "−−", "·−", "−0 ", "NaN", "e-"];
/// Zero, the degree of a root, and the factors that convert US units and degrees.
const CONSTANTS: &str = "0 1 4 12 144 1728 20736 6600 180 2160";
/// The commonest data that a task's text leaves out.
const DEFAULTS: [&str; 2] = [
    "9.81 20 45 90 0.5 1.5",
    include_str!("../../src/reference/tables/column-materials.csv"),
];
/// A distance between two places may be left to the reader's head if it is no longer than this.
const MENTAL_DIGITS: usize = 3;

/// Evaluates by recursive descent.
struct Calculator<'a> {
    rest: &'a str,
    /// The scale against which a printed zero is judged.
    largest_operand: f64,
}

impl<'a> Calculator<'a> {
    fn eat(&mut self, key: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(key) else {
            return false;
        };
        self.rest = rest;
        true
    }

    fn take_while(&mut self, is_wanted: fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|c| !is_wanted(c)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        loop {
            if self.eat("+") {
                value += self.product();
            } else if self.eat("-") {
                value -= self.product();
            } else {
                return value;
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        loop {
            if self.eat("*") {
                value *= self.power();
            } else if self.eat("/") {
                value /= self.power();
            } else {
                return value;
            }
        }
    }

    fn power(&mut self) -> f64 {
        if self.eat("-") {
            return -self.power();
        }

        let base = self.atom();
        if self.eat("^") {
            base.powf(self.power())
        } else {
            base
        }
    }

    fn atom(&mut self) -> f64 {
        let name = self.take_while(|c| c.is_ascii_alphabetic());
        if self.eat("(") {
            return apply(name, &self.arguments());
        }

        match name {
            "pi" => PI,
            "deg" => 1f64.to_radians(),
            "" => self.number(),
            _ => panic!("{name:?} before {:?} is no number", self.rest),
        }
    }

    /// What follows an opening bracket, up to the closing one.
    fn arguments(&mut self) -> Vec<f64> {
        let mut values = vec![self.sum()];
        while self.eat(",") {
            values.push(self.sum());
        }
        assert!(self.eat(")"));
        values
    }

    fn number(&mut self) -> f64 {
        let mut text = self
            .take_while(|c| c.is_ascii_digit() || c == '.')
            .to_owned();
        if self.eat("e") {
            text += if self.eat("-") { "e-" } else { "e" };
            text += self.take_while(|c| c.is_ascii_digit());
        }

        let Ok(value) = text.parse() else {
            panic!("{text:?} before {:?} is no number", self.rest);
        };
        self.largest_operand = self.largest_operand.max(value);
        value
    }
}

/// Plain brackets are a function without a name.
fn apply(function: &str, arguments: &[f64]) -> f64 {
    let x = arguments[0];
    match function {
        "" => x,
        "sqrt" => x.sqrt(),
        "cbrt" => x.cbrt(),
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "asin" => x.asin(),
        "atan" => x.atan(),
        "exp" => x.exp(),
        "ln" => x.ln(),
        "abs" => x.abs(),
        "min" => arguments.iter().copied().fold(x, f64::min),
        "max" => arguments.iter().copied().fold(x, f64::max),
        _ => panic!("no key {function}"),
    }
}

/// One unit of the last printed digit, which is the third or a later one.
fn last_place(result: &str) -> f64 {
    let (digits, exponent) = result.split_once('e').unwrap_or((result, "0"));
    let exponent: i32 = exponent.parse().unwrap();
    let last = match digits.split_once('.') {
        Some((_, fraction)) => -(fraction.len() as i32),
        None => (digits.len() - digits.trim_end_matches('0').len()) as i32,
    };

    let magnitude = result.parse::<f64>().unwrap().abs();
    let first = (magnitude.log10() + 1e-12).floor() as i32;
    10f64.powi((last + exponent).min(first - 2))
}

fn holds(substitution: &str, result: &str) -> bool {
    holds_to(substitution, result, last_place)
}

/// A per cent has one decimal or more, so its share has three, and it holds to the last of them.
fn last_decimal(share: &str) -> f64 {
    let decimals = share.split_once('.').map_or(0, |(_, rest)| rest.len());
    assert!(decimals >= 3, "{share} is a per cent without a decimal");
    10f64.powi(-(decimals as i32))
}

/// For a solution which says that its longer results hold to four digits only.
fn fourth_place(result: &str) -> f64 {
    let first = result.parse::<f64>().unwrap().abs().log10().floor();
    last_place(result).max(10f64.powf(first - 3.0))
}

fn holds_to(substitution: &str, result: &str, place: fn(&str) -> f64) -> bool {
    let mut calculator = Calculator {
        rest: substitution,
        largest_operand: 0.0,
    };
    let keyed = calculator.sum();
    assert_eq!(calculator.rest, "", "{substitution}");

    let printed: f64 = result.parse().unwrap();
    let tolerance = if result == "0" {
        1e-3 * calculator.largest_operand
    } else {
        place(result)
    };
    // A miss of exactly the tolerance passes in spite of binary noise.
    (keyed - printed).abs() <= 1.000_001 * tolerance
}

/// The numbers of a text, as they are written.
fn numbers_in(text: &str) -> Vec<String> {
    let text = text.replace(['\u{a0}', '\u{202f}'], "");
    let is_part = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    text.split(|c| !is_part(c))
        .map(|word| word.trim_matches(['.', ',']).replace(',', "."))
        .filter(|word| !word.is_empty())
        .collect()
}

/// What is left of a number in any decimal unit.
fn digits_of(number: &str) -> String {
    number.replace('.', "").trim_matches('0').into()
}

fn digits_in(text: &str) -> impl Iterator<Item = String> {
    numbers_in(text).into_iter().map(|own| digits_of(&own))
}

/// Each operand, without its power of ten.
fn operands_of(substitution: &str) -> Vec<String> {
    let spaced = substitution.replace("e-", "e").replace(',', " ");
    spaced
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '.' && c != '^')
        .flat_map(|word| numbers_in(word.split(['e', '^']).next().unwrap()))
        .collect()
}

fn items_of(solution: &Value) -> impl Iterator<Item = &Value> {
    let steps = solution["steps"].as_array().unwrap();
    steps
        .iter()
        .flat_map(|step| step["items"].as_array().unwrap())
}

/// The 1.5 of a line that opens with `M_F(1.5)`, at the middle of a parabola.
fn place_of_ordinate(item: &Value) -> Option<f64> {
    let text = item["text"].as_str()?;
    let rest = text.strip_prefix("M_F(").or(text.strip_prefix("M_b("))?;
    rest.split_once(')')?.0.parse().ok()
}

/// The distances between the places that bound the segments, whichever end they are counted from.
fn distances(solution: &Value) -> Vec<f64> {
    let headings = items_of(solution).filter(|item| item["type"] == "subheading");
    let mut places: Vec<f64> = Vec::new();
    let mut from_left = 0.0;
    for heading in headings.map(|heading| heading["text"].as_str().unwrap()) {
        let numbers = numbers_in(heading);
        let numbers: Vec<f64> = numbers.iter().filter_map(|own| own.parse().ok()).collect();
        if let [near, far] = numbers[..]
            && heading.contains('≤')
        {
            from_left += far - near;
            places.push(from_left);
        }
        places.extend(numbers);
    }
    places.extend(items_of(solution).filter_map(place_of_ordinate));
    places.sort_by(f64::total_cmp);
    places.dedup();

    let mut all = Vec::new();
    for (at, farther) in places.iter().enumerate() {
        for nearer in &places[..=at] {
            all.extend([farther - nearer, farther + nearer]);
        }
    }
    all
}

/// The short distances between a task's nodes along each axis, which its drawing dimensions.
fn node_distances(task: &str) -> String {
    let mut all = Vec::new();
    for axis in ["{x: ", " y: "] {
        let written = task.split(axis).skip(1);
        let places: Vec<f64> = written
            .filter_map(|rest| rest.split([' ', ',', '}']).next()?.parse().ok())
            .collect();
        for one in &places {
            all.extend(
                places
                    .iter()
                    .map(|other| format!("{:.9}", (one - other).abs())),
            );
        }
    }
    all.retain(|distance| digits_of(distance).len() <= MENTAL_DIGITS);
    all.join(" ")
}

/// What the drawing of a structure of nodes gives: its dimensions and its members' stiffnesses.
fn on_drawing(task: &str) -> String {
    let members = task.lines().filter(|line| line.contains("{from: "));
    let ratios: Vec<&str> = members
        .filter_map(|line| line.split("ratio: ").nth(1))
        .collect();
    format!("{} {}", node_distances(task), ratios.join(" "))
}

/// What a line brings with it: its name, the constants of its formula in letters, and the cells of
/// the table in which it interpolates.
fn brought_by(line: &Value) -> &str {
    let text = line["text"].as_str().unwrap();
    let cites_table = line["remark"].is_string() || (text.contains(")·(") && text.contains(")/("));
    if cites_table && text.matches(" = ").count() == 2 {
        return text;
    }

    let signs: Vec<_> = text.match_indices(['=', '≥']).map(|sign| sign.0).collect();
    let second_part = &text[signs[0]..signs[1]];
    let words = [
        "sin", "cos", "tan", "tg", "arc", "max", "min", "ln", "π", "e^",
    ];
    let letters = words
        .iter()
        .fold(second_part.to_owned(), |rest, word| rest.replace(word, ""));
    let is_in_letters = letters.contains(char::is_alphabetic);
    &text[..signs[usize::from(is_in_letters)]]
}

/// The first operand whose digits are neither `given` nor printed before it, with its line.
fn stray_operand(solution: &Value, given: &str) -> Option<String> {
    let mut known: HashSet<String> = digits_in(given).collect();
    known.extend(digits_in(CONSTANTS));
    let distances = distances(solution);
    let in_digits = distances.iter().map(|own| digits_of(&format!("{own:.9}")));
    known.extend(in_digits.filter(|digits| digits.len() <= MENTAL_DIGITS));

    for item in items_of(solution) {
        if let Some(substitution) = item["substitution"].as_str() {
            known.extend(digits_in(brought_by(item)));
            let text = item["text"].as_str().unwrap();
            let is_stray = |operand: &String| !known.contains(&digits_of(operand));
            if let Some(stray) = operands_of(substitution).into_iter().find(is_stray) {
                return Some(format!("{stray} in {text}"));
            }
        }
        known.extend(digits_in(&item.to_string()));
    }
    None
}

/// What the terminal prints outside the steps: the statements, with their data and defaults.
fn statements_in(printed: &str) -> String {
    let mut is_in_steps = false;
    let mut statements = String::new();
    for line in printed.lines() {
        if !line.is_empty() && !line.starts_with(' ') {
            let number = line.split_once(". ").map_or("", |(number, _)| number);
            is_in_steps = number.parse::<usize>().is_ok();
        }
        if !is_in_steps {
            statements.extend([line, "\n"]);
        }
    }
    statements
}

/// `1·x`, `0·q` or `−0`.
fn has_idle_number(text: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    let is_idle_factor = |(at, factor): (usize, &str)| {
        let rest = &text[at + factor.len()..];
        let is_function = ["sin", "cos", "tan", "tg", "ln", "e^", "π"]
            .iter()
            .any(|name| rest.starts_with(name));
        let is_whole = !text[..at].ends_with(|c: char| is_digit(c) || c.is_alphabetic());
        let is_index = ["_i−", "_i+"].iter().any(|own| text[..at].ends_with(own));
        is_whole && !is_index && rest.starts_with(char::is_alphabetic) && !is_function
    };
    let is_signed_zero = |(at, _): (usize, &str)| {
        let number = text[at + '−'.len_utf8()..].split(|c| !is_digit(c)).next();
        digits_in(number.unwrap()).all(|digits| digits.is_empty())
    };

    let mut factors = text.match_indices("1·").chain(text.match_indices("0·"));
    factors.any(is_idle_factor) || text.match_indices("−0").any(is_signed_zero)
}

/// `160 MPa > [σ] = 160 MPa`.
fn has_equal_sides_apart(text: &str) -> bool {
    let Some((left, right)) = text.split_once(" > ").or(text.split_once(" < ")) else {
        return false;
    };
    let last_value = |side: &str| {
        let value = side.rsplit(" = ").next().unwrap().replace(',', ".");
        let (number, unit) = value.split_once(' ').unwrap_or((&value, ""));
        Some((number.parse::<f64>().ok()?, unit.to_owned()))
    };
    last_value(left).is_some() && last_value(left) == last_value(right)
}

/// Checks every evaluated line of a solution, and its typography. Returns the count of those lines.
#[track_caller]
fn check_lines(solution: &Value, task: &str) -> usize {
    let closing = items_of(solution).last().map(Value::to_string);
    let promises_four_digits = closing.is_some_and(|item| item.contains("doc.last-digits"));

    let mut count = 0;
    for line in items_of(solution).filter(|item| item["type"] == "formula") {
        let text = line["text"].as_str().unwrap();
        for blemish in BLEMISHES {
            assert!(!text.contains(blemish), "{blemish:?} in {text}\n{task}");
        }
        assert!(!has_idle_number(text), "an idle number in {text}\n{task}");
        assert!(
            !has_equal_sides_apart(text),
            "equal sides in {text}\n{task}"
        );

        if let Some(substitution) = line["substitution"].as_str()
            && let Some(result) = line["result"].as_str()
        {
            let is_per_cent = text.ends_with('%') && text.contains("·100");
            let place = if is_per_cent {
                last_decimal
            } else if promises_four_digits {
                fourth_place
            } else {
                last_place
            };
            assert!(
                holds_to(substitution, result, place),
                "{substitution} is not {result}, in {text}\n{task}"
            );
            count += 1;
        }
    }
    count
}

/// Holds the solution of a task, which is given as text, to both rules.
#[track_caller]
pub fn check(solution: &Value, task: &str) {
    check_lines(solution, task);

    // Only the program prints the data, and it is slow to start, so the task's text is tried first.
    let defaults = DEFAULTS.join(" ").replace(',', " ");
    let given = format!("{task} {defaults} {}", node_distances(task));
    if stray_operand(solution, &given).is_some() {
        let desk = Desk::new();
        desk.write("task.yaml", task);
        let printed = desk.epure(&["solve", "task.yaml"]).succeeded().out;
        let given = format!("{} {}", statements_in(&printed), on_drawing(task));
        let stray = stray_operand(solution, &given);
        assert_eq!(stray, None, "these digits were never printed\n{task}");
    }
}

#[test]
fn the_check_itself_tells_right_from_wrong() {
    assert!(holds("2.5e3/(160e6)", "15.6e-6"));
    assert!(holds("tan(45*deg)-max(-2^2,0.5)", "0.5"));

    assert!(!holds("49/24", "2.06"));
    assert!(!holds("200-197.3", "2.696"));
    assert!(!holds("3.5+2.4-6", "0"));

    assert!(holds_to("(183.9-185)/185", "-0.006", last_decimal));
    assert!(!holds_to("(183.5-185)/185", "-0.006", last_decimal));

    for idle in ["M = 1·z", "F + 0·q", "δ = −0.0 %", "Q = −0"] {
        assert!(has_idle_number(idle), "{idle}");
    }
    assert!(!has_idle_number("M = 0.1·z − 10·z + 2.5·1 = −0.5"));
    assert!(has_equal_sides_apart("δ = 2.0 % > [δ] = 2 %"));
    assert!(!has_equal_sides_apart("δ = 2.04 % > [δ] = 2 %"));
}

#[test]
fn an_operand_with_other_digits_than_were_found_is_noticed() {
    let solution = |operand: &str| {
        json!({"steps": [{"items": [
            {"text": "R = F/3 = 82.6/3 = 27.53 kN", "substitution": "82.6/3"},
            {"text": format!("M = 2R = 2·{operand} = 55.07"), "substitution": format!("2*{operand}")},
        ]}]})
    };
    assert_eq!(stray_operand(&solution("27.53e3"), "F: 82.6 kN"), None);
    for other in ["27.533", "27.5", "28"] {
        assert!(stray_operand(&solution(other), "F: 82.6 kN").is_some());
    }
}

/// A cantilever of 1 m whose round section is designed for 100 MPa.
fn cantilever(force: f64, conventions: &str) -> Solved {
    solve(&format!(
        "kind: beam\nlang: en\nlength: 1 m\nsupports: [{{type: fixed, at: 0}}]\n\
         loads: [{{force: {force:.3} N, at: 1 m}}]\nsection: {{shape: circle}}\n\
         allowable_stress: 100 MPa\nconventions: {{{conventions}}}"
    ))
}

/// The force that stresses that cantilever to 100 MPa at this diameter in millimetres.
fn force_for(diameter: f64) -> f64 {
    100.0 * PI * diameter.powi(3) / 32.0 / 1000.0
}

#[test]
fn rounding_up_is_visible() {
    let solved = cantilever(force_for(42.003), "overstress: 0 %");
    solved.has("section.size", 0.043);
    assert!(solved.says("42.003"), "{}", solved.json);
}

#[test]
fn a_per_cent_has_one_decimal_unless_that_hides_an_excess() {
    for (excess, shown) in [(0.006_07, "= 0.6 %"), (0.000_4, "= 0.04 %")] {
        let solved = cantilever(force_for(42.0) * (1.0 + excess), "overstress: 2 %");
        assert!(solved.says(shown), "{}", solved.json);
    }
}

#[test]
fn every_line_of_every_fixture_can_be_keyed_in() {
    for path in tasks_in("fixtures") {
        let task = path.to_str().unwrap();
        let solve_all = |format: &[&str]| {
            let words = [&["solve", task, "--variant", "all-all"], format].concat();
            Desk::new().epure(&words).succeeded().out
        };
        let given = statements_in(&solve_all(&[]));

        for line in solve_all(&["--json"]).lines() {
            let solution = serde_json::from_str(line).unwrap();
            assert!(check_lines(&solution, task) > 0, "{task}");
            assert_eq!(stray_operand(&solution, &given), None, "{task}");
        }
    }
}

#[test]
fn every_line_of_generated_tasks_of_every_kind_can_be_keyed_in() {
    for (kind, generator) in kinds() {
        let solved = seeded(100).filter_map(|mut rng| attempt(&generator(&mut rng)).ok());
        assert!(
            solved.count() >= 50,
            "too few solvable tasks of the kind {kind}"
        );
    }
}

#[test]
fn values_that_share_their_digits_do_not_grow_without_end() {
    // The misfit takes away half of the first rod's force, and R_A is a tenth of that force.
    let task = "kind: rods
nodes: {A: {x: 0, y: 0}, B: {x: 2 m, y: 0}, C: {x: 3 m, y: 0}, K: {x: 0, y: 1.5 m}, L: {x: 3 m, y: 2 m}}
rigid: [[A, B, C]]
rods: [{from: B, to: K, area: 4 cm^2}, {from: C, to: L, area: 6 cm^2, misfit: -0.5 mm}]
supports: [{type: pin, at: A}, {type: pin, at: K}, {type: pin, at: L}]
loads: [{force: 60 kN, at: C}]
E: 200 GPa";
    let desk = Desk::new();
    desk.write("task.yaml", task);
    let printed = desk.epure(&["solve", "task.yaml"]).succeeded().out;

    assert!(printed.contains("Nothing was rounded"), "{printed}");
    crate::solved::solve(task);

    // 180/(2·0.6 + 4.6875·3) kN
    assert!(printed.contains("= 11.79"), "{printed}");
    assert!(
        digits_in(&printed).all(|digits| digits.len() <= 7),
        "{printed}"
    );
}
