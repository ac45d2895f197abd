//! Evaluates all of a model's faces or edges in one call. `brep` is always the model's own.

use glam::DVec3;

use super::Model;
use crate::brep::{Brep, EdgeId, EdgePoint, FacePoint};
use crate::error::{Code, Error, Result};

#[cxx::bridge(namespace = "brepd")]
mod ffi {
    struct EdgeSides {
        edge: u32,
        /// The faces of its forward and reversed coedges.
        left: u32,
        right: u32,
    }

    unsafe extern "C++" {
        include!("brepd/src/kernel/model/sample.hpp");

        type Model = crate::kernel::model::Model;

        fn face_areas(model: &Model, areas: &mut [f64]) -> Result<()>;
        fn edge_lengths(model: &Model, lengths: &mut [f64]) -> Result<()>;
        fn sample_faces(
            model: &Model,
            u_count: usize,
            v_count: usize,
            grids: &mut [f64],
        ) -> Result<()>;
        fn sample_curves(
            model: &Model,
            edges: &[u32],
            count: usize,
            points: &mut [f64],
        ) -> Result<()>;
        fn sample_edges(
            model: &Model,
            edges: &[EdgeSides],
            fractions: &[f64],
            samples: &mut [f64],
        ) -> Result<()>;
    }
}

impl Model {
    pub fn face_areas(&self, brep: &Brep) -> Result<Vec<f64>> {
        filled(brep.faces.len(), |areas| ffi::face_areas(self, areas))
    }

    pub fn edge_lengths(&self, brep: &Brep) -> Result<Vec<f64>> {
        filled(brep.edges.len(), |lengths| ffi::edge_lengths(self, lengths))
    }

    /// A regular grid over each face's parameter bounds, ends included: faces × u × v.
    /// A reversed face's u runs backwards. Both counts are at least 2.
    pub fn sample_faces(&self, brep: &Brep, [u, v]: [usize; 2]) -> Result<Vec<FacePoint>> {
        filled(brep.faces.len() * u * v, |grids| {
            ffi::sample_faces(self, u, v, grids)
        })
    }

    /// `count` points, at least 2, at equally spaced parameters on each of `edges`.
    pub fn sample_curves(&self, edges: &[EdgeId], count: usize) -> Result<Vec<DVec3>> {
        let edges: Vec<_> = edges.iter().map(|edge| edge.0).collect();
        filled(edges.len() * count, |points| {
            ffi::sample_curves(self, &edges, count, points)
        })
    }

    /// Evaluates `edges`, none of them degenerate, in their own direction. `fractions` holds equally
    /// many places for each, from 0 to 1 of its parameter range. An open edge's one face is on both sides.
    pub fn sample_edges(
        &self,
        brep: &Brep,
        edges: &[EdgeId],
        fractions: &[f64],
    ) -> Result<Vec<EdgePoint>> {
        let sides = |&edge: &EdgeId| {
            let [left, right] = brep.sides(edge).map(|coedge| brep[coedge].face.0);
            ffi::EdgeSides {
                edge: edge.0,
                left,
                right,
            }
        };
        let edges: Vec<_> = edges.iter().map(sides).collect();
        let mut points: Vec<EdgePoint> = filled(fractions.len(), |samples| {
            ffi::sample_edges(self, &edges, fractions, samples)
        })?;
        for point in &mut points {
            point.tangent = point.tangent.normalize_or_zero();
        }
        Ok(points)
    }
}

/// `count` values made of `f64`s, which `fill` writes and which must all be finite.
fn filled<T: bytemuck::Pod>(
    count: usize,
    fill: impl FnOnce(&mut [f64]) -> Result<(), cxx::Exception>,
) -> Result<Vec<T>> {
    let mut values = bytemuck::zeroed_vec(count);
    let numbers = bytemuck::cast_slice_mut(&mut values);
    fill(numbers)?;
    if !numbers.iter().all(|number| number.abs() < 1e90) {
        let detail =
            "A surface or curve has no finite value. Repair the model, and export it again.";
        return Err(Error::new(Code::KERNEL_FAILURE, detail));
    }
    Ok(values)
}
