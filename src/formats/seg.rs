//! `.seg` files: one class index a line, for each face in turn.

use super::text;
use crate::error::{Code, Error, Result};

/// Passes over empty rows, comments and a heading, and takes whole numbers written as `3.0` or `3,0`.
pub(crate) fn read(bytes: &[u8]) -> Result<Vec<u32>> {
    let text = text::decode(bytes);
    let cells = text
        .lines()
        .map(|line| line.trim_matches(|mark: char| mark.is_whitespace() || ",;\"".contains(mark)));
    let mut rows = (1..)
        .zip(cells)
        .filter(|(_, cell)| !cell.is_empty() && !cell.starts_with('#'))
        .peekable();
    rows.next_if(|(_, cell)| !cell.contains(|mark: char| mark.is_ascii_digit()));
    rows.map(|(line, cell)| {
        label(cell).ok_or_else(|| {
            let shown = &cell[..cell.floor_char_boundary(40)];
            let detail = format!(
                "Line {line} is {shown:?}. Put one class index, counted from 0, on each line."
            );
            Error::new(Code::MALFORMED_FILE, detail)
        })
    })
    .collect()
}

fn label(cell: &str) -> Option<u32> {
    let value: f64 = cell.replace(',', ".").parse().ok()?;
    (value.fract() == 0.0 && (0.0..1e9).contains(&value)).then_some(value as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_labels() {
        for file in [
            "3\n0\n12\n",
            "\u{feff}label\r\n3,\r\n\r\n\"0\"\r\n 12;",
            "# savetxt\n3.0e+00\n0,0\n1.2e+01",
        ] {
            assert_eq!(read(file.as_bytes()).unwrap(), [3, 0, 12], "{file:?}");
        }
    }

    #[test]
    fn anything_else_names_its_line() {
        for row in ["-1", "2.5", "1,2", "4 5", "nan", "slot"] {
            assert!(
                read(format!("0\n{row}\n").as_bytes())
                    .unwrap_err()
                    .detail
                    .starts_with("Line 2"),
                "{row}"
            );
        }
    }
}
