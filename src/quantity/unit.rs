//! Units as products of prefixed bases, and their spellings.

use std::f64::consts::PI;

use super::Dim;

#[derive(Debug, PartialEq)]
pub struct Base {
    /// The Latin name, which is also the key of its translation.
    pub name: &'static str,
    aliases: &'static [&'static str],
    scale: f64,
    dim: Dim,
    pub family: Family,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// Takes prefixes.
    Si,
    Us,
    Other,
}

const POUND: f64 = 4.448_221_615_260_5;
const INCH: f64 = 0.0254;
const KGF: f64 = 9.806_65;
const FORCE: Dim = Dim::new(1, 0, 0, 0);
const LENGTH: Dim = Dim::new(0, 1, 0, 0);
const TIME: Dim = Dim::new(0, 0, 1, 0);
const ANGLE: Dim = Dim::new(0, 0, 0, 1);
const MASS: Dim = Dim::new(1, -1, 2, 0);
const STRESS: Dim = Dim::new(1, -2, 0, 0);
const POWER: Dim = Dim::new(1, 1, -1, 0);
const SPIN: Dim = Dim::new(0, 0, -1, 1);

const fn base(
    name: &'static str,
    aliases: &'static [&'static str],
    scale: f64,
    dim: Dim,
    family: Family,
) -> Base {
    Base {
        name,
        aliases,
        scale,
        dim,
        family,
    }
}

#[rustfmt::skip]
pub const BASES: &[Base] = &[
    base("N", &["Н", "H"], 1.0, FORCE, Family::Si),
    base("m", &["м"], 1.0, LENGTH, Family::Si),
    base("s", &["с", "сек"], 1.0, TIME, Family::Si),
    base("g", &["г"], 1e-3, MASS, Family::Si),
    base("Pa", &["Па"], 1.0, STRESS, Family::Si),
    base("W", &["Вт"], 1.0, POWER, Family::Si),
    base("J", &["Дж"], 1.0, Dim::new(1, 1, 0, 0), Family::Si),
    base("Hz", &["Гц"], 2.0 * PI, SPIN, Family::Si),
    base("rad", &["рад"], 1.0, ANGLE, Family::Si),
    base("deg", &["°", "º", "˚", "град"], PI / 180.0, ANGLE, Family::Other),
    base("%", &[], 0.01, Dim::NONE, Family::Other),
    base("rpm", &[], PI / 30.0, SPIN, Family::Other),
    base("rev", &["об"], 2.0 * PI, ANGLE, Family::Other),
    base("min", &["хв", "мин"], 60.0, TIME, Family::Other),
    base("t", &["т"], 1e3, MASS, Family::Other),
    base("kgf", &["кгс"], KGF, FORCE, Family::Other),
    base("tf", &["тс"], 1e3 * KGF, FORCE, Family::Other),
    base("in", &[], INCH, LENGTH, Family::Us),
    base("ft", &[], 12.0 * INCH, LENGTH, Family::Us),
    base("lb", &["lbf", "lbs"], POUND, FORCE, Family::Us),
    base("kip", &["kips"], 1e3 * POUND, FORCE, Family::Us),
    base("psi", &[], POUND / (INCH * INCH), STRESS, Family::Us),
    base("ksi", &[], 1e3 * POUND / (INCH * INCH), STRESS, Family::Us),
    base("hp", &[], 550.0 * 12.0 * INCH * POUND, POWER, Family::Us),
];

/// A power of ten, its Latin name and its other spellings. Russian and Latin look-alikes mix freely in practice.
pub const PREFIXES: &[(i8, &str, &[&str])] = &[
    (9, "G", &["Г"]),
    (6, "M", &["М"]),
    (3, "k", &["к"]),
    (-1, "d", &["д"]),
    (-2, "c", &["с"]),
    (-3, "m", &["м"]),
    (-6, "µ", &["μ", "мк"]),
];

/// One prefixed base raised to a power.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Factor {
    base: u8,
    pub prefix: i8,
    pub power: i8,
}

impl Factor {
    pub fn base(self) -> &'static Base {
        &BASES[usize::from(self.base)]
    }

    pub fn prefix_name(self) -> Option<&'static str> {
        PREFIXES
            .iter()
            .find(|prefix| prefix.0 == self.prefix)
            .map(|prefix| prefix.1)
    }
}

const MOST_FACTORS: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Unit([Factor; MOST_FACTORS]);

