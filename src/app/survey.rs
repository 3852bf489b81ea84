//! All of a task's variants at a glance: its schemes as pictures, and what cannot be solved.

use std::ops::ControlFlow;

use serde::Deserialize;
use serde_json::{Value, json};

use super::events::notice;
use super::pages::scheme_picture;
use super::work::{VariantPick, Work, key_in, value_in};
use crate::service::{Error, OpenTask, Runner, SolvedVariant};
use crate::task::yaml::{Edit, Node, PathStep};
use crate::task::{Lang, Variant};

/// So many take about a second.
const MOST_TRIED: usize = 200;
const MOST_PICTURES: usize = 40;

#[derive(Deserialize)]
pub struct SurveyRequest {
    work: Work,
    #[serde(default)]
    pick: VariantPick,
}

pub fn survey(request: &SurveyRequest, runner: &impl Runner, lang: Lang) -> Result<Value, Error> {
    let task = request.work.open(Some(lang))?;
    let tree = request.work.tree().map_err(|found| task.error(found))?;
    let variants = &task.problem.file.variants;
    let shown = request.pick.variant(&task);

    let pairs = variants.rows.all.len().max(1) * variants.scheme_labels.all.len().max(1);
    let mut tried = task.select(if pairs <= MOST_TRIED {
        "all-all"
    } else {
        "all"
    })?;
    tried.truncate(MOST_TRIED);
    let unsolvable = gather(runner, &tried, |own| failure(&task, own));

    let schemes = SchemeList { tree: &tree };
    let positions = Vec::from_iter(0..variants.scheme_labels.all.len().min(MOST_PICTURES));
    let card = |at: &usize| {
        let solved = SolvedVariant::new(&task, &variants.at(shown.row.unwrap_or(0), Some(*at)));
        Some(json!({
            "label": variants.scheme_labels.all[*at],
            "picture": solved.ok().and_then(|own| scheme_picture(&own)),
            "remove": schemes.removal(*at),
        }))
    };
    Ok(json!({
        "schemes": gather(runner, &positions, card),
        "new_scheme": schemes.addition(shown.scheme),
        "unsolvable": unsolvable,
        "tried": tried.len(),
        "all": pairs,
    }))
}

fn gather<T: Sync>(
    runner: &impl Runner,
    items: &[T],
    work: impl Fn(&T) -> Option<Value> + Sync,
) -> Vec<Value> {
    let mut values = Vec::new();
    runner.in_order(items, work, |value| {
        values.extend(value);
        ControlFlow::Continue(())
    });
    values
}

fn failure(task: &OpenTask, variant: &Variant) -> Option<Value> {
    let error = SolvedVariant::new(task, variant).err()?;
    let variants = &task.problem.file.variants;
    Some(json!({
        "label": variant.label,
        "row": variant.row.map(|at| &variants.rows.all[at]),
        "scheme": variant.scheme.map(|at| &variants.scheme_labels.all[at]),
        "notice": notice(&error.diagnostics()[0], task.lang),
    }))
}

/// The edits that add and remove schemes.
struct SchemeList<'a> {
    tree: &'a Node,
}

impl SchemeList<'_> {
    fn entries(&self) -> &[(Node, Node)] {
        let schemes = value_in(self.tree, "variants").and_then(|own| value_in(own, "schemes"));
        schemes.map_or(&[], Node::entries)
    }

    fn path(&self, label: &str) -> Vec<PathStep> {
        let variants = value_in(self.tree, "variants").unwrap_or(self.tree);
        let keys = [
            key_in(self.tree, "variants"),
            key_in(variants, "schemes"),
            label.into(),
        ];
        keys.map(PathStep::Key).into()
    }

    /// The last scheme stays, since the task's own keys may not be whole without it.
    fn removal(&self, at: usize) -> Option<Vec<Edit>> {
        let path = self.path(self.entries().get(at)?.0.text()?);
        (self.entries().len() > 1).then(|| vec![Edit::Remove { path }])
    }

    /// A copy of the scheme in view, under the next number.
    fn addition(&self, shown: Option<usize>) -> Value {
        let labels = self.entries().iter().filter_map(|(label, _)| label.text());
        let last = labels.filter_map(|label| label.parse::<u32>().ok()).max();
        let label = last.map_or(1, |last| u64::from(last) + 1).to_string();
        let set = |label: &str, value| Edit::Set {
            path: self.path(label),
            value,
        };

        match shown.and_then(|at| self.entries().get(at)) {
            Some((_, scheme)) => json!({"label": label, "edits": [set(&label, scheme.to_json())]}),
            None => {
                let lists = self.lists_of_task();
                let mut edits = vec![set("1", lists.clone()), set("2", lists.clone())];
                for key in lists.as_object().into_iter().flat_map(|map| map.keys()) {
                    let path = vec![PathStep::Key(key.clone())];
                    edits.push(Edit::Remove { path });
                }
                json!({"label": "2", "edits": edits})
            }
        }
    }

    /// What sets one scheme apart from another: the task's lists of supports, loads and the like.
    fn lists_of_task(&self) -> Value {
        let mut task = self.tree.to_json();
        if let Some(map) = task.as_object_mut() {
            map.retain(|_, value| value[0].is_object());
        }
        task
    }
}
