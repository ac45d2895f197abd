//! Lays samples out as the published arrays, centred and scaled to a longest side of 2.

use glam::{DMat4, DVec3};
use ndarray::{Array1, Array2, Array3, Array4, ArrayView1, ArrayView2, Axis, s};

use super::{FeatureList, Sampled};
use crate::brep::{Coedge, CoedgeId, EdgePoint, FacePoint};

/// F faces, E edges, C coedges. Each field is named as its key in the npz.
pub(crate) struct Features {
    /// F × columns.
    pub face_features: Array2<f64>,
    /// E × columns.
    pub edge_features: Array2<f64>,
    /// C × columns.
    pub coedge_features: Array2<f64>,
    /// C: 1 where the coedge runs against its edge.
    pub coedge_reverse_flags: Array1<f64>,
    /// F × 7 × u × v: position, normal, trimming mask.
    pub face_point_grids: Array4<f64>,
    /// C × 12 × points: position, tangent, left normal, right normal.
    pub coedge_point_grids: Array3<f64>,
    /// C × 4 × 4: local to global, with the columns u, v, w and origin.
    pub coedge_lcs: Array3<f64>,
    /// C: 2 / the longest side of the box round the grids of the coedge's two faces.
    pub coedge_scale_factors: Array1<f64>,
    /// C each: the next coedge in the loop, the mating coedge, the parent face and edge.
    pub next: Array1<u32>,
    pub mate: Array1<u32>,
    pub face: Array1<u32>,
    pub edge: Array1<u32>,
    /// A position in the arrays is (millimetres − `centre`) × `scale`.
    pub centre: DVec3,
    pub scale: f64,
}

impl Features {
    pub fn new(sampled: &Sampled, columns: &FeatureList) -> Self {
        let (brep, [low, high]) = (&sampled.brep, sampled.tight_box);
        let (centre, scale) = (low.midpoint(high), 2.0 / (high - low).max_element());
        let place = |position: DVec3| (position - centre) * scale;
        let each_coedge = |value: fn(&Coedge) -> u32| brep.coedges.iter().map(value).collect();
        Self {
            face_features: Array2::from_shape_fn(
                (brep.faces.len(), columns.face.len()),
                |(face, column)| {
                    columns.face[column](&brep.faces[face], sampled.areas[face] * scale * scale)
                },
            ),
            edge_features: Array2::from_shape_fn(
                (brep.edges.len(), columns.edge.len()),
                |(edge, column)| {
                    columns.edge[column](&brep.edges[edge], &sampled.edges[edge], scale)
                },
            ),
            coedge_features: Array2::from_shape_fn(
                (brep.coedges.len(), columns.coedge.len()),
                |(coedge, column)| columns.coedge[column](&brep.coedges[coedge]),
            ),
            coedge_reverse_flags: brep
                .coedges
                .iter()
                .map(|coedge| coedge.reversed.into())
                .collect(),
            face_point_grids: face_grids(sampled, place),
            coedge_point_grids: coedge_grids(sampled, place),
            coedge_lcs: frames(sampled, place),
            coedge_scale_factors: scale_factors(sampled, scale),
            next: each_coedge(|coedge| coedge.next.0),
            mate: each_coedge(|coedge| coedge.mate.0),
            face: each_coedge(|coedge| coedge.face.0),
            edge: each_coedge(|coedge| coedge.edge.0),
            centre,
            scale,
        }
    }

    /// The coedge whose grid stands for each edge: its second, unless that one is reversed.
    pub fn left_coedges(&self) -> Vec<usize> {
        let mut left = vec![None; self.edge_features.nrows()];
        for (coedge, &edge) in self.edge.iter().enumerate() {
            let slot = &mut left[edge as usize];
            if slot.is_none() || self.coedge_reverse_flags[coedge] == 0.0 {
                *slot = Some(coedge);
            }
        }
        left.into_iter().map(Option::unwrap_or_default).collect()
    }
}

fn face_grids(sampled: &Sampled, place: impl Fn(DVec3) -> DVec3) -> Array4<f64> {
    let [u, v] = sampled.grids.face;
    let mut grids = Array4::zeros((sampled.brep.faces.len(), 7, u, v));
    for (points, mut grid) in sampled
        .face_points
        .chunks_exact(u * v)
        .zip(grids.outer_iter_mut())
    {
        for (point, mut channels) in points.iter().zip(grid.lanes_mut(Axis(0))) {
            let placed = FacePoint {
                position: place(point.position),
                ..*point
            };
            channels.assign(&ArrayView1::from(&bytemuck::cast::<_, [f64; 7]>(placed)));
        }
    }
    grids
}

fn coedge_grids(sampled: &Sampled, place: impl Fn(DVec3) -> DVec3) -> Array3<f64> {
    let brep = &sampled.brep;
    let mut grids = Array3::zeros((brep.coedges.len(), 12, sampled.grids.edge));
    for coedge in brep.coedge_ids() {
        // On a seam, the published arrays take both normals from the coedge's own side.
        let is_seam = brep.across(coedge) == brep[coedge].face;
        for (at, point) in sampled.coedge_points(coedge).enumerate() {
            let right = if is_seam { point.left } else { point.right };
            let point = EdgePoint {
                position: place(point.position),
                right,
                ..point
            };
            let channels: [f64; 12] = bytemuck::cast(point);
            grids
                .slice_mut(s![coedge.index(), .., at])
                .assign(&ArrayView1::from(&channels));
        }
    }
    grids
}

fn frames(sampled: &Sampled, place: impl Fn(DVec3) -> DVec3) -> Array3<f64> {
    let mut frames = Array3::zeros((sampled.brep.coedges.len(), 4, 4));
    for (coedge, mut frame) in sampled.brep.coedges.iter().zip(frames.outer_iter_mut()) {
        let Some(middle) = sampled.edges[coedge.edge.index()].middle else {
            continue;
        };
        let middle = if coedge.reversed {
            middle.reversed()
        } else {
            middle
        };
        let w = middle.left.try_normalize().unwrap_or(DVec3::Z);
        let v = middle
            .tangent
            .reject_from_normalized(w)
            .try_normalize()
            .unwrap_or_else(|| w.any_orthonormal_vector());
        let origin = place(middle.position).extend(1.0);
        let matrix = DMat4::from_cols(v.cross(w).extend(0.0), v.extend(0.0), w.extend(0.0), origin);
        frame.assign(&ArrayView2::from(&matrix.to_cols_array_2d()).t());
    }
    frames
}

fn scale_factors(sampled: &Sampled, scale: f64) -> Array1<f64> {
    let (brep, [u, v]) = (&sampled.brep, sampled.grids.face);
    let box_of = |grid: &[FacePoint]| {
        let positions = grid.iter().map(|point| point.position);
        positions.fold((DVec3::MAX, DVec3::MIN), |(low, high), position| {
            (low.min(position), high.max(position))
        })
    };
    let boxes: Vec<_> = sampled
        .face_points
        .chunks_exact(u * v)
        .map(box_of)
        .collect();
    let factor = |coedge: CoedgeId| {
        let (own, other) = (
            boxes[brep[coedge].face.index()],
            boxes[brep.across(coedge).index()],
        );
        let side = (own.1.max(other.1) - own.0.min(other.0)).max_element() * scale;
        // A grid of two by two on a closed surface is a single point.
        if side > 1e-12 { 2.0 / side } else { 1.0 }
    };
    brep.coedge_ids().map(factor).collect()
}
