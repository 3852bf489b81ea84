//! The table of rolled profiles, with the properties that a compressed bar needs.

use crate::fault::Outcome;
use crate::mechanics::section::{Property, Section, Shape};
use crate::notation::{Arg, Math, phrase, sym};
use crate::reference::Family;
use crate::trace::{CaptionedTable, Table};

/// A rolled section's own row, or all rows if it is yet to be chosen. Unlike the table of a bent
/// section, it may have the properties about both axes.
pub fn table_of_profiles(
    section: &Section,
    properties: &[Property],
) -> Outcome<Option<CaptionedTable>> {
    let Shape::Rolled(family, chosen) = section.shape else {
        return Ok(None);
    };
    let profiles = chosen.map_or_else(|| family.profiles(), |own| vec![own]);

    let mut head = vec![Arg::from(phrase("section.table-number"))];
    let mut rows: Vec<Vec<Arg>> = profiles
        .iter()
        .map(|own| vec![own.number().into()])
        .collect();
    for &property in properties {
        let value_of = |profile| section.with_profile(profile).formula(property);
        let unit = value_of(profiles[0])?.unit();
        head.push(Math::from(sym(property.spec())).titled(unit).into());
        for (row, &profile) in rows.iter_mut().zip(&profiles) {
            row.push(Math::Number(value_of(profile)?.number()).into());
        }
    }

    let caption = phrase(match family {
        Family::IBeam => "section.table-i-beams",
        Family::Channel => "section.table-channels",
    });
    Ok(Some(CaptionedTable {
        caption: caption.with("standard", family.standard()),
        table: Table { head, rows },
        note: None,
    }))
}
