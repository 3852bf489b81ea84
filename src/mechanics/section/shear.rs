//! The greatest shear stress of a bent section, by Zhuravsky's formula τ = Q·S/(I·b).

use super::assembly::PartShape;
use super::geometry::{CutLayer, Strip};
use super::model::{SecondSize, Section, Shape};
use super::property::{About, Property, measured, section_unit};
use super::trapezoid::Trapezoid;
use crate::fault::Outcome;
use crate::notation::{Arg, Math, Symbol, phrase, sym};
use crate::quantity::{Measure, Units, unit};
use crate::reference::Profile;
use crate::trace::{Expr, Sheet, bisect, sum};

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
            _ if self.is_bent_triangle() => Some(Property::Area),
            _ if self.is_sheared_by_outline() => {
                // An angle that is yet to be chosen has such a layer, whichever it is.
                let has_layer = !self.is_sized() || self.cut_layer().is_some();
                (self.axis() == About::X && has_layer).then_some(Property::Inertia(About::X))
            }
            (Shape::Trapezoid(own), _) if own.is_rectangle() || own.outer.value() == 0.0 => {
                Some(Property::Area)
            }
            (_, axis) => Some(Property::Inertia(axis)),
        }
    }

    /// A lone triangle whose base is level.
    fn is_bent_triangle(&self) -> bool {
        let Shape::Assembled(assembly) = &self.shape else {
            return false;
        };
        let whole = assembly.composition();
        let is_triangle = matches!(&whole.parts[..], [only]
            if matches!(only.element, PartShape::Triangle { .. })
                && !only.pose.within(whole.pose).is_on_its_side());
        is_triangle && self.axis() == About::X
    }

    /// Whether no formula or table has its first moment.
    fn is_sheared_by_outline(&self) -> bool {
        match &self.shape {
            Shape::Rolled(family, _) => family.is_angle(),
            shape => matches!(shape, Shape::Assembled(_)),
        }
    }

    /// The most sheared layer, and the level of the neutral axis.
    fn cut_layer(&self) -> Option<(CutLayer, f64)> {
        let assembly = self.assembly(Units::default())?;
        let neutral = assembly.centroid().y;
        Some((assembly.region().most_sheared_layer(neutral)?, neutral))
    }

    /// `None` where the outline is not known well enough.
    pub fn shear_stress(&self, sheet: &mut Sheet, shear: &Expr) -> Outcome<Option<Expr>> {
        // A rolled profile has its table's axes, however it is turned.
        let layer = match (&self.shape, self.pose.source(self.axis()).axis) {
            _ if self.is_bent_triangle() => {
                sheet.say("section.shear-triangle");
                return self.over_mean(sheet, shear, 3.0, 2.0);
            }
            _ if self.is_sheared_by_outline() => match self.cut_layer() {
                Some((cut, neutral)) if self.axis() == About::X => {
                    outline_layer(sheet, &cut, neutral)?
                }
                _ => return Ok(None),
            },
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
            _ => return Ok(None),
        };

        if self.count > 1 && !self.is_sheared_by_outline() {
            sheet.say("shape.shear-of-one");
        }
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

impl Profile {
    /// S of half the section. The table's value has the fillets in it.
    pub fn cite_first_moment(self, sheet: &mut Sheet) -> Expr {
        self.cite(sheet, "S_x", self.value("Sx_cm3", unit::CM.pow(3)))
    }
}

fn web_layer(sheet: &mut Sheet, profile: Profile) -> Layer {
    sheet.say("section.shear");
    Layer {
        first_moment: profile.cite_first_moment(sheet),
        width: profile.cite(sheet, "s", profile.value("s_mm", unit::MM)),
    }
}

/// About y, the neutral axis crosses both flanges.
fn flanges_layer(sheet: &mut Sheet, profile: Profile) -> Outcome<Layer> {
    sheet.say("section.shear");
    let flange = profile.cite(sheet, "b_@flange", profile.value("b_mm", unit::MM));
    let thickness = profile.cite(sheet, "t", profile.value("t_mm", unit::MM));
    let reach = match profile.offset(About::X) {
        Some(offset) => flange - profile.cite(sheet, "x_0", offset),
        None => flange / 2.0,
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

/// The layer of any outline, whose rolled parts count with sharp corners.
fn outline_layer(sheet: &mut Sheet, cut: &CutLayer, neutral: f64) -> Outcome<Layer> {
    let length = section_unit(sheet.units);
    let found = |value: f64| measured(value, length);
    sheet.say("shape.shear-why");
    let place = match cut.level - neutral {
        0.0 => phrase("shape.layer-neutral"),
        above @ 0.0.. => phrase("shape.layer-above").with("distance", found(above).quantity()),
        below => phrase("shape.layer-below").with("distance", found(-below).quantity()),
    };
    sheet.conclude(place);
    let width = sheet.found("b_τ", cut.width, length)?;

    let moment = match &cut.strips {
        Some(strips) => tabulate_strips(sheet, strips, neutral),
        None => {
            sheet.say("shape.cut-off-part");
            let area = sheet.found("A_τ", cut.area, Measure::Area)?;
            area * sheet
                .beside()
                .found("y_τ", cut.first_moment / cut.area, length)?
        }
    };
    Ok(Layer {
        first_moment: sheet.substitute("S_x", moment, Measure::SectionModulus)?,
        width,
    })
}

/// Lists the rectangles beyond the layer, and returns the formula of their first moment.
fn tabulate_strips(sheet: &mut Sheet, strips: &[Strip], neutral: f64) -> Expr {
    let length = section_unit(sheet.units);
    let mut rows = Vec::new();
    let mut moments = Vec::new();
    for Strip { low, high, width } in strips {
        let arm = ((low + high) / 2.0 - neutral).abs();
        let sizes = [*width, high - low, arm].map(|own| measured(own, length));
        let cell = |size: &Expr| Arg::from(Math::Number(size.number()).answer());
        rows.push(sizes.iter().map(cell).collect());
        moments.push(&sizes[0] * &sizes[1] * &sizes[2]);
    }

    sheet.say("shape.cut-off-strips");
    let head = ["shape.strip-width", "shape.strip-height", "shape.strip-arm"];
    let head = head.map(|key| phrase(key).with("unit", Math::Unit(length)).into());
    sheet.table(head.to_vec(), rows);
    sum(moments)
}
