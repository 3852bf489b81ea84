//! A task as the page keeps it: its text, its table, and the variant in view.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::fault::{Outcome, Place, fault};
use crate::service::{Error, NamedFile, OpenTask};
use crate::task::input::spelled_key;
use crate::task::yaml::{self, Edit, Node, PathStep};
use crate::task::{Lang, Variant, file};

const TASK_ENDINGS: [&str; 3] = [".yaml", ".yml", ".txt"];

/// A file in a message.
#[derive(Clone, Serialize, Deserialize)]
pub struct Attachment {
    pub name: String,
    base64: String,
}

impl Attachment {
    pub fn new(file: &NamedFile) -> Attachment {
        Attachment {
            name: file.name.clone(),
            base64: BASE64_STANDARD.encode(&file.bytes),
        }
    }

    pub fn file(&self) -> Outcome<NamedFile> {
        match BASE64_STANDARD.decode(&self.base64) {
            Ok(bytes) => Ok(NamedFile::new(&self.name, bytes)),
            Err(error) => Err(fault("error.request").with("detail", error.to_string())),
        }
    }

    fn is_task(&self) -> bool {
        let name = self.name.to_lowercase();
        TASK_ENDINGS.iter().any(|ending| name.ends_with(ending))
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Work {
    /// Of the task's file.
    pub name: String,
    pub text: String,
    pub table: Option<Attachment>,
}

impl Work {
    /// With `None`, in the task's own language.
    pub fn open(&self, lang: Option<Lang>) -> Result<OpenTask, Error> {
        let table = |name: &str| match &self.table {
            Some(table) => table.file(),
            None => Err(fault("error.table-not-given").with("file", name)),
        };
        OpenTask::parse(&self.name, &self.text, &table, lang)
    }

    pub fn tree(&self) -> Outcome<Node> {
        yaml::parse(&file::prepare(&self.text))
    }

    pub fn edit(&mut self, edit: &Edit) -> Outcome<()> {
        self.text = yaml::edited(&file::prepare(&self.text), edit)?;
        Ok(())
    }

    /// Has the text name this table, so that the two files work side by side once they are saved.
    pub fn take_table(&mut self, table: Attachment) -> Outcome<()> {
        let tree = self.tree()?;
        let variants = key_in(&tree, "variants");
        let inner = tree.get(&variants).cloned().unwrap_or_default();
        let path = |key| [&variants, &key_in(&inner, key)].map(|own| PathStep::Key(own.clone()));

        for rival in ["rows", "random"] {
            let path = path(rival).into();
            self.edit(&Edit::Remove { path })?;
        }
        if table_named_in(&self.text).as_ref() != Some(&table.name) {
            self.edit(&Edit::Set {
                path: path("table").into(),
                value: table.name.as_str().into(),
            })?;
        }
        self.table = Some(table);
        Ok(())
    }
}

/// A key as the map spells it, or as it is declared if the map lacks it.
pub fn key_in(map: &Node, key: &str) -> String {
    let mut typed = map.entries().iter().filter_map(|(own, _)| own.text());
    let found = typed.find(|own| spelled_key(own, &[key]).is_some());
    found.unwrap_or(key).into()
}

pub fn value_in<'a>(map: &'a Node, key: &str) -> Option<&'a Node> {
    map.get(&key_in(map, key))
}

/// Even of a task that has other faults.
pub fn table_named_in(text: &str) -> Option<String> {
    let tree = yaml::parse(&file::prepare(text)).ok()?;
    let table = value_in(value_in(&tree, "variants")?, "table")?;
    table.text().map(String::from)
}

/// As the request `import` takes them.
#[cfg(feature = "cli")]
pub fn attachments(files: &[NamedFile]) -> Value {
    json!(Vec::from_iter(files.iter().map(Attachment::new)))
}

/// A task and its table, from files that were dropped together.
pub fn import(files: Vec<Attachment>, lang: Lang) -> Result<Value, Error> {
    let work = work_of(files).map_err(|found| Error::of(&found, lang))?;
    Ok(json!(work))
}

pub fn work_of(mut files: Vec<Attachment>) -> Outcome<Work> {
    let Some(at) = files.iter().position(Attachment::is_task) else {
        let name = files.first().map_or("", |file| &file.name);
        return Err(fault("error.not-a-task").at(Place::File(name.into())));
    };
    let task = files.remove(at);
    let mut work = Work {
        text: task.file()?.text()?,
        name: task.name,
        table: None,
    };

    if let Some(wanted) = table_named_in(&work.text) {
        let named = files.iter().find(|file| wanted.ends_with(&file.name));
        if let Some(table) = named.or(files.iter().find(|file| !file.is_task())) {
            work.take_table(table.clone())?;
        }
    }
    Ok(work)
}

/// The labels that the user has chosen. Those that the task lacks are passed over.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct VariantPick {
    pub row: Option<String>,
    /// `None` for the row's own.
    pub scheme: Option<String>,
}

impl VariantPick {
    pub fn variant(&self, task: &OpenTask) -> Variant {
        let variants = &task.problem.file.variants;
        let row = self.row.as_ref().and_then(|own| variants.rows.find(own));
        let scheme = self.scheme.as_ref();
        let scheme = scheme.and_then(|own| variants.scheme_labels.find(own));
        variants.at(row.unwrap_or(0), scheme)
    }
}
