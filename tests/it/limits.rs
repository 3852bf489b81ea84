//! Each limit refuses within a cap on memory and processor time,
//! and failures leave no half-written file.

use std::io::{self, BufRead, BufReader, Cursor, Write};
use std::process::Stdio;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::desk::{BINARY, Desk, Run, fixture, fixture_text, ods};

const MIB: usize = 1 << 20;
const BOMB_MIB: usize = 257;

const BEAM: &str = "\
kind: beam
length: 4 m
supports: [{type: fixed, at: 0}]
loads:
  - {force: 1 kN, at: 1 m}
";

/// Runs the program after these shell commands.
fn run_after(desk: &Desk, commands: &str, arguments: &[&str]) -> Run {
    let script = format!("{commands}; exec \"$0\" \"$@\"");
    let mut shell = desk.command("bash", &["-c", &script, BINARY]);
    Run::of(shell.args(arguments))
}

/// With 600 MiB of address space and 10 s of processor time.
fn solve_capped(desk: &Desk, task: &str) -> Run {
    desk.write("t.yaml", task);
    run_after(
        desk,
        "ulimit -v 614400 -t 10",
        &["solve", "t.yaml", "--jobs", "1"],
    )
}

#[track_caller]
fn assert_task_refused(task: &str, words: &str) {
    solve_capped(&Desk::new(), task).refused(&[words]);
}

#[test]
fn a_task_over_a_limit_is_refused_with_that_limit() {
    let padding = "# padding\n".repeat(110_000);
    assert_task_refused(&format!("{BEAM}{padding}"), "1 MiB");

    let loads = "  - {force: 1 kN, at: 2 m}\n".repeat(200);
    assert_task_refused(&format!("{BEAM}{loads}"), "limit of 200");
    let supports = "{type: pin, at: 0}, ".repeat(201);
    assert_task_refused(
        &BEAM.replace("{type: fixed, at: 0}", &supports),
        "limit of 200",
    );
    let segments = "  - {length: 1 m}\n".repeat(201);
    assert_task_refused(
        &format!("kind: torsion\nsegments:\n{segments}"),
        "limit of 200",
    );

    let brackets = "[".repeat(500_000);
    assert_task_refused(&format!("{BEAM}title: {brackets}"), "limit of 64");
    let dashes = "- ".repeat(200_000);
    assert_task_refused(&format!("{BEAM}title:\n{dashes}x"), "limit of 64");

    let nested = format!("{}4 m{}", "(".repeat(65), ")".repeat(65));
    assert_task_refused(&BEAM.replace("4 m", &nested), "limit of 64");
    let long_sum = "1 m + ".repeat(100_000);
    assert_task_refused(&BEAM.replace("4 m", &long_sum), "limit of 2000");

    let chain: String = (0..5000)
        .map(|link| format!("  g{link}: g{}\n", link + 1))
        .collect();
    assert_task_refused(&format!("{BEAM}given:\n{chain}"), "limit of 64");
    assert_task_refused(&format!("{BEAM}given: {{a: b, b: 2*a}}"), "a → b → a");

    let aliases: String = (1..40)
        .map(|level| format!("x{level}: &x{level} [*x{0}, *x{0}, *x{0}]\n", level - 1))
        .collect();
    assert_task_refused(&format!("{BEAM}x0: &x0 [1, 2]\n{aliases}"), "alias-bomb");

    let variants = "variants: {random: {count: 100001, ranges: {}}}";
    assert_task_refused(&format!("{BEAM}{variants}"), "limit of 100000");
}

