//! A blow on a spring, a bar or a beam, by the balance of energy.

mod beam;
mod blow;
mod figures;
mod input;
mod target;

use self::blow::{Approach, Blow, Striker};
use self::input::ImpactTask;
use self::target::{LoadedTarget, Response, Target};
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::condition::Limit;
use crate::notation::{Phrase, phrase};
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet, Statement, sqrt, statements};

pub fn kind() -> Kind {
    Kind::new("impact", solve).in_newtons()
}

/// The target's own mass, with the share of it that counts if the task gives that.
struct StruckMass {
    mass: Expr,
    factor: Option<Expr>,
}

/// What is left of the striker's energy once it has carried the struck mass along.
struct Collision {
    /// η.
    share: Expr,
    /// If it has been written.
    striker_mass: Option<Expr>,
}

fn solve(task: &ImpactTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let striker = Striker::enter(sheet, task);
    let blow = Blow::enter(sheet, task, &striker);
    let target = Target::enter(sheet, &task.target, conventions);
    let struck = StruckMass::enter(sheet, task);
    let limit = enter_limit(sheet, task, &target, conventions);
    let statement = statement(&blow, &target, struck.as_ref(), limit.as_ref());
    sheet.pose("impact.title", statement);
    sheet.figure(figures::scheme(striker.given(), &blow, &target));

    sheet.step("impact.step-static");
    sheet.say("impact.static-why");
    let weight = striker.weight(sheet)?;
    let loaded = target.load(sheet, &weight, conventions)?;
    let at_rest = loaded.at_rest(sheet, &weight)?;
    sheet.answer("static.deflection", &at_rest.deflection);

    let collision = match &struck {
        Some(struck) => struck.collide(sheet, &striker, &loaded)?,
        None => without_struck_mass(sheet, &loaded, task.mass_factor.as_ref())?,
    };
    let share = &collision.share;
    let factor = blow.derive_factor(sheet, &weight, share, &at_rest.deflection)?;
    let peak = at_the_blow(sheet, &factor, &at_rest)?;
    if let (Some(limit), Some(stress)) = (&limit, &peak.stress) {
        limit.check(sheet, stress)?;
    }

    sheet.say("impact.check");
    let residue = blow.work(&weight, share, &peak.deflection) - peak.work();
    sheet.verify(sheet.own("ΔU"), &residue, Measure::Moment)?;
    loaded.verify_energy(sheet, &factor, &peak)?;

    if let Target::Spring { stiffness } = &target {
        let frequency = frequency(sheet, stiffness, &striker, &collision)?;
        sheet.figure(figures::motion(sheet, &blow, &frequency, &at_rest, &peak));
    } else {
        let reason = phrase("impact.plot-why").with("approach", blow.approach.given().letters());
        sheet.say(reason.with("figure", sheet.next_figure()));
        sheet.figure(figures::factor(&blow, share, &at_rest, &factor));
    }

    let findings = [&factor, &peak.deflection, &peak.force];
    let findings = statements(findings.into_iter().chain(&peak.stress));
    sheet.conclusion(vec![phrase("doc.results").with("findings", findings)]);
    Ok(())
}

/// A spring has no stress to hold to a limit.
fn enter_limit(
    sheet: &mut Sheet,
    task: &ImpactTask,
    target: &Target,
    conventions: &Conventions,
) -> Option<Limit> {
    target.section()?;
    let allowable = task.allowable_stress.enter(sheet, "[σ]")?;
    let demand = sheet.own("σ_@dynamic");
    Some(Limit::strength(demand, &allowable, conventions))
}

fn statement(
    blow: &Blow,
    target: &Target,
    struck: Option<&StruckMass>,
    limit: Option<&Limit>,
) -> Statement {
    let mut statement = Statement::new(
        &[],
        &["impact.find-static", "impact.find-factor"],
        &[
            "impact.question-assumptions",
            "impact.question-sudden",
            "impact.question-soft",
        ],
    );
    statement.sign_rule = Some(phrase("beam-column.signs"));
    statement.text = opening(blow, target);
    if let Some(section) = target.section() {
        let sentence = phrase("impact.section").with("section", section.name());
        statement.text.push(sentence);
    }
    statement.text.extend(match struck {
        Some(struck) => struck.in_words(),
        None => vec![phrase("impact.massless")],
    });

    statement.ask(match target.section() {
        Some(_) => "impact.find-stress",
        None => "impact.find-force",
    });
    if limit.is_some() {
        statement.ask("beam-column.find-verdict");
    }
    statement
}

