//! A task file: its keys held to their declaration, and its variants ready to be read.

use std::collections::HashSet;
use std::iter;

use super::common::{CommonInput, FileInput};
use super::conform::Conformer;
use super::conventions::{Notation, Sizes};
use super::input::form::Entry;
use super::input::{
    Given, Input, Keyword, Read, Reading, StandIns, Usage, faults_despite, keyword, spelled_key,
    unknown_word,
};
use super::lang::Lang;
use super::limits;
use super::page::Page;
use super::scope::Scope;
use super::source::{check_names, has_faulty_givens, identity, sources_in};
use super::variants::{TableSource, Variant, Variants};
use super::yaml::{self, Node};
use crate::fault::{Fault, Faults, Outcome, Span, fault};
use crate::quantity::{Units, bases_in};

/// These hold the author's own words.
const PROSE_KEYS: [&str; 5] = ["title", "statement", "find", "questions", "page"];

/// Keys whose text is prose, in which a word that looks like a unit is none.
const PROSE: [&str; 5] = ["title", "statement", "find", "questions", "page"];

/// What reading needs to know of a kind.
#[derive(Clone, Copy)]
pub struct KindKeys {
    pub name: &'static str,
    pub entries: fn() -> &'static [Entry],
    /// Its forces are small, or engineers work them in newtons.
    pub is_in_newtons: bool,
}

impl KindKeys {
    /// The keys that a scheme may replace.
    pub fn of_scheme(self) -> Vec<Entry> {
        [(self.entries)(), CommonInput::entries()].concat()
    }

    pub fn of_all_variants() -> Vec<Entry> {
        FileInput::entries().to_vec()
    }

    pub fn of_file(self) -> Vec<Entry> {
        [KindKeys::of_all_variants(), self.of_scheme()].concat()
    }

    /// The units of its answers, for a task that is written in these.
    pub fn units(self, written: Units) -> Units {
        if self.is_in_newtons {
            written.in_newtons()
        } else {
            written
        }
    }
}

pub struct TaskFile {
    root: Node,
    /// An index into the kinds that the file was read against.
    pub kind: usize,
    pub lang: Lang,
    /// One for all variants, since a key or an answer sheet holds them all.
    pub notation: Notation,
    /// Some variant takes its sizes in sixteenths of an inch.
    pub has_inch_sizes: bool,
    pub page: Page,
    pub variants: Variants,
    /// About what holds for all variants.
    pub warnings: Faults,
    units: Units,
    /// The keys that a scheme may replace.
    entries: Vec<Entry>,
}

/// One variant of a task, read whole.
pub struct VariantInput<T> {
    pub task: T,
    pub common: CommonInput,
    pub units: Units,
    /// The identities of the symbols that its givens have taken.
    pub given_names: Vec<String>,
    pub usage: Usage,
    /// Warnings about values that may have been meant otherwise.
    pub doubts: Faults,
}

/// The text that a fault's place refers to.
pub fn prepare(text: &str) -> String {
    yaml::normalize(text)
}

impl TaskFile {
    /// Fails only if nothing more can be read; other faults are added to `faults`.
    pub fn parse(
        text: &str,
        tables: TableSource,
        kinds: &[KindKeys],
        faults: &mut Faults,
    ) -> Outcome<TaskFile> {
        let mut root = yaml::parse(text)?;
        let kind = find_kind(&root, kinds)?;
        let entries = kinds[kind].of_scheme();
        let mut conformer = Conformer {
            scheme: &entries,
            faults,
        };
        conformer.conform_map(&mut root, &kinds[kind].of_file());

        let reading = Reading::new(Scope::empty(), None);
        let input = faults
            .keep(FileInput::read(reading.root(&root, None)))
            .ok_or_else(Fault::consequence)?;
        let lang = faults.keep(input.lang.check()).map(Given::get);
        let page = faults.keep(input.page.check()).map(Page::from);
        let variants = match faults.keep(input.variants.check()) {
            Some(variants) => Variants::read(variants, tables, faults),
            None => Variants::unreadable(),
        };

        for map in variants.schemes.iter().chain([&root]) {
            faults.keep(map.get("given").map_or(Ok(()), check_names));
        }

        let mut warnings = reading.usage().idle_keys();
        warnings.append(replaced_by_every_scheme(&root, &variants.schemes));
        warnings.append(variants.warnings(&root));
        for map in variants.schemes.iter().chain([&root]) {
            for prose in PROSE_KEYS.iter().filter_map(|key| map.get(key)) {
                warnings.append(yaml::cut_by_comments(text, prose));
            }
        }
        warnings.append(reading.scope.doubts.take(lang.unwrap_or_default()));

        let notations = stated("notation", &root, &variants);
        let notation = notations.first().copied().unwrap_or(Notation::Gost);
        let has_inch_sizes = stated("sizes", &root, &variants).contains(&Sizes::Inch);

        Ok(TaskFile {
            kind,
            lang: lang.unwrap_or_default(),
            notation,
            has_inch_sizes,
            page: page.unwrap_or_default(),
            units: kinds[kind].units(written_units(&root, &variants)),
            warnings,
            variants,
            entries,
            root,
        })
    }

    /// The identities of the symbols that the givens of any variant take.
    pub fn given_names(&self) -> HashSet<String> {
        let mut names = HashSet::new();
        for mut sample in self.variants.samples() {
            if let Some(random) = self.variants.random() {
                sample.draw = random.draw(0, 0);
            }
            let scheme = sample.scheme.map(|at| &self.variants.schemes[at]);
            names.extend(self.scope(&sample, scheme).identities());
        }
        names
    }

