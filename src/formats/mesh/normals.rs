//! Normals for the formats that carry them.

use std::borrow::Cow;

use glam::Vec3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::TriangleMesh;

/// A mesh in which each vertex has one normal.
pub(super) struct Shading<'a> {
    /// The same triangles in the same order.
    pub mesh: Cow<'a, TriangleMesh>,
    pub normals: Vec<Vec3>,
    /// Each vertex's group; empty without groups.
    pub groups: Vec<u32>,
}

impl<'a> Shading<'a> {
    /// With a group for each triangle, a vertex is repeated for each group that it touches,
    /// so that the edges between groups look sharp.
    pub fn new(mesh: &'a TriangleMesh, triangle_groups: Option<&[u32]>) -> Self {
        let Some(triangle_groups) = triangle_groups else {
            return Self {
                mesh: Cow::Borrowed(mesh),
                normals: vertex_normals(mesh),
                groups: Vec::new(),
            };
        };
        let mut split = TriangleMesh::default();
        let mut groups = Vec::new();
        let mut copies = FxHashMap::default();
        for (triangle, &group) in mesh.triangles.iter().zip(triangle_groups) {
            split.triangles.push(triangle.map(|vertex| {
                *copies.entry((vertex, group)).or_insert_with(|| {
                    split.vertices.push(mesh.vertices[vertex as usize]);
                    groups.push(group);
                    groups.len() as u32 - 1
                })
            }));
        }
        Self {
            normals: vertex_normals(&split),
            mesh: Cow::Owned(split),
            groups,
        }
    }
}

/// Unit normals with Max's weights, which are exact on a sphere however uneven its triangles.
/// A vertex with no area round it gets +z, since readers refuse a normal of no length.
pub(super) fn vertex_normals(mesh: &TriangleMesh) -> Vec<Vec3> {
    let mut sums = vec![Vec3::ZERO; mesh.vertices.len()];
    // Weights go as 1 / length²: measuring in a typical length keeps them within 32 bits.
    let sample = mesh.triangles.iter().step_by(mesh.triangles.len() / 64 + 1);
    let unit = sample
        .map(|&triangle| mesh.area_vector(triangle).length())
        .fold(0.0, f64::max);
    for &triangle in &mesh.triangles {
        let [a, b, c] = mesh.corners(triangle);
        let opposite = [
            b.distance_squared(c),
            c.distance_squared(a),
            a.distance_squared(b),
        ];
        let scale = unit / (opposite[0] * opposite[1] * opposite[2]);
        if scale.is_finite() {
            let normal = (b - a).cross(c - a) * scale;
            for (vertex, weight) in triangle.into_iter().zip(opposite) {
                sums[vertex as usize] += (normal * weight).as_vec3();
            }
        }
    }
    sums.par_iter_mut()
        .for_each(|sum| *sum = sum.as_dvec3().normalize_or(glam::DVec3::Z).as_vec3());
    sums
}
