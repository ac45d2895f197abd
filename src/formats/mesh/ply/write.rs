//! Binary PLY output. It is larger than the mesh, so it is made piece by piece as it is sent.

use crate::formats::mesh::TriangleMesh;
use crate::formats::mesh::normals::vertex_normals;

/// Three doubles and three floats.
const VERTEX: usize = 36;
/// A count and three indices.
const FACE: usize = 13;
const RECORDS_PER_PIECE: usize = 1 << 13;

/// The file's length and its pieces. Positions keep all 64 bits, and `face_ids` become the face property `face_id`.
pub(crate) fn write(
    mesh: TriangleMesh,
    face_ids: Option<Vec<u32>>,
) -> (usize, impl Iterator<Item = Vec<u8>>) {
    let normals = vertex_normals(&mesh);
    let TriangleMesh {
        vertices,
        triangles,
    } = mesh;
    let header = format!(
        "ply\nformat binary_little_endian 1.0\nelement vertex {}\n\
         property double x\nproperty double y\nproperty double z\n\
         property float nx\nproperty float ny\nproperty float nz\n\
         element face {}\nproperty list uchar int vertex_indices\n{}end_header\n",
        vertices.len(),
        triangles.len(),
        face_ids.as_ref().map_or("", |_| "property int face_id\n"),
    );
    let face_size = FACE + face_ids.as_ref().map_or(0, |_| 4);
    let length = header.len() + VERTEX * vertices.len() + face_size * triangles.len();
    let vertex_records = pieces(vertices.len(), VERTEX, move |record, index| {
        record[..24].copy_from_slice(
            vertices[index]
                .to_array()
                .map(f64::to_le_bytes)
                .as_flattened(),
        );
        record[24..].copy_from_slice(
            normals[index]
                .to_array()
                .map(f32::to_le_bytes)
                .as_flattened(),
        );
    });
    let face_records = pieces(triangles.len(), face_size, move |record, index| {
        record[0] = 3;
        record[1..FACE].copy_from_slice(triangles[index].map(u32::to_le_bytes).as_flattened());
        if let Some(ids) = &face_ids {
            record[FACE..].copy_from_slice(&ids[index].to_le_bytes());
        }
    });
    (
        length,
        std::iter::once(header.into_bytes())
            .chain(vertex_records)
            .chain(face_records),
    )
}

fn pieces(
    count: usize,
    size: usize,
    fill: impl Fn(&mut [u8], usize),
) -> impl Iterator<Item = Vec<u8>> {
    (0..count).step_by(RECORDS_PER_PIECE).map(move |first| {
        let mut piece = vec![0; size * RECORDS_PER_PIECE.min(count - first)];
        piece
            .chunks_exact_mut(size)
            .zip(first..)
            .for_each(|(record, index)| fill(record, index));
        piece
    })
}
