//! The sheet that a solver writes on. It evaluates what it prints, so the two cannot disagree.

use std::collections::HashSet;

use super::expr::{Expr, Leaf, Origin};
use super::line::{self, Form, Line};
use super::solution::{Answer, Item, Solution, Step, Table, Value};
use crate::draw::Figure;
use crate::fault::{Outcome, fault};
use crate::notation::{Arg, Bracket, Math, Phrase, Symbol, phrase};
use crate::quantity::{Measure, Unit, Units};

/// Values beyond these are taken for a slip in the task, and would overflow in a cube.
const SANE: std::ops::RangeInclusive<f64> = 1e-60..=1e60;

pub struct Sheet {
    pub units: Units,
    /// The task's own symbols, in its order, which no other quantity may take.
    givens: Vec<String>,
    reserved: HashSet<String>,
    /// What the task states, each with the identity of its symbol.
    data: Vec<(String, Math)>,
    /// Lines for data that the task gives as formulas; they open the first step.
    derived: Vec<Line>,
    beside: bool,
    pub solution: Solution,
}

/// A display unit, given outright or by what is measured.
pub trait ShownIn: Copy {
    fn unit(self, units: Units) -> Unit;
}

impl ShownIn for Unit {
    fn unit(self, _: Units) -> Unit {
        self
    }
}

impl ShownIn for Measure {
    fn unit(self, units: Units) -> Unit {
        units.of(self)
    }
}

/// The task's data and symbols.
impl Sheet {
    pub fn new(units: Units, givens: Vec<String>) -> Sheet {
        let reserved = givens.iter().cloned().collect();
        Sheet {
            units,
            givens,
            reserved,
            data: Vec::new(),
            derived: Vec::new(),
            beside: false,
            solution: Solution::default(),
        }
    }

    pub fn is_free(&self, symbol: &Symbol) -> bool {
        !self.reserved.contains(&symbol.identity())
    }

    /// The symbol, with primes if the task uses it for something else.
    pub fn own(&self, symbol: impl Into<Symbol>) -> Symbol {
        let mut symbol = symbol.into();
        while symbol.argument.is_none() && !self.is_free(&symbol) {
            symbol.primes += 1;
        }
        symbol
    }

    /// The first of these symbols that the task has left free.
    pub fn first_free(&self, specs: &[&str]) -> Symbol {
        specs
            .iter()
            .map(|spec| Symbol::from(*spec))
            .find(|symbol| self.is_free(symbol))
            .unwrap_or_else(|| self.own(specs[0]))
    }

    /// `F` for the only one of its sort, else the first of F₁, F₂, … that is free.
    pub fn numbered(&self, letter: &str, alone: bool) -> Symbol {
        let indexed = (1..).map(|number| Symbol::from(letter).sub(number));
        alone.then(|| letter.into()).into_iter().chain(indexed).find(|symbol| self.is_free(symbol)).unwrap_or_default()
    }

    /// Lists the givens that an expression of the task uses.
    pub fn mention(&mut self, expr: &Expr) -> Outcome<()> {
        let mut leaves = Vec::new();
        expr.each_leaf(&mut |leaf| leaves.push(leaf.clone()));
        for given in leaves {
            let Some(Leaf { symbol: Some(symbol), origin, unit, .. }) = given.leaf() else { continue };
            let identity = Symbol { bracket: None, ..symbol.clone() }.identity();
            let identity = if self.givens.contains(&identity) { identity } else { symbol.identity() };
            if self.data.iter().any(|datum| datum.0 == identity) {
                continue;
            }
            let math = match origin {
                Origin::Defined(formula) => {
                    self.mention(formula)?;
                    self.derived.push(self.line(given.letters(), formula, *unit, Form::FULL)?);
                    given.letters().equals(formula.letters())
                }
                Origin::Stated(typed) if (typed.scale() / unit.scale() - 1.0).abs() > 1e-9 && given.value() != 0.0 => {
                    given.shown_in(*typed).statement().equals(given.quantity())
                }
                _ => given.statement(),
            };
            self.data.push((identity, math));
        }
        Ok(())
    }

