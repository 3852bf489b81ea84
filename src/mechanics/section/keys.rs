//! The keys of each shape, alone or as a part.

use std::f64::consts::FRAC_PI_2;

use super::pose::Pose;
use crate::fault::{Faults, Outcome, Span, fault};
use crate::quantity::Measure;
use crate::reference::{Family, Profile, find_angle, numbers_near_angle};
use crate::task::Switch;
use crate::task::input::form::{Entry, Form};
use crate::task::input::{Field, Given, Input, Interval, Read, Reader, inline, input, list, map};
use crate::task::input::{non_negative, place, positive, quantity, within, word};

/// In metres: the bound on a hole whose ring is yet to be designed.
const LARGEST_HOLE: f64 = 1e3;
const MOST_SIDE_BY_SIDE: usize = 12;
/// A turn this close to a quarter is one, as 1.5708 rad is.
const TURN_SLACK: f64 = 1e-4;

input! {
    pub struct CircleInput in "section" {
        diameter: Option<Given> = diameter().optional(),
    }
}

input! {
    pub struct RingInput in "section" checked by check {
        diameter: Option<Given> = diameter().optional(),
        hole: HoleInput = inline(),
    }
}

input! {
    pub enum HoleInput in "section" {
        Diameter(Given) = non_negative(Measure::Size).key("inner"),
        Ratio(Given) = within(Measure::Pure, Interval::at_least(0.0).below(1.0)).key("inner_ratio"),
    }
}

input! {
    /// Any two of the three give a size; the height or the aspect alone leaves it to be designed.
    pub struct RectangleInput in "section" checked by check {
        width: Option<Given> = positive(Measure::Size).key("b").optional(),
        height: Option<Given> = positive(Measure::Size).key("h").optional(),
        aspect: Option<Given> = positive(Measure::Pure).optional(),
        span: Span = place(),
    }
}

input! {
    pub struct IBeamInput in "section" {
        number: Option<Given<Profile>> = profile(Family::IBeam).optional(),
        count: Given = count(),
    }
}

input! {
    pub struct ChannelInput in "section" {
        number: Option<Given<Profile>> = profile(Family::Channel).optional(),
        count: Given = count(),
    }
}

input! {
    pub struct TrapezoidInput in "section" {
        inner: Given = positive(Measure::Size).key("b_inner"),
        outer: Given = non_negative(Measure::Size).key("b_outer"),
        height: Given = positive(Measure::Size).key("h"),
    }
}

input! {
    pub struct AngleInput in "angle" {
        number: Option<Given<Profile>> = angle().optional(),
        count: Given = count(),
    }
}

input! {
    pub struct SquareInput in "square" {
        side: Option<Given> = positive(Measure::Size).key("b").optional(),
    }
}

input! {
    pub struct SemicircleInput in "semicircle" {
        diameter: Given = diameter(),
    }
}

input! {
    pub struct TriangleInput in "section" {
        width: Given = positive(Measure::Size).key("b"),
        height: Given = positive(Measure::Size).key("h"),
    }
}

input! {
    pub struct FlangedInput in "section" {
        width: Given = positive(Measure::Size).key("b"),
        height: Given = positive(Measure::Size).key("h"),
        flange: Given = positive(Measure::Size).key("t"),
        web: Given = positive(Measure::Size).key("s"),
    }
}

input! {
    pub struct BoxInput in "section" {
        width: Given = positive(Measure::Size).key("b"),
        height: Given = positive(Measure::Size).key("h"),
        flange: Given = positive(Measure::Size).key("t"),
        web: Option<Given> = positive(Measure::Size).key("s").optional(),
    }
}

input! {
    pub struct PolygonInput in "polygon" {
        points: Given<Vec<SectionPointInput>> = list(map()).placed(),
    }
}

input! {
    pub struct SectionPointInput in "section" {
        x: Given = quantity(Measure::Size),
        y: Given = quantity(Measure::Size),
    }
}

input! {
    pub struct PoseInput in "section" {
        mirror: Given<Switch> = word().or("false").seldom(),
        turn: Given<u8> = quarter_turns().or("0").seldom(),
    }
}

