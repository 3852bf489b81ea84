//! One loading of the primary system: its reactions and its diagram of moments.

use super::grid::DiagramGrid;
use crate::fault::Outcome;
use crate::mechanics::beam::model::{Beam, HingeSide, Load, Support, in_order};
use crate::mechanics::beam::model::{moment_about, upward};
use crate::mechanics::beam::position::Position;
use crate::mechanics::beam::storeys::{Storey, storeys};
use crate::mechanics::beam::yielding::YieldingSupport;
use crate::mechanics::multiplication::{MomentDiagram, unit_moment_symbol};
use crate::notation::{Symbol, sym};
use crate::quantity::{Measure, Unit, unit};
use crate::trace::{Expr, Sheet, sum};

/// Upward, or counterclockwise.
#[derive(Clone)]
pub struct UnitLoad {
    pub at: Position,
    /// For a couple, the part that it turns if it is at a hinge.
    pub couple: Option<HingeSide>,
    /// As a figure names it.
    pub symbol: Symbol,
}

#[derive(Clone)]
pub struct LoadCase {
    /// The primary system, with the loads as a figure names them.
    pub drawn: Beam,
    /// What the supports give, as loads.
    pub reactions: Vec<Load>,
    pub diagram: MomentDiagram,
}

/// Finds the reactions of one case. Those of a unit case have a bar over their letters.
struct CaseStatics<'a> {
    sheet: &'a mut Sheet,
    index: String,
    bar: &'static str,
    force: Unit,
    moment: Unit,
    has_written: bool,
}

impl UnitLoad {
    pub fn of_size(&self, size: Expr) -> Load {
        match self.couple {
            None => Load::force(&self.at, &size, 1.0),
            Some(side) => Load::Couple {
                at: self.at.clone(),
                size,
                sense: 1.0,
                side,
            },
        }
    }
}

impl LoadCase {
    /// The primary system under the task's `loads`.
    pub fn of_loads(
        sheet: &mut Sheet,
        primary: &Beam,
        grid: &DiagramGrid,
        loads: &[Load],
    ) -> Outcome<LoadCase> {
        let statics = CaseStatics {
            index: "F".into(),
            bar: "",
            force: sheet.units.force,
            moment: sheet.units.of(Measure::Moment),
            has_written: false,
            sheet,
        };
        statics.write_case(primary, grid, loads, sym("M").sub("F"))
    }

    /// The primary system under one unit load, which is the page's `number`th.
    pub fn of_unit(
        sheet: &mut Sheet,
        primary: &Beam,
        grid: &DiagramGrid,
        load: &UnitLoad,
        number: usize,
    ) -> Outcome<LoadCase> {
        let (force, moment) = match load.couple {
            None => (unit::PURE, sheet.units.length),
            Some(_) => (sheet.units.length.pow(-1), unit::PURE),
        };
        let statics = CaseStatics {
            sheet,
            index: number.to_string(),
            bar: "\u{304}",
            force,
            moment,
            has_written: false,
        };

        let name = unit_moment_symbol().sub(number);
        let mut case = statics.write_case(primary, grid, &[load.of_size(1.0.into())], name)?;
        let one = Expr::stated(1.0, unit::PURE).named(load.symbol.clone());
        case.drawn.loads = vec![load.of_size(one)];
        Ok(case)
    }

    /// The force of the support at a place, or its couple.
    pub fn reaction_at(&self, z: f64, is_couple: bool) -> Expr {
        let here = self.reactions.iter().filter(|own| own.start().z == z);
        sum(here.filter_map(|load| match load {
            Load::Force { size, .. } if !is_couple => Some(size.clone()),
            Load::Couple { size, .. } if is_couple => Some(size.clone()),
            _ => None,
        }))
    }
}

/// What the supports that give way add to a Mohr integral: each reaction of the `unit` case times
/// EI times how far its support sinks.
pub fn support_work(
    beam: &Beam,
    unit: &LoadCase,
    sinking: impl Fn(&YieldingSupport) -> Expr,
) -> Expr {
    let supports = beam.yielding.iter();
    sum(supports.map(|own| unit.reaction_at(own.z, false) * sinking(own)))
}

