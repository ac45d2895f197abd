//! A graph of the part that does not depend on its placement, its size or its exporter.
//!
//! Neighbouring faces on one surface form a *region*, so seams and split walls vanish. A directed
//! *link* joins two regions along each stretch of shared boundary, and also joins near regions that
//! lie on one surface, share an axis or face each other. Each is described only by angles, and by
//! lengths measured in the boundary's own frame relative to the body's size.
//!
//! Trained models depend on every column: a change needs a new [`RegionGraph::VERSION`] beside this one.

mod body;
mod describe;
mod extent;
mod outline;
mod relations;
mod surfaces;

use serde::{Deserialize, Serialize};

use crate::brep::{Brep, Curve, EdgeId, EdgePoint, Surface};
use crate::error::Result;
use crate::kernel::model::Model;

pub(crate) use outline::Outline;
pub(crate) use surfaces::Sided;

/// Points on an edge that is curved, or that bounds a curved face.
const CURVED_EDGE_POINTS: usize = 17;

#[derive(Serialize, Deserialize)]
pub(crate) struct RegionGraph {
    /// The region of each face.
    pub face_region: Vec<u32>,
    /// Regions × [`Self::REGION_COLUMNS`].
    pub region_features: Vec<f32>,
    /// The region that each link belongs to and the one that it leads to, sorted by the first.
    pub link_regions: Vec<[u32; 2]>,
    /// Links × [`Self::LINK_COLUMNS`].
    pub link_features: Vec<f32>,
}

impl RegionGraph {
    pub const VERSION: u32 = 1;
    pub const REGION_COLUMNS: usize = describe::REGION_COLUMNS;
    pub const LINK_COLUMNS: usize = describe::LINK_COLUMNS;

    pub fn new(outline: &Outline) -> Self {
        let bodies = body::summarise(outline);
        let relations = relations::find(outline, &bodies);
        let describer = describe::Describer::new(outline, &bodies, &relations);
        let mut graph = Self {
            face_region: outline
                .face_region
                .iter()
                .map(|&region| region as u32)
                .collect(),
            region_features: Vec::new(),
            link_regions: Vec::new(),
            link_features: Vec::new(),
        };
        for (index, region) in outline.regions.iter().enumerate() {
            graph.region_features.extend(describer.region(index));
            for chain in region.chains.clone() {
                graph
                    .link_regions
                    .push([index as u32, outline.chains[chain].other as u32]);
                graph.link_features.extend(describer.boundary_link(chain));
            }
            for &(other, relation) in &relations[index] {
                graph.link_regions.push([index as u32, other as u32]);
                graph
                    .link_features
                    .extend(describer.distant_link(index, other, relation));
            }
        }
        graph
    }
}

impl Outline {
    /// Evaluates `model`, whose closed B-rep is `brep` and whose faces have `areas`.
    pub fn of(model: &Model, brep: &Brep, areas: &[f64]) -> Result<Self> {
        let is_flat = |edge: EdgeId| {
            let between_planes = brep
                .sides(edge)
                .iter()
                .all(|&side| matches!(brep[brep[side].face].surface, Surface::Plane { .. }));
            between_planes && matches!(brep[edge].curve, Curve::Line(_))
        };
        let (flat, curved): (Vec<_>, Vec<_>) = brep
            .edge_ids()
            .filter(|&edge| !brep[edge].degenerate)
            .partition(|&edge| is_flat(edge));
        let mut edge_points: Vec<Vec<EdgePoint>> = vec![Vec::new(); brep.edges.len()];
        for (edges, count) in [(flat, 2), (curved, CURVED_EDGE_POINTS)] {
            let fractions: Vec<_> = edges
                .iter()
                .flat_map(|_| super::sampling::evenly(count))
                .collect();
            for (edge, points) in edges.iter().zip(
                model
                    .sample_edges(brep, &edges, &fractions)?
                    .chunks_exact(count),
            ) {
                edge_points[edge.index()] = points.to_vec();
            }
        }
        Ok(Self::new(brep, &edge_points, areas))
    }
}
