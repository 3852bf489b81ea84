//! The keys of a joint's task, and which of them it leaves to be found.

use crate::fault::{Faults, Outcome, Span, fault};
use crate::quantity::Measure;
use crate::task::input::{Given, Interval, Reader, inline, input, place, positive, within};

const MOST_FASTENERS: f64 = 10_000.0;
const MOST_PLANES: f64 = 8.0;
const MOST_IN_ROW: f64 = 10.0;
/// Deep penetration takes the factor a little over one.
const THROATS: Interval = Interval::above(0.0).at_most(1.2);

input! {
    pub struct JointTask in "joint" {
        joint: JointInput = inline(),
    }
}

input! {
    pub enum JointInput in "joint" by "type" {
        "rivets" => Rivets(FastenersInput),
        "bolts" => Bolts(FastenersInput),
        "weld" => Weld(WeldInput),
        "key" => Key(ShaftKeyInput),
    }
}

input! {
    pub struct FastenersInput in "fasteners" checked by check {
        force: Option<Given> = positive(Measure::Force).optional(),
        diameter: Option<Given> = size(),
        count: Option<Given> = up_to(MOST_FASTENERS).optional(),
        planes: Given = up_to(MOST_PLANES).or("1"),
        /// The least total of the plates that are pulled one way.
        thickness: Option<Given> = size(),
        width: Option<Given> = size(),
        /// The holes across the width.
        row: Given = up_to(MOST_IN_ROW).or("1"),
        allowable_shear: Option<Given> = limit(),
        allowable_bearing: Option<Given> = limit(),
        allowable_stress: Option<Given> = limit(),
        span: Span = place(),
    }
}

input! {
    pub struct WeldInput in "weld" checked by check {
        force: Option<Given> = positive(Measure::Force).optional(),
        leg: Option<Given> = size(),
        /// Of all fillets together.
        length: Option<Given> = size(),
        throat: Given = within(Measure::Pure, THROATS).or("0.7"),
        allowable_shear: Option<Given> = limit(),
        span: Span = place(),
    }
}

input! {
    pub struct ShaftKeyInput in "shaft-key" checked by check {
        torque: Option<Given> = positive(Measure::Moment).optional(),
        /// Of the shaft.
        diameter: Option<Given> = size(),
        width: Option<Given> = size(),
        height: Option<Given> = size(),
        length: Option<Given> = size(),
        allowable_shear: Option<Given> = limit(),
        allowable_bearing: Option<Given> = limit(),
        span: Span = place(),
    }
}

fn size() -> Reader<Option<Given>> {
    positive(Measure::Size).optional()
}

fn limit() -> Reader<Option<Given>> {
    positive(Measure::Stress).optional()
}

fn up_to(most: f64) -> Reader<Given> {
    within(Measure::Pure, Interval::at_least(1.0).at_most(most))
}

/// The key of a limit, with its value.
type LimitKey<'a> = (&'static str, &'a Option<Given>);

/// The load or a size, which a task may leave out.
struct Findable<'a> {
    key: &'static str,
    value: &'a Option<Given>,
    /// The joint cannot be solved without it.
    is_essential: bool,
    /// The limits from which it can be found.
    limits: &'a [LimitKey<'a>],
}

impl<'a> Findable<'a> {
    fn new(key: &'static str, value: &'a Option<Given>, limits: &'a [LimitKey<'a>]) -> Self {
        Findable {
            key,
            value,
            is_essential: true,
            limits,
        }
    }

    /// Otherwise it is needed only for its limits.
    fn essential_if(mut self, is_essential: bool) -> Self {
        self.is_essential = is_essential;
        self
    }

    fn has_limit(&self) -> bool {
        self.limits.iter().any(|(_, limit)| limit.is_some())
    }

    fn is_lacking(&self) -> bool {
        self.value.is_none() && (self.is_essential || self.has_limit())
    }
}

/// The key of the one value that is to be found, if any is.
fn sought_among(all: &[Findable], span: Span) -> Outcome<Option<&'static str>> {
    let lacking: Vec<&Findable> = all.iter().filter(|own| own.is_lacking()).collect();
    match lacking[..] {
        [] => Ok(None),
        [only] if only.has_limit() => Ok(Some(only.key)),
        [only] => {
            let limits: Vec<&str> = only.limits.iter().map(|(key, _)| *key).collect();
            Err(fault("error.joint-no-limit")
                .with("key", only.key)
                .with("limits", limits)
                .at(span))
        }
        _ => {
            let keys: Vec<&str> = lacking.iter().map(|own| own.key).collect();
            Err(fault("error.joint-unknowns").with("keys", keys).at(span))
        }
    }
}

impl FastenersInput {
    pub fn sought(&self) -> Outcome<Option<&'static str>> {
        let limits = [
            ("allowable_shear", &self.allowable_shear),
            ("allowable_bearing", &self.allowable_bearing),
            ("allowable_stress", &self.allowable_stress),
        ];
        let has_width = self.width.is_some();
        let all = [
            Findable::new("force", &self.force, &limits),
            Findable::new("diameter", &self.diameter, &limits[..2]),
            Findable::new("count", &self.count, &limits[..2]),
            Findable::new("thickness", &self.thickness, &limits[1..]).essential_if(has_width),
            Findable::new("width", &self.width, &limits[2..]).essential_if(false),
        ];
        sought_among(&all, self.span)
    }

    fn check(&self, faults: &mut Faults) {
        faults.keep(self.sought());
        for number in self.count.iter().chain([&self.planes, &self.row]) {
            if number.number().fract() != 0.0 && !number.is_stand_in() {
                faults.push(number.fault("error.not-whole"));
            }
        }
        if let Some(count) = &self.count
            && self.row.number() > count.number()
        {
            faults.push(self.row.fault("error.joint-row"));
        }
    }
}

impl WeldInput {
    pub fn sought(&self) -> Outcome<Option<&'static str>> {
        let limits = [("allowable_shear", &self.allowable_shear)];
        let all = [
            Findable::new("force", &self.force, &limits),
            Findable::new("leg", &self.leg, &limits),
            Findable::new("length", &self.length, &limits),
        ];
        sought_among(&all, self.span)
    }

    fn check(&self, faults: &mut Faults) {
        faults.keep(self.sought());
    }
}

impl ShaftKeyInput {
    pub fn sought(&self) -> Outcome<Option<&'static str>> {
        let limits = [
            ("allowable_shear", &self.allowable_shear),
            ("allowable_bearing", &self.allowable_bearing),
        ];
        let is_crushed = self.height.is_some() || self.allowable_bearing.is_some();
        let all = [
            Findable::new("torque", &self.torque, &limits),
            Findable::new("diameter", &self.diameter, &limits),
            Findable::new("width", &self.width, &limits[..1]).essential_if(!is_crushed),
            Findable::new("height", &self.height, &limits[1..]).essential_if(false),
            Findable::new("length", &self.length, &limits),
        ];
        sought_among(&all, self.span)
    }

    fn check(&self, faults: &mut Faults) {
        faults.keep(self.sought());
    }
}
