//! One part's own figures: its area, where its centroid lies in its frame, and its second moments.

use super::element::{Flanged, PartShape};
use super::polygon::{PolygonSide, Vertices};
use super::shown::{ShownAxes, written_if};
use crate::fault::Outcome;
use crate::mechanics::section::geometry::Contour;
use crate::mechanics::section::pose::Pose;
use crate::mechanics::section::property::{About, PerAxis, Property, section_unit};
use crate::mechanics::section::rolled::in_sheet_units;
use crate::mechanics::section::trapezoid::Trapezoid;
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::{Measure, Unit};
use crate::reference::Profile;
use crate::trace::{Expr, Sheet, larger, pi};

/// About the part's own central axes. A hole's area and moments are negative.
#[derive(Clone, Debug)]
pub struct OwnFigures {
    pub area: Expr,
    pub inertia: PerAxis<Expr>,
    pub product: Expr,
    pub reach: PerAxis<FrameReach>,
}

/// From a part's centroid to two opposite sides of its frame.
#[derive(Clone, Debug)]
pub struct FrameReach {
    /// To the left or the bottom side.
    pub back: Expr,
    pub forth: Expr,
    /// Where the frame's middle lies from the centroid.
    pub middle: Expr,
}

impl FrameReach {
    fn centred(size: &Expr) -> FrameReach {
        FrameReach {
            back: size / 2.0,
            forth: size / 2.0,
            middle: 0.0.into(),
        }
    }

    fn at(back: &Expr, size: &Expr) -> FrameReach {
        FrameReach {
            back: back.clone(),
            forth: size - back,
            middle: size / 2.0 - back,
        }
    }

    /// A triangle's, from its base.
    fn third(size: &Expr) -> FrameReach {
        FrameReach {
            back: size / 3.0,
            forth: 2.0 * size / 3.0,
            middle: size / 6.0,
        }
    }

    fn reversed(&self) -> FrameReach {
        FrameReach {
            back: self.forth.clone(),
            forth: self.back.clone(),
            middle: -&self.middle,
        }
    }
}

/// The formulas of a shape as it usually stands.
struct Standing {
    area: Expr,
    inertia: PerAxis<Expr>,
    product: Expr,
    reach: PerAxis<FrameReach>,
}

impl Standing {
    /// With its centroid in the middle of its frame.
    fn centred(area: Expr, width: &Expr, height: &Expr, x: Expr, y: Expr) -> Standing {
        Standing {
            area,
            inertia: PerAxis { x, y },
            product: 0.0.into(),
            reach: PerAxis {
                x: FrameReach::centred(width),
                y: FrameReach::centred(height),
            },
        }
    }

    fn round(area: Expr, diameter: &Expr, inertia: Expr) -> Standing {
        Standing::centred(area, diameter, diameter, inertia.clone(), inertia)
    }

    fn triangle(area: Expr, width: &Expr, height: &Expr) -> Standing {
        let x = width * height.pow(3) / 36.0;
        let y = height * width.pow(3) / 48.0;
        let mut standing = Standing::centred(area, width, height, x, y);
        standing.reach.y = FrameReach::third(height);
        standing
    }

    fn right_triangle(area: Expr, width: &Expr, height: &Expr) -> Standing {
        let mut standing = Standing::triangle(area, width, height);
        standing.inertia.y = height * width.pow(3) / 36.0;
        standing.product = -(width.pow(2) * height.pow(2) / 72.0);
        standing.reach.x = FrameReach::third(width);
        standing
    }

    fn i_section(area: Expr, own: &Flanged) -> Standing {
        let gaps = (&own.width - &own.web) * own.clear_height().pow(3);
        let x = (&own.width * own.height.pow(3) - gaps) / 12.0;
        let flanges = 2.0 * &own.flange * own.width.pow(3);
        let y = (flanges + own.clear_height() * own.web.pow(3)) / 12.0;
        Standing::centred(area, &own.width, &own.height, x, y)
    }

    fn hollow_box(area: Expr, own: &Flanged) -> Standing {
        let x = &own.width * own.height.pow(3) - own.clear_width() * own.clear_height().pow(3);
        let y = &own.height * own.width.pow(3) - own.clear_height() * own.clear_width().pow(3);
        Standing::centred(area, &own.width, &own.height, x / 12.0, y / 12.0)
    }
}

