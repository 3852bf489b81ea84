//! Tables 12.1 to 12.4 of the practical on shafts: steels, stress raisers, and the factors of size
//! and surface.

use std::sync::LazyLock;

use super::record::Record;

pub static STEELS: LazyLock<Vec<Record>> =
    LazyLock::new(|| Record::all(include_str!("tables/table-12-1-steels.csv")));
pub static RAISERS: LazyLock<Vec<Record>> =
    LazyLock::new(|| Record::all(include_str!("tables/table-12-2-raisers.csv")));
pub static SIZES: LazyLock<Vec<Record>> =
    LazyLock::new(|| Record::all(include_str!("tables/table-12-3-size.csv")));
pub static SURFACES: LazyLock<Vec<Record>> =
    LazyLock::new(|| Record::all(include_str!("tables/table-12-4-surface.csv")));

/// Cells that break their column's pattern and may be misprints, by column and by the first
/// number of their row. They are kept as printed.
const DOUBTFUL: [(&str, f64); 4] = [
    ("bearing-fit_sigma", 800.0),
    ("sliding-fit_tau", 700.0),
    ("sliding-fit_tau", 1000.0),
    ("carbon_sigma", 50.0),
];

pub fn is_doubtful(column: &str, row: f64) -> bool {
    DOUBTFUL.contains(&(column, row))
}
