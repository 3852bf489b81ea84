//! The planes of the loads, and the loads' components along the section's axes.

use super::input::ObliqueTask;
use crate::fault::Outcome;
use crate::mechanics::beam::input::LoadInput;
use crate::mechanics::beam::model::{DistributedLoad, Load};
use crate::mechanics::section::{About, PerAxis};
use crate::notation::{Function, Math, Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// A plane through the beam's axis, with the loads that act in it.
#[derive(Clone)]
pub struct LoadPlane {
    /// From y toward x.
    pub tilt: Expr,
    pub loads: Vec<Load>,
}

/// The moment of the plane that holds this axis.
pub fn moment_symbol(along: About) -> Symbol {
    sym("M").sub(along.other().letter())
}

/// `loads` are the beam's, which has dropped those that are zero.
pub fn enter_planes(sheet: &mut Sheet, task: &ObliqueTask, loads: &[Load]) -> Vec<LoadPlane> {
    let given = task.loads.peek();
    let tilts = given
        .loads
        .iter()
        .zip(&given.tilts)
        .filter_map(|(load, own)| {
            let tilt = own.as_ref().unwrap_or(&task.tilt).get();
            (!is_zero(load)).then_some(tilt)
        });

    let mut planes: Vec<LoadPlane> = Vec::new();
    for (load, tilt) in loads.iter().cloned().zip(tilts) {
        match planes
            .iter_mut()
            .find(|own| own.tilt.value() == tilt.value())
        {
            Some(plane) => plane.loads.push(load),
            None => planes.push(LoadPlane {
                tilt,
                loads: vec![load],
            }),
        }
    }

    let is_tilted = |own: &LoadPlane| !own.tilt.vanishes();
    let count = planes.iter().filter(|own| is_tilted(own)).count();
    for plane in planes.iter_mut().filter(|own| is_tilted(own)) {
        let symbol = sheet.one_of_several("φ", count);
        plane.tilt = sheet.enter(symbol, plane.tilt.clone());
    }
    planes
}

fn is_zero(load: &LoadInput) -> bool {
    match load {
        LoadInput::Force(own) => own.force.number() == 0.0,
        LoadInput::Couple(own) => own.couple.number() == 0.0,
        LoadInput::Distributed(own) => {
            own.distributed.start.number() == 0.0 && own.distributed.end.number() == 0.0
        }
    }
}

impl LoadPlane {
    /// The share of its loads that falls along an axis.
    pub fn share(&self, along: About) -> Expr {
        self.tilt.call(match along {
            About::X => Function::Sin,
            About::Y => Function::Cos,
        })
    }

    /// Whether it is neither xz nor yz.
    pub fn is_slanting(&self) -> bool {
        About::BOTH
            .iter()
            .all(|axis| self.share(*axis).value() != 0.0)
    }

    /// Where its loads of this name act, or start.
    pub fn places_of(&self, name: &Math) -> Vec<Expr> {
        let is_named = |load: &&Load| sizes(load).iter().any(|size| size.letters() == *name);
        let named = self.loads.iter().filter(is_named);
        named.map(|load| load.start().value()).collect()
    }

    /// The letters of its loads, each once.
    pub fn names(&self) -> Vec<Math> {
        let mut names = Vec::new();
        for size in self.loads.iter().flat_map(sizes) {
            if size.value() != 0.0 && !names.contains(&size.letters()) {
                names.push(size.letters());
            }
        }
        names
    }
}

fn sizes(load: &Load) -> Vec<&Expr> {
    match load {
        Load::Force { size, .. } | Load::Couple { size, .. } => vec![size],
        Load::Distributed(load) => vec![&load.start, &load.end],
    }
}

/// Writes the components, and returns the loads along each axis.
pub fn resolve(sheet: &mut Sheet, planes: &[LoadPlane]) -> Outcome<PerAxis<Vec<Load>>> {
    let mut resolver = LoadResolver {
        sheet,
        written: Vec::new(),
    };
    let mut along_x = Vec::new();
    let mut along_y = Vec::new();
    for plane in planes {
        for load in &plane.loads {
            along_y.extend(resolver.component(load, plane, About::Y)?);
            along_x.extend(resolver.component(load, plane, About::X)?);
        }
    }
    Ok(PerAxis {
        x: along_x,
        y: along_y,
    })
}

struct LoadResolver<'a> {
    sheet: &'a mut Sheet,
    /// Each component with its formula, since one given may be the size of several loads.
    written: Vec<(Math, Expr)>,
}

impl LoadResolver<'_> {
    fn component(&mut self, load: &Load, plane: &LoadPlane, along: About) -> Outcome<Option<Load>> {
        let share = plane.share(along);
        if share.value() == 0.0 {
            return Ok(None);
        }

        let mut component = load.clone();
        let (Load::Force { sense, .. }
        | Load::Couple { sense, .. }
        | Load::Distributed(DistributedLoad { sense, .. })) = &mut component;
        *sense *= share.value().signum();
        if !plane.is_slanting() {
            return Ok(Some(component));
        }

        match &mut component {
            Load::Force { size, .. } => {
                *size = self.write("F", size, &share, along, Measure::Force)?
            }
            Load::Couple { size, .. } => {
                *size = self.write("M", size, &share, along.other(), Measure::Moment)?;
            }
            Load::Distributed(load) => {
                let is_uniform = load.is_uniform();
                load.start = self.write("q", &load.start, &share, along, Measure::LineLoad)?;
                load.end = self.write("q", &load.end, &share, along, Measure::LineLoad)?;
                if !is_uniform {
                    load.growth = (&load.end - &load.start) / load.from.to(&load.to);
                }
            }
        }
        Ok(Some(component))
    }

    fn write(
        &mut self,
        letter: &str,
        size: &Expr,
        share: &Expr,
        index: About,
        measure: Measure,
    ) -> Outcome<Expr> {
        if size.value() == 0.0 {
            return Ok(size.clone());
        }
        let formula = size * share.abs();
        let letters = formula.letters();
        if let Some((_, known)) = self.written.iter().find(|(own, _)| *own == letters) {
            return Ok(known.clone());
        }

        let symbol = self.free_symbol(size.symbol().cloned().unwrap_or(sym(letter)), index);
        let component = self.sheet.beside().define(symbol, formula, measure)?;
        self.written.push((letters, component.clone()));
        Ok(component)
    }

    /// The load's own symbol with the axis, and with a number too if that is taken. Mₓ and Qₓ are
    /// the internal forces'.
    fn free_symbol(&self, own: Symbol, index: About) -> Symbol {
        let is_bare = own.index.is_empty() && matches!(own.letters.as_str(), "M" | "Q");
        let first = if is_bare {
            own.clone().sub(0)
        } else {
            own.clone()
        };
        let numbered = (1..).map(|number| own.clone().sub(number));
        let is_free = |symbol: &Symbol| {
            let mut taken = self.written.iter().filter_map(|(_, own)| own.symbol());
            self.sheet.is_free(symbol) && taken.all(|own| own.identity() != symbol.identity())
        };

        let candidates = [first].into_iter().chain(numbered);
        let mut indexed = candidates.map(|symbol| symbol.sub(index.letter()));
        indexed.find(is_free).unwrap_or_default()
    }
}
