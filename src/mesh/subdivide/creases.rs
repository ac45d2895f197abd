//! What subdivision keeps sharp.

use crate::mesh::{EdgeId, HalfEdgeId, HalfEdgeMesh, VertexId};

/// The marked edges and vertices of one mesh; the default has none. Boundaries act as creases,
/// and vertices where three creases meet act as corners, without being marked.
#[derive(Clone, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Creases {
    edges: Vec<bool>,
    corners: Vec<bool>,
}

impl Creases {
    /// Marks the edges whose faces' normals differ by more than `degrees`.
    pub fn sharper_than(mesh: &HalfEdgeMesh, degrees: f64) -> Self {
        let triangles = mesh.as_triangles();
        let normal =
            |half: HalfEdgeId| triangles.area_vector(triangles.triangles[mesh.face(half).index()]);
        let is_sharp = |edge| {
            let half = mesh.half_of(edge);
            mesh.twin(half)
                .is_some_and(|twin| Self::is_sharp_angle(normal(half), normal(twin), degrees))
        };
        Self {
            edges: mesh.edges().map(is_sharp).collect(),
            corners: Vec::new(),
        }
    }

    /// An angle of just `degrees` is not sharp, however it was rounded.
    pub(crate) fn is_sharp_angle(a: glam::DVec3, b: glam::DVec3, degrees: f64) -> bool {
        crate::mesh::angle_between(a, b).to_degrees() > degrees + 1e-6
    }

    /// Makes an edge a crease.
    pub fn mark_edge(&mut self, edge: EdgeId) {
        mark(&mut self.edges, edge.index());
    }

    /// Keeps a vertex where it is.
    pub fn mark_corner(&mut self, vertex: VertexId) {
        mark(&mut self.corners, vertex.index());
    }

    /// Whether the edge is marked.
    #[inline]
    pub fn has_edge(&self, edge: EdgeId) -> bool {
        self.edges.get(edge.index()) == Some(&true)
    }

    /// Whether the vertex is marked.
    #[inline]
    pub fn has_corner(&self, vertex: VertexId) -> bool {
        self.corners.get(vertex.index()) == Some(&true)
    }
}

fn mark(flags: &mut Vec<bool>, index: usize) {
    flags.resize(flags.len().max(index + 1), false);
    flags[index] = true;
}
