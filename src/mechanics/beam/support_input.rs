//! The keys of a support. A kind takes rigid ones only, or also those that give way.

use super::model::SupportType;
use crate::fault::Faults;
use crate::quantity::Measure;
use crate::task::input::form::Entry;
use crate::task::input::{Field, Given, Input, Read, Reader, input, keywords};
use crate::task::input::{each, inline, map, positive, quantity, text, word};

#[derive(Clone)]
pub struct SupportInput {
    /// A spring holds what a roller does.
    pub kind: Given<SupportType>,
    pub at: Given,
    pub name: Option<Given<String>>,
    /// Only a spring has it.
    pub stiffness: Option<Given>,
    /// Downward.
    pub settlement: Option<Given>,
}

keywords! {
    enum SprungSupportType {
        "pin" => Pin,
        "roller" => Roller,
        "fixed" => Fixed,
        "spring" => Spring,
    }
}

input! {
    struct RigidSupportInput in "support" {
        kind: Given<SupportType> = word().key("type"),
        at: Given = quantity(Measure::Length),
        name: Option<Given<String>> = text().optional().seldom(),
    }
}

input! {
    struct SprungSupportInput in "support" checked by check {
        kind: Given<SprungSupportType> = word().key("type"),
        at: Given = quantity(Measure::Length),
        name: Option<Given<String>> = text().optional().seldom(),
        stiffness: Option<Given> = positive(Measure::Stiffness).optional().seldom(),
    }
}

input! {
    struct SettlingSupportInput in "support" {
        support: SprungSupportInput = inline(),
        settlement: Option<Given> = quantity(Measure::Size).optional().seldom(),
    }
}

/// Unless a kind asks for more, its supports are rigid.
impl Input for SupportInput {
    fn entries() -> &'static [Entry] {
        RigidSupportInput::entries()
    }

    fn read(map: Field) -> Read<SupportInput> {
        RigidSupportInput::read(map).map(RigidSupportInput::into_support)
    }
}

pub fn supports() -> Reader<Given<Vec<SupportInput>>> {
    each(map()).placed()
}

/// With springs. The kind must then call `Beam::scale_yielding` before it solves the beam.
pub fn sprung_supports() -> Reader<Given<Vec<SupportInput>>> {
    each(map().map(SprungSupportInput::into_support)).placed()
}

/// Like `sprung_supports`, and each may settle.
pub fn settling_supports() -> Reader<Given<Vec<SupportInput>>> {
    let into_support = |own: SettlingSupportInput| SupportInput {
        settlement: own.settlement,
        ..own.support.into_support()
    };
    each(map().map(into_support)).placed()
}

impl SupportInput {
    /// The key by which it gives way, if it does.
    pub fn yielding_key(&self) -> Option<&Given> {
        let settlement = self.settlement.as_ref().filter(|own| own.number() != 0.0);
        self.stiffness.as_ref().or(settlement)
    }
}

impl RigidSupportInput {
    fn into_support(self) -> SupportInput {
        SupportInput {
            kind: self.kind,
            at: self.at,
            name: self.name,
            stiffness: None,
            settlement: None,
        }
    }
}

impl SprungSupportInput {
    fn check(&self, faults: &mut Faults) {
        if self.kind.is_stand_in() {
            return;
        }
        match (self.kind.peek(), &self.stiffness) {
            (SprungSupportType::Spring, None) => {
                faults.push(self.kind.fault("error.spring-without-stiffness"));
            }
            (SprungSupportType::Spring, Some(_)) | (_, None) => {}
            (_, Some(stiffness)) => faults.push(stiffness.fault("error.stiffness-of-rigid")),
        }
    }

    fn into_support(self) -> SupportInput {
        SupportInput {
            kind: self.kind.map(|kind| match kind {
                SprungSupportType::Pin => SupportType::Pin,
                SprungSupportType::Roller | SprungSupportType::Spring => SupportType::Roller,
                SprungSupportType::Fixed => SupportType::Fixed,
            }),
            at: self.at,
            name: self.name,
            stiffness: self.stiffness,
            settlement: None,
        }
    }
}
