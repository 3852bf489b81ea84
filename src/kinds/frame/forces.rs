//! N, Q and M member by member, with the extremes of M.

use super::model::{MemberEnd, PlaneFrame};
use super::ordinates::EndMoments;
use super::reactions::BalancedFrame;
use super::sections::MemberWalk;
use super::skeleton::Skeleton;
use super::statement::moment_rule;
use crate::fault::Outcome;
use crate::notation::{Math, Phrase, Symbol, phrase, roman, sentences, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Origin, Sheet, Value, bisect};

/// An extreme that is nearer to an end than this share of the length is the end's own value.
const AT_END: f64 = 1e-7;

/// One internal force along one member.
#[derive(Clone)]
pub struct MemberForce {
    /// At the member's start and at its end.
    pub ends: [Expr; 2],
    /// Of the coordinate z.
    function: Expr,
}

/// An extreme of the moment within a member.
#[derive(Clone)]
pub struct MomentPeak {
    /// Of the length, from the member's start.
    pub share: f64,
    /// From the end at which z starts.
    pub place: Expr,
    pub moment: Expr,
    normal: Expr,
}

#[derive(Clone)]
pub struct MemberForces {
    pub near: MemberEnd,
    length: f64,
    pub normal: MemberForce,
    pub shear: MemberForce,
    pub moment: MemberForce,
    pub peaks: Vec<MomentPeak>,
    pub is_normal_determined: bool,
}

/// A section at which a stress may be the greatest.
pub struct CriticalSection {
    pub place: Phrase,
    /// Zero where it is undetermined.
    pub normal: Expr,
    pub is_normal_determined: bool,
    pub moment: Expr,
}

impl MemberForces {
    /// One of its forces at this share of the length from its start.
    pub fn at(&self, force: &MemberForce, share: f64) -> f64 {
        let from_near = if self.near.side == 0 {
            share
        } else {
            1.0 - share
        };
        force.function.at(from_near * self.length)
    }

    pub fn critical_sections(&self, frame: &PlaneFrame) -> Vec<CriticalSection> {
        let member = self.near.member;
        let section = |place: Phrase, normal: &Expr, moment: &Expr| CriticalSection {
            place: place.with("member", frame.member_symbol(member)),
            normal: if self.is_normal_determined {
                normal.clone()
            } else {
                0.0.into()
            },
            is_normal_determined: self.is_normal_determined,
            moment: moment.clone(),
        };
        let at_end = |end: MemberEnd| {
            let place = phrase("frame.at-node").with("node", frame.node_symbol(frame.node(end)));
            let side = end.side;
            section(place, &self.normal.ends[side], &self.moment.ends[side])
        };
        let at_peak = |peak: &MomentPeak| {
            let place = phrase("frame.at-peak").with("distance", peak.place.quantity());
            let place = place.with("node", frame.node_symbol(frame.node(self.near)));
            section(place, &peak.normal, &peak.moment)
        };

        let mut sections = Vec::from(MemberEnd::both(member).map(at_end));
        sections.extend(self.peaks.iter().map(at_peak));
        sections
    }

    fn report(&self, sheet: &mut Sheet) {
        let number = self.near.member + 1;
        for (side, end) in ["start", "end"].into_iter().enumerate() {
            let key = |force: &str| format!("members.{number}.{force}_{end}");
            if self.is_normal_determined {
                sheet.result(key("normal"), &self.normal.ends[side]);
            } else {
                sheet.result_value(key("normal"), Value::Unbounded);
            }
            sheet.result(key("shear"), &self.shear.ends[side]);
            let moment = &self.moment.ends[side];
            sheet.result(
                key("moment"),
                &moment.shown_in(sheet.units.of(Measure::Moment)),
            );
        }
    }
}

/// The step of the internal forces. `moments` are given where the force method has found them.
pub fn cut_members(
    sheet: &mut Sheet,
    skeleton: &Skeleton,
    balanced: &BalancedFrame,
    moments: Option<&EndMoments>,
) -> Outcome<Vec<MemberForces>> {
    sheet.step(match moments {
        Some(_) => "frame.step-forces-left",
        None => "frame.step-forces",
    });
    let mut text = vec![
        phrase("frame.cuts-drawn").with("figure", balanced.figure),
        phrase("frame.signs-of-forces"),
    ];
    if moments.is_none() {
        text.push(moment_rule(&skeleton.frame));
    }
    sheet.say(sentences(text));

    let mut all = Vec::new();
    for (member, &near) in balanced.origins.iter().enumerate() {
        let writer = MemberWriter {
            walk: MemberWalk::new(skeleton, &balanced.loading, near),
            z: sheet.unknown("z", Measure::Length),
        };
        writer.introduce(sheet, skeleton);
        let mut forces = writer.write(sheet, moments.map(|own| &own[member]))?;
        forces.is_normal_determined = !balanced.undetermined.contains(&member);
        forces.report(sheet);
        all.push(forces);
    }
    Ok(all)
}

struct MemberWriter<'a> {
    walk: MemberWalk<'a>,
    z: Expr,
}

