//! Builds a solid from planned faces, merges split faces, and checks the result.

use cxx::UniquePtr;
use glam::DVec3;

pub(crate) use self::ffi::{
    EdgeKind, EdgePlan, EdgeUse, FaceKind, FacePlan, Inspection, LoopPlan, Plan,
};
use super::model::Model;
use crate::error::Result;

// SAFETY: the functions keep no reference past the call, and report failure by exceptions.
#[cxx::bridge(namespace = "brepd::complex")]
mod ffi {
    #[derive(Serialize, Deserialize)]
    enum EdgeKind {
        Line,
        Circle,
        Ellipse,
        Spline,
    }

    #[derive(Serialize, Deserialize)]
    struct EdgePlan {
        kind: EdgeKind,
        /// Its start and end, which are the same for a closed edge.
        vertices: [usize; 2],
        /// A conic's centre, normal and major axis. It runs anticlockwise.
        frame: [f64; 9],
        radii: [f64; 2],
        /// x, y, z of the points that a spline goes through.
        points: Vec<f64>,
    }

    #[derive(Serialize, Deserialize)]
    struct EdgeUse {
        edge: usize,
        forward: bool,
    }

    /// End to end, with the face on the left as seen against its surface's own normal.
    #[derive(Serialize, Deserialize)]
    struct LoopPlan {
        uses: Vec<EdgeUse>,
    }

    #[derive(Serialize, Deserialize)]
    enum FaceKind {
        Plane,
        Cylinder,
        Cone,
        Sphere,
        Torus,
        Spline,
    }

    #[derive(Serialize, Deserialize)]
    struct FacePlan {
        kind: FaceKind,
        /// An analytic surface's origin, axis, and direction of u = 0.
        frame: [f64; 9],
        /// Radii, or a cone's radius at the origin and its half-angle.
        sizes: [f64; 2],
        /// x, y, z of the poles of a uniform bicubic spline, row by row in u.
        poles: Vec<f64>,
        pole_rows: usize,
        /// In u.
        periodic: bool,
        loops: Vec<LoopPlan>,
        reversed: bool,
        /// Counted from 0.
        shell: usize,
    }

    #[derive(Serialize, Deserialize)]
    struct Plan {
        /// x, y, z of each.
        vertices: Vec<f64>,
        edges: Vec<EdgePlan>,
        faces: Vec<FacePlan>,
        widest_tolerance: f64,
    }

    struct Inspection {
        /// By `BRepCheck_Analyzer`.
        is_valid: bool,
        /// It has a solid, and every shell is closed.
        is_closed: bool,
        invalid_faces: Vec<u32>,
        volume: f64,
        /// The widest of any vertex, edge or face.
        tolerance: f64,
    }

    unsafe extern "C++" {
        include!("brepd/src/kernel/complex/complex.hpp");

        #[namespace = "brepd"]
        type Model = crate::kernel::model::Model;

        fn build(plan: &Plan, turned: &mut Vec<bool>) -> Result<UniquePtr<Model>>;
        fn unify(model: &Model) -> Result<UniquePtr<Model>>;
        fn faces_alone(model: &Model) -> Result<UniquePtr<Model>>;
        fn inspect(model: &Model) -> Result<Inspection>;
        fn surface_grid(model: &Model, face: usize, side: usize) -> Result<Vec<f64>>;
    }
}

impl Model {
    /// The planned solid, valid or not, and for each shell whether it was turned inside out.
    pub fn build(plan: &Plan) -> Result<(UniquePtr<Self>, Vec<bool>)> {
        let mut turned = Vec::new();
        Ok((ffi::build(plan, &mut turned)?, turned))
    }

    /// With the faces on one surface merged, and the edges on one curve, if that leaves it valid.
    pub fn unified(&self) -> Result<UniquePtr<Self>> {
        Ok(ffi::unify(self)?)
    }

    pub fn inspect(&self) -> Result<Inspection> {
        Ok(ffi::inspect(self)?)
    }

    /// `side` × `side` points over all of a face's surface; None if that has no bounds.
    pub fn surface_grid(&self, face: usize, side: usize) -> Option<Vec<DVec3>> {
        let numbers = ffi::surface_grid(self, face, side)
            .ok()
            .filter(|numbers| !numbers.is_empty())?;
        Some(numbers.chunks_exact(3).map(DVec3::from_slice).collect())
    }

    /// The faces in a compound, with no shell or solid.
    pub fn faces_alone(&self) -> Result<UniquePtr<Self>> {
        Ok(ffi::faces_alone(self)?)
    }
}
