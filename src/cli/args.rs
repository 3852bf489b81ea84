//! The commands and their flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Args, Parser, Subcommand};

use crate::render::Doc;
use crate::service::{Format, starter_names, tolerance};
use crate::task::Lang;

const EXAMPLES: &str = "Examples:
  epure app                                           do it all in a browser
  epure new table-5-1                                 start from a ready task
  epure render table-5-1.yaml                         a worked solution for each variant, in out/
  epure render table-5-1.yaml --doc handout --merge   all handouts in one PDF
  epure render table-5-1.yaml --doc key               the answer key
  epure class table-5-1.yaml --roster group.xlsx      named handouts, solutions and keys for a group
  epure solve table-5-1.yaml --variant 3-7            row 3 with scheme 7, in the terminal";

const RENDER_EXAMPLES: &str = "Examples:
  epure render task.yaml --variant 1..5
  epure render task.yaml --doc handout --merge --lang uk";

const GRADE_EXAMPLE: &str = "Example:
  epure grade table-5-1.yaml --answers out/table-5-1-group-answers.xlsx";

const COMPLETIONS_EXAMPLE: &str = "Example:
  epure completions bash > ~/.local/share/bash-completion/completions/epure";

/// Step-by-step solutions in strength of materials, from a YAML task to PDF and SVG
#[derive(Parser)]
#[command(name = "epure", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Open the program's page in a browser
    #[command(after_help = "Example:\n  epure app table-5-1.yaml")]
    App(AppArgs),
    /// Print the solution in the terminal, or as JSON
    #[command(after_help = "Example:\n  epure solve task.yaml --variant 3 --json")]
    Solve(SolveArgs),
    /// Write documents and print their paths
    #[command(after_help = RENDER_EXAMPLES)]
    Render(RenderArgs),
    /// Write the whole set for a group: named handouts, solutions, keys and an answer sheet
    #[command(
        after_help = "Example:\n  epure class table-5-1.yaml table-12-5.yaml --roster group.xlsx"
    )]
    Class(ClassArgs),
    /// Mark the answers in a filled answer sheet
    #[command(after_help = GRADE_EXAMPLE)]
    Grade(GradeArgs),
    /// Write a task for another system
    #[command(subcommand)]
    Export(ExportCommand),
    /// Render again whenever the task, its table or a template is saved
    #[command(after_help = "Example:\n  epure watch task.yaml --variant 1")]
    Watch(RenderArgs),
    /// Write the built-in templates and phrases, to edit and use with --templates
    #[command(
        after_help = "Example:\n  epure templates mine\n  epure render task.yaml --templates mine"
    )]
    Templates {
        /// The folder to write into
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Print the JSON Schema of task files, for an editor's completion
    #[command(after_help = "Example:\n  epure schema --out epure.schema.json")]
    Schema(SchemaArgs),
    /// Print a script of completions for a shell
    #[command(after_help = COMPLETIONS_EXAMPLE)]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Write a commented task to start from
    #[command(after_help = "Example:\n  epure new table-5-1")]
    New(NewArgs),
}

#[derive(Args)]
pub struct AppArgs {
    /// A task to open
    pub task: Option<PathBuf>,
    /// The port on 127.0.0.1; 0 takes a free one [default: 8471, or else a free one]
    #[arg(long, value_name = "N")]
    pub port: Option<u16>,
    /// Only print the address
    #[arg(long)]
    pub no_open: bool,
}

#[derive(Args)]
pub struct SchemaArgs {
    /// Describe a form for each kind instead: its fields, their labels and their units
    #[arg(long)]
    pub form: bool,
    /// The language of the form's labels [default: en]
    #[arg(long, ignore_case = true, requires = "form")]
    pub lang: Option<Lang>,
    /// The file to write, in UTF-8, instead of printing
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
}

/// A task and the variants that are wanted of it.
#[derive(Args)]
pub struct ChoiceArgs {
    /// The task file
    pub task: PathBuf,
    /// 3, 3-7 (row and scheme), 1,3,5, 1..5, all, or all-all (every row with every scheme)
    #[arg(long, value_name = "V", default_value = "all")]
    pub variant: String,
    /// Pick the variant by a record-book number
    #[arg(long, value_name = "NUMBER", conflicts_with = "variant")]
    pub cipher: Option<String>,
    /// The language, instead of the task's own
    #[arg(long, ignore_case = true)]
    pub lang: Option<Lang>,
}

