//! The parts of a form, as the page draws them.

use serde::Serialize;

use super::typing::Typing;
use crate::task::yaml::{Edit, PathStep};

#[derive(Serialize)]
pub struct Widget {
    /// The same from one reading to the next, so that the page keeps the focus.
    pub id: String,
    pub label: String,
    pub help: Option<String>,
    /// Indices into the task's notices.
    pub notices: Vec<usize>,
    /// Its key, where that is the user's own word.
    pub name: Option<OwnName>,
    pub buttons: Vec<FormAction>,
    pub remove: Option<Vec<Edit>>,
    /// Out of sight until the user asks for more of its group.
    pub is_spare: bool,
    #[serde(flatten)]
    pub control: Control,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
pub enum Control {
    Input {
        text: String,
        /// Shown after the text.
        unit: String,
        placeholder: String,
        is_prose: bool,
        typing: Typing,
    },
    Select {
        options: Vec<FormAction>,
        chosen: Option<usize>,
        /// It chooses what the next widget is.
        names_next: bool,
    },
    Group {
        widgets: Vec<Widget>,
        is_folded: bool,
    },
}

#[derive(Serialize)]
pub struct OwnName {
    pub text: String,
    pub path: Vec<PathStep>,
}

#[derive(Serialize)]
pub struct FormAction {
    pub label: String,
    pub edits: Vec<Edit>,
}

impl FormAction {
    pub fn new(label: impl Into<String>, edits: Vec<Edit>) -> FormAction {
        FormAction {
            label: label.into(),
            edits,
        }
    }
}

impl Widget {
    pub fn new(id: String, label: impl Into<String>, control: Control) -> Widget {
        Widget {
            id,
            label: label.into(),
            help: None,
            notices: Vec::new(),
            name: None,
            buttons: Vec::new(),
            remove: None,
            is_spare: false,
            control,
        }
    }

    pub fn group(id: String, label: impl Into<String>, widgets: Vec<Widget>) -> Widget {
        let is_folded = false;
        Widget::new(id, label, Control::Group { widgets, is_folded })
    }

    pub fn folded(mut self) -> Widget {
        if let Control::Group { is_folded, .. } = &mut self.control {
            *is_folded = true;
        }
        self
    }
}
