//! A curved bar's diagrams, drawn on the arc, and its stresses over the section.

use std::f64::consts::PI;

use super::arc::{LoadedArc, SectionForces};
use super::forces::{ArcForces, ArcFunction, ArcOrdinate};
use super::scheme::{PaperCircle, is_quarter};
use super::stresses::{CurvedSection, EdgeStresses};
use crate::draw::{DOWN, Drawing, Figure, Mode, Pen, Point, Role, Scene, Side, UP};
use crate::draw::{arc, point, round_up, scale_of};
use crate::mechanics::section::Fibres;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, phrase};
use crate::quantity::{Measure, Unit, unit};
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres.
const STRESS_AXIS: f64 = 110.0;
/// Stands for the greatest ordinate of a diagram that is zero throughout.
const LEAST_ORDINATE: f64 = 1e-12;

/// The three diagrams, side by side, or on millimetre paper one under another.
pub fn diagrams(bar: &LoadedArc, forces: &ArcForces) -> Figure {
    let bar = bar.clone();
    let forces = forces.clone();

    Figure::new(Role::Plot, "beam.figure-diagrams", move |mode| {
        let mut drawing = Drawing::default();
        for (count, force) in forces.all().into_iter().enumerate() {
            if mode == Mode::TrueScale || count == 0 {
                drawing.panels.push(Scene::default());
            }
            let row = drawing.panels.len() - 1;
            let scene = &mut drawing.panels[row];

            let diagram = ArcDiagram::new(&bar, force, count, mode);
            diagram.draw_axis(scene, mode);
            if mode == Mode::Blank {
                diagram.draw_guides(scene);
                continue;
            }
            diagram.draw_curve(scene);
            diagram.draw_ordinates(scene);
            diagram.draw_signs(scene);

            let name = force.name.clone().into();
            let scale = scale_of(&name, 10.0 * diagram.per_mm, force.unit);
            drawing.scales.push(scale);
        }
        drawing
    })
}

/// One force along the radii of the arc, with its positive values outward.
struct ArcDiagram<'a> {
    bar: &'a LoadedArc,
    force: &'a ArcFunction,
    axis: PaperCircle,
    /// Those of the hatching.
    angles: Vec<f64>,
    /// The force's units to a millimetre of paper.
    per_mm: f64,
}

impl<'a> ArcDiagram<'a> {
    /// The diagram that has `count` others before it.
    fn new(bar: &'a LoadedArc, force: &'a ArcFunction, count: usize, mode: Mode) -> ArcDiagram<'a> {
        let shift = 53.0 * count as f64;
        let axis = match (mode, is_quarter(bar)) {
            (Mode::TrueScale, true) => PaperCircle::new(60.0, 45.0),
            (Mode::TrueScale, false) => PaperCircle::new(80.0, 20.0),
            (_, true) => PaperCircle::new(8.0 + shift, 28.0),
            (_, false) => PaperCircle::new(28.0 + shift, 14.0),
        };

        let sweep = bar.sweep.value();
        let strokes = (sweep * axis.radius / 1.5).ceil().max(4.0) as usize;
        let angles = (0..=strokes).map(|stroke| sweep * stroke as f64 / strokes as f64);
        let mut diagram = ArcDiagram {
            bar,
            force,
            axis,
            angles: angles.collect(),
            per_mm: 1.0,
        };

        let magnitudes = diagram.angles.iter().map(|own| diagram.value(*own).abs());
        let largest = magnitudes.fold(LEAST_ORDINATE, f64::max);
        diagram.per_mm = match mode {
            Mode::TrueScale => round_up(largest / (0.2 * axis.radius + 10.0)),
            _ => largest / diagram.reach(),
        };
        diagram
    }

    /// The greatest ordinate, where the scale is free.
    fn reach(&self) -> f64 {
        0.3 * self.axis.radius + 1.5
    }

    fn value(&self, angle: f64) -> f64 {
        self.force.formula.at(angle) / self.force.unit.scale()
    }

    /// The point at this share of an ordinate.
    fn at(&self, angle: f64, share: f64) -> Point {
        self.axis.at(angle, share * self.value(angle) / self.per_mm)
    }

    fn draw_axis(&self, scene: &mut Scene, mode: Mode) {
        let PaperCircle { centre, radius } = self.axis;
        let sweep = self.bar.sweep.value();
        scene.path(arc(centre, radius, 0.0, sweep), Pen::MEDIUM);

        let offset = match (mode, is_quarter(self.bar)) {
            (Mode::TrueScale, true) => point(-12.0, -15.0),
            (Mode::TrueScale, false) => point(-45.0, -15.0),
            (_, true) => point(18.0, 5.0),
            (_, false) if sweep > PI => DOWN * (radius + 11.0),
            (_, false) => DOWN * 5.0,
        };
        let title = Math::from(self.force.name.clone()).titled(self.force.unit);
        scene.label(title, centre + offset, &[Side::S]);
    }

    /// The radii at the table's angles, for a student to draw on.
    fn draw_guides(&self, scene: &mut Scene) {
        for angle in self.bar.marks() {
            let inner = self.axis.at(angle, -self.reach());
            scene.line(inner, self.axis.at(angle, self.reach()), Pen::GUIDE);
        }
    }

    fn draw_curve(&self, scene: &mut Scene) {
        let mut outline = vec![self.at(0.0, 0.0)];
        for &angle in &self.angles {
            scene.line(self.at(angle, 0.0), self.at(angle, 1.0), Pen::HATCH);
            outline.push(self.at(angle, 1.0));
        }
        outline.push(self.at(self.bar.sweep.value(), 0.0));
        scene.path(outline, Pen::THICK);
    }

    /// ⊕ or ⊖ in each field that is wide enough, away from the ends.
    fn draw_signs(&self, scene: &mut Scene) {
        let is_positive = |angle: &f64| self.value(*angle) > 0.0;
        let inner = &self.angles[2..self.angles.len() - 2];
        for field in inner.chunk_by(|one, next| is_positive(one) == is_positive(next)) {
            let widest = field[greatest(field.iter().map(|angle| self.value(*angle)))];
            if self.value(widest).abs() / self.per_mm > 3.8 {
                scene.sign(self.at(widest, 0.5), 1.5, is_positive(&widest));
            }
        }
    }

    /// The values at the ends and at the extrema.
    fn draw_ordinates(&self, scene: &mut Scene) {
        for ArcOrdinate { angle, value } in &self.force.ordinates {
            let angle = angle.value();
            let outward = Point::toward(angle) * if value.value() < 0.0 { -1.0 } else { 1.0 };
            let text = Math::Number(value.number());
            scene.line(self.at(angle, 0.0), self.at(angle, 1.0), Pen::MEDIUM);
            scene.label(text, self.at(angle, 1.0), &Side::facing(outward));
        }
    }
}

