//! The sizes of an I-section that stands with its web in the plane of bending.

use super::assembly::{Flanged, PartShape};
use super::model::{Section, Shape};
use super::property::About;
use crate::quantity::unit;
use crate::reference::Family;
use crate::trace::Sheet;

impl Section {
    pub fn is_upright_i_section(&self) -> bool {
        let is_upright = match &self.shape {
            Shape::Rolled(Family::IBeam, _) => !self.pose.is_on_its_side(),
            Shape::Assembled(assembly) => {
                let whole = assembly.composition();
                matches!(&whole.parts[..], [only]
                    if matches!(only.element, PartShape::ISection(_))
                        && !only.pose.within(whole.pose).is_on_its_side())
            }
            _ => false,
        };
        is_upright && self.axis() == About::X
    }

    /// A rolled profile's are cited from its table. `None` for any other shape.
    pub fn i_section_sizes(&self, sheet: &mut Sheet) -> Option<Flanged> {
        if !self.is_upright_i_section() {
            return None;
        }
        if let Shape::Assembled(assembly) = &self.shape
            && let PartShape::ISection(sizes) = &assembly.composition().parts[0].element
        {
            return Some(sizes.clone());
        }

        let profile = self.profile()?;
        let cite = |sheet: &mut Sheet, symbol: &str, column: &str| {
            profile.cite(sheet, symbol, profile.value(column, unit::MM))
        };
        Some(Flanged {
            height: cite(sheet, "h", "h_mm"),
            width: cite(sheet, "b_@flange", "b_mm"),
            flange: cite(sheet, "t", "t_mm"),
            web: cite(sheet, "s", "s_mm"),
        })
    }
}
