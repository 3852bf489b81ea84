//! From a beam to its reactions and internal forces, and their diagrams.

use super::axial::{self, AxialForce};
use super::continuous::{self, SolvedSpans};
use super::cut::Cut;
use super::elastic::ElasticLine;
use super::figures::{self, LoadedBeam};
use super::model::{Beam, BeamMethod, Load, SupportType};
use super::position::Position;
use super::reactions::{Reaction, RigidPart, with_reactions};
use super::segment::{ForceSymbols, InternalForce, Segment};
use super::storeys::{self, Storey};
use super::{internal, mohr, redundant};
use crate::draw::{Diagram, Role};
use crate::fault::Outcome;
use crate::notation::{Phrase, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

/// A continuous beam with more segments than this has only the first few written out.
const MOST_SEGMENTS: usize = 60;
const SAMPLE_SEGMENTS: usize = 6;
/// With more extrema than this, their dimensions would be taller than the diagram.
const MOST_DIMENSIONS: usize = 8;

/// A beam whose reactions are known.
pub struct BalancedBeam {
    /// As the task gives it, with its reactions, for drawing.
    pub drawn: LoadedBeam,
    /// With its inclined forces split.
    pub beam: Beam,
    /// The forces along the axis, the reaction among them.
    axial: Vec<AxialForce>,
    pub(super) motion: KnownMotion,
}

/// What finding the reactions has told of the elastic line.
pub(super) enum KnownMotion {
    Nothing,
    Line(ElasticLine),
    Spans(SolvedSpans),
}

/// A beam whose internal forces are known too.
pub struct SolvedBeam {
    pub balanced: BalancedBeam,
    /// The transverse loads with the reactions.
    pub loads: Vec<Load>,
    pub segments: Vec<Segment>,
    /// Each segment's normal force; empty without inclined forces.
    pub normals: Vec<Expr>,
    shear_symbol: Symbol,
    pub(super) moment_symbol: Symbol,
}

impl BalancedBeam {
    /// The step of the reactions. `free_body` introduces it for a beam with no inclined force.
    pub fn find(sheet: &mut Sheet, given: Beam, free_body: &'static str) -> Outcome<BalancedBeam> {
        let storeys = storeys::storeys(&given)?;
        let mut drawn = LoadedBeam {
            reactions: given
                .supports
                .iter()
                .map(|own| Reaction::unknown(sheet, own))
                .collect(),
            horizontal: axial::unknown_reaction(sheet, &given)?,
            beam: given,
        };

        sheet.step(first_heading(&drawn.beam));
        let mut beam = drawn.beam.clone();
        let mut axial = axial::split_inclined(sheet, &mut beam)?;
        introduce_reactions(sheet, &drawn.with_beam(&beam), free_body);
        if let Some(horizontal) = &mut drawn.horizontal {
            *horizontal = axial::find_reaction(sheet, horizontal, &axial)?;
            axial.push(horizontal.clone());
        }
        let is_minus_explained =
            explain_minus(sheet, drawn.horizontal.iter().map(|own| &own.value));

        let mut motion = KnownMotion::Nothing;
        let has_equations = beam.redundancy() > 0
            || (beam.method() == BeamMethod::ThreeMoments && !beam.hinges.is_empty());
        if beam.named_method == Some(BeamMethod::ThreeMoments) && !has_equations {
            sheet.say("beam.three-moments-idle");
        }
        if is_simple(&beam) {
            drawn.reactions = by_statics(sheet, &beam, drawn.reactions)?;
        } else {
            name_growths(sheet, &mut beam.loads)?;
            if beam.redundancy() > 0 || beam.method() == BeamMethod::ThreeMoments {
                motion = with_compatibility(sheet, &beam, &mut drawn.reactions)?;
            } else {
                drawn.reactions = by_storeys(sheet, &beam, &storeys)?;
            }
        }

        if !is_minus_explained {
            explain_minus(sheet, drawn.reactions.iter().flat_map(Reaction::values));
        }
        Ok(BalancedBeam {
            drawn,
            beam,
            axial,
            motion,
        })
    }

    /// Makes every reaction an answer, and returns them from left to right.
    pub fn report(&self, sheet: &mut Sheet) -> Vec<Expr> {
        let mut reported = Vec::new();
        for reaction in &self.drawn.reactions {
            let support = &reaction.support;
            let horizontal = self
                .drawn
                .horizontal
                .as_ref()
                .filter(|own| own.z == support.at.z);
            let parts = [
                ("horizontal", "H", horizontal.map(|own| &own.value)),
                ("force", "R", Some(&reaction.force)),
                ("couple", "M", reaction.couple.as_ref()),
            ];

            for (part, letter, value) in parts {
                let Some(value) = value else { continue };
                sheet.answer(format!("reactions.{}.{part}", support.name.key), value);
                sheet.formerly_named(support.name.former(|name| sym(letter).sub(name)));
                reported.push(value.clone());
            }
        }
        reported
    }

    /// The step of the internal forces.
    pub fn cut_segments(self, sheet: &mut Sheet) -> Outcome<SolvedBeam> {
        sheet.step("beam.step-segments");
        let mut loads = with_reactions(&self.beam.loads, &self.drawn.reactions);
        let z = sheet.unknown("z", Measure::Length);
        let mut cuts = self.cuts(sheet, &loads, &z);
        self.introduce_segments(sheet, &cuts, &z);
        if is_simple(&self.beam) {
            name_growths(sheet, &mut loads)?;
            cuts = self.cuts(sheet, &loads, &z);
        }

        let shear_symbol = sheet.own("Q");
        let moment_symbol = sheet.own("M_@bend");
        let symbols = ForceSymbols {
            shear: Some(shear_symbol.clone()),
            moment: moment_symbol.clone(),
        };
        let stations = &self.beam.stations;
        let is_by_spans = matches!(self.motion, KnownMotion::Spans(_));
        let written_out = if is_by_spans && cuts.len() > MOST_SEGMENTS {
            SAMPLE_SEGMENTS
        } else {
            cuts.len()
        };
        let segments =
            internal::write_cuts(sheet, stations, &loads, &symbols, cuts, &z, written_out)?;

        let mut normals = Vec::new();
        if !self.axial.is_empty() {
            normals = axial::normal_forces(sheet, &self.beam, &self.axial)?;
        }
        Ok(SolvedBeam {
            balanced: self,
            loads,
            segments,
            normals,
            shear_symbol,
            moment_symbol,
        })
    }

    fn cuts(&self, sheet: &Sheet, loads: &[Load], z: &Expr) -> Vec<Cut> {
        match &self.motion {
            KnownMotion::Spans(spans) => spans.cuts(&self.beam.stations, z),
            _ => internal::shorter_cuts(sheet, &self.beam.stations, loads, z),
        }
    }

    fn introduce_segments(&self, sheet: &mut Sheet, cuts: &[Cut], z: &Expr) {
        let cuts = internal::marks_of(&self.beam.stations, cuts, z);
        let from_right = cuts.iter().filter(|cut| cut.is_from_right).count();
        let origins = match from_right {
            _ if matches!(self.motion, KnownMotion::Spans(_)) => "beam.cuts-by-spans",
            0 => "beam.cuts-from-left",
            _ if from_right == cuts.len() => "beam.cuts-from-right",
            _ => "beam.cuts-from-both",
        };

        sheet.say(phrase(origins).with("figure", sheet.next_figure()));
        sheet.figure(figures::segments(&self.drawn.with_beam(&self.beam), cuts));
        sheet.say("beam.signs-of-forces");
    }
}

/// The fibres on whose side the diagram of the moment is drawn.
pub fn moment_side(conventions: &Conventions) -> Phrase {
    phrase(if conventions.draws_moment_on_tension_side() {
        "beam.tension-side"
    } else {
        "beam.compressed-side"
    })
}

/// Says what a minus means if one of the reactions has it, and tells whether one has.
fn explain_minus<'a>(sheet: &mut Sheet, mut reactions: impl Iterator<Item = &'a Expr>) -> bool {
    let has_minus = reactions.any(|own| own.value() < 0.0);
    if has_minus {
        sheet.conclude("beam.negative-reaction");
    }
    has_minus
}

