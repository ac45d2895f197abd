//! A manifold triangle mesh with constant-time links between its elements.

mod edit;
mod refine;
mod validate;

use std::iter::successors;

use glam::DVec3;

pub use self::edit::EditError;
pub use self::validate::MeshError;
use crate::formats::mesh::TriangleMesh;
use crate::formats::mesh::adjacency::{self, NONE};

macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident, $noun:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            /// Its place in an array with an entry for each.
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
                write!(formatter, concat!($noun, " {}"), self.0)
            }
        }
    };
}

index_type!(
    /// A vertex. Edits keep its index.
    VertexId, "vertex"
);
index_type!(
    /// An undirected edge. Edits keep its index.
    EdgeId, "edge"
);
index_type!(
    /// A triangle.
    FaceId, "face"
);
index_type!(
    /// A triangle's side: `3f + k` runs from corner `k` of face `f` to its next corner.
    /// An edit renumbers the half-edges of the faces that it touches.
    HalfEdgeId, "half-edge"
);

/// A consistently wound triangle mesh, closed or with boundaries, on flat index arrays.
///
/// Methods that follow a link panic on an index that is not in the mesh, as slices do.
///
/// ```
/// use brepd::mesh::{DVec3, EdgeId, HalfEdgeMesh, TriangleMesh, VertexId};
///
/// let mut tetrahedron = HalfEdgeMesh::new(TriangleMesh {
///     vertices: vec![DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::Z],
///     triangles: vec![[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]],
/// })?;
/// assert_eq!(tetrahedron.neighbours(VertexId(0)).count(), 3);
///
/// // Every pair of vertices is joined already, so no edge can be flipped.
/// assert!(tetrahedron.flip_edge(EdgeId(0)).is_err());
///
/// let middle = tetrahedron.split_edge(EdgeId(0), DVec3::Y / 2.0)?;
/// assert_eq!(tetrahedron.neighbours(middle).count(), 4);
/// tetrahedron.validate()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct HalfEdgeMesh {
    mesh: TriangleMesh,
    /// For each half-edge; `NONE` on a boundary.
    twins: Vec<u32>,
    /// For each half-edge.
    edges: Vec<u32>,
    /// For each edge, either of its halves.
    edge_halves: Vec<u32>,
    /// For each vertex, a half-edge that leaves it: the one along the boundary if there is one,
    /// so that turning anticlockwise from it passes the whole fan. `NONE` if it is unused.
    vertex_halves: Vec<u32>,
}

impl HalfEdgeMesh {
    /// Links the triangles. Vertices and faces keep their indices.
    ///
    /// # Errors
    /// The first element that keeps the triangles from being a consistently wound manifold.
    pub fn new(mesh: TriangleMesh) -> Result<Self, MeshError> {
        validate::check_elements(&mesh)?;
        let twins = adjacency::pair_sides(&mesh.triangles).map_err(|[side, ..]| {
            let [from, to] = adjacency::ends(&mesh.triangles, side).map(VertexId);
            MeshError::CrowdedEdge(from, to)
        })?;
        let linked = Self::from_twins(mesh, twins);
        linked.validate()?;
        Ok(linked)
    }

    /// Trusts that `twins` describe a manifold.
    pub(crate) fn from_twins(mesh: TriangleMesh, twins: Vec<u32>) -> Self {
        let mut edges: Vec<u32> = Vec::with_capacity(twins.len());
        let mut edge_halves = Vec::new();
        let mut vertex_halves = vec![NONE; mesh.vertices.len()];
        for ((half, &twin), &origin) in (0..).zip(&twins).zip(mesh.triangles.as_flattened()) {
            if half < twin {
                edges.push(edge_halves.len() as u32);
                edge_halves.push(half);
            } else {
                edges.push(edges[twin as usize]);
            }
            if twin == NONE || vertex_halves[origin as usize] == NONE {
                vertex_halves[origin as usize] = half;
            }
        }
        Self {
            mesh,
            twins,
            edges,
            edge_halves,
            vertex_halves,
        }
    }

    /// The positions and triangles.
    #[inline]
    pub fn as_triangles(&self) -> &TriangleMesh {
        &self.mesh
    }

    /// Drops the links.
    pub fn into_triangles(self) -> TriangleMesh {
        self.mesh
    }

