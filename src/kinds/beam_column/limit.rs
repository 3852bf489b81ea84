//! The load at which the stress reaches its limit, beside what a linear calculation would say.

use super::deflection::StrutDeflections;
use super::figures::{self, Growth};
use super::moments::{TotalMoments, in_letters};
use super::problem::BeamColumnProblem;
use super::stress::{StrutStresses, section_stress};
use super::strut::{MomentTerms, RELIABLE, Strut, StrutPlace};
use crate::fault::Outcome;
use crate::mechanics::beam::position::coincide;
use crate::mechanics::condition::{Criterion, Limit, STRENGTH};
use crate::mechanics::section::StressLaw;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Phrase, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, Value, bisect};

const CAPACITY: Criterion = Criterion {
    name: "condition.limit-load",
    met: "beam-column.within-limit",
    not_met: "beam-column.beyond-limit",
    ..STRENGTH
};

/// The strut under its given loads, and the stress up to which they are to grow.
pub struct LimitSearch<'a> {
    pub strut: &'a Strut,
    pub deflections: &'a StrutDeflections,
    pub moments: &'a TotalMoments,
    pub stresses: &'a StrutStresses,
    pub limit_stress: &'a Expr,
}

pub struct LimitLoad {
    /// The multiple of the given loads.
    times: Expr,
    pub force: Expr,
    /// That force over Euler's.
    ratio: Expr,
    deflection: Expr,
}

/// The limit force, once the given one has been compared with it.
pub struct LimitForce {
    pub value: Expr,
    /// The conclusion's sentence on an overload, where no condition supplies it.
    pub finding: Option<Phrase>,
}

impl LimitForce {
    pub fn check(sheet: &mut Sheet, problem: &BeamColumnProblem, value: &Expr) -> Outcome<Self> {
        let force = &problem.force;
        let limit = Limit::at_most(CAPACITY, force.letters(), value);
        sheet.say("beam-column.given-against-limit");

        // Where the task asks for no check, a condition or a box on its handout would be a hint.
        let holds = if problem.has_conditions() {
            limit.check(sheet, force)?
        } else {
            limit.compare(sheet, force)?
        };

        let mut finding = None;
        if !holds {
            sheet.warn(phrase("beam-column.over-limit").with("force", value.statement()));
            if !problem.has_conditions() {
                sheet.result_value("verdict", Value::Text("fails".into()));
                finding = Some(phrase(CAPACITY.not_met));
            }
        }
        Ok(LimitForce {
            value: value.clone(),
            finding,
        })
    }
}

/// The dangerous section under some multiple of the loads.
struct WorstPlace {
    place: StrutPlace,
    stress: f64,
}

/// The left side of the printed equation.
fn stress_under(strut: &Strut, law: &StressLaw, times: &Expr, terms: &MomentTerms) -> Expr {
    let moment = strut.total_moment(times, terms);
    section_stress(law, &(times * &strut.force), &moment)
}

fn worst_under(strut: &Strut, law: &StressLaw, times: f64) -> WorstPlace {
    let mut places = strut.places(times);
    let stress_at = |place| stress_under(strut, law, &times.into(), &strut.terms(place)).value();
    let stresses: Vec<f64> = places.iter().map(stress_at).collect();

    let worst = greatest(stresses.iter().copied());
    WorstPlace {
        place: places.swap_remove(worst),
        stress: stresses[worst],
    }
}

