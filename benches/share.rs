//! How much of a run's time is spent outside Typst: `cargo bench --bench share > /dev/null`.

use std::process::ExitCode;
use std::time::Instant;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    let out = tempfile::tempdir().expect("a temporary folder");
    let task = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/table-5-1.yaml");
    // The single solution goes first, so that it pays for starting up as a fresh process does.
    for (name, variant) in [("one solution", "3-7"), ("100 solutions", "all-all")] {
        let words = [
            "epure",
            "render",
            task,
            "--jobs",
            "1",
            "--variant",
            variant,
            "--out",
        ]
        .map(Into::into);
        let (started, before) = (Instant::now(), epure::cli::time_in_typst());
        assert_eq!(
            epure::cli::run(words.into_iter().chain([out.path().into()])),
            ExitCode::SUCCESS
        );
        let (whole, inside) = (started.elapsed(), epure::cli::time_in_typst() - before);
        eprintln!(
            "{name}: {whole:.1?}, {:.1} % outside Typst",
            100.0 * (1.0 - inside.div_duration_f64(whole))
        );
    }
}
