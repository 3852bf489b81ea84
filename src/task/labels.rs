//! The labels of rows and of schemes.

use std::collections::HashMap;

use super::limits;
use crate::fault::{Fault, Outcome, fault};
use crate::notation::fold_look_alikes;

/// A longer list of labels is shortened in a hint.
const MOST_LISTED: usize = 12;

/// Labels in order, found whatever their leading zeros and letter case.
pub struct Labels {
    pub all: Vec<String>,
    index: HashMap<String, usize>,
    /// The fault of asking for a label that is not among them.
    absent: &'static str,
}

/// A label without its leading zeros, or the `.0` that a spreadsheet adds.
pub fn plain_label(label: &str) -> String {
    let label = label.trim();
    let whole = label.strip_suffix(".0").or(label.strip_suffix(",0"));
    let whole = whole.unwrap_or(label);
    if whole.is_empty() || !whole.bytes().all(|byte| byte.is_ascii_digit()) {
        return label.into();
    }
    match whole.trim_start_matches('0') {
        "" => "0".into(),
        bare => bare.into(),
    }
}

/// `№ 3` and `3.` are variant 3.
fn search_key(label: &str) -> String {
    let label = label.trim();
    let bare = label.strip_prefix('№').unwrap_or(label);
    let bare = bare.strip_suffix('.').unwrap_or(bare);
    let label = if bare.is_empty() { label } else { bare };
    fold_look_alikes(&plain_label(label).to_uppercase())
}

pub fn too_many_variants() -> Fault {
    fault("error.too-many-variants").with("limit", limits::VARIANTS)
}

impl Labels {
    fn new(absent: &'static str) -> Labels {
        Labels {
            all: Vec::new(),
            index: HashMap::new(),
            absent,
        }
    }

    pub(super) fn of_rows() -> Labels {
        Labels::new("error.no-such-row")
    }

    pub(super) fn of_schemes() -> Labels {
        Labels::new("error.no-such-scheme")
    }

    pub(super) fn add(&mut self, label: &str) -> Outcome<()> {
        let label = plain_label(label);
        if label.is_empty() {
            return Err(fault("error.no-label"));
        }
        if self.all.len() >= limits::VARIANTS {
            return Err(too_many_variants());
        }
        if self.find(&label).is_some() {
            return Err(fault("error.repeated-label").with("label", label));
        }

        self.index.insert(search_key(&label), self.all.len());
        self.all.push(label);
        Ok(())
    }

    pub fn find(&self, label: &str) -> Option<usize> {
        self.index.get(&search_key(label)).copied()
    }

    pub(super) fn need(&self, label: &str) -> Outcome<usize> {
        self.find(label).ok_or_else(|| {
            let known = match &self.all[..] {
                [first, second, .., last] if self.all.len() > MOST_LISTED => {
                    format!("{first}, {second}, … {last}")
                }
                all => all.join(", "),
            };
            fault(self.absent)
                .with("label", label.trim())
                .with("known", known)
        })
    }

    /// One label, `all`, or a range `1..5`.
    pub(super) fn pick(&self, text: &str) -> Outcome<Vec<usize>> {
        if let Some(only) = self.find(text) {
            return Ok(vec![only]);
        }
        if text.trim().eq_ignore_ascii_case("all") {
            return Ok((0..self.all.len()).collect());
        }

        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let first = self.need(first)?;
        let last = self.need(last)?;
        Ok((first.min(last)..=first.max(last)).collect())
    }

    /// Digit 0 picks label 0, or label 10 when the labels start at 1.
    pub(super) fn by_digit(&self, digit: u32) -> Outcome<usize> {
        let own = self.need(&digit.to_string());
        match self.find("10") {
            Some(tenth) if digit == 0 && own.is_err() => Ok(tenth),
            _ => own,
        }
    }
}
