//! The keys of a beam-column's task.

use crate::fault::Faults;
use crate::mechanics::beam::input::{self as beam, BeamKeys, Direction, ForceInput, HeadingInput};
use crate::mechanics::beam::input::{LoadInput, PointInput, StiffnessInput, SupportInput};
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::beam::position::check_on_bar;
use crate::mechanics::buckling::{MaterialInput, material};
use crate::mechanics::section::{About, Property, SectionInput};
use crate::notation::Function;
use crate::quantity::Measure;
use crate::task::input::{Given, inline, input, list, map, positive};

input! {
    pub struct BeamColumnTask in "beam-column" checked by check {
        beam: StrutInput = inline(),
        section: SectionInput = map(),
        stiffness: StiffnessInput = inline(),
        compression: Given = positive(Measure::Force),
        allowable_stress: Option<Given> = positive(Measure::Stress).optional(),
        limit_stress: Option<Given> = positive(Measure::Stress).optional(),
        /// Its table of φ checks buckling about the other axis, unless that is the stronger.
        material: Option<Given<MaterialInput>> = material().placed().optional(),
    }
}

input! {
    /// A simple span or a cantilever, with transverse loads alone.
    pub struct StrutInput in "beam" checked by check {
        length: Given = beam::length(),
        /// They are judged together, so all of them have to be sound.
        supports: Given<Vec<SupportInput>> = list(map()).placed(),
        loads: Vec<LoadInput> = beam::loads(),
        points: Vec<PointInput> = beam::points(),
    }
}

impl BeamColumnTask {
    fn check(&self, faults: &mut Faults) {
        let axis = *self.section.axis.peek();
        let mut needed = vec![Property::Area, Property::Modulus(axis)];
        if let StiffnessInput::Modulus(_) = self.stiffness {
            needed.push(Property::Inertia(axis));
        }

        if let Some(material) = &self.material {
            needed.extend([Property::Inertia(About::X), Property::Inertia(About::Y)]);
            material.peek().check_factors(faults);
            if self.allowable_stress.is_none() {
                faults.push(material.needs("allowable_stress"));
            }
        }
        self.section.check_sized(faults);
        self.section.check_has(&needed, faults);
        self.section.check_bends_in_plane(faults);
    }
}

impl StrutInput {
    pub fn keys(&self) -> BeamKeys<'_> {
        BeamKeys {
            length: &self.length,
            supports: &self.supports,
            hinges: &[],
            loads: &self.loads,
            points: &self.points,
        }
    }

    fn check(&self, faults: &mut Faults) {
        self.keys().check(faults);

        let length = self.length.number();
        let mut supports = self.supports.peek().iter();
        let are_on_bar = supports.all(|support| check_on_bar(&support.at, length).is_ok());
        if are_on_bar && !self.is_span_or_cantilever() {
            faults.push(self.supports.fault("error.strut-supports"));
        }

        for load in &self.loads {
            if let LoadInput::Force(force) = load
                && is_inclined(force)
            {
                faults.push(force.force.fault("error.inclined-on-strut"));
            }
        }
    }

    fn is_span_or_cantilever(&self) -> bool {
        let ends = [0.0, self.length.number()];
        let is_at_end = |own: &SupportInput| ends.iter().any(|z| self.keys().is_at(&own.at, *z));
        let is_fixed = |own: &SupportInput| *own.kind.peek() == SupportType::Fixed;

        let supports = self.supports.peek();
        let suit_the_scheme = match &supports[..] {
            [wall] => is_fixed(wall),
            [left, right] => !is_fixed(left) && !is_fixed(right),
            _ => false,
        };
        suit_the_scheme && supports.iter().all(is_at_end)
    }
}

fn is_inclined(input: &ForceInput) -> bool {
    let is_off_vertical = match &input.heading {
        Some(HeadingInput::Angle(angle)) if angle.is_stand_in() => false,
        Some(HeadingInput::Angle(angle)) => angle.peek().call(Function::Cos).value() != 0.0,
        Some(HeadingInput::Word(word)) => matches!(word.peek(), Direction::Left | Direction::Right),
        None => false,
    };
    is_off_vertical && input.force.number() != 0.0
}
