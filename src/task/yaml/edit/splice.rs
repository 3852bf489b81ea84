//! The cuts in a text that replace, add, remove or rename one member. Paths here name only what the
//! text itself has, and nothing that an alias or a merge brings.

use std::ops::Range;

use serde_json::{Value, json};

use super::change::PathStep;
use super::layout::{Collection, Member, Placed, PlacedForm};
use super::lines::{
    after_blanks, after_sign, after_whitespace, before_blanks, column, is_one_line, line_end,
    line_start, next_line_start, next_token, previous_line_end, starts_line,
};
use super::scalar::{ScalarPlace, scalar};
use super::style::{FileStyle, flow, flow_member, is_block, one_line};

struct Splice {
    range: Range<usize>,
    new: String,
}

impl Splice {
    fn of(range: Range<usize>, new: impl Into<String>) -> Splice {
        let new = new.into();
        Splice { range, new }
    }

    fn insertion(at: usize, new: String) -> Splice {
        Splice::of(at..at, new)
    }
}

pub struct EditedFile<'a> {
    text: &'a str,
    pub root: Placed,
    style: FileStyle,
}

impl<'a> EditedFile<'a> {
    pub fn read(text: &'a str) -> Option<EditedFile<'a>> {
        let root = Placed::root(text)?;
        let style = FileStyle::of(text, &root);
        Some(EditedFile { text, root, style })
    }

    pub fn replacing(&self, path: &[PathStep], value: &Value) -> Option<String> {
        let Some((step, parent)) = path.split_last() else {
            return self.spliced(vec![self.new_root(value)]);
        };
        let parent = self.root.at(parent)?;
        let member = parent.member(step)?;

        self.spliced(if parent.collection()?.is_flow {
            vec![self.new_flow_value(member, value)]
        } else {
            self.new_block_value(path, member, value)?
        })
    }

    /// Puts the path's last step after the members that its parent has.
    pub fn adding(&self, path: &[PathStep], value: &Value) -> Option<String> {
        let (step, parent) = path.split_last()?;
        let parent = self.root.at(parent)?.collection()?;
        let last = parent.members.last()?;
        if parent.is_flow {
            return self.spliced(self.new_flow_member(last, &flow_member(step, value)));
        }

        let column = column(self.text, last.start);
        let model = (!parent.is_map).then_some(&last.value);
        let member = self.style.block_member(path, value, model, column);
        let end = line_end(self.text, last.end());
        self.spliced(vec![Splice::insertion(
            end,
            self.style.new_line(column) + &member,
        )])
    }

    pub fn removing(&self, path: &[PathStep]) -> Option<String> {
        let (step, parent_path) = path.split_last()?;
        let parent = self.root.at(parent_path)?.collection()?;
        let at = parent.position(step)?;
        let member = &parent.members[at];

        if parent.members.len() == 1 {
            self.emptying(parent_path, parent)
        } else if parent.is_flow {
            self.spliced(self.without_flow_member(&parent.members, at))
        } else {
            self.spliced(vec![self.without_lines(member.start, member.end())])
        }
    }

    /// Repeats of the key are renamed with it.
    pub fn renaming(&self, path: &[PathStep], to: &str) -> Option<String> {
        let (step, parent) = path.split_last()?;
        let parent = self.root.at(parent)?;
        let key = parent.member(step)?.key.as_ref()?;
        let place = if parent.collection()?.is_flow {
            ScalarPlace::FlowKey
        } else {
            ScalarPlace::BlockKey
        };

        let text = self.spliced(vec![self.in_line(key.range.clone(), &scalar(to, place))])?;
        if text == self.text {
            return None;
        }
        let repeat = EditedFile::read(&text)?.renaming(path, to);
        Some(repeat.unwrap_or(text))
    }

    /// The splices come in the order of the text.
    fn spliced(&self, splices: Vec<Splice>) -> Option<String> {
        let mut out = String::new();
        let mut copied = 0;
        for Splice { range, new } in splices {
            out += self.text.get(copied..range.start)?;
            out += &new;
            copied = range.end;
        }
        Some(out + self.text.get(copied..)?)
    }

    /// A splice that keeps the line's comment in its column, where there is room.
    fn in_line(&self, range: Range<usize>, new: &str) -> Splice {
        let text = self.text;
        let Some(comment) = self.root.comment_after(text, range.end) else {
            return Splice::of(range, new);
        };

        let code_end = before_blanks(text, comment).max(range.end);
        let code = format!("{new}{}", &text[range.end..code_end]);
        let line = format!(
            "{}{code}",
            &text[line_start(text, range.start)..range.start]
        );
        let room = column(text, comment).saturating_sub(column(&line, line.len()));
        if code_end + room == comment && room > 0 || text[code_end..comment].contains('\t') {
            return Splice::of(range, new);
        }
        Splice::of(range.start..comment, code + &" ".repeat(room.max(1)))
    }

    /// Takes out all from `start` through the line of `end`. After a dash or a bracket, what
    /// follows moves up.
    fn without_lines(&self, start: usize, end: usize) -> Splice {
        let text = self.text;
        let end = line_end(text, end);
        let range = if !starts_line(text, start) {
            start..after_whitespace(text, end)
        } else if end < text.len() {
            line_start(text, start)..next_line_start(text, end)
        } else {
            previous_line_end(text, start).unwrap_or(0)..end
        };
        Splice::of(range, "")
    }

    fn new_root(&self, value: &Value) -> Splice {
        let range = self.root.range.clone();
        let written = if is_block(&[], value, Some(&self.root)) {
            self.style.block(&[], value, 0)
        } else if value.is_null() {
            String::new()
        } else {
            flow(value)
        };

        let line_break = self.style.line_break;
        let is_at_margin = column(self.text, range.start) == 0;
        let before = if is_at_margin { "" } else { line_break };
        let after = if range.is_empty() { line_break } else { "" };
        self.in_line(range, &format!("{before}{written}{after}"))
    }

    fn new_flow_value(&self, member: &Member, value: &Value) -> Splice {
        let mut range = member.value.range.clone();
        if !range.is_empty() {
            return self.in_line(range, &flow(value));
        }

        let next = after_blanks(self.text, range.end);
        if self.text[next..].starts_with([',', '}']) {
            range.end = next;
        }
        let colon = if member.sign_end.is_some() { "" } else { ":" };
        self.in_line(range, &format!("{colon} {}", flow(value)))
    }

    fn new_block_value(
        &self,
        path: &[PathStep],
        member: &Member,
        value: &Value,
    ) -> Option<Vec<Splice>> {
        let text = self.text;
        let old = &member.value;
        let sign_end = member.sign_end?;
        let lines_below = self.lines_below(sign_end, old);
        let head = sign_end..self.head_end(sign_end, old);

        let is_block = is_block(path, value, Some(old));
        let inner = self.inner_column(path, member, value);
        let written = if is_block {
            self.style.block(path, value, inner)
        } else {
            one_line(value)
        };

        if is_block && (member.key.is_some() || lines_below.is_some()) {
            let end = line_end(text, old.range.end);
            let above = lines_below.and_then(|start| previous_line_end(text, start));
            let block = self.style.new_line(inner) + &written;
            let block = Splice::of(above.unwrap_or(end)..end, block);
            return Some(vec![self.in_line(head, ""), block]);
        }

        let gap = if written.is_empty() {
            ""
        } else if head.is_empty() || is_block {
            " "
        } else {
            &text[sign_end..after_blanks(text, sign_end)]
        };
        let mut splices = vec![self.in_line(head, &format!("{gap}{written}"))];
        splices.extend(lines_below.map(|start| self.without_lines(start, old.range.end)));
        Some(splices)
    }

    /// A block that replaces one of its own kind keeps that one's column.
    fn inner_column(&self, path: &[PathStep], member: &Member, value: &Value) -> usize {
        match member.value.block_members().first() {
            Some(first) if first.key.is_some() == value.is_object() && member.key.is_some() => {
                column(self.text, first.start)
            }
            _ => {
                let outer = column(self.text, member.start);
                self.style.inner_column(path, value, outer)
            }
        }
    }

    /// Where a value starts, if it has whole lines below that of its key or its dash.
    fn lines_below(&self, sign_end: usize, value: &Placed) -> Option<usize> {
        let text = self.text;
        let start = match (&value.form, value.block_members().first()) {
            (_, Some(first)) => first.start,
            (PlacedForm::BlockScalar, _) if is_one_line(text, sign_end, value.range.start) => {
                next_line_start(text, sign_end).min(value.range.end)
            }
            _ => value.range.start,
        };
        (!is_one_line(text, sign_end, start)).then_some(start)
    }

    /// The end of what a value has beside its key or its dash, such as an anchor or a `|`.
    fn head_end(&self, sign_end: usize, value: &Placed) -> usize {
        if self.lines_below(sign_end, value).is_none() {
            return value.range.end;
        }
        let comment = self.root.comment_after(self.text, sign_end);
        before_blanks(self.text, comment.unwrap_or(line_end(self.text, sign_end)))
    }

    /// Brackets with a line for each member get one line more.
    fn new_flow_member(&self, last: &Member, member: &str) -> Vec<Splice> {
        let text = self.text;
        let end = last.end();
        if !starts_line(text, last.start) {
            // A comma must not touch the colon of an empty value.
            let gap = if last.value.range.is_empty() { " " } else { "" };
            return vec![self.in_line(end..end, &format!("{gap}, {member}"))];
        }

        let line = self.style.new_line(column(text, last.start)) + member;
        match after_sign(text, end, ',') {
            Some(comma_end) if self.ends_line(comma_end) => {
                vec![Splice::insertion(line_end(text, comma_end), line + ",")]
            }
            None if self.ends_line(end) => vec![
                self.in_line(end..end, ","),
                Splice::insertion(line_end(text, end), line),
            ],
            _ => vec![Splice::insertion(end, format!(",{line}"))],
        }
    }

    fn without_flow_member(&self, members: &[Member], at: usize) -> Vec<Splice> {
        let text = self.text;
        let member = &members[at];
        let previous_end = members[..at].last().map(Member::end);
        let comma_end = after_sign(text, member.end(), ',');
        let end = comma_end.unwrap_or(member.end());

        if at + 1 < members.len() && !self.ends_line(end) {
            return vec![self.in_line(member.start..after_blanks(text, end), "")];
        }
        if let Some(previous_end) = previous_end
            && (is_one_line(text, previous_end, member.start)
                || !self.ends_line(end) && !text[previous_end..member.start].contains('#'))
        {
            return vec![self.in_line(previous_end..member.end(), "")];
        }
        if !self.ends_line(end) {
            return vec![self.in_line(member.start..end, "")];
        }

        // The member before becomes the last, and goes without a comma if this one did.
        let spare_comma = previous_end
            .filter(|_| comma_end.is_none())
            .and_then(|previous_end| after_sign(text, previous_end, ','));
        let mut splices = Vec::from_iter(spare_comma.map(|end| self.in_line(end - 1..end, "")));
        splices.push(self.without_lines(member.start, end));
        splices
    }

    /// Leaves `[]` or `{}` of a collection with one member.
    fn emptying(&self, path: &[PathStep], parent: &Collection) -> Option<String> {
        let text = self.text;
        let member = parent.members.first()?;
        let start = self.root.at(path)?.range.start;
        let empty = if parent.is_map { json!({}) } else { json!([]) };

        if parent.is_flow && text.get(start..member.start)?.contains('#') {
            self.spliced(self.without_flow_member(&parent.members, 0))
        } else if !parent.is_flow && (path.is_empty() || !starts_line(text, member.start)) {
            let range = member.start..line_end(text, member.end());
            self.spliced(vec![Splice::of(range, flow(&empty))])
        } else {
            self.replacing(path, &empty)
        }
    }

    /// Whether no more than a comment follows.
    fn ends_line(&self, at: usize) -> bool {
        next_token(self.text, at) >= line_end(self.text, at)
    }
}
