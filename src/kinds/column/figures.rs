//! A column with its buckled shape, the curve of critical stresses, and the rounds of a design.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::input::Ends;
use super::problem::ColumnProblem;
use crate::draw::{DOWN, Drawing, Figure, LEFT, Mode, Pen, Plot, PlotAxis, Point, RIGHT, Role};
use crate::draw::{Scene, Side, UP, point};
use crate::mechanics::buckling::{CriticalCurve, STOCKY};
use crate::mechanics::section::About;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, phrase, sym};
use crate::quantity::unit;
use crate::trace::{Expr, bisect};

/// In millimetres: a column's height, its greatest deflection, and the distance between two views.
const HEIGHT: f64 = 34.0;
const BULGE: f64 = 5.0;
const PITCH: f64 = 52.0;
/// The bottom left corner of a dimensioned section beside the column, and its room.
const SECTION_CORNER: Point = point(86.0, -8.0);
const SECTION_ROOM: Point = point(50.0, 42.0);
/// The least root of tan x = x, which gives the shape of a column that is fixed and pinned.
const PROPPED: f64 = 4.493_409;

pub fn scheme(problem: &ColumnProblem) -> Figure {
    let bar = problem.bar.clone();
    let section = problem.section.clone();
    let force = problem.force.as_ref();
    let force = force.map_or(sym("F").into(), Expr::statement);

    // Two views of the column leave no room beside them for a dimensioned section.
    let has_two_views = bar.factor_x.symbol() != bar.factor_y.symbol();
    let view = section.dimensioned(SECTION_CORNER, SECTION_ROOM);
    let caption = match &view {
        Some(view) if !has_two_views => view.added_to(phrase("column.figure-scheme")),
        _ => phrase("column.figure-scheme"),
    };

    let scheme = Figure::new(Role::Scheme, caption, move |_| {
        let mut scene = Scene::default();
        let mut foot = point(34.0, 0.0);
        upright(&mut scene, foot, &bar.factor_x, &bar.length, &force);
        if has_two_views {
            name_view(&mut scene, foot, About::X);
            foot = foot + RIGHT * PITCH;
            upright(&mut scene, foot, &bar.factor_y, &bar.length, &force);
            name_view(&mut scene, foot, About::Y);
        }

        let centre = foot + point(PITCH + 6.0, -HEIGHT / 2.0);
        match &view {
            Some(_) if has_two_views => {}
            Some(view) => scene.append(view.scheme()),
            None => _ = section.draw(&mut scene, centre, 22.0),
        }
        scene
    });
    if has_two_views {
        problem.section.shown_under(scheme)
    } else {
        scheme
    }
}

fn name_view(scene: &mut Scene, foot: Point, axis: About) {
    let name = phrase("column.about-axis").with("axis", sym(axis.letter()));
    scene.label(name, foot + DOWN * 7.5, &[Side::S]);
}

/// The column in one plane, where its length factor is `factor`.
fn upright(scene: &mut Scene, foot: Point, factor: &Expr, length: &Expr, force: &Math) {
    let top = foot + UP * HEIGHT;
    let ends = Ends::with_factor(factor);

    scene.line(foot, top, Pen::BAR);
    let shares = (0..=48).map(|step| f64::from(step) / 48.0);
    let buckled = |share| foot + point(BULGE * buckled_shape(ends, share), -HEIGHT * share);
    scene.path(shares.map(buckled).collect(), Pen::DASHED);
    restraints(scene, ends, foot, top);

    scene.arrow(top + UP * 12.0, top + UP * 1.2, Pen::THICK);
    scene.label(force.clone(), top + UP * 9.0, &[Side::E, Side::W]);
    let text = length.as_typed().statement();
    scene.dimension_off(top + LEFT, foot + LEFT, LEFT * 10.0, text);
    scene.label(
        factor.statement(),
        foot + point(BULGE + 1.0, -4.0),
        &[Side::E],
    );
}

