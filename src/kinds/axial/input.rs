//! The keys of a stepped bar in tension and compression.

use crate::fault::{Faults, Span, fault};
use crate::mechanics::allowable::{AllowableStressInput, allowable_stress};
use crate::mechanics::beam::input::Direction;
use crate::mechanics::beam::position::{CLOSE, check_on_bar, coincide};
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::Switch;
use crate::task::input::{Given, each, inline, input, keywords, list, map, non_negative};
use crate::task::input::{place, positive, quantity, word};

/// Of steps, and of loads.
const MOST_ITEMS: usize = 30;

input! {
    pub struct AxialTask in "axial" checked by check {
        fixed: Given<HeldEnds> = word(),
        upright: Given<Switch> = word().or("false"),
        steps: Given<Vec<AxialStepInput>> = list(map()).placed().key("segments"),
        loads: Vec<AxialLoadInput> = each(map()).or_empty(),
        /// For the steps that have none of their own.
        material: BarMaterialInput = inline(),
        gap: Option<Given> = non_negative(Measure::Size).optional(),
        allowable_stress: Option<AllowableStressInput> = allowable_stress().optional(),
        allowable_displacement: Option<Given> = positive(Measure::Size).optional(),
        span: Span = place(),
    }
}

keywords! {
    pub enum HeldEnds {
        "left" => Left,
        "right" => Right,
        "both" => Both,
        "top" => Top,
        "bottom" => Bottom,
    }
}

input! {
    pub struct BarMaterialInput in "axial" {
        modulus: Option<Given> = positive(Measure::Stress).key("E").optional(),
        alpha: Option<Given> = non_negative(Measure::Expansion).optional(),
        heating: Option<Given> = quantity(Measure::Heating).optional(),
        unit_weight: Option<Given> = non_negative(Measure::UnitWeight).optional(),
    }
}

input! {
    pub struct AxialStepInput in "axial" checked by check {
        length: Given = positive(Measure::Length),
        size: AxialSizeInput = inline(),
        material: BarMaterialInput = inline().seldom(),
        span: Span = place(),
    }
}

input! {
    pub enum AxialSizeInput in "axial" {
        Area(Given) = positive(Measure::Area).key("area"),
        Section(SectionInput) = map().key("section"),
        /// A multiple of the unknown A.
        Ratio(Given) = positive(Measure::Pure).key("ratio"),
    }
}

input! {
    pub enum AxialLoadInput in "load" {
        Force(AxialForceInput) = inline(),
        Spread(AxialSpreadInput) = inline(),
    }
}

input! {
    pub struct AxialForceInput in "load" {
        force: Given = quantity(Measure::Force),
        at: Given = quantity(Measure::Length),
        direction: Option<Given<Direction>> = word().optional(),
    }
}

input! {
    pub struct AxialSpreadInput in "load" {
        distributed: Given = quantity(Measure::LineLoad),
        from: Given = quantity(Measure::Length),
        to: Given = quantity(Measure::Length),
        direction: Option<Given<Direction>> = word().optional(),
    }
}

/// Picks one of a material's keys.
pub type MaterialKey = fn(&BarMaterialInput) -> &Option<Given>;

impl AxialStepInput {
    fn is_designed(&self) -> bool {
        matches!(self.size, AxialSizeInput::Ratio(_))
    }

    fn check(&self, faults: &mut Faults) {
        let AxialSizeInput::Section(section) = &self.size else {
            return;
        };
        section.check_has(&[Property::Area], faults);
        if !section.is_sized() {
            faults.push(fault("error.axial-unsized").at(self.span));
        }
    }
}

impl AxialLoadInput {
    pub fn size(&self) -> &Given {
        match self {
            AxialLoadInput::Force(load) => &load.force,
            AxialLoadInput::Spread(load) => &load.distributed,
        }
    }

    pub fn direction(&self) -> Option<&Given<Direction>> {
        match self {
            AxialLoadInput::Force(load) => load.direction.as_ref(),
            AxialLoadInput::Spread(load) => load.direction.as_ref(),
        }
    }

    fn check_places(&self, whole: f64, faults: &mut Faults) {
        match self {
            AxialLoadInput::Force(load) => {
                faults.keep(check_on_bar(&load.at, whole));
            }
            AxialLoadInput::Spread(AxialSpreadInput { from, to, .. }) => {
                faults.keep(check_on_bar(from, whole));
                faults.keep(check_on_bar(to, whole));
                if to.number() - from.number() <= 2.0 * CLOSE * whole {
                    let found = to.fault("error.empty-stretch");
                    let found = found.with("from", from.peek().quantity());
                    faults.push(found.with("to", to.peek().quantity()));
                }
            }
        }
    }
}

