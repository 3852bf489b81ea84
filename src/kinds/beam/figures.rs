//! The dangerous section of a beam, with its stresses.

use crate::draw::{Figure, Pen, Role, Scene, Side, point};
use crate::mechanics::section::{About, FibreStresses, Fibres, Section};
use crate::notation::{Math, sym};
use crate::quantity::{Number, Unit};

/// In millimetres: where the diagram's axis stands, and its greatest ordinate.
const AXIS: f64 = 105.0;
const ORDINATE: f64 = 12.0;

/// The section, and beside it the normal stress over its height.
pub fn stresses(section: &Section, stresses: FibreStresses, unit: Unit) -> Figure {
    let section = section.clone();
    // A section that is bent about y is drawn upright, so its height is not the one that matters.
    let has_diagram = section.axis() == About::X || section.is_round();

    Figure::new(Role::Detail, "beam.figure-section", move |_| {
        let mut scene = Scene::default();
        let fibres = section.draw(&mut scene, point(55.0, 0.0), 24.0);
        if has_diagram {
            diagram(&mut scene, fibres, &stresses, unit);
        }
        scene
    })
}

fn diagram(
    scene: &mut Scene,
    Fibres { top, bottom }: Fibres,
    stresses: &FibreStresses,
    unit: Unit,
) {
    let in_top = stresses.top.value();
    let in_bottom = stresses.bottom.value();
    let stress = |y: f64| in_top + (in_bottom - in_top) * (y - top) / (bottom - top);
    let ordinate = |y: f64| ORDINATE * stress(y) / in_top.abs().max(in_bottom.abs());
    scene.profile(AXIS, (top, bottom), ordinate);

    for y in [top, bottom] {
        let value = Number::result(stress(y) / unit.scale());
        let side = if stress(y) > 0.0 { Side::E } else { Side::W };
        scene.label(Math::Number(value), point(AXIS + ordinate(y), y), &[side]);
        scene.line(point(70.0, y), point(AXIS, y), Pen::GUIDE);
    }
    let title = Math::from(sym("σ")).titled(unit);
    scene.label(title, point(AXIS, top - 1.0), &[Side::N]);
}