/// The force method and the equation of three moments reach the reactions in steps of their own.
fn first_heading(beam: &Beam) -> &'static str {
    if beam.redundancy() > 0 && beam.method() != BeamMethod::InitialParameters {
        "beam.step-degree"
    } else {
        "beam.step-reactions"
    }
}

/// Two equations of statics solve it whole.
fn is_simple(beam: &Beam) -> bool {
    beam.redundancy() == 0 && beam.hinges.is_empty() && beam.method() != BeamMethod::ThreeMoments
}

/// Finds the `reactions` by the beam's method.
fn with_compatibility(
    sheet: &mut Sheet,
    beam: &Beam,
    reactions: &mut [Reaction],
) -> Outcome<KnownMotion> {
    Ok(match beam.method() {
        BeamMethod::InitialParameters => {
            KnownMotion::Line(redundant::solve(sheet, beam, reactions)?)
        }
        BeamMethod::ThreeMoments => KnownMotion::Spans(continuous::solve(sheet, beam, reactions)?),
        BeamMethod::Mohr => {
            // The line only draws the curve, and tells where the deflection is greatest.
            let mut unknown = reactions.to_vec();
            let line = sheet.aside(|scratch| redundant::solve(scratch, beam, &mut unknown))?;
            mohr::solve(sheet, beam, reactions)?;
            KnownMotion::Line(line)
        }
    })
}

