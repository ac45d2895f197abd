//! Wavefront OBJ.

use super::fields::{Rows, parse_number};
use super::normals::Shading;
use super::polygons::Polygons;
use super::{TriangleMesh, append_rows, append_value};
use crate::error::Result;
use crate::formats::text;

/// Reads `v` and `f` rows. Materials, texture coordinates, normals and groups are passed over.
pub(super) fn read(bytes: &[u8]) -> Result<Polygons> {
    let text = text::decode(bytes);
    let mut rows = Rows::new(&text);
    let mut polygons = Polygons::new("line", 1);
    while rows.advance() {
        if rows.starts_with("v") {
            join_continued_lines(&mut rows);
            polygons.push_vertex(rows.point(1)?, rows.line)?;
        } else if rows.starts_with("f") {
            join_continued_lines(&mut rows);
            read_face(&rows, &mut polygons)?;
        }
    }
    Ok(polygons)
}

fn join_continued_lines(rows: &mut Rows) {
    while let Some(last) = rows.fields.pop_if(|last| last.ends_with('\\')) {
        rows.fields
            .extend(Some(last.trim_end_matches('\\')).filter(|rest| !rest.is_empty()));
        rows.append_line();
    }
}

fn read_face(rows: &Rows, polygons: &mut Polygons) -> Result<()> {
    let count = polygons.vertices.len() as f64;
    for field in &rows.fields[1..] {
        let vertex = field.split_once('/').map_or(*field, |(vertex, _)| vertex);
        let index = parse_number(vertex).ok_or_else(|| rows.unexpected(field, "a vertex index"))?;
        if index < -count {
            return Err(polygons.bad_index(index, rows.line));
        }
        // A negative index counts back from the latest vertex.
        polygons.push_corner(
            if index < 0.0 {
                count + 1.0 + index
            } else {
                index
            },
            rows.line,
        )?;
    }
    polygons.close_face(rows.line)
}

/// With `face_ids`, each face is a group `face_N` with normals of its own.
pub(crate) fn write(mesh: &TriangleMesh, face_ids: Option<&[u32]>) -> Vec<u8> {
    let shading = Shading::new(mesh, face_ids);
    let mut out = Vec::new();
    append_rows(&mut out, mesh.vertices.len(), |out, v| {
        append_vector(out, b"v", mesh.vertices[v].to_array());
    });
    append_rows(&mut out, shading.normals.len(), |out, n| {
        append_vector(out, b"vn", shading.normals[n].to_array());
    });
    append_rows(&mut out, mesh.triangles.len(), |out, t| {
        if let Some(ids) = face_ids.filter(|ids| t == 0 || ids[t] != ids[t - 1]) {
            out.extend_from_slice(format!("g face_{}\n", ids[t]).as_bytes());
        }
        out.push(b'f');
        for (vertex, normal) in mesh.triangles[t].iter().zip(shading.mesh.triangles[t]) {
            out.push(b' ');
            append_value(out, &(vertex + 1));
            out.extend_from_slice(b"//");
            append_value(out, &(normal + 1));
        }
        out.push(b'\n');
    });
    out
}

fn append_vector(out: &mut Vec<u8>, keyword: &[u8], vector: [impl serde::Serialize; 3]) {
    out.extend_from_slice(keyword);
    for coordinate in &vector {
        out.push(b' ');
        append_value(out, coordinate);
    }
    out.push(b'\n');
}
