//! What a quantity measures, and the unit that a task's pages show it in.

use super::Dim;
use super::base::UnitFamily;
use super::unit::{self, Factor, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Pure,
    Percent,
    Force,
    /// Along a bar.
    Length,
    /// Across a section; also a deflection.
    Size,
    Moment,
    LineLoad,
    Stress,
    Area,
    SectionModulus,
    SecondMoment,
    Rigidity,
    Angle,
    Radians,
    Twist,
    Mass,
    Speed,
    Acceleration,
    Spin,
    Power,
    /// Of a spring that is stretched.
    Stiffness,
    /// Of a spring that is turned.
    RotationalStiffness,
    /// A body's moment of inertia.
    MassInertia,
    LinearDensity,
    /// A change of temperature.
    Heating,
    /// The coefficient of thermal expansion.
    Expansion,
    /// Weight per volume.
    UnitWeight,
}

impl Measure {
    /// The phrase that names it in an error.
    pub fn phrase(self) -> &'static str {
        match self {
            Measure::Pure | Measure::Percent => "measure.pure",
            Measure::Force => "measure.force",
            Measure::Length | Measure::Size => "measure.length",
            Measure::Moment => "measure.moment",
            Measure::LineLoad => "measure.line-load",
            Measure::Stress => "measure.stress",
            Measure::Area => "measure.area",
            Measure::SectionModulus => "measure.section-modulus",
            Measure::SecondMoment => "measure.second-moment",
            Measure::Rigidity => "measure.rigidity",
            Measure::Angle | Measure::Radians => "measure.angle",
            Measure::Twist => "measure.twist",
            Measure::Mass => "measure.mass",
            Measure::Speed => "measure.speed",
            Measure::Acceleration => "measure.acceleration",
            Measure::Spin => "measure.spin",
            Measure::Power => "measure.power",
            Measure::Stiffness | Measure::RotationalStiffness => "measure.stiffness",
            Measure::MassInertia => "measure.inertia",
            Measure::LinearDensity => "measure.linear-density",
            Measure::Heating => "measure.heating",
            Measure::Expansion => "measure.expansion",
            Measure::UnitWeight => "measure.unit-weight",
        }
    }
}

/// The units of one task's pages.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Units {
    pub force: Unit,
    pub length: Unit,
    pub us: bool,
}

impl Default for Units {
    fn default() -> Units {
        Units {
            force: unit::KN,
            length: unit::M,
            us: false,
        }
    }
}

impl Units {
    /// Answers in the units that the task is written in: US or SI by majority, and large or small
    /// forces as typed.
    pub fn following(written: &[Factor]) -> Units {
        let written = &with_kips_meant(written);
        let count = |family| {
            written
                .iter()
                .filter(|own| own.base().family == family)
                .count()
        };
        if count(UnitFamily::Us) > count(UnitFamily::Si) {
            return Units::following_us(written);
        }

        let newtons: Vec<_> = written
            .iter()
            .filter(|own| own.base().name == "N")
            .collect();
        if !newtons.is_empty() && newtons.iter().all(|factor| factor.prefix <= 0) {
            Units::default().in_newtons()
        } else {
            Units::default()
        }
    }

    fn following_us(written: &[Factor]) -> Units {
        let has = |name: &str| written.iter().any(|factor| factor.base().name == name);
        let has_large_forces = has("kip") || (has("ksi") && !has("lb"));
        Units {
            force: if has_large_forces {
                unit::KIP
            } else {
                unit::LB
            },
            length: if has("ft") { unit::FT } else { unit::IN },
            us: true,
        }
    }

    /// With newtons for kilonewtons; US units stay as they are.
    pub fn in_newtons(self) -> Units {
        if self.us {
            self
        } else {
            Units {
                force: unit::N,
                ..self
            }
        }
    }

    pub fn of(self, measure: Measure) -> Unit {
        let pick = |si: Unit, us: Unit| if self.us { us } else { si };
        let section = pick(unit::CM, unit::IN);
        match measure {
            Measure::Pure => unit::PURE,
            Measure::Percent => unit::PERCENT,
            Measure::Force => self.force,
            Measure::Length => self.length,
            Measure::Size => pick(unit::MM, unit::IN),
            Measure::Moment => self.force * self.length,
            Measure::LineLoad => self.force / self.length,
            Measure::Stress => pick(
                unit::MPA,
                if self.force == unit::KIP {
                    unit::KSI
                } else {
                    unit::PSI
                },
            ),
            Measure::Area => section.pow(2),
            Measure::SectionModulus => section.pow(3),
            Measure::SecondMoment => section.pow(4),
            Measure::Rigidity => self.force * self.length.pow(2),
            Measure::Angle => unit::DEG,
            Measure::Radians => unit::RAD,
            Measure::Twist => unit::DEG / self.length,
            Measure::Mass => pick(unit::KG, unit::LB * unit::S.pow(2) / unit::IN),
            Measure::Speed => self.length / unit::S,
            Measure::Acceleration => self.length / unit::S.pow(2),
            Measure::Spin => unit::RPM,
            Measure::Power => pick(unit::KW, unit::HP),
            Measure::Stiffness => self.force / self.length,
            Measure::RotationalStiffness => self.force * self.length / unit::RAD,
            Measure::MassInertia => self.of(Measure::Mass) * pick(unit::M, unit::IN).pow(2),
            Measure::LinearDensity => self.of(Measure::Mass) / pick(unit::M, unit::IN),
            Measure::Heating => pick(unit::CELSIUS, unit::FAHRENHEIT),
            Measure::Expansion => self.of(Measure::Heating).pow(-1),
            Measure::UnitWeight => pick(unit::KN, unit::LB) / self.length.pow(3),
        }
    }

    /// The unit for a quantity whose role is not known, such as a given inside an expression.
    pub fn for_dim(self, dim: Dim) -> Option<Unit> {
        use Measure::*;
        [
            Pure,
            Force,
            Length,
            Moment,
            LineLoad,
            Stress,
            Area,
            SectionModulus,
            SecondMoment,
            Rigidity,
            Angle,
            Heating,
            Expansion,
        ]
        .into_iter()
        .map(|measure| self.of(measure))
        .find(|unit| unit.dim() == dim)
    }
}

/// `K` is a kip, unless the task has a coefficient of expansion for it to be a kelvin.
fn with_kips_meant(written: &[Factor]) -> Vec<Factor> {
    let is_expansion = |own: &Factor| own.base().dim == Dim::TEMPERATURE && own.power < 0;
    if written.iter().any(is_expansion) {
        return written.to_vec();
    }
    let units = written.iter().map(|own| Unit::from(*own).with_kips());
    units.flat_map(Unit::factors).collect()
}