    /// Enters a quantity of the task among the data, under its own name if it has one and else under `symbol`.
    pub fn datum(&mut self, symbol: impl Into<Symbol>, value: Expr) -> Outcome<Expr> {
        let symbol = symbol.into();
        let named = match value.symbol() {
            // A given called σ that serves as the allowable stress is written [σ].
            Some(own)
                if symbol.bracket == Some(Bracket::Square) && own.letters == symbol.letters && own.index.is_empty() =>
            {
                value.named(Symbol { bracket: symbol.bracket, ..own.clone() })
            }
            Some(_) => value,
            None => {
                let symbol = self.own(symbol);
                self.reserved.insert(symbol.identity());
                value.named(symbol)
            }
        };
        self.mention(&named)?;
        Ok(named)
    }
}

fn paragraph(sentences: Vec<Phrase>) -> Phrase {
    let joined = sentences
        .into_iter()
        .reduce(|first, second| phrase("doc.sentences").with("first", first).with("second", second));
    joined.unwrap_or_else(|| phrase("doc.own").with("text", ""))
}

/// Words, tables and figures.
impl Sheet {
    /// The title, the sentences of the statement, what to find, and the review questions.
    pub fn state(&mut self, title: &'static str, statement: Vec<Phrase>, to_find: Vec<Phrase>, questions: Vec<Phrase>) {
        let solution = &mut self.solution;
        (solution.title, solution.statement) = (Some(title.into()), vec![paragraph(statement)]);
        (solution.to_find, solution.questions) = (to_find, questions);
    }

    pub fn step(&mut self, heading: impl Into<Phrase>) {
        self.solution.steps.push(Step { heading: heading.into(), items: Vec::new() });
    }

    fn push(&mut self, item: Item) {
        self.solution.steps.last_mut().expect("a solver opens a step before it writes").items.push(item);
    }

    pub fn say(&mut self, reason: impl Into<Phrase>) {
        self.push(Item::Text(reason.into()));
    }

    pub fn conclude(&mut self, finding: impl Into<Phrase>) {
        self.push(Item::Finding(finding.into()));
    }

    /// Several findings as one paragraph.
    pub fn conclude_all(&mut self, findings: Vec<Phrase>) {
        self.conclude(paragraph(findings));
    }

    pub fn warn(&mut self, warning: impl Into<Phrase>) {
        let warning = warning.into();
        if !self.solution.warnings.contains(&warning) {
            self.conclude(phrase("doc.warning").with("text", warning.clone()));
            self.solution.warnings.push(warning);
        }
    }

    pub fn subheading(&mut self, heading: impl Into<Phrase>) {
        self.push(Item::Subheading(heading.into()));
    }

    pub fn table(&mut self, head: Vec<Arg>, rows: Vec<Vec<Arg>>) {
        self.push(Item::Table(Table { head, rows }));
    }

    /// The number that the next figure will get, for the sentence that introduces it.
    pub fn next_figure(&self) -> usize {
        self.solution.figures.len() + 1
    }

    /// The first figure, the task's scheme, stands with the statement; later ones in the current step.
    pub fn figure(&mut self, figure: Figure) {
        if !self.solution.figures.is_empty() {
            self.push(Item::Figure(self.solution.figures.len()));
        }
        self.solution.figures.push(figure);
    }
}

/// Formulas.
impl Sheet {
    pub fn unknown(&self, symbol: impl Into<Symbol>, shown: impl ShownIn) -> Expr {
        Expr::open(self.own(symbol), shown.unit(self.units))
    }

    /// Puts the next line beside the last one, if there is room.
    pub fn beside(&mut self) -> &mut Sheet {
        self.beside = true;
        self
    }

    fn write(&mut self, line: impl Into<Line>) {
        let beside = std::mem::take(&mut self.beside);
        self.push(Item::Line(Line { beside, ..line.into() }));
    }

    /// Adds a few words after the last line.
    pub fn remark(&mut self, remark: impl Into<Phrase>) {
        if let Some(Item::Line(line)) = self.solution.steps.last_mut().and_then(|step| step.items.last_mut()) {
            line.remark = Some(remark.into());
        }
    }

    /// Prints a relation that has nothing to evaluate: a law, a condition, a value found earlier.
    pub fn show(&mut self, math: Math) {
        self.write(math);
    }

    fn line(&self, head: Math, expr: &Expr, unit: Unit, form: Form) -> Outcome<Line> {
        let fits = expr.vanishes() || expr.dim().is_some_and(|dim| dim.agrees(unit.dim()));
        if !fits || expr.is_open() {
            return Err(fault("error.self-check").with("what", head.equals(expr.letters())));
        }
        if expr.value() != 0.0 && !SANE.contains(&expr.value().abs()) {
            return Err(fault("error.not-finite").with("what", head.equals(expr.letters())));
        }
        Ok(line::evaluated(head, expr, unit, self.units.us, form))
    }

