//! A section with its neutral axis, and the diagram of σ square to that axis.

use super::points::OutlinePoint;
use crate::draw::{DOWN, Drawing, Fill, Mode, Pen, Point, Scene, Side};
use crate::draw::{arc, point, round_up, scale_of};
use crate::mechanics::section::{Assembly, SectionView};
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::{Number, Unit, unit};

/// In millimetres: where the centroid stands, and how far from it the section may reach.
const CENTRE: Point = point(62.0, 0.0);
const REACH: f64 = 31.0;
/// From the section to the nearest ordinate, and the greatest ordinate.
const GAP: f64 = 15.0;
const ORDINATE: f64 = 17.0;
/// On millimetre paper, before the scale is rounded down.
const ENLARGEMENT: f64 = 1.25;
const ALPHA_RADIUS: f64 = 14.0;
const HATCH_PITCH: f64 = 1.4;
const SIGN_RADIUS: f64 = 1.6;
/// How far a line runs on past the section.
const OVERHANG: f64 = 7.0;
/// A neutral axis that is farther from the section than this is left out.
const FARTHEST_NEUTRAL: f64 = 25.0;
/// A force is drawn in its place within this many of the section's own reaches from the centroid.
const FARTHEST_FORCE: f64 = 1.8;
/// How far past the section the arrow toward a farther one ends.
const TOWARD_FORCE: f64 = 15.0;
const FORCE_RADIUS: f64 = 1.6;

/// A force that is square to the section.
#[derive(Clone)]
pub struct PointForce {
    /// In the axes x′, y′ of the section's parts.
    pub at: Point,
    pub name: Math,
    /// It then points toward the reader.
    pub is_tensile: bool,
}

/// A section on the page, with its centroid in a fixed place.
pub struct SectionCanvas {
    pub view: SectionView,
    pub scene: Scene,
}

impl SectionCanvas {
    /// `reach` is how many millimetres from the centroid the section and its `force` may take.
    pub fn new(assembly: &Assembly, force: Option<Point>, reach: f64, mode: Mode) -> SectionCanvas {
        let own = own_reach(assembly);
        let to_force = force.map_or(0.0, |at| (at - assembly.centroid()).length());
        let shown = if to_force > FARTHEST_FORCE * own {
            own
        } else {
            own.max(to_force)
        };
        let mut scale = reach / shown;
        if mode == Mode::TrueScale {
            scale = 1e3 / round_up(1e3 / (ENLARGEMENT * scale));
        }

        let view = SectionView::about(assembly, CENTRE, scale);
        let mut scene = Scene::default();
        view.outline(&mut scene);
        SectionCanvas { view, scene }
    }

    /// How far the section reaches from its centroid along a heading on the page.
    pub fn reach(&self, heading: Point) -> f64 {
        let farthest = self.view.assembly.region().farthest(flipped(heading));
        (self.view.at(farthest.at) - CENTRE).dot(heading)
    }

    /// The central axes, and the principal ones if they are turned by `turn`.
    pub fn axes(&mut self, turn: f64) {
        let mut axes = vec![(0.0, "x", "y")];
        if turn != 0.0 {
            axes.push((turn, "u", "v"));
            self.angle(turn, ALPHA_RADIUS, sym("α"));
        }
        for (angle, first, second) in axes {
            let heading = Point::toward(angle);
            self.axis(heading, sym(first));
            self.axis(heading.across(), sym(second));
        }
    }

    /// An angle at the centroid, counterclockwise from x, unless it is too small to see.
    pub fn angle(&mut self, angle: f64, radius: f64, name: Symbol) {
        if angle.abs() * radius > 1.0 {
            let middle = Point::toward(angle / 2.0);
            self.scene.path(arc(CENTRE, radius, 0.0, angle), Pen::THIN);
            let label = self
                .scene
                .label(name, CENTRE + middle * radius, &Side::facing(middle));
            label.optional = true;
        }
    }

