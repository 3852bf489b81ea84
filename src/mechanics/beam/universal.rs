//! The universal equation of the elastic line, by the method of initial parameters.

use super::elastic::{COUPLE_ORDER, ElasticLine, ElasticTerm, FORCE_ORDER, LinePiece, Motion};
use super::model::{Beam, Load, NamedPlace, Support, moment_about, upward};
use super::position::Position;
use super::reactions::{Reaction, with_reactions};
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::{Math, Symbol, phrase, sentences, sym};
use crate::quantity::{Measure, Unit};
use crate::trace::{Equation, Expr, Sheet};

#[derive(Clone)]
struct Parameter {
    at: Position,
    value: Expr,
    /// The power of z in its term.
    order: usize,
    /// At a step, the jump of EI over the stiffness.
    factor: Expr,
}

/// EI·y₀ and EI·θ₀, unless the left end's support makes them zero; EI·Δθ at each hinge; and at each
/// step, the moment and the shear force that pass into another stiffness.
#[derive(Clone)]
pub struct InitialParameters(Vec<Parameter>);

impl InitialParameters {
    pub fn unknown(sheet: &Sheet, beam: &Beam) -> InitialParameters {
        let parameter = |at: &Position, symbol: Symbol, order: usize, unit: Unit| Parameter {
            at: at.clone(),
            value: sheet.unknown(symbol, unit),
            order,
            factor: 1.0.into(),
        };
        let of_motion = |at: &Position, symbol: Symbol, motion: Motion| {
            parameter(at, symbol, motion.derivative(), motion.scaled_unit(sheet))
        };

        let mut free = Vec::new();
        if !beam.is_held_at(0.0) {
            free.push(Motion::Deflection);
        }
        if !beam.support_at(0.0).is_some_and(Support::is_fixed) {
            free.push(Motion::Slope);
        }

        let mut all = Vec::new();
        for motion in free {
            let symbol = motion.scaled().sub(0);
            all.push(of_motion(beam.stations.start(), symbol, motion));
        }
        for hinge in &beam.hinges {
            let symbol = sym("EIΔθ").sub(&hinge.name.printed);
            all.push(of_motion(&hinge.at, symbol, Motion::Slope));
        }
        for (edge, sides) in beam.step_edges.iter().zip(beam.even_stretches().windows(2)) {
            let factor = 1.0 / &sides[1].ratio - 1.0 / &sides[0].ratio;
            for (spec, order, measure) in [
                ("M_@left", COUPLE_ORDER, Measure::Moment),
                ("Q_@left", FORCE_ORDER, Measure::Force),
            ] {
                let symbol = sym(spec).sub(&edge.name.printed);
                all.push(Parameter {
                    factor: factor.clone(),
                    ..parameter(&edge.at, symbol, order, sheet.units.of(measure))
                });
            }
        }
        InitialParameters(all)
    }

    pub fn values(&self) -> Vec<Expr> {
        self.0.iter().map(|own| own.value.clone()).collect()
    }

    pub fn with_values(&self, values: &[Expr]) -> InitialParameters {
        let mut found = self.clone();
        for (parameter, value) in found.0.iter_mut().zip(values) {
            parameter.value = value.clone();
        }
        found
    }
}

pub struct UniversalEquation<'a> {
    beam: &'a Beam,
    parameters: &'a InitialParameters,
    reactions: Vec<Reaction>,
    /// With the reactions.
    loads: Vec<Load>,
    piece: LinePiece,
}

impl<'a> UniversalEquation<'a> {
    pub fn new(beam: &'a Beam, parameters: &'a InitialParameters, reactions: &[Reaction]) -> Self {
        let loads = with_reactions(&beam.loads, reactions);
        UniversalEquation::under(beam, parameters, reactions, loads)
    }

    /// `loads` include the reactions.
    pub fn under(
        beam: &'a Beam,
        parameters: &'a InitialParameters,
        reactions: &[Reaction],
        loads: Vec<Load>,
    ) -> Self {
        let term = |own: &Parameter| ElasticTerm::new(&own.at, &own.factor * &own.value, own.order);
        let mut terms: Vec<ElasticTerm> = parameters.0.iter().map(term).collect();
        for stretch in beam.even_stretches() {
            let own = within(&loads, &stretch.from, &stretch.to);
            terms.extend(ElasticTerm::of_loads(&own, &stretch.ratio));
        }

        UniversalEquation {
            beam,
            parameters,
            reactions: reactions.to_vec(),
            loads,
            piece: LinePiece::new(beam, 0.0, beam.length().z, terms),
        }
    }

    pub fn into_line(self) -> ElasticLine {
        ElasticLine {
            pieces: vec![self.piece],
        }
    }