/// Writes the figures of one part.
pub struct OwnWriter<'a> {
    /// The part's number, or nothing for the only one.
    pub index: &'a str,
    pub pose: Pose,
    pub is_hole: bool,
    pub shown: ShownAxes,
}

impl OwnWriter<'_> {
    pub fn write(&self, sheet: &mut Sheet, element: &PartShape) -> Outcome<OwnFigures> {
        let area = element.area();
        let standing = match element {
            PartShape::Rectangle { width, height } => {
                let x = width * height.pow(3) / 12.0;
                Standing::centred(area, width, height, x, height * width.pow(3) / 12.0)
            }
            PartShape::Square { side } => Standing::round(area, side, side.pow(4) / 12.0),
            PartShape::Circle { diameter } => {
                Standing::round(area, diameter, pi() * diameter.pow(4) / 64.0)
            }
            PartShape::Ring { diameter, inner } => {
                let inertia = pi() * (diameter.pow(4) - inner.pow(4)) / 64.0;
                Standing::round(area, diameter, inertia)
            }
            PartShape::Semicircle { diameter } => self.semicircle(sheet, area, diameter)?,
            PartShape::Triangle { width, height } => Standing::triangle(area, width, height),
            PartShape::RightTriangle { width, height } => {
                Standing::right_triangle(area, width, height)
            }
            PartShape::Trapezoid(own) => self.trapezoid(sheet, own)?,
            PartShape::Tee(own) => self.tee(sheet, area, own)?,
            PartShape::ISection(own) => Standing::i_section(area, own),
            PartShape::Box(own) => Standing::hollow_box(area, own),
            PartShape::Rolled { profile, count } => self.rolled(sheet, *profile, *count),
            PartShape::Polygon { contour, unit } => return self.polygon(sheet, contour, *unit),
        };
        self.write_posed(sheet, &standing)
    }

    fn symbol(&self, spec: &str) -> Symbol {
        sym(spec).sub(self.index)
    }

    fn sign(&self) -> f64 {
        if self.is_hole { -1.0 } else { 1.0 }
    }

    fn write_posed(&self, sheet: &mut Sheet, standing: &Standing) -> Outcome<OwnFigures> {
        let area = self.figure(sheet, "A", self.sign(), &standing.area, Measure::Area)?;
        let inertia = PerAxis::try_new(|axis| {
            let formula = &standing.inertia[self.pose.source(axis).axis];
            written_if(sheet, self.shown.has(axis), |sheet| {
                let spec = Property::Inertia(axis).spec();
                self.figure(sheet, spec, self.sign(), formula, Measure::SecondMoment)
            })
        })?;

        let sign = self.sign() * self.pose.product_sign();
        let product = written_if(sheet, self.shown == ShownAxes::Both, |sheet| {
            self.figure(
                sheet,
                "I_xy",
                sign,
                &standing.product,
                Measure::SecondMoment,
            )
        })?;

        let reach = PerAxis::new(|axis| match self.pose.source(axis) {
            source if source.is_reversed => standing.reach[source.axis].reversed(),
            source => standing.reach[source.axis].clone(),
        });
        Ok(OwnFigures {
            area,
            inertia,
            product,
            reach,
        })
    }

    /// A value from a table keeps all its digits.
    fn figure(
        &self,
        sheet: &mut Sheet,
        spec: &str,
        sign: f64,
        formula: &Expr,
        measure: Measure,
    ) -> Outcome<Expr> {
        let symbol = self.symbol(spec);
        if formula.leaf().is_none() {
            return sheet.beside().define(symbol, sign * formula, measure);
        }
        let listed = Expr::stated(sign * formula.value(), formula.unit());
        let listed = in_sheet_units(sheet, &listed);
        Ok(sheet.beside().take(symbol, listed))
    }
}

