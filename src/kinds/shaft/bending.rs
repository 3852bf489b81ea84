//! The shaft as a beam in two planes, and its resultant and equivalent moments.

use super::gear::Forces;
use super::layout::Layout;
use crate::draw::Diagram;
use crate::fault::Outcome;
use crate::kinds::legacy::greatest;
use crate::mechanics::beam::model::Load;
use crate::mechanics::beam::reactions::{Reaction, RigidPart, with_reactions};
use crate::mechanics::beam::{
    internal,
    segment::{ForceSymbols as Names, InternalForce, Segment},
};
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sqrt};

/// In the order of the parts of an `Across`.
pub const PLANES: [&str; 2] = ["vertical", "horizontal"];

#[derive(Clone)]
pub struct Plane {
    pub loads: Vec<Load>,
    pub reactions: Vec<Reaction>,
    segments: Vec<Segment>,
}

/// The moments at a gear or a bearing.
pub struct Point {
    pub name: String,
    pub z: f64,
    pub moment: Expr,
    pub equivalent: Expr,
}

pub fn plane(
    sheet: &mut Sheet,
    layout: &Layout,
    forces: &[Forces],
    plane: usize,
) -> Outcome<Plane> {
    let mut loads = Vec::new();
    for (gear, forces) in layout.gears.iter().zip(forces) {
        let (at, mesh) = (gear.at.clone(), gear.mesh[plane]);
        if mesh == 0.0 {
            loads.push(Load::Force {
                at,
                size: forces.tangential.clone(),
                sense: gear.tangential[plane],
            });
            continue;
        }
        loads.push(Load::Force {
            at: at.clone(),
            size: forces.radial.clone(),
            sense: -mesh,
        });
        loads.extend(forces.axial.iter().map(|(_, couple)| Load::Couple {
            at: at.clone(),
            size: couple.clone(),
            sense: -mesh * gear.axial,
            side: crate::mechanics::beam::model::HingeSide::Right,
        }));
    }
    loads.retain(|load| !load.is_zero());
    sheet.say(["shaft.vertical-why", "shaft.horizontal-why"][plane]);
    let unknown = layout
        .bearings
        .iter()
        .map(|bearing| Reaction::unknown_in_plane(sheet, bearing, PLANES[plane]))
        .collect();
    let reactions = RigidPart {
        loads: &loads,
        from: layout.stations.start(),
        to: layout.stations.end(),
        axis: ["y", "x"][plane],
    }
    .solve(sheet, unknown)?;
    for reaction in &reactions {
        sheet.answer(
            format!("reactions.{}.{}", reaction.support.name.key, PLANES[plane]),
            &reaction.force,
        );
    }
    sheet.say(["shaft.moments-why", "shaft.moments-again"][plane]);
    let names = Names {
        shear: None,
        moment: sym("M").word(PLANES[plane]),
    };
    let segments = internal::segments(
        sheet,
        &layout.stations,
        &with_reactions(&loads, &reactions),
        &names,
    )?;
    Ok(Plane {
        loads,
        reactions,
        segments,
    })
}

/// `share` is the weight of the torque's square: 1 by the third theory, 0.75 by the fourth.
pub fn points(
    sheet: &mut Sheet,
    layout: &Layout,
    planes: &[Plane; 2],
    torque: &Expr,
    share: f64,
) -> Outcome<Vec<Point>> {
    sheet.say("shaft.resultant-why");
    let count = layout.stations.0.len();
    let mut moments = Vec::new();
    for (at, station) in layout.stations.0.iter().enumerate() {
        let sides = [
            at.checked_sub(1).map(|before| (before, 1)),
            (at + 1 < count).then_some((at, 0)),
        ]
        .into_iter()
        .flatten();
        let of_side = |(segment, end): (usize, usize)| {
            planes.each_ref().map(|plane| {
                [
                    &plane.segments[segment].moment.start,
                    &plane.segments[segment].moment.end,
                ][end]
                    .clone()
            })
        };
        let mut sides: Vec<[Expr; 2]> = sides.map(of_side).collect();
        let [vertical, horizontal] = sides.swap_remove(greatest(
            sides
                .iter()
                .map(|side| side[0].value().hypot(side[1].value())),
        ));
        let name = layout.name_at(station.z);
        let [vertical, horizontal] = [(vertical, PLANES[0]), (horizontal, PLANES[1])]
            .map(|(value, plane)| value.named(sym("M").word(plane).sub(name)));
        let formula = if vertical.value() == 0.0 && horizontal.value() == 0.0 {
            0.0.into()
        } else {
            sqrt(vertical.pow(2) + horizontal.pow(2))
        };
        moments.push((
            name,
            station.z,
            sheet.define(sym("M_@bend").sub(name), formula, Measure::Moment)?,
        ));
    }
    sheet.say(
        phrase(if share == 1.0 {
            "shaft.third-theory"
        } else {
            "shaft.fourth-theory"
        })
        .with("torque", torque.letters()),
    );
    let point = |(name, z, moment): (&str, f64, Expr)| {
        let formula = if layout.carries_torque(z) {
            sqrt(moment.pow(2) + share * torque.pow(2))
        } else {
            moment.clone()
        };
        let equivalent = sheet.define(sym("M_@equivalent").sub(name), formula, Measure::Moment)?;
        sheet.result(format!("points.{name}.moment"), &moment);
        sheet.result(format!("points.{name}.equivalent"), &equivalent);
        Ok(Point {
            name: name.into(),
            z,
            moment,
            equivalent,
        })
    };
    moments.into_iter().map(point).collect()
}

/// The diagrams of both planes' moments, the resultant, the torque and the equivalent moment.
pub fn diagrams(
    sheet: &Sheet,
    layout: &Layout,
    planes: &[Plane; 2],
    torque: &Expr,
    share: f64,
    flipped: bool,
) -> Vec<Diagram> {
    let empty = |index: &str| Diagram::new(sym("M").word(index), sheet.units.of(Measure::Moment));
    let mut diagrams: Vec<Diagram> = planes
        .iter()
        .zip(PLANES)
        .map(|(plane, name)| InternalForce::Moment.draw(empty(name), &plane.segments))
        .collect();
    diagrams
        .iter_mut()
        .for_each(|diagram| diagram.flipped = flipped);
    let mut sums = [
        empty("bend"),
        Diagram::new(torque.letters(), torque.unit()),
        empty("equivalent"),
    ];
    for (vertical, horizontal) in planes[0].segments.iter().zip(&planes[1].segments) {
        let (from, to) = (vertical.from.z, vertical.to.z);
        let torque = if layout.carries_torque((from + to) / 2.0) {
            torque.value()
        } else {
            0.0
        };
        let resultant = |z: f64| vertical.moment.at(z).hypot(horizontal.moment.at(z));
        sums[0].piece(from, to, resultant);
        sums[1].straight(from, to, torque, torque);
        sums[2].piece(from, to, |z| resultant(z).hypot(share.sqrt() * torque));
    }
    sums.iter_mut()
        .for_each(|diagram| (diagram.signed, diagram.main) = (false, false));
    diagrams.extend(sums);
    diagrams
}
