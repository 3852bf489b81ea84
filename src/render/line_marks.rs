//! Traces filled source back to the lines of its templates.

use std::collections::BTreeMap;

/// Stands on both sides of a line's file and number. It is a private-use character, which no
/// template has.
const MARK: char = '\u{e000}';

const TAG_OPENERS: [&str; 3] = ["<%", "<<", "<#"];
const TAG_CLOSERS: [&str; 3] = ["%>", ">>", "#>"];

/// The template with its name and line number before each line that starts outside a tag.
pub fn marked(name: &str, template: &str) -> String {
    let mut marked = String::new();
    let mut opened = 0;
    let mut closed = 0;
    for (at, line) in template.lines().enumerate() {
        if opened <= closed {
            marked += &format!("{MARK}{name}:{}{MARK}", at + 1);
        }
        marked += line;
        marked.push('\n');
        opened += count(TAG_OPENERS, line);
        closed += count(TAG_CLOSERS, line);
    }
    marked
}

fn count(delimiters: [&str; 3], line: &str) -> usize {
    let counts = delimiters.map(|delimiter| line.matches(delimiter).count());
    counts.iter().sum()
}

#[derive(Clone, Copy)]
pub struct TemplateLine<'a> {
    pub file: &'a str,
    pub number: usize,
}

/// What a marked template gave, with the marks taken out again.
pub struct MarkedSource<'a> {
    pub source: String,
    /// Each mark's text, by its offset in the source.
    marks: BTreeMap<usize, &'a str>,
}

impl<'a> MarkedSource<'a> {
    pub fn read(filled: &'a str) -> MarkedSource<'a> {
        let mut source = String::new();
        let mut marks = BTreeMap::new();
        // Source and marks come by turns.
        let mut parts = filled.split(MARK);
        while let Some(text) = parts.next() {
            source += text;
            if let Some(mark) = parts.next() {
                marks.insert(source.len(), mark);
            }
        }
        MarkedSource { source, marks }
    }

    /// The line that gave the source at this offset.
    pub fn line_at(&self, offset: usize) -> Option<TemplateLine<'a>> {
        let (_, mark) = self.marks.range(..=offset).next_back()?;
        let (file, number) = mark.rsplit_once(':')?;
        let number = number.parse().ok()?;
        Some(TemplateLine { file, number })
    }
}
