//! The design of a column by successive approximation.

use super::factor::ByFactor;
use super::figures;
use crate::draw::{Figure, Role};
use crate::fault::Outcome;
use crate::mechanics::section::{About, Property, Section, Shape};
use crate::notation::{Arg, Math, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::reference::{Family, Profile};
use crate::task::Sizes;
use crate::trace::{Expr, Sheet, Value, larger};

/// After this many rounds the size is found by halving, which always ends.
const MOST_ROUNDS: usize = 10;
/// Halving reaches the smallest tolerance well within this.
const LAST_ROUND: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Method {
    Classic,
    Fast,
    FastStart,
}

pub struct Iteration<'a> {
    pub check: &'a ByFactor<'a>,
    pub section: &'a Section,
    pub force: &'a Expr,
    pub method: Method,
}

struct Round {
    assumed: Expr,
    section: Section,
    slenderness: Expr,
    factor: Expr,
    deviation: Expr,
}

fn profile_of(section: &Section) -> Option<Profile> {
    if let Shape::Rolled(_, profile) = section.shape {
        profile
    } else {
        None
    }
}

impl Round {
    fn size(&self) -> f64 {
        self.section.value(Property::Area)
    }
}

impl Iteration<'_> {
    pub fn design(&self, sheet: &mut Sheet, start: Expr, sizes: Sizes) -> Outcome<Section> {
        sheet
            .say(phrase("column.iteration-why").with("tolerance", self.check.tolerance.quantity()));
        if self.method != Method::Classic {
            sheet.say(if self.method == Method::Fast {
                "column.fast-why"
            } else {
                "column.fast-start-why"
            });
        }
        let rounds = self.rounds(sheet, start)?;
        self.summarize(sheet, &rounds);
        let last = &rounds[rounds.len() - 1].section;
        match (&self.section.shape, &last.size) {
            (Shape::Rolled(family, _), _) => self.settle(sheet, *family),
            (_, Some(required)) => {
                let accepted = self
                    .section
                    .accepted(sheet, required, required.value(), sizes)?;
                self.check.refuse_too_slender(&accepted).map(|()| accepted)
            }
            _ => Err(self.section.needs_size()),
        }
    }

    fn rounds(&self, sheet: &mut Sheet, start: Expr) -> Outcome<Vec<Round>> {
        let mut rounds: Vec<Round> = Vec::new();
        for number in 1..=LAST_ROUND {
            if number == MOST_ROUNDS + 1 {
                sheet.conclude("column.halving");
            }
            sheet.subheading(phrase("column.round").with("number", number));
            let symbol = sym("φ").sub(number);
            let (assumed, section) = if number > MOST_ROUNDS {
                let section = self.halved(sheet, &rounds)?;
                (
                    sheet.define(
                        symbol,
                        self.force / (&self.check.resistance * section.formula(Property::Area)?),
                        Measure::Pure,
                    )?,
                    section,
                )
            } else {
                let assumed = match rounds.last() {
                    Some(last) => {
                        sheet.define(symbol, (&last.assumed + &last.factor) / 2.0, Measure::Pure)?
                    }
                    None => sheet.take(symbol, start.clone()),
                };
                let is_fast = self.method == Method::Fast
                    || (self.method == Method::FastStart && number == 1);
                let section = self.trial(sheet, number, &assumed, is_fast)?;
                (assumed, section)
            };
            let area = section.property(sheet, Property::Area)?;
            let slenderness = self.check.strut.about(
                sheet,
                &section,
                &area,
                self.check.strut.weaker(&section),
            )?;
            let factor = self.check.trial_factor(
                sheet,
                Symbol {
                    primes: 1,
                    ..sym("φ").sub(number)
                },
                &slenderness,
            )?;
            let (_, deviation) = self.check.stress(sheet, self.force, &factor, &area)?;
            let is_close = self.check.allows(deviation.value().abs());
            rounds.push(Round {
                assumed,
                section,
                slenderness,
                factor,
                deviation,
            });
            if is_close {
                sheet.conclude("column.close");
                break;
            }
            if let Some(reason) = stalled(&rounds) {
                sheet.conclude(reason);
                break;
            }
        }
        Ok(rounds)
    }

    /// The section for an assumed φ: by its area, and if `is_fast` halfway to the one that its slenderness asks for.
    fn trial(
        &self,
        sheet: &mut Sheet,
        number: usize,
        assumed: &Expr,
        is_fast: bool,
    ) -> Outcome<Section> {
        let area = sheet.beside().define(
            "A_@required",
            self.force / (assumed * &self.check.resistance),
            Measure::Area,
        )?;
        let slenderness = Some(self.check.slenderness_for(assumed))
            .filter(|slenderness| is_fast && slenderness.value() > 0.0);
        let radii =
            |sheet: &mut Sheet, formula: Expr, by_area: &Section| -> Outcome<Vec<(About, Expr)>> {
                let slenderness = sheet.substitute("λ_@required", formula, Measure::Pure)?;
                sheet.remark("column.read-backwards");
                let strut = self.check.strut;
                let axes = if strut.factors[0].value() == strut.factors[1].value() {
                    vec![strut.weaker(by_area)]
                } else {
                    vec![About::X, About::Y]
                };
                let radius = |about: About| {
                    Ok((
                        about,
                        sheet.define(
                            sym("i").sub(about.letter()).word("required"),
                            strut.effective_length(about) / &slenderness,
                            Measure::Size,
                        )?,
                    ))
                };
                axes.into_iter().map(radius).collect()
            };
        if let Shape::Rolled(family, _) = self.section.shape {
            let sections: Vec<Section> = family
                .profiles()
                .into_iter()
                .map(|profile| self.section.with_profile(profile))
                .collect();
            let first = |suits: &dyn Fn(&Section) -> bool| {
                sections
                    .iter()
                    .position(suits)
                    .unwrap_or(sections.len() - 1)
            };
            let by_area = first(&|section| section.value(Property::Area) >= area.value());
            let Some(formula) = slenderness else {
                sheet.conclude(
                    phrase("column.profile-by-area").with("profile", sections[by_area].name()),
                );
                return Ok(sections[by_area].clone());
            };
            let radii = radii(sheet, formula, &sections[by_area])?;
            let is_stiff = |section: &Section, about, radius: &Expr| {
                section.value(Property::Inertia(about)) / section.value(Property::Area)
                    >= radius.value().powi(2)
            };
            let by_radius = first(&|section| {
                radii
                    .iter()
                    .all(|(about, radius)| is_stiff(section, *about, radius))
            });
            let middle = &sections[(by_area + by_radius).div_ceil(2)];
            let finding = phrase("column.profile-between")
                .with("by_area", sections[by_area].name())
                .with("by_radius", sections[by_radius].name());
            sheet.conclude(finding.with("profile", middle.name()));
            return Ok(middle.clone());
        }
        let named = |index: &str| self.section.size_symbol.clone().sub(index);
        let symbol = self.section.size_symbol.clone().sub(number);
        let Some(formula) = slenderness else {
            return Ok(self.section.with_size(self.section.size_or_root(
                sheet,
                symbol,
                Property::Area,
                &area,
            )?));
        };
        let by_area = self
            .section
            .size_or_root(sheet, named("A"), Property::Area, &area)?;
        let radii = radii(sheet, formula, &self.section.with_size(by_area.clone()))?;
        let sizes: Vec<Expr> = radii
            .iter()
            .filter_map(|(about, radius)| self.section.size_for_gyration(*about, radius))
            .collect();
        let mean = if sizes.is_empty() {
            by_area
        } else {
            (by_area + sheet.define(named("i"), larger(sizes), Measure::Size)?) / 2.0
        };
        Ok(self
            .section
            .with_size(sheet.define(symbol, mean, Measure::Size)?))
    }

    /// The size halfway between the largest that was overstressed and the smallest that was not.
    fn halved(&self, sheet: &mut Sheet, rounds: &[Round]) -> Outcome<Section> {
        let of = |overstressed: bool| {
            rounds
                .iter()
                .filter(move |round| (round.deviation.value() > 0.0) == overstressed)
        };
        let by_size = |a: &&Round, b: &&Round| a.size().total_cmp(&b.size());
        let [low, high] = [of(true).max_by(by_size), of(false).min_by(by_size)]
            .map(|round| round?.section.size.clone());
        let formula = match (low, high, &self.section.shape) {
            (Some(low), Some(high), _) => (low + high) / 2.0,
            (Some(low), None, _) => 2.0 * low,
            (
                None,
                Some(high),
                Shape::Ring(crate::mechanics::section::SecondSize::Fixed(inner)),
            ) => (inner + high) / 2.0,
            (None, high, _) => high.ok_or_else(|| self.section.needs_size())? / 2.0,
        };
        Ok(self.section.with_size(sheet.define(
            self.section.size_symbol.clone().sub(rounds.len() + 1),
            formula,
            Measure::Size,
        )?))
    }

    fn summarize(&self, sheet: &mut Sheet, rounds: &[Round]) {
        let number = |value: &Expr| Arg::from(Math::Number(value.number()).answer());
        let size_heading: Arg = match &rounds[0].section.size {
            Some(size) => Math::from(self.section.size_symbol.clone())
                .titled(size.unit())
                .into(),
            None => phrase("key.profile").into(),
        };
        let deviation = Math::from(sym("δ")).titled(rounds[0].deviation.unit());
        let head = vec![
            phrase("column.round-heading").into(),
            sym("φ").into(),
            size_heading,
            sym("λ").into(),
            sym("φ′").into(),
            deviation.into(),
        ];
        let mut rows = Vec::new();
        for (at, round) in rounds.iter().enumerate() {
            let key = |name: &str| format!("iterations.{}.{name}", at + 1);
            let profile = profile_of(&round.section).map_or("", Profile::number);
            let size = round
                .section
                .size
                .as_ref()
                .map_or(Math::Text(profile.into()).answer().into(), number);
            sheet.result_value(
                key("size"),
                round
                    .section
                    .size
                    .clone()
                    .map_or(Value::Text(profile.into()), Value::Quantity),
            );
            for (name, value) in [
                ("phi_assumed", &round.assumed),
                ("slenderness", &round.slenderness),
                ("phi", &round.factor),
                ("deviation", &round.deviation),
            ] {
                sheet.result(key(name), value);
            }
            rows.push(vec![
                (at + 1).into(),
                number(&round.assumed),
                size,
                number(&round.slenderness),
                number(&round.factor),
                number(&round.deviation),
            ]);
        }
        sheet.result("iterations.count", &(rounds.len() as f64).into());
        sheet.say(phrase("column.summary").with("figure", sheet.next_figure()));
        sheet.table(head, rows);
        let factors: Vec<[f64; 2]> = rounds
            .iter()
            .map(|round| [round.assumed.value(), round.factor.value()])
            .collect();
        sheet.figure(Figure::new(
            Role::Plot,
            "column.figure-convergence",
            move |mode| figures::convergence(mode, &factors),
        ));
    }

    /// Takes the lightest profile that passes, and shows that the next lighter one fails.
    fn settle(&self, sheet: &mut Sheet, family: Family) -> Outcome<Section> {
        let chosen = self
            .section
            .lightest(sheet, family, |trial| self.check.passes(trial, self.force))?;
        let is_lighter = |profile: &Profile| {
            self.section.with_profile(*profile).value(Property::Area) < chosen.value(Property::Area)
        };
        let Some(lighter) = family
            .profiles()
            .into_iter()
            .rfind(is_lighter)
            .map(|profile| self.section.with_profile(profile))
        else {
            return Ok(chosen);
        };
        sheet.conclude(phrase("column.lighter").with("profile", lighter.name()));
        let area = lighter.property(sheet, Property::Area)?;
        let slenderness =
            self.check
                .strut
                .about(sheet, &lighter, &area, self.check.strut.weaker(&lighter))?;
        if self.check.covers(slenderness.value()) {
            let factor = self.check.factor(sheet, sym("φ"), &slenderness)?;
            let (_, deviation) = self.check.stress(sheet, self.force, &factor, &area)?;
            sheet.at_most(&deviation, &self.check.tolerance);
        } else {
            sheet.conclude("column.too-slender");
        }
        Ok(chosen)
    }
}

/// Why rounds over rolled profiles, which come in steps, can get no closer.
fn stalled(rounds: &[Round]) -> Option<crate::notation::Phrase> {
    let (last, earlier) = rounds.split_last()?;
    profile_of(&last.section)?;
    let before = earlier.last()?;
    if before.size() == last.size() {
        return Some(phrase("column.same-profile"));
    }
    if earlier.iter().any(|round| round.size() == last.size()) {
        return Some(
            phrase("column.swings")
                .with("first", last.section.name())
                .with("second", before.section.name()),
        );
    }
    (rounds.len() == MOST_ROUNDS).then(|| phrase("column.same-profile"))
}
