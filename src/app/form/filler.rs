//! Walks a kind's declaration beside a task's tree.

use serde_json::{Value, json};

use super::marks::FieldMarks;
use super::skeleton::{blank, blank_map, holds, recast, switch};
use super::spot::TreeSpot;
use super::typing::{Typing, number_and_unit};
use super::widget::{Control, FormAction, OwnName, Widget};
use crate::app::words::PageWords;
use crate::notation::{Math, fold_look_alikes, with_greek_letter};
use crate::quantity::{Measure, Units};
use crate::render::Wording;
use crate::task::input::form::{Entry, Form, Key, Presence, all_keys, leading_keys};
use crate::task::input::{Input, keyword};
use crate::task::{CommonInput, KindKeys, Lang, limits};

/// The keys whose text may run to several lines.
const PROSE_FIELDS: [&str; 3] = ["statement", "find", "questions"];

pub struct FormFiller<'a> {
    root: &'a TreeSpot<'a>,
    marks: FieldMarks,
    units: Units,
    lang: Lang,
    wording: &'static Wording,
    words: &'static PageWords,
}

/// One value to fill in.
#[derive(Clone, Copy)]
struct Slot<'a> {
    /// For an item, that of its list.
    key: &'a Key,
    form: &'a Form,
    spot: &'a TreeSpot<'a>,
    is_optional: bool,
}

/// The whole form.
impl<'a> FormFiller<'a> {
    pub fn new(root: &'a TreeSpot<'a>, marks: FieldMarks, units: Units, lang: Lang) -> Self {
        FormFiller {
            root,
            marks,
            units,
            lang,
            wording: Wording::built_in(lang),
            words: PageWords::of(lang),
        }
    }

    /// The widgets of each of the page's tabs.
    pub fn sections(&self, kind: KindKeys) -> Value {
        let root = self.root;
        let of_file = KindKeys::of_all_variants();
        json!({
            "task": self.of_task(kind, root),
            "print": self.of_print(&of_file, root),
            "variants": self.of_variants(&of_file, root),
        })
    }

    fn of_task(&self, kind: KindKeys, root: &TreeSpot) -> Vec<Widget> {
        let common = CommonInput::entries();
        let mut widgets = Vec::new();
        for (at, layer) in root.layers().iter().enumerate() {
            if at == 0 || layer.member("given").is_written() {
                widgets.extend(self.entries(&only(common, &["given"]), layer));
            }
        }
        widgets.extend(self.entries((kind.entries)(), root));

        let conventions = self.entries(&only(common, &["conventions"]), root);
        widgets.extend(conventions.into_iter().map(Widget::folded));
        let texts = only(common, &["title", "statement", "find", "questions"]);
        let texts = self.entries(&texts, root);
        widgets.push(Widget::group("#texts".into(), self.words.word("texts"), texts).folded());
        widgets
    }

    fn of_print(&self, of_file: &[Entry], root: &TreeSpot) -> Vec<Widget> {
        let mut widgets = self.entries(&only(of_file, &["lang"]), root);
        widgets[0].label = self.words.word("documents-language");
        widgets.extend(self.entries(inside(of_file, "page"), &root.member("page")));
        widgets
    }

    /// Without the table and the schemes, which the page shows as a grid and as pictures.
    fn of_variants(&self, of_file: &[Entry], root: &TreeSpot) -> Vec<Widget> {
        let variants = root.member("variants");
        let mut names = vec!["cipher"];
        if variants.member("rows").is_written() {
            names.push("rows");
        } else if !variants.member("table").is_written() {
            names.push("random");
        }

        let keys = all_keys(inside(of_file, "variants")).into_iter();
        let keys = keys.filter(|key| names.contains(&key.name));
        keys.flat_map(|key| self.key(key, &variants, true))
            .collect()
    }
}

/// The keys of the map under this key.
fn inside<'a>(entries: &'a [Entry], name: &str) -> &'a [Entry] {
    match all_keys(entries).into_iter().find(|key| key.name == name) {
        Some(Key {
            form: Form::Map(inner),
            ..
        }) => inner,
        _ => &[],
    }
}

fn only(entries: &[Entry], names: &[&str]) -> Vec<Entry> {
    let is_named = |entry: &&Entry| matches!(entry, Entry::Key(key) if names.contains(&key.name));
    entries.iter().filter(is_named).cloned().collect()
}

