//! The coefficients of a shaft's check of fatigue: the task's own, or else those of the tables.

use indexmap::IndexSet;

use super::input::fatigue::{ShaftFatigueInput, StressRaiser};
use super::steel::Steel;
use crate::fault::Outcome;
use crate::mechanics::cycles::{FatigueResistance, StressKind};
use crate::quantity::{Measure, unit};
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet, larger};

pub struct ShaftCoefficients<'a> {
    pub normal: StressCoefficients<'a>,
    pub shear: StressCoefficients<'a>,
}

/// All that does not depend on the diameter, for one stress.
pub struct StressCoefficients<'a> {
    steel: &'a Steel<'a>,
    kind: StressKind,
    endurance: Expr,
    psi: Expr,
    concentration: Expr,
    surface_factor: Expr,
    own_size_factor: Option<Expr>,
}

/// Those that table 12.2 is read for, each once.
pub fn raisers(input: &ShaftFatigueInput) -> IndexSet<StressRaiser> {
    input.listed_raisers().iter().map(Given::get).collect()
}

impl<'a> ShaftCoefficients<'a> {
    pub fn find(sheet: &mut Sheet, input: &ShaftFatigueInput, steel: &'a Steel) -> Outcome<Self> {
        if input.reads_by_strength() {
            sheet.say("shaft.coefficients-why");
        }
        let surface = match input.surface_factor.enter(sheet, "k_@surface") {
            Some(own) => own,
            None => steel.surface_factor(sheet, input.listed_surface()?.get())?,
        };

        let mut of = |kind| StressCoefficients::find(sheet, input, steel, kind, surface.clone());
        Ok(ShaftCoefficients {
            normal: of(StressKind::Normal)?,
            shear: of(StressKind::Shear)?,
        })
    }
}

impl<'a> StressCoefficients<'a> {
    fn find(
        sheet: &mut Sheet,
        input: &ShaftFatigueInput,
        steel: &'a Steel,
        kind: StressKind,
        surface_factor: Expr,
    ) -> Outcome<Self> {
        let own = input.own(kind);
        let endurance = match own.endurance.enter(sheet, kind.endurance_limit()) {
            Some(endurance) => endurance,
            None => steel.endurance(sheet, kind)?,
        };
        let psi = match &own.psi {
            _ if !input.has_mean(kind) => 0.0.into(),
            Some(psi) => psi.enter(sheet, kind.factor("ψ")),
            None => steel.psi(sheet, kind)?,
        };
        let concentration = match own.concentration.enter(sheet, kind.factor("k")) {
            Some(concentration) => concentration,
            None => strongest_raiser(sheet, steel, kind, &raisers(input))?,
        };

        Ok(StressCoefficients {
            steel,
            kind,
            endurance,
            psi,
            concentration,
            surface_factor,
            own_size_factor: own.size_factor.enter(sheet, kind.factor("k_@size")),
        })
    }

    /// Writes the size factor, unless it is given.
    pub fn at_diameter(&self, sheet: &mut Sheet, diameter: &Expr) -> Outcome<FatigueResistance> {
        let size_factor = match &self.own_size_factor {
            Some(own) => own.clone(),
            None => self.steel.size_factor(sheet, self.kind, diameter)?,
        };
        Ok(FatigueResistance {
            endurance: self.endurance.clone(),
            psi: self.psi.clone(),
            concentration: self.concentration.clone(),
            reduction: size_factor * &self.surface_factor,
        })
    }
}

fn strongest_raiser(
    sheet: &mut Sheet,
    steel: &Steel,
    kind: StressKind,
    raisers: &IndexSet<StressRaiser>,
) -> Outcome<Expr> {
    let symbol = kind.factor("k");
    match raisers.len() {
        0 => Ok(sheet.take(symbol, Expr::stated(1.0, unit::PURE))),
        1 => steel.concentration(sheet, symbol, kind, raisers[0]),
        _ => {
            let mut factors = Vec::new();
            for (number, raiser) in (1..).zip(raisers) {
                let numbered = symbol.clone().sub(number);
                factors.push(steel.concentration(sheet, numbered, kind, *raiser)?);
            }
            sheet.define(symbol, larger(factors), Measure::Pure)
        }
    }
}
