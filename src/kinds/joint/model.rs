//! What joints of all types have in common: a load, and the ways in which it can break them.

use crate::fault::{Outcome, Span, fault};
use crate::mechanics::condition::{Criterion, Limit, STRENGTH};
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet, sqrt};

/// A way to fail, with its wording.
#[derive(Clone, Copy)]
pub struct Fracture {
    pub criterion: Criterion,
    pub stress: &'static str,
    allowable: &'static str,
    pub result: &'static str,
    /// The words before its stress's line.
    pub lead: &'static str,
    /// Its name in a figure.
    pub mark: &'static str,
}

pub const SHEARING: Fracture = Fracture {
    criterion: Criterion {
        name: "joint.in-shear",
        index: "shearing",
        ..STRENGTH
    },
    stress: "τ_@shearing",
    allowable: "[τ_@shearing]",
    result: "stress.shear",
    lead: "joint.shear-stress",
    mark: "joint.mark-shear",
};

pub const CRUSHING: Fracture = Fracture {
    criterion: Criterion {
        name: "joint.in-bearing",
        index: "crushing",
        ..STRENGTH
    },
    stress: "σ_@crushing",
    allowable: "[σ_@crushing]",
    result: "stress.bearing",
    lead: "joint.bearing-stress",
    mark: "joint.mark-bearing",
};

pub const TEARING: Fracture = Fracture {
    criterion: Criterion {
        name: "joint.in-tension",
        index: "tearing",
        ..STRENGTH
    },
    stress: "σ_@tearing",
    allowable: "[σ_@tearing]",
    result: "stress.tension",
    lead: "joint.tensile-stress",
    mark: "joint.mark-tension",
};

impl Fracture {
    pub fn limit(
        self,
        sheet: &mut Sheet,
        allowable: &Option<Given>,
        conventions: &Conventions,
    ) -> Option<Limit> {
        let bound = allowable.enter(sheet, self.allowable)?;
        let tolerance = conventions.overstress.get();
        let stress = sheet.own(self.stress);
        Some(Limit::stress(self.criterion, stress, &bound, tolerance))
    }

    /// The symbol with this failure's index.
    pub fn marked(self, symbol: impl Into<Symbol>) -> Symbol {
        symbol.into().word(self.criterion.index)
    }
}

/// A factor under the line of a stress's formula.
pub enum Divisor {
    Plain(Expr),
    Squared(Expr),
    /// A plate's width less its holes.
    Net {
        width: Expr,
        holes: Expr,
    },
}

impl Divisor {
    fn formula(&self) -> Expr {
        match self {
            Divisor::Plain(size) => size.clone(),
            Divisor::Squared(size) => size.pow(2),
            Divisor::Net { width, holes } => width - holes,
        }
    }

    fn grows_with(&self, unknown: &Expr) -> bool {
        match self {
            Divisor::Plain(size) | Divisor::Squared(size) | Divisor::Net { width: size, .. } => {
                size.contains(unknown)
            }
        }
    }

    /// The size at which it has this value.
    fn size_for(&self, value: Expr) -> Expr {
        match self {
            Divisor::Plain(_) => value,
            Divisor::Squared(_) => sqrt(value),
            Divisor::Net { holes, .. } => value + holes,
        }
    }
}

/// One of the like surfaces over which a stress is spread.
#[derive(Clone)]
pub enum Patch {
    Round {
        diameter: Expr,
    },
    Oblong {
        width: Expr,
        height: Expr,
    },
    Holed {
        width: Expr,
        height: Expr,
        hole: Expr,
        holes: usize,
    },
}

/// The stress `multiple·load/divisors`, with its limit. The value that is sought is a letter in it.
pub struct FailureMode {
    pub failure: Fracture,
    /// The sentence that says where the stress acts.
    pub reason: &'static str,
    pub multiple: f64,
    pub divisors: Vec<Divisor>,
    pub limit: Option<Limit>,
    pub patch: Patch,
    /// Of all the patches together.
    pub area: Expr,
}

