//! A beam, its loads, and what each load adds to an equation of equilibrium.

use super::names::PlaceName;
use super::position::{Position, Stations};
use super::yielding::YieldingSupport;
use crate::fault::{Outcome, Span};
use crate::notation::{phrase, sentences};
use crate::task::input::keywords;
use crate::trace::{Expr, Sheet, sum};

/// With more supports, hinges and steps than this, the universal equation fills pages.
const MOST_JOINTS: usize = 12;
/// With more than this, it could not be read at all.
pub const MOST_JOINTS_IN_ONE_LINE: usize = 30;

#[derive(Clone, Debug)]
pub struct Beam {
    pub stations: Stations,
    /// From left to right.
    pub supports: Vec<Support>,
    /// From left to right.
    pub hinges: Vec<NamedPlace>,
    pub loads: Vec<Load>,
    /// Their vertical components join `loads` once they are worked out.
    pub inclined: Vec<InclinedForce>,
    /// Where the deflection is wanted. They are not stations.
    pub points: Vec<NamedPlace>,
    /// Where the task lists the supports.
    pub span: Span,
    /// Those of the supports that give way, from left to right.
    pub yielding: Vec<YieldingSupport>,
    /// From left to right.
    pub steps: Vec<StiffnessStep>,
    /// Where the stiffness changes, from left to right.
    pub step_edges: Vec<NamedPlace>,
    pub named_method: Option<BeamMethod>,
    /// For the diagrams that Mohr's method multiplies.
    pub has_moments_on_tension_side: bool,
}

keywords! {
    pub enum BeamMethod {
        "initial-parameters" => InitialParameters,
        "mohr" => Mohr,
        "three-moments" => ThreeMoments,
    }
}

#[derive(Clone, Debug)]
pub struct StiffnessStep {
    pub from: Position,
    pub to: Position,
    /// Its stiffness over EI.
    pub ratio: Expr,
}

keywords! {
    pub enum SupportType {
        "pin" => Pin,
        "roller" => Roller,
        "fixed" => Fixed,
    }
}

keywords! {
    /// The part on which a couple at a hinge acts.
    pub enum HingeSide {
        "left" => Left,
        "right" => Right,
    }
}

#[derive(Clone, Debug)]
pub struct Support {
    pub name: PlaceName,
    pub at: Position,
    pub kind: SupportType,
}

#[derive(Clone, Debug)]
pub struct NamedPlace {
    pub name: PlaceName,
    pub at: Position,
}

#[derive(Clone, Debug)]
pub struct InclinedForce {
    pub at: Position,
    pub size: Expr,
    /// The acute angle to the axis.
    pub angle: Expr,
    /// The signs of its components.
    pub rightward: f64,
    pub upward: f64,
}

/// `sense` is 1 for upward or counterclockwise, and −1 for the opposite.
#[derive(Clone, Debug)]
pub enum Load {
    Force {
        at: Position,
        size: Expr,
        sense: f64,
    },
    Couple {
        at: Position,
        size: Expr,
        sense: f64,
        side: HingeSide,
    },
    Distributed(DistributedLoad),
}

#[derive(Clone, Debug)]
pub struct DistributedLoad {
    pub from: Position,
    pub to: Position,
    /// The intensities at `from` and at `to`.
    pub start: Expr,
    pub end: Expr,
    /// The change of intensity per length; it vanishes for a uniform load.
    pub growth: Expr,
    pub sense: f64,
}

/// The upward force of a part of a distributed load, with its distances from the load's edges.
pub struct Resultant {
    pub force: Expr,
    pub from_left: Expr,
    pub from_right: Expr,
}

impl Support {
    pub fn is_fixed(&self) -> bool {
        self.kind == SupportType::Fixed
    }
}

impl Beam {
    pub fn length(&self) -> &Position {
        self.stations.end()
    }

    pub fn support_at(&self, z: f64) -> Option<&Support> {
        self.supports.iter().find(|support| support.at.z == z)
    }

    pub fn hinge_at(&self, z: f64) -> Option<&NamedPlace> {
        self.hinges.iter().find(|hinge| hinge.at.z == z)
    }

    pub fn yielding_at(&self, z: f64) -> Option<&YieldingSupport> {
        self.yielding.iter().find(|own| own.z == z)
    }

