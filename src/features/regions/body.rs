//! What a region is compared with: its body's outer reach and main directions.

use std::ops::Range;

use glam::DVec3;

use super::extent::Extent;
use super::outline::{Outline, Region};
use super::surfaces::{parallel, perpendicular};
use crate::brep::Surface;

/// Directions past these, which only the smallest faces have, are ignored.
const MAX_DIRECTIONS: usize = 96;

pub(super) struct Body {
    pub regions: Range<usize>,
    pub extent: Extent,
    directions: Vec<Direction>,
    /// The greatest [`Alignment::swept`] of any main direction.
    pub most_swept: f64,
}

struct Direction {
    along: DVec3,
    /// The shares of the body's area in planes normal to it, in cylinders along it, and in cones and tori.
    planes: f64,
    cylinders: f64,
    turned: f64,
}

/// Shares of the body's area, by how they lie to a direction.
#[derive(Default)]
pub(super) struct Alignment {
    /// In planes normal to it.
    pub capped: f64,
    /// In planes and cylinders that contain it.
    pub walled: f64,
    pub cylinders: f64,
    pub turned: f64,
}

impl Alignment {
    /// The share that extrusions along the direction could have made.
    pub fn swept(&self) -> f64 {
        self.capped + self.walled
    }
}

impl Body {
    pub fn alignment(&self, direction: DVec3) -> Alignment {
        let mut shares = Alignment::default();
        for known in &self.directions {
            if parallel(known.along, direction) {
                shares.capped += known.planes;
                shares.walled += known.cylinders;
                shares.cylinders += known.cylinders;
                shares.turned += known.turned;
            } else if perpendicular(known.along, direction) {
                shares.walled += known.planes;
            }
        }
        shares
    }
}

pub(super) fn summarise(outline: &Outline) -> Vec<Body> {
    let mut bodies: Vec<Body> = Vec::new();
    for regions in outline.regions.chunk_by(|a, b| a.body == b.body) {
        let start = bodies.last().map_or(0, |body| body.regions.end);
        let mut points: Vec<_> = regions
            .iter()
            .flat_map(|region| region.extent.points())
            .copied()
            .collect();
        points.sort_unstable_by_key(|point| point.to_array().map(f64::to_bits));
        points.dedup();
        let mut body = Body {
            regions: start..start + regions.len(),
            extent: Extent::new(points),
            directions: directions(regions),
            most_swept: 0.0,
        };
        body.most_swept = body
            .directions
            .iter()
            .map(|known| body.alignment(known.along).swept())
            .fold(0.0, f64::max);
        bodies.push(body);
    }
    bodies
}

fn directions(regions: &[Region]) -> Vec<Direction> {
    let mut by_area: Vec<_> = regions.iter().collect();
    by_area.sort_by(|a, b| b.area.total_cmp(&a.area));
    let mut directions: Vec<Direction> = Vec::new();
    for region in by_area {
        let Some(along) = region
            .sided
            .normal()
            .or(region.sided.axis().map(|axis| axis.direction))
        else {
            continue;
        };
        let index = directions
            .iter()
            .position(|known| parallel(known.along, along))
            .unwrap_or(directions.len());
        if index == directions.len() && index < MAX_DIRECTIONS {
            directions.push(Direction {
                along,
                planes: 0.0,
                cylinders: 0.0,
                turned: 0.0,
            });
        }
        let Some(known) = directions.get_mut(index) else {
            continue;
        };
        let share = match region.sided.surface {
            Surface::Plane { .. } => &mut known.planes,
            Surface::Cylinder { .. } => &mut known.cylinders,
            _ => &mut known.turned,
        };
        *share += region.area / (6.0 * region.unit * region.unit);
    }
    directions
}
