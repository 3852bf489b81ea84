//! Leaving off the page what would only take room there.

use super::state::Sheet;
use crate::notation::Phrase;
use crate::trace::derivation::{Item, Step};

pub(super) fn sentences_of(steps: &[Step]) -> Vec<Phrase> {
    let items = steps.iter().flat_map(|step| &step.items);
    let all = items.flat_map(|item| match item {
        Item::Text(text) => text.parted(),
        _ => Vec::new(),
    });
    all.collect()
}

impl Sheet {
    /// Whether a reason so far has this phrase, alone or among its sentences.
    pub fn has_said(&self, key: &str) -> bool {
        let said = sentences_of(&self.solution.steps);
        said.iter().any(|sentence| sentence.key == key)
    }

    /// A reason that a calculation needs only the first time that it is done.
    pub fn say_once(&mut self, reason: impl Into<Phrase>) {
        let reason = reason.into();
        if !sentences_of(&self.solution.steps).contains(&reason) {
            self.say(reason);
        }
    }

    /// If `work` opens another step while this one has only sentences, they open that step instead.
    pub fn joining_bare_step<T>(&mut self, work: impl FnOnce(&mut Sheet) -> T) -> T {
        let open = self.solution.steps.len() - 1;
        let value = work(self);

        let steps = &mut self.solution.steps;
        let is_sentence = |item: &Item| matches!(item, Item::Text(_));
        if steps.len() > open + 1 && steps[open].items.iter().all(is_sentence) {
            let bare = steps.remove(open);
            steps[open].items.splice(..0, bare.items);
            for answer in &mut self.solution.answers {
                answer.step -= usize::from(answer.step > open);
            }
        }
        value
    }

    /// Runs checks that count in the statement and the verdict, but whose lines would say nothing.
    pub fn unwritten<T>(&mut self, work: impl FnOnce(&mut Sheet) -> T) -> T {
        let was_scratch = std::mem::replace(&mut self.is_scratch, true);
        let value = work(self);
        self.is_scratch = was_scratch;
        value
    }
}
