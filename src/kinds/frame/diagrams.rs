//! Lays a frame's diagrams out in figures. Sizes are millimetres on the page.

use super::action::ActionEffect;
use super::field::{FieldPainter, FieldSide, FrameDiagram, MemberCurve, PeakDistance};
use super::forces::{MemberForce, MemberForces};
use super::model::PlaneFrame;
use super::ordinates::moment_symbol;
use super::restraint::Restraint;
use super::schemes::{draw_action, draw_bar, mark_inner_nodes};
use crate::draw::{DOWN, Drawing, Figure, Mode, Pen, Point, Role, Scene, Side};
use crate::draw::{point, round_up, scale_of};
use crate::mechanics::multiplication::{Bulge, MomentDiagram};
use crate::mechanics::plane::{PlaneSketch, on_page};
use crate::notation::{Math, Symbol, sym};
use crate::quantity::{Measure, unit};
use crate::trace::Sheet;

const FIGURE_WIDTH: f64 = 164.0;
const ROWS_IN_FIGURE: usize = 2;
/// A frame whose shortest member would be shorter than this gets a whole row for each diagram.
const LEAST_MEMBER: f64 = 9.0;
/// From the frame's bottom, or from the lowest ordinate, to a diagram's title.
const TITLE_GAP: f64 = 5.5;
/// A title claims this depth, so that it is nearer to its own diagram than to the next row.
const TITLE_ROOM: f64 = 8.5;
/// How far a unit load and its label reach from their node.
const LOAD_REACH: f64 = 13.0;
const INNER_NODE_RADIUS: f64 = 0.6;

/// How much room a diagram gets.
#[derive(Clone, Copy)]
struct PanelSize {
    columns: usize,
    /// What the nodes may fill.
    room: Point,
    /// Of the greatest ordinate.
    depth: f64,
}

const HALF_ROW: PanelSize = PanelSize {
    columns: 2,
    room: point(44.0, 40.0),
    depth: 8.0,
};
const WHOLE_ROW: PanelSize = PanelSize {
    columns: 1,
    room: point(104.0, 54.0),
    depth: 11.0,
};
const ON_MILLIMETRE_PAPER: PanelSize = PanelSize {
    columns: 1,
    room: point(110.0, 80.0),
    depth: 15.0,
};
const THUMBNAIL: PanelSize = PanelSize {
    columns: 1,
    room: point(26.0, 11.0),
    depth: 3.0,
};

impl PanelSize {
    fn for_several(frame: &PlaneFrame) -> PanelSize {
        let scale = PlaneSketch::scale_within(&frame.plane, HALF_ROW.room);
        let mut lengths = frame.members.iter().map(|own| own.length.value());
        if lengths.all(|length| length * scale >= LEAST_MEMBER) && frame.members.len() <= 8 {
            HALF_ROW
        } else {
            WHOLE_ROW
        }
    }
}

/// A diagram with its title, and the unit load that causes it.
#[derive(Clone)]
struct DiagramPanel {
    diagram: FrameDiagram,
    title: Math,
    load: Option<DrawnUnitLoad>,
}

#[derive(Clone)]
struct DrawnUnitLoad {
    node: usize,
    effect: ActionEffect,
    text: Math,
}

/// A state of the primary system, before it is laid on the frame.
pub struct StatePanel {
    diagram: MomentDiagram,
    /// Stands in the title for a pair of unit loads, which only the primary system has room for.
    remark: Option<Math>,
    load: Option<DrawnUnitLoad>,
}

impl StatePanel {
    pub fn of_loads(diagram: &MomentDiagram) -> StatePanel {
        StatePanel {
            diagram: diagram.clone(),
            remark: None,
            load: None,
        }
    }

    pub fn of_unit(
        diagram: &MomentDiagram,
        node: usize,
        effect: ActionEffect,
        text: Math,
    ) -> StatePanel {
        StatePanel {
            load: Some(DrawnUnitLoad { node, effect, text }),
            ..StatePanel::of_loads(diagram)
        }
    }

