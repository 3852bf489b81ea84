//! The `section` key.

use super::model::{About, Property, SecondSize, Section, Shape};
use super::trapezoid::Trapezoid;
use crate::fault::{Faults, Span, fault};
use crate::notation::Symbol;
use crate::quantity::Measure;
use crate::reference::{Family, Profile};
use crate::task::input::form::Form;
use crate::task::input::{Enter, Given, Interval, Reader};
use crate::task::input::{inline, input, non_negative, place, positive, within, word};
use crate::task::{Conventions, as_leaf};
use crate::trace::{Expr, Sheet};

/// In metres: the bound on a hole whose ring is yet to be designed.
const LARGEST_HOLE: f64 = 1e3;

input! {
    /// Without its size, a section is designed.
    pub struct SectionInput in "section" {
        shape: ShapeInput = inline(),
        axis: Given<About> = word().or("x"),
        span: Span = place(),
    }
}

input! {
    pub enum ShapeInput in "section" by "shape" {
        "circle" => Circle(CircleInput),
        "ring" => Ring(RingInput),
        "rectangle" => Rectangle(RectangleInput),
        "i-beam" => IBeam(IBeamInput),
        "channel" => Channel(ChannelInput),
        "trapezoid" => Trapezoid(TrapezoidInput),
        "custom" => Custom(CustomInput),
    }
}

input! {
    pub struct CircleInput in "section" {
        diameter: Option<Given> = diameter(),
    }
}

input! {
    pub struct RingInput in "section" checked by check {
        diameter: Option<Given> = diameter(),
        hole: HoleInput = inline(),
    }
}

input! {
    pub enum HoleInput in "section" {
        Diameter(Given) = non_negative(Measure::Size).key("inner"),
        Ratio(Given) = within(Measure::Pure, Interval::at_least(0.0).below(1.0)).key("inner_ratio"),
    }
}

input! {
    /// Any two of the three give a size; the height or the aspect alone leaves it to be designed.
    pub struct RectangleInput in "section" checked by check {
        width: Option<Given> = positive(Measure::Size).key("b").optional(),
        height: Option<Given> = positive(Measure::Size).key("h").optional(),
        aspect: Option<Given> = positive(Measure::Pure).optional(),
        span: Span = place(),
    }
}

input! {
    pub struct IBeamInput in "section" {
        number: Option<Given<Profile>> = profile(Family::IBeam).optional(),
    }
}

input! {
    pub struct ChannelInput in "section" {
        number: Option<Given<Profile>> = profile(Family::Channel).optional(),
    }
}

input! {
    pub struct TrapezoidInput in "section" {
        inner: Given = positive(Measure::Size).key("b_inner"),
        outer: Given = non_negative(Measure::Size).key("b_outer"),
        height: Given = positive(Measure::Size).key("h"),
    }
}

input! {
    pub struct CustomInput in "section" {
        area: Option<Given> = positive(Measure::Area).key("A").optional(),
        inertia_x: Option<Given> = positive(Measure::SecondMoment).key("Ix").optional(),
        inertia_y: Option<Given> = positive(Measure::SecondMoment).key("Iy").optional(),
        modulus_x: Option<Given> = positive(Measure::SectionModulus).key("Wx").optional(),
        modulus_y: Option<Given> = positive(Measure::SectionModulus).key("Wy").optional(),
    }
}

fn diameter() -> Reader<Option<Given>> {
    positive(Measure::Size)
        .key("d")
        .alias("diameter")
        .optional()
}

fn profile(family: Family) -> Reader<Given<Profile>> {
    Reader::new(Form::Text, move |field| {
        let profile = family.find(field.label()).ok_or_else(|| {
            let known: Vec<&str> = family.profiles().into_iter().map(Profile::number).collect();
            fault("error.no-profile")
                .with("text", field.label())
                .with("standard", family.standard())
                .with("known", known)
                .at(field.span())
        })?;
        Ok(field.given(profile))
    })
}

/// What a kind may ask of its section before solving.
impl SectionInput {
    /// The key of the size that is left out, if one is.
    fn missing_size(&self) -> Option<&'static str> {
        match &self.shape {
            ShapeInput::Circle(CircleInput { diameter: None })
            | ShapeInput::Ring(RingInput { diameter: None, .. }) => Some("d"),
            ShapeInput::Rectangle(rectangle) if !rectangle.is_sized() => Some("b"),
            ShapeInput::IBeam(IBeamInput { number: None })
            | ShapeInput::Channel(ChannelInput { number: None }) => Some("number"),
            _ => None,
        }
    }

    pub fn is_sized(&self) -> bool {
        self.missing_size().is_none()
    }

    pub fn check_sized(&self, faults: &mut Faults) {
        if let Some(key) = self.missing_size() {
            faults.push(fault("error.needs-size").with("key", key).at(self.span));
        }
    }

    /// For a task that lacks the `limit` by which its section could be designed.
    pub fn check_sized_without(&self, limit: &str, faults: &mut Faults) {
        if let Some(key) = self.missing_size() {
            let found = fault("error.size-or-limit").with("key", key);
            faults.push(found.with("limit", limit).at(self.span));
        }
    }

    /// Reports each of the properties that this section cannot give.
    pub fn check_has(&self, properties: &[Property], faults: &mut Faults) {
        for property in properties {
            match &self.shape {
                ShapeInput::Circle(_) | ShapeInput::Ring(_) => {}
                _ if property.is_polar() => faults.push(fault("error.not-round").at(self.span)),
                ShapeInput::Custom(custom) if !custom.has(*property) => {
                    let missing = fault("error.missing-key").with("key", property.name());
                    faults.push(missing.at(self.span));
                }
                _ => {}
            }
        }
    }
}

