//! The drawing of a stepped bar, its free body with the parts that cuts leave, and its diagrams.

use super::bar::{
    AxialBar, AxialSegment, AxialStep, BarHold, SegmentEnds, SpreadPull, has_letters,
};
use super::motion::{BarMotion, strains};
use super::outline::{AxialOutline, roomiest_place};
use super::{cuts, reactions};
use crate::draw::{Abreast, Axis, Diagram, Drawing, Figure, Mode, Pen, Role, Scene, Side, Stack};
use crate::draw::{LEFT, RIGHT, point};
use crate::mechanics::beam::scheme::BeamScheme;
use crate::notation::{Math, Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres: half the width of the thickest step, in a scheme and in a free body.
const HALF_WIDTH: f64 = 6.0;
const SMALL_HALF_WIDTH: f64 = 4.0;
const GAP_WIDTH: f64 = 3.0;
/// From the axis to the row of letters and numbers, for a lying bar and for an upright one.
const NAMES_DEPTH: f64 = 14.0;
const UPRIGHT_NAMES_DEPTH: f64 = 17.5;
const SMALL_NAMES_DEPTH: f64 = 10.5;
const UPRIGHT_DIMENSIONS_DEPTH: f64 = 32.0;
/// From the page's edge to an upright bar's axis.
const UPRIGHT_MARGIN: f64 = 18.0;
/// Where the diagrams beside it begin.
const UPRIGHT_DIAGRAMS_EDGE: f64 = UPRIGHT_MARGIN + UPRIGHT_DIMENSIONS_DEPTH + 3.0;
const UPRIGHT_SCHEME_HEIGHT: f64 = 44.0;
const UPRIGHT_FREE_BODY_HEIGHT: f64 = 56.0;
const UPRIGHT_DIAGRAMS_HEIGHT: f64 = 90.0;
/// Between the upright parts of a free body.
const PART_PITCH: f64 = 29.0;
/// A bar of more segments has only the first few cuts drawn, as samples.
const MOST_PARTS: usize = 4;
const SAMPLE_PARTS: usize = 2;
/// With more forces than this, their labels have no values.
const MOST_STATED: usize = 5;

/// An upright bar takes `height`, unless it is drawn to scale.
fn axis_of(bar: &AxialBar, mode: Mode, height: f64) -> Axis {
    let mut axis = Axis::new(bar.length(), mode);
    if bar.is_upright && mode != Mode::Thumbnail {
        axis.left = 0.0;
        if mode != Mode::TrueScale {
            axis.scale = height / bar.length();
        }
    }
    axis
}

pub fn scheme(sheet: &Sheet, bar: &AxialBar) -> Figure {
    let bar = bar.clone();
    let is_stated = !bar.is_upright && bar.forces.len() <= MOST_STATED;
    let force_unit = is_stated.then_some(sheet.units.force);

    Figure::new(Role::Scheme, "axial.figure-scheme", move |mode| {
        let axis = axis_of(&bar, mode, UPRIGHT_SCHEME_HEIGHT);
        let outline = AxialOutline {
            force_unit,
            ..full_size(&bar, axis)
        };
        drawn(&outline, true)
    })
}

/// The bar with its diagrams under it, or beside it if it stands.
pub fn diagrams(bar: &AxialBar, diagrams: Vec<Diagram>) -> Figure {
    let bar = bar.clone();
    Figure::new(Role::Diagrams, "axial.figure-diagrams", move |mode| {
        let axis = axis_of(&bar, mode, UPRIGHT_DIAGRAMS_HEIGHT);
        let outline = full_size(&bar, axis);
        let places = bar.stations.places();

        if bar.is_upright && mode != Mode::Thumbnail {
            let abreast = Abreast {
                axis,
                mode,
                edge: UPRIGHT_DIAGRAMS_EDGE,
            };
            return abreast.draw(drawn(&outline, true), &diagrams, &places);
        }
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| drawn(&outline, false));
        for diagram in &diagrams {
            stack.diagram(diagram, 18.0);
        }
        stack.finish(&places)
    })
}

pub fn linear_diagram(name: Symbol, bar: &AxialBar, values: &[SegmentEnds]) -> Diagram {
    let mut diagram = Diagram::new(name, values[0].start.unit());
    for (own, ends) in bar.segments.iter().zip(values) {
        diagram.straight(own.from.z, own.to.z, ends.start.value(), ends.end.value());
    }
    diagram
}

