//! The stresses of bending and of torsion at the dangerous section, and their cycles.

use super::input::StrengthTheory;
use super::input::fatigue::TorsionCycle;
use super::moments::ShaftSection;
use crate::draw::{Figure, Mode, Role};
use crate::fault::Outcome;
use crate::mechanics::cycles::{CycleLabels, StressCycle, StressKind};
use crate::mechanics::cycles::{draw_cycles, draw_empty_axes};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sqrt};

/// σ_max and τ_max at one diameter.
pub struct PeakStresses {
    normal: Expr,
    shear: Expr,
}

impl PeakStresses {
    /// From the section's moduli in bending and in torsion.
    pub fn find(
        sheet: &mut Sheet,
        danger: &ShaftSection,
        modulus: &Expr,
        polar: &Expr,
    ) -> Outcome<PeakStresses> {
        Ok(PeakStresses {
            normal: sheet.define("σ_max", &danger.moment / modulus, Measure::Stress)?,
            shear: sheet.define("τ_max", &danger.torque / polar, Measure::Stress)?,
        })
    }

    pub fn of_bending_alone(stress: &Expr) -> PeakStresses {
        PeakStresses {
            normal: stress.clone(),
            shear: Expr::stated(0.0, stress.unit()),
        }
    }

    /// The theory of strength in stresses, √(σ² + 4τ²) or √(σ² + 3τ²), against its form in moments.
    pub fn verify(
        &self,
        sheet: &mut Sheet,
        theory: StrengthTheory,
        equivalent: &Expr,
    ) -> Outcome<()> {
        let combined = sqrt(self.normal.pow(2) + theory.shear_weight() * self.shear.pow(2));
        sheet.verify(sheet.own("Δ"), &(combined - equivalent), Measure::Stress)
    }
}

#[derive(Clone)]
pub struct ShaftCycles {
    pub bending: StressCycle,
    pub torsion: StressCycle,
}

impl ShaftCycles {
    /// Writes the extremes, the ratio, the amplitude and the mean of each cycle, and draws both.
    pub fn describe(
        sheet: &mut Sheet,
        peaks: &PeakStresses,
        torsion: TorsionCycle,
    ) -> Outcome<ShaftCycles> {
        sheet.say(phrase("shaft.bending-cycle").with("figure", sheet.next_figure()));
        let bending = describe_cycle(sheet, StressKind::Normal, &peaks.normal, |max| -max)?;

        let torsion = match torsion {
            _ if peaks.shear.value() == 0.0 => {
                sheet.conclude("shaft.no-torsion");
                let zero = |index| {
                    peaks
                        .shear
                        .named(sheet.own(StressKind::Shear.stress(index)))
                };
                StressCycle {
                    kind: StressKind::Shear,
                    mean: zero("m"),
                    amplitude: zero("a"),
                }
            }
            TorsionCycle::Pulsating => {
                sheet.say("shaft.torsion-pulsating");
                describe_cycle(sheet, StressKind::Shear, &peaks.shear, |_| 0.0.into())?
            }
            TorsionCycle::Symmetric => {
                sheet.say("shaft.torsion-symmetric");
                describe_cycle(sheet, StressKind::Shear, &peaks.shear, |max| -max)?
            }
        };

        let drawn = [bending.clone(), torsion.clone()];
        let draw = move |mode| match mode {
            Mode::Blank => draw_empty_axes(&drawn),
            _ => draw_cycles(&drawn.clone().map(|own| (own, CycleLabels::All))),
        };
        sheet.figure(Figure::new(Role::Scheme, "fatigue.figure-cycles", draw));
        Ok(ShaftCycles { bending, torsion })
    }

    /// At another diameter the cycles keep their ratios, so only what changes is written.
    pub fn repeat(
        sheet: &mut Sheet,
        peaks: &PeakStresses,
        torsion: TorsionCycle,
    ) -> Outcome<ShaftCycles> {
        let amplitude = sheet.define("σ_a", &peaks.normal, Measure::Stress)?;
        let bending = StressCycle::symmetric(StressKind::Normal, amplitude);

        let torsion = match torsion {
            TorsionCycle::Pulsating => {
                let amplitude = sheet.define("τ_a", &peaks.shear / 2.0, Measure::Stress)?;
                StressCycle {
                    kind: StressKind::Shear,
                    mean: sheet.beside().define("τ_m", &amplitude, Measure::Stress)?,
                    amplitude,
                }
            }
            TorsionCycle::Symmetric => {
                let amplitude = sheet.define("τ_a", &peaks.shear, Measure::Stress)?;
                StressCycle::symmetric(StressKind::Shear, amplitude)
            }
        };
        Ok(ShaftCycles { bending, torsion })
    }
}

/// `least` gives the cycle's least stress from its greatest.
fn describe_cycle(
    sheet: &mut Sheet,
    kind: StressKind,
    peak: &Expr,
    least: fn(&Expr) -> Expr,
) -> Outcome<StressCycle> {
    let max = sheet.define(kind.stress("max"), peak, Measure::Stress)?;
    let min = sheet
        .beside()
        .define(kind.stress("min"), least(&max), Measure::Stress)?;
    if max.value() != 0.0 {
        sheet.beside();
        sheet.define(kind.factor("R"), &min / &max, Measure::Pure)?;
    }

    let amplitude = sheet.define(kind.stress("a"), (&max - &min) / 2.0, Measure::Stress)?;
    sheet.beside();
    let mean = sheet.define(kind.stress("m"), (max + min) / 2.0, Measure::Stress)?;
    Ok(StressCycle {
        kind,
        mean,
        amplitude,
    })
}
