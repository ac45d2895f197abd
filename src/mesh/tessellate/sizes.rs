//! The edge length that is wanted at each place. Infinity means that none is.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use serde::{Deserialize, Serialize};

use super::divide::Survey;
use crate::kernel::mesh::Geometry;

/// How fast a size changes with distance, where it is not interpolated between two given ones.
pub(super) const GRADING: f64 = 0.25;
/// The size far from all given ones, as a share of the model's diagonal.
const BACKGROUND: f64 = 0.1;

/// Target edge lengths in millimetres, all positive. The size of a lower dimension wins.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct MeshSizes {
    /// For whatever has no size of its own.
    pub global: Option<f64>,
    /// For vertices, edges, faces and solids, by their index in the model.
    pub local: [BTreeMap<u32, f64>; 4],
}

impl MeshSizes {
    pub fn is_set(&self) -> bool {
        self.global.is_some() || self.local.iter().any(|sizes| !sizes.is_empty())
    }

    fn own(&self, dimension: usize, index: usize) -> Option<f64> {
        self.local[dimension].get(&(index as u32)).copied()
    }
}

pub(super) struct SizeField {
    /// Finite everywhere if any size is set.
    vertices: Vec<f64>,
    /// Its own or inherited. Without one, it is interpolated between the edge's ends.
    edges: Vec<f64>,
    /// Its own or inherited. Without one, it is interpolated from the face's boundary.
    pub faces: Vec<f64>,
    pub is_set: bool,
}

impl SizeField {
    pub fn new(geometry: &Geometry, survey: &Survey, sizes: &MeshSizes) -> Self {
        let of_solids = geometry
            .bodies
            .iter()
            .enumerate()
            .filter(|(_, body)| body.solid)
            .flat_map(|(solid, body)| {
                let size = sizes.own(3, solid).unwrap_or(f64::INFINITY);
                body.faces.iter().map(move |used| (used.face, size))
            });
        let faces = inherit(sizes, 2, geometry.faces.len(), of_solids);
        let of_faces = geometry
            .coedges
            .iter()
            .map(|coedge| (coedge.edge, faces[coedge.face as usize]));
        let edges = inherit(sizes, 1, geometry.edges.len(), of_faces);
        let of_edges = geometry
            .edges
            .iter()
            .zip(&edges)
            .flat_map(|(edge, &size)| edge.vertices.map(|v| (v, size)));
        let mut vertices = inherit(sizes, 0, geometry.vertices.len(), of_edges);
        if sizes.is_set() {
            let largest = sizes.local.iter().flat_map(BTreeMap::values).copied();
            let background = sizes
                .global
                .unwrap_or_else(|| largest.fold(BACKGROUND * survey.diagonal, f64::max));
            grade_unsized(geometry, survey, &mut vertices, background);
        }
        Self {
            vertices,
            edges,
            faces,
            is_set: sizes.is_set(),
        }
    }

    /// The size at `distance` along an edge of that `length`.
    pub fn along_edge(&self, geometry: &Geometry, edge: usize, distance: f64, length: f64) -> f64 {
        if !self.is_set {
            return f64::INFINITY;
        }
        let [start, end] = geometry.edges[edge]
            .vertices
            .map(|vertex| self.vertices[vertex as usize]);
        let linear = start + (end - start) * distance / length;
        let ends = [(start, distance), (end, length - distance)];
        match self.edges[edge] {
            f64::INFINITY => linear,
            own => graded(own, ends).unwrap_or(linear),
        }
    }

    pub fn at_vertex(&self, vertex: usize) -> f64 {
        self.vertices[vertex]
    }
}

/// The size nearest to `wanted` that can be reached from two others at their distances.
pub(super) fn graded(wanted: f64, [(a, to_a), (b, to_b)]: [(f64, f64); 2]) -> Option<f64> {
    let low = (a - GRADING * to_a).max(b - GRADING * to_b);
    let high = (a + GRADING * to_a).min(b + GRADING * to_b);
    (low <= high).then(|| wanted.clamp(low, high))
}

/// Each entity's own size, or else the least that it is `offered`.
fn inherit(
    sizes: &MeshSizes,
    dimension: usize,
    count: usize,
    offered: impl Iterator<Item = (u32, f64)>,
) -> Vec<f64> {
    let mut least = vec![f64::INFINITY; count];
    for (index, size) in offered {
        if let Some(least) = least.get_mut(index as usize) {
            *least = size.min(*least);
        }
    }
    (0..count)
        .map(|index| sizes.own(dimension, index).unwrap_or(least[index]))
        .collect()
}

/// Gives each vertex without a size the background, or less if a finer vertex is near.
fn grade_unsized(geometry: &Geometry, survey: &Survey, vertices: &mut [f64], background: f64) {
    let is_free: Vec<bool> = vertices.iter().map(|size| size.is_infinite()).collect();
    let mut neighbours = vec![Vec::new(); vertices.len()];
    for (edge, &length) in geometry
        .edges
        .iter()
        .zip(&survey.lengths)
        .filter(|(edge, _)| !edge.degenerate)
    {
        let [a, b] = edge.vertices.map(|vertex| vertex as usize);
        neighbours[a].push((b, length));
        neighbours[b].push((a, length));
    }
    vertices
        .iter_mut()
        .filter(|size| size.is_infinite())
        .for_each(|size| *size = background);
    // Dijkstra's search. Positive floats are ordered as their bits are.
    let mut pending: BinaryHeap<_> = vertices
        .iter()
        .zip(0..)
        .map(|(size, v)| Reverse((size.to_bits(), v)))
        .collect();
    while let Some(Reverse((_, vertex))) = pending.pop() {
        for (neighbour, length) in std::mem::take(&mut neighbours[vertex]) {
            let reached = vertices[vertex] + GRADING * length;
            if is_free[neighbour] && reached < vertices[neighbour] {
                vertices[neighbour] = reached;
                pending.push(Reverse((reached.to_bits(), neighbour)));
            }
        }
    }
}
