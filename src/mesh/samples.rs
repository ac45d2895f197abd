//! Small meshes for tests.

use std::f64::consts::TAU;

use glam::DVec3;

use super::{EdgeId, HalfEdgeMesh, TriangleMesh};

pub fn tetrahedron() -> TriangleMesh {
    TriangleMesh {
        vertices: vec![DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::Z],
        triangles: vec![[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]],
    }
}

/// A torus of `count` × `count` quads, cut open along each direction that does not wrap.
pub fn grid(count: u32, wraps: [bool; 2]) -> TriangleMesh {
    let point = |index: u32| {
        let [u, v] =
            [index / count, index % count].map(|step| TAU * f64::from(step) / f64::from(count));
        DVec3::new(u.cos(), u.sin(), 0.0) * (3.0 + v.cos()) + DVec3::Z * v.sin()
    };
    let [rows, columns] = wraps.map(|wraps| count - u32::from(!wraps));
    let quad = |cell: u32| {
        let at =
            |i: u32, j: u32| (cell / columns + i) % count * count + (cell % columns + j) % count;
        [
            [at(0, 0), at(1, 0), at(1, 1)],
            [at(0, 0), at(1, 1), at(0, 1)],
        ]
    };
    TriangleMesh {
        vertices: (0..count * count).map(point).collect(),
        triangles: (0..rows * columns).flat_map(quad).collect(),
    }
}

/// A sphere, a disc, a tube or a torus, with an unused vertex, after random flips and splits.
pub fn irregular(random: &mut fastrand::Rng) -> HalfEdgeMesh {
    let mut start = match random.u8(..5) {
        0 => tetrahedron(),
        _ => grid(random.u32(3..6), [random.bool(), random.bool()]),
    };
    start.vertices.push(DVec3::ONE);
    let mut mesh = HalfEdgeMesh::new(start).unwrap();
    for _ in 0..random.u8(..40) {
        edit(&mut mesh, random);
    }
    mesh
}

/// Splits a random edge, or flips it if that is allowed.
pub fn edit(mesh: &mut HalfEdgeMesh, random: &mut fastrand::Rng) {
    let edge = EdgeId(random.u32(..mesh.edges().len() as u32));
    if random.u8(..3) == 0 {
        mesh.split_edge(edge, DVec3::new(random.f64(), random.f64(), random.f64()))
            .unwrap();
    } else {
        let before = mesh.as_triangles().clone();
        let is_refused = mesh.flip_edge(edge).is_err();
        assert_eq!(is_refused, *mesh.as_triangles() == before);
    }
}

/// V − E + F, counting unused vertices.
pub fn euler_number(mesh: &HalfEdgeMesh) -> isize {
    (mesh.vertices().len() + mesh.faces().len()) as isize - mesh.edges().len() as isize
}
