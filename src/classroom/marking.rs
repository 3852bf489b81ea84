//! Marks a student's answers against a solution.

use super::roster::{Roster, Student};
use crate::fault::{Outcome, fault};
use crate::notation::{Arg, Math, Phrase, fold_look_alikes, phrase};
use crate::quantity::{Unit, parse_unit};
use crate::render::Wording;
use crate::task::{Lang, looks_like_date, signed_number};
use crate::trace::{Answer, Expr, Solution, Value};

/// A zero is judged as if it were this share of the largest answer in its unit.
const FLOOR: f64 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Right,
    Missing,
    WrongSign,
    /// Too large by this power of ten.
    WrongPower(i32),
    Unreadable,
    Wrong,
}

impl Mark {
    pub fn words(self) -> Phrase {
        match self {
            Mark::Right => phrase("mark.right"),
            Mark::Missing => phrase("mark.missing"),
            Mark::WrongSign => phrase("mark.sign"),
            Mark::WrongPower(power) => phrase("mark.power").with(
                "factor",
                Math::Power(Math::number(10.0).into(), Math::number(power.into()).into()),
            ),
            Mark::Unreadable => phrase("mark.unreadable"),
            Mark::Wrong => phrase("mark.wrong"),
        }
    }
}

/// How far an answer may be from `value`, in SI.
pub fn allowance(solution: &Solution, value: &Expr, tolerance: f64) -> f64 {
    let alike =
        solution
            .answers
            .iter()
            .filter_map(|answer| match solution.results.get(&answer.key)? {
                Value::Quantity(other) if other.unit() == value.unit() => Some(other.value().abs()),
                _ => None,
            });
    let largest = Some(alike.fold(0.0, f64::max))
        .filter(|largest| *largest > 0.0)
        .unwrap_or(value.unit().scale());
    tolerance
        * if value.value().abs() < 1e-6 * largest {
            FLOOR * largest
        } else {
            value.value().abs()
        }
}

fn judge(given: f64, right: f64, allowance: f64) -> Mark {
    let is_near = |value: f64| (value - right).abs() <= allowance * (1.0 + 1e-9);
    let power = (given / right).log10().round();
    match () {
        () if is_near(given) => Mark::Right,
        () if is_near(-given) => Mark::WrongSign,
        () if power.abs() <= 12.0 && is_near(given / 10f64.powf(power)) => {
            Mark::WrongPower(power as i32)
        }
        () => Mark::Wrong,
    }
}

/// What is left of a name once spelling is set aside: `R_A`, `RA` and a Cyrillic `RА` are one.
fn plain(text: &str) -> String {
    fold_look_alikes(text).replace(|c: char| c.is_whitespace() || "_,".contains(c), "")
}

fn in_any_language(text: &Arg) -> impl Iterator<Item = String> {
    Lang::ALL
        .into_iter()
        .map(|lang| plain(&Wording::built_in(lang).plain(text.clone())))
}

/// A column of an answer sheet: `R_A, kN`, or a result's key.
pub struct Heading {
    pub column: usize,
    pub text: String,
    name: String,
    unit: Option<Unit>,
}

impl Heading {
    pub fn all(roster: &Roster) -> Vec<Heading> {
        let heading = |column: &usize| {
            let text = &*roster.grid.rows[roster.head].cell(*column).text;
            let with_unit = text.rsplit_once([',', '[', '(']).and_then(|(name, unit)| {
                Some((name, Some(parse_unit(unit.trim_end_matches([']', ')']))?)))
            });
            let (name, unit) = with_unit.unwrap_or((text, None));
            Heading {
                column: *column,
                text: text.into(),
                name: plain(name),
                unit,
            }
        };
        roster
            .other_columns
            .iter()
            .map(heading)
            .filter(|heading| !heading.name.is_empty())
            .collect()
    }

