//! The `section` key.

use super::assembly::{Assembly, Composition};
use super::keys::{AngleInput, BoxInput, ChannelInput, CircleInput, FlangedInput, HoleInput};
use super::keys::{IBeamInput, ISectionInput, PolygonInput, PoseInput, RectangleInput, RingInput};
use super::keys::{SemicircleInput, SquareInput, TrapezoidInput, TriangleInput};
use super::model::{SecondSize, Section, Shape};
use super::parts::{PartsInput, spare_sheet, worded};
use super::pose::Pose;
use super::property::{About, Property};
use super::sizes::SizeEntry;
use super::trapezoid::Trapezoid;
use crate::fault::{Faults, Span, fault};
use crate::notation::Symbol;
use crate::quantity::Measure;
use crate::reference::{Family, Profile};
use crate::task::input::{Enter, Given, Read, inline, input, place, positive, word};
use crate::task::{Conventions, as_leaf};
use crate::trace::{Expr, Sheet};

input! {
    /// Without its size, a section is designed.
    pub struct SectionInput in "section" checked by check {
        shape: ShapeInput = inline(),
        pose: PoseInput = inline(),
        axis: Given<About> = word().or("x").seldom(),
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
        "square" => Square(SquareInput),
        "tee" => Tee(FlangedInput),
        "i-section" => ISection(ISectionInput),
        "box" => Box(BoxInput),
        "triangle" => Triangle(TriangleInput),
        "right-triangle" => RightTriangle(TriangleInput),
        "semicircle" => Semicircle(SemicircleInput),
        "angle" => Angle(AngleInput),
        "polygon" => Polygon(PolygonInput),
        "built-up" => BuiltUp(PartsInput),
        "custom" => Custom(CustomInput),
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

/// The keys of a rolled shape of any family.
struct RolledKeys<'a> {
    /// The one to choose from, where there is no number.
    family: Family,
    number: &'a Option<Given<Profile>>,
    count: &'a Given,
}

impl ShapeInput {
    fn rolled(&self) -> Option<RolledKeys<'_>> {
        let (family, number, count) = match self {
            ShapeInput::IBeam(own) | ShapeInput::ISection(ISectionInput::Rolled(own)) => {
                (Family::IBeam, &own.number, &own.count)
            }
            ShapeInput::Channel(own) => (Family::Channel, &own.number, &own.count),
            ShapeInput::Angle(own) => (Family::EqualAngle, &own.number, &own.count),
            _ => return None,
        };
        Some(RolledKeys {
            family,
            number,
            count,
        })
    }
}

impl RolledKeys<'_> {
    fn shape(&self) -> Shape {
        let profile = self.number.as_ref().map(Given::get);
        Shape::Rolled(profile.map_or(self.family, |own| own.family), profile)
    }
}

/// Shapes whose figures come from their parts.
impl SectionInput {
    /// `None` for a shape that has formulas or a table of its own.
    fn assemble(&self, sheet: &mut Sheet) -> Read<Option<Assembly>> {
        let pose = self.pose.get();
        let mut entry = SizeEntry::new(sheet, None, self.span);
        let element = match &self.shape {
            ShapeInput::BuiltUp(parts) => return parts.assemble(sheet, pose).map(Some),
            ShapeInput::Tee(own) => entry.tee(own)?,
            ShapeInput::ISection(ISectionInput::Plates(own)) => entry.i_section(own)?,
            ShapeInput::Box(own) => entry.hollow_box(own)?,
            ShapeInput::Triangle(own) => entry.triangle(own),
            ShapeInput::RightTriangle(own) => entry.right_triangle(own),
            ShapeInput::Semicircle(own) => entry.semicircle(own),
            ShapeInput::Polygon(own) => entry.polygon(own)?,
            ShapeInput::Trapezoid(own) if pose.quarters > 0 => entry.trapezoid(own),
            _ => return Ok(None),
        };
        let assembly = Assembly::new(Composition::lone(element, pose), sheet.units);
        Ok(Some(
            assembly.map_err(|found| worded(found, |_| self.span))?,
        ))
    }

    fn check(&self, faults: &mut Faults) {
        faults.keep(self.assemble(&mut spare_sheet()));
    }

