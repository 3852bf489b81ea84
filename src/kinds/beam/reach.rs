//! How large a beam each named method takes. Beyond that its pages could not be read.

use crate::fault::Outcome;
use crate::mechanics::beam::model::{Beam, BeamMethod, MOST_JOINTS_IN_ONE_LINE};
use crate::task::input::Given;

const MOST_REDUNDANTS: usize = 6;
const MOST_SEGMENTS: usize = 20;
/// Points and hinges together: each has its unit loads.
const MOST_PLACES: usize = 8;

pub fn check_within_reach(beam: &Beam, method: &Given<BeamMethod>) -> Outcome<()> {
    match method.peek() {
        BeamMethod::InitialParameters if beam.joint_count() > MOST_JOINTS_IN_ONE_LINE => {
            let found = method.fault("error.beyond-parameters");
            Err(found.with("limit", MOST_JOINTS_IN_ONE_LINE))
        }
        BeamMethod::Mohr if !suits_mohr(beam) => Err(method
            .fault("error.beyond-mohr")
            .with("degree", MOST_REDUNDANTS)
            .with("segments", MOST_SEGMENTS)
            .with("places", MOST_PLACES)),
        _ => Ok(()),
    }
}

fn suits_mohr(beam: &Beam) -> bool {
    let segments = beam.stations.0.len() - 1;
    beam.redundancy() <= MOST_REDUNDANTS
        && segments <= MOST_SEGMENTS
        && beam.points.len() + beam.hinges.len() <= MOST_PLACES
}
