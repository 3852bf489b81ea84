//! The equations of statics, solved for the restraints in the order that a student takes them.

use super::basis::GrowingBasis;
use super::loading::Loading;
use super::model::{MemberEnd, PlaneFrame};
use super::restraint::{NodeFreedom, RestraintSeat};
use super::skeleton::{FramePart, Skeleton};
use crate::fault::{Fault, Outcome};
use crate::mechanics::plane::{PlaneAxis, Projection};
use crate::notation::{Math, sym};
use crate::trace::{Equation, Expr, Sheet};

/// A remainder under this is zero, among coefficients that are of the order of one.
pub const DEPENDENT: f64 = 1e-7;

struct StaticsLaw {
    head: Math,
    part: FramePart,
    projection: Projection,
    is_of_whole: bool,
    /// Of each restraint, with arms as shares of the frame's size.
    coefficients: Vec<f64>,
}

/// Every equation that may be written, the preferred ones first. They are not all independent.
pub struct FrameStatics<'a> {
    skeleton: &'a Skeleton,
    laws: Vec<StaticsLaw>,
}

/// As many equations as restraints, both as indices.
struct LawGroup {
    laws: Vec<usize>,
    restraints: Vec<usize>,
}

/// Listing the equations.
impl<'a> FrameStatics<'a> {
    pub fn new(skeleton: &'a Skeleton) -> FrameStatics<'a> {
        let mut statics = FrameStatics {
            skeleton,
            laws: Vec::new(),
        };
        for support in &skeleton.plane.supports {
            statics.add_of_whole(Projection::About(support.node));
        }
        for &node in &skeleton.frame.hinges {
            statics.add_of_hinge(node);
        }
        for restraint in &skeleton.restraints {
            if let RestraintSeat::Hinge(end) = restraint.seat {
                let behind = skeleton.behind(end);
                let ends = skeleton.frame.ends_at(restraint.node);
                statics.add_of_part(end, behind.rest());
                for other in ends.into_iter().filter(|other| *other != end) {
                    statics.add_of_part(other, behind.clone());
                }
            }
        }
        for axis in PlaneAxis::BOTH {
            statics.add_of_whole(Projection::Along(axis));
        }
        statics
    }

    fn law(&self, part: FramePart, projection: Projection) -> StaticsLaw {
        let plane = &self.skeleton.plane;
        let is_moment = matches!(projection, Projection::About(_));

        let mut coefficients = Vec::new();
        for restraint in &self.skeleton.restraints {
            let mut borne = restraint.actions(&1.0.into());
            borne.retain(|own| part.bears(own));
            let has_arm = is_moment && restraint.freedom != NodeFreedom::Turn;
            let scale = if has_arm { plane.size() } else { 1.0 };
            coefficients.push(match &borne[..] {
                [only] => only.factor(plane, &projection).value() / scale,
                _ => 0.0,
            });
        }
        StaticsLaw {
            head: projection.law(plane),
            part,
            projection,
            is_of_whole: true,
            coefficients,
        }
    }

    fn add_of_whole(&mut self, projection: Projection) {
        self.laws.push(self.law(self.skeleton.whole(), projection));
    }

    fn add_of_hinge(&mut self, node: usize) {
        let skeleton = self.skeleton;
        let mut ends = skeleton.frame.ends_at(node);
        ends.retain(|end| skeleton.node(*end) == node);
        if ends.len() > 1 {
            for end in ends {
                self.add_of_part(end, skeleton.behind(end).rest());
            }
        }
    }

    /// The moments about a hinge of the part that this end leads to.
    fn add_of_part(&mut self, end: MemberEnd, part: FramePart) {
        let frame = &self.skeleton.frame;
        let node = frame.node(end);
        let word = side_word(frame, end);
        let ends = frame.ends_at(node).into_iter();
        let symbol = if ends.filter(|own| side_word(frame, *own) == word).count() == 1 {
            sym("M").sub(frame.plane.name(node)).word(word)
        } else {
            sym("M").sub(frame.end_name(end))
        };

        self.laws.push(StaticsLaw {
            head: Math::row([Math::Text("Σ".into()), symbol.into()]),
            is_of_whole: false,
            ..self.law(part, Projection::About(node))
        });
    }

    /// A restraint's coefficient in each equation.
    pub fn column(&self, restraint: usize) -> Vec<f64> {
        let laws = self.laws.iter();
        laws.map(|law| law.coefficients[restraint]).collect()
    }

    /// The most restraints among these that statics can find together, the earlier ones by
    /// preference.
    pub fn findable(&self, restraints: &[usize]) -> Vec<usize> {
        // A restraint that barely holds the frame is kept only if no other will do.
        const FIRM: f64 = 0.03;

        let mut basis = GrowingBasis::new(self.laws.len());
        let mut kept = Vec::new();
        for least in [FIRM, DEPENDENT] {
            for &restraint in restraints {
                if basis.admit(&self.column(restraint), least) {
                    kept.push(restraint);
                }
            }
        }
        kept.sort_unstable();
        kept
    }
}

fn side_word(frame: &PlaneFrame, end: MemberEnd) -> &'static str {
    let heading = frame.heading(end);
    match (heading.rightward, heading.upward) {
        (..0.0, _) => "left",
        (0.0, ..0.0) => "bottom",
        (0.0, _) => "top",
        _ => "right",
    }
}

