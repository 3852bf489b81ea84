//! Who gets which variant: the one issued before, else by its column, else by the cipher, else by
//! the order of the list.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::register::{Issue, IssuedList, StatedChoice};
use super::roster::{Student, VariantCell};
use crate::fault::{Outcome, fault};
use crate::notation::{Phrase, phrase};
use crate::task::{Variant, Variants, plain_label};

/// A roster with its variants.
pub struct Allotment {
    /// For each student, a variant or the fault in that student's row.
    pub variants: Vec<Outcome<Variant>>,
    /// For each student, the place in `list`.
    pub places: Vec<usize>,
    /// The earlier list, brought up to date.
    pub list: IssuedList,
    /// How many have the variant that they had.
    pub kept: usize,
    /// A line for each student whose variant has changed.
    pub changes: Vec<Phrase>,
}

/// An issued variant stays, unless the student's row has come to name another.
pub fn allot(variants: &Variants, students: &[Student], earlier: IssuedList) -> Allotment {
    let found = earlier.find(students);
    let mut kept = Vec::new();
    for (student, found) in students.iter().zip(&found) {
        let issue = found.map(|own| &earlier.students[own.at]);
        kept.push(issue.and_then(|issue| kept_variant(variants, student, issue)));
    }
    let issued = earlier.students.iter();
    let issued = issued.filter_map(|issue| issued_variant(variants, issue));
    let assigned = assign(variants, students, kept, issued.collect());

    let mut allotment = Allotment {
        variants: Vec::new(),
        places: Vec::new(),
        list: earlier,
        kept: 0,
        changes: Vec::new(),
    };
    for ((student, variant), found) in students.iter().zip(assigned).zip(found) {
        match (found, &variant) {
            (None, _) => allotment.add(student, &variant),
            (Some(own), Ok(variant)) => allotment.renew(own.at, student, variant, variants),
            (Some(own), Err(_)) => allotment.places.push(own.at),
        }
        allotment.variants.push(variant);
    }
    allotment
}

impl Allotment {
    fn add(&mut self, student: &Student, variant: &Outcome<Variant>) {
        let label = variant.as_ref().map_or("", |own| &own.label);
        self.places.push(self.list.students.len());
        self.list.students.push(Issue::new(student, label));
    }

    fn renew(&mut self, at: usize, student: &Student, variant: &Variant, variants: &Variants) {
        let issue = &mut self.list.students[at];
        let change = match issued_variant(variants, issue) {
            Some(old) if old.essence() == variant.essence() => {
                self.kept += 1;
                None
            }
            Some(_) => Some(phrase("issued.restated")),
            None if issue.variant.is_empty() => None,
            None => Some(phrase("issued.gone")),
        };
        self.changes.extend(change.map(|text| {
            text.with("name", student.name.as_str())
                .with("old", issue.variant.as_str())
                .with("new", variant.label.as_str())
        }));

        *issue = Issue::new(student, &variant.label);
        self.places.push(at);
    }
}

/// `None` if the task has lost it.
fn issued_variant(variants: &Variants, issue: &Issue) -> Option<Variant> {
    let chosen = variants.select(&issue.variant).ok()?;
    <[Variant; 1]>::try_from(chosen).ok().map(|[only]| only)
}

/// `None` if the student's row decides anew. An emptied cell changes nothing.
fn kept_variant(variants: &Variants, student: &Student, issue: &Issue) -> Option<Outcome<Variant>> {
    let issued = issued_variant(variants, issue)?;
    let stated = StatedChoice::of(student);
    let is_new = |now: &str, then: &str| !now.is_empty() && now != then;

    if is_new(&stated.variant, &issue.stated.variant)
        || stated.variant.is_empty() && is_new(&stated.cipher, &issue.stated.cipher)
    {
        None
    } else if is_new(&stated.scheme, &issue.stated.scheme) {
        let is_by_order = stated_variant(variants, student).is_none();
        is_by_order.then(|| with_scheme(variants, student, issued))
    } else {
        Some(Ok(issued))
    }
}

/// The variants by which an answer sheet is marked.
pub struct SheetVariants<'a> {
    pub variants: Vec<Outcome<Variant>>,
    /// How many were taken from what was issued.
    pub as_issued: usize,
    /// The names of those whose variant rests on the order of the rows.
    pub by_order: Vec<&'a str>,
}

/// From the sheet, else as issued, else by the order of the rows.
pub fn of_sheet<'a>(
    variants: &Variants,
    students: &'a [Student],
    issued: &IssuedList,
) -> SheetVariants<'a> {
    let mut sheet = SheetVariants {
        variants: assign(variants, students, vec![None; students.len()], Vec::new()),
        as_issued: 0,
        by_order: Vec::new(),
    };
    if variants.is_empty() {
        return sheet;
    }

    for (at, found) in issued.find(students).into_iter().enumerate() {
        let student = &students[at];
        let found = found.filter(|_| student.variant.is_none());
        let kept = found.and_then(|own| kept_variant(variants, student, &issued.students[own.at]));
        let is_by_order = match kept {
            Some(variant) => {
                sheet.variants[at] = variant;
                sheet.as_issued += 1;
                found.is_some_and(|own| own.is_by_order)
            }
            None => student.variant.is_none() && student.cipher.is_none(),
        };
        if is_by_order {
            sheet.by_order.push(&student.name);
        }
    }
    sheet
}

/// Gives a variant to each student who has `kept` none.
fn assign(
    variants: &Variants,
    students: &[Student],
    kept: Vec<Option<Outcome<Variant>>>,
    issued: Vec<Variant>,
) -> Vec<Outcome<Variant>> {
    let mut known = kept;
    let repeats = known.iter().flatten().flatten().count() - essences(&known).len();
    for (student, own) in students.iter().zip(&mut known) {
        if own.is_none() {
            let stated = stated_variant(variants, student);
            *own = stated.map(|stated| with_scheme(variants, student, stated?));
        }
    }

    // A student who has left may come back, so that variant goes last. Then all go round again.
    let taken = essences(&known);
    let issued: HashSet<Variant> = issued.iter().map(Variant::essence).collect();
    let free = in_turn(variants).filter(|own| !taken.contains(&own.essence()));
    let was_issued = |own: &Variant| issued.contains(&own.essence());
    let mut free = (free.clone().filter(|own| !was_issued(own)))
        .chain(free.filter(was_issued))
        .chain(in_turn(variants).cycle().skip(repeats));

    let mut next_free = |student| with_scheme(variants, student, free.next().unwrap_or_default());
    known
        .into_iter()
        .zip(students)
        .map(|(own, student)| own.unwrap_or_else(|| next_free(student)))
        .collect()
}

fn essences(known: &[Option<Outcome<Variant>>]) -> HashSet<Variant> {
    let sound = known.iter().flatten().flatten();
    sound.map(Variant::essence).collect()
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
