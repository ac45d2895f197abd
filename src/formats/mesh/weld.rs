//! Joins the corners of a triangle soup.

use glam::{DVec3, I64Vec3};
use rustc_hash::{FxHashMap, FxHashSet};

use super::adjacency::edge_key;
use super::polygons::Polygons;
use super::triangulate::sides;

/// The widest crack that is closed, as a share of the mesh's size: a few steps of a 32-bit float.
const CRACK: f64 = 1e-6;

/// Merges equal vertices, then those that only rounding keeps apart. Returns whether any merged.
pub(super) fn weld(polygons: &mut Polygons) -> bool {
    let count = polygons.vertices.len();
    let mut first_at = FxHashMap::default();
    let targets = polygons
        .vertices
        .iter()
        .zip(0..)
        .map(|(&position, vertex)| {
            // Adding zero turns −0 into +0.
            *first_at
                .entry((position + 0.0).to_array().map(f64::to_bits))
                .or_insert(vertex)
        });
    let targets: Vec<u32> = targets.collect();
    merge(polygons, &targets);
    if polygons.vertices.len() < count {
        let targets = across_cracks(polygons);
        merge(polygons, &targets);
        part_touching_shells(polygons);
    }
    polygons.vertices.len() < count
}

/// Welding joins solids that touch, at edges with four faces. Exporters list one solid after
/// another, so each gets vertices of its own from the face at which the last one closes.
fn part_touching_shells(polygons: &mut Polygons) {
    let proper_sides = |face| sides(face).filter(|[from, to]| from != to).map(edge_key);
    let mut edges: Vec<u64> = polygons.faces().flat_map(proper_sides).collect();
    edges.sort_unstable();
    let counts = || edges.chunk_by(u64::eq).map(<[u64]>::len);
    if counts().all(|count| count == 2) || counts().any(|count| count % 2 == 1) {
        return;
    }
    let (mut open, mut copies) = (FxHashSet::default(), FxHashMap::default());
    let (mut vertices, mut corners) = (Vec::new(), Vec::new());
    for face in polygons.faces() {
        corners.extend(face.iter().map(|&vertex| {
            *copies.entry(vertex).or_insert_with(|| {
                vertices.push(polygons.vertices[vertex as usize]);
                vertices.len() as u32 - 1
            })
        }));
        for edge in proper_sides(face) {
            if !open.remove(&edge) {
                open.insert(edge);
            }
        }
        if open.is_empty() {
            copies = FxHashMap::default();
        }
    }
    (polygons.vertices, polygons.corners) = (vertices, corners);
}

/// Replaces each vertex by its target, which is itself or an earlier vertex.
fn merge(polygons: &mut Polygons, targets: &[u32]) {
    let mut kept = Vec::new();
    let mut renumbered: Vec<u32> = Vec::with_capacity(targets.len());
    for (vertex, &target) in targets.iter().enumerate() {
        if target as usize == vertex {
            renumbered.push(kept.len() as u32);
            kept.push(polygons.vertices[vertex]);
        } else {
            renumbered.push(renumbered[target as usize]);
        }
    }
    polygons.vertices = kept;
    polygons
        .corners
        .iter_mut()
        .for_each(|corner| *corner = renumbered[*corner as usize]);
}

/// Targets that close cracks. Only vertices of open edges move, so fine detail is safe.
fn across_cracks(polygons: &Polygons) -> Vec<u32> {
    let vertices = &polygons.vertices;
    let mut targets: Vec<u32> = (0..vertices.len() as u32).collect();
    let (low, high) = (vertices.iter()).fold((DVec3::MAX, DVec3::MIN), |(low, high), &p| {
        (low.min(p), high.max(p))
    });
    let tolerance = CRACK * (high - low).max_element();
    let mut cells: FxHashMap<I64Vec3, Vec<u32>> = FxHashMap::default();
    for (vertex, shortest_edge) in open_vertices(polygons) {
        let position = vertices[vertex as usize];
        let cell = ((position - low) / tolerance).as_i64vec3();
        let around = (0..27).map(|i| cell + I64Vec3::new(i % 3, i / 3 % 3, i / 9) - 1);
        // The cap bounds the work where a file crowds one cell.
        let nearby = around
            .filter_map(|cell| cells.get(&cell))
            .flat_map(|cell| cell.iter().take(16));
        let reach = tolerance.min(shortest_edge / 4.0);
        match nearby
            .copied()
            .find(|&other| vertices[other as usize].distance(position) <= reach)
        {
            Some(other) => targets[vertex as usize] = other,
            None => cells.entry(cell).or_default().push(vertex),
        }
    }
    targets
}

/// The vertices of edges with one face, in order, each with the length of its shortest such edge.
fn open_vertices(polygons: &Polygons) -> std::collections::BTreeMap<u32, f64> {
    let mut edges: Vec<u64> = polygons.faces().flat_map(sides).map(edge_key).collect();
    edges.sort_unstable();
    let mut open = std::collections::BTreeMap::new();
    for edge in edges.chunk_by(u64::eq).filter(|edge| edge.len() == 1) {
        let ends = [(edge[0] >> 32) as u32, edge[0] as u32];
        let [a, b] = ends.map(|vertex| polygons.vertices[vertex as usize]);
        for vertex in ends.into_iter().filter(|_| a != b) {
            let shortest = open.entry(vertex).or_insert(f64::INFINITY);
            *shortest = a.distance(b).min(*shortest);
        }
    }
    open
}
