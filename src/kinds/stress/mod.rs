//! The stress at a point, given on an element or found in the wall of a thin vessel.

mod cube;
mod eigen;
mod element;
mod inclined;
mod input;
mod material;
mod mohr;
mod plane;
mod space;
mod state;
mod statement;
mod vessel;
mod vessel_figure;

use self::element::Element;
use self::inclined::Traction;
use self::input::{ShearSign, StressTask};
use self::material::Solid;
use self::mohr::MohrCircles;
use self::plane::PlaneSolution;
use self::state::StressState;
use self::vessel::Vessel;
use super::kind::Kind;
use crate::draw::{Figure, Role};
use crate::fault::Outcome;
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("stress", solve)
}

/// A task that has been posed and brought to the stresses on an element.
struct LoadedPoint {
    state: StressState,
    angle: Option<Expr>,
    solid: Solid,
    /// A vessel's thickness, if it was designed.
    accepted: Option<Expr>,
    /// The principal stresses of a vessel, as formulas.
    membrane: Option<[Expr; 3]>,
}

fn solve(task: &StressTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let LoadedPoint {
        state,
        angle,
        solid,
        accepted,
        membrane,
    } = match &task.vessel {
        Some(input) => {
            let vessel = Vessel::enter(sheet, input);
            in_vessel(sheet, task, &vessel, conventions)?
        }
        None => in_element(sheet, task, conventions),
    };

    let mut inclined = None;
    if let Some(angle) = &angle {
        inclined = Some(inclined::write_stresses(sheet, &state, angle)?);
    }

    sheet.step("stress.step-principal");
    if angle.is_none() && state.shear.iter().any(|own| own.value() != 0.0) {
        sheet.say(state.rule.in_words());
    }
    let (principal, plane) = write_principal(sheet, &state, task.vessel.is_none())?;
    let greatest_shear = write_shear(sheet, &principal, plane.as_ref())?;
    draw_circles(sheet, &state, &principal, &greatest_shear, plane, inclined);

    solid.write_strains(sheet, membrane.as_ref().unwrap_or(&principal))?;
    let equivalent = solid.write_equivalents(sheet, &principal)?;

    let findings = accepted.iter().chain(&principal).chain([&greatest_shear]);
    let findings = statements(findings.chain(&equivalent));
    sheet.conclusion(vec![phrase("doc.results").with("findings", findings)]);
    Ok(())
}

fn in_element(sheet: &mut Sheet, task: &StressTask, conventions: &Conventions) -> LoadedPoint {
    let state = task.enter_state(sheet);
    let angle = task.angle.enter(sheet, "α");
    let solid = Solid::enter(sheet, task, conventions);
    sheet.pose(
        "stress.title",
        statement::of_element(&state, angle.is_some(), &solid),
    );
    sheet.figure(given_element(&state, angle.as_ref()));
    LoadedPoint {
        state,
        angle,
        solid,
        accepted: None,
        membrane: None,
    }
}

fn given_element(state: &StressState, angle: Option<&Expr>) -> Figure {
    if !state.is_plane() {
        return cube::given(state, angle);
    }
    let element = Element {
        stresses: state.plane(0),
        turn: None,
        cut: angle.cloned(),
    };
    element.figure(Role::Scheme, "stress.figure-given")
}

fn in_vessel(
    sheet: &mut Sheet,
    task: &StressTask,
    vessel: &Vessel,
    conventions: &Conventions,
) -> Outcome<LoadedPoint> {
    let angle = task.angle.enter(sheet, "α");
    let solid = Solid::enter(sheet, task, conventions);
    let rule = angle.is_some().then(|| task.rule());
    sheet.pose(
        "stress.title-vessel",
        statement::of_vessel(vessel, rule, &solid),
    );
    sheet.figure(vessel_figure::scheme(sheet, vessel, angle.as_ref()));

    let (state, accepted) = vessel.write_stresses(sheet, &solid, task.rule(), conventions)?;
    Ok(LoadedPoint {
        state,
        angle,
        solid,
        membrane: Some(vessel.principal_formulas(accepted.as_ref())),
        accepted,
    })
}

