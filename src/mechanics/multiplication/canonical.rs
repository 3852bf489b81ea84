//! The canonical equations of the force method, and its kinematic check.

use super::diagram::MomentDiagram;
use super::multiplier::Multiplier;
use super::rules::read_off;
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Equation, Expr, Sheet, sum};

/// X₁ for the first redundant, whose index is 0.
pub fn redundant_symbol(at: usize) -> Symbol {
    sym("X").sub(at + 1)
}

/// δ₁₂ for the indices 0 and 1. A comma parts numbers of two digits.
fn with_indices(letters: &str, row: usize, column: usize) -> Symbol {
    let comma = if row.max(column) + 1 > 9 { "," } else { "" };
    sym(letters).sub(format!("{}{comma}{}", row + 1, column + 1))
}

/// Writes the equations, their coefficients and their roots, and returns the redundants. `load`
/// and `units` are the primary system's diagrams; no combination of `units` may be zero.
pub fn write_canonical_equations(
    sheet: &mut Sheet,
    multiplier: &mut Multiplier,
    load: &MomentDiagram,
    units: &[MomentDiagram],
) -> Outcome<Vec<Expr>> {
    write_in_letters(sheet, units.len());

    let mut pairs = Vec::new();
    for (row, unit) in units.iter().enumerate() {
        pairs.extend(units[row..].iter().map(|other| [unit, other]));
        pairs.push([load, unit]);
    }
    sheet.say("multiplication.coefficients");
    multiplier.explain(sheet, &pairs);
    let coefficients = write_coefficients(sheet, multiplier, units)?;

    let moment = sheet.units.of(Measure::Moment);
    let unknown = |(at, own): (usize, &MomentDiagram)| {
        let is_couple = own.unit.dim() != sheet.units.length.dim();
        let unit = if is_couple { moment } else { sheet.units.force };
        sheet.unknown(redundant_symbol(at), unit)
    };
    let unknowns: Vec<Expr> = units.iter().enumerate().map(unknown).collect();

    // One equation is solved in letters. A system is shown in numbers, as it is keyed in.
    let shown = |value: &Expr| match units {
        [_] => value.clone(),
        _ => read_off(value.value(), value.unit()),
    };
    let mut equations = Vec::new();
    for (row, unit) in units.iter().enumerate() {
        let symbol = sym("EIΔ").sub(row + 1).sub("F");
        let free = multiplier.write(sheet, symbol, load, unit)?;
        let terms = coefficients[row].iter().zip(&unknowns);
        let terms = terms.map(|(coefficient, unknown)| shown(coefficient) * unknown);
        equations.push(Equation {
            law: sym("EIΔ").sub(row + 1).into(),
            unit: free.unit(),
            expr: sum(terms) + shown(&free),
        });
    }

    if let [only] = &equations[..] {
        sheet.say("multiplication.solve-one");
        return Ok(vec![sheet.solve(&unknowns[0], &only.expr)?]);
    }
    write_system(sheet, &equations, &unknowns)
}

fn write_system(
    sheet: &mut Sheet,
    equations: &[Equation],
    unknowns: &[Expr],
) -> Outcome<Vec<Expr>> {
    sheet.say("multiplication.solve");
    for equation in equations {
        sheet.show(equation.expr.letters().answer().equals(Math::number(0.0)));
    }

    sheet.say("doc.system-solved");
    let mut found = Vec::new();
    for root in sheet.aside(|scratch| scratch.solve_all(equations, unknowns))? {
        if !found.is_empty() {
            sheet.beside();
        }
        let symbol = redundant_symbol(found.len());
        found.push(sheet.found(symbol, root.value(), root.unit())?);
    }
    Ok(found)
}

/// `δ₁₁·X₁ + δ₁₂·X₂ + Δ₁F = 0`.
fn write_in_letters(sheet: &mut Sheet, count: usize) {
    sheet.say(match count {
        1 => "multiplication.canonical-one",
        _ => "multiplication.canonical",
    });
    for row in 0..count {
        let mut terms = Vec::new();
        for column in 0..count {
            let coefficient = Math::from(with_indices("δ", row, column));
            terms.push(coefficient.joined('·', sheet.own(redundant_symbol(column))));
            terms.push(Math::Sign('+'));
        }
        terms.push(sym("Δ").sub(row + 1).sub("F").into());
        sheet.show(Math::row(terms).equals(Math::number(0.0)));
    }
}

/// The whole symmetric table, of which one half is written.
fn write_coefficients(
    sheet: &mut Sheet,
    multiplier: &mut Multiplier,
    units: &[MomentDiagram],
) -> Outcome<Vec<Vec<Expr>>> {
    let mut table: Vec<Vec<Expr>> = Vec::new();
    for (row, unit) in units.iter().enumerate() {
        let mut coefficients: Vec<Expr> = table.iter().map(|above| above[row].clone()).collect();
        for (column, other) in units.iter().enumerate().skip(row) {
            let symbol = with_indices("EIδ", row, column);
            coefficients.push(multiplier.write(sheet, symbol, unit, other)?);
        }
        table.push(coefficients);
    }
    Ok(table)
}

/// The kinematic check: the `last` diagram moves the primary system along no redundant.
pub fn verify_compatibility(
    sheet: &mut Sheet,
    multiplier: &mut Multiplier,
    last: &MomentDiagram,
    load: &MomentDiagram,
    units: &[MomentDiagram],
) -> Outcome<()> {
    sheet.say(phrase("multiplication.kinematic-check"));
    let pairs: Vec<_> = units.iter().map(|unit| [last, unit]).collect();
    multiplier.explain(sheet, &pairs);
    for unit in units {
        multiplier.verify_zero(sheet, last, unit, load)?;
    }
    Ok(())
}
