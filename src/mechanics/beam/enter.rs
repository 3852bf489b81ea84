//! From a beam's keys to the beam, with its data on the sheet and a letter for everything.

use super::input::{BeamKeys, CoupleInput, Direction, DistributedInput, ForceInput};
use super::input::{HeadingInput, LoadInput};
use super::model::{Beam, DistributedLoad, HingeSide, InclinedForce, Load, NamedPlace, Support};
use super::names::{PlaceName, TakenNames};
use super::position::{Position, Stations};
use super::yielding::YieldingSupport;
use crate::mechanics::statics::{Directed, in_own_letters};
use crate::notation::{Function, Symbol, sym};
use crate::quantity::unit;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet};

impl BeamKeys<'_> {
    pub fn enter(self, sheet: &mut Sheet) -> Beam {
        let end = Position::enter(sheet, self.length);
        let is_bare_number = end.expr().leaf().is_some() && end.expr().symbol().is_none();
        if is_bare_number {
            self.length.enter(sheet, sheet.first_free(&["l", "L"]));
        }

        let mut builder = BeamBuilder {
            keys: self,
            sheet,
            beam: Beam {
                stations: Stations::new(end),
                supports: Vec::new(),
                hinges: Vec::new(),
                loads: Vec::new(),
                inclined: Vec::new(),
                points: Vec::new(),
                span: self.supports.span(),
                yielding: Vec::new(),
                steps: Vec::new(),
                step_edges: Vec::new(),
                named_method: None,
                has_moments_on_tension_side: false,
            },
            load_letters: TakenNames::default(),
        };
        builder.add_joints();
        builder.add_loads();
        builder.add_points();
        builder.settle_printed_names();
        builder.add_yielding();
        builder.beam
    }

    /// The names that the task's author chose.
    fn written_names(self) -> TakenNames {
        let of_supports = self.supports.peek().iter().flat_map(|own| &own.name);
        let of_points = self.points.iter().map(|(name, _)| name);
        let mut names = TakenNames::default();
        for name in of_supports.chain(of_points) {
            names.take(name.peek());
        }
        names
    }
}

struct BeamBuilder<'a> {
    keys: BeamKeys<'a>,
    sheet: &'a mut Sheet,
    beam: Beam,
    /// The letters of the loads' symbols, which a figure shows beside the names of places.
    load_letters: TakenNames,
}

/// Supports, hinges and points.
impl BeamBuilder<'_> {
    /// The keys of results depend on this order of naming: supports from the left, then hinges.
    fn add_joints(&mut self) {
        let mut taken = TakenNames::default();
        let mut supports = Vec::new();
        for support in self.keys.supports.peek() {
            let name = support
                .name
                .as_ref()
                .map(|own| PlaceName::written(&own.get()));
            if let Some(name) = &name {
                taken.take(&name.key);
            }
            let at = self.beam.stations.enter(self.sheet, &support.at);
            supports.push((at, support.kind.get(), name));
        }
        supports.sort_by(|(one, ..), (other, ..)| one.z.total_cmp(&other.z));
        for (at, kind, name) in supports {
            let name = name.unwrap_or_else(|| PlaceName::new(taken.take_next()));
            self.beam.supports.push(Support { name, at, kind });
        }

        for (name, _) in self.keys.points {
            taken.take(name.peek());
        }
        let mut hinges = Vec::new();
        for hinge in self.keys.hinges {
            hinges.push(self.beam.stations.enter(self.sheet, hinge));
        }
        hinges.sort_by(|one, other| one.z.total_cmp(&other.z));
        for at in hinges {
            let name = PlaceName::new(taken.take_next());
            self.beam.hinges.push(NamedPlace { name, at });
        }
    }

    fn add_yielding(&mut self) {
        let mut inputs: Vec<_> = self.keys.supports.peek().iter().collect();
        inputs.sort_by(|one, other| one.at.number().total_cmp(&other.at.number()));

        for (support, input) in self.beam.supports.iter().zip(inputs) {
            let symbol = |letter: &str| sym(letter).sub(&support.name.printed);
            let settlement = input.settlement.as_ref().map(Given::get);
            let settlement = settlement.filter(|own| own.value() != 0.0);
            if input.yielding_key().is_some() {
                self.beam.yielding.push(YieldingSupport {
                    name: support.name.clone(),
                    z: support.at.z,
                    stiffness: input.stiffness.enter(self.sheet, symbol("c")),
                    settlement: settlement.map(|own| self.sheet.enter(symbol("Δ"), own)),
                    scaled_compliance: 0.0.into(),
                    scaled_settlement: 0.0.into(),
                });
            }
        }
    }

    fn add_points(&mut self) {
        for (name, place) in self.keys.points {
            self.beam.points.push(NamedPlace {
                name: PlaceName::written(name.peek()),
                at: self.beam.stations.locate(self.sheet, place),
            });
        }
    }

    /// Makes each printed letter mean one thing, and gives each place one letter.
    fn settle_printed_names(&mut self) {
        let beam = &mut self.beam;
        let written = self.keys.written_names();
        let mut taken = written.clone();
        let supports = beam.supports.iter_mut().map(|support| &mut support.name);
        let hinges = beam.hinges.iter_mut().map(|hinge| &mut hinge.name);
        let joints: Vec<&mut PlaceName> = supports.chain(hinges).collect();
        for name in &joints {
            taken.take(&name.key);
        }

        for name in joints {
            while self.load_letters.has(&name.printed) && !written.has(&name.printed) {
                name.printed = taken.take_next();
            }
            name.avoid_own_indices(&mut taken);
        }

        for point in &mut beam.points {
            let is_namesake = |support: &&Support| support.name.key == point.name.key;
            match beam.supports.iter().find(is_namesake) {
                Some(support) if support.at.z == point.at.z => {
                    point.name.printed.clone_from(&support.name.printed);
                    continue;
                }
                Some(_) => point.name.printed = taken.take_primed(&point.name.key),
                None => point.name.avoid_own_indices(&mut taken),
            }
            for hinge in beam.hinges.iter_mut().filter(|own| own.at.z == point.at.z) {
                hinge.name.printed.clone_from(&point.name.printed);
            }
        }
    }
}

