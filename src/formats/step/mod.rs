//! Checks a STEP file's syntax and references, and rewrites it in the one spelling that the kernel
//! reads. The kernel alone would accept a cut-off file, and skip what it cannot resolve.

mod records;

use std::ops::Range;

use memchr::{memchr, memchr_iter, memmem};
use rustc_hash::FxHashSet;

pub(crate) use self::records::Records;
use super::text;
use crate::error::{Code, Error, Result};

const DANGLING_REFERENCE: Code = Code::unusable("dangling_reference");
const MAX_NESTING: usize = 64;
const OPENING: &[u8] = b"ISO-10303-21";
const CLOSING: &[u8] = b"END-ISO-10303-21";
/// Parts of the names of entities that hold no geometry, so that a gap in them loses none.
const ANNOTATION_WORDS: &str = "STYLE COLOUR PRESENTATION_ DRAUGHTING ANNOTATION CAMERA TOLERANCE SHAPE_ASPECT \
    PROPERTY APPROVAL PERSON ORGANIZATION DATE SECURITY CATEGORY DOCUMENT APPLICATION_PROTOCOL";
const EXTERNAL_WORDS: [&str; 3] = [
    "DOCUMENT_FILE",
    "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT",
    "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS",
];

#[derive(Debug)]
pub(crate) struct CheckedStep {
    /// UTF-8 with upper-case keywords, no comments or spaces, and one statement a line.
    pub text: Vec<u8>,
    pub refers_to_other_files: bool,
    pub warnings: Vec<String>,
}

pub(crate) fn check(bytes: &[u8]) -> Result<CheckedStep> {
    let source = text::decode(bytes);
    let mut scanner = Scanner {
        source: source.as_bytes(),
        ..Scanner::default()
    };
    scanner.scan()?;
    let mut warnings = scanner.check_references()?;
    if let Some(page) = text::guessed_code_page(bytes) {
        warnings.push(format!(
            "The file is not UTF-8, so its names were read as {page}."
        ));
    }
    let names_a_file = |entity: &Entity| EXTERNAL_WORDS.contains(&scanner.keyword(entity));
    let refers_to_other_files = scanner.entities.iter().any(names_a_file);
    Ok(CheckedStep {
        text: scanner.output,
        refers_to_other_files,
        warnings,
    })
}

struct Entity {
    id: u64,
    /// Where its keyword starts in the output.
    start: usize,
    references: Range<usize>,
}

#[derive(Default)]
struct Scanner<'a> {
    source: &'a [u8],
    position: usize,
    output: Vec<u8>,
    entities: Vec<Entity>,
    /// The `#N` of all statements, in order.
    numbers: Vec<u64>,
}

