//! A continuous beam by the equation of three moments. Each step takes one span at a time, so the
//! work grows only as their number does.

mod equations;
mod figure;
mod forces;
mod layout;
mod line;
mod load_angles;

pub use self::forces::SolvedSpans;
use self::layout::SpanLayout;
use super::model::Beam;
use super::reactions::Reaction;
use super::redundant::write_degree;
use crate::fault::Outcome;
use crate::notation::{phrase, sentences};
use crate::trace::Sheet;

/// Finds the `reactions`, and on the way the forces at the ends of each span.
pub fn solve(sheet: &mut Sheet, beam: &Beam, reactions: &mut [Reaction]) -> Outcome<SolvedSpans> {
    let mut layout = SpanLayout::new(beam);
    let is_indeterminate = beam.redundancy() > 0;
    if is_indeterminate {
        write_degree(sheet, beam)?;
        sheet.step("beam.step-primary");
        layout.name_unknowns(sheet, beam);
        introduce(sheet, beam, &layout);
    } else {
        layout.name_unknowns(sheet, beam);
        sheet.say(if beam.hinges.is_empty() {
            "beam.by-parts"
        } else {
            "beam.by-spans-hinged"
        });
    }

    forces::write_overhangs(sheet, &mut layout)?;
    equations::write_settled(sheet, beam, &mut layout)?;
    load_angles::write(sheet, &mut layout)?;
    if is_indeterminate {
        sheet.step("beam.step-three-moments");
    }
    equations::solve(sheet, beam, &mut layout)?;
    if is_indeterminate {
        sheet.step("beam.step-checked-reactions");
    }
    forces::write_shears(sheet, &mut layout)?;
    forces::write_reactions(sheet, beam, &layout, reactions)?;
    Ok(SolvedSpans { layout })
}

fn introduce(sheet: &mut Sheet, beam: &Beam, layout: &SpanLayout) {
    let mut text = vec![phrase("beam.spans-primary").with("figure", sheet.next_figure())];
    if layout.inner_nodes().iter().any(|node| !node.is_supported) {
        text.push(phrase("beam.spans-free-nodes"));
    }
    sheet.say(sentences(text));
    sheet.figure(figure::primary_system(beam, layout));
}
