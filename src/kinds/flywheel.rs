//! A flywheel that is stopped at once through its shaft.

use crate::draw::{
    DOWN, Drawing, Figure, Fill, LEFT, Mode, Pen, Plot, PlotAxis, Role, Scene, Side, point,
};
use crate::fault::Outcome;
use crate::kinds::legacy::{angular_speed, check_stress, datum, law, optional, phrases, spin};
use crate::mechanics::section::{Property, Section};
use crate::notation::{Arg, Math, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Conventions, Field, Key, Shape};
use crate::trace::{Expr, Sheet, sqrt};

pub const KEYS: &[Key] = &[
    (
        "inertia",
        Shape::Quantity,
        "The flywheel's moment of inertia, such as 2 kg*m^2",
    ),
    ("speed", Shape::Quantity, "Its speed of rotation"),
    (
        "length",
        Shape::Quantity,
        "The length of the shaft from the brake to the flywheel",
    ),
    (
        "section",
        crate::kinds::legacy::SECTION,
        "A circle or a ring, to design or to check",
    ),
    ("G", Shape::Quantity, "The shear modulus"),
    (
        "allowable_shear",
        Shape::Quantity,
        "The shaft's allowable shear stress",
    ),
];

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let (conventions, field) = (Conventions::of(task)?, task.need("inertia")?);
    let inertia_unit =
        sheet.units.of(Measure::Mass) * if sheet.units.us { unit::IN } else { unit::M }.pow(2);
    let inertia = sheet.datum(
        "I",
        field.above_zero(field.quantity_in(inertia_unit, "measure.inertia")?)?,
    )?;
    let (speed, length) = (
        spin(sheet, task.need("speed")?)?,
        datum(sheet, task.need("length")?, "l", Measure::Length)?,
    );
    let (given, modulus) = (
        Section::read(task.need("section")?, sheet, &conventions)?,
        datum(sheet, task.need("G")?, "G", Measure::Stress)?,
    );
    let allowable = optional(sheet, task.get("allowable_shear"), "[τ]", Measure::Stress)?;
    let aim = phrase(if given.is_sized() {
        "torsion.find-verdict"
    } else {
        "torsion.find-size"
    });
    let aim = allowable
        .as_ref()
        .map(|_| aim.with("limits", phrase("torsion.by-strength")));
    let aims: Vec<_> = phrases(&["flywheel.find"]).into_iter().chain(aim).collect();
    let statement = [
        vec![phrase("flywheel.statement").with("section", given.name())],
        aims.clone(),
    ]
    .concat();
    let questions = phrases(&["flywheel.question-energy", "flywheel.question-length"]);
    sheet.state(
        "flywheel.title",
        statement,
        [phrases(&["flywheel.find-energy"]), aims].concat(),
        questions,
    );
    let drawn = [inertia.clone(), speed.clone(), length.clone()];
    sheet.figure(Figure::new(
        Role::Scheme,
        "flywheel.figure-scheme",
        move |_| scheme(&drawn),
    ));

    sheet.step("flywheel.step-energy");
    sheet.say("flywheel.energy-why");
    let (speed, energy_unit) = (
        angular_speed(sheet, &speed)?,
        sheet.units.of(Measure::Moment),
    );
    let energy = sheet.define("K", &inertia * speed.pow(2) / 2.0, energy_unit)?;
    sheet.say("flywheel.balance-why");
    let [torque, polar] = [
        ("T_@dynamic", Measure::Moment),
        ("J_p", Measure::SecondMoment),
    ]
    .map(|(symbol, measure)| sheet.unknown(symbol, measure));
    law(
        sheet,
        energy.clone(),
        torque.pow(2) * &length / (2.0 * &modulus * polar),
    );
    let section = match allowable.as_ref().filter(|_| !given.is_sized()) {
        Some(allowable) => design(
            sheet,
            &given,
            2.0 * &energy * &modulus / (&length * allowable.pow(2)),
            &conventions,
        )?,
        None => given.clone(),
    };
    sheet.say("flywheel.torque-why");
    let polar = section.property(sheet, Property::PolarInertia)?;
    let torque = sheet.define(
        "T_@dynamic",
        sqrt(2.0 * &energy * &modulus * &polar / &length),
        Measure::Moment,
    )?;
    sheet.answer("dynamic.torque", &torque);

    sheet.step("flywheel.step-stress");
    sheet.say("flywheel.stress-why");
    let polar_modulus = section.property(sheet, Property::PolarModulus)?;
    let stress = sheet.define("τ_@dynamic", &torque / polar_modulus, Measure::Stress)?;
    let twist = sheet.define(
        "φ_@dynamic",
        &torque * &length / (&modulus * &polar),
        Measure::Radians,
    )?;
    sheet.answer("dynamic.stress", &stress);
    sheet.answer("dynamic.twist", &twist);
    let passes = allowable
        .map(|allowable| check_stress(sheet, &stress, &allowable, &conventions))
        .transpose()?;
    sheet.say(phrase("flywheel.check").with("figure", sheet.next_figure()));
    sheet.verify(
        Math::from(sym("U")).joined('−', energy.letters()),
        &(&torque * &twist / 2.0 - &energy),
        energy_unit,
    )?;
    let designed = section.size.iter().filter(|_| !given.is_sized());
    let findings: Vec<Arg> = designed
        .chain([&torque, &stress, &twist])
        .map(|value| value.statement().into())
        .collect();
    sheet.figure(Figure::new(
        Role::Plot,
        "flywheel.figure-plot",
        move |mode| work(mode, &twist, &torque, &energy),
    ));
    let check = passes.map(|passes| (passes, ["doc.strong", "doc.not-strong"]));
    crate::kinds::legacy::conclude(
        sheet,
        vec![phrase("doc.results").with("findings", findings)],
        check.as_slice(),
        given.is_sized(),
    );
    Ok(())
}

