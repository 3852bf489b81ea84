//! The place of a stressed section: an end of a segment, the root of a linear equation, or the
//! result of a search.

use super::cut::{WrittenCut, write_point_ratio};
use super::law::{BendingLaw, sense};
use super::planes::{BeamPlace, BentPlanes};
use super::suspects::SuspectSection;
use crate::draw::Point;
use crate::fault::Outcome;
use crate::mechanics::allowable::StressSign;
use crate::mechanics::biaxial::OutlinePoints;
use crate::mechanics::section::{About, PerAxis};
use crate::notation::{Math, Symbol, phrase, roman, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// Writes the cuts of a beam with one section, and keeps what the next cut need not write again.
pub struct CutWriter {
    pub law: BendingLaw,
    /// Of a section whose stresses are taken at points.
    pub points: Option<OutlinePoints>,
    /// Wₓ/Wᵧ, once it is written.
    pub moduli_ratio: Option<Expr>,
}

impl CutWriter {
    /// `letters` are for the points.
    pub fn new(law: BendingLaw, letters: &[&'static str]) -> CutWriter {
        let points = match &law {
            BendingLaw::Outlined(outline) => Some(OutlinePoints::new(outline, letters)),
            _ => None,
        };
        CutWriter {
            law,
            points,
            moduli_ratio: None,
        }
    }

    /// Writes the place and the moments of a section where the stress of `sign` is greatest.
    pub fn write(
        &mut self,
        sheet: &mut Sheet,
        planes: &BentPlanes,
        (suspect, sign): (SuspectSection, StressSign),
        index: &'static str,
    ) -> Outcome<WrittenCut> {
        let symbol = sym("z_@danger").sub(index);
        let BeamPlace { segment, z } = suspect.place;
        if !suspect.is_inner {
            let place = sheet.take(symbol, Expr::stated(z, sheet.units.length));
            return WrittenCut::at(sheet, planes, suspect, place, index);
        }
        if !suspect.is_root {
            let place = sheet.found(symbol, z, Measure::Length)?;
            return WrittenCut::at(sheet, planes, suspect, place, index);
        }

        let corner = self.stressed_corner(suspect.moments, sign);
        let finding = match corner.zip(self.points.as_ref()) {
            Some((at, points)) => phrase("oblique.inner-at-corner")
                .with("point", points.name_of(at))
                .with("number", roman(segment + 1)),
            None => phrase("oblique.inner-maximum").with("number", roman(segment + 1)),
        };
        sheet.conclude(finding);
        if let Some(shears) = planes.linear_shears(segment)
            && let Some(ratio) = self.write_constant_ratio(sheet, suspect.moments, corner, index)?
        {
            let start = Expr::stated(planes.stations[segment], sheet.units.length);
            let place = solve_linear(sheet, symbol, &start, &shears, &ratio)?;
            return WrittenCut::at(sheet, planes, suspect, place, index);
        }

        let place = sheet.bisected(symbol, z, Measure::Length)?;
        let mut cut = WrittenCut::at(sheet, planes, suspect, place, index)?;
        cut.is_unchecked = true;
        // An outline's check waits for its point.
        if self.points.is_none() {
            cut.verify_place(sheet, planes, |sheet, cut| self.write_ratio(sheet, cut))?;
        }
        Ok(cut)
    }

    /// The point of an outline with the greatest stress of a sign, unless it is on an arc.
    fn stressed_corner(&self, moments: Point, sign: StressSign) -> Option<Point> {
        let outline = &self.points.as_ref()?.outline;
        let heading = outline.axes.over_inertia(moments).unit() * sense(sign);
        let farthest = outline.assembly.region().farthest(heading);
        farthest.centre.is_none().then_some(farthest.at)
    }

    /// What Mᵧ counts for in the stress beside Mₓ, unless that changes along the beam, as it does
    /// where the stressed point slides round an arc.
    fn write_constant_ratio(
        &mut self,
        sheet: &mut Sheet,
        moments: Point,
        corner: Option<Point>,
        index: &str,
    ) -> Outcome<Option<Expr>> {
        if let Some((at, points)) = corner.zip(self.points.as_mut()) {
            let corner = points.write(sheet, at)?;
            sheet.say_once("oblique.slope-why");
            return write_point_ratio(sheet, &points.outline.figures, &corner, index).map(Some);
        }
        if let BendingLaw::Cornered(_) = self.law {
            sheet.say_once("oblique.slope-why");
        }
        self.write_signed_ratio(sheet, moments)
    }

    /// Wₓ/Wᵧ, with a minus where the moments differ in sign; `None` for a section with no corners.
    fn write_signed_ratio(&mut self, sheet: &mut Sheet, moments: Point) -> Outcome<Option<Expr>> {
        let BendingLaw::Cornered(moduli) = &self.law else {
            return Ok(None);
        };
        if self.moduli_ratio.is_none() {
            let ratio = sheet.define("k_W", &moduli.x / &moduli.y, Measure::Pure)?;
            self.moduli_ratio = Some(ratio);
        }
        let sign = (moments.x * moments.y).signum();
        Ok(self.moduli_ratio.as_ref().map(|ratio| sign * ratio))
    }

    /// For a section that has moduli.
    fn write_ratio(&mut self, sheet: &mut Sheet, cut: &WrittenCut) -> Outcome<Expr> {
        match self.write_signed_ratio(sheet, cut.suspect.moments)? {
            Some(ratio) => Ok(ratio),
            None => sheet.define("k_σ", &cut.moments.x / &cut.moments.y, Measure::Pure),
        }
    }
}

/// Writes Qᵧ + k·Qₓ = 0 on a segment that begins at `start`, and its root. Each shear force is its
/// value there and its rate of fall.
fn solve_linear(
    sheet: &mut Sheet,
    symbol: Symbol,
    start: &Expr,
    shears: &PerAxis<(Expr, Expr)>,
    ratio: &Expr,
) -> Outcome<Expr> {
    let name = |along: About| sym("Q").sub(along.letter());
    let first = PerAxis::new(|along| {
        let value = shears[along].0.named(sheet.own(name(along).word("left")));
        value.without_zeros()
    });
    let fall = |along: About| &shears[along].1;
    let z = sheet.unknown("z", Measure::Length);

    let any = PerAxis::new(|along| sheet.unknown(name(along), Measure::Force));
    let along_segment = PerAxis::new(|along| &first[along] - fall(along) * (&z - start));
    let weighted = |shear: &PerAxis<Expr>| &shear.y + ratio * &shear.x;
    sheet.say_once("oblique.linear-why");
    let equation = weighted(&any)
        .letters()
        .equals(weighted(&along_segment).letters());
    sheet.show(equation.equals(Math::number(0.0)));

    let offset = weighted(&first) / weighted(&PerAxis::new(|along| fall(along).clone()));
    sheet.define(symbol, start + offset, Measure::Length)
}
