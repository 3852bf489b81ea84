//! What is struck: a spring, a bar or a beam, and how it yields to the striker's weight at rest.

use super::shape::mass_factor;
use crate::fault::{Outcome, fault};
use crate::kinds::legacy::datum;
use crate::mechanics::beam::deflection::DeflectedShape;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::{Beam, Load, SupportType};
use crate::mechanics::beam::position::Position;
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::section::{Property, Section};
use crate::notation::{Math, phrase};
use crate::quantity::{Measure, unit};
use crate::task::{Conventions, Field, Key, Shape};
use crate::trace::{Expr, Sheet};

const MASS: Key = ("mass", Shape::Quantity, "Its own mass; none by default");
const SECTION: Key = (
    "section",
    crate::kinds::legacy::SECTION,
    "The cross-section, with its size",
);
const MODULUS: Key = ("E", Shape::Quantity, "The modulus of elasticity");
pub const SPRING: &[Key] = &[
    ("stiffness", Shape::Quantity, "Such as 50 kN/m"),
    ("mass", Shape::Quantity, "The mass of the platform on it"),
];
pub const BAR: &[Key] = &[
    ("length", Shape::Quantity, "The length of the bar"),
    SECTION,
    MODULUS,
    MASS,
];
pub const BEAM: &[Key] = &[
    crate::kinds::legacy::LENGTH,
    crate::kinds::legacy::SUPPORTS,
    crate::kinds::legacy::HINGES,
    ("at", Shape::Quantity, "The place of the blow"),
    SECTION,
    MODULUS,
    MASS,
];

#[derive(Clone)]
pub enum Target {
    Spring(Expr),
    Bar {
        length: Expr,
        section: Section,
        modulus: Expr,
    },
    Beam {
        beam: Beam,
        at: Position,
        section: Section,
        modulus: Expr,
    },
}

/// The target under the striker's weight at rest.
pub struct AtRest {
    pub deflection: Expr,
    pub stress: Option<Expr>,
    /// The solved beam, and EI times its deflection under the blow.
    bent: Option<(SolvedBeam, DeflectedShape, Expr)>,
}

impl Target {
    pub fn read(field: Field, sheet: &mut Sheet, conventions: &Conventions) -> Outcome<Target> {
        if field.key == "spring" {
            let stiffness = field.need("stiffness")?;
            let stiffness = stiffness.above_zero(
                stiffness.quantity_in(sheet.units.of(Measure::LineLoad), "measure.stiffness")?,
            )?;
            return Ok(Target::Spring(sheet.datum("c", stiffness)?));
        }
        let (section, modulus) = (
            Section::read(field.need("section")?, sheet, conventions)?,
            datum(sheet, field.need("E")?, "E", Measure::Stress)?,
        );
        if field.key == "bar" {
            return Ok(Target::Bar {
                length: datum(sheet, field.need("length")?, "l", Measure::Length)?,
                section,
                modulus,
            });
        }
        let mut beam = Beam::read(field, sheet)?;
        let at = beam.stations.read(field.need("at")?, sheet)?;
        if beam.supports.iter().any(|support| support.at.z == at.z) {
            return Err(field.need("at")?.fault("error.blow-on-support"));
        }
        Ok(Target::Beam {
            beam,
            at,
            section,
            modulus,
        })
    }

    pub fn section(&self) -> Option<&Section> {
        if let Target::Bar { section, .. } | Target::Beam { section, .. } = self {
            Some(section)
        } else {
            None
        }
    }

    pub fn at_rest(
        &self,
        sheet: &mut Sheet,
        weight: &Expr,
        conventions: &Conventions,
    ) -> Outcome<AtRest> {
        let (deflection, stress, bent) = match self {
            Target::Spring(stiffness) => (weight / stiffness, None, None),
            Target::Bar {
                length,
                section,
                modulus,
            } => {
                let area = section.property(sheet, Property::Area)?;
                (
                    weight * length / (modulus * &area),
                    Some(weight / area),
                    None,
                )
            }
            Target::Beam {
                beam,
                at,
                section,
                modulus,
            } => {
                let mut beam = beam.clone();
                beam.loads.push(Load::Force {
                    at: at.clone(),
                    size: weight.clone(),
                    sense: -1.0,
                });
                // Which support holds the beam lengthwise does not matter here.
                beam.supports
                    .iter_mut()
                    .take(1)
                    .filter(|support| support.kind == SupportType::Roller)
                    .for_each(|support| support.kind = SupportType::Pin);
                let solved = SolvedBeam::work_out(sheet, beam, "beam.free-body")?;
                solved.draw_diagrams(sheet, conventions);
                let moment =
                    solved.greatest(crate::mechanics::beam::segment::InternalForce::Moment);
                sheet.step("impact.step-deflection");
                let bent = DeflectedShape::find(sheet, &solved)?;
                sheet.say("impact.under-the-blow");
                let scaled = bent.write(
                    sheet,
                    Motion::Deflection,
                    Math::Number(at.value().number()),
                    at,
                )?;
                if scaled.value() == 0.0 {
                    return Err(fault("error.blow-on-support").at(solved.beam().span));
                }
                let (rigidity, section_modulus) = (
                    section.rigidity(sheet, modulus)?,
                    section.property(sheet, Property::Modulus(section.axis()))?,
                );
                (
                    scaled.abs() / rigidity,
                    Some(moment / section_modulus),
                    Some((solved, bent, scaled)),
                )
            }
        };
        let deflection = sheet.define("Δ_@static", deflection, Measure::Size)?;
        Ok(AtRest {
            deflection,
            stress: stress
                .map(|stress| sheet.define("σ_@static", stress, Measure::Stress))
                .transpose()?,
            bent,
        })
    }

    /// Writes the share of the target's mass that moves with the striker.
    pub fn mass_factor(&self, sheet: &mut Sheet, at_rest: &AtRest) -> Outcome<Expr> {
        match (self, &at_rest.bent) {
            (_, Some((solved, bent, scaled))) => mass_factor(sheet, solved, bent, scaled),
            (Target::Spring(_), _) => {
                sheet.say("impact.platform-mass");
                Ok(sheet.take("β", Expr::stated(1.0, unit::PURE)))
            }
            _ => {
                sheet.say(phrase("impact.bar-mass"));
                sheet.define("β", Expr::from(1.0) / 3.0, Measure::Pure)
            }
        }
    }
}
