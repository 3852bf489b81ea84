//! The drawing of a section.

use std::f64::consts::TAU;

use super::properties::centroid;
use super::{Section, Shape};
use crate::draw::{Pen, Point, Scene, Side, arc, point};
use crate::notation::{Math, sym};
use crate::quantity::unit;
use crate::reference::Family;
use crate::trace::Expr;

/// A section's outlines in metres about its centroid, y downward, with the dimensions to write.
struct Outline {
    rings: Vec<Vec<Point>>,
    width: Option<Math>,
    height: Option<Math>,
    /// A second width, written above.
    top: Option<(f64, Math)>,
}

impl Outline {
    fn bounds(&self) -> (Point, Point) {
        let bound = |pick: fn(f64, f64) -> f64| {
            self.rings[0].iter().fold(Point::default(), |all, p| {
                point(pick(all.x, p.x), pick(all.y, p.y))
            })
        };
        (bound(f64::min), bound(f64::max))
    }
}

fn corners(points: &[(f64, f64)]) -> Vec<Point> {
    points.iter().map(|(x, y)| point(*x, *y)).collect()
}

/// A shape that is symmetric about y, from its right half.
fn mirrored(half: &[(f64, f64)]) -> Vec<Point> {
    corners(half)
        .into_iter()
        .chain(half.iter().rev().map(|(x, y)| point(-x, *y)))
        .collect()
}

impl Section {
    fn outline(&self) -> Option<Outline> {
        let circle = |diameter: f64| {
            arc(Point::default(), 15.0, 0.0, TAU)
                .into_iter()
                .map(|p| p * (diameter / 30.0))
                .collect()
        };
        let stated = |value: &Expr| {
            if value.is_open() {
                value.letters()
            } else {
                value.statement()
            }
        };
        let named = |symbol: &str, value: Expr| match value.symbol() {
            _ if value.is_open() => value.letters(),
            Some(_) => value.statement(),
            None => value
                .shown_in(self.size.as_ref().map_or(unit::MM, Expr::unit))
                .named(symbol)
                .statement(),
        };
        // A section that is yet to be designed is drawn in letters, or for a profile with no sizes at all.
        let letter = Expr::open(self.size_symbol.clone(), unit::MM);
        let size = self.size.as_ref().or(self
            .size_formula(super::Property::Area, &letter)
            .map(|_| &letter));
        match self.shape {
            Shape::Rolled(family, None) => {
                return Some(Outline {
                    width: None,
                    height: None,
                    ..self.with_profile(family.profiles()[2]).outline()?
                });
            }
            Shape::Rectangle(super::Second::Fixed(_)) if self.size.is_none() => return None,
            _ => {}
        }
        Some(match &self.shape {
            Shape::Circle => Outline {
                rings: vec![circle(size?.value())],
                width: Some(stated(size?)),
                height: None,
                top: None,
            },
            Shape::Ring(hole) => {
                let inner = hole.of(size?);
                let rings = vec![circle(size?.value()), circle(inner.value())];
                Outline {
                    rings,
                    width: Some(stated(size?)),
                    height: None,
                    top: Some((inner.value(), named("d_0", inner))),
                }
            }
            Shape::Rectangle(height) => {
                let height = height.of(size?);
                let (x, y) = (size?.value() / 2.0, height.value() / 2.0);
                Outline {
                    rings: vec![mirrored(&[(x, -y), (x, y)])],
                    width: Some(stated(size?)),
                    height: Some(named("h", height)),
                    top: None,
                }
            }
            Shape::Trapezoid {
                inner,
                outer,
                height,
            } => {
                let below = centroid(inner, outer, height).value();
                let ring = mirrored(&[
                    (outer.value() / 2.0, below - height.value()),
                    (inner.value() / 2.0, below),
                ]);
                let top = Some((outer.value(), outer.statement())).filter(|top| top.0 > 0.0);
                Outline {
                    rings: vec![ring],
                    width: Some(inner.statement()),
                    height: Some(height.statement()),
                    top,
                }
            }
            Shape::Rolled(family, profile) => {
                let size = |column: &str| profile.map(|profile| profile.value(column, unit::MM));
                let (height, width) = (size("h_mm")?, size("b_mm")?);
                let (y, b, s, t) = (
                    height.value() / 2.0,
                    width.value(),
                    size("s_mm")?.value(),
                    size("t_mm")?.value(),
                );
                let edge = |tip: f64, web: f64| {
                    [
                        (tip, -y),
                        (tip, t - y),
                        (web, t - y),
                        (web, y - t),
                        (tip, y - t),
                        (tip, y),
                    ]
                };
                let ring = match family {
                    Family::IBeam => mirrored(&edge(b / 2.0, s / 2.0)),
                    Family::Channel => {
                        let back = -(*profile)?.value("z0_cm", unit::CM).value();
                        corners(&[&edge(back + b, back + s)[..], &[(back, y), (back, -y)]].concat())
                    }
                };
                Outline {
                    rings: vec![ring],
                    width: Some(width.quantity()),
                    height: Some(height.quantity()),
                    top: None,
                }
            }
            Shape::Custom(_) => return None,
        })
    }

