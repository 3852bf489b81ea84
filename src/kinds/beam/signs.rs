//! The greatest tension and the greatest compression in a beam, which may be in different sections.

use crate::fault::Outcome;
use crate::mechanics::allowable::{ExtremeStresses, StressSign};
use crate::mechanics::beam::segment::{InternalForce, Ordinate};
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::section::{FibreStresses, Property, Section, StressLaw};
use crate::mechanics::statics::greatest;
use crate::notation::{phrase, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, larger};

/// The stresses of one section in a beam.
pub struct SignedStresses<'a> {
    solved: &'a SolvedBeam,
    law: StressLaw,
    has_unequal_fibres: bool,
    moments: Vec<Ordinate>,
}

/// A dangerous section, as it is written.
pub struct StressedPlace {
    pub at: Expr,
    pub stresses: FibreStresses,
}

pub fn normal_at(solved: &SolvedBeam, moment: &Ordinate) -> Expr {
    let normal = solved.normals.get(moment.segment).cloned();
    normal.unwrap_or_else(|| Expr::stated(0.0, unit::KN))
}

impl<'a> SignedStresses<'a> {
    /// Writes the moduli, and the area if a normal force needs it.
    pub fn new(sheet: &mut Sheet, solved: &'a SolvedBeam, section: &Section) -> Outcome<Self> {
        let moduli = section.fibre_moduli(sheet)?;
        let area = if solved.normals.is_empty() {
            // It drops out, and a custom section may lack it.
            Expr::stated(1.0, unit::M.pow(2))
        } else {
            section.property(sheet, Property::Area)?
        };
        Ok(SignedStresses {
            solved,
            law: StressLaw { area, moduli },
            has_unequal_fibres: section.has_unequal_fibres(),
            moments: InternalForce::Moment.ordinates(&solved.segments),
        })
    }

    fn in_fibres(&self, moment: &Ordinate) -> [Expr; 2] {
        let normal = normal_at(self.solved, moment);
        let FibreStresses { bottom, top } = self.law.in_fibres(&normal, &moment.value);
        [bottom, top]
    }

    /// With nothing written.
    pub fn extremes(&self, sheet: &Sheet) -> ExtremeStresses {
        let all: Vec<Expr> = self
            .moments
            .iter()
            .flat_map(|own| self.in_fibres(own))
            .collect();
        ExtremeStresses::among(sheet, &all)
    }

    /// The index of the moment under which the stress of this sign is greatest.
    fn worst(&self, sign: StressSign) -> usize {
        greatest(self.moments.iter().map(|moment| {
            let stresses = self.in_fibres(moment).map(|own| own.value());
            let alike = stresses
                .into_iter()
                .filter(|own| StressSign::of(*own) == sign);
            alike.map(f64::abs).fold(0.0, f64::max)
        }))
    }

    /// Unequal fibres are checked under the greatest moment of each sign, as a student would.
    fn dangerous(&self) -> Vec<usize> {
        let mut places = StressSign::BOTH.map(|sign| self.worst(sign)).to_vec();
        if self.has_unequal_fibres && self.solved.normals.is_empty() {
            let moment = |at: usize, sense: f64| (sense * self.moments[at].value.value()).max(0.0);
            let extreme = |sense: f64| {
                let at = greatest((0..self.moments.len()).map(|at| moment(at, sense)));
                (moment(at, sense) > 0.0).then_some(at)
            };
            let extremes: Vec<usize> = [1.0, -1.0].into_iter().filter_map(extreme).collect();
            if !extremes.is_empty() {
                places = extremes;
            }
        }
        places.sort_unstable();
        places.dedup();
        places
    }

    /// `index` tells two sections' stresses apart.
    fn write_place(&self, sheet: &mut Sheet, at: usize, index: &str) -> Outcome<StressedPlace> {
        let moment = &self.moments[at];
        let place = self.solved.place(moment.z);
        sheet.conclude(phrase("beam.signs-place").with("place", place.quantity()));

        let bending = sheet.take("M_@bend", moment.value.clone());
        let mut normal = normal_at(self.solved, moment);
        if normal.value() != 0.0 {
            normal = sheet.beside().take("N", normal);
        }
        let FibreStresses { bottom, top } = self.law.in_fibres(&normal, &bending);
        Ok(StressedPlace {
            at: place,
            stresses: FibreStresses {
                bottom: sheet.define(sym("σ_@bottom").sub(index), bottom, Measure::Stress)?,
                top: sheet.define(sym("σ_@top").sub(index), top, Measure::Stress)?,
            },
        })
    }

    /// Writes both fibres of each dangerous section.
    pub fn write_places(&self, sheet: &mut Sheet) -> Outcome<Vec<StressedPlace>> {
        sheet.say("beam.signs-why");
        match self.dangerous()[..] {
            [first, second] => Ok(vec![
                self.write_place(sheet, first, "1")?,
                self.write_place(sheet, second, "2")?,
            ]),
            ref only => Ok(vec![self.write_place(sheet, only[0], "")?]),
        }
    }

    /// Writes the greatest stress of one sign alone, for a section that is being tried.
    pub fn write_worst(&self, sheet: &mut Sheet, sign: StressSign) -> Outcome<Expr> {
        let place = self.write_place(sheet, self.worst(sign), "")?;
        write_greatest(sheet, &[place], sign)
    }
}

/// The greatest magnitude among the written stresses of this sign.
pub fn write_greatest(
    sheet: &mut Sheet,
    places: &[StressedPlace],
    sign: StressSign,
) -> Outcome<Expr> {
    let all = places
        .iter()
        .flat_map(|own| [&own.stresses.bottom, &own.stresses.top]);
    let alike = all.filter(|own| own.value() != 0.0 && StressSign::of(own.value()) == sign);
    let magnitudes: Vec<Expr> = alike.map(Expr::abs).collect();

    let formula = if magnitudes.is_empty() {
        0.0.into()
    } else {
        larger(magnitudes)
    };
    sheet.define_chosen(sign.greatest_symbol(), &formula, Measure::Stress)
}
