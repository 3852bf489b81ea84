//! A weight on a rope that moves with a constant acceleration.

mod figures;
mod input;

use self::input::HoistTask;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::body::Body;
use crate::mechanics::condition::{Condition, Limit};
use crate::mechanics::design::design;
use crate::mechanics::section::{Property, Section};
use crate::mechanics::statics::total;
use crate::notation::phrase;
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement, larger, statements};

pub fn kind() -> Kind {
    Kind::new("hoist", solve)
}

struct RopeForces {
    factor: Expr,
    at_rest: Expr,
    in_motion: Expr,
}

struct RopeStresses {
    at_rest: Expr,
    in_motion: Expr,
    /// A load that accelerates downward is lighter than at rest.
    greater: Expr,
}

fn solve(task: &HoistTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let load = task.load.enter(sheet, &task.gravity);
    let acceleration = task.acceleration.enter(sheet, "a");
    let rope = task.rope.as_ref().map(|own| own.enter(sheet, conventions));
    let allowable = task.allowable_stress.enter(sheet, "[σ]");
    sheet.pose("hoist.title", statement(rope.as_ref(), allowable.as_ref()));
    sheet.figure(figures::scheme(&load.given, &acceleration, rope.as_ref()));

    let forces = rope_force(sheet, &load, &acceleration)?;
    let mut findings = vec![forces.factor.clone(), forces.in_motion.clone()];
    if let Some(rope) = rope {
        let limit = allowable.map(|own| Limit::strength(sheet.own("σ_max"), &own, conventions));
        findings.extend(rope_strength(sheet, rope, &forces, limit, conventions)?);
    }

    sheet.step("hoist.step-plot");
    sheet.say(phrase("hoist.plot-why").with("figure", sheet.next_figure()));
    sheet.figure(figures::tension(
        &forces.in_motion,
        &forces.at_rest,
        &acceleration,
        &load.gravity,
    ));

    sheet.conclusion(vec![
        phrase("doc.results").with("findings", statements(&findings)),
    ]);
    Ok(())
}

fn statement(rope: Option<&Section>, allowable: Option<&Expr>) -> Statement {
    let mut statement = Statement::new(
        &["hoist.statement"],
        &["hoist.find-equation", "hoist.find-force"],
        &["hoist.question-principle", "hoist.question-down"],
    );
    if let Some(rope) = rope {
        let section = phrase("hoist.section").with("section", rope.name());
        statement.text.push(section);
        if !rope.is_sized() {
            statement.to_find.push(rope.aim(allowable));
        }
        statement.to_find.push(phrase("hoist.find-stresses"));
    }
    if allowable.is_some() {
        statement.to_find.push(phrase("hoist.find-verdict"));
    }
    statement.to_find.push(phrase("hoist.find-plot"));
    statement
}

/// By d'Alembert's principle.
fn rope_force(sheet: &mut Sheet, load: &Body, acceleration: &Expr) -> Outcome<RopeForces> {
    sheet.step("hoist.step-force");
    if load.given.dim() == Some(unit::KG.dim()) {
        sheet.say("hoist.weight");
    }
    let weight = load.weight(sheet)?;
    let inertia = &weight * acceleration / &load.gravity;
    let unknown = sheet.unknown("N_@dynamic", Measure::Force);
    sheet.say(phrase("hoist.principle").with("figure", sheet.next_figure()));
    sheet.figure(figures::free_body(
        &unknown,
        &weight,
        acceleration,
        &load.gravity,
    ));
    sheet.say("hoist.equation");
    sheet.equation(total("F", "y"), &(&unknown - &weight - &inertia));

    sheet.say("hoist.factor-why");
    let factor = sheet.define(
        "k_@dynamic",
        1.0 + acceleration / &load.gravity,
        Measure::Pure,
    )?;
    let pull = sheet.define("N_@dynamic", &factor * &weight, Measure::Force)?;
    sheet.say("hoist.check");
    sheet.verify(
        total("F", "y"),
        &(&pull - &weight - inertia),
        Measure::Force,
    )?;
    let force = carried(sheet, pull)?;

    sheet.answer("factor", &factor);
    sheet.result("static.force", &weight);
    sheet.answer("dynamic.force", &force);

    Ok(RopeForces {
        factor,
        at_rest: weight,
        in_motion: force,
    })
}

/// A rope cannot push. Either way the page has one finding, or a worksheet would tell which.
fn carried(sheet: &mut Sheet, pull: Expr) -> Outcome<Expr> {
    sheet.say("hoist.is-it-taut");
    if pull.value() > 0.0 {
        sheet.conclude("hoist.taut");
        return Ok(pull);
    }
    sheet.warn("hoist.slack");
    let none = sheet.aside(|scratch| scratch.define("N", 0.0, Measure::Force))?;
    Ok(none.named(sheet.own("N_@dynamic")))
}

/// Designs the rope unless it has its size, and checks it. Returns what the conclusion lists.
fn rope_strength(
    sheet: &mut Sheet,
    mut rope: Section,
    forces: &RopeForces,
    limit: Option<Limit>,
    conventions: &Conventions,
) -> Outcome<Vec<Expr>> {
    sheet.step("hoist.step-stress");
    let mut findings = Vec::new();
    if let Some(limit) = limit.as_ref().filter(|_| !rope.is_sized()) {
        rope = design(sheet, &rope, &[strength(limit, forces)], conventions)?.reported(sheet);
        findings.extend(rope.size.clone());
    }

    sheet.say("hoist.stress-why");
    let stresses = rope_stresses(sheet, &rope, forces)?;
    sheet.answer("static.stress", &stresses.at_rest);
    sheet.answer("dynamic.stress", &stresses.in_motion);
    if let Some(limit) = limit {
        limit.check(sheet, stresses.greater)?;
    }

    findings.extend([stresses.at_rest, stresses.in_motion]);
    Ok(findings)
}

fn strength<'a>(limit: &'a Limit, forces: &'a RopeForces) -> Condition<'a> {
    let condition = limit.on(|sheet, rope| Ok(rope_stresses(sheet, rope, forces)?.greater));
    condition.sized_by(|sheet, rope, symbol| {
        sheet.say("hoist.design-why");
        let force = larger(vec![forces.at_rest.clone(), forces.in_motion.clone()]);
        let area = sheet.require("A_@required", force / &limit.bound, Measure::Area)?;
        rope.size_for(sheet, symbol, Property::Area, &area)
    })
}

fn rope_stresses(sheet: &mut Sheet, rope: &Section, forces: &RopeForces) -> Outcome<RopeStresses> {
    let area = rope.property(sheet, Property::Area)?;
    let at_rest = sheet.define("σ_@static", &forces.at_rest / &area, Measure::Stress)?;
    let in_motion = sheet.define("σ_@dynamic", &forces.in_motion / &area, Measure::Stress)?;
    let both = vec![at_rest.clone(), in_motion.clone()];
    Ok(RopeStresses {
        greater: sheet.define("σ_max", larger(both), Measure::Stress)?,
        at_rest,
        in_motion,
    })
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_force_fails_the_self_check() {
        let task = include_str!("../../../fixtures/hoist.yaml");
        assert_self_check_guards(task, &["k_@dynamic", "N_@dynamic"]);
    }
}
