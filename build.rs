//! `include_dir` embeds these folders, but does not tell Cargo to watch them.

fn main() {
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=fixtures");
}
