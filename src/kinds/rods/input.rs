//! The keys of a system of pinned rods, and the faults between them.

use crate::fault::{Faults, Span, fault};
use crate::mechanics::allowable::{AllowableStressInput, allowable_stress};
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::plane::PlaneAxis;
use crate::mechanics::plane::input::{NamedNodes, PlaneKeys, node_name, nodes};
use crate::mechanics::plane::input::{PlaneLoadInput, PlaneSupportInput};
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::input::{Given, each, inline, inline_if_present, input, keywords, list, map};
use crate::task::input::{place, positive, quantity, word};

const MOST_NODES: usize = 30;
const MOST_RODS: usize = 60;

input! {
    pub struct RodsTask in "rods" checked by check {
        nodes: NamedNodes = nodes(),
        rods: Given<Vec<RodInput>> = each(map()).placed(),
        rigid: Vec<RigidInput> = each(list(node_name()).placed()).or_empty(),
        supports: Vec<PlaneSupportInput> = each(map().map(RodSupportInput::in_plane)),
        loads: Vec<PlaneLoadInput> = each(map()).or_empty(),
        material: RodMaterialInput = inline(),
    }
}

/// The nodes of one rigid body.
pub type RigidInput = Given<Vec<Given<String>>>;

input! {
    pub struct RodInput in "rod" {
        from: Given<String> = node_name(),
        to: Given<String> = node_name(),
        /// Where no rod has one, all have the unknown area A.
        size: Option<RodSizeInput> = inline_if_present(),
        /// Positive when it is made too long.
        misfit: Option<Given> = quantity(Measure::Size).optional().seldom(),
        material: RodMaterialInput = inline().seldom(),
        span: Span = place(),
    }
}

input! {
    pub enum RodSizeInput in "rod" {
        Area(Given) = positive(Measure::Area).key("area"),
        Section(SectionInput) = map().key("section"),
        Ratio(Given) = positive(Measure::Pure).key("ratio"),
    }
}

input! {
    /// A rod's own values take the place of the task's.
    pub struct RodMaterialInput in "rod" {
        modulus: Option<Given> = positive(Measure::Stress).key("E").optional(),
        alpha: Option<Given> = quantity(Measure::Expansion).optional(),
        heating: Option<Given> = quantity(Measure::Heating).optional(),
        allowable_stress: Option<AllowableStressInput> = allowable_stress().optional(),
        yield_stress: Option<Given> = positive(Measure::Stress).key("yield").optional(),
    }
}

input! {
    pub struct RodSupportInput in "plane" {
        kind: Given<HingedSupport> = word().key("type"),
        at: Given<String> = node_name(),
        holds: Given<PlaneAxis> = word().or("y").seldom(),
    }
}

keywords! {
    pub enum HingedSupport {
        "pin" => Pin,
        "roller" => Roller,
    }
}

impl RodSupportInput {
    fn in_plane(self) -> PlaneSupportInput {
        PlaneSupportInput {
            kind: self.kind.map(|kind| match kind {
                HingedSupport::Pin => SupportType::Pin,
                HingedSupport::Roller => SupportType::Roller,
            }),
            at: self.at,
            holds: self.holds,
        }
    }
}

impl RodInput {
    pub fn is_sized(&self) -> bool {
        matches!(
            self.size,
            Some(RodSizeInput::Area(_) | RodSizeInput::Section(_))
        )
    }
}

/// Picks one key of a material.
pub type RodMaterialKey = fn(&RodMaterialInput) -> Option<&Given>;

impl RodsTask {
    pub fn plane(&self) -> PlaneKeys<'_> {
        PlaneKeys {
            nodes: &self.nodes,
            supports: &self.supports,
            loads: &self.loads,
        }
    }

    /// The rod's own value, or else the task's.
    pub fn value_for<'a>(&'a self, rod: &'a RodInput, key: RodMaterialKey) -> Option<&'a Given> {
        key(&rod.material).or(key(&self.material))
    }

    fn check(&self, faults: &mut Faults) {
        self.plane().check(MOST_NODES, faults);
        let rods = self.rods.peek();
        if rods.len() > MOST_RODS {
            let found = self.rods.fault("error.too-many-items");
            faults.push(found.with("limit", MOST_RODS));
        }

        for rod in rods {
            self.plane().check_line(&rod.from, &rod.to, faults);
            self.check_size(rod, faults);
            self.check_needs(rod, faults);
        }
        for name in self.rigid.iter().flat_map(Given::peek) {
            faults.keep(self.plane().node(name));
        }

        self.check_all_or_none("E", |own| own.modulus.as_ref(), faults);
        self.check_all_or_none("allowable_stress", first_limit, faults);
        self.check_all_or_none("yield", |own| own.yield_stress.as_ref(), faults);
    }

    fn check_size(&self, rod: &RodInput, faults: &mut Faults) {
        match &rod.size {
            Some(RodSizeInput::Section(section)) => {
                section.check_sized(faults);
                section.check_has(&[Property::Area], faults);
            }
            None if self.rods.peek().iter().any(|own| own.size.is_some()) => {
                let keys = vec!["area", "section", "ratio"];
                let missing = fault("error.missing-one-of").with("keys", keys);
                faults.push(missing.at(rod.span));
            }
            _ => {}
        }
    }

    /// Heating, a misfit and yielding act through a known stiffness and area.
    fn check_needs(&self, rod: &RodInput, faults: &mut Faults) {
        let heating = self.value_for(rod, |own| own.heating.as_ref());
        if let Some(heating) = heating
            && self.value_for(rod, |own| own.alpha.as_ref()).is_none()
        {
            faults.push(heating.needs("alpha"));
        }

        let strains = || heating.into_iter().chain(&rod.misfit);
        if self.value_for(rod, |own| own.modulus.as_ref()).is_none() {
            strains().for_each(|strain| faults.push(strain.needs("E")));
        }
        if !rod.is_sized() && self.value_for(rod, first_limit).is_none() {
            let yield_stress = self.value_for(rod, |own| own.yield_stress.as_ref());
            for given in strains().chain(yield_stress) {
                faults.push(given.fault("error.rods-no-area"));
            }
        }
    }

    fn check_all_or_none(&self, name: &str, key: RodMaterialKey, faults: &mut Faults) {
        let rods = self.rods.peek();
        if rods.iter().all(|rod| key(&rod.material).is_none()) {
            return;
        }
        for rod in rods.iter().filter(|rod| self.value_for(rod, key).is_none()) {
            faults.push(fault("error.rods-lacks").with("key", name).at(rod.span));
        }
    }
}

fn first_limit(material: &RodMaterialInput) -> Option<&Given> {
    material
        .allowable_stress
        .as_ref()
        .map(AllowableStressInput::first)
}
