//! The engine that fills the templates, built in or a teacher's own.
//!
//! `<< value >>` always prints a Typst expression, and text becomes a string literal, so a user's
//! text stays text wherever a template puts it.

use std::error::Error as _;
use std::sync::Arc;

use minijinja::syntax::SyntaxConfig;
use minijinja::value::ValueKind;
use minijinja::{AutoEscape, Environment, ErrorKind, Output, State, UndefinedBehavior, Value};

use super::built_in;
use super::line_marks::{self, MarkedSource, TemplateLine};
use super::literal::quoted;
pub use super::overrides::Overrides;
use super::overrides::Phrasebook;
use super::wording::Wording;
use super::world::{self, Failure};
use crate::fault::{Fault, Outcome, fault};

/// Stops a template that loops without end; the key of the largest table takes a twentieth of it.
const FUEL: u64 = 200_000_000;

pub struct Templates {
    engine: Environment<'static>,
    overrides: Arc<Overrides>,
    phrasebook: Arc<Phrasebook>,
}

impl Templates {
    /// In the language and the notation of `built_in`.
    pub fn new(built_in: &Wording, overrides: Overrides) -> Outcome<Templates> {
        Templates::retiring(&built_in::retired_keys(), built_in, overrides)
    }

    fn retiring(
        retired_keys: &[&str],
        built_in: &Wording,
        overrides: Overrides,
    ) -> Outcome<Templates> {
        let mut phrasebook = overrides.phrasebook(built_in.lang, retired_keys)?;
        phrasebook.wording.has_inch_fractions = built_in.has_inch_fractions;
        if let Some(symbols) = &built_in.western {
            phrasebook.wording = phrasebook.wording.into_western(symbols.clone());
        }
        let phrasebook = Arc::new(phrasebook);
        let overrides = Arc::new(overrides);

        let mut engine = engine(Arc::clone(&phrasebook));
        engine.set_trim_blocks(true);
        engine.set_lstrip_blocks(true);
        let files = Arc::clone(&overrides);
        engine.set_loader(move |name| Ok(files.text(name).map(String::from)));

        Ok(Templates {
            engine,
            overrides,
            phrasebook,
        })
    }

    pub fn wording(&self) -> &Wording {
        &self.phrasebook.wording
    }

    /// Whether the teacher has changed no file but the phrases.
    pub(super) fn has_built_in_layout(&self) -> bool {
        let mut files = self.overrides.files.iter();
        files.all(|(name, text)| !name.ends_with(".typ") || built_in::template(name) == Some(text))
    }

    pub(super) fn fill(&self, name: &str, values: &Value) -> Outcome<String> {
        render(&self.engine, name, values).map_err(|error| self.fault_of(name, &error))
    }

    fn fault_of(&self, name: &str, error: &minijinja::Error) -> Fault {
        let cause = innermost(error);
        let detail = match cause.detail() {
            Some(detail) => format!("{}: {detail}", cause.kind()),
            None => cause.kind().to_string(),
        };
        let file = cause.name().unwrap_or(name);
        let place = self.overrides.place(file, cause.line().unwrap_or(1));
        fault("error.template").with("detail", detail).at(place)
    }

    /// Finds the template line behind an error of Typst's, by filling the template again with its
    /// lines marked.
    pub(super) fn blame(&self, name: &str, values: &Value, failure: &Failure) -> Fault {
        let marked = render(&self.marking_engine(), name, values).unwrap_or_default();
        let filled = MarkedSource::read(&marked);
        let offsets = match world::compile(&filled.source) {
            Ok(_) => Vec::new(),
            Err(again) => again.offsets,
        };
        let lines: Vec<TemplateLine> = offsets
            .iter()
            .filter_map(|at| filled.line_at(*at))
            .collect();

        // A fault that shows in a built-in template is most likely in the teacher's call to it.
        let own = lines.iter().find(|line| self.overrides.has(line.file));
        let place = match own.or(lines.first()) {
            Some(line) => self.overrides.place(line.file, line.number),
            None => self.overrides.place(name, 1),
        };
        fault("error.template")
            .with("detail", failure.message.as_str())
            .at(place)
    }

    fn marking_engine(&self) -> Environment<'static> {
        let mut engine = engine(Arc::clone(&self.phrasebook));
        let files = Arc::clone(&self.overrides);
        engine.set_loader(move |name| {
            Ok(files.text(name).map(|text| line_marks::marked(name, text)))
        });
        engine
    }
}