/// The keys of a map.
impl FormFiller<'_> {
    fn entries(&self, entries: &[Entry], map: &TreeSpot) -> Vec<Widget> {
        let of_entry = |entry: &Entry| match entry {
            Entry::Key(key) if key.presence == Presence::Unused => Vec::new(),
            Entry::Key(key) => self.key(key, map, key.presence != Presence::Required),
            Entry::OneOf {
                groups,
                is_required,
            } => self.one_of(groups, *is_required, map),
            Entry::Tagged { tag, groups } => self.tagged(tag, groups, map),
        };
        entries.iter().flat_map(of_entry).collect()
    }

    fn key(&self, key: &Key, map: &TreeSpot, is_optional: bool) -> Vec<Widget> {
        let spot = match key.form {
            Form::List(_) => map.list(key.name),
            _ => map.of(key),
        };
        let mut widgets = self.value(Slot {
            key,
            form: &key.form,
            spot: &spot,
            is_optional,
        });

        widgets[0].is_spare = key.is_seldom && !spot.is_written();
        widgets[0].label = self.label(key);
        widgets[0].help = self.wording.help(key).map(String::from);
        if let Some(scheme) = spot.scheme_label() {
            widgets[0].label += &self.words.word("in-scheme").replace("{label}", scheme);
        }
        widgets
    }

    fn label(&self, key: &Key) -> String {
        self.wording.label(key).unwrap_or(key.name).into()
    }

    /// A group goes by its first key.
    fn group_label(&self, group: &[Entry]) -> String {
        all_keys(group)
            .first()
            .map_or(String::new(), |key| self.label(key))
    }

    /// While nothing is chosen, the first group is shown.
    fn one_of(&self, groups: &[Vec<Entry>], is_required: bool, map: &TreeSpot) -> Vec<Widget> {
        let is_written = |group: &Vec<Entry>| {
            let mut keys = leading_keys(group).into_iter();
            keys.any(|key| map.member(key).is_written())
        };
        let chosen = groups.iter().position(is_written).unwrap_or(0);
        let is_default = |at: usize| at == 0 && !is_required;

        let option = |(at, group): (usize, &Vec<Entry>)| {
            let to = if is_default(at) { &[] } else { &group[..] };
            FormAction::new(self.group_label(group), switch(map, &groups[chosen], to))
        };
        let control = Control::Select {
            options: groups.iter().enumerate().map(option).collect(),
            chosen: Some(chosen),
            names_next: true,
        };
        let id = format!("{}#{}", map.id(), leading_keys(&groups[0]).join("+"));
        let mut widgets = vec![Widget::new(id, self.words.word("given-as"), control)];

        match &groups[chosen][..] {
            [Entry::Key(first), rest @ ..] if is_default(chosen) => {
                widgets.extend(self.key(first, map, true));
                widgets[0].is_spare = widgets[1].is_spare;
                widgets.extend(self.entries(rest, map));
            }
            group => widgets.extend(self.entries(group, map)),
        }
        widgets
    }

    fn tagged(&self, tag: &Key, groups: &[(&str, Vec<Entry>)], map: &TreeSpot) -> Vec<Widget> {
        let mut widgets = self.key(tag, map, false);
        let Control::Select {
            options, chosen, ..
        } = &mut widgets[0].control
        else {
            return widgets;
        };

        let current = chosen.map_or(&[][..], |at| &groups[at].1);
        for (option, (_, group)) in options.iter_mut().zip(groups) {
            option.edits.extend(switch(map, current, group));
        }
        widgets.extend(self.entries(current, map));
        widgets
    }
}

