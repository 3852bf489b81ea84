//! The command line: arguments, files, progress and exit status. Not part of the library's API.

mod args;
mod batch;
mod console;
mod output;
mod render;
mod solve;
mod starters;

use std::process::ExitCode;

use clap::Parser;

use self::args::{Arguments, Command};
use self::console::Console;

pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let console = Console::default();
    let done = match &arguments.command {
        Command::Solve(call) => solve::run(call, &console),
        Command::Render(call) => render::run(call, &console),
        Command::New(call) => starters::new(call, &console),
    };
    if let Err(error) = done {
        console.fail(&error);
    }
    if console.failures() > 0 { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}
