//! Splits checked STEP text into the records that the kernel's loader takes. The kernel's own
//! parser reads one character at a time, and costs a quarter of its whole read.

use std::io::Write;

use memchr::{memchr, memrchr};

/// The kernel's type name for a list that has none.
const PLAIN_LIST: &[u8] = b"/* (SUB) */";
/// Its id for a record of the header, and for each but the first of a complex entity.
const NO_ID: &[u8] = b"#0";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ValueKind {
    Derived,
    Integer,
    Real,
    Reference,
    Unset,
    Text,
    Enumeration,
    List,
    Binary,
}

/// Where a token starts in [`Records::tokens`].
pub(crate) type Token = u32;

/// An entity, or a list within one. A list has the id `$N`, and comes before its owner.
pub(crate) struct Record {
    pub id: Token,
    pub name: Token,
    /// How many of [`Records::values`] are its own, after those of earlier records.
    pub values: u32,
}

#[derive(Default)]
pub(crate) struct Records {
    /// Each ends in NUL.
    pub tokens: Vec<u8>,
    pub records: Vec<Record>,
    pub values: Vec<(Token, ValueKind)>,
    /// How many records are the header's.
    pub header: usize,
}

impl Records {
    /// The error is the start of a statement with something unusual, such as a scope or a stray
    /// character. The kernel's parser may still read that file. `checked` has its nesting bounded.
    pub fn parse(checked: &[u8]) -> Result<Self, String> {
        let mut parser = Parser {
            rest: checked,
            parsed: Self::default(),
            pending: Vec::new(),
            lists: 0,
            plain_list: 0,
        };
        parser.parsed.tokens.reserve(checked.len());
        if parser.file().is_some() {
            return Ok(parser.parsed);
        }
        let start =
            memrchr(b'\n', &checked[..checked.len() - parser.rest.len()]).map_or(0, |end| end + 1);
        let statement = checked[start..]
            .iter()
            .copied()
            .take_while(|&byte| byte != b'\n')
            .take(80);
        Err(String::from_utf8_lossy(&statement.collect::<Vec<_>>()).into_owned())
    }
}

struct Parser<'a> {
    rest: &'a [u8],
    parsed: Records,
    /// The values of the lists that are open.
    pending: Vec<(Token, ValueKind)>,
    /// How many lists the present record has opened.
    lists: u32,
    plain_list: Token,
}

impl<'a> Parser<'a> {
    fn file(&mut self) -> Option<()> {
        self.plain_list = self.token(PLAIN_LIST)?;
        let no_id = self.token(NO_ID)?;
        self.expect(b"ISO-10303-21;\nHEADER;\n")?;
        while !self.skip(b"ENDSEC;\n") {
            self.record(no_id)?;
            self.expect(b";\n")?;
        }
        self.parsed.header = self.parsed.records.len();
        self.expect(b"DATA;\n")?;
        while !self.skip(b"ENDSEC;\n") {
            let id = self.reference()?;
            self.expect(b"=")?;
            let is_complex = self.skip(b"(");
            self.record(id)?;
            while is_complex && !self.skip(b")") {
                self.record(no_id)?;
            }
            self.expect(b";\n")?;
        }
        self.expect(b"END-ISO-10303-21;")?;
        (self.parsed.records.len() > self.parsed.header).then_some(())
    }

    fn record(&mut self, id: Token) -> Option<()> {
        self.lists = 0;
        let name = self.name()?;
        self.list(id, name)
    }

    fn list(&mut self, id: Token, name: Token) -> Option<()> {
        self.expect(b"(")?;
        let first = self.pending.len();
        while !self.skip(b")") {
            if self.pending.len() > first {
                self.expect(b",")?;
            }
            let value = self.value()?;
            self.pending.push(value);
        }
        let values = (self.pending.len() - first) as u32;
        self.parsed.values.extend(self.pending.drain(first..));
        self.parsed.records.push(Record { id, name, values });
        Some(())
    }

    fn value(&mut self) -> Option<(Token, ValueKind)> {
        let (length, kind) = match self.rest {
            [b'#', ..] => return Some((self.reference()?, ValueKind::Reference)),
            [b'(', ..] => return self.inner_list(self.plain_list),
            [b'A'..=b'Z', ..] => return self.name().and_then(|name| self.inner_list(name)),
            [b'$', ..] => (1, ValueKind::Unset),
            [b'*', ..] => (1, ValueKind::Derived),
            [b'\'', ..] => (self.text_length()?, ValueKind::Text),
            [b'"', ..] => (self.enclosed_length(b'"')?, ValueKind::Binary),
            [b'.', b'A'..=b'Z' | b'_', ..] => (self.enclosed_length(b'.')?, ValueKind::Enumeration),
            _ => self.number()?,
        };
        Some((self.take(length)?, kind))
    }

    fn inner_list(&mut self, name: Token) -> Option<(Token, ValueKind)> {
        self.lists += 1;
        let id = self.next_token()?;
        write!(self.parsed.tokens, "${}\0", self.lists).ok()?;
        self.list(id, name)?;
        Some((id, ValueKind::List))
    }

