//! A lap joint with fillet welds.

use super::drafting::{caption, cut_block, name_sheared, pull, sheared};
use super::input::WeldInput;
use super::model::{Divisor, FailureMode, Intake, Joint, JointValue, Patch, SHEARING};
use super::statement::statement;
use crate::draw::{DOWN, Figure, Fill, LEFT, Pen, RIGHT, Role, Scene, Side, UP, point};
use crate::fault::Outcome;
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement};

const LEG: JointValue = JointValue::size("leg", "k", "joint.find-leg");
const LENGTH: JointValue = JointValue::size("length", "l", "joint.find-weld-length");

pub fn pose(sheet: &mut Sheet, task: &WeldInput, conventions: &Conventions) -> Outcome<Joint> {
    let mut intake = Intake::seeking(task.sought()?);
    let force = intake.enter(sheet, JointValue::FORCE, &task.force);
    let leg = intake.enter(sheet, LEG, &task.leg);
    let length = intake.enter(sheet, LENGTH, &task.length);
    let throat = task.throat.enter(sheet, "β");

    let shearing = FailureMode {
        failure: SHEARING,
        reason: "joint.throat-shears",
        multiple: 1.0,
        divisors: [&throat, &leg, &length]
            .map(|own| Divisor::Plain(own.clone()))
            .into(),
        limit: SHEARING.limit(sheet, &task.allowable_shear, conventions),
        patch: Patch::Oblong {
            width: length.clone(),
            height: &throat * &leg,
        },
        area: &throat * &leg * &length,
    };
    let joint = Joint {
        load: force.clone(),
        lever: None,
        sought: intake.sought,
        least_count: 1.0,
        modes: vec![shearing],
        clearances: Vec::new(),
    };

    let questions = ["joint.question-assumptions", "joint.question-throat"];
    let description = Statement::new(&["joint.weld"], &[], &questions);
    let posed = statement(sheet, description, &joint);
    sheet.pose("joint.title-weld", posed);
    sheet.figure(Figure::new(Role::Scheme, "joint.figure-weld", move |_| {
        let mut scene = in_plan(&force, &length);
        scene.append(in_section(&leg));
        scene
    }));
    Ok(joint)
}

fn in_plan(force: &Expr, length: &Expr) -> Scene {
    const START: f64 = 34.0;
    const END: f64 = 64.0;
    const RIPPLES: u8 = 20;

    let mut scene = Scene::default();
    scene.rectangle(
        point(15.0, -15.0),
        point(END, 15.0),
        Pen::THICK,
        Fill::White,
    );
    scene.rectangle(
        point(START, -7.0),
        point(84.0, 7.0),
        Pen::THICK,
        Fill::White,
    );
    scene.line(point(END, -7.0), point(END, 7.0), Pen::DASHED);
    pull(&mut scene, point(15.0, 0.0), LEFT, force.letters());
    pull(&mut scene, point(84.0, 0.0), RIGHT, force.letters());

    for side in [UP, DOWN] {
        let root = point(START, 0.0) + side * 7.0;
        let far = point(END, 0.0) + side * 10.0;
        scene.rectangle(root, far, Pen::MEDIUM, Fill::White);
        for at in 1..RIPPLES {
            let foot = root + RIGHT * ((END - START) * f64::from(at) / f64::from(RIPPLES));
            scene.line(foot, foot + side * 3.0, Pen::THIN);
        }
    }

    let half = (length / 2.0).letters();
    scene.dimension_off(point(START, -10.0), point(END, -10.0), UP * 10.0, half);
    scene
}

fn in_section(leg: &Expr) -> Scene {
    const MIDDLE: f64 = 130.0;
    const SIDE: f64 = 7.0;

    let mut scene = Scene::default();
    cut_block(
        &mut scene,
        point(MIDDLE - 22.0, 2.0),
        point(MIDDLE + 22.0, 8.0),
        true,
    );
    cut_block(
        &mut scene,
        point(MIDDLE - 10.0, 2.0 - SIDE),
        point(MIDDLE + 10.0, 2.0),
        false,
    );

    for side in [LEFT, RIGHT] {
        let root = point(MIDDLE, 2.0) + side * 10.0;
        let fillet = vec![root, root + side * SIDE, root + UP * SIDE];
        scene.polygon(fillet, Pen::THICK, Fill::White);
        sheared(&mut scene, root, root + (side + UP) * (0.75 * SIDE));
    }

    let throat = point(MIDDLE - 10.0, 2.0) + (LEFT + UP) * (0.75 * SIDE);
    name_sheared(&mut scene, throat, throat + point(-3.0, -6.0));
    let root = point(MIDDLE + 10.0, 2.0);
    let label = scene.dimension_off(root, root + RIGHT * SIDE, DOWN * 11.0, caption(leg));
    label.sides = vec![Side::S, Side::SE];
    label.anchor = label.anchor + DOWN;
    scene
}