/// The deflection at a share of the height.
fn buckled_shape(ends: Option<Ends>, share: f64) -> f64 {
    match ends {
        Some(Ends::FixedFree) => 1.5 * (1.0 - (FRAC_PI_2 * share).cos()),
        Some(Ends::FixedFixed) => (1.0 - (TAU * share).cos()) / 2.0,
        Some(Ends::FixedPinned) => {
            let phase = PROPPED * share;
            (phase.sin() / PROPPED - phase.cos() + 1.0 - share) / 1.4
        }
        Some(Ends::PinnedPinned) | None => (PI * share).sin(),
    }
}

fn restraints(scene: &mut Scene, ends: Option<Ends>, foot: Point, top: Point) {
    let Some(ends) = ends else {
        scene.dot(foot);
        scene.dot(top);
        return;
    };

    if ends == Ends::PinnedPinned {
        scene.support(foot, DOWN, false);
    } else {
        scene.ground(foot, DOWN, 5.0);
    }
    match ends {
        Ends::FixedFixed => {
            for side in [LEFT, RIGHT] {
                scene.ground(top + side * 0.9 + DOWN * 1.5, side, 2.5);
            }
        }
        Ends::PinnedPinned | Ends::FixedPinned => _ = scene.support(top, LEFT, true),
        Ends::FixedFree => {}
    }
}

/// The curve of critical stresses with one column on it.
struct CurvePlot {
    curve: CriticalCurve,
    limit: Option<Expr>,
    slenderness: Expr,
    stress: Expr,
}

pub fn critical_stress(
    curve: &CriticalCurve,
    limit: Option<Expr>,
    slenderness: &Expr,
    stress: &Expr,
) -> Figure {
    let plot = CurvePlot {
        curve: curve.clone(),
        limit,
        slenderness: slenderness.clone(),
        stress: stress.clone(),
    };
    Figure::new(Role::Plot, "column.figure-curve", move |mode| {
        plot.draw(mode)
    })
}

impl CurvePlot {
    fn cap(&self) -> f64 {
        let yield_stress = self.curve.yield_stress.as_ref();
        yield_stress.map_or(f64::INFINITY, Expr::value)
    }

    fn euler(&self, slenderness: f64) -> f64 {
        self.curve.euler(&slenderness.into()).value()
    }

    /// The stress under the limit slenderness, as far as the material has one there.
    fn inelastic(&self, slenderness: f64) -> f64 {
        let line = self.curve.yasinsky(&slenderness.into());
        line.map_or(self.cap(), |line| line.value().min(self.cap()))
    }

    fn top(&self, at_limit: f64) -> f64 {
        let elastic = at_limit.max(self.stress.value());
        if self.curve.has_yasinsky() {
            1.15 * self.inelastic(0.0).min(1e3 * at_limit).max(elastic)
        } else if self.cap().is_finite() {
            (1.3 * elastic).max(1.15 * self.cap())
        } else {
            1.3 * elastic
        }
    }

    fn draw(&self, mode: Mode) -> Drawing {
        let slenderness = self.slenderness.value();
        let limit = self.limit.as_ref();
        let limit = limit.map_or(0.6 * slenderness, Expr::value);
        // Euler's hyperbola starts at the limit, or later where it falls to the yield stress.
        let start = limit.max((self.euler(1.0) / self.cap()).sqrt());
        let right = (1.8 * start).max(1.2 * slenderness);
        let stress = &self.stress;

        let x = PlotAxis::new(sym("λ"), unit::PURE, 0.0, right);
        let top = self.top(self.euler(start));
        let y = PlotAxis::new(stress.letters(), stress.unit(), 0.0, top);
        let mut plot = Plot::new(mode, x, y, point(105.0, 50.0));
        plot.mark(
            slenderness,
            stress.value(),
            self.slenderness.statement(),
            &[Side::SW, Side::NE, Side::SE],
        );

        plot.function(start, right, |own| self.euler(own), Pen::THICK);
        plot.function(0.3 * start, start, |own| self.euler(own), Pen::DASHED);
        if start > limit {
            plot.line([(limit, self.cap()), (start, self.cap())], Pen::THICK);
        }
        let name = phrase("column.euler-curve");
        let named_at = 0.85 * right;
        plot.label(named_at, self.euler(named_at), name, &[Side::NE, Side::N]);

        if let Some(limit) = &self.limit {
            self.draw_inelastic(&mut plot, limit);
        }
        plot.finish()
    }

