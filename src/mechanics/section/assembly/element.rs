//! The shape of one part, as it usually stands: its outline and its area.

use super::polygon::Vertices;
use crate::draw::{Point, point};
use crate::mechanics::section::geometry::Contour;
use crate::mechanics::section::property::{About, Property};
use crate::mechanics::section::rolled::{i_contour, symmetric_contour};
use crate::mechanics::section::trapezoid::Trapezoid;
use crate::quantity::Unit;
use crate::reference::Profile;
use crate::trace::{Expr, pi};

#[derive(Clone, Debug)]
pub enum PartShape {
    Rectangle {
        width: Expr,
        height: Expr,
    },
    Square {
        side: Expr,
    },
    Circle {
        diameter: Expr,
    },
    Ring {
        diameter: Expr,
        inner: Expr,
    },
    Semicircle {
        diameter: Expr,
    },
    Triangle {
        width: Expr,
        height: Expr,
    },
    RightTriangle {
        width: Expr,
        height: Expr,
    },
    Trapezoid(Trapezoid),
    Tee(Flanged),
    ISection(Flanged),
    Box(Flanged),
    /// So many in a row, each touching the next one's frame.
    Rolled {
        profile: Profile,
        count: usize,
    },
    /// Its points are in `unit` on the page.
    Polygon {
        contour: Contour,
        unit: Unit,
    },
}

/// The sizes of a shape with flanges and webs.
#[derive(Clone, Debug)]
pub struct Flanged {
    pub width: Expr,
    pub height: Expr,
    /// The thickness of one flange, and of one web.
    pub flange: Expr,
    pub web: Expr,
}

impl Flanged {
    fn size(&self) -> Point {
        point(self.width.value(), self.height.value())
    }

    /// The height of the web between two flanges.
    pub(super) fn clear_height(&self) -> Expr {
        &self.height - 2.0 * &self.flange
    }

    /// The width between two webs.
    pub(super) fn clear_width(&self) -> Expr {
        &self.width - 2.0 * &self.web
    }

    fn tee_contour(&self) -> Contour {
        let size = self.size();
        let web_face = (size.x + self.web.value()) / 2.0;
        let underside = size.y - self.flange.value();
        let right = [
            point(web_face, 0.0),
            point(web_face, underside),
            point(size.x, underside),
            size,
        ];
        symmetric_contour(size.x, &right)
    }

    fn box_contours(&self) -> Vec<Contour> {
        let wall = point(self.web.value(), self.flange.value());
        vec![
            Contour::rectangle(Point::default(), self.size()),
            Contour::rectangle(wall, self.size() - wall).reversed(),
        ]
    }
}

impl PartShape {
    /// Anywhere in the plane: a part is placed by its frame.
    pub(super) fn contours(&self) -> Vec<Contour> {
        let origin = Point::default();
        let circle = |diameter: &Expr| Contour::circle(origin, diameter.value() / 2.0);
        let triangle = |width: &Expr, apex: Point| {
            Contour::polygon(&[origin, point(width.value(), 0.0), apex])
        };

        vec![match self {
            PartShape::Rectangle { width, height } => {
                Contour::rectangle(origin, point(width.value(), height.value()))
            }
            PartShape::Square { side } => {
                Contour::rectangle(origin, point(side.value(), side.value()))
            }
            PartShape::Circle { diameter } => circle(diameter),
            PartShape::Ring { diameter, inner } if inner.value() == 0.0 => circle(diameter),
            PartShape::Ring { diameter, inner } => {
                return vec![circle(diameter), circle(inner).reversed()];
            }
            PartShape::Semicircle { diameter } => {
                Contour::semicircle(origin, diameter.value() / 2.0)
            }
            PartShape::Triangle { width, height } => {
                triangle(width, point(width.value() / 2.0, height.value()))
            }
            PartShape::RightTriangle { width, height } => {
                triangle(width, point(0.0, height.value()))
            }
            PartShape::Trapezoid(own) => {
                let bottom = point(own.inner.value() / 2.0, 0.0);
                let top = point(own.outer.value() / 2.0, own.height.value());
                symmetric_contour(0.0, &[bottom, top])
            }
            PartShape::Tee(own) => own.tee_contour(),
            PartShape::ISection(own) => i_contour(own.size(), own.flange.value(), own.web.value()),
            PartShape::Box(own) => return own.box_contours(),
            PartShape::Rolled { profile, count } => return row_of(*profile, *count),
            PartShape::Polygon { contour, .. } => contour.clone(),
        }]
    }

    pub(super) fn area(&self) -> Expr {
        match self {
            PartShape::Rectangle { width, height } => width * height,
            PartShape::Square { side } => side.pow(2),
            PartShape::Circle { diameter } => pi() * diameter.pow(2) / 4.0,
            PartShape::Ring { diameter, inner } => pi() * (diameter.pow(2) - inner.pow(2)) / 4.0,
            PartShape::Semicircle { diameter } => pi() * diameter.pow(2) / 8.0,
            PartShape::Triangle { width, height } | PartShape::RightTriangle { width, height } => {
                width * height / 2.0
            }
            PartShape::Trapezoid(own) => own.area(),
            PartShape::Tee(own) => {
                &own.width * &own.flange + &own.web * (&own.height - &own.flange)
            }
            PartShape::ISection(own) => {
                2.0 * &own.width * &own.flange + &own.web * own.clear_height()
            }
            PartShape::Box(own) => {
                &own.width * &own.height - own.clear_width() * own.clear_height()
            }
            PartShape::Rolled { profile, count } => {
                *count as f64 * profile.property(Property::Area)
            }
            PartShape::Polygon { contour, unit } => Vertices::of(contour, *unit).area(),
        }
    }

    /// The sizes that the task gives it.
    pub(super) fn sizes(&self) -> Vec<&Expr> {
        match self {
            PartShape::Rectangle { width, height }
            | PartShape::Triangle { width, height }
            | PartShape::RightTriangle { width, height } => vec![width, height],
            PartShape::Square { side } => vec![side],
            PartShape::Circle { diameter } | PartShape::Semicircle { diameter } => vec![diameter],
            PartShape::Ring { diameter, inner } => vec![diameter, inner],
            PartShape::Trapezoid(own) => vec![&own.inner, &own.outer, &own.height],
            PartShape::Tee(own) | PartShape::ISection(own) | PartShape::Box(own) => {
                vec![&own.width, &own.height, &own.flange, &own.web]
            }
            PartShape::Rolled { .. } | PartShape::Polygon { .. } => Vec::new(),
        }
    }

    pub fn profile(&self) -> Option<Profile> {
        match self {
            PartShape::Rolled { profile, .. } => Some(*profile),
            _ => None,
        }
    }
}

fn row_of(profile: Profile, count: usize) -> Vec<Contour> {
    let pitch = point(profile.size(About::X).value(), 0.0);
    let contour = profile.contour();
    let moved = |place: usize| contour.mapped(|at| at + pitch * place as f64);
    (0..count).map(moved).collect()
}
