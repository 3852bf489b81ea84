//! A beam under transverse loads and a compressive force, by the amplification 1/(1 − F/F_E).

mod limit;
mod strut;

use self::strut::{Place, Strut};
use crate::draw::{Axis, Figure, Role};
use crate::fault::{Outcome, fault};
use crate::kinds::legacy::{check_stress, datum, optional, phrases};
use crate::mechanics::beam::deflection::DeflectedShape;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::{Beam, SupportType};
use crate::mechanics::beam::position::Position;
use crate::mechanics::beam::{figures, solved::SolvedBeam};
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Arg, Math, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Conventions, Field, Key, Shape};
use crate::trace::{Expr, Sheet, pi};

pub const KEYS: &[Key] = &[
    crate::kinds::legacy::LENGTH,
    crate::kinds::legacy::SUPPORTS,
    crate::kinds::legacy::LOADS,
    crate::kinds::legacy::POINTS,
    (
        "section",
        crate::kinds::legacy::SECTION,
        "The cross-section, with its size",
    ),
    ("E", Shape::Quantity, "The modulus of elasticity"),
    ("EI", Shape::Quantity, "The bending stiffness, instead of E"),
    ("compression", Shape::Quantity, "The compressive force F"),
    (
        "allowable_stress",
        Shape::Quantity,
        "To check the stress under the given loads",
    ),
    (
        "limit_stress",
        Shape::Quantity,
        "To find the load at which the stress reaches it",
    ),
];

/// Beyond this share of Euler's force the amplification formula is rough.
const RELIABLE: f64 = 0.8;

/// The named quantities that the limit's formulas share with those of the given load.
struct Terms {
    force: Expr,
    euler: Expr,
    rigidity: Expr,
    area: Expr,
    modulus: Expr,
    /// The transverse moment and the offset at the worst section.
    at_worst: [Expr; 2],
}