/// Shapes whose centroid takes a line of its own.
impl OwnWriter<'_> {
    fn write_offset(&self, sheet: &mut Sheet, why: &'static str, formula: Expr) -> Outcome<Expr> {
        // A bare e is an eccentricity in the kinds that have one.
        let symbol = self.symbol(if self.index.is_empty() { "e_0" } else { "e" });
        sheet.say(phrase(why).with("offset", sheet.own(symbol.clone())));
        sheet.define(symbol, formula, section_unit(sheet.units))
    }

    fn semicircle(&self, sheet: &mut Sheet, area: Expr, diameter: &Expr) -> Outcome<Standing> {
        let offset = 2.0 * diameter / (3.0 * pi());
        let offset = self.write_offset(sheet, "shape.offset-semicircle", offset)?;

        let about_base = pi() * diameter.pow(4) / 128.0;
        let x = &about_base - pi() * diameter.pow(2) * offset.pow(2) / 8.0;
        let mut standing = Standing::centred(area, diameter, diameter, x, about_base);
        standing.reach.y = FrameReach {
            forth: diameter / 2.0 - &offset,
            middle: diameter / 4.0 - &offset,
            back: offset,
        };
        Ok(standing)
    }

    fn trapezoid(&self, sheet: &mut Sheet, own: &Trapezoid) -> Outcome<Standing> {
        let offset = self.write_offset(sheet, "shape.offset-trapezoid", own.centroid())?;
        let width = larger(vec![own.inner.clone(), own.outer.clone()]);

        let x = own.inertia_about_x();
        let mut standing =
            Standing::centred(own.area(), &width, &own.height, x, own.inertia_about_y());
        standing.reach.y = FrameReach::at(&offset, &own.height);
        Ok(standing)
    }

    fn tee(&self, sheet: &mut Sheet, area: Expr, own: &Flanged) -> Outcome<Standing> {
        let Flanged {
            width,
            height,
            flange,
            web,
        } = own;
        let stem = height - flange;
        let moment = width * flange * (height - flange / 2.0) + web * stem.pow(2) / 2.0;
        let offset = self.write_offset(sheet, "shape.offset-tee", moment / &area)?;

        let flange_arm = height - flange / 2.0 - &offset;
        let of_flange = width * flange.pow(3) / 12.0 + width * flange * flange_arm.pow(2);
        let web_arm = &offset - &stem / 2.0;
        let of_web = web * stem.pow(3) / 12.0 + web * &stem * web_arm.pow(2);
        let y = (flange * width.pow(3) + &stem * web.pow(3)) / 12.0;

        let mut standing = Standing::centred(area, width, height, of_flange + of_web, y);
        standing.reach.y = FrameReach::at(&offset, height);
        Ok(standing)
    }
}