/// Loads. One that is zero throughout is dropped.
impl BeamBuilder<'_> {
    fn add_loads(&mut self) {
        for load in self.keys.loads {
            let sort = std::mem::discriminant(load);
            let alike = self.keys.loads.iter().map(std::mem::discriminant);
            let count = alike.filter(|other| *other == sort).count();
            match load {
                LoadInput::Force(force) => self.add_force(force, count),
                LoadInput::Couple(couple) => self.add_couple(couple, count),
                LoadInput::Distributed(load) => self.add_distributed(load, count),
            }
        }
    }

    /// Enters one of `count` loads of its sort, in the task's own letters if it has them.
    fn enter_load(&mut self, letter: &str, count: usize, size: Expr) -> Expr {
        let Some(formula) = in_own_letters(&size) else {
            return self.name_load(letter, count, size);
        };
        self.sheet.list_givens(&formula);
        formula.each_leaf(&mut |given| {
            if let Some(Symbol { letters, .. }) = given.symbol() {
                self.load_letters.take(letters);
            }
        });
        formula
    }

    /// Enters a load under one symbol, which takes an index if a place has its bare letter.
    fn name_load(&mut self, letter: &str, count: usize, size: Expr) -> Expr {
        let namesakes = usize::from(self.keys.written_names().has(letter));
        let symbol = self.sheet.one_of_several(letter, count + namesakes);
        let size = self.sheet.enter(symbol, size);
        if let Some(Symbol { letters, .. }) = size.symbol() {
            self.load_letters.take(letters);
        }
        size
    }

    fn add_force(&mut self, input: &ForceInput, count: usize) {
        let heading = match &input.heading {
            Some(HeadingInput::Angle(angle)) => angle.get(),
            Some(HeadingInput::Word(word)) => Expr::stated(word.get().angle(), unit::DEG),
            None => Expr::stated(Direction::Down.angle(), unit::DEG),
        };
        let force = Directed::new(input.force.get(), 1.0);
        let at = self.beam.stations.locate(self.sheet, &input.at);
        if force.is_zero() {
            return;
        }

        let at = self.beam.stations.add(at);

        let rightward = force.sense * heading.call(Function::Cos).value();
        let upward = force.sense * heading.call(Function::Sin).value();
        let size = self.enter_load("F", count, force.size);
        if rightward == 0.0 {
            self.beam
                .loads
                .push(Load::force(&at, &size, upward.signum()));
            return;
        }

        let acute = upward.abs().atan2(rightward.abs());
        let mut angle = Expr::stated(acute, unit::DEG);
        if upward != 0.0 {
            let is_as_given = (heading.value() - acute).abs() < 1e-12;
            let symbol = self.sheet.one_of_several("α", count);
            angle = self
                .sheet
                .enter(symbol, if is_as_given { heading } else { angle });
        }
        self.beam.inclined.push(InclinedForce {
            at,
            size,
            angle,
            rightward: rightward.signum(),
            upward: upward.signum(),
        });
    }

    fn add_couple(&mut self, input: &CoupleInput, count: usize) {
        let sense = input
            .direction
            .as_ref()
            .map_or(1.0, |own| own.get().sense());
        let couple = Directed::new(input.couple.get(), sense);
        let at = self.beam.stations.locate(self.sheet, &input.at);
        let side = self
            .beam
            .hinge_at(at.z)
            .and(input.side.as_ref())
            .map(Given::get);
        if couple.is_zero() {
            return;
        }

        let load = Load::Couple {
            at: self.beam.stations.add(at),
            size: self.enter_load("M", count, couple.size),
            sense: couple.sense,
            side: side.unwrap_or(HingeSide::Right),
        };
        self.beam.loads.push(load);
    }

    fn add_distributed(&mut self, input: &DistributedInput, count: usize) {
        let from = self.beam.stations.locate(self.sheet, &input.from);
        let to = self.beam.stations.locate(self.sheet, &input.to);
        let mut start = input.distributed.start.get();
        let mut end = input.distributed.end.get();
        let mut sense = input.direction.get().sense();
        if start.value() == 0.0 && end.value() == 0.0 {
            return;
        }
        if start.value() <= 0.0 && end.value() <= 0.0 {
            start = Directed::new(start, 1.0).size;
            end = Directed::new(end, 1.0).size;
            sense = -sense;
        }

        let is_uniform = start.value() == end.value();
        let is_trapezoid = !is_uniform && start.value() != 0.0 && end.value() != 0.0;
        let count = count + usize::from(is_trapezoid);
        let start = self.enter_intensity(count, start);
        let end = if is_uniform {
            start.clone()
        } else {
            self.enter_intensity(count, end)
        };

        let from = self.beam.stations.add(from);
        let to = self.beam.stations.add(to);
        let growth = if is_uniform {
            0.0.into()
        } else {
            (&end - &start) / from.to(&to)
        };
        self.beam.loads.push(Load::Distributed(DistributedLoad {
            from,
            to,
            start,
            end,
            growth,
            sense,
        }));
    }

    fn enter_intensity(&mut self, count: usize, size: Expr) -> Expr {
        if size.value() == 0.0 {
            size.unnamed()
        } else {
            self.enter_load("q", count, size)
        }
    }
}
