//! Loop subdivision by direct refinement, in parallel.

use std::borrow::Cow;

use glam::DVec3;
use rayon::prelude::*;

use super::{Creases, Weights};
use crate::mesh::{EdgeId, HalfEdgeMesh, MeshError, TriangleMesh, VertexId};

/// Work is handed out in runs this long, so that small meshes stay on one thread.
const RUN: usize = 4096;

/// Applies `levels` steps of Loop subdivision. Old vertices keep their indices, and triangle `t`
/// of the result descends from triangle `t >> (2 * levels)`.
///
/// # Errors
/// The result is too large to index.
pub fn subdivide(
    mesh: &HalfEdgeMesh,
    creases: &Creases,
    weights: Weights,
    levels: u32,
) -> Result<TriangleMesh, MeshError> {
    // Each level adds fewer vertices than it adds half-edges.
    let half_edges = 4_u32
        .checked_pow(levels)
        .and_then(|n| n.checked_mul(mesh.half_edges().len() as u32));
    half_edges
        .and_then(|n| n.checked_add(mesh.vertices().len() as u32))
        .ok_or(MeshError::TooLarge)?;
    let Some(last) = levels.checked_sub(1) else {
        return Ok(mesh.as_triangles().clone());
    };

    let common_weights = std::array::from_fn(|valence| weights.of_neighbour(valence));
    let positions = |mesh: &HalfEdgeMesh, depth| {
        Level {
            mesh,
            creases,
            depth,
            weights,
            common_weights,
        }
        .child_positions()
    };
    let mut mesh = Cow::Borrowed(mesh);
    for depth in 0..last {
        mesh = Cow::Owned(mesh.quartered(positions(&mesh, depth)));
    }
    // Nothing follows the last level, so its links, most of the memory, are never made.
    Ok(mesh.quartered_triangles(positions(&mesh, last)))
}

struct Level<'a> {
    mesh: &'a HalfEdgeMesh,
    /// Those of the base mesh, which is `depth` levels up.
    creases: &'a Creases,
    depth: u32,
    weights: Weights,
    /// By valence.
    common_weights: [f64; 16],
}

impl Level<'_> {
    fn child_positions(&self) -> Vec<DVec3> {
        let (vertices, edges) = (self.mesh.vertices().len(), self.mesh.edges().len());
        let indices = |count: usize| (0..count as u32).into_par_iter().with_min_len(RUN);
        let mut positions = Vec::with_capacity(vertices + edges);
        positions.par_extend(indices(vertices).map(|vertex| self.moved_position(VertexId(vertex))));
        positions.par_extend(indices(edges).map(|edge| self.new_position(EdgeId(edge))));
        positions
    }

    /// The pieces of base edge `e` are numbered from `e << depth`, and all other edges after them.
    #[inline]
    fn is_crease(&self, edge: EdgeId) -> bool {
        self.creases.has_edge(EdgeId(edge.0 >> self.depth))
    }

    #[inline]
    fn new_position(&self, edge: EdgeId) -> DVec3 {
        let mesh = self.mesh;
        let half = mesh.half_of(edge);
        let ends = mesh.position(mesh.vertex(half)) + mesh.position(mesh.target(half));
        match mesh.twin(half) {
            Some(twin) if !self.is_crease(edge) => {
                let wings = mesh.position(mesh.opposite(half)) + mesh.position(mesh.opposite(twin));
                0.375 * ends + 0.125 * wings
            }
            _ => 0.5 * ends,
        }
    }

    #[inline]
    fn moved_position(&self, vertex: VertexId) -> DVec3 {
        let mesh = self.mesh;
        let own = mesh.position(vertex);
        let first = match mesh.first_outgoing(vertex) {
            Some(first) if !self.creases.has_corner(vertex) => first,
            _ => return own,
        };
        let (mut ring, mut valence) = (DVec3::ZERO, 0);
        let (mut along_creases, mut creases) = (DVec3::ZERO, 0);
        let mut half = first;
        loop {
            let incoming = mesh.previous(half);
            let neighbour = mesh.position(mesh.vertex(incoming));
            ring += neighbour;
            valence += 1;
            let Some(turned) = mesh.twin(incoming) else {
                along_creases += neighbour + mesh.position(mesh.target(first));
                creases += 2;
                break;
            };
            if self.is_crease(mesh.edge(incoming)) {
                along_creases += neighbour;
                creases += 1;
            }
            if turned == first {
                break;
            }
            half = turned;
        }
        match creases {
            0 | 1 => {
                let common = self.common_weights.get(valence).copied();
                let u = common.unwrap_or_else(|| self.weights.of_neighbour(valence));
                (1.0 - valence as f64 * u) * own + u * ring
            }
            2 => 0.75 * own + 0.125 * along_creases,
            _ => own,
        }
    }
}
