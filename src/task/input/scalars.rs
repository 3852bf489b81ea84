//! Readers of single values: quantities, keywords and text.

use super::field::Field;
use super::form::Form;
use super::given::Given;
use super::interval::Interval;
use super::reader::{Read, Reader};
use super::words::keyword;
use crate::quantity::Measure;
use crate::trace::Expr;

pub fn quantity(measure: Measure) -> Reader<Given> {
    within(measure, Interval::ALL)
}

pub fn positive(measure: Measure) -> Reader<Given> {
    within(measure, Interval::POSITIVE)
}

pub fn non_negative(measure: Measure) -> Reader<Given> {
    within(measure, Interval::NON_NEGATIVE)
}

pub fn within(measure: Measure, interval: Interval) -> Reader<Given> {
    let form = Form::Quantity(vec![measure], interval);
    let reader = Reader::new(form, move |field| read_within(field, measure, interval));
    reader.or_stand_in(move |field, stand_in| {
        let unit = field.units.of(measure);
        field.standing_in(Expr::stated(stand_in.within(interval), unit))
    })
}

/// A positive quantity of whichever of these measures its unit has. Faults name the first.
pub fn positive_of(measures: &'static [Measure]) -> Reader<Given> {
    let form = Form::Quantity(measures.to_vec(), Interval::POSITIVE);
    Reader::new(form, move |field| {
        let dim = field.dim()?;
        let fits = |measure: &&Measure| field.units.of(**measure).dim() == dim;
        let measure = measures.iter().find(fits).unwrap_or(&measures[0]);
        read_within(field, *measure, Interval::POSITIVE)
    })
}

fn read_within(field: Field, measure: Measure, interval: Interval) -> Read<Given> {
    let given = field.given(field.quantity(measure)?);
    given.check_within(interval)?;
    Ok(given)
}

pub fn text() -> Reader<Given<String>> {
    Reader::new(Form::Text, |field| Ok(field.given(field.text().into())))
}

/// One of the user's own keys in the task's map under `key`.
pub fn name_in(key: &'static str) -> Reader<Given<String>> {
    Reader::new(Form::NameIn(key), |field| {
        Ok(field.given(field.text().into()))
    })
}

/// Text that may vary by variant: the name of a table's column stands for its cell.
pub fn label() -> Reader<Given<String>> {
    Reader::new(Form::Text, |field| Ok(field.given(field.label().into())))
}

/// An enum whose variants a task names by words. `keywords!` implements it.
pub trait Keyword: Copy + PartialEq + Send + Sync + 'static {
    const ALL: &'static [(&'static str, Self)];

    fn words() -> Vec<&'static str> {
        Self::ALL.iter().map(|(word, _)| *word).collect()
    }

    /// The variant that a user's spelling stands for.
    fn spelled(typed: &str) -> Option<Self> {
        let word = keyword(typed, &Self::words())?;
        let found = Self::ALL.iter().find(|(own, _)| *own == word);
        found.map(|(_, variant)| *variant)
    }

    fn word(self) -> &'static str {
        let found = Self::ALL.iter().find(|(_, variant)| *variant == self);
        found.map_or("", |(word, _)| word)
    }
}

pub fn word<W: Keyword>() -> Reader<Given<W>> {
    let reader = Reader::new(Form::Word(W::words()), |field| {
        // Unknown words were refused with the file's keys, so this one suits another sort of load.
        let variant = W::spelled(field.text()).ok_or_else(|| {
            let found = field.fault("error.wrong-direction");
            found.with("known", W::words())
        })?;
        Ok(field.given(variant))
    });
    reader.or_stand_in(|field, stand_in| field.standing_in(stand_in.among(W::ALL).1))
}
