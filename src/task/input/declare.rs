//! The macros that declare input.

use super::field::Field;
use super::form::{Entry, leading_keys};
use super::reader::{Read, at_most_one};
use super::scalars::text;
use crate::fault::fault;

/// Declares a type together with the keys that it is read from.
///
/// In a struct, each member has a reader and is read from the key of its own name. The literal
/// after `in` is the subject under which the keys have their labels. The method after
/// `checked by` finds faults between the members.
///
/// ```text
/// input! {
///     pub struct Rope in "rope" checked by check {
///         length: Given = positive(Measure::Length),
///         modulus: Option<Given> = positive(Measure::Stress).key("E").optional(),
///     }
/// }
/// ```
///
/// An enum's variant is chosen by the key that is present, or by the word under a tag:
///
/// ```text
/// pub enum Body in "body" { Mass(Given) = positive(Measure::Mass).key("mass"), … }
/// pub enum Teeth in "gear" by "type" { "spur" => Spur, "helical" => Helical(HelicalInput) }
/// ```
macro_rules! input {
    (
        $(#[$meta:meta])*
        $vis:vis struct $name:ident in $subject:literal $(checked by $check:ident)? {
            $($(#[$member_meta:meta])* $member:ident: $type:ty = $reader:expr),* $(,)?
        }
    ) => {
        $(#[$meta])*
        $vis struct $name {
            $($(#[$member_meta])* pub $member: $type),*
        }

        const _: () = {
            use std::sync::LazyLock;
            use $crate::task::input as declared;

            struct Readers {
                $($member: declared::Reader<$type>),*
            }

            static READERS: LazyLock<Readers> = LazyLock::new(|| Readers {
                $($member: $reader.declared($subject, stringify!($member))),*
            });

            impl declared::Input for $name {
                fn entries() -> &'static [declared::form::Entry] {
                    static ENTRIES: LazyLock<Vec<declared::form::Entry>> =
                        LazyLock::new(|| [$(READERS.$member.entries()),*].concat());
                    &ENTRIES
                }

                fn read(map: declared::Field) -> declared::Read<Self> {
                    let mut faults = $crate::fault::Faults::default();
                    $(let $member = faults.keep(READERS.$member.read_member(map));)*
                    let complete = || Some($name { $($member: $member?),* });
                    let Some(value) = complete() else {
                        return Err(faults);
                    };
                    $(value.$check(&mut faults);)?
                    map.checked(value, faults)
                }
            }
        };
    };

    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident in $subject:literal {
            $($(#[$variant_meta:meta])* $variant:ident($type:ty) = $reader:expr),* $(,)?
        }
    ) => {
        $(#[$meta])*
        #[allow(clippy::large_enum_variant)]
        $vis enum $name {
            $($(#[$variant_meta])* $variant($type)),*
        }

        const _: () = {
            use std::sync::LazyLock;
            use $crate::task::input as declared;

            static READERS: LazyLock<Vec<declared::Reader<$name>>> = LazyLock::new(|| {
                vec![$({
                    let reader: declared::Reader<$type> = $reader;
                    reader.declared($subject, "").map($name::$variant)
                }),*]
            });

            impl declared::Input for $name {
                fn entries() -> &'static [declared::form::Entry] {
                    static ENTRIES: LazyLock<[declared::form::Entry; 1]> = LazyLock::new(|| {
                        let groups = READERS.iter().map(declared::Reader::entries).collect();
                        [declared::form::Entry::OneOf { groups, is_required: true }]
                    });
                    &*ENTRIES
                }

                fn read(map: declared::Field) -> declared::Read<Self> {
                    READERS[declared::read_one_of(map, Self::entries())?].read_member(map)
                }
            }
        };
    };

    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident in $subject:literal by $tag:literal {
            $($(#[$variant_meta:meta])* $word:literal => $variant:ident $(($type:ty))?),* $(,)?
        }
    ) => {
        $(#[$meta])*
        #[allow(clippy::large_enum_variant)]
        $vis enum $name {
            $($(#[$variant_meta])* $variant $(($type))?),*
        }

        const _: () = {
            use std::sync::LazyLock;
            use $crate::task::input as declared;

            impl declared::Input for $name {
                fn entries() -> &'static [declared::form::Entry] {
                    static ENTRIES: LazyLock<[declared::form::Entry; 1]> = LazyLock::new(|| {
                        let groups = vec![$({
                            let own: &[&[_]] = &[$(<$type as declared::Input>::entries())?];
                            ($word, own.concat())
                        }),*];
                        [declared::form::Entry::tagged($subject, $tag, groups)]
                    });
                    &*ENTRIES
                }

                fn read(map: declared::Field) -> declared::Read<Self> {
                    match declared::read_tag(map, $tag)?.as_str() {
                        $($word => Ok($name::$variant $((
                            <$type as declared::Input>::read(map)?
                        ))?),)*
                        _ => Err($crate::fault::Fault::consequence().into()),
                    }
                }
            }
        };
    };
}

/// Declares an enum whose variants a task names by words.
///
/// ```text
/// keywords! {
///     pub enum Side { "left" => Left, "right" => Right }
/// }
/// ```
macro_rules! keywords {
    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident {
            $($(#[$variant_meta:meta])* $word:literal => $variant:ident),* $(,)?
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $vis enum $name {
            $($(#[$variant_meta])* $variant),*
        }

        impl $crate::task::input::Keyword for $name {
            const ALL: &'static [(&'static str, Self)] = &[$(($word, $name::$variant)),*];
        }
    };
}

pub(crate) use {input, keywords};

/// The index of the group that the map chooses, where `entries` are one choice between groups.
pub fn read_one_of(map: Field, entries: &[Entry]) -> Read<usize> {
    let keys = leading_keys(entries);
    let chosen = at_most_one(map, keys.iter().copied())?;

    let is_chosen =
        |group: &Vec<Entry>| chosen.is_some_and(|key| leading_keys(group).contains(&key));
    let index = match entries {
        [Entry::OneOf { groups, .. }] => groups.iter().position(is_chosen),
        _ => None,
    };
    let missing = || {
        fault("error.missing-one-of")
            .with("keys", keys)
            .at(map.span())
    };
    Ok(index.ok_or_else(missing)?)
}

/// The word under a tag, in its own spelling.
pub fn read_tag(map: Field, tag: &'static str) -> Read<String> {
    Ok(text().key(tag).read_member(map)?.get())
}
