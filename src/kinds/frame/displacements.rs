//! The displacements of nodes, by unit loads and Mohr's integral.

use super::action::FrameAction;
use super::diagrams::{StatePanel, state_figures};
use super::loading::Loading;
use super::ordinates::{FrameSystem, moment_diagram};
use super::restraint::NodeFreedom;
use super::statement::motion_rule;
use crate::fault::Outcome;
use crate::mechanics::multiplication::{MomentDiagram, Multiplier};
use crate::mechanics::plane::PlaneAxis;
use crate::notation::{Math, Symbol, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, Value};

/// One displacement of one node.
#[derive(Clone, Copy)]
struct NodeMotion {
    node: usize,
    freedom: NodeFreedom,
}

impl NodeMotion {
    fn measure(self) -> Measure {
        match self.freedom {
            NodeFreedom::Along(_) => Measure::Size,
            NodeFreedom::Turn => Measure::Radians,
        }
    }
}

pub struct Displacements<'a> {
    pub system: &'a FrameSystem<'a>,
    pub points: &'a [usize],
    /// Without it the displacements stay multiplied by EI.
    pub rigidity: Option<Expr>,
    pub is_on_tension_side: bool,
}

/// What the unit load of a motion does to the frame.
enum UnitResponse {
    Bends(MomentDiagram),
    /// With the zero that is written for the motion.
    BendsNothing(Expr),
}

impl UnitResponse {
    fn diagram(&self) -> Option<&MomentDiagram> {
        match self {
            UnitResponse::Bends(diagram) => Some(diagram),
            UnitResponse::BendsNothing(_) => None,
        }
    }
}

