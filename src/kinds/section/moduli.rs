//! The section moduli about the principal axes, by the points that lie farthest from them.

use crate::draw::{Point, point};
use crate::fault::Outcome;
use crate::mechanics::section::{Assembly, CentralFigures, FarthestPoint};
use crate::mechanics::section::{PrincipalFigures, section_unit};
use crate::notation::{Function, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// The names of the points farthest from u and from v.
pub const POINT_NAMES: [&str; 2] = ["K", "L"];
/// Distances that differ by less than this share are equal.
const EQUAL: f64 = 1e-9;

#[derive(Clone)]
pub struct PrincipalModulus {
    pub value: Expr,
    pub point: Point,
}

#[derive(Clone, Copy)]
enum PrincipalAxis {
    U,
    V,
}

struct ModulusWriter<'a> {
    assembly: &'a Assembly,
    central: &'a CentralFigures,
    principal: &'a PrincipalFigures,
}

/// About u and about v.
pub fn write_moduli(
    sheet: &mut Sheet,
    assembly: &Assembly,
    central: &CentralFigures,
    principal: &PrincipalFigures,
) -> Outcome<[PrincipalModulus; 2]> {
    let writer = ModulusWriter {
        assembly,
        central,
        principal,
    };
    sheet.say("section.moduli-why");
    let about_u = writer.write(sheet, PrincipalAxis::U)?;
    let about_v = writer.write(sheet, PrincipalAxis::V)?;
    sheet.answer("modulus.max", &about_u.value);
    sheet.answer("modulus.min", &about_v.value);
    Ok([about_u, about_v])
}

impl ModulusWriter<'_> {
    fn write(&self, sheet: &mut Sheet, axis: PrincipalAxis) -> Outcome<PrincipalModulus> {
        let (letter, across, inertia) = match axis {
            PrincipalAxis::U => ("u", "v_max", &self.principal.greatest),
            PrincipalAxis::V => ("v", "u_max", &self.principal.least),
        };
        let name = POINT_NAMES[axis as usize];
        let farthest = self.farthest(axis);

        let sentence = phrase(match farthest.centre {
            Some(_) => "section.farthest-on-arc",
            None => "section.farthest-corner",
        });
        sheet.say(
            sentence
                .with("axis", sym(letter))
                .with("point", Symbol::plain(name)),
        );
        let distance = self.write_place(sheet, axis, farthest)?;
        let distance = sheet.define(across, distance, section_unit(sheet.units))?;

        let symbol = sym("W").sub(letter);
        Ok(PrincipalModulus {
            value: sheet.define(symbol, inertia / distance, Measure::SectionModulus)?,
            point: farthest.at,
        })
    }

    /// On either side of the axis.
    fn farthest(&self, axis: PrincipalAxis) -> FarthestPoint {
        let (sine, cosine) = self.principal.angle.value().sin_cos();
        let heading = match axis {
            PrincipalAxis::U => point(-sine, cosine),
            PrincipalAxis::V => point(cosine, sine),
        };

        let forth = self.assembly.region().farthest(heading);
        let back = self.assembly.region().farthest(-heading);
        let distance = |own: FarthestPoint| (own.at - self.assembly.centroid()).dot(heading).abs();
        if distance(back) > distance(forth) * (1.0 + EQUAL) {
            back
        } else {
            forth
        }
    }

    /// Writes the coordinates of a corner, or of an arc's centre with its radius. Returns the
    /// formula of the point's distance from the axis.
    fn write_place(
        &self,
        sheet: &mut Sheet,
        axis: PrincipalAxis,
        farthest: FarthestPoint,
    ) -> Outcome<Expr> {
        let unit = section_unit(sheet.units);
        let name = POINT_NAMES[axis as usize];
        let index = farthest
            .centre
            .map_or(name.to_owned(), |_| format!("O{name}"));
        let at = farthest.centre.unwrap_or(farthest.at);

        // A corner on an axis is there but for binary noise.
        let noise = EQUAL * self.assembly.region().frame.extent();
        let tidy = |value: f64| if value.abs() < noise { 0.0 } else { value };
        let x = sheet.found(sym("x").sub(&index), tidy(at.x), unit)?;
        let y = sheet
            .beside()
            .found(sym("y").sub(&index), tidy(at.y), unit)?;
        let centroid = &self.central.centroid.at;
        let level = self.level(axis, x - &centroid.x, y - &centroid.y);

        let Some(centre) = farthest.centre else {
            return Ok(level.call(Function::Abs));
        };
        let spoke = farthest.at - centre;
        let radius = sheet
            .beside()
            .found(sym("R").sub(name), spoke.length(), unit)?;
        let outward = self.level(axis, spoke.x.into(), spoke.y.into()).value();
        Ok((level + outward.signum() * radius).call(Function::Abs))
    }

    /// The coordinate across the axis of a point with these central coordinates.
    fn level(&self, axis: PrincipalAxis, x: Expr, y: Expr) -> Expr {
        let angle = &self.principal.angle;
        let sine = angle.call(Function::Sin);
        let cosine = angle.call(Function::Cos);
        match axis {
            _ if self.central.is_skew() => match axis {
                PrincipalAxis::U => y * cosine - x * sine,
                PrincipalAxis::V => x * cosine + y * sine,
            },
            PrincipalAxis::U if angle.value() == 0.0 => y,
            PrincipalAxis::V if angle.value() != 0.0 => y,
            _ => x,
        }
    }
}
