//! Torsion of a stepped round bar.

mod design;
mod figures;
mod input;
mod torques;

pub use input::KEYS;

use self::input::Bar;
use crate::draw::Diagram;
use crate::fault::Outcome;
use crate::kinds::legacy::{check_stress, greatest, phrases};
use crate::mechanics::section::{Property, Section, Shape};
use crate::notation::{Arg, Symbol, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Conventions, Field};
use crate::trace::{Expr, Sheet, sum};

/// The symbol of a step's property; a bar of one step needs no number.
fn of_step(bar: &Bar, property: Property, step: usize) -> Symbol {
    if bar.steps.len() == 1 {
        sym(property.spec())
    } else {
        sym(property.spec()).sub(step + 1)
    }
}

fn state(sheet: &mut Sheet, bar: &Bar) {
    let limits = match (&bar.allowable_shear, &bar.allowable_twist) {
        (Some(_), Some(_)) => Some("torsion.by-both"),
        (Some(_), None) => Some("torsion.by-strength"),
        (None, twist) => twist.as_ref().map(|_| "torsion.by-stiffness"),
    };
    let aim = phrase(if bar.unknown.is_some() {
        "torsion.find-size"
    } else {
        "torsion.find-verdict"
    });
    let twist = bar.steps[0]
        .modulus
        .as_ref()
        .map(|_| phrase("torsion.find-rotations"));
    let asked: Vec<_> = limits
        .map(|limits| aim.with("limits", phrase(limits)))
        .into_iter()
        .chain(twist)
        .collect();
    let is_hollow = bar
        .steps
        .iter()
        .any(|step| matches!(step.section.shape, Shape::Ring(_)));
    let statement = phrases(&["torsion.statement", "torsion.hollow"][..1 + usize::from(is_hollow)]);
    let questions = phrases(&[
        "torsion.question-torque",
        "torsion.question-stress",
        "torsion.question-hollow",
    ]);
    let find = [
        phrases(&["torsion.find-torques", "torsion.find-stresses"]),
        asked.clone(),
    ]
    .concat();
    sheet.state(
        "torsion.title",
        [statement, asked].concat(),
        find,
        questions,
    );
    sheet.set_sign_rule(Some(phrase("torsion.signs")));
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let conventions = Conventions::of(task)?;
    let bar = Bar::read(task, sheet, &conventions)?;
    state(sheet, &bar);
    sheet.figure(figures::scheme(&bar));

    sheet.step("torsion.step-balance");
    let applied = torques::balance(sheet, &bar)?;
    sheet.step("torsion.step-torques");
    let torques = torques::internal(sheet, &bar, &applied)?;
    for (at, torque) in torques.iter().enumerate() {
        sheet.answer(format!("segments.{}.torque", at + 1), torque);
    }

    let mut sections: Vec<Section> = bar.steps.iter().map(|step| step.section.clone()).collect();
    let mut findings: Vec<Arg> = Vec::new();
    if let Some(d) = &bar.unknown {
        sheet.step("torsion.step-design");
        let size = design::diameter(sheet, &bar, d, &torques, &conventions)?;
        sections
            .iter_mut()
            .for_each(|section| section.size = section.size.as_ref().map(|own| own.with(d, &size)));
        findings.push(size.statement().into());
    }
    let properties = |sheet: &mut Sheet, property: Property| -> Outcome<Vec<Expr>> {
        let write = |(at, section): (usize, &Section)| {
            sheet.define(
                of_step(&bar, property, at),
                section.formula(property)?,
                property.measure(),
            )
        };
        sections.iter().enumerate().map(write).collect()
    };

    sheet.step("torsion.step-stresses");
    sheet.say("torsion.stresses-why");
    let (moduli, segments) = (properties(sheet, Property::PolarModulus)?, bar.segments());
    let mut stresses = Vec::new();
    for (at, (_, _, step)) in segments.iter().enumerate() {
        stresses.push(sheet.define(
            sym("τ").segment(at + 1),
            (&torques[at] / &moduli[*step]).without_zeros(),
            Measure::Stress,
        )?);
        sheet.result(format!("segments.{}.stress", at + 1), &stresses[at]);
    }
    let stress = stresses[greatest(stresses.iter().map(Expr::value))]
        .abs()
        .named(sym("τ").largest());
    sheet.answer("stress.max", &stress);
    findings.push(stress.statement().into());
    let mut checks = Vec::new();
    if let Some(allowable) = &bar.allowable_shear {
        checks.push((
            check_stress(sheet, &stress, allowable, &conventions)?,
            ["doc.strong", "doc.not-strong"],
        ));
    }
    let mut diagrams = Vec::new();
    for (symbol, values) in [("M_@torque", &torques), ("τ", &stresses)] {
        let mut diagram = Diagram::new(sheet.own(symbol), values[0].unit());
        segments
            .iter()
            .zip(values)
            .for_each(|((from, to, _), value)| {
                diagram.straight(from.z, to.z, value.value(), value.value())
            });
        diagram.main = symbol != "τ";
        diagrams.push(diagram);
    }

    if bar.steps[0].modulus.is_some() {
        sheet.step("torsion.step-twist");
        sheet.say("torsion.twist-why");
        let inertias = properties(sheet, Property::PolarInertia)?;
        let rigidity = |step: usize| {
            bar.steps[step]
                .modulus
                .iter()
                .fold(inertias[step].clone(), |inertia, modulus| modulus * inertia)
        };
        let (diagram, total) = rotations(sheet, &bar, &torques, &rigidity)?;
        diagrams.push(diagram);
        findings.push(total.statement().into());
        if let Some(allowable) = &bar.allowable_twist {
            sheet.say("torsion.stiffness-why");
            let mut twists: Vec<Expr> = segments
                .iter()
                .zip(&torques)
                .map(|(segment, torque)| torque.abs() / rigidity(segment.2))
                .collect();
            let worst = twists.swap_remove(greatest(twists.iter().map(Expr::value)));
            let twist = sheet.define("θ_max", worst, allowable.unit())?;
            checks.push((
                sheet.at_most(&twist, allowable),
                ["doc.stiff", "doc.not-stiff"],
            ));
        }
    }

    sheet.step("beam.step-diagrams");
    let why = phrase(if diagrams.len() > 2 {
        "torsion.diagrams-why"
    } else {
        "torsion.two-diagrams-why"
    });
    sheet.say(why.with("figure", sheet.next_figure()));
    sheet.figure(figures::diagrams(&bar, diagrams));
    crate::kinds::legacy::conclude(
        sheet,
        vec![phrase("doc.results").with("findings", findings)],
        &checks,
        bar.unknown.is_none(),
    );
    Ok(())
}

