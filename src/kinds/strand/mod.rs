//! The tension in flax strands that cross on a scutching blade, after A. V. Orlov and E. L. Pashin.

mod crossing;
mod figures;
mod formulas;
mod input;
mod model;

use std::f64::consts::FRAC_PI_2;

use self::crossing::in_radians;
use self::input::StrandTask;
use self::model::{CrossedStrands, Edge};
use super::kind::Kind;
use crate::fault::{Outcome, Span, fault};
use crate::mechanics::rotation::{angular_speed, enter_speed};
use crate::notation::Function::{Cos, Exp, Sin};
use crate::notation::phrase;
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement, larger, statements};

pub fn kind() -> Kind {
    Kind::new("strand", solve).in_newtons()
}

/// The strand as the drum carries it along.
struct StrandMotion {
    linear_density: Expr,
    drum_speed: Expr,
    drum_radius: Expr,
}

/// What a thickening does to the tension.
struct Tightening {
    /// m·v².
    inertia: Expr,
    /// In radians.
    extra_wrap: Expr,
    /// The leaving tension without a thickening.
    plain: Expr,
    factor: Expr,
}

fn solve(task: &StrandTask, _: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let crossing = CrossedStrands {
        spread: task.spread.enter(sheet, "Ψ"),
        stiffness_ratio: task.stiffness_ratio.enter(sheet, "b"),
    };
    let edge = Edge {
        radius: task.edge_radius.enter(sheet, "r"),
        wrap: task.wrap.enter(sheet, "φ"),
        thickening: task.thickening.enter(sheet, "Δh"),
        friction: task.friction.enter(sheet, "f"),
        tension: task.tension.enter(sheet, "T_0"),
    };
    let motion = StrandMotion {
        linear_density: task.linear_density.enter(sheet, "m"),
        drum_speed: enter_speed(sheet, &task.drum.speed),
        drum_radius: task.drum.radius.enter(sheet, "R"),
    };
    sheet.pose("strand.title", statement(sheet, &crossing, &edge, &motion));
    sheet.figure(figures::scheme(sheet, &crossing, &edge));

    let crossing_factor = crossing::factor(sheet, &crossing)?;
    let extra_wrap = extra_wrap(sheet, &edge)?;
    let inertia = inertia(sheet, &edge, &motion, task.tension.span())?;
    let tightening = tightening(sheet, &edge, inertia, &extra_wrap)?;

    sheet.step("strand.step-total");
    sheet.say("strand.product");
    let total = sheet.define("k", &crossing_factor * &tightening.factor, Measure::Pure)?;
    sheet.answer("total.factor", &total);
    verify_total(sheet, &edge, &tightening, &crossing_factor, &total)?;

    sheet.step("strand.step-plots");
    sheet.say(phrase("strand.plots").with("figure", sheet.next_figures(2)));
    sheet.figure(figures::wraps(&edge, &extra_wrap));
    sheet.figure(figures::factor(
        &edge,
        &tightening.inertia,
        &tightening.factor,
    ));

    let findings = statements([&crossing_factor, &tightening.factor, &total]);
    sheet.conclusion(vec![phrase("doc.results").with("findings", findings)]);
    Ok(())
}

fn statement(
    sheet: &Sheet,
    crossing: &CrossedStrands,
    edge: &Edge,
    motion: &StrandMotion,
) -> Statement {
    let mut statement = Statement::new(
        &["strand.statement"],
        &[
            "strand.find-crossing",
            "strand.find-wrap",
            "strand.find-factors",
            "strand.find-plots",
        ],
        &["strand.question-crossing", "strand.question-friction"],
    );
    statement.end_paragraph();
    statement.text.push(
        phrase("strand.legend")
            .with("spread", crossing.spread.letters())
            .with("ratio", crossing.stiffness_ratio.letters())
            .with("friction", edge.friction.letters())
            .with("density", motion.linear_density.letters())
            .with("radius", motion.drum_radius.letters())
            .with("speed", motion.drum_speed.letters()),
    );
    statement.end_paragraph();
    statement.text.push(
        phrase("strand.legend-edge")
            .with("radius", edge.radius.letters())
            .with("wrap", edge.wrap.letters())
            .with("tension", edge.tension.letters())
            .with("thickening", edge.thickening.letters()),
    );
    statement.method = Some(phrase("strand.method"));
    statement.references = vec![formulas::table(
        sheet,
        crossing,
        edge,
        &motion.linear_density,
    )];
    statement
}

