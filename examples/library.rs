//! The two library types: smooths an octahedron, and finds a face's name by its position.
//!
//! `cargo run --release --example library`

use brepd::attributes::{Attribute, AttributeIndex, Attributes, Bounds, Dim, Entity, Found};
use brepd::mesh::{Creases, DVec3, HalfEdgeMesh, TriangleMesh, Weights, subdivide};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let octahedron = HalfEdgeMesh::new(TriangleMesh {
        vertices: vec![
            DVec3::X,
            DVec3::Y,
            -DVec3::X,
            -DVec3::Y,
            DVec3::Z,
            -DVec3::Z,
        ],
        triangles: (0..4)
            .flat_map(|side| [[side, (side + 1) % 4, 4], [(side + 1) % 4, side, 5]])
            .collect(),
    })?;
    let smooth = subdivide(&octahedron, &Creases::default(), Weights::Warren, 3)?;
    assert_eq!(smooth.triangles.len(), 8 * 4 * 4 * 4);
    println!(
        "{} vertices, {} triangles",
        smooth.vertices.len(),
        smooth.triangles.len()
    );

    let top = Bounds([0.0, 0.0, 10.0, 10.0, 10.0, 10.0]);
    let mut index = AttributeIndex::new(1e-8);
    index.insert(
        Entity::new(1, Dim::Face, top),
        Attributes {
            label: Some("lid".into()),
            ..Attributes::default()
        },
    );
    // A boolean has rebuilt the face as a new object, in the same place.
    let Found::Bbox(record) = index.find(&Entity::new(2, Dim::Face, top), Attribute::Label) else {
        return Err("the face was not found".into());
    };
    println!("The new face is {:?}", record.attributes.label);
    Ok(())
}
