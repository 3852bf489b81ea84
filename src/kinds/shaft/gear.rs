//! A gear: what the task says of it, and the forces of its mesh.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use crate::fault::Outcome;
use crate::mechanics::beam::position::Position;
use crate::notation::{Function, Phrase, Symbol, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet};

pub const KEYS: &[Key] = &[
    ("name", Shape::Text, "By default C and D"),
    (
        "type",
        Shape::Word(&["spur", "helical", "bevel"]),
        "The kind of gear",
    ),
    ("at", Shape::Quantity, "Its place along the shaft"),
    (
        "diameter",
        Shape::Quantity,
        "Its pitch diameter; for a bevel gear, the mean one",
    ),
    (
        "role",
        Shape::Word(&["driven", "driving"]),
        "A driven gear brings the torque in, a driving one takes it out",
    ),
    (
        "mesh",
        Shape::Word(&["top", "bottom", "front", "back"]),
        "Where it meets its mate; front is toward the reader",
    ),
    ("pressure_angle", Shape::Quantity, "20 deg by default"),
    ("helix_angle", Shape::Quantity, "A helical gear's β"),
    (
        "axial",
        Shape::Word(&["left", "right"]),
        "The way a helical gear's axial force pushes this shaft",
    ),
    ("cone_angle", Shape::Quantity, "A bevel gear's δ"),
    (
        "teeth_ratio",
        Shape::Quantity,
        "A bevel gear's teeth over its mate's, which is tan δ",
    ),
    (
        "apex",
        Shape::Word(&["left", "right"]),
        "The side of a bevel gear's apex",
    ),
    (
        "tangential",
        Shape::Word(&["up", "down", "front", "back"]),
        "Overrides the tangential force's direction, to follow a printed drawing",
    ),
];

/// A direction across the shaft: its upward part and its part toward the reader.
pub type Across = [f64; 2];

fn across(word: &str) -> Across {
    match word {
        "top" | "up" => [1.0, 0.0],
        "bottom" | "down" => [-1.0, 0.0],
        "front" => [0.0, 1.0],
        _ => [0.0, -1.0],
    }
}

#[derive(Clone)]
pub enum Teeth {
    Spur,
    Helical(Expr),
    /// The cone angle, or its tangent.
    Bevel(Expr),
}

#[derive(Clone)]
pub struct Gear {
    pub name: String,
    pub at: Position,
    pub diameter: Expr,
    pub is_driven: bool,
    pub teeth: Teeth,
    pub pressure_angle: Expr,
    /// From the axis to the mesh.
    pub mesh: Across,
    pub tangential: Across,
    /// 1 if the axial force points right, −1 if left, 0 if there is none.
    pub axial: f64,
}

/// The magnitudes of a mesh's forces, and the couple of the axial one.
#[derive(Clone)]
pub struct Forces {
    pub tangential: Expr,
    pub radial: Expr,
    pub axial: Option<(Expr, Expr)>,
}

impl Gear {
    /// `spin` is 1 for a shaft that turns counterclockwise as seen from the right. `usual_angle` is the 20° that gears share.
    pub fn read(
        field: Field,
        name: String,
        at: Position,
        spin: f64,
        usual_angle: &mut Option<Expr>,
        sheet: &mut Sheet,
    ) -> Outcome<Gear> {
        let own = |letter: &str| sym(letter).sub(&name);
        let side = |key| {
            Ok(if field.need(key)?.text() == "right" {
                1.0
            } else {
                -1.0
            })
        };
        let kind = field.need("type")?.text();
        let (helical, bevel) = (
            ["helix_angle", "axial"],
            ["cone_angle", "teeth_ratio", "apex"],
        );
        field.forbid(
            if kind == "helical" { &[] } else { &helical },
            &format!("type: {kind}"),
        )?;
        field.forbid(
            if kind == "bevel" { &[] } else { &bevel },
            &format!("type: {kind}"),
        )?;
        let diameter = sheet.datum(own("d"), field.need("diameter")?.positive(Measure::Size)?)?;
        let (teeth, axial) = match kind {
            "spur" => (Teeth::Spur, 0.0),
            "helical" => {
                let helix = field.need("helix_angle")?.within(
                    Measure::Angle,
                    (0.0, FRAC_PI_2),
                    (true, false),
                )?;
                (
                    Teeth::Helical(sheet.datum(own("β"), helix)?),
                    side("axial")?,
                )
            }
            _ => {
                let cone = match field.one_of(&["cone_angle", "teeth_ratio"])? {
                    angle if angle.key == "cone_angle" => sheet.datum(
                        own("δ"),
                        angle.within(Measure::Angle, (0.0, FRAC_PI_2), (false, true))?,
                    )?,
                    ratio => sheet.datum(own("u"), ratio.positive(Measure::Pure)?)?,
                };
                (Teeth::Bevel(cone), -side("apex")?)
            }
        };
        let pressure_angle = match (field.get("pressure_angle"), &usual_angle) {
            (Some(angle), _) => sheet.datum(
                own("α"),
                angle.within(Measure::Angle, (0.0, FRAC_PI_4), (false, true))?,
            )?,
            (None, Some(usual)) => usual.clone(),
            (None, None) => usual_angle
                .insert(sheet.datum("α", Expr::stated(20f64.to_radians(), unit::DEG))?)
                .clone(),
        };
        let (mesh, is_driven) = (
            across(field.need("mesh")?.text()),
            field.need("role")?.text() == "driven",
        );
        let sense = if is_driven { spin } else { -spin };
        let tangential = match field.get("tangential") {
            Some(word) if (across(word.text())[0] == 0.0) == (mesh[0] == 0.0) => {
                let known = if mesh[0] == 0.0 {
                    vec!["up", "down"]
                } else {
                    vec!["front", "back"]
                };
                return Err(word.fault("error.wrong-direction").with("known", known));
            }
            Some(word) => across(word.text()),
            None => [-mesh[1] * sense, mesh[0] * sense],
        };
        Ok(Gear {
            name,
            at,
            diameter,
            is_driven,
            teeth,
            pressure_angle,
            mesh,
            tangential,
            axial,
        })
    }

