//! Typst source for text with formulas, and for pictures.

use std::fmt::Write;

use minijinja::Value;

use super::formula::Formulas;
use super::literal::quoted;
use super::spelling::COMBINING_BAR;
use super::wording::Piece;
use crate::draw::{FINE_MM, LABEL_PT, Level, Picture, Point, Run, fine};
use crate::notation::Math;

/// A formula in a sentence is not broken across lines if it is shorter than this, in ems.
const SHORT_FORMULA: f64 = 16.0;

/// Of the bar over a label's letter: in ems above the baseline, and its thickness.
pub const BAR_RISE: f64 = 0.83;
pub const BAR_STROKE_PT: f64 = 0.4;

/// Labels are set exactly as they were measured, whatever a template does to the body text.
const LABEL_STYLE: &str = concat!(
    r#"set text(font:("New Computer Modern","New Computer Modern Math","Libertinus Serif"),"#,
    r#"weight:400,top-edge:"baseline",bottom-edge:"baseline","#,
    "kerning:false,ligatures:false,hyphenate:false,overhang:false);",
    "set par(justify:false)",
);

/// A Typst expression that a template prints as it is.
pub fn expression(source: String) -> Value {
    Value::from_safe_string(source)
}

/// What a template would print for a text.
pub fn as_source(text: &Value) -> String {
    if text.is_safe() {
        text.to_string()
    } else {
        quoted(&text.to_string())
    }
}

/// Ties each dash to the word before it, since no line may start with one.
fn with_tied_dashes(text: &str) -> String {
    text.replace(" —", "\u{a0}—").replace(" –", "\u{a0}–")
}

/// Text with formulas in it, as a content block. Text alone stays a string.
pub fn rich(formulas: Formulas, pieces: Vec<Piece>) -> Value {
    if let [Piece::Text(text)] = &pieces[..] {
        return with_tied_dashes(text).into();
    }

    let mut source = String::from("[");
    for piece in pieces {
        source += &match piece {
            Piece::Text(text) => format!("#{}", quoted(&with_tied_dashes(&text))),
            Piece::Math(math) => inline_formula(formulas, &math),
        };
    }
    expression(source + "]")
}

fn inline_formula(formulas: Formulas, math: &Math) -> String {
    let set = formulas.with_slashes().set(math);
    if matches!(math, Math::Row(_)) && set.width < SHORT_FORMULA {
        format!("#box(${}$)", set.source)
    } else {
        format!("${}$", set.source)
    }
}

/// As the arguments of a block.
pub fn size_of(picture: &Picture) -> String {
    let Point { x, y } = picture.size;
    format!("width:{},height:{}", length(x), length(y))
}

fn length(millimetres: f64) -> String {
    format!("{:.2}mm", fine(millimetres) as f64 * FINE_MM)
}

/// The picture's lines as an embedded SVG, with its labels set over them.
pub fn picture(picture: &Picture) -> Value {
    let size = size_of(picture);
    let svg = quoted(&picture.geometry());

    let mut source = format!("block({size},{{\n{LABEL_STYLE}\nset text(size:{LABEL_PT}pt)\n");
    // Writing to a string does not fail.
    _ = writeln!(
        source,
        "place(top+left,image(bytes({svg}),format:\"svg\",{size}))"
    );
    for label in &picture.labels {
        let offset = format!(
            "dx:{},dy:{}",
            length(label.origin.x),
            length(label.origin.y)
        );
        let runs: Vec<String> = label.runs.iter().map(run).collect();
        _ = writeln!(source, "place(top+left,{offset},{})", runs.join("+"));
    }
    expression(source + "})")
}

fn run(run: &Run) -> String {
    // The font's own bar is set for small letters, and would be lost in a capital.
    if let Some(barred) = run.text.strip_suffix(COMBINING_BAR) {
        let letters = self::run(&Run {
            text: barred.into(),
            ..*run
        });
        let bar = format!("offset:-{BAR_RISE}em,stroke:{BAR_STROKE_PT}pt,evade:false");
        return format!("overline({bar},{letters})");
    }

    let text = quoted(&run.text);
    let style = if run.italic { "style:\"italic\"," } else { "" };
    match run.level {
        Level::Base if !run.italic => text,
        Level::Base => format!("text({style}{text})"),
        Level::Sub | Level::Super => {
            let size = run.level.size_pt();
            let drop = run.level.drop_pt();
            format!("text({style}size:{size}pt,baseline:{drop}pt,{text})")
        }
    }
}
