//! Draws the plan of displacements: the system before and after it deforms.

use std::sync::Arc;

use super::figures::{draw_supports, scheme_scale};
use super::problem::RodsProblem;
use super::statics::RodStatics;
use crate::draw::{Drawing, Figure, Mode, Pen, Point, Role, Side, arc, point, round_up, scale_of};
use crate::mechanics::plane::PlaneSketch;
use crate::notation::{Math, Phrase, Symbol, phrase, sym};
use crate::quantity::{Number, Unit, unit};
use crate::trace::Expr;

const MM_PER_M: f64 = 1000.0;
const MM_PER_CM: f64 = 10.0;
/// How long the greatest shift is drawn, and on millimetre paper at most; in millimetres.
const LONGEST_SHIFT: f64 = 17.0;
const LONGEST_TRUE_SHIFT: f64 = 25.0;
/// The same where there are too many rods to draw their elongations.
const LONGEST_OF_MANY: f64 = 7.0;
const FEW_RODS: usize = 5;
/// A shorter shift or elongation is not marked.
const VISIBLE: f64 = 0.7;
/// The arc of a turn lies at this share of the way to the body's furthest node.
const TURN_SHARE: f64 = 0.36;

struct DisplacementPlan {
    statics: Arc<RodStatics>,
    /// By node, with y downward.
    shifts: Vec<Point>,
    elongations: Vec<Symbol>,
    /// The freedoms that are turns, with their symbols.
    turns: Vec<(usize, Symbol)>,
    /// That of the shifts, unless only their proportions are known.
    unit: Option<Unit>,
}

pub fn plan(
    problem: &RodsProblem,
    areas: &[Expr],
    elongations: Vec<Symbol>,
    turns: Vec<(usize, Symbol)>,
    unit: Unit,
) -> Figure {
    let shifts = problem.linkage.elastic_shifts(&problem.statics, areas);
    let plan = DisplacementPlan {
        statics: Arc::clone(&problem.statics),
        shifts: shifts.into_iter().map(|[x, y]| point(x, -y)).collect(),
        elongations,
        turns,
        unit: problem.system().has_displacements().then_some(unit),
    };
    Figure::new(Role::Motion, "rods.figure-plan", move |mode| {
        plan.draw(mode)
    })
}

impl DisplacementPlan {
    fn has_few_rods(&self) -> bool {
        self.statics.system.rods.len() <= FEW_RODS
    }

    fn draw(&self, mode: Mode) -> Drawing {
        let mut scales = Vec::new();
        let scale = self.length_scale(mode, &mut scales);
        let magnified = self.magnification(mode, &mut scales);

        let system = &self.statics.system;
        let mut sketch = PlaneSketch::new(&system.plane, scale);
        for ends in system.bodies.iter().flat_map(|nodes| nodes.windows(2)) {
            sketch.bar(ends[0], ends[1], Pen::BAR);
        }
        for rod in &system.rods {
            sketch.bar(rod.from, rod.to, Pen::MEDIUM);
        }
        draw_supports(&mut sketch, &self.statics);

        let shifts: Vec<Point> = self.shifts.iter().map(|shift| *shift * magnified).collect();
        if mode == Mode::Blank {
            // It keeps room for the student's lines.
            let lowest = (0..shifts.len())
                .map(|node| sketch.at(node).y)
                .fold(0.0, f64::max);
            let spare = point(sketch.at(0).x, lowest + LONGEST_SHIFT);
            sketch.scene.line(spare, spare, Pen::NONE);
        } else {
            self.draw_moved(&mut sketch, &shifts);
        }
        for node in 0..shifts.len() {
            sketch.scene.dot(sketch.at(node));
            sketch.name(node);
        }

        Drawing {
            scales,
            ..sketch.scene.into()
        }
    }

    /// Millimetres of paper for a metre.
    fn length_scale(&self, mode: Mode, scales: &mut Vec<Phrase>) -> f64 {
        let fitting = scheme_scale(&self.statics);
        if mode != Mode::TrueScale {
            return fitting;
        }

        let reduction = round_up(MM_PER_M / fitting);
        let per_cm = Number::stated(reduction * MM_PER_CM / MM_PER_M);
        scales.push(
            phrase("doc.length-scale")
                .with("paper", Math::number((1.0 / reduction).max(1.0)))
                .with("bar", Math::number(reduction.max(1.0)))
                .with("value", Math::quantity(per_cm, unit::M)),
        );
        MM_PER_M / reduction
    }

