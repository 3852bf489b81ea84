//! The dangerous section of a beam, with its stresses.

use crate::draw::{Figure, Pen, Role, Scene, Side, point};
use crate::mechanics::section::{About, Fibres, Section};
use crate::notation::{Math, sym};
use crate::quantity::Number;
use crate::trace::Expr;

/// In millimetres: where the diagram's axis stands, and its greatest ordinate.
const AXIS: f64 = 105.0;
const ORDINATE: f64 = 12.0;

/// The section, and beside it the normal stress over its height. `moment` has its sign.
pub fn stresses(section: &Section, stress: &Expr, moment: &Expr) -> Figure {
    let section = section.clone();
    let stress = stress.clone();
    let sense = moment.value().signum();
    // A section that is bent about y is drawn upright, so its height is not the one that matters.
    let has_diagram = section.axis() == About::X || section.is_round();

    Figure::new(Role::Detail, "beam.figure-section", move |_| {
        let mut scene = Scene::default();
        let fibres = section.draw(&mut scene, point(55.0, 0.0), 24.0);
        if has_diagram {
            diagram(&mut scene, fibres, &stress, sense);
        }
        scene
    })
}

fn diagram(scene: &mut Scene, Fibres { top, bottom }: Fibres, stress: &Expr, sense: f64) {
    let share = |y: f64| sense * y / bottom.max(-top);
    scene.profile(AXIS, (top, bottom), |y| ORDINATE * share(y));

    for y in [top, bottom] {
        let value = Number::result(share(y) * stress.value() / stress.unit().scale());
        let side = if share(y) > 0.0 { Side::E } else { Side::W };
        scene.label(
            Math::Number(value),
            point(AXIS + ORDINATE * share(y), y),
            &[side],
        );
        scene.line(point(70.0, y), point(AXIS, y), Pen::GUIDE);
    }
    let title = Math::from(sym("σ")).titled(stress.unit());
    scene.label(title, point(AXIS, top - 1.0), &[Side::N]);
}
