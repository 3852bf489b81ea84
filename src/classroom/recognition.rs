//! Finds the students of a list among those of an earlier one, however the list was retyped.

use std::collections::{HashMap, VecDeque};

use super::roster::{Student, gist, is_same_person, name_words};

/// What a list says of who a student is.
#[derive(Clone, Copy)]
pub struct Person<'a> {
    pub name: &'a str,
    pub group: &'a str,
    pub cipher: &'a str,
}

impl<'a> From<&'a Student> for Person<'a> {
    fn from(student: &'a Student) -> Person<'a> {
        Person {
            name: &student.name,
            group: &student.group,
            cipher: student.cipher.as_ref().map_or("", |cell| &cell.text),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recognized {
    /// An index into the earlier list.
    pub at: usize,
    /// Told from a namesake by nothing but the order of the rows.
    pub is_by_order: bool,
}

/// What two rows may share, from the surest down.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Likeness {
    Whole,
    NameAndCipher,
    NameAndGroup,
    Name,
    WordsInAnyOrder,
    Cipher,
    SurnameAndInitials,
}

impl Likeness {
    const ALL: [Likeness; 7] = [
        Likeness::Whole,
        Likeness::NameAndCipher,
        Likeness::NameAndGroup,
        Likeness::Name,
        Likeness::WordsInAnyOrder,
        Likeness::Cipher,
        Likeness::SurnameAndInitials,
    ];

    /// Equal for two rows that are alike; `None` for a row that lacks what is compared.
    fn key(self, person: Person) -> Option<Vec<String>> {
        let parts = match self {
            Likeness::Whole => vec![person.name, person.group, person.cipher],
            Likeness::NameAndCipher => vec![person.name, person.cipher],
            Likeness::NameAndGroup => vec![person.name, person.group],
            Likeness::Name => vec![person.name],
            Likeness::WordsInAnyOrder => name_words(person.name),
            Likeness::Cipher => vec![person.cipher],
            Likeness::SurnameAndInitials => surname_and_initials(person.name),
        };
        if parts.is_empty() || parts.contains(&"") {
            return None;
        }

        let mut key: Vec<String> = parts.into_iter().map(gist).collect();
        if self == Likeness::WordsInAnyOrder {
            key.sort();
        }
        Some(key)
    }
}

fn surname_and_initials(name: &str) -> Vec<&str> {
    let mut words = name_words(name);
    for word in words.iter_mut().skip(1) {
        *word = &word[..word.ceil_char_boundary(1)];
    }
    words
}

/// For each of `people`, their place in `earlier`. No place is given twice.
pub fn recognize(people: &[Person], earlier: &[Person]) -> Vec<Option<Recognized>> {
    let mut found: Vec<Option<Recognized>> = vec![None; people.len()];
    let mut is_taken = vec![false; earlier.len()];

    for likeness in Likeness::ALL {
        let mut candidates: HashMap<Vec<String>, VecDeque<Recognized>> = HashMap::new();
        for at in (0..earlier.len()).filter(|at| !is_taken[*at]) {
            if let Some(key) = likeness.key(earlier[at]) {
                add_candidate(candidates.entry(key).or_default(), at);
            }
        }

        for (person, own) in people.iter().zip(&mut found) {
            let key = likeness.key(*person).filter(|_| own.is_none());
            let Some(alike) = key.and_then(|key| candidates.get_mut(&key)) else {
                continue;
            };
            // Initials alone would take Anna for Andrew.
            let agrees = |other: &Recognized| {
                likeness != Likeness::SurnameAndInitials
                    || is_same_person(person.name, earlier[other.at].name)
            };
            if let Some(first) = alike.iter().position(agrees) {
                *own = alike.remove(first);
            }
        }
        for own in found.iter().flatten() {
            is_taken[own.at] = true;
        }
    }
    found
}

fn add_candidate(alike: &mut VecDeque<Recognized>, at: usize) {
    let is_by_order = !alike.is_empty();
    if let Some(first) = alike.front_mut() {
        first.is_by_order = true;
    }
    alike.push_back(Recognized { at, is_by_order });
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each row is `name;group;cipher`.
    fn places(people: &[&str], earlier: &[&str]) -> Vec<Option<usize>> {
        fn person<'a>(row: &&'a str) -> Person<'a> {
            let mut cells = row.split(';').chain(["", ""]);
            Person {
                name: cells.next().unwrap(),
                group: cells.next().unwrap(),
                cipher: cells.next().unwrap(),
            }
        }
        let people: Vec<_> = people.iter().map(person).collect();
        let earlier: Vec<_> = earlier.iter().map(person).collect();
        let found = recognize(&people, &earlier).into_iter();
        found.map(|own| own.map(|own| own.at)).collect()
    }

    #[test]
    fn a_retyped_name_is_the_same_student() {
        let earlier = [
            "Альфа А. А.",
            "Бета Дельта",
            "Гама Г. Г.",
            "Каппа К. К.;;17",
        ];
        let people = [
            "Гама Гета Гета",
            "Дельта Бета",
            "АЛЬФА А.А.",
            "Омега К. К.;;17",
        ];
        assert_eq!(places(&people, &earlier), [2, 1, 0, 3].map(Some));
    }

    #[test]
    fn a_like_name_is_another_student() {
        let earlier = ["Альфа А. А.", "Student 01", "Бета Дельта"];
        let people = ["Альфа Б. Б.", "Student 02", "Бета Дзета"];
        assert_eq!(places(&people, &earlier), [None; 3]);
    }

    #[test]
    fn namesakes_are_told_apart_by_their_groups() {
        let earlier = ["Альфа А. А.;М-21", "Альфа А. А.;М-22"];
        let people = ["Альфа А. А.;М-23", "Альфа А. А.;М-22", "Альфа А. А.;М-21"];
        assert_eq!(places(&people, &earlier), [None, Some(1), Some(0)]);
    }
}
