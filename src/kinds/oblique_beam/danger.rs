//! The step of the dangerous section.

use super::cut::WrittenCut;
use super::figures;
use super::law::BendingLaw;
use super::loads::moment_symbol;
use super::place::CutWriter;
use super::planes::BentPlanes;
use super::problem::ObliqueProblem;
use super::proportions::write_ratio;
use super::suspects::{Gauge, Suspects};
use crate::fault::Outcome;
use crate::mechanics::section::{About, PerAxis, Property};
use crate::notation::{Function, Math, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sqrt};

/// The dangerous section of a beam whose size is yet to be found.
pub struct EarlyDanger {
    pub cut: WrittenCut,
    /// The moment that, over Wₓ, gives the greatest stress.
    pub reduced: Expr,
}

pub struct DangerSearch<'a> {
    pub problem: &'a ObliqueProblem,
    pub planes: &'a BentPlanes,
}

impl DangerSearch<'_> {
    /// For a section that has its size.
    pub fn by_stress(&self, sheet: &mut Sheet, writer: &mut CutWriter) -> Outcome<WrittenCut> {
        sheet.step("beam.step-danger");
        sheet.say(match writer.law {
            BendingLaw::Cornered(_) => "oblique.law-cornered",
            BendingLaw::Round(_) => "oblique.law-round",
            BendingLaw::Outlined(_) => "oblique.law-outlined",
        });
        self.write(sheet, writer, &Gauge::Stress)
    }

    /// For a section of fixed proportions, whose stress is one moment over Wₓ at any size.
    pub fn by_moment(&self, sheet: &mut Sheet) -> Outcome<EarlyDanger> {
        let section = &self.problem.section;
        let any = PerAxis::new(|along| sheet.unknown(moment_symbol(along), Measure::Moment));

        sheet.step("beam.step-danger");
        let (symbol, formula, law, ratio) = if section.is_round() {
            sheet.say("oblique.design-round");
            let whole = sqrt(any.y.pow(2) + any.x.pow(2));
            (sym("M_Σ"), whole, BendingLaw::Round(1.0.into()), None)
        } else {
            sheet.say("oblique.law-cornered");
            let ratio = write_ratio(sheet, section, "k_W", Property::Modulus)?;
            sheet.say("oblique.design-cornered");
            let law = BendingLaw::Cornered(PerAxis {
                x: 1.0.into(),
                y: 1.0 / &ratio,
            });
            let reduced = any.y.abs() + &ratio * any.x.abs();
            (sym("M_@reduced"), reduced, law, Some(ratio))
        };
        sheet.show(Math::from(sheet.own(symbol.clone())).equals(formula.letters()));

        let mut writer = CutWriter::new(law, &[]);
        writer.moduli_ratio.clone_from(&ratio);
        let cut = self.write(
            sheet,
            &mut writer,
            &Gauge::Moment(sheet.own(symbol.clone())),
        )?;
        let reduced = sheet.define(symbol, cut.reduced(ratio.as_ref()), Measure::Moment)?;
        Ok(EarlyDanger { cut, reduced })
    }

    /// A root is found before the table that has it, and any other place is read from that table.
    fn write(
        &self,
        sheet: &mut Sheet,
        writer: &mut CutWriter,
        gauge: &Gauge,
    ) -> Outcome<WrittenCut> {
        let suspects = Suspects::find(self.planes, writer.law.clone());
        let (worst, sign) = suspects.worst();

        let cut = if worst.is_root {
            let cut = writer.write(sheet, self.planes, (worst, sign), "")?;
            self.compare(sheet, &suspects, gauge, &cut.place);
            sheet.conclude(phrase("oblique.danger-is").with("place", cut.place.letters()));
            cut
        } else {
            let place = sheet
                .aside(|scratch| writer.write(scratch, self.planes, (worst, sign), ""))?
                .place;
            self.compare(sheet, &suspects, gauge, &place);
            let is_left = self.planes.stations[worst.place.segment] != worst.place.z;
            sheet.conclude(match suspects.jumps_at(worst.place.z) {
                false => "oblique.danger",
                true if is_left => "oblique.danger-left",
                true => "oblique.danger-right",
            });
            writer.write(sheet, self.planes, (worst, sign), "")?
        };

        sheet.answer("danger.at", &cut.place);
        for (key, along) in [("moment.x", About::Y), ("moment.y", About::X)] {
            let moment = &cut.moments[along];
            let name = moment.call(Function::Abs).letters();
            sheet.answer_named(key, name, &moment.abs().shown_in(moment.unit()));
        }
        Ok(cut)
    }

    /// The table and the diagram of the suspects, with the dangerous `place` as a dimension.
    fn compare(&self, sheet: &mut Sheet, suspects: &Suspects, gauge: &Gauge, place: &Expr) {
        if !suspects.are_several() {
            return;
        }
        let (reason, caption) = match gauge {
            Gauge::Moment(symbol) => (
                phrase("oblique.search-moment").with("figure", sheet.next_figure()),
                phrase("oblique.figure-moment").with("moment", symbol.clone()),
            ),
            Gauge::Stress if self.problem.planes.len() == 1 => (
                phrase("oblique.search-in-plane").with("figure", sheet.next_figure()),
                phrase("oblique.figure-along"),
            ),
            Gauge::Stress => (
                phrase("oblique.search-why").with("figure", sheet.next_figure()),
                phrase("oblique.figure-along"),
            ),
        };
        sheet.say(reason);
        suspects.tabulate(sheet, gauge);

        let mut diagram = suspects.diagram(gauge, sheet.units);
        if place.value() > 0.0 {
            diagram.dimension(0.0, suspects.worst().0.place.z, place.statement());
        }
        sheet.figure(figures::along(&self.problem.beam, caption, diagram));
    }
}
