//! Preferred sizes.

use super::record::Record;

/// The sizes of the series Ra40 that are not under `least`, in metres.
pub fn ra40_from(least: f64) -> impl Iterator<Item = f64> {
    let rows = Record::all(include_str!("tables/preferred-sizes-ra40.csv"));
    rows.into_iter()
        .map(|row| row.number("size_mm") / 1000.0)
        .filter(move |size| *size >= least)
}
