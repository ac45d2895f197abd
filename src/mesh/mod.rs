//! Triangle meshes: a half-edge structure, Loop subdivision and the tessellation of CAD models.
//! `docs/meshes.md` is the manual.

mod half_edge;
mod job;
#[cfg(test)]
mod samples;
mod subdivide;
mod tessellate;

pub use glam::DVec3;

pub use self::half_edge::{
    EdgeId, EditError, FaceId, HalfEdgeId, HalfEdgeMesh, MeshError, VertexId,
};
pub(crate) use self::job::encode;
pub use self::subdivide::{Creases, Weights, subdivide, subdivide_by_splitting};
pub(crate) use self::tessellate::{MeshSizes, Quality, Tessellation, tessellate};
pub use crate::formats::mesh::TriangleMesh;
use crate::job::Registry;

pub(crate) fn register(registry: &mut impl Registry) {
    registry.job::<job::MeshJob>();
    registry.job::<job::SubdivideJob>();
    registry.task::<job::Tessellate>();
}

/// In radians. Unlike an arc cosine it is exact near 0 and π, and it is 0 if a vector is zero.
fn angle_between(a: DVec3, b: DVec3) -> f64 {
    // Adding zero turns −0, whose angle would be π, into +0.
    a.cross(b).length().atan2(a.dot(b) + 0.0)
}
