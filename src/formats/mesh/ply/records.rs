//! A PLY file's header, and its body as records of numbers.

use std::borrow::Cow;

use ply_rs_bw::parser::Parser;
use ply_rs_bw::ply::{DefaultElement, ElementDef, Encoding, Header, PropertyType, ScalarType};

use crate::error::{Error, Result};
use crate::formats::mesh::fields::{Rows, as_count};
use crate::formats::mesh::{malformed, truncated};
use crate::formats::text;

const END_HEADER: &str = "end_header";
const MAX_HEADER_ROWS: usize = 4096;

pub(super) struct File<'a> {
    header: Header,
    body: Body<'a>,
}

enum Body<'a> {
    /// The whole file, so that lines keep their numbers.
    Text(Cow<'a, str>),
    Binary(&'a [u8]),
}

/// One vertex, face or other element.
#[derive(Default)]
pub(super) struct Record {
    values: Vec<f64>,
    /// Property `i` is `values[offsets[i]..offsets[i + 1]]`.
    offsets: Vec<usize>,
    /// Its line, or in a binary file its index within its element.
    pub place: u32,
}

impl Record {
    pub fn property(&self, index: usize) -> &[f64] {
        &self.values[self.offsets[index]..self.offsets[index + 1]]
    }

    fn fill(
        &mut self,
        element: &ElementDef,
        mut next: impl FnMut(&ScalarType, bool) -> Result<f64>,
    ) -> Result<()> {
        self.values.clear();
        self.offsets.clear();
        self.offsets.push(0);
        for property in element.properties.values() {
            let (count, scalar) = match &property.data_type {
                PropertyType::Scalar(scalar) => (1, scalar),
                PropertyType::List(length, scalar) => (next(length, true)? as usize, scalar),
            };
            for _ in 0..count {
                self.values.push(next(scalar, false)?);
            }
            self.offsets.push(self.values.len());
        }
        Ok(())
    }
}

impl<'a> File<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        // A binary body must not go through the text decoder, so look at the raw header first.
        if let Some((head, body)) = split_header(bytes) {
            let header = parse_header(&mut Rows::new(&text::decode(head)))?;
            if header.encoding != Encoding::Ascii {
                return Ok(Self {
                    header,
                    body: Body::Binary(body),
                });
            }
        }
        let text = text::decode(bytes);
        let header = parse_header(&mut Rows::new(&text))?;
        if header.encoding != Encoding::Ascii {
            let detail =
                "This binary PLY file was saved as text, which spoils it. Export it again.";
            return Err(malformed(detail.into()));
        }
        Ok(Self {
            header,
            body: Body::Text(text),
        })
    }

    pub fn element(&self, name: &str) -> Option<&ElementDef> {
        self.header.elements.get(name)
    }

    /// What a record's `place` counts.
    pub fn unit(&self) -> &'static str {
        match self.body {
            Body::Text(_) => "line",
            Body::Binary(_) => "index",
        }
    }

    pub fn for_each_record(
        &self,
        visit: impl FnMut(&ElementDef, &Record) -> Result<()>,
    ) -> Result<()> {
        match &self.body {
            Body::Text(text) => self.visit_text(text, visit),
            Body::Binary(bytes) => self.visit_binary(bytes, visit),
        }
    }

    /// Each record's element and index. An element with no properties takes no room in the body.
    fn slots(&self) -> impl Iterator<Item = (&ElementDef, usize)> {
        let elements = self
            .header
            .elements
            .values()
            .filter(|e| !e.properties.is_empty());
        elements.flat_map(|element| (0..element.count).map(move |index| (element, index)))
    }

    fn visit_text(
        &self,
        text: &str,
        mut visit: impl FnMut(&ElementDef, &Record) -> Result<()>,
    ) -> Result<()> {
        let mut rows = Rows::new(text);
        while rows.advance() && !rows.starts_with(END_HEADER) {}
        let mut record = Record::default();
        for (element, index) in self.slots() {
            if !rows.advance() {
                return Err(cut_short(element, index));
            }
            let mut column = 0;
            record.place = rows.line;
            record.fill(element, |_, is_length| {
                column += 1;
                if is_length {
                    Ok(rows.count(column - 1)? as f64)
                } else {
                    rows.number(column - 1)
                }
            })?;
            visit(element, &record)?;
        }
        if rows.advance() && rows.point(0).is_ok() {
            return Err(rows.error("comes after all the elements that the header counts"));
        }
        Ok(())
    }

    fn visit_binary(
        &self,
        mut bytes: &[u8],
        mut visit: impl FnMut(&ElementDef, &Record) -> Result<()>,
    ) -> Result<()> {
        let big_endian = self.header.encoding == Encoding::BinaryBigEndian;
        let mut record = Record::default();
        for (element, index) in self.slots() {
            record.place = index as u32;
            record.fill(element, |scalar, is_length| {
                take_scalar(&mut bytes, scalar, big_endian)
                    .filter(|&value| !is_length || as_count(value).is_some())
                    .ok_or_else(|| cut_short(element, index))
            })?;
            visit(element, &record)?;
        }
        Ok(())
    }
}