/// Writes the supports' `work` in the case `number`, and returns it as a bare number. A check that
/// held its letters would show the ordinates beside them on a worksheet.
pub fn write_work(sheet: &mut Sheet, number: usize, work: Expr, unit: Unit) -> Outcome<Expr> {
    if work.vanishes() {
        return Ok(work);
    }
    let symbol = sym("EIΔ").sub(number).sub("c");
    Ok(sheet.define(symbol, work, unit)?.unnamed())
}

/// A unit force has no letter, so a long arm of its own is written as a difference.
fn evident_moment(loads: &[Load], pole: &Position) -> Expr {
    sum(loads.iter().map(|load| match load {
        Load::Force { at, size, sense } if size.leaf().is_none() && at.z >= pole.z => {
            *sense * size * pole.evident_to(at)
        }
        Load::Force { at, size, sense } if size.leaf().is_none() => {
            -sense * size * at.evident_to(pole)
        }
        _ => moment_about(std::slice::from_ref(load), pole),
    }))
}

impl CaseStatics<'_> {
    fn write_case(
        mut self,
        primary: &Beam,
        grid: &DiagramGrid,
        loads: &[Load],
        name: Symbol,
    ) -> Outcome<LoadCase> {
        let drawn = Beam {
            loads: loads.to_vec(),
            ..primary.clone()
        };
        let reactions = self.write_reactions(&drawn)?;
        let all = in_order(reactions.iter().chain(loads).cloned());
        Ok(LoadCase {
            diagram: grid.write_diagram(self.sheet, &all, (name, self.moment), &[])?,
            drawn,
            reactions,
        })
    }

    /// Storey by storey, from the top down.
    fn write_reactions(&mut self, beam: &Beam) -> Outcome<Vec<Load>> {
        let mut of_supports = Vec::new();
        let mut pressures: Vec<Load> = Vec::new();
        for storey in storeys(beam)?.iter().rev() {
            let mut loads = storey.loads(beam);
            let resting = pressures.iter().filter(|own| storey.ends_at(own.start().z));
            loads.extend(resting.cloned());

            for (support, reaction) in self.write_storey(storey, &loads)? {
                let is_hinge = beam.hinges.iter().any(|own| own.name == support.name);
                match &reaction {
                    Load::Force { at, size, .. } if is_hinge => {
                        pressures.push(Load::force(at, size, -1.0));
                    }
                    _ => of_supports.push(reaction),
                }
            }
        }
        Ok(of_supports)
    }

    fn write_storey<'s>(
        &mut self,
        storey: &'s Storey,
        loads: &[Load],
    ) -> Outcome<Vec<(&'s Support, Load)>> {
        let formulas = match &storey.supports[..] {
            [left, right] => {
                let span = left.at.evident_to(&right.at);
                let about = |pole: &Support| evident_moment(loads, &pole.at);
                [
                    (left, false, about(right).positive_first() / &span),
                    (right, false, (-about(left)).positive_first() / &span),
                ]
            }
            [wall] => [
                (wall, false, -upward(loads)),
                (wall, true, -evident_moment(loads, &wall.at)),
            ],
            _ => unreachable!("a determinate part has two supports or one wall"),
        };

        let mut reactions = Vec::new();
        for (support, is_couple, formula) in formulas {
            if formula.value() == 0.0 {
                continue;
            }
            if std::mem::replace(&mut self.has_written, true) {
                self.sheet.beside();
            }
            let (letter, unit) = match is_couple {
                true => ("M", self.moment),
                false => ("R", self.force),
            };
            let symbol = sym(&format!("{letter}{}", self.bar)).sub(&support.name.printed);
            let size = self.sheet.define(symbol.sub(&self.index), formula, unit)?;

            let load = if is_couple { Load::couple } else { Load::force };
            reactions.push((support, load(&support.at, &size, 1.0)));
        }
        Ok(reactions)
    }
}
