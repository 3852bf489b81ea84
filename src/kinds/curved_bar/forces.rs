//! The internal forces along an arc, as functions of the angle φ from its wall.

use std::f64::consts::FRAC_PI_2;

use super::arc::{EndForce, LoadedArc, SAME_ANGLE, SectionForces};
use super::scheme;
use crate::fault::Outcome;
use crate::mechanics::statics::{greatest, total};
use crate::notation::Function::{self, Cos, Sin};
use crate::notation::{Arg, Math, Phrase, Symbol, phrase, sym};
use crate::quantity::{Measure, Number, Unit, unit};
use crate::trace::{Expr, Sheet, statements};

/// A section of the arc.
pub struct ArcSection {
    pub angle: Expr,
    pub forces: SectionForces,
}

/// One internal force along the arc.
#[derive(Clone)]
pub struct ArcFunction {
    pub name: Symbol,
    pub unit: Unit,
    pub formula: Expr,
    /// The letter φ of the formula.
    angle: Expr,
    /// Its values at the ends and at its extrema, as they are written.
    pub ordinates: Vec<ArcOrdinate>,
}

#[derive(Clone)]
pub struct ArcOrdinate {
    pub angle: Expr,
    pub value: Expr,
}

#[derive(Clone)]
pub struct ArcForces {
    normal: ArcFunction,
    shear: ArcFunction,
    moment: ArcFunction,
}

/// The components of the force on the free end.
struct Components {
    right: Expr,
    up: Expr,
}

/// The internal forces at an end of the arc.
struct EndForces {
    normal: Expr,
    shear: Expr,
    moment: Expr,
}

impl ArcSection {
    /// A phrase that names this section's `angle` and its forces' `values`.
    pub fn described(&self, key: &'static str) -> Phrase {
        let values = statements([&self.forces.normal, &self.forces.moment]);
        phrase(key)
            .with("angle", self.angle.statement())
            .with("values", values)
    }
}

impl ArcFunction {
    /// Writes its value at an angle, which the line names as `argument`.
    fn write_at(&mut self, sheet: &mut Sheet, angle: &Expr, argument: Math) -> Outcome<Expr> {
        let formula = self.formula.with(&self.angle, angle);
        let value = sheet.substitute(self.name.clone().at(argument), formula, self.unit)?;
        self.ordinates.push(ArcOrdinate {
            angle: angle.clone(),
            value: value.clone(),
        });
        Ok(value)
    }

    /// The angle is itself an answer, and so is blank on a worksheet.
    fn write_extremum(&mut self, sheet: &mut Sheet, angle: &Expr) -> Outcome<()> {
        self.write_at(sheet, angle, angle.worked_out()).map(drop)
    }

    /// With the digits that it was written with, if it was.
    fn number_at(&self, angle: f64) -> Number {
        let mut written = self.ordinates.iter();
        match written.find(|own| (own.angle.value() - angle).abs() < SAME_ANGLE) {
            Some(ordinate) => ordinate.value.number(),
            None => Number::result(self.formula.at(angle) / self.unit.scale()),
        }
    }
}

impl ArcForces {
    /// Writes N, Q and M, their values at the ends, their extrema and their table.
    pub fn find(sheet: &mut Sheet, arc: &LoadedArc, radius: &Expr) -> Outcome<ArcForces> {
        sheet.step("curved-bar.step-forces");
        let components = components(sheet, arc.force.as_ref())?;
        sheet.say(phrase("curved-bar.cut").with("figure", sheet.next_figure()));
        sheet.figure(scheme::free_body(sheet, arc));
        let mut forces = ArcForces::write(sheet, arc, radius, &components);

        sheet.say("curved-bar.at-support");
        let at_wall = forces.at_end(sheet, &Expr::stated(0.0, unit::DEG))?;
        sheet.answer("support.normal", &at_wall.normal);
        sheet.answer("support.shear", &at_wall.shear);
        sheet.answer("support.moment", &at_wall.moment);
        verify_equilibrium(sheet, arc, radius, &at_wall)?;

        sheet.say("curved-bar.at-free-end");
        forces.at_end(sheet, &arc.sweep)?;
        if let Some(force) = &arc.force {
            forces.write_extrema(sheet, arc, force)?;
        }
        forces.tabulate(sheet, arc);
        Ok(forces)
    }