impl AxialTask {
    /// A step's own value, or else the bar's.
    pub fn of_step<'a>(&'a self, step: &'a AxialStepInput, key: MaterialKey) -> Option<&'a Given> {
        key(&step.material)
            .as_ref()
            .or(key(&self.material).as_ref())
    }

    fn first_of(&self, key: MaterialKey) -> Option<&Given> {
        let mut steps = self.steps.peek().iter();
        steps.find_map(|step| self.of_step(step, key))
    }

    fn check(&self, faults: &mut Faults) {
        if self.steps.peek().is_empty() {
            faults.push(self.steps.fault("error.empty-list"));
            return;
        }
        self.check_counts(faults);
        self.check_places(faults);
        self.check_moduli(faults);
        self.check_heating(faults);
        self.check_design(faults);
        if *self.upright.peek() == Switch::Off && !self.upright.is_stand_in() {
            self.check_lying(faults);
        }

        let is_walled = *self.fixed.peek() == HeldEnds::Both || self.fixed.is_stand_in();
        if let Some(gap) = self.gap.as_ref().filter(|_| !is_walled) {
            faults.push(gap.needs("fixed: both"));
        }
    }

    fn check_counts(&self, faults: &mut Faults) {
        if self.steps.peek().len() > MOST_ITEMS {
            let found = self.steps.fault("error.too-many-items");
            faults.push(found.with("limit", MOST_ITEMS));
        }
        if let Some(extra) = self.loads.get(MOST_ITEMS) {
            let found = fault("error.too-many-items").with("key", "loads");
            faults.push(found.with("limit", MOST_ITEMS).at(extra.size().span()));
        }
    }

    fn check_places(&self, faults: &mut Faults) {
        let lengths = self.steps.peek().iter().map(|step| &step.length);
        let whole: f64 = lengths.clone().map(Given::number).sum();
        for length in lengths.filter(|own| coincide(own.number(), 0.0, 2.0 * whole)) {
            faults.push(length.fault("error.out-of-reach"));
        }
        for load in &self.loads {
            load.check_places(whole, faults);
        }
    }

    /// Either every step has a modulus, or none has and nothing needs one.
    fn check_moduli(&self, faults: &mut Faults) {
        let modulus: MaterialKey = |own| &own.modulus;
        if self.first_of(modulus).is_none() {
            let heating = self.first_of(|own| &own.heating);
            let needing = [
                heating,
                self.gap.as_ref(),
                self.allowable_displacement.as_ref(),
            ];
            for given in needing.into_iter().flatten() {
                faults.push(given.needs("E"));
            }
            return;
        }

        for step in self.steps.peek() {
            if self.of_step(step, modulus).is_none() {
                faults.push(fault("error.missing-key").with("key", "E").at(step.span));
            }
        }
    }

    fn check_heating(&self, faults: &mut Faults) {
        let Some(heating) = self.first_of(|own| &own.heating) else {
            return;
        };
        if self.first_of(|own| &own.alpha).is_none() {
            faults.push(heating.needs("alpha"));
            return;
        }

        for step in self.steps.peek() {
            let is_heated = self.of_step(step, |own| &own.heating).is_some();
            if is_heated && self.of_step(step, |own| &own.alpha).is_none() {
                faults.push(
                    fault("error.missing-key")
                        .with("key", "alpha")
                        .at(step.span),
                );
            }
        }
    }

    fn check_design(&self, faults: &mut Faults) {
        let is_design = self.steps.peek().iter().any(AxialStepInput::is_designed);
        if is_design && self.allowable_stress.is_none() && self.allowable_displacement.is_none() {
            let limits = vec!["allowable_stress", "allowable_displacement"];
            let missing = fault("error.missing-one-of").with("keys", limits);
            faults.push(missing.at(self.span));
        }
    }

    /// What points down, or is on top, is along the bar only if the bar stands.
    fn check_lying(&self, faults: &mut Faults) {
        let is_level = !matches!(self.fixed.peek(), HeldEnds::Top | HeldEnds::Bottom);
        if !is_level && !self.fixed.is_stand_in() {
            faults.push(self.fixed.fault("error.axial-lying"));
        }
        if let Some(weight) = self.first_of(|own| &own.unit_weight) {
            faults.push(weight.needs("upright: true"));
        }

        for load in &self.loads {
            match load.direction() {
                None => faults.push(load.size().fault("error.axial-direction")),
                Some(word) if word.is_stand_in() => {}
                Some(word) if matches!(word.peek(), Direction::Up | Direction::Down) => {
                    faults.push(word.fault("error.axial-lying"));
                }
                Some(_) => {}
            }
        }
    }
}
