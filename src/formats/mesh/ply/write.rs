//! Binary PLY output.

use rayon::prelude::*;

use crate::formats::mesh::TriangleMesh;
use crate::formats::mesh::normals::vertex_normals;

/// Three doubles and three floats.
const VERTEX: usize = 36;
/// A count and three indices.
const FACE: usize = 13;

/// Positions keep all 64 bits. `face_ids` become the face property `face_id`.
pub(crate) fn write(mesh: &TriangleMesh, face_ids: Option<&[u32]>) -> Vec<u8> {
    let header = format!(
        "ply\nformat binary_little_endian 1.0\nelement vertex {}\n\
         property double x\nproperty double y\nproperty double z\n\
         property float nx\nproperty float ny\nproperty float nz\n\
         element face {}\nproperty list uchar int vertex_indices\n{}end_header\n",
        mesh.vertices.len(),
        mesh.triangles.len(),
        face_ids.map_or("", |_| "property int face_id\n"),
    );
    let face_size = FACE + face_ids.map_or(0, |_| 4);
    let faces_start = header.len() + VERTEX * mesh.vertices.len();
    let mut out = vec![0; faces_start + face_size * mesh.triangles.len()];
    out[..header.len()].copy_from_slice(header.as_bytes());
    let (vertices, faces) = out[header.len()..].split_at_mut(VERTEX * mesh.vertices.len());
    rayon::join(
        || write_vertices(vertices, mesh),
        || write_faces(faces, face_size, mesh, face_ids),
    );
    out
}

fn write_vertices(out: &mut [u8], mesh: &TriangleMesh) {
    let normals = vertex_normals(mesh);
    let (records, _) = out.as_chunks_mut::<VERTEX>();
    (records, &mesh.vertices, &normals)
        .into_par_iter()
        .for_each(|(record, position, normal)| {
            record[..24].copy_from_slice(position.to_array().map(f64::to_le_bytes).as_flattened());
            record[24..].copy_from_slice(normal.to_array().map(f32::to_le_bytes).as_flattened());
        });
}

fn write_faces(out: &mut [u8], face_size: usize, mesh: &TriangleMesh, face_ids: Option<&[u32]>) {
    out.par_chunks_exact_mut(face_size)
        .enumerate()
        .for_each(|(index, record)| {
            record[0] = 3;
            record[1..FACE]
                .copy_from_slice(mesh.triangles[index].map(u32::to_le_bytes).as_flattened());
            if let Some(ids) = face_ids {
                record[FACE..].copy_from_slice(&ids[index].to_le_bytes());
            }
        });
}