    pub fn of_redundant(diagram: &MomentDiagram, restraint: &Restraint, text: Math) -> StatePanel {
        if restraint.is_reaction() {
            let effect = restraint.freedom.effect(1.0);
            return StatePanel::of_unit(diagram, restraint.node, effect, text);
        }
        StatePanel {
            remark: Some(text),
            ..StatePanel::of_loads(diagram)
        }
    }

    fn laid_on(self, frame: &PlaneFrame, side: FieldSide) -> DiagramPanel {
        let mut curves = Vec::new();
        for (piece, member) in self.diagram.pieces.iter().zip(&frame.members) {
            let value = |share| piece.at(share, member.length.value());
            let mut curve = MemberCurve::sampled([piece.start, piece.end], value);
            if let Bulge::Parabola { middle } = piece.bulge {
                curve.marks.push((0.5, middle));
            }
            curves.push(curve);
        }

        let name = Math::from(self.diagram.name);
        let mut title = name.clone().titled(self.diagram.unit);
        if let Some(remark) = self.remark {
            title = Math::row([title, Math::Text(" ".into()), remark.bracketed()]);
        }
        DiagramPanel {
            diagram: FrameDiagram {
                name,
                unit: self.diagram.unit,
                side,
                curves,
            },
            title,
            load: self.load,
        }
    }
}

fn moment_side(is_on_tension_side: bool) -> FieldSide {
    if is_on_tension_side {
        FieldSide::Stretched
    } else {
        FieldSide::Compressed
    }
}

pub fn state_figures(
    frame: &PlaneFrame,
    caption: &'static str,
    states: Vec<StatePanel>,
    is_on_tension_side: bool,
) -> Vec<Figure> {
    let side = moment_side(is_on_tension_side);
    let states = states.into_iter();
    let panels: Vec<DiagramPanel> = states.map(|own| own.laid_on(frame, side)).collect();
    let size = PanelSize::for_several(frame);

    let groups = panels.chunks(size.columns * ROWS_IN_FIGURE);
    groups
        .map(|group| figure(frame, Role::Scheme, caption, group.to_vec(), size))
        .collect()
}

/// N and Q in one figure, and M in another.
pub fn force_figures(
    sheet: &Sheet,
    frame: &PlaneFrame,
    members: &[MemberForces],
    is_on_tension_side: bool,
) -> [Figure; 2] {
    let curve = |forces: &MemberForces, force: &MemberForce| {
        let ends = [0, 1].map(|side| force.ends[side].value());
        MemberCurve::sampled(ends, |share| forces.at(force, share))
    };
    let normals = members.iter().map(|own| {
        let mut normal = curve(own, &own.normal);
        if !own.is_normal_determined {
            normal.values.clear();
        }
        normal
    });
    let shears = members.iter().map(|own| curve(own, &own.shear));
    let moments = members.iter().map(|own| {
        let peaks = own.peaks.iter();
        let distances = peaks.clone().map(|peak| PeakDistance {
            from: own.near.side as f64,
            to: peak.share,
            text: peak.place.statement(),
        });
        MemberCurve {
            marks: peaks.map(|own| (own.share, own.moment.value())).collect(),
            distances: distances.collect(),
            ..curve(own, &own.moment)
        }
    });

    let panel = |symbol: Symbol, measure, side, curves| {
        let name = Math::from(symbol);
        let unit = sheet.units.of(measure);
        DiagramPanel {
            title: name.clone().titled(unit),
            diagram: FrameDiagram {
                name,
                unit,
                side,
                curves,
            },
            load: None,
        }
    };
    let forces = vec![
        panel(
            sym("N"),
            Measure::Force,
            FieldSide::BySign,
            normals.collect(),
        ),
        panel(
            sym("Q"),
            Measure::Force,
            FieldSide::BySign,
            shears.collect(),
        ),
    ];
    let side = moment_side(is_on_tension_side);
    let moment = vec![panel(
        moment_symbol(sheet),
        Measure::Moment,
        side,
        moments.collect(),
    )];

    let size = PanelSize::for_several(frame);
    [
        figure(frame, Role::Plot, "frame.figure-forces", forces, size),
        figure(
            frame,
            Role::Diagrams,
            "frame.figure-moments",
            moment,
            WHOLE_ROW,
        ),
    ]
}

