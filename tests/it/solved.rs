//! Solves a task through the library. Every solution is also held to the calculator rule.

use epure::Task;
use serde_json::Value;

use crate::calculator;

pub struct Solved {
    pub json: Value,
    task: String,
}

fn json_of(task: &str) -> Result<String, epure::Error> {
    Ok(Task::parse(task)?.solve(None)?.to_json())
}

/// The solution, or the message of the fault.
pub fn attempt(task: &str) -> Result<Solved, String> {
    let text = json_of(task).map_err(|error| error.to_string())?;
    let json = serde_json::from_str(&text).unwrap();
    calculator::check(&json, task);
    Ok(Solved {
        json,
        task: task.into(),
    })
}

#[track_caller]
pub fn solve(task: &str) -> Solved {
    attempt(task).unwrap_or_else(|error| panic!("{error}\n{task}"))
}

impl Solved {
    pub fn find(&self, key: &str) -> Option<f64> {
        self.json["results"][key]["value"].as_f64()
    }

    #[track_caller]
    pub fn number(&self, key: &str) -> f64 {
        self.find(key)
            .unwrap_or_else(|| panic!("no {key} for\n{}", self.task))
    }

    /// A result in words; empty if there is none.
    pub fn word(&self, key: &str) -> &str {
        self.json["results"][key]["value"].as_str().unwrap_or("")
    }

    /// Whether the steps hold these words, or this phrase key.
    pub fn says(&self, words: &str) -> bool {
        self.json["steps"].to_string().contains(words)
    }

    /// The text of each sentence and line, in order.
    pub fn texts(&self) -> Vec<&str> {
        let steps = self.json["steps"].as_array().unwrap().iter();
        let items = steps.flat_map(|step| step["items"].as_array().unwrap());
        items.filter_map(|item| item["text"].as_str()).collect()
    }

    /// The keys that are said to have no effect, in alphabetical order.
    pub fn idle_keys(&self) -> Vec<&str> {
        let warnings = self.json["warnings"].as_array().unwrap();
        let texts = warnings.iter().filter_map(Value::as_str);
        let idle = texts.filter(|text| text.contains("has no effect"));
        let mut keys: Vec<&str> = idle.filter_map(|text| text.split('"').nth(1)).collect();
        keys.sort_unstable();
        keys
    }

    /// Equal to within a millionth of `scale`.
    #[track_caller]
    pub fn agrees(&self, what: &str, got: f64, wanted: f64, scale: f64) {
        assert!(
            (got - wanted).abs() <= 1e-6 * scale.abs(),
            "{what}: {got} is not {wanted} for\n{}",
            self.task
        );
    }

    #[track_caller]
    pub fn has(&self, key: &str, wanted: f64) {
        self.has_within(key, wanted, wanted);
    }

    /// For a result that may be zero, and so cannot be its own scale.
    #[track_caller]
    pub fn has_within(&self, key: &str, wanted: f64, scale: f64) {
        self.agrees(key, self.number(key), wanted, scale);
    }
}
