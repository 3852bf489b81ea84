//! A curved bar, its diagrams drawn on the arc, and its stresses over the section.

use std::f64::consts::{FRAC_PI_2, PI};

use super::arc::{Along, Arc};
use crate::draw::{
    DOWN, Drawing, Fill, Mode, Pen, Point, RIGHT, Scene, Side, UP, arc, point, round_up, scale_of,
};
use crate::mechanics::section::Section;
use crate::notation::{Math, phrase, sym};
use crate::quantity::{Number, Unit, unit};
use crate::trace::Expr;

pub fn scheme(bar: &Arc, radius: &Math, section: &Section) -> Scene {
    let (mut scene, sweep) = (Scene::default(), bar.sweep.value());
    let (centre, size) = if sweep <= FRAC_PI_2 + 1e-9 {
        (point(28.0, 0.0), 34.0)
    } else {
        (point(50.0, 0.0), 22.0)
    };
    let tip = centre + Point::toward(sweep) * size;
    scene.path(arc(centre, size, 0.0, sweep), Pen::BAR);
    scene.ground(centre + RIGHT * size, DOWN, 5.0);
    scene.dot(centre);
    [0.0, sweep]
        .into_iter()
        .for_each(|angle| scene.line(centre, centre + Point::toward(angle) * size, Pen::CENTRE));
    let heading = Point::toward(0.5 * sweep.min(FRAC_PI_2));
    scene.arrow(centre, centre + heading * (size - 0.5), Pen::THIN);
    scene.curved_arrow(arc(centre, 9.0, 0.0, 0.5 * sweep.min(FRAC_PI_2)), Pen::THIN);
    scene.label(
        sym("φ"),
        centre + Point::toward(0.25 * sweep.min(FRAC_PI_2)) * 9.0,
        &[Side::E],
    );
    scene.label(
        radius.clone(),
        centre + heading * (0.65 * size),
        &[Side::NW, Side::SE],
    );
    if let Some((force, angle)) = &bar.force {
        // The arrow stays outside the arc: it ends at the tip if it points inward, and starts there if not.
        let heading = Point::toward(angle.value());
        let is_inward =
            heading.dot(Point::toward(sweep) + Point::toward(sweep + FRAC_PI_2) * 0.3) < 0.0;
        let away = if is_inward { -heading } else { heading };
        if is_inward {
            scene.arrow(tip + away * 16.0, tip, Pen::THICK)
        } else {
            scene.arrow(tip, tip + away * 16.0, Pen::THICK)
        }
        scene.label(
            force.statement(),
            tip + away * 16.0,
            &Side::facing(away + UP * 0.5),
        );
    }
    if let Some((couple, sense)) = &bar.couple {
        let middle = sweep + FRAC_PI_2;
        scene.couple(
            tip,
            5.5,
            (middle - 0.55 * PI, middle + 0.55 * PI),
            *sense > 0.0,
        );
        scene.label(
            couple.statement(),
            tip + Point::toward(middle + 0.5) * 5.5,
            &Side::facing(Point::toward(middle + 0.5)),
        );
    }
    section.draw(
        &mut scene,
        point(130.0, if size > 30.0 { -16.0 } else { 0.0 }),
        22.0,
    );
    scene
}

/// A piece of the bar with the forces in one section, as of a hook.
pub fn element(
    [normal, moment]: &[Expr; 2],
    radius: &Expr,
    is_inner: bool,
    section: &Section,
) -> Scene {
    let (mut scene, centre) = (Scene::default(), point(22.0, 0.0));
    let outline = [arc(centre, 22.0, -1.0, 0.0), arc(centre, 36.0, 0.0, -1.0)].concat();
    scene.polygon(outline, Pen::THICK, Fill::White);
    scene.path(arc(centre, 29.0, -1.1, 0.0), Pen::CENTRE);
    scene.dot(centre);

    scene.arrow(
        centre,
        centre + Point::toward(-0.5) * if is_inner { 22.0 } else { 29.0 },
        Pen::THIN,
    );
    scene.label(
        radius.letters(),
        centre + Point::toward(-0.5) * 12.0,
        &[Side::NE, Side::SW],
    );
    let face = centre + RIGHT * 29.0;
    scene.arrow(face, face + UP * 15.0, Pen::THICK);
    scene.label(normal.statement(), face + UP * 14.0, &[Side::NE, Side::E]);
    scene.couple(face, 6.0, (0.1 * PI, 0.9 * PI), false);
    scene.label(
        moment.statement(),
        face + point(6.0, -4.0),
        &[Side::E, Side::NE],
    );
    section.draw(&mut scene, point(130.0, 8.0), 22.0);
    scene
}

