//! Triangle meshes: a half-edge structure and Loop subdivision.

mod half_edge;
mod subdivide;

pub use glam::DVec3;

pub use self::half_edge::{EdgeId, EditError, FaceId, HalfEdgeId, HalfEdgeMesh, MeshError, VertexId};
pub use self::subdivide::{Creases, Weights, subdivide, subdivide_by_splitting};
pub use crate::formats::mesh::TriangleMesh;
use crate::job::Registry;

pub(crate) fn register(_registry: &mut impl Registry) {}

/// In radians. Unlike an arc cosine it is exact near 0 and π, and it is 0 if a vector is zero.
fn angle_between(a: DVec3, b: DVec3) -> f64 {
    // Adding zero turns −0, whose angle would be π, into +0.
    a.cross(b).length().atan2(a.dot(b) + 0.0)
}
