//! The words by which a roster's headings and remarks are known.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::notation::fold_look_alikes;

/// No heading or name is longer, in characters.
const LONGEST_TEXT: usize = 200;

/// The terms of each class, each as its words.
static TERMS: LazyLock<HashMap<&str, Vec<Vec<String>>>> = LazyLock::new(|| {
    let mut classes: HashMap<&str, Vec<Vec<String>>> = HashMap::new();
    let lines = include_str!("words.txt").lines();
    for line in lines.filter(|line| !line.starts_with('#')) {
        let Some((class, terms)) = line.split_once(':') else {
            continue;
        };
        for term in terms.split(',') {
            let words = term.split_whitespace().map(plain_spelling).collect();
            classes.entry(class).or_default().push(words);
        }
    }
    classes
});

/// A cell's words, in each way that it may be split into them.
pub struct CellWords(Vec<Vec<String>>);

impl CellWords {
    pub fn new(text: &str) -> CellWords {
        // `П. І. Б.` is one word and `зал.кн.` is two. Capitals have look-alikes of their own.
        let text: String = text.chars().take(LONGEST_TEXT).collect();
        let lower = text.to_lowercase();
        let spellings = [text, lower.replace(' ', ""), lower.replace('.', " "), lower];

        let split = |spelling: &String| {
            let plain = plain_spelling(spelling);
            let words = plain.split(|c: char| !c.is_alphabetic());
            let words = words.filter(|word| !word.is_empty());
            words.map(String::from).collect()
        };
        CellWords(spellings.iter().map(split).collect())
    }

    pub fn has(&self, class: &str) -> bool {
        let holds = |words: &Vec<String>| (0..words.len()).any(|at| opens(&words[at..], class));
        self.0.iter().any(holds)
    }

    pub fn starts_with(&self, class: &str) -> bool {
        self.0.iter().any(|words| opens(words, class))
    }

    /// As `has`, but only an ordinal may come before it.
    pub fn starts_with_numbered(&self, class: &str) -> bool {
        let follows_ordinal =
            |words: &Vec<String>| opens(words, "ordinal") && opens(&words[1..], class);
        self.starts_with(class) || self.0.iter().any(follows_ordinal)
    }
}

/// Whether the first words are a term of the class.
fn opens(words: &[String], class: &str) -> bool {
    let fits = |(pattern, word): (&String, &String)| match pattern.strip_suffix('*') {
        Some(stem) => word.starts_with(stem),
        None => word == pattern,
    };
    let mut terms = TERMS[class].iter();
    terms.any(|term| term.len() <= words.len() && term.iter().zip(words).all(fits))
}

fn plain_spelling(text: &str) -> String {
    let lower = fold_look_alikes(text).to_lowercase();
    let bare = lower.replace(['.', '\'', '’', 'ʼ', '`'], "");
    fold_look_alikes(&bare.replace('ё', "е"))
}

/// What is left of a text once its spelling and punctuation are set aside.
pub fn gist(text: &str) -> String {
    plain_spelling(&text.to_lowercase()).replace(|c: char| !c.is_alphanumeric(), "")
}

pub fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

pub fn has_letter(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

/// `????? ?. ?.` is what a code page without Cyrillic keeps of a name.
pub fn has_lost_letters(text: &str) -> bool {
    text.contains("??") && !has_letter(text)
}

/// `7`, `7.` or `7)`.
pub fn running_number(text: &str) -> Option<u16> {
    let whole = text.strip_suffix(".0").unwrap_or(text);
    whole.trim_end_matches(['.', ')']).parse().ok()
}

/// The words and initials of a name, without a number before it or a remark after it.
pub fn name_words(text: &str) -> Vec<&str> {
    let name = text.split(['(', '_']).next().unwrap_or("");
    let name = name.trim_start_matches(|c: char| c.is_ascii_digit() || c == ')');
    let words = name.split([' ', '.', ',']);
    words.filter(|word| !word.is_empty()).collect()
}

/// Two to five words, of which none starts with a small letter.
pub fn looks_like_name(text: &str) -> bool {
    let words = name_words(text);
    let is_fit = |word: &&str| word.starts_with(|c: char| c.is_uppercase() || c.is_ascii_digit());
    (2..=5).contains(&words.len())
        && words.iter().all(is_fit)
        && has_letter(words[0])
        && !text.contains(':')
}