/// The free end of a cantilever, or `None` for a simple span.
fn free_end(beam: &Beam) -> Outcome<Option<f64>> {
    let (length, supports) = (
        beam.length().z,
        beam.supports
            .iter()
            .map(|support| (support.at.z, support.kind))
            .collect::<Vec<_>>(),
    );
    match supports[..] {
        _ if !beam.inclined.is_empty() => Err(fault("error.inclined-on-strut")),
        [(z, SupportType::Fixed)] if z == 0.0 || z == length => Ok(Some(length - z)),
        [
            (0.0, SupportType::Pin | SupportType::Roller),
            (z, SupportType::Pin | SupportType::Roller),
        ] if z == length => Ok(None),
        _ => Err(fault("error.strut-supports").at(beam.span)),
    }
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let conventions = Conventions::of(task)?;
    let force = datum(sheet, task.need("compression")?, "F", Measure::Force)?;
    let beam = Beam::read(task, sheet)?;
    let (tip, section) = (
        free_end(&beam)?,
        Section::read(task.need("section")?, sheet, &conventions)?,
    );
    let stiffness = task.one_of(&["E", "EI"])?;
    let given = datum(
        sheet,
        stiffness,
        stiffness.key,
        if stiffness.key == "E" {
            Measure::Stress
        } else {
            Measure::Rigidity
        },
    )?;
    let allowable = optional(sheet, task.get("allowable_stress"), "[σ]", Measure::Stress)?;
    let limit = optional(sheet, task.get("limit_stress"), "σ_@limit", Measure::Stress)?;
    let mut aims = phrases(&["beam-column.find-stress"]);
    aims.extend(
        allowable
            .iter()
            .map(|_| phrase("beam-column.find-verdict"))
            .chain(limit.iter().map(|_| phrase("beam-column.find-limit"))),
    );
    let statement = [
        vec![
            phrase("beam-column.statement")
                .with("section", section.name())
                .with("axis", sym(section.axis().letter())),
        ],
        aims.clone(),
    ]
    .concat();
    let questions = phrases(&[
        "beam-column.question-superposition",
        "beam-column.question-euler",
    ]);
    sheet.state(
        "beam-column.title",
        statement,
        [phrases(&["beam-column.find-transverse"]), aims].concat(),
        questions,
    );
    sheet.set_sign_rule(Some(phrase("beam-column.signs")));
    let drawn = (beam.clone(), force.clone());
    sheet.figure(Figure::new(
        Role::Scheme,
        "beam.figure-scheme",
        move |mode| {
            let (beam, force) = &drawn;
            let mut scheme = figures::given(Axis::new(beam.length().z, mode), beam);
            tip.map_or(vec![0.0, beam.length().z], |tip| vec![tip])
                .into_iter()
                .for_each(|end| scheme.thrust(force, end));
            scheme.scene
        },
    ));

    sheet.step("beam-column.step-euler");
    sheet.say(if tip.is_some() {
        "beam-column.euler-cantilever"
    } else {
        "beam-column.euler-span"
    });
    let rigidity = if stiffness.key == "E" {
        section.rigidity(sheet, &given)?
    } else {
        given.clone()
    };
    let length = Expr::stated(if tip.is_some() { 2.0 } else { 1.0 }, unit::PURE)
        .named(sheet.own("μ"))
        * beam.length().fold(beam.length().expr());
    let euler = sheet.define(
        "F_@euler",
        pi().pow(2) * &rigidity / length.pow(2),
        Measure::Force,
    )?;
    let ratio = sheet.define("α", &force / &euler, Measure::Pure)?;
    if ratio.value() >= 1.0 - 1e-9 {
        return Err(task
            .need("compression")?
            .fault("error.over-euler")
            .with("force", force.quantity())
            .with("euler", euler.quantity()));
    }
    if ratio.value() > RELIABLE {
        sheet.warn("beam-column.near-euler");
    }
    sheet.answer("euler_force", &euler);
    sheet.result("ratio", &ratio);
    let sideways = if stiffness.key == "E" {
        other_axis(sheet, &section, &given, &length)?
    } else {
        None
    };
    sheet.say("beam-column.transverse-first");

    let solved = SolvedBeam::work_out(sheet, beam, "beam-column.free-body")?;
    solved.draw_diagrams(sheet, &conventions);
    let greatest_moment = solved.greatest(crate::mechanics::beam::segment::InternalForce::Moment);
    if greatest_moment.value() == 0.0 {
        return Err(fault("error.no-bending"));
    }
    sheet.step("beam.step-elastic-line");
    let bent = DeflectedShape::find(sheet, &solved)?;
    let scaled = bent.write_greatest(sheet, &solved.beam())?.scaled;
    let transverse = sheet.define("y_@transverse", scaled.abs() / &rigidity, Measure::Size)?;

    sheet.step("beam-column.step-stress");
    sheet.say("beam-column.amplify-why");
    let deflection = sheet.define("y_max", &transverse / (1.0 - &ratio), Measure::Size)?;
    sheet.result("deflection.transverse", &transverse);
    sheet.answer("deflection.total", &deflection);
    bent.write_at_points(sheet, solved.beam(), &(&rigidity * (1.0 - &ratio)))?;
    let (area, modulus) = (
        section.property(sheet, Property::Area)?,
        section.property(sheet, Property::Modulus(section.axis()))?,
    );
    let [
        rigidity_value,
        force_value,
        euler_value,
        area_value,
        modulus_value,
    ] = [&rigidity, &force, &euler, &area, &modulus].map(Expr::value);
    let strut = Strut {
        segments: solved.segments.clone(),
        bent,
        tip,
        rigidity: rigidity_value,
        force: force_value,
        euler: euler_value,
        area: area_value,
        modulus: modulus_value,
    };
    let at_worst = at_place(sheet, &strut, strut.worst(1.0), &rigidity)?;
    let total = sheet
        .define(
            "M_@total",
            &at_worst[0] + &force * &at_worst[1] / (1.0 - &ratio),
            Measure::Moment,
        )?
        .abs();
    let stress = sheet.define("σ_max", &force / &area + &total / &modulus, Measure::Stress)?;
    sheet.say("beam-column.linear-stress");
    let linear = sheet.define(
        "σ_@linear",
        &force / &area + greatest_moment / &modulus,
        Measure::Stress,
    )?;
    sheet.result("moment.total", &total);
    sheet.answer("stress.max", &stress);
    sheet.result("stress.linear", &linear);
    let passes = allowable
        .map(|allowable| check_stress(sheet, &stress, &allowable, &conventions))
        .transpose()?;

    let mut findings: Vec<Arg> = [&euler, &deflection, &stress]
        .map(|value| value.statement().into())
        .into();
    let mut reached = force.value() / RELIABLE;
    if let Some(limit) = &limit {
        sheet.step("beam-column.step-limit");
        let limit_force = limit::find(
            sheet,
            &strut,
            &Terms {
                force: force.clone(),
                euler,
                rigidity,
                area,
                modulus,
                at_worst,
            },
            limit,
            &linear,
            &transverse,
        )?;
        findings.push(limit_force.statement().into());
        reached = limit_force.value().max(force.value());
    }
    let buckles = sideways
        .as_ref()
        .is_some_and(|sideways| sideways.value() <= force.value());
    let mut conclusion = vec![phrase("doc.results").with("findings", findings)];
    if let Some(sideways) = sideways.filter(|sideways| sideways.value() <= reached) {
        sheet.warn(phrase("beam-column.sideways-governs").with("force", sideways.statement()));
        conclusion
            .push(phrase("beam-column.sideways-conclusion").with("force", sideways.statement()));
    }
    let checks: Vec<_> = passes
        .map(|passes| (passes, ["doc.strong", "doc.not-strong"]))
        .into_iter()
        .chain(buckles.then_some((false, ["", "column.unstable"])))
        .collect();
    crate::kinds::legacy::conclude(sheet, conclusion, &checks, true);
    Ok(())
}

