//! The kern: where the force stands when the neutral axis touches the section.

use std::f64::consts::TAU;

use super::hull::{HullStretch, Rest, heading, stretches};
use super::neutral::LoadedOutline;
use super::tangents::{TANGENT_PITCH, Tangent, write_tangents};
use crate::draw::{Point, point};
use crate::fault::Outcome;
use crate::mechanics::biaxial::OutlinePoints;
use crate::mechanics::section::{About, PerAxis, section_unit};
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, pi, sum};

/// For a whole turn: the chords of a drawn curve, and the strips of Simpson's rule.
const CHORDS: f64 = 180.0;
const STRIPS: f64 = 4000.0;

/// The kern in plain numbers.
pub struct KernShape<'a> {
    loaded: &'a LoadedOutline,
    hull: Vec<HullStretch>,
}

/// A tangent with the force's point that gives it, in the axes x′, y′.
#[derive(Clone)]
pub struct KernVertex {
    pub at: Point,
    /// Where the tangent first and last touches the section.
    pub contacts: [Point; 2],
    pub normal: Point,
}

impl<'a> KernShape<'a> {
    pub fn new(loaded: &'a LoadedOutline) -> KernShape<'a> {
        KernShape {
            hull: stretches(&loaded.outline.assembly),
            loaded,
        }
    }

    /// The force's point for the tangent with this bearing, in the axes x′, y′.
    fn pole(&self, rest: Rest, bearing: f64) -> Point {
        let outline = &self.loaded.outline;
        let centroid = outline.assembly.centroid();
        let normal = heading(bearing - outline.axes.turn());
        let own = point(
            normal.x * self.loaded.spread(About::X).value(),
            normal.y * self.loaded.spread(About::Y).value(),
        );
        centroid - outline.axes.to_central(own) * rest.distance(centroid, bearing).recip()
    }

    /// Whether a point is a corner that tangents touch, or the centre of such an arc.
    pub fn rests_on(&self, at: Point) -> bool {
        let slack = self.loaded.outline.slack();
        let mut centres = self.hull.iter().map(|own| own.rest.centre);
        centres.any(|centre| (centre - at).length() <= slack)
    }

    /// For drawing. A line that turns about a corner moves the force along a straight line.
    pub fn boundary(&self) -> Vec<Point> {
        let mut boundary = Vec::new();
        for &HullStretch { rest, from, to } in &self.hull {
            let chords = if rest.is_corner() {
                1.0
            } else {
                (CHORDS * (to - from) / TAU).ceil()
            };
            let bearing = |step: u32| from + (to - from) * f64::from(step) / chords;
            boundary.extend((0..chords as u32).map(|step| self.pole(rest, bearing(step))));
        }
        boundary
    }

    /// iₓ²·iᵧ²·∮dψ/(2p²), where p is the distance to the tangent with the bearing ψ.
    fn area(&self) -> f64 {
        let centroid = self.loaded.outline.assembly.centroid();
        let mut integral = 0.0;
        for &HullStretch { rest, from, to } in &self.hull {
            let strips = (STRIPS * (to - from) / TAU).ceil();
            let width = (to - from) / strips;
            let value = |steps: f64| rest.distance(centroid, from + steps * width).powi(-2);
            for strip in (0..strips as u32).map(f64::from) {
                let weighted = value(strip) + 4.0 * value(strip + 0.5) + value(strip + 1.0);
                integral += weighted * width / 6.0;
            }
        }
        (self.loaded.spread(About::X) * self.loaded.spread(About::Y)).value() * integral / 2.0
    }

    fn tangents(&self) -> Vec<Tangent> {
        let turn = self.loaded.outline.axes.turn();
        let mut tangents = Vec::new();
        for (at, &HullStretch { rest, from, to }) in self.hull.iter().enumerate() {
            let before = self.hull[(at + self.hull.len() - 1) % self.hull.len()].rest;
            let (first, second) = if before.is_corner() && !rest.is_corner() {
                (rest, before)
            } else {
                (before, rest)
            };
            tangents.push(Tangent {
                rest: first,
                other: (self.hull.len() > 1).then_some(second),
                bearing: from,
            });
            if rest.is_corner() {
                continue;
            }

            // None comes so near to an end of the arc that their points would merge.
            let margin = TANGENT_PITCH / 3.0;
            let first = ((from + margin - turn) / TANGENT_PITCH).ceil() as i32;
            let bearings = (first..).map(|step| turn + f64::from(step) * TANGENT_PITCH);
            for bearing in bearings.take_while(|own| *own < to - margin) {
                tangents.push(Tangent {
                    rest,
                    other: None,
                    bearing,
                });
            }
        }
        tangents
    }

    /// The radius of a section that is round about its centroid, and alike about all axes.
    fn round_radius(&self) -> Option<f64> {
        let outline = &self.loaded.outline;
        let [HullStretch { rest, .. }] = self.hull[..] else {
            return None;
        };
        let gyration = self.loaded.gyration.point();
        let offset = (rest.centre - outline.assembly.centroid()).length();
        (offset + (gyration.x - gyration.y).abs() <= outline.slack()).then_some(rest.radius)
    }

    /// Writes the kern's points and its area. A round kern has no points.
    pub fn write(
        &self,
        sheet: &mut Sheet,
        points: &mut OutlinePoints,
    ) -> Outcome<(Vec<KernVertex>, Expr)> {
        if let Some(radius) = self.round_radius() {
            return Ok((Vec::new(), self.write_round(sheet, radius)?));
        }

        let is_new = |own: &HullStretch| points.find(own.rest.centre).is_none();
        if self.hull.iter().any(is_new) {
            sheet.say("eccentric.hull-points");
        }
        for stretch in &self.hull {
            points.write(sheet, stretch.rest.centre)?;
        }
        let is_polygon = self.hull.iter().all(|own| own.rest.is_corner());
        if !is_polygon {
            let axis = sym(self.loaded.outline.axes.letter(About::X));
            sheet.say(phrase("eccentric.arcs-why").with("axis", axis));
        }
        for HullStretch { rest, .. } in self.hull.iter().filter(|own| !own.rest.is_corner()) {
            let centre = points.write(sheet, rest.centre)?;
            let radius = self
                .loaded
                .outline
                .measured(rest.radius, section_unit(sheet.units));
            sheet.beside().take(sym("r").sub(centre.name), radius);
        }

        let tangents = self.tangents();
        let poles = write_tangents(sheet, self.loaded, points, &tangents)?;
        let vertices = tangents.iter().map(|own| self.vertex(own)).collect();

        let area = if is_polygon {
            sheet.say("eccentric.area-polygon");
            sheet.substitute("A_@kern", polygon_area(&poles), Measure::Area)?
        } else {
            sheet.say("eccentric.area-curved");
            sheet.found("A_@kern", self.area(), Measure::Area)?
        };
        Ok((vertices, area))
    }

    fn write_round(&self, sheet: &mut Sheet, radius: f64) -> Outcome<Expr> {
        let unit = section_unit(sheet.units);
        sheet.say("eccentric.round-kern");
        let radius = sheet.take("r", self.loaded.outline.measured(radius, unit));
        let own = sheet.define("r_@kern", self.loaded.spread(About::Y) / radius, unit)?;
        sheet.define("A_@kern", pi() * own.pow(2), Measure::Area)
    }

    fn vertex(&self, tangent: &Tangent) -> KernVertex {
        let normal = heading(tangent.bearing);
        let rests = [tangent.rest, tangent.other.unwrap_or(tangent.rest)];
        KernVertex {
            at: self.pole(tangent.rest, tangent.bearing),
            contacts: rests.map(|own| own.centre + normal * own.radius),
            normal,
        }
    }
}

/// By Gauss's formula, for vertices that run counterclockwise.
fn polygon_area(vertices: &[PerAxis<Expr>]) -> Expr {
    let sides = vertices.iter().zip(vertices.iter().cycle().skip(1));
    sum(sides.map(|(from, to)| &from.x * &to.y - &to.x * &from.y)).without_zeros() / 2.0
}
