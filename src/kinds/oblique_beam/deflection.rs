//! The whole deflection, from the elastic lines of the two planes.

use std::cell::OnceCell;

use super::law::{is_similar, write_axes};
use super::maximum::{PlaneSlope, geometric_sum, maxima, verify_slopes};
use super::planes::BentPlanes;
use super::problem::ObliqueProblem;
use super::proportions::{SAMPLE_SIZE, write_ratio, write_size};
use super::sizing::ShownTrial;
use crate::draw::{Point, point};
use crate::fault::Outcome;
use crate::mechanics::beam::deflection::DeflectedShape;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::{Beam, BeamMethod};
use crate::mechanics::beam::position::{Position, coincide};
use crate::mechanics::biaxial::PrincipalAxes;
use crate::mechanics::condition::{Condition, Limit, STIFFNESS};
use crate::mechanics::section::{About, PerAxis, Property, Section};
use crate::mechanics::statics::greatest;
use crate::notation::{Function, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

pub struct WholeDeflection<'a> {
    beam: &'a Beam,
    modulus: &'a Expr,
    /// A plane with no load has none.
    shapes: PerAxis<Option<DeflectedShape>>,
    /// Loads in one plane bend the beam to the same shape in both.
    are_lines_alike: bool,
    limit: Option<Limit>,
    /// Written by the design, where no size changes it.
    settled: OnceCell<DeepestPlace>,
}

/// The place of the greatest deflection, on the sheet.
#[derive(Clone)]
struct DeepestPlace {
    at: Position,
    coordinate: Expr,
    /// Whether a root has given it.
    is_inner: bool,
    /// What each plane's equation gives there.
    scaled: PerAxis<Expr>,
}

/// Whether the reactions were found from the universal equation, which has given the elastic line.
fn is_line_known(beam: &Beam) -> bool {
    beam.redundancy() > 0 && beam.method() == BeamMethod::InitialParameters
}

impl<'a> WholeDeflection<'a> {
    /// The step of the elastic line for each plane.
    pub fn find(
        sheet: &mut Sheet,
        problem: &'a ObliqueProblem,
        planes: &BentPlanes,
        modulus: &'a Expr,
    ) -> Outcome<WholeDeflection<'a>> {
        let beam = &problem.beam;
        let allowable = problem.allowable_deflection.as_ref();
        let mut find = |along: About| {
            let solved = planes.solved[along].as_ref();
            let shape = solved.map(|solved| {
                if is_line_known(beam) {
                    return sheet.aside(|scratch| DeflectedShape::find(scratch, solved));
                }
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
            are_lines_alike: problem.planes.len() == 1,
            settled: OnceCell::new(),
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
        if let Some(settled) = self.settled.get() {
            return Ok(settled.clone());
        }

        sheet.say("oblique.deepest");
        let z = self.deepest(axes);
        let station = self.beam.stations.near(z);
        let (coordinate, at) = match station {
            Some(station) => (sheet.take("z_f", station.value()), station.clone()),
            None => {
                let root = self.write_root(sheet, z)?;
                let at = Position::of(&root, sheet.units.length);
                (root, at)
            }
        };
        Ok(DeepestPlace {
            scaled: self.write_scaled(sheet, &at, "")?,
            is_inner: station.is_none(),
            coordinate,
            at,
        })
    }

    /// The middle of a symmetrical beam needs no search.
    fn write_root(&self, sheet: &mut Sheet, z: f64) -> Outcome<Expr> {
        let length = self.beam.length();
        if coincide(z, length.z / 2.0, length.z) {
            sheet.define("z_f", length.expr() / 2.0, Measure::Length)
        } else {
            sheet.bisected("z_f", z, Measure::Length)
        }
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
            let symbol = scaled_symbol(index, along.letter());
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
        central: &PerAxis<Expr>,
        index: &str,
    ) -> Outcome<PerAxis<Expr>> {
        let name = |along: About| scaled_symbol(index, axes.letter(along));
        let unit = Motion::Deflection.scaled_unit(sheet);
        let scaled = axes.write_turned(sheet, central, name, unit)?;

        PerAxis::try_new(|along| {
            let symbol = sym("f").sub(index).sub(axes.letter(along));
            let formula =
                scaled[along].without_zeros() / (self.modulus * &axes.inertia[along.other()]);
            sheet.define(symbol, formula, Measure::Size)
        })
    }

    /// Points back to the equations, if no step of their own stands before.
    fn introduce(&self, sheet: &mut Sheet) {
        if is_line_known(self.beam) && self.settled.get().is_none() {
            sheet.say("beam.parameters-known");
        }
    }

    pub fn condition<'s>(&'s self, shown: &'s ShownTrial) -> Option<Condition<'s>> {
        let limit = self.limit.as_ref()?;
        let condition = limit.on(|sheet, section| {
            let axes = shown.axes(sheet, section)?;
            let place = self.write_deepest(sheet, &axes)?;
            let parts = self.write_components(sheet, &axes, &place.scaled, "")?;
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
        let axes = sheet.aside(|scratch| write_axes(scratch, &section.trial(SAMPLE_SIZE)))?;
        let mut ratio = Expr::from(1.0);
        if !section.is_round() && self.shapes.x.is_some() {
            ratio = write_ratio(sheet, section, "k_I", Property::Inertia)?;
        }
        self.introduce(sheet);
        let place = self.write_deepest(sheet, &axes)?;
        let scaled = &self.settled.get_or_init(|| place).scaled;

        sheet.say("oblique.design-stiffness");
        let property = Property::Inertia(About::X);
        let whole = geometric_sum(&scaled.y, &(ratio * &scaled.x));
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
        self.introduce(sheet);
        if self.settled.get().is_some() {
            sheet.say("oblique.deepest-known");
        }
        let place = self.write_deepest(sheet, axes)?;
        let parts = self.write_components(sheet, axes, &place.scaled, "")?;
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
            let scaled = self.write_scaled(sheet, &own.at, index)?;
            let parts = self.write_components(sheet, axes, &scaled, index)?;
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
            let shape = self.shapes[along].as_ref();
            PlaneSlope {
                name: name.at(place.coordinate.letters()),
                formula: shape.map_or(0.0.into(), |own| own.line.at(Motion::Slope, &place.at)),
            }
        });
        let counts = |along: About| self.shapes[along].is_some() && weight(along).value() != 0.0;
        let unit = Motion::Slope.scaled_unit(sheet);
        match (counts(About::Y), counts(About::X)) {
            (true, true) if !self.are_lines_alike => {
                let ratio = weight(About::X) / weight(About::Y);
                let ratio = sheet.define("k_f", ratio, Measure::Pure)?;
                verify_slopes(sheet, &slopes, &ratio, unit)
            }
            (true, _) => slopes.y.verify_zero(sheet, unit),
            (false, _) => slopes.x.verify_zero(sheet, unit),
        }
    }
}

/// EI times a deflection along an axis, at the place that `index` names.
fn scaled_symbol(index: &str, axis: &str) -> Symbol {
    sym("EIf").sub(index).sub(axis)
}

fn write_whole(sheet: &mut Sheet, symbol: Symbol, parts: &PerAxis<Expr>) -> Outcome<Expr> {
    sheet.define(symbol, geometric_sum(&parts.x, &parts.y), Measure::Size)
}
