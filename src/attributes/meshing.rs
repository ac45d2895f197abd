//! Mesh output of a result: its mesh sizes steer the mesher, and its colours paint the faces.

use serde::{Deserialize, Serialize};

use super::{Dim, Table};
use crate::error::Result;
use crate::formats::mesh::glb::{GREY, Rgba};
use crate::job::{Format, Output};
use crate::kernel::model::Model;
use crate::mesh::{self, Quality, Tessellation, TriangleMesh};

/// What a worker is to make of a result.
#[derive(Serialize, Deserialize)]
pub(super) enum Wanted {
    Listing,
    Step,
    Mesh(Quality),
}

impl Wanted {
    pub const FORMATS: &[Format] = &[
        Format::Json,
        Format::Step,
        Format::Glb,
        Format::Obj,
        Format::Stl,
        Format::Ply,
    ];

    pub fn new(format: Format, deflection: Option<f64>, mesh_size: Option<f64>) -> Result<Self> {
        let quality = Quality::new(deflection, None, mesh_size)?;
        Ok(match format {
            Format::Json => Self::Listing,
            Format::Step => Self::Step,
            _ => Self::Mesh(quality),
        })
    }
}

#[derive(Default, Serialize, Deserialize)]
pub(super) struct ColoredMesh {
    pub mesh: TriangleMesh,
    pub face_ids: Vec<u32>,
    /// For each face.
    colors: Vec<Rgba>,
}

impl ColoredMesh {
    pub fn new(model: &Model, table: &Table, quality: &Quality) -> Result<Self> {
        let faces = table.of(Dim::Face);
        if faces.is_empty() {
            return Ok(Self::default());
        }
        let quality = quality.clone().with_sizes_of(table);
        let Tessellation { mesh, face_ids } = mesh::tessellate(model, &quality)?;
        let colors = faces.iter().map(|face| {
            face.color
                .map_or(GREY, |color| color.map(|channel| channel as f32))
        });
        Ok(Self {
            mesh,
            face_ids,
            colors: colors.collect(),
        })
    }

    pub fn encode(self, format: Format) -> Output {
        mesh::encode(self.mesh, Some(self.face_ids), &self.colors, format, &[])
    }
}
