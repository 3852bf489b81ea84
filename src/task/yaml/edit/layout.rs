//! Where each value stands in the text. Aliases and merges are left as they are typed.

use std::ops::Range;

use libyaml_safer::{
    Event, EventData, MappingStyle, Mark, Parser, ScalarStyle, Scanner, SequenceStyle,
};

use super::change::PathStep;
use super::lines::{after_sign, line_end};

pub struct Placed {
    /// With its anchor and its tag, and without a comment after it.
    pub range: Range<usize>,
    pub anchor: Option<String>,
    pub form: PlacedForm,
}

pub enum PlacedForm {
    Scalar(String),
    /// Lines of text under `|` or `>`.
    BlockScalar,
    Alias(String),
    Collection(Collection),
}

pub struct Collection {
    pub is_map: bool,
    pub is_flow: bool,
    pub members: Vec<Member>,
}

/// An entry of a map, or an item of a list.
pub struct Member {
    /// Its key, its dash, or else its value.
    pub start: usize,
    pub key: Option<Placed>,
    /// The end of its colon or its dash.
    pub sign_end: Option<usize>,
    pub value: Placed,
}

impl Member {
    pub fn end(&self) -> usize {
        self.value.range.end
    }

    pub fn key_text(&self) -> Option<&str> {
        match &self.key.as_ref()?.form {
            PlacedForm::Scalar(text) => Some(text),
            _ => None,
        }
    }
}

impl Collection {
    pub fn position(&self, step: &PathStep) -> Option<usize> {
        match step {
            PathStep::Index(at) => (!self.is_map && *at < self.members.len()).then_some(*at),
            PathStep::Key(key) => {
                let mut members = self.members.iter();
                members.position(|member| member.key_text() == Some(key))
            }
        }
    }
}

impl Placed {
    /// The root of a text that `parse` accepts.
    pub fn root(text: &str) -> Option<Placed> {
        // The parser panics if a block scalar ends without a line break.
        let ended = format!("{text}\n");
        if has_tag_before_comma(&ended) {
            return None;
        }

        let mut parser = Parser::new();
        parser.set_input(ended.as_bytes());
        let mut reader = LayoutReader { text, parser };

        loop {
            let event = reader.parser.parse().ok()?;
            match event.data {
                EventData::StreamStart { .. } | EventData::DocumentStart { .. } => {}
                EventData::StreamEnd => return Some(Placed::nothing(text.len())),
                _ => return reader.value(event),
            }
        }
    }

    fn nothing(at: usize) -> Placed {
        Placed {
            range: at..at,
            anchor: None,
            form: PlacedForm::Scalar(String::new()),
        }
    }

    pub fn collection(&self) -> Option<&Collection> {
        match &self.form {
            PlacedForm::Collection(collection) => Some(collection),
            _ => None,
        }
    }

    pub fn members(&self) -> &[Member] {
        self.collection().map_or(&[], |own| &own.members)
    }

    /// The members of a block map or a block list.
    pub fn block_members(&self) -> &[Member] {
        let block = self.collection().filter(|own| !own.is_flow);
        block.map_or(&[], |own| &own.members)
    }

    pub fn member(&self, step: &PathStep) -> Option<&Member> {
        self.members().get(self.collection()?.position(step)?)
    }

    /// This value and those along the path, as far as the text itself has them.
    pub fn along(&self, path: &[PathStep]) -> Vec<&Placed> {
        let below = path.iter().scan(self, |placed, step| {
            *placed = &placed.member(step)?.value;
            Some(*placed)
        });
        [self].into_iter().chain(below).collect()
    }

    pub fn at(&self, path: &[PathStep]) -> Option<&Placed> {
        self.along(path).get(path.len()).copied()
    }

    /// This value and all within it, keys included.
    pub fn all(&self) -> Vec<&Placed> {
        let mut all = vec![self];
        for member in self.members() {
            all.extend(member.key.iter().flat_map(Placed::all));
            all.extend(member.value.all());
        }
        all
    }

    /// Where a comment starts in the rest of a line. A `#` within a scalar starts none.
    pub fn comment_after(&self, text: &str, at: usize) -> Option<usize> {
        let mut scalars = self.all();
        scalars.retain(|own| matches!(own.form, PlacedForm::Scalar(_)));

        let signs = text[at..line_end(text, at)].match_indices('#');
        let mut offsets = signs.map(|(offset, _)| at + offset);
        offsets.find(|sign| scalars.iter().all(|own| !own.range.contains(sign)))
    }
}

