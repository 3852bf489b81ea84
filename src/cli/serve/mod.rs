//! `epure app`: the page, served on the loopback address, with its work done by this program.

mod double_click;
mod guard;
mod routes;

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;

use serde_json::Value;

pub use self::double_click::was_double_clicked;
use self::guard::Guard;
use self::routes::Site;
use super::args::AppArgs;
use super::console::Console;
use super::output::folder_of;
use crate::fault::{Outcome, fault};
use crate::notation::phrase;
use crate::service::{Error, NamedFile};
use crate::task::{Lang, limits};
use crate::{app, io_cause, read_file};

/// A browser keeps the user's work for each port apart, so every run tries the same one first.
const USUAL_PORT: u16 = 8471;

pub fn run(args: &AppArgs, console: &Console) -> Result<(), Error> {
    let lang = system_language();
    serve(args, console, lang).map_err(|found| Error::of(&found, lang))
}

fn serve(args: &AppArgs, console: &Console, lang: Lang) -> Outcome<()> {
    let opened = match &args.task {
        Some(path) => task_files(path)?,
        None => Value::Null,
    };
    let cannot_serve =
        |error: io::Error| fault("error.cannot-serve").with("cause", io_cause(&error));
    let listener = listen(args.port)?;
    let guard = Guard::new(listener.local_addr().map_err(cannot_serve)?.port());
    let guard = guard.map_err(cannot_serve)?;

    console.print(&guard.address());
    if args.port.is_none() && guard.port != USUAL_PORT {
        console.note(
            lang,
            phrase("message.other-port").with("port", USUAL_PORT.to_string()),
        );
    }
    console.note(lang, phrase("message.serving"));
    if !args.no_open {
        open_browser(guard.address(), lang);
    }
    routes::serve(listener, Site { guard, opened }).map_err(cannot_serve)
}

fn listen(port: Option<u16>) -> Outcome<TcpListener> {
    let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let bound = match port {
        Some(port) => bind(port),
        None => bind(USUAL_PORT).or_else(|_| bind(0)),
    };
    bound.map_err(|error| match error.kind() {
        io::ErrorKind::AddrInUse => {
            fault("error.port-taken").with("port", port.unwrap_or(0).to_string())
        }
        _ => fault("error.cannot-serve").with("cause", io_cause(&error)),
    })
}

/// On a thread of its own, since some launchers return only when the browser is closed.
fn open_browser(address: String, lang: Lang) {
    std::thread::spawn(move || {
        if open::that(address).is_err() {
            Console::default().note(lang, phrase("message.no-browser"));
        }
    });
}

/// The task and its table. A table that cannot be read is asked for on the page.
fn task_files(path: &Path) -> Outcome<Value> {
    let task = read_file(path, limits::TASK_MIB)?;
    let table = app::table_named_in(&task.text()?).and_then(|name| {
        let path = folder_of(path).join(name.replace('\\', "/"));
        read_file(&path, limits::TABLE_MIB).ok()
    });

    let bare = |file: NamedFile| {
        let name = Path::new(&file.name).file_name().unwrap_or_default();
        NamedFile::new(name.to_string_lossy(), file.bytes.clone())
    };
    let mut files: Vec<NamedFile> = [task].into_iter().chain(table).map(bare).collect();
    // The page knows a task by the end of its name.
    files[0].name = Path::new(&files[0].name)
        .with_extension("yaml")
        .display()
        .to_string();
    Ok(app::attachments(&files))
}

fn system_language() -> Lang {
    let locale = sys_locale::get_locale().unwrap_or_default();
    Lang::named(locale.split(['-', '_']).next().unwrap_or(""))
}
