//! The first step: the lengths, the angles and the areas of the rods.

use super::enter::{GivenRod, RodSize};
use super::statics::{CutPart, RodStatics};
use super::system::Rod;
use crate::fault::Outcome;
use crate::mechanics::plane::{Plane, PlaneAxis};
use crate::mechanics::section::Property;
use crate::notation::{Arg, Function, Math, Symbol, phrase, sym};
use crate::quantity::{Measure, Unit};
use crate::trace::{Expr, Sheet};

/// Angles that differ by less than this many radians are one.
const SAME_ANGLE: f64 = 1e-10;

pub fn measure(
    sheet: &mut Sheet,
    plane: &Plane,
    given: &[GivenRod],
    unknown_area: &Expr,
) -> Outcome<Vec<Rod>> {
    sheet.step("rods.step-geometry");
    let slopes: Vec<Option<Expr>> = given.iter().map(|rod| slope(plane, rod)).collect();
    if slopes.iter().any(Option::is_some) {
        sheet.say("rods.projections");
        list_projections(sheet, plane, given);
    }

    sheet.say("rods.lengths");
    let mut lengths = Vec::new();
    for (rod, number) in given.iter().zip(1..) {
        let length = plane.distance(rod.from, rod.to);
        let symbol = sym("l").sub(number);
        lengths.push(sheet.beside().define(symbol, length, Measure::Length)?);
    }
    let angles = angles(sheet, &slopes)?;

    if given
        .iter()
        .any(|rod| matches!(rod.size, RodSize::Section(_)))
    {
        sheet.say("rods.section-areas");
    }
    let mut rods = Vec::new();
    for (at, rod) in given.iter().enumerate() {
        rods.push(Rod {
            number: at + 1,
            from: rod.from,
            to: rod.to,
            length: lengths[at].clone(),
            heading: plane.heading(rod.from, rod.to, angles[at].clone()),
            area: area(sheet, &rod.size, at + 1, unknown_area)?,
            ratio: match &rod.size {
                RodSize::Ratio(ratio) => Some(ratio.clone()),
                _ => None,
            },
            material: rod.material.clone(),
        });
    }
    Ok(rods)
}

/// The formula for the acute angle of an inclined rod.
fn slope(plane: &Plane, rod: &GivenRod) -> Option<Expr> {
    let [run, rise] = PlaneAxis::BOTH.map(|axis| plane.gap(rod.from, rod.to, axis));
    (!run.vanishes() && !rise.vanishes()).then(|| (rise / run).call(Function::Atan))
}

fn list_projections(sheet: &mut Sheet, plane: &Plane, given: &[GivenRod]) {
    let unit = sheet.units.length;
    let row = |(rod, number): (&GivenRod, usize)| -> Vec<Arg> {
        let end = |node| Math::from(Symbol::plain(plane.name(node)));
        let ends = Math::row([end(rod.from), Math::Text("–".into()), end(rod.to)]);
        let gaps = gap_cells(plane, rod.from, rod.to, unit);
        [number.into(), ends.into()]
            .into_iter()
            .chain(gaps)
            .collect()
    };

    let mut head: Vec<Arg> = vec![
        phrase("rods.column-rod").into(),
        phrase("rods.column-ends").into(),
    ];
    head.extend(gap_headings(unit));
    sheet.table(head, given.iter().zip(1..).map(row).collect());
}

/// Rods of one slope share the angle of the first of them.
fn angles(sheet: &mut Sheet, slopes: &[Option<Expr>]) -> Outcome<Vec<Option<Expr>>> {
    let mut groups: Vec<(&Expr, Vec<usize>)> = Vec::new();
    for (at, slope) in slopes.iter().enumerate() {
        let Some(slope) = slope else { continue };
        let is_same = |own: &Expr| (own.value() - slope.value()).abs() < SAME_ANGLE;
        match groups.iter_mut().find(|(own, _)| is_same(own)) {
            Some((_, rods)) => rods.push(at),
            None => groups.push((slope, vec![at])),
        }
    }

    if !groups.is_empty() {
        sheet.say("rods.angles");
    }
    let mut angles = vec![None; slopes.len()];
    for (slope, rods) in &groups {
        let symbol = match groups.len() {
            1 => sym("α"),
            _ => sym("α").sub(rods[0] + 1),
        };
        let angle = sheet.define(symbol, *slope, Measure::Angle)?;
        let numbers: Vec<usize> = rods.iter().map(|at| at + 1).collect();
        sheet.remark(match numbers[..] {
            [only] => phrase("rods.of-rod").with("rod", only),
            _ => phrase("rods.of-rods").with("rods", numbers),
        });
        for at in rods {
            angles[*at] = Some(angle.clone());
        }
    }
    Ok(angles)
}

fn area(sheet: &mut Sheet, size: &RodSize, number: usize, unknown_area: &Expr) -> Outcome<Expr> {
    let section = match size {
        RodSize::Area(area) => return Ok(area.clone()),
        RodSize::Ratio(ratio) => return Ok(ratio * unknown_area),
        RodSize::Section(section) => section,
    };

    let formula = section.formula(Property::Area)?;
    let symbol = sym("A").sub(number);
    let Some(profile) = section.profile().filter(|_| formula.leaf().is_some()) else {
        return sheet.define(symbol, formula, Measure::Area);
    };
    let area = sheet.take(symbol, formula.shown_in(sheet.units.of(Measure::Area)));
    let source = phrase("section.from-table").with("standard", profile.family.standard());
    sheet.remark(source.with("profile", profile.name()));
    Ok(area)
}

/// The arms about each rigid body's pole, where they are not the task's own letters or numbers.
/// The first body's table has all nodes, since the check of the whole system takes its pole.
pub fn list_arms(sheet: &mut Sheet, statics: &RodStatics) {
    let plane = &statics.system.plane;
    let unit = sheet.units.length;
    for body in 0..statics.system.bodies.len() {
        let pole = statics.pole(CutPart::Body(body));
        let part = if body == 0 {
            CutPart::Whole
        } else {
            CutPart::Body(body)
        };
        let is_new = |node: usize, axis: PlaneAxis| {
            let mut has_number = false;
            plane
                .gap(pole, node, axis)
                .each_leaf(&mut |leaf| has_number |= leaf.symbol().is_none());
            has_number
                && [pole, node]
                    .iter()
                    .all(|end| plane.nodes[*end].along(axis).z != 0.0)
        };
        let mut nodes = statics.nodes_of(part);
        nodes.retain(|node| PlaneAxis::BOTH.into_iter().any(|axis| is_new(*node, axis)));
        if nodes.is_empty() {
            continue;
        }

        let name = |node: usize| plane.nodes[node].name.symbol();
        let row = |node: usize| -> Vec<Arg> {
            [name(node).into()]
                .into_iter()
                .chain(gap_cells(plane, pole, node, unit))
                .collect()
        };
        let head = [phrase("rods.column-point").into()]
            .into_iter()
            .chain(gap_headings(unit));
        sheet.say(phrase("rods.arms").with("node", name(pole)));
        sheet.table(head.collect(), nodes.into_iter().map(row).collect());
    }
}

fn gap_headings(unit: Unit) -> [Arg; 2] {
    ["Δx", "Δy"].map(|spec| Math::from(sym(spec)).titled(unit).into())
}

fn gap_cells(plane: &Plane, from: usize, to: usize, unit: Unit) -> [Arg; 2] {
    PlaneAxis::BOTH.map(|axis| {
        let gap = Expr::stated(plane.gap(from, to, axis).value(), unit);
        Math::Number(gap.number()).answer().into()
    })
}
