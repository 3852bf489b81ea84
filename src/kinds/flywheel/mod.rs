//! A flywheel that is stopped at once through its shaft.

mod figures;
mod input;

use self::input::FlywheelTask;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::condition::{Condition, Limit};
use crate::mechanics::design::design;
use crate::mechanics::rotation::{angular_speed, enter_speed};
use crate::mechanics::section::{Property, Section};
use crate::notation::{Math, Phrase, Symbol, phrase};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement, sqrt, statements};

pub fn kind() -> Kind {
    Kind::new("flywheel", solve).in_newtons()
}

/// The shaft, but for its section, with the energy that it has to take up.
struct BrakedShaft {
    length: Expr,
    modulus: Expr,
    energy: Expr,
}

/// The shaft at the instant when the flywheel comes to rest.
struct WoundShaft {
    polar_inertia: Expr,
    torque: Expr,
    stress: Expr,
}

fn solve(task: &FlywheelTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let inertia = task.inertia.enter(sheet, "I");
    let speed = enter_speed(sheet, &task.speed);
    let length = task.length.enter(sheet, "l");
    let mut section = task.section.enter(sheet, conventions);
    let modulus = task.modulus.enter(sheet, "G");
    let allowable = task.allowable_shear.enter(sheet, "[τ]");
    let limit = allowable.map(|own| Limit::strength(sheet.own("τ_@dynamic"), &own, conventions));
    let legend = phrase("flywheel.legend")
        .with("inertia", inertia.letters())
        .with("speed", speed.letters())
        .with("modulus", modulus.letters());
    sheet.pose(
        "flywheel.title",
        statement(&section, legend, limit.as_ref()),
    );
    sheet.figure(figures::scheme(&inertia, &speed, &length, &section));

    let shaft = BrakedShaft {
        energy: kinetic_energy(sheet, &inertia, &speed)?,
        length,
        modulus,
    };
    shaft.write_balance(sheet);

    let mut findings = Vec::new();
    if let Some(limit) = limit.as_ref().filter(|_| !section.is_sized()) {
        sheet.step("torsion.step-design");
        section = design(sheet, &section, &[shaft.strength(limit)], conventions)?.reported(sheet);
        findings.extend(section.size.clone());
    }

    sheet.step("flywheel.step-values");
    sheet.say("flywheel.values-why");
    let wound = shaft.wind(sheet, &section)?;
    let twist = shaft.twist(sheet, &wound)?;
    sheet.answer("dynamic.torque", &wound.torque);
    sheet.answer("dynamic.stress", &wound.stress);
    sheet.answer("dynamic.twist", &twist);
    if let Some(limit) = &limit {
        sheet.say("flywheel.strength-why");
        limit.check(sheet, &wound.stress)?;
    }
    shaft.verify(sheet, &section, &wound, &twist)?;

    findings.extend([wound.torque, wound.stress, twist]);
    sheet.conclusion(vec![
        phrase("doc.results").with("findings", statements(&findings)),
    ]);
    Ok(())
}

fn statement(section: &Section, legend: Phrase, limit: Option<&Limit>) -> Statement {
    let mut statement = Statement::new(
        &[],
        &["flywheel.find-energy"],
        &["flywheel.question-energy", "flywheel.question-length"],
    );
    let opening = phrase("flywheel.statement").with("section", section.name());
    statement.text.extend([opening, legend]);

    let by_strength = phrase("torsion.by-strength");
    let aims = &mut statement.to_find;
    if limit.is_some() && !section.is_sized() {
        aims.push(phrase("torsion.find-size").with("limits", by_strength.clone()));
    }
    aims.push(phrase("flywheel.find"));
    if limit.is_some() {
        aims.push(phrase("torsion.find-verdict").with("limits", by_strength));
    }
    aims.push(phrase("flywheel.find-plot"));
    statement
}

fn kinetic_energy(sheet: &mut Sheet, inertia: &Expr, speed: &Expr) -> Outcome<Expr> {
    sheet.step("flywheel.step-energy");
    sheet.say("flywheel.energy-why");
    let speed = angular_speed(sheet, speed)?;
    sheet.define("K", inertia * speed.pow(2) / 2.0, Measure::Moment)
}

