//! Rolled I-beams and channels.

use std::sync::LazyLock;

use super::Record;
use crate::notation::{Phrase, fold_look_alikes, phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    IBeam,
    Channel,
}

#[derive(Clone, Copy, Debug)]
pub struct Profile {
    pub family: Family,
    pub row: &'static Record,
}

static I_BEAMS: LazyLock<Vec<Record>> =
    LazyLock::new(|| Record::all(include_str!("tables/i-beams-gost-8239.csv")));
static CHANNELS: LazyLock<Vec<Record>> =
    LazyLock::new(|| Record::all(include_str!("tables/channels-gost-8240.csv")));

impl Family {
    /// From the lightest to the heaviest.
    pub fn profiles(self) -> Vec<Profile> {
        let rows: &'static [Record] = if self == Family::IBeam {
            &I_BEAMS
        } else {
            &CHANNELS
        };
        rows.iter()
            .map(|row| Profile { family: self, row })
            .collect()
    }

    /// Takes `16a`, `№ 16а`, `6,5` and `20У` as the tables' `16a`, `6.5` and `20`.
    pub fn find(self, number: &str) -> Option<Profile> {
        let plain = fold_look_alikes(&number.to_lowercase()).replace(',', ".");
        let plain = plain.trim_start_matches(['№', ' ']).trim_end_matches('y');
        self.profiles()
            .into_iter()
            .find(|profile| profile.number() == plain)
    }

    pub fn standard(self) -> Phrase {
        phrase(if self == Family::IBeam {
            "section.i-beam-standard"
        } else {
            "section.channel-standard"
        })
    }
}

impl Profile {
    pub fn number(self) -> &'static str {
        self.row.text("number")
    }

    pub fn name(self) -> Phrase {
        let key = if self.family == Family::IBeam {
            "section.i-beam-number"
        } else {
            "section.channel-number"
        };
        phrase(key).with("number", self.number())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_agree_with_themselves() {
        for family in [Family::IBeam, Family::Channel] {
            let profiles = family.profiles();
            assert!(profiles.is_sorted_by_key(|profile| profile.row.number("mass_kg_m")));
            for Profile { row, .. } in profiles {
                let modulus = row.number("Ix_cm4") / (row.number("h_mm") / 20.0);
                let gyration = (row.number("Iy_cm4") / row.number("A_cm2")).sqrt();
                assert!(
                    (modulus / row.number("Wx_cm3") - 1.0).abs() < 0.01,
                    "{row:?}"
                );
                assert!(
                    (gyration / row.number("iy_cm") - 1.0).abs() < 0.01,
                    "{row:?}"
                );
            }
        }
    }
}
