//! A thin cylinder or sphere under an inner pressure, by membrane theory.

use super::input::{ShearSign, VesselInput, VesselShape};
use super::material::{Solid, TheoryLimit};
use super::state::{StressState, no_stress};
use crate::fault::{Outcome, Span, fault};
use crate::mechanics::size_choice::SizeChoice;
use crate::mechanics::statics::total;
use crate::mechanics::theories::Theory;
use crate::notation::{Math, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet, pi, sqrt};

/// A wall is thin while the diameter is this many times its thickness.
const THIN: f64 = 20.0;

#[derive(Clone)]
pub struct Vessel {
    pub shape: VesselShape,
    pub diameter: Expr,
    pub pressure: Expr,
    /// A letter, if it is to be designed.
    pub thickness: Expr,
    span: Span,
}

impl Vessel {
    pub fn enter(sheet: &mut Sheet, input: &VesselInput) -> Vessel {
        let diameter = input.diameter.enter(sheet, "D");
        let pressure = input.pressure.enter(sheet, "p");
        let thickness = input.thickness.enter(sheet, "t");
        Vessel {
            shape: input.shape.get(),
            diameter,
            pressure,
            thickness: thickness.unwrap_or_else(|| sheet.unknown("t", Measure::Size)),
            span: input.thickness.as_ref().map_or(input.span, Given::span),
        }
    }

    /// The formulas of the meridional and the hoop stress.
    fn stresses(&self, thickness: &Expr) -> [Expr; 2] {
        let divisors = match self.shape {
            VesselShape::Cylinder => [4.0, 2.0],
            VesselShape::Sphere => [4.0, 4.0],
        };
        divisors.map(|divisor| &self.pressure * &self.diameter / (divisor * thickness))
    }

    /// σ₁, σ₂ and σ₃ in the vessel's own data, as textbooks put them into Hooke's law. A strain
    /// often has the very digits of a stress, and so could never follow from the rounded ones.
    pub fn principal_formulas(&self, accepted: Option<&Expr>) -> [Expr; 3] {
        let [meridional, hoop] = self.stresses(accepted.unwrap_or(&self.thickness));
        [hoop, meridional, 0.0.into()]
    }

    /// Designs the wall unless it is given. Returns the state, with x along the meridian, and the
    /// thickness that was accepted.
    pub fn write_stresses(
        &self,
        sheet: &mut Sheet,
        solid: &Solid,
        rule: ShearSign,
        conventions: &Conventions,
    ) -> Outcome<(StressState, Option<Expr>)> {
        self.write_formulas(sheet);
        let mut accepted = None;
        if let Some(strength) = solid.strength.as_ref().filter(|_| self.thickness.is_open()) {
            accepted = Some(self.design(sheet, solid, strength, conventions)?);
        }
        let thickness = accepted.as_ref().unwrap_or(&self.thickness);

        sheet.step("stress.step-wall");
        self.check_thinness(sheet, thickness)?;
        let [meridional, hoop] = self.stresses(thickness);
        sheet.say("stress.wall");
        let meridional = sheet.define("σ_m", meridional, Measure::Stress)?;
        let hoop = sheet.define("σ_@hoop", hoop, Measure::Stress)?;
        sheet.answer("meridional", &meridional);
        sheet.answer("hoop", &hoop);
        self.verify(sheet, thickness, &meridional, &hoop)?;

        let state = StressState {
            normal: [meridional, hoop, no_stress(sheet, "σ_r")],
            shear: ["τ_x y", "τ_y z", "τ_z x"].map(|symbol| no_stress(sheet, symbol)),
            rule,
        };
        Ok((state, accepted))
    }

    fn write_formulas(&self, sheet: &mut Sheet) {
        sheet.step("stress.step-membrane");
        sheet.say(match self.shape {
            VesselShape::Cylinder => "stress.membrane-cylinder",
            VesselShape::Sphere => "stress.membrane-sphere",
        });
        for (symbol, formula) in ["σ_m", "σ_@hoop"]
            .into_iter()
            .zip(self.stresses(&self.thickness))
        {
            let law = Math::from(sheet.own(symbol)).equals(formula.letters());
            sheet.beside().show(law);
        }
    }

