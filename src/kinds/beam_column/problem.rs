//! A beam-column's task with its data  on the sheet.

use super::input::BeamColumnTask;
use crate::fault::Outcome;
use crate::mechanics::beam::input::StiffnessInput;
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::position::Position;
use crate::mechanics::buckling::{CompressedBar, FactorTable};
use crate::mechanics::section::{Property, Section};
use crate::notation::{Phrase, Symbol};
use crate::quantity::unit;
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet};

pub struct BeamColumnProblem {
    pub force: Expr,
    pub beam: Beam,
    /// The free end of a cantilever; a simple span has none.
    pub tip: Option<Position>,
    /// The ends are taken to be held alike in both planes.
    pub bar: CompressedBar,
    pub section: Section,
    pub stiffness: GivenStiffness,
    pub allowable_stress: Option<Expr>,
    pub limit_stress: Option<Expr>,
    pub other_axis: OtherAxis,
    /// A stronger other axis has no use for it.
    pub factors: Option<FactorTable>,
    /// The sentence that names it.
    pub material: Option<Phrase>,
}

pub enum GivenStiffness {
    Modulus(Expr),
    Rigidity(Expr),
}

/// How the section resists buckling out of the plane of bending, beside how it does in that plane.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OtherAxis {
    Weaker,
    Equal,
    Stronger,
    /// A custom section lacks this second moment.
    Unknown(Property),
}

impl OtherAxis {
    fn of(sheet: &Sheet, section: &Section) -> Outcome<OtherAxis> {
        let in_plane = Property::Inertia(section.axis());
        let sideways = Property::Inertia(section.axis().other());
        if let Some(lacking) = [sideways, in_plane].iter().find(|own| !section.has(**own)) {
            return Ok(OtherAxis::Unknown(*lacking));
        }

        let in_plane = section.formula(in_plane)?;
        let sideways = section.formula(sideways)?;
        if !sheet.aside(|scratch| scratch.at_least(&sideways, &in_plane)) {
            Ok(OtherAxis::Weaker)
        } else if sheet.aside(|scratch| scratch.at_most(&sideways, &in_plane)) {
            Ok(OtherAxis::Equal)
        } else {
            Ok(OtherAxis::Stronger)
        }
    }
}

fn free_end(beam: &Beam) -> Option<Position> {
    let ends = [beam.stations.start(), beam.length()];
    let free = ends
        .into_iter()
        .find(|end| beam.support_at(end.z).is_none());
    free.cloned()
}

/// A length that the task gives as a bare number stands among the data under `letter`.
fn length_in_letters(beam: &Beam, letter: Symbol) -> Expr {
    let length = beam.length().short();
    match length.leaf() {
        Some(leaf) if leaf.symbol.is_none() => length.named(letter),
        _ => length,
    }
}

impl BeamColumnProblem {
    pub fn enter(
        sheet: &mut Sheet,
        task: &BeamColumnTask,
        conventions: &Conventions,
    ) -> Outcome<BeamColumnProblem> {
        let force = task.compression.enter(sheet, "F");
        let length_letter = sheet.first_free(&["l", "L"]);
        let beam = task.beam.keys().enter(sheet);
        let section = task.section.enter(sheet, conventions);
        let stiffness = match &task.stiffness {
            StiffnessInput::Modulus(given) => GivenStiffness::Modulus(given.enter(sheet, "E")),
            StiffnessInput::Rigidity(given) => GivenStiffness::Rigidity(given.enter(sheet, "EI")),
        };

        let tip = free_end(&beam);
        let length_factor = Expr::stated(if tip.is_some() { 2.0 } else { 1.0 }, unit::PURE);
        let bar = CompressedBar::new(
            length_in_letters(&beam, length_letter),
            length_factor.named(sheet.own("μ")),
        );

        let other_axis = OtherAxis::of(sheet, &section)?;
        let material = match other_axis {
            OtherAxis::Weaker | OtherAxis::Equal => task.material.as_ref().map(Given::peek),
            OtherAxis::Stronger | OtherAxis::Unknown(_) => None,
        };
        let factors = material.map(|own| own.factor_table(task.beam.length.span()));

        Ok(BeamColumnProblem {
            force,
            beam,
            tip,
            bar,
            section,
            stiffness,
            allowable_stress: task.allowable_stress.enter(sheet, "[σ]"),
            limit_stress: task.limit_stress.enter(sheet, "σ_@limit"),
            other_axis,
            factors: factors.transpose()?,
            material: material.and_then(|own| own.sentence()),
        })
    }

    /// About an equal axis, Euler's force is that of the plane of bending, so only φ can tell more.
    pub fn is_checked_sideways(&self) -> bool {
        self.other_axis == OtherAxis::Weaker || self.factors.is_some()
    }

    /// Whether the task asks for a verdict.
    pub fn has_conditions(&self) -> bool {
        self.allowable_stress.is_some() || self.is_checked_sideways()
    }
}
