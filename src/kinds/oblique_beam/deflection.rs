//! The whole deflection, from the elastic lines of the two planes.

use super::law::{is_similar, write_axes};
use super::maximum::{PlaneSlope, maxima, verify_maximum};
use super::planes::BentPlanes;
use super::sizing::{SAMPLE_SIZE, write_ratio, write_size};
use crate::draw::{Point, point};
use crate::fault::Outcome;
use crate::mechanics::beam::deflection::DeflectedShape;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::position::Position;
use crate::mechanics::biaxial::PrincipalAxes;
use crate::mechanics::condition::{Condition, Limit, STIFFNESS};
use crate::mechanics::section::{About, PerAxis, Property, Section};
use crate::mechanics::statics::greatest;
use crate::notation::{Function, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sqrt};

pub struct WholeDeflection<'a> {
    beam: &'a Beam,
    modulus: &'a Expr,
    /// A plane with no load has none.
    shapes: PerAxis<Option<DeflectedShape>>,
    limit: Option<Limit>,
}

/// The place of the greatest deflection, on the sheet.
struct DeepestPlace {
    at: Position,
    coordinate: Expr,
    /// Whether a root has given it.
    is_inner: bool,
}

impl<'a> WholeDeflection<'a> {
    /// The step of the elastic line for each plane.
    pub fn find(
        sheet: &mut Sheet,
        beam: &'a Beam,
        planes: &BentPlanes,
        modulus: &'a Expr,
        allowable: Option<&Expr>,
    ) -> Outcome<WholeDeflection<'a>> {
        let mut find = |along: About| {
            let solved = planes.solved[along].as_ref();
            let shape = solved.map(|solved| {
                sheet.respelled(&planes.spelling[along], |sheet| {
                    sheet.step("beam.step-elastic-line");
                    DeflectedShape::find(sheet, solved)
                })
            });
            shape.transpose()
        };
        let y = find(About::Y)?;
        let x = find(About::X)?;
        Ok(WholeDeflection {
            shapes: PerAxis { x, y },
            limit: allowable.map(|own| Limit::at_most(STIFFNESS, sheet.own("f_max"), own)),
            beam,
            modulus,
        })
    }

    /// E times the motion, on the segment that starts at `from`.
    fn scaled(&self, axes: &PrincipalAxes, motion: Motion, from: f64, z: f64) -> Point {
        let value = |along: About| {
            let shape = self.shapes[along].as_ref();
            shape.map_or(0.0, |own| own.line.value(motion, from, z))
        };
        axes.over_inertia(point(value(About::X), value(About::Y)))
    }

    /// Of equal deflections, the leftmost.
    fn deepest(&self, axes: &PrincipalAxes) -> f64 {
        let mut places = vec![0.0];
        for &[from, to] in self.beam.stations.places().array_windows() {
            let motion = |motion: Motion, z: f64| self.scaled(axes, motion, from, z);
            let growth = |z| motion(Motion::Deflection, z).dot(motion(Motion::Slope, z));
            places.extend(maxima(from, to, growth));
            places.push(to);
        }
        let deflection = |z: &f64| self.scaled(axes, Motion::Deflection, *z, *z).length();
        places[greatest(places.iter().map(deflection))]
    }

    fn write_deepest(&self, sheet: &mut Sheet, axes: &PrincipalAxes) -> Outcome<DeepestPlace> {
        sheet.say("oblique.deepest");
        let z = self.deepest(axes);
        Ok(match self.beam.stations.near(z) {
            Some(station) => DeepestPlace {
                coordinate: sheet.take("z_f", station.value()),
                at: station.clone(),
                is_inner: false,
            },
            None => {
                let root = sheet.bisected("z_f", z, Measure::Length)?;
                DeepestPlace {
                    at: Position::of(&root, sheet.units.length),
                    coordinate: root,
                    is_inner: true,
                }
            }
        })
    }

    /// Writes what each plane's equation gives at a place.
    fn write_scaled(
        &self,
        sheet: &mut Sheet,
        place: &Position,
        index: &str,
    ) -> Outcome<PerAxis<Expr>> {
        let unit = Motion::Deflection.scaled_unit(sheet);
        let mut write = |along: About| {
            let Some(shape) = &self.shapes[along] else {
                return Ok(0.0.into());
            };
            let symbol = scaled_symbol(along.letter()).sub(index);
            sheet.substitute(symbol, shape.line.at(Motion::Deflection, place), unit)
        };
        let y = write(About::Y)?;
        let x = write(About::X)?;
        Ok(PerAxis { x, y })
    }

    /// Writes the deflection's components along the principal axes.
    fn write_components(
        &self,
        sheet: &mut Sheet,
        axes: &PrincipalAxes,
        place: &Position,
        index: &str,
    ) -> Outcome<PerAxis<Expr>> {
        let central = self.write_scaled(sheet, place, index)?;
        let name = |along: About| scaled_symbol(axes.letter(along)).sub(index);
        let unit = Motion::Deflection.scaled_unit(sheet);
        let scaled = axes.write_turned(sheet, &central, name, unit)?;

        PerAxis::try_new(|along| {
            let symbol = sym("f").sub(axes.letter(along)).sub(index);
            let formula = &scaled[along] / (self.modulus * &axes.inertia[along.other()]);
            sheet.define(symbol, formula, Measure::Size)
        })
    }

    pub fn condition(&self) -> Option<Condition<'_>> {
        let limit = self.limit.as_ref()?;
        let condition = limit.on(|sheet, section| {
            let axes = write_axes(sheet, section)?;
            let place = self.write_deepest(sheet, &axes)?;
            let parts = self.write_components(sheet, &axes, &place.at, "")?;
            write_whole(sheet, sym("f_max"), &parts)
        });
        Some(
            condition
                .sized_by(|sheet, section, symbol| self.size(sheet, section, symbol, &limit.bound)),
        )
    }

    fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        symbol: Symbol,
        bound: &Expr,
    ) -> Outcome<Option<Expr>> {
        if !is_similar(section) {
            sheet.say("oblique.stiffness-by-trials");
            return Ok(None);
        }
        let ratio = write_ratio(sheet, section, "k_I", Property::Inertia)?;
        let axes = sheet.aside(|scratch| write_axes(scratch, &section.trial(SAMPLE_SIZE)))?;
        let place = self.write_deepest(sheet, &axes)?;
        let scaled = self.write_scaled(sheet, &place.at, "")?;

        sheet.say("oblique.design-stiffness");
        let property = Property::Inertia(About::X);
        let whole = sqrt(scaled.y.pow(2) + (ratio * &scaled.x).pow(2));
        let needed = whole / (self.modulus * bound);
        let inertia = sheet.require(property.spec(), needed, property.measure())?;
        sheet.result("section.required_inertia", &inertia);
        write_size(sheet, section, symbol, property, &inertia)
    }

    /// The step of the whole deflection. Returns the greatest, and those of the named points.
    pub fn check(&self, sheet: &mut Sheet, axes: &PrincipalAxes) -> Outcome<Vec<Expr>> {
        sheet.step("oblique.step-deflection");
        sheet.say(match axes.angle {
            Some(_) => "oblique.deflection-turned",
            None => "oblique.deflection-why",
        });
        let place = self.write_deepest(sheet, axes)?;
        let parts = self.write_components(sheet, axes, &place.at, "")?;
        let whole = write_whole(sheet, sym("f_max"), &parts)?;
        sheet.answer("deflection.max_abs", &whole);
        sheet.result("deflection.max_abs_at", &place.coordinate);
        if let Some(limit) = &self.limit {
            limit.check(sheet, &whole)?;
        }
        if place.is_inner {
            self.verify_place(sheet, axes, &place, &parts)?;
        }

        let mut findings = vec![whole];
        for own in &self.beam.points {
            let coordinate = own.at.value().named(sheet.own("z"));
            let heading = phrase("beam.at-point").with("name", own.name.symbol());
            sheet.subheading(heading.with("place", coordinate.statement()));

            let index = &own.name.printed;
            let parts = self.write_components(sheet, axes, &own.at, index)?;
            let whole = write_whole(sheet, sym("f").sub(index), &parts)?;
            sheet.answer(format!("points.{}.deflection", own.name.key), &whole);
            findings.push(whole);
        }
        Ok(findings)
    }

    /// At its maximum, the whole deflection has no slope.
    fn verify_place(
        &self,
        sheet: &mut Sheet,
        axes: &PrincipalAxes,
        place: &DeepestPlace,
        parts: &PerAxis<Expr>,
    ) -> Outcome<()> {
        let share = |along: About| &parts[along] / &axes.inertia[along.other()];
        let weight = |along: About| {
            let Some(angle) = &axes.angle else {
                return share(along);
            };
            let cos = angle.call(Function::Cos);
            let sin = angle.call(Function::Sin);
            match along {
                About::X => share(About::X) * cos - share(About::Y) * sin,
                About::Y => share(About::X) * sin + share(About::Y) * cos,
            }
        };

        sheet.say("oblique.check-deepest");
        let slopes = PerAxis::new(|along| {
            let name = Motion::Slope.scaled().sub(along.letter());
            Some(PlaneSlope {
                name: name.at(place.coordinate.letters()),
                formula: self.shapes[along]
                    .as_ref()?
                    .line
                    .at(Motion::Slope, &place.at),
                weight: weight(along),
            })
        });
        verify_maximum(sheet, &slopes, "k_f", Motion::Slope.scaled_unit(sheet))
    }
}

/// EIy for a deflection along y.
fn scaled_symbol(axis: &str) -> Symbol {
    sym(&format!("EI{axis}"))
}

fn write_whole(sheet: &mut Sheet, symbol: Symbol, parts: &PerAxis<Expr>) -> Outcome<Expr> {
    sheet.define(symbol, sqrt(parts.x.pow(2) + parts.y.pow(2)), Measure::Size)
}
