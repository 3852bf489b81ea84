//! The dangerous section's neutral axis, and the greatest stresses of the beam.

use std::f64::consts::{FRAC_PI_2, PI};

use super::cut::{PointStress, WrittenCut};
use super::danger::DangerSearch;
use super::figures;
use super::law::{BendingLaw, sense};
use super::place::CutWriter;
use super::planes::BentPlanes;
use super::problem::ObliqueProblem;
use super::suspects::Suspects;
use crate::fault::Outcome;
use crate::mechanics::allowable::{ExtremeStresses, StressSign};
use crate::mechanics::biaxial::{OutlinePoint, PrincipalAxes, SectionOutline};
use crate::mechanics::biaxial::{StressField, StressedPoint, dropping_zeros};
use crate::mechanics::section::{About, Assembly, CentralFigures, PerAxis, Section};
use crate::notation::{Function, Math, Symbol, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

/// A section with its size, once its figures are on the sheet.
pub struct BentSection<'a> {
    pub problem: &'a ObliqueProblem,
    pub planes: &'a BentPlanes,
    pub section: &'a Section,
    pub law: BendingLaw,
    /// A custom section may lack them.
    pub axes: Option<PrincipalAxes>,
}

/// The greatest stresses of the beam, and those of its dangerous section for the figure.
struct FoundStresses {
    extremes: ExtremeStresses,
    drawn: Option<[StressedPoint; 2]>,
    /// All the points that the lines have named.
    points: Vec<OutlinePoint>,
}

impl BentSection<'_> {
    /// The three steps, or two if the dangerous section is `known`. Returns what the conclusion
    /// lists.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        known: Option<WrittenCut>,
        conventions: &Conventions,
    ) -> Outcome<Vec<Expr>> {
        let mut writer = CutWriter::new(self.law.clone(), &self.problem.free_letters(sheet));
        let search = DangerSearch {
            problem: self.problem,
            planes: self.planes,
        };
        let mut cut = known.map_or_else(|| search.by_stress(sheet, &mut writer), Ok)?;
        let mut findings = vec![cut.place.clone()];

        if let Some(axes) = &self.axes {
            sheet.step("biaxial.step-neutral");
            cut.turn(sheet, axes)?;
            findings.push(write_neutral_axis(sheet, axes, &cut.principal)?);
        }

        sheet.step("beam.step-stresses");
        let found = match &self.law {
            BendingLaw::Outlined(own) => self.at_points(sheet, own, writer, &mut cut)?,
            _ => self.by_moduli(sheet, &cut)?,
        };
        let allowable = self.problem.allowable.as_ref();
        found.extremes.report(sheet, allowable);
        if let Some(allowable) = allowable {
            sheet.say("biaxial.strength-why");
            allowable.check(sheet, &found.extremes, conventions)?;
        }
        if let Some(extremes) = found.drawn {
            self.draw(sheet, &cut, extremes, found.points);
        }

        match self.law {
            BendingLaw::Outlined(_) => {
                findings.extend([found.extremes.tension, found.extremes.compression]);
            }
            _ => findings.push(found.extremes.greatest()),
        }
        Ok(findings)
    }

    fn by_moduli(&self, sheet: &mut Sheet, cut: &WrittenCut) -> Outcome<FoundStresses> {
        sheet.say("oblique.stress-by-moduli");
        let stress = cut.write_by_moduli(sheet, &self.law)?;

        let letters = self.problem.free_letters(sheet);
        let farthest = |assembly: &Assembly, axes: &PrincipalAxes, at: usize| {
            let sense = sense(StressSign::BOTH[at]);
            let heading = axes.over_inertia(cut.moments.point()).unit() * sense;
            StressedPoint {
                name: Symbol::plain(letters[at]),
                at: assembly.region().farthest(heading).at,
                stress: -sense * stress.value(),
            }
        };
        let assembly = self.section.assembly(sheet.units);
        let drawn = assembly.as_ref().zip(self.axes.as_ref());
        Ok(FoundStresses {
            drawn: drawn.map(|(assembly, axes)| [0, 1].map(|at| farthest(assembly, axes, at))),
            points: Vec::new(),
            extremes: ExtremeStresses {
                tension: stress.named(StressSign::Tension.greatest_symbol()),
                compression: stress.named(StressSign::Compression.greatest_symbol()),
            },
        })
    }

    fn at_points(
        &self,
        sheet: &mut Sheet,
        outline: &SectionOutline,
        mut writer: CutWriter,
        cut: &mut WrittenCut,
    ) -> Outcome<FoundStresses> {
        let suspects = Suspects::find(self.planes, self.law.clone());
        let figures = &outline.figures;
        let has_points = "an outline has its points";

        sheet.say("oblique.stress-at-points");
        let points = writer.points.as_mut().expect(has_points);
        let mut write = |sign| cut.write_at_point(sheet, points, sign);
        let both = [write(StressSign::Tension)?, write(StressSign::Compression)?];
        let governing = &both[usize::from(suspects.worst().1 == StressSign::Compression)];
        verify_turn(sheet, figures, cut, governing)?;
        cut.verify_place_by(sheet, self.planes, figures, &governing.point)?;

        let mut stresses = Vec::from(both.each_ref().map(|own| own.stress.clone()));
        if let Some((rival, sign)) = suspects.rival() {
            sheet.conclude(match sign {
                StressSign::Tension => "oblique.rival-tension",
                StressSign::Compression => "oblique.rival-compression",
            });
            let mut other = writer.write(sheet, self.planes, (rival, sign), "2")?;
            other.turn(sheet, &outline.axes)?;
            let points = writer.points.as_mut().expect(has_points);
            let found = other.write_at_point(sheet, points, sign)?;
            other.verify_place_by(sheet, self.planes, figures, &found.point)?;
            stresses.push(found.stress);
        }

        Ok(FoundStresses {
            extremes: ExtremeStresses::among(sheet, &stresses),
            points: writer.points.expect(has_points).written,
            drawn: Some(both.map(|own| StressedPoint {
                name: own.point.symbol(),
                at: own.point.at,
                stress: own.stress.value(),
            })),
        })
    }

    fn draw(
        &self,
        sheet: &mut Sheet,
        cut: &WrittenCut,
        extremes: [StressedPoint; 2],
        points: Vec<OutlinePoint>,
    ) {
        let Some((assembly, axes)) = self.section.assembly(sheet.units).zip(self.axes.as_ref())
        else {
            return;
        };
        let reason = phrase("oblique.diagram-why").with("figure", sheet.next_figure());
        let reason = reason.with("stretched", extremes[0].name.clone());
        sheet.say(reason.with("compressed", extremes[1].name.clone()));

        sheet.figure(figures::stresses(StressField {
            turn: axes.turn(),
            normal: axes.over_inertia(cut.moments.point()),
            unit: sheet.units.of(Measure::Stress),
            assembly,
            extremes,
            points,
        }));
    }
}

