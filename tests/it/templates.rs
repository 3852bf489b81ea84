//! A teacher's own templates, and `watch`.

use std::io::{BufRead, BufReader};
#[cfg(unix)]
use std::os::unix::fs::symlink;
use std::process::Stdio;

use crate::desk::{BINARY, Desk, Run, fixture, fixture_text};

/// Renders a handout with the templates in `mine`.
fn handout(desk: &Desk) -> Run {
    let mut render = desk.command(BINARY, &["render", &fixture("beam.yaml"), "--lang", "en"]);
    Run::of(render.args(["--doc", "handout", "--templates", "mine"]))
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
    for words in ["Ask yourself", "Hand in by Friday.", "Required:"] {
        assert!(page.contains(words), "no {words:?} in {page}");
    }

    desk.epure(&["templates", "mine"]).refused(&["exists"]);
}

#[test]
fn a_fault_in_a_template_names_its_file_and_line() {
    let cases = [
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
    ];

    for (file, text, words) in cases {
        let desk = Desk::new();
        desk.write(&format!("mine/{file}"), text);

        handout(&desk).refused(&[&format!("mine/{file}:2"), words]);
        assert!(desk.files("out").is_empty());
    }
}

#[test]
fn a_template_reaches_no_file_outside_its_folder_and_no_package() {
    let templates = [
        "#read(\"../private.typ\")",
        "#include \"/private.typ\"",
        "<% include \"../private.typ\" %>",
        "#import \"@preview/none:0.1.0\"",
    ];

    for template in templates {
        let desk = Desk::new();
        desk.write("private.typ", "the secret");
        desk.write("mine/handout.typ", template);

        let run = handout(&desk).refused(&["mine/handout.typ:1"]);
        assert!(!run.err.contains("the secret"));
    }
}

#[cfg(unix)]
#[test]
fn a_link_in_the_folder_of_templates_is_not_followed() {
    let desk = Desk::new();
    desk.write("private.typ", "the secret");
    desk.write("mine/key.typ", "");
    symlink(desk.path("private.typ"), desk.path("mine/handout.typ")).unwrap();

    handout(&desk).refused(&["template-link"]);
}

#[test]
fn watch_renders_on_each_save_and_survives_a_faulty_one() {
    let desk = Desk::new();
    let save = |title: &str| desk.write("t.yaml", fixture_text("hoist.yaml") + "title: " + title);
    save("First");

    let mut watch = desk
        .command(BINARY, &["watch", "t.yaml", "--lang", "en"])
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(watch.stderr.take().unwrap())
        .lines()
        .map(Result::unwrap);

    // How a round ended, and the first word of the document after it.
    let mut next_round = || {
        let said: String = lines
            .by_ref()
            .take_while(|line| !line.starts_with("Watching"))
            .collect();
        let outcome = if said.contains("error") {
            "error"
        } else {
            "written"
        };
        let page = &desk.pages("out/t-solution.pdf")[0];
        format!("{outcome}: {}", page.split(' ').next().unwrap())
    };

    let mut rounds = vec![next_round()];
    for title in ["[Broken", "Second one"] {
        save(title);
        rounds.push(next_round());
    }
    watch.kill().unwrap();
    watch.wait().unwrap();

    assert_eq!(
        rounds,
        ["written: First", "error: First", "written: Second"]
    );
}
