//! Riveted or bolted plates, in section and from above. Sizes are millimetres on the page.

use std::f64::consts::PI;

use super::drafting::{
    call_out, caption, crushed, cut_block, name_crushed, name_sheared, pull, sheared,
};
use crate::draw::{
    DOWN, Drawing, Figure, Fill, LEFT, Pen, Point, RIGHT, Role, Scene, Side, UP, arc, point,
};
use crate::notation::{Math, phrase};
use crate::trace::Expr;

const MIDDLE: f64 = 82.0;
/// Between the fasteners, along the force and across it.
const PITCH: Point = point(12.0, 8.0);
const SHANK_RADIUS: f64 = 2.6;
const HEAD_RADIUS: f64 = 4.4;
const PLATE: f64 = 5.0;
/// How far a plate runs on past the lap.
const TAIL: f64 = 30.0;
const MOST_ROWS_DRAWN: usize = 5;

#[derive(Clone, Copy, PartialEq)]
pub enum Fastener {
    Rivet,
    Bolt,
}

pub struct FastenerViews {
    pub fastener: Fastener,
    pub force: Expr,
    pub diameter: Expr,
    pub count: Expr,
    pub planes: Expr,
    pub thickness: Option<Expr>,
    pub width: Option<Expr>,
    pub row: Expr,
}

/// Where the plates lie on each other.
struct Lap {
    left: f64,
    right: f64,
    /// The place of each row and its number of fasteners, from the left.
    rows: Vec<(f64, usize)>,
    /// Where rows are left out.
    gap: Option<f64>,
}

impl Lap {
    /// A count that is sought, or too large to draw, is shown as a few rows with a gap.
    fn new(count: &Expr, in_row: usize) -> Lap {
        let total = count.value() as usize;
        let mut numbers = vec![in_row; total.div_ceil(in_row)];
        let has_gap = count.is_open() || numbers.len() > MOST_ROWS_DRAWN;
        if has_gap {
            numbers = vec![in_row, 0, in_row, in_row];
        } else {
            numbers[0] -= numbers.len() * in_row - total;
        }

        let half = (numbers.len() - 1) as f64 * PITCH.x / 2.0;
        let place = |at: usize| MIDDLE - half + at as f64 * PITCH.x;
        let rows = numbers.into_iter().enumerate().filter(|(_, own)| *own > 0);
        Lap {
            left: MIDDLE - half - 8.0,
            right: MIDDLE + half + 8.0,
            rows: rows.map(|(at, number)| (place(at), number)).collect(),
            gap: has_gap.then(|| place(1)),
        }
    }

    fn first(&self) -> f64 {
        self.rows[0].0
    }

    fn last(&self) -> f64 {
        self.rows[self.rows.len() - 1].0
    }
}

impl FastenerViews {
    pub fn figure(self) -> Figure {
        Figure::new(Role::Scheme, "joint.figure-scheme", move |_| {
            let lap = Lap::new(&self.count, self.row.value() as usize);
            Drawing {
                panels: vec![self.in_section(&lap), self.in_plan(&lap)],
                ..Drawing::default()
            }
        })
    }

    /// The plates from the top are pulled left and right by turns.
    fn plates(&self) -> usize {
        self.planes.value() as usize + 1
    }

    fn in_section(&self, lap: &Lap) -> Scene {
        let mut scene = Scene::default();
        self.draw_plates(&mut scene, lap);
        for (x, _) in &lap.rows {
            self.draw_fastener(&mut scene, *x);
        }
        if let Some(x) = lap.gap {
            ellipsis(&mut scene, point(x, -2.0));
        }

        let plane = point(lap.first() - 1.0, PLATE);
        name_sheared(&mut scene, plane, point(lap.left - 5.0, -7.0));
        let wall = point(lap.last() + SHANK_RADIUS, PLATE / 2.0);
        name_crushed(&mut scene, wall, point(lap.right + 1.0, -8.0));
        self.dimension_thickness(&mut scene, lap.right + TAIL - 16.0);
        scene
    }

    fn draw_plates(&self, scene: &mut Scene, lap: &Lap) {
        for at in 0..self.plates() {
            let goes_left = at.is_multiple_of(2);
            let top = at as f64 * PLATE;
            let (from, to) = if goes_left {
                (lap.left - TAIL, lap.right)
            } else {
                (lap.left, lap.right + TAIL)
            };
            cut_block(scene, point(from, top), point(to, top + PLATE), goes_left);

            let middle = top + PLATE / 2.0;
            let alike = (self.plates() + usize::from(goes_left)) / 2;
            let name = share(&self.force, alike);
            if goes_left {
                pull(scene, point(from, middle), LEFT, name);
            } else {
                pull(scene, point(to, middle), RIGHT, name);
            }
        }
    }

