//! The table of rolled profiles, with the properties that a compressed bar needs.

use crate::fault::Outcome;
use crate::mechanics::section::{Property, Section, Shape};
use crate::notation::{Arg, Math, phrase, sym};
use crate::trace::{CaptionedTable, Table};

/// A rolled section's own row, or all rows if it is yet to be chosen. Unlike the table of a bent
/// section, it may have the properties about both axes.
pub fn table_of_profiles(
    section: &Section,
    properties: &[Property],
) -> Outcome<Option<CaptionedTable>> {
    let Shape::Rolled(family, chosen) = section.shape else {
        return Ok(section.profile_table());
    };
    let profiles = chosen.map_or_else(|| family.profiles(), |own| vec![own]);

    let mut head = vec![Arg::from(phrase("section.table-number"))];
    let mut rows: Vec<Vec<Arg>> = profiles
        .iter()
        .map(|own| vec![own.number().into()])
        .collect();
    for &property in properties {
        let unit = profiles[0].property(property).unit();
        head.push(Math::from(sym(property.spec())).titled(unit).into());
        for (row, &profile) in rows.iter_mut().zip(&profiles) {
            row.push(Math::Number(profile.property(property).number()).into());
        }
    }

    Ok(Some(CaptionedTable {
        caption: family.caption(),
        table: folded(Table { head, rows }),
        note: None,
    }))
}

/// A long table continues beside itself, so that it keeps to one page.
fn folded(table: Table) -> Table {
    const MOST_ROWS: usize = 40;
    let bands = table.rows.len().div_ceil(MOST_ROWS);
    let height = table.rows.len().div_ceil(bands);
    let empty = vec![Arg::from(""); table.head.len()];

    let row = |at: usize| {
        let pieces = (0..bands).map(|band| table.rows.get(band * height + at).unwrap_or(&empty));
        pieces.flatten().cloned().collect()
    };
    Table {
        rows: (0..height).map(row).collect(),
        head: vec![table.head.clone(); bands].concat(),
    }
}
