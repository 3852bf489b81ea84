//! Which variants `--variant` and `--cipher` ask for.

use super::variants::{Labels, too_many};
use super::{Variants, limits};
use crate::fault::{Fault, Outcome, fault};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Variant {
    /// `3`, or `3-7` when the scheme was asked for; empty for a task with no variants.
    pub label: String,
    pub row: Option<usize>,
    pub scheme: Option<usize>,
    /// Columns that a cipher takes from other rows.
    pub columns: Vec<(String, usize)>,
    /// For a random row, the step drawn in each range.
    pub draw: Vec<u64>,
}

impl AsRef<Variant> for Variant {
    fn as_ref(&self) -> &Variant {
        self
    }
}

impl Variant {
    /// Equal for two labels that mean the same task, as `3` and `3-3`.
    pub fn essence(&self) -> Variant {
        let columns = self
            .columns
            .iter()
            .filter(|column| Some(column.1) != self.row)
            .cloned()
            .collect();
        Variant {
            label: String::new(),
            columns,
            draw: Vec::new(),
            ..self.clone()
        }
    }
}

impl Labels {
    fn absent(&self, label: &str, key: &'static str) -> Fault {
        let known = match &self.all[..] {
            [first, second, .., last] if self.all.len() > 12 => {
                format!("{first}, {second}, … {last}")
            }
            all => all.join(", "),
        };
        fault(key).with("label", label).with("known", known)
    }

    /// `all`, one label, or a range `1..5`.
    fn pick(&self, text: &str, absent: &'static str) -> Outcome<Vec<usize>> {
        let find = |label: &str| {
            self.find(label)
                .ok_or_else(|| self.absent(label.trim(), absent))
        };
        match text.split_once("..") {
            _ if self.find(text).is_none() && text.trim().eq_ignore_ascii_case("all") => {
                Ok((0..self.all.len()).collect())
            }
            Some((first, last)) if self.find(text).is_none() => {
                let (first, last) = (find(first)?, find(last)?);
                Ok((first.min(last)..=first.max(last)).collect())
            }
            _ => Ok(vec![find(text)?]),
        }
    }

    /// Digit 0 picks row 0, or row 10 when the labels start at 1.
    fn by_digit(&self, digit: u32, absent: &'static str) -> Outcome<usize> {
        let label = digit.to_string();
        self.find(&label)
            .or_else(|| self.find("10").filter(|_| digit == 0))
            .ok_or_else(|| self.absent(&label, absent))
    }
}

impl Variants {
    pub fn is_empty(&self) -> bool {
        self.rows.all.is_empty() && self.scheme_labels.all.is_empty()
    }

    /// The scheme with the row's label, or else the one at the same position, cycling.
    pub fn default_scheme(&self, row: usize) -> Option<usize> {
        self.scheme_labels
            .find(&self.rows.all[row])
            .or_else(|| row.checked_rem(self.scheme_labels.all.len()))
    }

    /// A row with its own scheme, or with the one that is named.
    pub fn pair(&self, row: usize, scheme: Option<usize>) -> Variant {
        let label = match scheme {
            Some(scheme) => format!("{}-{}", self.rows.all[row], self.scheme_labels.all[scheme]),
            None => self.rows.all[row].clone(),
        };
        Variant {
            label,
            row: Some(row),
            scheme: scheme.or_else(|| self.default_scheme(row)),
            ..Variant::default()
        }
    }

    fn scheme_alone(&self, scheme: usize) -> Variant {
        Variant {
            label: self.scheme_labels.all[scheme].clone(),
            scheme: Some(scheme),
            ..Variant::default()
        }
    }

    pub fn select(&self, text: &str) -> Outcome<Vec<Variant>> {
        let text = text.replace(['–', '−', '‑', '—'], "-");
        let everything = ["all", "all-all"]
            .iter()
            .any(|word| text.trim().eq_ignore_ascii_case(word));
        if self.is_empty() {
            return if everything {
                Ok(vec![Variant::default()])
            } else {
                Err(fault("error.no-variants").with("label", text))
            };
        }
        let one_sided = self.rows.all.is_empty() || self.scheme_labels.all.is_empty();
        let text = if everything && one_sided {
            "all"
        } else {
            &text
        };
        let items: Vec<&str> = if self.rows.find(text).is_some() {
            vec![text]
        } else {
            text.split(',').collect()
        };
        let mut chosen = indexmap::IndexSet::new();
        for item in items {
            chosen.extend(self.select_item(item.trim())?);
            if chosen.len() > limits::VARIANTS {
                return Err(too_many());
            }
        }
        Ok(chosen.into_iter().collect())
    }