/// The stresses over the height of a section.
struct StressProfile {
    /// The curved bar's, through the fibre's radius.
    law: Expr,
    inner_radius: f64,
    height: f64,
    edges: EdgeStresses,
    straight: EdgeStresses,
    unit: Unit,
}

/// The section with its inner side down, and beside it the stresses of both theories.
pub fn stresses(
    sheet: &Sheet,
    curved: &CurvedSection,
    forces: &SectionForces,
    edges: &EdgeStresses,
    straight: &EdgeStresses,
) -> Figure {
    let section = curved.section.clone();
    let name = Math::from(sheet.own("σ"));
    let fibre = sheet.unknown("ρ", Measure::Size);
    let profile = StressProfile {
        law: curved.stress(forces, &fibre),
        inner_radius: curved.radii.inner.value(),
        height: curved.radii.height.value(),
        edges: edges.clone(),
        straight: straight.clone(),
        unit: sheet.units.of(Measure::Stress),
    };

    Figure::new(Role::Plot, "curved-bar.figure-stress", move |mode| {
        let mut scene = Scene::default();
        let extent = section.extent() / unit::MM.scale();
        let reduction = match mode {
            Mode::TrueScale => round_up(extent / 45.0),
            _ => extent / 34.0,
        };
        let fibres = section.draw(&mut scene, point(45.0, 0.0), extent / reduction);
        let top = point(STRESS_AXIS, fibres.top);
        let bottom = point(STRESS_AXIS, fibres.bottom);

        let title = name.clone().titled(profile.unit);
        scene.label(title, top + UP * 4.0, &[Side::N]);
        let inner_side = point(84.0, fibres.bottom);
        scene.label(phrase("curved-bar.inner-side"), inner_side, &[Side::S]);
        for edge in [top, bottom] {
            scene.line(point(70.0, edge.y), edge, Pen::GUIDE);
        }
        if mode == Mode::Blank {
            scene.line(top, bottom, Pen::MEDIUM);
            return Drawing::from(scene);
        }

        let per_mm = match mode {
            Mode::TrueScale => round_up(profile.largest() / 32.0),
            _ => profile.largest() / 24.0,
        };
        profile.draw(&mut scene, &fibres, per_mm);
        let scales = vec![
            scale_of(&fibre.letters(), 10.0 * reduction, unit::MM),
            scale_of(&name, 10.0 * per_mm, profile.unit),
        ];
        Drawing {
            scales,
            ..scene.into()
        }
    })
}

/// Stresses are in the unit that they are shown in.
impl StressProfile {
    /// At this share of the height from the inner fibre.
    fn curved(&self, share: f64) -> f64 {
        self.law.at(self.inner_radius + share * self.height) / self.unit.scale()
    }

    fn shown(&self, stress: &Expr) -> f64 {
        stress.value() / self.unit.scale()
    }

    fn largest(&self) -> f64 {
        let edges = [
            self.curved(0.0),
            self.curved(1.0),
            self.shown(&self.straight.inner),
            self.shown(&self.straight.outer),
        ];
        let magnitudes = edges.into_iter().map(f64::abs);
        magnitudes.fold(LEAST_ORDINATE / self.unit.scale(), f64::max)
    }

    fn draw(&self, scene: &mut Scene, fibres: &Fibres, per_mm: f64) {
        let &Fibres { top, bottom } = fibres;
        let curved = |y: f64| self.curved((bottom - y) / (bottom - top));
        let place = |stress: f64, y: f64| point(STRESS_AXIS + stress / per_mm, y);

        scene.profile(STRESS_AXIS, (top, bottom), |y| curved(y) / per_mm);
        let outer = place(self.shown(&self.straight.outer), top);
        let inner = place(self.shown(&self.straight.inner), bottom);
        scene.line(outer, inner, Pen::DASHED);

        let EdgeStresses { inner, outer } = &self.edges;
        for (y, stress, side) in [(top, outer, Side::N), (bottom, inner, Side::S)] {
            let text = Math::Number(stress.number());
            scene.label(text, place(curved(y), y), &[side]);
        }
    }
}
