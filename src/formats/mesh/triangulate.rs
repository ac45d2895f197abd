//! Splits polygons into triangles, so that no edge is made twice.

use glam::{DVec2, DVec3};
use rustc_hash::{FxHashMap, FxHashSet};

use super::adjacency::edge_key;
use super::polygons::{Places, Polygons};
use super::{TriangleMesh, planar};
use crate::error::{Code, Error, Result};

/// The mesh, and the place in the file of each of its triangles.
pub(super) fn triangulate(
    mut polygons: Polygons,
    warnings: &mut Vec<String>,
) -> Result<(TriangleMesh, Places)> {
    let vertices = std::mem::take(&mut polygons.vertices);
    let mut splitter = Splitter {
        mesh: TriangleMesh {
            vertices,
            triangles: Vec::new(),
        },
        edges: FxHashSet::default(),
    };
    if polygons.faces().any(|face| face.len() > 3) {
        splitter
            .edges
            .extend(polygons.faces().flat_map(sides).map(edge_key));
    }
    let mut numbers = Vec::new();
    let mut dropped = Vec::new();
    let mut ring = Vec::new();
    for (index, face) in polygons.faces().enumerate() {
        ring.clear();
        ring.extend(
            sides(face)
                .filter(|[from, to]| from != to)
                .map(|[from, _]| from),
        );
        splitter.split(&ring);
        if numbers.len() == splitter.mesh.triangles.len() {
            dropped.push(index);
        }
        numbers.resize(
            splitter.mesh.triangles.len(),
            polygons.places.numbers[index],
        );
    }
    if numbers.is_empty() {
        let detail =
            "No face has three different vertices. Export the mesh again with more digits.";
        return Err(Error::new(Code::NO_GEOMETRY, detail));
    }
    if let Some(&first) = dropped.first() {
        warnings.push(format!(
            "{} faces with fewer than three different vertices were dropped, the first at {}.",
            dropped.len(),
            polygons.places.face(first)
        ));
    }
    Ok((
        splitter.mesh,
        Places {
            numbers,
            ..polygons.places
        },
    ))
}

/// Each corner of a polygon with the one after it.
pub(super) fn sides(ring: &[u32]) -> impl Iterator<Item = [u32; 2]> {
    ring.iter()
        .zip(ring.iter().cycle().skip(1))
        .map(|(&from, &to)| [from, to])
}

struct Splitter {
    mesh: TriangleMesh,
    /// The sides of all polygons, and the diagonals made so far.
    edges: FxHashSet<u64>,
}

impl Splitter {
    fn split(&mut self, ring: &[u32]) {
        match *ring {
            [] | [_] | [_, _] => {}
            [a, b, c] => self.mesh.triangles.push([a, b, c]),
            [a, b, c, d] if a == c || b == d => {}
            [a, b, c, d] => self.split_quad([a, b, c, d]),
            _ => self.split_polygon(ring),
        }
    }

    fn split_quad(&mut self, [a, b, c, d]: [u32; 4]) {
        let lies_flat = |[a, b, c, d]: [u32; 4]| {
            self.mesh
                .area_vector([a, b, c])
                .dot(self.mesh.area_vector([a, c, d]))
                > 0.0
        };
        let merit = |quad: [u32; 4]| {
            (
                !self.edges.contains(&edge_key([quad[0], quad[2]])),
                lies_flat(quad),
            )
        };
        let (first, second) = ([a, b, c, d], [b, c, d, a]);
        let (first_merit, second_merit) = (merit(first), merit(second));
        // Whatever is free, a concave quad is cut on the inside.
        let takes_second = match (first_merit, second_merit) {
            ((_, false), (_, true)) => true,
            ((_, true), (_, false)) => false,
            ((first_free, _), (second_free, _)) => second_free && !first_free,
        };
        let [a, b, c, d] = if takes_second { second } else { first };
        self.add(vec![[a, b, c], [a, c, d]], &[a, b, c, d]);
    }

    fn split_polygon(&mut self, ring: &[u32]) {
        let fan = || {
            let blades = ring[1..].windows(2).filter(|pair| !pair.contains(&ring[0]));
            blades.map(|pair| [ring[0], pair[0], pair[1]]).collect()
        };
        let triangles = self.fill(ring).unwrap_or_else(fan);
        self.add(triangles, ring);
    }

