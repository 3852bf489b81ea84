//! The keys of a task on the stress at a point.

use std::f64::consts::TAU;

use crate::fault::{Faults, Span, fault};
use crate::mechanics::allowable::{AllowableStressInput, allowable_stress};
use crate::mechanics::theories::Theory;
use crate::quantity::Measure;
use crate::task::input::{Given, Interval, Reader, input, keywords, map, place};
use crate::task::input::{positive, quantity, within, word};

const ANGLES: Interval = Interval::at_least(-TAU).at_most(TAU);
const POISSON_RATIOS: Interval = Interval::at_least(0.0).at_most(0.5);

input! {
    pub struct StressTask in "stress" checked by check {
        sigma_x: Option<Given> = component(),
        sigma_y: Option<Given> = component(),
        sigma_z: Option<Given> = component(),
        tau_xy: Option<Given> = component(),
        tau_yz: Option<Given> = component(),
        tau_zx: Option<Given> = component(),
        shear_sign: Option<Given<ShearSign>> = word().optional(),
        vessel: Option<VesselInput> = map().optional(),
        /// From x to the normal of a plane.
        angle: Option<Given> = within(Measure::Angle, ANGLES).optional(),
        modulus: Option<Given> = positive(Measure::Stress).key("E").optional(),
        poisson: Option<Given> = within(Measure::Pure, POISSON_RATIOS).optional(),
        allowable_stress: Option<AllowableStressInput> = allowable_stress().optional(),
        theory: Given<Theory> = word().or("3"),
        span: Span = place(),
    }
}

input! {
    pub struct VesselInput in "vessel" {
        shape: Given<VesselShape> = word(),
        /// Of the wall's middle surface.
        diameter: Given = positive(Measure::Size),
        pressure: Given = positive(Measure::Stress),
        thickness: Option<Given> = positive(Measure::Size).optional(),
        span: Span = place(),
    }
}

keywords! {
    /// Which shear stress is positive.
    pub enum ShearSign {
        /// That which turns the element clockwise.
        "clockwise" => Clockwise,
        /// That which points along y on the face that looks along x.
        "axes" => Axes,
    }
}

keywords! {
    pub enum VesselShape {
        "cylinder" => Cylinder,
        "sphere" => Sphere,
    }
}

fn component() -> Reader<Option<Given>> {
    quantity(Measure::Stress).optional()
}

fn acting(component: &Option<Given>) -> Option<&Given> {
    component.as_ref().filter(|own| own.number() != 0.0)
}

impl StressTask {
    fn components(&self) -> [&Option<Given>; 6] {
        [
            &self.sigma_x,
            &self.sigma_y,
            &self.sigma_z,
            &self.tau_xy,
            &self.tau_yz,
            &self.tau_zx,
        ]
    }

    fn check(&self, faults: &mut Faults) {
        match &self.vessel {
            Some(vessel) => self.check_vessel(vessel, faults),
            None => self.check_components(faults),
        }

        if let (Some(modulus), None) = (&self.modulus, &self.poisson) {
            faults.push(modulus.needs("poisson"));
        }
        match self.theory.peek() {
            Theory::Strain if self.poisson.is_none() => faults.push(self.theory.needs("poisson")),
            Theory::Mohr if self.allowable_stress.is_none() => {
                faults.push(self.theory.needs("allowable_stress"));
            }
            _ => {}
        }
    }

    fn check_vessel(&self, vessel: &VesselInput, faults: &mut Faults) {
        if let Some(component) = self.components().into_iter().flatten().next() {
            faults.push(
                component
                    .fault("error.keys-conflict")
                    .with("other", "vessel"),
            );
        }
        if vessel.thickness.is_none() && self.allowable_stress.is_none() {
            let keys = vec!["thickness", "allowable_stress"];
            faults.push(
                fault("error.missing-one-of")
                    .with("keys", keys)
                    .at(vessel.span),
            );
        }
    }

    fn check_components(&self, faults: &mut Faults) {
        if self
            .components()
            .into_iter()
            .all(|own| acting(own).is_none())
        {
            faults.push(fault("error.no-stress").at(self.span));
        }

        let out_of_plane = acting(&self.tau_yz).or(acting(&self.tau_zx));
        let is_plane = out_of_plane.is_none() && acting(&self.sigma_z).is_none();
        match &self.shear_sign {
            None if is_plane => {
                if let Some(shear) = acting(&self.tau_xy) {
                    faults.push(shear.fault("error.shear-sign"));
                }
            }
            Some(rule) if *rule.peek() == ShearSign::Clockwise => {
                if let Some(shear) = out_of_plane {
                    faults.push(shear.fault("error.clockwise-in-space"));
                }
            }
            _ => {}
        }
    }
}
