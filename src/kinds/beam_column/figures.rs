//! A beam-column, its moments with and without the compression, and their growth with the load.

use super::problem::BeamColumnProblem;
use super::strut::Strut;
use crate::draw::{Axis, Diagram, Drawing, Figure, Mode, Pen, Plot, PlotAxis, Role, Side};
use crate::draw::{Stack, point};
use crate::mechanics::beam::figures::given;
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::position::Position;
use crate::mechanics::beam::scheme::{BeamScheme, LoadLabels};
use crate::notation::{Math, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

/// Of the taller diagram, in millimetres.
const DIAGRAM_HEIGHT: f64 = 24.0;

/// The compression presses on the free end of a cantilever, and on both ends of a span.
fn compress(scheme: &mut BeamScheme, beam: &Beam, tip: Option<&Position>, force: &Expr) {
    let ends = match tip {
        Some(tip) => vec![tip.z],
        None => vec![0.0, beam.length().z],
    };
    for end in ends {
        scheme.thrust(force, end);
    }
}

pub fn scheme(problem: &BeamColumnProblem) -> Figure {
    let beam = problem.beam.clone();
    let tip = problem.tip.clone();
    let force = problem.force.clone();
    Figure::new(Role::Scheme, "beam.figure-scheme", move |mode| {
        let mut scheme = given(Axis::new(beam.length().z, mode), &beam);
        compress(&mut scheme, &beam, tip.as_ref(), &force);
        scheme.scene
    })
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
    pub letter: &'static str,
    pub at_limit: Expr,
    pub linear_slope: f64,
    pub curve: Box<dyn Fn(f64) -> f64 + Send + Sync>,
}

pub fn growth(quantities: [Growth; 2], limit_ratio: f64) -> Figure {
    Figure::new(Role::Plot, "beam-column.figure-growth", move |mode| {
        let plots = quantities.iter().map(|own| own.plot(mode, limit_ratio));
        plots.collect::<Drawing>()
    })
}

impl Growth {
    fn plot(&self, mode: Mode, limit_ratio: f64) -> Drawing {
        let at_limit = &self.at_limit;
        let right = (1.6 * limit_ratio).min(1.0);
        let top = 1.6 * at_limit.value();
        let ratio = Math::from(sym("F")).joined('/', sym("F_@euler"));
        let x = PlotAxis::new(ratio, unit::PURE, 0.0, right);
        let y = PlotAxis::new(sym(self.letter), at_limit.unit(), 0.0, top);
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
