//! Tells a file's kind from its bytes.

use super::text;

/// Enough to get past the licence texts and comments that precede a header.
const HEAD: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Empty,
    Step,
    Iges,
    Obj,
    Stl,
    Ply,
    Off,
    Npy,
    Npz,
    Pickle,
    Json,
    /// Text with no signature, such as a table of points.
    Text,
    /// A format that no job reads, with what it is and what to do about it.
    Foreign(&'static str, &'static str),
}

const EXPORT: &str = " Export the part as STEP (AP203, AP214 or AP242), and send that.";
const DOWNLOAD: &str =
    " A download may have saved a web page in place of the file: fetch the raw file.";
const REPACK: &str = " Unpack it, or pack it with gzip or zip.";
const PARASOLID: Kind = Kind::Foreign("a Parasolid file", EXPORT);
const HTML: Kind = Kind::Foreign("an HTML page", DOWNLOAD);

const BINARY_SIGNATURES: &[(&[u8], Kind)] = &[
    (b"\x93NUMPY", Kind::Npy),
    (
        b"\xd0\xcf\x11\xe0",
        Kind::Foreign("a native SolidWorks, Inventor or Solid Edge file", EXPORT),
    ),
    (b"V5_CFV2", Kind::Foreign("a native CATIA file", EXPORT)),
    (b"#UGC:", Kind::Foreign("a native Creo file", EXPORT)),
    (b"SPLMSSTR", Kind::Foreign("a native NX file", EXPORT)),
    (
        b"3D Geometry File Format",
        Kind::Foreign("a Rhino file", EXPORT),
    ),
    (b"ACIS BinaryFile", Kind::Foreign("an ACIS file", EXPORT)),
    (b"AC10", Kind::Foreign("an AutoCAD drawing", EXPORT)),
    (b"PS\0\0", PARASOLID),
    (b"glTF", Kind::Foreign("a GLB scene", EXPORT)),
    (b"%PDF", Kind::Foreign("a PDF document", EXPORT)),
    (b"\x89PNG", Kind::Foreign("a PNG image", "")),
    (b"\xff\xd8\xff", Kind::Foreign("a JPEG image", "")),
    (b"7z\xbc\xaf", Kind::Foreign("a 7-Zip archive", REPACK)),
    (b"Rar!", Kind::Foreign("a RAR archive", REPACK)),
    (b"\xfd7zXZ", Kind::Foreign("an xz archive", REPACK)),
];

/// In lower case.
const TEXT_SIGNATURES: &[(&str, Kind)] = &[
    ("iso-10303-21", Kind::Step),
    (
        "version https://git-lfs",
        Kind::Foreign(
            "a Git LFS pointer",
            " Run `git lfs pull`, and send the real file.",
        ),
    ),
    ("**abcdefghijklmnopqrstuvwxyz", PARASOLID),
    ("<!doctype html", HTML),
    ("<html", HTML),
    ("<?xml", Kind::Foreign("an XML document", EXPORT)),
    (
        "dbrep_drawableshape",
        Kind::Foreign("an Open CASCADE BREP file", EXPORT),
    ),
    (
        "cascade topology",
        Kind::Foreign("an Open CASCADE BREP file", EXPORT),
    ),
];

impl Kind {
    pub fn of(bytes: &[u8]) -> Self {
        // A binary STL's header is free text, so only its exact length identifies it.
        if binary_stl_length(bytes) == Some(bytes.len() as u64) {
            return Self::Stl;
        }
        if let Some((_, kind)) = BINARY_SIGNATURES
            .iter()
            .find(|(signature, _)| bytes.starts_with(signature))
        {
            return *kind;
        }
        if let [0x80, 2..=5, ..] = bytes {
            return Self::Pickle;
        }
        let head = text::decode(&bytes[..bytes.len().min(HEAD)]).to_ascii_lowercase();
        match Self::of_text(&head) {
            Self::Text | Self::Json | Self::Empty
                if bytes.len() > 84 && looks_like_binary_stl(bytes) =>
            {
                Self::Stl
            }
            Self::Empty if bytes.len() > HEAD && !text::decode(bytes).trim().is_empty() => {
                Self::Text
            }
            // Current SolidWorks files open with a checksum and this version word.
            Self::Text | Self::Json if bytes.get(4..8) == Some(b"\0\0\0\x04") => {
                Self::Foreign("a native SolidWorks file", EXPORT)
            }
            Self::Text | Self::Json if head.contains(|c: char| c < '\t') => {
                Self::Foreign("a binary file of unknown kind", "")
            }
            kind => kind,
        }
    }

