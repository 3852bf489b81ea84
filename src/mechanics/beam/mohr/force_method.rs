//! The reactions of an indeterminate beam by the force method.

use super::case::{LoadCase, UnitLoad, support_work, write_work};
use super::figure::CaseFigure;
use super::grid::DiagramGrid;
use super::primary::{PrimaryBeam, RemovedRestraint};
use crate::draw::Role;
use crate::fault::Outcome;
use crate::mechanics::beam::model::{Beam, HingeSide, upward};
use crate::mechanics::beam::reactions::{Reaction, with_reactions};
use crate::mechanics::beam::redundant::write_degree;
use crate::mechanics::multiplication::{MomentDiagram, Multiplier, redundant_symbol};
use crate::mechanics::multiplication::{verify_compatibility, write_canonical_equations};
use crate::mechanics::statics::total;
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::{Measure, Unit};
use crate::trace::{Equation, Expr, Sheet, sum};

/// So many cases fit on a page.
const CASES_IN_FIGURE: usize = 3;

struct ForceMethod<'a> {
    beam: &'a Beam,
    grid: DiagramGrid,
    multiplier: Multiplier,
    loaded: LoadCase,
    /// One for each redundant, whose own unit load is among its reactions.
    units: Vec<LoadCase>,
}

pub fn solve(sheet: &mut Sheet, beam: &Beam, reactions: &mut [Reaction]) -> Outcome<()> {
    write_degree(sheet, beam)?;
    let primary = PrimaryBeam::of(beam);
    let mut method = ForceMethod::write_cases(sheet, beam, &primary)?;

    sheet.step("beam.step-canonical");
    let redundants = if beam.yielding.is_empty() {
        let units = method.unit_diagrams();
        let load = &method.loaded.diagram;
        write_canonical_equations(sheet, &mut method.multiplier, load, &units)?
    } else {
        method.solve_with_yielding(sheet)?
    };

    sheet.step("beam.step-checked-reactions");
    method.superpose(sheet, &redundants, reactions)?;
    method.verify(sheet, reactions)
}

impl RemovedRestraint {
    fn reaction_symbol(&self) -> Symbol {
        sym(if self.is_couple { "M" } else { "R" }).sub(&self.support.name.printed)
    }

    fn unit_load(&self, at: usize) -> UnitLoad {
        UnitLoad {
            at: self.support.at.clone(),
            couple: self.is_couple.then_some(HingeSide::Right),
            symbol: sym("X\u{304}").sub(at + 1),
        }
    }
}

impl<'a> ForceMethod<'a> {
    fn write_cases(sheet: &mut Sheet, beam: &'a Beam, primary: &PrimaryBeam) -> Outcome<Self> {
        let removed = primary.removed.iter().enumerate();
        let named = removed.clone().map(|(at, own)| {
            Math::from(sheet.own(redundant_symbol(at))).equals(sheet.own(own.reaction_symbol()))
        });
        let figures = (primary.removed.len() + 1).div_ceil(CASES_IN_FIGURE);
        let key = match primary.removed.len() {
            1 => "beam.primary-system-one",
            _ => "beam.primary-system",
        };
        let reason = phrase(key)
            .with("redundants", named.collect::<Vec<Math>>())
            .with("figure", sheet.next_figures(figures));
        sheet.step("beam.step-primary");
        sheet.say(reason);

        sheet.step("beam.step-cases");
        sheet.say("beam.zeros-left-out");
        let grid = DiagramGrid::new(beam, []);
        sheet.say("beam.load-case");
        let loaded = LoadCase::of_loads(sheet, &primary.beam, &grid, &beam.loads)?;
        let multiplier = grid.multiplier(sheet, beam)?;
        let mut units = Vec::new();
        for (at, restraint) in removed {
            let load = restraint.unit_load(at);
            sheet.say(phrase("beam.unit-case").with("load", load.symbol.clone()));
            let mut case = LoadCase::of_unit(sheet, &primary.beam, &grid, &load, at + 1)?;
            case.reactions.push(load.of_size(1.0.into()));
            units.push(case);
        }

        let all: Vec<LoadCase> = [&loaded].into_iter().chain(&units).cloned().collect();
        for (at, cases) in all.chunks(CASES_IN_FIGURE).enumerate() {
            let figure = CaseFigure {
                caption: phrase(match at {
                    0 => "beam.figure-cases",
                    _ => "beam.figure-more-cases",
                }),
                role: Role::Motion,
                grid: grid.clone(),
                is_flipped: beam.has_moments_on_tension_side,
            };
            sheet.figure(figure.of(cases.to_vec(), at == 0));
        }

        Ok(ForceMethod {
            beam,
            multiplier,
            grid,
            loaded,
            units,
        })
    }

    fn unit_diagrams(&self) -> Vec<MomentDiagram> {
        self.units.iter().map(|own| own.diagram.clone()).collect()
    }

