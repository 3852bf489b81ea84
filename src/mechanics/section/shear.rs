//! The greatest shear stress of a bent section, by Zhuravsky's formula τ = Q·S/(I·b).

use super::model::{About, Property, SecondSize, Section, Shape};
use super::trapezoid::Trapezoid;
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::reference::{Family, Profile};
use crate::trace::{Expr, Sheet, bisect};

/// The layer in which the stress is greatest.
struct Layer {
    /// S: the first moment of the part to one side of it.
    first_moment: Expr,
    width: Expr,
}

impl Section {
    /// The property that `shear_stress` takes, if it finds a stress at all.
    pub fn shear_property(&self) -> Option<Property> {
        match (&self.shape, self.axis()) {
            (Shape::Custom(_), _) | (Shape::Trapezoid(_), About::Y) => None,
            (Shape::Circle | Shape::Rectangle(_), _) => Some(Property::Area),
            (Shape::Trapezoid(own), _) if own.is_rectangle() || own.outer.value() == 0.0 => {
                Some(Property::Area)
            }
            (_, axis) => Some(Property::Inertia(axis)),
        }
    }

    /// `None` where the outline is not known well enough.
    pub fn shear_stress(&self, sheet: &mut Sheet, shear: &Expr) -> Outcome<Option<Expr>> {
        let layer = match (&self.shape, self.axis()) {
            (Shape::Circle, _) => {
                sheet.say("section.shear-circle");
                return self.over_mean(sheet, shear, 4.0, 3.0);
            }
            (Shape::Rectangle(_), _) => {
                sheet.say("section.shear-rectangle");
                return self.over_mean(sheet, shear, 3.0, 2.0);
            }
            (Shape::Trapezoid(trapezoid), About::X) if trapezoid.is_rectangle() => {
                sheet.say("section.shear-rectangle");
                return self.over_mean(sheet, shear, 3.0, 2.0);
            }
            (Shape::Trapezoid(trapezoid), About::X) if trapezoid.outer.value() == 0.0 => {
                sheet.say("section.shear-triangle");
                return self.over_mean(sheet, shear, 3.0, 2.0);
            }
            (Shape::Trapezoid(trapezoid), About::X) => trapezoid_layer(sheet, trapezoid)?,
            (Shape::Ring(hole), _) => self.ring_layer(sheet, hole)?,
            (Shape::Rolled(_, Some(profile)), About::X) => web_layer(sheet, *profile),
            (Shape::Rolled(_, Some(profile)), About::Y) => flanges_layer(sheet, *profile)?,
            (Shape::Custom(_) | Shape::Rolled(_, None), _) | (Shape::Trapezoid(_), About::Y) => {
                return Ok(None);
            }
        };

        let inertia = self.property(sheet, Property::Inertia(self.axis()))?;
        let stress = shear * layer.first_moment / (inertia * layer.width);
        sheet.define("τ_max", stress, Measure::Stress).map(Some)
    }

    /// For shapes whose greatest stress is the fraction `top/bottom` of the mean one.
    fn over_mean(
        &self,
        sheet: &mut Sheet,
        shear: &Expr,
        top: f64,
        bottom: f64,
    ) -> Outcome<Option<Expr>> {
        let area = self.property(sheet, Property::Area)?;
        let stress = top * shear / (bottom * area);
        sheet.define("τ_max", stress, Measure::Stress).map(Some)
    }

    fn ring_layer(&self, sheet: &mut Sheet, hole: &SecondSize) -> Outcome<Layer> {
        sheet.say("section.shear");
        let outer = self.known_size()?;
        let inner = hole.of(outer);

        let symbol = sym("S").sub(self.axis().letter());
        let half_ring = (outer.pow(3) - inner.pow(3)) / 12.0;
        Ok(Layer {
            first_moment: sheet.define(symbol, half_ring, Measure::SectionModulus)?,
            width: outer - inner,
        })
    }
}

fn web_layer(sheet: &mut Sheet, profile: Profile) -> Layer {
    sheet.say("section.shear");
    Layer {
        first_moment: profile.cite(sheet, "S_x", profile.value("Sx_cm3", unit::CM.pow(3))),
        width: profile.cite(sheet, "s", profile.value("s_mm", unit::MM)),
    }
}

/// About y, the neutral axis crosses both flanges.
fn flanges_layer(sheet: &mut Sheet, profile: Profile) -> Outcome<Layer> {
    sheet.say("section.shear");
    let flange = profile.cite(sheet, "b_@flange", profile.value("b_mm", unit::MM));
    let thickness = profile.cite(sheet, "t", profile.value("t_mm", unit::MM));
    let reach = match profile.family {
        Family::IBeam => flange / 2.0,
        Family::Channel => flange - profile.cite(sheet, "x_0", profile.value("z0_cm", unit::CM)),
    };

    Ok(Layer {
        first_moment: sheet.define("S_y", &thickness * reach.pow(2), Measure::SectionModulus)?,
        width: 2.0 * thickness,
    })
}

/// The width changes with the level, so S/b is greatest off the neutral axis, on its narrower side.
fn trapezoid_layer(sheet: &mut Sheet, trapezoid: &Trapezoid) -> Outcome<Layer> {
    let Trapezoid {
        inner,
        outer,
        height,
    } = trapezoid;
    sheet.say("section.shear-trapezoid");
    let centroid = sheet.define("h_c", trapezoid.centroid(), Measure::Size)?;

    // The part under the level is a trapezoid too.
    let first_moment = |level: &Expr, width: &Expr| {
        level * (3.0 * &centroid * (inner + width) - level * (inner + 2.0 * width)) / 6.0
    };
    // The derivative of S/b, times b², since dS/dy = b·(h_c − y).
    let slope = |level: &Expr, width: &Expr, first_moment: &Expr| {
        width.pow(2) * (&centroid - level) - (outer - inner) * first_moment / height
    };
    let root = bisect(0.0, height.value(), |level| {
        let level = Expr::stated(level, unit::M);
        let width = trapezoid.width_at(&level);
        slope(&level, &width, &first_moment(&level, &width)).value() <= 0.0
    });

    let level = sheet.bisected("h_τ", root, Measure::Size)?;
    let width = sheet.define("b_τ", trapezoid.width_at(&level), Measure::Size)?;
    let moment = sheet.define("S_x", first_moment(&level, &width), Measure::SectionModulus)?;

    sheet.say(phrase("section.shear-level-check"));
    let residue = slope(&level, &width, &moment);
    let scale = width.value().powi(2) * height.value();
    let head = Math::from(Symbol::from("Δ"));
    sheet.verify_beside(head, &residue, scale, Measure::SectionModulus)?;
    Ok(Layer {
        first_moment: moment,
        width,
    })
}
