//! The `page` key: the style of the page, and its title block.

use super::input::{Given, Keyword, input, keywords, text, word};

input! {
    pub struct PageInput in "page" {
        style: Given<PageStyle> = word().or("plain"),
        institution: Option<Given<String>> = text().optional(),
        course: Option<Given<String>> = text().optional(),
        teacher: Option<Given<String>> = text().optional(),
        student: Option<Given<String>> = text().optional(),
        group: Option<Given<String>> = text().optional(),
        cover: Given<Switch> = word().or("false"),
    }
}

keywords! {
    pub enum PageStyle {
        "plain" => Plain,
        "dstu" => Dstu,
        "gost" => Gost,
    }
}

keywords! {
    pub enum Switch {
        "true" => On,
        "false" => Off,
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

impl From<&PageInput> for Page {
    fn from(input: &PageInput) -> Page {
        let text = |own: &Option<Given<String>>| own.as_ref().map(Given::get).unwrap_or_default();
        Page {
            style: input.style.get().word().into(),
            institution: text(&input.institution),
            course: text(&input.course),
            teacher: text(&input.teacher),
            student: text(&input.student),
            group: text(&input.group),
            cover: input.cover.get() == Switch::On,
        }
    }
}
