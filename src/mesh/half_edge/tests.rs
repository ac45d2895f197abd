use proptest::prelude::*;

use super::*;
use crate::mesh::samples::{edit, euler_number, irregular, tetrahedron};

fn mesh_of(triangles: &[[u32; 3]]) -> Result<HalfEdgeMesh, MeshError> {
    HalfEdgeMesh::new(TriangleMesh {
        vertices: vec![DVec3::ZERO; 5],
        triangles: triangles.to_vec(),
    })
}

#[test]
fn a_boundary_ring_runs_anticlockwise_from_the_boundary() {
    let fan = mesh_of(&[[0, 2, 3], [0, 1, 2]]).unwrap();
    assert!(fan.neighbours(VertexId(0)).eq([1, 2, 3].map(VertexId)));
    assert!(fan.faces_around(VertexId(0)).eq([1, 0].map(FaceId)));
    assert!(fan.is_boundary_vertex(VertexId(0)));
    assert_eq!(fan.neighbours(VertexId(4)).count(), 0);
}

#[test]
fn a_flip_joins_the_opposite_vertices() {
    let mut square = mesh_of(&[[0, 1, 2], [0, 2, 3]]).unwrap();
    let diagonal = square.edge_between(VertexId(0), VertexId(2)).unwrap();
    square.flip_edge(diagonal).unwrap();
    assert_eq!(
        square.edge_between(VertexId(1), VertexId(3)),
        Some(diagonal)
    );
    assert_eq!(square.edge_between(VertexId(0), VertexId(2)), None);
}

#[test]
fn edits_that_would_break_the_mesh_are_refused() {
    let mut closed = HalfEdgeMesh::new(tetrahedron()).unwrap();
    assert_eq!(
        closed.flip_edge(EdgeId(0)),
        Err(EditError::AlreadyJoined(VertexId(1), VertexId(3)))
    );
    assert_eq!(
        closed.flip_edge(EdgeId(6)),
        Err(EditError::NoSuchEdge(EdgeId(6)))
    );
    assert_eq!(
        closed.split_edge(EdgeId(6), DVec3::ZERO),
        Err(EditError::NoSuchEdge(EdgeId(6)))
    );
    assert_eq!(
        closed.split_edge(EdgeId(0), DVec3::NAN),
        Err(EditError::NotFinite)
    );
    assert_eq!(closed.into_triangles(), tetrahedron());
    let mut open = mesh_of(&[[0, 1, 2]]).unwrap();
    assert_eq!(
        open.flip_edge(EdgeId(0)),
        Err(EditError::BoundaryEdge(EdgeId(0)))
    );
}

#[test]
fn faulty_triangles_are_named() {
    let fault = |triangles: &[[u32; 3]]| mesh_of(triangles).unwrap_err().to_string();
    assert_eq!(
        fault(&[[0, 1, 7]]),
        "face 0 uses vertex 7, which does not exist"
    );
    assert_eq!(fault(&[[0, 1, 2], [3, 3, 4]]), "face 1 uses a vertex twice");
    assert_eq!(
        fault(&[[0, 1, 2], [0, 2, 1]]),
        "face 0 and face 1 are the same triangle"
    );
    assert_eq!(
        fault(&[[0, 1, 2], [0, 1, 3]]),
        "face 0 and face 1 are wound against each other"
    );
    assert_eq!(
        fault(&[[0, 1, 2], [0, 3, 4]]),
        "vertex 0 is pinched: its faces are not one fan"
    );
    assert_eq!(
        fault(&[[0, 1, 2], [1, 0, 3], [1, 0, 4]]),
        "the edge from vertex 0 to vertex 1 has more than two faces"
    );
}

#[test]
fn broken_links_are_named() {
    let fault = |damage: fn(&mut HalfEdgeMesh)| {
        let mut mesh = HalfEdgeMesh::new(tetrahedron()).unwrap();
        damage(&mut mesh);
        mesh.validate().unwrap_err()
    };
    assert_eq!(
        fault(|mesh| mesh.twins[0] = 99),
        MeshError::BrokenHalfEdge(HalfEdgeId(0))
    );
    assert_eq!(
        fault(|mesh| mesh.edges[1] = 0),
        MeshError::BrokenHalfEdge(HalfEdgeId(1))
    );
    assert_eq!(
        fault(|mesh| mesh.edge_halves.push(0)),
        MeshError::BrokenEdge(EdgeId(6))
    );
    assert_eq!(
        fault(|mesh| mesh.vertex_halves[3] = 0),
        MeshError::BrokenVertex(VertexId(3))
    );
    assert_eq!(
        fault(|mesh| mesh.set_position(VertexId(2), DVec3::NAN)),
        MeshError::NotFinite(VertexId(2))
    );
}

proptest! {
    #![proptest_config(crate::seeded_cases(64))]

    #[test]
    fn edits_keep_the_mesh_valid(seed: u64) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut mesh = irregular(&mut random);
        let euler = euler_number(&mesh);
        for _ in 0..20 {
            edit(&mut mesh, &mut random);
            prop_assert_eq!(mesh.validate(), Ok(()));
            prop_assert_eq!(euler_number(&mesh), euler);
        }
    }

    #[test]
    fn computed_child_links_are_valid(seed: u64) {
        let mut mesh = irregular(&mut fastrand::Rng::with_seed(seed));
        let euler = euler_number(&mesh);
        for _ in 0..2 {
            mesh = mesh.quartered(|| vec![DVec3::ZERO; mesh.vertices().len() + mesh.edges().len()]);
            prop_assert_eq!(mesh.validate(), Ok(()));
            prop_assert_eq!(euler_number(&mesh), euler);
        }
    }
}
