//! The resultant and the equivalent moments, their diagrams, and the dangerous section.

use super::bending::{PlaneBending, ShaftBending, moment_symbol};
use super::directions::ShaftPlane;
use super::input::StrengthTheory;
use super::layout::ShaftLayout;
use super::torques::ShaftTorques;
use crate::draw::Diagram;
use crate::fault::Outcome;
use crate::mechanics::beam::names::PlaceName;
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Phrase, Symbol, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, sqrt};

/// Moments that differ by this share are equal.
const NOISE: f64 = 1e-9;

/// Bending in both planes together with torsion.
pub struct CombinedMoments<'a> {
    pub layout: &'a ShaftLayout,
    pub bending: &'a ShaftBending,
    pub torques: &'a ShaftTorques,
    pub theory: StrengthTheory,
}

/// The moments at a wheel or a bearing.
pub struct ShaftSection {
    pub name: PlaceName,
    z: f64,
    pub moment: Expr,
    /// It vanishes where there is none.
    pub torque: Expr,
    pub equivalent: Expr,
}

pub struct ShaftDiagrams {
    pub vertical: Diagram,
    pub horizontal: Diagram,
    pub resultant: Diagram,
    pub torque: Diagram,
    pub equivalent: Diagram,
}

/// The moments just left or just right of a station.
struct StationSide<'a> {
    /// Its word in the index of a symbol.
    word: &'static str,
    vertical: &'a Expr,
    horizontal: &'a Expr,
    torque: &'a Expr,
}

impl StationSide<'_> {
    fn magnitude(&self) -> f64 {
        self.vertical.value().hypot(self.horizontal.value())
    }
}

/// A station's sides, one or two, with the resultant moment of each.
struct BentStation<'a> {
    name: PlaceName,
    z: f64,
    sides: Vec<StationSide<'a>>,
    resultants: Vec<Expr>,
}

impl BentStation<'_> {
    fn symbol(&self, spec: &str) -> Symbol {
        sym(spec).sub(&self.name.printed)
    }

    /// The larger torque of its sides.
    fn torque(&self) -> &Expr {
        self.sides[greatest(self.sides.iter().map(|own| own.torque.value()))].torque
    }

    /// Whether this side has that torque, in magnitude.
    fn has_larger_torque(&self, side: &StationSide) -> bool {
        greatest([side.torque.value(), self.torque().value()]) == 0
    }

    fn larger_side(&self) -> usize {
        greatest(self.resultants.iter().map(Expr::value))
    }
}

/// Whether the bending moment differs on the two sides.
fn is_bending_jump(sides: &[StationSide]) -> bool {
    match sides {
        [left, right] => {
            let gap = (left.magnitude() - right.magnitude()).abs();
            gap > NOISE * left.magnitude().max(right.magnitude())
        }
        _ => false,
    }
}

