//! Long texts stay inside their fields of the GOST title block.

use crate::desk::{Desk, elements, fixture_text};

const POINTS_IN_MM: f64 = 72.0 / 25.4;
/// The block's upper left corner on the first sheet, in millimetres.
const CORNER: [f64; 2] = [20.0, 252.0];

#[test]
fn long_texts_stay_inside_their_fields() {
    let many = |word: &str, times: usize| vec![word; times].join(" ");
    let student = "Альфабетагаммадельтаепсилонова";
    let page = format!(
        "title: {}\npage: {{style: gost, student: {student}, teacher: доц. {}, \
         course: {}, institution: {}, group: Омега}}\n",
        many("Назва", 60),
        many("Бета", 12),
        many("Курс", 70),
        many("Заклад", 40),
    );
    let desk = Desk::new();
    desk.write("task.yaml", page + &fixture_text("hoist.yaml"));
    desk.epure(&["render", "task.yaml"]).succeeded();
    let call = ["-bbox", "-l", "1", "out/task-solution.pdf", "-"];
    let words = elements(&desk.tool("pdftotext", &call), "word");

    // Each field is its left, top, right and bottom in the block.
    for (text, times, field) in [
        (student, 1, [17.0, 15.0, 40.0, 20.0]),
        ("Бета", 1, [17.0, 20.0, 40.0, 25.0]),
        ("Назва", 60, [65.0, 15.0, 135.0, 40.0]),
        ("Курс", 70, [65.0, 0.0, 185.0, 15.0]),
        ("Заклад", 40, [135.0, 25.0, 185.0, 40.0]),
        ("Омега", 1, [135.0, 25.0, 185.0, 40.0]),
    ] {
        let inside = words.iter().filter(|word| {
            let at = |side: &str| word[side].parse::<f64>().unwrap() / POINTS_IN_MM;
            let middle = (at("yMin") + at("yMax")) / 2.0 - CORNER[1];
            word[""].starts_with(text)
                && at("xMin") - CORNER[0] >= field[0]
                && at("xMax") - CORNER[0] <= field[2]
                && (field[1]..field[3]).contains(&middle)
        });
        assert_eq!(inside.count(), times, "{text}");
    }
}
