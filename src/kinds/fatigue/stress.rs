//! One kind of stress in a part under a cycle: its data, and its own steps.

use super::cycle::{Cycle, Resistance, bounded};
use crate::fault::{Outcome, fault};
use crate::kinds::legacy::optional;
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet};

const CONCENTRATION: &[Key] = &[
    ("theoretical", Shape::Quantity, "The theoretical factor α"),
    (
        "sensitivity",
        Shape::Quantity,
        "The notch sensitivity q, from 0 to 1",
    ),
];

pub const KEYS: &[Key] = &[
    ("max", Shape::Quantity, "The greatest stress of the cycle"),
    ("min", Shape::Quantity, "The least stress of the cycle"),
    (
        "endurance",
        Shape::Quantity,
        "The endurance limit in a symmetric cycle",
    ),
    (
        "strength",
        Shape::Quantity,
        "The ultimate strength of a steel, to estimate the endurance limit",
    ),
    ("psi", Shape::Quantity, "The sensitivity to the mean stress"),
    (
        "pulsating_endurance",
        Shape::Quantity,
        "The endurance limit in a pulsating cycle, instead of psi",
    ),
    ("yield", Shape::Quantity, "The yield stress"),
    (
        "concentration",
        Shape::Either(&Shape::Quantity, &Shape::Map(CONCENTRATION)),
        "A number, or {theoretical, sensitivity}",
    ),
    ("size_factor", Shape::Quantity, "1 by default"),
    ("surface_factor", Shape::Quantity, "1 by default"),
    ("corrosion_factor", Shape::Quantity, "1 by default"),
];

pub struct Stress<'a> {
    /// `normal` or `shear`.
    pub field: Field<'a>,
    pub letter: &'static str,
    max: Expr,
    min: Expr,
    pub yield_stress: Option<Expr>,
}

