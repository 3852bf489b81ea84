//! Readers of maps and lists.

use super::field::Field;
use super::form::{Entry, Form, Key, Presence, leading_keys};
use super::given::Given;
use super::reader::{Input, Read, Reader};
use crate::fault::{Faults, Span};
use crate::task::yaml::{Content, Node};

/// A nested map.
pub fn map<T: Input>() -> Reader<T> {
    Reader::new(Form::Map(T::entries().to_vec()), |field| {
        let value = T::read(field)?;
        field.note_unread(T::entries());
        Ok(value)
    })
}

/// Keys that stand in the enclosing map itself.
pub fn inline<T: Input>() -> Reader<T> {
    Reader::inline(T::entries().to_vec(), T::read)
}

/// Like `inline`, for a group that counts only when its first key is there.
pub fn inline_if_present<T: Input>() -> Reader<Option<T>> {
    let groups = match T::entries() {
        [Entry::OneOf { groups, .. }] => groups.clone(),
        entries => vec![entries.to_vec()],
    };
    let entry = Entry::OneOf {
        groups,
        is_required: false,
    };

    let leading = leading_keys(T::entries());
    Reader::inline(vec![entry], move |map| {
        let is_present = leading.iter().any(|key| map.get(key).is_some());
        is_present.then(|| T::read(map)).transpose()
    })
}

/// The place of the enclosing map, for faults of it as a whole.
pub fn place() -> Reader<Span> {
    Reader::inline(Vec::new(), |map| Ok(map.span()))
}

/// A key that is accepted, and is idle unless another declaration reads it.
pub fn unused(name: &'static str, form: Form) -> Reader<()> {
    let key = Key {
        name,
        aliases: Vec::new(),
        subject: "",
        form,
        presence: Presence::Unused,
        is_seldom: false,
    };
    Reader::inline(vec![Entry::Key(key)], |_| Ok(()))
}

/// A part of the file that is read later, once for each variant.
pub fn raw(form: Form) -> Reader<Node> {
    Reader::new(form, |field| Ok(field.node().clone()))
}

/// All the values, or the faults of all that have any.
fn gathered<T>(reads: impl Iterator<Item = Read<T>>) -> Read<Vec<T>> {
    let mut faults = Faults::default();
    let values: Vec<Option<T>> = reads.map(|read| faults.keep(read)).collect();
    values.into_iter().collect::<Option<_>>().ok_or(faults)
}

pub fn list<T: 'static>(item: Reader<T>) -> Reader<Vec<T>> {
    Reader::new(Form::List(item.form().into()), move |field| {
        gathered(field.items().into_iter().map(|own| item.read(own)))
    })
}

/// A list whose items do not depend on each other. The sound ones go on to be checked even when
/// others are faulty, so that one run finds more.
pub fn each<T: 'static>(item: Reader<T>) -> Reader<Vec<T>> {
    Reader::new(Form::List(item.form().into()), move |field| {
        let mut faults = Faults::default();
        let items = field.items().into_iter();
        let values = items
            .filter_map(|own| faults.keep(item.read(own)))
            .collect();
        field.pass_over(faults);
        Ok(values)
    })
}

/// A map from the user's own names to values.
pub fn named<T: 'static>(item: Reader<T>) -> Reader<Vec<(Given<String>, T)>> {
    Reader::new(Form::Named(item.form().into()), move |field| {
        let pair = |(name, value): (Field, Field)| {
            Ok((name.placed(value.key.to_owned()), item.read(value)?))
        };
        gathered(field.pairs().into_iter().map(pair))
    })
}

/// A value that may be written in two ways, of which `first` is a scalar or a list.
pub fn either<T: 'static>(first: Reader<T>, second: Reader<T>) -> Reader<T> {
    let first_form = first.form();
    let form = Form::Either(vec![first.form(), second.form()]);
    Reader::new(form, move |field| {
        if first_form.suits(&field.node().content) {
            first.read(field)
        } else {
            second.read(field)
        }
    })
}

impl Form {
    /// Whether a value is written as this form is: as a scalar, as a list or as a map.
    pub(in crate::task) fn suits(&self, content: &Content) -> bool {
        match self {
            Form::Quantity(..) | Form::Text | Form::NameIn(_) | Form::Word(_) => {
                matches!(content, Content::Text(_))
            }
            Form::List(_) => matches!(content, Content::List(_)),
            Form::Map(_) | Form::Named(_) | Form::Scheme => matches!(content, Content::Map(_)),
            Form::Either(forms) => forms.iter().any(|form| form.suits(content)),
        }
    }
}
