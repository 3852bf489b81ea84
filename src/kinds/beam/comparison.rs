//! Several sections designed for one beam, and compared by their weight.

use super::limits::BeamLimits;
use crate::fault::Outcome;
use crate::mechanics::design::design;
use crate::mechanics::section::{Property, Section};
use crate::mechanics::statics::greatest;
use crate::notation::{Arg, Math, Phrase, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, smaller};

struct DesignedSection {
    /// Its name in the task, which tells no size.
    shape: Phrase,
    section: Section,
    /// Of all its profiles together.
    area: Expr,
}

/// Designs each section in a step of its own, compares them, and returns the lightest.
pub fn lightest(
    sheet: &mut Sheet,
    sections: &[Section],
    limits: &BeamLimits,
    conventions: &Conventions,
) -> Outcome<Section> {
    let mut areas = Vec::new();
    for section in sections {
        let conditions = limits.conditions(section)?;
        let design = sheet.aside(|scratch| design(scratch, section, &conditions, conventions))?;
        areas.push(design.section.formula(Property::Area)?.value());
    }
    let best = greatest(areas.iter().map(|area| area.recip()));

    let mut designed = Vec::new();
    for (at, section) in sections.iter().enumerate() {
        let own = design_one(sheet, section, at + 1, limits, conventions)?;
        // The lightest has steps of its own for that.
        if at != best {
            check_if_unproven(sheet, &own.section, limits)?;
        }
        designed.push(own);
    }

    compare(sheet, &designed, best)?;
    Ok(designed.swap_remove(best).section)
}

/// A size that is rounded up meets the conditions that gave it. A profile, or a size that a
/// tolerance may have let down, has to be checked.
fn check_if_unproven(sheet: &mut Sheet, section: &Section, limits: &BeamLimits) -> Outcome<()> {
    let conditions = limits.conditions(section)?;
    let has_tolerance = conditions.iter().any(|own| own.limit.has_tolerance());
    if section.profile().is_none() && !has_tolerance {
        return Ok(());
    }

    sheet.say("beam.check-designed");
    for condition in &conditions {
        condition.try_on(sheet, section)?;
    }
    Ok(())
}

fn design_one(
    sheet: &mut Sheet,
    section: &Section,
    number: usize,
    limits: &BeamLimits,
    conventions: &Conventions,
) -> Outcome<DesignedSection> {
    let conditions = limits.conditions(section)?;
    let heading = phrase("beam.step-design-one").with("number", number);
    let shape = section.name();
    sheet.step(heading.with("section", shape.clone()));
    let design = design(sheet, section, &conditions, conventions)?;
    let section = design.section;

    let key = |part: &str| format!("sections.{number}.{part}");
    if let Some(required) = &design.required {
        sheet.result(key("required_size"), required);
    }
    if let Some(size) = &section.size {
        sheet.answer_size(&key("size"), size);
        sheet.name_as_accepted();
    }
    if let Some(profile) = section.profile() {
        let name = phrase("beam.key-profile").with("number", number);
        sheet.answer_in_words(&key("profile"), name, profile.number(), profile.number());
    }

    sheet.say("beam.whole-area");
    let section = section.with_written_as(sheet, Property::Area, sym("A").sub(number))?;
    let area = section.property(sheet, Property::Area)?;
    let area = area.shown_in(sheet.units.of(Measure::Area));
    sheet.answer(key("area"), &area);
    Ok(DesignedSection {
        shape,
        section,
        area,
    })
}

fn compare(sheet: &mut Sheet, designed: &[DesignedSection], best: usize) -> Outcome<()> {
    sheet.step("beam.step-comparison");
    sheet.say("beam.comparison-why");
    let areas = designed.iter().map(|own| own.area.clone());
    let least = smaller(areas.collect());
    let least = sheet.define("A_min", least, Measure::Area)?;

    let cell = |value: &Expr| Arg::from(Math::Number(value.number()).answer());
    let mut rows = Vec::new();
    for (own, number) in designed.iter().zip(1_usize..) {
        if number > 1 {
            sheet.beside();
        }
        let ratio = sheet.define(sym("m").sub(number), &own.area / &least, Measure::Pure)?;
        let shape = own.shape.clone();
        rows.push(vec![
            number.into(),
            shape.into(),
            cell(&own.area),
            cell(&ratio),
        ]);
    }

    let head = vec![
        phrase("beam.column-number").into(),
        phrase("beam.column-section").into(),
        Math::from(sym("A")).titled(least.unit()).into(),
        phrase("beam.column-weight").into(),
    ];
    sheet.table(head, rows);
    let finding = phrase("beam.lightest").with("number", best + 1);
    sheet.conclude(finding.with("section", designed[best].section.name()));
    Ok(())
}
