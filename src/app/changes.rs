//! What the page may do to a task.

use serde::Deserialize;
use serde_json::Value;

use super::form::{Typing, number_and_unit};
use super::sheet::{CellChange, TableCells};
use super::words::PageWords;
use super::work::{Attachment, Work, key_in, table_named_in, value_in};
use crate::fault::Outcome;
use crate::task::Lang;
use crate::task::yaml::{Edit, PathStep};

#[derive(Deserialize)]
#[serde(tag = "change", rename_all = "kebab-case")]
pub enum Change {
    /// Those that a button or a choice of the form carries.
    Edits {
        edits: Vec<Edit>,
    },
    /// Into a field of the form.
    Type {
        typing: Typing,
        text: String,
    },
    /// The whole of it, from the tab of YAML.
    Text {
        text: String,
    },
    Cells {
        cells: CellChange,
    },
    Table {
        file: Attachment,
    },
    /// From the task's givens.
    NewTable,
}

impl Change {
    pub fn apply(self, work: &mut Work, lang: Lang) -> Outcome<()> {
        match self {
            Change::Edits { edits } => edits.iter().try_for_each(|edit| work.edit(edit)),
            Change::Type { typing, text } => work.edit(&typing.edit(&text, lang)),
            Change::Text { text } => {
                work.text = text;
                Ok(())
            }
            Change::Cells { cells } => change_cells(work, &cells),
            Change::Table { file } => work.take_table(file),
            Change::NewTable => new_table(work, lang),
        }
    }
}

fn change_cells(work: &mut Work, change: &CellChange) -> Outcome<()> {
    let Some(table) = &work.table else {
        return Ok(());
    };
    let mut cells = TableCells::of(table)?;
    cells.change(change)?;

    let changed = cells.attachment(&table.name)?;
    // A table that cannot be read could not be shown and mended either.
    TableCells::of(&changed)?;
    work.take_table(changed)
}

/// Moves the givens that are plain numbers into a table, as its first row.
fn new_table(work: &mut Work, lang: Lang) -> Outcome<()> {
    let tree = work.tree()?;
    let mut headings = vec![PageWords::of(lang).word("variant")];
    let mut values = vec!["1".to_owned()];

    let given = PathStep::Key(key_in(&tree, "given"));
    for (name, value) in value_in(&tree, "given").map_or(&[][..], |map| map.entries()) {
        let name = name.text().unwrap_or("");
        if let Some(quantity) = value.text().and_then(|text| number_and_unit(text, lang)) {
            headings.push(match quantity.unit.as_str() {
                "" => name.into(),
                unit => format!("{name}, {unit}"),
            });
            values.push(quantity.number);
            let path = vec![given.clone(), PathStep::Key(name.into())];
            work.edit(&Edit::Remove { path })?;
        }
    }
    if values.len() == 1 {
        headings.push("k".into());
        values.push("1".into());
    }
    drop_if_empty(work, given)?;

    let name = table_named_in(&work.text).unwrap_or_else(|| work.name.clone());
    work.take_table(TableCells::new(vec![headings, values]).attachment(&name)?)
}

fn drop_if_empty(work: &mut Work, key: PathStep) -> Outcome<()> {
    let path = vec![key];
    let value = work.tree()?.at(&path).map(|node| node.to_json());
    if value == Some(Value::Object(Default::default())) {
        work.edit(&Edit::Remove { path })?;
    }
    Ok(())
}
