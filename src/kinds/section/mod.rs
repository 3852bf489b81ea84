//! Cross-sections, shared by all kinds: reading them, their properties, choosing a size, and their drawing.

mod design;
mod figure;
mod properties;

pub use design::{accept_round, accept_size};
pub use properties::{Property, centroid};

use super::{datum, optional};
use crate::fault::{Fault, Outcome, Span, fault};
use crate::notation::{Phrase, Symbol, phrase};
use crate::quantity::Measure;
use crate::reference::{Family, Profile};
use crate::task::{Conventions, Field, Key, Shape as Form};
use crate::trace::{Expr, Sheet};

pub const KEYS: &[Key] = &[
    (
        "shape",
        Form::Word(&[
            "circle",
            "ring",
            "rectangle",
            "i-beam",
            "channel",
            "trapezoid",
            "custom",
        ]),
        "Without a size, the section is designed",
    ),
    ("d", Form::Quantity, "The outer diameter"),
    ("diameter", Form::Quantity, "The same as d"),
    ("inner", Form::Quantity, "A ring's inner diameter"),
    (
        "inner_ratio",
        Form::Quantity,
        "A ring's inner diameter over its outer",
    ),
    ("b", Form::Quantity, "A rectangle's width"),
    ("h", Form::Quantity, "The height"),
    ("aspect", Form::Quantity, "A rectangle's h/b"),
    (
        "number",
        Form::Text,
        "The number of a rolled profile, such as 24 or 16a",
    ),
    (
        "b_inner",
        Form::Quantity,
        "A trapezoid's inner (or lower) width",
    ),
    (
        "b_outer",
        Form::Quantity,
        "A trapezoid's outer (or upper) width",
    ),
    ("A", Form::Quantity, "A custom section's area"),
    (
        "Ix",
        Form::Quantity,
        "A custom section's second moment about x",
    ),
    (
        "Iy",
        Form::Quantity,
        "A custom section's second moment about y",
    ),
    ("Wx", Form::Quantity, "A custom section's modulus about x"),
    ("Wy", Form::Quantity, "A custom section's modulus about y"),
    (
        "axis",
        Form::Word(&["x", "y"]),
        "The axis of bending, x by default",
    ),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum About {
    X,
    Y,
}

impl About {
    pub fn letter(self) -> &'static str {
        if self == About::X { "x" } else { "y" }
    }
}

/// A ring's hole or a rectangle's height.
#[derive(Clone, Debug)]
pub enum Second {
    Fixed(Expr),
    /// As a multiple of the size.
    Ratio(Expr),
}

#[derive(Clone, Debug)]
pub enum Shape {
    Circle,
    Ring(Second),
    Rectangle(Second),
    Rolled(Family, Option<Profile>),
    Trapezoid {
        inner: Expr,
        outer: Expr,
        height: Expr,
    },
    Custom(Vec<(Property, Expr)>),
}

#[derive(Clone, Debug)]
pub struct Section {
    pub shape: Shape,
    /// The diameter or the width, once it is known.
    pub size: Option<Expr>,
    pub size_symbol: Symbol,
    /// The axis of bending.
    pub axis: About,
    pub rounded_moduli: bool,
    pub span: Span,
}

