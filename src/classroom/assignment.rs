//! Who gets which variant: by its column, else by the cipher, else by the order of the list.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::roster::{Pick, Student};
use crate::fault::{Outcome, fault};
use crate::task::{Variant, Variants, plain_label};

/// One roster serves several tasks, so `3-7` is row 3 in a task without schemes, and 0 and 10 stand for each other.
fn named(variants: &Variants, label: &str) -> Outcome<Variant> {
    let row = label
        .split(['-', '–', '−'])
        .next()
        .filter(|_| variants.scheme_labels.all.is_empty())
        .unwrap_or(label);
    let other = match plain_label(row).as_str() {
        "0" => "10",
        "10" => "0",
        _ => row,
    };
    let mut chosen = variants.select(label).or_else(|found| {
        variants
            .select(row)
            .or_else(|_| variants.select(other))
            .map_err(|_| found)
    })?;
    if chosen.len() == 1 {
        Ok(chosen.remove(0))
    } else {
        Err(fault("error.one-variant"))
    }
}

fn picked(variants: &Variants, student: &Student) -> Option<Outcome<Variant>> {
    let read = |pick: &Pick, choose: &dyn Fn(&str) -> Outcome<Variant>| {
        let chosen = if pick.is_date {
            Err(fault("error.date-variant"))
        } else {
            choose(&pick.text)
        };
        chosen.map_err(|found| found.at(pick.place.clone()))
    };
    let by_column = student
        .variant
        .as_ref()
        .map(|pick| read(pick, &|label| named(variants, label)));
    by_column.or_else(|| {
        student
            .cipher
            .as_ref()
            .map(|pick| read(pick, &|cipher| variants.by_cipher(cipher)))
    })
}

/// Every row with its own scheme, then every row with the next scheme, and so on.
fn in_turn(variants: &Variants) -> impl Iterator<Item = Variant> + Clone {
    let (rows, schemes) = (variants.rows.all.len(), variants.scheme_labels.all.len());
    let alone = if rows == 0 {
        variants.select("all").unwrap_or_default()
    } else {
        Vec::new()
    };
    let pair = move |turn: usize| {
        variants.pair(
            turn % rows,
            variants
                .default_scheme(turn % rows)
                .map(|own| (own + turn / rows) % schemes),
        )
    };
    alone
        .into_iter()
        .chain((0..rows * schemes.max(1)).map(pair))
}

/// A variant for each student, or the fault in that student's row.
pub fn assign(variants: &Variants, students: &[Student]) -> Vec<Outcome<Variant>> {
    let picks: Vec<_> = students
        .iter()
        .map(|student| picked(variants, student).filter(|_| !variants.is_empty()))
        .collect();
    let taken: HashSet<Variant> = picks
        .iter()
        .flatten()
        .flatten()
        .map(Variant::essence)
        .collect();
    let mut free = in_turn(variants)
        .filter(|variant| !taken.contains(&variant.essence()))
        .chain(in_turn(variants).cycle());
    picks
        .into_iter()
        .map(|pick| pick.unwrap_or_else(|| Ok(free.next().unwrap_or_default())))
        .collect()
}

/// Each variant that several students got, with their names.
pub fn shared<'a>(
    students: &'a [Student],
    assigned: &'a [Outcome<Variant>],
) -> Vec<(&'a str, Vec<&'a str>)> {
    let mut holders: IndexMap<Variant, (&str, Vec<&str>)> = IndexMap::new();
    for (student, variant) in students.iter().zip(assigned) {
        if let Some(variant) = variant
            .as_ref()
            .ok()
            .filter(|variant| !variant.label.is_empty())
        {
            holders
                .entry(variant.essence())
                .or_insert((&variant.label, Vec::new()))
                .1
                .push(&student.name);
        }
    }
    holders
        .into_values()
        .filter(|holders| holders.1.len() > 1)
        .collect()
}