/// The three diagrams, side by side or on millimetre paper one under another, with positive values outward.
pub fn diagrams(mode: Mode, bar: &Arc, forces: &[Along; 3]) -> Drawing {
    let (mut drawing, sweep) = (Drawing::default(), bar.sweep.value());
    let (is_quarter, is_stacked) = (sweep <= FRAC_PI_2 + 1e-9, mode == Mode::TrueScale);
    let (first, size) = match (is_stacked, is_quarter) {
        (true, true) => (60.0, 45.0),
        (true, false) => (80.0, 20.0),
        (false, true) => (8.0, 28.0),
        (false, false) => (28.0, 14.0),
    };
    for (at, force) in forces.iter().enumerate() {
        if is_stacked || at == 0 {
            drawing.panels.push(Scene::default());
        }
        let (row, column) = if is_stacked { (at, 0) } else { (0, at) };
        let (scene, centre) = (
            &mut drawing.panels[row],
            point(first + 53.0 * column as f64, 0.0),
        );
        let value = |angle: f64| force.function.at(angle) / force.unit.scale();
        let count = (sweep * size / 1.5).ceil().max(4.0) as usize;
        let angles = || (0..=count).map(|at| sweep * at as f64 / count as f64);
        let largest = angles()
            .map(|angle| value(angle).abs())
            .fold(1e-12, f64::max);
        let per_mm = if mode == Mode::TrueScale {
            round_up(largest / (0.2 * size + 10.0))
        } else {
            largest / (0.3 * size + 1.5)
        };
        let at = |angle: f64, share: f64| {
            centre + Point::toward(angle) * (size + share * value(angle) / per_mm)
        };
        scene.path(arc(centre, size, 0.0, sweep), Pen::MEDIUM);
        let title = if is_stacked {
            centre + point(if is_quarter { -12.0 } else { -45.0 }, -15.0)
        } else if is_quarter {
            centre + point(18.0, 5.0)
        } else {
            centre + DOWN * if sweep > PI { size + 11.0 } else { 5.0 }
        };
        scene.label(
            Math::from(force.name.clone()).titled(force.unit),
            title,
            &[Side::S],
        );
        if mode == Mode::Blank {
            let reach = 0.3 * size + 1.5;
            for ray in bar.marks().into_iter().map(Point::toward) {
                scene.line(
                    centre + ray * (size - reach),
                    centre + ray * (size + reach),
                    Pen::GUIDE,
                );
            }
            continue;
        }
        drawing.scales.push(scale_of(
            &force.name.clone().into(),
            10.0 * per_mm,
            force.unit,
        ));
        angles().for_each(|angle| scene.line(at(angle, 0.0), at(angle, 1.0), Pen::HATCH));
        scene.path(
            [at(0.0, 0.0)]
                .into_iter()
                .chain(angles().map(|angle| at(angle, 1.0)))
                .chain([at(sweep, 0.0)])
                .collect(),
            Pen::THICK,
        );
        let inner: Vec<f64> = angles().skip(2).take(count.saturating_sub(3)).collect();
        for field in inner.chunk_by(|a, b| (value(*a) > 0.0) == (value(*b) > 0.0)) {
            let widest =
                field[crate::kinds::legacy::greatest(field.iter().map(|angle| value(*angle)))];
            if value(widest).abs() / per_mm > 3.8 {
                scene.sign(at(widest, 0.5), 1.5, value(widest) > 0.0);
            }
        }
        for angle in [0.0, sweep]
            .into_iter()
            .chain(force.extrema.iter().copied())
        {
            let outward = Point::toward(angle) * if value(angle) < 0.0 { -1.0 } else { 1.0 };
            scene.label(
                Math::Number(Number::result(value(angle))),
                at(angle, 1.0),
                &Side::facing(outward),
            );
        }
    }
    drawing
}

/// The section with its inner side down, and over its height the curved bar's stress and the straight bar's.
/// Both functions take the share of the height from the inner fibre.
pub fn stresses(
    mode: Mode,
    section: &Section,
    unit: Unit,
    curved: &dyn Fn(f64) -> f64,
    straight: &dyn Fn(f64) -> f64,
) -> Drawing {
    let (mut scene, axis) = (Scene::default(), 110.0);
    let extent = section.extent();
    let per_paper = if mode == Mode::TrueScale {
        round_up(1000.0 * extent / 45.0)
    } else {
        1000.0 * extent / 34.0
    };
    let crate::mechanics::section::Fibres { top, bottom } =
        section.draw(&mut scene, point(45.0, 0.0), 1000.0 * extent / per_paper);
    scene.label(
        Math::from(sym("σ")).titled(unit),
        point(axis, top - 4.0),
        &[Side::N],
    );
    scene.label(
        phrase("curved-bar.inner-side"),
        point(84.0, bottom),
        &[Side::S],
    );
    [top, bottom]
        .into_iter()
        .for_each(|y| scene.line(point(70.0, y), point(axis, y), Pen::GUIDE));
    if mode == Mode::Blank {
        scene.line(point(axis, top), point(axis, bottom), Pen::MEDIUM);
        return scene.into();
    }
    let largest = [0.0, 1.0]
        .into_iter()
        .flat_map(|share| [curved(share).abs(), straight(share).abs()])
        .fold(1e-12, f64::max)
        / unit.scale();
    let per_mm = if mode == Mode::TrueScale {
        round_up(largest / 32.0)
    } else {
        largest / 24.0
    };
    let (share, ordinate) = (
        |y: f64| (bottom - y) / (bottom - top),
        |stress: f64| stress / unit.scale() / per_mm,
    );
    scene.profile(axis, (top, bottom), |y| ordinate(curved(share(y))));
    scene.line(
        point(axis + ordinate(straight(1.0)), top),
        point(axis + ordinate(straight(0.0)), bottom),
        Pen::DASHED,
    );
    for (y, side) in [(top, Side::N), (bottom, Side::S)] {
        let stress = curved(share(y));
        scene.label(
            Math::Number(Number::result(stress / unit.scale())),
            point(axis + ordinate(stress), y),
            &[side],
        );
    }
    let scales = vec![
        scale_of(&sym("ρ").into(), 10.0 * per_paper, unit::MM),
        scale_of(&sym("σ").into(), 10.0 * per_mm, unit),
    ];
    Drawing {
        scales,
        ..scene.into()
    }
}
