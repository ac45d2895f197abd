//! The kernel's share of the work: reads a file, checks it, and evaluates its faces and edges.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::{Outline, RegionGraph, Source};
use crate::brep::{Brep, CoedgeId, Curve, EdgeId, EdgePoint, FacePoint};
use crate::error::{Code, Error, Result};
use crate::kernel::Task;
use crate::kernel::model::Model;

/// The points of the polyline on which arc length is measured.
const POLYLINE_POINTS: usize = 100;
/// The equally spaced parameters at which convexity is judged.
const CONVEXITY_POINTS: usize = 10;
/// Edges that are evaluated in one call. It bounds the points that are held only in passing.
const BATCH_EDGES: usize = 2048;
const SMOOTH_ANGLE_DEGREES: f64 = 5.0;
/// The most numbers in the face and coedge grids together: 1 GiB of them.
const MAX_GRID_VALUES: usize = 1 << 27;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Grids {
    /// Points along u and v.
    pub face: [usize; 2],
    pub edge: usize,
    /// Also build the region graph.
    pub regions: bool,
}

impl Grids {
    pub const PUBLISHED: Self = Self {
        face: [10, 10],
        edge: 10,
        regions: false,
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Convexity {
    Concave,
    Convex,
    Smooth,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Sample {
    pub source: Source,
    pub grids: Grids,
}

/// A closed B-rep with samples of its geometry, all in millimetres.
#[derive(Serialize, Deserialize)]
pub(crate) struct Sampled {
    pub brep: Brep,
    pub tight_box: [DVec3; 2],
    pub grids: Grids,
    pub areas: Vec<f64>,
    /// Faces × u × v.
    pub face_points: Vec<FacePoint>,
    pub edges: Vec<SampledEdge>,
    pub regions: Option<RegionGraph>,
}

/// A degenerate edge has no points and no convexity.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct SampledEdge {
    pub length: f64,
    /// At equal arc length, in the edge's direction.
    pub points: Vec<EdgePoint>,
    pub middle: Option<EdgePoint>,
    pub convexity: Option<Convexity>,
}

impl Task for Sample {
    type Output = Sampled;

    fn run(self) -> Result<Sampled> {
        let (model, brep) = self.source.read()?;
        Sampled::new(&model, brep, self.grids)
    }
}

impl Sampled {
    pub fn new(model: &Model, brep: Brep, grids: Grids) -> Result<Self> {
        let per_face = 7 * grids.face[0] * grids.face[1];
        let values = brep.faces.len() * per_face + brep.coedges.len() * 12 * grids.edge;
        if values > MAX_GRID_VALUES {
            let detail = format!(
                "The grids would hold {values} numbers, and the limit is {MAX_GRID_VALUES}. \
                 Ask for smaller grids, or for one solid with body=N."
            );
            return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
        }
        let areas = model.face_areas(&brep)?;
        Ok(Self {
            tight_box: model.tight_box()?,
            grids,
            edges: sample_edges(model, &brep, grids.edge)?,
            regions: grids
                .regions
                .then(|| Outline::of(model, &brep, &areas))
                .transpose()?
                .as_ref()
                .map(RegionGraph::new),
            // Last, so that it can use the room that the steps above have freed.
            face_points: model.sample_faces(&brep, grids.face)?,
            areas,
            brep,
        })
    }

    /// The points of a coedge, in its own direction.
    pub fn coedge_points(&self, coedge: CoedgeId) -> impl ExactSizeIterator<Item = EdgePoint> {
        let (points, reversed) = (
            &self.edges[self.brep[coedge].edge.index()].points,
            self.brep[coedge].reversed,
        );
        (0..points.len()).map(move |at| {
            if reversed {
                points[points.len() - 1 - at].reversed()
            } else {
                points[at]
            }
        })
    }
}

fn sample_edges(model: &Model, brep: &Brep, count: usize) -> Result<Vec<SampledEdge>> {
    let lengths = model.edge_lengths(brep)?;
    let mut edges: Vec<_> = lengths
        .into_iter()
        .map(|length| SampledEdge {
            length,
            ..Default::default()
        })
        .collect();
    let proper: Vec<EdgeId> = brep
        .edge_ids()
        .filter(|&edge| !brep[edge].degenerate)
        .collect();
    for batch in proper.chunks(BATCH_EDGES) {
        let points = model.sample_edges(brep, batch, &fractions(model, brep, batch, count)?)?;
        for (&edge, points) in batch
            .iter()
            .zip(points.chunks_exact(count + 1 + CONVEXITY_POINTS))
        {
            let [left, right] = brep.sides(edge).map(|coedge| brep[coedge].face);
            let sampled = &mut edges[edge.index()];
            sampled.points = points[..count].to_vec();
            sampled.middle = Some(points[count]);
            sampled.convexity = Some(if left == right {
                Convexity::Smooth
            } else {
                convexity(&points[count + 1..])
            });
        }
    }
    Ok(edges)
}

/// Shares of each edge's parameter range: `count` at equal arc length, the middle, and those for convexity.
fn fractions(model: &Model, brep: &Brep, edges: &[EdgeId], count: usize) -> Result<Vec<f64>> {
    // Lines and circles are already parametrised by arc length.
    let is_even = |edge: EdgeId| matches!(brep[edge].curve, Curve::Line(_) | Curve::Circle { .. });
    let uneven: Vec<EdgeId> = edges
        .iter()
        .copied()
        .filter(|&edge| !is_even(edge))
        .collect();
    let polylines = model.sample_curves(&uneven, POLYLINE_POINTS)?;
    let mut polylines = polylines.chunks_exact(POLYLINE_POINTS);

    let mut fractions = Vec::new();
    for &edge in edges {
        let wanted = evenly(count).chain([0.5]);
        match (!is_even(edge)).then(|| polylines.next()).flatten() {
            Some(polyline) => fractions.extend(at_arc_lengths(polyline, wanted)),
            None => fractions.extend(wanted),
        }
        fractions.extend(evenly(CONVEXITY_POINTS));
    }
    Ok(fractions)
}

pub(super) fn evenly(count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |index| index as f64 / (count - 1) as f64)
}

/// Turns shares of a polyline's length into shares of its parameter range.
fn at_arc_lengths(
    polyline: &[DVec3],
    shares: impl Iterator<Item = f64>,
) -> impl Iterator<Item = f64> {
    let mut lengths = vec![0.0];
    for pair in polyline.windows(2) {
        lengths.push(lengths[lengths.len() - 1] + pair[0].distance(pair[1]));
    }
    let segments = lengths.len() - 1;
    shares.map(move |share| {
        let length = share * lengths[segments];
        let end = lengths
            .partition_point(|&reached| reached < length)
            .clamp(1, segments);
        let span = lengths[end] - lengths[end - 1];
        let within = if span > 0.0 {
            (length - lengths[end - 1]) / span
        } else {
            0.0
        };
        ((end - 1) as f64 + within) / segments as f64
    })
}

fn convexity(points: &[EdgePoint]) -> Convexity {
    let sum = |term: fn(&EdgePoint) -> f64| points.iter().map(term).sum::<f64>();
    if sum(|point| point.left.dot(point.right)) / points.len() as f64
        > SMOOTH_ANGLE_DEGREES.to_radians().cos()
    {
        Convexity::Smooth
    } else if sum(|point| point.left.cross(point.right).dot(point.tangent)) > 0.0 {
        Convexity::Convex
    } else {
        Convexity::Concave
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded_cases(64))]

        #[test]
        fn arc_length_undoes_an_uneven_parameter(power in 1.0..3.0_f64, share in 0.05..=1.0_f64) {
            let polyline: Vec<_> = evenly(POLYLINE_POINTS).map(|t| DVec3::X * t.powf(power)).collect();
            let parameter = at_arc_lengths(&polyline, [share].into_iter()).next().unwrap();
            prop_assert!((parameter.powf(power) - share).abs() < 1e-4);
        }
    }
}
