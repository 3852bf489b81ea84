//! The keys of a shaft's check of fatigue, and the tables that they leave to be read.

use super::steel::ListedProperty;
use crate::fault::{Fault, Faults, Outcome, Span, fault};
use crate::mechanics::cycles::{CONCENTRATION_RANGE, SENSITIVITY_RANGE, StressKind};
use crate::quantity::Measure;
use crate::task::input::{Given, input, keywords, list, map, place, positive, within, word};

input! {
    pub struct ShaftFatigueInput in "shaft-fatigue" checked by check {
        raisers: Option<Vec<Given<StressRaiser>>> = list(word()).optional(),
        surface: Option<Given<SurfaceFinish>> = word().optional(),
        torsion_cycle: Given<TorsionCycle> = word().or("pulsating"),
        required: Given = positive(Measure::Pure).or("1.5"),
        excessive: Given = positive(Measure::Pure).or("3"),
        normal: CoefficientsInput = map().or_empty(),
        shear: CoefficientsInput = map().or_empty(),
        surface_factor: Option<Given> = positive(Measure::Pure).optional(),
        span: Span = place(),
    }
}

input! {
    /// The task's own values for one stress, instead of those of the tables.
    pub struct CoefficientsInput in "coefficients" {
        endurance: Option<Given> = positive(Measure::Stress).optional(),
        psi: Option<Given> = within(Measure::Pure, SENSITIVITY_RANGE).optional(),
        concentration: Option<Given> = within(Measure::Pure, CONCENTRATION_RANGE).optional(),
        size_factor: Option<Given> = positive(Measure::Pure).optional(),
    }
}

keywords! {
    /// Its word begins the names of its columns in table 12.2.
    pub enum StressRaiser {
        "fillet" => Fillet,
        "keyway" => Keyway,
        "bearing-fit" => BearingFit,
        "tight-fit" => TightFit,
        "sliding-fit" => SlidingFit,
    }
}

keywords! {
    /// Its word names its column in table 12.4.
    pub enum SurfaceFinish {
        "ground" => Ground,
        "fine-turned" => FineTurned,
        "rough-turned" => RoughTurned,
        "unmachined" => Unmachined,
    }
}

keywords! {
    pub enum TorsionCycle {
        "pulsating" => Pulsating,
        "symmetric" => Symmetric,
    }
}

impl ShaftFatigueInput {
    pub fn own(&self, kind: StressKind) -> &CoefficientsInput {
        match kind {
            StressKind::Normal => &self.normal,
            StressKind::Shear => &self.shear,
        }
    }

    /// Bending never has a mean stress, so ψ matters only in pulsating torsion.
    pub fn has_mean(&self, kind: StressKind) -> bool {
        kind == StressKind::Shear && *self.torsion_cycle.peek() == TorsionCycle::Pulsating
    }

    /// The first thing that has to be read from table 12.1.
    pub fn listed_property(&self) -> Option<ListedProperty> {
        if self.normal.endurance.is_none() || self.shear.endurance.is_none() {
            return Some(ListedProperty::Endurance);
        }
        let lacks_psi = self.has_mean(StressKind::Shear) && self.shear.psi.is_none();
        lacks_psi.then_some(ListedProperty::Psi)
    }

    /// The raisers to look up in table 12.2: none if the task gives both factors itself.
    pub fn listed_raisers(&self) -> &[Given<StressRaiser>] {
        match &self.raisers {
            Some(raisers) if self.lacks_concentration() => raisers,
            _ => &[],
        }
    }

    /// The finish to look up in table 12.4, for a task that gives no surface factor.
    pub fn listed_surface(&self) -> Outcome<&Given<SurfaceFinish>> {
        self.surface.as_ref().ok_or_else(|| self.lacks("surface"))
    }

    /// Whether a table whose rows are strengths has to be read.
    pub fn reads_by_strength(&self) -> bool {
        self.listed_property().is_some()
            || !self.listed_raisers().is_empty()
            || self.surface_factor.is_none()
    }

    /// Whether table 12.3 has to be read.
    pub fn reads_by_size(&self) -> bool {
        self.normal.size_factor.is_none() || self.shear.size_factor.is_none()
    }

    pub fn lacks_concentration(&self) -> bool {
        self.normal.concentration.is_none() || self.shear.concentration.is_none()
    }

    fn lacks(&self, key: &str) -> Fault {
        fault("error.missing-key").with("key", key).at(self.span)
    }

    fn check(&self, faults: &mut Faults) {
        if self.lacks_concentration() && self.raisers.is_none() {
            faults.push(self.lacks("raisers"));
        }
        if self.surface_factor.is_none() {
            faults.keep(self.listed_surface());
        }
    }
}
