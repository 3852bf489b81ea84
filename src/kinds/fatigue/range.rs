//! The cycle of one stress: from what the task gives of it to the rest, its ratio and its name.

use super::input::CycleRangeInput;
use crate::fault::Outcome;
use crate::mechanics::cycles::{CycleLabels, StressCycle, StressKind};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet};

/// Two of its four stresses are given, and the other two are formulas of those.
pub struct CycleRange {
    pub cycle: StressCycle,
    pub max: Expr,
    pub min: Expr,
    /// Whether the mean and the amplitude are the given ones.
    pub is_about_mean: bool,
}

pub fn result_key(kind: StressKind, name: &str) -> String {
    match kind {
        StressKind::Normal => format!("normal.{name}"),
        StressKind::Shear => format!("shear.{name}"),
    }
}

impl CycleRange {
    pub fn enter(sheet: &mut Sheet, kind: StressKind, input: &CycleRangeInput) -> CycleRange {
        match input {
            CycleRangeInput::Extremes(given) => {
                let max = given.max.enter(sheet, kind.stress("max"));
                let min = given.min.enter(sheet, kind.stress("min"));
                CycleRange {
                    cycle: StressCycle::between(kind, &max, &min),
                    max,
                    min,
                    is_about_mean: false,
                }
            }
            CycleRangeInput::AboutMean(given) => {
                let mean = given.mean.enter(sheet, kind.stress("m"));
                let amplitude = given.amplitude.enter(sheet, kind.stress("a"));
                CycleRange {
                    max: &mean + &amplitude,
                    min: &mean - &amplitude,
                    cycle: StressCycle {
                        kind,
                        mean,
                        amplitude,
                    },
                    is_about_mean: true,
                }
            }
        }
    }

    /// The cycle for the statement's figure, which has the values of the given stresses alone.
    pub fn as_drawn(&self) -> (StressCycle, CycleLabels) {
        let labels = if self.is_about_mean {
            CycleLabels::MeanAndAmplitude
        } else {
            CycleLabels::Extremes
        };
        (self.cycle.clone(), labels)
    }

    /// Writes the two stresses that are not given, the ratio and the name, and checks them.
    pub fn work_out(&self, sheet: &mut Sheet) -> Outcome<CycleRange> {
        let range = if self.is_about_mean {
            self.with_extremes(sheet)?
        } else {
            self.with_mean(sheet)?
        };
        let least = range.write_ratio(sheet)?;
        sheet.conclude(range.name());

        sheet.say(match least.leaf() {
            Some(_) => phrase("fatigue.check-cycle"),
            None => phrase("fatigue.check-ratio").with("product", least.letters()),
        });
        let gap = &range.cycle.mean - &range.cycle.amplitude - least;
        sheet.verify(sheet.own("Δ"), &gap, Measure::Stress)?;
        Ok(range)
    }

    fn with_mean(&self, sheet: &mut Sheet) -> Outcome<CycleRange> {
        let CycleRange { max, min, .. } = self;
        let kind = self.cycle.kind;
        sheet.say("fatigue.cycle-why");
        let mean = sheet.define(kind.stress("m"), (max + min) / 2.0, Measure::Stress)?;
        sheet.beside();
        let amplitude = sheet.define(kind.stress("a"), (max - min) / 2.0, Measure::Stress)?;
        sheet.answer(result_key(kind, "mean"), &mean);
        sheet.answer(result_key(kind, "amplitude"), &amplitude);

        Ok(CycleRange {
            cycle: StressCycle {
                kind,
                mean,
                amplitude,
            },
            max: max.clone(),
            min: min.clone(),
            is_about_mean: false,
        })
    }

    fn with_extremes(&self, sheet: &mut Sheet) -> Outcome<CycleRange> {
        let kind = self.cycle.kind;
        sheet.result(result_key(kind, "mean"), &self.cycle.mean);
        sheet.result(result_key(kind, "amplitude"), &self.cycle.amplitude);

        sheet.say("fatigue.extremes-why");
        let max = sheet.define(kind.stress("max"), &self.max, Measure::Stress)?;
        sheet.beside();
        let min = sheet.define(kind.stress("min"), &self.min, Measure::Stress)?;
        sheet.answer(result_key(kind, "max"), &max);
        sheet.answer(result_key(kind, "min"), &min);

        Ok(CycleRange {
            cycle: self.cycle.clone(),
            max,
            min,
            is_about_mean: true,
        })
    }

    /// Returns the least stress, through the ratio where that gives it.
    fn write_ratio(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let CycleRange { max, min, .. } = self;
        let kind = self.cycle.kind;
        let key = result_key(kind, "ratio");
        if max.value() == 0.0 {
            sheet.answer_unbounded(&key, kind.factor("r"));
            return Ok(min.clone());
        }

        let ratio = sheet.define(kind.factor("r"), min / max, Measure::Pure)?;
        sheet.answer(key, &ratio);
        Ok(if min.value() == 0.0 {
            min.clone()
        } else {
            ratio * max
        })
    }

    fn name(&self) -> &'static str {
        let max = self.max.value();
        let min = self.min.value();
        if self.cycle.amplitude.value() == 0.0 {
            "fatigue.constant"
        } else if self.cycle.mean.value() == 0.0 {
            "fatigue.symmetric"
        } else if max == 0.0 {
            "fatigue.pulsating-negative"
        } else if min == 0.0 {
            "fatigue.pulsating"
        } else if max * min < 0.0 {
            "fatigue.reversing"
        } else {
            "fatigue.one-sign"
        }
    }
}
