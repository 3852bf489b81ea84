//! What a solution's lines need of their numbers' digits, and the search for digits that suit all.
//!
//! Lines are set with the usual digits, and say what they need. When the solution is complete, a
//! value that some line finds too short is lengthened everywhere. That asks more of the line which
//! finds the value, so the needs are met from the last to the first.

use super::expr::Expr;
use super::powers::{Powers, multiplied_out};
use crate::quantity::{Number, Precision, Rounding, Significand, Unit};

/// A calculator may miss a result of zero by this share of the line's numbers, which is what
/// rounding them to four digits leaves.
const ZERO_ALLOWANCE: f64 = 1e-3;
/// A miss of exactly the allowance must pass in spite of binary noise.
const SLACK: f64 = 1.0 + 1e-9;
/// In units of a lengthened result's last digit, to be tried in turn.
const LEEWAYS: [f64; 5] = [2.0, 5.0, 10.0, 100.0, f64::INFINITY];
/// Printed values that differ by a smaller share than this are equal.
const NOISE: f64 = 1e-14;

/// A value as a line prints it.
#[derive(Clone, Copy)]
pub(super) struct Printed {
    pub rounding: Rounding,
    /// The size in SI of the unit that it is printed in.
    pub scale: f64,
}

impl Printed {
    fn exact(self) -> f64 {
        self.rounding.exact * self.scale
    }

    /// What a reader sees, in SI.
    fn seen(self, precision: &Precision) -> f64 {
        precision.of(self.rounding).rounded() * self.scale
    }
}

/// An operand that its usual digits do not show exactly.
pub(super) struct RoundedOperand {
    /// The value and the unit by which it is found in the expression.
    pub value: f64,
    pub unit: Unit,
    pub printed: Printed,
}

/// The calculator rule for one line: its printed operands give its printed results.
pub(super) struct Keying {
    pub expr: Expr,
    /// `Needs` sorts them by value, to find each by halving.
    pub operands: Vec<RoundedOperand>,
    /// By the power of the open quantity. A closed expression has only the zeroth.
    pub results: Vec<(i8, Printed)>,
    /// The printed size against which a result of zero is judged.
    pub size: f64,
}

/// Two values that must be seen in their true order.
pub(super) struct Ordered {
    pub smaller: Printed,
    pub larger: Printed,
    pub may_look_equal: bool,
}

enum Need {
    Keying(Keying),
    Ordered(Ordered),
}

#[derive(Default)]
pub(super) struct Needs(Vec<Need>);

impl Needs {
    pub fn add_keying(&mut self, mut keying: Keying) {
        keying
            .operands
            .sort_by(|one, other| one.value.total_cmp(&other.value));
        if !keying.operands.is_empty() {
            self.0.push(Need::Keying(keying));
        }
    }

    pub fn add_ordered(&mut self, ordered: Ordered) {
        self.0.push(Need::Ordered(ordered));
    }

    /// Lengthens values until every need is met, or no digit can help it.
    ///
    /// Two values with the same digits grow together, so lines that lead from one to the other may
    /// ask for digits without end. Then the digits that were added may be missed, and the
    /// usual ones still hold. Returns whether it has come to that.
    pub fn meet(&self, precision: &mut Precision) -> bool {
        let met_within = |leeway| {
            let mut lengthened = precision.clone();
            self.meet_within(leeway, &mut lengthened);
            lengthened
        };

        let mut met = met_within(1.0);
        let is_loose = met.has_run_away();
        if is_loose {
            let mut looser = LEEWAYS.into_iter().map(met_within);
            met = looser.find(|own| !own.has_run_away()).unwrap_or(met);
        }
        *precision = met;
        is_loose
    }

    fn meet_within(&self, leeway: f64, precision: &mut Precision) {
        // A line that held by luck may fail once another line has lengthened its operand.
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            for need in self.0.iter().rev() {
                let has_lengthened = match need {
                    Need::Keying(keying) => keying.meet(leeway, precision),
                    Need::Ordered(ordered) => ordered.meet(precision),
                };
                is_settled &= !has_lengthened;
            }
        }
    }
}

impl Ordered {
    /// Returns whether it has lengthened a value.
    fn meet(&self, precision: &mut Precision) -> bool {
        let mut has_lengthened = false;
        while let Some(value) = self.too_short(precision) {
            precision.lengthen(value);
            has_lengthened = true;
        }
        has_lengthened
    }