impl CombinedMoments<'_> {
    /// Writes the moments at every station, on both its sides where they jump. Each plane's moment
    /// is straight along a segment, so their resultant is greatest at one of its ends.
    pub fn at_stations(&self, sheet: &mut Sheet) -> Outcome<Vec<ShaftSection>> {
        let places = self.layout.stations.places();
        let has_jump = places.iter().any(|z| is_bending_jump(&self.sides(*z)));
        sheet.say(if has_jump {
            "shaft.resultant-why"
        } else {
            "shaft.resultant-without-jumps"
        });
        let mut stations = Vec::new();
        for z in places {
            stations.push(self.resultants(sheet, z)?);
        }

        sheet.say(self.theory_in_words());
        let mut ordinates = Vec::new();
        for station in &stations {
            ordinates.push(self.equivalents(sheet, station)?);
        }

        let with_ordinates = stations.iter().zip(ordinates);
        with_ordinates
            .map(|(station, equivalents)| self.section(sheet, station, &equivalents))
            .collect()
    }

    fn theory_in_words(&self) -> Phrase {
        let (of_pair, in_general) = match self.theory {
            StrengthTheory::Third => ("shaft.third-theory", "shaft.by-third-theory"),
            StrengthTheory::Fourth => ("shaft.fourth-theory", "shaft.by-fourth-theory"),
        };
        match &self.torques.single {
            Some(torque) if self.layout.is_pair_of_gears() => {
                phrase(of_pair).with("torque", torque.letters())
            }
            Some(torque) => {
                let stretch = phrase("shaft.torque-between").with("torque", torque.letters());
                let mut places: Vec<_> = self.layout.hubs().collect();
                places.sort_by(|one, other| one.at.z.total_cmp(&other.at.z));
                let stretch = stretch
                    .with("first", places[0].name.symbol())
                    .with("second", places[1].name.symbol());
                sentences(vec![stretch, phrase(in_general)])
            }
            None => phrase(in_general),
        }
    }

    fn sides(&self, z: f64) -> Vec<StationSide<'_>> {
        let mut sides = Vec::new();
        for ((vertical, horizontal), torque) in
            self.bending.segments().zip(&self.torques.of_segments)
        {
            if vertical.to.z == z {
                sides.push(StationSide {
                    word: "left",
                    vertical: &vertical.moment.end,
                    horizontal: &horizontal.moment.end,
                    torque,
                });
            } else if vertical.from.z == z {
                sides.push(StationSide {
                    word: "right",
                    vertical: &vertical.moment.start,
                    horizontal: &horizontal.moment.start,
                    torque,
                });
            }
        }
        sides
    }

    fn resultants(&self, sheet: &mut Sheet, z: f64) -> Outcome<BentStation<'_>> {
        let name = self.layout.name_at(z);
        let sides = self.sides(z);
        let is_jump = is_bending_jump(&sides);

        let mut resultants: Vec<Expr> = Vec::new();
        for side in &sides {
            if let Some(same) = resultants.first().filter(|_| !is_jump) {
                resultants.push(same.clone());
                continue;
            }

            let at_side = |symbol: Symbol| {
                let symbol = symbol.sub(&name.printed);
                if is_jump {
                    symbol.word(side.word)
                } else {
                    symbol
                }
            };
            let formula = if side.magnitude() == 0.0 {
                0.0.into()
            } else {
                let square =
                    |moment: &Expr, plane| moment.named(at_side(moment_symbol(plane))).pow(2);
                let vertical = square(side.vertical, ShaftPlane::Vertical);
                sqrt(vertical + square(side.horizontal, ShaftPlane::Horizontal))
            };
            let symbol = at_side(sym("M_@bend"));
            resultants.push(sheet.beside().define(symbol, formula, Measure::Moment)?);
        }
        Ok(BentStation {
            name,
            z,
            sides,
            resultants,
        })
    }

    fn with_torque(&self, moment: &Expr, torque: &Expr) -> Expr {
        if torque.vanishes() {
            return moment.clone();
        }
        sqrt(moment.pow(2) + self.theory.torque_share() * torque.pow(2))
    }

    /// The diagram's ordinates at a station, one for each side.
    fn equivalents(&self, sheet: &mut Sheet, station: &BentStation) -> Outcome<Vec<Expr>> {
        let sides = &station.sides;
        let is_torque_jump = !sides.iter().all(|own| station.has_larger_torque(own));
        let is_jump = is_torque_jump || is_bending_jump(sides);

        let mut equivalents: Vec<Expr> = Vec::new();
        for (side, moment) in sides.iter().zip(&station.resultants) {
            let mut symbol = station.symbol("M_@equivalent");
            if is_jump {
                symbol = symbol.word(side.word);
            } else if let Some(same) = equivalents.first() {
                equivalents.push(same.clone());
                continue;
            }

            let formula = self.with_torque(moment, side.torque);
            equivalents.push(sheet.beside().define(symbol, formula, Measure::Moment)?);
        }
        Ok(equivalents)
    }

    /// A wheel's section takes the larger bending moment of its sides together with the larger
    /// torque, even where they are on different sides.
    fn section(
        &self,
        sheet: &mut Sheet,
        station: &BentStation,
        equivalents: &[Expr],
    ) -> Outcome<ShaftSection> {
        let moment = station.resultants[station.larger_side()].clone();
        let torque = station.torque().clone();
        let is_on_diagram = torque.vanishes()
            || !is_bending_jump(&station.sides)
            || station.has_larger_torque(&station.sides[station.larger_side()]);

        let equivalent = if is_on_diagram {
            equivalents[greatest(equivalents.iter().map(Expr::value))].clone()
        } else {
            sheet.say(phrase("shaft.larger-of-each").with("name", station.name.symbol()));
            let symbol = station.symbol("M_@equivalent");
            sheet.define(symbol, self.with_torque(&moment, &torque), Measure::Moment)?
        };

        let key = &station.name.key;
        sheet.result(format!("points.{key}.moment"), &moment);
        sheet.result(format!("points.{key}.equivalent"), &equivalent);
        Ok(ShaftSection {
            name: station.name.clone(),
            z: station.z,
            moment,
            torque,
            equivalent,
        })
    }

    /// Names the section whose equivalent moment is greatest.
    pub fn dangerous(&self, sheet: &mut Sheet, sections: &[ShaftSection]) -> ShaftSection {
        let worst = &sections[greatest(sections.iter().map(|own| own.equivalent.value()))];
        // Its symbols leave out its name, which a worksheet must not give away.
        let has_own_torque = self.torques.single.is_none() && !worst.torque.vanishes();
        let mut torque = worst.torque.clone();
        if has_own_torque {
            torque = torque
                .abs()
                .shown_in(torque.unit())
                .named(sheet.own("M_@torque"));
        }
        let danger = ShaftSection {
            name: worst.name.clone(),
            z: worst.z,
            moment: worst.moment.named(sheet.own("M_@bend")),
            torque,
            equivalent: worst.equivalent.named(sheet.own("M_@equivalent max")),
        };

        let mut moments = vec![
            danger
                .equivalent
                .letters()
                .equals(worst.equivalent.statement()),
            danger.moment.letters().equals(worst.moment.statement()),
        ];
        let mut findings = vec![danger.equivalent.finding(), danger.moment.finding()];
        if has_own_torque {
            let magnitude = worst
                .torque
                .abs()
                .letters()
                .equals(danger.torque.quantity());
            moments.push(danger.torque.letters().equals(magnitude));
            findings.push(danger.torque.finding());
        }
        let finding = phrase("shaft.dangerous")
            .with("name", danger.name.symbol())
            .with("moment", moments)
            .with("findings", findings);
        sheet.conclude(finding);

        let place = Expr::stated(danger.z + self.layout.origin, sheet.units.length);
        sheet.result("danger.at", &place);
        sheet.answer("danger.equivalent", &danger.equivalent);
        danger
    }

    pub fn diagrams(&self, sheet: &Sheet, conventions: &Conventions) -> ShaftDiagrams {
        let unit = sheet.units.of(Measure::Moment);
        let of_plane = |own: &PlaneBending| {
            let mut diagram = Diagram::new(moment_symbol(own.plane), unit);
            diagram.flipped = conventions.draws_moment_on_tension_side();
            InternalForce::Moment.draw(diagram, &own.segments)
        };
        let of_magnitude = |name: Math, unit| {
            let mut diagram = Diagram::new(name, unit);
            diagram.signed = false;
            diagram.main = false;
            diagram
        };
        let mut diagrams = ShaftDiagrams {
            vertical: of_plane(&self.bending.vertical),
            horizontal: of_plane(&self.bending.horizontal),
            resultant: of_magnitude(sym("M_@bend").into(), unit),
            torque: of_magnitude(self.torques.name(sheet), self.torques.of_wheels[0].unit()),
            equivalent: of_magnitude(sym("M_@equivalent").into(), unit),
        };

        diagrams.torque.signed = self.torques.single.is_none();

        for ((vertical, horizontal), torque) in
            self.bending.segments().zip(&self.torques.of_segments)
        {
            let from = vertical.from.z;
            let to = vertical.to.z;
            let torque = torque.value();
            let resultant = |z: f64| vertical.moment.at(z).hypot(horizontal.moment.at(z));
            let equivalent = |z| resultant(z).hypot(self.theory.torque_share().sqrt() * torque);

            diagrams.resultant.piece(from, to, resultant);
            diagrams.torque.straight(from, to, torque, torque);
            diagrams.equivalent.piece(from, to, equivalent);
        }
        diagrams
    }
}
