//! The description of each kind's form as JSON. `docs/task-format.md` has its shape.

use serde_json::{Value, json};

use super::wording::Wording;
use crate::notation::Math;
use crate::quantity::{Measure, Units};
use crate::task::KindKeys;
use crate::task::input::form::{Entry, Form, Key, Presence};
use crate::task::input::{Interval, IntervalEnd};

const FORMAT: u32 = 1;

pub fn of_kinds(wording: &Wording, kinds: &[KindKeys]) -> Value {
    let of_kind = |kind: &KindKeys| {
        let writer = FormWriter {
            wording,
            units: kind.units(Units::default()),
        };
        json!({
            "kind": kind.name,
            "label": wording.find(&format!("{}.title", kind.name)),
            "fields": writer.entries(&[kind.of_scheme(), KindKeys::of_all_variants()].concat()),
        })
    };
    json!({
        "format": FORMAT,
        "lang": wording.lang.code(),
        "kinds": kinds.iter().map(of_kind).collect::<Vec<_>>(),
    })
}

struct FormWriter<'a> {
    wording: &'a Wording,
    units: Units,
}

impl FormWriter<'_> {
    fn entries(&self, entries: &[Entry]) -> Vec<Value> {
        entries.iter().filter_map(|own| self.entry(own)).collect()
    }

    fn entry(&self, entry: &Entry) -> Option<Value> {
        Some(match entry {
            Entry::Key(key) if key.presence == Presence::Unused => return None,
            Entry::Key(key) => self.field(key),
            Entry::OneOf {
                groups,
                is_required,
            } => {
                let groups: Vec<_> = groups.iter().map(|own| self.entries(own)).collect();
                json!({"one_of": groups, "required": is_required})
            }
            Entry::Tagged { tag, groups } => {
                let mut field = self.field(tag);
                for (at, (_, own)) in groups.iter().enumerate() {
                    field["value"]["choices"][at]["fields"] = self.entries(own).into();
                }
                field
            }
        })
    }

    fn field(&self, key: &Key) -> Value {
        let mut field = json!({
            "key": key.name,
            "label": self.wording.label(key),
            "required": key.presence == Presence::Required,
        });
        if let Some(help) = self.wording.help(key) {
            field["help"] = help.into();
        }
        if let Presence::Default(default) = key.presence {
            field["default"] = default.into();
        }
        if !key.aliases.is_empty() {
            field["aliases"] = key.aliases.clone().into();
        }
        field["value"] = self.value(key, &key.form);
        field
    }

    fn value(&self, key: &Key, form: &Form) -> Value {
        match form {
            Form::Quantity(measures, interval) => self.quantity(measures, *interval),
            Form::Text | Form::NameIn(_) => json!({"type": "text"}),
            Form::Word(words) => {
                let choice =
                    |word: &&str| json!({"word": word, "label": self.wording.choice(key, word)});
                json!({"type": "word", "choices": words.iter().map(choice).collect::<Vec<_>>()})
            }
            Form::Map(entries) => json!({"type": "map", "fields": self.entries(entries)}),
            Form::List(item) => json!({"type": "list", "item": self.value(key, item)}),
            Form::Named(item) => json!({"type": "named", "item": self.value(key, item)}),
            Form::Either(forms) => {
                let options: Vec<Value> = forms.iter().map(|own| self.value(key, own)).collect();
                json!({"type": "either", "options": options})
            }
            Form::Scheme => json!({"type": "scheme"}),
        }
    }

    fn quantity(&self, measures: &[Measure], interval: Interval) -> Value {
        let unit = |measure: &Measure| self.wording.plain(Math::Unit(self.units.of(*measure)));
        let units: Vec<String> = measures.iter().map(unit).collect();
        let mut value = json!({"type": "quantity", "units": units});

        let mut bound = |end: Option<IntervalEnd>, allowed: &str, excluded: &str| {
            if let Some(end) = end {
                value[if end.is_allowed { allowed } else { excluded }] = end.value.into();
            }
        };
        bound(interval.low, "at_least", "above");
        bound(interval.high, "at_most", "below");
        value
    }
}
