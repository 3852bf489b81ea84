//! The key `parts`: shapes with their places, and the faults between them.

use super::assembly::{Alignment, Assembly, AssemblyFault, AttachedPlace, Composition};
use super::assembly::{FrameSide, PartPlace, PartShape, SectionPart};
use super::geometry::Flaw;
use super::keys::{AngleInput, BoxInput, ChannelInput, CircleInput, FlangedInput, IBeamInput};
use super::keys::{PolygonInput, PoseInput, RectangleInput, RingInput, SectionPointInput};
use super::keys::{SemicircleInput, SquareInput, TrapezoidInput, TriangleInput, whole_number};
use super::pose::Pose;
use super::sizes::SizeEntry;
use crate::fault::{Fault, Faults, Outcome, Span, fault};
use crate::quantity::{Measure, Units};
use crate::task::Switch;
use crate::task::input::{Given, Keyword, Read, inline, inline_if_present, input};
use crate::task::input::{list, map, place, quantity, word};
use crate::trace::Sheet;

const MOST_PARTS: usize = 20;

input! {
    pub struct PartsInput in "section" {
        parts: Given<Vec<SectionPartInput>> = list(map()).placed(),
    }
}

input! {
    pub struct SectionPartInput in "part" {
        shape: PartShapeInput = inline(),
        pose: PoseInput = inline(),
        place: Option<PartPlaceInput> = inline_if_present(),
        hole: Given<Switch> = word().or("false").seldom(),
        span: Span = place(),
    }
}

input! {
    pub enum PartShapeInput in "part" by "shape" {
        "rectangle" => Rectangle(RectangleInput),
        "square" => Square(SquareInput),
        "circle" => Circle(CircleInput),
        "ring" => Ring(RingInput),
        "semicircle" => Semicircle(SemicircleInput),
        "triangle" => Triangle(TriangleInput),
        "right-triangle" => RightTriangle(TriangleInput),
        "trapezoid" => Trapezoid(TrapezoidInput),
        "i-beam" => IBeam(IBeamInput),
        "channel" => Channel(ChannelInput),
        "angle" => Angle(AngleInput),
        "tee" => Tee(FlangedInput),
        "i-section" => ISection(FlangedInput),
        "box" => Box(BoxInput),
        "polygon" => Polygon(PolygonInput),
    }
}

input! {
    pub enum PartPlaceInput in "part" {
        Corner(SectionPointInput) = map().key("at"),
        Centroid(SectionPointInput) = map().key("centre").alias("center"),
        Attached(AttachInput) = map().key("attach"),
    }
}

input! {
    pub struct AttachInput in "attach" {
        to: Given = whole_number(MOST_PARTS),
        side: Given<FrameSide> = word(),
        align: Given<Alignment> = word().or("centre"),
        offset: Given = quantity(Measure::Size).or("0").seldom(),
    }
}

impl PartShapeInput {
    fn element(&self, entry: &mut SizeEntry) -> Outcome<PartShape> {
        match self {
            PartShapeInput::Rectangle(own) => entry.rectangle(own),
            PartShapeInput::Square(own) => entry.square(own),
            PartShapeInput::Circle(own) => entry.circle(own),
            PartShapeInput::Ring(own) => entry.ring(own),
            PartShapeInput::Semicircle(own) => Ok(entry.semicircle(own)),
            PartShapeInput::Triangle(own) => Ok(entry.triangle(own)),
            PartShapeInput::RightTriangle(own) => Ok(entry.right_triangle(own)),
            PartShapeInput::Trapezoid(own) => Ok(entry.trapezoid(own)),
            PartShapeInput::IBeam(own) => entry.rolled(&own.number, &own.count),
            PartShapeInput::Channel(own) => entry.rolled(&own.number, &own.count),
            PartShapeInput::Angle(own) => entry.rolled(&own.number, &own.count),
            PartShapeInput::Tee(own) => entry.tee(own),
            PartShapeInput::ISection(own) => entry.i_section(own),
            PartShapeInput::Box(own) => entry.hollow_box(own),
            PartShapeInput::Polygon(own) => entry.polygon(own),
        }
    }
}