    /// Whether a support keeps the deflection there at zero.
    pub fn is_held_at(&self, z: f64) -> bool {
        self.support_at(z).is_some() && self.yielding_at(z).is_none()
    }

    /// Writes what the supports that give way add to the equations. `rigidity` is EI.
    pub fn scale_yielding(&mut self, sheet: &mut Sheet, rigidity: &Expr) -> Outcome<()> {
        let mut text = Vec::new();
        if self.yielding.iter().any(|own| own.stiffness.is_some()) {
            text.push(phrase("beam.spring-law"));
        }
        if self.yielding.iter().any(|own| own.settlement.is_some()) {
            text.push(phrase("beam.settlement-law"));
        }
        text.push(phrase("beam.yielding-scaled"));
        sheet.say(sentences(text));

        let mut supports = self.yielding.iter_mut();
        supports.try_for_each(|support| support.scale(sheet, rigidity))
    }

    /// Supports, hinges and changes of stiffness: each adds unknowns to the universal equation.
    pub fn joint_count(&self) -> usize {
        self.supports.len() + self.hinges.len() + self.step_edges.len()
    }

    /// The method that solves it. A determinate beam has no use for the equation of three moments,
    /// unless it has so many steps or hinges that it is better taken part by part.
    pub fn method(&self) -> BeamMethod {
        let is_indeterminate = self.redundancy() > 0;
        let is_long = self.joint_count() > MOST_JOINTS;
        let suits_statics =
            !self.hinges.is_empty() && self.joint_count() <= MOST_JOINTS_IN_ONE_LINE;
        let needs_spans = is_long && (is_indeterminate || !suits_statics);
        match self.named_method {
            Some(BeamMethod::ThreeMoments) if is_indeterminate => BeamMethod::ThreeMoments,
            Some(BeamMethod::ThreeMoments) | None if needs_spans => BeamMethod::ThreeMoments,
            Some(BeamMethod::Mohr) => BeamMethod::Mohr,
            _ => BeamMethod::InitialParameters,
        }
    }

    pub fn reaction_count(&self) -> usize {
        let walls = self.supports.iter().filter(|own| own.is_fixed());
        self.supports.len() + walls.count()
    }

    /// How many more reactions there are than equations of statics.
    pub fn redundancy(&self) -> usize {
        self.reaction_count().saturating_sub(2 + self.hinges.len())
    }
}

impl DistributedLoad {
    pub fn is_uniform(&self) -> bool {
        self.start.value() == self.end.value() && self.growth.vanishes()
    }

    fn intensity(&self, at: &Position) -> Expr {
        if at.z == self.to.z {
            self.end.clone()
        } else {
            &self.start + &self.growth * self.from.short_to(at)
        }
    }

    /// The part between two places, if any of it is.
    pub fn between(&self, left: &Position, right: &Position) -> Option<DistributedLoad> {
        let from = if left.z > self.from.z {
            left
        } else {
            &self.from
        };
        let to = if right.z < self.to.z { right } else { &self.to };
        (from.z < to.z).then(|| DistributedLoad {
            from: from.clone(),
            to: to.clone(),
            start: self.intensity(from),
            end: self.intensity(to),
            ..self.clone()
        })
    }

    /// A trapezoid is two triangles. `length` is the load's own, in the form that is to be printed.
    pub fn resultants(&self, length: &Expr) -> Vec<Resultant> {
        if self.is_uniform() {
            return vec![Resultant {
                force: self.sense * &self.start * length,
                from_left: length / 2.0,
                from_right: length / 2.0,
            }];
        }

        let falling = Resultant {
            force: self.sense * &self.start * length / 2.0,
            from_left: length / 3.0,
            from_right: 2.0 * length / 3.0,
        };
        let rising = Resultant {
            force: self.sense * &self.end * length / 2.0,
            from_left: 2.0 * length / 3.0,
            from_right: length / 3.0,
        };
        let mut triangles = vec![falling, rising];
        triangles.retain(|triangle| triangle.force.value() != 0.0);
        triangles
    }

    fn upward(&self) -> Expr {
        let resultants = self.resultants(&self.from.to(&self.to));
        sum(resultants.into_iter().map(|part| part.force))
    }

