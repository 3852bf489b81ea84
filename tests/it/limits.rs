//! Each limit refuses within a cap on memory and processor time, and failures leave no half-written file.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::desk::{BINARY, Desk, Run, fixture, fixture_text, ods};

const BEAM: &str = "kind: beam\nlength: 4 m\nsupports: [{type: fixed, at: 0}]\nloads:\n  - {force: 1 kN, at: 1 m}\n";

/// Runs the program after these shell commands.
fn after(desk: &Desk, commands: &str, arguments: &[&str]) -> Run {
    let script = format!("{commands}; exec \"$0\" \"$@\"");
    Run::of(&mut desk.command("bash", &[&["-c", &script, BINARY], arguments].concat()))
}

/// With 600 MiB of address space and 10 s of processor time.
fn capped(desk: &Desk, task: &str) -> Run {
    after(
        desk.write("t.yaml", task),
        "ulimit -v 614400 -t 10",
        &["solve", "t.yaml", "--jobs", "1"],
    )
}

#[test]
fn a_task_over_a_limit_is_refused_with_that_limit() {
    let aliases: String = (1..40)
        .map(|at| format!("x{at}: &x{at} [*x{0}, *x{0}, *x{0}]\n", at - 1))
        .collect();
    let chain: String = (0..5000)
        .map(|at| format!("  g{at}: g{}\n", at + 1))
        .collect();
    for (task, words) in [
        (format!("{BEAM}{}", "# padding\n".repeat(110_000)), "1 MiB"),
        (
            format!("{BEAM}{}", "  - {force: 1 kN, at: 2 m}\n".repeat(200)),
            "limit of 200",
        ),
        (
            BEAM.replace(
                "[{type: fixed, at: 0}]",
                &format!("[{}]", "{type: pin, at: 0}, ".repeat(201)),
            ),
            "limit of 200",
        ),
        (
            format!(
                "kind: torsion\nsegments:\n{}",
                "  - {length: 1 m}\n".repeat(201)
            ),
            "limit of 200",
        ),
        (
            format!("{BEAM}title: {}", "[".repeat(500_000)),
            "limit of 64",
        ),
        (
            format!("{BEAM}title:\n{}x", "- ".repeat(200_000)),
            "limit of 64",
        ),
        (
            BEAM.replace("4 m", &format!("{}4 m{}", "(".repeat(65), ")".repeat(65))),
            "limit of 64",
        ),
        (
            BEAM.replace("4 m", &"1 m + ".repeat(100_000)),
            "limit of 2000",
        ),
        (format!("{BEAM}given:\n{chain}"), "limit of 64"),
        (format!("{BEAM}given: {{a: b, b: 2*a}}"), "a → b → a"),
        (format!("{BEAM}x0: &x0 [1, 2]\n{aliases}"), "alias-bomb"),
        (
            format!("{BEAM}variants: {{random: {{count: 100001, ranges: {{}}}}}}"),
            "limit of 100000",
        ),
    ] {
        capped(&Desk::new(), &task).refused(&[words]);
    }
}

#[test]
fn a_table_over_a_limit_is_refused_with_that_limit() {
    let mut bomb = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    bomb.start_file(
        "xl/sharedStrings.xml",
        zip::write::SimpleFileOptions::default(),
    )
    .unwrap();
    (0..257).for_each(|_| bomb.write_all(&vec![b' '; 1 << 20]).unwrap());
    let bomb = bomb.finish().unwrap().into_inner();
    // The same archive, claiming to unpack to a few bytes.
    let (mut liar, size) = (bomb.clone(), (257u32 << 20).to_le_bytes());
    (0..bomb.len() - 4)
        .filter(|at| bomb[*at..at + 4] == size)
        .for_each(|at| liar[at..at + 4].copy_from_slice(&[9, 0, 0, 0]));
    let repeated = "<table:table-row table:number-rows-repeated=\"1000000\"><table:table-cell \
                    table:number-columns-repeated=\"16000\" office:value-type=\"float\" office:value=\"1\"/></table:table-row>";
    let rows: String = (0..100_001).map(|at| format!("{at},1\n")).collect();
    for (table, words) in [
        (vec![b'1'; (16 << 20) + 1], &["16 MiB"][..]),
        (format!("n,F [kN]\n{rows}").into(), &["limit of 100000"]),
        (",".repeat(5_000_000).into(), &["too-many-cells"]),
        (bomb, &["256 MiB"]),
        (liar, &["--> table"]),
        (ods(repeated), &["too-many-cells"]),
    ] {
        let desk = Desk::new();
        capped(
            desk.write("table", table),
            &format!("{BEAM}variants: {{table: table}}"),
        )
        .refused(words);
    }
    let desk = Desk::new();
    desk.write("g.csv", vec![b'x'; (16 << 20) + 1])
        .epure(&[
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
    assert!(
        capped(&Desk::new(), &format!("{BEAM}{loads}"))
            .succeeded()
            .out
            .contains("R_A = 200 kN")
    );
}

#[test]
fn a_closed_pipe_is_no_fault_and_the_files_are_still_written() {
    let desk = Desk::new();
    for command in ["solve", "render"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        Run::of(
            desk.command(BINARY, &[command, &fixture("table-5-1.yaml")])
                .stdout(writer),
        )
        .succeeded();
    }
    assert_eq!(desk.files("out").len(), 10);
}

#[test]
fn a_full_disk_keeps_the_earlier_file_and_leaves_nothing_else() {
    let desk = Desk::new();
    desk.write("out/beam-solution.pdf", "earlier");
    after(
        &desk,
        "trap '' XFSZ; ulimit -f 8",
        &["render", &fixture("beam.yaml"), "--lang", "en"],
    )
    .refused(&["the disk is full"]);
    assert_eq!(
        (
            desk.files("out").len(),
            desk.text("out/beam-solution.pdf").as_str()
        ),
        (1, "earlier")
    );
}

/// Linux has no locks that stop a writer; a folder in the file's place makes the same renaming fail.
#[test]
fn a_file_that_cannot_be_replaced_is_reported_and_the_others_are_written() {
    let desk = Desk::new();
    desk.write("out/table-5-1-2-solution.pdf/earlier", "earlier");
    desk.epure(&["render", &fixture("table-5-1.yaml"), "--lang", "en"])
        .refused(&["table-5-1-2-solution.pdf", "viewer"]);
    assert_eq!(
        (
            desk.files("out").len(),
            desk.text("out/table-5-1-2-solution.pdf/earlier").as_str()
        ),
        (10, "earlier")
    );
}

#[test]
fn ctrl_c_leaves_only_whole_files() {
    let desk = Desk::new();
    desk.write(
        "t.yaml",
        fixture_text("beam-random.yaml").replace("count: 30", "count: 800"),
    );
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
        assert!(
            name.ends_with(".pdf")
                && desk
                    .bytes(&format!("out/{name}"))
                    .trim_ascii_end()
                    .ends_with(b"%%EOF"),
            "{name}"
        );
    }
}