fn figure(
    frame: &PlaneFrame,
    role: Role,
    caption: &'static str,
    panels: Vec<DiagramPanel>,
    usual: PanelSize,
) -> Figure {
    let frame = frame.clone();
    Figure::new(role, caption, move |mode| {
        let size = match mode {
            Mode::Full | Mode::Blank => usual,
            Mode::TrueScale => ON_MILLIMETRE_PAPER,
            Mode::Thumbnail => THUMBNAIL,
        };
        let layout = PanelLayout::new(&frame, size, mode);

        let mut drawing = Drawing::default();
        if mode == Mode::TrueScale {
            let per_cm = 10.0 / layout.scale;
            drawing
                .scales
                .push(scale_of(&sym("l").into(), per_cm, unit::M));
        }
        let rows = panels.chunks(size.columns);
        for (number, row) in (1..).zip(rows.clone()) {
            drawing
                .panels
                .push(layout.draw_row(row, number < rows.len()));
        }
        for DiagramPanel { diagram, .. } in &panels {
            let per_cm = 10.0 / layout.ordinate_scale(diagram) / diagram.unit.scale();
            if mode == Mode::TrueScale && diagram.largest() > 0.0 {
                drawing
                    .scales
                    .push(scale_of(&diagram.name, per_cm, diagram.unit));
            }
            drawing.names.push(diagram.name.clone());
        }
        drawing
    })
}

struct PanelLayout<'a> {
    frame: &'a PlaneFrame,
    size: PanelSize,
    mode: Mode,
    /// Millimetres for a metre of the frame.
    scale: f64,
}

