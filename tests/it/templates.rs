//! A teacher's own templates, and `watch`.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::desk::{BINARY, Desk, Run, fixture, fixture_text};

fn handout(desk: &Desk) -> Run {
    desk.epure(&[
        "render",
        &fixture("beam.yaml"),
        "--doc",
        "handout",
        "--lang",
        "en",
        "--templates",
        "mine",
    ])
}

#[test]
fn a_phrase_and_the_layout_change_without_rust() {
    let desk = Desk::new();
    desk.epure(&["templates", "mine"]).succeeded();
    desk.write("mine/phrases/en.yaml", "doc.questions: Ask yourself");
    desk.write(
        "mine/handout.typ",
        desk.text("mine/handout.typ") + "\nHand in by Friday.\n",
    );
    handout(&desk).succeeded();
    let page = &desk.pages("out/beam-handout.pdf")[0];
    assert!(
        page.contains("Ask yourself")
            && page.contains("Hand in by Friday.")
            && page.contains("What to do")
    );
    desk.epure(&["templates", "mine"]).refused(&["exists"]);
}

#[test]
fn a_fault_in_a_template_names_its_file_and_line() {
    for (file, text, words) in [
        ("handout.typ", "Fine.\n<< nothing.here >>", "undefined"),
        ("handout.typ", "Fine.\n<% if %>", "syntax"),
        (
            "handout.typ",
            "<% include \"page.typ\" %>\n#no-such-function()",
            "no-such-function",
        ),
        (
            "phrases/en.yaml",
            "doc.find: Tasks\ndoc.questons: Ask",
            "doc.questions",
        ),
        (
            "phrases/en.yaml",
            "doc.find: Tasks\ndoc.figure: Fig. {nomer}",
            "{number}",
        ),
    ] {
        let desk = Desk::new();
        handout(desk.write(&format!("mine/{file}"), text))
            .refused(&[&format!("mine/{file}:2"), words]);
        assert!(desk.files("out").is_empty());
    }
}

#[test]
fn a_template_reaches_no_file_outside_its_folder_and_no_package() {
    for text in [
        "#read(\"../private.typ\")",
        "#include \"/private.typ\"",
        "<% include \"../private.typ\" %>",
        "#import \"@preview/none:0.1.0\"",
    ] {
        let desk = Desk::new();
        let run = handout(
            desk.write("private.typ", "the secret")
                .write("mine/handout.typ", text),
        )
        .refused(&["mine/handout.typ:1"]);
        assert!(!run.err.contains("the secret"));
    }
}

#[cfg(unix)]
#[test]
fn a_link_in_the_folder_of_templates_is_not_followed() {
    let desk = Desk::new();
    desk.write("private.typ", "the secret")
        .write("mine/key.typ", "");
    std::os::unix::fs::symlink(desk.path("private.typ"), desk.path("mine/handout.typ")).unwrap();
    handout(&desk).refused(&["template-link"]);
}

#[test]
fn watch_renders_on_each_save_and_survives_a_faulty_one() {
    let desk = Desk::new();
    let save = |title: &str| _ = desk.write("t.yaml", fixture_text("hoist.yaml") + title);
    save("title: First");
    let mut watch = desk
        .command(BINARY, &["watch", "t.yaml", "--lang", "en"])
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(watch.stderr.take().unwrap())
        .lines()
        .map(Result::unwrap);
    let mut round = || {
        let said: String = lines
            .by_ref()
            .take_while(|line| !line.starts_with("Watching"))
            .collect();
        (
            said.contains("error"),
            desk.pages("out/t-solution.pdf")[0]
                .split(' ')
                .next()
                .unwrap()
                .to_owned(),
        )
    };
    let mut rounds = vec![round()];
    for title in ["title: [Broken", "title: Second one"] {
        save(title);
        rounds.push(round());
    }
    watch.kill().unwrap();
    watch.wait().unwrap();
    assert_eq!(
        rounds,
        [
            (false, "First".into()),
            (true, "First".into()),
            (false, "Second".into())
        ]
    );
}