/// An engine with no templates yet.
fn engine(phrasebook: Arc<Phrasebook>) -> Environment<'static> {
    // Jinja's own `{#` would collide with Typst code.
    let syntax = SyntaxConfig::builder()
        .block_delimiters("<%", "%>")
        .variable_delimiters("<<", ">>")
        .comment_delimiters("<#", "#>")
        .build();

    let mut engine = Environment::new();
    engine.set_syntax(syntax.expect("the delimiters are distinct"));
    engine.set_undefined_behavior(UndefinedBehavior::Strict);
    engine.set_keep_trailing_newline(true);
    engine.set_fuel(Some(FUEL));

    // Any escaping but none makes the output of macros count as finished source.
    engine.set_auto_escape_callback(|_| AutoEscape::Custom("typst"));
    engine.set_formatter(write_as_typst);

    // Jinja's own `join` escapes for HTML.
    engine.add_filter("joined", |items: Vec<String>, between: &str| {
        items.join(between)
    });
    engine.add_function("phrase", move |key: &str| phrase_text(&phrasebook, key));
    engine
}

fn write_as_typst(out: &mut Output, _: &State, value: &Value) -> Result<(), minijinja::Error> {
    match value.kind() {
        ValueKind::None => out.write_str("none")?,
        ValueKind::Bool => write!(out, "{}", value.is_true())?,
        ValueKind::Number => write!(out, "{value}")?,
        _ if value.is_safe() => write!(out, "{value}")?,
        _ => out.write_str(&quoted(&value.to_string()))?,
    }
    Ok(())
}

fn phrase_text(phrasebook: &Phrasebook, key: &str) -> Result<String, minijinja::Error> {
    let missing = || minijinja::Error::new(ErrorKind::InvalidOperation, format!("no phrase {key}"));
    phrasebook
        .for_template(key)
        .map(String::from)
        .ok_or_else(missing)
}

fn render(engine: &Environment, name: &str, values: &Value) -> Result<String, minijinja::Error> {
    engine.get_template(name)?.render(values)
}

/// An error in an included template comes wrapped in one at each `include`.
fn innermost(mut error: &minijinja::Error) -> &minijinja::Error {
    while let Some(inner) = error.source().and_then(|source| source.downcast_ref()) {
        error = inner;
    }
    error
}

#[cfg(test)]
mod tests {
    use minijinja::context;

    use super::*;
    use crate::notation::phrase;
    use crate::task::Lang;

    fn english() -> &'static Wording {
        Wording::built_in(Lang::En)
    }

    fn teachers(phrases: &str, template: &str) -> Overrides {
        let mut overrides = Overrides::default();
        overrides
            .files
            .insert("phrases/en.yaml".into(), phrases.into());
        overrides.files.insert("own.typ".into(), template.into());
        overrides
    }

    #[test]
    fn a_retired_key_is_accepted_and_found_by_the_teachers_template() {
        let overrides = teachers("beam.gone: Any {value}", "<< phrase('beam.gone') >>");
        let refused = Templates::retiring(&[], english(), overrides.clone()).err();
        assert_eq!(refused.unwrap().message.key, "error.unknown-phrase");

        let templates = Templates::retiring(&["beam.gone"], english(), overrides).unwrap();
        let filled = templates.fill("own.typ", &context! {});
        assert_eq!(filled.unwrap(), "\"Any {value}\"");
    }

    #[test]
    fn a_retired_key_changes_no_wording() {
        // A prompt is looked up by the key of its phrase, which may well be in use.
        let overrides = teachers("blank.doc.solution: Any {value}", "");
        let templates = Templates::retiring(&["blank.doc.solution"], english(), overrides).unwrap();
        assert!(
            templates
                .wording()
                .prompt(&phrase("doc.solution"))
                .is_none()
        );
        assert!(templates.wording().phrases == Wording::built_in(Lang::En).phrases);
    }

    #[test]
    fn a_retired_key_that_the_teacher_has_not_defined_is_no_phrase() {
        let overrides = teachers("", "<< phrase('beam.gone') >>");
        let templates = Templates::retiring(&["beam.gone"], english(), overrides).unwrap();
        let refused = templates.fill("own.typ", &context! {}).unwrap_err();
        assert_eq!(refused.message.key, "error.template");
    }
}
