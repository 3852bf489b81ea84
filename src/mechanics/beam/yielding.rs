//! Supports that give way: springs, and those that settle.

use super::names::PlaceName;
use crate::fault::Outcome;
use crate::notation::sym;
use crate::trace::{Expr, Sheet};

#[derive(Clone, Debug)]
pub struct YieldingSupport {
    pub name: PlaceName,
    pub z: f64,
    /// A spring's.
    pub stiffness: Option<Expr>,
    /// Downward.
    pub settlement: Option<Expr>,
    /// EI over the stiffness, and EI times the settlement. Each vanishes until `scale` writes it.
    pub(super) scaled_compliance: Expr,
    pub(super) scaled_settlement: Expr,
}

impl YieldingSupport {
    /// Every equation of a beam's motion is multiplied by EI, and so are these.
    pub(super) fn scale(&mut self, sheet: &mut Sheet, rigidity: &Expr) -> Outcome<()> {
        let volume = sheet.units.length.pow(3);
        if let Some(stiffness) = &self.stiffness {
            let symbol = sym("EIδ").sub(&self.name.printed);
            self.scaled_compliance = sheet.define(symbol, rigidity / stiffness, volume)?;
        }
        if let Some(settlement) = &self.settlement {
            let symbol = sym("EIΔ").sub(&self.name.printed);
            let unit = sheet.units.force * volume;
            self.scaled_settlement = sheet.define(symbol, rigidity * settlement, unit)?;
        }
        Ok(())
    }

    /// EI times how far it goes down when its reaction is `force`.
    pub(super) fn scaled_sinking(&self, force: &Expr) -> Expr {
        &self.scaled_compliance * force + &self.scaled_settlement
    }
}