    fn axis(&mut self, heading: Point, name: Symbol) {
        let from = CENTRE - heading * (self.reach(-heading) + 3.0);
        let to = CENTRE + heading * (self.reach(heading) + 3.0);
        self.scene.line(from, to, Pen::CENTRE);
        self.scene.axis(to, to + heading * 5.0, name);
    }

    /// A dot at a point of the section, with its name on the outer side.
    pub fn mark(&mut self, at: Point, name: Symbol) {
        let at = self.view.at(at);
        self.scene.dot(at);
        self.scene.label(name, at, &Side::facing(at - CENTRE));
    }

    pub fn force(&mut self, force: &PointForce) {
        draw_force(&mut self.scene, &self.view, force);
    }

    /// Whether a force at this point is drawn in its place.
    pub fn shows(&self, at: Point) -> bool {
        is_near(&self.view.assembly, at)
    }

    /// A hatched figure within the section.
    pub fn kern(&mut self, boundary: &[Point]) {
        let on_page = boundary.iter().map(|at| self.view.at(*at)).collect();
        self.scene.cut_surface(&[on_page]);
    }

    /// With the section's scale, for millimetre paper.
    pub fn finish(self) -> Drawing {
        let reduction = 1e3 / self.view.scale;
        let per_cm = Number::stated(10.0 * reduction);
        let scale = phrase("doc.length-scale")
            .with("paper", Math::number(reduction.recip().max(1.0)))
            .with("bar", Math::number(reduction.max(1.0)))
            .with("value", Math::quantity(per_cm, unit::MM));
        Drawing {
            scales: vec![scale],
            ..self.scene.into()
        }
    }
}

/// Between the section's axes and the page's, whose y points down.
fn flipped(vector: Point) -> Point {
    point(vector.x, -vector.y)
}

/// From the centroid to the farthest corner, in metres.
fn own_reach(assembly: &Assembly) -> f64 {
    let corners = assembly.region().corners();
    let distances = corners.map(|at| (at - assembly.centroid()).length());
    distances.fold(0.0, f64::max)
}

fn is_near(assembly: &Assembly, force: Point) -> bool {
    (force - assembly.centroid()).length() <= FARTHEST_FORCE * own_reach(assembly)
}

/// ⊙ or ⊗ at the force's point. A force that is too far off gets an arrow toward it instead.
fn draw_force(scene: &mut Scene, view: &SectionView, force: &PointForce) {
    let at = view.at(force.at);
    let name = force.name.clone();
    let centre = view.at(view.assembly.centroid());
    let offset = at - centre;
    let reach = own_reach(&view.assembly);

    if !is_near(&view.assembly, force.at) {
        let tip = centre + offset.unit() * (reach * view.scale + TOWARD_FORCE);
        scene.line(centre, tip, Pen::DASHED_GUIDE);
        scene.arrow(tip - offset.unit() * 6.0, tip, Pen::MEDIUM);
        let text = phrase("biaxial.toward-force").with("force", name);
        scene.label(text, tip, &Side::facing(offset));
        return;
    }

    scene.circle(at, FORCE_RADIUS, Pen::MEDIUM, Fill::White);
    if force.is_tensile {
        scene.dot(at);
    } else {
        for diagonal in [point(1.0, 1.0), point(1.0, -1.0)] {
            let arm = diagonal.unit() * FORCE_RADIUS;
            scene.line(at - arm, at + arm, Pen::MEDIUM);
        }
    }
    scene.label(name, at, &Side::facing(offset + point(0.1, -0.1)));
}

#[derive(Clone)]
pub struct StressedPoint {
    pub name: Symbol,
    /// In the axes x′, y′ of the section's parts.
    pub at: Point,
    /// In pascals, positive in tension.
    pub stress: f64,
}

