//! The reactions: by equilibrium, and between two walls by the compatibility of deformations.

use super::bar::{AxialBar, AxialStep, BarHold};
use super::cuts::{self, WallForces};
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, smaller, sum};

#[derive(Clone, Default)]
pub struct BarReactions {
    pub walls: WallForces,
    pub gap: Option<GapState>,
    /// Σl/(E·A), if it was needed.
    pub flexibility: Option<Expr>,
}

#[derive(Clone)]
pub struct GapState {
    pub is_closed: bool,
    /// What the end K would move if it had no wall.
    pub free_elongation: Expr,
}

impl BarReactions {
    /// The reaction at K, where equilibrium alone does not give it.
    pub fn redundant(&self) -> Option<&Expr> {
        self.walls.start.as_ref().and(self.walls.end.as_ref())
    }
}

pub fn unknown_at(sheet: &Sheet, bar: &AxialBar, station: usize) -> Expr {
    sheet.unknown(bar.at_station("R", station), Measure::Force)
}

pub fn write(sheet: &mut Sheet, bar: &AxialBar) -> Outcome<BarReactions> {
    let mut found = by_compatibility(sheet, bar)?;

    sheet.say("axial.reaction");
    let (station, reaction) = match bar.hold {
        BarHold::End => (bar.segments.len(), None),
        BarHold::Start | BarHold::Both => (0, found.walls.end.clone()),
    };
    let unknown = unknown_at(sheet, bar, station);
    let equilibrium = &unknown + sum(reaction) + cuts::all_loads(bar);
    sheet.equation(total("F", "z"), &equilibrium);
    let value = Some(sheet.solve(&unknown, &equilibrium)?);

    match bar.hold {
        BarHold::End => found.walls.end = value,
        BarHold::Start | BarHold::Both => found.walls.start = value,
    }
    Ok(found)
}

/// The reaction at K of a bar between two walls; of any other bar, nothing.
pub fn by_compatibility(sheet: &mut Sheet, bar: &AxialBar) -> Outcome<BarReactions> {
    if bar.hold != BarHold::Both {
        return Ok(BarReactions::default());
    }
    // A second state of the bar repeats the lines, but not their reasons.
    if !bar.is_primed {
        sheet.say(match bar.gap {
            Some(_) => "axial.maybe-indeterminate",
            None => "axial.once-indeterminate",
        });
    }
    let released = released_forces(sheet, bar)?;

    if bar.is_constrained() {
        return against_elongation(sheet, bar, &released);
    }
    let mut found = BarReactions::default();
    found.walls.end = Some(against_loads(sheet, bar, &released)?);
    Ok(found)
}

/// The mean force on each segment once the wall at K is taken away; zeros if nothing gives any.
fn released_forces(sheet: &mut Sheet, bar: &AxialBar) -> Outcome<Vec<Expr>> {
    let mut forces = vec![Expr::from(0.0); bar.segments.len()];
    if cuts::all_loads(bar).vanishes() {
        return Ok(forces);
    }

    sheet.say(if bar.segments.iter().any(|own| own.is_varying) {
        "axial.released-means"
    } else {
        "axial.released"
    });
    for segment in cuts::from_kept_end(bar) {
        let formula = cuts::at_near_end(bar, segment) + cuts::gained_along(bar, segment) / 2.0;
        let is_idle = formula.vanishes();
        let symbol = bar.on_segment("N_0", segment);
        let force = sheet.beside().define(symbol, formula, Measure::Force)?;
        if !is_idle {
            forces[segment.number - 1] = force;
        }
    }
    Ok(forces)
}

/// Σ N·l/(E·A), with `rigidity` for E·A.
fn elongation_by(bar: &AxialBar, forces: &[Expr], rigidity: impl Fn(&AxialStep) -> Expr) -> Expr {
    let pairs = bar.segments.iter().zip(forces);
    sum(pairs.map(|(own, force)| force * own.length() / rigidity(bar.step_of(own))))
}

/// Σ l/(E·A).
fn flexibility(bar: &AxialBar, rigidity: impl Fn(&AxialStep) -> Expr) -> Expr {
    sum(bar.steps.iter().map(|step| step.length() / rigidity(step)))
}

