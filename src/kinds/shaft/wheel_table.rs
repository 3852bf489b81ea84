//! The statement's table of gears, pulleys and couplings.

use super::directions::Across;
use super::gear::{Gear, PitchCone, Teeth};
use super::input::wheel::WheelRole;
use super::layout::ShaftLayout;
use super::pulley::BeltHeading;
use super::wheel::Wheel;
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::trace::{CaptionedTable, Expr, Table};

/// It is left out if the task states nothing in it.
struct WheelColumn {
    heading: &'static str,
    cell: fn(&Wheel) -> WheelCell,
}

enum WheelCell {
    Stated(Arg),
    /// A dash would say that the wheel has no such thing.
    ToBeFound,
    Absent,
}

impl WheelCell {
    fn of(text: impl Into<Arg>) -> WheelCell {
        WheelCell::Stated(text.into())
    }

    fn text(self) -> Arg {
        match self {
            WheelCell::Stated(text) => text,
            WheelCell::ToBeFound => phrase("shaft.to-be-found").into(),
            WheelCell::Absent => "—".into(),
        }
    }
}

pub fn wheel_table(layout: &ShaftLayout) -> CaptionedTable {
    let wheels = &layout.wheels;
    let mut columns = Vec::from(columns(layout));
    columns.retain(|own| {
        wheels
            .iter()
            .any(|wheel| matches!((own.cell)(wheel), WheelCell::Stated(_)))
    });
    let row = |wheel: &Wheel| columns.iter().map(|own| (own.cell)(wheel).text()).collect();

    let legend = legend(layout);
    let caption = if layout.gears().count() == wheels.len() {
        phrase("shaft.gears").with("legend", legend)
    } else if legend.is_empty() {
        phrase("shaft.couplings")
    } else {
        phrase("shaft.parts").with("legend", legend)
    };
    CaptionedTable {
        caption,
        table: Table {
            head: columns
                .iter()
                .map(|own| phrase(own.heading).into())
                .collect(),
            rows: wheels.iter().map(row).collect(),
        },
        note: None,
    }
}

fn columns(layout: &ShaftLayout) -> [WheelColumn; 8] {
    let gear_count = layout.gears().count();
    let of_name = if gear_count == layout.wheels.len() {
        "shaft.head-gear"
    } else {
        "shaft.head-part"
    };
    let of_contact = match (gear_count, layout.pulleys().count()) {
        (_, 0) => "shaft.head-mesh",
        (0, _) => "shaft.head-belt",
        _ => "shaft.head-mesh-or-belt",
    };

    let column = |heading, cell| WheelColumn { heading, cell };
    [
        column(of_name, name as fn(&Wheel) -> WheelCell),
        column("shaft.head-type", sort),
        column("shaft.head-role", role),
        column("shaft.head-load", own_load),
        column(of_contact, contact),
        column("shaft.head-diameter", diameter),
        column("shaft.head-axial", axial_direction),
        column("shaft.head-tangential", tangential_direction),
    ]
}

fn name(wheel: &Wheel) -> WheelCell {
    WheelCell::of(wheel.hub().name.symbol())
}

fn sort(wheel: &Wheel) -> WheelCell {
    WheelCell::of(phrase(match wheel {
        Wheel::Gear(gear) => match gear.teeth {
            Teeth::Spur => "choice.type.spur",
            Teeth::Helical { .. } => "choice.type.helical",
            // The axial force points away from the apex.
            Teeth::Bevel(_) if gear.axial > 0.0 => "shaft.bevel-apex-left",
            Teeth::Bevel(_) => "shaft.bevel-apex-right",
        },
        Wheel::Pulley(_) => "choice.type.pulley",
        Wheel::Coupling(_) => "choice.type.coupling",
    }))
}

fn role(wheel: &Wheel) -> WheelCell {
    WheelCell::of(phrase(match (wheel, wheel.hub().role) {
        (Wheel::Gear(_), WheelRole::Driven) => "shaft.driven",
        (Wheel::Gear(_), WheelRole::Driving) => "shaft.driving",
        (Wheel::Pulley(_), WheelRole::Driven) => "shaft.driven-pulley",
        (Wheel::Pulley(_), WheelRole::Driving) => "shaft.driving-pulley",
        (Wheel::Coupling(_), WheelRole::Driven) => "shaft.input-coupling",
        (Wheel::Coupling(_), WheelRole::Driving) => "shaft.output-coupling",
    }))
}

