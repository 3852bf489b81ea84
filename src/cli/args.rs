//! The commands and their flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::Error;
use crate::job::Job;
use crate::render::Doc;
use crate::task::{Lang, Variant};

const EXAMPLES: &str = "Examples:
  epure new table-5-1                                 start from a ready task
  epure render table-5-1.yaml                         a worked solution for each variant, in out/
  epure render table-5-1.yaml --doc handout --merge   all handouts in one PDF
  epure render table-5-1.yaml --doc key               the answer key
  epure solve table-5-1.yaml --variant 3-7            row 3 with scheme 7, in the terminal";

/// Step-by-step solutions in strength of materials, from a YAML task to PDF and SVG
#[derive(Parser)]
#[command(name = "epure", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the solution in the terminal, or as JSON
    #[command(after_help = "Example:\n  epure solve task.yaml --variant 3 --json")]
    Solve(Solve),
    /// Write documents and print their paths
    #[command(
        after_help = "Examples:\n  epure render task.yaml --variant 1..5\n  epure render task.yaml --doc handout --merge --lang uk"
    )]
    Render(Render),
    /// Write a commented task to start from
    #[command(after_help = "Example:\n  epure new table-5-1")]
    New(New),
}

/// A task and the variants that are wanted of it.
#[derive(Args)]
pub struct Choice {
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

impl Choice {
    pub fn open(&self) -> Result<(Job, Vec<Variant>), Error> {
        let job = Job::open(&self.task, self.lang)?;
        let variants = match &self.cipher {
            Some(cipher) => vec![job.file.variants.by_cipher(cipher).map_err(|found| job.error(&found, ""))?],
            None => job.select(&self.variant)?,
        };
        Ok((job, variants))
    }
}

#[derive(Args)]
pub struct Workers {
    /// How many variants to work on at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Workers {
    pub fn count(&self) -> usize {
        self.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get).min(256)
    }
}

#[derive(Args)]
pub struct Solve {
    #[command(flatten)]
    pub choice: Choice,
    /// Print one JSON object for each variant
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub workers: Workers,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Pdf,
    /// A file for each page and each figure
    Svg,
    /// The Typst source
    Typ,
}

/// Where documents go, and what they are made from.
#[derive(Args)]
pub struct Destination {
    /// The folder to write into
    #[arg(long, value_name = "DIR", default_value = "out")]
    pub out: PathBuf,
    /// A folder of your own templates and phrases, as `epure templates` writes it
    #[arg(long, value_name = "DIR")]
    pub templates: Option<PathBuf>,
    #[command(flatten)]
    pub workers: Workers,
}

#[derive(Args)]
pub struct Render {
    #[command(flatten)]
    pub choice: Choice,
    /// The document
    #[arg(long, default_value = "solution", ignore_case = true)]
    pub doc: Doc,
    /// The type of the files
    #[arg(long, default_value = "pdf", ignore_case = true)]
    pub format: Format,
    /// Put all variants into one document, for printing
    #[arg(long)]
    pub merge: bool,
    #[command(flatten)]
    pub destination: Destination,
}

#[derive(Args)]
pub struct New {
    /// A kind of problem, or a ready table of variants
    #[arg(value_parser = clap::builder::PossibleValuesParser::new(super::starters::names()), ignore_case = true)]
    pub name: String,
    /// The folder to write into
    #[arg(long, value_name = "DIR", default_value = ".")]
    pub out: PathBuf,
    /// The language that the task sets for its documents
    #[arg(long, ignore_case = true)]
    pub lang: Option<Lang>,
}
