//! The sentence of the statement that says what the data's symbols stand for.

use std::collections::BTreeMap;

use super::input::{AsymmetryInput, ConcentrationInput};
use super::material::MaterialLimit;
use super::problem::CyclicStress;
use crate::notation::{Math, Phrase, Symbol, phrase};
use crate::task::input::Given;
use crate::trace::Sheet;

/// In the order of the sentence.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum DatumMeaning {
    Endurance,
    PulsatingLimit,
    Yield,
    Psi,
    Effective,
    Theoretical,
    Sensitivity,
    Size,
    Surface,
    Corrosion,
}

impl DatumMeaning {
    fn of(self, symbols: Vec<Math>) -> Phrase {
        let entry = phrase(match self {
            DatumMeaning::Endurance => "fatigue.means-endurance",
            DatumMeaning::PulsatingLimit => "fatigue.means-pulsating",
            DatumMeaning::Yield => "fatigue.means-yield",
            DatumMeaning::Psi => "fatigue.means-psi",
            DatumMeaning::Effective => "fatigue.means-effective",
            DatumMeaning::Theoretical => "fatigue.means-theoretical",
            DatumMeaning::Sensitivity => "fatigue.means-sensitivity",
            DatumMeaning::Size => "fatigue.means-size",
            DatumMeaning::Surface => "fatigue.means-surface",
            DatumMeaning::Corrosion => "fatigue.means-corrosion",
        });
        entry.with("symbols", symbols)
    }
}

/// It must be made before the coefficients are entered, while their symbols are still free.
pub fn legend(sheet: &Sheet, stresses: &[CyclicStress]) -> Option<Phrase> {
    let mut symbols: BTreeMap<DatumMeaning, Vec<Math>> = BTreeMap::new();
    for (meaning, symbol) in stresses.iter().flat_map(|own| data_of(sheet, own)) {
        let alike = symbols.entry(meaning).or_default();
        if !alike.contains(&symbol) {
            alike.push(symbol);
        }
    }

    let entries = symbols.into_iter().map(|(meaning, own)| meaning.of(own));
    let entries = entries.reduce(|first, second| {
        let pair = phrase("fatigue.legend-entries").with("first", first);
        pair.with("second", second)
    })?;
    Some(phrase("fatigue.legend").with("entries", entries))
}

fn data_of(sheet: &Sheet, stress: &CyclicStress) -> Vec<(DatumMeaning, Math)> {
    let mut data = Vec::new();
    if let MaterialLimit::Given(limit) = &stress.endurance {
        data.push((DatumMeaning::Endurance, limit.letters()));
    }
    if let Some(MaterialLimit::Given(limit)) = &stress.yield_stress {
        data.push((DatumMeaning::Yield, limit.letters()));
    }

    let CyclicStress { kind, input, .. } = stress;
    let mut add = |meaning, given: &Given, usual: Symbol| {
        let symbol = given.peek().symbol().cloned();
        data.push((meaning, symbol.unwrap_or_else(|| sheet.own(usual)).into()));
    };
    match &input.asymmetry {
        Some(AsymmetryInput::Psi(psi)) => add(DatumMeaning::Psi, psi, kind.factor("ψ")),
        Some(AsymmetryInput::PulsatingLimit(limit)) => {
            add(DatumMeaning::PulsatingLimit, limit, kind.stress("0"));
        }
        None => {}
    }
    match &input.concentration {
        Some(ConcentrationInput::Effective(factor)) => {
            add(DatumMeaning::Effective, factor, kind.factor("k"));
        }
        Some(ConcentrationInput::Notch(notch)) => {
            add(
                DatumMeaning::Theoretical,
                &notch.theoretical,
                kind.factor("α"),
            );
            add(
                DatumMeaning::Sensitivity,
                &notch.sensitivity,
                kind.factor("q"),
            );
        }
        None => {}
    }
    for (meaning, given, spec) in [
        (DatumMeaning::Size, &input.size_factor, "k_@size"),
        (DatumMeaning::Surface, &input.surface_factor, "k_@surface"),
        (
            DatumMeaning::Corrosion,
            &input.corrosion_factor,
            "k_@corrosion",
        ),
    ] {
        if let Some(given) = given {
            add(meaning, given, kind.factor(spec));
        }
    }
    data
}
