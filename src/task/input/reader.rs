//! How one value is read, together with its form.

use super::field::Field;
use super::form::{Entry, Form, Key, Presence};
use super::given::Given;
use super::stand_in::StandIn;
use crate::fault::{Fault, Faults, Outcome, fault};
use crate::quantity::Measure;
use crate::task::yaml::{Content, Node};

/// A value, or everything that is wrong with it.
pub type Read<T> = Result<T, Faults>;

/// A struct or an enum that is read from the keys of a map. `input!` implements it.
pub trait Input: Sized + Send + Sync + 'static {
    fn entries() -> &'static [Entry];

    fn read(map: Field) -> Read<Self>;
}

type ReadFn<T> = Box<dyn Fn(Field) -> Read<T> + Send + Sync>;

pub struct Reader<T> {
    layout: Placing,
    read: ReadFn<T>,
}

/// Where a reader finds its value.
enum Placing {
    UnderKey(Key),
    /// In keys of the enclosing map.
    Inline(Vec<Entry>),
}

impl<T: 'static> Reader<T> {
    /// A required value. `read` sees only values that are there, and that have this form.
    pub fn new(form: Form, read: impl Fn(Field) -> Read<T> + Send + Sync + 'static) -> Reader<T> {
        let key = Key {
            name: "",
            aliases: Vec::new(),
            subject: "",
            form,
            presence: Presence::Required,
            is_seldom: false,
        };
        let read_present = move |field: Field| {
            if field.is_absent() {
                let missing = fault("error.missing-key").with("key", field.key);
                return Err(missing.at(field.span()).into());
            }
            match field.node().content {
                Content::Faulty => Err(Fault::consequence().into()),
                _ => read(field),
            }
        };
        Reader {
            layout: Placing::UnderKey(key),
            read: Box::new(read_present),
        }
    }

    pub(super) fn inline(
        entries: Vec<Entry>,
        read: impl Fn(Field) -> Read<T> + Send + Sync + 'static,
    ) -> Reader<T> {
        Reader {
            layout: Placing::Inline(entries),
            read: Box::new(read),
        }
    }

    /// The same key, read by `read`, which may call this reader.
    fn wrapped<U>(
        self,
        read: impl Fn(Field, &ReadFn<T>) -> Read<U> + Send + Sync + 'static,
    ) -> Reader<U> {
        let inner = self.read;
        Reader {
            layout: self.layout,
            read: Box::new(move |field| read(field, &inner)),
        }
    }

    fn with_key(mut self, change: impl FnOnce(&mut Key)) -> Reader<T> {
        if let Placing::UnderKey(key) = &mut self.layout {
            change(key);
        }
        self
    }

    /// The key's name, where it differs from the member's.
    pub fn key(self, name: &'static str) -> Reader<T> {
        self.with_key(|key| key.name = name)
    }

    pub fn alias(self, name: &'static str) -> Reader<T> {
        self.with_key(|key| key.aliases.push(name))
    }

    pub fn optional(self) -> Reader<Option<T>> {
        self.with_key(|key| key.presence = Presence::Optional)
            .wrapped(|field, read| (!field.is_absent()).then(|| read(field)).transpose())
    }

    /// Keys that few tasks write.
    pub fn seldom(mut self) -> Reader<T> {
        match &mut self.layout {
            Placing::UnderKey(key) => key.is_seldom = true,
            Placing::Inline(entries) => entries.iter_mut().for_each(Entry::make_seldom),
        }
        self
    }

    /// A key that stands at `default` when it is left out.
    pub fn or(self, default: &'static str) -> Reader<T> {
        self.with_key(|key| key.presence = Presence::Default(default))
            .or_content(Content::Text(default.into()))
    }

    /// A list or a map that may be left out.
    pub fn or_empty(self) -> Reader<T> {
        self.with_key(|key| key.presence = Presence::Optional)
            .or_content(Content::Empty)
    }

    fn or_content(self, content: Content) -> Reader<T> {
        self.wrapped(move |field, read| {
            if !field.is_absent() {
                return read(field);
            }
            let node = Node {
                content: content.clone(),
                span: field.span(),
            };
            read(field.defaulted(&node))
        })
    }

    pub fn map<U>(self, change: impl Fn(T) -> U + Send + Sync + 'static) -> Reader<U> {
        self.wrapped(move |field, read| read(field).map(&change))
    }

    /// Lets a faulty task be read on, with a value from `make` in place of a faulty one.
    pub(super) fn or_stand_in(
        self,
        make: impl Fn(Field, StandIn) -> T + Send + Sync + 'static,
    ) -> Reader<T> {
        self.wrapped(move |field, read| {
            read(field).or_else(|faults| Ok(make(field, field.stand_in().ok_or(faults)?)))
        })
    }

    /// A list or a map with its place, for faults of it as a whole.
    pub fn placed(self) -> Reader<Given<T>> {
        self.wrapped(|field, read| Ok(field.placed(read(field)?)))
    }

    /// Lets the expression name the length under the key `source` as `symbol`.
    pub fn over_length(self, symbol: &'static str, source: &'static str) -> Reader<T> {
        self.wrapped(move |field, read| {
            let length = field
                .sibling(source)
                .map(|own| own.quantity(Measure::Length));
            match length {
                Some(Ok(length)) => field.lending(length.named(symbol), || read(field)),
                _ if field.is_absent() => read(field),
                _ => Err(Fault::consequence().into()),
            }
        })
    }

    /// For a key that only some tasks use: where it is idle, a fault in it refuses nothing.
    pub fn deferred(self) -> Reader<Deferred<T>> {
        self.wrapped(|field, read| {
            let read = read(field).map_err(|faults| field.given(faults));
            Ok(Deferred(read))
        })
    }

    pub fn form(&self) -> Form {
        match &self.layout {
            Placing::UnderKey(key) => key.form.clone(),
            Placing::Inline(entries) => Form::Map(entries.clone()),
        }
    }

    pub fn read(&self, field: Field) -> Read<T> {
        (self.read)(field)
    }

    /// Makes this the reader of a member that `input!` declares.
    pub fn declared(self, subject: &'static str, member: &'static str) -> Reader<T> {
        self.with_key(|key| {
            key.subject = subject;
            if key.name.is_empty() {
                key.name = member;
            }
        })
    }

    pub fn entries(&self) -> Vec<Entry> {
        match &self.layout {
            Placing::UnderKey(key) => vec![Entry::Key(key.clone())],
            Placing::Inline(entries) => entries.clone(),
        }
    }

    /// Finds the value in the map that declares it.
    pub fn read_member(&self, map: Field) -> Read<T> {
        let Placing::UnderKey(key) = &self.layout else {
            return self.read(map);
        };
        let spelled = at_most_one(map, key.spellings())?;
        self.read(map.visit(spelled.unwrap_or(key.name)))
    }
}

/// The one of these keys that the map has, if any.
pub(super) fn at_most_one(
    map: Field,
    keys: impl IntoIterator<Item = &'static str>,
) -> Outcome<Option<&'static str>> {
    let mut present = keys.into_iter().filter(|key| map.get(key).is_some());
    match (present.next(), present.next()) {
        (Some(first), Some(second)) => {
            let conflict = map.visit(second).fault("error.keys-conflict");
            Err(conflict.with("other", first))
        }
        (first, _) => Ok(first),
    }
}

/// A value whose faults count only once it is asked for.
#[derive(Clone, Debug)]
pub struct Deferred<T>(Result<T, Given<Faults>>);

impl<T> Deferred<T> {
    /// With all of its faults, for a check of the input that knows the value to be needed.
    pub fn check(&self) -> Read<&T> {
        self.0.as_ref().map_err(Given::get)
    }

    pub fn get(&self) -> Outcome<&T> {
        self.check()
            .map_err(|faults| faults.first().cloned().unwrap_or_else(Fault::consequence))
    }
}