fn cut_short(element: &ElementDef, index: usize) -> Error {
    truncated(format!(
        "The PLY data breaks off at {} {index} of the {} that the header counts. \
         Send the whole file, or export it again.",
        element.name, element.count
    ))
}

/// Splits after the `end_header` line, which ends as the line before it does.
fn split_header(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let at_line_start = |&start: &usize| start > 0 && matches!(bytes[start - 1], b'\n' | b'\r');
    let start = memchr::memmem::find_iter(bytes, END_HEADER).find(at_line_start)?;
    let (head, rest) = bytes.split_at(start + END_HEADER.len());
    let last_byte = bytes[start - 1];
    let line_end = rest.iter().position(|&byte| byte == last_byte);
    Some((head, line_end.map_or(&[][..], |end| &rest[end + 1..])))
}

/// Hands the parser a tidy copy of the header: lower case, single spaces and no comments.
fn parse_header(rows: &mut Rows) -> Result<Header> {
    let parser = Parser::<DefaultElement>::new();
    let mut tidy = String::from("ply\n");
    let mut kept = 0;
    while rows.advance() && !rows.starts_with(END_HEADER) {
        if !["format", "element", "property"]
            .iter()
            .any(|keyword| rows.starts_with(keyword))
        {
            continue;
        }
        let is_plain = |c: char| c == ' ' || c == '-' || c.is_ascii_alphanumeric();
        let line = match rows.fields[..] {
            // There is only one version, however it is spelt.
            [_, encoding, ..] if rows.starts_with("format") => format!("format {encoding} 1.0"),
            _ => rows.fields.join(" ").replace(|c| !is_plain(c), "_"),
        }
        .to_ascii_lowercase();
        kept += 1;
        if kept > MAX_HEADER_ROWS || parser.read_header_line(&line).is_err() {
            return Err(rows.unexpected(&line, "a PLY declaration"));
        }
        tidy.extend([&line, "\n"]);
    }
    if !rows.starts_with(END_HEADER) {
        return Err(malformed(
            "The PLY header has no `end_header` line. Send the whole file.".into(),
        ));
    }
    tidy.extend([END_HEADER, "\n"]);
    parser.read_ply_header(&mut tidy.as_bytes()).map_err(|_| {
        malformed(
            "The PLY header needs one `format` line, then each `element` followed by its \
             properties. Mend it or export the file again."
                .into(),
        )
    })
}

fn take_scalar(bytes: &mut &[u8], scalar: &ScalarType, big_endian: bool) -> Option<f64> {
    fn take<const N: usize>(bytes: &mut &[u8], big_endian: bool) -> Option<[u8; N]> {
        let (&(mut value), rest) = bytes.split_first_chunk::<N>()?;
        *bytes = rest;
        if big_endian {
            value.reverse();
        }
        Some(value)
    }
    Some(match scalar {
        ScalarType::Char => i8::from_le_bytes(take(bytes, big_endian)?).into(),
        ScalarType::UChar => u8::from_le_bytes(take(bytes, big_endian)?).into(),
        ScalarType::Short => i16::from_le_bytes(take(bytes, big_endian)?).into(),
        ScalarType::UShort => u16::from_le_bytes(take(bytes, big_endian)?).into(),
        ScalarType::Int => i32::from_le_bytes(take(bytes, big_endian)?).into(),
        ScalarType::UInt => u32::from_le_bytes(take(bytes, big_endian)?).into(),
        ScalarType::Float => f32::from_le_bytes(take(bytes, big_endian)?).into(),
        ScalarType::Double => f64::from_le_bytes(take(bytes, big_endian)?),
    })
}
