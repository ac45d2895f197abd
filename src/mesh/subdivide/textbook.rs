//! Loop subdivision by splits and flips: the readable reference for the direct refinement.

use glam::DVec3;

use super::{Creases, Weights};
use crate::mesh::{EdgeId, EditError, HalfEdgeMesh, VertexId};

/// One level: splits every old edge, then flips each new edge that joins an old and a new vertex.
/// The vertices come out as [`subdivide`](super::subdivide) numbers them; the faces do not.
///
/// # Errors
/// The result is too large to index.
pub fn subdivide_by_splitting(
    old: &HalfEdgeMesh,
    creases: &Creases,
    weights: Weights,
) -> Result<HalfEdgeMesh, EditError> {
    let mut mesh = old.clone();
    let is_old = |vertex: VertexId| vertex.index() < old.vertices().len();

    let mut new_edges = Vec::new();
    for edge in old.edges() {
        let middle = mesh.split_edge(edge, new_position(old, creases, edge))?;
        let across = mesh
            .spokes(middle)
            .filter(|(_, end)| !old.ends(edge).contains(end));
        new_edges.extend(across.map(|(spoke, _)| spoke));
    }
    for edge in new_edges {
        let [a, b] = mesh.ends(edge);
        if is_old(a) != is_old(b) {
            mesh.flip_edge(edge)?;
        }
    }
    for vertex in old.vertices() {
        mesh.set_position(vertex, moved_position(old, creases, weights, vertex));
    }
    Ok(mesh)
}

fn new_position(mesh: &HalfEdgeMesh, creases: &Creases, edge: EdgeId) -> DVec3 {
    let half = mesh.half_of(edge);
    let [a, b] = mesh.ends(edge).map(|end| mesh.position(end));
    match mesh.twin(half) {
        Some(twin) if !creases.has_edge(edge) => {
            let [c, d] = [half, twin].map(|side| mesh.position(mesh.opposite(side)));
            3.0 / 8.0 * (a + b) + 1.0 / 8.0 * (c + d)
        }
        _ => (a + b) / 2.0,
    }
}

fn moved_position(
    mesh: &HalfEdgeMesh,
    creases: &Creases,
    weights: Weights,
    vertex: VertexId,
) -> DVec3 {
    let own = mesh.position(vertex);
    let ring: Vec<_> = mesh
        .neighbours(vertex)
        .map(|neighbour| mesh.position(neighbour))
        .collect();
    let along_creases: Vec<_> = (mesh.spokes(vertex))
        .filter(|&(edge, _)| creases.has_edge(edge) || mesh.is_boundary_edge(edge))
        .map(|(_, neighbour)| mesh.position(neighbour))
        .collect();
    match along_creases[..] {
        _ if ring.is_empty() || creases.has_corner(vertex) => own,
        [] | [_] => {
            let u = weights.of_neighbour(ring.len());
            (1.0 - ring.len() as f64 * u) * own + u * ring.iter().sum::<DVec3>()
        }
        [before, after] => 3.0 / 4.0 * own + 1.0 / 8.0 * (before + after),
        _ => own,
    }
}
