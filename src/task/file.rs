//! A task file, read and checked.

use super::scope::{Scope, Source, identity, is_name};
use super::settings::{FIXED, SHARED};
use super::shape::{self, Key};
use super::yaml::{self, Content, Node};
use super::{Field, Lang, Page, TableSource, Variant, Variants, limits};
use crate::fault::{Outcome, Span, fault};
use crate::quantity::{Units, bases_in};

pub struct TaskFile {
    root: Node,
    /// An index into the kinds that the file was read against.
    pub kind: usize,
    pub lang: Lang,
    pub page: Page,
    pub variants: Variants,
    units: Units,
}

/// The text that a fault's place refers to.
pub fn prepare(text: &str) -> String {
    yaml::normalize(text)
}

impl TaskFile {
    /// `kinds` are the names and keys of the known kinds.
    pub fn parse(
        text: &str,
        tables: TableSource,
        kinds: &[(&'static str, &'static [Key])],
    ) -> Outcome<TaskFile> {
        let mut root = yaml::parse(text)?;
        let names = kinds.iter().map(|kind| kind.0);
        let is_kind = |key: &Node| {
            key.text()
                .is_some_and(|key| shape::keyword(key, ["kind"].into_iter()).is_some())
        };
        let Some((_, named)) = root.entries().iter().find(|entry| is_kind(&entry.0)) else {
            return Err(fault("error.no-kind")
                .with("known", names.collect::<Vec<_>>())
                .at(root.span));
        };
        let typed = named.text().unwrap_or("");
        let name = shape::keyword(typed, names.clone())
            .ok_or_else(|| shape::unknown_word(typed, names).at(named.span))?;
        let kind = kinds.iter().position(|kind| kind.0 == name).unwrap_or(0);

        let scheme_keys = [SHARED, kinds[kind].1].concat();
        shape::conform(&mut root, &[FIXED, &scheme_keys].concat(), &scheme_keys)?;
        let variants = Variants::read(root.get("variants"), tables)?;
        let schemes = variants.schemes.iter().map(|scheme| &scheme.1);
        schemes
            .chain([&root])
            .filter_map(|map| map.get("given"))
            .try_for_each(check_names)?;

        let mut written = variants.written_units();
        for (key, value) in root.entries() {
            if !matches!(
                key.text(),
                Some("title" | "statement" | "find" | "questions" | "page")
            ) {
                value.walk(&mut |node| {
                    written.extend(
                        node.text()
                            .filter(|text| text.len() <= limits::EXPRESSION)
                            .map(bases_in)
                            .unwrap_or_default(),
                    )
                });
            }
        }
        let lang = Lang::named(root.get("lang").and_then(Node::text).unwrap_or(""));
        Ok(TaskFile {
            kind,
            lang,
            page: Page::read(&root),
            variants,
            units: Units::following(&written),
            root,
        })
    }

    /// The place for a fault of the task as a whole.
    pub fn span(&self) -> Span {
        self.root
            .get("kind")
            .map_or(Span::default(), |kind| kind.span)
    }

    /// Gives `work` the task as one variant sees it.
    pub fn with_variant<T>(
        &self,
        variant: &Variant,
        work: impl FnOnce(Field) -> Outcome<T>,
    ) -> Outcome<T> {
        let scheme = variant.scheme.map(|at| &self.variants.schemes[at].1);
        let own = [Some(&self.root), scheme]
            .into_iter()
            .flatten()
            .filter_map(|map| map.get("given"))
            .flat_map(sources);
        let scope = Scope::new(self.units, own.chain(self.variants.sources(variant)))?;
        work(Field::root(&self.root, scheme, &scope)).map_err(|found| found.at(self.span()))
    }
}

/// The givens of a map from names to quantities.
pub(super) fn sources(map: &Node) -> impl Iterator<Item = Source<'_>> {
    map.entries().iter().map(|(name, value)| Source {
        name: name.text().unwrap_or(""),
        text: value.text().unwrap_or("").into(),
        place: value.span.into(),
        unit: None,
        is_cell: false,
        is_date: false,
    })
}

pub(super) fn check_names(map: &Node) -> Outcome<()> {
    let mut seen = std::collections::HashSet::new();
    for (key, _) in map.entries() {
        let Content::Text(name) = &key.content else {
            continue;
        };
        if !is_name(name) {
            return Err(fault("error.bad-name")
                .with("name", name.as_str())
                .at(key.span));
        }
        if !seen.insert(identity(name)) {
            return Err(fault("error.repeated-name")
                .with("name", name.as_str())
                .at(key.span));
        }
    }
    Ok(())
}
