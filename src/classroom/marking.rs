//! Marks a student's answers against a solution.

use super::roster::{Roster, Student};
use super::typed_answer::{typed_inches, typed_number};
use crate::fault::{Outcome, fault};
use crate::notation::{Arg, Math, Phrase, fold_look_alikes, phrase};
use crate::quantity::{Number, Unit, parse_unit, unit};
use crate::render::Wording;
use crate::task::{Lang, looks_like_date, plain_label};
use crate::trace::{Answer, Derivation, Expr, Value};

/// A zero is judged as if it were this share of the largest answer in its unit.
const FLOOR: f64 = 0.01;
/// Two sizes this near, as a share, differ only by the conversion of units.
const SAME_SIZE: f64 = 1e-6;
const DASHES: [char; 3] = ['-', '–', '—'];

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

/// How far an answer may be from `value`, in SI. `tolerance` is a share of the right value.
pub fn allowance(solution: &Derivation, value: &Expr, tolerance: f64) -> f64 {
    let mut largest = 0.0_f64;
    for answer in &solution.answers {
        if let Some(Value::Quantity(other)) = solution.results.get(&answer.key)
            && other.unit() == value.unit()
        {
            largest = largest.max(other.value().abs());
        }
    }
    if largest == 0.0 {
        largest = value.unit().scale();
    }

    let size = value.value().abs();
    let is_zero = size < 1e-6 * largest;
    tolerance * if is_zero { FLOOR * largest } else { size }
}

fn judge_number(given: f64, right: f64, allowance: f64) -> Mark {
    let is_near = |value: f64| (value - right).abs() <= allowance * (1.0 + 1e-9);
    let power = (given / right).log10().round();

    if is_near(given) {
        Mark::Right
    } else if is_near(-given) {
        Mark::WrongSign
    } else if power.abs() <= 12.0 && is_near(given / 10f64.powf(power)) {
        Mark::WrongPower(power as i32)
    } else {
        Mark::Wrong
    }
}

/// A dash counts: it says that there is no such number, and older answer sheets have one there.
fn judge_unbounded(typed: &str) -> Mark {
    if typed.is_empty() {
        Mark::Missing
    } else if is_infinity(typed) || typed.trim_matches(DASHES).is_empty() {
        Mark::Right
    } else {
        Mark::Wrong
    }
}

/// Its sign is not judged: a ratio to zero has none that books agree on.
fn is_infinity(typed: &str) -> bool {
    let word = typed.rsplit(['=', '→']).next().unwrap_or(typed);
    let word = word.trim_matches(|c: char| c != '∞' && !c.is_alphanumeric());
    let mut spellings = include_str!("infinity.txt").lines();
    spellings.any(|own| own == word.to_lowercase())
}

/// `right` is the result as JSON gives it; its wording in any language counts too.
fn judge_words(typed: &str, right: &str, answer: &Answer, spellings: &Spellings) -> Mark {
    let given = plain(&typed.to_lowercase().replace(',', ".").replace('№', ""));
    let mut wordings = answer.words.iter().flat_map(|words| spellings.of(words));
    // A profile's number may follow its name or its sign.
    let number = plain_label(given.trim_start_matches(|c: char| !c.is_ascii_digit()));
    if given == right || number == right || wordings.any(|words| words == given) {
        Mark::Right
    } else {
        Mark::Wrong
    }
}

/// What is left of a name once spelling is set aside: `R_A`, `RA` and a Cyrillic `RА` are one.
fn plain(text: &str) -> String {
    fold_look_alikes(text).replace(|c: char| c.is_whitespace() || "_,".contains(c), "")
}

/// One notation, in every language.
pub struct Spellings<'a>(pub [&'a Wording; Lang::ALL.len()]);

impl Spellings<'_> {
    fn of(&self, text: &Arg) -> [String; Lang::ALL.len()] {
        self.0.map(|wording| plain(&wording.plain(text.clone())))
    }
}

/// A column of an answer sheet, headed `R_A, kN` or by a result's key.
pub struct AnswerColumn {
    /// The grid's column.
    pub at: usize,
    pub heading: String,
    name: String,
    unit: Option<Unit>,
}

impl AnswerColumn {
    fn new(at: usize, heading: &str) -> AnswerColumn {
        let mut column = AnswerColumn {
            at,
            heading: heading.into(),
            name: plain(heading),
            unit: None,
        };
        if let Some((name, rest)) = heading.rsplit_once([',', '[', '('])
            && let Some(unit) = parse_unit(rest.trim_end_matches([']', ')']))
        {
            column.name = plain(name);
            column.unit = Some(unit);
        }
        column
    }