impl<'a> Stress<'a> {
    pub fn read(field: Field<'a>, sheet: &mut Sheet) -> Outcome<Stress<'a>> {
        let letter = if field.key == "normal" { "σ" } else { "τ" };
        let mut extreme = |key| {
            sheet.datum(
                sym(letter).sub(key),
                field.need(key)?.quantity(Measure::Stress)?,
            )
        };
        let (max, min) = (extreme("max")?, extreme("min")?);
        if max.value() < min.value() {
            return Err(field.need("max")?.fault("error.max-under-min"));
        }
        Ok(Stress {
            field,
            letter,
            max,
            min,
            yield_stress: optional(
                sheet,
                field.get("yield"),
                &format!("{letter}_@yield"),
                Measure::Stress,
            )?,
        })
    }

    fn key(&self, name: &str) -> String {
        format!("{}.{name}", self.field.key)
    }

    fn symbol(&self, index: &str) -> Symbol {
        sym(self.letter).sub(index)
    }

    /// Writes the mean, the amplitude, the ratio and the name of the cycle.
    pub fn cycle(&self, sheet: &mut Sheet) -> Outcome<Cycle> {
        let Stress {
            max, min, letter, ..
        } = self;
        let mean = sheet.define(self.symbol("m"), (max + min) / 2.0, Measure::Stress)?;
        let amplitude =
            sheet
                .beside()
                .define(self.symbol("a"), (max - min) / 2.0, Measure::Stress)?;
        let ratio = (max.value() != 0.0)
            .then(|| sheet.define(sym("r").sub(letter), min / max, Measure::Pure))
            .transpose()?;
        let name = match (max.value(), min.value()) {
            _ if amplitude.value() == 0.0 => "fatigue.constant",
            _ if mean.value() == 0.0 => "fatigue.symmetric",
            (0.0, _) => "fatigue.pulsating-negative",
            (_, 0.0) => "fatigue.pulsating",
            (max, min) if max * min < 0.0 => "fatigue.reversing",
            _ => "fatigue.one-sign",
        };
        sheet.conclude(name);
        sheet.answer(self.key("mean"), &mean);
        sheet.answer(self.key("amplitude"), &amplitude);
        match &ratio {
            Some(ratio) => sheet.answer(self.key("ratio"), ratio),
            None => sheet.result_value(self.key("ratio"), bounded(None)),
        }
        Ok(Cycle {
            letter,
            mean,
            amplitude,
        })
    }

    /// `strength` is σB, and `normal_endurance` is σ₋₁ if it is known already.
    fn endurance(
        &self,
        sheet: &mut Sheet,
        strength: Option<Field>,
        normal_endurance: Option<&Expr>,
    ) -> Outcome<Expr> {
        if let Some(given) = self.field.get("endurance") {
            return sheet.datum(self.symbol("−1"), given.positive(Measure::Stress)?);
        }
        let strength = strength.ok_or_else(|| {
            fault("error.missing-one-of")
                .with("keys", vec!["endurance", "strength"])
                .at(self.field.span())
        })?;
        sheet.say("fatigue.estimate");
        let normal = match normal_endurance {
            Some(known) => known.clone(),
            None => {
                let strength = sheet.datum("σ_@ultimate", strength.positive(Measure::Stress)?)?;
                sheet.define("σ_−1", 0.4 * strength, Measure::Stress)?
            }
        };
        if self.letter == "σ" {
            Ok(normal)
        } else {
            sheet.define("τ_−1", 0.6 * normal, Measure::Stress)
        }
    }

    /// Enters the material's and the part's data, and works out those that are not given outright.
    pub fn resistance(
        &self,
        sheet: &mut Sheet,
        cycle: &Cycle,
        strength: Option<Field>,
        normal_endurance: Option<&Expr>,
    ) -> Outcome<Resistance> {
        let (field, own) = (self.field, |spec: &str| sym(spec).sub(self.letter));
        let endurance =
            self.endurance(sheet, field.get("strength").or(strength), normal_endurance)?;
        let source = if cycle.harmful_mean().value() == 0.0 {
            field.at_most_one(&["psi", "pulsating_endurance"])?
        } else {
            Some(field.one_of(&["psi", "pulsating_endurance"])?)
        };
        let psi = match source {
            None => 0.0.into(),
            Some(psi) if psi.key == "psi" => sheet.datum(
                own("ψ"),
                psi.within(Measure::Pure, (0.0, 1.0), (true, true))?,
            )?,
            Some(limit) => {
                let limit = sheet.datum(
                    self.symbol("0"),
                    limit.within(
                        Measure::Stress,
                        (endurance.value(), 2.0 * endurance.value()),
                        (true, true),
                    )?,
                )?;
                sheet.say("fatigue.psi");
                sheet.define(
                    own("ψ"),
                    (2.0 * &endurance - &limit) / &limit,
                    Measure::Pure,
                )?
            }
        };
        let raiser = |field: Field| field.within(Measure::Pure, (1.0, 100.0), (true, true));
        let concentration = match field.get("concentration") {
            None => 1.0.into(),
            Some(notch) if notch.is_map() => {
                let theoretical = sheet.datum(own("α"), raiser(notch.need("theoretical")?)?)?;
                let sensitivity = sheet.datum(
                    own("q"),
                    notch
                        .need("sensitivity")?
                        .within(Measure::Pure, (0.0, 1.0), (true, true))?,
                )?;
                sheet.say("fatigue.concentration");
                sheet.define(
                    own("k"),
                    1.0 + sensitivity * (theoretical - 1.0),
                    Measure::Pure,
                )?
            }
            Some(given) => sheet.datum(own("k"), raiser(given)?)?,
        };
        let mut reduction = Expr::from(1.0);
        for (key, spec) in [
            ("size_factor", "k_@size"),
            ("surface_factor", "k_@surface"),
            ("corrosion_factor", "k_@corrosion"),
        ] {
            if let Some(factor) = field.get(key) {
                reduction = reduction * sheet.datum(own(spec), factor.positive(Measure::Pure)?)?;
            }
        }
        sheet.result(self.key("k"), &concentration);
        sheet.result(self.key("psi"), &psi);
        Ok(Resistance {
            endurance,
            psi,
            concentration,
            reduction,
        })
    }

    /// Writes the factors against fatigue and against yield.
    pub fn factors(
        &self,
        sheet: &mut Sheet,
        cycle: &Cycle,
        part: &Resistance,
    ) -> Outcome<[Option<Expr>; 2]> {
        sheet.say("fatigue.against-fatigue");
        if cycle.mean.value() < 0.0 {
            sheet.conclude(if self.letter == "σ" {
                "fatigue.compressive-mean"
            } else {
                "fatigue.shear-mean"
            });
        }
        let against_fatigue = cycle.safety(sheet, part)?;
        sheet.result_value(self.key("S_fatigue"), bounded(against_fatigue.as_ref()));
        let Some(limit) = &self.yield_stress else {
            return Ok([against_fatigue, None]);
        };
        let (peak, symbol) = (
            (&cycle.amplitude + cycle.mean.abs()).without_zeros(),
            sym("S_@yielding").sub(self.letter),
        );
        let against_yield = if peak.value() == 0.0 {
            sheet.conclude(phrase("fatigue.no-harm").with("factor", symbol));
            None
        } else {
            sheet.say("fatigue.against-yield");
            Some(sheet.define(symbol, limit / peak, Measure::Pure)?)
        };
        sheet.result_value(self.key("S_yield"), bounded(against_yield.as_ref()));
        Ok([against_fatigue, against_yield])
    }

    /// The cycle as the task gives it, before anything is written.
    pub fn given_cycle(&self) -> Cycle {
        let half = |value: Expr| (value / 2.0).shown_in(self.max.unit());
        Cycle {
            letter: self.letter,
            mean: half(&self.max + &self.min),
            amplitude: half(&self.max - &self.min),
        }
    }
}
