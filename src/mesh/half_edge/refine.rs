//! Makes each triangle four. Every index of the child mesh is arithmetic on its parent's, so
//! nothing is searched for and each array is one parallel map.
//!
//! With V vertices and E edges in the parent:
//! - the vertex on edge `e` is `V + e`;
//! - face `f` gives `4f + k` at its corner `k`, and `4f + 3` in the middle;
//! - edge `e` gives `2e` and `2e + 1`, in the direction of its lower half-edge;
//! - the edge that cuts off corner `k` of face `f` is `2E + 3f + k`.

use glam::DVec3;
use rayon::prelude::*;

use super::{HalfEdgeMesh, NONE, TriangleMesh};
use crate::formats::mesh::adjacency::next;

/// Work is handed out in runs this long, so that small meshes stay on one thread.
const RUN: usize = 4096;

/// Side 0 of the child at the half-edge's origin.
#[inline]
fn first_half(half: u32) -> u32 {
    if half == NONE {
        NONE
    } else {
        3 * (half + half / 3)
    }
}

/// Side 2 of the child at the half-edge's target.
#[inline]
fn second_half(half: u32) -> u32 {
    if half == NONE {
        NONE
    } else {
        first_half(next(half)) + 2
    }
}

impl HalfEdgeMesh {
    /// The child mesh without links. `place` gives the old vertices, then one for each edge.
    /// It is partly serial, so it runs beside the rest.
    pub(crate) fn quartered_triangles(
        &self,
        place: impl FnOnce() -> Vec<DVec3> + Send,
    ) -> TriangleMesh {
        let old = self.vertex_halves.len() as u32;
        let parents = self
            .mesh
            .triangles
            .par_iter()
            .zip(self.edges.as_chunks::<3>().0);
        let children = parents.with_min_len(RUN).map(|(&[a, b, c], edges)| {
            let [ab, bc, ca] = [old + edges[0], old + edges[1], old + edges[2]];
            [[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]]
        });
        let (vertices, triangles) =
            rayon::join(place, || children.collect::<Vec<_>>().into_flattened());
        TriangleMesh {
            vertices,
            triangles,
        }
    }

    /// The child mesh with its links.
    pub(crate) fn quartered(&self, place: impl FnOnce() -> Vec<DVec3> + Send) -> Self {
        Self {
            mesh: self.quartered_triangles(place),
            twins: self.child_twins(),
            edges: self.child_edges(),
            edge_halves: self.child_edge_halves(),
            vertex_halves: self.child_vertex_halves(),
        }
    }

    fn child_twins(&self) -> Vec<u32> {
        let parents = self
            .twins
            .as_chunks::<3>()
            .0
            .par_iter()
            .enumerate()
            .with_min_len(RUN);
        let children = parents.map(|(face, &[ab, bc, ca])| {
            let base = 12 * face as u32;
            [
                [second_half(ab), base + 11, first_half(ca)],
                [second_half(bc), base + 9, first_half(ab)],
                [second_half(ca), base + 10, first_half(bc)],
                [base + 4, base + 7, base + 1],
            ]
        });
        children
            .collect::<Vec<_>>()
            .into_flattened()
            .into_flattened()
    }

    fn child_edges(&self) -> Vec<u32> {
        let halved = 2 * self.edge_halves.len() as u32;
        let parents = self
            .edges
            .as_chunks::<3>()
            .0
            .par_iter()
            .zip(self.twins.as_chunks::<3>().0);
        let children = parents
            .enumerate()
            .with_min_len(RUN)
            .map(|(face, (edges, twins))| {
                let base = 3 * face as u32;
                let first = |k: usize| 2 * edges[k] + u32::from(twins[k] < base + k as u32);
                let [ab, bc, ca] = [first(0), first(1), first(2)];
                let cut = halved + base;
                [
                    [ab, cut, ca ^ 1],
                    [bc, cut + 1, ab ^ 1],
                    [ca, cut + 2, bc ^ 1],
                    [cut + 1, cut + 2, cut],
                ]
            });
        children
            .collect::<Vec<_>>()
            .into_flattened()
            .into_flattened()
    }

    fn child_edge_halves(&self) -> Vec<u32> {
        let mut halves = Vec::with_capacity(2 * self.edge_halves.len() + self.twins.len());
        halves.par_extend(
            (0..2 * self.edge_halves.len())
                .into_par_iter()
                .with_min_len(RUN)
                .map(|child| {
                    let half = self.edge_halves[child / 2];
                    let lower = half.min(self.twins[half as usize]);
                    if child % 2 == 0 {
                        first_half(lower)
                    } else {
                        second_half(lower)
                    }
                }),
        );
        let corners = (0..self.twins.len() as u32)
            .into_par_iter()
            .with_min_len(RUN);
        halves.par_extend(corners.map(|corner| first_half(corner) + 1));
        halves
    }

    fn child_vertex_halves(&self) -> Vec<u32> {
        let mut halves = Vec::with_capacity(self.vertex_halves.len() + self.edge_halves.len());
        halves.par_extend(
            self.vertex_halves
                .par_iter()
                .with_min_len(RUN)
                .map(|&half| first_half(half)),
        );
        halves.par_extend(
            self.edge_halves
                .par_iter()
                .with_min_len(RUN)
                .map(|&half| second_half(half)),
        );
        halves
    }
}
