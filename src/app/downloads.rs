//! Documents, Moodle banks and the task itself, as files to save.

use serde::Deserialize;
use serde_json::Value;

use super::choices::{DocName, FileForm};
use super::events::Events;
use super::parcel::Parcel;
use super::work::{VariantPick, Work, table_named_in};
use crate::render::Doc;
use crate::service::{self, Batch, Error, NamedFile, OpenTask, Outbox};
use crate::service::{Runner, base_name, stem};
use crate::task::Variant;

#[derive(Deserialize)]
pub struct DownloadRequest {
    work: Work,
    #[serde(default)]
    pick: VariantPick,
    /// As `--variant` takes it. Without it, the variant in view.
    variants: Option<String>,
    #[serde(flatten)]
    wanted: WantedFile,
}

#[derive(Deserialize)]
#[serde(tag = "what", rename_all = "lowercase")]
enum WantedFile {
    Document {
        #[serde(with = "DocName")]
        doc: Doc,
        format: FileForm,
    },
    Moodle {
        tolerance: String,
    },
    /// With its table.
    Task,
}

pub fn download(
    request: &DownloadRequest,
    runner: impl Runner,
    mut events: &Events,
) -> Result<Value, Error> {
    let lang = events.lang;
    let mut parcel = Parcel::new(events);
    let mut batch = Batch::new(runner, &mut events);

    let part = match &request.wanted {
        WantedFile::Document { doc, format } => {
            let options = format.options(*doc);
            let task = request.work.open(None)?;
            let variants = request.variants_of(&task)?;
            service::render(&task, &variants, &options, &mut batch, &mut parcel)?;
            doc.name()
        }
        WantedFile::Moodle { tolerance } => {
            let tolerance = service::tolerance(tolerance).map_err(|own| Error::of(&own, lang))?;
            let task = request.work.open(None)?;
            let variants = request.variants_of(&task)?;
            service::moodle_bank(&task, &variants, tolerance, &mut batch, &mut parcel)?;
            "moodle"
        }
        WantedFile::Task => {
            let work = &request.work;
            parcel.put(NamedFile::new(&work.name, work.text.as_str()))?;
            if let Some(table) = work.table.as_ref().filter(|own| own.name != work.name)
                && table_named_in(&work.text).is_some()
            {
                parcel.put(table.file().map_err(|own| Error::of(&own, lang))?)?;
            }
            ""
        }
    };
    Ok(parcel.finish(&stem(&[&base_name(&request.work.name), part])))
}

impl DownloadRequest {
    fn variants_of(&self, task: &OpenTask) -> Result<Vec<Variant>, Error> {
        match &self.variants {
            Some(selection) => task.select(selection),
            None => Ok(vec![self.pick.variant(task)]),
        }
    }
}