    fn moment_about(&self, pole: &Position) -> Expr {
        let DistributedLoad { from, to, .. } = self;
        if self.is_uniform() && (from.z..=to.z).contains(&pole.z) {
            let of_side = |length: Expr| self.sense * &self.start * length.pow(2) / 2.0;
            return -of_side(from.to(pole)) + of_side(pole.to(to));
        }

        let moment = |part: Resultant| {
            if pole.z <= from.z {
                part.force * (pole.to(from) + part.from_left)
            } else if pole.z >= to.z {
                -(part.force * (to.to(pole) + part.from_right))
            } else {
                part.force * (part.from_left - from.to(pole))
            }
        };
        sum(self.resultants(&from.to(to)).into_iter().map(moment))
    }
}

impl Load {
    pub fn force(at: &Position, size: &Expr, sense: f64) -> Load {
        Load::Force {
            at: at.clone(),
            size: size.clone(),
            sense,
        }
    }

    /// A couple that is not on a hinge.
    pub fn couple(at: &Position, size: &Expr, sense: f64) -> Load {
        Load::Couple {
            at: at.clone(),
            size: size.clone(),
            sense,
            side: HingeSide::Right,
        }
    }

    pub fn start(&self) -> &Position {
        match self {
            Load::Force { at, .. } | Load::Couple { at, .. } => at,
            Load::Distributed(load) => &load.from,
        }
    }

    pub fn distributed(&self) -> Option<&DistributedLoad> {
        match self {
            Load::Distributed(load) => Some(load),
            _ => None,
        }
    }

    /// The part of it from `left` up to `right`. What is applied at `right` itself is left out.
    pub fn within(&self, left: &Position, right: &Position) -> Option<Load> {
        match self {
            Load::Distributed(load) => load.between(left, right).map(Load::Distributed),
            _ => (left.z..right.z)
                .contains(&self.start().z)
                .then(|| self.clone()),
        }
    }

    /// A reaction that came out as zero.
    pub fn is_zero(&self) -> bool {
        matches!(self, Load::Force { size, .. } | Load::Couple { size, .. } if size.value() == 0.0)
    }

    /// The load as seen from behind the page, with z running from the right end.
    pub fn mirrored(&self, length: &Position) -> Load {
        match self {
            Load::Force { at, size, sense } => Load::force(&length.minus(at), size, *sense),
            Load::Couple {
                at, size, sense, ..
            } => Load::couple(&length.minus(at), size, -sense),
            Load::Distributed(load) => Load::Distributed(DistributedLoad {
                from: length.minus(&load.to),
                to: length.minus(&load.from),
                start: load.end.clone(),
                end: load.start.clone(),
                growth: -&load.growth,
                sense: load.sense,
            }),
        }
    }
}

/// The loads that stand for all that is left of a section with these internal forces.
pub fn section_loads(at: &Position, moment: &Expr, shear: &Expr) -> Vec<Load> {
    let mut loads = vec![Load::couple(at, moment, -1.0), Load::force(at, shear, 1.0)];
    loads.retain(|load| !load.is_zero());
    loads
}

/// The sum of the upward forces.
pub fn upward(loads: &[Load]) -> Expr {
    sum(loads.iter().map(|load| match load {
        Load::Force { size, sense, .. } => *sense * size,
        Load::Couple { .. } => 0.0.into(),
        Load::Distributed(load) => load.upward(),
    }))
}

/// The sum of the counterclockwise moments.
pub fn moment_about(loads: &[Load], pole: &Position) -> Expr {
    sum(loads.iter().map(|load| match load {
        Load::Force { at, size, sense } if at.z >= pole.z => *sense * size * pole.to(at),
        Load::Force { at, size, sense } => -sense * size * at.to(pole),
        Load::Couple { size, sense, .. } => *sense * size,
        Load::Distributed(load) => load.moment_about(pole),
    }))
}

/// The loads in the order in which one meets them from the left.
pub fn in_order(loads: impl IntoIterator<Item = Load>) -> Vec<Load> {
    let mut loads: Vec<Load> = loads.into_iter().collect();
    loads.sort_by(|one, other| {
        let by_place = one.start().z.total_cmp(&other.start().z);
        by_place.then(
            one.distributed()
                .is_some()
                .cmp(&other.distributed().is_some()),
        )
    });
    loads
}
