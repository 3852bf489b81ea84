//! The keys of a task on a part under a stress cycle.

use crate::fault::{Fault, Faults, Outcome, Span, fault};
use crate::mechanics::cycles::{CONCENTRATION_RANGE, SENSITIVITY_RANGE, StressCycle, StressKind};
use crate::quantity::Measure;
use crate::task::input::{Deferred, Given, Interval, Read, Reader, inline, input, non_negative};
use crate::task::input::{either, inline_if_present, map, place, positive, quantity, within};

input! {
    pub struct FatigueTask in "fatigue" checked by check {
        normal: Option<CycleInput> = map().optional(),
        shear: Option<CycleInput> = map().optional(),
        strength: Option<Deferred<Given>> = strength(),
        required: Option<Given> = positive(Measure::Pure).optional(),
        span: Span = place(),
    }
}

input! {
    pub struct CycleInput in "cycle" checked by check {
        range: CycleRangeInput = inline(),
        endurance: Option<Given> = positive(Measure::Stress).optional(),
        strength: Option<Deferred<Given>> = strength(),
        asymmetry: Option<AsymmetryInput> = inline_if_present(),
        yield_stress: Option<Given> = positive(Measure::Stress).key("yield").optional(),
        concentration: Option<ConcentrationInput> = concentration().optional(),
        size_factor: Option<Given> = positive(Measure::Pure).optional(),
        surface_factor: Option<Given> = positive(Measure::Pure).optional(),
        corrosion_factor: Option<Given> = positive(Measure::Pure).optional(),
        span: Span = place(),
    }
}

input! {
    pub enum CycleRangeInput in "cycle" {
        Extremes(ExtremesInput) = inline(),
        AboutMean(AboutMeanInput) = inline(),
    }
}

input! {
    pub struct ExtremesInput in "cycle" {
        max: Given = quantity(Measure::Stress),
        min: Given = quantity(Measure::Stress),
    }
}

input! {
    pub struct AboutMeanInput in "cycle" {
        mean: Given = quantity(Measure::Stress),
        amplitude: Given = non_negative(Measure::Stress),
    }
}

input! {
    /// What tells how much a mean stress lowers the endurance.
    pub enum AsymmetryInput in "cycle" {
        Psi(Given) = within(Measure::Pure, SENSITIVITY_RANGE).key("psi"),
        PulsatingLimit(Given) = positive(Measure::Stress).key("pulsating_endurance"),
    }
}

input! {
    pub struct NotchInput in "notch" {
        theoretical: Given = within(Measure::Pure, CONCENTRATION_RANGE),
        sensitivity: Given = within(Measure::Pure, SENSITIVITY_RANGE),
    }
}

pub enum ConcentrationInput {
    Effective(Given),
    Notch(NotchInput),
}

fn concentration() -> Reader<ConcentrationInput> {
    either(
        within(Measure::Pure, CONCENTRATION_RANGE).map(ConcentrationInput::Effective),
        map().map(ConcentrationInput::Notch),
    )
}

/// Only an estimate of the endurance limit needs it.
fn strength() -> Reader<Option<Deferred<Given>>> {
    positive(Measure::Stress).deferred().optional()
}

/// σ₀ lies between σ₋₁ and 2σ₋₁, where ψ goes from 1 to 0.
pub fn check_pulsating_limit(limit: &Given, endurance: f64) -> Outcome<()> {
    limit.check_within(Interval::at_least(endurance).at_most(2.0 * endurance))
}

impl FatigueTask {
    /// The stresses that the task has, the normal one first.
    pub fn cycles(&self) -> impl Iterator<Item = (StressKind, &CycleInput)> {
        let cycles = StressKind::BOTH
            .into_iter()
            .zip([&self.normal, &self.shear]);
        cycles.filter_map(|(kind, cycle)| Some((kind, cycle.as_ref()?)))
    }

    /// The ultimate strength from which a cycle's endurance limit is estimated.
    pub fn strength_for<'a>(&'a self, cycle: &'a CycleInput) -> Outcome<&'a Deferred<Given>> {
        let strength = cycle.strength.as_ref().or(self.strength.as_ref());
        strength.ok_or_else(|| missing_one_of(["endurance", "strength"], cycle.span))
    }

    fn check(&self, faults: &mut Faults) {
        faults.keep(self.check_first_endurance());
        for (kind, cycle) in self.cycles() {
            let stresses = cycle.range.known_cycle(kind);
            let has_mean = stresses.is_some_and(|own| own.harmful_mean().value() != 0.0);
            if has_mean && cycle.asymmetry.is_none() {
                faults.push(missing_one_of(["psi", "pulsating_endurance"], cycle.span));
            }
        }
    }

    /// A second stress is a shear one, whose endurance limit can follow from the first's.
    fn check_first_endurance(&self) -> Read<()> {
        let Some((_, first)) = self.cycles().next() else {
            return Err(missing_one_of(["normal", "shear"], self.span).into());
        };
        if first.endurance.is_none() {
            self.strength_for(first)?.check()?;
        }
        Ok(())
    }
}

impl CycleRangeInput {
    /// The cycle, unless a faulty value hides its mean.
    fn known_cycle(&self, kind: StressKind) -> Option<StressCycle> {
        match self {
            CycleRangeInput::Extremes(ExtremesInput { max, min }) => {
                let is_known = !max.is_stand_in() && !min.is_stand_in();
                is_known.then(|| StressCycle::between(kind, max.peek(), min.peek()))
            }
            CycleRangeInput::AboutMean(AboutMeanInput { mean, amplitude }) => (!mean.is_stand_in())
                .then(|| StressCycle {
                    kind,
                    mean: mean.peek().clone(),
                    amplitude: amplitude.peek().clone(),
                }),
        }
    }
}

impl CycleInput {
    fn check(&self, faults: &mut Faults) {
        if let CycleRangeInput::Extremes(ExtremesInput { max, min }) = &self.range
            && max.number() < min.number()
        {
            faults.push(max.fault("error.max-under-min"));
        }
        if let Some(AsymmetryInput::PulsatingLimit(limit)) = &self.asymmetry
            && let Some(endurance) = &self.endurance
        {
            faults.keep(check_pulsating_limit(limit, endurance.number()));
        }
    }
}

fn missing_one_of(keys: [&'static str; 2], span: Span) -> Fault {
    fault("error.missing-one-of")
        .with("keys", keys.to_vec())
        .at(span)
}
