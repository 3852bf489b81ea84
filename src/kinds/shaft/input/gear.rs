//! The keys of a gear.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use crate::fault::Faults;
use crate::kinds::shaft::directions::{Across, ShaftPlane};
use crate::quantity::Measure;
use crate::task::input::{Given, Interval, input, keywords};
use crate::task::input::{inline, positive, quantity, text, within, word};

const PRESSURE_ANGLES: Interval = Interval::above(0.0).at_most(FRAC_PI_4);
const HELIX_ANGLES: Interval = Interval::at_least(0.0).below(FRAC_PI_2);
const CONE_ANGLES: Interval = Interval::above(0.0).at_most(FRAC_PI_2);

input! {
    pub struct GearInput in "gear" checked by check {
        name: Option<Given<String>> = text().optional(),
        teeth: TeethInput = inline(),
        at: Given = quantity(Measure::Length),
        diameter: Given = positive(Measure::Size),
        role: Given<GearRole> = word(),
        mesh: Given<MeshSide> = word(),
        pressure_angle: Given = within(Measure::Angle, PRESSURE_ANGLES).or("20 deg"),
        /// Sets the tangential force's direction, to follow a printed drawing.
        tangential: Option<Given<TangentialDirection>> = word().optional(),
    }
}

input! {
    pub enum TeethInput in "gear" by "type" {
        "spur" => Spur,
        "helical" => Helical(HelicalInput),
        "bevel" => Bevel(BevelInput),
    }
}

input! {
    pub struct HelicalInput in "gear" {
        helix_angle: Given = within(Measure::Angle, HELIX_ANGLES),
        /// The way that the axial force pushes this shaft.
        axial: Given<AlongShaft> = word(),
    }
}

input! {
    pub struct BevelInput in "gear" {
        cone: ConeInput = inline(),
        apex: Given<AlongShaft> = word(),
    }
}

input! {
    pub enum ConeInput in "gear" {
        Angle(Given) = within(Measure::Angle, CONE_ANGLES).key("cone_angle"),
        TeethRatio(Given) = positive(Measure::Pure).key("teeth_ratio"),
    }
}

keywords! {
    /// A driven gear brings the torque in, and a driving one takes it out.
    pub enum GearRole {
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
    pub enum TangentialDirection {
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

impl TangentialDirection {
    pub fn across(self) -> Across {
        match self {
            TangentialDirection::Up => Across::Up,
            TangentialDirection::Down => Across::Down,
            TangentialDirection::Front => Across::Front,
            TangentialDirection::Back => Across::Back,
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

impl GearInput {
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
