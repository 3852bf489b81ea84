//! The calculator rule: keying in a printed substitution gives its printed result.
//! The calculator here shares no code with the program.

use std::f64::consts::PI;

use serde_json::Value;

use crate::desk::{Desk, tasks_in};
use crate::generate::{KINDS, seeded};
use crate::solved::attempt;

/// What no printed formula may hold.
const BLEMISHES: [&str; 7] = ["+ −", "− −", "−−", "·−", "−0 ", "NaN", "e-"];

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
    let mut calculator = Calculator {
        rest: substitution,
        largest_operand: 0.0,
    };
    let keyed = calculator.sum();
    assert_eq!(calculator.rest, "", "{substitution}");

    let printed: f64 = result.parse().unwrap();
    let tolerance = if printed == 0.0 {
        1e-3 * calculator.largest_operand
    } else {
        1.000_001 * last_place(result)
    };
    (keyed - printed).abs() <= tolerance
}

/// Checks every evaluated line of a solution, and its typography. Returns the count of those lines.
#[track_caller]
pub fn check(solution: &Value, task: &str) -> usize {
    let steps = solution["steps"].as_array().unwrap();
    let items = steps
        .iter()
        .flat_map(|step| step["items"].as_array().unwrap());
    let mut count = 0;

    for line in items.filter(|item| item["type"] == "formula") {
        let text = line["text"].as_str().unwrap();
        for blemish in BLEMISHES {
            assert!(!text.contains(blemish), "{blemish:?} in {text}\n{task}");
        }

        if let Some(substitution) = line["substitution"].as_str()
            && let Some(result) = line["result"].as_str()
        {
            assert!(
                holds(substitution, result),
                "{substitution} is not {result}, in {text}\n{task}"
            );
            count += 1;
        }
    }
    count
}

#[test]
fn the_check_itself_tells_right_from_wrong() {
    assert!(holds("2.5e3/(160e6)", "15.6e-6"));
    assert!(holds("tan(45*deg)-max(-2^2,0.5)", "0.5"));

    assert!(!holds("49/24", "2.06"));
    assert!(!holds("200-197.3", "2.696"));
    assert!(!holds("3.5+2.4-6", "0"));
}

#[test]
fn every_line_of_every_fixture_can_be_keyed_in() {
    for path in tasks_in("fixtures") {
        let task = path.to_str().unwrap();
        let run = Desk::new()
            .epure(&["solve", task, "--variant", "all-all", "--json"])
            .succeeded();

        for line in run.out.lines() {
            let solution = serde_json::from_str(line).unwrap();
            assert!(check(&solution, task) > 0, "{task}");
        }
    }
}

#[test]
fn every_line_of_generated_tasks_of_every_kind_can_be_keyed_in() {
    for (kind, generator) in KINDS {
        let solved = seeded(100).filter_map(|mut rng| attempt(&generator(&mut rng)).ok());
        assert!(
            solved.count() >= 50,
            "too few solvable tasks of the kind {kind}"
        );
    }
}
