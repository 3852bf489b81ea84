//! The figures of a beam's solution.

use super::axial::AxialForce;
use super::chains::CutMark;
use super::internal::cut_marks;
use super::model::{Beam, Load, NamedPlace};
use super::position::Stations;
use super::reactions::{Reaction, RigidPart, with_reactions};
use super::scheme::{BeamScheme, LoadLabels};
use super::storeys::Storey;
use crate::draw::{Axis, Diagram, Drawing, Figure, Mode, Point, Role, Scene, Stack, point};
use crate::fault::Outcome;
use crate::notation::sym;
use crate::trace::Sheet;

/// The heights of diagrams in millimetres: of Q and M alone, and of any others.
const TALL_DIAGRAM: f64 = 27.0;
const LOW_DIAGRAM: f64 = 22.0;

/// A beam with its reactions.
#[derive(Clone)]
pub struct LoadedBeam {
    pub beam: Beam,
    pub reactions: Vec<Reaction>,
    pub horizontal: Option<AxialForce>,
}

impl LoadedBeam {
    /// The same reactions on the beam with its inclined forces split.
    pub(super) fn with_beam(&self, beam: &Beam) -> LoadedBeam {
        LoadedBeam {
            beam: beam.clone(),
            ..self.clone()
        }
    }

    /// With its reactions in place of its supports.
    fn freed(&self, axis: Axis) -> BeamScheme {
        let mut scheme = BeamScheme::loaded(axis, &self.beam, LoadLabels::NamesOnly);
        scheme.reactions(&self.reactions, self.horizontal.as_ref());
        scheme
    }
}

/// The beam as the task gives it, with its points.
pub fn given(axis: Axis, beam: &Beam) -> BeamScheme {
    let mut scheme = BeamScheme::loaded(axis, beam, LoadLabels::WithValues);
    scheme.supports(&beam.supports);

    mark_points(&mut scheme, axis, beam);
    let stations = stations_with_points(beam);
    scheme.name_steps(beam);
    scheme.dimensions(&stations);
    scheme.extension_lines(&stations);
    scheme
}

pub(super) fn mark_points(scheme: &mut BeamScheme, axis: Axis, beam: &Beam) {
    let points = beam.points.iter();
    for place in points.filter(|own| !is_drawn_already(beam, own)) {
        scheme.scene.dot(axis.at(place.at.z, 0.0));
        scheme.name(&place.name, place.at.z);
    }
}