    pub fn all(&self) -> [&ArcFunction; 3] {
        [&self.normal, &self.shear, &self.moment]
    }

    fn write(sheet: &mut Sheet, arc: &LoadedArc, radius: &Expr, force: &Components) -> ArcForces {
        sheet.say("curved-bar.part-equilibrium");
        let Components { right, up } = force;
        let angle = sheet.unknown("φ", Measure::Angle);
        let sin = angle.call(Sin);
        let cos = angle.call(Cos);
        let normal = up * &cos - right * &sin;
        let shear = -(right * &cos) - up * &sin;
        let moment = right * radius * (plain(&arc.sweep, Sin) - &sin)
            + up * radius * (&cos - plain(&arc.sweep, Cos))
            - arc.signed_couple();

        let mut function = |name: &str, formula: Expr, measure: Measure| {
            let name = sheet.own(name);
            sheet.function(name.clone().at(angle.letters()), &formula, measure, None);
            ArcFunction {
                name,
                unit: sheet.units.of(measure),
                formula,
                angle: angle.clone(),
                ordinates: Vec::new(),
            }
        };
        ArcForces {
            normal: function("N", normal, Measure::Force),
            shear: function("Q", shear, Measure::Force),
            moment: function("M_@bend", moment, Measure::Moment),
        }
    }

    fn tabulate(&self, sheet: &mut Sheet, arc: &LoadedArc) {
        let mut head = vec![Arg::from(self.normal.angle.letters())];
        for force in self.all() {
            head.push(Math::from(force.name.clone()).titled(force.unit).into());
        }

        let mut rows = Vec::new();
        for angle in arc.marks() {
            let degrees = Math::Number(Number::stated(angle.to_degrees()));
            let mut row = vec![Arg::from(Math::row([degrees, Math::Unit(unit::DEG)]))];
            for force in self.all() {
                row.push(Math::Number(force.number_at(angle)).answer().into());
            }
            rows.push(row);
        }
        sheet.say("curved-bar.table");
        sheet.table(head, rows);
    }

    fn at_end(&mut self, sheet: &mut Sheet, angle: &Expr) -> Outcome<EndForces> {
        Ok(EndForces {
            normal: self.normal.write_at(sheet, angle, angle.quantity())?,
            shear: self.shear.write_at(sheet, angle, angle.quantity())?,
            moment: self.moment.write_at(sheet, angle, angle.quantity())?,
        })
    }

    /// N′ = Q, M′ = R·Q and Q′ = −N. Q is zero where the force lies along the tangent, and N where
    /// it lies along the radius.
    fn write_extrema(
        &mut self,
        sheet: &mut Sheet,
        arc: &LoadedArc,
        force: &EndForce,
    ) -> Outcome<()> {
        let along_tangent = arc.half_turns_from(force.angle.value() - FRAC_PI_2);
        let along_radius = arc.half_turns_from(force.angle.value());
        if along_tangent.is_empty() && along_radius.is_empty() {
            sheet.conclude("curved-bar.no-extrema");
            return Ok(());
        }

        sheet.conclude("curved-bar.extrema");
        for (number, &place) in (1..).zip(along_tangent.iter().chain(&along_radius)) {
            let angle = write_turning_angle(sheet, number, force, place)?;
            if number <= along_tangent.len() {
                self.normal.write_extremum(sheet, &angle)?;
                self.moment.write_extremum(sheet, &angle)?;
            } else {
                self.shear.write_extremum(sheet, &angle)?;
            }
        }
        Ok(())
    }

