//! A rolled profile's figures from its table, and its outline with sharp corners.

use super::geometry::Contour;
use super::property::{About, Property, section_unit};
use crate::draw::{Point, point};
use crate::notation::{Phrase, Symbol, phrase, sym};
use crate::quantity::{Measure, Unit, unit};
use crate::reference::{Family, Profile};
use crate::trace::{Expr, Sheet};

/// The name of several profiles side by side.
pub fn counted(name: Phrase, count: usize) -> Phrase {
    if count == 1 {
        return name;
    }
    let several = phrase("shape.counted").with("shape", name);
    several.with("count", count)
}

/// A table's value in the centimetres or the inches of this sheet.
pub fn in_sheet_units(sheet: &Sheet, value: &Expr) -> Expr {
    value.shown_in(section_unit(sheet.units).pow(value.unit().dim().length))
}

/// All of these are for the profile as it usually stands.
impl Profile {
    pub fn value(self, column: &str, unit: Unit) -> Expr {
        Expr::stated(self.row.number(column) * unit.scale(), unit)
    }

    pub fn property(self, property: Property) -> Expr {
        let power = match property.measure() {
            Measure::Area => 2,
            Measure::SectionModulus => 3,
            _ => 4,
        };
        let listed = match property {
            // An angle's table has no moduli.
            Property::Modulus(axis) if self.family.is_angle() => {
                let across = axis.other();
                let to_centroid = self.offset(across).unwrap_or_else(|| 0.0.into());
                let to_tip = self.size(across).shown_in(unit::CM) - to_centroid;
                return self.property(Property::Inertia(axis)) / to_tip;
            }
            Property::Inertia(_) if self.family == Family::EqualAngle => {
                Property::Inertia(About::X)
            }
            Property::LeastInertia if !self.family.is_angle() => Property::Inertia(About::Y),
            listed => listed,
        };
        self.value(&format!("{}_cm{power}", listed.name()), unit::CM.pow(power))
    }

    /// The magnitude of an angle's product of inertia, which is negative.
    pub(super) fn product(self) -> Option<Expr> {
        let listed = || self.value("Ixy_cm4", unit::CM.pow(4));
        self.family.is_angle().then(listed)
    }

    /// The table's letter for its width or its height.
    pub(super) fn size_symbol(self, along: About) -> Symbol {
        sym(match (along, self.family) {
            (About::X, _) | (About::Y, Family::EqualAngle) => "b",
            (About::Y, Family::UnequalAngle) => "B",
            (About::Y, Family::IBeam | Family::Channel) => "h",
        })
    }

    pub(super) fn size(self, along: About) -> Expr {
        let column = format!("{}_mm", self.size_symbol(along).letters);
        self.value(&column, unit::MM)
    }

    /// From its left or bottom face to its centroid, unless that is in the middle.
    pub(super) fn offset(self, along: About) -> Option<Expr> {
        let column = match (self.family, along) {
            (Family::IBeam, _) | (Family::Channel, About::Y) => return None,
            (Family::Channel | Family::EqualAngle, _) => "z0_cm",
            (Family::UnequalAngle, About::X) => "x0_cm",
            (Family::UnequalAngle, About::Y) => "y0_cm",
        };
        Some(self.value(column, unit::CM))
    }

    /// With the bottom left corner of its frame at the origin.
    pub(super) fn contour(self) -> Contour {
        let width = self.size(About::X).value();
        let height = self.size(About::Y).value();
        let flange = self.value("t_mm", unit::MM).value();
        let web = || self.value("s_mm", unit::MM).value();

        let corners = match self.family {
            Family::IBeam => return i_contour(point(width, height), flange, web()),
            Family::Channel => {
                let mut corners = flange_tips(point(width, height), flange, web());
                corners.extend([point(0.0, height), Point::default()]);
                corners
            }
            Family::EqualAngle | Family::UnequalAngle => vec![
                Point::default(),
                point(width, 0.0),
                point(width, flange),
                point(flange, flange),
                point(flange, height),
                point(0.0, height),
            ],
        };
        Contour::polygon(&corners)
    }

    /// Lists one of the profile's values among those that the step takes from its table.
    pub(super) fn cite(self, sheet: &mut Sheet, symbol: impl Into<Symbol>, value: Expr) -> Expr {
        let value = if sheet.units.us {
            in_sheet_units(sheet, &value)
        } else {
            value
        };
        let source = phrase("section.from-table").with("standard", self.family.standard());
        sheet.cite(source.with("profile", self.name()), symbol, value)
    }
}

/// The right side of a channel or an I, from the bottom up, where its web ends at `web_face`.
fn flange_tips(size: Point, flange: f64, web_face: f64) -> Vec<Point> {
    vec![
        point(size.x, 0.0),
        point(size.x, flange),
        point(web_face, flange),
        point(web_face, size.y - flange),
        point(size.x, size.y - flange),
        size,
    ]
}

pub fn i_contour(size: Point, flange: f64, web: f64) -> Contour {
    symmetric_contour(size.x, &flange_tips(size, flange, (size.x + web) / 2.0))
}

/// From the right side of a shape of this width, listed from the bottom up.
pub fn symmetric_contour(width: f64, right: &[Point]) -> Contour {
    let left = right.iter().rev().map(|at| point(width - at.x, at.y));
    Contour::polygon(&right.iter().copied().chain(left).collect::<Vec<_>>())
}
