//! Values that are read from one row of a table, listed together.

use super::state::Sheet;
use crate::notation::{Phrase, Symbol};
use crate::trace::derivation::Item;
use crate::trace::expr::Expr;
use crate::trace::line::Line;

impl Sheet {
    /// Like `take`, for a value from `source`. While a step reads one source, its values gather
    /// where the first was taken, each once, and the source is named after the last.
    pub fn cite(&mut self, source: Phrase, symbol: impl Into<Symbol>, value: Expr) -> Expr {
        let value = self.take(symbol, value);
        self.just_found = None;

        if let Some(step) = self.solution.steps.last_mut().filter(|_| !self.is_scratch)
            && let Some(Item::Line(line)) = step.items.pop()
        {
            gather(&mut step.items, line, source);
        }
        value
    }
}

fn gather(items: &mut Vec<Item>, mut line: Line, source: Phrase) {
    let Some(end) = end_of_list(items, &source) else {
        line.remark = Some(source);
        items.push(Item::Line(line));
        return;
    };
    if is_listed(&items[..=end], &line) {
        return;
    }

    if let Item::Line(last) = &mut items[end] {
        line.remark = last.remark.take();
    }
    line.beside = true;
    items.insert(end + 1, Item::Line(line));
}

/// The line that names `source`, unless another of its sort has been named since.
fn end_of_list(items: &[Item], source: &Phrase) -> Option<usize> {
    let mut remarks = items
        .iter()
        .enumerate()
        .filter_map(|(at, item)| match item {
            Item::Line(line) => Some((at, line.remark.as_ref()?)),
            _ => None,
        });
    let (at, latest) = remarks.rfind(|(_, own)| own.key == source.key)?;
    (latest == source).then_some(at)
}

/// Whether the row in which `items` end has this line.
fn is_listed(items: &[Item], line: &Line) -> bool {
    for item in items.iter().rev() {
        match item {
            Item::Line(own) if own.math == line.math => return true,
            Item::Line(own) if own.beside => {}
            _ => break,
        }
    }
    false
}
