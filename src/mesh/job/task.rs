//! The part of the mesh jobs that needs the exact geometry, and so runs in a worker.

use serde::{Deserialize, Serialize};

use super::Source;
use super::attributed::face_colors;
use super::options::Subdivision;
use crate::attributes::{Assignments, Table};
use crate::error::Result;
use crate::kernel::mesh::Geometry;
use crate::kernel::model::Model;
use crate::kernel::{CadFile, Task};
use crate::mesh::tessellate::Faceted;
use crate::mesh::{Quality, Tessellation};

/// Faces that meet at less are tangent, as for the `smooth` edge feature.
const DEFAULT_CREASE_ANGLE: f64 = 5.0;

/// Subdivides only if it is to snap. Otherwise the coarse mesh goes back, with its creases.
#[derive(Serialize, Deserialize)]
pub(crate) struct Tessellate {
    pub(super) file: CadFile,
    pub(super) body: Option<u32>,
    pub(super) quality: Quality,
    pub(super) assignments: Assignments,
    pub(super) subdivision: Option<Subdivision>,
}

impl Task for Tessellate {
    type Output = Source;

    fn run(self) -> Result<Source> {
        let model = Model::choose(Model::read(self.file.clone())?, self.body)?;
        let mut table = Table::read(&model, &self.file)?;
        self.assignments.apply(&mut table, &model)?;
        let geometry = Geometry::of(&model)?;
        let faceted = Faceted::new(&geometry, &self.quality.with_sizes_of(&table))?;
        let source = |Tessellation { mesh, face_ids }, creases| Source {
            mesh,
            face_ids: Some(face_ids),
            colors: face_colors(&table),
            creases,
        };
        let Some(subdivision) = self.subdivision else {
            return Ok(source(faceted.tessellation, None));
        };
        subdivision.check_size(faceted.tessellation.mesh.triangles.len())?;
        let linked = faceted.linked()?;
        if subdivision.snap {
            let mut fine = source(faceted.tessellation.clone(), None).subdivided(subdivision)?;
            faceted.snap(&mut fine.mesh, subdivision.levels)?;
            return Ok(fine);
        }
        let degrees = subdivision.crease_angle.unwrap_or(DEFAULT_CREASE_ANGLE);
        let creases = faceted.creases(&linked, degrees)?;
        Ok(source(faceted.tessellation, Some(creases)))
    }
}