    /// The canonical equations, with the work of the supports added to each Mohr integral.
    fn solve_with_yielding(&mut self, sheet: &mut Sheet) -> Outcome<Vec<Expr>> {
        sheet.say("beam.canonical-yielding");
        let mut pairs = Vec::new();
        for (row, unit) in self.units.iter().enumerate() {
            let others = self.units[row..].iter().chain([&self.loaded]);
            pairs.extend(others.map(|other| [&other.diagram, &unit.diagram]));
        }
        self.multiplier.explain(sheet, &pairs);

        let unknown = |(at, own): (usize, &LoadCase)| {
            let unit = sheet.units.of(Measure::Moment) / own.diagram.unit;
            let is_force = unit.dim() == sheet.units.force.dim();
            let measure = if is_force {
                Measure::Force
            } else {
                Measure::Moment
            };
            sheet.unknown(redundant_symbol(at), measure)
        };
        let unknowns: Vec<Expr> = self.units.iter().enumerate().map(unknown).collect();

        let mut table: Vec<Vec<Expr>> = Vec::new();
        let mut equations = Vec::new();
        for (row, unit) in self.units.iter().enumerate() {
            let mut coefficients: Vec<Expr> = table.iter().map(|own| own[row].clone()).collect();
            for (column, other) in self.units.iter().enumerate().skip(row) {
                let work = support_work(self.beam, unit, |own| {
                    &own.scaled_compliance * other.reaction_at(own.z, false)
                });
                let symbol = sym("EIδ").sub(format!("{}{}", row + 1, column + 1));
                coefficients.push(self.write_integral(sheet, symbol, other, unit, work)?);
            }

            let work = support_work(self.beam, unit, |own| {
                own.scaled_sinking(&self.loaded.reaction_at(own.z, false))
            });
            let symbol = sym("EIΔ").sub(row + 1).sub("F");
            let free = self.write_integral(sheet, symbol, &self.loaded, unit, work)?;

            let terms = coefficients.iter().zip(&unknowns);
            let terms = terms.filter(|(coefficient, _)| coefficient.value() != 0.0);
            equations.push(Equation {
                law: sym("EIΔ").sub(row + 1).into(),
                unit: free.unit(),
                expr: sum(terms.map(|(coefficient, unknown)| coefficient * unknown)) + free,
            });
            table.push(coefficients);
        }

        sheet.say("beam.canonical-solved");
        sheet.solve_all(&equations, &unknowns)
    }

    fn write_integral(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        any: &LoadCase,
        unit: &LoadCase,
        work: Expr,
    ) -> Outcome<Expr> {
        let integral = self.multiplier.integral(&any.diagram, &unit.diagram);
        let shown = product_unit(sheet, &any.diagram, &unit.diagram);
        sheet.substitute(symbol, integral + work, shown)
    }

    /// R = R_F + ΣR̄·X.
    fn superpose(
        &self,
        sheet: &mut Sheet,
        redundants: &[Expr],
        reactions: &mut [Reaction],
    ) -> Outcome<()> {
        sheet.say("beam.superposed");
        for reaction in reactions {
            let z = reaction.support.at.z;
            let force = [(false, &mut reaction.force)].into_iter();
            for (is_couple, value) in force.chain(reaction.couple.as_mut().map(|own| (true, own))) {
                let cases = self.units.iter().zip(redundants);
                let shares = cases.map(|(case, size)| case.reaction_at(z, is_couple) * size);
                let formula = self.loaded.reaction_at(z, is_couple) + sum(shares);
                let symbol = value.symbol().cloned().unwrap_or_default();
                *value = sheet.define(symbol, formula, value.unit())?;
            }
        }
        Ok(())
    }

    fn verify(&mut self, sheet: &mut Sheet, reactions: &[Reaction]) -> Outcome<()> {
        let loads = with_reactions(&self.beam.loads, reactions);
        sheet.say("beam.check-forces");
        sheet.verify(total("F", "y"), &upward(&loads), Measure::Force)?;

        sheet.say("beam.final-ordinates");
        let name = (sheet.own("M_@bend"), sheet.units.of(Measure::Moment));
        let last = self.grid.write_diagram(sheet, &loads, name, &[])?;
        let load = &self.loaded.diagram;
        if self.beam.yielding.is_empty() {
            let units = self.unit_diagrams();
            return verify_compatibility(sheet, &mut self.multiplier, &last, load, &units);
        }

        sheet.say("beam.kinematic-check-yielding");
        let pairs: Vec<_> = self.units.iter().map(|own| [&last, &own.diagram]).collect();
        self.multiplier.explain(sheet, &pairs);
        for (at, unit) in self.units.iter().enumerate() {
            let work = support_work(self.beam, unit, |own| own.sinking_among(reactions));
            let shown = product_unit(sheet, &last, &unit.diagram);
            let work = write_work(sheet, at + 1, work, shown)?;
            let whole = self.multiplier.integral(&last, &unit.diagram) + work;
            let scale = self.multiplier.integral(load, &unit.diagram).largest_term();
            sheet.verify_beside(sym("EIΔ").sub(at + 1), &whole, scale, shown)?;
        }
        Ok(())
    }
}

fn product_unit(sheet: &Sheet, one: &MomentDiagram, other: &MomentDiagram) -> Unit {
    one.unit * other.unit * sheet.units.length
}
