//! From the keys of a shape to a part of a section, with its sizes among the data.

use super::assembly::{Flanged, PartShape};
use super::geometry::Contour;
use super::keys::{BoxInput, CircleInput, FlangedInput, HoleInput, PolygonInput, RectangleInput};
use super::keys::{RingInput, SectionPointInput, SemicircleInput, SquareInput};
use super::keys::{TrapezoidInput, TriangleInput};
use super::property::{PerAxis, section_unit};
use super::trapezoid::Trapezoid;
use crate::draw::Point;
use crate::fault::{Fault, Outcome, Span, fault};
use crate::notation::sym;
use crate::reference::Profile;
use crate::task::as_leaf;
use crate::task::input::{Given, Interval};
use crate::trace::{Expr, Sheet};

const MOST_VERTICES: usize = 40;

/// Enters the sizes of one part, in the unit that goes with its area.
pub struct SizeEntry<'a> {
    sheet: &'a mut Sheet,
    /// A lone shape has none.
    number: Option<usize>,
    span: Span,
}

impl<'a> SizeEntry<'a> {
    pub fn new(sheet: &'a mut Sheet, number: Option<usize>, span: Span) -> SizeEntry<'a> {
        SizeEntry {
            sheet,
            number,
            span,
        }
    }

    fn named(&mut self, spec: &str, value: Expr) -> Expr {
        let symbol = match self.number {
            Some(number) => sym(spec).sub(number),
            None if self.sheet.is_free(&sym(spec)) => sym(spec),
            None => sym(spec).word("section"),
        };
        let value = value.shown_in(section_unit(self.sheet.units));
        self.sheet.enter(symbol, value)
    }

    fn size(&mut self, spec: &str, given: &Given) -> Expr {
        self.named(spec, given.get())
    }

    fn needed(&self, key: &str) -> Fault {
        fault("error.needs-size").with("key", key).at(self.span)
    }

    fn required(&mut self, key: &str, given: &Option<Given>) -> Outcome<Expr> {
        let given = given.as_ref().ok_or_else(|| self.needed(key))?;
        Ok(self.size(key, given))
    }

    /// A coordinate or a shift, which stays a number unless the task has named it.
    pub fn length(&mut self, given: &Given) -> Expr {
        let length = given.get().shown_in(section_unit(self.sheet.units));
        self.sheet.list_givens(&length);
        length
    }

    pub fn point(&mut self, at: &SectionPointInput) -> PerAxis<Expr> {
        PerAxis {
            x: self.length(&at.x),
            y: self.length(&at.y),
        }
    }

    pub fn rectangle(&mut self, own: &RectangleInput) -> Outcome<PartShape> {
        own.check_keys()?;
        let (width, height) = match (&own.width, &own.height, &own.aspect) {
            (Some(width), Some(height), _) => (self.size("b", width), self.size("h", height)),
            (Some(width), None, Some(aspect)) => {
                let width = self.size("b", width);
                let height = self.named("h", as_leaf(aspect.get() * &width));
                (width, height)
            }
            (None, Some(height), Some(aspect)) => {
                let height = self.size("h", height);
                (self.named("b", as_leaf(&height / aspect.get())), height)
            }
            _ => return Err(self.needed("b")),
        };
        Ok(PartShape::Rectangle { width, height })
    }

    pub fn square(&mut self, own: &SquareInput) -> Outcome<PartShape> {
        let side = self.required("b", &own.side)?;
        Ok(PartShape::Square { side })
    }

    pub fn circle(&mut self, own: &CircleInput) -> Outcome<PartShape> {
        let diameter = self.required("d", &own.diameter)?;
        Ok(PartShape::Circle { diameter })
    }

    pub fn ring(&mut self, own: &RingInput) -> Outcome<PartShape> {
        own.hole.check_smaller(own.diameter.as_ref())?;
        let diameter = self.required("d", &own.diameter)?;
        let inner = match &own.hole {
            HoleInput::Diameter(inner) => inner.get(),
            HoleInput::Ratio(ratio) => as_leaf(ratio.get() * &diameter),
        };
        let inner = self.named("d_0", inner);
        Ok(PartShape::Ring { diameter, inner })
    }

    pub fn semicircle(&mut self, own: &SemicircleInput) -> PartShape {
        let diameter = self.size("d", &own.diameter);
        PartShape::Semicircle { diameter }
    }

    pub fn triangle(&mut self, own: &TriangleInput) -> PartShape {
        PartShape::Triangle {
            width: self.size("b", &own.width),
            height: self.size("h", &own.height),
        }
    }

    pub fn right_triangle(&mut self, own: &TriangleInput) -> PartShape {
        PartShape::RightTriangle {
            width: self.size("b", &own.width),
            height: self.size("h", &own.height),
        }
    }

    pub fn trapezoid(&mut self, own: &TrapezoidInput) -> PartShape {
        PartShape::Trapezoid(Trapezoid {
            inner: self.size("b", &own.inner),
            outer: self.size("b′", &own.outer),
            height: self.size("h", &own.height),
        })
    }

    pub fn rolled(&self, number: &Option<Given<Profile>>, count: &Given) -> Outcome<PartShape> {
        Ok(PartShape::Rolled {
            profile: number.as_ref().ok_or_else(|| self.needed("number"))?.get(),
            count: count.get().value() as usize,
        })
    }

    /// `flanges` is how many of them its height holds.
    fn flanged(&mut self, own: &FlangedInput, flanges: f64) -> Outcome<Flanged> {
        thinner(&own.flange, own.height.number() / flanges)?;
        thinner(&own.web, own.width.number())?;
        Ok(Flanged {
            width: self.size("b", &own.width),
            height: self.size("h", &own.height),
            flange: self.size("t", &own.flange),
            web: self.size("s", &own.web),
        })
    }

    pub fn tee(&mut self, own: &FlangedInput) -> Outcome<PartShape> {
        self.flanged(own, 1.0).map(PartShape::Tee)
    }

    pub fn i_section(&mut self, own: &FlangedInput) -> Outcome<PartShape> {
        self.flanged(own, 2.0).map(PartShape::ISection)
    }

    pub fn hollow_box(&mut self, own: &BoxInput) -> Outcome<PartShape> {
        thinner(&own.flange, own.height.number() / 2.0)?;
        thinner(
            own.web.as_ref().unwrap_or(&own.flange),
            own.width.number() / 2.0,
        )?;

        let width = self.size("b", &own.width);
        let height = self.size("h", &own.height);
        let flange = self.size("t", &own.flange);
        let web = own.web.as_ref().map(|web| self.size("s", web));
        Ok(PartShape::Box(Flanged {
            web: web.unwrap_or_else(|| flange.clone()),
            width,
            height,
            flange,
        }))
    }

    pub fn polygon(&mut self, own: &PolygonInput) -> Outcome<PartShape> {
        let points = own.points.peek();
        if !(3..=MOST_VERTICES).contains(&points.len()) {
            let found = own.points.fault("error.count-of-vertices");
            return Err(found.with("limit", MOST_VERTICES));
        }

        let corners: Vec<Point> = points.iter().map(|at| self.point(at).point()).collect();
        let contour = Contour::polygon(&corners);
        if !contour.is_simple() {
            return Err(own.points.fault("error.polygon-crossed"));
        }
        let unit = section_unit(self.sheet.units);
        Ok(PartShape::Polygon { contour, unit })
    }
}

fn thinner(wall: &Given, room: f64) -> Outcome<()> {
    wall.check_within(Interval::above(0.0).below(room))
}