    fn evaluate(&mut self, symbol: Symbol, expr: &Expr, shown: impl ShownIn, form: Form) -> Outcome<Expr> {
        let unit = shown.unit(self.units);
        let line = self.line(symbol.clone().into(), expr, unit, form)?;
        self.write(line);
        Ok(Leaf { symbol: Some(symbol), value: expr.value(), unit, origin: Origin::Computed }.into())
    }

    /// symbol = formula = numbers = result.
    pub fn define(&mut self, symbol: impl Into<Symbol>, expr: impl Into<Expr>, shown: impl ShownIn) -> Outcome<Expr> {
        self.evaluate(self.own(symbol), &expr.into(), shown, Form::FULL)
    }

    /// symbol ≥ formula = numbers = result: the least value that will do.
    pub fn require(&mut self, symbol: impl Into<Symbol>, expr: Expr, shown: impl ShownIn) -> Outcome<Expr> {
        self.evaluate(self.own(symbol), &expr, shown, Form { sign: '≥', ..Form::FULL })
    }

    /// symbol = numbers = result, for a formula that was just shown in letters.
    pub fn substitute(&mut self, symbol: impl Into<Symbol>, expr: Expr, shown: impl ShownIn) -> Outcome<Expr> {
        self.evaluate(self.own(symbol), &expr, shown, Form { with_letters: false, ..Form::FULL })
    }

    /// A function in letters and then in numbers. With `collect` it is also multiplied out in that letter.
    pub fn function(&mut self, symbol: Symbol, expr: &Expr, shown: impl ShownIn, collect: Option<&Expr>) -> Expr {
        let (line, last_form) = line::function(symbol.into(), expr, shown.unit(self.units), self.units.us, collect);
        self.write(line);
        last_form
    }

    /// `law: expr = 0`.
    pub fn equation(&mut self, law: Math, expr: &Expr) {
        self.write(Math::row([law, Math::Mark(':'), expr.letters().equals(Math::number(0.0))]));
    }

    /// `expr = collected = 0`, both with the numbers put in.
    pub(super) fn equation_in_numbers(&mut self, expr: &Expr, collected: &Expr, unit: Unit) {
        let mut forms =
            vec![line::in_numbers(expr, unit, self.units.us), line::in_numbers(collected, unit, self.units.us)];
        forms.dedup_by_key(|form| form.keystrokes());
        self.write(forms.into_iter().rfold(Math::number(0.0), |rest, form| form.answer().equals(rest)));
    }

    /// symbol = result, for a root or the solution of a system. A printed check must follow.
    pub fn found(&mut self, symbol: impl Into<Symbol>, value: f64, shown: impl ShownIn) -> Outcome<Expr> {
        let leaf = Leaf { symbol: None, value, unit: shown.unit(self.units), origin: Origin::Computed };
        self.define(symbol, leaf, shown)
    }

    /// symbol = value, for what is chosen or read from a table, with all its digits.
    pub fn take(&mut self, symbol: impl Into<Symbol>, value: Expr) -> Expr {
        let value = value.named(self.own(symbol));
        self.write(value.finding());
        value
    }

    /// Finds `unknown` from `expr = 0`, in which it is linear.
    pub fn solve(&mut self, unknown: &Expr, expr: &Expr) -> Outcome<Expr> {
        let symbol = unknown.symbol().cloned().unwrap_or_default();
        self.evaluate(symbol, &expr.solved_for(unknown), unknown.unit(), Form::FULL)
    }

    /// Prints a sum that must come to zero, and stops the solution if it does not.
    pub fn verify(&mut self, head: impl Into<Math>, expr: &Expr, shown: impl ShownIn) -> Outcome<()> {
        self.verify_beside(head, expr, 0.0, shown)
    }

    /// Like `verify`, for a sum whose own terms may all be rounding noise beside `scale`.
    pub fn verify_beside(
        &mut self,
        head: impl Into<Math>,
        expr: &Expr,
        scale: f64,
        shown: impl ShownIn,
    ) -> Outcome<()> {
        let head = head.into();
        if expr.value().abs() > 1e-7 * expr.largest_term().max(scale) {
            return Err(fault("error.self-check").with("what", head.equals(expr.letters())));
        }
        let line = self.line(head, &expr.as_zero(), shown.unit(self.units), Form::FULL)?;
        self.write(line);
        Ok(())
    }

