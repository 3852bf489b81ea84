//! The kinds of problem. Each has its keys, a solver that writes on a sheet, and its figures.

mod beam;
mod section;

use crate::fault::Outcome;
use crate::notation::{Phrase, phrase};
use crate::quantity::Measure;
use crate::task::{Conventions, Field, Key, as_leaf};
use crate::trace::{Expr, Sheet, Solution};

pub struct Kind {
    pub name: &'static str,
    pub keys: &'static [Key],
    solver: fn(Field, &mut Sheet) -> Outcome<()>,
}

pub const KINDS: &[Kind] = &[Kind { name: "beam", keys: beam::KEYS, solver: beam::solve }];

impl Kind {
    pub fn solve(&self, task: Field) -> Outcome<Solution> {
        let mut sheet = Sheet::new(task.units, task.given_names());
        (self.solver)(task, &mut sheet)?;
        let mut solution = sheet.finish();
        let own = |text: &str| phrase("doc.own").with("text", text);
        let list = |key| task.get(key).map(|list| list.items().into_iter().map(|item| own(item.text())).collect());
        solution.title = task.word("title").map(own).or(solution.title);
        if let Some(statement) = task.word("statement") {
            solution.statement = statement.lines().filter(|line| !line.trim().is_empty()).map(own).collect();
        }
        solution.to_find = list("find").unwrap_or(solution.to_find);
        solution.questions = list("questions").unwrap_or(solution.questions);
        Ok(solution)
    }
}

fn phrases(keys: &[&'static str]) -> Vec<Phrase> {
    keys.iter().map(|key| phrase(key)).collect()
}

/// Reads a positive quantity and enters it among the data.
fn datum(sheet: &mut Sheet, field: Field, symbol: &str, measure: Measure) -> Outcome<Expr> {
    sheet.datum(symbol, field.positive(measure)?)
}

/// `datum` for a key that may be absent.
fn optional(sheet: &mut Sheet, field: Option<Field>, symbol: &str, measure: Measure) -> Outcome<Option<Expr>> {
    field.map(|field| datum(sheet, field, symbol, measure)).transpose()
}

/// A load's magnitude, and its sense once a negative value has reversed it.
fn magnitude(value: Expr, sense: f64) -> (Expr, f64) {
    if value.value() < 0.0 { (as_leaf(-&value).shown_in(value.unit()), -sense) } else { (value, sense) }
}

/// The index of the greatest magnitude; of equal ones, the first.
fn greatest(values: impl IntoIterator<Item = f64>) -> usize {
    let sizes = values.into_iter().map(f64::abs).enumerate();
    sizes.reduce(|best, next| if next.1 > best.1 * (1.0 + 1e-9) { next } else { best }).map_or(0, |best| best.0)
}

/// Compares a stress with the allowable, prints the margin, and tells whether it passes within the overstress.
fn check_stress(sheet: &mut Sheet, stress: &Expr, allowable: &Expr, conventions: &Conventions) -> Outcome<bool> {
    if sheet.at_most(stress, allowable) {
        let margin = sheet.define("δ", (allowable - stress) / allowable, Measure::Percent)?;
        sheet.conclude(phrase("doc.strength-holds").with("margin", margin.quantity()));
        return Ok(true);
    }
    let excess = sheet.define("δ", (stress - allowable) / allowable, Measure::Percent)?;
    let passes = excess.value() <= conventions.overstress.value() + 1e-9;
    let finding = phrase(if passes { "doc.overstress-allowed" } else { "doc.strength-fails" });
    sheet.conclude(finding.with("excess", excess.quantity()).with("limit", conventions.overstress.quantity()));
    Ok(passes)
}
