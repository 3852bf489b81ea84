//! A letter's outline in whole steps of a fine grid. Letters are half of a picture's bytes.

use svg::node::element::path::{Command, Data, Position};

/// In points of type: a two-hundredth of a label's letter.
pub const STEP: f64 = 0.05;

/// The path in steps. `None` unless it has only the commands that Typst writes for a letter.
pub fn on_grid(path: &str) -> Option<String> {
    let data = Data::parse(path.strip_prefix("M 0 0")?).ok()?;
    let mut pen = OutlinePen::default();
    let mut words = Vec::new();
    for command in data.iter() {
        let (letter, shifts) = match command {
            Command::Move(Position::Relative, to) => ("m", pairs(to)),
            Command::Line(Position::Relative, to) => ("l", pairs(to)),
            Command::CubicCurve(Position::Relative, to) => ("c", pairs(to)),
            Command::HorizontalLine(Position::Relative, to) => ("l", vec![[to[0].into(), 0.0]]),
            Command::VerticalLine(Position::Relative, to) => ("l", vec![[0.0, to[0].into()]]),
            Command::Close => ("z", Vec::new()),
            _ => return None,
        };

        words.push(letter.to_owned());
        let steps = shifts.iter().flat_map(|shift| pen.steps_by(*shift));
        words.extend(steps.map(|count| count.to_string()));
        pen.follow(letter, shifts.last());
    }
    Some(words.join(" "))
}

fn pairs(numbers: &[f32]) -> Vec<[f64; 2]> {
    let each = numbers.chunks_exact(2);
    each.map(|pair| [pair[0].into(), pair[1].into()]).collect()
}

/// Keeps its exact place, so that the errors of relative moves do not add up.
#[derive(Default)]
struct OutlinePen {
    at: [f64; 2],
    contour_start: [f64; 2],
}

impl OutlinePen {
    fn steps_by(&self, shift: [f64; 2]) -> [i32; 2] {
        let node = |place: f64| (place / STEP).round() as i32;
        [0, 1].map(|axis| node(self.at[axis] + shift[axis]) - node(self.at[axis]))
    }

    fn follow(&mut self, letter: &str, end: Option<&[f64; 2]>) {
        self.at = match end {
            Some(shift) => [0, 1].map(|axis| self.at[axis] + shift[axis]),
            None => self.contour_start,
        };
        if letter == "m" {
            self.contour_start = self.at;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_moves_add_up_to_their_true_length() {
        // The pen passes 1.4, 2.8 and 4.2 steps, and the second contour starts from the first's start.
        let path = "M 0 0m 1 0h 0.07h 0.07h 0.07Z m 0.5 -1Z ";
        let steps = "m 20 0 l 1 0 l 2 0 l 1 0 z m 10 -20 z";
        assert_eq!(on_grid(path).as_deref(), Some(steps));
    }
}