    pub fn has_outline(&self) -> bool {
        self.outline().is_some()
    }

    /// The larger of its width and its height, in metres.
    pub fn extent(&self) -> f64 {
        let size = self.outline().map_or(Point::default(), |outline| {
            outline.bounds().1 - outline.bounds().0
        });
        size.x.max(size.y)
    }

    /// Draws the section about `centre`, its larger side `extent` long. Returns the y of its top and its bottom.
    pub fn draw(&self, scene: &mut Scene, centre: Point, extent: f64) -> (f64, f64) {
        let Some(outline) = self.outline() else {
            return (centre.y, centre.y);
        };
        let ((low, high), scale) = (outline.bounds(), extent / self.extent());
        let Outline {
            rings,
            width,
            height,
            top,
        } = outline;
        let place = |p: Point| centre + p * scale;
        scene.cut_surface(
            &rings
                .iter()
                .map(|ring| ring.iter().copied().map(place).collect())
                .collect::<Vec<_>>(),
        );
        let (low, high) = (place(low), place(high));
        let is_round = matches!(self.shape, Shape::Circle | Shape::Ring(_));
        let foot = rings[0]
            .iter()
            .filter(|p| is_round || place(**p).y > high.y - 1e-6)
            .map(|p| place(*p).x);
        let (left, right) = (
            foot.clone().fold(f64::MAX, f64::min),
            foot.fold(f64::MIN, f64::max),
        );
        let level = if is_round { centre.y } else { high.y };
        if let Some(width) = width {
            scene
                .dimension_off(
                    point(left, level),
                    point(right, level),
                    point(0.0, high.y - level + 5.0),
                    width,
                )
                .sides = vec![Side::S];
        }
        if let Some(height) = height {
            scene.dimension_off(low, point(low.x, high.y), point(-6.0, 0.0), height);
        }
        let mut axis_top = low.y - 3.0;
        if let Some((size, text)) = top {
            let (half, level) = (size * scale / 2.0, if is_round { centre.y } else { low.y });
            scene.dimension_off(
                point(centre.x - half, level),
                point(centre.x + half, level),
                point(0.0, low.y - level - 8.0),
                text,
            );
            axis_top += 1.0;
        }
        scene.line(
            point(low.x - 2.5, centre.y),
            point(high.x + 4.0, centre.y),
            Pen::CENTRE,
        );
        scene.line(
            point(centre.x, high.y + 2.5),
            point(centre.x, axis_top),
            Pen::CENTRE,
        );
        scene.label(
            sym("x"),
            point(high.x + 4.0, centre.y),
            &[Side::NE, Side::N],
        );
        scene.label(sym("y"), point(centre.x, axis_top), &[Side::NE, Side::E]);
        (low.y, high.y)
    }
}
