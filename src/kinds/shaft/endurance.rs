//! The fatigue check of a shaft's dangerous section, repeated with larger sizes until it passes.

use super::steel::{Steel, raiser_name, surface_name};
use crate::draw::{Figure, Role};
use crate::fault::Outcome;
use crate::kinds::fatigue::cycle::{Cycle, Resistance, bounded, combined};
use crate::kinds::fatigue::figures::cycles;
use crate::mechanics::section::{Property, Section};
use crate::notation::{Phrase, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Field, Key, Shape, Sizes};
use crate::trace::{Expr, Sheet};

const OWN: &[Key] = &[
    (
        "endurance",
        Shape::Quantity,
        "The endurance limit, instead of table 12.1",
    ),
    (
        "psi",
        Shape::Quantity,
        "The sensitivity to the mean stress, instead of table 12.1",
    ),
    (
        "concentration",
        Shape::Quantity,
        "The concentration factor, instead of table 12.2",
    ),
    (
        "size_factor",
        Shape::Quantity,
        "The size factor, instead of table 12.3",
    ),
];

pub const KEYS: &[Key] = &[
    (
        "raisers",
        Shape::List(&Shape::Word(&[
            "fillet",
            "keyway",
            "bearing-fit",
            "tight-fit",
            "sliding-fit",
        ])),
        "The stress raisers at the dangerous section",
    ),
    (
        "surface",
        Shape::Word(&["ground", "fine-turned", "rough-turned", "unmachined"]),
        "The finish of the surface",
    ),
    (
        "torsion_cycle",
        Shape::Word(&["pulsating", "symmetric"]),
        "pulsating by default; symmetric for a reversing shaft",
    ),
    (
        "required",
        Shape::Quantity,
        "The least safety factor, 1.5 by default",
    ),
    (
        "excessive",
        Shape::Quantity,
        "A safety factor above this is called excessive, 3 by default",
    ),
    (
        "normal",
        Shape::Map(OWN),
        "Your own coefficients for bending",
    ),
    (
        "shear",
        Shape::Map(OWN),
        "Your own coefficients for torsion",
    ),
    (
        "surface_factor",
        Shape::Quantity,
        "The surface factor, instead of table 12.4",
    ),
];

const STRESSES: [(&str, &str); 2] = [("normal", "σ"), ("shear", "τ")];
/// The most rounds that are printed; the last of them skips to the first size that passes.
const PRINTED_ROUNDS: usize = 4;

pub struct Endurance<'a> {
    field: Field<'a>,
    steel: &'a Steel<'a>,
    required: Expr,
    excessive: Expr,
}

/// The check at one size.
struct Round {
    cycles: [Cycle; 2],
    factors: [Option<Expr>; 2],
    safety: Option<Expr>,
}