/// Entering the dimensions among the data.
impl SectionInput {
    pub fn enter(&self, sheet: &mut Sheet, conventions: &Conventions) -> Section {
        let symbol = match self.shape {
            ShapeInput::Rectangle(_) => sheet.first_free(&["b", "b_@section"]),
            _ => sheet.first_free(&["d", "D", "d_@section"]),
        };
        let mut size = match &self.shape {
            ShapeInput::Circle(CircleInput { diameter: size })
            | ShapeInput::Ring(RingInput { diameter: size, .. })
            | ShapeInput::Rectangle(RectangleInput { width: size, .. }) => {
                size.enter(sheet, symbol.clone())
            }
            _ => None,
        };

        let rolled = |family, number: &Option<Given<Profile>>| {
            Shape::Rolled(family, number.as_ref().map(Given::get))
        };
        let shape = match &self.shape {
            ShapeInput::Circle(_) => Shape::Circle,
            ShapeInput::Ring(ring) => Shape::Ring(ring.hole.enter(sheet)),
            ShapeInput::Rectangle(rectangle) => rectangle.enter(sheet, &mut size, &symbol),
            ShapeInput::IBeam(beam) => rolled(Family::IBeam, &beam.number),
            ShapeInput::Channel(channel) => rolled(Family::Channel, &channel.number),
            ShapeInput::Trapezoid(trapezoid) => Shape::Trapezoid(Trapezoid {
                inner: trapezoid.inner.enter(sheet, "b_1"),
                outer: trapezoid.outer.enter(sheet, "b_2"),
                height: trapezoid.height.enter(sheet, "h"),
            }),
            ShapeInput::Custom(custom) => custom.enter(sheet),
        };

        Section {
            shape,
            size_symbol: size
                .as_ref()
                .and_then(Expr::symbol)
                .cloned()
                .unwrap_or(symbol),
            size,
            span: self.span,
            axis: self.axis.clone(),
            moduli: conventions.moduli.clone(),
            written: Vec::new(),
        }
    }
}

/// A ratio stays a number in formulas, unless the task has named it.
fn enter_ratio(sheet: &mut Sheet, ratio: &Given) -> SecondSize {
    let ratio = ratio.get();
    sheet.list_givens(&ratio);
    SecondSize::Ratio(ratio)
}

impl RingInput {
    fn check(&self, faults: &mut Faults) {
        self.hole.check_inside(self.diameter.as_ref(), faults);
    }
}

impl HoleInput {
    pub fn check_inside(&self, outer: Option<&Given>, faults: &mut Faults) {
        if let HoleInput::Diameter(inner) = self {
            let outer = outer.map_or(LARGEST_HOLE, Given::number);
            faults.keep(inner.check_within(Interval::at_least(0.0).below(outer)));
        }
    }

    pub fn enter(&self, sheet: &mut Sheet) -> SecondSize {
        match self {
            HoleInput::Diameter(inner) => {
                let symbol = sheet.one_of_several("d_0", 1);
                SecondSize::Fixed(inner.enter(sheet, symbol))
            }
            HoleInput::Ratio(ratio) => enter_ratio(sheet, ratio),
        }
    }
}

impl RectangleInput {
    fn is_sized(&self) -> bool {
        self.width.is_some() || (self.height.is_some() && self.aspect.is_some())
    }

    fn check(&self, faults: &mut Faults) {
        match (&self.width, &self.height, &self.aspect) {
            (_, None, None) => {
                let missing = fault("error.missing-one-of").with("keys", vec!["h", "aspect"]);
                faults.push(missing.at(self.span));
            }
            (Some(_), Some(_), Some(aspect)) => {
                faults.push(aspect.fault("error.keys-conflict").with("other", "h"));
            }
            _ => {}
        }
    }

    /// Sets the `width` too, where the height and the aspect give it.
    fn enter(&self, sheet: &mut Sheet, width: &mut Option<Expr>, symbol: &Symbol) -> Shape {
        Shape::Rectangle(match (self.height.enter(sheet, "h"), &self.aspect) {
            (Some(height), Some(aspect)) => {
                *width = Some(sheet.enter(symbol.clone(), as_leaf(&height / aspect.get())));
                SecondSize::Fixed(height)
            }
            (Some(height), None) => SecondSize::Fixed(height),
            (None, Some(aspect)) => enter_ratio(sheet, aspect),
            (None, None) => unreachable!("the check of the input refuses this"),
        })
    }
}

impl CustomInput {
    fn properties(&self) -> impl Iterator<Item = (Property, &Given)> {
        let all = [
            (Property::Area, &self.area),
            (Property::Inertia(About::X), &self.inertia_x),
            (Property::Inertia(About::Y), &self.inertia_y),
            (Property::Modulus(About::X), &self.modulus_x),
            (Property::Modulus(About::Y), &self.modulus_y),
        ];
        all.into_iter()
            .filter_map(|(property, given)| Some((property, given.as_ref()?)))
    }

    fn has(&self, wanted: Property) -> bool {
        self.properties().any(|(property, _)| property == wanted)
    }

    /// All are listed among the data, but each counts as used only once a formula takes it.
    fn enter(&self, sheet: &mut Sheet) -> Shape {
        let mut entered = Vec::new();
        for (property, given) in self.properties() {
            let named = given.map(|value| sheet.enter(property.spec(), value.clone()));
            entered.push((property, named));
        }
        Shape::Custom(entered)
    }
}
