//! The hyperbolic law of a curved bar's stresses, beside the line of a straight bar.

use super::arc::SectionForces;
use super::forces::ArcSection;
use super::neutral::NeutralAxis;
use super::radii::Radii;
use crate::fault::Outcome;
use crate::mechanics::section::{About, Property, Section, Shape};
use crate::mechanics::statics::{greatest, total};
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// A section with all that its stresses depend on, but for its forces.
pub struct CurvedSection<'a> {
    pub section: &'a Section,
    pub radii: &'a Radii,
    pub axis: NeutralAxis,
}

/// The stresses of the extreme fibres.
#[derive(Clone)]
pub struct EdgeStresses {
    pub inner: Expr,
    pub outer: Expr,
}

/// The greatest magnitude of the stress in the whole bar.
pub struct PeakStress<'a> {
    pub value: Expr,
    /// Its section, unless that is the one of the greatest moment.
    pub elsewhere: Option<&'a ArcSection>,
}

pub fn peak_symbol() -> Symbol {
    sym("σ").largest()
}

impl EdgeStresses {
    fn greater(&self) -> &Expr {
        [&self.inner, &self.outer][greatest([self.inner.value(), self.outer.value()])]
    }
}

impl CurvedSection<'_> {
    /// The stress of the fibre at the radius `fibre`.
    pub fn stress(&self, forces: &SectionForces, fibre: &Expr) -> Expr {
        let axis = &self.axis;
        &forces.normal / &axis.area
            + &forces.moment * (&axis.radius - fibre) / (&axis.area * &axis.eccentricity * fibre)
    }

    fn edges(&self, forces: &SectionForces) -> EdgeStresses {
        EdgeStresses {
            inner: self.stress(forces, &self.radii.inner),
            outer: self.stress(forces, &self.radii.outer),
        }
    }

    /// Writes the law and the stresses of the extreme fibres.
    pub fn write_edges(&self, sheet: &mut Sheet, forces: &SectionForces) -> Outcome<EdgeStresses> {
        sheet.say("curved-bar.law");
        let fibre = sheet.unknown("ρ", Measure::Size);
        let stress = sheet.unknown(sym("σ").at(fibre.letters()), Measure::Stress);
        sheet.law(stress, self.stress(forces, &fibre));
        sheet.say("curved-bar.edges");

        let formulas = self.edges(forces);
        let edges = EdgeStresses {
            inner: sheet.substitute("σ_1", formulas.inner, Measure::Stress)?,
            outer: sheet.substitute("σ_2", formulas.outer, Measure::Stress)?,
        };
        sheet.answer("stress.inner", &edges.inner);
        sheet.answer("stress.outer", &edges.outer);
        Ok(edges)
    }

    /// The stresses must add up to the section's forces. Plane sections make σ·ρ linear in ρ, so
    /// the two edges give both sums, without r or e.
    pub fn verify(
        &self,
        sheet: &mut Sheet,
        forces: &SectionForces,
        edges: &EdgeStresses,
    ) -> Outcome<()> {
        let radii = self.radii;
        let area = &self.axis.area;
        let at_inner = &edges.inner * &radii.inner;
        let at_outer = &edges.outer * &radii.outer;

        sheet.say("curved-bar.check-moment");
        let at_centroid = match self.section.shape {
            Shape::Trapezoid(_) | Shape::Assembled(_) => {
                (&at_inner * (&radii.height - &radii.depth) + &at_outer * &radii.depth) * area
                    / &radii.height
            }
            _ => (&at_inner + &at_outer) * area / 2.0,
        };
        let moments = at_centroid - &forces.normal * &radii.centroid + &forces.moment;
        let scale = area.value() * at_inner.value().abs().max(at_outer.value().abs());
        sheet.verify_beside(total("M", ""), &moments, scale, Measure::Moment)?;

        let Some(integral) = &self.axis.integral else {
            return Ok(());
        };
        sheet.say("curved-bar.check-normal");
        let uniform = (at_outer - at_inner) * area / &radii.height;
        let hyperbolic =
            (&edges.inner - &edges.outer) * &radii.inner * &radii.outer * integral / &radii.height;
        let residue = uniform + hyperbolic - &forces.normal;
        sheet.verify(total("F", ""), &residue, Measure::Force)
    }

    /// Writes the stresses of a straight bar, with their errors.
    pub fn compare_with_straight(
        &self,
        sheet: &mut Sheet,
        forces: &SectionForces,
        curved: &EdgeStresses,
    ) -> Outcome<EdgeStresses> {
        sheet.say("curved-bar.straight-why");
        let axis = if self.section.is_round() {
            About::X
        } else {
            self.section.axis()
        };
        let inertia = self.section.property(sheet, Property::Inertia(axis))?;

        let mut write = |number: usize, fibre: &Expr, curved: &Expr| -> Outcome<Expr> {
            let formula = &forces.normal / &self.axis.area
                + &forces.moment * (&self.radii.centroid - fibre) / &inertia;
            let symbol = sym("σ").sub(number).word("straight");
            let straight = sheet.define(symbol, formula, Measure::Stress)?;
            if curved.value() != 0.0 {
                let error = (&straight - curved) / curved;
                sheet.define(sym("δ").sub(number), error, Measure::Percent)?;
            }
            Ok(straight)
        };
        let straight = EdgeStresses {
            inner: write(1, &self.radii.inner, &curved.inner)?,
            outer: write(2, &self.radii.outer, &curved.outer)?,
        };
        sheet.answer("straight.inner", &straight.inner);
        sheet.answer("straight.outer", &straight.outer);
        Ok(straight)
    }

    /// The greater of the `found` stresses, or a greater one still in one of the `candidates`.
    /// Both cases are written alike, or a worksheet would tell which it is.
    pub fn peak<'a>(
        &self,
        sheet: &mut Sheet,
        found: &EdgeStresses,
        candidates: &'a [ArcSection],
    ) -> Outcome<PeakStress<'a>> {
        let mut stresses = vec![found.greater().clone()];
        stresses.extend(self.tabulate(sheet, candidates)?);
        let worst = greatest(stresses.iter().map(Expr::value));
        let magnitude = stresses[worst].abs().shown_in(found.inner.unit());
        let value = magnitude.named(peak_symbol());
        sheet.result("stress.max", &value);

        let elsewhere = worst.checked_sub(1).map(|at| &candidates[at]);
        if !candidates.is_empty() {
            sheet.conclude(match elsewhere {
                Some(section) => section.described("curved-bar.elsewhere"),
                None => phrase("curved-bar.same-section"),
            });
            sheet.take(peak_symbol(), value.clone());
        }
        Ok(PeakStress { value, elsewhere })
    }

    /// Writes the table of these sections, if there are any. Returns the greater stress of each.
    fn tabulate(&self, sheet: &mut Sheet, sections: &[ArcSection]) -> Outcome<Vec<Expr>> {
        let mut head = Vec::new();
        let mut rows = Vec::new();
        let mut greater = Vec::new();
        for ArcSection { angle, forces } in sections {
            let formulas = self.edges(forces);
            let stress = |spec: &str, formula| {
                let symbol = sheet.own(spec);
                sheet.aside(|scratch| scratch.define(symbol, formula, Measure::Stress))
            };
            let edges = EdgeStresses {
                inner: stress("σ_1", formulas.inner)?,
                outer: stress("σ_2", formulas.outer)?,
            };

            let values = [
                angle,
                &forces.normal,
                &forces.moment,
                &edges.inner,
                &edges.outer,
            ];
            head = values
                .map(|own| own.letters().titled(own.unit()).into())
                .into();
            rows.push(
                values
                    .map(|own| Math::Number(own.number()).answer().into())
                    .into(),
            );
            greater.push(edges.greater().clone());
        }

        if !rows.is_empty() {
            sheet.say("curved-bar.other-sections");
            sheet.table(head, rows);
        }
        Ok(greater)
    }
}