pub fn displacement_diagram(
    sheet: &Sheet,
    bar: &AxialBar,
    forces: &[SegmentEnds],
    motion: &BarMotion,
) -> Diagram {
    let mut diagram = Diagram::new(sheet.own("w"), sheet.units.of(Measure::Size));
    for (at, segment) in bar.segments.iter().enumerate() {
        let [first, second] = strains(bar, segment, &forces[at]);
        let start = motion.displacements[at].value();
        let end = motion.displacements[at + 1].value();
        let length = segment.to.z - segment.from.z;
        diagram.piece(segment.from.z, segment.to.z, |z| {
            let share = (z - segment.from.z) / length;
            let bulge = (first - second) * length * share * (1.0 - share) / 2.0;
            start * (1.0 - share) + end * share + bulge
        });
    }
    for extreme in &motion.extremes {
        let z = extreme.from + extreme.distance.value();
        diagram.mark(z, extreme.displacement.value());
        diagram.dimension(extreme.from, z, extreme.distance.letters());
    }
    diagram
}

fn full_size(bar: &AxialBar, axis: Axis) -> AxialOutline<'_> {
    AxialOutline {
        bar,
        axis,
        half_width: HALF_WIDTH,
        force_unit: None,
    }
}

/// The bar in its walls, loaded and dimensioned. Diagrams bring extension lines of their own.
fn drawn(outline: &AxialOutline, has_extension_lines: bool) -> Scene {
    let AxialOutline { bar, axis, .. } = *outline;
    let mut scene = Scene::default();
    draw_walls(&mut scene, outline);
    outline.draw(&mut scene, 0.0..axis.length, &bar.spreads);
    for step in &bar.steps {
        label_step(&mut scene, outline, step);
    }

    if bar.is_upright {
        outline.name_places(&mut scene, UPRIGHT_NAMES_DEPTH);
        draw_upright_dimensions(&mut scene, outline);
        return outline.finish(scene).moved(RIGHT * UPRIGHT_MARGIN);
    }
    outline.name_places(&mut scene, NAMES_DEPTH);
    let mut scheme = BeamScheme::over(outline.finish(scene), axis, NAMES_DEPTH + 1.5);
    scheme.dimensions(&bar.stations);
    if has_extension_lines {
        scheme.extension_lines(&bar.stations);
    }
    scheme.scene
}

fn draw_walls(scene: &mut Scene, outline: &AxialOutline) {
    let AxialOutline { bar, axis, .. } = *outline;
    let half = HALF_WIDTH + 2.5;
    if bar.hold != BarHold::End {
        scene.ground(axis.at(0.0, 0.0), LEFT, half);
    }
    if bar.hold == BarHold::Start {
        return;
    }

    let end = axis.at(axis.length, 0.0);
    let Some(gap) = &bar.gap else {
        return scene.ground(end, RIGHT, half);
    };
    scene.ground(end + RIGHT * GAP_WIDTH, RIGHT, half);
    let edge = end + point(0.0, -outline.half_width_of(&bar.steps[bar.steps.len() - 1]));
    let wall = end + point(GAP_WIDTH, -half);
    scene
        .dimension_off(edge, wall, point(0.0, -2.0), gap.letters())
        .sides = vec![Side::N];
}

/// Its area goes under the middle of a step's longest segment.
fn label_step(scene: &mut Scene, outline: &AxialOutline, step: &AxialStep) {
    let z = roomiest_place(&outline.bar.segments, step.from.z..step.to.z);
    let text = if step.area.is_open() || step.area.leaf().is_some() {
        step.area.letters()
    } else {
        step.area_symbol.clone().into()
    };
    scene.label(
        text,
        outline.axis.at(z, outline.half_width_of(step)),
        &[Side::S],
    );
}

/// A chain of dimensions, in letters where the task has them.
fn draw_upright_dimensions(scene: &mut Scene, outline: &AxialOutline) {
    let AxialOutline { bar, axis, .. } = *outline;
    for z in bar.stations.places() {
        let foot = axis.at(z, outline.half_width_within(z, z));
        scene.line(foot, axis.at(z, UPRIGHT_DIMENSIONS_DEPTH + 1.2), Pen::GUIDE);
    }
    for segment in &bar.segments {
        let length = segment.to.minus(&segment.from);
        let text = if has_letters(&length) {
            length.expr().letters()
        } else {
            Expr::stated(length.z, length.typed_unit()).quantity()
        };

        let from = axis.at(segment.from.z, UPRIGHT_DIMENSIONS_DEPTH);
        scene.dimension(from, axis.at(segment.to.z, UPRIGHT_DIMENSIONS_DEPTH), text);
    }
}