fn extra_wrap(sheet: &mut Sheet, edge: &Edge) -> Outcome<Expr> {
    sheet.step("strand.step-wrap");
    sheet.say("strand.critical-why");
    let critical = sheet.define("Δh_@critical", edge.critical_thickening(), Measure::Size)?;

    // Both formulas stand in letters, so that a worksheet leaves the choice to the student.
    sheet.say("strand.wrap-formulas");
    for formula in formulas::extra_wraps(sheet, edge, &critical) {
        sheet.show(formula);
    }
    sheet.say("strand.compare");
    let formula = if sheet.at_most(&edge.thickening, &critical) {
        sheet.conclude("strand.small");
        edge.extra_wrap_up_to_critical()
    } else {
        sheet.conclude("strand.large");
        edge.extra_wrap_beyond(&critical)
    };
    let extra = sheet.substitute("Δφ", formula, Measure::Angle)?;
    sheet.answer("critical_thickening", &critical);
    sheet.answer("extra_wrap", &extra);

    // Both formulas solve a relation between projections, which the check takes as it stands.
    sheet.say("strand.check-wrap");
    let radius = &edge.radius;
    let of_critical = radius - radius * edge.wrap.call(Sin) - &critical;
    let whole = larger(vec![
        &edge.wrap + &extra,
        Expr::stated(FRAC_PI_2, unit::DEG),
    ]);
    let of_extra = (radius - &edge.thickening) * whole.call(Sin) - radius * extra.call(Cos);

    let scale = radius.value().max(edge.thickening.value());
    sheet.verify(sheet.own("Δ_1"), &of_critical, Measure::Size)?;
    sheet.verify_beside(sheet.own("Δ_2"), &of_extra, scale, Measure::Size)?;
    Ok(extra)
}

/// The part of the tension that only turns the moving strand. `span` is the tension's place.
fn inertia(sheet: &mut Sheet, edge: &Edge, motion: &StrandMotion, span: Span) -> Outcome<Expr> {
    sheet.step("strand.step-tension");
    sheet.say("strand.inertia-why");
    let spin = angular_speed(sheet, &motion.drum_speed)?;
    let speed = sheet.define("v", spin * &motion.drum_radius, Measure::Speed)?;
    let inertia = sheet.define("T_v", &motion.linear_density * speed.pow(2), Measure::Force)?;

    if inertia.value() >= edge.tension.value() {
        let found = fault("error.lifts-off").with("inertia", inertia.quantity());
        return Err(found.at(span));
    }
    Ok(inertia)
}

fn tightening(sheet: &mut Sheet, edge: &Edge, inertia: Expr, extra: &Expr) -> Outcome<Tightening> {
    sheet.say("strand.friction-why");
    let wrap = in_radians(sheet, &edge.wrap);
    let extra_wrap = in_radians(sheet.beside(), extra);

    let plain = sheet.define("T_1", edge.leaving_tension(&inertia, &wrap), Measure::Force)?;
    let thick = edge.leaving_tension(&inertia, &(wrap + &extra_wrap));
    let thick = sheet.define("T_2", thick, Measure::Force)?;
    let factor = sheet.define("k_2", &thick / &plain, Measure::Pure)?;
    sheet.result("tension.plain", &plain);
    sheet.result("tension.thick", &thick);
    sheet.answer("thickening.factor", &factor);

    Ok(Tightening {
        inertia,
        extra_wrap,
        plain,
        factor,
    })
}

/// Euler's law over the extra wrap alone must raise the plain tension by the same factor.
fn verify_total(
    sheet: &mut Sheet,
    edge: &Edge,
    tightening: &Tightening,
    crossing_factor: &Expr,
    total: &Expr,
) -> Outcome<()> {
    sheet.say("strand.check-total");
    let Tightening { inertia, plain, .. } = tightening;
    let growth = (&edge.friction * &tightening.extra_wrap).call(Exp);
    let residue = (plain - inertia) * &growth + inertia - total * plain / crossing_factor;

    let scale = plain.value() * growth.value();
    sheet.verify_beside(sheet.own("ΔT"), &residue, scale, Measure::Force)
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_factor_or_wrap_fails_the_self_check() {
        let thick = include_str!("../../../fixtures/strand.yaml");
        let thin = thick.replace("thickening: 4 mm", "thickening: 0.2 mm");
        for task in [thick, &thin] {
            assert_self_check_guards(task, &["c", "u", "k_1", "Δh_@critical", "Δφ"]);
            assert_self_check_guards(task, &["T_1", "T_2", "k_2", "k"]);
        }
    }
}