    /// For a kind that bends a bar in one plane, which takes a principal axis in that plane.
    pub fn check_bends_in_plane(&self, faults: &mut Faults) {
        let is_skew = match &self.shape {
            ShapeInput::Angle(own) => own.count.number() % 2.0 == 1.0,
            _ => match self.assemble(&mut spare_sheet()) {
                Ok(Some(assembly)) => assembly.figures().is_skew(),
                Ok(None) | Err(_) => false,
            },
        };
        if is_skew {
            faults.push(fault("error.skew-section").at(self.span));
        }
    }

    /// Whether it is assembled of exact straight-sided parts. A faulty one has its own faults.
    pub fn has_slanted_layers(&self) -> bool {
        match self.assemble(&mut spare_sheet()) {
            Ok(assembly) => assembly.is_some_and(|own| own.slanted_layers().is_some()),
            Err(_) => true,
        }
    }

    pub fn is_turned(&self) -> bool {
        self.pose.get().quarters > 0
    }
}

/// What a kind may ask of its section before solving.
impl SectionInput {
    /// The key of the size that is left out, if one is.
    fn missing_size(&self) -> Option<&'static str> {
        match &self.shape {
            ShapeInput::Circle(CircleInput { diameter: None })
            | ShapeInput::Ring(RingInput { diameter: None, .. }) => Some("d"),
            ShapeInput::Rectangle(rectangle) if !rectangle.is_sized() => Some("b"),
            ShapeInput::Square(SquareInput { side: None }) => Some("b"),
            shape if shape.rolled()?.number.is_none() => Some("number"),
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
            let property = self.pose.get().source_of(*property);
            match &self.shape {
                ShapeInput::Circle(_) | ShapeInput::Ring(_) => {}
                _ if property.is_polar() => faults.push(fault("error.not-round").at(self.span)),
                ShapeInput::Custom(custom) if !custom.has(property) => {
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
            ShapeInput::Rectangle(_) | ShapeInput::Square(_) => {
                sheet.first_free(&["b", "b_@section"])
            }
            _ => sheet.first_free(&["d", "D", "d_@section"]),
        };
        let mut size = match &self.shape {
            ShapeInput::Circle(CircleInput { diameter: size })
            | ShapeInput::Ring(RingInput { diameter: size, .. })
            | ShapeInput::Square(SquareInput { side: size })
            | ShapeInput::Rectangle(RectangleInput { width: size, .. }) => {
                size.enter(sheet, symbol.clone())
            }
            _ => None,
        };

        let pose = self.pose.get();
        let rolled = self.shape.rolled();
        let assembly = self.assemble(sheet);
        let assembly = assembly.expect("the check of the input has assembled this shape");
        let shape = match (&self.shape, assembly, &rolled) {
            (_, Some(assembly), _) => Shape::Assembled(assembly),
            (_, _, Some(rolled)) => rolled.shape(),
            (ShapeInput::Ring(ring), ..) => Shape::Ring(ring.hole.enter(sheet)),
            (ShapeInput::Rectangle(own), ..) => own.enter(sheet, &mut size, &symbol),
            (ShapeInput::Square(_), ..) => Shape::Rectangle(SecondSize::of_square()),
            (ShapeInput::Trapezoid(trapezoid), ..) => Shape::Trapezoid(Trapezoid {
                inner: trapezoid.inner.enter(sheet, "b_1"),
                outer: trapezoid.outer.enter(sheet, "b_2"),
                height: trapezoid.height.enter(sheet, "h"),
            }),
            (ShapeInput::Custom(custom), ..) => custom.enter(sheet, pose),
            (ShapeInput::Circle(_), ..) => Shape::Circle,
            _ => unreachable!("any other shape is rolled or assembled"),
        };

        let holds_pose = matches!(shape, Shape::Assembled(_) | Shape::Custom(_));
        Section {
            shape,
            size_symbol: size
                .as_ref()
                .and_then(Expr::symbol)
                .cloned()
                .unwrap_or(symbol),
            size,
            span: self.span,
            pose: if holds_pose { Pose::default() } else { pose },
            count: rolled.map_or(1, |own| own.count.get().value() as usize),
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

impl HoleInput {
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
    fn enter(&self, sheet: &mut Sheet, pose: Pose) -> Shape {
        let mut entered = Vec::new();
        for (property, given) in self.properties() {
            let property = pose.source_of(property);
            let named = given.map(|value| sheet.enter(property.spec(), value.clone()));
            entered.push((property, named));
        }
        Shape::Custom(entered)
    }
}
