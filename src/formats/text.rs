//! Decodes text as people save it.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Gives UTF-8 with `\n` line ends, and without a byte-order mark or trailing padding.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let text = match utf32(bytes) {
        Some(text) => Cow::Owned(text),
        None => encoding_of(bytes).decode(bytes).0,
    };
    // Old DOS tools end a file with Ctrl-Z, and fixed-size transfers pad it with NULs.
    let length = text.trim_end_matches(['\0', '\x1a']).len();
    match text {
        text if text.contains('\r') => {
            Cow::Owned(text[..length].replace("\r\n", "\n").replace('\r', "\n"))
        }
        Cow::Borrowed(text) => Cow::Borrowed(&text[..length]),
        Cow::Owned(mut text) => {
            text.truncate(length);
            Cow::Owned(text)
        }
    }
}

/// The code page that [`decode`] has to guess for `bytes`, if they are not Unicode.
pub(crate) fn guessed_code_page(bytes: &[u8]) -> Option<&'static str> {
    let encoding = encoding_of(bytes);
    (utf32(bytes).is_none() && ![UTF_8, UTF_16LE, UTF_16BE].contains(&encoding))
        .then(|| encoding.name())
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let (mark, rest) = bytes.split_first_chunk()?;
    let unit: fn([u8; 4]) -> u32 = match mark {
        b"\xff\xfe\0\0" => u32::from_le_bytes,
        b"\0\0\xfe\xff" => u32::from_be_bytes,
        _ => return None,
    };
    let units = rest.as_chunks().0.iter();
    Some(
        units
            .map(|bytes| char::from_u32(unit(*bytes)).unwrap_or(char::REPLACEMENT_CHARACTER))
            .collect(),
    )
}

fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return marked;
    }
    match bytes {
        [1..=255, 0, 1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, 0, 1..=255, ..] => UTF_16BE,
        _ if Encoding::utf8_valid_up_to(bytes) == bytes.len() => UTF_8,
        _ => guess_code_page(bytes),
    }
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    const EVIDENCE: usize = 16 << 10;
    // The detector is slow, and only the names in a geometry file say anything of its language.
    let names = bytes
        .split(|byte| matches!(byte, b'\'' | b'"' | b'\n' | b'\r'))
        .filter(|name| !name.is_ascii());
    let evidence: Vec<u8> = names
        .flat_map(|name| name.iter().chain(b" "))
        .take(EVIDENCE)
        .copied()
        .collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&evidence, false);
    let guess = detector.guess(None, Utf8Detection::Allow);
    // A lone accent, degree or diameter sign fits most single-byte pages: take the commonest.
    let has_foreign_word = evidence
        .windows(3)
        .any(|run| run.iter().all(|byte| !byte.is_ascii()));
    if has_foreign_word || guess == UTF_8 {
        guess
    } else {
        WINDOWS_1252
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn legacy_code_pages_are_recognised() {
        for (encoding, name) in [
            (WINDOWS_1252, "Gehäuse Ø12"),
            (encoding_rs::GBK, "底座零件的安装面"),
            (encoding_rs::SHIFT_JIS, "ブラケットの取付面"),
            (encoding_rs::WINDOWS_1251, "Корпус редуктора"),
        ] {
            let line = format!("#1=PRODUCT('{name}');");
            assert_eq!(decode(&encoding.encode(&line).0), line);
        }
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(128))]

        #[test]
        fn every_way_of_saving_gives_the_same_text(text in "[a-z]{2}[a-zé面 \n]{0,40}") {
            let utf16 = |unit: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(unit).collect();
            let saved: [Vec<u8>; 6] = [
                format!("\u{feff}{text}").into(),
                text.replace('\n', "\r\n").into(),
                text.replace('\n', "\r").into(),
                format!("{text}\0\0\0").into(),
                utf16(u16::to_le_bytes, &text),
                utf16(u16::to_be_bytes, &format!("\u{feff}{text}")),
            ];
            for bytes in saved {
                prop_assert_eq!(decode(&bytes), text.as_str());
            }
        }
    }
}
