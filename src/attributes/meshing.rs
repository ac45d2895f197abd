//! Mesh output of a result: its mesh sizes steer the mesher, and its colours paint the faces.

use serde::{Deserialize, Serialize};

use super::{Dim, Table};
use crate::error::{Error, Result};
use crate::formats::mesh::TriangleMesh;
use crate::job::Format;
use crate::kernel::model::Model;

/// What a worker is to make of a result.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) enum Wanted {
    Listing,
    Step,
    Mesh(()),
}

impl Wanted {
    pub const FORMATS: &[Format] = &[Format::Json, Format::Step];

    pub fn new(format: Format, _deflection: Option<f64>, _mesh_size: Option<f64>) -> Result<Self> {
        Ok(if format == Format::Step {
            Self::Step
        } else {
            Self::Listing
        })
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct ColoredMesh {
    pub mesh: TriangleMesh,
    pub face_ids: Vec<u32>,
}

impl ColoredMesh {
    pub fn new(_model: &Model, table: &Table, _settings: ()) -> Result<Self> {
        Err(Error::internal(table.of(Dim::Face).len()))
    }

    pub fn encode(&self, _format: Format) -> Vec<u8> {
        Vec::new()
    }
}