impl Section {
    pub fn read(field: Field, sheet: &mut Sheet, conventions: &Conventions) -> Outcome<Section> {
        let name = field.need("shape")?.text();
        let own: &[&str] = match name {
            "circle" => &["d", "diameter"],
            "ring" => &["d", "diameter", "inner", "inner_ratio"],
            "rectangle" => &["b", "h", "aspect"],
            "trapezoid" => &["b_inner", "b_outer", "h"],
            "custom" => &["A", "Ix", "Iy", "Wx", "Wy"],
            _ => &["number"],
        };
        let idle: Vec<&str> = KEYS
            .iter()
            .map(|key| key.0)
            .filter(|key| !own.contains(key) && !["shape", "axis"].contains(key))
            .collect();
        field.forbid(&idle, &format!("shape: {name}"))?;

        let size_symbol = sheet.first_free(if name == "rectangle" {
            &["b", "b_@section"]
        } else {
            &["d", "D", "d_@section"]
        });
        let size = field
            .at_most_one(&["d", "diameter", "b"])?
            .map(|size| sheet.datum(size_symbol.clone(), size.positive(Measure::Size)?));
        let mut size = size.transpose()?;
        let shape = match name {
            "circle" => Shape::Circle,
            "ring" => Shape::Ring(read_hole(
                field.one_of(&["inner", "inner_ratio"])?,
                size.as_ref(),
                sheet,
            )?),
            "rectangle"
                if size.is_none() && field.get("h").is_some() && field.get("aspect").is_some() =>
            {
                let height = datum(sheet, field.need("h")?, "h", Measure::Size)?;
                let width =
                    crate::task::as_leaf(&height / field.need("aspect")?.positive(Measure::Pure)?);
                size = Some(sheet.datum(size_symbol.clone(), width)?);
                Shape::Rectangle(Second::Fixed(height))
            }
            "rectangle" => Shape::Rectangle(match field.one_of(&["h", "aspect"])? {
                height if height.key == "h" => {
                    Second::Fixed(datum(sheet, height, "h", Measure::Size)?)
                }
                aspect => Second::Ratio(ratio(sheet, aspect.positive(Measure::Pure)?)?),
            }),
            "trapezoid" => Shape::Trapezoid {
                inner: datum(sheet, field.need("b_inner")?, "b_1", Measure::Size)?,
                outer: sheet.datum("b_2", field.need("b_outer")?.non_negative(Measure::Size)?)?,
                height: datum(sheet, field.need("h")?, "h", Measure::Size)?,
            },
            "custom" => Shape::Custom(read_custom(field, sheet)?),
            _ => {
                let family = if name == "i-beam" {
                    Family::IBeam
                } else {
                    Family::Channel
                };
                Shape::Rolled(
                    family,
                    field
                        .get("number")
                        .map(|number| read_profile(number, family))
                        .transpose()?,
                )
            }
        };
        let size_symbol = size
            .as_ref()
            .and_then(Expr::symbol)
            .cloned()
            .unwrap_or(size_symbol);
        let axis = if field.word("axis") == Some("y") {
            About::Y
        } else {
            About::X
        };
        Ok(Section {
            shape,
            size,
            size_symbol,
            axis,
            rounded_moduli: conventions.rounded_moduli,
            span: field.span(),
        })
    }

    pub fn round(
        hole: Option<Second>,
        size: Option<Expr>,
        size_symbol: Symbol,
        conventions: &Conventions,
        span: Span,
    ) -> Section {
        let shape = hole.map_or(Shape::Circle, Shape::Ring);
        Section {
            shape,
            size,
            size_symbol,
            axis: About::X,
            rounded_moduli: conventions.rounded_moduli,
            span,
        }
    }

    pub fn is_sized(&self) -> bool {
        match self.shape {
            Shape::Circle | Shape::Ring(_) | Shape::Rectangle(_) => self.size.is_some(),
            Shape::Rolled(_, profile) => profile.is_some(),
            Shape::Trapezoid { .. } | Shape::Custom(_) => true,
        }
    }

    pub fn needs_size(&self) -> Fault {
        let key = match self.shape {
            Shape::Rectangle(_) => "b",
            Shape::Rolled(..) => "number",
            _ => "d",
        };
        fault("error.needs-size").with("key", key).at(self.span)
    }

    pub fn with_size(&self, size: Expr) -> Section {
        Section {
            size: Some(size),
            ..self.clone()
        }
    }

    pub fn with_profile(&self, profile: Profile) -> Section {
        Section {
            shape: Shape::Rolled(profile.family, Some(profile)),
            ..self.clone()
        }
    }