    /// `None` if the polygon crosses itself, seen along its normal.
    fn fill(&self, ring: &[u32]) -> Option<Vec<[u32; 3]>> {
        let normal: DVec3 = sides(ring)
            .map(|[a, b]| self.mesh.area_vector([ring[0], a, b]))
            .sum();
        let normal = normal.try_normalize()?;
        let across = normal.any_orthonormal_vector();
        let up = normal.cross(across);
        // A polygon with a bridge to a hole visits some vertices twice.
        let mut vertices = ring.to_vec();
        vertices.sort_unstable();
        vertices.dedup();
        let offset = |vertex: u32| {
            self.mesh.vertices[vertex as usize] - self.mesh.vertices[ring[0] as usize]
        };
        let flatten =
            |&vertex: &u32| DVec2::new(offset(vertex).dot(across), offset(vertex).dot(up));
        let points: Vec<_> = vertices.iter().map(flatten).collect();
        let local = |vertex: u32| vertices.partition_point(|&other| other < vertex) as u32;
        let segments: Vec<_> = sides(ring).map(|side| side.map(local)).collect();
        let triangles = planar::fill(&points, &segments)?;
        Some(
            triangles
                .iter()
                .map(|triangle| triangle.map(|point| vertices[point as usize]))
                .collect(),
        )
    }

    /// Adds a polygon's triangles. A diagonal that is an edge elsewhere is flipped if it can be,
    /// and otherwise gets a vertex at its middle.
    fn add(&mut self, mut triangles: Vec<[u32; 3]>, ring: &[u32]) {
        let outline: FxHashSet<u64> = sides(ring).map(edge_key).collect();
        let diagonals = triangles.iter().flat_map(|triangle| sides(triangle));
        let diagonals = diagonals.filter(|&[a, b]| a < b && !outline.contains(&edge_key([a, b])));
        let taken: Vec<_> = diagonals
            .filter(|&diagonal| !self.edges.insert(edge_key(diagonal)))
            .collect();
        let mut owners = FxHashMap::default();
        let own = |owners: &mut FxHashMap<[u32; 2], usize>, triangle: [u32; 3], index: usize| {
            owners.extend(sides(&triangle).map(|side| (side, index)));
        };
        if !taken.is_empty() {
            triangles
                .iter()
                .enumerate()
                .for_each(|(index, &triangle)| own(&mut owners, triangle, index));
        }
        for [a, b] in taken {
            // A polygon that doubles back can list a diagonal twice.
            let (Some(left), Some(right)) = (owners.remove(&[a, b]), owners.remove(&[b, a])) else {
                continue;
            };
            let apex = |index: usize| triangles[index].into_iter().fold(a ^ b, |rest, v| rest ^ v);
            if apex(left) == apex(right) {
                continue;
            }
            let replacements = self.without_diagonal([a, b], [apex(left), apex(right)]);
            let slots = [left, right, triangles.len(), triangles.len() + 1];
            triangles.resize(triangles.len() + replacements.len() - 2, [0; 3]);
            for (slot, triangle) in slots.into_iter().zip(replacements) {
                triangles[slot] = triangle;
                own(&mut owners, triangle, slot);
            }
        }
        self.mesh.triangles.extend(triangles);
    }

    /// Triangles that cover `abc` and `bad` and have no edge `ab`.
    fn without_diagonal(&mut self, [a, b]: [u32; 2], [c, d]: [u32; 2]) -> Vec<[u32; 3]> {
        let flipped = [[c, a, d], [d, b, c]];
        let lies_flat = self
            .mesh
            .area_vector(flipped[0])
            .dot(self.mesh.area_vector(flipped[1]))
            > 0.0;
        if lies_flat && self.edges.insert(edge_key([c, d])) {
            return flipped.to_vec();
        }
        let middle = self.mesh.vertices.len() as u32;
        let [from, to] = [a, b].map(|vertex| self.mesh.vertices[vertex as usize]);
        self.mesh.vertices.push(from.midpoint(to));
        vec![
            [a, middle, c],
            [middle, b, c],
            [b, middle, d],
            [middle, a, d],
        ]
    }
}
