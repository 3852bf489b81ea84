//! A picture's lines as SVG. Its labels are set over it by Typst, so they never depend on a
//! viewer's fonts.

use svg::Document;
use svg::node::element::Path;

use super::picture::Picture;
use super::scene::{Fill, Stroke};

/// The step of `fine`.
pub const FINE_MM: f64 = 0.01;

impl Picture {
    pub fn geometry(&self) -> String {
        let mut document = Document::new()
            .set("viewBox", (0, 0, fine(self.size.x), fine(self.size.y)))
            .set("fill", "none")
            .set("stroke", "black")
            .set("stroke-linejoin", "round");
        for alike in self.paths() {
            document = document.add(path(alike));
        }
        document.to_string()
    }

    /// Its shapes in runs, each of which can be one path.
    pub fn paths(&self) -> impl Iterator<Item = &[Stroke]> {
        self.shapes.chunk_by(can_share_path)
    }
}

/// Coordinates are whole hundredths of a millimetre: short, and the same on every machine.
pub fn fine(millimetres: f64) -> i64 {
    (millimetres * 100.0).round() as i64
}

/// A filled shape covers what was drawn before it, so it needs a path of its own.
fn can_share_path(one: &Stroke, next: &Stroke) -> bool {
    one.pen == next.pen && one.fill.is_none() && next.fill.is_none()
}

fn path(alike: &[Stroke]) -> Path {
    let Stroke { pen, fill, .. } = alike[0];
    let mut path = Path::new().set("d", path_data(alike));

    path = if pen.width > 0.0 {
        path.set("stroke-width", fine(pen.width))
    } else {
        path.set("stroke", "none")
    };
    path = match fill {
        Some(Fill::Black) => path.set("fill", "black"),
        Some(Fill::White) => path.set("fill", "white"),
        None => path,
    };
    if !pen.dashes.is_empty() {
        let dashes: Vec<i64> = pen.dashes.iter().copied().map(fine).collect();
        path = path.set("stroke-dasharray", dashes);
    }
    path
}

/// Each point after a shape's first is a step from the one before, which takes fewer digits.
fn path_data(shapes: &[Stroke]) -> String {
    let mut data = String::new();
    for shape in shapes {
        let mut last = [0, 0];
        for (at, p) in shape.points.iter().enumerate() {
            match at {
                0 => data.push('M'),
                1 => data.push('l'),
                _ => {}
            }
            let point = [fine(p.x), fine(p.y)];
            push_number(&mut data, point[0].saturating_sub(last[0]));
            push_number(&mut data, point[1].saturating_sub(last[1]));
            last = point;
        }
        if shape.fill.is_some() {
            data.push('Z');
        }
    }
    data
}

/// A command or a minus parts two numbers as well as a space does.
fn push_number(data: &mut String, number: i64) {
    if number >= 0 && data.ends_with(|c: char| c.is_ascii_digit()) {
        data.push(' ');
    }
    data.push_str(itoa::Buffer::new().format(number));
}
