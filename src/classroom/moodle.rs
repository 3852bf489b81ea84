//! A question bank in Moodle's XML format: one cloze question for each variant.

use base64::Engine;

use super::marking::allowance;
use crate::notation::{Math, phrase};
use crate::quantity::{Number, unit};
use crate::render::{Wording, html};
use crate::trace::{Answer, Expr, Solution, Value};

/// XML cannot hold most control characters at all.
fn xml(text: &str) -> String {
    quick_xml::escape::escape(text.replace(
        |c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}'),
        " ",
    ))
    .into()
}

fn file_name(figure: usize) -> String {
    format!("figure-{}.svg", figure + 1)
}

fn source(figure: usize) -> String {
    format!("@@PLUGINFILE@@/{}", file_name(figure))
}

/// An element of HTML with the pictures that it shows.
fn with_files<'a>(
    tag: &str,
    html: &str,
    figures: impl Iterator<Item = (usize, &'a String)>,
) -> String {
    let file = |(at, svg): (usize, &String)| {
        format!(
            "<file name=\"{}\" path=\"/\" encoding=\"base64\">{}</file>\n",
            file_name(at),
            base64::engine::general_purpose::STANDARD.encode(svg)
        )
    };
    format!(
        "<{tag} format=\"html\">\n<text>{}</text>\n{}</{tag}>\n",
        xml(html),
        figures.map(file).collect::<String>()
    )
}

/// Moodle takes a whole weight, a key with an ASCII minus, a point and no unit, and an absolute tolerance.
fn field(
    wording: &Wording,
    solution: &Solution,
    answer: &Answer,
    tolerance: f64,
) -> Option<String> {
    let (cloze, unit) = match &solution.results[&answer.key] {
        Value::Quantity(value) => {
            let [key, margin] = [value.value(), allowance(solution, value, tolerance)]
                .map(|number| Number::rounded(number / value.unit().scale(), 6));
            (format!("{{1:NUMERICAL:={key}:{margin}}}"), value.unit())
        }
        // A profile's number may be typed with a decimal comma or a Cyrillic letter.
        Value::Text(number) if number.starts_with(|c: char| c.is_ascii_digit()) => {
            let spellings: indexmap::IndexSet<String> = [
                number.clone(),
                number.replace('.', ","),
                number.replace('a', "а"),
            ]
            .into();
            (
                format!(
                    "{{1:SHORTANSWER:={}}}",
                    Vec::from_iter(spellings).join("~=")
                ),
                unit::PURE,
            )
        }
        _ => return None,
    };
    let sign = if matches!(answer.name, crate::notation::Arg::Math(_)) {
        " ="
    } else {
        ""
    };
    Some(format!(
        "<p>{}{sign} {cloze} {}</p>\n",
        html::text(wording, answer.name.clone()),
        html::text(wording, Math::Unit(unit))
    ))
}

/// `figures` are the solution's, as SVG; `tolerance` is a share of the right value.
pub fn question(
    wording: &Wording,
    variant: &str,
    solution: &Solution,
    figures: &[String],
    tolerance: f64,
) -> String {
    let paragraph = |text: String| format!("<p>{text}</p>\n");
    let mut task: String = solution
        .statement
        .iter()
        .map(|text| paragraph(html::text(wording, text.clone())))
        .collect();
    task += &paragraph(format!(
        "<b>{}</b> {}.",
        html::text(wording, phrase("doc.data")),
        html::text(wording, solution.data.clone())
    ));
    task += &html::figure(wording, solution, 0, &source(0));
    task.extend(
        solution
            .sign_rule
            .iter()
            .map(|rule| paragraph(html::text(wording, rule.clone()))),
    );
    task += &paragraph(html::text(
        wording,
        phrase("moodle.how").with(
            "tolerance",
            Expr::stated(tolerance, unit::PERCENT).quantity(),
        ),
    ));
    task.extend(
        solution
            .answers
            .iter()
            .filter_map(|answer| field(wording, solution, answer, tolerance)),
    );

    let title = wording.plain(solution.title());
    let name = if variant.is_empty() {
        title
    } else {
        format!("{title}. {} {variant}", wording.word("doc.variant"))
    };
    let text = with_files("questiontext", &task, figures.iter().enumerate().take(1));
    let feedback = with_files(
        "generalfeedback",
        &html::steps(wording, solution, &source),
        figures.iter().enumerate().skip(1),
    );
    format!(
        "<question type=\"cloze\">\n<name><text>{}</text></name>\n{text}{feedback}</question>\n",
        xml(&name)
    )
}

pub fn bank(category: &str, questions: &str) -> String {
    // A single slash would start a subcategory.
    let path = xml(&format!("$course$/top/{}", category.replace('/', "//")));
    let category = format!(
        "<question type=\"category\">\n<category><text>{path}</text></category>\n</question>\n"
    );
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n{category}{questions}</quiz>\n")
}