    /// All vertices, unused ones included.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        (0..self.vertex_halves.len() as u32).map(VertexId)
    }

    /// All edges.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + use<> {
        (0..self.edge_halves.len() as u32).map(EdgeId)
    }

    /// All faces.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = FaceId> + use<> {
        (0..self.mesh.triangles.len() as u32).map(FaceId)
    }

    /// All half-edges. A boundary edge has one.
    pub fn half_edges(&self) -> impl ExactSizeIterator<Item = HalfEdgeId> + use<> {
        (0..self.twins.len() as u32).map(HalfEdgeId)
    }

    /// Where a vertex is.
    #[inline]
    pub fn position(&self, vertex: VertexId) -> DVec3 {
        self.mesh.vertices[vertex.index()]
    }

    /// Moves a vertex.
    pub fn set_position(&mut self, vertex: VertexId, position: DVec3) {
        self.mesh.vertices[vertex.index()] = position;
    }

    /// The following half-edge round the face.
    #[inline]
    pub fn next(&self, half: HalfEdgeId) -> HalfEdgeId {
        HalfEdgeId(adjacency::next(half.0))
    }

    /// The preceding half-edge round the face.
    #[inline]
    pub fn previous(&self, half: HalfEdgeId) -> HalfEdgeId {
        HalfEdgeId(adjacency::previous(half.0))
    }

    /// The half-edge that runs the other way, or `None` on a boundary.
    #[inline]
    pub fn twin(&self, half: HalfEdgeId) -> Option<HalfEdgeId> {
        link(self.twins[half.index()])
    }

    /// The vertex that it leaves.
    #[inline]
    pub fn vertex(&self, half: HalfEdgeId) -> VertexId {
        VertexId(self.mesh.triangles.as_flattened()[half.index()])
    }

    /// The vertex that it reaches.
    #[inline]
    pub fn target(&self, half: HalfEdgeId) -> VertexId {
        self.vertex(self.next(half))
    }

    /// The third vertex of its face.
    #[inline]
    pub fn opposite(&self, half: HalfEdgeId) -> VertexId {
        self.vertex(self.previous(half))
    }

    /// The edge that it lies on.
    #[inline]
    pub fn edge(&self, half: HalfEdgeId) -> EdgeId {
        EdgeId(self.edges[half.index()])
    }

    /// The face to its left.
    #[inline]
    pub fn face(&self, half: HalfEdgeId) -> FaceId {
        FaceId(half.0 / 3)
    }

    /// One of the edge's halves.
    #[inline]
    pub fn half_of(&self, edge: EdgeId) -> HalfEdgeId {
        HalfEdgeId(self.edge_halves[edge.index()])
    }

    /// The face's half-edges, anticlockwise.
    #[inline]
    pub fn sides(&self, face: FaceId) -> [HalfEdgeId; 3] {
        [
            HalfEdgeId(3 * face.0),
            HalfEdgeId(3 * face.0 + 1),
            HalfEdgeId(3 * face.0 + 2),
        ]
    }

    /// The edge's two vertices.
    #[inline]
    pub fn ends(&self, edge: EdgeId) -> [VertexId; 2] {
        let half = self.half_of(edge);
        [self.vertex(half), self.target(half)]
    }

    /// Whether the edge has one face.
    #[inline]
    pub fn is_boundary_edge(&self, edge: EdgeId) -> bool {
        self.twin(self.half_of(edge)).is_none()
    }

    /// Whether a boundary runs through the vertex.
    pub fn is_boundary_vertex(&self, vertex: VertexId) -> bool {
        self.first_outgoing(vertex)
            .is_some_and(|half| self.twin(half).is_none())
    }

    /// Where [`Self::outgoing`] starts; `None` for an unused vertex.
    #[inline]
    pub fn first_outgoing(&self, vertex: VertexId) -> Option<HalfEdgeId> {
        link(self.vertex_halves[vertex.index()])
    }

    /// The half-edges that leave a vertex, anticlockwise: one for each of its faces.
    pub fn outgoing(&self, vertex: VertexId) -> impl Iterator<Item = HalfEdgeId> {
        let first = self.first_outgoing(vertex);
        successors(first, move |&half| {
            self.twin(self.previous(half))
                .filter(|&turned| Some(turned) != first)
        })
    }

    /// The edges at a vertex, anticlockwise, each with the vertex at its other end.
    pub fn spokes(&self, vertex: VertexId) -> impl Iterator<Item = (EdgeId, VertexId)> {
        self.outgoing(vertex).flat_map(|half| {
            let incoming = self.previous(half);
            let closing = self
                .twin(incoming)
                .is_none()
                .then(|| (self.edge(incoming), self.vertex(incoming)));
            std::iter::once((self.edge(half), self.target(half))).chain(closing)
        })
    }

    /// The vertices joined to a vertex, anticlockwise.
    pub fn neighbours(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> {
        self.spokes(vertex).map(|(_, neighbour)| neighbour)
    }

    /// The faces round a vertex, anticlockwise.
    pub fn faces_around(&self, vertex: VertexId) -> impl Iterator<Item = FaceId> {
        self.outgoing(vertex).map(|half| self.face(half))
    }

    /// The edge that joins two vertices.
    pub fn edge_between(&self, from: VertexId, to: VertexId) -> Option<EdgeId> {
        self.spokes(from)
            .find(|&(_, neighbour)| neighbour == to)
            .map(|(edge, _)| edge)
    }
}

#[inline]
fn link(half: u32) -> Option<HalfEdgeId> {
    (half != NONE).then_some(HalfEdgeId(half))
}

#[cfg(test)]
mod tests;
