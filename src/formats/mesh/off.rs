//! Geomview OFF, with or without colours and normals.

use super::fields::Rows;
use super::polygons::Polygons;
use super::{malformed, truncated};
use crate::error::Result;
use crate::formats::text;

pub(super) fn read(bytes: &[u8]) -> Result<Polygons> {
    let text = text::decode(bytes);
    let mut rows = Rows::new(&text);
    let (vertex_count, face_count) = read_header(&mut rows)?;
    let next_row = |rows: &mut Rows| {
        rows.advance().then_some(()).ok_or_else(|| {
            truncated(format!(
                "The OFF file ends at line {}, short of the {vertex_count} vertices and \
                 {face_count} faces that its header counts. Send the whole file.",
                rows.line
            ))
        })
    };
    let mut polygons = Polygons::new("line", 0);
    for _ in 0..vertex_count {
        next_row(&mut rows)?;
        polygons.push_vertex(rows.point(0)?, rows.line)?;
    }
    for _ in 0..face_count {
        next_row(&mut rows)?;
        for column in 1..=rows.count(0)? {
            polygons.push_corner(rows.number(column)?, rows.line)?;
        }
        polygons.close_face(rows.line)?;
    }
    if rows.advance() && rows.point(0).is_ok() {
        return Err(rows.error("comes after all the vertices and faces that the header counts"));
    }
    Ok(polygons)
}

/// The numbers of vertices and faces.
fn read_header(rows: &mut Rows) -> Result<(usize, usize)> {
    while rows.advance() {
        let first = rows.fields[0];
        let keyword = first.trim_end_matches(|c: char| c.is_ascii_digit());
        let upper = keyword.to_ascii_uppercase();
        if upper.trim_start_matches(['S', 'T', 'C', 'N']) != "OFF" {
            continue;
        }
        // The counts may share the keyword's line, in ModelNet even with no space: `OFF490 518 0`.
        rows.fields[0] = &first[keyword.len()..];
        rows.fields.retain(|field| !field.is_empty());
        if rows.starts_with("binary") {
            return Err(malformed(
                "Binary OFF is not read. Save the mesh as text OFF or PLY.".into(),
            ));
        }
        if rows.fields.is_empty() {
            rows.advance();
        }
        return Ok((rows.count(0)?, rows.count(1)?));
    }
    Err(malformed(
        "The file has no `OFF` line. Only three-dimensional OFF is read.".into(),
    ))
}