/// The bar freed of its walls, with all that acts on it.
struct FreeBar {
    /// As the task draws it, so that a worksheet shows no designed area.
    bar: AxialBar,
    /// The weights among them.
    spreads: Vec<SpreadPull>,
    /// The names of the reactions at B and at K, and of each segment's force.
    reactions: [Math; 2],
    forces: Vec<Math>,
}

/// The whole bar with its reactions in their positive sense, and the part beyond each cut.
pub fn free_body(sheet: &Sheet, bar: &AxialBar, given: &AxialBar) -> Figure {
    let force = |segment: &AxialSegment| Math::from(sheet.own(bar.on_segment("N", segment)));
    let free = FreeBar {
        bar: given.clone(),
        spreads: bar.all_spreads(),
        reactions: [0, bar.segments.len()]
            .map(|at| reactions::unknown_at(sheet, bar, at).letters()),
        forces: bar.segments.iter().map(force).collect(),
    };
    Figure::new(Role::Scheme, "axial.figure-free-body", move |mode| {
        free.draw(mode)
    })
}

impl FreeBar {
    fn draw(&self, mode: Mode) -> Drawing {
        let outline = AxialOutline {
            half_width: SMALL_HALF_WIDTH,
            ..full_size(
                &self.bar,
                axis_of(&self.bar, mode, UPRIGHT_FREE_BODY_HEIGHT),
            )
        };
        let mut cuts = cuts::from_kept_end(&self.bar);
        if cuts.len() > MOST_PARTS {
            cuts.truncate(SAMPLE_PARTS);
        }
        let whole = self.whole(&outline);
        let parts = cuts.into_iter().map(|own| self.part(&outline, own));

        if !self.bar.is_upright {
            let mut drawing = Drawing::from(whole);
            drawing.panels.extend(parts);
            return drawing;
        }
        let mut scene = whole.moved(RIGHT * UPRIGHT_MARGIN);
        for (part, count) in parts.zip(1..) {
            let shift = UPRIGHT_MARGIN + 6.0 + PART_PITCH * f64::from(count);
            scene.append(part.moved(RIGHT * shift));
        }
        scene.into()
    }

    fn whole(&self, outline: &AxialOutline) -> Scene {
        let axis = outline.axis;
        let mut scene = Scene::default();
        outline.draw(&mut scene, 0.0..axis.length, &self.spreads);
        if self.bar.hold != BarHold::End {
            outline.outer_force(&mut scene, 0.0, -1.0, 1.0, &self.reactions[0]);
        }
        if self.bar.hold != BarHold::Start {
            outline.outer_force(&mut scene, axis.length, 1.0, 1.0, &self.reactions[1]);
        }
        let end = axis.at(axis.length, SMALL_NAMES_DEPTH);
        scene.axis(end + RIGHT * 4.0, end + RIGHT * 10.0, sym("z"));

        for segment in &self.bar.segments {
            let z = segment.middle();
            let half = outline.half_width_of(self.bar.step_of(segment));
            scene.line(
                axis.at(z, -half),
                axis.at(z, SMALL_HALF_WIDTH + 2.5),
                Pen::DASHED,
            );
        }
        outline.name_places(&mut scene, SMALL_NAMES_DEPTH);
        outline.finish(scene)
    }

    /// The force on the cut is drawn as a tension.
    fn part(&self, outline: &AxialOutline, segment: &AxialSegment) -> Scene {
        let length = outline.axis.length;
        let cut = segment.middle();
        let (stretch, outward) = if cuts::keeps_start(&self.bar) {
            (0.0..cut, 1.0)
        } else {
            (cut..length, -1.0)
        };

        let mut scene = Scene::default();
        outline.draw(&mut scene, stretch, &self.spreads);
        outline.outer_force(
            &mut scene,
            cut,
            outward,
            outward,
            &self.forces[segment.number - 1],
        );
        if self.bar.hold == BarHold::Both {
            outline.outer_force(&mut scene, length, 1.0, 1.0, &self.reactions[1]);
        }
        outline.finish(scene)
    }
}