/// With no heating and no gap, the factors that all rigidities share cancel.
fn against_loads(sheet: &mut Sheet, bar: &AxialBar, released: &[Expr]) -> Outcome<Expr> {
    let first = &bar.steps[0];
    let modulus = |step: &AxialStep| step.modulus.as_ref().map(Expr::value);
    let has_one_modulus = bar.steps.iter().all(|own| modulus(own) == modulus(first));
    let has_one_area = bar
        .steps
        .iter()
        .all(|own| own.area.value() == first.area.value());
    let rigidity = |step: &AxialStep| {
        let area: Expr = match &step.ratio {
            _ if has_one_area => 1.0.into(),
            Some(ratio) if bar.is_all_designed() => ratio.clone(),
            _ => step.area.clone(),
        };
        match &step.modulus {
            Some(modulus) if !has_one_modulus => modulus * area,
            _ => area,
        }
    };

    let last = bar.segments.len();
    let unknown = unknown_at(sheet, bar, last);
    let whole: Vec<Expr> = released.iter().map(|force| force + &unknown).collect();
    sheet.say(
        if has_one_modulus || has_one_area || bar.is_all_designed() {
            "axial.compatibility-cancelled"
        } else {
            "axial.compatibility"
        },
    );
    sheet.equation(
        bar.symbol("Δl").into(),
        &elongation_by(bar, &whole, rigidity),
    );

    let formula = -(elongation_by(bar, released, rigidity) / flexibility(bar, rigidity));
    sheet.define(bar.at_station("R", last), formula, Measure::Force)
}

/// The wall takes back the free elongation, or what the gap leaves of it.
fn against_elongation(
    sheet: &mut Sheet,
    bar: &AxialBar,
    released: &[Expr],
) -> Outcome<BarReactions> {
    let free = free_elongation(sheet, bar, released)?;
    let gap_state = bar.gap.as_ref().map(|gap| GapState {
        is_closed: is_gap_closed(sheet, &free, gap),
        free_elongation: free.clone(),
    });

    let flexibility = written_flexibility(sheet, bar)?;
    let last = bar.segments.len();
    let elongation = &free + unknown_at(sheet, bar, last) * &flexibility;
    let formula = if let Some(gap) = &bar.gap {
        let equation = elongation.letters().equals(gap.letters());
        sheet.say(phrase("axial.compatibility-gap").with("equation", equation));
        smaller(vec![(gap - &free) / &flexibility, 0.0.into()])
    } else {
        sheet.say("axial.compatibility-heated");
        sheet.equation(bar.symbol("Δl").into(), &elongation);
        -(free / &flexibility)
    };

    Ok(BarReactions {
        walls: WallForces {
            start: None,
            end: Some(sheet.define(bar.at_station("R", last), formula, Measure::Force)?),
        },
        gap: gap_state,
        flexibility: Some(flexibility),
    })
}

fn written_flexibility(sheet: &mut Sheet, bar: &AxialBar) -> Outcome<Expr> {
    if let Some(known) = &bar.flexibility {
        return Ok(known.clone());
    }
    sheet.say("axial.flexibility");
    let unit = sheet.units.of(Measure::Size) / sheet.units.force;
    sheet.define("λ", flexibility(bar, AxialStep::rigidity), unit)
}

fn free_elongation(sheet: &mut Sheet, bar: &AxialBar, released: &[Expr]) -> Outcome<Expr> {
    sheet.say("axial.free-elongation");
    let by_forces = elongation_by(bar, released, AxialStep::rigidity);
    let by_heating = sum(bar
        .steps
        .iter()
        .map(|own| own.thermal_strain() * own.length()));

    let mut formula = &by_forces + &by_heating;
    if !by_forces.vanishes() && !by_heating.vanishes() {
        let by_forces = sheet.define(bar.symbol("Δl_F"), by_forces, Measure::Size)?;
        formula = by_forces + sheet.define(bar.symbol("Δl_t"), by_heating, Measure::Size)?;
    }
    sheet.define(bar.symbol("Δl_0"), formula, Measure::Size)
}

fn is_gap_closed(sheet: &mut Sheet, free: &Expr, gap: &Expr) -> bool {
    let is_closed = !sheet.at_most(free, gap);
    sheet.conclude(if is_closed {
        "axial.gap-closes"
    } else {
        "axial.gap-stays"
    });
    is_closed
}
