//! Tables 12.1 to 12.4, whole, for the back of a handout.

use super::input::fatigue::{ShaftFatigueInput, StressRaiser, SurfaceFinish};
use super::input::steel::SteelClass;
use super::readings::Coefficient;
use super::steel::{grade_name, raiser_heading, size_heading, size_range};
use crate::mechanics::cycles::StressKind;
use crate::notation::{Arg, Math, Phrase, Symbol, phrase, sym};
use crate::quantity::{Number, unit};
use crate::reference::Record;
use crate::reference::shafts::{RAISERS, SIZES, STEELS, SURFACES};
use crate::task::input::Keyword;
use crate::trace::{CaptionedTable, Table};

pub use crate::mechanics::series::preferred_sizes;

const RAISER_COLUMNS: [StressRaiser; 5] = [
    StressRaiser::Fillet,
    StressRaiser::Keyway,
    StressRaiser::BearingFit,
    StressRaiser::TightFit,
    StressRaiser::SlidingFit,
];
const FINISH_COLUMNS: [SurfaceFinish; 4] = [
    SurfaceFinish::Ground,
    SurfaceFinish::FineTurned,
    SurfaceFinish::RoughTurned,
    SurfaceFinish::Unmachined,
];
const CLASS_COLUMNS: [SteelClass; 2] = [SteelClass::Carbon, SteelClass::Alloy];

/// A coefficient for each table that this task reads.
fn looked_up(input: &ShaftFatigueInput) -> impl Iterator<Item = Coefficient> {
    let tables = [
        (Coefficient::Endurance, input.listed_property().is_some()),
        (
            Coefficient::Concentration,
            !input.listed_raisers().is_empty(),
        ),
        (Coefficient::Size, input.reads_by_size()),
        (Coefficient::Surface, input.surface_factor.is_none()),
    ];
    let read = tables.into_iter().filter(|(_, is_read)| *is_read);
    read.map(|(coefficient, _)| coefficient)
}

/// All four are cited as a range.
pub fn table_numbers(input: &ShaftFatigueInput) -> Vec<String> {
    let numbers: Vec<&str> = looked_up(input).map(Coefficient::table_number).collect();
    match numbers[..] {
        [first, _, _, last] => vec![format!("{first}–{last}")],
        _ => numbers.into_iter().map(String::from).collect(),
    }
}

pub fn fatigue_tables(input: &ShaftFatigueInput) -> Vec<CaptionedTable> {
    let whole = |coefficient| match coefficient {
        Coefficient::Endurance | Coefficient::Psi => steels(),
        Coefficient::Concentration => raisers(),
        Coefficient::Size => sizes(),
        Coefficient::Surface => surfaces(),
    };
    looked_up(input).map(whole).collect()
}

fn steels() -> CaptionedTable {
    let mut head: Vec<Arg> = vec![
        phrase("shaft.head-grade").into(),
        phrase("shaft.head-blank").into(),
        "HB".into(),
    ];
    let stresses = ["σ_@ultimate", "σ_@yield", "σ_−1", "τ_−1"];
    head.extend(stresses.map(|spec| in_megapascals(sym(spec))));
    head.extend(StressKind::BOTH.map(|kind| kind.factor("ψ").into()));

    let row = |steel: &Record| {
        let blank = match steel.find("max_blank_mm") {
            Some(largest) => phrase("shaft.blank-up-to").with("size", Math::number(largest)),
            None => phrase("shaft.blank-any"),
        };
        let columns = [
            "HB",
            "strength_MPa",
            "yield_MPa",
            "sigma_endurance_MPa",
            "tau_endurance_MPa",
            "psi_sigma",
            "psi_tau",
        ];
        let mut cells = vec![grade_name(steel.text("grade")), blank.into()];
        cells.extend(columns.map(|column| as_printed(steel, column).into()));
        cells
    };
    CaptionedTable {
        caption: phrase("shaft.caption-steels"),
        table: Table {
            head,
            rows: STEELS.iter().map(row).collect(),
        },
        note: None,
    }
}

fn raisers() -> CaptionedTable {
    let cell = |row: &Record, raiser| pair(row, |kind| raiser_heading(raiser, kind));
    let names = RAISER_COLUMNS.map(StressRaiser::name);
    CaptionedTable {
        caption: phrase("shaft.caption-raisers"),
        table: by_strength(&RAISERS, &names, |row| {
            RAISER_COLUMNS.map(|raiser| cell(row, raiser)).into()
        }),
        note: Some(phrase("shaft.note-raisers")),
    }
}

fn sizes() -> CaptionedTable {
    let mut head: Vec<Arg> = vec![phrase("shaft.head-size").into()];
    head.extend(CLASS_COLUMNS.map(|class| class.name().into()));

    let row = |row: &Record| {
        let mut cells = vec![size_range(row).into()];
        cells.extend(CLASS_COLUMNS.map(|class| pair(row, |kind| size_heading(class, kind))));
        cells
    };
    CaptionedTable {
        caption: phrase("shaft.caption-sizes"),
        table: Table {
            head,
            rows: SIZES.iter().map(row).collect(),
        },
        note: Some(phrase("shaft.note-sizes")),
    }
}

fn surfaces() -> CaptionedTable {
    let cell = |row: &Record, finish: SurfaceFinish| as_printed(row, finish.word()).into();
    let names = FINISH_COLUMNS.map(SurfaceFinish::name);
    CaptionedTable {
        caption: phrase("shaft.caption-surfaces"),
        table: by_strength(&SURFACES, &names, |row| {
            FINISH_COLUMNS.map(|finish| cell(row, finish)).into()
        }),
        note: Some(phrase("shaft.note-surfaces")),
    }
}

/// A table whose rows are strengths; `cells` gives the rest of a row.
fn by_strength(records: &[Record], names: &[Phrase], cells: impl Fn(&Record) -> Vec<Arg>) -> Table {
    let mut head = vec![in_megapascals(sym("σ_@ultimate"))];
    head.extend(names.iter().cloned().map(Arg::from));

    let row = |row: &Record| [vec![as_printed(row, "strength_MPa").into()], cells(row)].concat();
    Table {
        head,
        rows: records.iter().map(row).collect(),
    }
}

/// `2.28 / 2.37`: the values for bending and for torsion.
fn pair(row: &Record, heading: impl Fn(StressKind) -> String) -> Arg {
    let [normal, shear] = StressKind::BOTH.map(|kind| as_printed(row, &heading(kind)));
    let pair = phrase("shaft.pair").with("normal", normal);
    pair.with("shear", shear).into()
}

/// With its trailing zeros, so that a column's digits line up.
fn as_printed(row: &Record, column: &str) -> Math {
    let mut number = Number::stated(row.number(column));
    number.digits = row.text(column).into();
    Math::Number(number)
}

fn in_megapascals(symbol: Symbol) -> Arg {
    Math::from(symbol).titled(unit::MPA).into()
}
