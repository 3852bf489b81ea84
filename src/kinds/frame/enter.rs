//! From a frame's keys to its model, with the lengths and angles that have to be worked out.

use super::input::FrameTask;
use super::model::{FrameMember, MemberSpread, PlaneFrame, joined_names};
use crate::fault::{Fault, Outcome};
use crate::mechanics::plane::input::PlaneLoadInput;
use crate::mechanics::plane::{Plane, PlaneAxis, PlaneLoad};
use crate::notation::{Function, sym};
use crate::quantity::Measure;
use crate::task::as_written;
use crate::trace::{Expr, Sheet};

/// A node lies on a line if it is nearer to it than this share of the line's length.
const ON_LINE: f64 = 1e-7;

pub fn enter_frame(sheet: &mut Sheet, task: &FrameTask) -> Outcome<PlaneFrame> {
    let plane = task.keys().enter(sheet)?;
    let mut lines = Vec::new();
    for member in task.members.peek() {
        let from = task.keys().take_node(&member.from)?;
        lines.push([from, task.keys().take_node(&member.to)?]);
    }
    check_nodes_are_joined(task, &plane, &lines)?;
    check_loads_are_on_members(task, &plane, &lines)?;

    let mut geometry = GeometryStep {
        sheet,
        plane: &plane,
        is_open: false,
    };
    let mut members = Vec::new();
    for (input, nodes) in task.members.peek().iter().zip(lines) {
        let ratio = input.ratio.get();
        geometry.sheet.list_givens(&as_written(&ratio));
        members.push(geometry.member(nodes, ratio.value())?);
    }
    for load in &plane.loads {
        geometry.spread(load, &mut members)?;
    }

    Ok(PlaneFrame {
        hinges: task.take_nodes(&task.hinges)?,
        plane,
        members,
    })
}

/// The share of the way between two nodes at which a third lies, if it is on that line.
fn share_along(plane: &Plane, [from, to]: [usize; 2], node: usize) -> Option<f64> {
    let reach = |end| PlaneAxis::BOTH.map(|axis| plane.offset(from, end, axis).value());
    let [run, rise] = reach(to);
    let [x, y] = reach(node);
    let square = run * run + rise * rise;

    let share = (x * run + y * rise) / square;
    let aside = (x * rise - y * run) / square;
    (aside.abs() < ON_LINE && (-ON_LINE..1.0 + ON_LINE).contains(&share)).then_some(share)
}

fn check_nodes_are_joined(task: &FrameTask, plane: &Plane, lines: &[[usize; 2]]) -> Outcome<()> {
    let fault_of = |node: usize, key| -> Fault {
        let name = &task.nodes.peek()[node].0;
        name.fault(key).with("node", name.peek().as_str())
    };

    for node in 0..plane.nodes.len() {
        let passes = |line: &&[usize; 2]| {
            !line.contains(&node) && share_along(plane, **line, node).is_some()
        };
        if let Some(&[from, to]) = lines.iter().find(passes) {
            return Err(fault_of(node, "error.frame-node-on-member")
                .with("from", plane.name(from))
                .with("to", plane.name(to)));
        }
    }

    let mut reached = vec![lines[0][0]];
    while let Some(line) = lines
        .iter()
        .find(|line| reached.contains(&line[0]) != reached.contains(&line[1]))
    {
        reached.extend(line);
    }
    match (0..plane.nodes.len()).find(|node| !reached.contains(node)) {
        Some(apart) => Err(fault_of(apart, "error.frame-node-apart")),
        None => Ok(()),
    }
}

/// Members must cover the whole line of each distributed load.
fn check_loads_are_on_members(
    task: &FrameTask,
    plane: &Plane,
    lines: &[[usize; 2]],
) -> Outcome<()> {
    for load in task.loads.peek() {
        let PlaneLoadInput::Distributed(load) = load else {
            continue;
        };
        let ends = [task.keys().node(&load.from)?, task.keys().node(&load.to)?];
        let shares = lines
            .iter()
            .filter_map(|line| shares_of(plane, ends, *line));
        let covered: f64 = shares.map(|[start, end]| (end - start).abs()).sum();
        if covered < 1.0 - ON_LINE {
            let found = load.to.fault("error.frame-load-off-members");
            return Err(found.with("from", load.from.peek().as_str()));
        }
    }
    Ok(())
}

