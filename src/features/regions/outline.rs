//! Merges faces into regions, and their edges into chains.

use std::ops::Range;

use glam::DVec3;

use super::extent::Extent;
use super::surfaces::Sided;
use crate::brep::{Brep, CoedgeId, EdgePoint, FaceId};
use crate::disjoint_sets::DisjointSets;

/// Lengths within this share of the body's size count as equal.
const TOLERANCE: f64 = 1e-4;

pub(crate) struct Outline {
    pub face_region: Vec<usize>,
    pub regions: Vec<Region>,
    pub(super) chains: Vec<Chain>,
}

pub(crate) struct Region {
    pub sided: Sided,
    /// Counted from 0 among the bodies that are present.
    pub(super) body: usize,
    /// The side of a cube with the area of the region's body: the unit of all lengths.
    pub(super) unit: f64,
    pub area: f64,
    pub(super) perimeter: f64,
    /// Of the boundary.
    pub centre: DVec3,
    pub(super) extent: Extent,
    pub(super) chains: Range<usize>,
}

/// A stretch of a region's boundary with one other region across it.
pub(super) struct Chain {
    pub own: usize,
    pub other: usize,
    /// The same stretch, seen from the other region.
    pub mate: usize,
    /// The chains of its closed ring, in order.
    pub ring: Range<usize>,
    /// In order, each with the length that it stands for.
    pub stations: Vec<(EdgePoint, f64)>,
    pub length: f64,
}

impl Chain {
    pub fn start(&self) -> EdgePoint {
        self.stations[0].0
    }

    pub fn end(&self) -> EdgePoint {
        self.stations[self.stations.len() - 1].0
    }

    pub fn is_closed(&self) -> bool {
        self.ring.len() == 1
    }

    /// The means of some quantities over its length.
    pub fn mean<const N: usize>(&self, values: impl Fn(&EdgePoint) -> [f64; N]) -> [f64; N] {
        self.stations
            .iter()
            .fold([0.0; N], |sums, (point, weight)| {
                let values = values(point);
                std::array::from_fn(|index| sums[index] + values[index] * weight / self.length)
            })
    }
}

impl Region {
    pub fn tolerance(&self) -> f64 {
        TOLERANCE * self.unit
    }
}

impl Outline {
    /// `edge_points` holds points along each edge, and none for a degenerate one.
    pub(super) fn new(brep: &Brep, edge_points: &[Vec<EdgePoint>], areas: &[f64]) -> Self {
        let tracer = Tracer { brep, edge_points };
        let faces = single_faces(&tracer, areas);
        let mut sets = DisjointSets::new(faces.len());
        for edge in brep.edge_ids() {
            let Some(point) = edge_points[edge.index()].first() else {
                continue;
            };
            let [a, b] = brep.sides(edge).map(|side| brep[side].face.index());
            if faces[a]
                .sided
                .coincides(&faces[b].sided, point.position, faces[a].tolerance())
            {
                sets.join(a, b);
            }
        }
        let face_region = sets.labels();
        let (mut regions, mut members) = (Vec::<Region>::new(), Vec::<Vec<CoedgeId>>::new());
        for (face, region) in faces.into_iter().enumerate() {
            match regions.get_mut(face_region[face]) {
                Some(first) => first.area += region.area,
                None => {
                    regions.push(region);
                    members.push(Vec::new());
                }
            }
            members[face_region[face]].extend(brep.faces[face].coedges.clone().map(CoedgeId));
        }
        let mut outline = Self {
            face_region,
            regions,
            chains: Vec::new(),
        };
        outline.trace_chains(&tracer, &members);
        outline
    }

