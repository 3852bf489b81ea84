//! Finds what a task leaves out: a size, the number of fasteners, or the allowable load.

use super::model::{FailureMode, Joint, Sought};
use crate::fault::Outcome;
use crate::mechanics::condition::Limit;
use crate::mechanics::size_choice::{SizeChoice, least_passing};
use crate::notation::{Bracket, Symbol};
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, larger, smaller};

/// What one condition makes of the sought value.
struct Bound<'a> {
    mode: &'a FailureMode,
    limit: &'a Limit,
    formula: Expr,
}

pub fn find(
    sheet: &mut Sheet,
    joint: &Joint,
    sought: &Sought,
    conventions: &Conventions,
) -> Outcome<Expr> {
    if joint.load.is_open() {
        allowable_load(sheet, joint, sought)
    } else {
        design(sheet, joint, sought, conventions)
    }
}

fn bounds(joint: &Joint, formula: impl Fn(&FailureMode, &Expr) -> Option<Expr>) -> Vec<Bound<'_>> {
    let of_modes = joint.modes.iter().filter_map(|mode| {
        let limit = mode.limit.as_ref()?;
        let formula = formula(mode, &limit.bound)?;
        Some(Bound {
            mode,
            limit,
            formula,
        })
    });
    of_modes.collect()
}

fn name_governing(sheet: &mut Sheet, bounds: &[Bound], value: &Expr) {
    let distance = |bound: &&Bound| (bound.formula.value() - value.value()).abs();
    let nearest = bounds
        .iter()
        .min_by(|one, other| distance(one).total_cmp(&distance(other)));
    if let Some(Bound { limit, .. }) = nearest {
        let finding = limit.worded("design.governs");
        sheet.conclude(finding.with("relation", limit.relation()));
    }
}

fn allowable_load(sheet: &mut Sheet, joint: &Joint, sought: &Sought) -> Outcome<Expr> {
    sheet.step("joint.step-load");
    let unit = sought.letter.unit();
    let symbol = Symbol {
        bracket: Some(Bracket::Square),
        ..sought.symbol.clone()
    };

    let bounds = bounds(joint, |mode, bound| Some(mode.load_at(bound)));
    let mut loads = Vec::new();
    for bound in &bounds {
        let own = match bounds.len() {
            1 => symbol.clone(),
            _ => bound.mode.failure.marked(symbol.clone()),
        };
        sheet.say(bound.limit.worded("design.by-condition"));
        loads.push(sheet.define(own, &bound.formula, unit)?);
    }

    let mut load = smaller(loads);
    if bounds.len() > 1 {
        sheet.say("joint.least-load");
        load = sheet.define(symbol, load, unit)?;
        name_governing(sheet, &bounds, &load);
    }

    if let Some(lever) = &joint.lever {
        sheet.answer("allowable_torque", &load);
        sheet.say("joint.force-on-key");
        let force = sheet.define("[F]", &load / lever, Measure::Force)?;
        sheet.result("allowable_force", &force);
    } else {
        sheet.answer("allowable_force", &load);
    }
    Ok(load)
}

fn design(
    sheet: &mut Sheet,
    joint: &Joint,
    sought: &Sought,
    conventions: &Conventions,
) -> Outcome<Expr> {
    let is_count = sought.letter.unit() == unit::PURE;
    sheet.step(if is_count {
        "joint.step-count"
    } else {
        "joint.step-size"
    });
    let bounds = bounds(joint, |mode, bound| {
        mode.size_at(&sought.letter, &joint.load, bound)
    });
    let required = write_required(sheet, sought, &bounds)?;
    sheet.answer(format!("{}.required", sought.key), &required);

    let passes = |scratch: &mut Sheet, trial: &Expr| -> Outcome<bool> {
        for bound in &bounds {
            let formula = bound.mode.stress(&joint.load).with(&sought.letter, trial);
            let stress = scratch.define(bound.mode.failure.stress, formula, Measure::Stress)?;
            // A plate that is narrower than its holes has a negative stress.
            if stress.value() < 0.0 || !bound.limit.compare(scratch, stress)? {
                return Ok(false);
            }
        }
        Ok(true)
    };
    let accepted = if is_count {
        let least = least_passing(sheet, &required, passes);
        accept_count(sheet, sought, &required, least.ceil(), joint.least_count)
    } else {
        let choice = SizeChoice {
            symbol: sought.symbol.clone(),
            series: conventions.sizes.get(),
        };
        choice.accept(sheet, &required, passes)?
    };

    sheet.answer_size(&format!("{}.size", sought.key), &accepted);
    sheet.name_as_accepted();
    Ok(accepted)
}

fn write_required(sheet: &mut Sheet, sought: &Sought, bounds: &[Bound]) -> Outcome<Expr> {
    let unit = sought.letter.unit();
    let symbol = sought.symbol.clone().word("required");

    let mut sizes = Vec::new();
    for bound in bounds {
        let own = match bounds.len() {
            1 => symbol.clone(),
            _ => bound.mode.failure.marked(sought.symbol.clone()),
        };
        sheet.say(bound.limit.worded("design.by-condition"));
        sizes.push(sheet.require(own, bound.formula.clone(), unit)?);
    }
    if let [only] = &sizes[..] {
        return Ok(only.clone());
    }

    sheet.say("joint.largest");
    let required = sheet.define(symbol, larger(sizes), unit)?;
    name_governing(sheet, bounds, &required);
    Ok(required)
}

/// `enough` is the least whole number that passes.
fn accept_count(
    sheet: &mut Sheet,
    sought: &Sought,
    required: &Expr,
    enough: f64,
    in_row: f64,
) -> Expr {
    let whole = |count: f64| Expr::stated(count, unit::PURE);
    // 4.000 would not explain 5.
    sheet.tell_apart(required, &whole(required.value().floor()));

    sheet.say(if enough < in_row {
        "joint.accept-row"
    } else if enough < required.value() * (1.0 - 1e-9) {
        "joint.accept-fewer"
    } else {
        "joint.accept-count"
    });
    sheet.take_sizes_from_series();
    sheet.take(sought.symbol.clone(), whole(enough.max(in_row)))
}
