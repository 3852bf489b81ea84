//! From a beam to its reactions and internal forces. Other kinds build on this.

use super::elastic::Parameters;
use super::internal::{self, Names, Segment};
use super::model::{Beam, Hold, Load};
use super::statics::{self, Reaction, with_reactions};
use super::{axial, figures, redundant, storeys};
use crate::draw::{Diagram, Role};
use crate::fault::Outcome;
use crate::notation::{Arg, Symbol, phrase};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

pub struct Solved {
    /// As the task gives it, for drawing.
    pub given: Beam,
    /// With its inclined forces split.
    pub beam: Beam,
    pub reactions: Vec<Reaction>,
    /// The place and the value of the horizontal reaction.
    pub horizontal: Option<(f64, Expr)>,
    /// The transverse loads with the reactions.
    pub loads: Vec<Load>,
    /// Known already if the beam is indeterminate.
    pub parameters: Option<Parameters>,
    pub segments: Vec<Segment>,
    /// Each segment's normal force; empty without inclined forces.
    pub normals: Vec<Expr>,
    pub shear_name: Symbol,
    pub moment_name: Symbol,
}

impl Solved {
    /// `free_body` is the sentence that introduces the reactions of a beam with no inclined force.
    pub fn work_out(sheet: &mut Sheet, given: Beam, free_body: &'static str) -> Outcome<Solved> {
        let (storeys, anchor) = (storeys::storeys(&given)?, axial::anchor(&given)?.cloned());
        let mut beam = given.clone();
        let unknown: Vec<Reaction> = beam
            .supports
            .iter()
            .map(|support| Reaction::unknown(sheet, support, ""))
            .collect();
        let horizontal = anchor.map(|anchor| (anchor.at.z, axial::unknown(sheet, &anchor)));

        sheet.step("beam.step-reactions");
        let why = phrase(if horizontal.is_some() {
            "beam.free-body-inclined"
        } else {
            free_body
        });
        sheet.say(why.with("figure", sheet.next_figure()));
        sheet.figure(figures::free_body(&beam, &unknown, horizontal.clone()));
        if beam
            .supports
            .iter()
            .all(|support| support.hold == Hold::Roller)
        {
            sheet.warn("beam.only-rollers");
        }
        let mut pushes = axial::components(sheet, &mut beam)?;
        let horizontal = horizontal
            .map(|(z, unknown)| Ok((z, axial::reaction(sheet, &unknown, &pushes)?)))
            .transpose()?;
        let mut parameters = None;
        let is_simple = beam.redundancy() == 0 && beam.hinges.is_empty();
        if !is_simple {
            name_growths(sheet, &mut beam.loads)?;
        }
        let reactions = if beam.redundancy() > 0 {
            let (reactions, found) = redundant::solve(sheet, &beam, unknown)?;
            parameters = Some(found);
            reactions
        } else if is_simple {
            sheet.say(if unknown.len() == 2 {
                "beam.two-moments"
            } else {
                "beam.wall-equations"
            });
            statics::reactions(
                sheet,
                unknown,
                &beam.loads,
                [&beam.stations.0[0], beam.length()],
                "y",
            )?
        } else {
            sheet.say(phrase("beam.storeys").with("figure", sheet.next_figure()));
            sheet.figure(figures::storeys(&beam, &storeys));
            storeys::solve(sheet, &beam, &storeys)?
        };
        if reactions
            .iter()
            .flat_map(|reaction| reaction.couple.iter().chain([&reaction.force]))
            .any(|value| value.value() < 0.0)
        {
            sheet.conclude("beam.negative-reaction");
        }
        let loads = with_reactions(&beam.loads, &reactions);
        let (shear_name, moment_name) = (sheet.own("Q"), sheet.own("M_@bend"));
        let mut solved = Solved {
            given,
            beam,
            reactions,
            horizontal,
            loads,
            parameters,
            segments: Vec::new(),
            normals: Vec::new(),
            shear_name,
            moment_name,
        };

        sheet.step("beam.step-segments");
        sheet.say("beam.segments-why");
        if is_simple {
            name_growths(sheet, &mut solved.loads)?;
        }
        let names = Names {
            shear: Some(solved.shear_name.clone()),
            moment: solved.moment_name.clone(),
        };
        solved.segments = internal::segments(sheet, &solved.beam.stations, &solved.loads, &names)?;
        if let Some(reaction) = &solved.horizontal {
            pushes.push(reaction.clone());
            solved.normals = axial::normal_forces(sheet, &solved.beam, &pushes)?;
        }
        Ok(solved)
    }

