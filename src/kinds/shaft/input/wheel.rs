//! The keys of what a shaft carries: a gear, a pulley or a coupling.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use crate::fault::{Faults, Span};
use crate::kinds::shaft::directions::{Across, ShaftPlane};
use crate::quantity::Measure;
use crate::task::input::form::Form;
use crate::task::input::{Field, Given, Interval, Keyword, Read, Reader, input, keywords};
use crate::task::input::{inline, inline_if_present, positive, quantity, text, within, word};
use crate::task::input::{place, unknown_word};

const PRESSURE_ANGLES: Interval = Interval::above(0.0).at_most(FRAC_PI_4);
const HELIX_ANGLES: Interval = Interval::at_least(0.0).below(FRAC_PI_2);
const CONE_ANGLES: Interval = Interval::above(0.0).at_most(FRAC_PI_2);
/// With equal tensions a belt would carry no torque.
const TENSION_RATIOS: Interval = Interval::above(1.0);

input! {
    pub struct WheelInput in "gear" {
        name: Option<Given<String>> = text().optional(),
        sort: WheelSortInput = inline(),
        at: Given = quantity(Measure::Length),
        role: Given<WheelRole> = word(),
        load: Option<WheelLoadInput> = inline_if_present(),
        span: Span = place(),
    }
}

input! {
    pub enum WheelSortInput in "gear" by "type" {
        "spur" => Spur(MeshInput),
        "helical" => Helical(HelicalInput),
        "bevel" => Bevel(BevelInput),
        "pulley" => Pulley(PulleyInput),
        "coupling" => Coupling,
    }
}

input! {
    pub enum WheelLoadInput in "gear" {
        Torque(Given) = positive(Measure::Moment).key("torque"),
        Power(Given) = positive(Measure::Power).key("power"),
    }
}

input! {
    /// What every gear has.
    pub struct MeshInput in "gear" checked by check {
        diameter: Given = positive(Measure::Size),
        mesh: Given<MeshSide> = word(),
        pressure_angle: Given = within(Measure::Angle, PRESSURE_ANGLES).or("20 deg").seldom(),
        /// Sets the tangential force's direction, to follow a printed drawing.
        tangential: Option<Given<AcrossWord>> = word().optional().seldom(),
    }
}

input! {
    pub struct HelicalInput in "gear" {
        gear: MeshInput = inline(),
        helix_angle: Given = within(Measure::Angle, HELIX_ANGLES),
        /// The way that the axial force pushes this shaft.
        axial: Given<AlongShaft> = word(),
    }
}

input! {
    pub struct BevelInput in "gear" {
        gear: MeshInput = inline(),
        cone: ConeInput = inline(),
        apex: Given<AlongShaft> = word(),
    }
}

input! {
    pub struct PulleyInput in "pulley" {
        diameter: Given = positive(Measure::Size),
        belt: BeltInput = belt(),
        /// The tight side's tension over the slack side's.
        tension_ratio: Given = within(Measure::Pure, TENSION_RATIOS).or("2"),
    }
}

/// The way that a belt pulls.
pub enum BeltInput {
    Word(Given<AcrossWord>),
    /// From the front toward the top.
    Angle(Given),
}

fn belt() -> Reader<BeltInput> {
    let angle = quantity(Measure::Angle);
    let form = Form::Either(vec![Form::Word(AcrossWord::words()), angle.form()]);
    Reader::new(form, move |field| read_belt(field, &angle))
}

fn read_belt(field: Field, angle: &Reader<Given>) -> Read<BeltInput> {
    if let Some(word) = AcrossWord::spelled(field.label()) {
        return Ok(BeltInput::Word(field.given(word)));
    }
    if field.dim().is_err() && field.text().chars().all(char::is_alphabetic) {
        let unknown = unknown_word(field.text(), &AcrossWord::words());
        return Err(unknown.at(field.span()).into());
    }
    angle.read(field).map(BeltInput::Angle)
}

input! {
    pub enum ConeInput in "gear" {
        Angle(Given) = within(Measure::Angle, CONE_ANGLES).key("cone_angle"),
        TeethRatio(Given) = positive(Measure::Pure).key("teeth_ratio"),
    }
}

keywords! {
    /// A driven wheel brings the torque in, and a driving one takes it out.
    pub enum WheelRole {
        "driven" => Driven,
        "driving" => Driving,
    }
}

keywords! {
    pub enum MeshSide {
        "top" => Top,
        "bottom" => Bottom,
        "front" => Front,
        "back" => Back,
    }
}

keywords! {
    pub enum AcrossWord {
        "up" => Up,
        "down" => Down,
        "front" => Front,
        "back" => Back,
    }
}

keywords! {
    pub enum AlongShaft {
        "left" => Left,
        "right" => Right,
    }
}

impl WheelRole {
    pub fn opposite(self) -> WheelRole {
        match self {
            WheelRole::Driven => WheelRole::Driving,
            WheelRole::Driving => WheelRole::Driven,
        }
    }

    /// 1 for a torque that acts with the rotation, and −1 for one against it.
    pub fn sense(self) -> f64 {
        match self {
            WheelRole::Driven => 1.0,
            WheelRole::Driving => -1.0,
        }
    }
}

impl MeshSide {
    /// From the axis to the mesh.
    pub fn across(self) -> Across {
        match self {
            MeshSide::Top => Across::Up,
            MeshSide::Bottom => Across::Down,
            MeshSide::Front => Across::Front,
            MeshSide::Back => Across::Back,
        }
    }
}

impl AcrossWord {
    pub fn across(self) -> Across {
        match self {
            AcrossWord::Up => Across::Up,
            AcrossWord::Down => Across::Down,
            AcrossWord::Front => Across::Front,
            AcrossWord::Back => Across::Back,
        }
    }
}

impl AlongShaft {
    pub fn sense(self) -> f64 {
        match self {
            AlongShaft::Left => -1.0,
            AlongShaft::Right => 1.0,
        }
    }
}

impl MeshInput {
    /// A tangential force is square to the radius of its mesh.
    fn check(&self, faults: &mut Faults) {
        let radial = self.mesh.peek().across().plane();
        if let Some(tangential) = &self.tangential
            && tangential.peek().across().plane() == radial
        {
            let known = match radial {
                ShaftPlane::Vertical => vec!["front", "back"],
                ShaftPlane::Horizontal => vec!["up", "down"],
            };
            let found = tangential.fault("error.wrong-direction");
            faults.push(found.with("known", known));
        }
    }
}
