//! Text, formulas and steps as plain HTML, for a learning system.

use super::Wording;
use crate::draw::Level;
use crate::notation::{Arg, phrase};
use crate::trace::{Item, Solution};

/// Braces are escaped too, since Moodle reads them as the start of a field.
pub fn escape(text: &str) -> String {
    quick_xml::escape::escape(text)
        .replace('{', "&#123;")
        .replace('}', "&#125;")
}

pub fn text(wording: &Wording, text: impl Into<Arg>) -> String {
    let tagged = |tag: &str, inner: String| format!("<{tag}>{inner}</{tag}>");
    let runs = wording
        .runs_of(wording.pieces(&text.into()))
        .into_iter()
        .map(|run| {
            let inner = if run.italic {
                tagged("i", escape(&run.text))
            } else {
                escape(&run.text)
            };
            match run.level {
                Level::Base => inner,
                Level::Sub => tagged("sub", inner),
                Level::Super => tagged("sup", inner),
            }
        });
    runs.collect()
}

/// `source` is the address of the figure's picture.
pub fn figure(wording: &Wording, solution: &Solution, at: usize, source: &str) -> String {
    let caption = phrase("doc.figure")
        .with("number", at + 1)
        .with("caption", solution.figures[at].caption.clone());
    format!(
        "<p><img src=\"{source}\" alt=\"{}\"><br>{}</p>\n",
        escape(&wording.plain(caption.clone())),
        text(wording, caption)
    )
}

pub fn steps(wording: &Wording, solution: &Solution, source: &dyn Fn(usize) -> String) -> String {
    let row = |tag: &str, cells: &[Arg]| {
        format!(
            "<tr>{}</tr>",
            cells
                .iter()
                .map(|cell| format!("<{tag}>{}</{tag}>", text(wording, cell.clone())))
                .collect::<String>()
        )
    };
    let item = |item: &Item| match item {
        Item::Text(words) | Item::Finding(words) => {
            format!("<p>{}</p>\n", text(wording, words.clone()))
        }
        Item::Subheading(words) => format!("<h5>{}</h5>\n", text(wording, words.clone())),
        Item::Line(line) => {
            let remark = line.remark.clone().map_or(String::new(), |remark| {
                format!(" {}", text(wording, remark))
            });
            format!(
                "<p style=\"margin-left:2em\">{}{remark}</p>\n",
                text(wording, line.math.clone())
            )
        }
        Item::Table(table) => {
            let body: String = table.rows.iter().map(|cells| row("td", cells)).collect();
            format!(
                "<table border=\"1\" cellpadding=\"4\">{}{body}</table>\n",
                row("th", &table.head)
            )
        }
        Item::Figure(at) => figure(wording, solution, *at, &source(*at)),
    };
    let steps = solution.steps.iter().enumerate();
    steps
        .map(|(at, step)| {
            format!(
                "<h4>{}. {}</h4>\n{}",
                at + 1,
                text(wording, step.heading.clone()),
                step.items.iter().map(item).collect::<String>()
            )
        })
        .collect()
}
