//! Whatever brings torque into a shaft or takes it out.

use super::gear::Gear;
use super::hub::Hub;
use super::pulley::Pulley;
use crate::trace::Expr;

#[derive(Clone)]
pub enum Wheel {
    Gear(Gear),
    Pulley(Pulley),
    /// It passes a torque, and no force.
    Coupling(Hub),
}

impl Wheel {
    pub fn hub(&self) -> &Hub {
        match self {
            Wheel::Gear(gear) => &gear.hub,
            Wheel::Pulley(pulley) => &pulley.hub,
            Wheel::Coupling(hub) => hub,
        }
    }

    pub fn gear(&self) -> Option<&Gear> {
        match self {
            Wheel::Gear(gear) => Some(gear),
            _ => None,
        }
    }

    pub fn pulley(&self) -> Option<&Pulley> {
        match self {
            Wheel::Pulley(pulley) => Some(pulley),
            _ => None,
        }
    }

    pub fn diameter(&self) -> Option<&Expr> {
        match self {
            Wheel::Gear(gear) => Some(&gear.diameter),
            Wheel::Pulley(pulley) => Some(&pulley.diameter),
            Wheel::Coupling(_) => None,
        }
    }
}