impl LimitSearch<'_> {
    /// Opens the step of the limit load, and finds it.
    pub fn find(&self, sheet: &mut Sheet) -> Outcome<LimitLoad> {
        let strut = self.strut;
        sheet.step("beam-column.step-limit");
        let times = self.write_multiple(sheet)?;
        let force = sheet.define("F_@limit", &times * &strut.force, Measure::Force)?;
        let ratio = sheet.define("α_@limit", &force / &strut.euler.force, Measure::Pure)?;
        if ratio.value() > RELIABLE {
            sheet.conclude("beam-column.limit-near-euler");
        }

        let terms = self.dangerous_terms(sheet, &times)?;
        sheet.say("beam-column.limit-check");
        let moment = sheet.define(
            "M_@limit",
            strut.total_moment(&times, &terms),
            Measure::Moment,
        )?;
        let excess = section_stress(&self.stresses.law, &force, &moment) - self.limit_stress;
        let head = Math::from(sym("σ")).joined('−', self.limit_stress.letters());
        // Next to Euler's force, the last digit of the root moves the stress by much more.
        let scale = 1e-7 * self.limit_stress.value() / (1.0 - ratio.value());
        sheet.verify_beside(head, &excess, scale, Measure::Stress)?;

        let formula = &times * &self.deflections.transverse / (1.0 - &ratio);
        let deflection = sheet.define("y_@limit", formula, Measure::Size)?;
        sheet.answer("limit.force", &force);
        sheet.result("limit.ratio", &ratio);
        sheet.result("limit.deflection", &deflection);
        Ok(LimitLoad {
            times,
            force,
            ratio,
            deflection,
        })
    }

    /// Writes the equation and its root.
    fn write_multiple(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let strut = self.strut;
        let law = &self.stresses.law;
        let at_euler = 1.0 / strut.euler.ratio.value();
        let root = bisect(0.0, at_euler, |times| {
            worst_under(strut, law, times).stress >= self.limit_stress.value()
        });

        sheet.say(phrase("beam-column.limit-why").with("limit", self.limit_stress.letters()));
        let letter = Expr::stated(root, unit::PURE).named(sheet.own("n"));
        let terms = in_letters(sheet, &strut.terms(&worst_under(strut, law, root).place));
        sheet.law(stress_under(strut, law, &letter, &terms), self.limit_stress);
        sheet.bisected("n", root, Measure::Pure)
    }

    /// The dangerous section may move as the loads grow. Writes its terms if they are new.
    fn dangerous_terms(&self, sheet: &mut Sheet, times: &Expr) -> Outcome<MomentTerms> {
        let strut = self.strut;
        let place = worst_under(strut, &self.stresses.law, times.value()).place;
        let known = self.moments.ordinates.iter().find(|own| {
            let is_same_side = own.place.segment == place.segment;
            is_same_side && coincide(own.place.at.z, place.at.z, strut.length())
        });

        let coordinate = place.at.value().named(sheet.own("z"));
        sheet.conclude(phrase("beam-column.limit-section").with("place", coordinate.statement()));
        if let Some(known) = known {
            return Ok(place.concealed_terms(&known.terms));
        }
        let symbol = place.symbol(sheet, "M_@bend");
        Ok(MomentTerms {
            arm: strut.write_arm(sheet, &place, self.moments.at_tip.as_ref())?,
            transverse: strut.write_transverse(sheet, symbol, &place)?,
        })
    }

    pub fn compare_with_linear(&self, sheet: &mut Sheet, limit: &LimitLoad) -> Outcome<()> {
        let linear = &self.stresses.linear;
        sheet.say("beam-column.linear-why");
        let stress = sheet.define("σ_@linear @limit", &limit.times * linear, Measure::Stress)?;
        let formula = &limit.times * &self.deflections.transverse;
        let deflection = sheet.define("y_@linear @limit", formula, Measure::Size)?;
        let formula = &self.strut.force * self.limit_stress / linear;
        let force = sheet.define("F_@linear", formula, Measure::Force)?;
        let formula = self.limit_stress * &self.stresses.law.area;
        let axial_force = sheet.define("F_@axial", formula, Measure::Force)?;

        sheet.result("limit.stress_linear", &stress);
        sheet.result("limit.deflection_linear", &deflection);
        sheet.answer("limit.force_linear", &force);
        sheet.result("limit.force_axial", &axial_force);

        // Where the arm opposes the moment of the loads, the compression relieves the section.
        sheet.say(if stress.value() > self.limit_stress.value() {
            "beam-column.errors"
        } else {
            "beam-column.errors-why"
        });
        for (symbol, rough, right) in [
            ("δ_σ", &stress, self.limit_stress),
            ("δ_y", &deflection, &limit.deflection),
            ("δ_F", &force, &limit.force),
        ] {
            sheet.define(symbol, (rough - right) / right, Measure::Percent)?;
        }
        Ok(())
    }

    pub fn plot(&self, sheet: &mut Sheet, limit: &LimitLoad) {
        let given_ratio = self.strut.euler.ratio.value();
        let strut = self.strut.clone();
        let law = self.stresses.law.clone();
        let stress = Growth {
            letter: sheet.own("σ"),
            at_limit: self.limit_stress.clone(),
            linear_slope: self.stresses.linear.value() / given_ratio,
            curve: Box::new(move |ratio| worst_under(&strut, &law, ratio / given_ratio).stress),
        };

        let linear_slope = self.deflections.transverse.value() / given_ratio;
        let deflection = Growth {
            letter: sheet.own("y"),
            at_limit: limit.deflection.clone(),
            linear_slope,
            curve: Box::new(move |ratio| linear_slope * ratio / (1.0 - ratio)),
        };

        sheet.say(phrase("beam-column.plots-why").with("figure", sheet.next_figure()));
        sheet.figure(figures::growth(
            self.strut,
            [stress, deflection],
            limit.ratio.value(),
        ));
    }
}