/// Euler's force about the other axis, if that is the weaker.
fn other_axis(
    sheet: &mut Sheet,
    section: &Section,
    modulus: &Expr,
    length: &Expr,
) -> Outcome<Option<Expr>> {
    let other = if section.axis() == About::X {
        About::Y
    } else {
        About::X
    };
    let is_weaker = section.value(Property::Inertia(other))
        < section.value(Property::Inertia(section.axis())) * (1.0 - 1e-9);
    if !is_weaker {
        return Ok(None);
    }
    sheet.say(phrase("beam-column.other-axis").with("axis", sym(other.letter())));
    let inertia = section.property(sheet, Property::Inertia(other))?;
    let force = sheet.define(
        sym("F_@euler").sub(other.letter()),
        pi().pow(2) * modulus * inertia / length.pow(2),
        Measure::Force,
    )?;
    sheet.result("euler_force_other", &force);
    Ok(Some(force))
}

/// Writes the transverse loads' moment at a section, and its offset from the force's line.
fn at_place(sheet: &mut Sheet, strut: &Strut, place: Place, rigidity: &Expr) -> Outcome<[Expr; 2]> {
    let segment = &strut.segments[place.segment];
    let at = [&segment.from, &segment.to]
        .into_iter()
        .find(|end| end.z == place.z)
        .cloned()
        .unwrap_or(Position::number(place.z, sheet.units.length));
    sheet.conclude(
        phrase(if strut.tip.is_some() {
            "beam-column.worst-cantilever"
        } else {
            "beam-column.worst-span"
        })
        .with("place", at.value().quantity()),
    );
    let moment = sheet.substitute(
        "M_@transverse",
        segment.moment.formula(place.z),
        Measure::Moment,
    )?;
    let mut scaled = |at: &Position| {
        strut.bent.write(
            sheet,
            Motion::Deflection,
            Math::Number(at.value().number()).answer(),
            at,
        )
    };
    let own = scaled(&at)?;
    let tip = strut
        .tip
        .map(|tip| {
            scaled(if tip == 0.0 {
                &strut.segments[0].from
            } else {
                &strut.segments[strut.segments.len() - 1].to
            })
        })
        .transpose()?;
    Ok([
        moment,
        sheet.define(
            "e",
            (tip.unwrap_or_else(|| 0.0.into()) - own).without_zeros() / rigidity,
            Measure::Size,
        )?,
    ])
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("beam-column", || &ENTRIES, solve)
}
