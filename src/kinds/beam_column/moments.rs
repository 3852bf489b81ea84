//! The total moment at every boundary and extremum, and its diagram.

use super::figures;
use super::strut::{MomentTerms, Strut, StrutPlace};
use crate::fault::Outcome;
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::statics::greatest;
use crate::notation::{Arg, Math, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

/// Moments that differ by less than this share of the greater have no jump between them.
const EQUAL: f64 = 1e-9;
/// Of more sections than this, only the first few and the worst are written out.
const MOST_SECTIONS: usize = 12;
const SAMPLE_SECTIONS: usize = 3;
const COLUMNS: [(&str, Measure); 4] = [
    ("z", Measure::Length),
    ("M_@bend", Measure::Moment),
    ("e", Measure::Size),
    ("M_@total", Measure::Moment),
];

/// An ordinate of the diagram.
pub struct TotalMoment {
    pub place: StrutPlace,
    pub terms: MomentTerms,
    pub value: Expr,
}

impl TotalMoment {
    /// Under `COLUMNS`.
    fn row(&self) -> Vec<Arg> {
        let cell = |value: &Expr| Arg::from(Math::Number(value.number()).answer());
        let MomentTerms { transverse, arm } = &self.terms;
        [&self.place.at.value(), transverse, arm, &self.value]
            .map(cell)
            .into()
    }
}

pub struct TotalMoments {
    /// From left to right. An end with no moment is left out.
    pub ordinates: Vec<TotalMoment>,
    /// EI·y at the free end of a cantilever.
    pub at_tip: Option<Expr>,
}

/// The terms as letters, for a formula that holds at any section.
pub fn in_letters(sheet: &Sheet, terms: &MomentTerms) -> MomentTerms {
    MomentTerms {
        transverse: terms.transverse.named(sheet.own("M_@bend")),
        arm: terms.arm.named(sheet.own("e")),
    }
}

impl TotalMoments {
    /// The step of the total moments.
    pub fn find(sheet: &mut Sheet, strut: &Strut, beam: &Beam) -> Outcome<TotalMoments> {
        let places = strut.places(1.0);
        sheet.step("beam-column.step-moments");
        sheet.say(match strut.tip {
            Some(_) => "beam-column.moments-cantilever",
            None => "beam-column.moments-span",
        });
        sheet.say(phrase("beam-column.arm-shown").with("figure", sheet.next_figure()));
        sheet.figure(figures::arm(sheet, beam, strut));
        sheet.say("beam-column.total-moment");
        let letters = in_letters(sheet, &strut.terms(&places[0]));
        let total = sheet.unknown("M_@total", Measure::Moment);
        sheet.law(total, strut.total_moment(&1.0.into(), &letters));

        let mut moments = TotalMoments {
            ordinates: Vec::new(),
            at_tip: strut.write_tip(sheet)?,
        };
        moments.write_sections(sheet, strut, &places)?;

        let values = moments.ordinates.iter().map(|own| own.value.value());
        let largest = &moments.ordinates[greatest(values)].value;
        sheet.say("beam-column.greatest-moment");
        let symbol = sheet.own("M_@total").largest();
        let largest = sheet.take(symbol, largest.abs().shown_in(largest.unit()));
        sheet.answer("moment.total", &largest);
        Ok(moments)
    }

    /// Each section's deflection has a term for every load, so many sections go into a table.
    fn write_sections(
        &mut self,
        sheet: &mut Sheet,
        strut: &Strut,
        places: &[StrutPlace],
    ) -> Outcome<()> {
        let sections: Vec<_> = places
            .chunk_by(|one, other| one.at.z == other.at.z)
            .collect();
        let total = |own: &StrutPlace| strut.total_moment(&1.0.into(), &strut.terms(own)).value();
        let worst = &places[greatest(places.iter().map(total))];

        let mut rows = Vec::new();
        for (at, sides) in sections.iter().enumerate() {
            let is_sample = at < SAMPLE_SECTIONS || sides[0].at.z == worst.at.z;
            if sections.len() <= MOST_SECTIONS || is_sample {
                self.write_section(sheet, strut, sides)?;
            } else {
                let known = self.ordinates.len();
                sheet.aside(|scratch| self.write_section(scratch, strut, sides))?;
                rows.extend(self.ordinates[known..].iter().map(TotalMoment::row));
            }
        }

        if !rows.is_empty() {
            let titled =
                |(spec, measure)| Math::from(sheet.own(spec)).titled(sheet.units.of(measure));
            let head = COLUMNS.map(titled).map(Arg::from);
            sheet.say("beam-column.sections-tabulated");
            sheet.table(head.into(), rows);
        }
        Ok(())
    }

    /// `sides` are the places at one z: two where segments meet, else one.
    fn write_section(
        &mut self,
        sheet: &mut Sheet,
        strut: &Strut,
        sides: &[StrutPlace],
    ) -> Outcome<()> {
        let place = &sides[0];
        let transverse = |own: &StrutPlace| strut.terms(own).transverse.value();
        if strut.is_loaded_end(&place.at) && transverse(place) == 0.0 {
            return Ok(());
        }

        introduce(sheet, strut, place)?;
        let arm = strut.write_arm(sheet, place, self.at_tip.as_ref())?;
        match sides {
            [left, right] if jumps(transverse(left), transverse(right)) => {
                self.write_ordinate(sheet, strut, left, &arm, Some("left"))?;
                self.write_ordinate(sheet, strut, right, &arm, Some("right"))
            }
            _ => self.write_ordinate(sheet, strut, place, &arm, None),
        }
    }

    /// `side` is the index that tells the two sides of a jump apart.
    fn write_ordinate(
        &mut self,
        sheet: &mut Sheet,
        strut: &Strut,
        place: &StrutPlace,
        arm: &Expr,
        side: Option<&str>,
    ) -> Outcome<()> {
        let symbol = |sheet: &Sheet, spec| {
            let plain = place.symbol(sheet, spec);
            side.into_iter().fold(plain, Symbol::word)
        };
        let terms = MomentTerms {
            transverse: strut.write_transverse(sheet, symbol(sheet, "M_@bend"), place)?,
            arm: arm.clone(),
        };

        let formula = strut.total_moment(&1.0.into(), &terms);
        self.ordinates.push(TotalMoment {
            place: place.clone(),
            value: sheet.define(symbol(sheet, "M_@total"), formula, Measure::Moment)?,
            terms,
        });
        Ok(())
    }

    pub fn draw(&self, sheet: &mut Sheet, strut: &Strut, beam: &Beam, conventions: &Conventions) {
        let empty = |spec| figures::moment_diagram(sheet, spec, conventions);
        let transverse = InternalForce::Moment.draw(empty("M_@bend"), &strut.segments);

        let mut total = empty("M_@total");
        for segment in &strut.segments {
            let moment = |z| strut.plotted_moment(segment, z);
            total.piece(segment.from.z, segment.to.z, moment);
        }
        for ordinate in self.ordinates.iter().filter(|own| own.place.is_extremum) {
            let at = &ordinate.place.at;
            total.mark(at.z, ordinate.value.value());
            total.dimension(0.0, at.z, at.value().named(sheet.own("z")).statement());
        }

        sheet.say(phrase("beam-column.diagram-why").with("figure", sheet.next_figure()));
        sheet.figure(figures::moments(beam, strut, [transverse, total]));
    }
}

fn jumps(left: f64, right: f64) -> bool {
    (left - right).abs() > EQUAL * left.abs().max(right.abs())
}

/// Names the section. An extremum is a root, so it is checked.
fn introduce(sheet: &mut Sheet, strut: &Strut, place: &StrutPlace) -> Outcome<()> {
    let coordinate = place.at.value().named(sheet.own("z"));
    if !place.is_extremum {
        sheet.say(phrase("beam-column.at-boundary").with("place", coordinate.statement()));
        return Ok(());
    }

    if strut.is_deepest(&place.at) && strut.transverse_extremum(place).is_some() {
        sheet.conclude(phrase("beam-column.at-both-extrema").with("place", coordinate.statement()));
        return Ok(());
    }

    sheet.conclude(phrase("beam-column.at-extremum").with("place", coordinate.statement()));
    let slope = strut.moment_slope(sheet, place)?;
    let head = Math::from(sym("dM_@total")).joined('/', sym("dz"));
    sheet.verify_beside(head, &slope, slope_scale(strut), Measure::Force)
}

/// A slope of the moment, beside which a residue is noise. Both of its terms may be zero.
fn slope_scale(strut: &Strut) -> f64 {
    let mut scale: f64 = 0.0;
    for segment in &strut.segments {
        let middle = (segment.from.z + segment.to.z) / 2.0;
        for z in [segment.from.z, middle, segment.to.z] {
            let mean_slope = strut.plotted_moment(segment, z) / strut.length();
            scale = scale.max(mean_slope.abs()).max(segment.shear.at(z).abs());
        }
    }
    scale
}
