//! Warnings about quantities that were read, though perhaps not as their author meant them.

use std::cell::RefCell;
use std::sync::LazyLock;

use super::lang::Lang;
use super::numbers::signed_number;
use crate::fault::{Fault, Faults, Place, fault};
use crate::quantity::{Slip, Unit};
use crate::trace::Expr;

#[derive(Default)]
pub struct Doubts {
    slips: RefCell<Vec<NotedSlip>>,
    unusual_sizes: RefCell<Faults>,
}

struct NotedSlip {
    slip: Slip,
    warning: Fault,
}

impl Doubts {
    /// Notes the slips in `text`, which was read as `value`.
    pub fn note(&self, slips: &[Slip], text: &str, value: &Expr, place: &Place) {
        let mut noted = self.slips.borrow_mut();
        for slip in slips {
            // A text may be read in two senses, and the later reading is the one that is used.
            noted.retain(|own| own.slip != *slip || own.warning.place.as_ref() != Some(place));
            noted.push(NotedSlip {
                slip: slip.clone(),
                warning: warning(slip, text, value).at(place.clone()),
            });
        }
    }

    /// Notes a value that is far outside what its key usually has.
    pub fn check_size(&self, key: &str, value: &Expr, place: Place) {
        let Some(usual) = USUAL.iter().find(|usual| usual.is_for(key, value)) else {
            return;
        };
        let size = value.value().abs();
        if size == 0.0 || (usual.least.si()..=usual.greatest.si()).contains(&size) {
            return;
        }

        let found = fault("warning.unusual-size")
            .with("key", key)
            .with("value", value.quantity())
            .with("least", usual.least.stated().quantity())
            .with("greatest", usual.greatest.stated().quantity());
        self.unusual_sizes.borrow_mut().push(found.at(place));
    }

    pub fn take(&self, lang: Lang) -> Faults {
        let mut warnings = Faults::default();
        for noted in self.slips.take() {
            // In the other languages a comma is always the decimal one.
            if lang == Lang::En || !matches!(noted.slip, Slip::ThousandsComma(_)) {
                warnings.push(noted.warning);
            }
        }
        warnings.append(self.unusual_sizes.take());
        warnings
    }
}

fn warning(slip: &Slip, text: &str, value: &Expr) -> Fault {
    match slip {
        Slip::Millipascals => fault("warning.millipascals"),
        Slip::ThousandsComma(number) => fault("warning.comma-as-point")
            .with("number", number.as_str())
            .with(
                "point",
                number
                    .replace(',', ".")
                    .trim_end_matches('0')
                    .trim_end_matches('.'),
            )
            .with("whole", number.replace(',', "")),
        Slip::LostExponent(power) => fault("warning.lost-exponent")
            .with("text", text)
            .with("value", value.quantity())
            .with("power", format!("10^{power}")),
        Slip::LetterAsUnit(letter) => fault("warning.letter-as-unit")
            .with("text", text)
            .with("value", value.quantity())
            .with("name", letter.to_string()),
        Slip::FeetLessInches => fault("warning.feet-less-inches")
            .with("text", text)
            .with("value", value.quantity()),
        Slip::MetresOrCentimetres => fault("warning.solid-moment")
            .with("text", text)
            .with("value", value.quantity()),
    }
}

static USUAL: LazyLock<Vec<UsualSize>> = LazyLock::new(|| {
    let lines = include_str!("usual.txt").lines();
    let entries = lines.filter(|line| !line.starts_with('#'));
    let read = |line| UsualSize::read(line).expect("the built-in sizes are well formed");
    entries.map(read).collect()
});

struct UsualSize {
    keys: Vec<&'static str>,
    least: UsualBound,
    greatest: UsualBound,
}

impl UsualSize {
    fn read(line: &'static str) -> Option<UsualSize> {
        let mut parts = line.split('|');
        Some(UsualSize {
            keys: parts.next()?.split_whitespace().collect(),
            least: UsualBound::read(parts.next()?)?,
            greatest: UsualBound::read(parts.next()?)?,
        })
    }

    fn is_for(&self, key: &str, value: &Expr) -> bool {
        let has_key = self.keys.iter().any(|own| *own == key || *own == "*");
        has_key && value.dim() == Some(self.least.unit.dim())
    }
}

struct UsualBound {
    number: f64,
    unit: Unit,
}

impl UsualBound {
    fn read(text: &str) -> Option<UsualBound> {
        let (number, unit) = signed_number(text)?;
        Some(UsualBound {
            number,
            unit: unit?,
        })
    }

    fn si(&self) -> f64 {
        self.number * self.unit.scale()
    }

    fn stated(&self) -> Expr {
        Expr::stated(self.si(), self.unit)
    }
}
