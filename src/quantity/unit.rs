//! Units as products of prefixed bases.

use std::ops::{Div, Mul};

use super::base::{BASES, Base, PREFIXES, UnitFamily};
use super::dimension::Dim;

const MOST_FACTORS: usize = 5;

/// Its factors stand in the order in which they are printed. Unused places have the power zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Unit([Factor; MOST_FACTORS]);

/// One prefixed base raised to a power.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Factor {
    /// An index into `BASES`.
    base: u8,
    /// The prefix as a power of ten.
    pub prefix: i8,
    pub power: i8,
}

pub const PURE: Unit = Unit([Factor::UNUSED; MOST_FACTORS]);
pub const N: Unit = named(0, "N");
pub const KN: Unit = named(3, "N");
pub const M: Unit = named(0, "m");
pub const CM: Unit = named(-2, "m");
pub const MM: Unit = named(-3, "m");
pub const S: Unit = named(0, "s");
pub const KG: Unit = named(3, "g");
const PA: Unit = named(0, "Pa");
pub const MPA: Unit = named(6, "Pa");
const W: Unit = named(0, "W");
pub const KW: Unit = named(3, "W");
pub const RAD: Unit = named(0, "rad");
pub const MRAD: Unit = named(-3, "rad");
pub const DEG: Unit = named(0, "deg");
pub const PERCENT: Unit = named(0, "%");
pub const RPM: Unit = named(0, "rpm");
const KGF: Unit = named(0, "kgf");
const TONNE: Unit = named(0, "t");
const TF: Unit = named(0, "tf");
const MINUTE: Unit = named(0, "min");
const MILLIPASCAL: Unit = named(-3, "Pa");
pub const IN: Unit = named(0, "in");
pub const FT: Unit = named(0, "ft");
pub const LB: Unit = named(0, "lb");
pub const KIP: Unit = named(0, "kip");
pub const PSI: Unit = named(0, "psi");
pub const KSI: Unit = named(0, "ksi");
pub const HP: Unit = named(0, "hp");
pub const CELSIUS: Unit = named(0, "°C");
pub const FAHRENHEIT: Unit = named(0, "°F");
pub(super) const KELVIN: Unit = named(0, "kelvin");

/// The base of this name, times ten to the power `prefix`.
const fn named(prefix: i8, name: &str) -> Unit {
    // Constant functions have neither iterators nor `==` for strings.
    let mut base = 0;
    while !BASES[base].name.eq_ignore_ascii_case(name) {
        base += 1;
    }

    let mut unit = PURE;
    unit.0[0] = Factor {
        base: base as u8,
        prefix,
        power: 1,
    };
    unit
}

impl Factor {
    const UNUSED: Factor = Factor {
        base: 0,
        prefix: 0,
        power: 0,
    };

    pub fn base(self) -> &'static Base {
        &BASES[usize::from(self.base)]
    }

    pub fn prefix_name(self) -> Option<&'static str> {
        let prefix = PREFIXES.iter().find(|prefix| prefix.power == self.prefix)?;
        Some(prefix.name)
    }

    fn is_used(&self) -> bool {
        self.power != 0
    }

    /// Whether the two are powers of the same thing.
    fn merges_with(self, other: Factor) -> bool {
        self.is_used() && self.base == other.base && self.prefix == other.prefix
    }
}

/// Reading.
impl Unit {
    /// The unit that a word spells: `kN`, `МПа`, or a moment written solid, `кНм`.
    pub fn from_word(word: &str) -> Option<Unit> {
        // A Latin H passes for the newton only beside a prefix or the metre: alone it is a
        // common name.
        if word == "H" {
            return None;
        }
        Unit::single(word).or_else(|| Unit::solid_moment(word))
    }

    /// As engineers say it: `кг` and `т` for their weights, `хв⁻¹` for revolutions a minute,
    /// `с⁻¹` for radians a second, `град⁻¹` for an expansion, and `K` for a kip.
    pub fn technical(self) -> Unit {
        if self == MINUTE.pow(-1) {
            RPM
        } else if self == S.pow(-1) {
            RAD / S
        } else if self == DEG.pow(-1) {
            CELSIUS.pow(-1)
        } else {
            self.replacing(KG, KGF).replacing(TONNE, TF).with_kips()
        }
    }

    /// With kips for what was typed as `K`.
    pub(super) fn with_kips(self) -> Unit {
        self.replacing(KELVIN, KIP)
    }

    /// With megapascals for millipascals, which nobody means.
    pub fn without_millipascals(self) -> Unit {
        self.replacing(MILLIPASCAL, MPA)
    }

