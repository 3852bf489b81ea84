//! How a section turns the two moments into stresses.
//!
//! A pair of moments is a vector here. Its x is the moment of the plane xz, which is about y, and
//! its y that of the plane yz. So σ = −Mᵧ·x/Iᵧ − Mₓ·y/Iₓ falls along that vector over the inertia.

use std::rc::Rc;

use crate::draw::{Point, point};
use crate::fault::Outcome;
use crate::mechanics::allowable::StressSign;
use crate::mechanics::biaxial::{PrincipalAxes, SectionOutline};
use crate::mechanics::section::{About, PerAxis, Property, SecondSize, Section, Shape};
use crate::quantity::Units;
use crate::reference::Family;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub enum BendingLaw {
    /// Two axes of symmetry, and corners that are farthest from both: it has the two moduli.
    Cornered(PerAxis<Expr>),
    /// Every axis is principal: it has the one modulus.
    Round(Expr),
    /// Any other shape, whose stresses are taken at the points of its outline.
    Outlined(Rc<SectionOutline>),
}

/// Whether it is several rolled profiles side by side.
pub fn is_row(section: &Section, units: Units) -> bool {
    let Shape::Rolled(family, _) = section.shape else {
        return false;
    };
    let sample = section.with_profile(family.profiles()[0]).assembly(units);
    sample.is_some_and(|own| !own.composition().is_single())
}

/// Whether its moduli give its stresses, which are then alike in tension and in compression.
pub fn has_moduli(section: &Section, units: Units) -> bool {
    match section.shape {
        Shape::Circle | Shape::Ring(_) | Shape::Rectangle(_) | Shape::Custom(_) => true,
        Shape::Rolled(Family::IBeam, _) => !is_row(section, units),
        _ => false,
    }
}

/// Whether its proportions stay the same at any size.
pub fn is_similar(section: &Section) -> bool {
    matches!(
        section.shape,
        Shape::Circle | Shape::Ring(SecondSize::Ratio(_)) | Shape::Rectangle(SecondSize::Ratio(_))
    )
}

fn write_outline(sheet: &mut Sheet, section: &Section) -> Outcome<SectionOutline> {
    let assembly = section.assembly(sheet.units);
    SectionOutline::write(sheet, assembly.ok_or_else(|| section.needs_size())?)
}

/// Writes what a deflection takes of a section.
pub fn write_axes(sheet: &mut Sheet, section: &Section) -> Outcome<PrincipalAxes> {
    if !has_moduli(section, sheet.units) {
        return Ok(write_outline(sheet, section)?.axes);
    }
    let inertia = PerAxis::try_new(|axis| section.property(sheet, Property::Inertia(axis)))?;
    Ok(PrincipalAxes::upright(inertia))
}

impl BendingLaw {
    /// Writes what the stresses take of a section.
    pub fn write(sheet: &mut Sheet, section: &Section) -> Outcome<BendingLaw> {
        if !has_moduli(section, sheet.units) {
            return Ok(BendingLaw::Outlined(write_outline(sheet, section)?.into()));
        }
        let mut modulus = |axis: About| section.property(sheet, Property::Modulus(axis));
        if section.is_round() {
            modulus(About::X).map(BendingLaw::Round)
        } else {
            PerAxis::try_new(modulus).map(BendingLaw::Cornered)
        }
    }

    /// The vector whose product with the moments is the greatest stress of this sign, as a
    /// magnitude. Its product with the shear forces is the slope of that stress along the beam.
    pub fn lever(&self, moments: Point, sign: StressSign) -> Point {
        match self {
            BendingLaw::Cornered(moduli) => point(
                moments.x.signum() / moduli.y.value(),
                moments.y.signum() / moduli.x.value(),
            ),
            BendingLaw::Round(modulus) => moments.unit() * modulus.value().recip(),
            BendingLaw::Outlined(outline) => {
                let heading = outline.axes.over_inertia(moments).unit() * sense(sign);
                let farthest = outline.assembly.region().farthest(heading).at;
                let central = farthest - outline.assembly.centroid();
                outline.axes.over_inertia(central) * sense(sign)
            }
        }
    }

    pub fn stress(&self, moments: Point, sign: StressSign) -> f64 {
        self.lever(moments, sign).dot(moments)
    }
}

/// 1 for the stresses that lie along the vector of the moments, and −1 for the others.
pub fn sense(sign: StressSign) -> f64 {
    match sign {
        StressSign::Tension => -1.0,
        StressSign::Compression => 1.0,
    }
}
