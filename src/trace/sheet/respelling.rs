//! A calculation that stands twice on one sheet, each time under symbols of its own.

use super::abridging::sentences_of;
use super::state::Sheet;
use crate::notation::{Arg, Math, Phrase, Symbol, sentences};
use crate::trace::derivation::Item;

/// How one run of a shared calculation is told from the other.
pub trait Respelling: Clone + Send + Sync + 'static {
    fn symbol(&self, usual: &Symbol) -> Symbol;

    /// For a step's heading and a figure's caption.
    fn title(&self, usual: Phrase) -> Phrase;

    /// The key of a sentence that stands in for one whose own symbols would be wrong.
    fn sentence(&self, usual: &'static str) -> &'static str;

    /// Whether this sentence holds for both runs, and so is said once.
    fn is_rule(&self, key: &str) -> bool;
}

impl Sheet {
    /// Respells the steps that `work` opens, and its figures. The quantities that it returns keep
    /// their usual symbols, so later lines may only `substitute` or `take` them.
    pub fn respelled<T>(
        &mut self,
        respelling: &impl Respelling,
        work: impl FnOnce(&mut Sheet) -> T,
    ) -> T {
        let first_step = self.solution.steps.len();
        let first_figure = self.solution.figures.len();
        let value = work(self);

        let (earlier, own) = self.solution.steps.split_at_mut(first_step);
        let mut said = sentences_of(earlier);
        said.retain(|sentence| respelling.is_rule(sentence.key));
        for step in own {
            step.items.retain_mut(|item| leave_out(item, &said));
            step.heading = respelling.title(step.heading.clone());
            for item in &mut step.items {
                respell_item(item, respelling);
            }
        }

        for mut figure in self.solution.figures.split_off(first_figure) {
            figure.caption = respelling.title(figure.caption.clone());
            let respelling = respelling.clone();
            let figure = figure.relabelled(move |text| respell_arg(text, &respelling));
            self.solution.figures.push(figure);
        }
        value
    }
}

/// Takes out the sentences that were `said`, and tells whether anything is left.
fn leave_out(item: &mut Item, said: &[Phrase]) -> bool {
    let Item::Text(text) = item else {
        return true;
    };
    let mut new = text.parted();
    new.retain(|sentence| !said.contains(sentence));
    let has_news = !new.is_empty();
    *text = sentences(new);
    has_news
}

fn respell_item(item: &mut Item, respelling: &impl Respelling) {
    match item {
        Item::Text(text) | Item::Finding(text) | Item::Subheading(text) => {
            respell_phrase(text, respelling);
        }
        Item::Line(line) => respell_math(&mut line.math, respelling),
        Item::Table(table) => {
            for cell in table.head.iter_mut().chain(table.rows.iter_mut().flatten()) {
                respell_arg(cell, respelling);
            }
        }
        Item::Figure(_) => {}
    }
}

fn respell_phrase(text: &mut Phrase, respelling: &impl Respelling) {
    text.key = respelling.sentence(text.key);
    for (_, value) in &mut text.args {
        respell_arg(value, respelling);
    }
}

fn respell_arg(arg: &mut Arg, respelling: &impl Respelling) {
    match arg {
        Arg::Text(_) => {}
        Arg::Math(math) => respell_math(math, respelling),
        Arg::Phrase(text) => respell_phrase(text, respelling),
        Arg::List(items) => {
            for item in items {
                respell_arg(item, respelling);
            }
        }
    }
}

fn respell_math(math: &mut Math, respelling: &impl Respelling) {
    match math {
        Math::Symbol(symbol) => {
            *symbol = respelling.symbol(symbol);
            if let Some(argument) = &mut symbol.argument {
                respell_math(argument, respelling);
            }
        }
        Math::Row(items) | Math::Call(_, items) => {
            for item in items {
                respell_math(item, respelling);
            }
        }
        Math::Fraction(one, other) | Math::Power(one, other) => {
            respell_math(one, respelling);
            respell_math(other, respelling);
        }
        Math::Root(inner, _) | Math::Bracketed(_, inner) | Math::Answer(inner) => {
            respell_math(inner, respelling);
        }
        _ => {}
    }
}
