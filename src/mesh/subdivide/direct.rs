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
        mesh = Cow::Owned(mesh.quartered(|| positions(&mesh, depth)));
    }
    // Nothing follows the last level, so its links, most of the memory, are never made.
    Ok(mesh.quartered_triangles(|| positions(&mesh, last)))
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
        let indices = (0..vertices + edges).into_par_iter().with_min_len(RUN);
        let start = |index: usize| match index.checked_sub(vertices) {
            None => DVec3::ZERO,
            Some(edge) => self.new_position(EdgeId(edge as u32)),
        };
        let mut positions: Vec<DVec3> = indices.map(start).collect();
        self.move_old(&mut positions[..vertices]);
        positions
    }

    /// One sweep over the triangles sums each vertex's neighbours, which is several times faster
    /// than walking round each. Only those on a crease or boundary need the walk. `moved` is zero.
    fn move_old(&self, moved: &mut [DVec3]) {
        const ON_CREASE: u32 = 1 << 31;
        let (
            mesh,
            TriangleMesh {
                vertices,
                triangles,
            },
        ) = (self.mesh, self.mesh.as_triangles());
        let mut valences = vec![0_u32; moved.len()];
        for (face, &[a, b, c]) in mesh.faces().zip(triangles) {
            for (half, (from, to)) in mesh.sides(face).into_iter().zip([(a, b), (b, c), (c, a)]) {
                let is_sharp = mesh.twin(half).is_none() || self.is_crease(mesh.edge(half));
                let valence = &mut valences[from as usize];
                *valence = (*valence + 1) | if is_sharp { ON_CREASE } else { 0 };
                moved[from as usize] += vertices[to as usize];
            }
        }
        for ((vertex, position), valence) in mesh.vertices().zip(moved).zip(valences) {
            *position = if (1..ON_CREASE).contains(&valence) && !self.creases.has_corner(vertex) {
                self.smoothed(mesh.position(vertex), *position, valence as usize)
            } else {
                self.moved_position(vertex)
            };
        }
    }

    /// `ring` is the sum of the neighbours.
    #[inline]
    fn smoothed(&self, own: DVec3, ring: DVec3, valence: usize) -> DVec3 {
        let common = self.common_weights.get(valence).copied();
        let u = common.unwrap_or_else(|| self.weights.of_neighbour(valence));
        (1.0 - valence as f64 * u) * own + u * ring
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
            0 | 1 => self.smoothed(own, ring, valence),
            2 => 0.75 * own + 0.125 * along_creases,
            _ => own,
        }
    }
}
