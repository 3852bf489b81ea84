//! Typst source for text, formulas and pictures. Whatever is not built here reaches Typst as a string.

use std::fmt::Write;

use minijinja::Value;

use super::formula::Formulas;
use super::wording::Piece;
use crate::draw::{Level, Picture, Run};

/// A Typst string literal.
pub fn quoted(text: &str) -> String {
    let mut literal = String::with_capacity(text.len() + 2);
    literal.push('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => literal.extend(['\\', c]),
            '\n' => literal.push_str("\\n"),
            c if c.is_control() => literal.push(' '),
            c => literal.push(c),
        }
    }
    literal + "\""
}

/// A Typst expression that a template prints as it is.
pub fn expression(source: String) -> Value {
    Value::from_safe_string(source)
}

/// Text with formulas in it, as a content block.
pub fn rich(formulas: Formulas, pieces: Vec<Piece>) -> Value {
    if let [Piece::Text(text)] = &pieces[..] {
        return text.as_str().into();
    }
    let mut source = String::from("[");
    for piece in pieces {
        let _ = match piece {
            Piece::Text(text) => write!(source, "#{}", quoted(&text)),
            Piece::Math(math) => {
                // A short formula is not broken across lines.
                let set = Formulas {
                    slashed: true,
                    ..formulas
                }
                .set(&math);
                if set.width < 16.0 && matches!(math, crate::notation::Math::Row(_)) {
                    write!(source, "#box(${}$)", set.source)
                } else {
                    write!(source, "${}$", set.source)
                }
            }
        };
    }
    expression(source + "]")
}

fn run(run: &Run) -> String {
    let style = if run.italic { "style:\"italic\"," } else { "" };
    match run.level {
        Level::Base if !run.italic => quoted(&run.text),
        Level::Base => format!("text({style}{})", quoted(&run.text)),
        level => {
            format!(
                "text({style}size:{}pt,baseline:{}pt,{})",
                level.size_pt(),
                level.drop_pt(),
                quoted(&run.text)
            )
        }
    }
}

/// The picture's lines as an embedded SVG, with its labels set over them.
pub fn picture(picture: &Picture) -> Value {
    let size = format!(
        "width:{:.2}mm,height:{:.2}mm",
        picture.size.x, picture.size.y
    );
    let mut source = format!(
        "block({size},{{\n{LABEL_STYLE}\nset text(size:{}pt)\n",
        crate::draw::LABEL_PT
    );
    let _ = writeln!(
        source,
        "place(top+left,image(bytes({}),format:\"svg\",{size}))",
        quoted(&picture.geometry())
    );
    for label in &picture.labels {
        let runs = label.runs.iter().map(run).collect::<Vec<_>>().join("+");
        let _ = writeln!(
            source,
            "place(top+left,dx:{:.2}mm,dy:{:.2}mm,{runs})",
            label.origin.x, label.origin.y
        );
    }
    expression(source + "})")
}

/// Labels are set exactly as they were measured, whatever a template does to the body text.
const LABEL_STYLE: &str = "set text(font:(\"New Computer Modern\",\"New Computer Modern Math\",\"Libertinus Serif\"),weight:400,\
    top-edge:\"baseline\",bottom-edge:\"baseline\",kerning:false,ligatures:false,hyphenate:false,overhang:false);set par(justify:false)";
