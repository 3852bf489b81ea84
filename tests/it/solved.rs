//! Solves a task through the library. Every solution is also held to the calculator rule.

use serde_json::Value;

pub struct Solved {
    pub json: Value,
    task: String,
}

pub fn attempt(task: &str) -> Result<Solved, String> {
    let read = epure::Task::parse(task).map_err(|error| error.to_string())?;
    let json = serde_json::from_str(
        &read
            .solve(None)
            .map_err(|error| error.to_string())?
            .to_json(),
    )
    .unwrap();
    crate::calculator::check(&json, task);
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

    pub fn word(&self, key: &str) -> &str {
        self.json["results"][key]["value"].as_str().unwrap_or("")
    }

    pub fn says(&self, words: &str) -> bool {
        self.json["steps"].to_string().contains(words)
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
        self.agrees(key, self.number(key), wanted, wanted);
    }

    #[track_caller]
    pub fn has_within(&self, key: &str, wanted: f64, scale: f64) {
        self.agrees(key, self.number(key), wanted, scale);
    }
}
