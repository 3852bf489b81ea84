//! What a section's handout says: its parts with their places, and what to find.

use crate::mechanics::section::Assembly;
use crate::notation::{Arg, phrase};
use crate::trace::{CaptionedTable, Statement, Table};

pub fn statement(assembly: &Assembly) -> Statement {
    let aims = [
        "section.find-centroid",
        "section.find-moments",
        "section.find-principal",
        "section.find-radii",
        "section.find-drawing",
    ];

    let mut statement = Statement::new(&[], &aims, &["section.question-principal"]);

    let composition = assembly.composition();
    if let [only] = &composition.parts[..] {
        let sentence = phrase("section.statement-single").with("shape", only.name());
        statement
            .text
            .push(sentence.with("place", only.place_in_words()));
    } else {
        statement.text.push(phrase("section.statement"));
        statement.tables.push(table_of_parts(assembly));
    }

    if let Some(profiles) = composition.profile_table() {
        statement.method = Some(phrase("section.method-rolled"));
        statement.references.push(profiles);
    }
    statement.sign_rule = Some(phrase("section.signs"));
    statement
}

fn table_of_parts(assembly: &Assembly) -> CaptionedTable {
    let head = [
        "section.table-number",
        "section.table-shape",
        "section.table-place",
    ];
    let mut rows = Vec::new();
    for (number, part) in (1usize..).zip(&assembly.composition().parts) {
        rows.push(vec![
            number.into(),
            part.name().into(),
            part.place_in_words().into(),
        ]);
    }

    CaptionedTable {
        caption: phrase("section.table-parts"),
        table: Table {
            head: head.map(|key| Arg::from(phrase(key))).to_vec(),
            rows,
        },
        note: None,
    }
}