    /// Prints `value ≤ limit` or `value > limit`, and tells whether it is the first.
    pub fn at_most(&mut self, value: &Expr, limit: &Expr) -> bool {
        let holds = value.value() <= limit.value() + 1e-9 * limit.value().abs();
        self.compare(value, if holds { '≤' } else { '>' }, limit);
        holds
    }

    /// Prints `value ≥ limit` or `value < limit`, and tells whether it is the first.
    pub fn at_least(&mut self, value: &Expr, limit: &Expr) -> bool {
        let holds = value.value() >= limit.value() - 1e-9 * limit.value().abs();
        self.compare(value, if holds { '≥' } else { '<' }, limit);
        holds
    }

    fn compare(&mut self, value: &Expr, sign: char, limit: &Expr) {
        let stated = matches!(limit.leaf(), Some(Leaf { origin: Origin::Stated(_), .. }) | None);
        let right = if stated { limit.statement() } else { limit.finding() };
        // `160 > 160` would puzzle: show the digit in which they differ.
        let in_unit =
            |expr: &Expr, digits| crate::quantity::Number::rounded(expr.value() / value.unit().scale(), digits);
        let strict = matches!(sign, '<' | '>');
        let digits =
            (4..12).find(|digits| !strict || in_unit(value, *digits).value() != in_unit(limit, *digits).value());
        let left = value.letters().equals(line::worked_out(in_unit(value, digits.unwrap_or(4)), value.unit()));
        self.write(Math::row([left, Math::Sign(sign).answer(), right]));
    }
}

/// Results.
impl Sheet {
    pub fn result(&mut self, key: impl Into<String>, value: &Expr) {
        self.solution.results.insert(key.into(), Value::Quantity(value.clone()));
    }

    pub fn result_value(&mut self, key: impl Into<String>, value: Value) {
        self.solution.results.insert(key.into(), value);
    }

    /// A main result: it also goes into the key.
    pub fn answer(&mut self, key: impl Into<String>, value: &Expr) {
        self.list_answer(key.into(), value.letters().into(), None, Value::Quantity(value.clone()));
    }

    /// A main result that was found `steps_back` steps before the current one.
    pub fn earlier_answer(&mut self, key: impl Into<String>, value: &Expr, steps_back: usize) {
        self.answer(key, value);
        self.solution.answers.last_mut().into_iter().for_each(|answer| answer.step -= steps_back);
    }

    /// A main result that is not a number: `text` for programs, `words` for readers.
    pub fn answer_in_words(&mut self, key: &str, name: impl Into<Phrase>, text: &str, words: impl Into<Arg>) {
        self.list_answer(key.into(), name.into().into(), Some(words.into()), Value::Text(text.into()));
    }

    /// A designed part always passes, so only a check's verdict is `asked` for in the key.
    pub fn verdict(&mut self, passes: bool, asked: bool) {
        let (text, words) = if passes { ("ok", "key.ok") } else { ("fails", "key.fails") };
        if asked {
            self.answer_in_words("verdict", "key.verdict", text, phrase(words));
        } else {
            self.result_value("verdict", Value::Text(text.into()));
        }
    }

    fn list_answer(&mut self, key: String, name: Arg, words: Option<Arg>, value: Value) {
        let step = self.solution.steps.len().saturating_sub(1);
        self.solution.answers.retain(|answer| answer.key != key);
        self.solution.answers.push(Answer { key: key.clone(), name, words, step });
        self.solution.results.insert(key, value);
    }

    /// Runs a calculation whose lines are not wanted, such as a trial of a size.
    pub fn aside<T>(&self, work: impl FnOnce(&mut Sheet) -> T) -> T {
        let mut scratch = Sheet { reserved: self.reserved.clone(), ..Sheet::new(self.units, Vec::new()) };
        scratch.step("doc.solution");
        work(&mut scratch)
    }

    pub fn finish(mut self) -> Solution {
        self.data.sort_by_key(|datum| self.givens.iter().position(|given| *given == datum.0).unwrap_or(usize::MAX));
        self.solution.data = self.data.into_iter().map(|datum| datum.1).collect();
        if !self.derived.is_empty() {
            let lines = self.derived.into_iter().map(|line| Item::Line(Line { beside: true, ..line }));
            let items = std::iter::once(Item::Text(phrase("doc.derived-data-why"))).chain(lines).collect();
            self.solution.steps.insert(0, Step { heading: phrase("doc.derived-data"), items });
            self.solution.answers.iter_mut().for_each(|answer| answer.step += 1);
        }
        self.solution
    }
}
