//! The table of rolled profiles that a handout prints.

use super::assembly::Composition;
use super::model::{Section, Shape};
use super::property::{About, Property};
use crate::notation::{Arg, Math, phrase, sym};
use crate::quantity::{Unit, unit};
use crate::reference::{Family, Profile};
use crate::trace::{CaptionedTable, Expr, Table};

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
        let (family, profile) = match &self.shape {
            Shape::Rolled(family, profile) => (*family, *profile),
            Shape::Assembled(assembly) => return assembly.composition().profile_table(),
            _ => return None,
        };
        let profiles = profile.map_or_else(|| family.profiles(), |own| vec![own]);
        if family.is_angle() {
            return table_of_parts(&profiles);
        }
        let columns = bending_columns(family, self.pose.source(self.axis()).axis);

        let mut head = vec![Arg::from(phrase("section.table-number"))];
        for column in &columns {
            head.push(Math::from(sym(column.symbol)).titled(column.unit).into());
        }
        let rows = profiles.iter().map(|own| row(*own, &columns)).collect();

        Some(CaptionedTable {
            caption: family.caption(),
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

impl Composition {
    /// The rows of its rolled parts, if it has any.
    pub fn profile_table(&self) -> Option<CaptionedTable> {
        let mut profiles: Vec<Profile> = Vec::new();
        for profile in self.parts.iter().filter_map(|part| part.element.profile()) {
            if profiles.iter().all(|own| own.name() != profile.name()) {
                profiles.push(profile);
            }
        }
        table_of_parts(&profiles)
    }
}

/// What a part of a section takes from its table. A symmetric profile lacks some of it.
fn figures_of_part(profile: Profile) -> [(&'static str, Option<Expr>); 9] {
    let property = |own: Property| (own.spec(), Some(profile.property(own)));
    [
        ("h", Some(profile.size(About::Y))),
        ("b", Some(profile.size(About::X))),
        ("t", Some(profile.value("t_mm", unit::MM))),
        property(Property::Area),
        property(Property::Inertia(About::X)),
        property(Property::Inertia(About::Y)),
        ("I_xy", profile.product()),
        ("x_0", profile.offset(About::X)),
        ("y_0", profile.offset(About::Y)),
    ]
}

/// Profiles of any families together.
fn table_of_parts(profiles: &[Profile]) -> Option<CaptionedTable> {
    let figures: Vec<_> = profiles.iter().map(|own| figures_of_part(*own)).collect();
    let mut head = vec![Arg::from(phrase("shape.profile-heading"))];
    let mut rows: Vec<Vec<Arg>> = profiles.iter().map(|own| vec![own.name().into()]).collect();

    for (column, (symbol, _)) in figures.first()?.iter().enumerate() {
        let cells = || figures.iter().map(|own| own[column].1.as_ref());
        let Some(unit) = cells().flatten().next().map(Expr::unit) else {
            continue;
        };
        head.push(Math::from(sym(symbol)).titled(unit).into());
        for (row, cell) in rows.iter_mut().zip(cells()) {
            row.push(cell.map_or("—".into(), |own| Math::Number(own.number()).into()));
        }
    }

    let mut standards: Vec<_> = Vec::new();
    for standard in profiles.iter().map(|own| own.family.standard()) {
        if !standards.contains(&standard) {
            standards.push(standard);
        }
    }
    Some(CaptionedTable {
        caption: phrase("shape.table-profiles").with("standards", standards),
        table: Table { head, rows },
        note: Some(phrase("shape.table-note")),
    })
}