/// A normal stress that is linear over a section.
#[derive(Clone)]
pub struct StressField {
    pub assembly: Assembly,
    /// From x to the principal axis u.
    pub turn: f64,
    /// Square to the neutral axis, in the section's x and y.
    pub normal: Point,
    /// The farthest points on the two sides.
    pub extremes: [StressedPoint; 2],
    /// Any points that the text names, which may repeat those two.
    pub points: Vec<OutlinePoint>,
    pub unit: Unit,
}

/// The diagram's own axes on the page: levels along `normal`, and ordinates along `aside`.
struct DiagramFrame {
    normal: Point,
    aside: Point,
    /// From the centroid to the baseline.
    base: f64,
    /// Millimetres for a pascal.
    scale: f64,
}

impl DiagramFrame {
    fn at(&self, level: f64, stress: f64) -> Point {
        CENTRE + self.normal * level + self.aside * (self.base + stress * self.scale)
    }
}

/// An end of the diagram.
#[derive(Clone, Copy)]
struct DiagramEnd {
    level: f64,
    stress: f64,
}

impl StressField {
    /// `inside` draws what else the section has. A worksheet gets the bare outline.
    pub fn draw(
        &self,
        force: Option<Point>,
        mode: Mode,
        inside: impl FnOnce(&mut SectionCanvas),
    ) -> Drawing {
        let mut canvas = SectionCanvas::new(&self.assembly, force, REACH, mode);
        if mode == Mode::Blank {
            // Room for the student's diagram.
            let corner = CENTRE + point(REACH + GAP + 2.0 * ORDINATE, REACH + GAP);
            let opposite = CENTRE - point(REACH + GAP, REACH + OVERHANG);
            let mut framed = Scene::default();
            framed.rectangle(corner, opposite, Pen::GUIDE, Fill::White);
            framed.append(canvas.scene);
            return framed.into();
        }

        inside(&mut canvas);
        for extreme in &self.extremes {
            canvas.mark(extreme.at, extreme.name.clone());
        }
        for own in &self.points {
            if self.extremes.iter().all(|extreme| extreme.at != own.at) {
                canvas.mark(own.at, own.symbol());
            }
        }
        canvas.axes(self.turn);

        let frame = self.frame(&canvas, mode);
        let ends = self.extremes.each_ref().map(|own| DiagramEnd {
            level: (canvas.view.at(own.at) - CENTRE).dot(frame.normal),
            stress: own.stress,
        });
        draw_diagram(&mut canvas.scene, &frame, ends);
        self.label_diagram(&mut canvas, &frame, ends);
        draw_neutral_axis(&mut canvas, &frame, ends);

        let per_cm = 10.0 / frame.scale / self.unit.scale();
        let mut drawing = canvas.finish();
        let scale = scale_of(&sym("σ").into(), per_cm, self.unit);
        drawing.scales.push(scale);
        drawing
    }

    /// The way to the diagram on the page. It stands to the right of the section, or under it.
    pub fn toward_diagram(&self) -> Point {
        let aside = flipped(self.normal).unit().across();
        if (aside.x + 0.3 * aside.dot(DOWN)) < 0.0 {
            -aside
        } else {
            aside
        }
    }

    fn frame(&self, canvas: &SectionCanvas, mode: Mode) -> DiagramFrame {
        let normal = flipped(self.normal).unit();
        let aside = self.toward_diagram();

        let [one, other] = self.extremes.each_ref().map(|own| own.stress);
        let mut per_mm = one.abs().max(other.abs()) / self.unit.scale() / ORDINATE;
        if mode == Mode::TrueScale {
            per_mm = round_up(per_mm);
        }
        let scale = 1.0 / (per_mm * self.unit.scale());
        DiagramFrame {
            base: canvas.reach(aside) + GAP - scale * one.min(other).min(0.0),
            normal,
            aside,
            scale,
        }
    }