    /// Millimetres of paper for a metre of a shift.
    fn magnification(&self, mode: Mode, scales: &mut Vec<Phrase>) -> f64 {
        let greatest = self
            .shifts
            .iter()
            .fold(0.0, |most, own| own.length().max(most));
        // Where heating is wholly hindered, the shifts are the noise of a difference.
        let rods = self.statics.system.rods.iter();
        let free = rods.fold(0.0, |most, rod| {
            rod.free_elongation().value().abs().max(most)
        });
        if greatest <= 1e-9 * free {
            return 0.0;
        }

        match self.unit {
            Some(unit) if mode == Mode::TrueScale => {
                let per_cm = round_up(greatest / unit.scale() * MM_PER_CM / LONGEST_TRUE_SHIFT);
                scales.push(scale_of(&sym("Δl").into(), per_cm, unit));
                MM_PER_CM / (per_cm * unit.scale())
            }
            _ if self.has_few_rods() => LONGEST_SHIFT / greatest,
            _ => LONGEST_OF_MANY / greatest,
        }
    }

    fn draw_moved(&self, sketch: &mut PlaneSketch, shifts: &[Point]) {
        let system = &self.statics.system;
        let moved: Vec<Point> = (0..shifts.len())
            .map(|node| sketch.at(node) + shifts[node])
            .collect();
        for nodes in &system.bodies {
            let path = nodes.iter().map(|node| moved[*node]).collect();
            sketch.scene.path(
                path,
                Pen {
                    width: Pen::THICK.width,
                    ..Pen::DASHED
                },
            );
        }
        for rod in &system.rods {
            sketch
                .scene
                .line(moved[rod.from], moved[rod.to], Pen::DASHED_GUIDE);
        }

        if self.has_few_rods() {
            self.draw_elongations(sketch, shifts);
        }
        for (freedom, symbol) in &self.turns {
            self.draw_turn(sketch, *freedom, symbol, shifts);
        }
        for (node, shift) in shifts
            .iter()
            .enumerate()
            .filter(|(_, own)| own.length() > VISIBLE)
        {
            sketch.scene.line(sketch.at(node), moved[node], Pen::THIN);
            sketch.scene.dot(moved[node]);
            sketch.take(node, *shift);

            let mut name = system.plane.nodes[node].name.symbol();
            name.primes += 1;
            let label = sketch.scene.label(name, moved[node], &Side::facing(*shift));
            label.optional = !self.has_few_rods();
        }
    }

    /// For each rod with one end at rest: the other's shift projected on it, and the perpendicular
    /// that stands for an arc.
    fn draw_elongations(&self, sketch: &mut PlaneSketch, shifts: &[Point]) {
        for (rod, symbol) in self.statics.system.rods.iter().zip(&self.elongations) {
            let (still, node) = match [rod.from, rod.to].map(|node| shifts[node].length() == 0.0) {
                [true, false] => (rod.from, rod.to),
                [false, true] => (rod.to, rod.from),
                _ => continue,
            };
            let start = sketch.at(node);
            let along = (start - sketch.at(still)).unit();
            let foot = start + along * shifts[node].dot(along);
            if (foot - start).length() < VISIBLE {
                continue;
            }

            sketch.scene.line(
                start,
                foot,
                Pen {
                    width: 0.7,
                    ..Pen::THICK
                },
            );
            sketch.scene.line(foot, start + shifts[node], Pen::THIN);
            sketch.take(node, foot - start);

            let aside = along.across();
            let away = if aside.dot(shifts[node]) > 0.0 {
                -aside
            } else {
                aside
            };
            let mut sides = Side::facing(away)[..3].to_vec();
            sides.push(Side::facing(-away)[0]);
            sketch
                .scene
                .label(symbol.clone(), start.between(foot, 0.6), &sides);
        }
    }

    /// Marks the angle at the pole, from the body's first direction to its new one.
    fn draw_turn(
        &self,
        sketch: &mut PlaneSketch,
        freedom: usize,
        symbol: &Symbol,
        shifts: &[Point],
    ) {
        let freedom = &self.statics.freedoms[freedom];
        let pole = freedom.pole;
        let reach = |node: &usize| (sketch.at(*node) - sketch.at(pole)).length();
        let nodes = self.statics.nodes_of(freedom.balance.part).into_iter();
        let Some(far) = nodes.max_by(|one, other| reach(one).total_cmp(&reach(other))) else {
            return;
        };

        let before = sketch.at(far) - sketch.at(pole);
        let after = before + shifts[far] - shifts[pole];
        let turn = after.dot(before.across()).atan2(after.dot(before));
        let radius = TURN_SHARE * before.length();
        if (turn * radius).abs() < VISIBLE {
            return;
        }

        let centre = sketch.at(pole) + shifts[pole];
        let start = (-before.y).atan2(before.x);
        if shifts[pole].length() > VISIBLE {
            let end = centre + before.unit() * (radius + 2.0);
            sketch.scene.line(centre, end, Pen::GUIDE);
        }
        sketch
            .scene
            .path(arc(centre, radius, start, start + turn), Pen::THIN);
        let middle = centre + Point::toward(start + turn / 2.0) * radius;
        sketch
            .scene
            .label(symbol.clone(), middle, &Side::facing(before));
    }
}
