//! Reads a file within a limit, and decodes text however it was saved.

use std::io::Read;
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252,
};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::limits;
use crate::fault::{Fault, Outcome, Place, fault};
use crate::notation::{Arg, phrase};

/// The cause of a failed read or write, in the reader's language where it is a common one.
pub fn io_cause(error: &std::io::Error) -> Arg {
    use std::io::ErrorKind::*;
    match error.kind() {
        NotFound => phrase("io.not-found").into(),
        PermissionDenied | ReadOnlyFilesystem => phrase("io.denied").into(),
        StorageFull | QuotaExceeded | FileTooLarge => phrase("io.full").into(),
        IsADirectory => phrase("io.folder").into(),
        _ => error.to_string().into(),
    }
}

pub fn too_large(most_mib: u64) -> Fault {
    fault("error.file-too-large").with("limit", most_mib.to_string())
}

pub fn read(path: &Path, most_mib: u64) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    let most = limits::bytes(most_mib);
    std::fs::File::open(path)
        .and_then(|file| file.take(most + 1).read_to_end(&mut bytes))
        .map_err(|error| {
            fault("error.unreadable")
                .with("file", path.display().to_string())
                .with("cause", io_cause(&error))
        })?;
    if bytes.len() as u64 > most {
        return Err(too_large(most_mib).at(Place::File(path.display().to_string().into())));
    }
    Ok(bytes)
}

/// The text with `\n` line ends and no byte-order mark.
pub fn decode(bytes: &[u8]) -> Outcome<String> {
    if let Some(line) = damaged_line(bytes) {
        return Err(fault("error.damaged-text").with("line", line));
    }
    let (text, _, broken) = encoding_of(bytes).decode(bytes);
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    if broken || text.contains('\0') {
        return Err(fault("error.not-text"));
    }
    Ok(composed(
        text.replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace('\u{feff}', ""),
    ))
}

/// macOS may write й as и and a breve.
pub fn composed(text: String) -> String {
    if is_nfc(&text) {
        text
    } else {
        text.nfc().collect()
    }
}

/// The line of a stray byte in what is otherwise UTF-8. Read in a code page instead, every other letter would be garbled.
fn damaged_line(bytes: &[u8]) -> Option<usize> {
    let first = std::str::from_utf8(bytes).err()?.valid_up_to();
    let count = |(sound, stray), chunk: std::str::Utf8Chunk| {
        (
            sound
                + chunk
                    .valid()
                    .chars()
                    .filter(|letter| !letter.is_ascii())
                    .count(),
            stray + chunk.invalid().len(),
        )
    };
    let (sound, stray) = bytes.utf8_chunks().fold((0, 0), count);
    (sound > 3 * stray).then(|| 1 + bytes[..first].iter().filter(|byte| **byte == b'\n').count())
}

fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return marked;
    }
    let zeros = |parity: usize| {
        bytes
            .iter()
            .skip(parity)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    match (zeros(0), zeros(1)) {
        (even, odd) if odd * 8 > bytes.len() && odd > even => return UTF_16LE,
        (even, _) if even * 8 > bytes.len() => return UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => return UTF_8,
        _ => {}
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    // A table may hold only a few letters, too few to judge by, so anything unexpected is taken for Windows-1251.
    let guess = detector.guess(Some(b"ua"), Utf8Detection::Deny);
    let has_words = bytes
        .windows(2)
        .any(|pair| pair.iter().all(|byte| *byte >= 0xC0));
    match guess {
        _ if guess == KOI8_U && bytes.iter().filter(|byte| **byte >= 0xC0).count() > 60 => guess,
        _ if guess == IBM866 || (guess == WINDOWS_1252 && !has_words) => guess,
        _ => WINDOWS_1251,
    }
}
