//! A beam-column, its moments with and without the compression, and their growth with the load.

use super::problem::BeamColumnProblem;
use super::strut::Strut;
use crate::draw::{Axis, Diagram, Drawing, Figure, Mode, Pen, Plot, PlotAxis, Role, Side};
use crate::draw::{LEFT, RIGHT, Scene, Stack, UP, point};
use crate::mechanics::beam::figures::given;
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::position::Position;
use crate::mechanics::beam::scheme::{BeamScheme, LoadLabels};
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Symbol, phrase};
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

/// Of the taller diagram, in millimetres.
const DIAGRAM_HEIGHT: f64 = 24.0;
/// The length of a bar that leaves room for its section, and its greatest deflection on paper.
const BESIDE_SECTION: f64 = 85.0;
const BULGE: f64 = 11.0;

/// The compression presses on the free end of a cantilever, and on both ends of a span.
fn loaded_ends(beam: &Beam, tip: Option<&Position>) -> Vec<f64> {
    match tip {
        Some(tip) => vec![tip.z],
        None => vec![0.0, beam.length().z],
    }
}

fn compress(scheme: &mut BeamScheme, beam: &Beam, tip: Option<&Position>, force: &Expr) {
    for end in loaded_ends(beam, tip) {
        scheme.thrust(force, end);
    }
}

pub fn scheme(problem: &BeamColumnProblem) -> Figure {
    let beam = problem.beam.clone();
    let tip = problem.tip.clone();
    let force = problem.force.clone();
    let section = problem.section.clone();
    Figure::new(Role::Scheme, "beam-column.figure-scheme", move |mode| {
        let mut axis = Axis::new(beam.length().z, mode);
        if section.has_outline() {
            axis.left = 16.0;
            axis.scale = BESIDE_SECTION / axis.length;
        }
        let mut scheme = given(axis, &beam);
        compress(&mut scheme, &beam, tip.as_ref(), &force);
        let centre = axis.at(axis.length, 0.0) + RIGHT * 46.0;
        section.draw(&mut scheme.scene, centre, 16.0);
        scheme.scene
    })
}

/// The axis as the transverse loads bend it, the line of the compression, and the arm between them.
pub fn arm(sheet: &Sheet, beam: &Beam, strut: &Strut) -> Figure {
    let arm = sheet.own("e");
    let deepest = sheet.own("y_@transverse");
    let coordinate = sheet.own("z");
    let beam = beam.clone();
    let strut = strut.clone();
    Figure::new(Role::Detail, "beam-column.figure-arm", move |mode| {
        let axis = Axis::new(beam.length().z, mode);
        let rise = |z| BULGE * strut.shape.scaled_deflection(z) / strut.deepest.value().abs();
        let bent = |z| axis.at(z, 0.0) + UP * rise(z);
        let on_line = |z| axis.at(z, 0.0) + UP * strut.tip.as_ref().map_or(0.0, |tip| rise(tip.z));

        let mut scheme = BeamScheme::over(Scene::default(), axis, 0.0);
        scheme.supports(&beam.supports);
        let mut scene = scheme.scene;
        let places = (0..=96).map(|step| axis.length * f64::from(step) / 96.0);
        scene.path(places.map(bent).collect(), Pen::THICK);
        scene.line(on_line(0.0), on_line(axis.length), Pen::DASHED);
        if strut.tip.is_some() {
            scene.line(axis.at(0.0, 0.0), axis.at(axis.length, 0.0), Pen::CENTRE);
        }
        for end in loaded_ends(&beam, strut.tip.as_ref()) {
            let outward = if end == 0.0 { LEFT } else { RIGHT };
            let tail = bent(end) + outward * 13.0;
            scene.arrow(tail, bent(end) + outward * 1.2, Pen::THICK);
            scene.label(
                strut.force.letters(),
                bent(end) + outward * 9.0,
                &[Side::N, Side::S],
            );
        }

        let z = sample_section(&strut);
        scene.dimension(on_line(z), bent(z), arm.clone());
        scene.dimension(
            axis.at(strut.deepest_z, 0.0),
            bent(strut.deepest_z),
            deepest.clone(),
        );
        let offset = UP * (5.0 + rise(strut.deepest_z).max(0.0));
        scene.dimension_off(
            axis.at(0.0, 0.0),
            axis.at(z, 0.0),
            offset,
            coordinate.clone(),
        );
        scene
    })
}

