//! The escapes of ISO 10303-21 strings.

use encoding_rs::Encoding;

/// The name that a string literal's contents stand for, unless they only fill the slot.
pub(super) fn name(raw: &str) -> Option<String> {
    (!is_placeholder(raw)).then(|| decode(raw))
}

/// What exporters write for an entity that nobody named.
fn is_placeholder(raw: &str) -> bool {
    let raw = raw.trim();
    let is_own_id = raw
        .strip_prefix('#')
        .is_some_and(|id| id.parse::<u64>().is_ok());
    is_own_id
        || matches!(
            raw,
            "" | "NONE" | "None" | "Unnamed" | "SOLID" | "SHELL" | "COMPOUND" | "ASSEMBLY"
        )
        || ["Open CASCADE STEP translator", "=>["]
            .iter()
            .any(|start| raw.starts_with(start))
}

/// A backslash that starts no valid escape stays, as in a Windows path.
fn decode(raw: &str) -> String {
    let unquoted = raw.replace("''", "'");
    let mut text = String::with_capacity(unquoted.len());
    let mut page = encoding_rs::WINDOWS_1252;
    let mut rest = unquoted.as_str();
    while let Some((plain, escape)) = rest.split_once('\\') {
        text.push_str(plain);
        let (decoded, after) = unescape(escape, &mut page).unwrap_or_else(|| ("\\".into(), escape));
        text.push_str(&decoded);
        rest = after;
    }
    text + rest
}

/// The meaning of the escape whose backslash stood just before `escape`, and the text after it.
fn unescape<'a>(escape: &'a str, page: &mut &'static Encoding) -> Option<(String, &'a str)> {
    let (directive, rest) = escape.split_once('\\')?;
    match directive.to_ascii_uppercase().as_bytes() {
        b"" => Some(("\\".into(), rest)),
        b"X" => {
            let byte = *hex_units(rest.get(..2)?, 2)?.first()?;
            Some((char::from_u32(byte)?.into(), &rest[2..]))
        }
        b"X2" => {
            let (digits, after) = until_terminator(rest)?;
            let units: Vec<u16> = hex_units(digits, 4)?
                .iter()
                .map(|&unit| unit as u16)
                .collect();
            Some((String::from_utf16_lossy(&units), after))
        }
        b"X4" => {
            let (digits, after) = until_terminator(rest)?;
            let characters = hex_units(digits, 8)?.into_iter().map(char::from_u32);
            Some((characters.collect::<Option<_>>()?, after))
        }
        b"S" => {
            let upper = [rest.bytes().next().filter(u8::is_ascii)? | 0x80];
            Some((
                page.decode_without_bom_handling(&upper).0.into_owned(),
                &rest[1..],
            ))
        }
        &[b'P', part @ b'A'..=b'I'] => {
            *page = Encoding::for_label(format!("iso-8859-{}", part - b'A' + 1).as_bytes())?;
            Some((String::new(), rest))
        }
        _ => None,
    }
}

fn until_terminator(text: &str) -> Option<(&str, &str)> {
    let (digits, rest) = text.split_once('\\')?;
    rest.get(..3)?
        .eq_ignore_ascii_case("X0\\")
        .then(|| (digits, &rest[3..]))
}

fn hex_units(digits: &str, width: usize) -> Option<Vec<u32>> {
    let unit = |chunk: &[u8]| {
        let digit = |sum: u32, &byte: &u8| Some(sum << 4 | char::from(byte).to_digit(16)?);
        chunk
            .iter()
            .try_fold(0, digit)
            .filter(|_| chunk.len() == width)
    };
    digits.as_bytes().chunks(width).map(unit).collect()
}

/// A quoted ASCII literal from which [`name`] gives `text` back.
pub(super) fn literal(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    let width = |c: char| match c {
        ' '..='~' => 0,
        '\0'..='\u{ffff}' => 4,
        _ => 8,
    };
    let mut raw = String::new();
    for run in characters.chunk_by(|&a, &b| width(a) == width(b)) {
        let digits = width(run[0]);
        if digits == 0 {
            raw += &escape_ascii(&run.iter().collect::<String>());
        } else {
            raw += &format!("\\X{}\\", digits / 2);
            raw.extend(run.iter().map(|&c| format!("{:0digits$X}", u32::from(c))));
            raw += "\\X0\\";
        }
    }
    if !raw.is_empty() && is_placeholder(&raw) {
        raw = format!("\\X\\{:02X}{}", raw.as_bytes()[0], &raw[1..]);
    }
    format!("'{raw}'")
}

fn escape_ascii(text: &str) -> String {
    // Open CASCADE ends a string at any quote that a comma or bracket follows, doubled or not.
    let quote = if text.contains([',', ')']) {
        "\\X\\27"
    } else {
        "''"
    };
    text.replace('\\', "\\\\").replace('\'', quote)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn decodes_every_escape() {
        for (raw, text) in [
            (r"\X2\96F64EF6\X0\ 1", "零件 1"),
            (r"\x2\00e4\x0\", "ä"),
            (r"\X2\D83DDD29\X0\\X4\0001F529\X0\", "🔩🔩"),
            (r"Geh\X\E4use \S\d", "Gehäuse ä"),
            (r"\PE\\S\P", "а"),
            (r"O''Brien \\ C:\parts\X2\zz", r"O'Brien \ C:\parts\X2\zz"),
        ] {
            assert_eq!(name(raw).as_deref(), Some(text));
        }
        assert_eq!(name("NONE"), None);
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(512))]

        #[test]
        fn literals_read_back(text in r"(NONE|[\\'X20S,) \n]|.){1,12}") {
            let written = literal(&text);
            prop_assert!(written.bytes().all(|byte| (b' '..=b'~').contains(&byte)));
            prop_assert_eq!(name(&written[1..written.len() - 1]), Some(text));
        }

        #[test]
        fn decoding_never_lengthens_much(raw in r"(\\|X|S|P|2|4|0|A|é|'){0,24}") {
            prop_assert!(decode(&raw).chars().count() <= raw.chars().count());
        }
    }
}
