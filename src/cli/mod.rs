//! The command line: arguments, files, threads and exit status. Not part of the library's API.

mod args;
mod commands;
mod console;
mod input;
mod output;
mod serve;
mod stopwatch;
mod threads;
mod watch;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;

use self::args::{Arguments, Command, ExportCommand};
use self::console::Console;

pub use self::stopwatch::time_in_typst;

/// `words` are those of the command line, from the name of the program on.
pub fn run(words: impl IntoIterator<Item = OsString>) -> ExitCode {
    let mut words = Vec::from_iter(words);
    if words.len() == 1 && serve::was_double_clicked() {
        words.push("app".into());
    }
    let arguments = Arguments::parse_from(words);
    let console = Console::default();

    let done = match &arguments.command {
        Command::App(args) => serve::run(args, &console),
        Command::Solve(args) => commands::solve(args, &console),
        Command::Render(args) => commands::render(args, &console),
        Command::Class(args) => commands::class(args, &console),
        Command::Grade(args) => commands::grade(args, &console),
        Command::Export(ExportCommand::Moodle(args)) => commands::export_moodle(args, &console),
        Command::Watch(args) => watch::run(args),
        Command::Templates { folder } => commands::templates(folder, &console),
        Command::Schema(args) => commands::schema(args, &console),
        Command::Completions { shell } => {
            commands::completions(*shell, &console);
            Ok(())
        }
        Command::New(args) => commands::new(args, &console),
    };
    if let Err(error) = done {
        console.report(&error);
    }

    if console.failures() > 0 {
        ExitCode::FAILURE
    } else {
        ExitCode::SUCCESS
    }
}
