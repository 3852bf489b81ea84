//! A question bank in Moodle's XML format: one cloze question for each variant.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use indexmap::IndexSet;

use super::compact_svg::compact;
use super::marking::allowance;
use crate::notation::{Arg, Math, phrase};
use crate::quantity::{Number, unit};
use crate::render::{Manuscript, Wording, html};
use crate::trace::{Answer, Derivation, Expr, Value};

pub fn bank(category: &str, questions: &str) -> String {
    // With no context such as `$course$`, the category is made in the bank that the teacher has
    // opened. A single slash would start a subcategory.
    let path = xml(&format!("top/{}", category.replace('/', "//")));
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <quiz>\n\
         <question type=\"category\">\n\
         <category><text>{path}</text></category>\n\
         </question>\n\
         {questions}</quiz>\n"
    )
}

/// `figures` are the solution's, as SVG; `tolerance` is a share of the right value.
pub fn question(
    wording: &Wording,
    manuscript: Manuscript,
    figures: &[String],
    tolerance: f64,
) -> String {
    let solution = manuscript.solution;
    let mut name = wording.plain(solution.title());
    if !manuscript.variant.is_empty() {
        name += &format!(". {} {}", wording.word("doc.variant"), manuscript.variant);
    }

    // The scheme goes with the task, and the other figures with the steps.
    let mut files = figures.iter().enumerate().map(|(at, svg)| file(at, svg));
    let scheme = files.next().unwrap_or_default();
    let other_figures: String = files.collect();

    let name = xml(&name);
    let task = cdata(&task_text(wording, solution, tolerance));
    let steps = cdata(&html::steps(wording, solution, &figure_address));
    format!(
        "<question type=\"cloze\">\n\
         <name><text>{name}</text></name>\n\
         <questiontext format=\"html\">\n\
         <text>{task}</text>\n\
         {scheme}</questiontext>\n\
         <generalfeedback format=\"html\">\n\
         <text>{steps}</text>\n\
         {other_figures}</generalfeedback>\n\
         </question>\n"
    )
}

/// All that a handout says but its review questions, as HTML.
fn statement(wording: &Wording, solution: &Derivation) -> String {
    let paragraph = |text| html::paragraph(wording, text);
    let table = |own| html::captioned_table(wording, own);

    let paragraphs = solution.statement.iter().chain(&solution.method);
    let mut task: String = paragraphs.map(paragraph).collect();
    task += &html::figure(wording, solution, 0, &figure_address(0));
    task += &format!(
        "<p><b>{}</b> {}.</p>\n",
        html::text(wording, phrase("doc.data")),
        html::text(wording, solution.data.clone())
    );
    task.extend(solution.tables.iter().map(table));

    if !solution.to_find.is_empty() {
        let heading = html::text(wording, phrase("doc.find"));
        task += &format!("<p><b>{heading}</b></p>\n");
        task += &html::numbered_list(wording, &solution.to_find);
    }
    task.extend(solution.sign_rule.iter().map(paragraph));
    task.extend(solution.references.iter().map(table));
    task
}

/// The statement, and a field for each answer, as HTML.
fn task_text(wording: &Wording, solution: &Derivation, tolerance: f64) -> String {
    let percent = Expr::stated(tolerance, unit::PERCENT).quantity();

    let mut task = statement(wording, solution);
    task += &html::paragraph(wording, &phrase("moodle.how").with("tolerance", percent));
    task += &html::paragraph(wording, &phrase("moodle.decimal-point"));
    for answer in &solution.answers {
        task.extend(field(wording, solution, answer, tolerance));
    }
    task
}

/// The place to type an answer, if Moodle can judge it.
fn field(
    wording: &Wording,
    solution: &Derivation,
    answer: &Answer,
    tolerance: f64,
) -> Option<String> {
    let (cloze, unit) = match &solution.results[&answer.key] {
        Value::Quantity(size) if answer.is_from_series => (size_cloze(size), size.unit()),
        Value::Quantity(value) => {
            let margin = allowance(solution, value, tolerance);
            (numerical_cloze(value, margin), value.unit())
        }
        Value::Text(number) if number.starts_with(|c: char| c.is_ascii_digit()) => {
            (profile_cloze(number), unit::PURE)
        }
        _ => return None,
    };

    let mut name = html::text(wording, answer.name.clone());
    if matches!(answer.name, Arg::Math(_)) {
        name += " =";
    }
    let unit = html::text(wording, Math::Unit(unit));
    let mut line = format!("{name} {cloze} {unit}");
    if answer.is_from_series {
        line.push(' ');
        line += &html::text(wording, phrase("moodle.exact"));
    }
    Some(format!("<p>{line}</p>\n"))
}

/// Moodle takes a whole weight, a key with an ASCII minus, a point and no unit, and an absolute
/// tolerance.
fn numerical_cloze(value: &Expr, margin: f64) -> String {
    let in_own_unit = |number: f64| Number::rounded(number / value.unit().scale(), 6);
    let key = in_own_unit(value.value());
    let margin = in_own_unit(margin);
    format!("{{1:NUMERICAL:={key}:{margin}}}")
}

/// Only the size that the page prints counts. A numerical field would not take a fraction.
fn size_cloze(size: &Expr) -> String {
    let number = Number::stated(size.value() / size.unit().scale());
    match number.as_sixteenths().filter(|_| size.unit() == unit::IN) {
        Some(inches) => short_answer_cloze(inches.spellings()),
        None => format!("{{1:NUMERICAL:={number}:0}}"),
    }
}

/// A profile's number may be typed with a decimal comma or a Cyrillic letter.
fn profile_cloze(number: &str) -> String {
    short_answer_cloze(vec![
        number.to_owned(),
        number.replace('.', ","),
        number.replace('a', "а"),
    ])
}

fn short_answer_cloze(spellings: Vec<String>) -> String {
    let distinct: IndexSet<String> = spellings.into_iter().collect();
    let keys = Vec::from_iter(distinct).join("~=");
    format!("{{1:SHORTANSWER:={keys}}}")
}

fn file(figure: usize, svg: &str) -> String {
    let name = file_name(figure);
    let content = BASE64.encode(compact(svg));
    format!("<file name=\"{name}\" path=\"/\" encoding=\"base64\">{content}</file>\n")
}

fn file_name(figure: usize) -> String {
    format!("figure-{}.svg", figure + 1)
}

fn figure_address(figure: usize) -> String {
    format!("@@PLUGINFILE@@/{}", file_name(figure))
}

fn xml(text: &str) -> String {
    quick_xml::escape::escape(without_controls(text)).into()
}

/// Moodle's importer drops the spaces between escaped tags, but keeps those within CDATA.
fn cdata(html: &str) -> String {
    let html = without_controls(html).replace("]]>", "]]&gt;");
    format!("<![CDATA[{html}]]>")
}

/// XML cannot hold most control characters at all.
fn without_controls(text: &str) -> String {
    let is_illegal = |c: char| (c.is_control() && c != '\n') || "\u{fffe}\u{ffff}".contains(c);
    text.replace(is_illegal, " ")
}
