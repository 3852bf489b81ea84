//! The `epure` program.

// Typesetting makes many small allocations on several threads.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    epure::cli::run(std::env::args_os())
}
