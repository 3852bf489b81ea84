//! The materials of columns, and the table of the buckling factor φ.

use std::sync::LazyLock;

use super::record::Record;

pub static MATERIALS: LazyLock<Vec<Record>> =
    LazyLock::new(|| Record::all(include_str!("tables/column-materials.csv")));

/// Slenderness against φ, for as far as the material's column runs.
pub fn buckling_factors(material: &str) -> Vec<(f64, f64)> {
    let rows = Record::all(include_str!("tables/buckling-phi.csv"));
    rows.iter()
        .filter_map(|row| Some((row.number("lambda"), row.find(material)?)))
        .collect()
}
