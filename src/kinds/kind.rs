//! What every kind has around its solver: reading, the course's rules, and the author's own words.

use crate::fault::{Faults, Outcome};
use crate::mechanics::series::preferred_sizes;
use crate::notation::{Phrase, Symbol, phrase, sentences, sym};
use crate::task::input::{Given, Input, Read};
use crate::task::{CommonInput, Conventions, KindKeys, Moduli, Sizes};
use crate::task::{TaskFile, Variant, VariantInput};
use crate::trace::{Derivation, Sheet};

type Solver<T> = fn(&T, &Conventions, &mut Sheet) -> Outcome<()>;
type OfVariant<T> = Box<dyn Fn(&TaskFile, &Variant) -> Read<T> + Send + Sync>;

/// The symbols of a circle's properties, with the phrase of their rounded formula.
const ROUNDED_LAWS: [(&[&str], &str); 3] = [
    (&["W_x", "W_y"], "doc.rounded-modulus"),
    (&["W_p"], "doc.rounded-polar-modulus"),
    (&["J_p"], "doc.rounded-polar-inertia"),
];

pub struct Kind {
    pub name: &'static str,
    pub keys: KindKeys,
    read: OfVariant<()>,
    solve: OfVariant<Derivation>,
}

impl Kind {
    /// The kind whose tasks are read as `T`.
    pub fn new<T: Input>(name: &'static str, solver: Solver<T>) -> Kind {
        Kind {
            name,
            keys: KindKeys {
                name,
                entries: T::entries,
                is_in_newtons: false,
            },
            read: Box::new(|file, variant| file.read::<T>(variant).map(drop)),
            solve: Box::new(move |file, variant| {
                let solution = solve(file.read(variant)?, solver);
                Ok(solution.map_err(|found| found.at(file.span()))?)
            }),
        }
    }

    /// For kinds whose forces are small, or that engineers work in newtons.
    pub fn in_newtons(mut self) -> Kind {
        self.keys.is_in_newtons = true;
        self
    }

    /// What reading a variant finds wrong, without solving it.
    pub fn faults_in(&self, file: &TaskFile, variant: &Variant) -> Faults {
        (self.read)(file, variant).err().unwrap_or_default()
    }

    pub fn solve(&self, file: &TaskFile, variant: &Variant) -> Read<Derivation> {
        (self.solve)(file, variant)
    }
}

fn solve<T>(input: VariantInput<T>, solver: Solver<T>) -> Outcome<Derivation> {
    let conventions = &input.common.conventions;
    let mut sheet = Sheet::new(input.units, input.given_names);
    solver(&input.task, conventions, &mut sheet)?;

    let mut solution = sheet.finish();
    complete_statement(&mut solution, conventions);
    put_in_own_words(&mut solution, &input.common);
    let mut warnings = input.doubts;
    warnings.append(input.usage.idle_keys());
    warnings.append(conventions.doubts(input.units));
    solution.input_warnings = warnings.to_vec();
    Ok(solution)
}

/// Adds a paragraph of what else a student needs in order to reach the same answers: the conditions
/// that the solution has checked, and the conventions that it has used.
fn complete_statement(solution: &mut Derivation, conventions: &Conventions) {
    let mut text = Vec::new();
    for check in &solution.checks {
        if !text.contains(&check.condition) {
            text.push(check.condition.clone());
        }
    }

    if used(&conventions.moduli) == Some(Moduli::Rounded) {
        text.push(rounded_moduli(solution));
    }
    match used(&conventions.sizes) {
        Some(Sizes::Millimetres) => text.push(phrase("doc.rule-mm")),
        Some(Sizes::Ra40) => {
            text.push(phrase("doc.rule-ra40"));
            add_preferred_sizes(solution);
        }
        Some(Sizes::Inch) => text.push(phrase("sizes.rule-inch")),
        Some(series @ Sizes::Multiples { step, .. }) => {
            text.push(phrase("sizes.rule-step").with("step", series.stated(step).quantity()));
        }
        Some(Sizes::Exact) | None => {}
    }
    if let Some(overstress) = used(&conventions.overstress).filter(|own| own.value() > 0.0) {
        text.push(phrase("doc.rule-overstress").with("limit", overstress.quantity()));
    }
    if !text.is_empty() {
        solution.add_to_statement(sentences(text));
    }
}

/// The rule of the rounded formulas, for those properties of a circle that the solution finds.
fn rounded_moduli(solution: &Derivation) -> Phrase {
    let is_found = |usual: &Symbol| {
        solution.symbols_found().any(|own| {
            own.letters.trim_end_matches('*') == usual.letters
                && own.index.starts_with(&usual.index)
        })
    };
    let laws: Vec<Phrase> = ROUNDED_LAWS
        .into_iter()
        .filter(|(specs, _)| specs.iter().any(|spec| is_found(&sym(spec))))
        .map(|(_, law)| phrase(law))
        .collect();

    if laws.is_empty() {
        phrase("doc.rule-moduli")
    } else {
        phrase("doc.rule-rounded").with("laws", laws)
    }
}

fn add_preferred_sizes(solution: &mut Derivation) {
    let Some(series) = preferred_sizes(&solution.sizes_from_series()) else {
        return;
    };
    let references = &mut solution.references;
    if references.iter().all(|own| own.caption != series.caption) {
        references.push(series);
    }
}

fn used<T: Clone>(convention: &Given<T>) -> Option<T> {
    convention.is_used().then(|| convention.get())
}

fn put_in_own_words(solution: &mut Derivation, common: &CommonInput) {
    let own = |text: &str| phrase("doc.own").with("text", text);
    let each = |items: &[Given<String>]| -> Vec<Phrase> {
        items.iter().map(|item| own(&item.get())).collect()
    };

    if let Some(title) = &common.title {
        solution.title = Some(own(&title.get()));
    }
    if let Some(statement) = &common.statement {
        let text = statement.get();
        let paragraphs = text.lines().filter(|line| !line.trim().is_empty());
        solution.statement = paragraphs.map(own).collect();
    }
    if let Some(to_find) = &common.find {
        solution.to_find = each(to_find);
    }
    if let Some(questions) = &common.questions {
        solution.questions = each(questions);
    }
}
