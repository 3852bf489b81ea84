//! The dangerous section of a beam, with its stresses.

use super::signs::StressedPlace;
use crate::draw::{Figure, Pen, Role, Scene, Side, point};
use crate::mechanics::section::{About, FibreStresses, Fibres, Section, Shape};
use crate::notation::{Math, sym};
use crate::quantity::{Number, Unit};

/// In millimetres: where the diagram's axis stands, and its greatest ordinate.
const AXIS: f64 = 105.0;
const ORDINATE: f64 = 12.0;
/// From one diagram to the next.
const PITCH: f64 = 38.0;

/// The section, and beside it the normal stress over its height.
pub fn stresses(section: &Section, stresses: FibreStresses, unit: Unit) -> Figure {
    let section = section.clone();
    // A section that is bent about y is drawn upright, so its height is not the one that matters.
    let has_diagram = section.axis() == About::X || section.is_round();

    Figure::new(Role::Detail, "beam.figure-section", move |_| {
        let mut scene = Scene::default();
        let fibres = draw_section(&mut scene, &section);
        if has_diagram {
            let scale = ORDINATE / greatest(&stresses);
            diagram(&mut scene, AXIS, fibres, &stresses, scale, unit);
        }
        scene
    })
}

/// The same for each dangerous section, at one scale.
pub fn stresses_at(section: &Section, places: Vec<StressedPlace>, unit: Unit) -> Figure {
    let section = section.clone();
    let has_diagram = section.axis() == About::X || section.is_round();
    let greatest = places.iter().map(|own| greatest(&own.stresses));
    let scale = ORDINATE / greatest.fold(0.0, f64::max);

    Figure::new(Role::Detail, "beam.figure-section", move |_| {
        let mut scene = Scene::default();
        let fibres = draw_section(&mut scene, &section);
        let mut axis = AXIS - 5.0;
        for place in places.iter().filter(|_| has_diagram) {
            diagram(&mut scene, axis, fibres, &place.stresses, scale, unit);
            let name = Math::from(sym("z")).equals(place.at.quantity());
            scene.label(name, point(axis, fibres.bottom + 3.0), &[Side::S]);
            axis += PITCH;
        }
        scene
    })
}

/// A section of parts has thin walls, so it is drawn larger.
fn draw_section(scene: &mut Scene, section: &Section) -> Fibres {
    match section.shape {
        Shape::Assembled(_) => section.draw(scene, point(44.0, 0.0), 36.0),
        _ => section.draw(scene, point(55.0, 0.0), 24.0),
    }
}

fn greatest(stresses: &FibreStresses) -> f64 {
    stresses
        .top
        .value()
        .abs()
        .max(stresses.bottom.value().abs())
}

fn diagram(
    scene: &mut Scene,
    axis: f64,
    Fibres { top, bottom }: Fibres,
    stresses: &FibreStresses,
    scale: f64,
    unit: Unit,
) {
    let in_top = stresses.top.value();
    let in_bottom = stresses.bottom.value();
    let stress = |y: f64| in_top + (in_bottom - in_top) * (y - top) / (bottom - top);
    let ordinate = |y: f64| scale * stress(y);
    scene.profile(axis, (top, bottom), ordinate);

    for y in [top, bottom] {
        let value = Number::result(stress(y) / unit.scale());
        let side = if stress(y) > 0.0 { Side::E } else { Side::W };
        scene.label(Math::Number(value), point(axis + ordinate(y), y), &[side]);
        scene.line(point(70.0, y), point(axis, y), Pen::GUIDE);
    }
    let title = Math::from(sym("σ")).titled(unit);
    scene.label(title, point(axis, top - 1.0), &[Side::N]);
}