    fn select_item(&self, item: &str) -> Outcome<Vec<Variant>> {
        if self.rows.all.is_empty() {
            return Ok(self
                .scheme_labels
                .pick(item, "error.no-such-scheme")?
                .into_iter()
                .map(|at| self.scheme_alone(at))
                .collect());
        }
        // A cipher's label names its odd columns: `3-7+q=5`.
        if let Some((rest, (name, row))) = item
            .rsplit_once('+')
            .and_then(|(rest, column)| Some((rest, column.split_once('=')?)))
        {
            let name = self
                .column_named(name)
                .ok_or_else(|| fault("error.cipher-column").with("name", name))?;
            let row = self
                .rows
                .find(row)
                .ok_or_else(|| self.rows.absent(row, "error.no-such-row"))?;
            return Ok(self
                .select_item(rest)?
                .into_iter()
                .map(|variant| self.with_column(variant, &name, row))
                .collect());
        }
        let whole = self.rows.pick(item, "error.no-such-row");
        let splits = || {
            item.match_indices('-')
                .map(|(at, _)| (&item[..at], &item[at + 1..]))
        };
        let split = splits()
            .find(|(rows, _)| self.rows.pick(rows, "error.no-such-row").is_ok())
            .or(splits().next());
        let (Err(_), Some((rows, schemes))) = (&whole, split) else {
            return Ok(whole?.into_iter().map(|row| self.pair(row, None)).collect());
        };
        if self.scheme_labels.all.is_empty() {
            return Err(fault("error.no-schemes").with("label", item));
        }
        let (rows, schemes) = (
            self.rows.pick(rows, "error.no-such-row")?,
            self.scheme_labels.pick(schemes, "error.no-such-scheme")?,
        );
        if rows.len() * schemes.len() > limits::VARIANTS {
            return Err(too_many());
        }
        Ok(rows
            .iter()
            .flat_map(|row| schemes.iter().map(|scheme| self.pair(*row, Some(*scheme))))
            .collect())
    }

    fn with_column(&self, mut variant: Variant, name: &str, row: usize) -> Variant {
        variant.label += &format!("+{name}={}", self.rows.all[row]);
        variant.columns.push((name.into(), row));
        variant
    }

    /// The variant of a record-book number. Letters and dashes in it are passed over, and missing digits are zeros.
    pub fn by_cipher(&self, cipher: &str) -> Outcome<Variant> {
        let digits: Vec<u32> = cipher
            .chars()
            .rev()
            .filter_map(|c| c.to_digit(10))
            .collect();
        if digits.is_empty() {
            return Err(fault("error.bad-cipher").with("text", cipher));
        }
        if self.is_empty() {
            return Err(fault("error.no-variants").with("label", cipher));
        }
        let digit = |from_right: usize| digits.get(from_right - 1).copied().unwrap_or(0);
        let scheme = match self.scheme_labels.all.len() {
            0 => None,
            count => {
                // With fewer than ten schemes the digits go round them.
                let digit = digit(self.cipher.scheme);
                let position = if self.scheme_labels.find("0").is_some() {
                    digit
                } else {
                    (digit + 9) % 10
                };
                Some(
                    self.scheme_labels
                        .by_digit(digit, "error.no-such-scheme")
                        .unwrap_or(position as usize % count),
                )
            }
        };
        if let (true, Some(scheme)) = (self.rows.all.is_empty(), scheme) {
            return Ok(self.scheme_alone(scheme));
        }
        let mut variant = self.pair(
            self.rows
                .by_digit(digit(self.cipher.row), "error.no-such-row")?,
            scheme,
        );
        for (name, from_right) in &self.cipher.columns {
            variant = self.with_column(
                variant,
                name,
                self.rows
                    .by_digit(digit(*from_right), "error.no-such-row")?,
            );
        }
        Ok(variant)
    }
}
