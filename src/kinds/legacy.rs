//! For the kinds that do not declare typed input.

use super::kind::{Kind, complete_statement, put_in_own_words};
use crate::fault::{Faults, Outcome, Span, fault};
use crate::mechanics::beam::input::{self as beam, BeamKeys, LoadInput, PointInput, SupportInput};
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::position::{Position, Stations, check_on_bar};
use crate::mechanics::body::{Body, BodyInput, gravity};
use crate::mechanics::condition::Limit;
use crate::mechanics::section::{HoleInput, Property, SecondSize, Section, SectionInput};
use crate::notation::{Phrase, Symbol, phrase};
use crate::quantity::{Measure, unit};
use crate::reference::Family;
use crate::task::input::form::{Entry, Form};
use crate::task::input::{Given, Input, input};
use crate::task::{Conventions, Field, Key, KindKeys, Shape, Sizes};
use crate::trace::{Expr, Sheet, bisect};

pub use crate::mechanics::rotation::angular_speed;
pub use crate::mechanics::statics::{greatest, total};

pub fn untyped(
    name: &'static str,
    entries: fn() -> &'static [Entry],
    solver: fn(Field, &mut Sheet) -> Outcome<()>,
) -> Kind {
    Kind {
        name,
        keys: KindKeys {
            name,
            entries,
            is_in_newtons: false,
        },
        read: Box::new(|_, _| Ok(())),
        solve: Box::new(move |file, variant| {
            let input = file.read_with(variant, |task| {
                let mut sheet = Sheet::new(task.units, task.given_names());
                solver(task, &mut sheet).map_err(|found| found.at(file.span()))?;
                Ok(sheet.finish())
            })?;
            let mut solution = input.task;
            let conventions = &input.common.conventions;
            conventions.moduli.get();
            conventions.overstress.get();
            if solution
                .answers
                .iter()
                .any(|answer| answer.key.ends_with(".size"))
            {
                conventions.sizes.get();
            }
            solution.checks.clear();
            complete_statement(&mut solution, conventions);
            put_in_own_words(&mut solution, &input.common);
            Ok(solution)
        }),
    }
}

pub const SECTION: Shape = Shape::Typed(|| Form::Map(SectionInput::entries().to_vec()));
pub const LENGTH: Key = ("length", Shape::Quantity, "");
pub const SUPPORTS: Key = ("supports", Shape::Typed(|| beam::supports().form()), "");
pub const HINGES: Key = ("hinges", Shape::Typed(|| beam::hinges().form()), "");
pub const LOADS: Key = ("loads", Shape::Typed(|| beam::loads().form()), "");
pub const POINTS: Key = ("points", Shape::Typed(|| beam::points().form()), "");

input! {
    pub struct AnyBeam in "beam" checked by check {
        length: Given = beam::length(),
        supports: Given<Vec<SupportInput>> = beam::supports(),
        hinges: Vec<Given> = beam::hinges(),
        loads: Vec<LoadInput> = beam::loads().or_empty(),
        points: Vec<PointInput> = beam::points(),
    }
}

input! {
    pub struct AnyGravity in "body" {
        gravity: Given = gravity(),
    }
}

impl AnyBeam {
    fn keys(&self) -> BeamKeys<'_> {
        BeamKeys {
            length: &self.length,
            supports: &self.supports,
            hinges: &self.hinges,
            loads: &self.loads,
            points: &self.points,
        }
    }

    fn check(&self, faults: &mut Faults) {
        self.keys().check(faults);
    }
}

impl Beam {
    pub fn read(task: Field, sheet: &mut Sheet) -> Outcome<Beam> {
        Ok(task.typed::<AnyBeam>()?.keys().enter(sheet))
    }
}

impl Body {
    pub fn read(task: Field, holder: Field, sheet: &mut Sheet) -> Outcome<Body> {
        Ok(holder
            .typed::<BodyInput>()?
            .enter(sheet, &task.typed::<AnyGravity>()?.gravity))
    }
}

impl Position {
    pub fn read(field: Field, sheet: &mut Sheet) -> Outcome<Position> {
        Ok(Position::enter(
            sheet,
            &field.placed(field.quantity(Measure::Length)?),
        ))
    }
}

impl Stations {
    pub fn locate_field(&self, field: Field, sheet: &mut Sheet) -> Outcome<Position> {
        let given = field.placed(field.quantity(Measure::Length)?);
        check_on_bar(&given, self.end().z)?;
        Ok(self.locate(sheet, &given))
    }

    pub fn read(&mut self, field: Field, sheet: &mut Sheet) -> Outcome<Position> {
        let place = self.locate_field(field, sheet)?;
        Ok(self.add(place))
    }
}

pub fn read_hole(field: Field, outer: Option<&Expr>, sheet: &mut Sheet) -> Outcome<SecondSize> {
    Ok(if field.key == "inner_ratio" {
        HoleInput::Ratio(field.placed(field.within(Measure::Pure, (0.0, 1.0), (true, false))?))
    } else {
        HoleInput::Diameter(field.placed(field.within(
            Measure::Size,
            (0.0, outer.map_or(1e3, Expr::value)),
            (true, false),
        )?))
    }
    .enter(sheet))
}

impl Section {
    pub fn read(field: Field, sheet: &mut Sheet, conventions: &Conventions) -> Outcome<Section> {
        Ok(field.typed::<SectionInput>()?.enter(sheet, conventions))
    }

