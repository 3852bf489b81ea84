//! A beam under transverse loads and a compressive force, by the amplification 1/(1 − F/F_E).

mod deflection;
mod figures;
mod input;
mod limit;
mod moments;
mod problem;
mod sideways;
mod statement;
mod stress;
mod strut;

use self::deflection::StrutDeflections;
use self::input::BeamColumnTask;
use self::limit::{LimitForce, LimitSearch};
use self::moments::TotalMoments;
use self::problem::{BeamColumnProblem, GivenStiffness, OtherAxis};
use self::sideways::Sideways;
use self::statement::statement;
use self::stress::StrutStresses;
use self::strut::{EulerLoad, RELIABLE, Strut};
use super::kind::Kind;
use crate::fault::{Outcome, fault};
use crate::mechanics::beam::deflection::DeflectedShape;
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::buckling::euler_force;
use crate::mechanics::condition::Limit;
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Given;
use crate::trace::{Expr, Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("beam-column", solve)
}

fn solve(task: &BeamColumnTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = BeamColumnProblem::enter(sheet, task, conventions)?;
    sheet.pose("beam-column.title", statement(sheet, &problem)?);
    sheet.figure(figures::scheme(&problem));

    let euler = euler_load(sheet, &problem, &task.compression)?;
    let solved = as_plain_beam(sheet, &problem, conventions)?;
    let (strut, deflections) = deflect(sheet, &problem, &solved, euler)?;
    let moments = TotalMoments::find(sheet, &strut, &problem.beam)?;
    moments.draw(sheet, &strut, &problem.beam, conventions);

    let section = &problem.section;
    let allowable = problem.allowable_stress.as_ref();
    let strength = allowable.map(|own| Limit::strength(sheet.own("σ_max"), own, conventions));
    let stresses = StrutStresses::find(sheet, section, &strut, &solved, &moments, strength)?;
    let effective_length = problem.bar.effective_length(section.axis());
    deflections.verify(sheet, &strut, &effective_length, &stresses)?;
    let mut sideways = Sideways::check(sheet, &problem, &stresses.law.area, conventions)?;

    let findings = vec![
        strut.euler.force.clone(),
        deflections.total.clone(),
        stresses.greatest.clone(),
    ];
    let mut limit = None;
    if let Some(limit_stress) = &problem.limit_stress {
        let search = LimitSearch {
            strut: &strut,
            deflections: &deflections,
            moments: &moments,
            stresses: &stresses,
            limit_stress,
        };
        limit = Some(limit_force(sheet, &problem, &search, sideways.as_mut())?);
    }
    conclude(sheet, &problem, findings, limit, sideways.as_ref());
    Ok(())
}

fn euler_load(
    sheet: &mut Sheet,
    problem: &BeamColumnProblem,
    compression: &Given,
) -> Outcome<EulerLoad> {
    sheet.step("beam-column.step-euler");
    sheet.say(match problem.tip {
        Some(_) => "beam-column.euler-cantilever",
        None => "beam-column.euler-span",
    });
    let rigidity = match &problem.stiffness {
        GivenStiffness::Modulus(modulus) => problem.section.rigidity(sheet, modulus)?,
        GivenStiffness::Rigidity(rigidity) => rigidity.clone(),
    };
    let length = problem.bar.effective_length(problem.section.axis());
    let force = sheet.define("F_@euler", euler_force(&rigidity, &length), Measure::Force)?;
    let ratio = sheet.define("α", &problem.force / &force, Measure::Pure)?;

    if sheet.aside(|scratch| scratch.at_least(&ratio, &1.0.into())) {
        return Err(compression
            .fault("error.over-euler")
            .with("force", problem.force.quantity())
            .with("euler", force.quantity()));
    }
    if ratio.value() > RELIABLE {
        sheet.warn("beam-column.near-euler");
    }
    sheet.answer("euler_force", &force);
    sheet.result("ratio", &ratio);

    if let Some(remark) = sideways::remark(problem) {
        sheet.say(remark);
    }
    Ok(EulerLoad {
        rigidity,
        force,
        ratio,
    })
}