fn own_load(wheel: &Wheel) -> WheelCell {
    match &wheel.hub().load {
        Some(load) => WheelCell::of(load.given().letters()),
        None => WheelCell::ToBeFound,
    }
}

/// The place of a mesh, or the way that a belt pulls.
fn contact(wheel: &Wheel) -> WheelCell {
    match wheel {
        Wheel::Gear(gear) => WheelCell::of(phrase(match gear.mesh {
            Across::Up => "choice.mesh.top",
            Across::Down => "choice.mesh.bottom",
            Across::Front => "choice.mesh.front",
            Across::Back => "choice.mesh.back",
        })),
        Wheel::Pulley(pulley) => WheelCell::of(match &pulley.belt {
            BeltHeading::Along(across) => direction(*across),
            BeltHeading::Angle(angle) => phrase("shaft.at-angle").with("angle", angle.letters()),
        }),
        Wheel::Coupling(_) => WheelCell::Absent,
    }
}

fn diameter(wheel: &Wheel) -> WheelCell {
    match wheel {
        Wheel::Gear(gear) => {
            let sort = if gear.is_bevel() {
                phrase("shaft.mean-diameter")
            } else {
                phrase("shaft.pitch-diameter")
            };
            WheelCell::of(sort.with("symbol", gear.diameter.letters()))
        }
        Wheel::Pulley(pulley) => WheelCell::of(pulley.diameter.letters()),
        Wheel::Coupling(_) => WheelCell::Absent,
    }
}

fn axial_direction(wheel: &Wheel) -> WheelCell {
    match wheel.gear() {
        Some(gear) if gear.is_helical() => WheelCell::of(phrase(if gear.axial > 0.0 {
            "shaft.rightward"
        } else {
            "shaft.leftward"
        })),
        Some(gear) if gear.is_bevel() => WheelCell::ToBeFound,
        _ => WheelCell::Absent,
    }
}

fn tangential_direction(wheel: &Wheel) -> WheelCell {
    match wheel.gear() {
        Some(gear) if gear.is_tangential_set => WheelCell::of(direction(gear.tangential)),
        Some(_) => WheelCell::ToBeFound,
        None => WheelCell::Absent,
    }
}

fn direction(across: Across) -> Phrase {
    phrase(match across {
        Across::Up => "shaft.upward",
        Across::Down => "shaft.downward",
        Across::Front => "choice.tangential.front",
        Across::Back => "choice.tangential.back",
    })
}

/// Says what the wheels' other data are.
fn legend(layout: &ShaftLayout) -> Vec<Phrase> {
    let mut entries = Vec::new();
    for gear in layout.gears() {
        let entry = phrase("shaft.legend-pressure").with("symbol", gear.pressure_angle.letters());
        if !entries.contains(&entry) {
            entries.push(entry);
        }
    }
    entries.extend(layout.gears().filter_map(legend_of_teeth));

    let ratios = distinct_letters(layout.pulleys().map(|own| &own.tension_ratio));
    if !ratios.is_empty() {
        entries.push(phrase("shaft.legend-tensions").with("symbol", ratios));
    }
    let angles = distinct_letters(layout.pulleys().filter_map(|own| own.belt.slant()));
    if !angles.is_empty() {
        entries.push(phrase("shaft.legend-belt").with("symbol", angles));
    }
    entries
}

fn legend_of_teeth(gear: &Gear) -> Option<Phrase> {
    let entry = |key, value: &Expr| Some(phrase(key).with("symbol", value.letters()));
    match &gear.teeth {
        Teeth::Spur => None,
        Teeth::Helical { helix_angle } => entry("shaft.legend-helix", helix_angle),
        Teeth::Bevel(PitchCone::Angle(angle)) => entry("shaft.legend-cone", angle),
        Teeth::Bevel(PitchCone::TeethRatio(ratio)) => entry("shaft.legend-ratio", ratio),
    }
}

fn distinct_letters<'a>(values: impl Iterator<Item = &'a Expr>) -> Vec<Math> {
    let mut letters = Vec::new();
    for own in values.map(Expr::letters) {
        if !letters.contains(&own) {
            letters.push(own);
        }
    }
    letters
}
