//! Rolled I-beams, channels and angles.

use std::sync::LazyLock;

use super::record::Record;
use crate::notation::{Phrase, fold_look_alikes, phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    IBeam,
    Channel,
    EqualAngle,
    UnequalAngle,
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
static EQUAL_ANGLES: LazyLock<Vec<Record>> =
    LazyLock::new(|| by_weight(include_str!("tables/angles-equal-gost-8509.csv")));
static UNEQUAL_ANGLES: LazyLock<Vec<Record>> =
    LazyLock::new(|| by_weight(include_str!("tables/angles-unequal-gost-8510.csv")));

/// The tables of angles go by size, in which a thick small one outweighs the next.
fn by_weight(table: &'static str) -> Vec<Record> {
    let mut rows = Record::all(table);
    rows.sort_by(|one, other| one.number("A_cm2").total_cmp(&other.number("A_cm2")));
    rows
}

/// The legs and the thickness in an angle's number, however it is typed: `∟100×63×8`, `100х10`.
fn sizes_of_angle(number: &str) -> Vec<f64> {
    let folded = fold_look_alikes(&number.to_lowercase()).replace(',', ".");
    let bare = folded.trim_start_matches(['l', '∟', '└', '∠', '№', ' ']);
    let sizes = bare
        .split(['x', '×', '*'])
        .map(|size| size.trim().parse().ok());
    let mut sizes: Vec<f64> = sizes.collect::<Option<_>>().unwrap_or_default();
    if matches!(sizes[..], [long, short, _] if long == short) {
        sizes.remove(0);
    }
    sizes
}

fn angles() -> impl Iterator<Item = Profile> {
    let families = [Family::EqualAngle, Family::UnequalAngle];
    families.into_iter().flat_map(Family::profiles)
}

pub fn find_angle(number: &str) -> Option<Profile> {
    let sizes = sizes_of_angle(number);
    angles().find(|own| sizes_of_angle(own.number()) == sizes)
}

/// The angles whose long leg is nearest to that of an unknown one.
pub fn numbers_near_angle(number: &str) -> Vec<&'static str> {
    const USUAL_LEG: f64 = 100.0;
    let leg = sizes_of_angle(number).first().copied().unwrap_or(USUAL_LEG);
    let miss = |own: &Profile| (sizes_of_angle(own.number())[0] - leg).abs();

    let least = angles().map(|own| miss(&own)).fold(f64::MAX, f64::min);
    let nearest = angles().filter(|own| miss(own) == least);
    nearest.map(Profile::number).collect()
}

impl Family {
    pub fn is_angle(self) -> bool {
        matches!(self, Family::EqualAngle | Family::UnequalAngle)
    }

    /// The heading of its table.
    pub fn caption(self) -> Phrase {
        let caption = phrase(match self {
            Family::IBeam => "section.table-i-beams",
            Family::Channel => "section.table-channels",
            Family::EqualAngle | Family::UnequalAngle => "shape.table-angles",
        });
        caption.with("standard", self.standard())
    }

    /// From the lightest to the heaviest.
    pub fn profiles(self) -> Vec<Profile> {
        let rows: &'static [Record] = match self {
            Family::IBeam => &I_BEAMS,
            Family::Channel => &CHANNELS,
            Family::EqualAngle => &EQUAL_ANGLES,
            Family::UnequalAngle => &UNEQUAL_ANGLES,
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
            Family::EqualAngle => phrase("shape.equal-angle-standard"),
            Family::UnequalAngle => phrase("shape.unequal-angle-standard"),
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
            Family::EqualAngle | Family::UnequalAngle => phrase("shape.angle-number"),
        };
        name.with("number", self.number().replace('x', "×"))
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

    /// The least principal moment follows from the other three, to the digits that are printed.
    #[test]
    fn the_angles_agree_with_themselves() {
        for Profile { row, family } in angles() {
            let about_x = row.number("Ix_cm4");
            let about_y = match family {
                Family::EqualAngle => about_x,
                _ => row.number("Iy_cm4"),
            };
            let swing = ((about_x - about_y) / 2.0).hypot(row.number("Ixy_cm4"));
            let least = (about_x + about_y) / 2.0 - swing;
            let listed = row.number("Imin_cm4");
            assert!((least - listed).abs() < 0.015 + 0.02 * listed, "{row:?}");
        }
    }

    #[test]
    fn an_angle_is_found_however_it_is_typed() {
        for typed in ["100x10", "100х10", "L 100×100×10", "∟100 X 10", "100*10"] {
            assert_eq!(find_angle(typed).map(Profile::number), Some("100x10"));
        }
        assert_eq!(find_angle("90x56x5,5").unwrap().number(), "90x56x5.5");
        assert!(find_angle("100").is_none() && find_angle("").is_none());
        assert_eq!(
            numbers_near_angle("111x9"),
            ["110x7", "110x8", "110x70x6.5", "110x70x8"]
        );
    }
}
