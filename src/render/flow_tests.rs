//! How documents fall on their pages, judged by what is printed there.

use typst::layout::FrameItem;
use typst::text::{FontStyle, FontWeight};
use typst::visualize::Geometry;

use super::documents::{Doc, Typeset};
use super::formula::Formulas;
use super::key::{KeyRow, KeyTable, RowLabel};
use super::key_layout::KeyLayout;
use super::metrics::PageMetrics;
use super::tests::{fixtures, generated, solutions};
use super::wording::Wording;
use super::world::Pages;
use super::wrap;
use crate::generate::assert_covered;
use crate::notation::{Math, sym};
use crate::service::OpenTask;
use crate::task::Lang;

/// The room for text on a plain page, in millimetres from the paper's upper edge.
const TOP: f64 = 18.0;
const FOOT: f64 = 277.0;

/// A run of letters in one font.
#[derive(Clone)]
struct Lettering {
    text: String,
    x: f64,
    y: f64,
    is_emphasised: bool,
}

/// Of each page, in the order of reading, without the page's number.
fn letterings(pages: &Pages) -> Vec<Vec<Lettering>> {
    let mut all = vec![Vec::new(); pages.len()];
    pages.each_item(|page, at, item| {
        if let FrameItem::Text(text) = item
            && at.y.to_mm() < FOOT + 1.0
        {
            let variant = text.font.info().variant;
            all[page].push(Lettering {
                text: text.text.as_str().replace('\u{a0}', " "),
                x: at.x.to_mm(),
                y: at.y.to_mm(),
                is_emphasised: variant.weight >= FontWeight::BOLD
                    || variant.style == FontStyle::Italic,
            });
        }
    });
    all
}

/// The share of each page down to its lowest letter or rule.
fn fills(pages: &Pages) -> Vec<f64> {
    let mut fills = vec![0.0_f64; pages.len()];
    pages.each_item(|page, at, item| {
        let y = at.y.to_mm();
        if matches!(item, FrameItem::Text(_) | FrameItem::Shape(..)) && y < FOOT + 1.0 {
            fills[page] = fills[page].max((y - TOP) / (FOOT - TOP));
        }
    });
    fills
}

fn gaps(pages: &Pages) -> Vec<String> {
    let mut faults = Vec::new();
    for (number, fill) in (1..).zip(fills(pages)) {
        let least = if number == pages.len() { 0.39 } else { 0.72 };
        if fill < least {
            faults.push(format!("page {number} is {:.0} % full", 100.0 * fill));
        }
    }
    faults
}

fn bad_breaks(pages: &[Vec<Lettering>]) -> Vec<String> {
    let mut faults = Vec::new();
    for (number, page) in (1..).zip(pages) {
        let last = &page[page.len() - 1];
        // The last heading of a worksheet has only blank lines under it.
        if number < pages.len() && last.is_emphasised && last.text.chars().count() > 3 {
            faults.push(format!("page {number} ends in the heading {}", last.text));
        }
        // A row that goes on ends with its sign.
        if last.text.ends_with(['=', '+', '−', '×']) {
            faults.push(format!("page {number} ends within a formula"));
        }

        for pair in page.windows(2) {
            let starts_line = pair[1].x < pair[0].x && pair[1].y > pair[0].y;
            if starts_line && pair[1].text.trim_start().starts_with("— ") {
                faults.push(format!("a line starts with {}", pair[1].text));
            }
        }
    }
    faults
}

fn far_figures(pages: &[Vec<Lettering>], count: usize) -> Vec<String> {
    let text = |page: &Vec<Lettering>| page.iter().map(|own| own.text.as_str()).collect();
    let texts: Vec<String> = pages.iter().map(text).collect();
    let page_with = |words: String| texts.iter().position(|text| text.contains(&words));

    let mut faults = Vec::new();
    for number in 1..=count.min(9) {
        let stands = page_with(format!("Рисунок {number} ")).expect("a figure has a caption");
        if page_with(format!("рис. {number}")).is_some_and(|cited| stands > cited + 1) {
            faults.push(format!("figure {number} is far from its first use"));
        }
    }
    faults
}

#[test]
fn a_formula_as_long_as_a_page_leaves_no_gap_before_it() {
    let list = |item: fn(usize) -> String| Vec::from_iter((0..20).map(item)).join(", ");
    let text = format!(
        "kind: torsion\nfixed: both\nsegments: [{}]\ntorques: [{}]",
        list(|at| format!("{{length: 1 m, diameter: {} mm}}", 60 + 10 * (at % 3))),
        list(|at| format!(
            "{{torque: {} kN*m, at: {at}.5 m, direction: cw}}",
            3 + at % 7
        )),
    );
    let task = generated(&text, Lang::Uk);
    let solved = solutions(&task).next().unwrap();
    let solution = task
        .renderer()
        .unwrap()
        .document(Doc::Solution, solved.manuscript());
    assert_eq!(gaps(&solution.unwrap().pages), [""; 0]);
}

