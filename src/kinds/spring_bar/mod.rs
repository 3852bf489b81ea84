//! A rigid bar held upright by a spring: the simplest model of buckling.

mod bar;
mod figures;
mod input;

use self::bar::{BarSpring, SpringBar};
use self::input::SpringBarTask;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::{Math, Phrase, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

pub fn kind() -> Kind {
    Kind::new("spring-bar", solve)
}

/// A kind of equilibrium: its word among the results, and the phrases of its name and its reason.
struct Equilibrium {
    word: &'static str,
    name: &'static str,
    reason: &'static str,
}

const STABLE: Equilibrium = Equilibrium {
    word: "stable",
    name: "spring-bar.stable",
    reason: "spring-bar.stable-why",
};
const NEUTRAL: Equilibrium = Equilibrium {
    word: "neutral",
    name: "spring-bar.neutral",
    reason: "spring-bar.neutral-why",
};
const UNSTABLE: Equilibrium = Equilibrium {
    word: "unstable",
    name: "spring-bar.unstable",
    reason: "spring-bar.unstable-why",
};

fn solve(task: &SpringBarTask, _: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let bar = SpringBar::enter(sheet, task);
    sheet.pose("spring-bar.title", bar.statement());
    sheet.figure(figures::scheme(sheet, &bar));

    let critical = critical_force(sheet, &bar)?;
    verify_by_energy(sheet, &bar, &critical)?;

    let mut findings = vec![phrase("doc.results").with("findings", critical.statement())];
    if let Some(force) = &bar.force {
        findings.push(judge_equilibrium(sheet, force, &critical));
    }
    equilibrium_paths(sheet, &bar, &critical);

    sheet.conclusion(findings);
    Ok(())
}

/// From the moments of the tilted bar about its foot.
fn critical_force(sheet: &mut Sheet, bar: &SpringBar) -> Outcome<Expr> {
    sheet.step("spring-bar.step-critical");
    let unknown = sheet.unknown("F_@critical", Measure::Force);
    let tilt = sheet.unknown("θ", Measure::Radians);
    let reason = match &bar.spring {
        BarSpring::Lateral { height } => phrase("spring-bar.tilted-lateral")
            .with("force", bar.reaction(&tilt).letters())
            .with("arm", height.letters())
            .with("figure", sheet.next_figure()),
        BarSpring::Rotational => phrase("spring-bar.tilted-rotational")
            .with("moment", bar.reaction(&tilt).letters())
            .with("figure", sheet.next_figure()),
    };
    sheet.say(reason);
    sheet.figure(figures::free_body(bar, &unknown, &tilt));

    sheet.say("spring-bar.equation");
    let restoring = &bar.stiffness * bar.leverage().pow(2);
    let overturning = &unknown * &bar.length;
    sheet.equation(
        total("M", "O"),
        &(&restoring * &tilt - &overturning * &tilt),
    );

    sheet.say("spring-bar.cancel");
    let critical = sheet.solve(&unknown, &(overturning - restoring))?;
    sheet.answer("critical.force", &critical);
    Ok(critical)
}

/// As the bar tilts, its top drops by l·(1 − cos θ) ≈ lθ²/2, and the spring stores that work.
fn verify_by_energy(sheet: &mut Sheet, bar: &SpringBar, critical: &Expr) -> Outcome<()> {
    let energy_at = |tilt: &Expr| &bar.stiffness * (bar.leverage() * tilt).pow(2) / 2.0;
    let work_at = |tilt: &Expr| critical * &bar.length * tilt.pow(2) / 2.0;

    sheet.say("spring-bar.check-energy");
    let tilt = sheet.unknown("θ", Measure::Radians);
    let energy = sheet.unknown("U", Measure::Moment);
    let work = sheet.unknown("W", Measure::Moment);
    sheet.law(&energy, energy_at(&tilt));
    sheet.beside().law(&work, work_at(&tilt));

    // Both grow as θ², so any tilt will do.
    let unit_tilt = Expr::from(1.0);
    let difference = energy_at(&unit_tilt) - work_at(&unit_tilt);
    let head = ((energy - work) / tilt.pow(2)).letters();
    sheet.verify(head, &difference, Measure::Moment)
}

/// The step of the states of equilibrium at any tilt.
fn equilibrium_paths(sheet: &mut Sheet, bar: &SpringBar, critical: &Expr) {
    sheet.step("spring-bar.step-paths");
    sheet.say("spring-bar.exact-why");
    let tilt = sheet.unknown("θ", Measure::Radians);
    let force = sheet.unknown(sym("F").at(tilt.letters()), Measure::Force);
    sheet.law(force, bar.resting_force(critical, &tilt));

    sheet.say(phrase("spring-bar.paths-why").with("figure", sheet.next_figure()));
    sheet.figure(figures::paths(bar, critical, &tilt));
}

/// The step of the kind of equilibrium. Returns the sentence of the conclusion.
fn judge_equilibrium(sheet: &mut Sheet, force: &Expr, critical: &Expr) -> Phrase {
    sheet.step("spring-bar.step-equilibrium");
    sheet.say("spring-bar.compare");
    let is_neutral = sheet
        .aside(|scratch| scratch.at_most(force, critical) && scratch.at_least(force, critical));
    let equilibrium = if is_neutral {
        let equals = Math::Sign('=').answer();
        sheet.show(Math::row([force.statement(), equals, critical.letters()]));
        NEUTRAL
    } else if sheet.at_most(force, critical) {
        STABLE
    } else {
        UNSTABLE
    };

    let Equilibrium { word, name, reason } = equilibrium;
    sheet.conclude(reason);
    sheet.answer_in_words("equilibrium", "spring-bar.equilibrium", word, phrase(name));
    phrase("spring-bar.conclusion").with("kind", phrase(name))
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_critical_force_fails_the_self_check() {
        let lateral = include_str!("../../../fixtures/spring-bar.yaml");
        let rotational = lateral.replace("10 kN/m, at: 1.5 m", "30 kN*m/rad");
        for task in [lateral, &rotational] {
            assert_self_check_guards(task, &["F_@critical"]);
        }
    }
}