    fn number(&self) -> Option<(usize, ValueKind)> {
        let digits_after = |start: usize| self.run_end(start, u8::is_ascii_digit);
        let sign_at = |at: usize| usize::from(matches!(self.rest.get(at), Some(b'+' | b'-')));
        let whole = digits_after(sign_at(0));
        let mut end = if self.rest.get(whole) == Some(&b'.') {
            digits_after(whole + 1)
        } else {
            whole
        };
        self.rest[..end].iter().find(|byte| byte.is_ascii_digit())?;
        if self.rest.get(end) == Some(&b'E') {
            let exponent = end + 1 + sign_at(end + 1);
            end = Some(digits_after(exponent)).filter(|&end| end > exponent)?;
        }
        Some((
            end,
            if end == whole {
                ValueKind::Integer
            } else {
                ValueKind::Real
            },
        ))
    }

    fn text_length(&self) -> Option<usize> {
        let mut end = 0;
        while self.rest.get(end) == Some(&b'\'') {
            end += memchr(b'\'', &self.rest[end + 1..])? + 2;
        }
        Some(end)
    }

    fn enclosed_length(&self, mark: u8) -> Option<usize> {
        let end = self.run_end(1, is_word);
        (self.rest.get(end) == Some(&mark)).then_some(end + 1)
    }

    fn reference(&mut self) -> Option<Token> {
        let end = self.run_end(1, u8::is_ascii_digit);
        (self.rest.starts_with(b"#") && end > 1).then(|| self.take(end))?
    }

    fn name(&mut self) -> Option<Token> {
        let end = self.run_end(0, is_word);
        (end > 0).then(|| self.take(end))?
    }

    fn run_end(&self, start: usize, belongs: impl Fn(&u8) -> bool) -> usize {
        start
            + self
                .rest
                .iter()
                .skip(start)
                .take_while(|byte| belongs(byte))
                .count()
    }

    fn take(&mut self, length: usize) -> Option<Token> {
        let (text, rest): (&'a [u8], _) = self.rest.split_at_checked(length)?;
        self.rest = rest;
        self.token(text)
    }

    fn token(&mut self, text: &[u8]) -> Option<Token> {
        let start = self.next_token()?;
        self.parsed.tokens.extend_from_slice(text);
        self.parsed.tokens.push(0);
        Some(start)
    }

    fn next_token(&self) -> Option<Token> {
        self.parsed.tokens.len().try_into().ok()
    }

    fn skip<const N: usize>(&mut self, text: &[u8; N]) -> bool {
        self.expect(text).is_some()
    }

    fn expect<const N: usize>(&mut self, text: &[u8; N]) -> Option<()> {
        self.rest = self.rest.strip_prefix(text)?;
        Some(())
    }
}

fn is_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use proptest::prelude::*;

    use super::*;

    fn file(entities: &str) -> String {
        format!(
            "ISO-10303-21;\nHEADER;\nNAME('');\nENDSEC;\nDATA;\n{entities};\nENDSEC;\nEND-ISO-10303-21;\n"
        )
    }

    fn listing(parsed: &Records) -> Vec<String> {
        let text = |token: Token| {
            CStr::from_bytes_until_nul(&parsed.tokens[token as usize..])
                .unwrap()
                .to_string_lossy()
        };
        let mut values = parsed
            .values
            .iter()
            .map(|&(token, kind)| format!("{kind:?} {}", text(token)));
        let lines = parsed.records.iter().map(|record| {
            let own: Vec<_> = values.by_ref().take(record.values as usize).collect();
            format!(
                "{} {}: {}",
                text(record.id),
                text(record.name),
                own.join(", ")
            )
        });
        lines.collect()
    }

    #[test]
    fn lists_come_before_their_owners() {
        let entities = "#7=A('a'',b',((1,-2.E-3),()),LENGTH(1E5),$);\n#8=(B(*,#7)C((.T.),\"0F\"))";
        let parsed = Records::parse(file(entities).as_bytes()).unwrap();
        assert_eq!(parsed.header, 1);
        assert_eq!(
            listing(&parsed),
            [
                "#0 NAME: Text ''",
                "$2 /* (SUB) */: Integer 1, Real -2.E-3",
                "$3 /* (SUB) */: ",
                "$1 /* (SUB) */: List $2, List $3",
                "$4 LENGTH: Real 1E5",
                "#7 A: Text 'a'',b', List $1, List $4, Unset $",
                "#8 B: Derived *, Reference #7",
                "$1 /* (SUB) */: Enumeration .T.",
                "#0 C: List $1, Binary \"0F\"",
            ]
        );
    }

    #[test]
    fn oddities_are_left_to_the_kernel() {
        for entity in [
            "#1=A(1,)",
            "#1=A(1.2.3)",
            "#1=A(-)",
            "#1=A(1E)",
            "#1=A(NAN)",
            "#1=&SCOPE",
            "#1=()",
            "A(1)",
        ] {
            assert_eq!(
                Records::parse(file(entity).as_bytes()).err(),
                Some(format!("{entity};"))
            );
        }
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(2000))]

        /// The loader trusts these counts.
        #[test]
        fn each_value_has_one_record(body in r"(\(|\)|,|,|1\.|#2|'a'|B\(|\$){0,9}") {
            if let Ok(parsed) = Records::parse(file(&format!("#1=A({body})")).as_bytes()) {
                let owned: u32 = parsed.records.iter().map(|record| record.values).sum();
                prop_assert_eq!(owned as usize, parsed.values.len());
                prop_assert_eq!(parsed.records.len(), 2 + body.matches('(').count());
            }
        }
    }
}