    /// 1 if the tangential force turns the shaft counterclockwise as seen from the right.
    pub fn turning(&self) -> f64 {
        self.mesh[0] * self.tangential[1] - self.mesh[1] * self.tangential[0]
    }

    pub fn symbol(&self, spec: &str) -> Symbol {
        sym(spec).sub(&self.name)
    }

    /// `a driven spur gear C`.
    pub fn description(&self) -> Phrase {
        let kind = match self.teeth {
            Teeth::Spur => phrase("shaft.spur"),
            Teeth::Helical(_) => phrase("shaft.helical"),
            Teeth::Bevel(ref cone) if cone.unit() == unit::PURE => {
                phrase("shaft.bevel-ratio").with("ratio", cone.letters())
            }
            Teeth::Bevel(_) => phrase("shaft.bevel"),
        };
        let pushes = matches!(self.teeth, Teeth::Helical(_)).then(|| {
            phrase(if self.axial > 0.0 {
                "shaft.pushes-right"
            } else {
                "shaft.pushes-left"
            })
        });
        let role = phrase(if self.is_driven {
            "shaft.driven"
        } else {
            "shaft.driving"
        });
        let mesh = phrase(match self.mesh {
            [1.0, _] => "shaft.mesh-top",
            [-1.0, _] => "shaft.mesh-bottom",
            [_, 1.0] => "shaft.mesh-front",
            _ => "shaft.mesh-back",
        });
        let details: Vec<_> = [kind, role, mesh].into_iter().chain(pushes).collect();
        phrase("shaft.gear")
            .with("name", Symbol::plain(&self.name))
            .with("details", details)
    }

    pub fn forces(&self, sheet: &mut Sheet, torque: &Expr) -> Outcome<Forces> {
        use Function::{Atan, Cos, Sin, Tan};
        sheet.subheading(phrase("shaft.gear-heading").with("name", Symbol::plain(&self.name)));
        let tangential = sheet.define(
            self.symbol("F_t"),
            2.0 * torque / &self.diameter,
            Measure::Force,
        )?;
        let pressing = &tangential * self.pressure_angle.call(Tan);
        let (radial, axial) = match &self.teeth {
            Teeth::Spur => (pressing, None),
            Teeth::Helical(helix) => (
                pressing / helix.call(Cos),
                Some(&tangential * helix.call(Tan)),
            ),
            Teeth::Bevel(cone) => {
                let cone = if cone.unit() == unit::PURE {
                    sheet.define(self.symbol("δ"), cone.call(Atan), Measure::Angle)?
                } else {
                    cone.clone()
                };
                (&pressing * cone.call(Cos), Some(pressing * cone.call(Sin)))
            }
        };
        let radial = sheet.define(self.symbol("F_r"), radial, Measure::Force)?;
        let axial = axial.map(|formula| -> Outcome<_> {
            let force = sheet.define(self.symbol("F_a"), formula, Measure::Force)?;
            let couple = sheet.define(
                self.symbol("M_a"),
                &force * &self.diameter / 2.0,
                Measure::Moment,
            )?;
            sheet.remark("shaft.axial-couple");
            Ok((force, couple))
        });
        let forces = Forces {
            tangential,
            radial,
            axial: axial.transpose()?,
        };
        let key = |force: &str| format!("gears.{}.{force}", self.name);
        sheet.answer(key("tangential"), &forces.tangential);
        sheet.result(key("radial"), &forces.radial);
        sheet.result(
            key("axial"),
            &forces
                .axial
                .as_ref()
                .map_or(Expr::stated(0.0, sheet.units.force), |axial| {
                    axial.0.clone()
                }),
        );
        Ok(forces)
    }
}

/// The sentence that says which of the data belong to which gear.
pub fn legend(gears: &[Gear]) -> Phrase {
    let entry = |key, value: &Expr| phrase(key).with("symbol", value.letters());
    let (mut entries, mut angles) = (Vec::new(), Vec::new());
    for gear in gears {
        let diameter = if let Teeth::Bevel(_) = gear.teeth {
            "shaft.legend-mean-diameter"
        } else {
            "shaft.legend-diameter"
        };
        entries.push(entry(diameter, &gear.diameter).with("name", Symbol::plain(&gear.name)));
        match &gear.teeth {
            Teeth::Helical(helix) => entries.push(entry("shaft.legend-helix", helix)),
            Teeth::Bevel(cone) if cone.unit() != unit::PURE => {
                entries.push(entry("shaft.legend-cone", cone))
            }
            _ => {}
        }
        angles.push(entry("shaft.legend-pressure", &gear.pressure_angle));
    }
    angles.dedup();
    phrase("shaft.legend").with("entries", [entries, angles].concat())
}
