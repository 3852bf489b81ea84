//! What a quantity measures, and the unit that a task's pages show it in.

use super::Dim;
use super::unit::{self, Factor, Family, Unit};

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
    /// Answers in the units that the task is written in: US or SI by majority, large or small forces as typed.
    pub fn following(written: &[Factor]) -> Units {
        let count = |family: Family| {
            written
                .iter()
                .filter(|factor| factor.base().family == family)
                .count()
        };
        let has = |name: &str| written.iter().any(|factor| factor.base().name == name);
        if count(Family::Us) > count(Family::Si) {
            let large = has("kip") || (has("ksi") && !has("lb"));
            let force = if large { unit::KIP } else { unit::LB };
            return Units {
                force,
                length: if has("ft") { unit::FT } else { unit::IN },
                us: true,
            };
        }
        let newtons = || written.iter().filter(|factor| factor.base().name == "N");
        let small = newtons().count() > 0 && newtons().all(|factor| factor.prefix <= 0);
        Units {
            force: if small { unit::N } else { unit::KN },
            ..Units::default()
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
        ]
        .into_iter()
        .map(|measure| self.of(measure))
        .find(|unit| unit.dim() == dim)
    }
}
