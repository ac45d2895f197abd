//! STL, text and binary. Its facet normals are not trusted: the corners' order decides.

use glam::{DVec3, Vec3};
use rayon::prelude::*;

use super::fields::Rows;
use super::polygons::Polygons;
use super::{TriangleMesh, truncated};
use crate::error::Result;
use crate::formats::text;

/// 80 bytes of free text, then the number of facets.
const HEADER: usize = 84;
/// A normal and three corners as 32-bit floats, then two spare bytes.
const FACET: usize = 50;

pub(super) fn read(bytes: &[u8]) -> Result<Polygons> {
    // A binary header may start with `solid` too, so the length decides first.
    let declared = bytes
        .get(80..HEADER)
        .map(bytemuck::pod_read_unaligned::<u32>);
    let body = bytes.get(HEADER..).unwrap_or_default();
    let fits = |count: &u32| *count as usize * FACET == body.len();
    if let Some(count) = declared.map(u32::from_le).filter(fits) {
        return read_binary(body, count as usize, f32::from_le_bytes);
    }
    if let Some(count) = declared.map(u32::from_be).filter(fits) {
        return read_binary(body, count as usize, f32::from_be_bytes);
    }
    let text = text::decode(bytes);
    let is_text = !text.contains('\0') && text.lines().take(100).any(has_facet_keyword);
    match declared.map(|count| u32::from_le(count) as usize) {
        Some(count) if !is_text => read_binary(body, facet_count(count, body)?, f32::from_le_bytes),
        _ => read_text(&text),
    }
}

fn has_facet_keyword(line: &str) -> bool {
    let line = line.to_ascii_lowercase();
    line.contains("facet") || line.contains("endsolid")
}

/// Settles a header that disagrees with the file's length.
fn facet_count(declared: usize, body: &[u8]) -> Result<usize> {
    let is_padding = |rest: &[u8]| rest.len() < FACET || rest.iter().all(|&byte| byte == 0);
    if declared == 0 && body.len().is_multiple_of(FACET) {
        // Writers that stream never go back to fill in the count.
        Ok(body.len() / FACET)
    } else if body.get(declared * FACET..).is_some_and(is_padding) {
        Ok(declared)
    } else {
        Err(truncated(format!(
            "The binary STL header counts {declared} triangles, but the file holds {}. \
             Send the whole file, or export it again.",
            body.len() / FACET
        )))
    }
}

fn read_binary(body: &[u8], count: usize, decode: impl Fn([u8; 4]) -> f32) -> Result<Polygons> {
    let mut polygons = Polygons::new("facet", 0);
    for (facet, place) in body.chunks_exact(FACET).take(count).zip(1..) {
        let (floats, _) = facet[12..].as_chunks::<4>();
        for corner in floats.chunks_exact(3) {
            let position = Vec3::new(decode(corner[0]), decode(corner[1]), decode(corner[2]));
            push_corner(&mut polygons, position.as_dvec3(), place)?;
        }
        polygons.close_face(place)?;
    }
    Ok(polygons)
}

/// Goes by keywords, so that line breaks may fall anywhere between them.
fn read_text(text: &str) -> Result<Polygons> {
    let mut rows = Rows::new(text);
    let mut polygons = Polygons::new("line", 0);
    let mut open_facet = None;
    while rows.advance() {
        for (column, field) in rows.fields.iter().enumerate() {
            let is = |keyword: &str| field.eq_ignore_ascii_case(keyword);
            if is("loop") && column > 0 && rows.fields[column - 1].eq_ignore_ascii_case("outer") {
                if open_facet.replace(rows.line).is_some() {
                    return Err(rows.error("starts a facet before the last one has ended"));
                }
            } else if is("vertex") && (column == 0 || open_facet.is_some()) {
                open_facet.get_or_insert(rows.line);
                push_corner(&mut polygons, rows.point(column + 1)?, rows.line)?;
            } else if (is("endloop") || is("endfacet"))
                && let Some(place) = open_facet.take()
            {
                polygons.close_face(place)?;
            }
        }
    }
    match open_facet {
        None => Ok(polygons),
        Some(line) => Err(truncated(format!(
            "The STL file ends inside the facet at line {line}. Send the whole file."
        ))),
    }
}

fn push_corner(polygons: &mut Polygons, position: DVec3, place: u32) -> Result<()> {
    polygons.corners.push(polygons.vertices.len() as u32);
    polygons.push_vertex(position, place)
}

/// Binary STL.
pub(crate) fn write(mesh: &TriangleMesh) -> Vec<u8> {
    let mut out = vec![0; HEADER + FACET * mesh.triangles.len()];
    out[..80].copy_from_slice(format!("{:80}", "Binary STL from brepd").as_bytes());
    out[80..HEADER].copy_from_slice(&(mesh.triangles.len() as u32).to_le_bytes());
    let (facets, _) = out[HEADER..].as_chunks_mut::<FACET>();
    facets
        .par_iter_mut()
        .zip(&mesh.triangles)
        .for_each(|(facet, &triangle)| {
            let [a, b, c] = mesh.corners(triangle);
            let vectors = [mesh.area_vector(triangle).normalize_or_zero(), a, b, c];
            let floats = vectors.map(|vector| vector.as_vec3().to_array().map(f32::to_le_bytes));
            facet[..48].copy_from_slice(floats.as_flattened().as_flattened());
        });
    out
}
