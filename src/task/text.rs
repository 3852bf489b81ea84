//! Decodes text however it was saved.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252,
};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::limits;
use crate::fault::{Fault, Outcome, fault};

pub fn too_large(most_mib: u64) -> Fault {
    fault("error.file-too-large").with("limit", most_mib.to_string())
}

pub fn check_size(bytes: &[u8], most_mib: u64) -> Outcome<()> {
    if bytes.len() as u64 > limits::bytes(most_mib) {
        return Err(too_large(most_mib));
    }
    Ok(())
}

/// The text with `\n` line ends and no byte-order mark.
pub fn decode(bytes: &[u8]) -> Outcome<String> {
    if let Some(line) = damaged_line(bytes) {
        return Err(fault("error.damaged-text").with("line", line));
    }

    let (text, _, is_broken) = encoding_of(bytes).decode(bytes);
    // Old editors end a file with Ctrl-Z, or pad it with zeros.
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    if is_broken || text.contains('\0') {
        return Err(fault("error.not-text"));
    }

    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    Ok(composed(text.replace('\u{feff}', "")))
}

/// macOS may write й as и and a breve.
pub fn composed(text: String) -> String {
    if is_nfc(&text) {
        text
    } else {
        text.nfc().collect()
    }
}

/// The line of a stray byte in what is otherwise UTF-8. Read in a code page instead, all its other
/// letters would be garbled.
fn damaged_line(bytes: &[u8]) -> Option<usize> {
    let first_stray = str::from_utf8(bytes).err()?.valid_up_to();

    let mut sound_letters = 0;
    let mut stray_bytes = 0;
    for chunk in bytes.utf8_chunks() {
        sound_letters += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray_bytes += chunk.invalid().len();
    }

    let line_ends = bytes[..first_stray].iter().filter(|byte| **byte == b'\n');
    (sound_letters > 3 * stray_bytes).then(|| 1 + line_ends.count())
}

fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        marked
    } else if let Some(unmarked) = unmarked_utf_16(bytes) {
        unmarked
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        code_page(bytes)
    }
}

/// In UTF-16 every ASCII character has a zero byte, and its side tells the byte order.
fn unmarked_utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros_from = |start: usize| {
        let every_other = bytes.iter().skip(start).step_by(2);
        every_other.filter(|byte| **byte == 0).count()
    };
    let even = zeros_from(0);
    let odd = zeros_from(1);

    if odd * 8 > bytes.len() && odd > even {
        Some(UTF_16LE)
    } else if even * 8 > bytes.len() {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// A table may hold too few letters to judge by, so anything unexpected is taken for Windows-1251.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = detector.guess(Some(b"ua"), Utf8Detection::Deny);

    let is_letter = |byte: &u8| *byte >= 0xC0;
    let letters = bytes.iter().filter(|byte| is_letter(byte)).count();
    let has_words = bytes.windows(2).any(|pair| pair.iter().all(is_letter));
    let is_credible = guess == IBM866
        || (guess == KOI8_U && letters > 60)
        || (guess == WINDOWS_1252 && !has_words);
    if is_credible { guess } else { WINDOWS_1251 }
}