/// An equation with its root beside it. `H = 0` is its own root, and `R·l = 0` needs no formula.
fn solve_alone(sheet: &mut Sheet, equation: &Equation, unknown: &Expr) -> Outcome<Expr> {
    sheet.equation(equation.law.clone(), &equation.expr);
    let symbol = unknown.symbol().cloned().unwrap_or_default();
    if equation.expr.leaf().is_some() {
        Ok(Expr::stated(0.0, unknown.unit()).named(symbol))
    } else if equation.expr.split(unknown).1.vanishes() {
        sheet.beside().found(symbol, 0.0, unknown.unit())
    } else {
        sheet.beside().solve(unknown, &equation.expr)
    }
}

/// Solving them.
impl FrameStatics<'_> {
    /// Writes the equations for the `kept` restraints that have no force yet, and gives those
    /// their forces. Returns the equations that were used.
    pub fn solve(
        &self,
        sheet: &mut Sheet,
        loading: &mut Loading,
        kept: &[usize],
    ) -> Outcome<Vec<Math>> {
        let mut left = kept.to_vec();
        left.retain(|at| loading.forces[*at].vanishes());
        for &at in &left {
            let restraint = &self.skeleton.restraints[at];
            let symbol = loading.symbol_of(self.skeleton, restraint);
            loading.forces[at] = sheet.unknown(symbol, loading.unit_along(restraint.freedom));
        }

        let mut used = Vec::new();
        while !left.is_empty() {
            let group = self.next_group(&left, kept)?;
            let laws = group.laws.iter().map(|at| &self.laws[*at]);
            let equations: Vec<Equation> = laws.map(|law| self.equation(law, loading)).collect();
            let unknowns = group.restraints.iter();
            let unknowns: Vec<Expr> = unknowns.map(|at| loading.forces[*at].clone()).collect();

            let found = match (&equations[..], &unknowns[..]) {
                ([equation], [unknown]) => vec![solve_alone(sheet, equation, unknown)?],
                _ => sheet.solve_all(&equations, &unknowns)?,
            };
            for (&at, force) in group.restraints.iter().zip(found) {
                loading.forces[at] = force;
            }
            left.retain(|at| !group.restraints.contains(at));
            used.extend(equations.into_iter().map(|own| own.law));
        }
        Ok(used)
    }

    fn equation(&self, law: &StaticsLaw, loading: &Loading) -> Equation {
        Equation {
            law: law.head.clone(),
            expr: loading.total(self.skeleton, &law.part, &law.projection),
            unit: loading.unit_of(&law.projection),
        }
    }

    fn held(law: &StaticsLaw, restraints: &[usize]) -> Vec<usize> {
        let all = restraints.iter().copied();
        all.filter(|at| law.coefficients[*at] != 0.0).collect()
    }

    /// The fewest equations that can be solved next, leaning on the fewest earlier results.
    fn next_group(&self, left: &[usize], kept: &[usize]) -> Outcome<LawGroup> {
        let mut order: Vec<usize> = (0..self.laws.len()).collect();
        order.sort_by_key(|at| [left, kept].map(|own| Self::held(&self.laws[*at], own).len()));

        let sets = order.iter().map(|at| Self::held(&self.laws[*at], left));
        let mut sets = sets.filter(|set| !set.is_empty()).chain([left.to_vec()]);
        sets.find_map(|set| self.group_for(set, left, &order))
            .ok_or_else(|| Fault::defect(self.laws[0].head.clone()))
    }

    fn group_for(
        &self,
        restraints: Vec<usize>,
        left: &[usize],
        order: &[usize],
    ) -> Option<LawGroup> {
        let mut basis = GrowingBasis::new(restraints.len());
        let mut laws = Vec::new();
        for &at in order {
            let law = &self.laws[at];
            let row: Vec<f64> = restraints
                .iter()
                .map(|own| law.coefficients[*own])
                .collect();
            let has_no_others = Self::held(law, left) == Self::held(law, &restraints);
            if has_no_others && basis.admit(&row, DEPENDENT / 100.0) {
                laws.push(at);
            }
        }
        (basis.rank() == restraints.len()).then_some(LawGroup { laws, restraints })
    }

    /// Checks the reactions by equations of the whole frame that were not `used`, until each
    /// reaction that is not zero has stood in one.
    pub fn verify(&self, sheet: &mut Sheet, loading: &Loading, used: &[Math]) -> Outcome<()> {
        let skeleton = self.skeleton;
        let axes = PlaneAxis::BOTH.map(Projection::Along);
        let poles = (0..skeleton.frame.plane.nodes.len()).map(Projection::About);
        let laws = axes.into_iter().chain(poles);
        let mut laws: Vec<StaticsLaw> = laws.map(|own| self.law(skeleton.whole(), own)).collect();
        laws.retain(|law| !used.contains(&law.head));

        let mut unchecked: Vec<usize> = (0..loading.forces.len()).collect();
        unchecked.retain(|at| loading.forces[*at].value() != 0.0);
        let mut is_first = true;
        loop {
            // Sums of forces come first: moments about a hinge would only add up those of its parts.
            // Of equal ones, `max_by_key` takes the last.
            let covers = |law: &&StaticsLaw| Self::held(law, &unchecked).len();
            let merit =
                |law: &&StaticsLaw| (matches!(law.projection, Projection::Along(_)), covers(law));
            let useful = laws.iter().rev().filter(|law| covers(law) > 0);
            let Some(law) = useful.max_by_key(merit) else {
                return Ok(());
            };

            if std::mem::take(&mut is_first) {
                sheet.say("frame.check-reactions");
            }
            let equation = self.equation(law, loading);
            sheet.verify(equation.law, &equation.expr, equation.unit)?;
            unchecked.retain(|at| law.coefficients[*at] == 0.0);
        }
    }

    /// Whether any equation is of a part beside a hinge.
    pub fn has_hinges(&self) -> bool {
        self.laws.iter().any(|law| !law.is_of_whole)
    }
}
