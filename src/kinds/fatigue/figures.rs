//! The cycles as they are given, and the diagram of limit amplitudes.

use super::problem::CyclicStress;
use super::stress::StressMargins;
use crate::draw::{Drawing, Figure, Mode, Pen, Plot, PlotAxis, Role, Side, point};
use crate::mechanics::cycles::{FatigueMargin, StressKind, draw_cycles};
use crate::notation::{phrase, sym};
use crate::quantity::Unit;

pub fn given_cycles(stresses: &[CyclicStress]) -> Figure {
    let cycles: Vec<_> = stresses.iter().map(|own| own.range.as_drawn()).collect();
    Figure::new(Role::Scheme, "fatigue.figure-cycles", move |_| {
        draw_cycles(&cycles)
    })
}

/// The limit lines of the specimen and of the part, the line of yield, and the working point on
/// its ray.
pub fn limit_amplitudes(margins: &StressMargins) -> Figure {
    let diagram = LimitDiagram::of(margins);
    let caption = phrase("fatigue.figure-limits").with("stress", sym(diagram.kind.letter()));
    Figure::new(Role::Plot, caption, move |mode| diagram.draw(mode))
}

/// Stresses are in pascals.
struct LimitDiagram {
    kind: StressKind,
    unit: Unit,
    mean: f64,
    amplitude: f64,
    endurance: f64,
    psi: f64,
    /// How many times lower the part's line is than the specimen's.
    lowering: f64,
    yield_stress: Option<f64>,
    /// The smaller of this stress's factors, if either is bounded.
    safety: Option<f64>,
}

/// One of the two lines of fatigue.
struct FatigueLine {
    name: &'static str,
    lowering: f64,
    pen: Pen,
    /// How far along the line its name stands, as a share of it.
    label_share: f64,
}

impl LimitDiagram {
    fn of(margins: &StressMargins) -> LimitDiagram {
        let FatigueMargin {
            cycle,
            resistance,
            factor,
        } = &margins.fatigue;
        let yielding = margins.yielding.as_ref();
        let by_yield = yielding.map_or(f64::INFINITY, |own| own.factor.value());

        LimitDiagram {
            kind: cycle.kind,
            unit: cycle.mean.unit(),
            mean: match cycle.kind {
                StressKind::Normal => cycle.mean.value(),
                StressKind::Shear => cycle.mean.value().abs(),
            },
            amplitude: cycle.amplitude.value(),
            endurance: resistance.endurance.value(),
            psi: resistance.psi.value(),
            lowering: resistance.concentration.value() / resistance.reduction.value(),
            yield_stress: yielding.map(|own| own.limit.value()),
            safety: Some(factor.value().min(by_yield)).filter(|own| own.is_finite()),
        }
    }

    /// The ray runs to the limit point, or to a working point that is beyond it.
    fn reach(&self) -> f64 {
        self.safety.map_or(1.0, |safety| safety.max(1.0))
    }

    fn right(&self) -> f64 {
        let usual = self.yield_stress.unwrap_or(1.5 * self.endurance);
        usual.max(1.1 * self.mean.abs() * self.reach())
    }

    fn left(&self) -> f64 {
        if self.mean < 0.0 { -self.right() } else { 0.0 }
    }

    /// Every line is seen to meet the axis of amplitudes.
    fn top(&self) -> f64 {
        let by_fatigue = 1.1 * (self.endurance / self.lowering.min(1.0)).max(self.amplitude);
        by_fatigue.max(self.yield_stress.unwrap_or(0.0))
    }

    fn draw(&self, mode: Mode) -> Drawing {
        let x = PlotAxis::new(self.kind.stress("m"), self.unit, self.left(), self.right());
        let y = PlotAxis::new(self.kind.stress("a"), self.unit, 0.0, self.top());
        let mut plot = Plot::new(mode, x, y, point(105.0, 66.0));
        self.ray(&mut plot);

        if self.lowering != 1.0 {
            let specimen = FatigueLine {
                name: "fatigue.specimen",
                lowering: 1.0,
                pen: Pen::DASHED,
                label_share: 0.2,
            };
            self.fatigue_line(&mut plot, specimen);
        }
        let part = FatigueLine {
            name: "fatigue.part",
            lowering: self.lowering,
            pen: Pen::THICK,
            label_share: 0.45,
        };
        self.fatigue_line(&mut plot, part);

        if let Some(limit) = self.yield_stress {
            self.yield_line(&mut plot, limit);
        }
        plot.finish()
    }

    fn ray(&self, plot: &mut Plot) {
        let grown = |times: f64| (self.mean * times, self.amplitude * times);
        let sides = [Side::SE, Side::E, Side::NW];
        plot.mark(self.mean, self.amplitude, sym("P"), &sides);
        plot.line([grown(0.0), grown(self.reach())], Pen::THIN);

        if let Some((mean, amplitude)) = self.safety.map(grown) {
            plot.dot(mean, amplitude);
            plot.label(mean, amplitude, sym("L"), &[Side::NE, Side::N, Side::E]);
        }
    }

    fn fatigue_line(&self, plot: &mut Plot, line: FatigueLine) {
        let limit = |mean: f64| (self.endurance - self.psi * mean.max(0.0)) / line.lowering;
        let corners = [self.left(), 0.0, self.right()];
        plot.line(corners.map(|mean| (mean, limit(mean))), line.pen);

        let mean = line.label_share * self.right().min(self.endurance / self.psi);
        let sides = [Side::NE, Side::N, Side::SW];
        plot.label(mean, limit(mean), phrase(line.name), &sides);
    }

    fn yield_line(&self, plot: &mut Plot, limit: f64) {
        plot.line([(-limit, 0.0), (0.0, limit), (limit, 0.0)], Pen::MEDIUM);

        let height = 0.1 * limit;
        let name = phrase("fatigue.yield-line");
        plot.label(limit - height, height, name, &[Side::NE, Side::E]);
    }
}
