//! Mesh files: OBJ, STL, PLY and OFF are read; OBJ, STL, PLY, GLB and JSON are written.

pub(crate) mod adjacency;
mod fields;
pub(crate) mod glb;
pub(crate) mod json;
mod normals;
pub(crate) mod obj;
mod off;
pub(crate) mod planar;
pub(crate) mod ply;
mod polygons;
mod repair;
pub(crate) mod stl;
mod triangulate;
mod weld;

use glam::DVec3;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::error::{Code, Error, Result};
use crate::formats::Kind;

/// The most triangles that a mesh may have, coming in or going out.
pub(crate) const MAX_TRIANGLES: usize = 20_000_000;

pub(crate) const NON_MANIFOLD: Code = Code::unusable("non_manifold");
const NON_ORIENTABLE: Code = Code::unusable("non_orientable");
const BAD_INDEX: Code = Code::unusable("index_out_of_range");
const BAD_COORDINATE: Code = Code::unusable("bad_coordinate");

/// Triangles over shared vertices.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TriangleMesh {
    /// Positions. Some may belong to no triangle.
    pub vertices: Vec<DVec3>,
    /// Indices into `vertices`, anticlockwise seen from outside.
    pub triangles: Vec<[u32; 3]>,
}

impl TriangleMesh {
    /// The positions of a triangle's corners.
    #[inline]
    pub fn corners(&self, triangle: [u32; 3]) -> [DVec3; 3] {
        let [a, b, c] = triangle;
        [
            self.vertices[a as usize],
            self.vertices[b as usize],
            self.vertices[c as usize],
        ]
    }

    /// The triangle's normal, as long as twice its area.
    #[inline]
    pub fn area_vector(&self, triangle: [u32; 3]) -> DVec3 {
        let [a, b, c] = self.corners(triangle);
        (b - a).cross(c - a)
    }

    /// The volume that `triangles` enclose: negative if they face inward.
    pub fn volume_of(&self, triangles: impl IntoIterator<Item = [u32; 3]>) -> f64 {
        // Measured from a corner, so that a part far from the origin loses no digits.
        let mut apex = None;
        let cones = triangles.into_iter().map(|triangle| {
            let corner = self.vertices[triangle[0] as usize];
            (corner - *apex.get_or_insert(corner)).dot(self.area_vector(triangle))
        });
        cones.sum::<f64>() / 6.0
    }
}

/// Reads a mesh file as a consistently wound manifold. What had to be mended goes to `warnings`.
pub(crate) fn read(kind: Kind, bytes: &[u8], warnings: &mut Vec<String>) -> Result<TriangleMesh> {
    let mut polygons = match kind {
        Kind::Obj => obj::read(bytes)?,
        Kind::Stl => stl::read(bytes)?,
        Kind::Ply => ply::read_polygons(bytes)?,
        Kind::Off => off::read(bytes)?,
        _ => {
            let detail = "The file is not a mesh. Send OBJ, STL, PLY or OFF.";
            return Err(Error::new(Code::UNSUPPORTED_KIND, detail));
        }
    };
    polygons.check()?;
    if polygons.is_soup() && weld::weld(&mut polygons) && kind != Kind::Stl {
        warnings.push("No two faces shared a vertex, so vertices at one place were welded.".into());
    }
    let (mesh, places) = triangulate::triangulate(polygons, warnings)?;
    repair::repair(mesh, &places, warnings)
}

fn malformed(detail: String) -> Error {
    Error::new(Code::MALFORMED_FILE, detail)
}

fn truncated(detail: String) -> Error {
    Error::new(Code::TRUNCATED_FILE, detail)
}

/// Appends rows `0..count`, which are formatted in parallel.
fn append_rows(out: &mut Vec<u8>, count: usize, row: impl Fn(&mut Vec<u8>, usize) + Sync) {
    const CHUNK: usize = 1 << 13;
    // A batch at a time, so that the text is never held twice.
    const BATCH: usize = 32 * CHUNK;
    for batch in (0..count).step_by(BATCH) {
        let end = count.min(batch + BATCH);
        let format_chunk = |start: usize| {
            let mut chunk = Vec::with_capacity(64 * CHUNK.min(end - start));
            (start..end.min(start + CHUNK)).for_each(|index| row(&mut chunk, index));
            chunk
        };
        let chunks: Vec<_> = (batch..end)
            .into_par_iter()
            .step_by(CHUNK)
            .map(format_chunk)
            .collect();
        chunks.iter().for_each(|chunk| out.extend_from_slice(chunk));
    }
}

/// Appends a value as JSON, where a number has the fewest digits that read back exactly.
fn append_value(out: &mut Vec<u8>, value: &impl Serialize) {
    serde_json::to_writer(out, value).expect("numbers and strings always serialise into memory");
}

#[cfg(test)]
mod tests;
