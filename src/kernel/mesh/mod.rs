//! A model's exact curves and surfaces, as [`crate::mesh::tessellate`] evaluates them.

use std::ops::Range;

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use cxx::UniquePtr;
use glam::{DVec2, DVec3};

pub(crate) use self::ffi::{Body, Coedge, Edge, Face};
use super::model::Model;
use crate::error::{Code, Error, Result};

// SAFETY: the functions check their indices and the lengths of their slices, and keep no
// reference: the evaluator shares the model's geometry by counted handles.
#[cxx::bridge(namespace = "brepd::mesh")]
mod ffi {
    struct Edge {
        /// At the start and the end of `range`; `u32::MAX` if there is none.
        vertices: [u32; 2],
        range: [f64; 2],
        /// It has no curve in space, as at a pole.
        degenerate: bool,
        straight: bool,
        /// The polynomial pieces of a spline, otherwise 1.
        spans: u32,
    }

    /// A use of an edge that is not degenerate, with the face on its left in the parameter plane.
    struct Coedge {
        edge: u32,
        face: u32,
        reversed: bool,
    }

    struct Face {
        /// The start and end of its coedges, which are in no order.
        coedges: [usize; 2],
        /// 0 if unknown.
        step_id: u32,
        planar: bool,
        /// Neither a plane, a cylinder, a cone, a sphere nor a torus.
        freeform: bool,
        /// Each of its edges has a curve in its parameter plane.
        traced: bool,
    }

    struct FaceUse {
        face: u32,
        /// The outside is against the surface's normal.
        reversed: bool,
    }

    struct Body {
        faces: Vec<FaceUse>,
        solid: bool,
    }

    #[derive(Default)]
    struct Topology {
        coordinates: Vec<f64>,
        edges: Vec<Edge>,
        coedges: Vec<Coedge>,
        faces: Vec<Face>,
        bodies: Vec<Body>,
    }

    unsafe extern "C++" {
        include!("brepd/src/kernel/mesh/geometry.hpp");

        #[namespace = "brepd"]
        type Model = crate::kernel::model::Model;
        type Evaluator;

        fn open_geometry(model: &Model, topology: &mut Topology) -> Result<UniquePtr<Evaluator>>;
        fn curve_points(
            self: &Evaluator,
            edge: usize,
            parameters: &[f64],
            points: &mut [f64],
        ) -> Result<()>;
        fn trace_points(
            self: &Evaluator,
            coedge: usize,
            parameters: &[f64],
            places: &mut [f64],
        ) -> Result<()>;
        fn surface_points(
            self: &Evaluator,
            face: usize,
            places: &[f64],
            jets: &mut [f64],
        ) -> Result<()>;
    }
}

/// Vertices, edges and faces are numbered as in the model.
pub(crate) struct Geometry {
    pub vertices: Vec<DVec3>,
    pub edges: Vec<Edge>,
    pub coedges: Vec<Coedge>,
    pub faces: Vec<Face>,
    /// The solids in order, then one body with all the faces that bound none.
    pub bodies: Vec<Body>,
    evaluator: UniquePtr<ffi::Evaluator>,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct CurvePoint {
    pub position: DVec3,
    /// By the parameter, so not of unit length.
    pub tangent: DVec3,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct SurfacePoint {
    pub position: DVec3,
    pub du: DVec3,
    pub dv: DVec3,
}

/// A surface point with its second derivatives.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct SurfaceJet {
    pub point: SurfacePoint,
    pub duu: DVec3,
    pub dvv: DVec3,
    pub duv: DVec3,
}

impl Geometry {
    pub fn of(model: &Model) -> Result<Self> {
        let mut topology = ffi::Topology::default();
        let evaluator = ffi::open_geometry(model, &mut topology)?;
        let ffi::Topology {
            coordinates,
            edges,
            coedges,
            faces,
            bodies,
        } = topology;
        check_finite(&coordinates)?;
        Ok(Self {
            vertices: cast_slice(&coordinates).to_vec(),
            edges,
            coedges,
            faces,
            bodies,
            evaluator,
        })
    }

    pub fn coedges_of(&self, face: usize) -> Range<usize> {
        let [start, end] = self.faces[face].coedges;
        start..end
    }

    /// Names a face for a message.
    pub fn face_name(&self, face: usize) -> String {
        match self.faces[face].step_id {
            0 => format!("face {face}"),
            id => format!("face {face} (#{id})"),
        }
    }

    /// The edge must not be degenerate.
    pub fn curve_points(&self, edge: usize, parameters: &[f64]) -> Result<Vec<CurvePoint>> {
        let mut points = vec![CurvePoint::zeroed(); parameters.len()];
        self.evaluator
            .curve_points(edge, parameters, cast_slice_mut(&mut points))?;
        check_finite(&points).map(|()| points)
    }

    /// Where parameters of the coedge's edge lie in the parameter plane of its face.
    pub fn trace_points(&self, coedge: usize, parameters: &[f64]) -> Result<Vec<DVec2>> {
        let mut places = vec![DVec2::ZERO; parameters.len()];
        self.evaluator
            .trace_points(coedge, parameters, cast_slice_mut(&mut places))?;
        check_finite(&places).map(|()| places)
    }

    pub fn surface_points(&self, face: usize, places: &[DVec2]) -> Result<Vec<SurfacePoint>> {
        self.evaluate_surface(face, places)
    }

    pub fn surface_jets(&self, face: usize, places: &[DVec2]) -> Result<Vec<SurfaceJet>> {
        self.evaluate_surface(face, places)
    }

    fn evaluate_surface<T: Pod>(&self, face: usize, places: &[DVec2]) -> Result<Vec<T>> {
        let mut points = vec![T::zeroed(); places.len()];
        self.evaluator
            .surface_points(face, cast_slice(places), cast_slice_mut(&mut points))?;
        check_finite(&points)
            .map(|()| points)
            .map_err(|error| error.within(self.face_name(face)))
    }
}

fn check_finite(values: &[impl Pod]) -> Result<()> {
    // The kernel stands in 1e100 for infinity.
    if cast_slice::<_, f64>(values)
        .iter()
        .all(|value| value.abs() < 1e90)
    {
        return Ok(());
    }
    let detail =
        "A curve or surface is unbounded or undefined. Repair the model, and export it again.";
    Err(Error::new(Code::KERNEL_FAILURE, detail))
}
