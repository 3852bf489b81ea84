//! The door to the service for the page in a browser: a request in JSON, and events in reply.
//!
//! It keeps nothing between requests, so a worker that has crashed is replaced without loss.
//! `docs/app.md` describes the messages.

mod beam;
mod changes;
mod choices;
mod class;
mod downloads;
mod events;
mod form;
mod gallery;
mod pages;
mod parcel;
mod reading;
mod sheet;
mod survey;
#[cfg(test)]
mod tests;
#[cfg(feature = "web")]
mod wasm;
mod words;
mod work;

use serde::Deserialize;
use serde_json::Value;

use self::events::Events;
pub use self::events::Sink;
use self::work::Attachment;
use crate::fault::fault;
use crate::service::{Error, Runner};
use crate::task::Lang;

#[derive(Deserialize)]
struct Envelope {
    /// Of the page. Documents are in their task's own language.
    lang: String,
    #[serde(flatten)]
    request: Request,
}

#[derive(Deserialize)]
#[serde(tag = "op", rename_all = "lowercase")]
enum Request {
    Start(gallery::StartRequest),
    Starter { name: String },
    Import { files: Vec<Attachment> },
    Read(reading::ReadRequest),
    Pages(pages::PagesRequest),
    Survey(survey::SurveyRequest),
    Download(downloads::DownloadRequest),
    Roster(class::RosterRequest),
    Class(class::ClassRequest),
    Grade(class::GradeRequest),
}

/// Gives `sink` each event as a line of JSON. The last is `done` or `failed`.
pub fn answer(request: &[u8], runner: impl Runner, sink: Sink) {
    match serde_json::from_slice::<Envelope>(request) {
        Ok(Envelope { lang, request }) => {
            let events = Events::new(sink, Lang::named(&lang));
            events.end(serve(request, runner, &events));
        }
        Err(error) => {
            let found = fault("error.request").with("detail", error.to_string());
            Events::new(sink, Lang::En).end(Err(Error::of(&found, Lang::En)));
        }
    }
}

fn serve(request: Request, runner: impl Runner, events: &Events) -> Result<Value, Error> {
    let lang = events.lang;
    match request {
        Request::Start(request) => Ok(gallery::start(&request, lang, &runner)),
        Request::Starter { name } => gallery::open_starter(&name, lang),
        Request::Import { files } => work::import(files, lang),
        Request::Read(request) => reading::read(request, lang),
        Request::Pages(request) => pages::preview(&request, runner, events),
        Request::Survey(request) => survey::survey(&request, &runner, lang),
        Request::Download(request) => downloads::download(&request, runner, events),
        Request::Roster(request) => class::read_roster(request, events),
        Request::Class(request) => class::make_set(&request, runner, events),
        Request::Grade(request) => class::mark(&request, runner, events),
    }
}

#[cfg(feature = "cli")]
pub use self::work::{attachments, table_named_in};
