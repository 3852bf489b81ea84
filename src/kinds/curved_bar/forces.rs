//! The internal forces along an arc, as functions of the angle φ from its wall.

use std::f64::consts::FRAC_PI_2;

use super::arc::{EndForce, LoadedArc};
use crate::fault::Outcome;
use crate::mechanics::statics::{greatest, total};
use crate::notation::Function::{self, Cos, Sin};
use crate::notation::{Arg, Math, Phrase, Symbol, phrase};
use crate::quantity::{Measure, Number, Unit, unit};
use crate::trace::{Expr, Sheet, statements};

/// What stresses a section.
#[derive(Clone)]
pub struct SectionForces {
    pub normal: Expr,
    pub moment: Expr,
}

/// A section of the arc.
pub struct ArcSection {
    angle: Expr,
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
    /// The angles of its extrema inside the arc.
    pub extrema: Vec<f64>,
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

/// The internal forces at the wall.
struct WallForces {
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
    fn formula_at(&self, angle: &Expr) -> Expr {
        self.formula.with(&self.angle, angle)
    }

    fn write_at_wall(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let angle = Expr::stated(0.0, unit::DEG);
        let name = self.name.clone().at(angle.quantity());
        sheet.substitute(name, self.formula_at(&angle), self.unit)
    }

    /// At an angle that is itself an answer, and so is blank on a worksheet.
    fn write_at(&self, sheet: &mut Sheet, angle: f64) -> Outcome<Expr> {
        let angle = Expr::stated(angle, unit::DEG);
        let degrees = Math::Number(angle.number()).answer();
        let name = self
            .name
            .clone()
            .at(Math::row([degrees, Math::Unit(unit::DEG)]));
        sheet.substitute(name, self.formula_at(&angle), self.unit)
    }
}

impl ArcForces {
    /// Writes N, Q and M, their table, their values at the wall and their extrema.
    pub fn find(sheet: &mut Sheet, arc: &LoadedArc, radius: &Expr) -> Outcome<ArcForces> {
        sheet.step("curved-bar.step-forces");
        let components = components(sheet, arc.force.as_ref())?;
        let forces = ArcForces::write(sheet, arc, radius, &components);
        forces.tabulate(sheet, arc);
        let at_wall = forces.at_wall(sheet)?;
        verify_equilibrium(sheet, arc, radius, &at_wall)?;
        forces.write_extrema(sheet)?;
        Ok(forces)
    }

    pub fn all(&self) -> [&ArcFunction; 3] {
        [&self.normal, &self.shear, &self.moment]
    }

    fn write(sheet: &mut Sheet, arc: &LoadedArc, radius: &Expr, force: &Components) -> ArcForces {
        sheet.say("curved-bar.section-method");
        let Components { right, up } = force;
        let angle = sheet.unknown("φ", Measure::Angle);
        let sin = angle.call(Sin);
        let cos = angle.call(Cos);
        let normal = up * &cos - right * &sin;
        let shear = -(right * &cos) - up * &sin;
        let moment = right * radius * (plain(&arc.sweep, Sin) - &sin)
            + up * radius * (&cos - plain(&arc.sweep, Cos))
            - arc.signed_couple();

        // N′ = Q, M′ = R·Q and Q′ = −N. Q is zero where the force lies along the tangent, and N
        // where it lies along the radius.
        let heading = up.value().atan2(right.value());
        let mut function = |name: &str, formula: Expr, measure: Measure, turning: f64| {
            let name = sheet.own(name);
            sheet.function(name.clone().at(angle.letters()), &formula, measure, None);
            ArcFunction {
                name,
                unit: sheet.units.of(measure),
                formula,
                angle: angle.clone(),
                extrema: match arc.force {
                    Some(_) => arc.half_turns_from(turning),
                    None => Vec::new(),
                },
            }
        };
        ArcForces {
            normal: function("N", normal, Measure::Force, heading - FRAC_PI_2),
            shear: function("Q", shear, Measure::Force, heading),
            moment: function("M_@bend", moment, Measure::Moment, heading - FRAC_PI_2),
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
                let value = Number::result(force.formula.at(angle) / force.unit.scale());
                row.push(Math::Number(value).answer().into());
            }
            rows.push(row);
        }
        sheet.say("curved-bar.table");
        sheet.table(head, rows);
    }

    fn at_wall(&self, sheet: &mut Sheet) -> Outcome<WallForces> {
        sheet.say("curved-bar.at-support");
        let forces = WallForces {
            normal: self.normal.write_at_wall(sheet)?,
            shear: self.shear.write_at_wall(sheet)?,
            moment: self.moment.write_at_wall(sheet)?,
        };
        sheet.answer("support.normal", &forces.normal);
        sheet.answer("support.shear", &forces.shear);
        sheet.answer("support.moment", &forces.moment);
        Ok(forces)
    }

    fn write_extrema(&self, sheet: &mut Sheet) -> Outcome<()> {
        if self.all().iter().any(|force| !force.extrema.is_empty()) {
            sheet.conclude("curved-bar.extrema");
        }
        for force in self.all() {
            for angle in &force.extrema {
                force.write_at(sheet, *angle)?;
            }
        }
        Ok(())
    }

    /// The sections in which |M| or a fibre's stress can be greatest, from the wall on. Both are
    /// linear in N, since M − R·N is constant, so these are the ends and the extrema of N.
    pub fn candidates(&self, sheet: &Sheet, arc: &LoadedArc) -> Outcome<Vec<ArcSection>> {
        let mut angles = vec![0.0];
        angles.extend(&self.normal.extrema);
        angles.push(arc.sweep.value());

        let section = |scratch: &mut Sheet, angle: f64| {
            Ok(ArcSection {
                angle: Expr::stated(angle, unit::DEG).named(sheet.own("φ")),
                forces: SectionForces {
                    normal: self.normal.write_at(scratch, angle)?,
                    moment: self.moment.write_at(scratch, angle)?,
                },
            })
        };
        sheet.aside(|scratch| angles.iter().map(|own| section(scratch, *own)).collect())
    }

    /// Names the section of the greatest |M|. Its forces go on under their bare letters.
    pub fn dangerous(&self, sheet: &mut Sheet, candidates: &[ArcSection]) -> SectionForces {
        let moments = candidates.iter().map(|own| own.forces.moment.value());
        let ArcSection { angle, forces } = &candidates[greatest(moments)];
        let section = ArcSection {
            angle: angle.clone(),
            forces: SectionForces {
                normal: forces.normal.named(self.normal.name.clone()),
                moment: forces.moment.named(self.moment.name.clone()),
            },
        };
        sheet.conclude(section.described("curved-bar.danger"));
        sheet.result("moment.max_abs_angle", angle);
        section.forces
    }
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
    wall: &WallForces,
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
