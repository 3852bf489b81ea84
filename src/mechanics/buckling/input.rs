//! The `material` key of a compressed bar.

use crate::fault::{Faults, Outcome, Span, fault};
use crate::quantity::Measure;
use crate::task::input::form::Form;
use crate::task::input::{Deferred, Field, Given, Interval, Read, Reader};
use crate::task::input::{either, input, keywords, map, non_negative, place, positive, word};

const FACTORS: Interval = Interval::above(0.0).at_most(1.0);

keywords! {
    /// A row of the built-in table of materials.
    pub enum ListedMaterial {
        "steel-st3" => Steel,
        "wood" => Wood,
        "cast-iron" => CastIron,
    }
}

input! {
    /// The constants serve the critical stress and the table serves the method of φ, so a task
    /// may need only one of the two.
    #[derive(Default)]
    pub struct MaterialInput in "buckling" {
        /// The other keys replace its values.
        base: Option<Given<ListedMaterial>> = word().optional(),
        modulus: Option<Given> = positive(Measure::Stress).key("E").optional(),
        proportional_limit: Option<Deferred<Given>> = constant(Measure::Stress),
        limit_slenderness: Option<Deferred<Given>> = constant(Measure::Pure),
        yield_stress: Option<Deferred<Given>> = constant(Measure::Stress).key("yield"),
        yasinsky: Option<Deferred<YasinskyInput>> = map().deferred().optional(),
        factors: Option<Deferred<FactorsInput>> = factors().key("phi").deferred().optional(),
        span: Span = place(),
    }
}

input! {
    /// σ = a − bλ + cλ².
    pub struct YasinskyInput in "yasinsky" {
        a: Option<Given> = non_negative(Measure::Stress).optional(),
        b: Option<Given> = non_negative(Measure::Stress).optional(),
        c: Option<Given> = non_negative(Measure::Stress).optional(),
        span: Span = place(),
    }
}

/// A table of φ.
pub enum FactorsInput {
    Listed(Given<ListedMaterial>),
    /// Each slenderness with its φ.
    Own(Given<Vec<(f64, f64)>>),
}

/// A built-in material's name, or a map of constants.
pub fn material() -> Reader<MaterialInput> {
    let listed = word().map(|base: Given<ListedMaterial>| MaterialInput {
        span: base.span(),
        base: Some(base),
        ..MaterialInput::default()
    });
    either(listed, map())
}

fn constant(measure: Measure) -> Reader<Option<Deferred<Given>>> {
    positive(measure).deferred().optional()
}

/// A built-in material's name, a list of pairs, or a map from the slenderness to φ.
fn factors() -> Reader<FactorsInput> {
    let number = |interval| Box::new(Form::Quantity(vec![Measure::Pure], interval));
    let pairs = Form::List(Form::List(number(Interval::NON_NEGATIVE)).into());
    let form = Form::Either(vec![pairs, Form::Named(number(FACTORS))]);
    either(
        word().map(FactorsInput::Listed),
        Reader::new(form, own_factors),
    )
}

fn own_factors(table: Field) -> Read<FactorsInput> {
    let mut pairs = table.pairs();
    for item in table.items() {
        let [slenderness, factor] = item.items()[..] else {
            return Err(table.fault("error.bad-phi").into());
        };
        pairs.push((slenderness, factor));
    }

    let mut rows: Vec<(f64, f64)> = Vec::new();
    for (key, value) in pairs {
        let slenderness = number_within(key, Interval::NON_NEGATIVE)?;
        let factor = number_within(value, FACTORS)?;
        if let Some(&(last_slenderness, last_factor)) = rows.last()
            && (slenderness <= last_slenderness || factor > last_factor)
        {
            return Err(key.fault("error.bad-phi").into());
        }
        rows.push((slenderness, factor));
    }

    if rows.len() < 2 {
        return Err(table.fault("error.bad-phi").into());
    }
    Ok(FactorsInput::Own(table.given(rows)))
}

fn number_within(field: Field, interval: Interval) -> Outcome<f64> {
    let number = field.placed(field.quantity(Measure::Pure)?);
    number.check_within(interval)?;
    Ok(number.number())
}

/// The value of a key that is there and sound; its faults, if it has any, join `faults`.
fn needed<'a, T>(key: &'a Option<Deferred<T>>, faults: &mut Faults) -> Option<&'a T> {
    faults.keep(key.as_ref()?.check())
}

impl MaterialInput {
    pub fn has_modulus(&self) -> bool {
        self.base.is_some() || self.modulus.is_some()
    }

    /// For a task that finds the critical stress.
    pub fn check_constants(&self, faults: &mut Faults) {
        if !self.has_modulus() {
            faults.push(fault("error.missing-key").with("key", "E").at(self.span));
        }

        needed(&self.proportional_limit, faults);
        needed(&self.yield_stress, faults);
        if let Some(limit) = needed(&self.limit_slenderness, faults)
            && self.proportional_limit.is_some()
        {
            let conflict = limit.fault("error.keys-conflict");
            faults.push(conflict.with("other", "proportional_limit"));
        }

        if let Some(line) = needed(&self.yasinsky, faults)
            && self.base.is_none()
        {
            for (key, constant) in [("a", &line.a), ("b", &line.b)] {
                if constant.is_none() {
                    faults.push(fault("error.missing-key").with("key", key).at(line.span));
                }
            }
        }
    }

    /// For a task that reads φ.
    pub fn check_factors(&self, faults: &mut Faults) {
        needed(&self.factors, faults);
        if self.factors.is_none() && self.base.is_none() {
            faults.push(fault("error.no-phi").at(self.span));
        }
    }
}