const fn named(prefix: i8, name: &str) -> Unit {
    let mut base = 0;
    while !BASES[base]
        .name
        .as_bytes()
        .eq_ignore_ascii_case(name.as_bytes())
    {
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

pub const PURE: Unit = Unit(
    [Factor {
        base: 0,
        prefix: 0,
        power: 0,
    }; MOST_FACTORS],
);
pub const N: Unit = named(0, "N");
pub const KN: Unit = named(3, "N");
pub const M: Unit = named(0, "m");
pub const CM: Unit = named(-2, "m");
pub const MM: Unit = named(-3, "m");
pub const S: Unit = named(0, "s");
pub const KG: Unit = named(3, "g");
pub const MPA: Unit = named(6, "Pa");
pub const KW: Unit = named(3, "W");
pub const RAD: Unit = named(0, "rad");
pub const MRAD: Unit = named(-3, "rad");
pub const DEG: Unit = named(0, "deg");
pub const PERCENT: Unit = named(0, "%");
pub const RPM: Unit = named(0, "rpm");
pub const IN: Unit = named(0, "in");
pub const FT: Unit = named(0, "ft");
pub const LB: Unit = named(0, "lb");
pub const KIP: Unit = named(0, "kip");
pub const PSI: Unit = named(0, "psi");
pub const KSI: Unit = named(0, "ksi");
pub const HP: Unit = named(0, "hp");

impl Unit {
    /// The unit that a word spells: `kN`, `МПа`, or a moment written solid, `кНм`.
    pub fn from_word(word: &str) -> Option<Unit> {
        // A Latin H passes for the newton only beside a prefix or the metre: alone it is a common name.
        if word == "H" {
            return None;
        }
        Unit::prefixed(word).or_else(|| {
            word.char_indices().skip(1).find_map(|(split, _)| {
                let (force, arm) = (
                    Unit::prefixed(&word[..split])?,
                    Unit::prefixed(&word[split..])?,
                );
                (force.dim() == FORCE && arm.dim() == LENGTH).then(|| force * arm)
            })
        })
    }

    fn prefixed(word: &str) -> Option<Unit> {
        let find = |word: &str| {
            BASES
                .iter()
                .find(|base| base.name == word || base.aliases.contains(&word))
        };
        if let Some(base) = find(word) {
            return Some(named(0, base.name));
        }
        PREFIXES.iter().find_map(|(power, latin, others)| {
            let base = std::iter::once(latin)
                .chain(*others)
                .find_map(|prefix| find(word.strip_prefix(prefix)?))?;
            (base.family == Family::Si).then(|| named(*power, base.name))
        })
    }

    pub fn factors(self) -> impl Iterator<Item = Factor> + Clone {
        self.0.into_iter().filter(|factor| factor.power != 0)
    }

    /// The size of the unit in SI.
    pub fn scale(self) -> f64 {
        let tens: i32 = self
            .factors()
            .map(|f| i32::from(f.prefix) * i32::from(f.power))
            .sum();
        let bases: f64 = self
            .factors()
            .map(|f| f.base().scale.powi(f.power.into()))
            .product();
        if tens < 0 {
            bases / 10f64.powi(-tens)
        } else {
            bases * 10f64.powi(tens)
        }
    }

    pub fn dim(self) -> Dim {
        self.factors().fold(Dim::NONE, |dim, factor| {
            dim.times(factor.base().dim.pow(factor.power))
        })
    }

    pub fn is_us(self) -> bool {
        self.factors()
            .any(|factor| factor.base().family == Family::Us)
    }

    pub fn pow(mut self, power: i8) -> Unit {
        for factor in &mut self.0 {
            factor.power = factor.power.saturating_mul(power);
        }
        PURE * self
    }

    /// `None` when the product has more different factors than a unit holds.
    pub fn checked_mul(self, other: Unit) -> Option<Unit> {
        let mut all = [Factor::default(); 2 * MOST_FACTORS];
        for (slot, factor) in self.factors().chain(other.factors()).enumerate() {
            let twin = all[..slot]
                .iter_mut()
                .find(|f| f.power != 0 && (f.base, f.prefix) == (factor.base, factor.prefix));
            match twin {
                Some(twin) => twin.power = twin.power.saturating_add(factor.power),
                None => all[slot] = factor,
            }
        }
        let mut product = PURE;
        for (slot, factor) in all
            .into_iter()
            .filter(|factor| factor.power != 0)
            .enumerate()
        {
            *product.0.get_mut(slot)? = factor;
        }
        Some(product)
    }

    /// The same quantity's unit in the coherent system: newtons and metres, or pounds and inches.
    pub fn coherent(self, us: bool) -> Unit {
        let (force, length) = if us { (LB, IN) } else { (N, M) };
        match self.dim() {
            STRESS if us => PSI,
            STRESS => named(0, "Pa"),
            POWER if !us => named(0, "W"),
            dim if !us && dim.force == 1 && dim.time == 2 => {
                KG * M.pow(dim.length.saturating_add(1))
            }
            dim => {
                RAD.pow(dim.angle) * force.pow(dim.force) * length.pow(dim.length) * S.pow(dim.time)
            }
        }
    }
}

impl std::ops::Mul for Unit {
    type Output = Unit;

    fn mul(self, other: Unit) -> Unit {
        self.checked_mul(other)
            .expect("the program's own units have at most four factors")
    }
}

impl std::ops::Div for Unit {
    type Output = Unit;

    #[allow(clippy::suspicious_arithmetic_impl)]
    fn div(self, other: Unit) -> Unit {
        self * other.pow(-1)
    }
}
