//! What must hold of the symbols of every solution in western notation.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use crate::draw::Mode;
use crate::generate::{is_chosen, kinds, seeded};
use crate::notation::{Arg, Math, Phrase, Symbol};
use crate::render::Wording;
use crate::render::wording::Piece;
use crate::service::{OpenTask, SolvedVariant};
use crate::task::{Lang, Notation};
use crate::trace::{Derivation, Item, Table};

/// Each symbol of a solution's pages, as gost and as western notation print it.
struct Spelled<'a> {
    western: &'a Wording,
    pairs: BTreeSet<(String, String)>,
}

impl Spelled<'_> {
    fn solution(&mut self, solution: &Derivation) {
        let opening = [&solution.statement, &solution.to_find, &solution.questions];
        let rules = solution.sign_rule.iter().chain(&solution.method);
        for text in opening.into_iter().flatten().chain(rules) {
            self.phrase(text);
        }
        self.arg(&solution.data.clone().into());
        for captioned in solution.tables.iter().chain(&solution.references) {
            self.table(&captioned.table);
        }
        for item in solution.steps.iter().flat_map(|step| &step.items) {
            self.item(item);
        }
        for answer in &solution.answers {
            self.arg(&answer.name);
        }

        let labels = RefCell::new(Vec::new());
        for figure in &solution.figures {
            self.phrase(&figure.caption);
            figure.picture(Mode::Full, &|label| {
                labels.borrow_mut().push(label.clone());
                self.western.runs(label)
            });
        }
        self.arg(&Arg::List(labels.take()));
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Text(text) | Item::Finding(text) | Item::Subheading(text) => self.phrase(text),
            Item::Line(line) => self.math(&line.math),
            Item::Table(table) => self.table(table),
            _ => {}
        }
    }

    fn table(&mut self, table: &Table) {
        for cell in table.rows.iter().flatten().chain(&table.head) {
            self.arg(cell);
        }
    }

    fn phrase(&mut self, text: &Phrase) {
        self.arg(&text.clone().into());
    }

    fn arg(&mut self, arg: &Arg) {
        for piece in self.western.pieces(arg) {
            if let Piece::Math(math) = piece {
                self.math(&math);
            }
        }
    }

    fn math(&mut self, math: &Math) {
        match math {
            Math::Symbol(symbol) => self.symbol(symbol),
            Math::Row(items) | Math::Call(_, items) => {
                let sum = Math::Text("Σ".into());
                for (at, item) in items.iter().enumerate() {
                    if !items[..at].ends_with(std::slice::from_ref(&sum)) {
                        self.math(item);
                    }
                }
            }
            Math::Fraction(one, other) | Math::Power(one, other) => {
                self.math(one);
                self.math(other);
            }
            Math::Root(inner, _) | Math::Bracketed(_, inner) | Math::Answer(inner) => {
                self.math(inner);
            }
            _ => {}
        }
    }

    fn symbol(&mut self, symbol: &Symbol) {
        let mut bare = symbol.clone();
        if let Some(argument) = bare.argument.take() {
            self.math(&argument);
        }
        let gost = Wording::built_in(Lang::En).plain(bare.clone());
        self.pairs.insert((gost, self.western.plain(bare)));
    }
}

/// Every fixture, and a few generated tasks of each kind, in English and western notation.
fn western_tasks() -> Vec<OpenTask> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures");
    let paths = std::fs::read_dir(folder).unwrap();
    let mut tasks: Vec<OpenTask> = paths
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().unwrap() == "yaml")
        .filter(|path| is_chosen(&path.file_name().unwrap().to_string_lossy()))
        .map(|path| crate::open_task(&path, Some(Lang::En)).unwrap())
        .collect();

    let no_table = |name: &str| panic!("a generated task names the table {name}");
    for (_, generator) in kinds() {
        for text in seeded(12).map(|mut rng| generator(&mut rng)) {
            tasks.push(OpenTask::parse(&text, &text, &no_table, Some(Lang::En)).unwrap());
        }
    }
    for task in &mut tasks {
        task.problem.file.notation = Notation::Western;
    }
    tasks
}

/// Those of gost notation that no western page has, unless the task gives them.
fn is_gost(kind: &str, symbol: &str) -> bool {
    let letters = symbol.trim_start_matches('|');
    let starts = |starts: &[&str]| starts.iter().any(|start| letters.starts_with(start));
    starts(&["[", "W_", "J_p", "M_t,", "Q_I", "S_σ", "σ₋₁", "F_cr"])
        || letters == "M_t"
        || (kind != "oblique-beam" && starts(&["z′", "z₀", "dz"]))
        || (kind == "column" && starts(&["μ", "i_"]))
}

#[test]
fn no_gost_symbol_survives_and_no_symbol_gains_a_second_meaning() {
    let mut faults = BTreeSet::new();
    let mut kinds = BTreeSet::new();
    let mut changed = BTreeSet::new();

    for task in western_tasks() {
        let kind = task.problem.kind.name;
        kinds.insert(kind);
        let variants = task.select("all-all").unwrap();
        for variant in variants.iter().take(10) {
            let Ok(solved) = SolvedVariant::new(&task, variant) else {
                continue;
            };
            let mut spelled = Spelled {
                western: task.wording(),
                pairs: BTreeSet::new(),
            };
            spelled.solution(&solved.solution);

            let mut meanings = BTreeMap::new();
            for (gost, western) in spelled.pairs {
                // A section's axis x rightly becomes z.
                if is_gost(kind, &western) && !gost.starts_with('x') {
                    faults.insert(format!("{kind}: {western} survives"));
                }
                if gost != western {
                    changed.insert(kind);
                }
                if let Some(other) = meanings.insert(western.clone(), gost.clone()) {
                    faults.insert(format!("{kind}: {western} is both {gost} and {other}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    // The strand's model has its authors' own symbols.
    kinds.remove("strand");
    assert_eq!(changed, kinds);
}
