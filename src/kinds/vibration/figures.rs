//! The motor on its mount, and the resonance curve.

use std::f64::consts::PI;

use super::motion::{ForcedMotion, Frequencies, amplification};
use super::problem::{Disturbance, MountedMotor};
use crate::draw::{DOWN, Figure, Fill, LEFT, Pen, Plot, PlotAxis, Point, RIGHT, Role, Scene, Side};
use crate::draw::{UP, point};
use crate::mechanics::weighted::ElasticBody;
use crate::notation::Math;
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres: the motor's radius, the height of its axis, and half of its foot.
const RADIUS: f64 = 9.0;
const AXIS_HEIGHT: f64 = 11.0;
const HALF_FOOT: f64 = 7.0;
/// The rotor is drawn at this angle from pointing right.
const ROTOR_ANGLE: f64 = 0.25 * PI;

/// The curve shows at least this ratio of frequencies, and this much of its peak.
const LEAST_RATIO_SHOWN: f64 = 2.0;
const PEAK_SHOWN: f64 = 5.0;
const CURVE_STEPS: u32 = 240;

/// What is written beside the motor.
struct MotorLabels {
    size: Math,
    speed: Math,
    force: Math,
    /// The mass and its distance from the axis.
    unbalance: Option<(Math, Math)>,
}

impl MotorLabels {
    fn of(sheet: &Sheet, motor: &MountedMotor) -> MotorLabels {
        let (force, unbalance) = match &motor.disturbance {
            Disturbance::Force(force) => (force.as_typed().statement(), None),
            Disturbance::Unbalance { mass, eccentricity } => {
                let force = sheet.unknown("H", Measure::Force);
                (
                    force.letters(),
                    Some((mass.letters(), eccentricity.letters())),
                )
            }
        };
        MotorLabels {
            size: motor.body.given.as_typed().statement(),
            speed: motor.speed.statement(),
            force,
            unbalance,
        }
    }
}

pub fn scheme(sheet: &Sheet, motor: &MountedMotor) -> Figure {
    let labels = MotorLabels::of(sheet, motor);
    let mount = motor.mount.clone();
    let is_damped = motor.damping.is_some();

    Figure::new(Role::Scheme, "vibration.figure-scheme", move |mode| {
        let mut scene = Scene::default();
        let mut seat = point(55.0, 0.0);
        match &mount {
            ElasticBody::Beam(beam) => {
                (scene, seat) = beam.drawn(mode);
                beam.section.draw(&mut scene, point(140.0, -4.0), 16.0);
            }
            ElasticBody::Spring { stiffness } => {
                draw_spring(&mut scene, seat, stiffness, is_damped)
            }
            ElasticBody::Bar(_) => unreachable!("a motor stands on a spring or a beam"),
        }
        draw_motor(&mut scene, seat, &labels);
        scene
    })
}

/// A plate under the seat, on its spring, beside a dashpot if there is damping.
fn draw_spring(scene: &mut Scene, seat: Point, stiffness: &Expr, is_damped: bool) {
    let underside = seat + DOWN * 1.5;
    let floor = seat + DOWN * 24.0;
    let aside = if is_damped {
        LEFT * 5.0
    } else {
        Point::default()
    };

    scene.spring(underside + aside, floor + aside);
    let beside = underside.between(floor, 0.5) + aside + LEFT * 2.5;
    scene.label(stiffness.as_typed().statement(), beside, &[Side::W]);
    if is_damped {
        draw_dashpot(scene, underside - aside, floor - aside);
    }

    let half = RIGHT * 9.0;
    scene.rectangle(seat - half, underside + half, Pen::THICK, Fill::White);
    scene.ground(floor, DOWN, 11.0);
}

fn draw_dashpot(scene: &mut Scene, top: Point, floor: Point) {
    let lip = top.between(floor, 0.35);
    let piston = top.between(floor, 0.5);
    let bottom = top.between(floor, 0.7);
    let wall = RIGHT * 2.2;

    scene.line(top, piston, Pen::MEDIUM);
    scene.line(piston - wall * 0.7, piston + wall * 0.7, Pen::THICK);
    let cup = vec![lip - wall, bottom - wall, bottom + wall, lip + wall];
    scene.path(cup, Pen::MEDIUM);
    scene.line(bottom, floor, Pen::MEDIUM);
}

