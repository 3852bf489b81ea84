//! The shaft as a beam in each of its two planes.

use super::directions::ShaftPlane;
use super::forces::WheelForces;
use super::layout::ShaftLayout;
use crate::draw::Role;
use crate::fault::Outcome;
use crate::mechanics::beam::figures::plane_free_body;
use crate::mechanics::beam::internal::segments;
use crate::mechanics::beam::model::Load;
use crate::mechanics::beam::reactions::{Reaction, RigidPart, with_reactions};
use crate::mechanics::beam::segment::{ForceSymbols, Segment};
use crate::notation::{Phrase, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::Sheet;

#[derive(Clone)]
pub struct ShaftBending {
    pub vertical: PlaneBending,
    pub horizontal: PlaneBending,
}

#[derive(Clone)]
pub struct PlaneBending {
    pub plane: ShaftPlane,
    pub loads: Vec<Load>,
    pub reactions: Vec<Reaction>,
    pub segments: Vec<Segment>,
}

/// The phrases of one plane's step.
struct PlaneWording {
    heading: &'static str,
    scheme: Phrase,
    caption: &'static str,
    reactions: &'static str,
    moments: &'static str,
}

/// The first plane that has loads explains the method.
fn wording(plane: ShaftPlane, is_first: bool, figure: usize) -> PlaneWording {
    let (reactions, moments) = if is_first {
        ("shaft.reactions-why", "shaft.moments-why")
    } else {
        ("shaft.reactions-again", "shaft.moments-again")
    };
    match plane {
        ShaftPlane::Vertical => PlaneWording {
            heading: "shaft.step-vertical",
            scheme: phrase("shaft.vertical-scheme").with("figure", figure),
            caption: "shaft.figure-vertical",
            reactions,
            moments,
        },
        ShaftPlane::Horizontal => PlaneWording {
            heading: "shaft.step-horizontal",
            scheme: phrase("shaft.horizontal-scheme").with("figure", figure),
            caption: "shaft.figure-horizontal",
            reactions,
            moments,
        },
    }
}

fn loads_in(forces: &[WheelForces], plane: ShaftPlane) -> Vec<Load> {
    let loads = forces.iter().flat_map(|own| own.loads_in(plane));
    loads.filter(|load| !load.is_zero()).collect()
}

pub fn moment_symbol(plane: ShaftPlane) -> Symbol {
    sym("M").word(plane.word())
}

impl ShaftBending {
    pub fn find(sheet: &mut Sheet, layout: &ShaftLayout, forces: &[WheelForces]) -> Outcome<Self> {
        Ok(ShaftBending {
            vertical: PlaneBending::find(sheet, layout, forces, ShaftPlane::Vertical)?,
            horizontal: PlaneBending::find(sheet, layout, forces, ShaftPlane::Horizontal)?,
        })
    }

    /// Each segment in the vertical plane and in the horizontal one, from left to right.
    pub fn segments(&self) -> impl Iterator<Item = (&Segment, &Segment)> {
        self.vertical.segments.iter().zip(&self.horizontal.segments)
    }
}

impl PlaneBending {
    fn find(
        sheet: &mut Sheet,
        layout: &ShaftLayout,
        forces: &[WheelForces],
        plane: ShaftPlane,
    ) -> Outcome<PlaneBending> {
        let loads = loads_in(forces, plane);
        let is_first =
            plane == ShaftPlane::Vertical || loads_in(forces, ShaftPlane::Vertical).is_empty();
        let words = wording(plane, is_first, sheet.next_figure());
        sheet.step(words.heading);
        if !loads.is_empty() {
            return PlaneBending::solve(sheet, layout, loads, plane, words);
        }

        let mut bending =
            sheet.aside(|scratch| PlaneBending::solve(scratch, layout, loads, plane, words))?;
        sheet.say("shaft.unloaded-plane");
        for reaction in &mut bending.reactions {
            let symbol = reaction.force.symbol().cloned().unwrap_or_default();
            reaction.force = sheet.beside().define(symbol, 0.0, Measure::Force)?;
        }
        report(sheet, &bending.reactions, plane);
        Ok(bending)
    }

    fn solve(
        sheet: &mut Sheet,
        layout: &ShaftLayout,
        loads: Vec<Load>,
        plane: ShaftPlane,
        words: PlaneWording,
    ) -> Outcome<PlaneBending> {
        sheet.say(words.scheme);
        let shaft = RigidPart {
            loads: &loads,
            from: layout.stations.start(),
            to: layout.stations.end(),
            axis: plane.axis(),
        };
        let unknown = |bearing| Reaction::unknown_in_plane(sheet, bearing, plane.word());
        let unknowns: Vec<Reaction> = layout.bearings.iter().map(unknown).collect();
        let mut free_body =
            plane_free_body(sheet, words.caption, &layout.stations, &shaft, &unknowns)?;
        // The directions of its loads are for the student to find.
        free_body.role = Role::Detail;
        sheet.figure(free_body);

        sheet.say(words.reactions);
        let reactions = shaft.solve(sheet, unknowns)?;
        report(sheet, &reactions, plane);

        sheet.say(words.moments);
        let symbols = ForceSymbols {
            shear: None,
            moment: moment_symbol(plane),
        };
        let balanced = with_reactions(&loads, &reactions);
        Ok(PlaneBending {
            plane,
            segments: segments(sheet, &layout.stations, &balanced, &symbols)?,
            loads,
            reactions,
        })
    }
}

fn report(sheet: &mut Sheet, reactions: &[Reaction], plane: ShaftPlane) {
    for reaction in reactions {
        let key = format!("reactions.{}.{}", reaction.support.name.key, plane.word());
        sheet.answer(key, &reaction.force);
    }
}