#[test]
fn the_pages_of_every_fixture_flow() {
    let mut faults = Vec::new();
    let mut count = 0;

    for task in fixtures() {
        if task.lang != Lang::Uk || task.problem.file.page.style != "plain" {
            continue;
        }
        let renderer = task.renderer().unwrap();
        for solved in solutions(&task).step_by(7).take(3) {
            for doc in [Doc::Solution, Doc::Worksheet] {
                let pages = renderer.document(doc, solved.manuscript()).unwrap().pages;
                let letterings = letterings(&pages);
                let found = [
                    gaps(&pages),
                    bad_breaks(&letterings),
                    far_figures(&letterings, solved.solution.figures.len()),
                ];
                let name = format!("the {doc:?} of {} {}", task.name, solved.label);
                faults.extend(found.concat().iter().map(|own| format!("{name}: {own}")));
                count += 1;
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert_covered(count, 40);
}

/// A text that comes within half a millimetre of an upright rule.
fn cramped_text(pages: &Pages) -> Option<String> {
    const CLEARANCE: f64 = 0.5;

    let mut rules = Vec::new();
    pages.each_item(|_, at, item| {
        if let FrameItem::Shape(shape, _) = item
            && let Geometry::Line(to) = shape.geometry
            && to.y.to_mm() > 3.0
        {
            rules.push((at.x.to_mm(), at.y.to_mm()..(at.y + to.y).to_mm()));
        }
    });
    assert!(rules.len() > 2);

    let mut cramped = None;
    pages.each_item(|_, at, item| {
        if let FrameItem::Text(text) = item {
            let span = at.x.to_mm() - CLEARANCE..(at.x + text.width()).to_mm() + CLEARANCE;
            let mut beside = rules.iter().filter(|(_, ys)| ys.contains(&at.y.to_mm()));
            if beside.any(|(x, _)| span.contains(x)) {
                cramped = Some(text.text.to_string());
            }
        }
    });
    cramped
}

#[test]
fn no_text_of_a_key_touches_a_rule() {
    let of_class = [RowLabel::Student, RowLabel::Cipher, RowLabel::Variant];
    let cells = ["Довгопрізвищний Альфа Бетович", "20240137", "3-7"].map(String::from);

    for task in fixtures() {
        let solved = solutions(&task).next().unwrap();
        let renderer = task.renderer().unwrap();
        let mut page = solved.page.clone();
        page.style = "plain".into();

        for first in [0, 2] {
            let row = KeyRow::new(cells[first..].into(), &solved.solution);
            let table = KeyTable::new(of_class[first..].into(), vec![row]);
            let pages = renderer.key(&page, &table).unwrap().pages;
            assert_eq!(cramped_text(&pages), None, "{}", task.name);
        }
    }
}

fn printed_tables() -> impl Iterator<Item = OpenTask> {
    let is_table = |task: &OpenTask| task.name.contains("table-");
    fixtures().into_iter().filter(is_table)
}

#[test]
fn the_handout_of_a_printed_table_is_one_sheet_in_ten_points_or_more() {
    let mut count = 0;
    for task in printed_tables() {
        let solved = solutions(&task).next().unwrap();
        let renderer = task.renderer().unwrap();
        let handout = renderer.document(Doc::Handout, solved.manuscript());
        let Typeset { source, pages } = handout.unwrap();

        let (before, _) = source.split_once("pt, lang:").unwrap();
        let size: f64 = before.rsplit(' ').next().unwrap().parse().unwrap();
        assert!(size >= 10.0, "{} {:?}: {size} pt", task.name, task.lang);
        assert!(pages.len() <= 2);

        for style in ["dstu", "gost"] {
            let mut page = solved.page.clone();
            page.style = style.into();
            let mut manuscript = solved.manuscript();
            manuscript.page = &page;
            let handout = renderer.document(Doc::Handout, manuscript);
            assert!(handout.unwrap().pages.len() <= 2, "{} {style}", task.name);
        }
        count += 1;
    }
    assert_covered(count, 5);
}

#[test]
fn the_key_of_ten_variants_is_one_page() {
    for task in printed_tables() {
        let all: Vec<_> = solutions(&task).take(10).collect();
        let rows = all
            .iter()
            .map(|own| KeyRow::new(vec![own.label.clone()], &own.solution));
        let table = KeyTable::new(vec![RowLabel::Variant], rows.collect());

        let key = task.renderer().unwrap().key(all[0].page, &table).unwrap();
        assert_eq!(key.pages.len(), 1, "{} {:?}", task.name, task.lang);
    }
}

#[test]
fn a_class_key_of_a_printed_table_has_a_column_for_each_answer() {
    let labels = [RowLabel::Student, RowLabel::Cipher, RowLabel::Variant];
    for task in printed_tables() {
        let all: Vec<_> = solutions(&task).take(10).collect();
        let cells = ["Довгопрізвищний Альфа Бетович", "20240137", "3-7"].map(String::from);
        let rows = all
            .iter()
            .map(|own| KeyRow::new(cells.to_vec(), &own.solution));
        let table = KeyTable::new(labels.into(), rows.collect());

        let formulas = Formulas {
            wording: task.wording(),
            blanks: false,
            slashed: false,
        };
        let layout = KeyLayout::new(formulas, &PageMetrics::of(all[0].page), &table);
        let columns = labels.len() + table.columns.len();
        assert_eq!(layout.head.len(), columns, "{} {:?}", task.name, task.lang);
    }
}

#[test]
fn the_limit_of_a_check_stays_in_one_row() {
    let [value, limit] = ["x", "y"].map(|name| Math::from(sym(name)));
    let found = (0..6).fold(value, |row, _| row.equals(Math::number(123.4)));
    let bound = limit.equals(Math::number(987.0));
    let check = Math::row([found, Math::Sign('≤').answer(), bound]);

    for blanks in [false, true] {
        let formulas = Formulas {
            wording: Wording::built_in(Lang::Uk),
            blanks,
            slashed: false,
        };
        for width in 16..40 {
            let rows = wrap::rows(formulas, &check, width.into());
            let last = &rows[rows.len() - 1].source;
            assert!(last.contains('y') && last.contains("987"), "{last}");
        }
    }
}
