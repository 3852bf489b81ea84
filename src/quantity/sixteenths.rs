//! Inches in whole sixteenths, as a US drawing has them: 1 5/16.

use std::fmt::{self, Display, Formatter};

use super::number::Number;

const PER_INCH: u64 = 16;
/// A value this near to a whole number of sixteenths, as a share of it, is that number.
const NEAR: f64 = 1e-9;

/// A positive length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sixteenths(u64);

impl Sixteenths {
    /// `None` unless these inches are a whole number of them.
    pub fn in_inches(inches: f64) -> Option<Sixteenths> {
        let count = inches * PER_INCH as f64;
        let is_whole = (count - count.round()).abs() <= NEAR * count;
        (is_whole && (0.5..1.0 / NEAR).contains(&count)).then(|| Sixteenths(count.round() as u64))
    }

    /// Every usual way to type it: `1 1/2`, `1-1/2`, `3/2`, `1 8/16`, `1.5`, `1.50` and so on.
    pub fn spellings(self) -> Vec<String> {
        let mut all = Vec::new();
        for (count, per_inch) in [self.reduced(), (self.0, PER_INCH)] {
            let mixed = mixed_number(count, per_inch);
            let hyphenated = mixed.replace(' ', "-");
            all.extend([mixed, hyphenated]);
            if per_inch > 1 {
                all.push(format!("{count}/{per_inch}"));
            }
        }

        let inches = self.0 as f64 / PER_INCH as f64;
        // Each halving of the inch takes one decimal.
        for places in self.reduced().1.ilog2()..=PER_INCH.ilog2() {
            let decimal = format!("{inches:.*}", places as usize);
            all.extend(decimal.strip_prefix('0').map(String::from));
            all.push(decimal);
        }
        all
    }

    /// The numerator and the denominator in lowest terms.
    fn reduced(self) -> (u64, u64) {
        let halvings = self.0.trailing_zeros().min(PER_INCH.ilog2());
        (self.0 >> halvings, PER_INCH >> halvings)
    }
}

fn mixed_number(count: u64, per_inch: u64) -> String {
    match (count / per_inch, count % per_inch) {
        (whole, 0) => whole.to_string(),
        (0, rest) => format!("{rest}/{per_inch}"),
        (whole, rest) => format!("{whole} {rest}/{per_inch}"),
    }
}

impl Display for Sixteenths {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (count, per_inch) = self.reduced();
        out.write_str(&mixed_number(count, per_inch))
    }
}

impl Number {
    /// As inches, if the value that it was rounded from is a whole number of sixteenths.
    pub fn as_sixteenths(&self) -> Option<Sixteenths> {
        Sixteenths::in_inches(self.rounding.exact)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sixteenths_print_in_lowest_terms() {
        for (inches, printed) in [
            (1.3125, "1 5/16"),
            (0.75, "3/4"),
            (2.0, "2"),
            (10.5, "10 1/2"),
        ] {
            assert_eq!(Sixteenths::in_inches(inches).unwrap().to_string(), printed);
        }
        for inches in [1.3126, 0.0, -0.5] {
            assert_eq!(Sixteenths::in_inches(inches), None);
        }
    }

    #[test]
    fn fractions_and_decimals_are_among_the_spellings() {
        let spellings = Sixteenths(12).spellings();
        for typed in ["3/4", "12/16", "0.75", ".75", "0.7500"] {
            assert!(spellings.contains(&typed.into()), "{typed}");
        }
        assert!(!spellings.contains(&"0.8".into()));
    }
}
