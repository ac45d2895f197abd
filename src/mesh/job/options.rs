//! The parameters of the two jobs, and their ranges.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use utoipa::IntoParams;

use crate::error::{Code, Error, Result};
use crate::formats::mesh::MAX_TRIANGLES;
use crate::mesh::{MeshSizes, Quality, Weights};

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(crate) struct MeshOptions {
    /// The greatest distance between mesh and model [default: 1/1000 of the diagonal, or finer to keep the volume within 1%]
    #[arg(long, value_name = "MM")]
    #[param(exclusive_minimum = 0)]
    pub deflection: Option<f64>,
    /// The greatest turn of the surface along one mesh edge [default: 30]
    #[arg(long, value_name = "DEGREES")]
    #[param(minimum = 1, maximum = 90)]
    pub angular_deflection: Option<f64>,
    /// The edge length to aim for, where no attribute sets another
    #[arg(long, value_name = "MM")]
    #[param(exclusive_minimum = 0)]
    pub mesh_size: Option<f64>,
    /// Take only this solid, counted from 0
    #[arg(long, value_name = "N")]
    pub body: Option<u32>,
}

#[derive(Debug, clap::Args, Deserialize, IntoParams)]
pub(crate) struct SubdivideOptions {
    /// How many times each triangle becomes four [default: 1]
    #[arg(long, value_name = "N")]
    levels: Option<u64>,
    /// The weights of a smooth vertex's neighbours [default: warren]
    #[arg(long)]
    #[param(inline)]
    weights: Option<Weights>,
    /// Keep edges sharp where faces meet at more than this [default: 5 for a CAD model, 180 for a mesh]
    #[arg(long, value_name = "DEGREES")]
    #[param(minimum = 0, maximum = 180)]
    crease_angle: Option<f64>,
    /// Put every vertex on the CAD model's exact surface or curve
    #[arg(long)]
    #[serde(default)]
    snap: bool,
    /// The `deflection` of a CAD model's first mesh
    #[arg(long, value_name = "MM")]
    #[param(exclusive_minimum = 0)]
    deflection: Option<f64>,
    /// The `angular_deflection` of a CAD model's first mesh
    #[arg(long, value_name = "DEGREES")]
    #[param(minimum = 1, maximum = 90)]
    angular_deflection: Option<f64>,
    /// The `mesh_size` of a CAD model's first mesh
    #[arg(long, value_name = "MM")]
    #[param(exclusive_minimum = 0)]
    mesh_size: Option<f64>,
    /// Take only this solid, counted from 0
    #[arg(long, value_name = "N")]
    body: Option<u32>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Subdivision {
    pub levels: u32,
    pub weights: Weights,
    pub crease_angle: Option<f64>,
    pub snap: bool,
}

impl SubdivideOptions {
    pub fn mesh_options(&self) -> MeshOptions {
        let Self {
            deflection,
            angular_deflection,
            mesh_size,
            body,
            ..
        } = *self;
        MeshOptions {
            deflection,
            angular_deflection,
            mesh_size,
            body,
        }
    }

    pub fn subdivision(&self) -> Result<Subdivision> {
        Ok(Subdivision {
            levels: self
                .levels
                .map_or(1, |levels| levels.try_into().unwrap_or(u32::MAX)),
            weights: self.weights.unwrap_or_default(),
            crease_angle: degrees("crease_angle", self.crease_angle, 0.0..=180.0)?,
            snap: self.snap,
        })
    }
}

impl Subdivision {
    /// Refuses a result that would pass the limit.
    pub fn check_size(&self, triangles: usize) -> Result<()> {
        let fitting = (MAX_TRIANGLES / triangles.max(1)).max(1).ilog(4);
        if self.levels <= fitting {
            return Ok(());
        }
        let detail = format!(
            "The mesh has {triangles} triangles, and each level makes four of one: {} levels would \
             pass the limit of {MAX_TRIANGLES}. At most {fitting} levels fit: use levels={fitting}, \
             or a coarser mesh.",
            self.levels
        );
        Err(Error::new(Code::LIMIT_EXCEEDED, detail))
    }
}

impl Quality {
    /// Checks a request's `deflection`, `angular_deflection` and `mesh_size`.
    pub fn new(
        deflection: Option<f64>,
        angle: Option<f64>,
        mesh_size: Option<f64>,
    ) -> Result<Self> {
        Ok(Self {
            deflection: length("deflection", deflection)?,
            angle: degrees("angular_deflection", angle, 1.0..=90.0)?,
            sizes: MeshSizes {
                global: length("mesh_size", mesh_size)?,
                ..MeshSizes::default()
            },
        })
    }
}

fn length(name: &str, value: Option<f64>) -> Result<Option<f64>> {
    checked(
        name,
        value,
        |value| value > 0.0 && value.is_finite(),
        "a positive length in millimetres",
    )
}

fn degrees(name: &str, value: Option<f64>, range: RangeInclusive<f64>) -> Result<Option<f64>> {
    let wanted = format!("an angle from {} to {} degrees", range.start(), range.end());
    checked(name, value, |value| range.contains(&value), &wanted)
}

fn checked(
    name: &str,
    value: Option<f64>,
    is_valid: impl Fn(f64) -> bool,
    wanted: &str,
) -> Result<Option<f64>> {
    match value {
        Some(value) if !is_valid(value) => Err(Error::new(
            Code::BAD_PARAMETER,
            format!("`{name}` is {value:?}. Give {wanted}."),
        )),
        _ => Ok(value),
    }
}
