//! The figures of a beam's solution.

use super::axial::AxialForce;
use super::model::{Beam, Load, NamedPlace};
use super::reactions::Reaction;
use super::scheme::{BeamScheme, LoadLabels};
use super::storeys::Storey;
use crate::draw::{Axis, Diagram, Drawing, Figure, Mode, Pen, Role, Scene, Stack, point};
use crate::notation::sym;
use crate::quantity::unit;
use crate::trace::Expr;

/// The heights of diagrams in millimetres: of Q and M alone, and of any others.
const TALL_DIAGRAM: f64 = 27.0;
const LOW_DIAGRAM: f64 = 22.0;

/// A beam as the task gives it, with its reactions.
#[derive(Clone)]
pub struct LoadedBeam {
    pub beam: Beam,
    pub reactions: Vec<Reaction>,
    pub horizontal: Option<AxialForce>,
}

/// The beam as the task gives it, with its points.
pub fn given(axis: Axis, beam: &Beam) -> BeamScheme {
    let mut scheme = BeamScheme::loaded(axis, beam, LoadLabels::WithValues);
    scheme.supports(&beam.supports);

    let mut stations = beam.stations.clone();
    for place in beam
        .points
        .iter()
        .filter(|own| !is_drawn_already(beam, own))
    {
        stations.add(place.at.clone());
        scheme.scene.dot(axis.at(place.at.z, 0.0));
        scheme.name(&place.name, place.at.z);
    }
    scheme.dimensions(&stations);
    scheme.extension_lines(&stations);
    scheme
}

/// Whether a point is a hinge or a support under the same name.
fn is_drawn_already(beam: &Beam, place: &NamedPlace) -> bool {
    let hinge = beam.hinge_at(place.at.z).map(|hinge| &hinge.name);
    let support = beam.support_at(place.at.z).map(|support| &support.name);
    hinge
        .into_iter()
        .chain(support)
        .any(|name| name.printed == place.name.printed)
}

pub fn scheme(beam: &Beam) -> Figure {
    let beam = beam.clone();
    Figure::new(Role::Scheme, "beam.figure-scheme", move |mode| {
        given(Axis::new(beam.length().z, mode), &beam).scene
    })
}

pub(super) fn free_body(loaded: &LoadedBeam) -> Figure {
    let loaded = loaded.clone();
    Figure::new(Role::Scheme, "beam.figure-free-body", move |mode| {
        let beam = &loaded.beam;
        let axis = Axis::new(beam.length().z, mode);
        let mut scheme = BeamScheme::loaded(axis, beam, LoadLabels::NamesOnly);
        scheme.reactions(&loaded.reactions, loaded.horizontal.as_ref());
        scheme.dimensions(&beam.stations);
        scheme.extension_lines(&beam.stations);

        // The axes stay clear of a wall's couple.
        let corner = if loaded.reactions.iter().any(|own| own.couple.is_some()) {
            point(axis.left - 26.0, 16.0)
        } else {
            point(axis.left - 20.0, -9.0)
        };
        scheme
            .scene
            .axis(corner, corner + point(8.0, 0.0), sym("z"));
        scheme
            .scene
            .axis(corner, corner + point(0.0, -8.0), sym("y"));
        scheme.scene
    })
}

/// Each storey at its own level, the main ones lowest.
pub(super) fn storeys(beam: &Beam, storeys: &[Storey]) -> Figure {
    let beam = beam.clone();
    let storeys = storeys.to_vec();
    Figure::new(Role::Scheme, "beam.figure-storeys", move |mode| {
        let axis = Axis::new(beam.length().z, mode);
        let levels = storeys
            .chunk_by(|one, other| one.level == other.level)
            .rev();
        Drawing {
            panels: levels
                .map(|own| level(axis, &beam, own, &storeys))
                .collect(),
            ..Drawing::default()
        }
    })
}

fn level(axis: Axis, beam: &Beam, own: &[Storey], all: &[Storey]) -> Scene {
    let mut scheme = BeamScheme::new(axis, own[0].from.z, own[0].to.z);
    for storey in own {
        let from = axis.at(storey.from.z, 0.0);
        scheme.scene.line(from, axis.at(storey.to.z, 0.0), Pen::BAR);

        let mut loads = storey.loads(beam);
        let upper = all.iter().filter(|other| other.level > storey.level);
        let resting = upper.flat_map(|other| &other.supports);
        for support in resting.filter(|support| storey.ends_at(support.at.z)) {
            let pressure = Expr::open(sym("R").sub(&support.name.printed), unit::N);
            loads.push(Load::force(&support.at, &pressure, -1.0));
        }
        scheme.loads(&loads);
        scheme.supports(&storey.supports);
    }
    scheme.scene
}

/// The loaded beam, and diagrams under it. Those of forces have the reactions on it too.
pub fn diagrams(
    role: Role,
    caption: &'static str,
    loaded: &LoadedBeam,
    diagrams: Vec<Diagram>,
) -> Figure {
    let loaded = loaded.clone();
    Figure::new(role, caption, move |mode| {
        let beam = &loaded.beam;
        let axis = Axis::new(beam.length().z, mode);
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| {
            let mut scheme = BeamScheme::loaded(axis, beam, LoadLabels::WithValues);
            scheme.supports(&beam.supports);
            if role == Role::Diagrams && mode != Mode::Blank {
                scheme.reactions(&loaded.reactions, loaded.horizontal.as_ref());
            }
            scheme.dimensions(&beam.stations);
            scheme.scene
        });

        let is_tall = role == Role::Diagrams && diagrams.len() <= 2;
        for diagram in &diagrams {
            stack.diagram(diagram, if is_tall { TALL_DIAGRAM } else { LOW_DIAGRAM });
        }
        stack.finish(&beam.stations.places())
    })
}
