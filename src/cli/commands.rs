//! Each command reads its files, calls the service, and puts out what that has made.

use std::ops::ControlFlow;
use std::path::Path;

use clap::CommandFactory;
use clap_complete::Shell;

use super::args::{
    Arguments, ClassArgs, GradeArgs, MoodleArgs, NewArgs, RenderArgs, SchemaArgs, SolveArgs,
};
use super::console::Console;
use super::input;
use super::output::{OutFolder, folder_of};
use super::threads::Threads;

use crate::open_task;
use crate::render::terminal::printable;
use crate::render::world::{self, Printing};
use crate::service::{
    self, Batch, Error, FilledSheet, InTurn, Listing, NamedFile, Outbox, RenderOptions,
};
use crate::task::Lang;

pub fn solve(args: &SolveArgs, mut console: &Console) -> Result<(), Error> {
    let task = open_task(&args.choice.task, args.choice.lang)?;
    let variants = input::variants(&task, &args.choice)?;
    let listing = if args.json {
        Listing::Json
    } else {
        Listing::Text
    };

    let print = move |solution: String| {
        console.print(&solution);
        if console.is_closed() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    };
    let mut batch = Batch::new(Threads::new(args.workers.jobs), &mut console);
    service::solve(&task, &variants, listing, &mut batch, print);
    Ok(())
}

pub fn render(args: &RenderArgs, mut console: &Console) -> Result<(), Error> {
    let destination = &args.destination;
    let threads = Threads::new(destination.workers.jobs);
    threads.start_early(world::prepare);

    let mut task = open_task(&args.choice.task, args.choice.lang)?;
    let variants = input::variants(&task, &args.choice)?;
    task.templates = input::templates(destination.templates.as_deref(), task.lang)?;

    let mut options = RenderOptions::new(args.doc).format(args.format);
    if args.duplex {
        options = options.merged(Printing::Duplex);
    } else if args.merge {
        options = options.merged(Printing::Simplex);
    }

    console.show_progress();
    let mut folder = OutFolder::new(&destination.out, console, task.lang);
    let mut batch = Batch::new(threads, &mut console);
    service::render(&task, &variants, &options, &mut batch, &mut folder)?;
    if variants.len() > 1 {
        folder.summarize();
    }
    Ok(())
}

pub fn class(args: &ClassArgs, mut console: &Console) -> Result<(), Error> {
    let destination = &args.destination;
    let mut tasks = Vec::new();
    for path in &args.tasks {
        tasks.push(open_task(path, args.lang)?);
    }
    let lang = tasks[0].lang;
    let roster = input::table(&args.roster, lang)?;
    let templates = input::templates(destination.templates.as_deref(), lang)?;
    for task in &mut tasks {
        task.templates = templates.clone();
    }
    let columns = input::columns(&args.columns);
    let printing = if args.simplex {
        Printing::Simplex
    } else {
        Printing::Duplex
    };

    console.show_progress();
    let mut folder = OutFolder::new(&destination.out, console, lang);
    let mut batch = Batch::new(Threads::new(destination.workers.jobs), &mut console);
    service::class_set(&tasks, &roster, &columns, printing, &mut batch, &mut folder)?;
    folder.summarize();
    Ok(())
}

pub fn grade(args: &GradeArgs, mut console: &Console) -> Result<(), Error> {
    let task = open_task(&args.task, args.lang)?;
    let mut folder = OutFolder::new(&args.out, console, task.lang);
    let beside_sheet = OutFolder::new(folder_of(&args.answers), console, task.lang);
    let answers = FilledSheet {
        file: &input::table(&args.answers, task.lang)?,
        columns: input::columns(&args.columns),
        earlier: &|name| beside_sheet.earlier(name).or_else(|| folder.earlier(name)),
    };

    let mut batch = Batch::new(InTurn, &mut console);
    let Some(grades) = service::grade(&task, &answers, args.tolerance.share, &mut batch)? else {
        return Ok(());
    };

    for line in &grades.summaries {
        console.print(&printable(line));
    }
    folder.put(grades.workbook)
}

pub fn export_moodle(args: &MoodleArgs, mut console: &Console) -> Result<(), Error> {
    let destination = &args.destination;
    let mut task = open_task(&args.choice.task, args.choice.lang)?;
    let variants = input::variants(&task, &args.choice)?;
    task.templates = input::templates(destination.templates.as_deref(), task.lang)?;

    console.show_progress();
    let mut folder = OutFolder::new(&destination.out, console, task.lang);
    let mut batch = Batch::new(Threads::new(destination.workers.jobs), &mut console);
    service::moodle_bank(
        &task,
        &variants,
        args.tolerance.share,
        &mut batch,
        &mut folder,
    )
}

pub fn new(args: &NewArgs, console: &Console) -> Result<(), Error> {
    let files = service::starter(&args.name, args.lang);
    OutFolder::new(&args.out, console, args.lang.unwrap_or_default()).put_new(files)
}

pub fn templates(folder: &Path, console: &Console) -> Result<(), Error> {
    OutFolder::new(folder, console, Lang::En).put_new(service::editable_templates())
}

pub fn schema(args: &SchemaArgs, console: &Console) -> Result<(), Error> {
    let lang = args.lang.unwrap_or_default();
    let json = if args.form {
        service::forms(lang)
    } else {
        service::schema()
    };

    let Some(path) = &args.out else {
        console.print(&format!("{json:#}"));
        return Ok(());
    };
    let file = NamedFile::new(path.display().to_string(), format!("{json:#}\n"));
    OutFolder::new(Path::new(""), console, lang).put(file)
}

pub fn completions(shell: Shell, console: &Console) {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "epure", &mut script);
    console.print(String::from_utf8_lossy(&script).trim_end());
}
