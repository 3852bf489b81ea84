//! Who gets which variant: by its column, else by the cipher, else by the order of the list.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::roster::{Student, VariantCell};
use crate::fault::{Outcome, fault};
use crate::task::{Variant, Variants, plain_label};

/// A variant for each student, or the fault in that student's row.
pub fn assign(variants: &Variants, students: &[Student]) -> Vec<Outcome<Variant>> {
    let stated: Vec<Option<Outcome<Variant>>> = students
        .iter()
        .map(|student| {
            let stated = stated_variant(variants, student)?;
            Some(stated.and_then(|own| with_scheme(variants, student, own)))
        })
        .collect();
    let taken: HashSet<Variant> = stated
        .iter()
        .filter_map(|own| own.as_ref()?.as_ref().ok())
        .map(Variant::essence)
        .collect();

    // Once the free variants run out, all go round again.
    let mut free = in_turn(variants)
        .filter(|variant| !taken.contains(&variant.essence()))
        .chain(in_turn(variants).cycle());
    let mut next_free = |student| with_scheme(variants, student, free.next().unwrap_or_default());
    stated
        .into_iter()
        .zip(students)
        .map(|(own, student)| own.unwrap_or_else(|| next_free(student)))
        .collect()
}

/// The variant with the scheme of the student's own column, unless its label has named one.
fn with_scheme(variants: &Variants, student: &Student, variant: Variant) -> Outcome<Variant> {
    let has_schemes = !variants.scheme_labels.all.is_empty();
    let Some(cell) = student.scheme.as_ref().filter(|_| has_schemes) else {
        return Ok(variant);
    };
    let row = variant.row.map(|row| &variants.rows.all[row]);
    if student.variant.is_some() && row.is_some_and(|row| *row != variant.label) {
        return Ok(variant);
    }

    // A cipher's label ends in its odd columns: `3-7+q=5`.
    let columns = variant
        .label
        .find('+')
        .map_or("", |at| &variant.label[at..]);
    read_cell(cell, |scheme| match row {
        Some(row) => by_label(variants, &format!("{row}-{scheme}{columns}")),
        None => by_label(variants, scheme),
    })
}

/// The variant that a student's row names, by its label or by a cipher.
fn stated_variant(variants: &Variants, student: &Student) -> Option<Outcome<Variant>> {
    if variants.is_empty() {
        return None;
    }
    if let Some(cell) = &student.variant {
        return Some(read_cell(cell, |label| by_label(variants, label)));
    }
    let cell = student.cipher.as_ref()?;
    Some(read_cell(cell, |cipher| variants.by_cipher(cipher)))
}

fn read_cell(cell: &VariantCell, choose: impl Fn(&str) -> Outcome<Variant>) -> Outcome<Variant> {
    let chosen = if cell.is_date {
        Err(fault("error.date-variant"))
    } else {
        choose(&cell.text)
    };
    chosen.map_err(|found| found.at(cell.place.clone()))
}

/// One roster serves several tasks, so `3-7` is row 3 in a task without schemes, and 0 and 10 stand
/// for each other.
fn by_label(variants: &Variants, label: &str) -> Outcome<Variant> {
    let row = match label.split_once(['-', '–', '−']) {
        Some((row, _scheme)) if variants.scheme_labels.all.is_empty() => row,
        _ => label,
    };
    let twin = match plain_label(row).as_str() {
        "0" => "10",
        "10" => "0",
        _ => row,
    };

    let mut chosen = variants.select(label).or_else(|found| {
        let fallback = variants.select(row).or_else(|_| variants.select(twin));
        fallback.map_err(|_| found)
    })?;
    if chosen.len() != 1 {
        return Err(fault("error.one-variant"));
    }
    Ok(chosen.remove(0))
}

/// Every row with its own scheme, then every row with the next scheme, and so on.
fn in_turn(variants: &Variants) -> impl Iterator<Item = Variant> + Clone {
    let rows = variants.rows.all.len();
    let schemes = variants.scheme_labels.all.len();
    let without_rows = if rows == 0 {
        variants.select("all").unwrap_or_default()
    } else {
        Vec::new()
    };

    let pair = move |turn: usize| {
        let row = turn % rows;
        let round = turn / rows;
        let own = variants.default_scheme(row);
        variants.pair(row, own.map(|own| (own + round) % schemes))
    };
    let pairs = (0..rows * schemes.max(1)).map(pair);
    without_rows.into_iter().chain(pairs)
}

/// A variant that several students got.
pub struct SharedVariant<'a> {
    pub label: &'a str,
    pub names: Vec<&'a str>,
}

pub fn shared<'a>(
    students: &'a [Student],
    assigned: &'a [Outcome<Variant>],
) -> Vec<SharedVariant<'a>> {
    let mut holders: IndexMap<Variant, SharedVariant> = IndexMap::new();
    for (student, variant) in students.iter().zip(assigned) {
        if let Ok(variant) = variant
            && !variant.label.is_empty()
        {
            let shared = holders.entry(variant.essence()).or_insert(SharedVariant {
                label: &variant.label,
                names: Vec::new(),
            });
            shared.names.push(&student.name);
        }
    }

    holders.retain(|_, shared| shared.names.len() > 1);
    holders.into_values().collect()
}
