//! The variants of one task that were issued into a folder, kept there so that they stay.

use serde::{Deserialize, Serialize};

use super::recognition::{Person, Recognized, recognize};
use super::roster::{Student, VariantCell};
use crate::fault::{Outcome, fault};

const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
pub struct Register {
    format: u32,
    /// The one that was served last comes last.
    rosters: Vec<IssuedList>,
}

/// Everyone who was ever on a roster, in the order in which they came.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct IssuedList {
    pub roster: String,
    pub students: Vec<Issue>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Issue {
    pub name: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    group: String,
    /// Its label; empty if the student's row had a fault.
    pub variant: String,
    #[serde(default)]
    pub stated: StatedChoice,
}

/// The cells of a student's row that pick the variant.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct StatedChoice {
    #[serde(skip_serializing_if = "String::is_empty")]
    pub cipher: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub variant: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub scheme: String,
}

impl StatedChoice {
    pub fn of(student: &Student) -> StatedChoice {
        let text = |cell: &Option<VariantCell>| cell.as_ref().map(|own| own.text.clone());
        StatedChoice {
            cipher: text(&student.cipher).unwrap_or_default(),
            variant: text(&student.variant).unwrap_or_default(),
            scheme: text(&student.scheme).unwrap_or_default(),
        }
    }
}

impl Issue {
    pub fn new(student: &Student, variant: &str) -> Issue {
        Issue {
            name: student.name.clone(),
            group: student.group.clone(),
            variant: variant.into(),
            stated: StatedChoice::of(student),
        }
    }

    fn person(&self) -> Person<'_> {
        Person {
            name: &self.name,
            group: &self.group,
            cipher: &self.stated.cipher,
        }
    }
}

impl IssuedList {
    /// From the rows of a key, which is all that the first release left in a folder.
    pub fn of_key(roster: &str, rows: &[Student]) -> IssuedList {
        let issue = |row: &Student| {
            let mut issue = Issue::new(row, "");
            issue.variant = std::mem::take(&mut issue.stated.variant);
            issue
        };
        IssuedList {
            roster: roster.into(),
            students: rows.iter().map(issue).collect(),
        }
    }

    /// For each student, their place in this list.
    pub fn find(&self, students: &[Student]) -> Vec<Option<Recognized>> {
        let people: Vec<Person> = students.iter().map(Person::from).collect();
        let earlier: Vec<Person> = self.students.iter().map(Issue::person).collect();
        recognize(&people, &earlier)
    }
}

impl Default for Register {
    fn default() -> Register {
        Register {
            format: FORMAT,
            rosters: Vec::new(),
        }
    }
}

impl Register {
    pub fn parse(text: &str) -> Outcome<Register> {
        let register = serde_json::from_str::<Register>(text).ok();
        let register = register.filter(|own| own.format == FORMAT);
        register.ok_or_else(|| fault("error.register"))
    }

    pub fn to_json(&self) -> String {
        format!("{:#}\n", serde_json::json!(self))
    }

    pub fn named(&self, is_wanted: impl Fn(&str) -> bool) -> Option<&IssuedList> {
        self.rosters.iter().rfind(|list| is_wanted(&list.roster))
    }

    /// The list that holds most of these students, if that is over half of them or of it: the same
    /// roster saved under another name. A namesake in another group is not enough.
    pub fn most_like(&self, students: &[Student]) -> Option<&IssuedList> {
        let mut best = None;
        let mut most = 1;
        for list in &self.rosters {
            let shared = list.find(students).iter().flatten().count();
            if shared >= most && 2 * shared > students.len().min(list.students.len()) {
                best = Some(list);
                most = shared;
            }
        }
        best
    }

    /// Replaces the list of the same roster.
    pub fn enter(&mut self, list: IssuedList) {
        self.rosters.retain(|own| own.roster != list.roster);
        self.rosters.push(list);
    }
}
