//! The conditions of strength by which a section is designed.

use std::cell::RefCell;

use super::cut::WrittenCut;
use super::danger::EarlyDanger;
use super::law::{BendingLaw, has_moduli, write_axes};
use super::place::CutWriter;
use super::planes::BentPlanes;
use super::problem::ObliqueProblem;
use super::proportions::write_size;
use super::suspects::Suspects;
use crate::fault::Outcome;
use crate::mechanics::allowable::{Allowable, StressSign};
use crate::mechanics::biaxial::PrincipalAxes;
use crate::mechanics::condition::Condition;
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Phrase, Symbol, sym};
use crate::quantity::{Measure, Units};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

pub struct StrengthDesign<'a> {
    pub problem: &'a ObliqueProblem,
    pub planes: &'a BentPlanes,
    pub allowable: &'a Allowable,
    /// Known where no size changes it.
    pub danger: Option<&'a EarlyDanger>,
    pub shown: &'a ShownTrial,
}

/// What one condition has written of a rejected section, for the next one to go on from.
#[derive(Default)]
pub struct ShownTrial(RefCell<Option<Trial>>);

struct Trial {
    section: Phrase,
    writer: CutWriter,
    cut: WrittenCut,
}

impl ShownTrial {
    fn take(&self, sheet: &Sheet, section: &Section) -> Option<Trial> {
        let is_shown = |own: &mut Trial| !sheet.is_scratch() && own.section == section.name();
        self.0.borrow_mut().take_if(is_shown)
    }

    fn keep(&self, sheet: &Sheet, trial: Trial) {
        if !sheet.is_scratch() {
            self.0.replace(Some(trial));
        }
    }

    /// Writes a section's principal axes, unless its stresses have.
    pub fn axes(&self, sheet: &mut Sheet, section: &Section) -> Outcome<PrincipalAxes> {
        match self.take(sheet, section).and_then(|own| own.writer.points) {
            Some(points) => Ok(points.outline.axes),
            None => write_axes(sheet, section),
        }
    }
}

impl StrengthDesign<'_> {
    /// One, unless the two signs differ both in their stresses and in their limits.
    pub fn conditions(&self, units: Units, conventions: &Conventions) -> Vec<Condition<'_>> {
        let bound = |sign: StressSign| self.allowable.of(sign).value();
        let signs = if !self.allowable.is_by_sign() {
            vec![None]
        } else if !has_moduli(&self.problem.section, units) {
            StressSign::BOTH.map(Some).to_vec()
        } else if bound(StressSign::Tension) <= bound(StressSign::Compression) {
            vec![Some(StressSign::Tension)]
        } else {
            vec![Some(StressSign::Compression)]
        };

        let condition = |sign: Option<StressSign>| {
            let limit = (self.allowable).limit(sign.unwrap_or(StressSign::Tension), conventions);
            let bound = limit.bound.clone();
            let is_first = sign != Some(StressSign::Compression) || signs.len() == 1;
            limit
                .on(move |sheet, section| self.stress(sheet, section, sign))
                .sized_by(move |sheet, section, symbol| match self.danger {
                    Some(danger) => write_needed_size(sheet, section, symbol, danger, &bound),
                    None if is_first => {
                        sheet.say("oblique.design-by-trials");
                        Ok(None)
                    }
                    None => Ok(None),
                })
        };
        signs.iter().copied().map(condition).collect()
    }

    /// Writes a section's greatest stress of one sign, or of either, as a magnitude.
    fn stress(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        sign: Option<StressSign>,
    ) -> Outcome<Expr> {
        if let Some(danger) = self.danger {
            let law = BendingLaw::write(sheet, section)?;
            return danger.cut.write_by_moduli(sheet, &law);
        }

        let (mut writer, earlier) = match self.shown.take(sheet, section) {
            Some(trial) => (trial.writer, Some(trial.cut)),
            None => {
                let law = BendingLaw::write(sheet, section)?;
                (CutWriter::new(law, &self.problem.free_letters(sheet)), None)
            }
        };
        let suspects = Suspects::find(self.planes, writer.law.clone());
        let (worst, worst_sign) = match sign {
            Some(sign) => (suspects.worst_of(sign), sign),
            None => suspects.worst(),
        };

        let index = if earlier.is_some() { "2" } else { "" };
        let mut cut = match earlier.filter(|own| own.suspect.place == worst.place) {
            Some(cut) => cut,
            None => {
                if !worst.is_root {
                    sheet.say("oblique.trial-danger");
                }
                let mut cut = writer.write(sheet, self.planes, (worst, worst_sign), index)?;
                if let Some(points) = &writer.points {
                    cut.turn(sheet, &points.outline.axes)?;
                }
                cut
            }
        };

        let stress = match &mut writer.points {
            Some(points) => {
                let found = cut.write_at_point(sheet, points, worst_sign)?;
                cut.verify_place_by(sheet, self.planes, &points.outline.figures, &found.point)?;
                let symbol = sign.map_or(sym("σ").largest(), StressSign::greatest_symbol);
                sheet.define(symbol, found.stress.abs(), Measure::Stress)?
            }
            None => cut.write_by_moduli(sheet, &writer.law)?,
        };
        let section = section.name();
        self.shown.keep(
            sheet,
            Trial {
                section,
                writer,
                cut,
            },
        );
        Ok(stress)
    }
}

fn write_needed_size(
    sheet: &mut Sheet,
    section: &Section,
    symbol: Symbol,
    danger: &EarlyDanger,
    bound: &Expr,
) -> Outcome<Option<Expr>> {
    sheet.say("beam.modulus-only");
    let property = Property::Modulus(About::X);
    let modulus = sheet.require(property.spec(), &danger.reduced / bound, property.measure())?;
    sheet.result("section.required_modulus", &modulus);
    write_size(sheet, section, symbol, property, &modulus)
}
