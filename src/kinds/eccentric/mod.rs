//! A short bar under a force that is parallel to its axis: the neutral axis, stresses and kern.

mod dimensions;
mod figures;
mod hull;
mod input;
mod kern;
mod neutral;
mod problem;
mod stresses;
mod tangents;

use self::input::EccentricTask;
use self::kern::KernShape;
use self::neutral::LoadedOutline;
use self::problem::EccentricProblem;
use self::stresses::{DangerousPoint, StressChecks};
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::allowable::ExtremeStresses;
use crate::mechanics::biaxial::{OutlinePoints, StressField, StressedPoint};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, statements};

/// The names of the outline's points; the other capitals are quantities.
const LETTERS: [&str; 11] = ["B", "D", "E", "G", "H", "K", "L", "M", "N", "P", "T"];

pub fn kind() -> Kind {
    Kind::new("eccentric", solve)
}

fn solve(task: &EccentricTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = EccentricProblem::enter(sheet, task, conventions)?;
    sheet.pose(problem.title(), problem.statement());
    sheet.figure(figures::scheme(&problem));

    let loaded = LoadedOutline::write(sheet, &problem)?;
    let area = &loaded.outline.figures.centroid.area;
    let sense = problem.action.sense();
    let any_force = Expr::open(problem.force_symbol.clone(), sheet.units.force);
    let neutral = loaded.write_neutral_axis(sheet, sense * any_force / area)?;

    let mut points = OutlinePoints::new(&loaded.outline, &LETTERS);
    let dangerous = stresses::dangerous_points(sheet, &loaded, &mut points)?;
    let allowed = (problem.allowable.as_ref())
        .map(|allowable| stresses::allowable_force(sheet, &problem, area, &dangerous, allowable))
        .transpose()?;

    sheet.step("eccentric.step-stresses");
    let normal = sense * acting_force(sheet, &problem, allowed.as_ref());
    let found = stresses::write_stresses(sheet, &normal, area, &dangerous)?;
    let checks = StressChecks {
        loaded: &loaded,
        normal: &normal,
        neutral: &neutral,
    };
    checks.verify(sheet, &dangerous, &found)?;

    let extremes = ExtremeStresses::among(sheet, &found);
    extremes.report(sheet, problem.allowable.as_ref());
    if let Some(allowable) = &problem.allowable {
        if problem.force.is_some() {
            sheet.say("biaxial.strength-why");
            allowable.check(sheet, &extremes, conventions)?;
        } else {
            stresses::name_limiting_point(sheet, &dangerous, &found, allowable);
            sheet.unwritten(|sheet| allowable.check(sheet, &extremes, conventions))?;
        }
    }

    let kern = KernShape::new(&loaded);
    sheet.say(phrase("eccentric.diagram-why").with("figure", sheet.next_figure()));
    let field = stress_field(sheet, &loaded, &dangerous, &found, &points);
    sheet.figure(figures::stresses(
        &problem,
        &loaded,
        neutral,
        field,
        kern.boundary(),
    ));
    let kern_area = write_kern(sheet, &loaded, &kern, points)?;

    let findings = allowed.iter().chain(&found).chain([&kern_area]);
    sheet.conclusion(vec![
        phrase("doc.results").with("findings", statements(findings)),
        phrase(match dangerous[1].factor.value() {
            0.0 => "eccentric.on-kern",
            0.0.. => "eccentric.inside-kern",
            _ => "eccentric.outside-kern",
        }),
    ]);
    Ok(())
}

/// The task's own force, or else the allowable one.
fn acting_force(sheet: &mut Sheet, problem: &EccentricProblem, allowed: Option<&Expr>) -> Expr {
    match (&problem.force, allowed) {
        (Some(given), _) => {
            sheet.say("eccentric.stresses-why");
            given.clone()
        }
        (None, Some(allowed)) => {
            sheet.say("eccentric.stresses-at-limit");
            allowed.clone()
        }
        (None, None) => unreachable!("the check of the input asks for a force or a limit"),
    }
}

fn stress_field(
    sheet: &Sheet,
    loaded: &LoadedOutline,
    dangerous: &[DangerousPoint; 2],
    stresses: &[Expr; 2],
    points: &OutlinePoints,
) -> StressField {
    let axes = &loaded.outline.axes;
    StressField {
        assembly: loaded.outline.assembly.clone(),
        turn: axes.turn(),
        points: points.written.clone(),
        normal: axes.to_central(loaded.slope().point()),
        extremes: [0, 1].map(|at| StressedPoint {
            name: dangerous[at].point.symbol(),
            at: dangerous[at].point.at,
            stress: stresses[at].value(),
        }),
        unit: sheet.units.of(Measure::Stress),
    }
}

/// The step of the kern. Returns its area.
fn write_kern(
    sheet: &mut Sheet,
    loaded: &LoadedOutline,
    kern: &KernShape,
    mut points: OutlinePoints,
) -> Outcome<Expr> {
    // The figure comes before the lines that name its points.
    let mut named = points.clone();
    let (vertices, _) = sheet.aside(|scratch| kern.write(scratch, &mut named))?;
    named.written.retain(|own| kern.rests_on(own.at));

    sheet.step("eccentric.step-kern");
    sheet.say(phrase("eccentric.kern-why").with("figure", sheet.next_figure()));
    let figure = figures::kern(&loaded.outline, named.written, kern.boundary(), vertices);
    sheet.figure(figure);

    let (_, area) = kern.write(sheet, &mut points)?;
    sheet.answer("kern.area", &area);
    Ok(area)
}

#[cfg(test)]
mod tests {
    use crate::draw::Mode;
    use crate::kinds::testing::{assert_self_check_guards, labels, solve};
    use crate::notation::sym;

    const TEE: &str = include_str!("../../../fixtures/eccentric.yaml");

    #[test]
    fn the_force_and_the_neutral_axis_are_dimensioned() {
        let in_stresses = ["x_F", "y_F", "x_@neutral", "y_@neutral"];
        for (figure, names) in [(1, &["x_F′", "y_F′"][..]), (2, &in_stresses)] {
            let labels = labels(TEE, figure);
            for name in names {
                assert!(labels.contains(&sym(name).into()), "{name}");
            }
        }
    }

    #[test]
    fn only_a_force_that_goes_into_the_page_is_a_cross() {
        let has_cross = |task: &str| {
            let picture = solve(task).ok().unwrap().figures[0].picture(Mode::Full, &|_| Vec::new());
            let middles: Vec<_> = (picture.shapes.iter())
                .filter_map(|own| match own.points[..] {
                    [from, to] if ((to - from).length() - 3.2).abs() < 1e-9 => {
                        Some(from.between(to, 0.5))
                    }
                    _ => None,
                })
                .collect();
            matches!(middles[..], [one, other] if (one - other).length() < 1e-9)
        };
        assert!(has_cross(TEE));
        assert!(!has_cross(
            &TEE.replace("action: compression", "action: tension")
        ));
    }

    #[test]
    fn a_wrong_radius_intercept_or_stress_fails_the_self_check() {
        let symbols = [
            "i_x",
            "i_y",
            "x_@neutral",
            "y_@neutral",
            "k_B",
            "σ_B",
            "σ_D",
        ];
        assert_self_check_guards(TEE, &symbols);

        let angle = include_str!("../../../fixtures/eccentric-angle.yaml");
        assert_self_check_guards(angle, &["I_u", "u_F", "v_F", "v_B", "y_@neutral"]);
    }
}
