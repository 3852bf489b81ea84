//! The resultant and the equivalent moments, their diagrams, and the dangerous section.

use super::bending::{PlaneBending, ShaftBending, moment_symbol};
use super::directions::ShaftPlane;
use super::input::StrengthTheory;
use super::layout::ShaftLayout;
use crate::draw::Diagram;
use crate::fault::Outcome;
use crate::mechanics::beam::names::PlaceName;
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, sqrt};

/// Bending in both planes together with torsion.
pub struct CombinedMoments<'a> {
    pub layout: &'a ShaftLayout,
    pub bending: &'a ShaftBending,
    pub torque: &'a Expr,
    pub theory: StrengthTheory,
}

/// The moments at a gear or a bearing.
pub struct ShaftSection {
    pub name: PlaceName,
    z: f64,
    pub moment: Expr,
    /// Zero outside the gears.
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

/// The bending moments on one side of a station.
struct MomentVector<'a> {
    vertical: &'a Expr,
    horizontal: &'a Expr,
}

impl MomentVector<'_> {
    fn magnitude(&self) -> f64 {
        self.vertical.value().hypot(self.horizontal.value())
    }
}

impl CombinedMoments<'_> {
    /// Writes the moments at every station. Each plane's moment is straight along a segment, so
    /// their resultant is greatest at one of its ends.
    pub fn at_stations(&self, sheet: &mut Sheet) -> Outcome<Vec<ShaftSection>> {
        let places = self.layout.stations.places();
        sheet.say("shaft.resultant-why");
        let mut resultants = Vec::new();
        for z in &places {
            resultants.push(self.resultant(sheet, *z)?);
        }

        let theory = phrase(match self.theory {
            StrengthTheory::Third => "shaft.third-theory",
            StrengthTheory::Fourth => "shaft.fourth-theory",
        });
        sheet.say(theory.with("torque", self.torque.letters()));
        let stations = places.into_iter().zip(resultants);
        stations
            .map(|(z, moment)| self.with_torque(sheet, z, moment))
            .collect()
    }

    fn resultant(&self, sheet: &mut Sheet, z: f64) -> Outcome<Expr> {
        let name = &self.layout.name_at(z).printed;
        let side = self.larger_side(z);
        let square = |moment: &Expr, plane| moment.named(moment_symbol(plane).sub(name)).pow(2);

        let formula = if side.magnitude() == 0.0 {
            0.0.into()
        } else {
            let vertical = square(side.vertical, ShaftPlane::Vertical);
            sqrt(vertical + square(side.horizontal, ShaftPlane::Horizontal))
        };
        sheet.define(sym("M_@bend").sub(name), formula, Measure::Moment)
    }

    fn larger_side(&self, z: f64) -> MomentVector<'_> {
        let mut sides = Vec::new();
        for (vertical, horizontal) in self.bending.segments() {
            if vertical.to.z == z {
                sides.push(MomentVector {
                    vertical: &vertical.moment.end,
                    horizontal: &horizontal.moment.end,
                });
            } else if vertical.from.z == z {
                sides.push(MomentVector {
                    vertical: &vertical.moment.start,
                    horizontal: &horizontal.moment.start,
                });
            }
        }
        sides.swap_remove(greatest(sides.iter().map(MomentVector::magnitude)))
    }

    fn torque_at(&self, z: f64) -> Expr {
        if self.layout.carries_torque(z) {
            self.torque.clone()
        } else {
            Expr::stated(0.0, self.torque.unit())
        }
    }

    fn with_torque(&self, sheet: &mut Sheet, z: f64, moment: Expr) -> Outcome<ShaftSection> {
        let name = self.layout.name_at(z);
        let torque = self.torque_at(z);
        let formula = if torque.vanishes() {
            moment.clone()
        } else {
            sqrt(moment.pow(2) + self.theory.torque_share() * torque.pow(2))
        };
        let symbol = sym("M_@equivalent").sub(&name.printed);
        let equivalent = sheet.define(symbol, formula, Measure::Moment)?;

        sheet.result(format!("points.{}.moment", name.key), &moment);
        sheet.result(format!("points.{}.equivalent", name.key), &equivalent);
        Ok(ShaftSection {
            name,
            z,
            moment,
            torque,
            equivalent,
        })
    }

    /// Names the section whose equivalent moment is greatest.
    pub fn dangerous(&self, sheet: &mut Sheet, sections: &[ShaftSection]) -> ShaftSection {
        let worst = &sections[greatest(sections.iter().map(|own| own.equivalent.value()))];
        // Its symbols leave out its name, which a worksheet must not give away.
        let danger = ShaftSection {
            name: worst.name.clone(),
            z: worst.z,
            moment: worst.moment.named(sheet.own("M_@bend")),
            torque: worst.torque.clone(),
            equivalent: worst.equivalent.named(sheet.own("M_@equivalent max")),
        };

        let moments = vec![
            danger
                .equivalent
                .letters()
                .equals(worst.equivalent.statement()),
            danger.moment.letters().equals(worst.moment.statement()),
        ];
        let finding = phrase("shaft.danger").with("name", danger.name.symbol());
        sheet.conclude(finding.with("moment", moments));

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
            torque: of_magnitude(self.torque.letters(), self.torque.unit()),
            equivalent: of_magnitude(sym("M_@equivalent").into(), unit),
        };

        for (vertical, horizontal) in self.bending.segments() {
            let from = vertical.from.z;
            let to = vertical.to.z;
            let torque = self.torque_at((from + to) / 2.0).value();
            let resultant = |z: f64| vertical.moment.at(z).hypot(horizontal.moment.at(z));
            let equivalent = |z| resultant(z).hypot(self.theory.torque_share().sqrt() * torque);

            diagrams.resultant.piece(from, to, resultant);
            diagrams.torque.straight(from, to, torque, torque);
            diagrams.equivalent.piece(from, to, equivalent);
        }
        diagrams
    }
}
