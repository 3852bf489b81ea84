//! Drawing-office symbols.

use super::geometry::{DOWN, LEFT, Point, RIGHT, arc, point};
use super::scene::{Fill, Label, Pen, Scene, Side};
use crate::notation::Arg;

/// The height of a support with its hatching.
const SUPPORT: f64 = 7.0;

fn head_length(pen: Pen) -> f64 {
    1.4 + 3.6 * pen.width
}

impl Scene {
    fn arrowhead(&mut self, tip: Point, heading: Point, length: f64) {
        let (base, half) = (tip - heading * length, heading.across() * (0.2 * length));
        self.polygon(vec![tip, base + half, base - half], Pen::NONE, Fill::Black);
    }

    pub fn arrow(&mut self, tail: Point, tip: Point, pen: Pen) {
        let heading = (tip - tail).unit();
        let length = head_length(pen).min((tip - tail).length());
        self.line(tail, tip - heading * (0.8 * length), pen);
        self.arrowhead(tip, heading, length);
    }

    /// An arrow along a curve.
    pub fn curved_arrow(&mut self, mut points: Vec<Point>, pen: Pen) {
        let Some(&tip) = points.last() else { return };
        let length = head_length(pen);
        while points.len() > 2
            && points
                .last()
                .is_some_and(|last| (*last - tip).length() < length)
        {
            points.pop();
        }
        let heading = (tip - points[points.len() - 1]).unit();
        points.push(tip - heading * (0.8 * length));
        self.path(points, pen);
        self.arrowhead(tip, heading, length);
    }

    /// A couple as an arc about `centre`, between two angles taken counterclockwise.
    pub fn couple(
        &mut self,
        centre: Point,
        radius: f64,
        (from, to): (f64, f64),
        counterclockwise: bool,
    ) {
        let (from, to) = if counterclockwise {
            (from, to)
        } else {
            (to, from)
        };
        self.curved_arrow(
            arc(centre, radius, from, to),
            Pen {
                width: 0.42,
                ..Pen::THICK
            },
        );
    }

    /// A turn about a level axis, as an arc that passes in front of it; `counterclockwise` as seen from the right.
    pub fn turn(&mut self, centre: Point, radius: f64, counterclockwise: bool, pen: Pen) {
        let (from, to) = (0.3 * std::f64::consts::PI, 1.72 * std::f64::consts::PI);
        let circle = if counterclockwise {
            arc(Point::default(), radius, from, to)
        } else {
            arc(Point::default(), radius, to, from)
        };
        let width = (3.2 / radius).min(0.5);
        self.curved_arrow(
            circle
                .into_iter()
                .map(|p| centre + point(width * p.x, p.y))
                .collect(),
            pen,
        );
    }

    /// A bearing about a level shaft of this radius.
    pub fn bearing(&mut self, at: Point, radius: f64) {
        for side in [DOWN, -DOWN] {
            self.ground(at + side * (radius + 0.7), side, 3.0);
        }
    }

    /// A fixed surface, hatched on the side that `behind` points to.
    pub fn ground(&mut self, centre: Point, behind: Point, half: f64) {
        let along = behind.across();
        let strokes = (2.0 * half / 1.25).round().max(2.0) as usize;
        self.rectangle(
            centre - along * half,
            centre + along * half + behind * 1.5,
            Pen::NONE,
            Fill::White,
        );
        for stroke in 1..=strokes {
            let start = centre + along * (2.0 * half * stroke as f64 / strokes as f64 - half);
            self.line(start, start + behind * 1.5 - along * 1.25, Pen::THIN);
        }
        self.line(
            centre - along * half,
            centre + along * half,
            Pen {
                width: 0.4,
                ..Pen::THICK
            },
        );
    }

    pub fn hinge(&mut self, at: Point) {
        self.circle(at, 0.9, Pen::MEDIUM, Fill::White);
    }

    /// A pin, or a roller, standing on ground that lies toward `base`. Returns the far side of its hatching.
    pub fn support(&mut self, at: Point, base: Point, rolls: bool) -> Point {
        let (along, ground) = (base.across(), at + base * (SUPPORT - 1.5));
        let foot = if rolls { ground - base * 1.5 } else { ground };
        self.polygon(
            vec![at, foot + along * 2.6, foot - along * 2.6],
            Pen::MEDIUM,
            Fill::White,
        );
        if rolls {
            for side in [-1.5, 1.5] {
                self.circle(
                    foot + along * side + base * 0.72,
                    0.62,
                    Pen::THIN,
                    Fill::White,
                );
            }
        }
        self.ground(ground, base, 4.0);
        self.hinge(at);
        at + base * SUPPORT
    }

    pub fn spring(&mut self, from: Point, to: Point) {
        let sway = (to - from).unit().across() * 2.0;
        let coils = (0..10).map(|at| {
            from.between(to, 0.185 + 0.07 * f64::from(at)) + if at % 2 == 0 { sway } else { -sway }
        });
        self.path(
            [from, from.between(to, 0.15)]
                .into_iter()
                .chain(coils)
                .chain([from.between(to, 0.85), to])
                .collect(),
            Pen::MEDIUM,
        );
    }

