//! Rolled I-beams and channels.

use std::sync::LazyLock;

use super::record::Record;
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
        let rows: &'static [Record] = match self {
            Family::IBeam => &I_BEAMS,
            Family::Channel => &CHANNELS,
        };
        rows.iter()
            .map(|row| Profile { family: self, row })
            .collect()
    }

    /// Takes `16a`, `№ 16а`, `6,5` and `20У` as the tables' `16a`, `6.5` and `20`.
    pub fn find(self, number: &str) -> Option<Profile> {
        let folded = fold_look_alikes(&number.to_lowercase()).replace(',', ".");
        // The standard marks channels with sloping flanges by У, and the table lists only those.
        let plain = folded.trim_start_matches(['№', ' ']).trim_end_matches('y');
        self.profiles()
            .into_iter()
            .find(|profile| profile.number() == plain)
    }

    pub fn standard(self) -> Phrase {
        match self {
            Family::IBeam => phrase("section.i-beam-standard"),
            Family::Channel => phrase("section.channel-standard"),
        }
    }
}

impl Profile {
    pub fn number(self) -> &'static str {
        self.row.text("number")
    }

    pub fn name(self) -> Phrase {
        let name = match self.family {
            Family::IBeam => phrase("section.i-beam-number"),
            Family::Channel => phrase("section.channel-number"),
        };
        name.with("number", self.number())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The tables print three or four digits.
    fn agrees(computed: f64, listed: f64) -> bool {
        (computed / listed - 1.0).abs() < 0.01
    }

    #[test]
    fn the_tables_agree_with_themselves() {
        for family in [Family::IBeam, Family::Channel] {
            let profiles = family.profiles();
            assert!(profiles.is_sorted_by_key(|profile| profile.row.number("mass_kg_m")));

            for Profile { row, .. } in profiles {
                let half_height_cm = row.number("h_mm") / 20.0;
                let modulus = row.number("Ix_cm4") / half_height_cm;
                assert!(agrees(modulus, row.number("Wx_cm3")), "{row:?}");

                let gyration = (row.number("Iy_cm4") / row.number("A_cm2")).sqrt();
                assert!(agrees(gyration, row.number("iy_cm")), "{row:?}");
            }
        }
    }
}
