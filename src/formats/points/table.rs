//! Tables of numbers in text, however their fields are separated.

use super::{BAD_POINTS, check_count};
use crate::error::{Code, Error, Result};
use crate::formats::text;

/// Columns beyond these are not kept.
pub(super) const MAX_COLUMNS: usize = 16;
/// The most lines of titles and headers before the first point.
const MAX_PREAMBLE: usize = 200;

pub(super) struct Table {
    /// In lower case; empty where the file names none.
    pub names: Vec<String>,
    /// NaN where a field is no number.
    pub columns: Vec<Vec<f64>>,
    /// The line of each row, in a text file.
    pub lines: Option<Vec<u32>>,
}

/// What separates fields. With any but the comma, a comma is a decimal mark.
#[derive(Clone, Copy, PartialEq)]
enum Separator {
    Mark(char),
    Blanks,
}

impl Separator {
    fn of(line: &str) -> Self {
        let splits = |separator: &Self| {
            let fields = separator.fields(line);
            fields
                .iter()
                .filter(|field| number(field).is_some())
                .count()
                >= 3
                && !fields.iter().any(|field| field.ends_with(','))
        };
        let all = [
            Self::Mark(';'),
            Self::Mark('|'),
            Self::Mark('\t'),
            Self::Blanks,
        ];
        all.into_iter().find(splits).unwrap_or(Self::Mark(','))
    }

    fn fields(self, line: &str) -> Vec<&str> {
        let mut quoted = false;
        let separates = |c: char| {
            quoted ^= c == '"';
            !quoted
                && if let Self::Mark(mark) = self {
                    c == mark
                } else {
                    c.is_whitespace()
                }
        };
        let fields = line
            .split(separates)
            .map(|field| field.trim_matches(|c: char| c.is_whitespace() || c == '"'));
        fields
            .filter(|field| !(self == Self::Blanks && field.is_empty()))
            .collect()
    }
}

fn number(field: &str) -> Option<f64> {
    let respelt = |c: char| match c {
        ',' => '.',
        '−' => '-',
        'D' | 'd' => 'e',
        other => other,
    };
    field
        .parse()
        .or_else(|_| field.chars().map(respelt).collect::<String>().parse())
        .ok()
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    ["#", "//", "%"].iter().any(|mark| line.starts_with(mark)) && !is_spreadsheet_error(line)
}

fn is_spreadsheet_error(cell: &str) -> bool {
    [
        "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!",
    ]
    .iter()
    .any(|error| cell.starts_with(error))
}

/// Whether the line above the points is one of them with a bad cell, and no title.
fn is_damaged_row(line: &str, first: &str, header: &str) -> bool {
    let separator = Separator::of(first);
    let fields = separator.fields(line);
    let numbers = fields
        .iter()
        .filter(|field| number(field).is_some())
        .count();
    !is_comment(line)
        && fields.len() == separator.fields(first).len()
        && numbers + 1 >= fields.len()
        && (names_axes(header) || !fields[0].starts_with(char::is_alphabetic))
}

pub(super) fn parse(bytes: &[u8]) -> Result<Table> {
    let text = text::decode(bytes);
    let is_blank = |line: &str| {
        line.chars()
            .all(|c| c.is_whitespace() || ",;|\"".contains(c))
    };
    let mut lines = (1..)
        .zip(text.lines())
        .filter(|(_, line)| !is_blank(line))
        .peekable();
    let (mut header, mut above) = ("", None);
    for _ in 0..MAX_PREAMBLE {
        let Some((number, line)) = lines.next_if(|(_, line)| !starts_the_points(line, header))
        else {
            break;
        };
        above = Some((number, line));
        header = if names_axes(line) || !names_axes(header) {
            line
        } else {
            header
        };
    }
    let Some(&(first_line, first)) = lines
        .peek()
        .filter(|(_, line)| starts_the_points(line, header))
    else {
        let detail = "This is text with no row of three numbers. The job takes a point cloud (PLY, XYZ, NPY), a mesh, a prediction or a STEP file. With curl, send it as `--data-binary @FILE`.";
        return Err(Error::new(Code::UNSUPPORTED_KIND, detail));
    };
    let first = without_remark(first);
    if let Some((number, _)) = above.filter(|(_, line)| is_damaged_row(line, first, header)) {
        let detail =
            format!("The row at line {number} has a cell that is not a number. Mend or remove it.");
        return Err(Error::new(BAD_POINTS, detail));
    }
    let separator = Separator::of(first);
    let width = separator
        .fields(first)
        .iter()
        .rposition(|field| !field.is_empty())
        .map_or(0, |last| last + 1)
        .min(MAX_COLUMNS);
    let (mut columns, mut numbers) = (vec![Vec::new(); width], Vec::new());
    for (line_number, line) in lines.filter(|(_, line)| !is_comment(line)) {
        let fields = separator.fields(without_remark(line));
        // With blanks between them, a field that is left out shifts the rest.
        if fields.len()
            < if separator == Separator::Blanks {
                width
            } else {
                3
            }
        {
            let detail = format!(
                "The row at line {line_number} has {} fields, and that at line {first_line} has {width}. Mend or remove it.",
                fields.len()
            );
            return Err(Error::new(BAD_POINTS, detail));
        }
        for (index, column) in columns.iter_mut().enumerate() {
            column.push(
                fields
                    .get(index)
                    .and_then(|field| number(field))
                    .unwrap_or(f64::NAN),
            );
        }
        numbers.push(line_number);
        check_count(numbers.len())?;
    }
    Ok(Table {
        names: names(header, separator),
        columns,
        lines: Some(numbers),
    })
}

fn without_remark(line: &str) -> &str {
    line.split_once('#').map_or(line, |(data, _)| data)
}

/// A title may hold numbers too, but does not begin with one. A row may begin with a name if a header has said so.
fn starts_the_points(line: &str, header: &str) -> bool {
    let line = without_remark(line);
    let fields = Separator::of(line).fields(line);
    let numbers = fields
        .iter()
        .take(MAX_COLUMNS)
        .filter(|field| number(field).is_some())
        .count();
    !is_comment(line)
        && numbers >= 3
        && (fields.iter().take(3).all(|field| number(field).is_some()) || names_axes(header))
}

fn names_axes(line: &str) -> bool {
    let words: Vec<&str> = line.split(|c: char| !c.is_alphanumeric()).collect();
    ["x", "y", "z"]
        .iter()
        .all(|axis| words.iter().any(|word| word.eq_ignore_ascii_case(axis)))
}

/// Each column's name without its unit: `X (mm)` is `x`.
fn names(header: &str, separator: Separator) -> Vec<String> {
    let is_marked = is_comment(header);
    let fields = separator.fields(header.trim_start_matches(['#', '/', '%']));
    let is_unit = |field: &&str| separator == Separator::Blanks && field.starts_with(['(', '[']);
    let name = |field: &str| {
        field
            .split(['(', '[', ' '])
            .next()
            .unwrap_or_default()
            .to_lowercase()
    };
    let mut names: Vec<String> = fields
        .into_iter()
        .filter(|field| !is_unit(field))
        .map(name)
        .collect();
    // A remark that mentions the axes is no header, unless it starts with them.
    if is_marked && names.first().is_none_or(|first| first != "x") {
        names.clear();
    }
    names
}