/// With no sizes, `i-section` is another word for `i-beam`, as tasks have used it.
pub enum ISectionInput {
    Plates(FlangedInput),
    Rolled(IBeamInput),
}

impl Input for ISectionInput {
    fn entries() -> &'static [Entry] {
        FlangedInput::entries()
    }

    fn read(map: Field) -> Read<ISectionInput> {
        let has_sizes = ["b", "h", "t", "s"]
            .iter()
            .any(|key| map.get(key).is_some());
        if has_sizes && map.get("number").is_none() {
            FlangedInput::read(map).map(ISectionInput::Plates)
        } else {
            IBeamInput::read(map).map(ISectionInput::Rolled)
        }
    }
}

fn diameter() -> Reader<Given> {
    positive(Measure::Size).key("d").alias("diameter")
}

fn count() -> Reader<Given> {
    whole_number(MOST_SIDE_BY_SIDE).or("1").seldom()
}

/// From one to `most`.
pub fn whole_number(most: usize) -> Reader<Given> {
    let number = within(Measure::Pure, Interval::at_least(1.0).at_most(most as f64));
    Reader::new(number.form(), move |field| {
        let given = number.read(field)?;
        if given.number().fract() != 0.0 {
            return Err(given.fault("error.part-of-a-whole").into());
        }
        Ok(given)
    })
}

fn quarter_turns() -> Reader<Given<u8>> {
    let angle = quantity(Measure::Angle);
    Reader::new(angle.form(), move |field| {
        let given = angle.read(field)?;
        let quarters = given.number() / FRAC_PI_2;
        if (quarters - quarters.round()).abs() > TURN_SLACK {
            return Err(given.fault("error.not-quarter-turn").into());
        }
        Ok(given.map(|_| quarters.round().rem_euclid(4.0) as u8))
    })
}

fn profile(family: Family) -> Reader<Given<Profile>> {
    Reader::new(Form::Text, move |field| {
        let profile = family.find(field.known_label()?).ok_or_else(|| {
            let known: Vec<&str> = family.profiles().into_iter().map(Profile::number).collect();
            fault("error.no-profile")
                .with("text", field.label())
                .with("standard", family.standard())
                .with("known", known)
                .at(field.span())
        })?;
        Ok(field.given(profile))
    })
}

fn angle() -> Reader<Given<Profile>> {
    Reader::new(Form::Text, |field| {
        let profile = find_angle(field.known_label()?).ok_or_else(|| {
            fault("error.no-angle")
                .with("text", field.label())
                .with("known", numbers_near_angle(field.label()))
                .at(field.span())
        })?;
        Ok(field.given(profile))
    })
}

impl PoseInput {
    pub fn get(&self) -> Pose {
        Pose {
            is_mirrored: self.mirror.get() == Switch::On,
            quarters: self.turn.get(),
        }
    }
}

impl RingInput {
    fn check(&self, faults: &mut Faults) {
        self.hole.check_inside(self.diameter.as_ref(), faults);
    }
}

impl HoleInput {
    pub fn check_inside(&self, outer: Option<&Given>, faults: &mut Faults) {
        faults.keep(self.check_smaller(outer));
    }

    pub(super) fn check_smaller(&self, outer: Option<&Given>) -> Outcome<()> {
        let HoleInput::Diameter(inner) = self else {
            return Ok(());
        };
        let outer = outer.map_or(LARGEST_HOLE, Given::number);
        inner.check_within(Interval::at_least(0.0).below(outer))
    }
}

impl RectangleInput {
    fn check(&self, faults: &mut Faults) {
        faults.keep(self.check_keys());
    }

    pub(super) fn check_keys(&self) -> Outcome<()> {
        match (&self.width, &self.height, &self.aspect) {
            (_, None, None) => {
                let missing = fault("error.missing-one-of").with("keys", vec!["h", "aspect"]);
                Err(missing.at(self.span))
            }
            (Some(_), Some(_), Some(aspect)) => {
                Err(aspect.fault("error.keys-conflict").with("other", "h"))
            }
            _ => Ok(()),
        }
    }
}
