//! Rows of a text mesh file, however their fields are separated.

use super::malformed;
use crate::error::{Error, Result};

/// The rows that hold something, without `#` comments.
pub(super) struct Rows<'a> {
    lines: std::str::Lines<'a>,
    /// The number of the current row's line, from 1.
    pub line: u32,
    pub fields: Vec<&'a str>,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            lines: text.lines(),
            line: 0,
            fields: Vec::new(),
        }
    }

    /// Moves to the next row; false at the end of the text.
    pub fn advance(&mut self) -> bool {
        self.fields.clear();
        while self.fields.is_empty() {
            if !self.append_line() {
                return false;
            }
        }
        true
    }

    /// Adds the next line's fields to the current row.
    pub fn append_line(&mut self) -> bool {
        let Some(line) = self.lines.next() else {
            return false;
        };
        self.line += 1;
        let line = line.split_once('#').map_or(line, |(data, _)| data);
        let commas_separate = line.contains(',') && !has_decimal_commas(line);
        let fields = line.split(|c| is_separator(c) || (commas_separate && c == ','));
        self.fields.extend(fields.filter(|field| !field.is_empty()));
        true
    }

    pub fn starts_with(&self, keyword: &str) -> bool {
        self.fields
            .first()
            .is_some_and(|first| first.eq_ignore_ascii_case(keyword))
    }

    pub fn number(&self, column: usize) -> Result<f64> {
        let Some(field) = self.fields.get(column) else {
            return Err(self.error("has too few numbers"));
        };
        parse_number(field).ok_or_else(|| self.unexpected(field, "a number"))
    }

    /// Three numbers, starting at `column`.
    pub fn point(&self, column: usize) -> Result<glam::DVec3> {
        Ok([
            self.number(column)?,
            self.number(column + 1)?,
            self.number(column + 2)?,
        ]
        .into())
    }

    /// A number that counts something.
    pub fn count(&self, column: usize) -> Result<usize> {
        let number = self.number(column)?;
        as_count(number).ok_or_else(|| self.unexpected(self.fields[column], "a count"))
    }

    pub fn unexpected(&self, field: &str, wanted: &str) -> Error {
        let shown: String = field.chars().take(40).collect();
        self.error(&format!("has {shown:?} where {wanted} belongs"))
    }

    pub fn error(&self, fault: &str) -> Error {
        malformed(format!(
            "The row at line {} {fault}. Mend it or export the file again.",
            self.line
        ))
    }
}

pub(super) fn as_count(number: f64) -> Option<usize> {
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}

pub(super) fn parse_number(field: &str) -> Option<f64> {
    // Decimal commas, typographic minus signs and Fortran's exponents.
    let respelt = || {
        field
            .replace(',', ".")
            .replace('−', "-")
            .replace(['D', 'd'], "e")
    };
    field.parse().or_else(|_| respelt().parse()).ok()
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ';' | '"' | '\u{feff}' | '\u{1a}')
}

/// Commas are decimal marks if something else separates the numbers and each lies between digits.
fn has_decimal_commas(line: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut numbers = 0;
    for field in line
        .split(is_separator)
        .filter(|field| field.contains([',']) || field.contains(is_digit))
    {
        numbers += 1;
        if let Some((whole, fraction)) = field.split_once(',') {
            let between_digits = whole.ends_with(is_digit) && fraction.starts_with(is_digit);
            if !between_digits || fraction.contains(',') || field.contains('.') {
                return false;
            }
        }
    }
    numbers > 1
}