impl<'a> Endurance<'a> {
    pub fn read(
        field: Field<'a>,
        steel: &'a Steel<'a>,
        sheet: &mut Sheet,
    ) -> Outcome<Endurance<'a>> {
        let factor = |key, usual: f64| {
            field
                .get(key)
                .map_or(Ok(Expr::stated(usual, unit::PURE)), |own| {
                    own.positive(Measure::Pure)
                })
        };
        Ok(Endurance {
            field,
            steel,
            required: sheet.datum("[S]", factor("required", 1.5)?)?,
            excessive: factor("excessive", 3.0)?,
        })
    }

    fn raisers(&self) -> Vec<&'a str> {
        self.field
            .list("raisers")
            .into_iter()
            .map(Field::text)
            .collect::<indexmap::IndexSet<_>>()
            .into_iter()
            .collect()
    }

    fn is_reversing(&self) -> bool {
        self.field.word("torsion_cycle") == Some("symmetric")
    }

    /// The sentences that the statement needs for this check.
    pub fn conditions(&self) -> Vec<Phrase> {
        let raisers: Vec<Phrase> = self.raisers().into_iter().map(raiser_name).collect();
        let raisers =
            (!raisers.is_empty()).then(|| phrase("shaft.raisers").with("raisers", raisers));
        let surface = self
            .field
            .word("surface")
            .map(|surface| phrase("shaft.surface").with("surface", surface_name(surface)));
        raisers
            .into_iter()
            .chain(surface)
            .chain([phrase(if self.is_reversing() {
                "shaft.reversing"
            } else {
                "shaft.one-way"
            })])
            .collect()
    }

    /// A coefficient that the task gives itself.
    fn own(&self, stress: &'a str, key: &'a str) -> Option<Field<'a>> {
        self.field.get(stress)?.get(key)
    }

    /// Writes the coefficients that do not depend on the size; `reduction` is the surface factor so far.
    fn coefficients(&self, sheet: &mut Sheet) -> Outcome<Vec<Resistance>> {
        sheet.say("shaft.coefficients-why");
        let surface = match self.field.get("surface_factor") {
            Some(own) => sheet.datum("k_@surface", own.positive(Measure::Pure)?)?,
            None => self
                .steel
                .surface(sheet, self.field.need("surface")?.text())?,
        };
        let of_stress = |(stress, letter): (&'a str, &str)| {
            let endurance = match self.own(stress, "endurance") {
                Some(own) => sheet.datum(sym(letter).sub("−1"), own.positive(Measure::Stress)?)?,
                None => self.steel.endurance(sheet, letter)?,
            };
            let psi = match self.own(stress, "psi") {
                Some(own) => sheet.datum(
                    sym("ψ").sub(letter),
                    own.within(Measure::Pure, (0.0, 1.0), (true, true))?,
                )?,
                None if letter == "σ" || self.is_reversing() => 0.0.into(),
                None => self.steel.psi(sheet, letter)?,
            };
            let concentration = match self.own(stress, "concentration") {
                Some(own) => sheet.datum(
                    sym("k").sub(letter),
                    own.within(Measure::Pure, (1.0, 100.0), (true, true))?,
                )?,
                None => self
                    .field
                    .need("raisers")
                    .and_then(|_| self.steel.concentration(sheet, letter, &self.raisers()))?,
            };
            Ok(Resistance {
                endurance,
                psi,
                concentration,
                reduction: surface.clone(),
            })
        };
        STRESSES.into_iter().map(of_stress).collect()
    }

    fn round(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        size: &Expr,
        [moment, torque]: [&Expr; 2],
        parts: &[Resistance],
        own_sizes: &[Option<Expr>],
    ) -> Outcome<Round> {
        let section = section.with_size(size.clone());
        sheet.subheading(phrase("shaft.round").with("size", size.finding()));
        let (modulus, polar) = (
            section.property(sheet, Property::Modulus(section.axis()))?,
            section.property(sheet, Property::PolarModulus)?,
        );
        let zero = Expr::stated(0.0, sheet.units.of(Measure::Stress));
        let bending = Cycle {
            letter: "σ",
            amplitude: sheet.define("σ_a", moment / modulus, Measure::Stress)?,
            mean: zero.clone(),
        };
        let amplitude = sheet.define(
            "τ_a",
            if self.is_reversing() {
                torque / polar
            } else {
                torque / (2.0 * polar)
            },
            Measure::Stress,
        )?;
        let mean = if self.is_reversing() {
            zero
        } else {
            sheet.beside().define("τ_m", &amplitude, Measure::Stress)?
        };
        let cycles = [
            bending,
            Cycle {
                letter: "τ",
                mean,
                amplitude,
            },
        ];
        let mut factors = [None, None];
        for (at, cycle) in cycles.iter().enumerate() {
            let size_factor = own_sizes[at]
                .clone()
                .map_or_else(|| self.steel.size_factor(sheet, cycle.letter, size), Ok)?;
            factors[at] = cycle.safety(
                sheet,
                &Resistance {
                    reduction: size_factor * &parts[at].reduction,
                    ..parts[at].clone()
                },
            )?;
        }
        let safety = combined(sheet, sym("S"), [factors[0].as_ref(), factors[1].as_ref()])?;
        Ok(Round {
            cycles,
            factors,
            safety,
        })
    }

    /// `loads` are the moment and the torque. With `series`, a size that fails gives way to the next.
    /// Returns the final size, whether it passes, and the finding.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        mut size: Expr,
        loads: [&Expr; 2],
        series: Option<Sizes>,
    ) -> Outcome<(Expr, bool, Phrase)> {
        sheet.say(if self.is_reversing() {
            "shaft.cycles-reversing"
        } else {
            "shaft.cycles-one-way"
        });
        let parts = self.coefficients(sheet)?;
        let own_size = |(stress, letter): (&'a str, &str)| {
            self.own(stress, "size_factor")
                .map(|own| sheet.datum(sym("k_@size").sub(letter), own.positive(Measure::Pure)?))
                .transpose()
        };
        let own_sizes = STRESSES
            .into_iter()
            .map(own_size)
            .collect::<Outcome<Vec<_>>>()?;
        let round = |sheet: &mut Sheet, size: &Expr| {
            self.round(sheet, section, size, loads, &parts, &own_sizes)
                .map_err(|found| found.at(self.field.span()))
        };
        let next = |size: &Expr, series: Sizes| -> Outcome<Expr> {
            // Whole millimetres would take too many steps to reach an absurdly large size.
            let least = size.value() * if size.value() > 1.0 { 1.01 } else { 1.0 + 1e-6 };
            Ok(Expr::stated(
                series
                    .at_least(least)
                    .map_err(|found| found.at(section.span))?,
                unit::MM,
            )
            .shown_in(size.unit())
            .named(section.size_symbol.clone()))
        };
        let mut count = 1;
        let (last, passes) = loop {
            let found = round(sheet, &size)?;
            let passes = found
                .safety
                .as_ref()
                .is_none_or(|safety| sheet.at_least(safety, &self.required));
            let (false, Some(series)) = (passes, series) else {
                break (found, passes);
            };
            (size, count) = (next(&size, series)?, count + 1);
            sheet.conclude(if count < PRINTED_ROUNDS {
                "shaft.next-size"
            } else {
                "shaft.skip-sizes"
            });
            let fails = |round: Round| {
                round
                    .safety
                    .is_some_and(|safety| safety.value() < self.required.value())
            };
            while count >= PRINTED_ROUNDS && fails(sheet.aside(|scratch| round(scratch, &size))?) {
                size = next(&size, series)?;
            }
        };
        self.steel.check_blank(sheet, &size);
        if last
            .safety
            .as_ref()
            .is_some_and(|safety| passes && safety.value() > self.excessive.value())
        {
            sheet.conclude(phrase("shaft.excessive").with("limit", self.excessive.quantity()));
        }
        let Round {
            cycles: drawn,
            factors,
            safety,
        } = last;
        sheet.result("fatigue.sigma_a", &drawn[0].amplitude);
        sheet.result("fatigue.tau_a", &drawn[1].amplitude);
        sheet.result_value("fatigue.S_sigma", bounded(factors[0].as_ref()));
        sheet.result_value("fatigue.S_tau", bounded(factors[1].as_ref()));
        let final_size = size.named(section.size_symbol.clone().word("fatigue"));
        if series.is_some() {
            sheet.answer("fatigue.size", &final_size)
        } else {
            sheet.result("fatigue.size", &size)
        }
        match &safety {
            Some(safety) => sheet.answer("fatigue.S", safety),
            None => sheet.result_value("fatigue.S", bounded(None)),
        }
        sheet.figure(Figure::new(
            Role::Detail,
            "fatigue.figure-cycles",
            move |_| cycles(&drawn, true),
        ));
        let finding = safety.map_or(phrase("fatigue.unbounded"), |safety| {
            phrase("fatigue.conclusion").with("safety", safety.statement())
        });
        Ok((size, passes, finding))
    }
}
