//! A mesh as JSON.

use serde::Serialize;

use super::{TriangleMesh, append_rows, append_value};

pub(crate) fn write(mesh: &TriangleMesh, face_ids: Option<&[u32]>, warnings: &[String]) -> Vec<u8> {
    let mut out = b"{".to_vec();
    append_array(&mut out, "vertices", &mesh.vertices);
    append_array(&mut out, "triangles", &mesh.triangles);
    if let Some(face_ids) = face_ids {
        append_array(&mut out, "face_ids", face_ids);
    }
    out.extend_from_slice(b"\"warnings\":");
    append_value(&mut out, &warnings);
    out.push(b'}');
    out
}

fn append_array(out: &mut Vec<u8>, key: &str, items: &[impl Serialize + Sync]) {
    append_value(out, &key);
    out.extend_from_slice(b":[");
    append_rows(out, items.len(), |out, index| {
        if index > 0 {
            out.push(b',');
        }
        append_value(out, &items[index]);
    });
    out.extend_from_slice(b"],");
}
