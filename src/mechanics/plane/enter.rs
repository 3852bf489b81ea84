//! From the keys of a plane structure to its model, with its data on the sheet.

use super::heading::{PlaneAxis, PlaneHeading};
use super::input::{NodalCoupleInput, NodalForceInput, PlaneKeys, PlaneLoadInput, SpreadLoadInput};
use super::model::{Plane, PlaneLoad, PlaneNode, PlaneSupport};
use crate::fault::Outcome;
use crate::mechanics::beam::input::{Direction, HeadingInput};
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::beam::names::{PlaceName, TakenNames};
use crate::mechanics::beam::position::Position;
use crate::mechanics::statics::{Directed, in_own_letters};
use crate::notation::{Function, Symbol, sym};
use crate::quantity::unit;
use crate::task::as_written;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet};

/// Angles that differ by less than this many radians are one.
const SAME_ANGLE: f64 = 1e-12;

impl PlaneKeys<'_> {
    pub fn enter(self, sheet: &mut Sheet) -> Outcome<Plane> {
        let nodes = self.enter_nodes(sheet);

        let mut supports = Vec::new();
        for support in self.supports {
            let kind = support.kind.get();
            let holds = match kind {
                SupportType::Roller => vec![support.holds.get()],
                _ => PlaneAxis::BOTH.to_vec(),
            };
            let node = self.take_node(&support.at)?;
            supports.push(PlaneSupport { node, kind, holds });
        }

        let mut loads = Vec::new();
        for load in self.loads {
            let sort = std::mem::discriminant(load);
            let sorts = self.loads.iter().map(std::mem::discriminant);
            let mut entry = LoadEntry {
                keys: self,
                sheet,
                count: sorts.filter(|other| *other == sort).count(),
            };
            loads.extend(match load {
                PlaneLoadInput::Force(force) => entry.force(force)?,
                PlaneLoadInput::Couple(couple) => entry.couple(couple)?,
                PlaneLoadInput::Distributed(load) => entry.distributed(load)?,
            });
        }

        Ok(Plane {
            nodes,
            supports,
            loads,
        })
    }

    fn node_names(self) -> TakenNames {
        let mut names = TakenNames::default();
        for (name, _) in self.nodes.peek() {
            names.take(name.peek());
        }
        names
    }

    fn enter_nodes(self, sheet: &mut Sheet) -> Vec<PlaneNode> {
        let mut taken = self.node_names();
        let mut nodes = Vec::new();
        for (written, place) in self.nodes.peek() {
            let mut name = PlaceName::written(written.peek());
            name.avoid_own_indices(&mut taken);
            nodes.push(PlaneNode {
                x: enter_coordinate(sheet, &place.x, sym("x").sub(&name.printed)),
                y: enter_coordinate(sheet, &place.y, sym("y").sub(&name.printed)),
                name,
            });
        }
        nodes
    }
}

/// One that is no sum of the task's lengths, as a·tg α is not, gets a symbol and a line of its own.
fn enter_coordinate(sheet: &mut Sheet, given: &Given, symbol: Symbol) -> Position {
    if as_written(given.peek()).linear_terms().is_some() {
        return Position::enter(sheet, given);
    }
    Position::of(&given.enter(sheet, symbol), sheet.units.length)
}

/// Enters one of `count` loads of its sort. One that is zero throughout is dropped.
struct LoadEntry<'a> {
    keys: PlaneKeys<'a>,
    sheet: &'a mut Sheet,
    count: usize,
}

impl LoadEntry<'_> {
    /// In the task's own letters if it has them. A symbol takes an index if a node has its letter.
    fn size(&mut self, letter: &str, size: Expr) -> Expr {
        if let Some(formula) = in_own_letters(&size) {
            self.sheet.list_givens(&formula);
            return formula;
        }
        let namesakes = usize::from(self.keys.node_names().has(letter));
        let symbol = self.sheet.one_of_several(letter, self.count + namesakes);
        self.sheet.enter(symbol, size)
    }

    /// `turn` is counterclockwise from pointing right.
    fn heading(&mut self, turn: Expr, sense: f64) -> PlaneHeading {
        let rightward = sense * turn.call(Function::Cos).value();
        let upward = sense * turn.call(Function::Sin).value();
        if rightward == 0.0 || upward == 0.0 {
            return PlaneHeading::square(rightward.round(), upward.round());
        }

        let acute = upward.abs().atan2(rightward.abs());
        let is_as_given = (turn.value() - acute).abs() < SAME_ANGLE;
        let angle = if is_as_given {
            turn
        } else {
            Expr::stated(acute, unit::DEG)
        };
        let symbol = self.sheet.one_of_several("β", self.count);
        PlaneHeading {
            rightward: rightward.signum(),
            upward: upward.signum(),
            angle: Some(self.sheet.enter(symbol, angle)),
        }
    }

    fn force(&mut self, input: &NodalForceInput) -> Outcome<Option<PlaneLoad>> {
        let turn = match &input.heading {
            Some(HeadingInput::Angle(angle)) => angle.get(),
            Some(HeadingInput::Word(word)) => turn_of(word.get()),
            None => turn_of(Direction::Down),
        };
        let force = Directed::new(input.force.get(), 1.0);
        let node = self.keys.take_node(&input.at)?;
        if force.is_zero() {
            return Ok(None);
        }

        Ok(Some(PlaneLoad::Force {
            node,
            size: self.size("F", force.size),
            heading: self.heading(turn, force.sense),
        }))
    }

    fn couple(&mut self, input: &NodalCoupleInput) -> Outcome<Option<PlaneLoad>> {
        let direction = input.direction.as_ref();
        let sense = direction.map_or(1.0, |own| own.get().sense());
        let couple = Directed::new(input.couple.get(), sense);
        let node = self.keys.take_node(&input.at)?;
        if couple.is_zero() {
            return Ok(None);
        }

        Ok(Some(PlaneLoad::Couple {
            node,
            size: self.size("M", couple.size),
            sense: couple.sense,
        }))
    }

    fn distributed(&mut self, input: &SpreadLoadInput) -> Outcome<Option<PlaneLoad>> {
        let from = self.keys.take_node(&input.from)?;
        let to = self.keys.take_node(&input.to)?;
        let turn = turn_of(input.direction.get());
        let mut start = input.distributed.start.get();
        let mut end = input.distributed.end.get();
        if start.value() == 0.0 && end.value() == 0.0 {
            return Ok(None);
        }

        let is_reversed = start.value() <= 0.0 && end.value() <= 0.0;
        if is_reversed {
            start = Directed::new(start, 1.0).size;
            end = Directed::new(end, 1.0).size;
        }
        let is_uniform = start.value() == end.value();
        let is_trapezoid = !is_uniform && start.value() != 0.0 && end.value() != 0.0;
        self.count += usize::from(is_trapezoid);

        let start = self.intensity(start);
        Ok(Some(PlaneLoad::Distributed {
            from,
            to,
            end: if is_uniform {
                start.clone()
            } else {
                self.intensity(end)
            },
            start,
            heading: self.heading(turn, if is_reversed { -1.0 } else { 1.0 }),
        }))
    }

    fn intensity(&mut self, size: Expr) -> Expr {
        if size.value() == 0.0 {
            size.unnamed()
        } else {
            self.size("q", size)
        }
    }
}

fn turn_of(direction: Direction) -> Expr {
    Expr::stated(direction.angle(), unit::DEG)
}