impl<'a> PanelLayout<'a> {
    fn new(frame: &'a PlaneFrame, size: PanelSize, mode: Mode) -> PanelLayout<'a> {
        let mut scale = PlaneSketch::scale_within(&frame.plane, size.room);
        if mode == Mode::TrueScale {
            scale = 1.0 / round_up(1.0 / scale);
        }
        PanelLayout {
            frame,
            size,
            mode,
            scale,
        }
    }

    /// Millimetres for one unit of SI.
    fn ordinate_scale(&self, diagram: &FrameDiagram) -> f64 {
        let unit = diagram.unit.scale();
        match (diagram.largest(), self.mode) {
            (0.0, _) => 0.0,
            (largest, Mode::TrueScale) => 1.0 / (round_up(largest / unit / self.size.depth) * unit),
            (largest, _) => self.size.depth / largest,
        }
    }

    fn draw_row(&self, panels: &[DiagramPanel], has_next: bool) -> Scene {
        let mut drawn: Vec<(PlaneSketch, Point)> =
            panels.iter().map(|own| self.draw(own)).collect();
        let bottom = drawn
            .iter()
            .map(|(_, foot)| foot.y)
            .fold(f64::MIN, f64::max);

        let mut row = Scene::default();
        for (column, (mut sketch, foot)) in drawn.drain(..).enumerate() {
            if self.mode != Mode::Thumbnail {
                let title = panels[column].title.clone();
                let anchor = point(foot.x, bottom + TITLE_GAP);
                sketch.scene.label(title, anchor, &[Side::S]);
                if has_next {
                    sketch.scene.keep_room(anchor + DOWN * TITLE_ROOM);
                }
            }
            if self.size.columns > 1 {
                let middle = FIGURE_WIDTH * (column as f64 + 0.5) / panels.len() as f64;
                sketch.scene.shift(point(middle - foot.x, 0.0));
            }
            row.append(sketch.scene);
        }
        row
    }

    /// Returns the drawing, and the point under its middle at which it ends.
    fn draw(&self, panel: &DiagramPanel) -> (PlaneSketch<'a>, Point) {
        let frame = self.frame;
        let mut sketch = PlaneSketch::new(&frame.plane, self.scale);
        let painter = FieldPainter {
            frame,
            diagram: &panel.diagram,
            nodes: (0..frame.plane.nodes.len())
                .map(|at| sketch.at(at))
                .collect(),
            scale: self.ordinate_scale(&panel.diagram),
        };

        match self.mode {
            Mode::Blank => {}
            Mode::Thumbnail => painter.draw_fields(&mut sketch.scene, Pen::THIN),
            Mode::Full | Mode::TrueScale => painter.draw_fields(&mut sketch.scene, Pen::MEDIUM),
        }
        self.draw_axes(&mut sketch);
        if self.mode != Mode::Blank {
            self.claim_fields(&mut sketch, &painter);
        }
        if let Some(load) = &panel.load {
            draw_action(&mut sketch, load.node, &load.effect, load.text.clone());
        }

        match self.mode {
            Mode::Blank => (0..painter.nodes.len()).for_each(|node| sketch.name(node)),
            Mode::Thumbnail => {}
            Mode::Full | Mode::TrueScale => {
                if panel.diagram.side == FieldSide::BySign {
                    painter.draw_signs(&mut sketch.scene);
                }
                painter.write_values(&mut sketch.scene);
                painter.draw_distances(&mut sketch.scene);
                (0..painter.nodes.len()).for_each(|node| sketch.name_if_room(node));
            }
        }
        let foot = self.foot(&painter, panel);
        (sketch, foot)
    }

    fn draw_axes(&self, sketch: &mut PlaneSketch) {
        let is_small = self.mode == Mode::Thumbnail;
        let pen = if is_small { Pen::MEDIUM } else { Pen::THICK };
        for member in &self.frame.members {
            let [from, to] = member.nodes;
            sketch.claim_bar(from, to, 0.0);
            let ends = member.nodes.map(|node| sketch.at(node));
            draw_bar(&mut sketch.scene, ends[0], ends[1], pen);
        }
        if is_small {
            return;
        }

        mark_inner_nodes(sketch, self.frame, INNER_NODE_RADIUS);
        for &node in &self.frame.hinges {
            let centre = sketch.at(node);
            sketch.scene.hinge(centre);
        }
    }

    /// Keeps loads and names clear of the fields, where they can be.
    fn claim_fields(&self, sketch: &mut PlaneSketch, painter: &FieldPainter) {
        for end in self.frame.ends() {
            if let Some(side) = painter.side_at(end) {
                let along = on_page(&self.frame.heading(end));
                sketch.take(self.frame.node(end), side * 2.0 + along);
            }
        }
    }

    fn foot(&self, painter: &FieldPainter, panel: &DiagramPanel) -> Point {
        let across = painter.nodes.iter().map(|own| own.x);
        let middle =
            (across.clone().fold(f64::MAX, f64::min) + across.fold(f64::MIN, f64::max)) / 2.0;

        let mut bottom = match self.mode {
            Mode::Blank => self.bottom_of_any_field(&painter.nodes),
            _ => painter.bottom(),
        };
        if let Some(load) = &panel.load {
            let is_level = matches!(&load.effect, ActionEffect::Force(own) if own.upward == 0.0);
            let reach = if is_level { 0.0 } else { LOAD_REACH };
            bottom = bottom.max(painter.nodes[load.node].y + reach);
        }
        point(middle, bottom)
    }

    /// Empty axes leave room for whatever the student will draw.
    fn bottom_of_any_field(&self, nodes: &[Point]) -> f64 {
        let bottoms = self.frame.members.iter().map(|member| {
            let [from, to] = member.nodes.map(|node| nodes[node].y);
            let is_upright = member.heading.rightward == 0.0;
            from.max(to) + if is_upright { 0.0 } else { self.size.depth }
        });
        bottoms.fold(f64::MIN, f64::max)
    }
}
