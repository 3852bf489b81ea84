//! Solves linear equations as a student does: one at a time, or in pairs, before all together.

use crate::fault::Outcome;
use crate::notation::{Math, phrase};
use crate::quantity::unit;
use crate::trace::{Equation, Expr, Leaf, Origin, Sheet, sum};

/// Finds `unknown` from `expr = 0`.
pub fn isolate(sheet: &mut Sheet, unknown: &Expr, expr: &Expr) -> Outcome<Expr> {
    let (_, rest) = expr.split(unknown);
    if rest.vanishes() {
        let symbol = unknown.symbol().cloned().unwrap_or_default();
        return sheet.define(symbol, 0.0, unknown.unit());
    }
    sheet.solve(unknown, expr)
}

/// The equations are on the page already, in letters. Returns the unknowns' values in their order.
pub fn solve_in_blocks(
    sheet: &mut Sheet,
    mut equations: Vec<Equation>,
    unknowns: &[Expr],
) -> Outcome<Vec<Expr>> {
    let mut values = unknowns.to_vec();
    while !equations.is_empty() {
        let held = |equation: &Equation| -> Vec<usize> {
            let all = 0..unknowns.len();
            all.filter(|at| equation.expr.contains(&unknowns[*at]))
                .collect()
        };
        let held: Vec<Vec<usize>> = equations.iter().map(held).collect();
        let rows = smallest_block(&held);
        let mut sought: Vec<usize> = rows.iter().flat_map(|row| held[*row].clone()).collect();
        sought.sort_unstable();
        sought.dedup();

        let block: Vec<Equation> = rows.iter().map(|row| equations[*row].clone()).collect();
        let letters: Vec<Expr> = sought.iter().map(|at| unknowns[*at].clone()).collect();
        let found = match (&block[..], &letters[..]) {
            ([equation], [letter]) => vec![isolate(sheet, letter, &equation.expr)?],
            _ => solve_together(sheet, &block, &letters)?,
        };

        for row in rows.into_iter().rev() {
            equations.remove(row);
        }
        for (at, value) in sought.into_iter().zip(found) {
            for equation in &mut equations {
                equation.expr = equation.expr.with(&unknowns[at], &value);
            }
            values[at] = value;
        }
    }
    Ok(values)
}

/// The rows to take next, given the unknowns that each holds.
fn smallest_block(held: &[Vec<usize>]) -> Vec<usize> {
    if let Some(row) = held.iter().position(|own| own.len() == 1) {
        return vec![row];
    }
    for (second, own) in held.iter().enumerate().filter(|(_, own)| own.len() == 2) {
        if let Some(first) = held[..second].iter().position(|other| other == own) {
            return vec![first, second];
        }
    }
    (0..held.len()).collect()
}

fn solve_together(sheet: &mut Sheet, block: &[Equation], unknowns: &[Expr]) -> Outcome<Vec<Expr>> {
    let roots = sheet.aside(|scratch| scratch.solve_all(block, unknowns))?;

    let mut units = Vec::new();
    for unit in unknowns.iter().map(|own| Math::Unit(own.unit())) {
        if !units.contains(&unit) {
            units.push(unit);
        }
    }
    sheet.say(phrase("rods.in-numbers").with("units", units));
    for equation in block {
        let left = in_numbers(equation, unknowns).letters().answer();
        sheet.show(left.equals(Math::number(0.0)));
    }

    sheet.say("doc.system-solved");
    let mut found = Vec::new();
    for (unknown, root) in unknowns.iter().zip(roots) {
        let symbol = unknown.symbol().cloned().unwrap_or_default();
        found.push(sheet.beside().found(symbol, root.value(), unknown.unit())?);
    }
    Ok(found)
}

/// The left side with one number before each unknown, which is counted in its own unit.
fn in_numbers(equation: &Equation, unknowns: &[Expr]) -> Expr {
    let number = |value: f64| {
        let size = Leaf {
            symbol: None,
            value: value.abs() / equation.unit.scale(),
            unit: unit::PURE,
            origin: Origin::Computed,
        };
        value.signum() * Expr::from(size)
    };

    let mut terms = Vec::new();
    let mut rest = equation.expr.clone();
    for unknown in unknowns {
        let (factor, others) = rest.split(unknown);
        terms.push(number(factor.value() * unknown.unit().scale()) * unknown);
        rest = others;
    }
    terms.push(number(rest.value()));
    sum(terms)
}