impl BrakedShaft {
    fn write_balance(&self, sheet: &mut Sheet) {
        sheet.say("flywheel.balance-why");
        let torque = sheet.unknown("T_@dynamic", Measure::Moment);
        let polar_inertia = sheet.unknown("J_p", Measure::SecondMoment);
        let strain_energy = torque.pow(2) * &self.length / (2.0 * &self.modulus * polar_inertia);
        let name = sheet.unknown("U", Measure::Moment);
        let balance = self.energy.letters().equals(name.letters());
        sheet.show(balance.equals(strain_energy.letters()));
    }

    fn strength<'a>(&'a self, limit: &'a Limit) -> Condition<'a> {
        let condition = limit.on(|sheet, section| Ok(self.wind(sheet, section)?.stress));
        condition.sized_by(|sheet, section, symbol| self.size(sheet, section, symbol, &limit.bound))
    }

    /// With T = [τ]·Wp, the balance of energy sets the least B = Wp²/Jp.
    fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        symbol: Symbol,
        allowable: &Expr,
    ) -> Outcome<Option<Expr>> {
        sheet.say("flywheel.design-why");
        let least = 2.0 * &self.energy * &self.modulus / (&self.length * allowable.pow(2));
        let least = sheet.require("B_@required", least, Measure::Area)?;

        let diameter = sheet.unknown(section.size_symbol.clone(), Measure::Size);
        let open = section.with_size(diameter.clone());
        let formula =
            open.formula(Property::PolarModulus)?.pow(2) / open.formula(Property::PolarInertia)?;
        let name = sheet.own("B").at(diameter.letters());

        // Only round a hole of a fixed size is B not a multiple of d².
        if section.size_formula(Property::Area, &least).is_none() {
            sheet.function(name, &formula, Measure::Area, None);
            return Ok(None);
        }
        let square = sheet.function(name, &formula, Measure::Area, Some(&diameter));
        let coefficient = square.with(&diameter, &1.0.into()).named(sheet.own("k"));
        let form = Math::from(sheet.own("B")).equals((&coefficient * diameter.pow(2)).letters());
        sheet.say(phrase("flywheel.square-law").with("form", form));
        let size = sheet.define(symbol, sqrt(least / coefficient), Measure::Size)?;
        Ok(Some(size))
    }

    /// Writes the greatest torque and its stress.
    fn wind(&self, sheet: &mut Sheet, section: &Section) -> Outcome<WoundShaft> {
        let polar_inertia = section.property(sheet, Property::PolarInertia)?;
        let torque = sqrt(2.0 * &self.energy * &self.modulus * &polar_inertia / &self.length);
        let torque = sheet.define("T_@dynamic", torque, Measure::Moment)?;

        let polar_modulus = section.property(sheet, Property::PolarModulus)?;
        let stress = sheet.define("τ_@dynamic", &torque / polar_modulus, Measure::Stress)?;
        Ok(WoundShaft {
            polar_inertia,
            torque,
            stress,
        })
    }

    fn twist(&self, sheet: &mut Sheet, wound: &WoundShaft) -> Outcome<Expr> {
        let twist = &wound.torque * &self.length / (&self.modulus * &wound.polar_inertia);
        sheet.define("φ_@dynamic", twist, Measure::Radians)
    }

    /// The work of the torque is the flywheel's energy, and the stress is G times the strain.
    fn verify(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        wound: &WoundShaft,
        twist: &Expr,
    ) -> Outcome<()> {
        sheet.step("flywheel.step-check");
        sheet.say("flywheel.check-stress");
        let by_hooke = &self.modulus * twist * section.known_size()? / (2.0 * &self.length);
        sheet.verify(
            sheet.own("Δτ"),
            &(&wound.stress - by_hooke),
            Measure::Stress,
        )?;

        sheet.say(phrase("flywheel.check").with("figure", sheet.next_figure()));
        let strain_energy = Math::from(sheet.own("U"));
        sheet.verify(
            strain_energy.clone().joined('−', self.energy.letters()),
            &(&wound.torque * twist / 2.0 - &self.energy),
            Measure::Moment,
        )?;
        let balance = strain_energy.equals(self.energy.letters());
        sheet.figure(figures::work(sheet, twist, &wound.torque, balance));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_answer_fails_the_self_check() {
        let task = include_str!("../../../fixtures/flywheel.yaml");
        let symbols = ["T_@dynamic", "τ_@dynamic", "φ_@dynamic", "J_p", "W_p"];
        assert_self_check_guards(task, &symbols);
    }
}
