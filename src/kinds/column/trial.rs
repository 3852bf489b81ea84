//! The section of one round: by the area that an assumed φ asks for, and by its slenderness.

use crate::fault::Outcome;
use crate::mechanics::buckling::CompressedBar;
use crate::mechanics::section::{About, Property, SecondSize, Section, Shape};
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::reference::{Family, Profile};
use crate::trace::{Expr, Sheet, larger, pi, sqrt};

/// What one round asks of its section.
pub struct TrialNeeds<'a> {
    pub bar: &'a CompressedBar,
    /// Still without a size.
    pub section: &'a Section,
    pub round: usize,
    pub area: Expr,
    /// The formula of the slenderness that has the assumed φ, in a fast round.
    pub slenderness: Option<Expr>,
}

/// A radius of gyration that the section should have.
struct NeededRadius {
    axis: About,
    value: Expr,
}

impl TrialNeeds<'_> {
    pub fn write_section(&self, sheet: &mut Sheet) -> Outcome<Section> {
        match self.section.shape {
            Shape::Rolled(family, _) => self.profile(sheet, family),
            _ => Ok(self.section.with_size(self.size(sheet)?)),
        }
    }

    /// Where the ends are alike about both axes, only the weaker one of `by_area` matters.
    fn radii(
        &self,
        sheet: &mut Sheet,
        formula: &Expr,
        by_area: &Section,
    ) -> Outcome<Vec<NeededRadius>> {
        let slenderness = sheet.substitute("λ_@required", formula.clone(), Measure::Pure)?;
        sheet.remark("column.read-backwards");

        let axes = if self.bar.is_held_alike() {
            vec![self.bar.weaker_axis(sheet, by_area)?]
        } else {
            vec![About::X, About::Y]
        };
        let mut radii = Vec::new();
        for axis in axes {
            let mut symbol = sym("i");
            if !(self.bar.is_held_alike() && self.section.is_round()) {
                symbol = symbol.sub(axis.letter());
            }
            let formula = self.bar.effective_length(axis) / &slenderness;
            let value = sheet.define(symbol.word("required"), formula, Measure::Size)?;
            radii.push(NeededRadius { axis, value });
        }
        Ok(radii)
    }
}

/// A size.
impl TrialNeeds<'_> {
    fn size_symbol(&self, index: impl ToString) -> Symbol {
        self.section.size_symbol.clone().sub(index)
    }

    fn size(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let symbol = self.size_symbol(self.round);
        let Some(slenderness) = &self.slenderness else {
            return self.size_by_area(sheet, symbol);
        };

        let by_area = self.size_by_area(sheet, self.size_symbol("A"))?;
        let radii = self.radii(sheet, slenderness, &self.section.with_size(by_area.clone()))?;
        let sizes: Vec<Expr> = radii
            .iter()
            .filter_map(|radius| self.section.size_for_gyration(radius.axis, &radius.value))
            .collect();
        if sizes.is_empty() {
            return sheet.define(symbol, by_area, Measure::Size);
        }

        let by_radius = sheet.define(self.size_symbol("i"), larger(sizes), Measure::Size)?;
        sheet.define(symbol, (by_area + by_radius) / 2.0, Measure::Size)
    }

    fn size_by_area(&self, sheet: &mut Sheet, symbol: Symbol) -> Outcome<Expr> {
        let formula = match &self.section.shape {
            Shape::Ring(SecondSize::Fixed(inner)) => {
                Some(sqrt(4.0 * &self.area / pi() + inner.pow(2)))
            }
            _ => self.section.size_formula(Property::Area, &self.area),
        };
        let formula = formula.ok_or_else(|| self.section.needs_size())?;
        sheet.define(symbol, formula, Measure::Size)
    }
}

/// A profile.
impl TrialNeeds<'_> {
    fn profile(&self, sheet: &mut Sheet, family: Family) -> Outcome<Section> {
        let profiles = worth_trying(family).into_iter();
        let sections: Vec<Section> = profiles.map(|own| self.section.with_profile(own)).collect();
        let by_area = first_or_last(&sections, |section| {
            Ok(section.formula(Property::Area)?.value() >= self.area.value())
        })?;
        let Some(slenderness) = &self.slenderness else {
            let section = &sections[by_area];
            sheet.conclude(phrase("column.profile-by-area").with("profile", section.name()));
            return Ok(section.clone());
        };

        let radii = self.radii(sheet, slenderness, &sections[by_area])?;
        let by_radius = first_or_last(&sections, |section| has_radii(section, &radii))?;
        let middle = &sections[(by_area + by_radius).div_ceil(2)];
        sheet.conclude(
            phrase("column.profile-between")
                .with("by_area", sections[by_area].name())
                .with("by_radius", sections[by_radius].name())
                .with("profile", middle.name()),
        );
        Ok(middle.clone())
    }
}

/// A thick angle is more slender than a lighter thin one, and would send the rounds astray.
fn worth_trying(family: Family) -> Vec<Profile> {
    let mut profiles = family.profiles();
    if family.is_angle() {
        let mut widest = 0.0;
        profiles.retain(|own| {
            let leg = own.row.number("b_mm");
            widest = leg.max(widest);
            leg == widest
        });
    }
    profiles
}

/// The index of the first section that suits, or of the last one if none does.
fn first_or_last(
    sections: &[Section],
    suits: impl Fn(&Section) -> Outcome<bool>,
) -> Outcome<usize> {
    for (at, section) in sections.iter().enumerate() {
        if suits(section)? {
            return Ok(at);
        }
    }
    Ok(sections.len() - 1)
}

fn has_radii(section: &Section, radii: &[NeededRadius]) -> Outcome<bool> {
    let area = section.formula(Property::Area)?;
    for needed in radii {
        let radius = sqrt(section.formula(section.buckling_inertia(needed.axis))? / &area);
        if radius.value() < needed.value.value() {
            return Ok(false);
        }
    }
    Ok(true)
}