    /// The value that is most to blame, if the two are not seen in their order.
    fn too_short(&self, precision: &Precision) -> Option<Rounding> {
        let larger = self.larger.seen(precision);
        let gap = larger - self.smaller.seen(precision);
        let noise = NOISE * larger.abs();
        if gap > noise || (self.may_look_equal && gap >= -noise) {
            return None;
        }

        let error = |value: &Printed| (value.seen(precision) - value.exact()).abs();
        [self.smaller, self.larger]
            .into_iter()
            .filter(|value| precision.can_lengthen(value.rounding))
            .max_by(|one, other| error(one).total_cmp(&error(other)))
            .map(|value| value.rounding)
    }
}

/// An operand while its line is being met. A line may have hundreds, so what is known of each is
/// kept until its own digits change.
struct Suspect {
    printed: Printed,
    significand: Significand,
    seen: f64,
    /// The miss that its rounding alone causes.
    harm: Option<f64>,
    can_lengthen: bool,
}

impl Suspect {
    fn new(printed: Printed, precision: &Precision) -> Suspect {
        Suspect {
            printed,
            significand: Significand::of(printed.rounding),
            seen: printed.seen(precision),
            harm: None,
            can_lengthen: precision.can_lengthen(printed.rounding),
        }
    }
}

impl Keying {
    /// Returns whether it has lengthened a value.
    fn meet(&self, leeway: f64, precision: &mut Precision) -> bool {
        let suspect = |operand: &RoundedOperand| Suspect::new(operand.printed, precision);
        let mut suspects: Vec<Suspect> = self.operands.iter().map(suspect).collect();

        let mut has_lengthened = false;
        while let Some(value) = self.too_short(&mut suspects, leeway, precision) {
            precision.lengthen(value);
            has_lengthened = true;

            // Harm is counted in a result's last digit, so it changes with that too.
            let value = Significand::of(value);
            let mut results = self.results.iter();
            let is_result = results.any(|(_, own)| Significand::of(own.rounding).is(value));
            for suspect in &mut suspects {
                if is_result || suspect.significand.is(value) {
                    *suspect = Suspect::new(suspect.printed, precision);
                }
            }
        }
        has_lengthened
    }

    /// The value that is most to blame, if the line misses its result.
    fn too_short(
        &self,
        suspects: &mut [Suspect],
        leeway: f64,
        precision: &Precision,
    ) -> Option<Rounding> {
        let results = self.results.iter();
        let added = results.map(|(_, own)| precision.added_digits(own.rounding));
        let allowed = SLACK * leeway.min(10f64.powi(added.max().unwrap_or(0)));

        let keyed = self.keyed_in(&|at| suspects[at].seen);
        if self.miss(&keyed, precision, |result| result.seen(precision)) <= allowed {
            return None;
        }

        for at in 0..suspects.len() {
            if suspects[at].can_lengthen && suspects[at].harm.is_none() {
                suspects[at].harm = Some(self.harm(suspects[at].significand, suspects, precision));
            }
        }
        suspects
            .iter()
            .filter_map(|own| Some((own.harm?, own.printed.rounding)))
            .max_by(|one, other| one.0.total_cmp(&other.0))
            .map(|(_, rounding)| rounding)
    }

    fn harm(&self, value: Significand, suspects: &[Suspect], precision: &Precision) -> f64 {
        let keyed = self.keyed_in(&|at| match &suspects[at] {
            own if own.significand.is(value) => own.seen,
            own => own.printed.exact(),
        });
        self.miss(&keyed, precision, Printed::exact)
    }

    /// What a calculator gives, in SI, where `read` gives a rounded operand by its place.
    fn keyed_in(&self, read: &impl Fn(usize) -> f64) -> Powers {
        multiplied_out(&self.expr, &|part| self.value_of(part, read)).unwrap_or_default()
    }

    fn value_of(&self, part: &Expr, read: &impl Fn(usize) -> f64) -> f64 {
        if !part.is_operand() {
            return part.kind().evaluate(&|child| self.value_of(child, read));
        }
        let value = part.value();
        let first = self.operands.partition_point(|own| own.value < value);
        let mut equal = self.operands[first..]
            .iter()
            .take_while(|own| own.value == value);
        let rounded = equal.position(|own| own.unit == part.unit());
        rounded.map_or(value, |at| read(first + at))
    }

    /// The worst distance of a keyed result from what is `wanted`, in units of its last digit.
    fn miss(&self, keyed: &Powers, precision: &Precision, wanted: impl Fn(Printed) -> f64) -> f64 {
        let mut worst: f64 = 0.0;
        for (power, result) in &self.results {
            let number = Number::from(precision.of(result.rounding));
            let allowance = if number.is_zero() {
                ZERO_ALLOWANCE * self.size
            } else {
                number.last_place()
            };

            let distance = (keyed.get(power).unwrap_or(&0.0) - wanted(*result)).abs();
            if distance.is_nan() {
                return f64::INFINITY;
            }
            worst = worst.max(distance / result.scale / allowance);
        }
        worst
    }
}