fn introduce_reactions(sheet: &mut Sheet, unknown: &LoadedBeam, free_body: &'static str) {
    let reason = match unknown.horizontal {
        Some(_) => "beam.free-body-inclined",
        None => free_body,
    };
    sheet.say(phrase(reason).with("figure", sheet.next_figure()));
    sheet.figure(figures::free_body(unknown));

    let Beam {
        supports, yielding, ..
    } = &unknown.beam;
    let has_spring = yielding.iter().any(|own| own.stiffness.is_some());
    if !has_spring && supports.iter().all(|own| own.kind == SupportType::Roller) {
        sheet.warn("beam.only-rollers");
    }
}

fn by_statics(sheet: &mut Sheet, beam: &Beam, unknown: Vec<Reaction>) -> Outcome<Vec<Reaction>> {
    sheet.say(if unknown.len() == 2 {
        "beam.two-moments"
    } else {
        "beam.wall-equations"
    });
    let whole = RigidPart {
        loads: &beam.loads,
        from: beam.stations.start(),
        to: beam.length(),
        axis: "y",
    };
    whole.solve(sheet, unknown)
}

fn by_storeys(sheet: &mut Sheet, beam: &Beam, storeys: &[Storey]) -> Outcome<Vec<Reaction>> {
    sheet.say(phrase("beam.storeys").with("figure", sheet.next_figure()));
    sheet.figure(figures::storeys(sheet, beam, storeys));
    storeys::solve(sheet, beam, storeys)
}

/// Gives each linear load's rate of growth a letter, which keeps the equations short.
fn name_growths(sheet: &mut Sheet, loads: &mut [Load]) -> Outcome<()> {
    let mut linear = Vec::new();
    for load in loads {
        if let Load::Distributed(load) = load
            && !load.is_uniform()
        {
            linear.push(load);
        }
    }
    if !linear.is_empty() {
        sheet.say("beam.growth");
    }

    let is_alone = linear.len() == 1;
    let unit = sheet.units.of(Measure::LineLoad) / sheet.units.length;
    for (at, load) in linear.into_iter().enumerate() {
        let symbol = if is_alone {
            sym("k")
        } else {
            sym("k").sub(at + 1)
        };
        let sign = load.growth.value().signum();
        let change = if sign > 0.0 {
            &load.end - &load.start
        } else {
            &load.start - &load.end
        };
        load.growth = sign * sheet.define(symbol, change / load.from.to(&load.to), unit)?;
    }
    Ok(())
}

impl SolvedBeam {
    /// The steps of the reactions and of the internal forces, with nothing reported.
    pub fn work_out(sheet: &mut Sheet, beam: Beam, free_body: &'static str) -> Outcome<SolvedBeam> {
        BalancedBeam::find(sheet, beam, free_body)?.cut_segments(sheet)
    }