    fn draw_fastener(&self, scene: &mut Scene, x: f64) {
        let depth = self.plates() as f64 * PLATE;
        let left = point(x - SHANK_RADIUS, 0.0);
        let right = point(x + SHANK_RADIUS, 0.0);
        scene.rectangle(left, right + DOWN * depth, Pen::MEDIUM, Fill::White);
        self.draw_head(scene, point(x, 0.0), UP);
        self.draw_head(scene, point(x, depth), DOWN);

        for at in 0..self.plates() {
            let top = DOWN * (at as f64 * PLATE);
            // A plate presses on the side of the shank that it is pulled away from.
            let wall = top + if at.is_multiple_of(2) { right } else { left };
            crushed(scene, wall + DOWN * 0.5, wall + DOWN * (PLATE - 0.5));
            if at > 0 {
                sheared(scene, left + top, right + top);
            }
        }
    }

    fn draw_head(&self, scene: &mut Scene, seat: Point, outward: Point) {
        if self.fastener == Fastener::Rivet {
            let dome = arc(Point::default(), HEAD_RADIUS, 0.0, PI).into_iter();
            let dome = dome.map(|p| seat + RIGHT * p.x - outward * (0.7 * p.y));
            return scene.polygon(dome.collect(), Pen::THICK, Fill::White);
        }

        let mut block = |half: f64, height: f64, pen: Pen| {
            let corner = seat + RIGHT * half + outward * height;
            scene.rectangle(seat + LEFT * half, corner, pen, Fill::White);
        };
        if outward == DOWN {
            block(SHANK_RADIUS, 5.0, Pen::MEDIUM);
        }
        block(HEAD_RADIUS, 3.0, Pen::THICK);
        block(HEAD_RADIUS / 2.0, 3.0, Pen::MEDIUM);
    }

    /// On the first of the plates that are pulled right, which are the fewer.
    fn dimension_thickness(&self, scene: &mut Scene, x: f64) {
        let Some(thickness) = &self.thickness else {
            return;
        };
        let text = match self.plates() / 2 {
            1 => caption(thickness),
            alike => share(thickness, alike),
        };
        let top = point(x, PLATE);
        let bottom = top + DOWN * PLATE;
        scene.arrow(top + UP * 7.0, top, Pen::THIN);
        scene.line(top, bottom, Pen::THIN);
        scene.arrow(bottom + DOWN * 4.0, bottom, Pen::THIN);
        scene.label(text, top + UP * 5.0, &[Side::E, Side::NE]);
    }

    fn in_plan(&self, lap: &Lap) -> Scene {
        let mut scene = Scene::default();
        let half = (self.row.value() * PITCH.y / 2.0 + 3.0).max(9.0);
        let start = lap.left - TAIL;
        let end = lap.right + TAIL;
        for (from, to) in [(lap.right, end), (start, lap.right)] {
            scene.rectangle(point(from, -half), point(to, half), Pen::THICK, Fill::White);
        }
        scene.line(point(lap.left, -half), point(lap.left, half), Pen::DASHED);
        pull(&mut scene, point(start, 0.0), LEFT, self.force.letters());
        pull(&mut scene, point(end, 0.0), RIGHT, self.force.letters());

        for &(x, number) in &lap.rows {
            for at in 0..number {
                let y = (at as f64 - (number - 1) as f64 / 2.0) * PITCH.y;
                draw_shank(&mut scene, point(x, y));
            }
        }
        if let Some(x) = lap.gap {
            ellipsis(&mut scene, point(x, 0.0));
        }

        let lowest = point(lap.last(), (self.row.value() - 1.0) * PITCH.y / 2.0);
        let rim = lowest + point(0.7, 0.7) * SHANK_RADIUS;
        let mut sizes = vec![caption(&self.diameter)];
        if !self.count.is_open() {
            sizes.push(self.count.statement());
        }
        call_out(&mut scene, sizes, rim, point(lap.right + 3.0, half + 4.0));
        if let Some(width) = &self.width {
            let x = start + 4.0;
            let label = scene.dimension(point(x, -half), point(x, half), caption(width));
            label.sides = vec![Side::E];
            draw_net_section(&mut scene, lap.last(), half);
        }
        scene
    }
}

/// `F/2`.
fn share(whole: &Expr, parts: usize) -> Math {
    (whole / parts as f64).letters()
}

/// The heads are left off, so that the crushed half of the hole shows.
fn draw_shank(scene: &mut Scene, centre: Point) {
    scene.circle(centre, SHANK_RADIUS, Pen::MEDIUM, Fill::White);
    scene.path(arc(centre, SHANK_RADIUS, -PI / 2.0, PI / 2.0), Pen::BAR);
    for arm in [RIGHT, DOWN] {
        scene.line(centre - arm * 1.2, centre + arm * 1.2, Pen::THIN);
    }
}

fn draw_net_section(scene: &mut Scene, x: f64, half: f64) {
    let top = point(x, -half - 3.0);
    scene.line(top, point(x, half + 3.0), Pen::DASHED);
    scene.label(phrase("joint.mark-tension"), top, &[Side::E, Side::N]);
}

fn ellipsis(scene: &mut Scene, middle: Point) {
    for shift in [-2.0, 0.0, 2.0] {
        scene.circle(middle + RIGHT * shift, 0.35, Pen::NONE, Fill::Black);
    }
}
