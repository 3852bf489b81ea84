//! A picture's lines as SVG. Its labels are set over it by Typst, so they never depend on a viewer's fonts.

use svg::Document;
use svg::node::element::Path;

use super::picture::Picture;
use super::scene::Fill;

/// Coordinates are whole hundredths of a millimetre: short, and the same on every machine.
fn fine(millimetres: f64) -> i64 {
    (millimetres * 100.0).round() as i64
}

impl Picture {
    pub fn geometry(&self) -> String {
        let mut document = Document::new()
            .set("viewBox", (0, 0, fine(self.size.x), fine(self.size.y)))
            .set("fill", "none")
            .set("stroke", "black")
            .set("stroke-linejoin", "round");
        for alike in self
            .shapes
            .chunk_by(|a, b| (a.pen, a.fill) == (b.pen, b.fill) && a.fill.is_none())
        {
            let (pen, fill) = (alike[0].pen, alike[0].fill);
            let (mut data, mut number) = (String::new(), itoa::Buffer::new());
            for shape in alike {
                for (at, p) in shape.points.iter().enumerate() {
                    for (before, coordinate) in [(if at == 0 { 'M' } else { ' ' }, p.x), (' ', p.y)]
                    {
                        data.push(before);
                        data += number.format(fine(coordinate));
                    }
                }
                data.extend(fill.map(|_| 'Z'));
            }
            let mut path = Path::new().set("d", data);
            path = if pen.width > 0.0 {
                path.set("stroke-width", fine(pen.width))
            } else {
                path.set("stroke", "none")
            };
            if let Some(fill) = fill {
                path = path.set(
                    "fill",
                    if fill == Fill::Black {
                        "black"
                    } else {
                        "white"
                    },
                );
            }
            if !pen.dashes.is_empty() {
                path = path.set(
                    "stroke-dasharray",
                    pen.dashes
                        .iter()
                        .map(|dash| fine(*dash))
                        .collect::<Vec<_>>(),
                );
            }
            document = document.add(path);
        }
        document.to_string()
    }
}
