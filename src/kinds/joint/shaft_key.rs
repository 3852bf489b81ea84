//! A parallel key between a shaft and a hub.

use std::f64::consts::{PI, TAU};

use super::drafting::{caption, crushed, cut_block, name_crushed, name_sheared, sheared};
use super::input::ShaftKeyInput;
use super::model::{CRUSHING, SHEARING};
use super::model::{Clearance, Divisor, FailureMode, Intake, Joint, JointValue, Patch};
use super::statement::statement;
use crate::draw::{DOWN, Figure, Fill, LEFT, Pen, RIGHT, Role, Scene, Side, UP, arc, point};
use crate::fault::Outcome;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Given;
use crate::trace::{Expr, Sheet, Statement};

const DIAMETER: JointValue = JointValue::size("diameter", "d", "joint.find-shaft");
const WIDTH: JointValue = JointValue::size("width", "b", "joint.find-key-width");
const HEIGHT: JointValue = JointValue::size("height", "h", "joint.find-key-height");
const LENGTH: JointValue = JointValue::size("length", "l", "joint.find-key-length");
const TORQUE: JointValue = JointValue {
    key: "torque",
    symbol: "T",
    measure: Measure::Moment,
    aim: "joint.find-torque",
};

/// Millimetres on the page.
const SHAFT_RADIUS: f64 = 13.0;
const HUB_RADIUS: f64 = 22.0;
const HALF_HEIGHT: f64 = 3.6;

struct ShaftKey {
    torque: Expr,
    diameter: Expr,
    width: Expr,
    height: Expr,
    length: Expr,
}

pub fn pose(sheet: &mut Sheet, task: &ShaftKeyInput, conventions: &Conventions) -> Outcome<Joint> {
    if task.torque.is_none() {
        // No force is written to set the units by, and a key's torque is counted in N·m.
        sheet.units = sheet.units.in_newtons();
    }

    let sought = task.sought()?;
    let mut intake = Intake::seeking(sought);
    let key = ShaftKey {
        torque: intake.enter(sheet, TORQUE, &task.torque),
        diameter: intake.enter(sheet, DIAMETER, &task.diameter),
        width: intake.enter(sheet, WIDTH, &task.width),
        height: intake.enter(sheet, HEIGHT, &task.height),
        length: intake.enter(sheet, LENGTH, &task.length),
    };

    let mut modes = Vec::new();
    if task.width.is_some() || sought == Some(WIDTH.key) {
        modes.push(FailureMode {
            failure: SHEARING,
            reason: "joint.key-shears",
            multiple: 2.0,
            divisors: key.divisors(&key.width),
            limit: SHEARING.limit(sheet, &task.allowable_shear, conventions),
            patch: key.patch(key.width.clone()),
            area: &key.width * &key.length,
        });
    }
    if task.height.is_some() || sought == Some(HEIGHT.key) {
        modes.push(FailureMode {
            failure: CRUSHING,
            reason: "joint.key-crushes",
            multiple: 4.0,
            divisors: key.divisors(&key.height),
            limit: CRUSHING.limit(sheet, &task.allowable_bearing, conventions),
            patch: key.patch(&key.height / 2.0),
            area: &key.height / 2.0 * &key.length,
        });
    }

    let within_shaft = |size: &Expr, given: &Option<Given>| Clearance {
        inner: size.clone(),
        outer: key.diameter.clone(),
        trouble: "joint.key-too-large",
        span: given.as_ref().map_or(task.span, Given::span),
    };
    let joint = Joint {
        load: key.torque.clone(),
        lever: Some(&key.diameter / 2.0),
        sought: intake.sought,
        least_count: 1.0,
        modes,
        clearances: vec![
            within_shaft(&key.width, &task.width),
            within_shaft(&key.height, &task.height),
        ],
    };

    let questions = ["joint.question-assumptions", "joint.question-key"];
    let description = Statement::new(&["joint.key"], &[], &questions);
    let posed = statement(sheet, description, &joint);
    sheet.pose("joint.title-key", posed);
    sheet.figure(Figure::new(
        Role::Scheme,
        "joint.figure-scheme",
        move |_| {
            let mut scene = key.along_shaft();
            scene.append(key.across_shaft());
            scene
        },
    ));
    Ok(joint)
}

impl ShaftKey {
    fn divisors(&self, size: &Expr) -> Vec<Divisor> {
        let sizes = [&self.diameter, size, &self.length];
        sizes.map(|own| Divisor::Plain(own.clone())).into()
    }

    fn patch(&self, height: Expr) -> Patch {
        Patch::Oblong {
            width: self.length.clone(),
            height,
        }
    }

    fn along_shaft(&self) -> Scene {
        let mut scene = Scene::default();
        let start = point(26.0, -SHAFT_RADIUS);
        scene.rectangle(start, point(72.0, SHAFT_RADIUS), Pen::THICK, Fill::White);
        cut_block(
            &mut scene,
            point(32.0, -HUB_RADIUS),
            point(66.0, -SHAFT_RADIUS),
            true,
        );
        cut_block(
            &mut scene,
            point(32.0, SHAFT_RADIUS),
            point(66.0, HUB_RADIUS),
            true,
        );
        scene.line(point(24.0, 0.0), point(75.0, 0.0), Pen::CENTRE);

        let left = point(37.0, -SHAFT_RADIUS);
        let right = point(61.0, -SHAFT_RADIUS);
        let up = UP * HALF_HEIGHT;
        scene.rectangle(left + up, right - up, Pen::THICK, Fill::White);
        sheared(&mut scene, left, right);

        scene.dimension_off(left + up, right + up, UP * 10.0, caption(&self.length));
        scene.dimension_off(right + up, right - up, RIGHT * 15.0, caption(&self.height));
        let bottom = start + DOWN * (2.0 * SHAFT_RADIUS);
        scene.dimension_off(start, bottom, LEFT * 4.0, caption(&self.diameter));
        scene
    }

    fn across_shaft(&self) -> Scene {
        const HALF_WIDTH: f64 = 4.5;

        let mut scene = Scene::default();
        let centre = point(124.0, 0.0);
        let rims = [HUB_RADIUS, SHAFT_RADIUS].map(|radius| arc(centre, radius, 0.0, TAU));
        scene.cut_surface(&rims);
        scene.couple(centre, 6.0, (0.85 * PI, 2.15 * PI), true);
        scene.label(self.torque.letters(), centre, &[Side::Centre]);

        // Its middle is where its sides meet the shaft's surface.
        let middle = centre + UP * (SHAFT_RADIUS.powi(2) - HALF_WIDTH.powi(2)).sqrt();
        let left = middle + LEFT * HALF_WIDTH;
        let right = middle + RIGHT * HALF_WIDTH;
        let up = UP * HALF_HEIGHT;
        scene.rectangle(left + up, right - up, Pen::MEDIUM, Fill::White);
        sheared(&mut scene, left, right);
        crushed(&mut scene, left, left + up);
        crushed(&mut scene, right, right - up);

        scene.dimension_off(left + up, right + up, UP * 11.0, caption(&self.width));
        name_sheared(
            &mut scene,
            middle + RIGHT * 2.0,
            centre + point(20.0, -21.0),
        );
        name_crushed(&mut scene, left + up * 0.5, centre + point(-16.0, -23.0));
        scene
    }
}