    fn label_diagram(
        &self,
        canvas: &mut SectionCanvas,
        frame: &DiagramFrame,
        ends: [DiagramEnd; 2],
    ) {
        let middle = (ends[0].level + ends[1].level) / 2.0;
        for (end, extreme) in ends.iter().zip(&self.extremes) {
            let foot = frame.at(end.level, 0.0);
            let scene = &mut canvas.scene;
            scene.line(canvas.view.at(extreme.at), foot, Pen::GUIDE);

            let value = Math::Number(Number::result(end.stress / self.unit.scale()));
            let outward = frame.normal * (end.level - middle).signum();
            let tip = frame.at(end.level, end.stress);
            scene.label(value, tip, &Side::facing(outward));
        }

        let stress = (ends[0].stress + ends[1].stress) / 2.0;
        let beyond = frame.at(middle, stress.max(0.0)) + frame.aside * 4.0;
        let title = Math::from(sym("σ")).titled(self.unit);
        canvas
            .scene
            .label(title, beyond, &Side::facing(frame.aside));
    }
}

fn draw_diagram(scene: &mut Scene, frame: &DiagramFrame, [one, other]: [DiagramEnd; 2]) {
    let between = |share: f64| DiagramEnd {
        level: one.level + (other.level - one.level) * share,
        stress: one.stress + (other.stress - one.stress) * share,
    };
    let foot = |end: DiagramEnd| frame.at(end.level, 0.0);
    let tip = |end: DiagramEnd| frame.at(end.level, end.stress);

    let height = (other.level - one.level).abs();
    let strokes = (height / HATCH_PITCH).ceil();
    for stroke in 1..strokes as u32 {
        let end = between(f64::from(stroke) / strokes);
        scene.line(foot(end), tip(end), Pen::HATCH);
    }
    scene.line(foot(one), foot(other), Pen::MEDIUM);
    let outline = vec![foot(one), tip(one), tip(other), foot(other)];
    scene.path(outline, Pen::THICK);

    // A sign stands near the wide end of each field, if the field is still wide past it.
    let inset = 1.4 * SIGN_RADIUS / height;
    let is_one_field = one.stress * other.stress > 0.0;
    let [wide, narrow] = if one.stress.abs() >= other.stress.abs() {
        [[inset, 1.5 * inset], [1.0 - inset, 1.0 - 1.5 * inset]]
    } else {
        [[1.0 - inset, 1.0 - 1.5 * inset], [inset, 1.5 * inset]]
    };
    for shares in [wide, narrow].iter().take(if is_one_field { 1 } else { 2 }) {
        let [own, past] = shares.map(between);
        let is_roomy = past.stress * own.stress.signum() * frame.scale > 2.4 * SIGN_RADIUS;
        if is_roomy && inset < 0.25 {
            let centre = frame.at(own.level, past.stress / 2.0);
            scene.sign(centre, SIGN_RADIUS, own.stress > 0.0);
        }
    }
}

fn draw_neutral_axis(canvas: &mut SectionCanvas, frame: &DiagramFrame, ends: [DiagramEnd; 2]) {
    let [one, other] = ends;
    let level = one.level + (other.level - one.level) * one.stress / (one.stress - other.stress);
    let nearest = level.clamp(one.level.min(other.level), one.level.max(other.level));
    if !level.is_finite() || (level - nearest).abs() > FARTHEST_NEUTRAL {
        return;
    }

    let behind = canvas.reach(-frame.aside) + OVERHANG + 4.0;
    let start = CENTRE + frame.normal * level - frame.aside * behind;
    let end = frame.at(level, 0.0);
    let scene = &mut canvas.scene;
    scene.line(start, end, Pen::DASHED);
    let name = phrase("biaxial.neutral-axis");
    scene.label(name, start, &Side::facing(-frame.aside));

    // Outside the section, the diagram's sides run on to meet on the axis.
    if level != nearest {
        let near = if nearest == one.level { one } else { other };
        for stress in [0.0, near.stress] {
            scene.line(frame.at(near.level, stress), end, Pen::DASHED_GUIDE);
        }
    }
}