fn opening(blow: &Blow, target: &Target) -> Vec<Phrase> {
    let name = phrase(match target {
        Target::Spring { .. } => "impact.spring",
        Target::Bar(_) => "impact.bar",
        Target::Beam(_) => "impact.beam",
    });
    if blow.is_vertical() {
        return vec![phrase("impact.statement-vertical").with("target", name)];
    }

    let mut sentences = vec![phrase("impact.statement-horizontal").with("target", name)];
    if let Approach::Fall { height } = &blow.approach {
        sentences.push(phrase("impact.speed-of-fall").with("height", height.letters()));
    }
    if let Target::Beam(_) = target {
        sentences.push(phrase("impact.from-above"));
    }
    sentences
}

impl StruckMass {
    /// A mass of zero is none.
    fn enter(sheet: &mut Sheet, task: &ImpactTask) -> Option<StruckMass> {
        let mass = task.target.mass()?.get();
        (mass.value() > 0.0).then(|| StruckMass {
            mass: sheet.enter("m_0", mass),
            factor: task.mass_factor.enter(sheet, "β"),
        })
    }

    fn in_words(&self) -> Vec<Phrase> {
        let mut sentences = vec![phrase("impact.own-mass").with("mass", self.mass.letters())];
        if let Some(factor) = &self.factor {
            sentences.push(phrase("impact.own-factor").with("factor", factor.letters()));
        }
        sentences
    }

    /// The step of the reduced mass. The blow is inelastic, and keeps the momentum.
    fn collide(
        &self,
        sheet: &mut Sheet,
        striker: &Striker,
        target: &LoadedTarget,
    ) -> Outcome<Collision> {
        sheet.step("impact.step-mass");
        let factor = match &self.factor {
            Some(factor) => factor.clone(),
            None => target.mass_factor(sheet)?,
        };
        sheet.answer("mass_factor", &factor);

        sheet.say("impact.momentum");
        let striker_mass = striker.body().mass(sheet)?;
        let share = 1.0 / (1.0 + factor * &self.mass / &striker_mass);
        Ok(Collision {
            share: sheet.define("η", share, Measure::Pure)?,
            striker_mass: Some(striker_mass),
        })
    }
}

/// The mass factor is among the results all the same, though it changes no other.
fn without_struck_mass(
    sheet: &mut Sheet,
    target: &LoadedTarget,
    idle_factor: Option<&Given>,
) -> Outcome<Collision> {
    let factor = match idle_factor {
        Some(given) => given.peek().named(sheet.own("β")),
        None => sheet.aside(|scratch| target.mass_factor(scratch))?,
    };
    sheet.result("mass_factor", &factor);
    Ok(Collision {
        share: 1.0.into(),
        striker_mass: None,
    })
}

/// The step of the greatest values.
fn at_the_blow(sheet: &mut Sheet, factor: &Expr, at_rest: &Response) -> Outcome<Response> {
    sheet.step("impact.step-dynamic");
    sheet.say("impact.dynamic-why");
    let mut peak = Response {
        deflection: sheet.define("Δ_@dynamic", factor * &at_rest.deflection, Measure::Size)?,
        force: sheet.define("F_@dynamic", factor * &at_rest.force, Measure::Force)?,
        stress: None,
    };
    sheet.answer("dynamic.deflection", &peak.deflection);
    sheet.answer("dynamic.force", &peak.force);

    if let Some(at_rest) = &at_rest.stress {
        let stress = sheet.define("σ_@dynamic", factor * at_rest, Measure::Stress)?;
        sheet.result("static.stress", at_rest);
        sheet.answer("dynamic.stress", &stress);
        peak.stress = Some(stress);
    }
    Ok(peak)
}

/// Of the striker and the platform together on their spring.
fn frequency(
    sheet: &mut Sheet,
    stiffness: &Expr,
    striker: &Striker,
    collision: &Collision,
) -> Outcome<Expr> {
    sheet.say(phrase("impact.motion-why").with("figure", sheet.next_figure()));
    let mass = match &collision.striker_mass {
        Some(mass) => mass.clone(),
        None => striker.body().mass(sheet)?,
    };
    let frequency = sqrt(&collision.share * stiffness / mass);
    sheet.define("ω", frequency, unit::RAD / unit::S)
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    const ANSWERS: [&str; 4] = ["Δ_@static", "k_@dynamic", "Δ_@dynamic", "F_@dynamic"];

    #[test]
    fn a_wrong_answer_fails_the_self_check() {
        let beam = include_str!("../../../fixtures/impact.yaml");
        let spring = include_str!("../../../fixtures/impact-spring.yaml");
        let bar = include_str!("../../../tests/published/impact-bar.yaml");
        for vertical in [beam, spring, bar] {
            assert_self_check_guards(vertical, &ANSWERS);
            assert_self_check_guards(&format!("{vertical}direction: horizontal"), &ANSWERS);
        }
        assert_self_check_guards(bar, &["σ_@static", "σ_@dynamic"]);
    }
}