impl Displacements<'_> {
    fn key(&self, motion: NodeMotion) -> String {
        let name = &self.system.skeleton.plane.nodes[motion.node].name.key;
        let last = match motion.freedom {
            NodeFreedom::Along(PlaneAxis::X) => "dx",
            NodeFreedom::Along(PlaneAxis::Y) => "dy",
            NodeFreedom::Turn => "rotation",
        };
        format!("nodes.{name}.{last}")
    }

    /// Δ_Cx or θ_C, after the letters of a `factor`.
    fn symbol(&self, factor: &str, motion: NodeMotion) -> Symbol {
        let name = self.system.skeleton.plane.name(motion.node);
        match motion.freedom {
            NodeFreedom::Along(_) => sym(&format!("{factor}Δ"))
                .sub(name)
                .sub(motion.freedom.key()),
            NodeFreedom::Turn => sym(&format!("{factor}θ")).sub(name),
        }
    }

    /// Reports the motions that a support holds and those that do not exist, and returns the rest.
    fn unknown_motions(&self, sheet: &mut Sheet) -> Outcome<(Vec<Expr>, Vec<NodeMotion>)> {
        let frame = &self.system.skeleton.frame;
        let mut held = Vec::new();
        let mut unknown = Vec::new();
        for &node in self.points {
            for freedom in NodeFreedom::ALL {
                let motion = NodeMotion { node, freedom };
                let is_held = match freedom {
                    NodeFreedom::Along(axis) => frame.plane.holds(node, axis),
                    NodeFreedom::Turn => frame.is_fixed(node),
                };
                if is_held {
                    held.push(motion);
                } else if freedom == NodeFreedom::Turn && frame.is_hinge(node) {
                    sheet.result_value(self.key(motion), Value::Unbounded);
                } else {
                    unknown.push(motion);
                }
            }
        }

        let mut zeros = Vec::new();
        for motion in held {
            if zeros.is_empty() {
                sheet.say("frame.held");
            } else {
                sheet.beside();
            }
            let zero = sheet.found(self.symbol("", motion), 0.0, motion.measure())?;
            sheet.answer(self.key(motion), &zero);
            zeros.push(zero);
        }
        Ok((zeros, unknown))
    }

    /// Writes the displacements into the open step, and returns them. `final_diagram` may write the
    /// ordinates that M still lacks.
    pub fn write(
        &self,
        sheet: &mut Sheet,
        multiplier: &mut Multiplier,
        final_diagram: impl FnOnce(&mut Sheet) -> Outcome<MomentDiagram>,
    ) -> Outcome<Vec<Expr>> {
        let (mut found, motions) = self.unknown_motions(sheet)?;
        if motions.is_empty() {
            return Ok(found);
        }
        let responses = self.write_unit_states(sheet, &motions)?;

        let units: Vec<&MomentDiagram> =
            responses.iter().filter_map(UnitResponse::diagram).collect();
        let moments = if units.is_empty() {
            sheet.aside(final_diagram)?
        } else {
            sheet.say("frame.mohr");
            final_diagram(sheet)?
        };
        let pairs: Vec<_> = units.iter().map(|unit| [&moments, *unit]).collect();
        multiplier.explain(sheet, &pairs);

        for (&motion, response) in motions.iter().zip(&responses) {
            let value = match response {
                UnitResponse::BendsNothing(zero) => zero.clone(),
                UnitResponse::Bends(unit) => {
                    let symbol = self.symbol("EI", motion);
                    let product = multiplier.write(sheet, symbol, &moments, unit)?;
                    self.divide(sheet, motion, product)?
                }
            };
            let suffix = if self.rigidity.is_some() {
                ""
            } else {
                "_times_EI"
            };
            sheet.answer(self.key(motion) + suffix, &value);
            found.push(value);
        }
        sheet.say(motion_rule(&self.system.skeleton.frame, self.points));
        Ok(found)
    }

    fn divide(&self, sheet: &mut Sheet, motion: NodeMotion, product: Expr) -> Outcome<Expr> {
        let Some(rigidity) = &self.rigidity else {
            return Ok(product);
        };
        let formula = product.without_zeros() / rigidity;
        sheet
            .beside()
            .define(self.symbol("", motion), formula, motion.measure())
    }

    fn write_unit_states(
        &self,
        sheet: &mut Sheet,
        motions: &[NodeMotion],
    ) -> Outcome<Vec<UnitResponse>> {
        let FrameSystem {
            skeleton, primary, ..
        } = self.system;
        let frame = &skeleton.frame;
        let before = primary.released().count();
        let mut text = vec![phrase(match before {
            0 => "frame.unit-loads",
            _ => "frame.unit-loads-on-primary",
        })];
        if primary.redundants.is_empty() {
            text.push(phrase("frame.section-names"));
        }
        sheet.say(sentences(text));

        let mut responses = Vec::new();
        let mut panels = Vec::new();
        for &motion in motions {
            let response = self.write_unit_state(sheet, motion, before + panels.len() + 1)?;
            panels.extend(response.diagram().map(|diagram| {
                let effect = motion.freedom.effect(1.0);
                StatePanel::of_unit(diagram, motion.node, effect, Math::number(1.0))
            }));
            responses.push(response);
        }

        let figures = state_figures(frame, "frame.figure-units", panels, self.is_on_tension_side);
        if !figures.is_empty() {
            let numbers = sheet.next_figures(figures.len());
            sheet.say(phrase("frame.states-drawn").with("figures", numbers));
        }
        for figure in figures {
            sheet.figure(figure);
        }
        Ok(responses)
    }

    fn write_unit_state(
        &self,
        sheet: &mut Sheet,
        motion: NodeMotion,
        number: usize,
    ) -> Outcome<UnitResponse> {
        let NodeMotion { node, freedom } = motion;
        let skeleton = self.system.skeleton;
        let heading = phrase(match freedom {
            NodeFreedom::Along(PlaneAxis::X) => "frame.unit-rightward",
            NodeFreedom::Along(PlaneAxis::Y) => "frame.unit-upward",
            NodeFreedom::Turn => "frame.unit-couple",
        });
        sheet.subheading(heading.with("node", skeleton.frame.node_symbol(node)));

        let mut loading = Loading::of_unit(skeleton, number, freedom, sheet.units);
        loading.loads = vec![FrameAction::at_node(node, 1.0.into(), freedom.effect(1.0))];
        let trial =
            sheet.aside(|scratch| self.system.write_state(scratch, &mut loading.clone()))?;
        if trial.iter().flatten().all(|moment| moment.value() == 0.0) {
            sheet.conclude("frame.unbent");
            let zero = if self.rigidity.is_some() {
                sheet.found(self.symbol("", motion), 0.0, motion.measure())?
            } else {
                let units = sheet.units;
                let unit = units.of(Measure::Moment) * loading.moment_unit * units.length;
                sheet.found(self.symbol("EI", motion), 0.0, unit)?
            };
            return Ok(UnitResponse::BendsNothing(zero));
        }

        let moments = self.system.write_state(sheet, &mut loading)?;
        moment_diagram(sheet, &skeleton.frame, &loading, &moments).map(UnitResponse::Bends)
    }
}