impl MemberWriter<'_> {
    fn symbol(&self, letter: &str) -> Symbol {
        sym(letter).segment(self.walk.near.member + 1)
    }

    fn introduce(&self, sheet: &mut Sheet, skeleton: &Skeleton) {
        let near = self.walk.near;
        let length = self.walk.length();
        let origin = length.leaf().map(|own| &own.origin);
        let is_stated = matches!(origin, Some(Origin::Stated(unit)) if *unit == sheet.units.length);
        let bound = match length.symbol() {
            None if length.leaf().is_some() => length.quantity(),
            Some(_) if is_stated => length.statement(),
            _ => length
                .letters()
                .equals(length.shown_in(sheet.units.length).worked_out()),
        };
        let range = Math::number(0.0).joined('≤', self.z.letters());
        let heading = phrase("frame.member")
            .with("number", roman(near.member + 1))
            .with("member", skeleton.frame.member_symbol(near.member))
            .with(
                "node",
                skeleton.plane.nodes[skeleton.node(near)].name.symbol(),
            )
            .with("range", range.joined('≤', bound));
        sheet.subheading(heading);
    }

    fn write(&self, sheet: &mut Sheet, moments: Option<&[Expr; 2]>) -> Outcome<MemberForces> {
        let walk = &self.walk;
        let normal = self.write_force(sheet, "N", walk.normal(&self.z), Measure::Force)?;
        let shear = walk.shear(&self.z);
        if !normal.function.is_open() {
            sheet.beside();
        }
        let shear = self.write_force(sheet, "Q", shear, Measure::Force)?;
        let function = walk.moment(&self.z);
        let moment = match moments {
            Some(ends) => MemberForce {
                ends: ends.clone(),
                function,
            },
            None => self.write_force(sheet, "M", function, Measure::Moment)?,
        };

        let mut forces = MemberForces {
            near: walk.near,
            length: walk.length().value(),
            normal,
            shear,
            moment,
            peaks: Vec::new(),
            is_normal_determined: true,
        };
        for root in self.shear_roots(&forces.shear.function) {
            let peak = self.write_peak(sheet, &forces, root)?;
            forces.peaks.push(peak);
        }
        Ok(forces)
    }

    /// A constant, or a function with its values at both ends.
    fn write_force(
        &self,
        sheet: &mut Sheet,
        letter: &str,
        function: Expr,
        measure: Measure,
    ) -> Outcome<MemberForce> {
        let function = function.positive_first();
        let symbol = sheet.own(self.symbol(letter));
        if !function.is_open() {
            let value = sheet.define(symbol, &function, measure)?;
            return Ok(MemberForce {
                ends: [value.clone(), value],
                function,
            });
        }

        let collect = (function.term_count() > 2).then_some(&self.z);
        let head = symbol.clone().at(self.z.letters());
        let shortest = sheet.function(head, &function, measure, collect);
        let length = self.walk.length();
        let near = shortest.with(&self.z, &0.0.into());
        let far = shortest.with(&self.z, &length.folded(sheet.units.length));

        let near = sheet.substitute(symbol.clone().at(Math::number(0.0)), near, measure)?;
        let far = sheet
            .beside()
            .substitute(symbol.at(length.letters()), far, measure)?;
        let mut ends = [near, far];
        ends.rotate_left(self.walk.near.side);
        Ok(MemberForce { ends, function })
    }

    /// The places within the member at which the shear force changes its sign.
    fn shear_roots(&self, shear: &Expr) -> Vec<f64> {
        let length = self.walk.length().value();
        let mut bounds = vec![AT_END * length, (1.0 - AT_END) * length];
        let intensity = self.walk.intensity(&self.z);
        let first = intensity.at(0.0);
        let last = intensity.at(length);
        if first * last < 0.0 {
            bounds.insert(1, length * first / (first - last));
        }

        let stretches = bounds.array_windows();
        let crossed = stretches.filter(|&&[low, high]| shear.at(low) * shear.at(high) < 0.0);
        let root =
            |&[low, high]: &[f64; 2]| bisect(low, high, |z| shear.at(z) * shear.at(high) > 0.0);
        crossed.map(root).collect()
    }

    fn write_peak(
        &self,
        sheet: &mut Sheet,
        forces: &MemberForces,
        root: f64,
    ) -> Outcome<MomentPeak> {
        let side = self.walk.near.side;
        let shear = &forces.shear.ends[side];
        let intensity = self.walk.intensity(&self.z);
        let mut symbol = sym("z_0");
        symbol.primes = forces.peaks.len() as u8;

        sheet.conclude("beam.shear-changes-sign");
        let place = if intensity.is_open() {
            let place = sheet.bisected(symbol, root, Measure::Length)?;
            let residue = forces.shear.function.with(&self.z, &place);
            sheet.verify(
                self.symbol("Q").at(place.letters()),
                &residue,
                Measure::Force,
            )?;
            place
        } else {
            sheet.define(symbol, shear / -intensity, Measure::Length)?
        };

        let formula = self
            .walk
            .moment_from(&forces.moment.ends[side], shear, &place);
        let symbol = self.symbol("M").at(place.letters());
        let share = place.value() / forces.length;
        Ok(MomentPeak {
            share: if side == 0 { share } else { 1.0 - share },
            moment: sheet.define(symbol, formula, Measure::Moment)?,
            normal: match &forces.normal.function {
                function if function.is_open() => function.with(&self.z, &place),
                _ => forces.normal.ends[0].clone(),
            },
            place,
        })
    }
}
