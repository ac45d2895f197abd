//! Watertight tessellation of a B-rep, inside a worker.
//!
//! Each edge is divided once, and every face that uses it takes those very points, so faces join
//! by topology and not by distance. A face is flattened into a [`chart`], its [`outline`] is filled
//! with triangles, and a curved or sized face is then refined.

mod assemble;
mod chart;
mod divide;
mod outline;
mod patch;
mod refine;
mod sharpness;
mod sizes;
mod snap;
mod surface;
mod untangle;
mod wireframe;

use serde::{Deserialize, Serialize};

pub(crate) use self::assemble::Faceted;
pub(crate) use self::sizes::MeshSizes;
use self::sizes::SizeField;
use self::wireframe::Wireframe;
use super::TriangleMesh;
use crate::error::{Code, Error, Result};
use crate::kernel::mesh::Geometry;
use crate::kernel::model::Model;

/// The most triangles of a tessellation, before any subdivision.
const MAX_TRIANGLES: usize = 4_000_000;
/// The default deflection, as a share of the model's diagonal.
const RELATIVE_DEFLECTION: f64 = 1e-3;
const DEFAULT_ANGLE: f64 = 30.0;
/// With default settings, the tolerances are tightened until the volume is this close.
const VOLUME_ERROR: f64 = 0.005;
const MAX_TIGHTENINGS: usize = 3;

const MESHING_FAILED: Code = Code::unusable("meshing_failed");

/// How fine a tessellation is. The default suits viewing and measuring.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Quality {
    /// The greatest distance between mesh and surface, in millimetres.
    pub deflection: Option<f64>,
    /// The greatest turn of the surface's normal along a mesh edge, in degrees.
    pub angle: Option<f64>,
    pub sizes: MeshSizes,
}

/// Each solid is a closed mesh with vertices of its own, so a face between two solids comes twice.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Tessellation {
    pub mesh: TriangleMesh,
    /// For each triangle, the index of its face in the model.
    pub face_ids: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Tolerance {
    /// Infinite where sizes and the angle alone decide.
    deflection: f64,
    /// In radians.
    angle: f64,
    /// The default deflection: a length below which detail is too small to see.
    detail: f64,
}

/// Meshes a model. It must be called within a kernel task.
pub(crate) fn tessellate(model: &Model, quality: &Quality) -> Result<Tessellation> {
    Ok(Faceted::new(&Geometry::of(model)?, quality)?.tessellation)
}

impl<'a> Faceted<'a> {
    pub fn new(geometry: &'a Geometry, quality: &Quality) -> Result<Self> {
        let survey = divide::Survey::of(geometry)?;
        let sizes = SizeField::new(geometry, &survey, &quality.sizes);
        let detail = RELATIVE_DEFLECTION * survey.diagonal;
        let is_sized = quality.sizes.is_set();
        let mut tolerance = Tolerance {
            deflection: quality
                .deflection
                .unwrap_or(if is_sized { f64::INFINITY } else { detail }),
            angle: quality.angle.unwrap_or(DEFAULT_ANGLE).to_radians(),
            detail,
        };
        let mesh = |tolerance| {
            let mut wireframe = Wireframe::new(geometry, &survey, &sizes, tolerance)?;
            let patches = patch::mesh_faces(geometry, &mut wireframe, &sizes, tolerance)?;
            Ok::<_, Error>(Self::assemble(geometry, patches))
        };
        let mut faceted = mesh(tolerance)?;
        let is_default = quality.deflection.is_none() && quality.angle.is_none() && !is_sized;
        for _ in 0..if is_default { MAX_TIGHTENINGS } else { 0 } {
            if faceted.volume_error <= VOLUME_ERROR {
                break;
            }
            // The error goes with the deflection, and with the square of the angle.
            let factor = (0.7 * VOLUME_ERROR / faceted.volume_error).max(0.1);
            tolerance.deflection *= factor;
            tolerance.angle *= factor.sqrt();
            match mesh(tolerance) {
                Ok(finer) => faceted = finer,
                Err(_) => break,
            }
        }
        faceted.warn_of_flaws(is_default);
        Ok(faceted)
    }
}

fn check_triangle_count(count: f64) -> Result<()> {
    if count <= MAX_TRIANGLES as f64 {
        return Ok(());
    }
    let detail = format!(
        "The tessellation would have more than {MAX_TRIANGLES} triangles, which is the limit. \
         Use a larger `deflection`, `angular_deflection` or mesh size."
    );
    Err(Error::new(Code::LIMIT_EXCEEDED, detail))
}

fn unmeshable(geometry: &Geometry, face: usize, cause: &str) -> Error {
    let detail = format!(
        "The model's {} cannot be meshed: {cause}. Repair it in a CAD tool, and export it again.",
        geometry.face_name(face)
    );
    Error::new(MESHING_FAILED, detail)
}