    fn names(&self, answer: &Answer, own: &Wording) -> bool {
        // Of `σ = F/(φA)`, the symbol alone will do.
        let is_own = |name: String| name == self.name || name.split('=').next() == Some(&self.name);
        self.name == plain(&answer.key)
            || is_own(plain(&own.plain(answer.name.clone())))
            || in_any_language(&answer.name).any(is_own)
    }
}

/// One student's marks, in the order of the solution.
pub struct Marks {
    /// Each with its column and the name of its answer.
    pub all: Vec<(usize, Arg, Mark)>,
    /// The number and the heading of the step that finds the first wrong answer.
    pub first_wrong: Option<Phrase>,
}

impl Marks {
    pub fn new(
        roster: &Roster,
        headings: &[Heading],
        student: &Student,
        solution: &Solution,
        tolerance: f64,
        wording: &Wording,
    ) -> Outcome<Marks> {
        let (mut answers, mut marks): (Vec<&Answer>, _) = (
            solution.answers.iter().collect(),
            Marks {
                all: Vec::new(),
                first_wrong: None,
            },
        );
        answers.sort_by_key(|answer| answer.step);
        for answer in answers {
            let Some(heading) = headings
                .iter()
                .find(|heading| heading.names(answer, wording))
            else {
                continue;
            };
            let cell = roster.grid.rows[student.row].cell(heading.column);
            if cell.is_date || looks_like_date(&cell.text) {
                return Err(fault("error.date-cell")
                    .with("name", heading.text.as_str())
                    .at(roster.grid.place(student.row, heading.column)));
            }
            let mark = match (&solution.results[&answer.key], signed_number(&cell.text)) {
                _ if cell.text.trim_matches(['-', '–', '—']).is_empty() => Mark::Missing,
                (Value::Quantity(value), Some((number, own))) => {
                    match own.or(heading.unit).unwrap_or(value.unit()) {
                        unit if unit.dim() == value.unit().dim() => judge(
                            number * unit.scale(),
                            value.value(),
                            allowance(solution, value, tolerance),
                        ),
                        _ => Mark::Unreadable,
                    }
                }
                (Value::Text(text), _) => {
                    let given = plain(&cell.text.to_lowercase().replace(',', ".").replace('№', ""));
                    if *text == given
                        || answer
                            .words
                            .iter()
                            .flat_map(in_any_language)
                            .any(|words| words == given)
                    {
                        Mark::Right
                    } else {
                        Mark::Wrong
                    }
                }
                _ => Mark::Unreadable,
            };
            if mark != Mark::Right && marks.first_wrong.is_none() {
                marks.first_wrong = Some(
                    phrase("mark.step")
                        .with("number", answer.step + 1)
                        .with("heading", solution.steps[answer.step].heading.clone()),
                );
            }
            marks.all.push((heading.column, answer.name.clone(), mark));
        }
        Ok(marks)
    }

    pub fn right(&self) -> usize {
        self.all.iter().filter(|mark| mark.2 == Mark::Right).count()
    }

    pub fn is_blank(&self) -> bool {
        self.all.iter().all(|mark| mark.2 == Mark::Missing)
    }

    /// What is wrong, answer by answer.
    pub fn remarks(&self) -> Vec<Phrase> {
        let wrong = self.all.iter().filter(|mark| mark.2 != Mark::Right);
        wrong
            .map(|(_, name, mark)| {
                phrase("key.entry")
                    .with("name", name.clone())
                    .with("value", mark.words())
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slips_are_told_from_other_wrong_answers() {
        let marks =
            [3.5, 3.57, 3.58, -3.5, 3500.0, 0.35, 0.0, -35.0].map(|given| judge(given, 3.5, 0.07));
        use Mark::*;
        assert_eq!(
            marks,
            [
                Right,
                Right,
                Wrong,
                WrongSign,
                WrongPower(3),
                WrongPower(-1),
                Wrong,
                Wrong
            ]
        );
        assert_eq!(
            [0.001, 5.0].map(|given| judge(given, 0.0, 0.002)),
            [Right, Wrong]
        );
    }
}
