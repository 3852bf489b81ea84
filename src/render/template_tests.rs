//! Every part of a statement reaches the page, with any mix of released and built-in templates.

use std::fs;
use std::path::Path;

use typst::layout::FrameItem;

use super::templates::{Overrides, Templates};
use super::tests::{generated, solutions};
use super::wording::Wording;
use super::world::{Pages, Printing};
use super::{Doc, Manuscript, Renderer};
use crate::notation::{Phrase, phrase};
use crate::task::{Lang, Page};
use crate::trace::{CaptionedTable, Derivation, Table};

const TASK: &str = include_str!("../../fixtures/spring-bar.yaml");
const RELEASED: &str = "tests/corpus/c70e5a8/templates";
const MIXED: [&str; 5] = ["page", "parts", "solution", "handout", "worksheet"];

fn own(text: &str) -> Phrase {
    phrase("doc.own").with("text", text)
}

fn table(word: &str) -> CaptionedTable {
    CaptionedTable {
        caption: own(&format!("{word}Caption")),
        table: Table {
            head: vec![format!("{word}Head").into()],
            rows: vec![vec![format!("{word}Cell").into()]],
        },
        note: Some(own(&format!("{word}Note"))),
    }
}

/// Each part of its statement has a word of its own.
fn full_solution() -> Derivation {
    let task = generated(TASK, Lang::En);
    Derivation {
        statement: vec![own("TheText")],
        method: Some(own("TheWay")),
        to_find: vec![own("TheAim")],
        sign_rule: Some(own("TheSigns")),
        tables: vec![table("Own")],
        references: vec![table("Ref")],
        ..solutions(&task).next().unwrap().solution
    }
}

/// With these files as they were first released.
fn renderer(names: &[&str]) -> Renderer {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(RELEASED);
    let mut overrides = Overrides::default();
    for name in names {
        let file = format!("{name}.typ");
        let text = fs::read_to_string(folder.join(&file)).unwrap();
        overrides.files.insert(file, text);
    }
    Renderer::new(Templates::new(Wording::built_in(Lang::En), overrides).unwrap())
}

fn pages(renderer: &Renderer, doc: Doc, solution: &Derivation) -> Pages {
    let page = Page {
        style: "plain".into(),
        ..Page::default()
    };
    let manuscript = Manuscript {
        solution,
        variant: "",
        page: &page,
    };
    renderer.document(doc, manuscript).unwrap().pages
}

fn texts(pages: &Pages) -> Vec<String> {
    let mut texts = vec![String::new(); pages.len()];
    pages.each_item(|page, _, item| {
        if let FrameItem::Text(text) = item {
            texts[page] += &text.text;
        }
    });
    texts
}

#[test]
fn each_part_of_a_statement_is_printed_once_by_any_mix_of_templates() {
    let for_all = "TheText TheWay TheAim Given: OwnCaption OwnHead OwnCell OwnNote";
    let for_solvers = "TheSigns RefCaption RefHead RefCell RefNote";
    let solution = full_solution();

    for mix in 0..1 << MIXED.len() {
        let chosen = (0..).zip(MIXED).filter(|(bit, _)| mix >> bit & 1 == 1);
        let names: Vec<&str> = chosen.map(|(_, name)| name).collect();
        let renderer = renderer(&names);

        for doc in [Doc::Solution, Doc::Handout, Doc::Worksheet] {
            let text = texts(&pages(&renderer, doc, &solution)).concat();
            let solvers_count = usize::from(doc != Doc::Solution);
            for (words, count) in [(for_all, 1), (for_solvers, solvers_count)] {
                for word in words.split(' ') {
                    let found = text.matches(word).count();
                    assert_eq!(found, count, "{word} in the {doc:?} with {names:?}");
                }
            }
        }
    }
}

#[test]
fn a_handout_shares_its_sheet_with_its_own_tables() {
    let renderer = renderer(&[]);
    let mut solution = full_solution();
    let two_sided = pages(&renderer, Doc::Handout, &solution);
    solution.references.clear();
    let one_sided = pages(&renderer, Doc::Handout, &solution);

    let sides = |printing: Printing| -> String {
        let parts = [&one_sided, &one_sided, &one_sided, &two_sided];
        let bundle = Pages::bundled(parts.map(Pages::clone).into(), printing).unwrap();
        let side = |text: &String| match text {
            _ if text.contains("TheText") => 'F',
            _ if text.contains("RefCell") => 'B',
            _ => '-',
        };
        texts(&bundle).iter().map(side).collect()
    };
    assert_eq!(sides(Printing::Duplex), "FFF-FB");
    assert_eq!(sides(Printing::Simplex), "FFFFB");
}
