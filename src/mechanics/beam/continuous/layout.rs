//! A beam cut into spans at its supports, hinges and steps.

use std::ops::Range;

use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::{Beam, HingeSide, Load, Support, in_order};
use crate::mechanics::beam::position::Position;
use crate::notation::{Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// An end of a span. Its values vanish until they are unknowns or are found.
#[derive(Clone)]
pub struct SpanNode {
    /// The index of its symbols.
    pub name: String,
    pub at: Position,
    pub is_supported: bool,
    pub is_wall: bool,
    pub is_hinge: bool,
    /// What goes straight into its support.
    pub loads: Vec<Load>,
    /// They differ only at a wall: a couple at any other node is a load of a span.
    pub moment_left: Expr,
    pub moment_right: Expr,
    /// EI·y.
    pub deflection: Expr,
}

#[derive(Clone)]
pub struct BeamSpan {
    pub length: Expr,
    /// Its stiffness over EI.
    pub ratio: Expr,
    pub loads: Vec<Load>,
    pub shear_start: Expr,
    pub shear_end: Expr,
    /// EI times the angles by which its loads would turn its ends if it were a simple beam,
    /// positive as when it sags.
    pub angle_start: Expr,
    pub angle_end: Expr,
}

/// Span `n` lies between the nodes `n` and `n + 1`.
#[derive(Clone)]
pub struct SpanLayout {
    pub nodes: Vec<SpanNode>,
    pub spans: Vec<BeamSpan>,
    /// The spans between the outermost supports. The others are overhangs.
    pub inner: Range<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum NodeSide {
    Left,
    Right,
}

impl SpanNode {
    fn new(beam: &Beam, at: &Position) -> Option<SpanNode> {
        let support = beam.support_at(at.z);
        let mut others = beam.hinges.iter().chain(&beam.step_edges);
        let name = match (support, others.find(|own| own.at.z == at.z)) {
            (Some(support), _) => support.name.printed.clone(),
            (None, Some(place)) => place.name.printed.clone(),
            (None, None) if at.z == 0.0 || at.z == beam.length().z => "0".into(),
            (None, None) => return None,
        };
        Some(SpanNode {
            name,
            at: at.clone(),
            is_supported: support.is_some(),
            is_wall: support.is_some_and(Support::is_fixed),
            is_hinge: beam.hinge_at(at.z).is_some(),
            loads: Vec::new(),
            moment_left: 0.0.into(),
            moment_right: 0.0.into(),
            deflection: 0.0.into(),
        })
    }

    fn sided(&self, letter: &str, side: NodeSide) -> Symbol {
        let side = match side {
            NodeSide::Left => "left",
            NodeSide::Right => "right",
        };
        sym(letter).word(side).sub(&self.name)
    }

    /// A wall's own couple has the symbol with no side.
    pub fn moment_symbol(&self, side: NodeSide) -> Symbol {
        if self.is_wall {
            self.sided("M", side)
        } else {
            sym("M").sub(&self.name)
        }
    }

    pub fn shear_symbol(&self, side: NodeSide) -> Symbol {
        if self.is_supported {
            self.sided("Q", side)
        } else {
            sym("Q").sub(&self.name)
        }
    }

    pub fn motion_symbol(&self, motion: Motion) -> Symbol {
        motion.scaled().sub(&self.name)
    }

    pub fn set_moment(&mut self, side: NodeSide, moment: Expr) {
        if side == NodeSide::Left || !self.is_wall {
            self.moment_left = moment.clone();
        }
        if side == NodeSide::Right || !self.is_wall {
            self.moment_right = moment;
        }
    }
}

impl SpanLayout {
    pub fn new(beam: &Beam) -> SpanLayout {
        let stations = beam.stations.0.iter();
        let nodes: Vec<SpanNode> = stations.filter_map(|at| SpanNode::new(beam, at)).collect();
        let span = |ends: &[SpanNode]| BeamSpan {
            length: ends[0].at.short_to(&ends[1].at),
            ratio: beam.ratio_at(ends[0].at.z),
            loads: Vec::new(),
            shear_start: 0.0.into(),
            shear_end: 0.0.into(),
            angle_start: 0.0.into(),
            angle_end: 0.0.into(),
        };

        let first = nodes.iter().position(|node| node.is_supported);
        let last = nodes.iter().rposition(|node| node.is_supported);
        let mut layout = SpanLayout {
            spans: nodes.windows(2).map(span).collect(),
            inner: first.unwrap_or(0)..last.unwrap_or(0),
            nodes,
        };
        for load in in_order(beam.loads.iter().cloned()) {
            layout.place(load);
        }
        layout
    }

    /// The span that begins at or before a place; at the right end, the last one.
    pub fn span_at(&self, z: f64) -> usize {
        let started = self.nodes.partition_point(|node| node.at.z <= z);
        started.clamp(1, self.spans.len()) - 1
    }

    fn place(&mut self, load: Load) {
        let z = load.start().z;
        let mut span = self.span_at(z);
        if let Load::Distributed(spread) = &load {
            for at in span..=self.span_at(spread.to.z) {
                let part = load.within(&self.nodes[at].at, &self.nodes[at + 1].at);
                self.spans[at].loads.extend(part);
            }
            return;
        }

        let mut ends = self.nodes[span..=span + 1].iter_mut();
        match (ends.find(|node| node.at.z == z), &load) {
            (Some(node), Load::Force { .. }) if node.is_supported => return node.loads.push(load),
            (Some(node), Load::Couple { .. }) if node.is_wall => return node.loads.push(load),
            (Some(node), Load::Couple { side, .. }) if node.is_hinge => {
                span -= usize::from(*side == HingeSide::Left);
            }
            _ => {}
        }
        self.spans[span].loads.push(load);
    }

    /// The nodes from the first support to the last.
    pub fn inner_nodes(&self) -> &[SpanNode] {
        &self.nodes[self.inner.start..=self.inner.end]
    }

    /// Makes letters of the moments and deflections that statics and the supports leave open.
    pub fn name_unknowns(&mut self, sheet: &Sheet, beam: &Beam) {
        for at in self.inner.start..=self.inner.end {
            let has_left = at > self.inner.start;
            let has_right = at < self.inner.end;
            let node = &mut self.nodes[at];
            let is_continuous = !node.is_wall && !node.is_hinge && has_left && has_right;

            let sides = [
                (NodeSide::Left, node.is_wall && has_left),
                (NodeSide::Right, node.is_wall && has_right || is_continuous),
            ];
            for (side, _) in sides.into_iter().filter(|(_, is_open)| *is_open) {
                let moment = sheet.unknown(node.moment_symbol(side), Measure::Moment);
                node.set_moment(side, moment);
            }

            let yielding = beam.yielding_at(node.at.z);
            if !node.is_supported || yielding.is_some_and(|own| own.stiffness.is_some()) {
                let motion = Motion::Deflection;
                let unit = motion.scaled_unit(sheet);
                node.deflection = sheet.unknown(node.motion_symbol(motion), unit);
            }
        }
    }

    /// The bending moments at the start and at the end of a span.
    pub fn moments(&self, span: usize) -> [&Expr; 2] {
        [
            &self.nodes[span].moment_right,
            &self.nodes[span + 1].moment_left,
        ]
    }
}