/// The stress at a point in the central axes, which are not principal.
fn in_central_axes(figures: &CentralFigures, moments: &PerAxis<Expr>, at: &PerAxis<Expr>) -> Expr {
    let inertia = &figures.inertia;
    let product = &figures.product;
    let moments = dropping_zeros(moments);
    let term = |along: About| {
        let other = along.other();
        let arm = &moments[along] * &inertia[along] - &moments[other] * product;
        arm * &at[along] / (&inertia.x * &inertia.y - product.pow(2))
    };
    (-term(About::Y) - term(About::X)).without_zeros()
}

/// Checks the turn of the axes if there was one.
fn verify_turn(
    sheet: &mut Sheet,
    figures: &CentralFigures,
    cut: &WrittenCut,
    PointStress { point, stress }: &PointStress,
) -> Outcome<()> {
    if figures.is_skew() {
        sheet.say(phrase("biaxial.check-central").with("point", point.symbol()));
        let residue = in_central_axes(figures, &cut.moments, &point.central) - stress;
        sheet.verify(sym("Δσ").sub(&point.name), &residue, Measure::Stress)?;
    }
    Ok(())
}

/// Writes the acute angle between the neutral axis and x. `moments` are about the principal axes.
fn write_neutral_axis(
    sheet: &mut Sheet,
    axes: &PrincipalAxes,
    moments: &PerAxis<Expr>,
) -> Outcome<Expr> {
    let anywhere = PerAxis::new(|axis| sheet.unknown(axes.letter(axis), Measure::Size));
    let term = |along: About| &moments[along] * &anywhere[along] / &axes.inertia[along.other()];
    sheet.say("oblique.neutral-why");
    let law = Math::from(sheet.own("σ")).equals((-term(About::Y) - term(About::X)).letters());
    sheet.show(law.equals(Math::number(0.0)));

    let degrees = |angle: f64| Expr::stated(angle, unit::DEG);
    let slope = |top: Expr, bottom: Expr| match bottom.value() {
        0.0 => degrees(FRAC_PI_2),
        _ if top.value() == 0.0 => degrees(0.0),
        _ => (top * &axes.inertia.x / (bottom * &axes.inertia.y)).call(Function::Atan),
    };
    let acute = match &axes.angle {
        None => {
            sheet.say("oblique.neutral-upright");
            slope(moments.x.abs(), moments.y.abs())
        }
        Some(turn) => {
            sheet.say("oblique.neutral-turned");
            let from_u =
                sheet.define("β_u", slope(-&moments.x, moments.y.clone()), Measure::Angle)?;
            let from_x = (turn + from_u).abs();
            if from_x.value() > FRAC_PI_2 {
                degrees(PI) - from_x
            } else {
                from_x
            }
        }
    };

    let angle = sheet.define("β", acute, Measure::Angle)?;
    sheet.answer("neutral.angle", &angle);
    Ok(angle)
}