/// A section with an arm to show, clear of the greatest deflection's dimension.
fn sample_section(strut: &Strut) -> f64 {
    let length = strut.length();
    let places = [0.25, 0.75].map(|share| share * length);
    let arms = places.map(|z| {
        let is_clear = (z - strut.deepest_z).abs() > 0.12 * length;
        if is_clear { strut.scaled_arm(z) } else { 0.0 }
    });
    places[greatest(arms)]
}

/// An empty diagram of the moment that has this symbol.
pub fn moment_diagram(sheet: &Sheet, spec: &str, conventions: &Conventions) -> Diagram {
    let mut diagram = Diagram::new(sheet.own(spec), sheet.units.of(Measure::Moment));
    diagram.flipped = conventions.draws_moment_on_tension_side();
    diagram
}

/// The compressed bar, with the diagrams of the transverse loads' moment and of the total one.
pub fn moments(beam: &Beam, strut: &Strut, diagrams: [Diagram; 2]) -> Figure {
    let beam = beam.clone();
    let tip = strut.tip.clone();
    let force = strut.force.clone();
    Figure::new(Role::Diagrams, "beam-column.figure-moments", move |mode| {
        let axis = Axis::new(beam.length().z, mode);
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| {
            let mut scheme = BeamScheme::loaded(axis, &beam, LoadLabels::WithValues);
            scheme.supports(&beam.supports);
            scheme.dimensions(&beam.stations);
            compress(&mut scheme, &beam, tip.as_ref(), &force);
            scheme.scene
        });

        stack.compared(&diagrams, DIAGRAM_HEIGHT);
        stack.finish(&beam.stations.places())
    })
}

/// A quantity against F/F_E: as it is, and as the linear calculation has it.
pub struct Growth {
    pub letter: Symbol,
    pub at_limit: Expr,
    pub linear_slope: f64,
    pub curve: Box<dyn Fn(f64) -> f64 + Send + Sync>,
}

pub fn growth(strut: &Strut, quantities: [Growth; 2], limit_ratio: f64) -> Figure {
    let ratio = (&strut.force / &strut.euler.force).letters();
    Figure::new(Role::Plot, "beam-column.figure-growth", move |mode| {
        let plots = quantities
            .iter()
            .map(|own| own.plot(mode, &ratio, limit_ratio));
        plots.collect::<Drawing>()
    })
}

impl Growth {
    fn plot(&self, mode: Mode, ratio: &Math, limit_ratio: f64) -> Drawing {
        let at_limit = &self.at_limit;
        let right = (1.6 * limit_ratio).min(1.0);
        let top = 1.6 * at_limit.value();
        let x = PlotAxis::new(ratio.clone(), unit::PURE, 0.0, right);
        let y = PlotAxis::new(self.letter.clone(), at_limit.unit(), 0.0, top);
        let mut plot = Plot::new(mode, x, y, point(95.0, 40.0));

        let sides = [Side::NW, Side::N];
        plot.mark(limit_ratio, at_limit.value(), at_limit.letters(), &sides);
        plot.function(0.0, right.min(0.995), &self.curve, Pen::THICK);

        let slope = self.linear_slope;
        let named_at = 0.5 * (limit_ratio + right).min(1.8 * top / slope);
        plot.line([(0.0, 0.0), (right, slope * right)], Pen::DASHED);
        plot.label(
            named_at,
            slope * named_at,
            phrase("beam-column.linear"),
            &[Side::SE, Side::S, Side::NW],
        );
        plot.finish()
    }
}
