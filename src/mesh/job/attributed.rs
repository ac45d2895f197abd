//! What a model's attributes mean for its mesh.

use crate::attributes::{Attributes, Dim, Table};
use crate::formats::mesh::glb::{GREY, Rgba};
use crate::mesh::Quality;

impl Quality {
    /// Takes on the entities' own mesh sizes.
    pub fn with_sizes_of(mut self, table: &Table) -> Self {
        self.sizes.local = Dim::ALL.map(|dim| {
            let sizes = (0..).zip(table.of(dim));
            sizes
                .filter_map(|(index, own)| Some((index, own.mesh_size?)))
                .collect()
        });
        self
    }
}

/// A colour for each face, or none at all if no face has one.
pub(crate) fn face_colors(table: &Table) -> Vec<Rgba> {
    let faces = table.of(Dim::Face);
    if faces.iter().all(|face| face.color.is_none()) {
        return Vec::new();
    }
    let color = |face: &Attributes| {
        face.color
            .map_or(GREY, |color| color.map(|channel| channel as f32))
    };
    faces.iter().map(color).collect()
}
