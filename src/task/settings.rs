//! The keys that every kind shares: language, conventions, wording and the page.

use super::Field;
use super::shape::{Key, Shape};
use super::yaml::Node;
use crate::fault::Outcome;
use crate::quantity::{Measure, unit};
use crate::trace::Expr;

const CONVENTIONS: &[Key] = &[
    (
        "moduli",
        Shape::Word(&["exact", "rounded"]),
        "rounded: W = 0.1d³, Wp = 0.2d³, Jp = 0.1d⁴",
    ),
    (
        "sizes",
        Shape::Word(&["mm", "ra40", "exact"]),
        "The series of accepted sizes",
    ),
    (
        "overstress",
        Shape::Quantity,
        "By how much a stress may exceed the allowable, such as 5 %",
    ),
    (
        "moment_side",
        Shape::Word(&["compressed", "tension"]),
        "The side on which the bending moment is drawn",
    ),
];

const PAGE: &[Key] = &[
    (
        "style",
        Shape::Word(&["plain", "dstu", "gost"]),
        "Margins, type size and frame",
    ),
    ("institution", Shape::Text, "The college or university"),
    ("course", Shape::Text, "The subject"),
    ("teacher", Shape::Text, "The teacher's name"),
    ("student", Shape::Text, "The student's name"),
    ("group", Shape::Text, "The student's group"),
    (
        "cover",
        Shape::Word(&["true", "false"]),
        "Whether a solution starts with a cover page",
    ),
];

/// Keys that a scheme may replace as well.
pub const SHARED: &[Key] = &[
    ("title", Shape::Text, "The heading of every document"),
    ("statement", Shape::Text, "Replaces the built-in statement"),
    (
        "find",
        Shape::List(&Shape::Text),
        "Replaces the handout's list of what to find",
    ),
    (
        "questions",
        Shape::List(&Shape::Text),
        "Replaces the handout's review questions",
    ),
    (
        "given",
        Shape::Named(&Shape::Quantity),
        "Named quantities; the document uses these names as its symbols",
    ),
    (
        "gravity",
        Shape::Quantity,
        "The acceleration of gravity, 9.81 m/s^2 by default",
    ),
    (
        "conventions",
        Shape::Map(CONVENTIONS),
        "How the course rounds and draws",
    ),
];

/// Keys that hold for all variants.
pub const FIXED: &[Key] = &[
    ("kind", Shape::Text, "The kind of problem"),
    (
        "lang",
        Shape::Word(&["uk", "ru", "en"]),
        "The language of documents and messages",
    ),
    (
        "page",
        Shape::Map(PAGE),
        "The page style and the title block",
    ),
    (
        "variants",
        Shape::Map(super::variants::KEYS),
        "A table of variants, and schemes",
    ),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sizes {
    Millimetres,
    Ra40,
    Exact,
}

#[derive(Clone, Debug)]
pub struct Conventions {
    pub rounded_moduli: bool,
    pub sizes: Sizes,
    pub overstress: Expr,
    pub moment_on_tension_side: bool,
}

impl Conventions {
    pub fn read(task: Field) -> Outcome<Conventions> {
        let get = |key| {
            task.get("conventions")
                .and_then(|conventions| conventions.get(key))
        };
        let word = |key| get(key).map(Field::text);
        Ok(Conventions {
            rounded_moduli: word("moduli") == Some("rounded"),
            sizes: match word("sizes") {
                Some("ra40") => Sizes::Ra40,
                Some("exact") => Sizes::Exact,
                _ => Sizes::Millimetres,
            },
            overstress: match get("overstress") {
                Some(field) => field.within(Measure::Percent, (0.0, 1.0), (true, false))?,
                None => Expr::stated(0.0, unit::PERCENT),
            },
            moment_on_tension_side: word("moment_side") == Some("tension"),
        })
    }
}

/// The `page` key, as templates see it.
#[derive(Clone, Debug, Default, serde::Serialize)]
pub struct Page {
    pub style: String,
    pub institution: String,
    pub course: String,
    pub teacher: String,
    pub student: String,
    pub group: String,
    pub cover: bool,
}

impl Page {
    pub(super) fn read(task: &Node) -> Page {
        let text = |key| {
            task.get("page")
                .and_then(|page| page.get(key)?.text())
                .unwrap_or("")
                .trim()
                .to_owned()
        };
        Page {
            style: Some(text("style"))
                .filter(|style| !style.is_empty())
                .unwrap_or_else(|| "plain".into()),
            institution: text("institution"),
            course: text("course"),
            teacher: text("teacher"),
            student: text("student"),
            group: text("group"),
            cover: text("cover") == "true",
        }
    }
}
