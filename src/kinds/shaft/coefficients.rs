//! The coefficients of a shaft's check of fatigue: the task's own, or else those of the tables.

use indexmap::IndexSet;

use super::input::fatigue::{ShaftFatigueInput, StressRaiser};
use super::readings::TableReadings;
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

/// Those of one stress, at the diameter that is checked first.
pub struct StressCoefficients<'a> {
    steel: &'a Steel<'a>,
    kind: StressKind,
    endurance: Expr,
    psi: Expr,
    /// One for each stress raiser, until the strongest is chosen.
    concentrations: Vec<Expr>,
    surface_factor: Expr,
    size_factor: Expr,
    has_own_size_factor: bool,
}

/// Those that table 12.2 is read for, each once.
pub fn raisers(input: &ShaftFatigueInput) -> IndexSet<StressRaiser> {
    input.listed_raisers().iter().map(Given::get).collect()
}

impl<'a> ShaftCoefficients<'a> {
    pub fn find(
        sheet: &mut Sheet,
        input: &'a ShaftFatigueInput,
        steel: &'a Steel,
        diameter: &Expr,
    ) -> Outcome<Self> {
        let mut reader = CoefficientReader {
            input,
            steel,
            readings: TableReadings::default(),
        };
        let surface = reader.surface_factor(sheet)?;
        let mut normal = reader.of_stress(sheet, StressKind::Normal, &surface, diameter)?;
        let mut shear = reader.of_stress(sheet, StressKind::Shear, &surface, diameter)?;
        reader.readings.write(sheet)?;

        if !input.listed_raisers().is_empty() {
            if raisers(input).len() > 1 {
                sheet.say("shaft.strongest-why");
            }
        } else if normal.concentrations.is_empty() || shear.concentrations.is_empty() {
            sheet.say("shaft.no-raisers");
        }
        normal.keep_strongest(sheet)?;
        shear.keep_strongest(sheet)?;
        Ok(ShaftCoefficients { normal, shear })
    }
}

/// Takes each coefficient from the task, or else from its table.
struct CoefficientReader<'a> {
    input: &'a ShaftFatigueInput,
    steel: &'a Steel<'a>,
    readings: TableReadings,
}

impl<'a> CoefficientReader<'a> {
    fn surface_factor(&mut self, sheet: &mut Sheet) -> Outcome<Expr> {
        if let Some(own) = self.input.surface_factor.enter(sheet, "k_@surface") {
            return Ok(own);
        }
        let finish = self.input.listed_surface()?.get();
        let reading = self.steel.surface_factor(sheet.own("k_@surface"), finish)?;
        Ok(self.readings.add(reading))
    }

    fn of_stress(
        &mut self,
        sheet: &mut Sheet,
        kind: StressKind,
        surface_factor: &Expr,
        diameter: &Expr,
    ) -> Outcome<StressCoefficients<'a>> {
        let own = self.input.own(kind);
        let endurance = match own.endurance.enter(sheet, kind.endurance_limit()) {
            Some(endurance) => endurance,
            None => self.readings.add(self.steel.endurance(sheet, kind)?),
        };
        let psi = self.psi(sheet, kind)?;
        let concentrations = match own.concentration.enter(sheet, kind.factor("k")) {
            Some(concentration) => vec![concentration],
            None => self.concentrations(sheet, kind)?,
        };
        let size_factor = match own.size_factor.enter(sheet, kind.factor("k_@size")) {
            Some(size_factor) => size_factor,
            None => {
                let reading = self.steel.size_factor(sheet, kind, diameter);
                self.readings
                    .add(reading.map_err(|found| found.at(self.input.span))?)
            }
        };

        Ok(StressCoefficients {
            steel: self.steel,
            kind,
            endurance,
            psi,
            concentrations,
            surface_factor: surface_factor.clone(),
            size_factor,
            has_own_size_factor: own.size_factor.is_some(),
        })
    }

    /// A stress with no mean needs none, but the general formula names it, so it is read along
    /// with the endurance limit.
    fn psi(&mut self, sheet: &mut Sheet, kind: StressKind) -> Outcome<Expr> {
        let own = self.input.own(kind);
        let is_needed = self.input.has_mean(kind);
        Ok(match &own.psi {
            Some(psi) if is_needed => psi.enter(sheet, kind.factor("ψ")),
            None if is_needed || own.endurance.is_none() => {
                self.readings.add(self.steel.psi(sheet, kind)?)
            }
            _ => 0.0.into(),
        })
    }

    fn concentrations(&mut self, sheet: &Sheet, kind: StressKind) -> Outcome<Vec<Expr>> {
        let raisers = raisers(self.input);
        let mut factors = Vec::new();
        for (number, raiser) in (1..).zip(&raisers) {
            let symbol = match raisers.len() {
                1 => kind.factor("k"),
                _ => kind.factor("k").sub(number),
            };
            let reading = self.steel.concentration(sheet.own(symbol), kind, *raiser)?;
            factors.push(self.readings.add(reading));
        }
        Ok(factors)
    }
}

impl StressCoefficients<'_> {
    fn keep_strongest(&mut self, sheet: &mut Sheet) -> Outcome<()> {
        let symbol = self.kind.factor("k");
        let strongest = match self.concentrations.len() {
            0 => sheet.take(symbol, Expr::stated(1.0, unit::PURE)),
            1 => return Ok(()),
            _ => sheet.define(symbol, larger(self.concentrations.clone()), Measure::Pure)?,
        };
        self.concentrations = vec![strongest];
        Ok(())
    }

    pub fn at_first_diameter(&self) -> FatigueResistance {
        self.resistance(&self.size_factor)
    }

    /// Writes the size factor, unless it is given.
    pub fn at_diameter(&self, sheet: &mut Sheet, diameter: &Expr) -> Outcome<FatigueResistance> {
        if self.has_own_size_factor {
            return Ok(self.at_first_diameter());
        }
        let reading = self.steel.size_factor(sheet, self.kind, diameter)?;
        Ok(self.resistance(&reading.cite(sheet)))
    }

    fn resistance(&self, size_factor: &Expr) -> FatigueResistance {
        FatigueResistance {
            endurance: self.endurance.clone(),
            psi: self.psi.clone(),
            concentration: self.concentrations[0].clone(),
            reduction: size_factor * &self.surface_factor,
        }
    }
}
