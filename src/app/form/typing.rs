//! A field shows a number apart from its unit, and puts the two together again.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::notation::Math;
use crate::quantity::parse_unit;
use crate::render::Wording;
use crate::task::yaml::{Edit, PathStep};
use crate::task::{Lang, signed_number};

/// How what is typed into a field goes into the file.
#[derive(Clone, Serialize, Deserialize)]
pub struct Typing {
    pub path: Vec<PathStep>,
    /// Added to a bare number, as the file spells it. `None` for a field that is no quantity.
    pub unit: Option<String>,
    /// Emptied, it loses its key; any other field is left blank, and is marked.
    pub is_optional: bool,
}

impl Typing {
    pub fn edit(self, typed: &str, lang: Lang) -> Edit {
        let path = self.path;
        let typed = typed.trim();
        let value = match &self.unit {
            _ if typed.is_empty() && self.is_optional => return Edit::Remove { path },
            _ if typed.is_empty() => Value::Null,
            Some(unit) if is_bare_number(typed) => {
                let number = if Wording::built_in(lang).has_decimal_comma() {
                    typed.replace(',', ".")
                } else {
                    typed.into()
                };
                format!("{number} {unit}").trim_end().into()
            }
            _ => typed.into(),
        };
        Edit::Set { path, value }
    }
}

/// `1,` is one too, on its way to `1,5`.
fn is_bare_number(text: &str) -> bool {
    let whole = text.strip_suffix([',', '.']).unwrap_or(text);
    matches!(signed_number(whole), Some((_, None)))
}

/// A lone number of a task, as its reader writes it.
pub struct ShownQuantity {
    pub number: String,
    /// Empty for a pure number.
    pub unit: String,
    /// As the file has it.
    pub typed_unit: String,
}

/// `None` for a formula.
pub fn number_and_unit(text: &str, lang: Lang) -> Option<ShownQuantity> {
    let wording = Wording::built_in(lang);
    let (number, typed_unit) = if is_bare_number(text) {
        (text, "")
    } else {
        let mut splits = text.match_indices(' ').map(|(at, _)| text.split_at(at));
        splits.find(|(number, rest)| is_bare_number(number) && parse_unit(rest.trim()).is_some())?
    };

    let unit = parse_unit(typed_unit.trim()).filter(|_| !typed_unit.is_empty());
    Some(ShownQuantity {
        number: if wording.has_decimal_comma() {
            number.replace('.', ",")
        } else {
            number.into()
        },
        unit: unit.map_or(String::new(), |unit| wording.plain(Math::Unit(unit))),
        typed_unit: typed_unit.trim().into(),
    })
}