    /// What the task asks of this section.
    pub fn aim(&self, has_limit: bool) -> Phrase {
        let key = match self.shape {
            _ if self.is_sized() && has_limit => "beam.find-verdict",
            _ if self.is_sized() => "beam.find-stress",
            Shape::Circle => "section.find-diameter",
            Shape::Rolled(Family::IBeam, _) => "section.find-i-beam",
            Shape::Rolled(Family::Channel, _) => "section.find-channel",
            _ => "beam.find-size",
        };
        phrase(key).with("section", self.name())
    }

    /// The shape in words, with its size if it has one.
    pub fn name(&self) -> Phrase {
        let ratio = |second: &Second| {
            if let Second::Ratio(ratio) = second {
                Some(ratio.quantity())
            } else {
                None
            }
        };
        let shape = match &self.shape {
            Shape::Circle => phrase("section.circle"),
            Shape::Ring(hole) => ratio(hole).map_or(phrase("section.ring"), |ratio| {
                phrase("section.ring-ratio").with("ratio", ratio)
            }),
            Shape::Rectangle(height) => ratio(height)
                .map_or(phrase("section.rectangle"), |ratio| {
                    phrase("section.rectangle-ratio").with("ratio", ratio)
                }),
            Shape::Rolled(_, Some(profile)) => profile.name(),
            Shape::Rolled(Family::IBeam, None) => phrase("section.i-beam"),
            Shape::Rolled(Family::Channel, None) => phrase("section.channel"),
            Shape::Trapezoid { .. } => phrase("section.trapezoid"),
            Shape::Custom(_) => phrase("section.custom"),
        };
        let Some(size) = &self.size else { return shape };
        let second = match &self.shape {
            Shape::Ring(Second::Fixed(second)) | Shape::Rectangle(Second::Fixed(second)) => {
                Some(second)
            }
            _ => None,
        };
        let sizes: Vec<_> = [size]
            .into_iter()
            .chain(second)
            .map(Expr::statement)
            .collect();
        phrase("section.sized")
            .with("shape", shape)
            .with("size", sizes)
    }
}

/// A ratio stays a number in formulas, unless the task has named it.
fn ratio(sheet: &mut Sheet, value: Expr) -> Outcome<Expr> {
    sheet.mention(&value)?;
    Ok(value)
}

/// Reads `inner` or `inner_ratio`.
pub fn read_hole(field: Field, outer: Option<&Expr>, sheet: &mut Sheet) -> Outcome<Second> {
    if field.key == "inner_ratio" {
        return Ok(Second::Ratio(ratio(
            sheet,
            field.within(Measure::Pure, (0.0, 1.0), (true, false))?,
        )?));
    }
    let inner = field.within(
        Measure::Size,
        (0.0, outer.map_or(1e3, Expr::value)),
        (true, false),
    )?;
    let symbol = if sheet.is_free(&"d_0".into()) {
        "d_0".into()
    } else {
        sheet.numbered("d_0", false)
    };
    Ok(Second::Fixed(sheet.datum(symbol, inner)?))
}

fn read_profile(field: Field, family: Family) -> Outcome<Profile> {
    family.find(field.label()).ok_or_else(|| {
        let known: Vec<&str> = family.profiles().into_iter().map(Profile::number).collect();
        fault("error.no-profile")
            .with("text", field.label())
            .with("standard", family.standard())
            .with("known", known)
            .at(field.span())
    })
}

fn read_custom(field: Field, sheet: &mut Sheet) -> Outcome<Vec<(Property, Expr)>> {
    use Property::{Area, Inertia, Modulus};
    let mut known = Vec::new();
    for property in [
        Area,
        Inertia(About::X),
        Inertia(About::Y),
        Modulus(About::X),
        Modulus(About::Y),
    ] {
        let value = optional(
            sheet,
            field.get(property.key()),
            property.spec(),
            property.measure(),
        )?;
        known.extend(value.map(|value| (property, value)));
    }
    Ok(known)
}