    pub fn value(&self, property: Property) -> f64 {
        self.formula(property)
            .map_or(f64::NAN, |formula| formula.value())
    }

    pub fn least_size(&self, passes: impl Fn(&Section) -> bool) -> f64 {
        bisect(self.hole(), 1e6, |size| passes(&self.trial(size)))
    }

    pub fn size_or_root(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        property: Property,
        value: &Expr,
    ) -> Outcome<Expr> {
        if let Some(size) = self.size_for(sheet, symbol.clone(), property, value)? {
            return Ok(size);
        }
        let size = sheet.bisected(
            symbol,
            self.least_size(|trial| trial.value(property) >= value.value()),
            Measure::Size,
        )?;
        self.with_size(size.clone()).property(sheet, property)?;
        Ok(size)
    }

    pub fn accepted(
        &self,
        sheet: &mut Sheet,
        required: &Expr,
        least: f64,
        sizes: Sizes,
    ) -> Outcome<Section> {
        let size = accept_size(
            sheet,
            self.size_symbol.clone(),
            required,
            least,
            sizes,
            self.span,
        )?;
        sheet.result("section.required_size", required);
        sheet.answer("section.size", &size);
        let section = self.with_size(size);
        section.write_second_size(sheet)?;
        Ok(section)
    }

    pub fn lightest(
        &self,
        sheet: &mut Sheet,
        family: Family,
        passes: impl Fn(&Section) -> bool,
    ) -> Outcome<Section> {
        let profiles = family.profiles();
        let profile = profiles
            .iter()
            .copied()
            .find(|profile| passes(&self.with_profile(*profile)))
            .ok_or_else(|| {
                let largest = profiles[profiles.len() - 1].name();
                fault("error.no-profile-carries")
                    .with("standard", family.standard())
                    .with("largest", largest)
                    .at(self.span)
            })?;
        sheet.conclude(
            phrase("section.lightest")
                .with("standard", family.standard())
                .with("profile", profile.name()),
        );
        sheet.answer_in_words(
            "section.profile",
            "key.profile",
            profile.number(),
            profile.number(),
        );
        Ok(self.with_profile(profile))
    }
}

pub fn accept_size(
    sheet: &mut Sheet,
    symbol: Symbol,
    required: &Expr,
    least: f64,
    sizes: Sizes,
    span: Span,
) -> Outcome<Expr> {
    if sizes == Sizes::Exact {
        sheet.say("section.accept-exact");
        return Ok(sheet.take(symbol, required.clone()));
    }
    let size = sizes.at_least(least).map_err(|found| found.at(span))?;
    let is_lower = size < required.value() * (1.0 - 1e-9);
    sheet.say(
        phrase(if is_lower {
            "section.accept-lower"
        } else {
            "section.accept"
        })
        .with("series", sizes.name()),
    );
    Ok(sheet.take(
        symbol,
        Expr::stated(size, unit::MM).shown_in(sheet.units.of(Measure::Size)),
    ))
}

pub fn accept_round(
    sheet: &mut Sheet,
    symbol: Symbol,
    required: &Expr,
    conventions: &Conventions,
    span: Span,
) -> Outcome<Expr> {
    let least = required.value() / (1.0 + conventions.overstress.get().value()).cbrt();
    accept_size(
        sheet,
        symbol,
        required,
        least,
        conventions.sizes.get(),
        span,
    )
}

pub fn phrases(keys: &[&'static str]) -> Vec<Phrase> {
    keys.iter().map(|key| phrase(key)).collect()
}

pub fn datum(sheet: &mut Sheet, field: Field, symbol: &str, measure: Measure) -> Outcome<Expr> {
    sheet.datum(symbol, field.positive(measure)?)
}

pub fn optional(
    sheet: &mut Sheet,
    field: Option<Field>,
    symbol: &str,
    measure: Measure,
) -> Outcome<Option<Expr>> {
    field
        .map(|field| datum(sheet, field, symbol, measure))
        .transpose()
}

pub fn magnitude(value: Expr, sense: f64) -> (Expr, f64) {
    let directed = crate::mechanics::statics::Directed::new(value, sense);
    (directed.size, directed.sense)
}

pub fn check_stress(
    sheet: &mut Sheet,
    stress: &Expr,
    allowable: &Expr,
    conventions: &Conventions,
) -> Outcome<bool> {
    Limit::strength(stress.letters(), allowable, conventions).compare(sheet, stress)
}

pub fn spin(sheet: &mut Sheet, field: Field) -> Outcome<Expr> {
    Ok(crate::mechanics::rotation::enter_speed(
        sheet,
        &field.placed(field.positive(Measure::Spin)?),
    ))
}

pub type Check = (bool, [&'static str; 2]);

pub fn conclude(sheet: &mut Sheet, mut findings: Vec<Phrase>, checks: &[Check], _asked: bool) {
    findings.extend(
        checks
            .iter()
            .map(|(passes, words)| phrase(words[usize::from(!passes)])),
    );
    sheet.conclusion(findings);
    if !checks.is_empty() {
        let (text, words) = if checks.iter().all(|check| check.0) {
            ("ok", "key.ok")
        } else {
            ("fails", "key.fails")
        };
        sheet.answer_in_words("verdict", "key.verdict", text, phrase(words));
    }
}

pub fn law(sheet: &mut Sheet, left: Expr, right: Expr) {
    sheet.law(left, right);
}
