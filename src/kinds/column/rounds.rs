//! The size of a column by successive approximation of φ.

use super::factor::write_stress;
use super::figures::{self, RoundFactors};
use super::input::Iteration;
use super::problem::{ColumnProblem, FactorMethod, RoundRules};
use super::trial::TrialNeeds;
use super::tried::{TriedSection, TriedSections};
use crate::fault::Outcome;
use crate::mechanics::buckling::CompressedBar;
use crate::mechanics::condition::Condition;
use crate::mechanics::section::{Property, SecondSize, Section, Shape};
use crate::notation::{Arg, Function, Math, Phrase, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::reference::Profile;
use crate::trace::{Expr, Sheet, Value};

/// After this many rounds the size is found by halving, which always ends.
const MOST_ROUNDS: usize = 10;
/// Halving reaches the smallest tolerance well within this.
const LAST_ROUND: usize = 100;

pub struct Rounds<'a> {
    bar: &'a CompressedBar,
    section: &'a Section,
    method: &'a FactorMethod,
    rules: &'a RoundRules,
    force: &'a Expr,
    tried: &'a TriedSections,
}

struct Round {
    assumed: Expr,
    found: TriedSection,
}

/// The section that a round takes.
struct TakenSection {
    section: Section,
    /// Where the size was found from it alone.
    area: Option<Expr>,
}

impl<'a> Rounds<'a> {
    /// The condition of φ, with the rounds as its way to a size.
    pub fn size(
        condition: Condition<'a>,
        problem: &'a ColumnProblem,
        method: &'a FactorMethod,
        force: &'a Expr,
        tried: &'a TriedSections,
    ) -> Condition<'a> {
        let Some(rules) = &method.rounds else {
            return condition;
        };
        let rounds = Rounds {
            bar: &problem.bar,
            section: &problem.section,
            method,
            rules,
            force,
            tried,
        };
        condition.sized_by_rounds(move |sheet, _, symbol| rounds.write(sheet, symbol))
    }

    /// Writes every round and their summary. Returns the last size; a profile has none.
    fn write(&self, sheet: &mut Sheet, symbol: Symbol) -> Outcome<Option<Expr>> {
        let tolerance = self.method.tolerance();
        sheet.say(phrase("column.iteration-why").with("tolerance", tolerance.quantity()));
        match self.rules.iteration {
            Iteration::Classic => {}
            Iteration::Fast => sheet.say("column.fast-why"),
            Iteration::FastStart => sheet.say("column.fast-start-why"),
        }

        if self.bar.is_held_alike() && !self.section.is_round() {
            sheet.say("column.lesser-radius");
        }

        let rounds = self.converge(sheet, &tolerance)?;
        report(sheet, &rounds);
        self.summarize(sheet, &rounds);

        let Some(size) = rounds
            .last()
            .and_then(|last| last.found.section.size.as_ref())
        else {
            return Ok(None);
        };
        sheet.say("column.last-round");
        sheet.define(symbol, size, Measure::Size).map(Some)
    }

    fn converge(&self, sheet: &mut Sheet, tolerance: &Expr) -> Outcome<Vec<Round>> {
        let mut rounds = Vec::new();
        while rounds.len() < LAST_ROUND {
            let round = self.next_round(sheet, &rounds)?;
            // The bars stand whatever the sign, or a worksheet would give it away.
            let magnitude = round.found.deviation.call(Function::Abs);
            let is_close = sheet.beside().at_most(&magnitude, tolerance);
            rounds.push(round);

            let closing = is_close.then(|| phrase("column.close"));
            if let Some(reason) = closing.or_else(|| stalled(&rounds)) {
                sheet.conclude(reason);
                break;
            }
        }
        Ok(rounds)
    }

    fn next_round(&self, sheet: &mut Sheet, earlier: &[Round]) -> Outcome<Round> {
        let number = earlier.len() + 1;
        if number == MOST_ROUNDS + 1 {
            sheet.conclude("column.halving");
        }
        sheet.subheading(phrase("column.round").with("number", number));
        let symbol = sym("φ").sub(number);

        if number > MOST_ROUNDS {
            let section = self.halved(sheet, earlier)?;
            let at_resistance = &self.method.resistance * section.formula(Property::Area)?;
            let assumed = sheet.define(symbol, self.force / at_resistance, Measure::Pure)?;
            return self.check(
                sheet,
                number,
                assumed,
                TakenSection {
                    section,
                    area: None,
                },
            );
        }

        let assumed = match earlier.last() {
            Some(last) => {
                let mean = (&last.assumed + &last.found.factor) / 2.0;
                sheet.define(symbol, mean, Measure::Pure)?
            }
            None => sheet.take(symbol, self.rules.first_factor.clone()),
        };
        let taken = self.section_for(sheet, number, &assumed)?;
        self.check(sheet, number, assumed, taken)
    }

    fn section_for(
        &self,
        sheet: &mut Sheet,
        round: usize,
        assumed: &Expr,
    ) -> Outcome<TakenSection> {
        let area = self.force / (assumed * &self.method.resistance);
        let is_fast = match self.rules.iteration {
            Iteration::Classic => false,
            Iteration::Fast => true,
            Iteration::FastStart => round == 1,
        };
        let slenderness = self.method.table.slenderness_for(assumed);

        let needs = TrialNeeds {
            bar: self.bar,
            section: self.section,
            round,
            area: sheet.beside().define("A_@required", area, Measure::Area)?,
            // No size has the slenderness zero.
            slenderness: (is_fast && slenderness.value() > 0.0).then_some(slenderness),
        };
        let section = needs.write_section(sheet)?;
        let is_by_area = needs.slenderness.is_none() && section.size.is_some();
        Ok(TakenSection {
            section,
            area: is_by_area.then_some(needs.area),
        })
    }

    /// The size halfway between the largest that was overstressed and the smallest that was not.
    fn halved(&self, sheet: &mut Sheet, rounds: &[Round]) -> Outcome<Section> {
        let mut too_small = Vec::new();
        let mut too_large = Vec::new();
        for Round { found, .. } in rounds {
            let size = found.section.known_size()?;
            if found.deviation.value() > 0.0 {
                too_small.push(size);
            } else {
                too_large.push(size);
            }
        }

        let by_value = |one: &&Expr, other: &&Expr| one.value().total_cmp(&other.value());
        let low = too_small.into_iter().max_by(by_value);
        let high = too_large.into_iter().min_by(by_value);
        let formula = match (low, high, &self.section.shape) {
            (Some(low), Some(high), _) => (low + high) / 2.0,
            (Some(low), None, _) => 2.0 * low,
            (None, Some(high), Shape::Ring(SecondSize::Fixed(inner))) => (inner + high) / 2.0,
            (None, Some(high), _) => high / 2.0,
            (None, None, _) => unreachable!("halving follows other rounds"),
        };

        let symbol = self.section.size_symbol.clone().sub(rounds.len() + 1);
        let size = sheet.define(symbol, formula, Measure::Size)?;
        Ok(self.section.with_size(size))
    }

    /// Writes how far a round's section is from the resistance.
    fn check(
        &self,
        sheet: &mut Sheet,
        number: usize,
        assumed: Expr,
        taken: TakenSection,
    ) -> Outcome<Round> {
        let TakenSection { section, area } = taken;
        let symbol = sym("φ′").sub(number);
        if let Some(mut found) = self.tried.find(&section) {
            found.factor = found.cite(sheet, symbol, &found.factor);
            found.deviation = sheet.take("δ", found.deviation);
            return Ok(Round { assumed, found });
        }

        let slenderness = match area {
            Some(area) => self.bar.greater_slenderness(sheet, &section, &area)?,
            None => self.bar.slenderness(sheet, &section)?,
        };
        let factor = self
            .method
            .table
            .read_nearest(sheet, symbol, &slenderness.value)?;
        let stress = write_stress(sheet, self.force, &factor, &slenderness.area)?;
        let deviation = (&stress - &self.method.resistance) / &self.method.resistance;

        let found = TriedSection {
            round: number,
            deviation: sheet.define("δ", deviation, Measure::Percent)?,
            section,
            slenderness,
            factor,
            stress,
        };
        self.tried.add(found.clone());
        Ok(Round { assumed, found })
    }

    fn summarize(&self, sheet: &mut Sheet, rounds: &[Round]) {
        let first = &rounds[0].found;
        let size_heading: Arg = match &first.section.size {
            Some(size) => Math::from(self.section.size_symbol.clone())
                .titled(size.unit())
                .into(),
            None => phrase("key.profile").into(),
        };
        let head = vec![
            phrase("column.round-heading").into(),
            sym("φ").into(),
            size_heading,
            sym("λ").into(),
            sym("φ′").into(),
            Math::from(sym("δ")).titled(first.deviation.unit()).into(),
        ];
        let rows = (1..).zip(rounds).map(|(number, round)| round.row(number));
        sheet.say(phrase("column.summary").with("figure", sheet.next_figure()));
        sheet.table(head, rows.collect());

        let factors = rounds.iter().map(|round| RoundFactors {
            assumed: round.assumed.value(),
            tabled: round.found.factor.value(),
        });
        sheet.figure(figures::convergence(factors.collect()));
    }
}