/// Writes each segment's twist and each section's rotation. Returns their diagram and the total twist.
fn rotations(
    sheet: &mut Sheet,
    bar: &Bar,
    torques: &[Expr],
    rigidity: &dyn Fn(usize) -> Expr,
) -> Outcome<(Diagram, Expr)> {
    let segments = bar.segments();
    let mut twists = Vec::new();
    for (at, (from, to, step)) in segments.iter().enumerate() {
        let twist = (&torques[at] * from.short_to(to) / rigidity(*step)).without_zeros();
        twists.push(sheet.define(sym("Δφ").segment(at + 1), twist, Measure::Radians)?);
    }
    let (count, from_right) = (segments.len(), bar.fixed == [false, true]);
    sheet.say(if from_right {
        "torsion.rotations-from-right"
    } else {
        "torsion.rotations-from-left"
    });
    let mut angles = vec![Expr::stated(0.0, unit::RAD); count + 1];
    for next in 1..=count {
        let (at, formula) = if from_right {
            (
                count - next,
                &angles[count - next + 1] - &twists[count - next],
            )
        } else {
            (next, &angles[next - 1] + &twists[next - 1])
        };
        if at == count && bar.fixed == [true; 2] {
            sheet.say("torsion.check-rotation");
            sheet.verify_beside(
                sym("φ").sub(at),
                &formula,
                sum(twists.clone()).largest_term(),
                Measure::Radians,
            )?;
        } else {
            angles[at] = sheet.define(sym("φ").sub(at), formula, Measure::Radians)?;
        }
    }
    let mut diagram = Diagram::new(sheet.own("φ"), unit::MRAD);
    for (at, (from, to, _)) in segments.iter().enumerate() {
        diagram.straight(from.z, to.z, angles[at].value(), angles[at + 1].value());
        sheet.result(format!("segments.{}.twist", at + 1), &twists[at]);
        sheet.result(format!("segments.{}.rotation_end", at + 1), &angles[at + 1]);
    }
    let total = (&angles[count] - &angles[0])
        .shown_in(unit::RAD)
        .named(sheet.own("Δφ"));
    if total.value() != 0.0 {
        sheet.conclude(
            phrase("torsion.total-twist").with(
                "angle",
                total
                    .statement()
                    .equals(total.shown_in(unit::DEG).quantity()),
            ),
        );
    }
    sheet.answer("twist.total", &total);
    Ok((diagram, total))
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("torsion", || &ENTRIES, solve)
}