/// Returns σ₁ ≥ σ₂ ≥ σ₃, and the solution in a plane if there is one.
fn write_principal(
    sheet: &mut Sheet,
    state: &StressState,
    is_angle_asked: bool,
) -> Outcome<([Expr; 3], Option<PlaneSolution>)> {
    let Some(given) = state.sheared_plane() else {
        let (principal, axes) = space::write_principal(sheet, state)?;
        report_principal(sheet, &principal);
        space::write_directions(sheet, state, &principal, axes)?;
        return Ok((principal, None));
    };

    let solution = plane::write_principal(sheet, given, state.scale())?;
    report_principal(sheet, &solution.principal);
    if is_angle_asked {
        sheet.answer("principal.angle", &solution.angle);
    } else {
        sheet.result("principal.angle", &solution.angle);
    }
    Ok((solution.principal.clone(), Some(solution)))
}

fn report_principal(sheet: &mut Sheet, principal: &[Expr; 3]) {
    for (number, stress) in (1..).zip(principal) {
        sheet.answer(format!("principal.{number}"), stress);
    }
    let acting = principal.iter().filter(|own| own.value() != 0.0);
    sheet.conclude(match acting.count() {
        3 => "stress.triaxial",
        2 => "stress.biaxial",
        _ => "stress.uniaxial",
    });
}

/// Returns the greatest shear stress of all.
fn write_shear(
    sheet: &mut Sheet,
    principal: &[Expr; 3],
    plane: Option<&PlaneSolution>,
) -> Outcome<Expr> {
    sheet.step("stress.step-shear");
    let [first, second, third] = principal;
    sheet.say("stress.extreme-shear");
    sheet.define("τ_12", (first - second) / 2.0, Measure::Stress)?;
    sheet.define("τ_23", (second - third) / 2.0, Measure::Stress)?;
    let greatest = sheet.define("τ_max", (first - third) / 2.0, Measure::Stress)?;
    sheet.answer("shear.max", &greatest);

    if let Some(plane) = plane {
        let [greater, lesser] = &plane.extremes;
        let axes = plane.given.axes.map(sym).to_vec();
        sheet.say(phrase("stress.shear-in-plane").with("axes", axes));
        let formula = (greater - lesser) / 2.0;
        let in_plane = sheet.define_chosen("τ_@in-plane", &formula, Measure::Stress)?;
        sheet.result("shear.in_plane", &in_plane);
    }
    Ok(greatest)
}

fn draw_circles(
    sheet: &mut Sheet,
    state: &StressState,
    principal: &[Expr; 3],
    greatest_shear: &Expr,
    plane: Option<PlaneSolution>,
    inclined: Option<Traction>,
) {
    // The point of a plane with a shear stress along z lies between the circles.
    let inclined = inclined.filter(|_| !state.has_shear_along_z());

    sheet.step("stress.step-mohr");
    let figure = sheet.next_figure();
    if let Some(plane) = &plane {
        let [first, second] = plane.given.axes.map(|axis| sym("K").sub(axis));
        let construction = phrase("stress.mohr-plane").with("figure", figure);
        sheet.say(construction.with("first", first).with("second", second));
        if state.rule == ShearSign::Axes {
            sheet.say("stress.mohr-downward");
        }
        if inclined.is_some() {
            sheet.say("stress.mohr-inclined");
        }
    } else {
        sheet.say(phrase("stress.mohr-space").with("figure", figure));
    }

    let circles = MohrCircles {
        principal: principal.clone(),
        greatest_shear: greatest_shear.clone(),
        rule: if plane.is_some() {
            state.rule
        } else {
            ShearSign::Clockwise
        },
        plane,
        inclined,
        unit: sheet.units.of(Measure::Stress),
    };
    sheet.figure(circles.figure());
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_stress_or_angle_in_a_plane_fails_the_self_check() {
        let task = include_str!("../../../fixtures/stress.yaml");
        assert_self_check_guards(task, &["σ_α", "τ_α", "σ_max", "σ_min", "α_0", "ε_2", "ε_V"]);
    }

    #[test]
    fn a_wrong_root_or_cosine_in_space_fails_the_self_check() {
        let task = include_str!("../../../fixtures/stress-space.yaml");
        assert_self_check_guards(task, &["I_1", "I_2", "I_3", "σ_2", "l_1", "m_3"]);
    }

    #[test]
    fn a_wrong_stress_in_a_wall_fails_the_self_check() {
        let task = include_str!("../../../fixtures/stress-vessel.yaml");
        assert_self_check_guards(task, &["σ_m", "σ_@hoop"]);
    }
}
