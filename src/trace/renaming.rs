//! Gives the symbols in a solution's sentences the names that they have in its lines.

use super::derivation::{Derivation, Item, Table};
use crate::notation::Symbol;

/// The answers' names are left out, since answer sheets are matched by them, and so are the
/// reference tables, which are printed as their sources have them.
pub(super) fn rename_in_sentences(solution: &mut Derivation, renamed: Vec<(Symbol, Symbol)>) {
    let mut sentences = Vec::new();
    sentences.extend(&mut solution.statement);
    sentences.extend(&mut solution.method);
    sentences.extend(&mut solution.to_find);
    sentences.extend(&mut solution.questions);
    sentences.extend(&mut solution.sign_rule);
    sentences.extend(&mut solution.warnings);
    sentences.extend(solution.figures.iter_mut().map(|own| &mut own.caption));

    for captioned in &mut solution.tables {
        sentences.push(&mut captioned.caption);
        sentences.extend(&mut captioned.note);
        rename_in_table(&mut captioned.table, &renamed);
    }
    for step in &mut solution.steps {
        sentences.push(&mut step.heading);
        for item in &mut step.items {
            match item {
                Item::Text(text) | Item::Finding(text) | Item::Subheading(text) => {
                    sentences.push(text);
                }
                Item::Line(line) => sentences.extend(&mut line.remark),
                Item::Table(table) => rename_in_table(table, &renamed),
                Item::Figure(_) => {}
            }
        }
    }

    for sentence in sentences {
        sentence.rename(&renamed);
    }
    solution.renamed = renamed;
}

fn rename_in_table(table: &mut Table, renamed: &[(Symbol, Symbol)]) {
    for cell in table.head.iter_mut().chain(table.rows.iter_mut().flatten()) {
        cell.rename(renamed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::{Arg, Phrase, phrase, sym};

    #[test]
    fn the_statement_and_the_phrases_within_it_follow_the_lines() {
        let sentence = phrase("doc.solution");
        let mut solution = Derivation {
            statement: vec![phrase("doc.own").with("text", sentence.clone())],
            method: Some(sentence.clone()),
            to_find: vec![sentence.clone()],
            sign_rule: Some(sentence),
            ..Derivation::default()
        };
        rename_in_sentences(&mut solution, vec![(sym("r"), sym("r*"))]);

        let Arg::Phrase(inner) = &solution.statement[0].args[0].1 else {
            panic!("the paragraph has lost its sentence");
        };
        let mut all: Vec<&Phrase> = vec![inner, &solution.to_find[0]];
        all.extend(solution.method.iter().chain(&solution.sign_rule));
        assert!(all.iter().all(|own| own.symbol("r") == sym("r*")));
    }
}