    /// The sections in which |M| or a fibre's stress can be greatest, from the wall on. Both are
    /// linear in N, since M − R·N is constant, so these are the ends and the extrema of N.
    pub fn candidates(&self, sheet: &Sheet) -> Vec<ArcSection> {
        let mut sections = Vec::new();
        for (normal, moment) in self.normal.ordinates.iter().zip(&self.moment.ordinates) {
            sections.push(ArcSection {
                angle: normal.angle.named(sheet.own("φ")),
                forces: SectionForces {
                    normal: normal.value.named(self.normal.name.clone()),
                    moment: moment.value.named(self.moment.name.clone()),
                },
            });
        }
        sections.sort_by(|one, other| one.angle.value().total_cmp(&other.angle.value()));
        sections
    }
}

/// Names the section of the greatest |M|, and returns its forces.
pub fn dangerous(sheet: &mut Sheet, candidates: &[ArcSection]) -> SectionForces {
    let moments = candidates.iter().map(|own| own.forces.moment.value());
    let section = &candidates[greatest(moments)];
    sheet.conclude(section.described("curved-bar.danger"));
    sheet.result("moment.max_abs_angle", &section.angle);
    section.forces.clone()
}

/// Writes the angle of a `place` that is some right angles from the force's own.
fn write_turning_angle(
    sheet: &mut Sheet,
    number: usize,
    force: &EndForce,
    place: f64,
) -> Outcome<Expr> {
    let quarters = ((place - force.angle.value()) / FRAC_PI_2).round();
    let turn = Expr::stated(quarters.abs() * FRAC_PI_2, unit::DEG);
    let formula = &force.angle + quarters.signum() * turn;
    sheet.define(sym("φ").sub(number), formula, Measure::Angle)
}

fn components(sheet: &mut Sheet, force: Option<&EndForce>) -> Outcome<Components> {
    let Some(EndForce { size, angle }) = force else {
        return Ok(Components {
            right: 0.0.into(),
            up: 0.0.into(),
        });
    };
    sheet.say("curved-bar.components");
    let right = sheet.define("F_x", size * angle.call(Cos), Measure::Force)?;
    let up = sheet.define("F_y", size * angle.call(Sin), Measure::Force)?;
    Ok(Components {
        right: right.without_zeros(),
        up: up.without_zeros(),
    })
}

/// The sine or the cosine of an angle, as a bare number where it is 0 or ±1.
fn plain(angle: &Expr, function: Function) -> Expr {
    let value = angle.call(function);
    if [0.0, 1.0].contains(&value.value().abs()) {
        value.value().into()
    } else {
        value
    }
}

/// The whole bar's forces along the load, and its moments about the centre of the arc. Neither
/// equation takes the load's components.
fn verify_equilibrium(
    sheet: &mut Sheet,
    arc: &LoadedArc,
    radius: &Expr,
    wall: &EndForces,
) -> Outcome<()> {
    let of_wall = &wall.moment - &wall.normal * radius;
    let Some(EndForce { size, angle }) = &arc.force else {
        sheet.say("curved-bar.check-couple");
        let moments = (of_wall + arc.signed_couple()).without_zeros();
        return sheet.verify(total("M", ""), &moments, Measure::Moment);
    };

    // An angle of many turns leaves fewer digits for its sine.
    let scale = size.value() * angle.value().abs().max(1.0);
    sheet.say("curved-bar.check-arc");
    let forces = size - &wall.normal * angle.call(Sin) + &wall.shear * angle.call(Cos);
    let forces = forces.without_zeros();
    sheet.verify_beside(total("F", ""), &forces, scale, Measure::Force)?;

    let of_force = size * radius * (angle - &arc.sweep).call(Sin);
    let moments = of_wall + of_force + arc.signed_couple();
    let scale = scale * radius.value();
    sheet.verify_beside(total("M", ""), &moments, scale, Measure::Moment)
}