    /// One for each parameter, and one for each redundant reaction.
    pub fn conditions(&self, sheet: &Sheet) -> Vec<Equation> {
        let parameters = self.parameters.0.iter();
        let forces: Vec<&Parameter> = parameters.filter(|own| own.order >= COUPLE_ORDER).collect();

        let mut conditions = Vec::new();
        for (edge, forces) in self.beam.step_edges.iter().zip(forces.chunks(2)) {
            conditions.extend(self.balance_left_of(edge, &forces[0].value, &forces[1].value));
        }
        conditions.extend(self.boundary_conditions(sheet));
        conditions
    }

    fn balance_left_of(&self, edge: &NamedPlace, moment: &Expr, shear: &Expr) -> [Equation; 2] {
        let loads = within(&self.loads, self.beam.stations.start(), &edge.at);
        let of_left_part = |letter: &str| {
            let symbol = sym(letter).word("left").sub(&edge.name.printed);
            Math::row([Math::Text("Σ".into()), symbol.into()])
        };
        [
            Equation {
                law: total("M", &edge.name.printed),
                expr: moment_about(&loads, &edge.at) + moment,
                unit: moment.unit(),
            },
            Equation {
                law: of_left_part("F"),
                expr: upward(&loads) - shear,
                unit: shear.unit(),
            },
        ]
    }

    /// That the beam moves as its supports do. What the left end's holds is among the parameters.
    pub fn boundary_conditions(&self, sheet: &Sheet) -> Vec<Equation> {
        let held = |support: &Support, motion: Motion| Equation {
            law: motion.scaled().sub(&support.name.printed).into(),
            expr: self.piece.at(motion, &support.at),
            unit: motion.scaled_unit(sheet),
        };

        let mut conditions = Vec::new();
        for Reaction { support, force, .. } in &self.reactions {
            let z = support.at.z;
            if let Some(yielding) = self.beam.yielding_at(z) {
                let mut condition = held(support, Motion::Deflection);
                let sinking = yielding.scaled_sinking(force);
                condition.law = condition.law.joined('+', sinking.letters());
                condition.expr = condition.expr + sinking;
                conditions.push(condition);
            } else if z > 0.0 {
                conditions.push(held(support, Motion::Deflection));
            }
            if support.is_fixed() && z > 0.0 {
                conditions.push(held(support, Motion::Slope));
            }
        }
        conditions
    }

    /// The kinematic check: with its parameters found, the line passes through the supports.
    pub fn verify_at_supports(&self, sheet: &mut Sheet) -> Outcome<()> {
        let conditions = self.boundary_conditions(sheet);
        let terms = conditions.iter().map(|own| own.expr.largest_term());
        // A condition near the left end has small terms, yet inherits the noise of the others.
        let scale = 1e-3 * terms.fold(0.0, f64::max);
        for condition in conditions {
            sheet.verify_beside(condition.law, &condition.expr, scale, condition.unit)?;
        }
        Ok(())
    }

    /// Writes the equation, and what the left end's support says of its parameters.
    pub fn introduce(&self, sheet: &mut Sheet) {
        let beam = self.beam;
        let mut rules = vec![phrase("beam.universal")];
        if self.piece.has_brackets() {
            rules.push(phrase("beam.universal-brackets"));
        }
        let mut distributed = beam.loads.iter().filter_map(Load::distributed);
        if distributed.any(|load| load.to.z < beam.length().z) {
            rules.push(phrase("beam.universal-spread"));
        }
        if !beam.hinges.is_empty() {
            rules.push(phrase("beam.universal-hinges"));
        }
        if !beam.steps.is_empty() {
            rules.push(phrase("beam.universal-ratios"));
        }
        if !beam.step_edges.is_empty() {
            rules.push(phrase("beam.universal-steps"));
        }
        sheet.say(sentences(rules));
        sheet.say(match (beam.support_at(0.0), beam.is_held_at(0.0)) {
            (Some(support), true) if support.is_fixed() => "beam.left-fixed",
            (Some(support), false) if support.is_fixed() => "beam.left-fixed-settles",
            (Some(_), true) => "beam.left-pinned",
            (Some(_), false) => "beam.left-yields",
            (None, _) => "beam.left-free",
        });

        let z = sheet.unknown("z", Measure::Length);
        for motion in [Motion::Deflection, Motion::Slope] {
            let head = Math::from(motion.scaled().at(z.letters()));
            sheet.show(head.equals(self.piece.equation(motion, &z).letters()));
        }
    }
}

fn within(loads: &[Load], from: &Position, to: &Position) -> Vec<Load> {
    let parts = loads.iter().filter_map(|load| load.within(from, to));
    parts.collect()
}
