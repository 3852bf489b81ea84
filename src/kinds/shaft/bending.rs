//! The shaft as a beam in each of its two planes.

use super::directions::ShaftPlane;
use super::layout::ShaftLayout;
use super::mesh::MeshForces;
use crate::draw::Role;
use crate::fault::Outcome;
use crate::mechanics::beam::figures::plane_free_body;
use crate::mechanics::beam::internal::segments;
use crate::mechanics::beam::model::Load;
use crate::mechanics::beam::reactions::{Reaction, RigidPart, with_reactions};
use crate::mechanics::beam::segment::{ForceSymbols, Segment};
use crate::notation::{Phrase, Symbol, phrase, sym};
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

fn wording(plane: ShaftPlane, figure: usize) -> PlaneWording {
    match plane {
        ShaftPlane::Vertical => PlaneWording {
            heading: "shaft.step-vertical",
            scheme: phrase("shaft.vertical-scheme").with("figure", figure),
            caption: "shaft.figure-vertical",
            reactions: "shaft.reactions-why",
            moments: "shaft.moments-why",
        },
        ShaftPlane::Horizontal => PlaneWording {
            heading: "shaft.step-horizontal",
            scheme: phrase("shaft.horizontal-scheme").with("figure", figure),
            caption: "shaft.figure-horizontal",
            reactions: "shaft.reactions-again",
            moments: "shaft.moments-again",
        },
    }
}

pub fn moment_symbol(plane: ShaftPlane) -> Symbol {
    sym("M").word(plane.word())
}

impl ShaftBending {
    pub fn find(sheet: &mut Sheet, layout: &ShaftLayout, meshes: &[MeshForces]) -> Outcome<Self> {
        Ok(ShaftBending {
            vertical: PlaneBending::find(sheet, layout, meshes, ShaftPlane::Vertical)?,
            horizontal: PlaneBending::find(sheet, layout, meshes, ShaftPlane::Horizontal)?,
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
        meshes: &[MeshForces],
        plane: ShaftPlane,
    ) -> Outcome<PlaneBending> {
        let words = wording(plane, sheet.next_figure());
        let mut loads: Vec<Load> = meshes.iter().flat_map(|own| own.loads_in(plane)).collect();
        loads.retain(|load| !load.is_zero());

        sheet.step(words.heading);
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