    fn trace_chains(&mut self, tracer: &Tracer, members: &[Vec<CoedgeId>]) {
        let (brep, face_region) = (tracer.brep, &self.face_region);
        let across = |coedge: CoedgeId| face_region[brep.across(coedge).index()];
        let is_boundary = |coedge: CoedgeId| {
            !brep[brep[coedge].edge].degenerate
                && across(coedge) != face_region[brep[coedge].face.index()]
        };
        let mut chain_of = vec![None; brep.coedges.len()];
        let mut first_coedges = Vec::new();
        for (own, (region, coedges)) in self.regions.iter_mut().zip(members).enumerate() {
            let first_chain = self.chains.len();
            for &start in coedges {
                if !is_boundary(start) || chain_of[start.index()].is_some() {
                    continue;
                }
                let mut ring = tracer.ring(start, is_boundary);
                let corner = ring
                    .iter()
                    .position(|&coedge| across(coedge) != across(ring[ring.len() - 1]));
                ring.rotate_left(corner.unwrap_or(0));
                let stretches: Vec<_> = ring.chunk_by(|&a, &b| across(a) == across(b)).collect();
                let ring = self.chains.len()..self.chains.len() + stretches.len();
                for stretch in stretches {
                    stretch
                        .iter()
                        .for_each(|coedge| chain_of[coedge.index()] = Some(self.chains.len()));
                    first_coedges.push(stretch[0]);
                    let stations: Vec<_> = stretch
                        .iter()
                        .flat_map(|&coedge| tracer.stations(coedge))
                        .collect();
                    let length = stations
                        .iter()
                        .map(|(_, weight)| weight)
                        .sum::<f64>()
                        .max(1e-9 * region.unit);
                    self.chains.push(Chain {
                        own,
                        other: across(stretch[0]),
                        mate: 0,
                        ring: ring.clone(),
                        stations,
                        length,
                    });
                }
            }
            region.chains = first_chain..self.chains.len();
            region.measure(&self.chains[first_chain..]);
        }
        for (index, (chain, first)) in self.chains.iter_mut().zip(first_coedges).enumerate() {
            chain.mate = chain_of[brep[first].mate.index()].unwrap_or(index);
        }
    }
}

impl Region {
    fn measure(&mut self, chains: &[Chain]) {
        self.perimeter = chains
            .iter()
            .map(|chain| chain.length)
            .sum::<f64>()
            .max(1e-9 * self.unit);
        let stations = chains.iter().flat_map(|chain| &chain.stations);
        self.centre = stations
            .map(|(point, weight)| point.position * weight)
            .sum::<DVec3>()
            / self.perimeter;
        // A chain's first point is the last of the one before.
        self.extent = Extent::new(
            chains
                .iter()
                .flat_map(|chain| &chain.stations[1..])
                .map(|(point, _)| point.position)
                .collect(),
        );
    }
}

/// Each face as a region of its own, with no boundary yet.
fn single_faces(tracer: &Tracer, areas: &[f64]) -> Vec<Region> {
    let brep = tracer.brep;
    let mut regions = Vec::new();
    for (body, faces) in brep.faces.chunk_by(|a, b| a.body == b.body).enumerate() {
        let range = regions.len()..regions.len() + faces.len();
        let unit = (areas[range.clone()]
            .iter()
            .map(|area| area.abs())
            .sum::<f64>()
            / 6.0)
            .sqrt()
            .max(1e-12);
        regions.extend(range.zip(faces).map(|(index, face)| Region {
            sided: Sided::new(face.surface, face.reversed, || {
                tracer.face_points(FaceId(index as u32))
            }),
            body,
            unit,
            area: areas[index].abs().max(1e-12 * unit * unit),
            perimeter: 0.0,
            centre: DVec3::ZERO,
            extent: Extent::default(),
            chains: 0..0,
        }));
    }
    regions
}

struct Tracer<'a> {
    brep: &'a Brep,
    edge_points: &'a [Vec<EdgePoint>],
}

impl Tracer<'_> {
    fn points(&self, coedge: CoedgeId) -> Vec<EdgePoint> {
        let points = &self.edge_points[self.brep[coedge].edge.index()];
        if self.brep[coedge].reversed {
            points.iter().rev().map(|point| point.reversed()).collect()
        } else {
            points.clone()
        }
    }

    fn face_points(&self, face: FaceId) -> Vec<EdgePoint> {
        self.brep[face]
            .coedges
            .clone()
            .flat_map(|coedge| self.points(CoedgeId(coedge)))
            .collect()
    }

    /// The points of a coedge with their weights by the trapezoid rule.
    fn stations(&self, coedge: CoedgeId) -> Vec<(EdgePoint, f64)> {
        let points = self.points(coedge);
        let weight = |at: usize| {
            let neighbours = [at.saturating_sub(1), (at + 1).min(points.len() - 1)];
            neighbours
                .iter()
                .map(|&other| points[other].position.distance(points[at].position) / 2.0)
                .sum()
        };
        (0..points.len())
            .map(|at| (points[at], weight(at)))
            .collect()
    }

    /// Follows a region's boundary from `start`, stepping over the edges inside the region.
    fn ring(&self, start: CoedgeId, is_boundary: impl Fn(CoedgeId) -> bool) -> Vec<CoedgeId> {
        let brep = self.brep;
        let (mut ring, mut coedge) = (vec![start], brep[start].next);
        // Each step is a permutation of the coedges, so the walk returns to its start.
        while coedge != start {
            if is_boundary(coedge) {
                ring.push(coedge);
            } else if !brep[brep[coedge].edge].degenerate {
                coedge = brep[coedge].mate;
            }
            coedge = brep[coedge].next;
        }
        ring
    }
}
