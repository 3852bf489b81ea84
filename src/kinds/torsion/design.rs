//! The unknown diameter of a bar in torsion, from strength and from stiffness.

use super::input::Bar;
use crate::fault::{Outcome, fault};
use crate::kinds::legacy::accept_size;
use crate::kinds::legacy::greatest;
use crate::mechanics::section::Property;
use crate::notation::{phrase, roman, sym};
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, larger};

/// One of the two conditions: a quantity that is the torque over a property, and its limit.
struct Condition<'a> {
    property: Property,
    limit: &'a Expr,
    /// The index of the diameter that it gives, which is also the end of its result's key.
    name: &'static str,
}

pub fn diameter(
    sheet: &mut Sheet,
    bar: &Bar,
    d: &Expr,
    torques: &[Expr],
    conventions: &Conventions,
) -> Outcome<Expr> {
    let symbol = d.symbol().cloned().unwrap_or_default();
    let strength = bar.allowable_shear.as_ref().map(|limit| Condition {
        property: Property::PolarModulus,
        limit,
        name: "strength",
    });
    let stiffness = bar.allowable_twist.as_ref().map(|limit| Condition {
        property: Property::PolarInertia,
        limit,
        name: "stiffness",
    });
    let (mut sizes, mut least) = (Vec::new(), 0.0f64);
    for condition in strength.into_iter().chain(stiffness) {
        let formula = condition.size(sheet, bar, d, torques)?;
        let size = sheet.require(symbol.clone().word(condition.name), formula, Measure::Size)?;
        sheet.answer(format!("diameter.{}", condition.name), &size);
        let relaxed = if condition.name == "strength" {
            1.0 + conventions.overstress.get().value()
        } else {
            1.0
        };
        least = least.max(size.value() / relaxed.cbrt());
        sizes.push(size);
    }
    let required = if sizes.len() > 1 {
        sheet.define(
            symbol.clone().word("required"),
            larger(sizes),
            Measure::Size,
        )?
    } else {
        sizes.remove(0)
    };
    let size = accept_size(
        sheet,
        symbol,
        &required,
        least,
        conventions.sizes.get(),
        bar.span,
    )?;
    sheet.answer("diameter.size", &size);
    Ok(size)
}

impl Condition<'_> {
    /// Writes each segment's stress or twist through d, and returns the formula of d for the worst of them.
    fn size(&self, sheet: &mut Sheet, bar: &Bar, d: &Expr, torques: &[Expr]) -> Outcome<Expr> {
        let is_strength = self.property == Property::PolarModulus;
        let (letter, shown) = if is_strength {
            ("τ", sheet.units.of(Measure::Stress))
        } else {
            ("θ", unit::RAD / sheet.units.length)
        };
        sheet.say(if is_strength {
            "torsion.through-d-strength"
        } else {
            "torsion.through-d-stiffness"
        });
        let mut properties: Vec<Option<Expr>> = Vec::new();
        for (at, step) in bar.steps.iter().enumerate() {
            let (symbol, formula) = (
                super::of_step(bar, self.property, at),
                step.section.formula(self.property)?,
            );
            properties.push(formula.is_open().then(|| {
                sheet
                    .beside()
                    .function(symbol, &formula, self.property.measure(), Some(d))
            }));
        }
        let mut candidates = Vec::new();
        for (at, (_, _, step)) in bar
            .segments()
            .into_iter()
            .enumerate()
            .filter(|(at, _)| torques[*at].value() != 0.0)
        {
            let Some(property) = &properties[step] else {
                continue;
            };
            let resistance = bar.steps[step]
                .modulus
                .iter()
                .filter(|_| !is_strength)
                .fold(property.clone(), |all, modulus| modulus * all);
            sheet.function(
                sym(letter).segment(at + 1),
                &(&torques[at] / &resistance),
                shown,
                Some(d),
            );
            candidates.push((
                at,
                torques[at].abs() / (resistance.with(d, &1.0.into()) * self.limit),
            ));
        }
        let worst = greatest(candidates.iter().map(|candidate| candidate.1.value()));
        let (at, raised) = candidates
            .get(worst)
            .ok_or_else(|| fault("error.nothing-to-design").at(bar.span))?;
        let finding = phrase(if is_strength {
            "torsion.dangerous"
        } else {
            "torsion.most-twisted"
        });
        sheet.conclude(
            finding
                .with("number", roman(at + 1))
                .with("limit", self.limit.letters()),
        );
        Ok(raised.root(if is_strength { 3 } else { 4 }))
    }
}
