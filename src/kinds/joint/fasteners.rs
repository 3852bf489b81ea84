//! Plates that are joined by rivets or bolts.

use super::fastener_views::{Fastener, FastenerViews};
use super::input::FastenersInput;
use super::model::{CRUSHING, SHEARING, TEARING};
use super::model::{Clearance, Divisor, FailureMode, Intake, Joint, JointValue, Patch};
use super::statement::statement;
use crate::fault::Outcome;
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet, Statement, pi};

const DIAMETER: JointValue = JointValue::size("diameter", "d", "joint.find-diameter");
const THICKNESS: JointValue = JointValue::size("thickness", "t", "joint.find-thickness");
const WIDTH: JointValue = JointValue::size("width", "b", "joint.find-plate-width");
const COUNT: JointValue = JointValue {
    key: "count",
    symbol: "n",
    measure: Measure::Pure,
    aim: "joint.find-count",
};

pub fn pose(
    sheet: &mut Sheet,
    task: &FastenersInput,
    fastener: Fastener,
    conventions: &Conventions,
) -> Outcome<Joint> {
    let sought = task.sought()?;
    let has_thickness = task.thickness.is_some() || sought == Some(THICKNESS.key);
    let has_width = task.width.is_some() || sought == Some(WIDTH.key);

    let mut intake = Intake::seeking(sought);
    let views = FastenerViews {
        fastener,
        force: intake.enter(sheet, JointValue::FORCE, &task.force),
        diameter: intake.enter(sheet, DIAMETER, &task.diameter),
        count: intake.enter(sheet, COUNT, &task.count),
        planes: unless_one(sheet, &task.planes, "m"),
        thickness: has_thickness.then(|| intake.enter(sheet, THICKNESS, &task.thickness)),
        width: has_width.then(|| intake.enter(sheet, WIDTH, &task.width)),
        row: unless_one(sheet, &task.row, "k"),
    };

    let mut joint = Joint {
        load: views.force.clone(),
        lever: None,
        sought: intake.sought,
        least_count: views.row.value(),
        modes: failure_modes(sheet, task, &views, conventions),
        clearances: Vec::new(),
    };
    if let Some(width) = &views.width {
        joint.clearances.push(Clearance {
            inner: &views.row * &views.diameter,
            outer: width.clone(),
            trouble: "joint.holes-too-wide",
            span: task.width.as_ref().map_or(task.span, Given::span),
        });
    }

    let posed = statement(sheet, description(&views), &joint);
    sheet.pose("joint.title", posed);
    sheet.figure(views.figure());
    Ok(joint)
}

/// A factor of one is left out of the formulas, and the statement has it in words.
fn unless_one(sheet: &mut Sheet, number: &Given, symbol: &str) -> Expr {
    if number.get().value() == 1.0 {
        1.0.into()
    } else {
        number.enter(sheet, symbol)
    }
}

fn description(views: &FastenerViews) -> Statement {
    let opening = match views.fastener {
        Fastener::Rivet => "joint.rivets",
        Fastener::Bolt => "joint.bolts",
    };
    let questions = ["joint.question-assumptions", "joint.question-bearing"];
    let mut statement = Statement::new(&[opening], &[], &questions);

    let text = &mut statement.text;
    text.push(phrase(if views.planes.value() == 1.0 {
        "joint.one-plane"
    } else {
        "joint.planes"
    }));
    if views.thickness.is_some() {
        text.push(phrase("joint.thickness"));
    }
    if views.width.is_some() {
        text.push(phrase("joint.width"));
    }
    if views.row.value() > 1.0 {
        text.push(phrase("joint.row"));
    } else if views.width.is_some() {
        text.push(phrase("joint.one-in-row"));
    }
    statement
}

fn failure_modes(
    sheet: &mut Sheet,
    task: &FastenersInput,
    views: &FastenerViews,
    conventions: &Conventions,
) -> Vec<FailureMode> {
    let FastenerViews {
        diameter,
        count,
        planes,
        row,
        ..
    } = views;
    let plain = |size: &Expr| Divisor::Plain(size.clone());

    let mut modes = vec![FailureMode {
        failure: SHEARING,
        reason: "joint.shank-shears",
        multiple: 4.0,
        divisors: vec![
            plain(&pi()),
            Divisor::Squared(diameter.clone()),
            plain(count),
            plain(planes),
        ],
        limit: SHEARING.limit(sheet, &task.allowable_shear, conventions),
        patch: Patch::Round {
            diameter: diameter.clone(),
        },
        area: count * planes * (pi() * diameter.pow(2) / 4.0),
    }];

    let Some(thickness) = &views.thickness else {
        return modes;
    };
    modes.push(FailureMode {
        failure: CRUSHING,
        reason: "joint.hole-crushes",
        multiple: 1.0,
        divisors: vec![plain(count), plain(diameter), plain(thickness)],
        limit: CRUSHING.limit(sheet, &task.allowable_bearing, conventions),
        patch: Patch::Oblong {
            width: diameter.clone(),
            height: thickness.clone(),
        },
        area: count * diameter * thickness,
    });

    let Some(width) = &views.width else {
        return modes;
    };
    let net = Divisor::Net {
        width: width.clone(),
        holes: row * diameter,
    };
    modes.push(FailureMode {
        failure: TEARING,
        reason: "joint.plate-tears",
        multiple: 1.0,
        divisors: vec![net, plain(thickness)],
        limit: TEARING.limit(sheet, &task.allowable_stress, conventions),
        patch: Patch::Holed {
            width: width.clone(),
            height: thickness.clone(),
            hole: diameter.clone(),
            holes: row.value() as usize,
        },
        area: width * thickness - row * diameter * thickness,
    });
    modes
}