fn stations_with_points(beam: &Beam) -> Stations {
    let mut stations = beam.stations.clone();
    for place in &beam.points {
        stations.add(place.at.clone());
    }
    stations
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

/// The beam under its loads and reactions, with the axes of its equations.
pub(super) fn free_body(loaded: &LoadedBeam) -> Figure {
    let loaded = loaded.clone();
    Figure::new(Role::Scheme, "beam.figure-free-body", move |mode| {
        let stations = &loaded.beam.stations;
        let axis = Axis::new(stations.end().z, mode);
        let mut scheme = loaded.freed(axis);
        scheme.dimensions(stations);
        scheme.extension_lines(stations);

        // The axes stay clear of a wall's couple.
        let corner = if loaded.reactions.iter().any(|own| own.couple.is_some()) {
            point(axis.left - 26.0, 16.0)
        } else {
            point(axis.left - 20.0, -9.0)
        };
        draw_axes(&mut scheme.scene, corner, "y");
        scheme.scene
    })
}

/// The free body with its numbered segments, and the cut of each.
pub(super) fn segments(loaded: &LoadedBeam, cuts: Vec<CutMark>) -> Figure {
    let loaded = loaded.clone();
    Figure::new(Role::Scheme, "beam.figure-segments", move |mode| {
        let stations = &loaded.beam.stations;
        let mut scheme = loaded.freed(Axis::new(stations.end().z, mode));
        mark_segments(&mut scheme, stations, &cuts);
        scheme.scene
    })
}

/// One plane of a shaft: the free body with its segments and cuts, to stand before all that plane's
/// equations. `unknown` are the reactions that `part` is yet to be solved for.
pub fn plane_free_body(
    sheet: &Sheet,
    caption: &'static str,
    stations: &Stations,
    part: &RigidPart,
    unknown: &[Reaction],
) -> Outcome<Figure> {
    // A reaction of zero leaves the equations, and so may change the side of a cut.
    let reactions = sheet.aside(|scratch| part.solve(scratch, unknown.to_vec()))?;
    let cuts = cut_marks(sheet, stations, &with_reactions(part.loads, &reactions));

    let stations = stations.clone();
    let loads = part.loads.to_vec();
    let upward = part.axis.to_owned();
    Ok(Figure::new(Role::Scheme, caption, move |mode| {
        let axis = Axis::new(stations.end().z, mode);
        let mut scheme = BeamScheme::new(axis, 0.0, axis.length);
        scheme.loads(&loads);
        scheme.reactions(&reactions, None);
        mark_segments(&mut scheme, &stations, &cuts);
        draw_axes(&mut scheme.scene, point(axis.left - 20.0, -3.0), &upward);
        scheme.scene
    }))
}

fn mark_segments(scheme: &mut BeamScheme, stations: &Stations, cuts: &[CutMark]) {
    scheme.cuts(cuts);
    scheme.dimensions(stations);
    scheme.segment_numbers(stations);
    scheme.extension_lines(stations);
}

fn draw_axes(scene: &mut Scene, corner: Point, upward: &str) {
    scene.axis(corner, corner + point(8.0, 0.0), sym("z"));
    scene.axis(corner, corner + point(0.0, -8.0), sym(upward));
}

/// A part of a hinged beam, with the pressures of the parts that rest on it.
struct DrawnStorey {
    storey: Storey,
    loads: Vec<Load>,
    reactions: Vec<Reaction>,
}

impl DrawnStorey {
    fn new(sheet: &Sheet, beam: &Beam, storey: &Storey, all: &[Storey]) -> DrawnStorey {
        let unknown = |support| Reaction::unknown(sheet, support);
        let mut loads = storey.loads(beam);
        let upper = all.iter().filter(|other| other.level > storey.level);
        let resting = upper.flat_map(|other| &other.supports);
        for support in resting.filter(|support| storey.ends_at(support.at.z)) {
            loads.push(Load::force(&support.at, &unknown(support).force, -1.0));
        }

        DrawnStorey {
            storey: storey.clone(),
            loads,
            reactions: storey.supports.iter().map(unknown).collect(),
        }
    }
}

/// The free body of each storey at its own level, the main ones lowest.
pub(super) fn storeys(sheet: &Sheet, beam: &Beam, storeys: &[Storey]) -> Figure {
    let draw = |storey| DrawnStorey::new(sheet, beam, storey, storeys);
    let drawn: Vec<DrawnStorey> = storeys.iter().map(draw).collect();
    let length = beam.length().z;
    Figure::new(Role::Scheme, "beam.figure-storeys", move |mode| {
        let axis = Axis::new(length, mode);
        let levels = drawn.chunk_by(|one, other| one.storey.level == other.storey.level);
        Drawing {
            panels: levels.rev().map(|own| level(axis, own)).collect(),
            ..Drawing::default()
        }
    })
}

fn level(axis: Axis, storeys: &[DrawnStorey]) -> Scene {
    let mut scene = Scene::default();
    for own in storeys {
        let mut scheme = BeamScheme::new(axis, own.storey.from.z, own.storey.to.z).compact();
        scheme.loads(&own.loads);
        scheme.reactions(&own.reactions, None);
        scene.append(scheme.scene);
    }
    scene
}

/// The loaded beam, and diagrams under it. Those of forces have the reactions on it too, and those
/// of motions its points.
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
        let stations = match role {
            Role::Motion => stations_with_points(beam),
            _ => beam.stations.clone(),
        };
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| {
            // A load may be a result itself, as a striker's weight is.
            let labels = match mode {
                Mode::Blank => LoadLabels::NamesOnly,
                _ => LoadLabels::WithValues,
            };
            let mut scheme = BeamScheme::loaded(axis, beam, labels);
            scheme.supports(&beam.supports);
            if role == Role::Diagrams && mode != Mode::Blank {
                scheme.reactions(&loaded.reactions, loaded.horizontal.as_ref());
            }
            if role == Role::Motion {
                mark_points(&mut scheme, axis, beam);
            }
            scheme.dimensions(&stations);
            if role == Role::Diagrams {
                scheme.segment_numbers(&beam.stations);
            }
            scheme.scene
        });

        let is_tall = role == Role::Diagrams && diagrams.len() <= 2;
        for diagram in &diagrams {
            stack.diagram(diagram, if is_tall { TALL_DIAGRAM } else { LOW_DIAGRAM });
        }
        stack.finish(&stations.lined_places())
    })
}