    /// A dimension line with its text; too short for arrowheads, it ends in strokes.
    pub fn dimension(&mut self, from: Point, to: Point, text: impl Into<Arg>) -> &mut Label {
        let heading = (to - from).unit();
        self.line(from, to, Pen::THIN);
        for (end, outward) in [(from, -heading), (to, heading)] {
            if (to - from).length() > 6.0 {
                self.arrowhead(end, outward, 2.1);
            } else {
                let stroke = (heading + heading.across()) * 0.7;
                self.line(end - stroke, end + stroke, Pen::MEDIUM);
            }
        }
        let sides = if heading.x.abs() > 0.7 {
            [Side::N, Side::S]
        } else {
            [Side::W, Side::E]
        };
        self.label(text, from.between(to, 0.5), &sides)
    }

    /// A dimension set off from the points it measures, with extension lines.
    pub fn dimension_off(
        &mut self,
        from: Point,
        to: Point,
        offset: Point,
        text: impl Into<Arg>,
    ) -> &mut Label {
        let outward = offset.unit();
        let level = from.dot(outward).max(to.dot(outward)) + offset.length();
        let [start, end] = [from, to].map(|foot| {
            let top = foot + outward * (level - foot.dot(outward));
            self.line(foot, top + outward * 1.2, Pen::GUIDE);
            top
        });
        let label = self.dimension(start, end, text);
        if outward.x > 0.7 {
            label.sides.reverse();
        }
        label
    }

    /// An axis with its letter at the tip.
    pub fn axis(&mut self, from: Point, to: Point, name: impl Into<Arg>) {
        self.arrow(from, to, Pen::THIN);
        self.label(name, to, &Side::facing(to - from));
    }

    /// ⊕ or ⊖.
    pub fn sign(&mut self, centre: Point, radius: f64, positive: bool) {
        self.circle(centre, radius, Pen::THIN, Fill::White);
        let arm = 0.6 * radius;
        self.line(centre + LEFT * arm, centre + RIGHT * arm, Pen::MEDIUM);
        if positive {
            self.line(centre - DOWN * arm, centre + DOWN * arm, Pen::MEDIUM);
        }
    }

    /// A diagram over a section's height: an upright axis at `x`, and ordinates to its right.
    pub fn profile(&mut self, x: f64, (top, bottom): (f64, f64), ordinate: impl Fn(f64) -> f64) {
        let count = ((bottom - top) / 1.2).ceil().max(2.0) as usize;
        let levels = (0..=count).map(|at| top + (bottom - top) * at as f64 / count as f64);
        let tips: Vec<Point> = levels.map(|y| point(x + ordinate(y), y)).collect();
        tips.iter()
            .for_each(|tip| self.line(point(x, tip.y), *tip, Pen::HATCH));
        self.path(
            [point(x, top)]
                .into_iter()
                .chain(tips)
                .chain([point(x, bottom)])
                .collect(),
            Pen::THICK,
        );
        self.line(point(x, top), point(x, bottom), Pen::MEDIUM);
        for y in [top + 2.4, bottom - 2.4]
            .into_iter()
            .filter(|y| bottom - top > 12.0 && ordinate(*y).abs() > 6.0)
        {
            self.sign(
                point(x + 2.6 * ordinate(y).signum(), y),
                1.5,
                ordinate(y) > 0.0,
            );
        }
    }

    /// A cut surface: its outlines, of which inner ones are holes, hatched at 45°.
    pub fn cut_surface(&mut self, outlines: &[Vec<Point>]) {
        let (along, across) = (point(1.0, -1.0).unit(), point(1.0, 1.0).unit());
        let edges = || {
            outlines
                .iter()
                .flat_map(|outline| outline.iter().zip(outline.iter().cycle().skip(1)))
        };
        let levels = || edges().map(|edge| edge.0.dot(across));
        let mut level = levels().fold(f64::MAX, f64::min) + 0.7;
        while level < levels().fold(f64::MIN, f64::max) {
            let crossing = |(a, b): (&Point, &Point)| {
                let (low, high) = (a.dot(across) - level, b.dot(across) - level);
                ((low < 0.0) != (high < 0.0)).then(|| a.between(*b, low / (low - high)))
            };
            let mut crossings: Vec<Point> = edges().filter_map(crossing).collect();
            crossings.sort_by(|a, b| a.dot(along).total_cmp(&b.dot(along)));
            crossings
                .chunks_exact(2)
                .for_each(|pair| self.line(pair[0], pair[1], Pen::HATCH));
            level += 1.4;
        }
        for outline in outlines {
            self.path(
                outline.iter().chain(outline.first()).copied().collect(),
                Pen {
                    width: 0.4,
                    ..Pen::THICK
                },
            );
        }
    }
}
