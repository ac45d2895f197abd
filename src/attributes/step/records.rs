//! Random access to the records of a STEP file. A record is parsed only when it is asked for.
//! The text must be in the one spelling that `formats::step::check` gives.

use rustc_hash::FxHashMap;

/// Lists in the records that we read nest three deep; anything deeper is left unread.
const MAX_NESTING: usize = 16;

/// A parameter of a record.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value<'a> {
    Reference(u64),
    /// The contents of a string literal, still escaped.
    Text(&'a str),
    /// A number, an enumeration, `$` or `*`, as written.
    Atom(&'a str),
    /// A list, or the parameters of a typed value such as `LENGTH_MEASURE(1.)`.
    List(Vec<Value<'a>>),
}

impl Value<'_> {
    pub(super) fn number(&self) -> Option<f64> {
        match self {
            Self::Atom(atom) => atom.parse().ok().filter(|number: &f64| number.is_finite()),
            Self::List(typed) => typed.first()?.number(),
            _ => None,
        }
    }
}

/// One `KEYWORD(parameters)`; a complex record has several.
#[derive(Clone, Debug)]
pub(super) struct Part<'a> {
    pub keyword: &'a str,
    pub parameters: Vec<Value<'a>>,
}

impl<'a> Part<'a> {
    pub(super) fn number(&self, place: usize) -> Option<f64> {
        self.parameters.get(place)?.number()
    }

    pub(super) fn text(&self, place: usize) -> Option<&'a str> {
        match self.parameters.get(place)? {
            Value::Atom("$" | "*") => None,
            Value::Text(text) | Value::Atom(text) => Some(text),
            _ => None,
        }
    }

    pub(super) fn reference(&self, place: usize) -> Option<u64> {
        self.references(place).first().copied()
    }

    /// The records that a parameter names, be it one reference or a list.
    pub(super) fn references(&self, place: usize) -> Vec<u64> {
        let values = match self.parameters.get(place) {
            Some(Value::List(values)) => values.as_slice(),
            Some(value) => std::slice::from_ref(value),
            None => &[],
        };
        let id = |value: &Value| {
            if let Value::Reference(id) = value {
                Some(*id)
            } else {
                None
            }
        };
        values.iter().filter_map(id).collect()
    }
}

/// `#id = body;`
#[derive(Clone, Copy, Debug)]
pub(super) struct Record<'a> {
    pub id: u64,
    /// Empty for a complex record.
    pub keyword: &'a str,
    pub body: &'a str,
}

impl<'a> Record<'a> {
    pub(super) fn parts(&self) -> Vec<Part<'a>> {
        let mut cursor = Cursor(self.body.strip_prefix('(').unwrap_or(self.body));
        std::iter::from_fn(|| {
            let keyword = cursor.word();
            Some(Part {
                keyword,
                parameters: cursor.list(0)?,
            })
        })
        .collect()
    }
}

pub(in crate::attributes) struct Records<'a> {
    in_order: Vec<Record<'a>>,
    places: FxHashMap<u64, usize>,
}

impl<'a> Records<'a> {
    pub fn scan(text: &'a str) -> Self {
        let in_order: Vec<Record> = text.lines().filter_map(record).collect();
        let places = in_order
            .iter()
            .enumerate()
            .map(|(place, record)| (record.id, place))
            .collect();
        Self { in_order, places }
    }

    pub(super) fn all(&self) -> &[Record<'a>] {
        &self.in_order
    }

    pub(super) fn parts(&self, id: u64) -> Vec<Part<'a>> {
        self.places
            .get(&id)
            .map(|&place| self.in_order[place].parts())
            .unwrap_or_default()
    }

    /// Empty for a record that is complex or missing.
    pub(super) fn keyword(&self, id: u64) -> &'a str {
        self.places
            .get(&id)
            .map_or("", |&place| self.in_order[place].keyword)
    }

    /// A record that is not complex.
    pub(super) fn get(&self, id: u64) -> Option<Part<'a>> {
        let record = self.in_order[*self.places.get(&id)?];
        if record.keyword.is_empty() {
            None
        } else {
            record.parts().pop()
        }
    }

    /// The record that a parameter names.
    pub(super) fn follow(&self, part: &Part, place: usize) -> Option<Part<'a>> {
        self.get(part.reference(place)?)
    }

    /// Every record with that keyword, in the file's order.
    pub(super) fn of_kind(&self, keyword: &str) -> impl Iterator<Item = Part<'a>> {
        let wanted = move |record: &&Record| record.keyword == keyword;
        self.in_order
            .iter()
            .filter(wanted)
            .filter_map(|record| record.parts().pop())
    }
}

fn record(line: &str) -> Option<Record<'_>> {
    let (id, body) = line.strip_prefix('#')?.split_once('=')?;
    Some(Record {
        id: id.parse().ok()?,
        keyword: Cursor(body).word(),
        body,
    })
}

/// The text that is still to be read.
struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.0.split_at(length);
        self.0 = rest;
        taken
    }

    fn eat(&mut self, mark: char) -> bool {
        self.0
            .strip_prefix(mark)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn word(&mut self) -> &'a str {
        let end = self
            .0
            .bytes()
            .position(|byte| matches!(byte, b'(' | b')' | b','));
        self.take(end.unwrap_or(self.0.len()))
    }

    /// The rest of a string, up to the first quote that is not doubled.
    fn string(&mut self) -> Option<&'a str> {
        let mut end = self.0.find('\'')?;
        while self.0[end..].starts_with("''") {
            end += 2 + self.0[end + 2..].find('\'')?;
        }
        Some(&self.take(end + 1)[..end])
    }

    fn list(&mut self, depth: usize) -> Option<Vec<Value<'a>>> {
        (depth < MAX_NESTING && self.eat('(')).then_some(())?;
        let mut values = Vec::new();
        while !self.eat(')') {
            (values.is_empty() || self.eat(',')).then_some(())?;
            values.push(self.value(depth)?);
        }
        Some(values)
    }

    fn value(&mut self, depth: usize) -> Option<Value<'a>> {
        if self.eat('\'') {
            return self.string().map(Value::Text);
        }
        let word = self.word();
        if self.0.starts_with('(') {
            return self.list(depth + 1).map(Value::List);
        }
        match word.strip_prefix('#') {
            Some(id) => id.parse().ok().map(Value::Reference),
            None => Some(Value::Atom(word)),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn marks_inside_strings_are_text() {
        let text = "DATA;\n#1=THING('a;b'',/*',(#2,#3),M(2.5E0),$);\n#2=(A()B('Bob'));\n";
        let records = Records::scan(text);
        assert_eq!(records.all().len(), 2);
        let thing = records.of_kind("THING").next().unwrap();
        assert_eq!(thing.text(0), Some("a;b'',/*"));
        assert_eq!(thing.references(1), [2, 3]);
        assert_eq!(thing.number(2), Some(2.5));
        assert_eq!(thing.text(3), None);
        assert_eq!(records.parts(2)[1].text(0), Some("Bob"));
    }

    proptest! {
        #![proptest_config(crate::seeded_cases(512))]

        #[test]
        fn any_text_is_parsed_to_its_end(text in r"#1=(A|\(|\)|,|;|'|é|#|2){0,60}") {
            let records = Records::scan(&text);
            for record in records.all() {
                prop_assert!(record.parts().len() <= record.body.matches(')').count());
            }
        }
    }
}