fn draw_motor(scene: &mut Scene, seat: Point, labels: &MotorLabels) {
    let centre = seat + UP * AXIS_HEIGHT;
    let foot = vec![seat + LEFT * HALF_FOOT, centre, seat + RIGHT * HALF_FOOT];
    scene.polygon(foot, Pen::THICK, Fill::White);
    scene.circle(centre, RADIUS, Pen::THICK, Fill::White);
    scene.dot(centre);

    let outward = Point::toward(ROTOR_ANGLE);
    let tip = centre + outward * (RADIUS + 9.0);
    scene.arrow(centre, tip, Pen::THICK);
    scene.label(labels.force.clone(), tip, &[Side::E, Side::NE, Side::N]);
    if let Some((mass, eccentricity)) = &labels.unbalance {
        let spot = centre + outward * (0.7 * RADIUS);
        let shelf = centre + RIGHT * (RADIUS + 3.0);
        scene.circle(spot, 1.2, Pen::NONE, Fill::Black);
        scene.line(spot, shelf, Pen::THIN);
        scene.label(mass.clone(), shelf, &[Side::E, Side::NE]);

        let aside = Point::toward(ROTOR_ANGLE + 0.5 * PI);
        let label = scene.dimension_off(centre, spot, aside * 2.5, eccentricity.clone());
        label.sides = Side::facing(aside);
    }

    let reach = RADIUS + 2.5;
    scene.couple(centre, reach, (0.4 * PI, 0.8 * PI), true);
    let above = centre + Point::toward(0.6 * PI) * (reach + 0.5);
    scene.label(labels.speed.clone(), above, &[Side::NW, Side::N]);
    let beside = centre + LEFT * RADIUS + DOWN;
    scene.label(labels.size.clone(), beside, &[Side::W, Side::NW, Side::SW]);
}

/// β against the ratio of the frequencies, with the motor's own point.
pub fn resonance_curve(
    motor: &MountedMotor,
    frequencies: &Frequencies,
    motion: &ForcedMotion,
) -> Figure {
    let ratio = frequencies.ratio.clone();
    let abscissa = frequencies
        .forcing
        .letters()
        .joined('/', frequencies.natural.letters());
    let found = motion.amplification.clone();
    let damping = motor.damping.clone();

    Figure::new(Role::Plot, "vibration.figure-curve", move |mode| {
        let curve =
            |at: f64| amplification(&Expr::stated(at, unit::PURE), damping.as_ref()).value();
        let right = LEAST_RATIO_SHOWN.max(1.2 * ratio.value());
        let peak = curve(1.0).clamp(1.0, PEAK_SHOWN / 1.15);
        let top = 1.15 * peak.max(found.value());

        let x = PlotAxis::new(abscissa.clone(), unit::PURE, 0.0, right);
        let y = PlotAxis::new(found.letters(), unit::PURE, 0.0, top);
        let mut plot = Plot::new(mode, x, y, point(105.0, 50.0));
        plot.line([(1.0, 0.0), (1.0, 2.0 * top)], Pen::CENTRE);

        // Each branch has its points crowded toward the resonance, where it is steep.
        for end in [0.0, right] {
            let shares = (0..=CURVE_STEPS).map(|step| f64::from(step) / f64::from(CURVE_STEPS));
            let places = shares.map(|share| 1.0 + (end - 1.0) * share.powi(3));
            plot.line(places.map(|at| (at, curve(at))), Pen::THICK);
        }

        let sides = if ratio.value() < 1.0 {
            [Side::NW, Side::SE, Side::NE]
        } else {
            [Side::NE, Side::N, Side::E]
        };
        plot.mark(ratio.value(), found.value(), found.statement(), &sides);
        plot.finish()
    })
}
