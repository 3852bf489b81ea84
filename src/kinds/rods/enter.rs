//! Enters the data of the rods and the rigid bodies on the sheet.

use super::input::{RodInput, RodMaterialKey, RodSizeInput, RodsTask};
use super::system::{RodHeating, RodMaterial};
use crate::fault::Outcome;
use crate::mechanics::allowable::Allowable;
use crate::mechanics::plane::input::{NodalCoupleInput, PlaneLoadInput};
use crate::mechanics::plane::{Plane, PlaneAxis};
use crate::mechanics::section::{Property, SecondSize, Section, SectionInput, Shape};
use crate::notation::sym;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Given;
use crate::trace::{Expr, Sheet};

const AREA: &str = "A";

/// A rod as the task gives it, before its length and its angle are worked out.
pub struct GivenRod {
    pub from: usize,
    pub to: usize,
    pub size: RodSize,
    pub material: RodMaterial,
}

pub enum RodSize {
    Area(Expr),
    Section(Box<Section>),
    Ratio(Expr),
}

pub fn rods(
    task: &RodsTask,
    conventions: &Conventions,
    sheet: &mut Sheet,
) -> Outcome<Vec<GivenRod>> {
    let inputs = task.rods.peek();
    if inputs.is_empty() {
        return Err(task.rods.fault("error.rods-none"));
    }

    let areas = inputs.iter().map(|rod| match &rod.size {
        Some(RodSizeInput::Area(area)) => Some(area),
        _ => None,
    });
    let areas = enter_each(sheet, AREA, areas.collect());

    let mut rods = Vec::new();
    for (at, material) in materials(task, sheet).into_iter().enumerate() {
        let size = match (&areas[at], &inputs[at].size) {
            (Some(area), _) => RodSize::Area(area.clone()),
            (_, Some(RodSizeInput::Section(own))) => section(sheet, own, at + 1, conventions)?,
            (_, Some(RodSizeInput::Ratio(ratio))) => RodSize::Ratio(enter_ratio(sheet, ratio)),
            _ => RodSize::Ratio(1.0.into()),
        };
        rods.push(GivenRod {
            from: task.plane().take_node(&inputs[at].from)?,
            to: task.plane().take_node(&inputs[at].to)?,
            size,
            material,
        });
    }
    Ok(rods)
}

/// Under one symbol if all rods that have it have the same value, and else under their numbers.
fn enter_each(sheet: &mut Sheet, spec: &str, givens: Vec<Option<&Given>>) -> Vec<Option<Expr>> {
    let values: Vec<Option<Expr>> = givens.iter().map(|own| own.map(Given::get)).collect();
    // Every rod has an area, so a bare A would speak of those with a section or a ratio too.
    let is_partial = spec == AREA && values.iter().any(Option::is_none);
    if let Some(first) = values.iter().flatten().next()
        && !is_partial
        && (first.symbol().is_some() || sheet.is_free(&sym(spec)))
        && values.iter().flatten().all(|own| is_like(own, first))
    {
        let common = sheet.enter(spec, first.clone());
        return values
            .iter()
            .map(|own| own.as_ref().map(|_| common.clone()))
            .collect();
    }

    let numbered = values.into_iter().zip(1..);
    numbered
        .map(|(value, number)| Some(sheet.enter(sym(spec).sub(number), value?)))
        .collect()
}

fn is_like(one: &Expr, other: &Expr) -> bool {
    one.value() == other.value() && one.symbol() == other.symbol()
}

/// Rods of one material share the modulus of the first of them, which keeps a truss's data short.
fn enter_moduli(sheet: &mut Sheet, givens: Vec<Option<&Given>>) -> Vec<Option<Expr>> {
    let values: Vec<Expr> = givens.iter().flatten().map(|own| own.get()).collect();
    if values.iter().all(|own| is_like(own, &values[0])) {
        return enter_each(sheet, "E", givens);
    }

    let mut moduli: Vec<Option<Expr>> = Vec::new();
    for (at, value) in values.iter().enumerate() {
        moduli.push(
            match values[..at].iter().position(|own| is_like(own, value)) {
                Some(first) => moduli[first].clone(),
                None => Some(sheet.enter(sym("E").sub(at + 1), value.clone())),
            },
        );
    }
    moduli
}

/// A ratio stays a number in formulas, unless the task has named it.
fn enter_ratio(sheet: &mut Sheet, ratio: &Given) -> Expr {
    let ratio = ratio.get();
    if ratio.symbol().is_none() {
        return ratio.value().into();
    }
    sheet.list_givens(&ratio);
    ratio
}

/// The sizes of the usual shapes take the rod's number, since several rods may have them.
fn section(
    sheet: &mut Sheet,
    input: &SectionInput,
    number: usize,
    conventions: &Conventions,
) -> Outcome<RodSize> {
    let mut section = sheet.aside(|scratch| input.enter(scratch, conventions));
    let mut numbered = |size: &Expr| match size.symbol() {
        Some(symbol) if sheet.is_free(symbol) => {
            sheet.enter(symbol.clone().sub(number), size.unnamed())
        }
        _ => {
            sheet.list_givens(size);
            size.clone()
        }
    };

    if let Shape::Custom(_) = section.shape {
        return Ok(RodSize::Area(numbered(&section.formula(Property::Area)?)));
    }
    match &mut section.shape {
        Shape::Circle => section.size = section.size.as_ref().map(numbered),
        Shape::Ring(second) | Shape::Rectangle(second) => {
            section.size = section.size.as_ref().map(&mut numbered);
            let (SecondSize::Fixed(size) | SecondSize::Ratio(size)) = second;
            *size = numbered(size);
        }
        _ => section = input.enter(sheet, conventions),
    }
    Ok(RodSize::Section(Box::new(section)))
}