    /// Both `old` and `new` are of one factor.
    fn replacing(mut self, old: Unit, new: Unit) -> Unit {
        for factor in &mut self.0 {
            if factor.merges_with(old.0[0]) {
                factor.base = new.0[0].base;
                factor.prefix = new.0[0].prefix;
            }
        }
        self
    }

    /// One base, with or without a prefix.
    fn single(word: &str) -> Option<Unit> {
        if let Some(base) = Base::spelled(word) {
            return Some(named(0, base.name));
        }
        PREFIXES
            .iter()
            .find_map(|prefix| Some(named(prefix.power, prefix.base_in(word)?.name)))
    }

    fn solid_moment(word: &str) -> Option<Unit> {
        word.char_indices().skip(1).find_map(|(split, _)| {
            let force = Unit::single(&word[..split])?;
            let arm = Unit::single(&word[split..])?;
            (force.dim() == Dim::FORCE && arm.dim() == Dim::LENGTH).then(|| force * arm)
        })
    }
}

impl Unit {
    pub fn factors(self) -> impl Iterator<Item = Factor> + Clone {
        self.0.into_iter().filter(Factor::is_used)
    }

    /// The size of the unit in SI.
    pub fn scale(self) -> f64 {
        let mut tens = 0;
        let mut bases = 1.0;
        for factor in self.factors() {
            tens += i32::from(factor.prefix) * i32::from(factor.power);
            bases *= factor.base().scale.powi(factor.power.into());
        }

        // 1000 is exact in binary, and 0.001 is not.
        if tens < 0 {
            bases / 10f64.powi(-tens)
        } else {
            bases * 10f64.powi(tens)
        }
    }

    pub fn dim(self) -> Dim {
        self.factors()
            .map(|factor| factor.base().dim.pow(factor.power))
            .fold(Dim::NONE, Dim::times)
    }

    pub fn is_us(self) -> bool {
        self.factors()
            .any(|factor| factor.base().family == UnitFamily::Us)
    }

    pub(super) fn is_rare(self) -> bool {
        self.factors()
            .any(|factor| factor.base().family == UnitFamily::Rare)
    }

    pub fn pow(mut self, power: i8) -> Unit {
        for factor in &mut self.0 {
            factor.power = factor.power.saturating_mul(power);
        }
        // The product clears what a zeroth power leaves behind, so that equal units compare equal.
        PURE * self
    }

    /// `None` when the product has more different factors than a unit holds.
    pub fn checked_mul(self, other: Unit) -> Option<Unit> {
        let mut merged = [Factor::UNUSED; 2 * MOST_FACTORS];
        for (slot, factor) in self.factors().chain(other.factors()).enumerate() {
            let earlier = &mut merged[..slot];
            match earlier.iter_mut().find(|twin| twin.merges_with(factor)) {
                Some(twin) => twin.power = twin.power.saturating_add(factor.power),
                None => merged[slot] = factor,
            }
        }

        let mut product = PURE;
        for (slot, factor) in merged.into_iter().filter(Factor::is_used).enumerate() {
            *product.0.get_mut(slot)? = factor;
        }
        Some(product)
    }

    /// The same quantity's unit in the coherent system: newtons and metres, or pounds and inches.
    pub fn coherent(self, us: bool) -> Unit {
        let dim = self.dim();
        let holds_mass = dim.force == 1 && dim.time == 2;
        match dim {
            Dim::STRESS if us => PSI,
            _ if us => Unit::made_of(dim, LB, IN, FAHRENHEIT),
            Dim::STRESS => PA,
            Dim::POWER => W,
            // A kilogram is a N·s²/m.
            _ if holds_mass && dim.temperature == 0 => KG * M.pow(dim.length.saturating_add(1)),
            _ => Unit::si(dim),
        }
    }

    /// The product of newtons, metres and the other units of SI that has this dimension.
    pub fn si(dim: Dim) -> Unit {
        Unit::made_of(dim, N, M, CELSIUS)
    }

    fn made_of(dim: Dim, force: Unit, length: Unit, degree: Unit) -> Unit {
        let mechanical = force.pow(dim.force) * length.pow(dim.length) * S.pow(dim.time);
        RAD.pow(dim.angle) * mechanical * degree.pow(dim.temperature)
    }
}

impl From<Factor> for Unit {
    fn from(factor: Factor) -> Unit {
        let mut unit = PURE;
        unit.0[0] = factor;
        unit
    }
}

impl Mul for Unit {
    type Output = Unit;

    fn mul(self, other: Unit) -> Unit {
        self.checked_mul(other)
            .expect("the program's own units have at most five factors")
    }
}

impl Div for Unit {
    type Output = Unit;

    #[allow(clippy::suspicious_arithmetic_impl)]
    fn div(self, other: Unit) -> Unit {
        self * other.pow(-1)
    }
}