impl AttachInput {
    /// For the part with the index `own`, among `count`.
    fn enter(&self, entry: &mut SizeEntry, own: usize, count: usize) -> Outcome<AttachedPlace> {
        let to = self.to.get().value() as usize - 1;
        if to >= count || to == own {
            return Err(self.to.fault("error.no-such-part").with("count", count));
        }

        let side = self.side.get();
        let align = self.align.get();
        if align
            .side()
            .is_some_and(|flush| flush.axis() == side.axis())
        {
            let is_across =
                |own: &Alignment| own.side().is_none_or(|own| own.axis() != side.axis());
            let known = Alignment::ALL.iter().filter(|(_, own)| is_across(own));
            let known: Vec<&str> = known.map(|(word, _)| *word).collect();
            let found = self.align.fault("error.align-along-side");
            return Err(found.with("side", side.word()).with("known", known));
        }

        Ok(AttachedPlace {
            to,
            side,
            align,
            offset: entry.length(&self.offset),
        })
    }
}

impl SectionPartInput {
    fn enter(&self, sheet: &mut Sheet, own: usize, count: usize) -> Read<SectionPart> {
        let number = (count > 1).then_some(own + 1);
        let mut entry = SizeEntry::new(sheet, number, self.span);
        let mut faults = Faults::default();

        let element = faults.keep(self.shape.element(&mut entry));
        let place = faults.keep(match &self.place {
            None => Ok(PartPlace::Unstated),
            Some(PartPlaceInput::Corner(at)) => Ok(PartPlace::Corner(entry.point(at))),
            Some(PartPlaceInput::Centroid(at)) => Ok(PartPlace::Centroid(entry.point(at))),
            Some(PartPlaceInput::Attached(attach)) => attach
                .enter(&mut entry, own, count)
                .map(PartPlace::Attached),
        });
        let (element, place) = element.zip(place).ok_or(faults)?;
        Ok(SectionPart {
            element,
            place,
            pose: self.pose.get(),
            is_hole: self.hole.get() == Switch::On,
        })
    }
}

/// A sheet for trying a section's keys before the task is solved.
pub fn spare_sheet() -> Sheet {
    Sheet::new(Units::default(), Vec::new())
}

impl PartsInput {
    /// Enters the sizes among the data, and fits the parts together. `pose` is that of the whole.
    pub(super) fn assemble(&self, sheet: &mut Sheet, pose: Pose) -> Read<Assembly> {
        let inputs = self.parts.peek();
        if !(1..=MOST_PARTS).contains(&inputs.len()) {
            let found = self.parts.fault("error.count-of-parts");
            return Err(found.with("limit", MOST_PARTS).into());
        }

        let mut faults = Faults::default();
        let mut parts = Vec::new();
        for (own, input) in inputs.iter().enumerate() {
            parts.extend(faults.keep(input.enter(sheet, own, inputs.len())));
        }
        if parts.len() < inputs.len() {
            return Err(faults);
        }

        let composition = Composition { parts, pose };
        let placed = composition.placing_order();
        if let Some(adrift) = (0..inputs.len()).find(|own| !placed.contains(own)) {
            let found = fault("error.attached-in-circle").with("number", adrift + 1);
            return Err(found.at(inputs[adrift].span).into());
        }
        let span_of = |part: usize| inputs[part].span;
        Assembly::new(composition, sheet.units).map_err(|found| worded(found, span_of).into())
    }

    pub fn check(&self, faults: &mut Faults) {
        faults.keep(self.assemble(&mut spare_sheet(), Pose::default()));
    }

    /// For parts that have passed their `check`.
    pub fn enter(&self, sheet: &mut Sheet) -> Assembly {
        let assembly = self.assemble(sheet, Pose::default());
        assembly.expect("the check of the input has assembled these parts")
    }
}

/// The fault at the part that causes it.
pub fn worded(found: AssemblyFault, span_of: impl Fn(usize) -> Span) -> Fault {
    let flaw = match found {
        AssemblyFault::Faulty(found) => return found.at(span_of(0)),
        AssemblyFault::Flawed(flaw) => flaw,
    };
    let (found, part) = match flaw {
        Flaw::Overlap(other, part) => (fault("error.parts-overlap").with("other", other + 1), part),
        Flaw::HolesOverlap(other, part) => {
            (fault("error.holes-overlap").with("other", other + 1), part)
        }
        Flaw::HoleOutside(part) => (fault("error.hole-outside"), part),
        Flaw::TooThin(part) => (fault("error.part-too-thin"), part),
        Flaw::NoMaterial => (fault("error.no-material"), 0),
    };
    found.with("number", part + 1).at(span_of(part))
}