fn zip_bomb() -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive
        .start_file("xl/sharedStrings.xml", SimpleFileOptions::default())
        .unwrap();

    let spaces = vec![b' '; MIB];
    for _ in 0..BOMB_MIB {
        archive.write_all(&spaces).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The same archive, claiming to unpack to a few bytes.
fn with_false_size(bomb: &[u8]) -> Vec<u8> {
    let true_size = ((BOMB_MIB * MIB) as u32).to_le_bytes();
    let mut liar = bomb.to_vec();

    for at in 0..bomb.len() - 4 {
        if bomb[at..at + 4] == true_size {
            liar[at..at + 4].copy_from_slice(&9u32.to_le_bytes());
        }
    }
    liar
}

#[track_caller]
fn assert_table_refused(table: impl AsRef<[u8]>, words: &str) {
    let desk = Desk::new();
    desk.write("table", table);
    solve_capped(&desk, &format!("{BEAM}variants: {{table: table}}")).refused(&[words]);
}

#[test]
fn a_table_over_a_limit_is_refused_with_that_limit() {
    assert_table_refused(vec![b'1'; 16 * MIB + 1], "16 MiB");

    let rows: String = (0..100_001).map(|label| format!("{label},1\n")).collect();
    assert_table_refused(format!("n,F [kN]\n{rows}"), "limit of 100000");
    assert_table_refused(",".repeat(5_000_000), "too-many-cells");

    let bomb = zip_bomb();
    assert_table_refused(&bomb, "256 MiB");
    assert_table_refused(with_false_size(&bomb), "--> table");

    let repeated = "<table:table-row table:number-rows-repeated=\"1000000\">\
                    <table:table-cell table:number-columns-repeated=\"16000\" \
                    office:value-type=\"float\" office:value=\"1\"/>\
                    </table:table-row>";
    assert_table_refused(ods(repeated), "too-many-cells");

    let desk = Desk::new();
    desk.write("g.csv", vec![b'x'; 16 * MIB + 1]);
    desk.epure(&[
        "class",
        &fixture("beam.yaml"),
        "--roster",
        "g.csv",
        "--lang",
        "en",
    ])
    .refused(&["16 MiB"]);
}

#[test]
fn a_beam_at_the_limit_of_loads_is_solved() {
    let loads: String = (1..200)
        .map(|at| format!("  - {{force: 1 kN, at: {at} cm}}\n"))
        .collect();

    let run = solve_capped(&Desk::new(), &format!("{BEAM}{loads}")).succeeded();
    assert!(run.out.contains("R_A = 200 kN"));
}

#[test]
fn a_closed_pipe_is_no_fault_and_the_files_are_still_written() {
    let desk = Desk::new();

    for name in ["solve", "render"] {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);

        let mut command = desk.command(BINARY, &[name, &fixture("table-5-1.yaml")]);
        Run::of(command.stdout(writer)).succeeded();
    }
    assert_eq!(desk.files("out").len(), 10);
}

#[test]
fn a_full_disk_keeps_the_earlier_file_and_leaves_nothing_else() {
    let desk = Desk::new();
    desk.write("out/beam-solution.pdf", "earlier");

    let render = ["render", &fixture("beam.yaml"), "--lang", "en"];
    run_after(&desk, "trap '' XFSZ; ulimit -f 8", &render).refused(&["the disk is full"]);

    assert_eq!(desk.files("out").len(), 1);
    assert_eq!(desk.text("out/beam-solution.pdf"), "earlier");
}

/// Linux has no locks that stop a writer; a folder in the file's place fails the same renaming.
#[test]
fn a_file_that_cannot_be_replaced_is_reported_and_the_others_are_written() {
    let desk = Desk::new();
    let obstacle = "out/table-5-1-2-solution.pdf/earlier";
    desk.write(obstacle, "earlier");

    desk.epure(&["render", &fixture("table-5-1.yaml"), "--lang", "en"])
        .refused(&["table-5-1-2-solution.pdf", "viewer"]);

    assert_eq!(desk.files("out").len(), 10);
    assert_eq!(desk.text(obstacle), "earlier");
}

#[test]
fn ctrl_c_leaves_only_whole_files() {
    let desk = Desk::new();
    let task = fixture_text("beam-random.yaml").replace("count: 30", "count: 800");
    desk.write("t.yaml", task);

    let mut batch = desk
        .command(BINARY, &["render", "t.yaml"])
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut written = BufReader::new(batch.stdout.take().unwrap()).lines();
    written.nth(3).unwrap().unwrap();
    desk.tool("bash", &["-c", &format!("kill -INT {}", batch.id())]);
    assert_eq!(batch.wait().unwrap().code(), Some(130));

    for name in desk.files("out") {
        let bytes = desk.bytes(&format!("out/{name}"));
        assert!(name.ends_with(".pdf"), "{name}");
        assert!(bytes.trim_ascii_end().ends_with(b"%%EOF"), "{name}");
    }
}