    fn is_headed(&self, names: &[String]) -> bool {
        // Of `σ = F/(φA)`, the symbol alone will do.
        let is_own =
            |name: &String| *name == self.name || name.split('=').next() == Some(&self.name);
        names.iter().any(is_own)
    }
}

/// A filled answer sheet.
pub struct AnswerSheet<'a> {
    pub roster: Roster,
    pub columns: Vec<AnswerColumn>,
    /// Those in which it may be headed, the task's own first.
    notations: [Spellings<'a>; 2],
    /// How far an answer may be from the right one, as a share of it.
    tolerance: f64,
}

impl<'a> AnswerSheet<'a> {
    pub fn new(roster: Roster, notations: [Spellings<'a>; 2], tolerance: f64) -> AnswerSheet<'a> {
        let columns = roster
            .other_columns()
            .into_iter()
            .map(|at| AnswerColumn::new(at, roster.heading(at)))
            .filter(|column| !column.name.is_empty())
            .collect();
        AnswerSheet {
            roster,
            columns,
            notations,
            tolerance,
        }
    }

    /// The one under its key or its name, or else under the name that it once had.
    fn column_of(&self, answer: &Answer, notation: &Spellings) -> Option<&AnswerColumn> {
        let key = plain(&answer.key);
        let names = notation.of(&answer.name);
        let is_current = |own: &&AnswerColumn| own.name == key || own.is_headed(&names);
        self.columns.iter().find(is_current).or_else(|| {
            let former = notation.of(answer.former_name.as_ref()?);
            self.columns.iter().find(|own| own.is_headed(&former))
        })
    }

    /// The column of each answer. A symbol may mean one thing in one notation and another in the
    /// other, so all are read in the one notation that fits more of them.
    fn columns_of(&self, answers: &[&Answer]) -> Vec<Option<&AnswerColumn>> {
        let in_notation = |notation: &Spellings| -> Vec<_> {
            let columns = answers.iter().map(|own| self.column_of(own, notation));
            columns.collect()
        };
        let found = |columns: &[Option<_>]| columns.iter().flatten().count();

        let own = in_notation(&self.notations[0]);
        if found(&own) == answers.len() {
            return own;
        }
        let other = in_notation(&self.notations[1]);
        if found(&other) > found(&own) {
            other
        } else {
            own
        }
    }

    pub fn mark(&self, student: &Student, solution: &Derivation) -> Outcome<Marks> {
        let mut answers: Vec<&Answer> = solution.answers.iter().collect();
        answers.sort_by_key(|answer| answer.step);

        let mut marks = Marks::default();
        let columns = self.columns_of(&answers);
        for (answer, column) in answers.into_iter().zip(columns) {
            let Some(column) = column else {
                marks.without_column.push(answer.name.clone());
                continue;
            };
            let typed = self.typed(student, column)?;
            let mark = self.judge(typed, column, answer, solution);

            if mark != Mark::Right && marks.first_wrong.is_none() {
                let step = phrase("mark.step")
                    .with("number", answer.step + 1)
                    .with("heading", solution.steps[answer.step].heading.clone());
                marks.first_wrong = Some(step);
            }
            marks.answers.push(MarkedAnswer {
                column: column.at,
                name: answer.name.clone(),
                mark,
            });
        }
        Ok(marks)
    }

    /// A number that a spreadsheet has made a date of is lost, and is no fault of the student's.
    fn typed(&self, student: &Student, column: &AnswerColumn) -> Outcome<&str> {
        let Some(at) = self.roster.own_column(student, column.at) else {
            return Ok("");
        };
        let cell = self.roster.grid.rows[student.row].cell(at);
        let inches = typed_inches(&cell.text, column.unit.unwrap_or(unit::IN));
        if cell.is_date || (looks_like_date(&cell.text) && inches.is_none()) {
            return Err(fault("error.date-cell")
                .with("name", column.heading.as_str())
                .at(self.roster.grid.place(student.row, at)));
        }
        Ok(&cell.text)
    }

    fn judge(
        &self,
        typed: &str,
        column: &AnswerColumn,
        answer: &Answer,
        solution: &Derivation,
    ) -> Mark {
        let right = match &solution.results[&answer.key] {
            Value::Unbounded => return judge_unbounded(typed),
            _ if typed.trim_matches(DASHES).is_empty() => return Mark::Missing,
            Value::Quantity(right) => right,
            Value::Text(right) => return judge_words(typed, right, answer, &self.notations[0]),
        };
        if is_infinity(typed) {
            return Mark::Wrong;
        }

        let due = column.unit.unwrap_or(right.unit());
        let Some(number) = typed_number(typed, due) else {
            return Mark::Unreadable;
        };
        let written = number.unit.unwrap_or(due).without_millipascals();
        let mut senses = [written, written.technical()].into_iter();
        let Some(unit) = senses.find(|own| own.dim() == right.unit().dim()) else {
            return Mark::Unreadable;
        };
        // Whole millimetres do not end in inches, and a student can only copy the page's digits.
        let as_printed = Number::stated(right.value() / right.unit().scale()).value();
        if answer.is_from_series && unit == right.unit() && number.value == as_printed {
            return Mark::Right;
        }

        let tolerance = if answer.is_from_series {
            SAME_SIZE
        } else {
            self.tolerance
        };
        let allowance = allowance(solution, right, tolerance);
        judge_number(number.value * unit.scale(), right.value(), allowance)
    }
}

struct MarkedAnswer {
    /// The grid's column.
    column: usize,
    name: Arg,
    mark: Mark,
}

/// One student's marks, in the order of the solution.
#[derive(Default)]
pub struct Marks {
    answers: Vec<MarkedAnswer>,
    /// The names of the answers that the sheet has no column for.
    pub without_column: Vec<Arg>,
    /// The number and the heading of the step that finds the first wrong answer.
    pub first_wrong: Option<Phrase>,
}

impl Marks {
    pub fn total(&self) -> usize {
        self.answers.len()
    }

    pub fn right(&self) -> usize {
        let right = self.answers.iter().filter(|own| own.mark == Mark::Right);
        right.count()
    }

    pub fn is_blank(&self) -> bool {
        self.answers.iter().all(|own| own.mark == Mark::Missing)
    }

    pub fn in_column(&self, column: &AnswerColumn) -> Option<Mark> {
        let answer = self.answers.iter().find(|own| own.column == column.at)?;
        Some(answer.mark)
    }

    /// What is wrong, answer by answer.
    pub fn remarks(&self) -> Vec<Phrase> {
        let remark = |wrong: &MarkedAnswer| {
            phrase("key.entry")
                .with("name", wrong.name.clone())
                .with("value", wrong.mark.words())
        };
        let wrong = self.answers.iter().filter(|own| own.mark != Mark::Right);
        wrong.map(remark).collect()
    }
}

pub struct MarkedStudent<'a> {
    pub student: &'a Student,
    /// The label of the variant; empty for a task that has none.
    pub variant: String,
    pub marks: Marks,
}

impl MarkedStudent<'_> {
    /// One line on how the student did.
    pub fn summary(&self) -> Phrase {
        let marks = &self.marks;
        let line = match &marks.first_wrong {
            _ if marks.is_blank() => phrase("mark.line-blank"),
            Some(step) => phrase("mark.line-wrong")
                .with("step", step.clone())
                .with("remarks", marks.remarks()),
            None => phrase("mark.line-right"),
        };

        let mut name = self.student.name.clone();
        if !self.variant.is_empty() {
            name += &format!(" ({})", self.variant);
        }
        line.with("name", name)
            .with("right", marks.right())
            .with("total", marks.total())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn infinity_may_be_typed_in_signs_or_words() {
        for typed in ["∞", "−∞", "r = -inf", "S → ∞", "Нескінченність", "—"]
        {
            assert_eq!(judge_unbounded(typed), Mark::Right, "{typed}");
        }
        assert_eq!(judge_unbounded("0"), Mark::Wrong);
        assert_eq!(judge_unbounded(""), Mark::Missing);
    }

    #[test]
    fn slips_are_told_from_other_wrong_answers() {
        let cases = [
            (3.5, Mark::Right),
            (3.57, Mark::Right),
            (3.58, Mark::Wrong),
            (-3.5, Mark::WrongSign),
            (3500.0, Mark::WrongPower(3)),
            (0.35, Mark::WrongPower(-1)),
            (0.0, Mark::Wrong),
            (-35.0, Mark::Wrong),
        ];
        for (given, mark) in cases {
            assert_eq!(judge_number(given, 3.5, 0.07), mark, "{given}");
        }

        assert_eq!(judge_number(0.001, 0.0, 0.002), Mark::Right);
        assert_eq!(judge_number(5.0, 0.0, 0.002), Mark::Wrong);
    }
}
