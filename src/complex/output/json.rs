//! ComplexGen's JSON, with a report and the links back to the input.

use serde::Serialize;
use utoipa::ToSchema;

use super::{Incidence, coordinates};
use crate::complex::chain::{Curve, CurveKind, GRID_SIDE, Patch, PatchKind};
use crate::complex::extract::Status;
use crate::complex::geometry::{Analytic, Frame, Profile, Surface};
use crate::complex::reconstruct::Reconstruction;
use crate::complex::refine::Residuals;

const FORMAT_VERSION: u32 = 1;

/// A complex of V corners, E curves and F patches, in the input's own coordinates.
#[derive(Serialize, ToSchema)]
#[schema(as = Complex)]
pub(in crate::complex) struct Body {
    corners: Vec<ComplexCorner>,
    curves: Vec<ComplexCurve>,
    patches: Vec<ComplexPatch>,
    /// F × E, of 0 and 1.
    #[schema(value_type = Vec<Vec<u32>>)]
    patch2curve: Vec<Vec<u8>>,
    /// E × V, of 0 and 1.
    #[schema(value_type = Vec<Vec<u32>>)]
    curve2corner: Vec<Vec<u8>>,
    /// F × V, of 0 and 1.
    #[schema(value_type = Vec<Vec<u32>>)]
    patch2corner: Vec<Vec<u8>>,
    selected: Selected,
    /// The patch of each point of a cloud or vertex of a mesh, or −1. Empty for other inputs.
    point_patch: Vec<i32>,
    /// The patch of each triangle of a mesh, or −1.
    #[serde(skip_serializing_if = "Option::is_none")]
    triangle_patch: Option<Vec<i32>>,
    report: ComplexReport,
    /// The version of what brepd adds to ComplexGen's format.
    format_version: u32,
    warnings: Vec<String>,
}

#[derive(Serialize, ToSchema)]
struct ComplexCorner {
    /// x, y, z.
    pts: Vec<f64>,
}

#[derive(Serialize, ToSchema)]
struct ComplexCurve {
    #[serde(rename = "type")]
    kind: CurveKind,
    closed: bool,
    /// 34 × 3, flat.
    pts: Vec<f64>,
}

#[derive(Serialize, ToSchema)]
struct ComplexPatch {
    #[serde(rename = "type")]
    kind: PatchKind,
    u_dim: usize,
    v_dim: usize,
    u_closed: bool,
    v_closed: bool,
    with_param: bool,
    /// Seven numbers. Plane: normal, d. Sphere: centre, radius. Cylinder: axis, point, radius. Cone: axis, apex, half-angle.
    param: Vec<f64>,
    /// The same as `param`.
    params: Vec<f64>,
    /// A torus's axis, centre, major radius and minor radius, which do not fit in `param`.
    #[serde(skip_serializing_if = "Option::is_none")]
    torus: Option<Vec<f64>>,
    /// Whether the surface's own normal points into the material, as in the wall of a hole.
    #[serde(skip_serializing_if = "Option::is_none")]
    reversed: Option<bool>,
    /// 20 × 20 × 3, flat and untrimmed.
    grid: Vec<f64>,
}

/// Each element's index among the candidates.
#[derive(Serialize, ToSchema)]
#[schema(as = ComplexSelection)]
struct Selected {
    corners: Vec<usize>,
    curves: Vec<usize>,
    patches: Vec<usize>,
}

#[derive(Serialize, ToSchema)]
struct ComplexReport {
    status: Status,
    objective: f64,
    /// How far the objective may be above the optimum, as a share of its size.
    gap: f64,
    residuals: RefinementResiduals,
    /// Whether a valid solid was built.
    solid: bool,
    /// Why not.
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    volume: Option<f64>,
    /// The solid's widest gap between a face and its edges or vertices.
    #[serde(skip_serializing_if = "Option::is_none")]
    tolerance: Option<f64>,
}

#[derive(Serialize, ToSchema)]
struct RefinementResiduals {
    before: Residuals,
    /// Absent at `stage=extract`.
    #[serde(skip_serializing_if = "Option::is_none")]
    after: Option<Residuals>,
}

impl Body {
    pub fn new(result: Reconstruction, warnings: Vec<String>) -> Self {
        let Reconstruction {
            complex,
            frame,
            search,
            residuals: (before, after),
            built,
            point_patch,
            triangle_patch,
        } = result;
        let matrices = Incidence::of(&complex);
        let numbered = |patches: Vec<Option<usize>>| {
            patches
                .into_iter()
                .map(|patch| patch.map_or(-1, |patch| patch as i32))
                .collect()
        };
        let curve = |curve: &Curve| ComplexCurve {
            kind: curve.kind,
            closed: curve.corners.is_none(),
            pts: coordinates(&curve.samples(), frame),
        };
        let solid = built.fault.is_none();
        Self {
            corners: complex
                .corners
                .iter()
                .map(|corner| ComplexCorner {
                    pts: coordinates(&[corner.position], frame),
                })
                .collect(),
            curves: complex.curves.iter().map(curve).collect(),
            patches: complex
                .patches
                .iter()
                .map(|patch| ComplexPatch::new(patch, frame))
                .collect(),
            patch2curve: matrices.patch_curve,
            curve2corner: matrices.curve_corner,
            patch2corner: matrices.patch_corner,
            selected: Selected {
                corners: complex
                    .corners
                    .iter()
                    .map(|corner| corner.candidate)
                    .collect(),
                curves: complex.curves.iter().map(|curve| curve.candidate).collect(),
                patches: complex
                    .patches
                    .iter()
                    .map(|patch| patch.candidate)
                    .collect(),
            },
            point_patch: numbered(point_patch),
            triangle_patch: triangle_patch.map(numbered),
            report: ComplexReport {
                status: search.status,
                objective: search.objective,
                gap: search.gap,
                residuals: RefinementResiduals { before, after },
                solid,
                reason: built.fault,
                volume: solid.then_some(built.volume),
                tolerance: solid.then_some(built.tolerance),
            },
            format_version: FORMAT_VERSION,
            warnings,
        }
    }
}

impl ComplexPatch {
    fn new(patch: &Patch, frame: Frame) -> Self {
        let numbers = patch
            .surface
            .as_ref()
            .and_then(Surface::analytic)
            .map(|surface| parameters(surface.to_input(frame)));
        let (torus, mut param) = if patch.kind == PatchKind::Torus {
            (numbers, Vec::new())
        } else {
            (None, numbers.unwrap_or_default())
        };
        let with_param = !param.is_empty();
        param.resize(7, 0.0);
        Self {
            kind: patch.kind,
            u_dim: GRID_SIDE,
            v_dim: GRID_SIDE,
            u_closed: patch.closed[0],
            v_closed: patch.closed[1],
            with_param,
            params: param.clone(),
            param,
            torus,
            reversed: patch.reversed,
            grid: coordinates(&patch.grid, frame),
        }
    }
}

fn parameters(surface: Analytic) -> Vec<f64> {
    let (axis, origin) = (surface.axis.to_array(), surface.apex().to_array());
    match surface.profile {
        Profile::Plane => [&axis[..], &[surface.axis.dot(surface.origin)]].concat(),
        Profile::Sphere { radius } => [&origin[..], &[radius]].concat(),
        Profile::Cylinder { radius } => [&axis[..], &origin, &[radius]].concat(),
        Profile::Cone { half_angle, .. } => [&axis[..], &origin, &[half_angle]].concat(),
        Profile::Torus { major, minor } => [&axis[..], &origin, &[major, minor]].concat(),
    }
}
