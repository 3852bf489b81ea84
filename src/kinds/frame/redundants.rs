//! The redundants that a task names, such as `D.x`.

use super::input::FrameTask;
use super::model::PlaneFrame;
use super::restraint::NodeFreedom;
use super::skeleton::Skeleton;
use crate::fault::Outcome;
use crate::notation::fold_look_alikes;
use crate::task::input::Given;

struct NamedRedundant<'a> {
    written: &'a Given<String>,
    node: usize,
    freedom: NodeFreedom,
}

impl<'a> NamedRedundant<'a> {
    fn read(task: &FrameTask, written: &'a Given<String>) -> Outcome<NamedRedundant<'a>> {
        let text = written.get();
        let malformed = || written.fault("error.frame-redundant-form");
        let (name, key) = text.rsplit_once('.').ok_or_else(malformed)?;
        let freedom = match fold_look_alikes(key).as_str() {
            "moment" => Some(NodeFreedom::Turn),
            key => NodeFreedom::ALL.into_iter().find(|own| own.key() == key),
        };

        Ok(NamedRedundant {
            written,
            freedom: freedom.ok_or_else(malformed)?,
            node: task.keys().node(&written.map(|_| name.to_string()))?,
        })
    }

    fn asks_for_cut(&self, frame: &PlaneFrame) -> bool {
        matches!(self.freedom, NodeFreedom::Along(axis) if !frame.plane.holds(self.node, axis))
    }

    /// The index of its restraint. A moment between two members gets a hinge, unless they are cut.
    fn restraint(&self, skeleton: &mut Skeleton) -> Outcome<usize> {
        let ends = skeleton.frame.ends_at(self.node);
        let found = skeleton.restraints.iter().position(|own| {
            let is_plain = own.is_reaction() || ends.len() == 2;
            own.node == self.node && own.freedom == self.freedom && is_plain
        });
        let is_rigid = !skeleton.frame.is_hinge(self.node);

        match (found, &ends[..]) {
            (Some(at), _) => Ok(at),
            (None, &[_, end]) if self.freedom == NodeFreedom::Turn && is_rigid => {
                Ok(skeleton.insert_hinge(end))
            }
            _ => Err(self.written.fault("error.frame-redundant-absent")),
        }
    }
}

/// The frame cut as the task asks, and the indices of the restraints that it names.
pub fn open_frame(frame: PlaneFrame, task: &FrameTask) -> Outcome<(Skeleton, Vec<usize>)> {
    let named = task.redundants.iter();
    let named: Outcome<Vec<_>> = named.map(|own| NamedRedundant::read(task, own)).collect();
    let named = named?;
    let cut = named.iter().filter(|own| own.asks_for_cut(&frame));
    let wanted: Vec<usize> = cut.map(|own| own.node).collect();

    let mut skeleton = Skeleton::new(frame, &wanted);
    let mut restraints = Vec::new();
    for redundant in &named {
        let restraint = redundant.restraint(&mut skeleton)?;
        if restraints.contains(&restraint) {
            return Err(redundant.written.fault("error.frame-redundant-twice"));
        }
        restraints.push(restraint);
    }
    Ok((skeleton, restraints))
}