/// The steps of the reactions and the internal forces, under the transverse loads alone.
fn as_plain_beam(
    sheet: &mut Sheet,
    problem: &BeamColumnProblem,
    conventions: &Conventions,
) -> Outcome<SolvedBeam> {
    sheet.say("beam-column.transverse-first");
    let solved = SolvedBeam::work_out(sheet, problem.beam.clone(), "beam-column.free-body")?;
    if solved.greatest(InternalForce::Moment).value() == 0.0 {
        return Err(fault("error.no-bending"));
    }
    solved.draw_diagrams(sheet, conventions);
    Ok(solved)
}

/// The steps of the elastic line and of its amplification.
fn deflect(
    sheet: &mut Sheet,
    problem: &BeamColumnProblem,
    solved: &SolvedBeam,
    euler: EulerLoad,
) -> Outcome<(Strut, StrutDeflections)> {
    sheet.step("beam.step-elastic-line");
    let shape = DeflectedShape::find(sheet, solved)?;
    let deepest = shape.write_greatest(sheet, solved.beam())?;
    let strut = Strut {
        segments: solved.segments.clone(),
        shape,
        deepest_z: deepest.place.z,
        deepest: deepest.scaled.clone(),
        points: solved.beam().points.clone(),
        tip: problem.tip.clone(),
        force: problem.force.clone(),
        euler,
        length_unit: sheet.units.length,
    };

    let deflections = StrutDeflections::find(sheet, &strut, solved.beam(), &deepest)?;
    Ok((strut, deflections))
}

/// The step of the limit load. It is that of the plane of bending, so a weaker other axis may
/// give way first.
fn limit_force(
    sheet: &mut Sheet,
    problem: &BeamColumnProblem,
    search: &LimitSearch,
    sideways: Option<&mut Sideways>,
) -> Outcome<LimitForce> {
    let limit = search.find(sheet)?;
    if let Some(sideways) = sideways {
        let area = &search.stresses.law.area;
        sideways.compare_limit(sheet, &limit.force, search.limit_stress, area)?;
    }
    let force = LimitForce::check(sheet, problem, &limit.force)?;
    search.compare_with_linear(sheet, &limit)?;
    search.plot(sheet, &limit);
    Ok(force)
}

fn conclude(
    sheet: &mut Sheet,
    problem: &BeamColumnProblem,
    mut findings: Vec<Expr>,
    limit: Option<LimitForce>,
    sideways: Option<&Sideways>,
) {
    findings.extend(limit.as_ref().map(|own| own.value.clone()));
    let mut sentences = vec![phrase("doc.results").with("findings", statements(&findings))];
    sentences.extend(limit.and_then(|own| own.finding));
    sentences.extend(sideways.and_then(Sideways::finding));
    if let OtherAxis::Unknown(_) = problem.other_axis {
        sentences.push(phrase("beam-column.sideways-unchecked"));
    }
    sheet.conclusion(sentences);
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    const STRUT: &str = include_str!("../../../fixtures/beam-column.yaml");

    #[test]
    fn a_wrong_deflection_or_stress_fails_the_self_check() {
        let span = STRUT.replace("limit_stress", "allowable_stress");
        let cantilever = span
            .replace("{type: pin, at: 0}, {type: roller, ", "{type: fixed, ")
            .replace("500 kN", "100 kN");
        let unsymmetric = span.replace(
            "i-beam, number: 40, axis: y",
            "trapezoid, b_inner: 20 cm, b_outer: 10 cm, h: 12 cm",
        );

        for task in [span, cantilever, unsymmetric] {
            assert_self_check_guards(&task, &["F_@euler", "α", "y_max", "M_@total", "σ_max"]);
        }
    }

    #[test]
    fn a_wrong_limit_force_fails_the_self_check() {
        assert_self_check_guards(STRUT, &["n", "F_@limit", "M_@limit"]);
    }
}
