//! The figures of a beam's solution.

use super::Solved;
use super::model::{Beam, Load};
use super::position::Position;
use super::scheme::Scheme;
use super::statics::Reaction;
use super::storeys::Storey;
use crate::draw::{Axis, Diagram, Drawing, Figure, Mode, Pen, Role, Scene, Side, Stack, point};
use crate::kinds::section::{About, Section, Shape};
use crate::notation::{Math, sym};
use crate::quantity::Number;
use crate::trace::Expr;

/// The beam as the task gives it.
pub fn given(axis: Axis, beam: &Beam, points: &[(String, Position)]) -> Scheme {
    let mut scheme = Scheme::loaded(axis, beam, true);
    scheme.supports(&beam.supports);
    let mut stations = beam.stations.clone();
    let joints = || {
        beam.hinges
            .iter()
            .map(|hinge| (&hinge.name, hinge.at.z))
            .chain(
                beam.supports
                    .iter()
                    .map(|support| (&support.name, support.at.z)),
            )
    };
    for (name, place) in points
        .iter()
        .filter(|point| joints().all(|joint| joint != (&point.0, point.1.z)))
    {
        stations.add(place.clone());
        scheme.scene.dot(axis.at(place.z, 0.0));
        scheme.name(name, place.z);
    }
    scheme.dimensions(&stations, true);
    scheme
}

pub fn scheme(beam: &Beam, points: &[(String, Position)]) -> Figure {
    let (beam, points) = (beam.clone(), points.to_vec());
    Figure::new(Role::Scheme, "beam.figure-scheme", move |mode| {
        given(Axis::new(beam.length().z, mode), &beam, &points).scene
    })
}

pub fn free_body(beam: &Beam, reactions: &[Reaction], horizontal: Option<(f64, Expr)>) -> Figure {
    let (beam, reactions) = (beam.clone(), reactions.to_vec());
    Figure::new(Role::Scheme, "beam.figure-free-body", move |mode| {
        let axis = Axis::new(beam.length().z, mode);
        let mut scheme = Scheme::loaded(axis, &beam, false);
        scheme.reactions(&reactions, horizontal.as_ref());
        scheme.dimensions(&beam.stations, true);
        let corner = if reactions.iter().any(|reaction| reaction.couple.is_some()) {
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
pub fn storeys(beam: &Beam, storeys: &[Storey]) -> Figure {
    let (beam, storeys) = (beam.clone(), storeys.to_vec());
    Figure::new(Role::Scheme, "beam.figure-storeys", move |mode| {
        let axis = Axis::new(beam.length().z, mode);
        let mut levels: Vec<Vec<&Storey>> = storeys
            .chunk_by(|a, b| a.level == b.level)
            .map(|level| level.iter().collect())
            .collect();
        levels.reverse();
        let panel = |level: Vec<&Storey>| {
            let mut scheme = Scheme::new(axis, level[0].from.z, level[0].to.z);
            for storey in level {
                scheme.scene.line(
                    axis.at(storey.from.z, 0.0),
                    axis.at(storey.to.z, 0.0),
                    Pen::BAR,
                );
                let upper = storeys
                    .iter()
                    .filter(|upper| upper.level > storey.level)
                    .flat_map(|upper| &upper.supports);
                let resting =
                    upper.filter(|support| [storey.from.z, storey.to.z].contains(&support.at.z));
                let pressure = resting.map(|support| {
                    let size = Expr::open(sym("R").sub(&support.name), crate::quantity::unit::N);
                    Load::Force {
                        at: support.at.clone(),
                        size,
                        sense: -1.0,
                    }
                });
                scheme.loads(
                    &storey
                        .loads(&beam)
                        .into_iter()
                        .chain(pressure)
                        .collect::<Vec<_>>(),
                );
                scheme.supports(&storey.supports);
            }
            scheme.scene
        };
        Drawing {
            panels: levels.into_iter().map(panel).collect(),
            ..Drawing::default()
        }
    })
}

/// The loaded beam with its reactions, and diagrams under it.
pub fn diagrams(
    role: Role,
    caption: &'static str,
    solved: &Solved,
    diagrams: Vec<Diagram>,
) -> Figure {
    let (beam, reactions, horizontal) = (
        solved.given.clone(),
        solved.reactions.clone(),
        solved.horizontal.clone(),
    );
    Figure::new(role, caption, move |mode| {
        let axis = Axis::new(beam.length().z, mode);
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| {
            let mut scheme = Scheme::loaded(axis, &beam, true);
            scheme.supports(&beam.supports);
            if role == Role::Diagrams && mode != Mode::Blank {
                scheme.reactions(&reactions, horizontal.as_ref());
            }
            scheme.dimensions(&beam.stations, false);
            scheme.scene
        });
        let height = if diagrams.len() > 2 || role == Role::Motion {
            22.0
        } else {
            27.0
        };
        diagrams
            .iter()
            .for_each(|diagram| stack.diagram(diagram, height));
        stack.finish(&beam.stations.places())
    })
}

/// The section, and beside it the normal stress over its height.
pub fn stresses(section: &Section, stress: &Expr, sags: bool) -> Scene {
    let mut scene = Scene::default();
    let (top, bottom) = section.draw(&mut scene, point(55.0, 0.0), 24.0);
    if section.axis == About::Y && !matches!(section.shape, Shape::Circle | Shape::Ring(_)) {
        return scene;
    }
    let (axis, farthest) = (105.0, bottom.max(-top));
    let share = |y: f64| if sags { y / farthest } else { -y / farthest };
    scene.profile(axis, (top, bottom), |y| 12.0 * share(y));
    for y in [top, bottom] {
        let value = Math::Number(Number::result(
            share(y) * stress.value() / stress.unit().scale(),
        ));
        scene.label(
            value,
            point(axis + 12.0 * share(y), y),
            if share(y) > 0.0 {
                &[Side::E]
            } else {
                &[Side::W]
            },
        );
        scene.line(point(70.0, y), point(axis, y), Pen::GUIDE);
    }
    scene.label(
        Math::from(sym("σ")).titled(stress.unit()),
        point(axis, top - 1.0),
        &[Side::N],
    );
    scene
}
