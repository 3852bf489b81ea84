//! Greek letters by name, letters that look alike, and Roman numerals.

#[rustfmt::skip]
const GREEK: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'),
    ("zeta", 'ζ'), ("eta", 'η'), ("theta", 'θ'), ("kappa", 'κ'), ("lambda", 'λ'),
    ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("rho", 'ρ'), ("sigma", 'σ'),
    ("tau", 'τ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'),
    ("Delta", 'Δ'), ("Theta", 'Θ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'),
];

/// Cyrillic letters, variants of Greek ones and lowered digits, and what each is taken for.
const LOOK_ALIKES: &str = "АВЕІКМНОРСТХУаеіорсухкϕµ₀₁₂₃₄₅₆₇₈₉";
const TAKEN_FOR: &str = "ABEIKMHOPCTXYaeiopcyxkφμ0123456789";

#[rustfmt::skip]
const NUMERALS: [(usize, &str); 13] = [
    (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"),
    (100, "C"), (90, "XC"), (50, "L"), (40, "XL"),
    (10, "X"), (9, "IX"), (5, "V"), (4, "IV"),
    (1, "I"),
];

/// Replaces the name of a Greek letter at the start: `sigma_B` becomes `σ_B`, and `number` stays.
pub fn with_greek_letter(name: &str) -> String {
    for (word, letter) in GREEK {
        if let Some(rest) = name.strip_prefix(word)
            && !rest.starts_with(char::is_lowercase)
        {
            return format!("{letter}{rest}");
        }
    }
    name.into()
}

/// Replaces each Cyrillic letter that looks like a Latin one with that one.
pub fn fold_look_alikes(text: &str) -> String {
    text.chars().map(fold_look_alike).collect()
}

fn fold_look_alike(letter: char) -> char {
    if letter.is_ascii() {
        return letter;
    }
    let mut pairs = LOOK_ALIKES.chars().zip(TAKEN_FOR.chars());
    match pairs.find(|(look_alike, _)| *look_alike == letter) {
        Some((_, taken_for)) => taken_for,
        None => letter,
    }
}

pub fn roman(mut number: usize) -> String {
    let mut text = String::new();
    for (value, numeral) in NUMERALS {
        text += &numeral.repeat(number / value);
        number %= value;
    }
    text
}
