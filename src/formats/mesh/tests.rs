use proptest::prelude::*;

use super::*;
use crate::mesh::HalfEdgeMesh;

const SAMPLES: [(Kind, &str); 4] = [
    (
        Kind::Obj,
        "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 1 1 0\nv 0 2 0\nv 1 -1 1\nf 1 2 3 4 5\nf 2/1 1/1 -1/1\n",
    ),
    (
        Kind::Off,
        "OFF\n4 2 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n3 0 1 2\n3 0 2 3\n",
    ),
    (
        Kind::Stl,
        "solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n",
    ),
    (
        Kind::Ply,
        "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n\
         element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n",
    ),
];

fn sample_files() -> Vec<(Kind, Vec<u8>)> {
    let mesh = read(Kind::Obj, SAMPLES[0].1.as_bytes(), &mut Vec::new()).unwrap();
    let binary = [
        (Kind::Stl, stl::write(&mesh)),
        (
            Kind::Ply,
            ply::write(mesh.clone(), None).1.flatten().collect(),
        ),
    ];
    SAMPLES
        .iter()
        .map(|(kind, text)| (*kind, text.as_bytes().to_vec()))
        .chain(binary)
        .collect()
}

/// A reader may refuse a file, but what it accepts must be fit for subdivision.
fn refuses_or_gives_a_manifold(kind: Kind, bytes: &[u8]) -> Result<(), TestCaseError> {
    match read(kind, bytes, &mut Vec::new()) {
        Ok(mesh) => prop_assert_eq!(HalfEdgeMesh::new(mesh).err(), None),
        Err(error) => prop_assert_eq!(error.code.status(), 422, "{}", error),
    }
    Ok(())
}

#[test]
fn a_polygon_that_doubles_back_is_refused() {
    let file = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 1 2 3 2 3 2\n";
    let refusal = read(Kind::Obj, file.as_bytes(), &mut Vec::new()).unwrap_err();
    assert_eq!(refusal.code, NON_MANIFOLD);
}

#[test]
fn commas_are_told_from_decimal_marks() {
    for line in [
        "1,5 -2 3,25",
        "1,5;-2;3,25",
        "1.5,-2,3.25",
        "1.5, -2, 3.25,",
        "\"1,5\"\t−2\t0,325D1",
    ] {
        let mut rows = fields::Rows::new(line);
        assert!(rows.advance());
        assert_eq!(
            rows.point(0).unwrap(),
            DVec3::new(1.5, -2.0, 3.25),
            "{line}"
        );
    }
}

#[test]
fn a_point_cloud_keeps_all_its_columns() {
    let text = "ply\nformat ascii 1.0\nelement vertex 2\nproperty float X\nproperty uchar label\nend_header\n0.1 7\n2 8";
    let cloud = ply::read_vertex_columns(text.as_bytes()).unwrap();
    assert!(cloud.columns.contains(&("x".into(), vec![0.1, 2.0])));
    assert!(cloud.columns.contains(&("label".into(), vec![7.0, 8.0])));
}

proptest! {
    #![proptest_config(crate::seeded_cases(2000))]

    #[test]
    fn damaged_files_never_give_a_broken_mesh(
        file in 0..6_usize,
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop_oneof![any::<u8>(), b'+'..=b'9']), 1..4),
        kept in prop::option::weighted(0.2, any::<prop::sample::Index>()),
    ) {
        let (kind, mut bytes) = sample_files().swap_remove(file);
        for (place, byte) in edits {
            *place.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(kept.map_or(usize::MAX, |kept| kept.index(bytes.len())));
        refuses_or_gives_a_manifold(kind, &bytes)?;
    }

    #[test]
    fn arbitrary_polygons_never_give_a_broken_mesh(
        points in prop::collection::vec([0..4, 0..4, 0..2], 9),
        faces in prop::collection::vec(prop::collection::vec(1..=9, 3..8), 1..4),
    ) {
        let row = |keyword: &str, numbers: &[i32]| {
            numbers.iter().fold(keyword.to_owned(), |row, number| format!("{row} {number}")) + "\n"
        };
        let rows = points.iter().map(|point| row("v", point)).chain(faces.iter().map(|face| row("f", face)));
        refuses_or_gives_a_manifold(Kind::Obj, rows.collect::<String>().as_bytes())?;
    }
}