fn product<'a>(divisors: impl IntoIterator<Item = &'a Divisor>) -> Expr {
    let factors = divisors.into_iter().map(Divisor::formula);
    factors.fold(1.0.into(), |product: Expr, factor| product * factor)
}

impl FailureMode {
    pub fn stress(&self, load: &Expr) -> Expr {
        self.multiple * load / product(&self.divisors)
    }

    /// The load that takes the stress to `bound`.
    pub fn load_at(&self, bound: &Expr) -> Expr {
        product(&self.divisors) * bound / self.multiple
    }

    /// The value of `unknown` that takes the stress to `bound`, if a larger one lowers the stress.
    pub fn size_at(&self, unknown: &Expr, load: &Expr, bound: &Expr) -> Option<Expr> {
        let holder = self.divisors.iter().find(|own| own.grows_with(unknown))?;
        let others = self.divisors.iter().filter(|own| !own.grows_with(unknown));
        Some(holder.size_for(self.multiple * load / (product(others) * bound)))
    }
}

/// A size that must stay under another, or the joint cannot be made.
pub struct Clearance {
    pub inner: Expr,
    pub outer: Expr,
    /// The phrase that says what does not fit.
    pub trouble: &'static str,
    pub span: Span,
}

impl Clearance {
    /// It passes while either size is still a letter.
    pub fn check(&self, known: impl Fn(&Expr) -> Expr, sheet: &Sheet) -> Outcome<()> {
        let inner = known(&self.inner);
        let outer = known(&self.outer);
        if inner.is_open() || outer.is_open() || (&outer - &inner).value() > 0.0 {
            return Ok(());
        }

        let taken = inner.shown_in(sheet.units.of(Measure::Size)).quantity();
        Err(fault("error.joint-no-room")
            .with("trouble", phrase(self.trouble))
            .with("inner", inner.letters().equals(taken))
            .with("outer", outer.statement())
            .at(self.span))
    }
}

/// The value that a task leaves to be found.
pub struct Sought {
    /// Its key in the task.
    pub key: &'static str,
    pub symbol: Symbol,
    pub letter: Expr,
    pub aim: &'static str,
}

/// Enters a joint's values among the data, and makes a letter of the one that is sought.
pub struct Intake {
    key: Option<&'static str>,
    pub sought: Option<Sought>,
}

/// A key of the task, as the page has it.
pub struct JointValue {
    pub key: &'static str,
    pub symbol: &'static str,
    pub measure: Measure,
    /// How a statement asks for it.
    pub aim: &'static str,
}

impl JointValue {
    pub const FORCE: JointValue = JointValue {
        key: "force",
        symbol: "F",
        measure: Measure::Force,
        aim: "joint.find-force",
    };

    pub const fn size(key: &'static str, symbol: &'static str, aim: &'static str) -> JointValue {
        JointValue {
            key,
            symbol,
            measure: Measure::Size,
            aim,
        }
    }
}

impl Intake {
    pub fn seeking(key: Option<&'static str>) -> Intake {
        Intake { key, sought: None }
    }

    /// A value that is neither given nor sought is a bare letter, which only the scheme shows.
    pub fn enter(&mut self, sheet: &mut Sheet, value: JointValue, given: &Option<Given>) -> Expr {
        if let Some(given) = given {
            return given.enter(sheet, value.symbol);
        }

        let letter = sheet.unknown(value.symbol, value.measure);
        if self.key == Some(value.key) {
            self.sought = Some(Sought {
                key: value.key,
                symbol: sym(value.symbol),
                letter: letter.clone(),
                aim: value.aim,
            });
        }
        letter
    }
}

pub struct Joint {
    /// A force, or a torque.
    pub load: Expr,
    /// The shaft's radius, at which a key takes the torque.
    pub lever: Option<Expr>,
    pub sought: Option<Sought>,
    /// No fewer fasteners than stand in one row.
    pub least_count: f64,
    pub modes: Vec<FailureMode>,
    pub clearances: Vec<Clearance>,
}