/// Rolled profiles.
impl OwnWriter<'_> {
    fn rolled(&self, sheet: &mut Sheet, profile: Profile, count: usize) -> Standing {
        sheet.say(phrase("shape.from-table").with("standard", profile.family.standard()));
        if self.pose.is_on_its_side() {
            sheet.say("shape.axes-swapped");
        }
        if profile.family.is_angle() && self.shown == ShownAxes::Both {
            sheet.say("shape.angle-sign");
        }
        if count > 1 {
            sheet.say("shape.row-why");
        }

        let width = self.cite_size(sheet, profile, About::X);
        let height = if profile.size_symbol(About::Y) == profile.size_symbol(About::X) {
            width.clone()
        } else {
            self.cite_size(sheet, profile, About::Y)
        };
        let size = PerAxis {
            x: width,
            y: height,
        };

        let product = profile.product().map_or(0.0.into(), |listed| {
            Expr::stated(-listed.value(), listed.unit())
        });
        let single = Standing {
            area: profile.property(Property::Area),
            inertia: PerAxis::new(|axis| profile.property(Property::Inertia(axis))),
            product,
            reach: PerAxis::new(|along| self.cite_reach(sheet, profile, along, &size[along])),
        };
        if count == 1 {
            single
        } else {
            self.row(sheet, single, &size.x, count as f64)
        }
    }

    fn cite(&self, sheet: &mut Sheet, symbol: Symbol, value: &Expr) -> Expr {
        let value = in_sheet_units(sheet, value);
        sheet.beside().take(symbol.sub(self.index), value)
    }

    fn cite_size(&self, sheet: &mut Sheet, profile: Profile, along: About) -> Expr {
        self.cite(sheet, profile.size_symbol(along), &profile.size(along))
    }

    /// The offset is named for the axis along which it lies once the profile is turned.
    fn cite_reach(
        &self,
        sheet: &mut Sheet,
        profile: Profile,
        along: About,
        size: &Expr,
    ) -> FrameReach {
        let Some(offset) = profile.offset(along) else {
            return FrameReach::centred(size);
        };
        let posed = self.pose.source(along).axis;
        let offset = written_if(sheet, self.shown.has_along(posed), |sheet| {
            self.cite(sheet, sym(posed.letter()).sub(0), &offset)
        });
        FrameReach::at(&offset, size)
    }

    /// The figures of one profile get a prime.
    fn row(&self, sheet: &mut Sheet, single: Standing, pitch: &Expr, count: f64) -> Standing {
        let area = self.cite(sheet, sym("A′"), &single.area);
        let inertia = PerAxis::new(|axis| {
            let posed = self.pose.source(axis).axis;
            written_if(sheet, self.shown.has(posed), |sheet| {
                self.cite(sheet, sym("I′").sub(posed.letter()), &single.inertia[axis])
            })
        });
        let mut product = single.product;
        if !product.vanishes() {
            let sign = self.pose.product_sign();
            let posed = Expr::stated(sign * product.value(), product.unit());
            product = written_if(sheet, self.shown == ShownAxes::Both, |sheet| {
                sign * self.cite(sheet, sym("I_xy′"), &posed)
            });
        }

        // The squares of the distances from the row's middle add up to n(n² − 1)/12 pitches².
        let spread = count * (count.powi(2) - 1.0) / 12.0;
        let to_middle = (count - 1.0) / 2.0 * pitch;
        let FrameReach {
            back,
            forth,
            middle,
        } = single.reach.x;
        Standing {
            inertia: PerAxis {
                x: count * inertia.x,
                y: count * inertia.y + spread * &area * pitch.pow(2),
            },
            area: count * area,
            product: count * product,
            reach: PerAxis {
                x: FrameReach {
                    back: back + &to_middle,
                    forth: forth + to_middle,
                    middle,
                },
                y: single.reach.y,
            },
        }
    }
}

/// Polygons.
impl OwnWriter<'_> {
    /// Its vertices are listed as they lie once it is turned.
    fn polygon(&self, sheet: &mut Sheet, contour: &Contour, unit: Unit) -> Outcome<OwnFigures> {
        let vertices = Vertices::of(&contour.mapped(|at| self.pose.apply(at)), unit);
        let sign = self.sign();
        vertices.tabulate(sheet);
        let area = vertices.write_area(sheet, self.symbol("A"), sign)?;

        let offset = PerAxis::try_new(|along| {
            let symbol = sym("e").sub(along.letter()).sub(self.index);
            let term = |side: &PolygonSide| side.first(along);
            written_if(sheet, self.shown.has_along(along), |sheet| {
                let mean = |total: Expr| sign * (total / (6.0 * &area));
                vertices.write_sum(sheet, symbol, unit, term, mean)
            })
        })?;

        let inertia = PerAxis::try_new(|axis| {
            let symbol = self.symbol(Property::Inertia(axis).spec());
            let term = |side: &PolygonSide| side.second(axis.other());
            let central = |total: Expr| sign * (total / 12.0) - &area * offset[axis.other()].pow(2);
            written_if(sheet, self.shown.has(axis), |sheet| {
                vertices.write_sum(sheet, symbol, unit.pow(4), term, central)
            })
        })?;

        let product = written_if(sheet, self.shown == ShownAxes::Both, |sheet| {
            let central = |total: Expr| sign * (total / 24.0) - &area * &offset.x * &offset.y;
            let symbol = self.symbol("I_xy");
            vertices.write_sum(sheet, symbol, unit.pow(4), PolygonSide::mixed, central)
        })?;

        Ok(OwnFigures {
            reach: PerAxis::new(|along| FrameReach::at(&offset[along], &vertices.size[along])),
            area,
            inertia,
            product,
        })
    }
}