    pub fn units(&self) -> Units {
        self.units
    }

    /// In SI, over a variant's givens.
    pub fn value_of(&self, variant: &Variant, quantity: &str) -> Option<f64> {
        let scheme = variant.scheme.map(|at| &self.variants.schemes[at]);
        let scope = self.scope(variant, scheme);
        let formula = scope.formula(quantity, None, &self.span().into()).ok()?;
        Some(formula.value())
    }

    /// The place for a fault of the task as a whole.
    pub fn span(&self) -> Span {
        let kind = self.root.get("kind");
        kind.map_or(Span::default(), |kind| kind.span)
    }

    /// Reads the task as one variant sees it.
    pub fn read<T: Input>(&self, variant: &Variant) -> Read<VariantInput<T>> {
        self.read_once(variant, None).map_err(|mut faults| {
            faults.append(faults_despite(|stand_ins| {
                let reread = self.read_once::<T>(variant, Some(stand_ins));
                reread.err().unwrap_or_default()
            }));
            faults
        })
    }

    fn read_once<T: Input>(
        &self,
        variant: &Variant,
        stand_ins: Option<&StandIns>,
    ) -> Read<VariantInput<T>> {
        let scheme = variant.scheme.map(|at| &self.variants.schemes[at]);
        let reading = Reading::new(self.scope(variant, scheme), stand_ins);
        let mut faults = reading.scope.evaluate_givens();

        let root = reading.root(&self.root, scheme);
        let task = faults.keep(T::read(root));
        let common = faults.keep(CommonInput::read(root));
        root.note_unread(&self.entries);
        faults.append(reading.passed_over());

        let (Some(task), Some(common)) = (task, common) else {
            return Err(faults);
        };
        // A notation that the file's own overrules stays unused, and so is warned of.
        let notation = &common.conventions.notation;
        if *notation.peek() == self.notation {
            notation.get();
        }

        faults.or(VariantInput {
            task,
            common,
            units: self.units,
            given_names: reading.scope.identities(),
            usage: reading.usage(),
            doubts: reading.scope.doubts.take(self.lang),
        })
    }

    /// The givens of the task, then those of the scheme, then those of the row.
    fn scope<'a>(&'a self, variant: &Variant, scheme: Option<&'a Node>) -> Scope<'a> {
        let maps: Vec<&Node> = [Some(&self.root), scheme]
            .into_iter()
            .filter_map(|map| map?.get("given"))
            .collect();
        let own = maps.iter().flat_map(|map| sources_in(map));
        let mut scope = Scope::new(self.units, own.chain(self.variants.sources(variant)));

        scope.is_incomplete =
            maps.into_iter().any(has_faulty_givens) || self.variants.has_faulty_rows();
        scope
    }
}

fn find_kind(root: &Node, kinds: &[KindKeys]) -> Outcome<usize> {
    let names: Vec<&str> = kinds.iter().map(|kind| kind.name).collect();
    let is_kind = |key: &Node| spelled_key(key.text().unwrap_or(""), &["kind"]).is_some();
    let Some((_, value)) = root.entries().iter().find(|(key, _)| is_kind(key)) else {
        return Err(fault("error.no-kind").with("known", names).at(root.span));
    };

    let typed = value.text().unwrap_or("");
    let name = keyword(typed, &names);
    let index = names.iter().position(|own| Some(*own) == name);
    index.ok_or_else(|| unknown_word(typed, &names).at(value.span))
}

/// The words that the task, and then its schemes, give for a convention.
fn stated<T: Keyword>(convention: &str, root: &Node, variants: &Variants) -> Vec<T> {
    let words: Vec<&str> = T::ALL.iter().map(|(word, _)| *word).collect();
    iter::once(root)
        .chain(&variants.schemes)
        .filter_map(|map| {
            let typed = map.get("conventions")?.get(convention)?.text()?;
            let word = keyword(typed, &words)?;
            let stated = T::ALL.iter().find(|(own, _)| *own == word);
            stated.map(|(_, value)| *value)
        })
        .collect()
}

/// Warns of the task's own keys that no variant sees. Givens are added to, not replaced.
fn replaced_by_every_scheme(root: &Node, schemes: &[Node]) -> Faults {
    let mut warnings = Faults::default();
    for (key, value) in root.entries() {
        let name = key.text().unwrap_or("");
        let is_replaced = schemes.iter().all(|scheme| scheme.get(name).is_some());
        if is_replaced && !schemes.is_empty() && name != "given" {
            warnings.push(fault("warning.idle-key").with("key", name).at(value.span));
        }
    }
    warnings
}

/// The units to answer in, from those that the task and its table are written in.
fn written_units(root: &Node, variants: &Variants) -> Units {
    // Any key of any map may be a given in some variant.
    let mut names: HashSet<String> = variants.column_names().map(identity).collect();
    root.walk(&mut |node| {
        let keys = node.entries().iter().filter_map(|(key, _)| key.text());
        names.extend(keys.map(identity));
    });
    let is_given = |name: &str| names.contains(&identity(name));

    let mut written = variants.written_units();
    for (key, value) in root.entries() {
        if PROSE.contains(&key.text().unwrap_or("")) {
            continue;
        }
        value.walk(&mut |node| {
            if let Some(text) = node.text().filter(|text| text.len() <= limits::EXPRESSION) {
                written.extend(bases_in(text, &is_given));
            }
        });
    }
    Units::following(&written)
}
