//! What a style of page prescribes.

use crate::task::Page;

pub struct PageMetrics {
    /// In points.
    pub type_size: f64,
    /// A standard allows no other size.
    pub is_size_fixed: bool,
    /// In millimetres.
    pub text_width: f64,
    /// On a page that is turned.
    pub landscape_width: f64,
}

impl PageMetrics {
    pub fn of(page: &Page) -> PageMetrics {
        let (type_size, text_width, landscape_width) = match page.style.as_str() {
            "dstu" => (14.0, 175.0, 262.0),
            "gost" => (12.0, 173.0, 260.0),
            _ => (11.5, 170.0, 273.0),
        };
        PageMetrics {
            type_size,
            is_size_fixed: page.style == "dstu",
            text_width,
            landscape_width,
        }
    }
}

/// Of type of this size in points, in millimetres.
pub fn em(size: f64) -> f64 {
    size * 25.4 / 72.0
}