impl Scanner<'_> {
    fn scan(&mut self) -> Result<()> {
        self.output.reserve(self.source.len());
        self.statement()?;
        if !self.output.ends_with(b"ISO-10303-21;\n") {
            return Err(self.malformed("the file does not open with ISO-10303-21;"));
        }
        self.output.drain(..self.output.len() - OPENING.len() - 2);
        loop {
            let (start, first_number) = (self.output.len(), self.numbers.len());
            let ended = self.statement();
            let statement = &self.output[start..];
            if statement.starts_with(CLOSING) {
                return self.finish(start);
            }
            ended?;
            if statement.starts_with(b"#") {
                let equals = memchr(b'=', statement)
                    .ok_or_else(|| self.malformed("an entity has no `=`"))?;
                let references = first_number + 1..self.numbers.len();
                self.entities.push(Entity {
                    id: self.numbers[first_number],
                    start: start + equals + 1,
                    references,
                });
            }
        }
    }

    fn finish(&mut self, closing_start: usize) -> Result<()> {
        if memmem::find(&self.source[self.position..], b"ISO-10303-21;").is_some() {
            return Err(
                self.malformed("a second STEP file follows the first; send them one at a time")
            );
        }
        self.output.truncate(closing_start + CLOSING.len());
        self.output.extend(b";\n");
        Ok(())
    }

    /// Copies up to and including the next `;`.
    fn statement(&mut self) -> Result<()> {
        let mut depth = 0_usize;
        loop {
            let byte = *self
                .source
                .get(self.position)
                .ok_or_else(|| self.truncated())?;
            self.position += 1;
            match byte {
                b';' if depth == 0 => break,
                b';' => return Err(self.malformed("a bracket is not closed")),
                b'(' if depth == MAX_NESTING => {
                    let detail = format!(
                        "Line {} nests lists more than {MAX_NESTING} deep.",
                        self.line()
                    );
                    return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
                }
                b'(' => {
                    depth += 1;
                    self.output.push(byte);
                }
                b')' => {
                    depth = depth
                        .checked_sub(1)
                        .ok_or_else(|| self.malformed("a bracket closes nothing"))?;
                    self.output.push(byte);
                }
                b'\'' => self.string()?,
                b'#' => self.number()?,
                b'/' if self.source.get(self.position) == Some(&b'*') => {
                    let length = memmem::find(&self.source[self.position + 1..], b"*/");
                    self.position += length.ok_or_else(|| self.truncated())? + 3;
                }
                ..=b' ' => {}
                // A no-break space, as text from a web page has.
                0xc2 if self.source.get(self.position) == Some(&0xa0) => self.position += 1,
                _ => self.output.push(byte.to_ascii_uppercase()),
            }
        }
        self.output.extend(b";\n");
        Ok(())
    }

    /// Copies a string without its line breaks, which exporters put anywhere.
    fn string(&mut self) -> Result<()> {
        self.output.push(b'\'');
        loop {
            let rest = &self.source[self.position..];
            let end = memchr(b'\'', rest).ok_or_else(|| self.truncated())?;
            self.output
                .extend(rest[..=end].iter().filter(|byte| **byte != b'\n'));
            self.position += end + 1;
            let after = &rest[end + 1..];
            match after.iter().find(|byte| !byte.is_ascii_whitespace()) {
                Some(b'\'') if after[0] == b'\'' => self.position += 1,
                None | Some(b',' | b')' | b'/') => return Ok(()),
                // Some exporters do not double an apostrophe inside a name.
                Some(_) => {}
            }
            self.output.push(b'\'');
        }
    }

    fn number(&mut self) -> Result<()> {
        self.output.push(b'#');
        let mut value = None;
        while let Some(&byte @ (b'0'..=b'9' | b'\n')) = self.source.get(self.position) {
            self.position += 1;
            if byte != b'\n' {
                self.output.push(byte);
                value = Some(value.unwrap_or(0) * 10 + u64::from(byte - b'0'));
                if value > Some(i32::MAX as u64) {
                    return Err(self.malformed("an entity's number is too large"));
                }
            }
        }
        let at_end = self.position == self.source.len();
        let value = value.ok_or_else(|| {
            if at_end {
                self.truncated()
            } else {
                self.malformed("`#` has no number")
            }
        })?;
        self.numbers.push(value);
        Ok(())
    }

    /// Refuses a gap in the geometry or the assembly, and warns of the first gap elsewhere.
    fn check_references(&self) -> Result<Vec<String>> {
        let mut defined = FxHashSet::default();
        defined.reserve(self.entities.len());
        if let Some(twice) = self
            .entities
            .iter()
            .find(|entity| !defined.insert(entity.id))
        {
            let detail = format!(
                "The entity #{} is defined twice. Export the file again.",
                twice.id
            );
            return Err(Error::new(Code::MALFORMED_FILE, detail));
        }
        let mut warning = None;
        for entity in &self.entities {
            let references = &self.numbers[entity.references.clone()];
            let Some(missing) = references.iter().find(|id| !defined.contains(id)) else {
                continue;
            };
            let keyword = self.keyword(entity);
            let gap = format!(
                "#{} ({keyword}) refers to #{missing}, which the file does not define.",
                entity.id
            );
            if !ANNOTATION_WORDS
                .split_whitespace()
                .any(|word| keyword.replace("REPRESENTATION", "").contains(word))
            {
                return Err(Error::new(
                    DANGLING_REFERENCE,
                    format!("{gap} Export the file again."),
                ));
            }
            warning.get_or_insert(format!(
                "{gap} The geometry is whole, but a colour or note may be lost."
            ));
        }
        Ok(warning.into_iter().collect())
    }

    /// The entity's type, or the first of its types.
    fn keyword(&self, entity: &Entity) -> &str {
        let rest = &self.output[entity.start..];
        let rest = rest.strip_prefix(b"(").unwrap_or(rest);
        str::from_utf8(&rest[..memchr(b'(', rest).unwrap_or(0)]).unwrap_or_default()
    }

    fn line(&self) -> usize {
        memchr_iter(b'\n', &self.source[..self.position]).count() + 1
    }

    fn malformed(&self, fault: &str) -> Error {
        Error::new(
            Code::MALFORMED_FILE,
            format!("Line {}: {fault}. Export the file again.", self.line()),
        )
    }

    fn truncated(&self) -> Error {
        let detail = format!(
            "The file is cut off at line {}: it does not end with END-ISO-10303-21. Copy or export it again.",
            self.line()
        );
        Error::new(Code::TRUNCATED_FILE, detail)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const CLEAN: &str = "ISO-10303-21;\nDATA;\n#1=POINT('it''s; #9 /*',(1.E0));\n#2=VERTEX('',#1);\nENDSEC;\nEND-ISO-10303-21;\n";

    fn code_of(text: &str) -> Code {
        check(text.as_bytes()).unwrap_err().code
    }

    #[test]
    fn spellings_come_out_the_same() {
        let messy = "/* hi; */ iso-10303-21; data; #1 = point('it's; #\n9 /*' , (1.e0)); /* #7 */ #2=Vertex('',#1);\
                     endsec;\u{a0}end-iso-10303-21";
        assert_eq!(check(messy.as_bytes()).unwrap().text, CLEAN.as_bytes());
        assert_eq!(check(CLEAN.as_bytes()).unwrap().text, CLEAN.as_bytes());
    }

    #[test]
    fn gaps_in_geometry_are_refused_and_others_are_warned_of() {
        let dangling = CLEAN.replace("'',#1", "'',#5");
        assert_eq!(code_of(&dangling), DANGLING_REFERENCE);
        assert_eq!(
            code_of(&dangling.replace("VERTEX", "SHAPE_REPRESENTATION_RELATIONSHIP")),
            DANGLING_REFERENCE
        );
        assert_eq!(
            check(dangling.replace("VERTEX", "STYLED_ITEM").as_bytes())
                .unwrap()
                .warnings
                .len(),
            1
        );
        assert_eq!(code_of(&CLEAN.replace("#2=", "#1=")), Code::MALFORMED_FILE);
    }

    #[test]
    fn every_cut_is_noticed() {
        for length in 0..CLEAN.len() - ";\n".len() {
            assert_eq!(
                code_of(&CLEAN[..length]),
                Code::TRUNCATED_FILE,
                "cut at {length}"
            );
        }
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(2000))]

        #[test]
        fn damage_gives_an_error_or_a_whole_file(at in 0..CLEAN.len(), noise in "[#0-9'();/*= a\n]{1,4}") {
            let damaged = format!("{}{noise}{}", &CLEAN[..at], &CLEAN[at..]);
            if let Ok(checked) = check(damaged.as_bytes()) {
                prop_assert!(checked.text.starts_with(OPENING) && checked.text.ends_with(b"END-ISO-10303-21;\n"));
            }
        }
    }
}
