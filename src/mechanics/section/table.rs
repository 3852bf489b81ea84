//! The table of rolled profiles that a handout prints.

use super::model::{About, Section, Shape};
use crate::notation::{Arg, Math, phrase, sym};
use crate::quantity::{Unit, unit};
use crate::reference::{Family, Profile};
use crate::trace::{CaptionedTable, Table};

struct ProfileColumn {
    symbol: &'static str,
    /// Its heading in the built-in table.
    source: &'static str,
    unit: Unit,
}

/// What bending about an axis takes from the table.
fn bending_columns(family: Family, axis: About) -> Vec<ProfileColumn> {
    let column = |symbol, source, unit| ProfileColumn {
        symbol,
        source,
        unit,
    };
    let mut columns = vec![
        column("h", "h_mm", unit::MM),
        column("b", "b_mm", unit::MM),
        column("s", "s_mm", unit::MM),
        column("t", "t_mm", unit::MM),
        column("A", "A_cm2", unit::CM.pow(2)),
    ];
    match axis {
        About::X => columns.extend([
            column("I_x", "Ix_cm4", unit::CM.pow(4)),
            column("W_x", "Wx_cm3", unit::CM.pow(3)),
            column("S_x", "Sx_cm3", unit::CM.pow(3)),
        ]),
        About::Y => columns.extend([
            column("I_y", "Iy_cm4", unit::CM.pow(4)),
            column("W_y", "Wy_cm3", unit::CM.pow(3)),
        ]),
    }
    if (family, axis) == (Family::Channel, About::Y) {
        columns.push(column("x_0", "z0_cm", unit::CM));
    }
    columns
}

impl Section {
    /// For a rolled section in bending: its own row, or all rows if it is yet to be chosen.
    pub fn profile_table(&self) -> Option<CaptionedTable> {
        let Shape::Rolled(family, profile) = self.shape else {
            return None;
        };
        let columns = bending_columns(family, self.axis());

        let mut head = vec![Arg::from(phrase("section.table-number"))];
        for column in &columns {
            head.push(Math::from(sym(column.symbol)).titled(column.unit).into());
        }
        let profiles = profile.map_or_else(|| family.profiles(), |own| vec![own]);
        let rows = profiles.iter().map(|own| row(*own, &columns)).collect();

        let caption = phrase(match family {
            Family::IBeam => "section.table-i-beams",
            Family::Channel => "section.table-channels",
        });
        Some(CaptionedTable {
            caption: caption.with("standard", family.standard()),
            table: Table { head, rows },
            note: Some(phrase("section.table-note")),
        })
    }
}

fn row(profile: Profile, columns: &[ProfileColumn]) -> Vec<Arg> {
    let mut cells = vec![Arg::from(profile.number())];
    for column in columns {
        cells.push(Math::number(profile.row.number(column.source)).into());
    }
    cells
}