/// `demand` is the least Wp²/Jp that keeps the stress within the allowable.
fn design(
    sheet: &mut Sheet,
    section: &Section,
    demand: Expr,
    conventions: &Conventions,
) -> Outcome<Section> {
    section.trial(1e3).formula(Property::PolarInertia)?;
    let capacity = |section: &Section| {
        Ok(section.formula(Property::PolarModulus)?.pow(2)
            / section.formula(Property::PolarInertia)?)
    };
    sheet.say("flywheel.design-why");
    let needed = sheet.require("B", demand, Measure::Area)?;
    let least = |needed: f64| {
        section.least_size(|trial| capacity(trial).is_ok_and(|own: Expr| own.value() >= needed))
    };
    let (size, symbol) = (
        sheet.unknown(section.size_symbol.clone(), Measure::Size),
        section.size_symbol.clone().word("required"),
    );
    let through_size: Outcome<Expr> = capacity(&section.with_size(size.clone()));
    let is_square = section
        .size_formula(Property::PolarInertia, &needed)
        .is_some();
    let through_size = sheet.function(
        sheet.own("B").at(size.letters()),
        &through_size?,
        Measure::Area,
        is_square.then_some(&size),
    );
    let required = if is_square {
        sheet.define(
            symbol,
            sqrt(&needed / through_size.with(&size, &1.0.into())),
            Measure::Size,
        )?
    } else {
        sheet.bisected(symbol, least(needed.value()), Measure::Size)?
    };
    section.accepted(
        sheet,
        &required,
        least(needed.value() / (1.0 + conventions.overstress.get().value()).powi(2)),
        conventions.sizes.get(),
    )
}

fn scheme([inertia, speed, length]: &[Expr; 3]) -> Scene {
    let (mut scene, brake, wheel) = (Scene::default(), point(40.0, 0.0), point(112.0, 0.0));
    scene.rectangle(
        brake + point(0.0, -1.5),
        wheel + point(14.0, 1.5),
        Pen::THICK,
        Fill::White,
    );
    scene.rectangle(
        wheel + point(-2.5, -13.0),
        wheel + point(2.5, 13.0),
        Pen::THICK,
        Fill::White,
    );
    scene.line(brake + LEFT * 4.0, wheel + point(18.0, 0.0), Pen::CENTRE);
    scene.ground(brake, LEFT, 6.0);
    scene.bearing(wheel + LEFT * 10.0, 1.5);
    scene.turn(wheel + point(10.0, 0.0), 6.0, true, Pen::MEDIUM);
    scene.label(
        phrase("flywheel.brake"),
        brake + point(0.0, -6.0),
        &[Side::N],
    );
    scene.label(inertia.statement(), wheel + point(0.0, -13.0), &[Side::N]);
    scene.label(speed.statement(), wheel + point(10.0, -6.0), &[Side::NE]);
    scene.dimension_off(brake, wheel + DOWN * 13.0, DOWN * 5.0, length.statement());
    scene
}

/// The torque against the twist; the area under it is the energy.
fn work(mode: Mode, twist: &Expr, torque: &Expr, energy: &Expr) -> Drawing {
    let (right, top) = (twist.value(), torque.value());
    let axes = (
        PlotAxis::new(sym("φ"), twist.unit(), 0.0, 1.1 * right),
        PlotAxis::new(sym("T"), torque.unit(), 0.0, 1.1 * top),
    );
    let mut plot = Plot::new(mode, axes.0, axes.1, point(80.0, 38.0));
    plot.line([(0.0, 0.0), (right, top)], Pen::THICK);
    plot.mark(right, top, torque.letters(), &[Side::NE, Side::E]);
    plot.label(
        0.7 * right,
        0.3 * top,
        Math::from(sym("U")).equals(energy.letters()),
        &[Side::Centre],
    );
    plot.finish()
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("flywheel", || &ENTRIES, solve).in_newtons()
}
