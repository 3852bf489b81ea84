//! Which variants `--variant` and `--cipher` ask for.

use indexmap::IndexSet;

use super::labels::too_many_variants;
use super::limits;
use super::variants::{Variant, Variants};
use crate::fault::{Outcome, fault};

impl Variants {
    pub fn is_empty(&self) -> bool {
        !self.has_rows() && !self.has_schemes()
    }

    fn has_rows(&self) -> bool {
        !self.rows.all.is_empty()
    }

    fn has_schemes(&self) -> bool {
        !self.scheme_labels.all.is_empty()
    }

    /// The scheme with the row's label, or else the one at the same position, cycling.
    pub fn default_scheme(&self, row: usize) -> Option<usize> {
        let namesake = self.scheme_labels.find(&self.rows.all[row]);
        namesake.or_else(|| row.checked_rem(self.scheme_labels.all.len()))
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

    /// By positions, of which those that the task lacks do not count.
    pub fn at(&self, row: usize, scheme: Option<usize>) -> Variant {
        if self.has_rows() {
            self.pair(
                row,
                scheme.filter(|own| Some(*own) != self.default_scheme(row)),
            )
        } else if self.has_schemes() {
            self.scheme_alone(scheme.unwrap_or(0))
        } else {
            Variant::default()
        }
    }

    fn scheme_alone(&self, scheme: usize) -> Variant {
        Variant {
            label: self.scheme_labels.all[scheme].clone(),
            scheme: Some(scheme),
            ..Variant::default()
        }
    }

    /// Enough variants to read every key of the file: one for each scheme.
    pub fn samples(&self) -> Vec<Variant> {
        let sample = |scheme| Variant {
            row: self.has_rows().then_some(0),
            scheme,
            ..Variant::default()
        };
        if !self.has_schemes() {
            return vec![sample(None)];
        }
        let schemes = 0..self.schemes.len().min(limits::ITEMS);
        schemes.map(|scheme| sample(Some(scheme))).collect()
    }
}

/// By `--variant`.
impl Variants {
    pub fn select(&self, text: &str) -> Outcome<Vec<Variant>> {
        let mut text = text.replace(['–', '−', '‑', '—'], "-");
        let is_everything = ["all", "all-all"]
            .iter()
            .any(|word| text.trim().eq_ignore_ascii_case(word));
        if self.is_empty() && is_everything {
            return Ok(vec![Variant::default()]);
        }
        if self.is_empty() {
            return Err(fault("error.no-variants").with("label", text));
        }
        if is_everything && !(self.has_rows() && self.has_schemes()) {
            text = "all".into();
        }

        // A label may itself hold a comma.
        let items: Vec<&str> = match self.rows.find(&text) {
            Some(_) => vec![&text],
            None => text.split(',').collect(),
        };
        let mut chosen = IndexSet::new();
        for item in items {
            chosen.extend(self.select_item(item.trim())?);
            if chosen.len() > limits::VARIANTS {
                return Err(too_many_variants());
            }
        }
        Ok(chosen.into_iter().collect())
    }

    fn select_item(&self, item: &str) -> Outcome<Vec<Variant>> {
        if !self.has_rows() {
            let schemes = self.scheme_labels.pick(item)?.into_iter();
            return Ok(schemes.map(|scheme| self.scheme_alone(scheme)).collect());
        }

        // A cipher's label names its odd columns: `3-7+q=5`.
        if let Some((rest, column)) = item.rsplit_once('+')
            && let Some((name, row)) = column.split_once('=')
        {
            return self.select_with_column(rest, name, row);
        }

        match (self.rows.pick(item), self.split_at_scheme(item)) {
            (Ok(rows), _) => Ok(rows.into_iter().map(|row| self.pair(row, None)).collect()),
            (Err(absent), None) => Err(absent),
            (Err(_), Some(_)) if !self.has_schemes() => {
                Err(fault("error.no-schemes").with("label", item))
            }
            (Err(_), Some((rows, schemes))) => self.select_pairs(rows, schemes),
        }
    }

    /// A label may itself hold a dash, so the one that ends a known row is preferred.
    fn split_at_scheme<'t>(&self, item: &'t str) -> Option<(&'t str, &'t str)> {
        let dashes = item.match_indices('-');
        let splits: Vec<_> = dashes
            .map(|(at, _)| (&item[..at], &item[at + 1..]))
            .collect();
        let known = splits.iter().find(|(rows, _)| self.rows.pick(rows).is_ok());
        known.or(splits.first()).copied()
    }

    fn select_pairs(&self, rows: &str, schemes: &str) -> Outcome<Vec<Variant>> {
        let rows = self.rows.pick(rows)?;
        let schemes = self.scheme_labels.pick(schemes)?;
        if rows.len() * schemes.len() > limits::VARIANTS {
            return Err(too_many_variants());
        }

        let mut pairs = Vec::new();
        for row in rows {
            pairs.extend(schemes.iter().map(|scheme| self.pair(row, Some(*scheme))));
        }
        Ok(pairs)
    }

    fn select_with_column(&self, item: &str, name: &str, row: &str) -> Outcome<Vec<Variant>> {
        let name = self
            .column_named(name)
            .ok_or_else(|| fault("error.cipher-column").with("name", name))?;
        let row = self.rows.need(row)?;

        let mut variants = self.select_item(item)?;
        for variant in &mut variants {
            self.take_column(variant, &name, row);
        }
        Ok(variants)
    }

    fn take_column(&self, variant: &mut Variant, name: &str, row: usize) {
        variant.label += &format!("+{name}={}", self.rows.all[row]);
        variant.columns.push((name.into(), row));
    }
}

/// By `--cipher`.
impl Variants {
    /// The variant of a record-book number. Letters and dashes in it are passed over, and missing
    /// digits are zeros.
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
        let scheme = self.scheme_by_digit(digit(self.cipher.scheme));
        if let Some(scheme) = scheme.filter(|_| !self.has_rows()) {
            return Ok(self.scheme_alone(scheme));
        }

        let mut variant = self.pair(self.rows.by_digit(digit(self.cipher.row))?, scheme);
        for (name, from_right) in &self.cipher.columns {
            self.take_column(&mut variant, name, self.rows.by_digit(digit(*from_right))?);
        }
        Ok(variant)
    }

    fn scheme_by_digit(&self, digit: u32) -> Option<usize> {
        // With fewer than ten schemes the digits go round them.
        let starts_at_zero = self.scheme_labels.find("0").is_some();
        let position = if starts_at_zero {
            digit
        } else {
            (digit + 9) % 10
        };
        let cycled = (position as usize).checked_rem(self.scheme_labels.all.len());
        self.scheme_labels.by_digit(digit).ok().or(cycled)
    }
}
