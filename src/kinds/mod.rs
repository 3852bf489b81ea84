//! The kinds of problem. Each has its input, a solver that writes on a sheet, and its figures.

mod axial;
mod beam;
mod beam_column;
mod column;
mod curved_bar;
mod eccentric;
mod fatigue;
mod flywheel;
mod frame;
mod hoist;
mod impact;
mod joint;
mod kind;
mod oblique_beam;

mod rods;
mod section;
mod shaft;
mod spring_bar;
mod strand;
mod stress;
#[cfg(test)]
mod testing;
mod torsion;
mod vibration;

use std::sync::LazyLock;

pub use kind::Kind;

pub static KINDS: LazyLock<Vec<Kind>> = LazyLock::new(|| {
    vec![
        beam::kind(),
        axial::kind(),
        rods::kind(),
        joint::kind(),
        section::kind(),
        stress::kind(),
        torsion::kind(),
        frame::kind(),
        oblique_beam::kind(),
        eccentric::kind(),
        shaft::kind(),
        fatigue::kind(),
        column::kind(),
        spring_bar::kind(),
        beam_column::kind(),
        hoist::kind(),
        impact::kind(),
        flywheel::kind(),
        vibration::kind(),
        curved_bar::kind(),
        strand::kind(),
    ]
});