/// The parser panics at `[!!str, a]`. To tell such a tag from a `!` in a text or a comment, the
/// sign is changed for a letter, which starts a token only where a tag did.
fn has_tag_before_comma(text: &str) -> bool {
    let is_before_comma = |at: &usize| {
        let rest = &text[*at..];
        let end = rest.find([',', ' ', '\n']);
        end.is_some_and(|end| rest[end..].starts_with(','))
    };
    let signs = text.match_indices('!').map(|(at, _)| at);
    let suspects: Vec<_> = signs.filter(is_before_comma).collect();
    if suspects.is_empty() {
        return false;
    }

    let mut masked = text.as_bytes().to_vec();
    for at in &suspects {
        masked[*at] = b'x';
    }
    let mut scanner = Scanner::new();
    scanner.set_input(masked.as_slice());
    scanner.any(|token| {
        token.map_or(true, |own| {
            suspects.contains(&(own.start_mark.index as usize))
        })
    })
}

struct LayoutReader<'a> {
    text: &'a str,
    parser: Parser<&'a [u8]>,
}

impl LayoutReader<'_> {
    fn offset(&self, mark: Mark) -> usize {
        self.text.floor_char_boundary(mark.index as usize)
    }

    fn value(&mut self, event: Event) -> Option<Placed> {
        let mut range = self.offset(event.start_mark)..self.offset(event.end_mark);
        let (anchor, form) = match event.data {
            EventData::Alias { anchor } => (None, PlacedForm::Alias(anchor)),
            EventData::Scalar {
                anchor,
                style: ScalarStyle::Literal | ScalarStyle::Folded,
                ..
            } => {
                range.end = self.text[..range.end].trim_ascii_end().len();
                (anchor, PlacedForm::BlockScalar)
            }
            EventData::Scalar { anchor, value, .. } => (anchor, PlacedForm::Scalar(value)),
            EventData::SequenceStart { anchor, style, .. } => {
                let list = Collection {
                    is_map: false,
                    is_flow: style == SequenceStyle::Flow,
                    members: Vec::new(),
                };
                (anchor, self.filled(list, &mut range)?)
            }
            EventData::MappingStart { anchor, style, .. } => {
                let map = Collection {
                    is_map: true,
                    is_flow: style == MappingStyle::Flow,
                    members: Vec::new(),
                };
                (anchor, self.filled(map, &mut range)?)
            }
            _ => return None,
        };
        Some(Placed {
            range,
            anchor,
            form,
        })
    }

    /// `range` comes as that of the opening, and grows over each member.
    fn filled(&mut self, mut own: Collection, range: &mut Range<usize>) -> Option<PlacedForm> {
        // A list that is not indented under its key opens with its first dash.
        if !own.is_map && self.text[range.clone()].ends_with('-') {
            range.end -= 1;
        }

        loop {
            let event = self.parser.parse().ok()?;
            if matches!(event.data, EventData::SequenceEnd | EventData::MappingEnd) {
                // The map in `[a: 1]` has no brackets.
                let bracket = if own.is_map { '}' } else { ']' };
                let start = self.offset(event.start_mark);
                if own.is_flow && self.text[start..].starts_with(bracket) {
                    range.end = start + 1;
                }
                return Some(PlacedForm::Collection(own));
            }

            let first = self.value(event)?;
            let member = if own.is_map {
                self.entry(first)?
            } else {
                let dash_end = after_sign(self.text, range.end, '-').filter(|_| !own.is_flow);
                item(dash_end, first)
            };
            range.end = member.end();
            own.members.push(member);
        }
    }

    fn entry(&mut self, key: Placed) -> Option<Member> {
        let event = self.parser.parse().ok()?;
        let sign_end = after_sign(self.text, key.range.end, ':');
        let mut value = self.value(event)?;
        // The parser may give an empty value the place of the next token.
        if value.range.is_empty() {
            value = Placed::nothing(sign_end.unwrap_or(key.range.end));
        }

        Some(Member {
            start: key.range.start,
            key: Some(key),
            sign_end,
            value,
        })
    }
}

fn item(dash_end: Option<usize>, value: Placed) -> Member {
    Member {
        start: dash_end.map_or(value.range.start, |end| end - 1),
        key: None,
        sign_end: dash_end,
        value,
    }
}
