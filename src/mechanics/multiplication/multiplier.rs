//! Mohr's integrals along a whole structure, written on the sheet.

use std::collections::BTreeSet;

use super::diagram::{MomentDiagram, Stretch};
use super::rules::{ProductFactor, ProductRule, StretchProduct};
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, phrase, sentences};
use crate::quantity::{Unit, Units};
use crate::trace::{Expr, Sheet, sum};

/// Multiplies the diagrams of one structure, and states each rule before its first use. In every
/// pair, the second diagram is straight on each stretch.
pub struct Multiplier {
    stretches: Vec<Stretch>,
    units: Units,
    explained: BTreeSet<ProductRule>,
}

impl Multiplier {
    pub fn new(stretches: Vec<Stretch>, units: Units) -> Multiplier {
        Multiplier {
            stretches,
            units,
            explained: BTreeSet::new(),
        }
    }

    fn products<'a>(
        &'a self,
        any: &'a MomentDiagram,
        straight: &'a MomentDiagram,
    ) -> impl Iterator<Item = StretchProduct<'a>> {
        let factor = |diagram: &MomentDiagram, at: usize| ProductFactor {
            piece: diagram.pieces[at],
            unit: diagram.unit,
        };
        let stretches = self.stretches.iter().enumerate();
        stretches.map(move |(at, stretch)| StretchProduct {
            stretch,
            any: factor(any, at),
            straight: factor(straight, at),
            units: self.units,
        })
    }

    /// EI times the integral, in numbers, stretch by stretch.
    pub fn integral(&self, any: &MomentDiagram, straight: &MomentDiagram) -> Expr {
        sum(self.products(any, straight).flat_map(|own| own.terms()))
    }

    fn unit_of(&self, any: &MomentDiagram, straight: &MomentDiagram) -> Unit {
        any.unit * straight.unit * self.units.length
    }

    /// States the rules that these pairs need and that the page does not have yet.
    pub fn explain(&mut self, sheet: &mut Sheet, pairs: &[[&MomentDiagram; 2]]) {
        let products = pairs
            .iter()
            .flat_map(|pair| self.products(pair[0], pair[1]));
        let mut rules: BTreeSet<ProductRule> = products.flat_map(|own| own.rules()).collect();
        rules.retain(|rule| !self.explained.contains(rule));
        if rules.is_empty() {
            return;
        }

        let mut keys = vec!["multiplication.signs"];
        if self.stretches.iter().any(|own| own.ratio != 1.0) {
            keys.push("multiplication.ratios");
        }
        keys.extend(rules.iter().map(|rule| match rule {
            ProductRule::Vereshchagin => "multiplication.vereshchagin",
            ProductRule::Trapezoids => "multiplication.trapezoids",
            ProductRule::Simpson => "multiplication.simpson",
            ProductRule::CubicBulge => "multiplication.cubic",
        }));
        self.explained.extend(rules);

        // The same structure may have been multiplied on other stretches.
        keys.retain(|key| !sheet.has_said(key));
        if !keys.is_empty() {
            sheet.say(sentences(keys.into_iter().map(phrase).collect()));
        }
    }

    /// `EIΔ = M × M̄ = numbers = result`.
    pub fn write(
        &mut self,
        sheet: &mut Sheet,
        symbol: Symbol,
        any: &MomentDiagram,
        straight: &MomentDiagram,
    ) -> Outcome<Expr> {
        self.explain(sheet, &[[any, straight]]);
        let integral = self.integral(any, straight);
        let value = sheet.substitute(symbol, integral, self.unit_of(any, straight))?;
        sheet.insert_formula(crossed(any, straight));
        Ok(value)
    }

    /// A self-check: the integral must come to zero. `reference` is a diagram of the size of those
    /// that `any` was made from, beside which its residue is judged.
    pub fn verify_zero(
        &mut self,
        sheet: &mut Sheet,
        any: &MomentDiagram,
        straight: &MomentDiagram,
        reference: &MomentDiagram,
    ) -> Outcome<()> {
        self.explain(sheet, &[[any, straight]]);
        sheet.verify_beside(
            crossed(any, straight),
            &self.integral(any, straight),
            self.integral(reference, straight).largest_term(),
            self.unit_of(any, straight),
        )
    }
}

fn crossed(any: &MomentDiagram, straight: &MomentDiagram) -> Math {
    Math::from(any.name.clone()).joined('×', straight.name.clone())
}