    /// Each spring's stiffness, with its reaction.
    pub fn spring_forces(&self) -> impl Iterator<Item = (&Expr, &Expr)> {
        self.balanced.drawn.reactions.iter().filter_map(|reaction| {
            let support = self.beam().yielding_at(reaction.support.at.z)?;
            Some((support.stiffness.as_ref()?, &reaction.force))
        })
    }

    /// The segment that begins at or before a place; at the right end, the last one.
    pub fn segment_at(&self, z: f64) -> &Segment {
        let started = self.segments.partition_point(|own| own.from.z <= z);
        &self.segments[started.saturating_sub(1)]
    }

    pub fn beam(&self) -> &Beam {
        &self.balanced.beam
    }

    /// The coordinate of a station, or of an extremum, which is worked out and so is rounded.
    pub fn place(&self, z: f64) -> Expr {
        let stations = &self.beam().stations;
        let unit = stations.end().value().unit();
        match stations.near(z) {
            Some(_) => Expr::stated(z, unit),
            None => Position::number(z, unit).value(),
        }
    }

    /// |Q|max or |M|max, as it is read off the diagram.
    pub fn greatest(&self, force: InternalForce) -> Expr {
        let symbol = match force {
            InternalForce::Shear => &self.shear_symbol,
            InternalForce::Moment => &self.moment_symbol,
        };
        let value = force.greatest(&self.segments).value;
        value
            .abs()
            .shown_in(value.unit())
            .named(symbol.clone().largest())
    }

    /// The step of the diagrams.
    pub fn draw_diagrams(&self, sheet: &mut Sheet, conventions: &Conventions) {
        let mut moment = Diagram::new(self.moment_symbol.clone(), sheet.units.of(Measure::Moment));
        moment.flipped = conventions.draws_moment_on_tension_side();

        let mut diagrams = Vec::from_iter(self.normal_diagram(sheet));
        diagrams.push(self.shear_diagram(sheet));
        diagrams.push(InternalForce::Moment.draw(moment, &self.segments));

        sheet.step("beam.step-diagrams");

        // The sentence tells only of the jumps that this beam has.
        let is_couple = |load: &Load| matches!(load, Load::Couple { .. });
        let is_force = |load: &Load| matches!(load, Load::Force { .. }) && !load.is_zero();
        let key = if !self.beam().loads.iter().any(is_couple) {
            "beam.diagrams-under-forces"
        } else if !self.loads.iter().any(is_force) {
            "beam.diagrams-under-couples"
        } else {
            "beam.diagrams-why"
        };
        let reason = phrase(key).with("figure", sheet.next_figure());
        sheet.say(reason.with("side", moment_side(conventions)));
        let drawn = &self.balanced.drawn;
        sheet.figure(figures::diagrams(
            Role::Diagrams,
            "beam.figure-diagrams",
            drawn,
            diagrams,
        ));
    }

    fn normal_diagram(&self, sheet: &Sheet) -> Option<Diagram> {
        self.normals.first()?;
        let mut diagram = Diagram::new(sheet.own("N"), sheet.units.force);
        for (segment, force) in self.segments.iter().zip(&self.normals) {
            diagram.straight(segment.from.z, segment.to.z, force.value(), force.value());
        }
        Some(diagram)
    }

    /// With the places of its zeros as dimensions, each from the end that its cut was taken from.
    fn shear_diagram(&self, sheet: &Sheet) -> Diagram {
        let empty = Diagram::new(self.shear_symbol.clone(), sheet.units.force);
        let mut diagram = InternalForce::Shear.draw(empty, &self.segments);
        let curves = self.segments.iter().map(|segment| &segment.moment);
        if curves.clone().map(|own| own.extrema.len()).sum::<usize>() > MOST_DIMENSIONS {
            return diagram;
        }
        for curve in curves {
            for extremum in &curve.extrema {
                let text = extremum.place.statement();
                if curve.is_from_right() {
                    diagram.dimension(extremum.z, self.beam().length().z, text);
                } else {
                    diagram.dimension(0.0, extremum.z, text);
                }
            }
        }
        diagram
    }
}