fn materials(task: &RodsTask, sheet: &mut Sheet) -> Vec<RodMaterial> {
    let inputs = task.rods.peek();
    let of_each = |key: RodMaterialKey| -> Vec<Option<&Given>> {
        inputs.iter().map(|rod| task.value_for(rod, key)).collect()
    };

    let heatings = of_each(|own| own.heating.as_ref());
    let heatings: Vec<Option<&Given>> = heatings.into_iter().map(unless_zero).collect();
    let alphas = of_each(|own| own.alpha.as_ref()).into_iter().zip(&heatings);
    let alphas = alphas.map(|(alpha, heating)| heating.and(alpha)).collect();
    let misfits = inputs.iter().map(|rod| unless_zero(rod.misfit.as_ref()));

    let moduli = enter_moduli(sheet, of_each(|own| own.modulus.as_ref()));
    let alphas = enter_each(sheet, "α_t", alphas);
    let heatings = enter_each(sheet, "Δt", heatings);
    let misfits = enter_each(sheet, "Δ", misfits.collect());
    let allowables = allowables(task, sheet);
    let yields = enter_each(sheet, "σ_@yield", of_each(|own| own.yield_stress.as_ref()));

    let any_modulus = sheet.unknown("E", Measure::Stress);
    let material = |at: usize| RodMaterial {
        modulus: moduli[at].clone().unwrap_or_else(|| any_modulus.clone()),
        heating: alphas[at]
            .clone()
            .zip(heatings[at].clone())
            .map(|(alpha, change)| RodHeating { alpha, change }),
        misfit: misfits[at].clone(),
        allowable: allowables[at].clone(),
        yield_stress: yields[at].clone(),
    };
    (0..inputs.len()).map(material).collect()
}

/// A zero is dropped, as a load of zero is.
fn unless_zero(given: Option<&Given>) -> Option<&Given> {
    given.filter(|own| own.get().value() != 0.0)
}

fn allowables(task: &RodsTask, sheet: &mut Sheet) -> Vec<Option<Allowable>> {
    let inputs = task.rods.peek();
    let lacks_own = |rod: &RodInput| rod.material.allowable_stress.is_none();
    let common = task.material.allowable_stress.as_ref();
    let common = common.filter(|_| inputs.iter().any(lacks_own));
    let common = common.map(|limit| limit.enter(sheet));

    let of_rod = |(rod, number): (&RodInput, usize)| match &rod.material.allowable_stress {
        Some(own) => Some(own.enter_for(sheet, &number.to_string())),
        None => common.clone(),
    };
    inputs.iter().zip(1..).map(of_rod).collect()
}

/// The nodes of each rigid body; those of a straight one come in their order along it.
pub fn bodies(task: &RodsTask, plane: &Plane) -> Outcome<Vec<Vec<usize>>> {
    let mut bodies = Vec::new();
    for input in &task.rigid {
        let mut nodes = Vec::new();
        for name in input.peek() {
            let node = task.plane().take_node(name)?;
            if !nodes.contains(&node) {
                nodes.push(node);
            }
        }

        let reach = |node: &usize| plane.distance(nodes[0], *node).value();
        let furthest = nodes
            .iter()
            .max_by(|one, other| reach(one).total_cmp(&reach(other)));
        let Some(&furthest) = furthest.filter(|node| reach(node) > 0.0) else {
            return Err(input.fault("error.rods-small-body"));
        };
        put_in_line(plane, &mut nodes, furthest);
        bodies.push(nodes);
    }
    Ok(bodies)
}

fn put_in_line(plane: &Plane, nodes: &mut [usize], furthest: usize) {
    /// The sine of an angle that the eye takes for none.
    const STRAIGHT: f64 = 1e-3;

    let first = nodes[0];
    let place = |node| PlaneAxis::BOTH.map(|axis| plane.offset(first, node, axis).value());
    let [run, rise] = place(furthest);
    let along = |node: &usize| place(*node)[0] * run + place(*node)[1] * rise;
    let aside = |node: &usize| place(*node)[1] * run - place(*node)[0] * rise;
    if nodes
        .iter()
        .all(|node| aside(node).abs() < STRAIGHT * along(&furthest))
    {
        nodes.sort_by(|one, other| along(one).total_cmp(&along(other)));
    }
}

/// Every node belongs to something, and only a rigid body takes a couple or a distributed load.
pub fn check_places(task: &RodsTask, rods: &[GivenRod], bodies: &[Vec<usize>]) -> Outcome<()> {
    for (node, (name, _)) in task.nodes.peek().iter().enumerate() {
        let has_rod = rods.iter().any(|rod| rod.from == node || rod.to == node);
        if !has_rod && !bodies.iter().any(|body| body.contains(&node)) {
            return Err(name.fault("error.rods-loose-node"));
        }
    }

    for load in &task.loads {
        let names = match load {
            PlaneLoadInput::Force(_) => continue,
            PlaneLoadInput::Couple(NodalCoupleInput { at, .. }) => [at, at],
            PlaneLoadInput::Distributed(load) => [&load.from, &load.to],
        };
        let ends = [task.plane().node(names[0])?, task.plane().node(names[1])?];
        let has_ends = |body: &&Vec<usize>| ends.iter().all(|node| body.contains(node));
        if bodies.iter().filter(has_ends).count() != 1 {
            return Err(names[1].fault("error.rods-off-body"));
        }
    }
    Ok(())
}
