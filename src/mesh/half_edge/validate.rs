//! The invariants of a half-edge mesh.

use super::{EdgeId, FaceId, HalfEdgeId, HalfEdgeMesh, NONE, TriangleMesh, VertexId};

/// The element that keeps a mesh from being a consistently wound manifold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MeshError {
    /// The indices would not fit in 32 bits.
    #[error("the mesh has more elements than 32 bits can count")]
    TooLarge,
    /// A position has a NaN or an infinity.
    #[error("the position of {0} is not finite")]
    NotFinite(VertexId),
    /// A corner's index is out of range.
    #[error("{0} uses {1}, which does not exist")]
    MissingVertex(FaceId, VertexId),
    /// Two corners of a face are one vertex.
    #[error("{0} uses a vertex twice")]
    DegenerateFace(FaceId),
    /// Two faces have the same three vertices.
    #[error("{0} and {1} are the same triangle")]
    RepeatedFace(FaceId, FaceId),
    /// More than two faces meet along the edge between these vertices.
    #[error("the edge from {0} to {1} has more than two faces")]
    CrowdedEdge(VertexId, VertexId),
    /// Two faces run the same way along the edge that they share.
    #[error("{0} and {1} are wound against each other")]
    MixedWinding(FaceId, FaceId),
    /// The faces round a vertex are not one fan.
    #[error("{0} is pinched: its faces are not one fan")]
    PinchedVertex(VertexId),
    /// A half-edge's twin or edge does not lead back to it.
    #[error("the links of {0} do not lead back to it")]
    BrokenHalfEdge(HalfEdgeId),
    /// An edge's half-edge lies on another edge.
    #[error("the link of {0} does not lead back to it")]
    BrokenEdge(EdgeId),
    /// A vertex's half-edge leaves another vertex.
    #[error("the link of {0} does not lead back to it")]
    BrokenVertex(VertexId),
}

pub(super) fn check_elements(mesh: &TriangleMesh) -> Result<(), MeshError> {
    if mesh.vertices.len().max(3 * mesh.triangles.len()) >= NONE as usize {
        return Err(MeshError::TooLarge);
    }
    if let Some(vertex) = mesh
        .vertices
        .iter()
        .position(|position| !position.is_finite())
    {
        return Err(MeshError::NotFinite(VertexId(vertex as u32)));
    }
    for (face, &[a, b, c]) in (0..).map(FaceId).zip(&mesh.triangles) {
        let highest = VertexId(a.max(b).max(c));
        if highest.index() >= mesh.vertices.len() {
            return Err(MeshError::MissingVertex(face, highest));
        }
        if a == b || b == c || c == a {
            return Err(MeshError::DegenerateFace(face));
        }
    }
    Ok(())
}

impl HalfEdgeMesh {
    /// Checks every link, and that the mesh is a consistently wound manifold.
    ///
    /// # Errors
    /// The first element at fault.
    pub fn validate(&self) -> Result<(), MeshError> {
        check_elements(&self.mesh)?;
        self.half_edges()
            .try_for_each(|half| self.check_half_edge(half))?;
        let leads_back =
            |edge: &EdgeId| self.edges.get(self.half_of(*edge).index()) == Some(&edge.0);
        if let Some(edge) = self.edges().find(|edge| !leads_back(edge)) {
            return Err(MeshError::BrokenEdge(edge));
        }
        self.check_rings()
    }

    fn check_half_edge(&self, half: HalfEdgeId) -> Result<(), MeshError> {
        let broken = Err(MeshError::BrokenHalfEdge(half));
        let twin = self.twin(half);
        let listed = self
            .edge_halves
            .get(self.edge(half).index())
            .map(|&listed| HalfEdgeId(listed));
        if listed.is_none() || (listed != Some(half) && listed != twin) {
            return broken;
        }
        let Some(twin) = twin else { return Ok(()) };
        if self.twins.get(twin.index()) != Some(&half.0) || self.edge(twin) != self.edge(half) {
            broken
        } else if self.vertex(twin) == self.vertex(half) {
            Err(MeshError::MixedWinding(self.face(half), self.face(twin)))
        } else if self.vertex(twin) != self.target(half) {
            broken
        } else if self.opposite(twin) == self.opposite(half) {
            Err(MeshError::RepeatedFace(self.face(half), self.face(twin)))
        } else {
            Ok(())
        }
    }

    fn check_rings(&self) -> Result<(), MeshError> {
        let corners = self.mesh.triangles.as_flattened();
        let mut face_counts = vec![0_u32; self.mesh.vertices.len()];
        corners
            .iter()
            .for_each(|&vertex| face_counts[vertex as usize] += 1);
        let mut last_seen_from = vec![NONE; self.mesh.vertices.len()];
        for vertex in self.vertices() {
            let first = self.first_outgoing(vertex);
            if first.is_some_and(|half| corners.get(half.index()) != Some(&vertex.0)) {
                return Err(MeshError::BrokenVertex(vertex));
            }
            if self.outgoing(vertex).count() != face_counts[vertex.index()] as usize {
                return Err(MeshError::PinchedVertex(vertex));
            }
            for neighbour in self.neighbours(vertex) {
                if std::mem::replace(&mut last_seen_from[neighbour.index()], vertex.0) == vertex.0 {
                    return Err(MeshError::CrowdedEdge(vertex, neighbour));
                }
            }
        }
        Ok(())
    }
}
