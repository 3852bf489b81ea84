//! A key says whether a size is the required or the accepted one.

use crate::desk::{Desk, fixture};

/// The headings of a task's answer sheet, without their spaces.
fn headings(desk: &Desk, task: &str, lang: &str) -> String {
    desk.write("group.csv", "name\nStudent 01\n");
    let path = fixture(&format!("{task}.yaml"));
    let call = [
        "class",
        &path,
        "--roster",
        "group.csv",
        "--lang",
        lang,
        "--out",
        lang,
    ];
    desk.epure(&call).succeeded();

    let rows = desk.sheet(&format!("{lang}/{task}-group-answers.xlsx"));
    let cells: Vec<String> = rows[0].iter().map(ToString::to_string).collect();
    cells.join(";").replace([' ', '_', '\u{a0}'], "")
}

#[test]
fn headings_tell_the_required_from_the_accepted() {
    let desk = Desk::new();
    for (task, lang, names) in [
        ("beam", "uk", ["Wx,потр,", "dприйн,"]),
        ("beam-deflection", "ru", ["Wx,тр,", "x,тр,см⁴"]),
        ("torsion-both-ends", "en", ["dstiff,req,", "dacc,"]),
    ] {
        let headings = headings(&desk, task, lang);
        for name in names {
            assert!(headings.contains(name), "no {name} in {headings}");
        }
    }
}