    /// Every reaction with its key among the results.
    fn keyed(&self) -> Vec<(String, Expr)> {
        let of_support = |Reaction {
                              support,
                              force,
                              couple,
                          }: &Reaction| {
            let horizontal = self
                .horizontal
                .clone()
                .filter(|horizontal| horizontal.0 == support.at.z)
                .map(|horizontal| horizontal.1);
            let parts = [
                ("horizontal", horizontal),
                ("force", Some(force.clone())),
                ("couple", couple.clone()),
            ];
            parts
                .into_iter()
                .filter_map(|(key, value)| {
                    Some((format!("reactions.{}.{key}", support.name), value?))
                })
                .collect::<Vec<_>>()
        };
        self.reactions.iter().flat_map(of_support).collect()
    }

    pub fn listed(&self) -> Vec<Arg> {
        self.keyed()
            .into_iter()
            .map(|(_, value)| value.statement().into())
            .collect()
    }

    pub fn report(&self, sheet: &mut Sheet) {
        self.keyed()
            .into_iter()
            .for_each(|(key, value)| sheet.earlier_answer(key, &value, 1));
        for (at, segment) in self.segments.iter().enumerate() {
            for (name, curve) in [("shear", &segment.shear), ("moment", &segment.moment)] {
                sheet.result(format!("segments.{}.{name}_start", at + 1), &curve.ends[0]);
                sheet.result(format!("segments.{}.{name}_end", at + 1), &curve.ends[1]);
            }
            self.normals
                .get(at)
                .inspect(|normal| sheet.result(format!("segments.{}.normal", at + 1), normal));
        }
        for (at, extremum) in self
            .segments
            .iter()
            .flat_map(|segment| &segment.moment.extrema)
            .enumerate()
        {
            sheet.result(
                format!("extrema.{}.at", at + 1),
                &Expr::stated(extremum.z, sheet.units.length),
            );
            sheet.result(format!("extrema.{}.moment", at + 1), &extremum.value);
        }
    }

    pub fn diagrams(&self, sheet: &mut Sheet, conventions: &Conventions) {
        let empty =
            |name: &Symbol, measure: Measure| Diagram::new(name.clone(), sheet.units.of(measure));
        let mut shear = internal::diagram(
            empty(&self.shear_name, Measure::Force),
            &self.segments,
            |segment| &segment.shear,
        );
        let mut moment = internal::diagram(
            empty(&self.moment_name, Measure::Moment),
            &self.segments,
            |segment| &segment.moment,
        );
        moment.flipped = conventions.moment_on_tension_side;
        for curve in self.segments.iter().map(|segment| &segment.moment) {
            for extremum in &curve.extrema {
                let (from, to) = if curve.is_mirrored() {
                    (extremum.z, self.beam.length().z)
                } else {
                    (0.0, extremum.z)
                };
                shear.dimension(from, to, extremum.place.statement());
            }
        }
        let mut diagrams = vec![shear, moment];
        if !self.normals.is_empty() {
            let mut normal = empty(&sheet.own("N"), Measure::Force);
            for (segment, force) in self.segments.iter().zip(&self.normals) {
                normal.straight(segment.from.z, segment.to.z, force.value(), force.value());
            }
            diagrams.insert(0, normal);
        }
        let side = phrase(if conventions.moment_on_tension_side {
            "beam.tension-side"
        } else {
            "beam.compressed-side"
        });
        sheet.say(
            phrase("beam.diagrams-why")
                .with("figure", sheet.next_figure())
                .with("side", side),
        );
        sheet.figure(figures::diagrams(
            Role::Diagrams,
            "beam.figure-diagrams",
            self,
            diagrams,
        ));
    }
}

/// Gives each linear load's rate of growth a letter, which keeps the equations short.
fn name_growths(sheet: &mut Sheet, loads: &mut [Load]) -> Outcome<()> {
    let linear = loads.iter_mut().filter_map(|load| {
        if let Load::Spread(spread) = load {
            Some(spread)
        } else {
            None
        }
    });
    let mut linear: Vec<_> = linear.filter(|spread| !spread.is_uniform()).collect();
    let alone = linear.len() == 1;
    if !linear.is_empty() {
        sheet.say("beam.growth");
    }
    for (at, spread) in linear.iter_mut().enumerate() {
        let (symbol, sign) = (
            if alone {
                "k".into()
            } else {
                Symbol::from("k").sub(at + 1)
            },
            spread.growth.value().signum(),
        );
        let change = if sign > 0.0 {
            &spread.end - &spread.start
        } else {
            &spread.start - &spread.end
        };
        let unit = sheet.units.of(Measure::LineLoad) / sheet.units.length;
        spread.growth = sign * sheet.define(symbol, change / spread.from.to(&spread.to), unit)?;
    }
    Ok(())
}