/// Values. Each gives one widget, but for a choice that is followed by what was chosen.
impl FormFiller<'_> {
    fn value(&self, slot: Slot) -> Vec<Widget> {
        let mut widget = match slot.form {
            Form::Either(forms) => return self.either(slot, forms),
            Form::Quantity(measures, _) => self.input(slot, Some(measures)),
            Form::Text | Form::Scheme => self.input(slot, None),
            Form::NameIn(owner) => self.name_select(slot, owner),
            Form::Word(words) => self.select(slot, words, Vec::new()),
            Form::Map(entries) => self.map(slot, entries),
            Form::List(item) => self.list(slot, item),
            Form::Named(item) => self.named(slot, item),
        };
        widget.notices = match widget.control {
            Control::Group { .. } => self.marks.claim_group(slot.spot),
            _ => self.marks.claim_value(slot.spot),
        };
        if slot.is_optional && !slot.spot.is_written() {
            widget = widget.folded();
        }
        vec![widget]
    }

    /// `measures` is `None` for a text, and empty for a quantity of any sort.
    fn input(&self, slot: Slot, measures: Option<&[Measure]>) -> Widget {
        let written = slot.spot.text();
        let default = match slot.key.presence {
            Presence::Default(text) => text,
            _ => "",
        };
        let mut text = written.unwrap_or(default).to_owned();
        let mut unit = String::new();
        let mut added_unit = measures.map(|own| self.usual_unit(own));

        match measures.and_then(|_| number_and_unit(&text, self.lang)) {
            Some(quantity) if !quantity.unit.is_empty() => {
                text = quantity.number;
                unit = quantity.unit;
                added_unit = Some(quantity.typed_unit);
            }
            // Only zero goes without its unit, and a share without its per cent sign.
            Some(quantity) if quantity.number != "0" => {
                text = quantity.number;
                added_unit = added_unit.map(|own| own.replace('%', ""));
            }
            None if !text.is_empty() && measures.is_some() => text = with_greek_letter(&text),
            None if !text.is_empty() => {}
            _ => unit = added_unit.clone().unwrap_or_default(),
        }

        let placeholder = match (written, measures) {
            (None, Some([])) => self.words.word("any-quantity"),
            (None, _) => std::mem::take(&mut text),
            (Some(_), _) => String::new(),
        };
        let control = Control::Input {
            text,
            unit,
            placeholder,
            is_prose: PROSE_FIELDS.contains(&slot.key.name),
            typing: Typing {
                path: slot.spot.path.clone(),
                unit: added_unit,
                is_optional: slot.is_optional,
            },
        };
        Widget::new(slot.spot.id(), "", control)
    }

    /// Empty where a bare number has a meaning of its own.
    fn usual_unit(&self, measures: &[Measure]) -> String {
        match measures.first() {
            Some(measure) if !measures.contains(&Measure::Pure) => {
                self.wording.plain(Math::Unit(self.units.of(*measure)))
            }
            _ => String::new(),
        }
    }

    /// `others` follow the words.
    fn select(&self, slot: Slot, words: &[&str], others: Vec<FormAction>) -> Widget {
        let option = |word: &&str| {
            let label = self.wording.choice(slot.key, word).unwrap_or(word);
            FormAction::new(label, vec![slot.spot.set(*word)])
        };
        let mut options: Vec<FormAction> = words.iter().map(option).chain(others).collect();

        let mut typed = slot.spot.text();
        let mut chosen = None;
        if let Presence::Default(word) = slot.key.presence {
            typed = typed.or(Some(word));
        } else if slot.is_optional {
            chosen = (!slot.spot.is_written()).then_some(options.len());
            options.push(FormAction::new(
                self.words.word("unset"),
                vec![slot.spot.removal()],
            ));
        }
        let word = typed.and_then(|typed| keyword(typed, words));
        let chosen = chosen.or(words.iter().position(|own| Some(*own) == word));
        let control = Control::Select {
            options,
            chosen,
            names_next: false,
        };
        Widget::new(slot.spot.id(), "", control)
    }

    /// A name that the task lacks leaves nothing chosen.
    fn name_select(&self, slot: Slot, owner: &str) -> Widget {
        let named = self.root.member(owner).named();
        let option =
            |(name, _): &(&str, TreeSpot)| FormAction::new(*name, vec![slot.spot.set(*name)]);
        let typed = slot.spot.text().map(|own| fold_look_alikes(own.trim()));
        let is_typed = |(name, _): &(&str, TreeSpot)| Some(fold_look_alikes(name)) == typed;
        let control = Control::Select {
            options: named.iter().take(limits::ITEMS).map(option).collect(),
            chosen: named.iter().take(limits::ITEMS).position(is_typed),
            names_next: false,
        };
        Widget::new(slot.spot.id(), "", control)
    }

    fn map(&self, slot: Slot, entries: &[Entry]) -> Widget {
        let spot = slot.spot;
        let skeleton = blank_map(entries);
        let has_needs = skeleton.as_object().is_some_and(|map| !map.is_empty());
        if !spot.is_written() && has_needs {
            let mut group = Widget::group(spot.id(), "", Vec::new());
            group.buttons = vec![FormAction::new(
                self.words.word("add"),
                vec![spot.set(skeleton)],
            )];
            return group;
        }

        let mut group = Widget::group(spot.id(), "", self.entries(entries, spot));
        group.remove = (slot.is_optional && spot.is_written()).then(|| vec![spot.removal()]);
        group
    }

    fn list(&self, slot: Slot, form: &Form) -> Widget {
        let items = slot.spot.items();
        let mut widgets = Vec::new();
        for (number, spot) in (1..).zip(items.iter().take(limits::ITEMS)) {
            let mut item = self.item(slot, form, spot, items.len());
            item.label = format!("{number}");
            widgets.push(item);
        }

        let mut group = Widget::group(slot.spot.id(), "", widgets);
        let next = slot.spot.next_item();
        let add = |label, value| FormAction::new(label, vec![next.set(value)]);
        group.buttons = match form {
            Form::Map(entries) => match &entries[..] {
                [Entry::OneOf { groups, .. }] => {
                    let of_group = |own: &Vec<Entry>| add(self.group_label(own), blank_map(own));
                    groups.iter().map(of_group).collect()
                }
                _ => vec![add(self.words.word("add"), blank(form))],
            },
            _ => vec![add(self.words.word("add"), blank(form))],
        };
        group
    }

    fn named(&self, slot: Slot, form: &Form) -> Widget {
        let entries = slot.spot.named();
        let mut widgets = Vec::new();
        for (at, (name, spot)) in entries.iter().enumerate().take(limits::ITEMS) {
            let mut item = self.item(slot, form, spot, entries.len());
            // By its position, since renaming must not take the focus away.
            item.id = format!("{}#{at}", slot.spot.id());
            item.label = (*name).into();
            item.notices.extend(self.marks.claim_group(spot));
            item.name = Some(OwnName {
                text: (*name).into(),
                path: spot.path.clone(),
            });
            widgets.push(item);
        }

        let mut group = Widget::group(slot.spot.id(), "", widgets);
        let is_numbered = entries.iter().any(|(name, _)| name.parse::<f64>().is_ok());
        let prefix = if is_numbered { "" } else { "K" };
        // Things with keys of their own, such as nodes, go by letters.
        let letters = ('A'..='Z').filter(|_| matches!(form, Form::Map(_)) && !is_numbered);
        let numbered = (1..).map(|number| format!("{prefix}{number}"));
        let names = letters.map(String::from).chain(numbered);
        let mut fresh = names.map(|name| slot.spot.under(&name));
        if let Some(spot) = fresh.find(|own| !own.is_written()) {
            let edits = vec![spot.set(blank(form))];
            group
                .buttons
                .push(FormAction::new(self.words.word("add"), edits));
        }
        group
    }

    /// One of the `count` items of `owner`. An optional list goes with its last one.
    fn item(&self, owner: Slot, form: &Form, spot: &TreeSpot, count: usize) -> Widget {
        let mut widgets = self.value(Slot {
            key: owner.key,
            form,
            spot,
            is_optional: false,
        });
        let mut item = match widgets.len() {
            1 => widgets.remove(0),
            _ => Widget::group(format!("{}#item", spot.id()), "", widgets),
        };

        let removed = if owner.is_optional && count == 1 {
            owner.spot
        } else {
            spot
        };
        item.remove = Some(vec![removed.removal()]);
        item
    }

    /// Words are offered in a list, with the other forms after them. Without words, buttons lead
    /// from one form to another.
    fn either(&self, slot: Slot, forms: &[Form]) -> Vec<Widget> {
        let mut words = Vec::new();
        let mut others = Vec::new();
        flatten(forms, &mut words, &mut others);

        let is_word = slot
            .spot
            .text()
            .is_some_and(|typed| keyword(typed, &words).is_some());
        let current = others.iter().position(|form| holds(form, slot.spot));
        let current = current.filter(|_| !is_word && (slot.spot.is_written() || words.is_empty()));
        let action = |form: &&Form| {
            let edit = slot.spot.set(recast(slot.spot, form));
            FormAction::new(self.form_label(form, forms), vec![edit])
        };
        let mut actions: Vec<FormAction> = others.iter().map(action).collect();

        if words.is_empty() {
            let current = current.unwrap_or(0);
            let mut widgets = self.value(Slot {
                form: others[current],
                ..slot
            });
            actions.remove(current);
            widgets[0].buttons.extend(actions);
            return widgets;
        }

        let mut select = self.select(slot, &words, actions);
        select.id += "#form";
        let mut details = Vec::new();
        if let (Some(at), Control::Select { chosen, .. }) = (current, &mut select.control) {
            *chosen = Some(words.len() + at);
            let is_optional = false;
            details = self.value(Slot {
                form: others[at],
                is_optional,
                ..slot
            });
            details[0].label = self.label(slot.key);
        }
        select.notices = self.marks.claim_value(slot.spot);
        [select].into_iter().chain(details).collect()
    }

    fn form_label(&self, form: &Form, all: &[Form]) -> String {
        let is_list_of_maps =
            |own: &Form| matches!(own, Form::List(item) if matches!(**item, Form::Map(_)));
        self.words.word(match form {
            Form::Map(_) if all.iter().any(is_list_of_maps) => "as-one",
            Form::Map(_) => "in-detail",
            Form::List(_) => "as-list",
            Form::Named(_) => "as-pairs",
            _ => "as-number",
        })
    }
}

fn flatten<'a>(forms: &'a [Form], words: &mut Vec<&'static str>, others: &mut Vec<&'a Form>) {
    for form in forms {
        match form {
            Form::Either(inner) => flatten(inner, words, others),
            Form::Word(own) => words.extend(own),
            _ => others.push(form),
        }
    }
}
