//! Systems of linear equations, solved on the sheet.

use super::expr::Expr;
use super::linear_system::{self, LinearEquation};
use super::operators::sum;
use super::sheet::Sheet;
use super::sweep::{self, BandRow};
use crate::fault::{Fault, Outcome};
use crate::notation::Math;
use crate::quantity::Unit;

/// `law: expr = 0`, where each term of `expr` holds at most one unknown, as a factor.
#[derive(Clone)]
pub struct Equation {
    pub law: Math,
    pub expr: Expr,
    pub unit: Unit,
}

impl Equation {
    fn in_numbers(&self, unknowns: &[Expr]) -> LinearEquation {
        let mut coefficients = Vec::new();
        let mut rest = self.expr.clone();
        for unknown in unknowns {
            let (coefficient, others) = rest.split(unknown);
            coefficients.push(coefficient.value());
            rest = others;
        }
        LinearEquation {
            coefficients,
            free: rest.value(),
        }
    }

    /// Its left side with one number before each unknown, and one free term.
    fn collected(&self, numbers: &LinearEquation, unknowns: &[Expr]) -> Expr {
        let mut terms = Vec::new();
        for (unknown, coefficient) in unknowns.iter().zip(&numbers.coefficients) {
            terms.push(sign_in_front(*coefficient, self.unit / unknown.unit()) * unknown);
        }
        terms.push(sign_in_front(numbers.free, self.unit));
        sum(terms)
    }
}

/// So that a sum shows `− 3` and not `+ (−3)`.
fn sign_in_front(value: f64, unit: Unit) -> Expr {
    value.signum() * Expr::stated(value.abs(), unit)
}

/// An equation that has one unknown left when its turn comes.
struct Elimination<'a> {
    equation: &'a Equation,
    /// An index into the unknowns.
    unknown: usize,
}

impl Sheet {
    /// Finds the unknowns: one after another where each equation brings one, else all at once.
    pub fn solve_all(&mut self, equations: &[Equation], unknowns: &[Expr]) -> Outcome<Vec<Expr>> {
        match elimination_order(equations, unknowns) {
            Some(order) => self.solve_in_turn(&order, unknowns),
            None => self.solve_together(equations, unknowns),
        }
    }

    /// For a long system in which each equation holds only the unknowns within `reach` of its own
    /// number. It takes a time in proportion to its length, and is printed only in numbers.
    pub fn solve_banded(
        &mut self,
        equations: &[Equation],
        unknowns: &[Expr],
        reach: usize,
    ) -> Outcome<Vec<Expr>> {
        let mut rows = Vec::new();
        for (number, equation) in equations.iter().enumerate() {
            let first = number.saturating_sub(reach);
            let held = &unknowns[first..unknowns.len().min(number + reach + 1)];
            let numbers = equation.in_numbers(held);
            let collected = equation.collected(&numbers, held);
            self.equation_in_numbers(&equation.expr, &collected, equation.unit);
            rows.push(BandRow {
                first,
                equation: numbers,
                dim: equation.unit.dim(),
            });
        }

        match sweep::solve(&rows) {
            Some(roots) => self.write_roots(unknowns, roots),
            None => Err(Fault::defect(equations[0].law.clone())),
        }
    }

    fn solve_in_turn(&mut self, order: &[Elimination], unknowns: &[Expr]) -> Outcome<Vec<Expr>> {
        // An unknown stands for itself until it is found.
        let mut found = unknowns.to_vec();
        for turn in order {
            let mut expr = turn.equation.expr.clone();
            for (unknown, value) in unknowns.iter().zip(&found) {
                expr = expr.with(unknown, value);
            }
            self.equation(turn.equation.law.clone(), &expr);
            found[turn.unknown] = self.solve(&unknowns[turn.unknown], &expr)?;
        }
        Ok(found)
    }

    fn solve_together(&mut self, equations: &[Equation], unknowns: &[Expr]) -> Outcome<Vec<Expr>> {
        for equation in equations {
            self.equation(equation.law.clone(), &equation.expr);
        }

        self.say("doc.coefficients");
        let mut system = Vec::new();
        for equation in equations {
            let numbers = equation.in_numbers(unknowns);
            let collected = equation.collected(&numbers, unknowns);
            self.equation_in_numbers(&equation.expr, &collected, equation.unit);
            system.push(numbers);
        }

        let Some(roots) = linear_system::solve(&system) else {
            return Err(Fault::defect(equations[0].law.clone()));
        };
        self.write_roots(unknowns, roots)
    }

    fn write_roots(&mut self, unknowns: &[Expr], roots: Vec<f64>) -> Outcome<Vec<Expr>> {
        self.say("doc.system-solved");
        let mut found = Vec::new();
        for (unknown, root) in unknowns.iter().zip(roots) {
            if !found.is_empty() {
                self.beside();
            }
            let symbol = unknown.symbol().cloned().unwrap_or_default();
            found.push(self.found(symbol, root, unknown.unit())?);
        }
        Ok(found)
    }
}

/// An order in which each equation has one unknown left, if there is such an order.
fn elimination_order<'a>(
    equations: &'a [Equation],
    unknowns: &[Expr],
) -> Option<Vec<Elimination<'a>>> {
    let mut order = Vec::new();
    let mut left: Vec<usize> = (0..unknowns.len()).collect();
    while !left.is_empty() {
        let next = equations.iter().find_map(|equation| {
            let mut held = left
                .iter()
                .filter(|at| equation.expr.contains(&unknowns[**at]));
            let unknown = *held.next()?;
            let is_alone = held.next().is_none();
            is_alone.then_some(Elimination { equation, unknown })
        })?;
        left.retain(|at| *at != next.unknown);
        order.push(next);
    }
    Some(order)
}
