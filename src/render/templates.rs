//! The templates, built in or a teacher's own, and the engine that fills them.
//!
//! `<< value >>` always prints a Typst expression, and text becomes a string literal, so a user's text stays text
//! wherever a template puts it.

use std::collections::BTreeMap;
use std::sync::Arc;

use minijinja::syntax::SyntaxConfig;
use minijinja::value::ValueKind;
use minijinja::{AutoEscape, Environment, ErrorKind, UndefinedBehavior, Value};

use super::built_in;
use super::markup::quoted;
use super::wording::{Wording, placeholders};
use super::world::{self, Failure};
use crate::fault::{Fault, Outcome, Place, fault, nearest};
use crate::task::Lang;

/// Stops a template that loops without end; the key of the largest table takes a twentieth of it.
const FUEL: u64 = 200_000_000;

/// A teacher's folder, already read: templates can reach nothing but these texts.
#[derive(Clone, Default)]
pub struct Overrides {
    pub folder: String,
    pub files: BTreeMap<String, String>,
}

impl Overrides {
    fn text(&self, name: &str) -> Option<&str> {
        self.files
            .get(name)
            .map(String::as_str)
            .or_else(|| built_in::template(name))
    }

    fn place(&self, name: &str, line: usize) -> Place {
        let folder = if self.files.contains_key(name) {
            &self.folder
        } else {
            "templates"
        };
        let text = self
            .text(name)
            .and_then(|text| text.lines().nth(line.saturating_sub(1)))
            .unwrap_or("");
        Place::Line {
            file: format!("{folder}/{name}").into(),
            line,
            text: text.into(),
        }
    }

    /// The built-in phrases with the teacher's own over them.
    fn wording(&self, lang: Lang) -> Outcome<Wording> {
        let (mut wording, name) = (
            Wording::built_in(lang).clone(),
            built_in::phrase_file_name(lang),
        );
        let Some(text) = self.files.get(&name) else {
            return Ok(wording);
        };
        let own: Option<BTreeMap<String, String>> =
            serde_yaml::from_str(text).map_err(|error| {
                fault("error.yaml")
                    .with("detail", error.to_string())
                    .at(self.place(&name, error.location().map_or(1, |at| at.line())))
            })?;
        for (key, pattern) in own.unwrap_or_default() {
            let line = || {
                text.lines()
                    .position(|line| {
                        line.trim_start_matches(['"', '\''])
                            .starts_with(&format!("{key}:"))
                    })
                    .unwrap_or(0)
                    + 1
            };
            let is_term = ["own.", "unit.", "prefix.", "index.", "function."]
                .iter()
                .any(|group| key.starts_with(group));
            let found = match wording.find(&key) {
                None if is_term => None,
                None => {
                    let mut keys: Vec<&str> = wording.phrases.keys().map(AsRef::as_ref).collect();
                    keys.sort_unstable();
                    Some(
                        fault("error.unknown-phrase")
                            .with("near", nearest(&key, keys).unwrap_or("")),
                    )
                }
                Some(original) => placeholders(&pattern)
                    .difference(&placeholders(original))
                    .next()
                    .map(|name| {
                        fault("error.unknown-placeholder")
                            .with("name", format!("{{{name}}}"))
                            .with("original", original)
                    }),
            };
            if let Some(found) = found {
                return Err(found
                    .with("key", key.as_str())
                    .at(self.place(&name, line())));
            }
            wording.phrases.insert(key.into(), pattern.into());
        }
        Ok(wording)
    }
}

pub struct Templates {
    engine: Environment<'static>,
    overrides: Arc<Overrides>,
    wording: Arc<Wording>,
}

/// Marks where a template's line starts in the Typst source, when a fault is being traced.
const LINE_MARK: char = '\u{e000}';

