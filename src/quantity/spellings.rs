//! Other spellings of units: in the wrong letter case, in mixed alphabets, or by another name.

use std::collections::HashMap;
use std::sync::LazyLock;

const CYRILLIC: &str = "АВЕІКМНОРСТХ";
const LATIN: &str = "ABEIKMHOPCTX";

static UNITS: LazyLock<HashMap<String, Vec<&str>>> = LazyLock::new(|| {
    let lines = include_str!("spellings.txt").lines();
    let entries = lines.filter(|line| !line.starts_with('#'));

    let mut units: HashMap<String, Vec<&str>> = HashMap::new();
    for (unit, words) in entries.filter_map(|line| line.split_once(':')) {
        for word in words.split_whitespace() {
            let meant = units.entry(folded(word)).or_default();
            if !meant.contains(&unit) {
                meant.push(unit);
            }
        }
    }
    units
});

/// The proper spellings of the units that `word` may stand for.
pub fn units_meant_by(word: &str) -> &'static [&'static str] {
    UNITS.get(&folded(word)).map_or(&[], Vec::as_slice)
}

/// One letter stays as it is: `h` and `к` are names far more often than units.
fn folded(word: &str) -> String {
    if word.chars().count() == 1 {
        return word.into();
    }
    let in_latin = |letter: char| {
        let mut pairs = CYRILLIC.chars().zip(LATIN.chars());
        let twin = pairs.find(|(cyrillic, _)| *cyrillic == letter);
        twin.map_or(letter, |(_, latin)| latin)
    };
    word.to_uppercase().chars().map(in_latin).collect()
}