    fn of_text(head: &str) -> Self {
        let start = skip_comments(head);
        if let Some((_, kind)) = TEXT_SIGNATURES
            .iter()
            .find(|(signature, _)| start.starts_with(signature))
        {
            return *kind;
        }
        let lines = || {
            head.lines()
                .map(str::trim)
                .filter(|line| !line.is_empty() && !line.starts_with('#'))
        };
        fn first_word(line: &str) -> &str {
            line.split([' ', '\t', ',', ';']).next().unwrap_or_default()
        }
        let first_line = head
            .lines()
            .find(|line| !line.trim().is_empty())
            .unwrap_or_default();
        match lines().next().map(first_word) {
            None if head.trim().is_empty() => Self::Empty,
            _ if is_iges_start(first_line) => Self::Iges,
            Some("ply") => Self::Ply,
            Some("version") if first_line.contains(" jt") => Self::Foreign("a JT file", EXPORT),
            Some(word) if word.starts_with(['{', '[']) => Self::Json,
            // A title may precede the signature.
            _ => lines()
                .take(200)
                .map(first_word)
                .find_map(Self::of_keyword)
                .unwrap_or(Self::Text),
        }
    }

    fn of_keyword(word: &str) -> Option<Self> {
        match word {
            "iso-10303-21" => Some(Self::Step),
            "solid" | "facet" => Some(Self::Stl),
            "v" | "vn" | "vt" | "mtllib" => Some(Self::Obj),
            "off" | "coff" | "noff" | "cnoff" | "stoff" => Some(Self::Off),
            // ModelNet's files run the counts into the signature.
            _ if word
                .strip_prefix("off")
                .is_some_and(|count| count.parse::<u32>().is_ok()) =>
            {
                Some(Self::Off)
            }
            _ => None,
        }
    }

    /// Completes "This is …".
    pub fn description(self) -> &'static str {
        match self {
            Self::Empty => "an empty file",
            Self::Step => "a STEP file",
            Self::Iges => "an IGES file",
            Self::Obj => "an OBJ mesh",
            Self::Stl => "an STL mesh",
            Self::Ply => "a PLY file",
            Self::Off => "an OFF mesh",
            Self::Npy => "a NumPy array",
            Self::Npz => "a NumPy archive",
            Self::Pickle => "a Python pickle",
            Self::Json => "a JSON document",
            Self::Text => "text in no known format",
            Self::Foreign(description, _) => description,
        }
    }

    /// A sentence, led by a space, on what to send instead.
    pub fn advice(self) -> &'static str {
        match self {
            Self::Foreign(_, advice) => advice,
            Self::Text => " With curl, send it as `--data-binary @FILE`: `-d` drops line ends.",
            Self::Obj | Self::Stl | Self::Ply | Self::Off => {
                " The job `complex` can make a STEP file of it."
            }
            _ => "",
        }
    }
}

fn skip_comments(text: &str) -> &str {
    let mut rest = text.trim_start();
    while let Some((_, after)) = rest
        .strip_prefix("/*")
        .and_then(|comment| comment.split_once("*/"))
    {
        rest = after.trim_start();
    }
    rest
}

/// An IGES file opens with record 1 of its start section: `S` in column 73, then the number.
fn is_iges_start(line: &str) -> bool {
    let Some((before, number)) = line.trim_end().rsplit_once('s') else {
        return false;
    };
    number.len() == 7 && number.trim().parse() == Ok(1_u32) && before.chars().count() <= 72
}

fn binary_stl_length(bytes: &[u8]) -> Option<u64> {
    let count = u32::from_le_bytes(bytes.get(80..84)?.try_into().ok()?);
    Some(84 + 50 * u64::from(count))
}

/// A cut-off or padded binary STL still has a plausible count, and a unit or zero first normal.
fn looks_like_binary_stl(bytes: &[u8]) -> bool {
    let Some(normal) = bytes.get(84..96) else {
        return false;
    };
    let square: f32 = normal
        .as_chunks()
        .0
        .iter()
        .map(|value| f32::from_le_bytes(*value).powi(2))
        .sum();
    binary_stl_length(bytes).is_some_and(|length| (134..1 << 32).contains(&length))
        && bytes[83] < 4
        && (normal == [0; 12] || (square - 1.0).abs() < 0.01)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn kinds_come_from_the_bytes() {
        let iges = format!("{:72}S0000001\n", "");
        let cases: &[(&[u8], Kind)] = &[
            (b" \r\n", Kind::Empty),
            (b"\xef\xbb\xbf\n/* note */ iso-10303-21;", Kind::Step),
            (iges.as_bytes(), Kind::Iges),
            (b"# cube\no cube\nv 0 0 0", Kind::Obj),
            (b"solid a\nfacet normal 0 0 1", Kind::Stl),
            (b"ply\r\nformat ascii 1.0", Kind::Ply),
            (b"OFF8 6 0", Kind::Off),
            (b"[{\"dim\": 2}]", Kind::Json),
            (b"x,y,z\n1,2,3", Kind::Text),
            (b"<!DOCTYPE html>", HTML),
        ];
        for (bytes, kind) in cases {
            assert_eq!(Kind::of(bytes), *kind, "{}", String::from_utf8_lossy(bytes));
        }
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(256))]

        #[test]
        fn a_binary_stl_is_known_whatever_its_header(header in any::<[u8; 32]>(), count in 1_u32..5) {
            let mut bytes = header.to_vec();
            bytes.resize(80, b' ');
            bytes.extend(count.to_le_bytes());
            bytes.resize(84 + 50 * count as usize, 0);
            prop_assert_eq!(Kind::of(&bytes), Kind::Stl);
        }
    }
}