fn engine(
    overrides: &Arc<Overrides>,
    wording: &Arc<Wording>,
    traced: bool,
) -> Environment<'static> {
    let mut engine = Environment::new();
    // Jinja's own `{#` would collide with Typst code.
    let syntax = SyntaxConfig::builder()
        .block_delimiters("<%", "%>")
        .variable_delimiters("<<", ">>")
        .comment_delimiters("<#", "#>")
        .build();
    engine.set_syntax(syntax.expect("the delimiters are distinct"));
    engine.set_undefined_behavior(UndefinedBehavior::Strict);
    engine.set_trim_blocks(!traced);
    engine.set_lstrip_blocks(!traced);
    engine.set_keep_trailing_newline(true);
    engine.set_fuel(Some(FUEL));
    // Any escaping but none makes the output of macros count as finished source.
    engine.set_auto_escape_callback(|_| AutoEscape::Custom("typst"));
    engine.set_formatter(|out, _, value| {
        match value.kind() {
            ValueKind::None => out.write_str("none"),
            ValueKind::Bool => out.write_str(if value.is_true() { "true" } else { "false" }),
            ValueKind::Number => write!(out, "{value}"),
            _ if value.is_safe() => write!(out, "{value}"),
            _ => out.write_str(&quoted(&value.to_string())),
        }?;
        Ok(())
    });
    let (files, phrases) = (Arc::clone(overrides), Arc::clone(wording));
    engine.set_loader(move |name| {
        Ok(files.text(name).map(|text| {
            if traced {
                marked(name, text)
            } else {
                text.into()
            }
        }))
    });
    // Jinja's own `join` escapes for HTML.
    engine.add_filter("joined", |items: Vec<String>, between: &str| {
        items.join(between)
    });
    engine.add_function("phrase", move |key: &str| {
        phrases.find(key).map(String::from).ok_or_else(|| {
            minijinja::Error::new(ErrorKind::InvalidOperation, format!("no phrase {key}"))
        })
    });
    engine
}

/// The template with its name and line number before each line that starts outside a tag.
fn marked(name: &str, text: &str) -> String {
    let mut open = 0i32;
    let lines = text.lines().enumerate().map(|(at, line)| {
        let mark = if open <= 0 {
            format!("{LINE_MARK}{name}:{}{LINE_MARK}", at + 1)
        } else {
            String::new()
        };
        let count = |tags: [&str; 3]| {
            tags.iter()
                .map(|tag| line.matches(tag).count() as i32)
                .sum::<i32>()
        };
        open += count(["<%", "<<", "<#"]) - count(["%>", ">>", "#>"]);
        format!("{mark}{line}\n")
    });
    lines.collect()
}

impl Templates {
    pub fn new(lang: Lang, overrides: Overrides) -> Outcome<Templates> {
        let (wording, overrides) = (Arc::new(overrides.wording(lang)?), Arc::new(overrides));
        Ok(Templates {
            engine: engine(&overrides, &wording, false),
            overrides,
            wording,
        })
    }

    pub fn wording(&self) -> &Wording {
        &self.wording
    }

    pub(super) fn fill(&self, name: &str, values: &Value) -> Outcome<String> {
        self.engine
            .get_template(name)
            .and_then(|template| template.render(values))
            .map_err(|outer| {
                let mut error = &outer;
                while let Some(inner) =
                    std::error::Error::source(error).and_then(|source| source.downcast_ref())
                {
                    error = inner;
                }
                let detail = error.detail().map_or(error.kind().to_string(), |detail| {
                    format!("{}: {detail}", error.kind())
                });
                fault("error.template").with("detail", detail).at(self
                    .overrides
                    .place(error.name().unwrap_or(name), error.line().unwrap_or(1)))
            })
    }

    /// Finds the template line behind an error of Typst's, by filling the template again with its lines marked.
    pub(super) fn blame(&self, name: &str, values: &Value, failure: &Failure) -> Fault {
        let found = fault("error.template").with("detail", failure.message.as_str());
        let traced = engine(&self.overrides, &self.wording, true)
            .get_template(name)
            .and_then(|template| template.render(values));
        let (mut source, mut starts) = (String::new(), BTreeMap::new());
        for (at, part) in traced.unwrap_or_default().split(LINE_MARK).enumerate() {
            if at % 2 == 0 {
                source += part;
            } else {
                starts.insert(source.len(), part.to_owned());
            }
        }
        let offsets = world::compile(&source)
            .err()
            .map_or(Vec::new(), |again| again.offsets);
        let lines: Vec<(&str, usize)> = offsets
            .iter()
            .filter_map(|offset| starts.range(..=offset).next_back()?.1.rsplit_once(':'))
            .filter_map(|(file, line)| Some((file, line.parse().ok()?)))
            .collect();
        let (file, line) = lines
            .iter()
            .find(|line| self.overrides.files.contains_key(line.0))
            .or(lines.first())
            .copied()
            .unwrap_or((name, 1));
        found.at(self.overrides.place(file, line))
    }
}
