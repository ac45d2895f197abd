//! Gathers coplanar triangles into facets. A flat face is one facet, and a curved one many.

use glam::DVec3;
use rustc_hash::FxHashSet;

use crate::formats::mesh::TriangleMesh;

pub(super) struct Facet {
    pub triangles: Vec<usize>,
    /// Each with its index in the mesh, in rising order.
    pub vertices: Vec<(u32, DVec3)>,
    pub centre: DVec3,
    pub normal: DVec3,
    pub area: f64,
    pub neighbours: Vec<usize>,
}

impl Facet {
    pub fn radius(&self) -> f64 {
        self.points()
            .map(|point| point.distance(self.centre))
            .fold(0.0, f64::max)
    }

    pub fn points(&self) -> impl Iterator<Item = DVec3> {
        self.vertices.iter().map(|&(_, point)| point)
    }
}

/// The distinct vertices of some facets.
pub(super) fn points_of(facets: &[Facet], members: &[usize]) -> Vec<DVec3> {
    let mut vertices: Vec<(u32, DVec3)> = members
        .iter()
        .flat_map(|&facet| facets[facet].vertices.iter().copied())
        .collect();
    vertices.sort_unstable_by_key(|&(index, _)| index);
    vertices.dedup_by_key(|(index, _)| *index);
    vertices.into_iter().map(|(_, point)| point).collect()
}

/// Each facet grows from its largest triangle, whose plane is the surest. The mesh is closed.
/// The triangles in `apart` each stay alone.
pub(super) fn find(
    mesh: &TriangleMesh,
    twins: &[u32],
    tolerance: f64,
    apart: &FxHashSet<usize>,
) -> Vec<Facet> {
    let areas: Vec<DVec3> = mesh
        .triangles
        .iter()
        .map(|&triangle| mesh.area_vector(triangle))
        .collect();
    let beside = |triangle: usize| {
        twins[3 * triangle..][..3]
            .iter()
            .map(|&side| side as usize / 3)
    };
    let mut order: Vec<usize> = (0..areas.len()).collect();
    order.sort_by(|&a, &b| {
        areas[b]
            .length_squared()
            .total_cmp(&areas[a].length_squared())
    });
    let mut owners: Vec<Option<usize>> = vec![None; areas.len()];
    let mut facets: Vec<Facet> = Vec::new();
    for seed in order {
        if owners[seed].is_some() {
            continue;
        }
        let (origin, normal) = (
            mesh.corners(mesh.triangles[seed])[0],
            areas[seed].normalize_or(DVec3::Z),
        );
        let is_level = |triangle: usize| {
            let corners = mesh.corners(mesh.triangles[triangle]);
            let is_sliver = areas[triangle].length()
                <= tolerance * (corners[0].distance(corners[1]) + corners[0].distance(corners[2]));
            (is_sliver || areas[triangle].normalize_or_zero().dot(normal) > 0.999)
                && corners
                    .iter()
                    .all(|&corner| normal.dot(corner - origin).abs() <= tolerance)
        };
        owners[seed] = Some(facets.len());
        let (mut triangles, mut next) = (vec![seed], 0);
        while let Some(&triangle) = triangles.get(next) {
            next += 1;
            for other in beside(triangle) {
                if owners[other].is_none()
                    && is_level(other)
                    && !apart.contains(&seed)
                    && !apart.contains(&other)
                {
                    owners[other] = Some(facets.len());
                    triangles.push(other);
                }
            }
        }
        facets.push(facet(mesh, triangles, normal));
    }
    for (index, facet) in facets.iter_mut().enumerate() {
        let others = facet
            .triangles
            .iter()
            .flat_map(|&triangle| beside(triangle))
            .filter_map(|other| owners[other]);
        facet.neighbours = others.filter(|&other| other != index).collect();
        facet.neighbours.sort_unstable();
        facet.neighbours.dedup();
    }
    facets
}

fn facet(mesh: &TriangleMesh, triangles: Vec<usize>, normal: DVec3) -> Facet {
    let mut indices: Vec<u32> = triangles
        .iter()
        .flat_map(|&triangle| mesh.triangles[triangle])
        .collect();
    indices.sort_unstable();
    indices.dedup();
    let vertices: Vec<(u32, DVec3)> = indices
        .into_iter()
        .map(|index| (index, mesh.vertices[index as usize]))
        .collect();
    let centre = vertices.iter().map(|&(_, point)| point).sum::<DVec3>() / vertices.len() as f64;
    let area = triangles
        .iter()
        .map(|&triangle| mesh.area_vector(mesh.triangles[triangle]).length() / 2.0)
        .sum();
    Facet {
        triangles,
        vertices,
        centre,
        normal,
        area,
        neighbours: Vec::new(),
    }
}
