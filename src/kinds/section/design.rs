//! From a required property to a size, and from that to an accepted size or a profile.

use super::properties::Law;
use super::{Property, Second, Section, Shape};
use crate::fault::{Outcome, Span, fault};
use crate::notation::{Symbol, phrase};
use crate::quantity::{Measure, unit};
use crate::reference::{Family, ra40_from};
use crate::task::{Conventions, Sizes};
use crate::trace::{Expr, Sheet, bisect};

/// No section is larger, in metres.
const LARGEST: f64 = 1e6;

impl Section {
    /// The section with a trial size, in metres.
    pub fn trial(&self, size: f64) -> Section {
        self.with_size(Expr::stated(size, unit::MM).named(self.size_symbol.clone()))
    }

    /// The property's value in SI; not a number where the section lacks it.
    pub fn value(&self, property: Property) -> f64 {
        self.formula(property)
            .map_or(f64::NAN, |formula| formula.value())
    }

    /// The least size at which `passes` holds.
    pub fn least_size(&self, passes: impl Fn(&Section) -> bool) -> f64 {
        let hole = if let Shape::Ring(Second::Fixed(inner)) = &self.shape {
            inner.value()
        } else {
            0.0
        };
        bisect(hole, LARGEST, |size| passes(&self.trial(size)))
    }

    /// The formula of the size at which the property has this value, if there is one.
    pub fn size_formula(&self, property: Property, value: &Expr) -> Option<Expr> {
        let Law {
            before,
            power,
            after,
            below,
        } = Section {
            size: None,
            ..self.clone()
        }
        .law(property)?;
        let raised = below * value / (before * after);
        Some(if power == 1 {
            raised
        } else {
            raised.root(power as u8)
        })
    }

    /// Designs the section for a stress that is `load` over one property.
    pub fn designed(
        &self,
        sheet: &mut Sheet,
        property: Property,
        load: &Expr,
        allowable: &Expr,
        conventions: &Conventions,
    ) -> Outcome<Section> {
        let needed = sheet.require(property.spec(), load / allowable, property.measure())?;
        let passes = |trial: &Section| {
            trial.value(property) * (1.0 + conventions.overstress.value() + 1e-12) >= needed.value()
        };
        if let Shape::Rolled(family, _) = self.shape {
            return self.lightest(sheet, family, passes);
        }
        let required = self.size_for(
            sheet,
            self.size_symbol.clone().word("required"),
            property,
            &needed,
        )?;
        self.accepted(sheet, &required, self.least_size(passes), conventions.sizes)
    }

    /// The section with its accepted size, which is written and reported.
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
        match &self.shape {
            Shape::Rectangle(height @ Second::Ratio(_)) => {
                _ = sheet
                    .beside()
                    .define("h", height.of(&size), Measure::Size)?
            }
            Shape::Ring(hole @ Second::Ratio(_)) => {
                _ = sheet
                    .beside()
                    .define("d_0", hole.of(&size), Measure::Size)?
            }
            _ => {}
        }
        Ok(self.with_size(size))
    }

    /// The section with the lightest profile that passes, which is written and reported.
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

    /// Writes the size at which the property has this value.
    pub fn size_for(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        property: Property,
        value: &Expr,
    ) -> Outcome<Expr> {
        if let Some(formula) = self.size_formula(property, value) {
            return sheet.define(symbol, formula, Measure::Size);
        }
        let size = sheet.bisected(
            symbol,
            self.least_size(|trial| trial.value(property) >= value.value()),
            Measure::Size,
        )?;

        self.with_size(size.clone()).property(sheet, property)?;
        Ok(size)
    }
}

impl Sizes {
    /// The first size of the series that is not under `least`.
    pub fn at_least(self, least: f64, span: Span) -> Outcome<f64> {
        let least = least * (1.0 - 1e-9);
        match self {
            Sizes::Ra40 => ra40_from(least).next().ok_or_else(|| {
                fault("error.beyond-ra40")
                    .with("size", Expr::stated(least, unit::MM).quantity())
                    .at(span)
            }),
            Sizes::Millimetres | Sizes::Exact => Ok((least * 1000.0).ceil().max(1.0) / 1000.0),
        }
    }
}

/// Writes the accepted size. `least` is the smallest that passes, which the overstress may put under `required`.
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
    let size = sizes.at_least(least, span)?;
    let series = phrase(if sizes == Sizes::Ra40 {
        "section.series-ra40"
    } else {
        "section.series-mm"
    });
    let is_lower = size < required.value() * (1.0 - 1e-9);
    sheet.say(
        phrase(if is_lower {
            "section.accept-lower"
        } else {
            "section.accept"
        })
        .with("series", series),
    );
    Ok(sheet.take(
        symbol,
        Expr::stated(size, unit::MM).shown_in(sheet.units.of(Measure::Size)),
    ))
}

/// Writes the accepted size of a round bar whose stress goes as 1/d³.
pub fn accept_round(
    sheet: &mut Sheet,
    symbol: Symbol,
    required: &Expr,
    conventions: &Conventions,
    span: Span,
) -> Outcome<Expr> {
    let least = required.value() / (1.0 + conventions.overstress.value()).cbrt();
    accept_size(sheet, symbol, required, least, conventions.sizes, span)
}
