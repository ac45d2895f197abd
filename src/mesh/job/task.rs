//! The part of the mesh jobs that needs the exact geometry, and so runs in a worker.

use serde::{Deserialize, Serialize};

use super::Source;
use super::options::Subdivision;
use crate::error::Result;
use crate::kernel::mesh::Geometry;
use crate::kernel::model::Model;
use crate::kernel::{CadFile, Task};
use crate::mesh::Quality;
use crate::mesh::tessellate::Faceted;

/// Faces that meet at less are tangent, as for the `smooth` edge feature.
const DEFAULT_CREASE_ANGLE: f64 = 5.0;

/// Subdivides only if it is to snap. Otherwise the coarse mesh goes back, with its creases.
#[derive(Serialize, Deserialize)]
pub(crate) struct Tessellate {
    pub(super) file: CadFile,
    pub(super) body: Option<u32>,
    pub(super) quality: Quality,
    pub(super) subdivision: Option<Subdivision>,
}

impl Task for Tessellate {
    type Output = Source;

    fn run(self) -> Result<Source> {
        let model = Model::choose(Model::read(&self.file)?, self.body)?;
        let geometry = Geometry::of(&model)?;
        let faceted = Faceted::new(&geometry, &self.quality)?;
        let Some(subdivision) = self.subdivision else {
            return Ok(faceted.tessellation.into());
        };
        subdivision.check_size(faceted.tessellation.mesh.triangles.len())?;
        let linked = faceted.linked()?;
        if subdivision.snap {
            let mut fine = Source::from(faceted.tessellation.clone()).subdivided(subdivision)?;
            faceted.snap(&mut fine.mesh, subdivision.levels)?;
            return Ok(fine);
        }
        let creases = faceted.creases(
            &linked,
            subdivision.crease_angle.unwrap_or(DEFAULT_CREASE_ANGLE),
        )?;
        Ok(Source {
            creases: Some(creases),
            ..faceted.tessellation.into()
        })
    }
}
