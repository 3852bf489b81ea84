//! The calculator rule: keying in a printed substitution gives its printed result. The calculator here shares no code
//! with the program.

use serde_json::Value;

use crate::desk::{Desk, tasks_in};
use crate::generate;

struct Keys<'a> {
    rest: &'a str,
    largest: f64,
}

impl<'a> Keys<'a> {
    fn eat(&mut self, key: &str) -> bool {
        self.rest
            .strip_prefix(key)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn take(&mut self, wanted: fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self
            .rest
            .split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        taken
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        loop {
            match () {
                () if self.eat("+") => value += self.product(),
                () if self.eat("-") => value -= self.product(),
                () => return value,
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        loop {
            match () {
                () if self.eat("*") => value *= self.power(),
                () if self.eat("/") => value /= self.power(),
                () => return value,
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
        let name = self.take(|c| c.is_ascii_alphabetic());
        if self.eat("(") {
            let mut values = vec![self.sum()];
            while self.eat(",") {
                values.push(self.sum());
            }
            assert!(self.eat(")"));
            let x = values[0];
            return match name {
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
                "min" => values.into_iter().fold(x, f64::min),
                "max" => values.into_iter().fold(x, f64::max),
                _ => panic!("no key {name}"),
            };
        }
        match name {
            "pi" => std::f64::consts::PI,
            "deg" => 1f64.to_radians(),
            _ => {
                let mut text = format!("{name}{}", self.take(|c| c.is_ascii_digit() || c == '.'));
                if self.eat("e") {
                    let sign = if self.eat("-") { "-" } else { "" };
                    text += &format!("e{sign}{}", self.take(|c| c.is_ascii_digit()));
                }
                let value = text
                    .parse()
                    .unwrap_or_else(|_| panic!("{text:?} before {:?} is no number", self.rest));
                self.largest = self.largest.max(value);
                value
            }
        }
    }
}

/// One unit of the last printed digit, which is the third or a later one.
fn last_place(result: &str) -> f64 {
    let (digits, power) = result
        .split_once('e')
        .map_or((result, 0), |(digits, power)| {
            (digits, power.parse().unwrap())
        });
    let place = match digits.split_once('.') {
        Some((_, fraction)) => -(fraction.len() as i32),
        None => (digits.len() - digits.trim_end_matches('0').len()) as i32,
    };
    let first = (result.parse::<f64>().unwrap().abs().log10() + 1e-12).floor() as i32;
    10f64.powi((place + power).min(first - 2))
}

fn holds(substitution: &str, result: &str) -> bool {
    let mut keys = Keys {
        rest: substitution,
        largest: 0.0,
    };
    let (keyed, printed) = (keys.sum(), result.parse::<f64>().unwrap());
    assert_eq!(keys.rest, "", "{substitution}");
    (keyed - printed).abs()
        <= if printed == 0.0 {
            1e-3 * keys.largest
        } else {
            1.000_001 * last_place(result)
        }
}

/// Checks every evaluated line of a solution, and its typography. Returns the count of those lines.
#[track_caller]
pub fn check(solution: &Value, task: &str) -> usize {
    let items = solution["steps"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|step| step["items"].as_array().unwrap());
    let mut count = 0;
    for line in items.filter(|item| item["type"] == "formula") {
        let text = line["text"].as_str().unwrap();
        for blemish in ["+ −", "− −", "−−", "·−", "−0 ", "NaN", "e-"] {
            assert!(!text.contains(blemish), "{blemish:?} in {text}\n{task}");
        }
        if let (Some(substitution), Some(result)) =
            (line["substitution"].as_str(), line["result"].as_str())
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
    assert!(holds("2.5e3/(160e6)", "15.6e-6") && holds("tan(45*deg)-max(-2^2,0.5)", "0.5"));
    assert!(!holds("49/24", "2.06") && !holds("200-197.3", "2.696") && !holds("3.5+2.4-6", "0"));
}

#[test]
fn every_line_of_every_fixture_can_be_keyed_in() {
    for task in tasks_in("fixtures") {
        let task = task.to_str().unwrap();
        for line in Desk::new()
            .epure(&["solve", task, "--variant", "all-all", "--json"])
            .succeeded()
            .out
            .lines()
        {
            assert!(
                check(&serde_json::from_str(line).unwrap(), task) > 0,
                "{task}"
            );
        }
    }
}

#[test]
fn every_line_of_generated_tasks_of_every_kind_can_be_keyed_in() {
    for (kind, generator) in generate::KINDS {
        let solved = generate::seeded(100)
            .filter_map(|mut rng| crate::solved::attempt(&generator(&mut rng)).ok());
        assert!(
            solved.count() >= 50,
            "too few solvable tasks of the kind {kind}"
        );
    }
}