impl Round {
    fn profile_number(&self) -> &'static str {
        self.found.section.profile().map_or("", Profile::number)
    }

    fn row(&self, number: usize) -> Vec<Arg> {
        let cell = |value: &Expr| Arg::from(Math::Number(value.number()).answer());
        let size = match &self.found.section.size {
            Some(size) => cell(size),
            None => Math::Text(self.profile_number().into()).answer().into(),
        };
        vec![
            number.into(),
            cell(&self.assumed),
            size,
            cell(&self.found.slenderness.value),
            cell(&self.found.factor),
            cell(&self.found.deviation),
        ]
    }
}

fn report(sheet: &mut Sheet, rounds: &[Round]) {
    for (at, round) in rounds.iter().enumerate() {
        let key = |name: &str| format!("iterations.{}.{name}", at + 1);
        let size = match &round.found.section.size {
            Some(size) => Value::Quantity(size.clone()),
            None => Value::Text(round.profile_number().into()),
        };
        sheet.result_value(key("size"), size);
        sheet.result(key("phi_assumed"), &round.assumed);
        sheet.result(key("slenderness"), &round.found.slenderness.value);
        sheet.result(key("phi"), &round.found.factor);
        sheet.result(key("deviation"), &round.found.deviation);
    }
    sheet.result("iterations.count", &(rounds.len() as f64).into());
}

/// Why rounds over rolled profiles, which come in steps, can get no closer.
fn stalled(rounds: &[Round]) -> Option<Phrase> {
    let (last, earlier) = rounds.split_last()?;
    let profile = last.found.section.profile()?;
    let before = earlier.last()?;

    let repeats = |round: &Round| round.profile_number() == profile.number();
    if !repeats(before) && earlier.iter().any(repeats) {
        let swings = phrase("column.swings").with("first", last.found.section.name());
        return Some(swings.with("second", before.found.section.name()));
    }
    (repeats(before) || rounds.len() == MOST_ROUNDS).then(|| phrase("column.same-profile"))
}
