//! Text, formulas and steps as plain HTML, for a learning system.

use super::blocks::numbered_caption;
use super::wording::Wording;
use crate::draw::{Level, Run};
use crate::notation::{Arg, Phrase};
use crate::trace::{CaptionedTable, Derivation, Item, Line, Table};

/// Braces are escaped too, since Moodle reads them as the start of a field.
pub fn escape(text: &str) -> String {
    quick_xml::escape::escape(text)
        .replace('{', "&#123;")
        .replace('}', "&#125;")
}

pub fn text(wording: &Wording, text: impl Into<Arg>) -> String {
    let runs = wording.runs_of(wording.pieces(&text.into()));
    runs.iter().map(run).collect()
}

/// `source` is the address of the figure's picture.
pub fn figure(wording: &Wording, solution: &Derivation, at: usize, source: &str) -> String {
    let caption = numbered_caption(&solution.figures[at], at + 1);
    let alt = escape(&wording.plain(caption.clone()));
    let caption = text(wording, caption);
    // A phone's screen is narrower than a figure.
    let style = "max-width: 100%; height: auto";
    format!("<p><img src=\"{source}\" alt=\"{alt}\" style=\"{style}\"><br>{caption}</p>\n")
}

/// `source` gives the address of a figure's picture by its index.
pub fn steps(wording: &Wording, solution: &Derivation, source: &dyn Fn(usize) -> String) -> String {
    let mut html = String::new();
    for (at, step) in solution.steps.iter().enumerate() {
        let heading = text(wording, step.heading.clone());
        html += &format!("<h4>{}. {heading}</h4>\n", at + 1);

        for item in &step.items {
            html += &match item {
                Item::Text(words) | Item::Finding(words) => paragraph(wording, words),
                Item::Subheading(words) => tagged("h5", &text(wording, words.clone())) + "\n",
                Item::Line(own) => line(wording, own),
                Item::Table(own) => table(wording, own),
                Item::Figure(at) => figure(wording, solution, *at, &source(*at)),
            };
        }
    }
    html
}

pub fn paragraph(wording: &Wording, words: &Phrase) -> String {
    tagged("p", &text(wording, words.clone())) + "\n"
}

pub fn numbered_list(wording: &Wording, items: &[Phrase]) -> String {
    let item = |words: &Phrase| tagged("li", &text(wording, words.clone()));
    tagged("ol", &items.iter().map(item).collect::<String>()) + "\n"
}

pub fn captioned_table(wording: &Wording, own: &CaptionedTable) -> String {
    let mut html = paragraph(wording, &own.caption) + &table(wording, &own.table);
    html.extend(own.note.iter().map(|note| paragraph(wording, note)));
    html
}

fn tagged(tag: &str, inner: &str) -> String {
    format!("<{tag}>{inner}</{tag}>")
}

fn run(run: &Run) -> String {
    let mut html = escape(&run.text);
    if run.italic {
        html = tagged("i", &html);
    }
    match run.level {
        Level::Base => html,
        Level::Sub => tagged("sub", &html),
        Level::Super => tagged("sup", &html),
    }
}

fn line(wording: &Wording, line: &Line) -> String {
    let mut html = text(wording, line.math.clone());
    if let Some(remark) = &line.remark {
        html.push(' ');
        html += &text(wording, remark.clone());
    }
    format!("<p style=\"margin-left:2em\">{html}</p>\n")
}

fn table(wording: &Wording, table: &Table) -> String {
    let mut rows = table_row(wording, "th", &table.head);
    for cells in &table.rows {
        rows += &table_row(wording, "td", cells);
    }
    format!("<table border=\"1\" cellpadding=\"4\">{rows}</table>\n")
}

fn table_row(wording: &Wording, cell_tag: &str, cells: &[Arg]) -> String {
    let cells: String = cells
        .iter()
        .map(|cell| tagged(cell_tag, &text(wording, cell.clone())))
        .collect();
    tagged("tr", &cells)
}