#[derive(Args)]
pub struct WorkersArgs {
    /// How many variants to work on at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}

#[derive(Args)]
pub struct SolveArgs {
    #[command(flatten)]
    pub choice: ChoiceArgs,
    /// Print one JSON object for each variant
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub workers: WorkersArgs,
}

/// Where documents go, and what they are made from.
#[derive(Args)]
pub struct DestinationArgs {
    /// The folder to write into
    #[arg(long, value_name = "DIR", default_value = "out")]
    pub out: PathBuf,
    /// A folder of your own templates and phrases, as `epure templates` writes it
    #[arg(long, value_name = "DIR")]
    pub templates: Option<PathBuf>,
    #[command(flatten)]
    pub workers: WorkersArgs,
}

#[derive(Args)]
pub struct RenderArgs {
    #[command(flatten)]
    pub choice: ChoiceArgs,
    /// The document
    #[arg(long, default_value = "solution", ignore_case = true)]
    pub doc: Doc,
    /// The type of the files
    #[arg(long, default_value = "pdf", ignore_case = true)]
    pub format: Format,
    /// Put all variants into one document, for printing
    #[arg(long)]
    pub merge: bool,
    /// With --merge, start each variant on a fresh sheet in two-sided printing
    #[arg(long, requires = "merge")]
    pub duplex: bool,
    #[command(flatten)]
    pub destination: DestinationArgs,
}

#[derive(Args)]
pub struct NewArgs {
    /// A kind of problem, or a ready table of variants
    #[arg(value_parser = PossibleValuesParser::new(starter_names()), ignore_case = true)]
    pub name: String,
    /// The folder to write into
    #[arg(long, value_name = "DIR", default_value = ".")]
    pub out: PathBuf,
    /// The language that the task sets for its documents
    #[arg(long, ignore_case = true)]
    pub lang: Option<Lang>,
}

#[derive(Args)]
pub struct ColumnsArgs {
    /// The column of names, by its heading, letter or number
    #[arg(long, value_name = "COLUMN")]
    pub names: Option<String>,
    /// The column of ciphers, by its heading, letter or number
    #[arg(long, value_name = "COLUMN")]
    pub ciphers: Option<String>,
}

#[derive(Args)]
pub struct ClassArgs {
    /// The task files
    #[arg(required = true, value_name = "TASK")]
    pub tasks: Vec<PathBuf>,
    /// The list of students: CSV, xlsx or ods, with a column of names and perhaps of groups,
    /// ciphers or variants
    #[arg(long, value_name = "FILE")]
    pub roster: PathBuf,
    #[command(flatten)]
    pub columns: ColumnsArgs,
    /// For one-sided printing: leave out the blank pages that keep students apart in duplex
    #[arg(long)]
    pub simplex: bool,
    /// The language, instead of the tasks' own
    #[arg(long, ignore_case = true)]
    pub lang: Option<Lang>,
    #[command(flatten)]
    pub destination: DestinationArgs,
}

#[derive(Args)]
pub struct ToleranceArgs {
    /// How far an answer may be from the right one, in percent
    #[arg(long = "tolerance", value_name = "PERCENT", default_value = "2")]
    #[arg(value_parser = share_of_percent)]
    pub share: f64,
}

fn share_of_percent(text: &str) -> Result<f64, &'static str> {
    tolerance(text).map_err(|_| "give a percentage under 100, such as 2")
}

#[derive(Args)]
pub struct GradeArgs {
    /// The task file
    pub task: PathBuf,
    /// The answer sheet that `epure class` wrote, filled in
    #[arg(long, value_name = "FILE")]
    pub answers: PathBuf,
    #[command(flatten)]
    pub columns: ColumnsArgs,
    #[command(flatten)]
    pub tolerance: ToleranceArgs,
    /// The language, instead of the task's own
    #[arg(long, ignore_case = true)]
    pub lang: Option<Lang>,
    /// The folder to write the marks into
    #[arg(long, value_name = "DIR", default_value = "out")]
    pub out: PathBuf,
}

#[derive(Subcommand)]
pub enum ExportCommand {
    /// A question bank in Moodle XML, with a cloze question for each variant
    #[command(after_help = "Example:\n  epure export moodle table-5-1.yaml --variant all-all")]
    Moodle(MoodleArgs),
}

#[derive(Args)]
pub struct MoodleArgs {
    #[command(flatten)]
    pub choice: ChoiceArgs,
    #[command(flatten)]
    pub tolerance: ToleranceArgs,
    #[command(flatten)]
    pub destination: DestinationArgs,
}