/// Where a member starts and ends along a line, if it lies on it.
fn shares_of(plane: &Plane, line: [usize; 2], member: [usize; 2]) -> Option<[f64; 2]> {
    let start = share_along(plane, line, member[0])?;
    Some([start, share_along(plane, line, member[1])?])
}

/// The step of what the drawing does not give. A square frame has none.
struct GeometryStep<'a> {
    sheet: &'a mut Sheet,
    plane: &'a Plane,
    is_open: bool,
}

impl GeometryStep<'_> {
    fn say(&mut self, reason: &'static str) {
        if !self.is_open {
            self.sheet.step("frame.step-geometry");
            self.is_open = true;
        }
        self.sheet.say(reason);
    }

    fn member(&mut self, nodes: [usize; 2], ratio: f64) -> Outcome<FrameMember> {
        let [from, to] = nodes;
        let run = self.plane.gap(from, to, PlaneAxis::X);
        let rise = self.plane.gap(from, to, PlaneAxis::Y);
        let mut length = self.plane.distance(from, to);
        let mut angle = None;

        if !run.vanishes() && !rise.vanishes() {
            if !self.is_open {
                self.say("frame.inclined");
            }
            let name = joined_names(self.plane, self.plane.name(from), self.plane.name(to));
            length = self
                .sheet
                .define(sym("l").sub(&name), length, Measure::Length)?;
            let slope = (rise / run).call(Function::Atan);
            let found = self
                .sheet
                .beside()
                .define(sym("α").sub(&name), slope, Measure::Angle)?;
            angle = Some(found);
        }

        Ok(FrameMember {
            nodes,
            ratio,
            length,
            heading: self.plane.heading(from, to, angle),
            spreads: Vec::new(),
        })
    }

    /// Hands a distributed load out to the members under it.
    fn spread(&mut self, load: &PlaneLoad, members: &mut [FrameMember]) -> Outcome<()> {
        let PlaneLoad::Distributed {
            from,
            to,
            start,
            end,
            heading,
        } = load
        else {
            return Ok(());
        };

        let line = [*from, *to];
        let mut known = vec![(*from, start.clone()), (*to, end.clone())];
        for member in members {
            if shares_of(self.plane, line, member.nodes).is_none() {
                continue;
            }
            let at_start = self.intensity(line, member.nodes[0], &mut known)?;
            let at_end = self.intensity(line, member.nodes[1], &mut known)?;
            member.spreads.push(MemberSpread {
                sizes: [at_start, at_end],
                heading: heading.clone(),
            });
        }
        Ok(())
    }

    /// `known` has the intensity at each node so far, the load's two edges first.
    fn intensity(
        &mut self,
        [from, to]: [usize; 2],
        node: usize,
        known: &mut Vec<(usize, Expr)>,
    ) -> Outcome<Expr> {
        let start = &known[0].1;
        let end = &known[1].1;
        if start.value() == end.value() {
            return Ok(start.clone());
        }
        if let Some((_, size)) = known.iter().find(|(own, _)| *own == node) {
            return Ok(size.clone());
        }

        if known.len() == 2 {
            self.say("frame.intensities");
        }
        let is_upright = self.plane.gap(from, to, PlaneAxis::X).vanishes();
        let axis = if is_upright {
            PlaneAxis::Y
        } else {
            PlaneAxis::X
        };
        let share = self.plane.gap(from, node, axis) / self.plane.gap(from, to, axis);
        let symbol = sym("q").sub(self.plane.name(node));
        let formula = start + (end - start) * share;
        let size = self.sheet.define(symbol, formula, Measure::LineLoad)?;
        known.push((node, size.clone()));
        Ok(size)
    }
}
