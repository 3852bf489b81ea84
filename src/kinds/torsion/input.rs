//! The keys of a task in torsion.

use crate::fault::{Faults, Span, fault};
use crate::mechanics::beam::input::Rotation;
use crate::mechanics::beam::position::{check_on_bar, coincide};
use crate::mechanics::section::HoleInput;
use crate::quantity::Measure;
use crate::task::input::{Given, each, inline, inline_if_present, input, keywords, list, map};
use crate::task::input::{place, positive, quantity, word};

input! {
    pub struct TorsionTask in "torsion" checked by check {
        fixed: Given<FixedEnds> = word(),
        /// From left to right.
        steps: Given<Vec<StepInput>> = list(map()).placed().key("segments"),
        torques: Given<Vec<TorqueInput>> = each(map()).placed(),
        speed: Option<Given> = positive(Measure::Spin).optional(),
        /// For the steps that have none of their own.
        modulus: Option<Given> = positive(Measure::Stress).key("G").optional(),
        allowable_shear: Option<Given> = positive(Measure::Stress).optional(),
        allowable_twist: Option<Given> = positive(Measure::Twist).optional(),
        /// Of one end against the other.
        allowable_rotation: Option<Given> = positive(Measure::Angle).optional(),
        design: Given<DesignScope> = word().or("common"),
        span: Span = place(),
    }
}

keywords! {
    pub enum FixedEnds {
        "left" => Left,
        "right" => Right,
        "both" => Both,
        "none" => Neither,
    }
}

keywords! {
    pub enum DesignScope {
        /// The steps keep their ratios to one unknown d.
        "common" => Common,
        /// Every step that has no diameter gets the one that its own torque asks for.
        "each" => Each,
    }
}

input! {
    pub struct StepInput in "step" checked by check {
        length: Given = positive(Measure::Length),
        size: StepSizeInput = inline(),
        hole: Option<HoleInput> = inline_if_present().seldom(),
        modulus: Option<Given> = positive(Measure::Stress).key("G").optional().seldom(),
        span: Span = place(),
    }
}

input! {
    pub enum StepSizeInput in "step" {
        Diameter(Given) = positive(Measure::Size).key("diameter"),
        /// A multiple of the unknown d.
        Ratio(Given) = positive(Measure::Pure).key("ratio"),
    }
}

input! {
    pub struct TorqueInput in "torque" {
        size: TorqueSizeInput = inline(),
        at: Given = quantity(Measure::Length),
        /// As seen from the right end.
        direction: Given<Rotation> = word(),
    }
}

input! {
    pub enum TorqueSizeInput in "torque" {
        Torque(Given) = quantity(Measure::Moment).key("torque"),
        Power(Given) = quantity(Measure::Power).key("power"),
    }
}

impl StepInput {
    pub fn is_designed(&self) -> bool {
        matches!(self.size, StepSizeInput::Ratio(_))
    }

    fn check(&self, faults: &mut Faults) {
        match (&self.size, &self.hole) {
            (StepSizeInput::Diameter(outer), Some(hole)) => hole.check_inside(Some(outer), faults),
            (StepSizeInput::Ratio(ratio), Some(HoleInput::Diameter(_))) => {
                faults.push(ratio.fault("error.inner-with-ratio"));
            }
            _ => {}
        }
    }
}

impl TorqueInput {
    pub fn power(&self) -> Option<&Given> {
        match &self.size {
            TorqueSizeInput::Power(power) => Some(power),
            TorqueSizeInput::Torque(_) => None,
        }
    }
}

impl TorsionTask {
    /// Between two walls the ends do not turn, so the key has no effect there.
    pub fn rotation_limit(&self) -> Option<&Given> {
        let limit = self.allowable_rotation.as_ref();
        limit.filter(|_| *self.fixed.peek() != FixedEnds::Both)
    }

    fn check(&self, faults: &mut Faults) {
        if self.steps.peek().is_empty() {
            faults.push(self.steps.fault("error.empty-list"));
            return;
        }
        self.check_places(faults);
        self.check_moduli(faults);
        self.check_design(faults);

        let power = self.torques.peek().iter().find_map(TorqueInput::power);
        if let (Some(power), None) = (power, &self.speed) {
            faults.push(power.needs("speed"));
        }
    }

    fn check_places(&self, faults: &mut Faults) {
        let lengths = self.steps.peek().iter().map(|step| &step.length);
        let whole: f64 = lengths.clone().map(Given::number).sum();
        for length in lengths.filter(|own| coincide(own.number(), 0.0, whole)) {
            faults.push(length.fault("error.out-of-reach"));
        }
        for torque in self.torques.peek() {
            faults.keep(check_on_bar(&torque.at, whole));
        }
    }

    /// Either every step has a modulus or none has.
    fn check_moduli(&self, faults: &mut Faults) {
        if self.modulus.is_some() {
            return;
        }

        let steps = self.steps.peek();
        if steps.iter().any(|step| step.modulus.is_some()) {
            for step in steps.iter().filter(|step| step.modulus.is_none()) {
                faults.push(fault("error.missing-key").with("key", "G").at(step.span));
            }
        } else {
            let limits = self.allowable_twist.iter().chain(self.rotation_limit());
            for limit in limits {
                faults.push(limit.needs("G"));
            }
        }
    }

    fn check_design(&self, faults: &mut Faults) {
        let steps = self.steps.peek();
        if !steps.iter().any(StepInput::is_designed) {
            return;
        }

        // The rotation between the ends depends on all steps, and so can size none of them alone.
        let is_each = *self.design.peek() == DesignScope::Each;
        let is_by_rotation = self.rotation_limit().is_some() && !is_each;
        if self.allowable_shear.is_none() && self.allowable_twist.is_none() && !is_by_rotation {
            let limits = vec!["allowable_shear", "allowable_twist"];
            let missing = fault("error.missing-one-of").with("keys", limits);
            faults.push(missing.at(self.span));
        }
        // The reactions would depend on the very diameter that is found from them.
        if *self.fixed.peek() == FixedEnds::Both {
            if is_each {
                faults.push(self.design.fault("error.each-between-walls"));
            } else if !steps.iter().all(StepInput::is_designed) {
                faults.push(self.steps.fault("error.mixed-sizes"));
            }
        }
    }
}
