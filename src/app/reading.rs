//! Changes a task, and tells all that the page shows of it besides its pages.

use serde::Deserialize;
use serde_json::{Value, json};

use super::beam;
use super::changes::Change;
use super::events::notice;
use super::form::{FieldMarks, FormFiller, KeyLabels, TreeSpot};
use super::sheet::TableCells;
use super::work::{VariantPick, Work, table_named_in, value_in};
use crate::kinds::KINDS;
use crate::quantity::Units;
use crate::render::Wording;
use crate::render::message::Diagnostic;
use crate::service::{Error, OpenTask, SolvedVariant};
use crate::task::input::keyword;
use crate::task::yaml::Node;
use crate::task::{KindKeys, Lang, Variant};

/// A list of more could not be chosen from.
const MOST_LABELS: usize = 1000;

#[derive(Deserialize)]
pub struct ReadRequest {
    work: Work,
    #[serde(default)]
    changes: Vec<Change>,
    #[serde(default)]
    pick: VariantPick,
    /// The scheme that the form has shown, and keeps while the task cannot be opened.
    last_scheme: Option<String>,
}

pub fn read(request: ReadRequest, lang: Lang) -> Result<Value, Error> {
    let mut work = request.work;
    for change in request.changes {
        let done = change.apply(&mut work, lang);
        done.map_err(|found| Error::of(&found, lang))?;
    }

    let opened = work.open(Some(lang));
    let shown = opened.as_ref().ok().map(|task| ShownVariant {
        task,
        variant: request.pick.variant(task),
    });
    let verdict = match (&opened, &shown) {
        (_, Some(shown)) => TaskState::of(shown),
        (failed, None) => TaskState::faulty(failed.as_ref().err()),
    };

    let mut view = json!({
        "title": verdict.title,
        "is_sound": verdict.title.is_some(),
        "notices": Vec::from_iter(verdict.diagnostics.iter().map(|own| notice(own, lang))),
        "variants": shown.as_ref().map(ShownVariant::labels),
        "table": table_view(&work),
    });
    if let Ok(tree) = work.tree()
        && let Some(kind) = kind_of(&tree)
    {
        let scheme = match &shown {
            Some(shown) => shown.scheme_label(),
            None => request.pick.scheme.or(request.last_scheme),
        };
        let root = TreeSpot::root(&tree).under_scheme(scheme.as_deref());
        let units = shown.as_ref().map(|own| own.task.problem.file.units());
        let units = units.unwrap_or_else(|| kind.units(Units::default()));

        let key_labels = KeyLabels::of(kind, lang);
        for own in view["notices"].as_array_mut().into_iter().flatten() {
            own["in_form"] = key_labels.reword(own);
        }
        let marks = FieldMarks::new(&work.text, &verdict.diagnostics);
        view["form"] = FormFiller::new(&root, marks, units, lang).sections(kind);
        view["beam"] = json!(shown.and_then(|own| beam::editor(own.task, &own.variant, &root)));
    }
    Ok(json!({"work": work, "view": view}))
}

struct ShownVariant<'a> {
    task: &'a OpenTask,
    variant: Variant,
}

impl ShownVariant<'_> {
    fn scheme_label(&self) -> Option<String> {
        let labels = &self.task.problem.file.variants.scheme_labels;
        self.variant.scheme.map(|at| labels.all[at].clone())
    }

    fn labels(&self) -> Value {
        let variants = &self.task.problem.file.variants;
        let first = |labels: &[String]| json!(labels[..labels.len().min(MOST_LABELS)]);
        json!({
            "rows": first(&variants.rows.all),
            "schemes": first(&variants.scheme_labels.all),
            "row": self.variant.row.map(|at| &variants.rows.all[at]),
            "scheme": self.scheme_label(),
            "label": self.variant.label,
        })
    }
}

struct TaskState {
    /// `None` unless the variant was solved.
    title: Option<String>,
    diagnostics: Vec<Diagnostic>,
}

impl TaskState {
    fn of(ShownVariant { task, variant }: &ShownVariant) -> TaskState {
        match SolvedVariant::new(task, variant) {
            Ok(solved) => TaskState {
                title: Some(Wording::built_in(task.lang).plain(solved.solution.title())),
                diagnostics: solved.warnings(task.lang),
            },
            Err(error) => TaskState::faulty(Some(&error)),
        }
    }

    fn faulty(error: Option<&Error>) -> TaskState {
        TaskState {
            title: None,
            diagnostics: error.map_or(Vec::new(), |own| own.diagnostics().to_vec()),
        }
    }
}

fn kind_of(tree: &Node) -> Option<KindKeys> {
    let names: Vec<&str> = KINDS.iter().map(|kind| kind.name).collect();
    let name = keyword(value_in(tree, "kind")?.text()?, &names)?;
    let kind = KINDS.iter().find(|kind| kind.name == name)?;
    Some(kind.keys)
}

/// `None` for a task that names no table.
fn table_view(work: &Work) -> Option<Value> {
    let name = table_named_in(&work.text)?;
    let cells = work.table.as_ref().and_then(|own| TableCells::of(own).ok());
    Some(json!({"name": name, "grid": cells.map(|own| own.to_json())}))
}