    /// The equivalent stress as `factor·pD/(divisor·t)`, from σ₁ = σₜ, σ₂ = σₘ and σ₃ = 0.
    fn equivalent_share(&self, theory: Theory, solid: &Solid) -> (Expr, f64) {
        match (self.shape, theory, &solid.constants.poisson) {
            (VesselShape::Cylinder, Theory::Strain, Some(poisson)) => (2.0 - poisson, 4.0),
            (VesselShape::Cylinder, Theory::Energy, _) => (sqrt(3.0.into()), 4.0),
            (VesselShape::Cylinder, ..) => (1.0.into(), 2.0),
            (VesselShape::Sphere, Theory::Strain, Some(poisson)) => (1.0 - poisson, 4.0),
            (VesselShape::Sphere, ..) => (1.0.into(), 4.0),
        }
    }

    fn design(
        &self,
        sheet: &mut Sheet,
        solid: &Solid,
        TheoryLimit { theory, limit }: &TheoryLimit,
        conventions: &Conventions,
    ) -> Outcome<Expr> {
        sheet.step("stress.step-thickness");
        let (factor, divisor) = self.equivalent_share(*theory, solid);
        let load = factor * &self.pressure * &self.diameter;
        let equivalent = |thickness: &Expr| &load / (divisor * thickness);

        let letters = ["σ_1", "σ_2", "σ_3"].map(|own| sheet.unknown(own, Measure::Stress));
        let mut law = Math::from(sheet.own(theory.symbol()));
        let general = theory.equivalent(&letters, &solid.constants);
        for formula in general.into_iter().chain([equivalent(&self.thickness)]) {
            law = law.equals(formula.letters());
        }
        sheet.say(phrase("stress.wall-condition").with("theory", theory.name()));
        sheet.show(law.joined('≤', limit.bound.letters()));

        sheet.say("stress.wall-required");
        let required = sheet.require("t_@required", equivalent(&limit.bound), Measure::Size)?;
        sheet.answer("thickness.required", &required);

        let choice = SizeChoice {
            symbol: sym("t"),
            series: conventions.sizes.get(),
        };
        let accepted = choice.accept(sheet, &required, |scratch, trial| {
            let stress = scratch.define(theory.symbol(), equivalent(trial), Measure::Stress)?;
            limit.compare(scratch, stress)
        })?;
        sheet.answer_size("thickness.size", &accepted);
        sheet.name_as_accepted();
        Ok(accepted)
    }

    fn check_thinness(&self, sheet: &mut Sheet, thickness: &Expr) -> Outcome<()> {
        if thickness.value() >= self.diameter.value() {
            return Err(fault("error.vessel-solid")
                .with("thickness", thickness.statement())
                .with("diameter", self.diameter.statement())
                .at(self.span));
        }

        sheet.say("stress.is-it-thin");
        let ratio = sheet.define("λ", &self.diameter / thickness, Measure::Pure)?;
        if sheet.at_least(&ratio, &THIN.into()) {
            sheet.conclude("stress.thin");
        } else {
            sheet.warn("stress.thick");
        }
        Ok(())
    }

    /// By the equilibrium of the part beyond a cross cut, and by Laplace's equation.
    fn verify(
        &self,
        sheet: &mut Sheet,
        thickness: &Expr,
        meridional: &Expr,
        hoop: &Expr,
    ) -> Outcome<()> {
        let Vessel {
            diameter, pressure, ..
        } = self;
        sheet.say("stress.wall-check");
        let thrust = pressure * pi() * diameter.pow(2) / 4.0;
        let pull = meridional * pi() * diameter * thickness;
        sheet.verify(total("X", ""), &(pull - thrust), Measure::Force)?;

        let curved = match self.shape {
            VesselShape::Cylinder => hoop.clone(),
            VesselShape::Sphere => meridional + hoop,
        };
        let residue = 2.0 * curved * thickness / diameter - pressure;
        sheet.verify(sym("Δ_p"), &residue, Measure::Stress)
    }
}
