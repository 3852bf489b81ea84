//! The command line: arguments, files, progress and exit status. Not part of the library's API.

mod args;
mod batch;
mod class;
mod console;
mod export;
mod grade;
mod output;
mod render;
mod solve;
mod starters;
mod watch;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use self::args::{Arguments, Command, Export};
use self::console::Console;

pub use crate::render::world::time_in_typst;

/// `words` are those of the command line, from the name of the program on.
pub fn run(words: impl IntoIterator<Item = std::ffi::OsString>) -> ExitCode {
    let arguments = Arguments::parse_from(words);
    let console = Console::default();
    let done = match &arguments.command {
        Command::Solve(call) => solve::run(call, &console),
        Command::Render(call) => render::run(call, &console),
        Command::Class(call) => class::run(call, &console),
        Command::Grade(call) => grade::run(call, &console),
        Command::Export(Export::Moodle(call)) => export::moodle(call, &console),
        Command::Watch(call) => watch::run(call),
        Command::Templates { folder } => starters::templates(folder, &console),
        Command::Schema => {
            console.print(&format!(
                "{:#}",
                crate::task::schema::schema(&crate::kinds::declarations())
            ));
            Ok(())
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "epure", &mut script);
            console.print(String::from_utf8_lossy(&script).trim_end());
            Ok(())
        }
        Command::New(call) => starters::new(call, &console),
    };
    if let Err(error) = done {
        console.fail(&error);
    }
    if console.failures() > 0 {
        ExitCode::FAILURE
    } else {
        ExitCode::SUCCESS
    }
}