    fn draw_inelastic(&self, plot: &mut Plot, named_limit: &Expr) {
        let limit = named_limit.value();
        let at_limit = self.euler(limit).min(self.cap());
        plot.line([(limit, 0.0), (limit, at_limit)], Pen::DASHED_GUIDE);
        plot.label(limit, 0.0, named_limit.letters(), &[Side::NE, Side::NW]);

        if self.curve.has_yasinsky() {
            plot.function(0.0, limit, |own| self.inelastic(own), Pen::THICK);
            self.name_inelastic(plot, limit);
        } else if self.cap().is_finite() {
            let stocky = STOCKY.min(limit);
            plot.line([(0.0, self.cap()), (stocky, self.cap())], Pen::THICK);
        }
    }

    /// Names Yasinsky's line away from the column's point, and the yield stress that cuts it off.
    fn name_inelastic(&self, plot: &mut Plot, limit: f64) {
        let mut knee = 0.0;
        if let Some(cap) = &self.curve.yield_stress
            && self.inelastic(0.0) == cap.value()
        {
            knee = bisect(0.0, limit, |own| self.inelastic(own) < cap.value());
            plot.label(0.2 * knee, cap.value(), cap.letters(), &[Side::N, Side::S]);
        }

        let places = [0.2, 0.8].map(|share| knee + share * (limit - knee));
        let at = places[greatest(places.map(|own| own - self.slenderness.value()))];
        let name = phrase("column.yasinsky-line");
        plot.label(at, self.inelastic(at), name, &[Side::NE, Side::SW, Side::S]);
    }
}

/// The two values of φ in one round.
pub struct RoundFactors {
    pub assumed: f64,
    pub tabled: f64,
}

pub fn convergence(rounds: Vec<RoundFactors>) -> Figure {
    Figure::new(Role::Plot, "column.figure-convergence", move |mode| {
        let assumed: Vec<f64> = rounds.iter().map(|round| round.assumed).collect();
        let tabled: Vec<f64> = rounds.iter().map(|round| round.tabled).collect();
        let count = rounds.len().max(4) as f64;
        let top = assumed.iter().chain(&tabled).copied().fold(0.0, f64::max);

        let x = PlotAxis::new(Math::Word("column.round-heading"), unit::PURE, 0.0, count);
        let y = PlotAxis::new(sym("φ"), unit::PURE, 0.0, 1.1 * top);
        let mut plot = Plot::new(mode, x, y, point((20.0 * count).min(95.0), 38.0));
        series(&mut plot, &assumed, "column.assumed", Pen::THICK, tabled[0]);
        series(
            &mut plot,
            &tabled,
            "column.from-table",
            Pen::DASHED,
            assumed[0],
        );
        plot.finish()
    })
}

/// One value for each round. Its name is on the side away from where the other series starts.
fn series(plot: &mut Plot, factors: &[f64], name: &'static str, pen: Pen, other_start: f64) {
    let numbers = (1..).map(f64::from);
    let points: Vec<(f64, f64)> = numbers.zip(factors.iter().copied()).collect();
    plot.line(points.iter().copied(), pen);
    for (round, factor) in points {
        plot.dot(round, factor);
    }

    let sides = if factors[0] >= other_start {
        [Side::NE, Side::N]
    } else {
        [Side::SE, Side::S]
    };
    plot.label(1.0, factors[0], phrase(name), &sides);
}
