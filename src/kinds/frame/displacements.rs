//! The displacements of nodes, by unit loads and Mohr's integral.

use super::action::FrameAction;
use super::diagrams::{StatePanel, state_figures};
use super::loading::Loading;
use super::ordinates::{FrameSystem, moment_diagram};
use super::restraint::NodeFreedom;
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
    pub is_on_tension_side: bool,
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
                    sheet.say(phrase("frame.no-rotation").with("node", frame.node_symbol(node)));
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

    /// Writes the displacements into the open step, and returns them. Without a `rigidity` they
    /// stay multiplied by EI.
    pub fn write(
        &self,
        sheet: &mut Sheet,
        multiplier: &mut Multiplier,
        moments: &MomentDiagram,
        rigidity: Option<&Expr>,
    ) -> Outcome<Vec<Expr>> {
        let (mut found, motions) = self.unknown_motions(sheet)?;
        if motions.is_empty() {
            return Ok(found);
        }
        let diagrams = self.write_unit_states(sheet, &motions)?;

        sheet.say("frame.mohr");
        let pairs: Vec<_> = diagrams.iter().map(|unit| [moments, unit]).collect();
        multiplier.explain(sheet, &pairs);
        for (&motion, unit) in motions.iter().zip(&diagrams) {
            let mut value = multiplier.write(sheet, self.symbol("EI", motion), moments, unit)?;
            let mut key = self.key(motion);
            match rigidity {
                Some(rigidity) => {
                    let symbol = self.symbol("", motion);
                    value = sheet.define(symbol, value / rigidity, motion.measure())?;
                }
                None => key += "_times_EI",
            }
            sheet.answer(key, &value);
            found.push(value);
        }
        sheet.say("frame.motion-signs");
        Ok(found)
    }

    fn write_unit_states(
        &self,
        sheet: &mut Sheet,
        motions: &[NodeMotion],
    ) -> Outcome<Vec<MomentDiagram>> {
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

        let mut diagrams = Vec::new();
        let mut panels = Vec::new();
        for (number, &NodeMotion { node, freedom }) in (before + 1..).zip(motions) {
            let heading = phrase(match freedom {
                NodeFreedom::Along(PlaneAxis::X) => "frame.unit-rightward",
                NodeFreedom::Along(PlaneAxis::Y) => "frame.unit-upward",
                NodeFreedom::Turn => "frame.unit-couple",
            });
            sheet.subheading(heading.with("node", frame.node_symbol(node)));

            let effect = freedom.effect(1.0);
            let mut loading = Loading::of_unit(skeleton, number, freedom, sheet.units);
            loading.loads = vec![FrameAction::at_node(node, 1.0.into(), effect.clone())];
            let moments = self.system.write_state(sheet, &mut loading)?;
            let diagram = moment_diagram(sheet, frame, &loading, &moments)?;
            panels.push(StatePanel::of_unit(
                &diagram,
                node,
                effect,
                Math::number(1.0),
            ));
            diagrams.push(diagram);
        }

        let figures = state_figures(frame, "frame.figure-units", panels, self.is_on_tension_side);
        sheet.say(phrase("frame.states-drawn").with("figures", sheet.next_figures(figures.len())));
        for figure in figures {
            sheet.figure(figure);
        }
        Ok(diagrams)
    }
}
