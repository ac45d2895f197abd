use glam::DVec3;
use proptest::prelude::*;

use super::*;
use crate::mesh::samples::{irregular, tetrahedron};
use crate::mesh::{EdgeId, HalfEdgeMesh, MeshError, TriangleMesh, VertexId};

/// The textbook route, level after level. The creases are carried along by their ends.
fn by_splitting(
    mesh: &HalfEdgeMesh,
    creases: &Creases,
    weights: Weights,
    levels: u32,
) -> TriangleMesh {
    let Some(rest) = levels.checked_sub(1) else {
        return mesh.as_triangles().clone();
    };
    let finer = subdivide_by_splitting(mesh, creases, weights).unwrap();
    finer.validate().unwrap();
    let mut carried = Creases::default();
    mesh.vertices()
        .filter(|&vertex| creases.has_corner(vertex))
        .for_each(|vertex| carried.mark_corner(vertex));
    for edge in mesh.edges().filter(|&edge| creases.has_edge(edge)) {
        let middle = VertexId(mesh.vertices().len() as u32 + edge.0);
        for end in mesh.ends(edge) {
            carried.mark_edge(finer.edge_between(end, middle).unwrap());
        }
    }
    by_splitting(&finer, &carried, weights, rest)
}

/// Whether the meshes have the same triangles, by position and winding, in any order.
fn same_triangles(a: &TriangleMesh, b: &TriangleMesh) -> bool {
    let matches = |own: [DVec3; 3], other: [DVec3; 3]| {
        (0..3).any(|turn| (0..3).all(|k| own[k].abs_diff_eq(other[(k + turn) % 3], 1e-12)))
    };
    let mut unmatched: Vec<_> = b
        .triangles
        .iter()
        .map(|&triangle| b.corners(triangle))
        .collect();
    let all_found = a.triangles.iter().all(|&triangle| {
        let found = unmatched
            .iter()
            .position(|&other| matches(a.corners(triangle), other));
        found.map(|index| unmatched.swap_remove(index)).is_some()
    });
    all_found && unmatched.is_empty()
}

#[test]
fn the_weights_agree_at_valences_three_and_six() {
    for weights in [Weights::Warren, Weights::Loop] {
        assert!((weights.of_neighbour(3) - 3.0 / 16.0).abs() < 1e-15);
        assert!((weights.of_neighbour(6) - 1.0 / 16.0).abs() < 1e-15);
    }
    assert_eq!(Weights::Warren.of_neighbour(4), 3.0 / 32.0);
    assert!((Weights::Loop.of_neighbour(4) - 31.0 / 256.0).abs() < 1e-15);
}

#[test]
fn a_result_too_large_to_index_is_refused() {
    let mesh = HalfEdgeMesh::new(tetrahedron()).unwrap();
    for levels in [15, u32::MAX] {
        assert_eq!(
            subdivide(&mesh, &Creases::default(), Weights::Warren, levels),
            Err(MeshError::TooLarge)
        );
    }
}

proptest! {
    #![proptest_config(crate::seeded_cases(48))]

    #[test]
    fn both_routes_give_the_same_mesh(seed: u64, levels in 1_u32..=2, cosine: bool, crease_count in 0..30) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mesh = irregular(&mut random);
        let mut creases = Creases::default();
        for _ in 0..crease_count {
            creases.mark_edge(EdgeId(random.u32(..mesh.edges().len() as u32)));
        }
        creases.mark_corner(VertexId(random.u32(..mesh.vertices().len() as u32)));
        let weights = if cosine { Weights::Loop } else { Weights::Warren };

        let direct = subdivide(&mesh, &creases, weights, levels).unwrap();
        let textbook = by_splitting(&mesh, &creases, weights, levels);
        prop_assert_eq!(direct.vertices.len(), textbook.vertices.len());
        let first_level = mesh.vertices().len() + mesh.edges().len();
        for (a, b) in direct.vertices.iter().zip(&textbook.vertices).take(first_level) {
            prop_assert!(a.abs_diff_eq(*b, 1e-12));
        }
        prop_assert!(same_triangles(&direct, &textbook));
    }
}
