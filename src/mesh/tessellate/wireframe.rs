//! The points on a model's vertices and edges, which the faces share.

use glam::DVec3;
use rustc_hash::{FxHashMap, FxHashSet};

use super::divide::{Divider, Survey};
use super::sizes::SizeField;
use super::{Tolerance, check_triangle_count};
use crate::disjoint_sets::DisjointSets;
use crate::error::Result;
use crate::formats::mesh::adjacency::edge_key;
use crate::kernel::mesh::Geometry;

/// An edge shorter than this share of the model's diagonal is taken as a point.
const NO_LENGTH: f64 = 1e-9;

/// A point of an edge.
#[derive(Clone, Copy)]
pub(super) struct Stop {
    pub parameter: f64,
    /// An index into [`Wireframe::points`].
    pub point: u32,
}

pub(super) struct Wireframe {
    /// The model's vertices, then the points within edges.
    pub points: Vec<DVec3>,
    /// The size wanted at each point.
    pub sizes: Vec<f64>,
    /// For each edge, by rising parameter, ends included. Empty for an edge with no length.
    pub stops: Vec<Vec<Stop>>,
}

impl Wireframe {
    pub fn new(
        geometry: &Geometry,
        survey: &Survey,
        sizes: &SizeField,
        tolerance: Tolerance,
    ) -> Result<Self> {
        let has_length = |&edge: &usize| survey.lengths[edge] > NO_LENGTH * survey.diagonal;
        let (edges, specks): (Vec<usize>, Vec<usize>) =
            (0..geometry.edges.len()).partition(has_length);
        let divider = |edge: usize| Divider {
            geometry,
            sizes,
            tolerance,
            edge,
            length: survey.lengths[edge],
        };
        let mut segments = vec![0.0; geometry.edges.len()];
        for &edge in &edges {
            segments[edge] = divider(edge).estimate()?;
        }
        // A face has about a triangle for each segment round it, and as a rule far more.
        let uses = geometry.coedges.iter();
        check_triangle_count(uses.map(|coedge| segments[coedge.edge as usize]).sum())?;

        let ends = merged_ends(geometry, &specks);
        let fewest_segments = fewest_segments(geometry, &ends, &edges);

        let mut wireframe = Self {
            points: geometry.vertices.clone(),
            sizes: (0..geometry.vertices.len())
                .map(|vertex| sizes.at_vertex(vertex))
                .collect(),
            stops: vec![Vec::new(); geometry.edges.len()],
        };
        for edge in edges {
            let [start, end] = ends[edge];
            let points = divider(edge).divide(fewest_segments[edge])?;
            let [first, last] = geometry.edges[edge].range;
            wireframe.stops[edge] = vec![
                Stop {
                    parameter: first,
                    point: start,
                },
                Stop {
                    parameter: last,
                    point: end,
                },
            ];
            wireframe.insert(geometry, edge, &points[1..points.len() - 1])?;
        }
        Ok(wireframe)
    }

    /// Halves segments, each given as an edge and the index of its first stop.
    pub fn halve(&mut self, geometry: &Geometry, mut segments: Vec<(usize, usize)>) -> Result<()> {
        segments.sort_unstable();
        segments.dedup();
        for group in segments.chunk_by(|a, b| a.0 == b.0) {
            let middle = |&(edge, index): &(usize, usize)| {
                let [a, b] = [index, index + 1].map(|stop| self.stops[edge][stop]);
                let size = self.sizes[a.point as usize].midpoint(self.sizes[b.point as usize]);
                (a.parameter.midpoint(b.parameter), size)
            };
            let middles: Vec<_> = group.iter().map(middle).collect();
            self.insert(geometry, group[0].0, &middles)?;
        }
        Ok(())
    }

    /// Adds points to an edge, each a parameter and a size.
    fn insert(&mut self, geometry: &Geometry, edge: usize, points: &[(f64, f64)]) -> Result<()> {
        let parameters: Vec<f64> = points.iter().map(|point| point.0).collect();
        for (&(parameter, size), on_curve) in
            points.iter().zip(geometry.curve_points(edge, &parameters)?)
        {
            self.stops[edge].push(Stop {
                parameter,
                point: self.points.len() as u32,
            });
            self.points.push(on_curve.position);
            self.sizes.push(size);
        }
        self.stops[edge].sort_by(|a, b| a.parameter.total_cmp(&b.parameter));
        check_triangle_count(self.points.len() as f64)
    }
}

/// Each edge's two points. The vertices that `specks` join are one point.
fn merged_ends(geometry: &Geometry, specks: &[usize]) -> Vec<[u32; 2]> {
    let count = geometry.vertices.len();
    let mut vertices = DisjointSets::new(count);
    // A degenerate edge may lack its vertices.
    let ends = |edge: usize| {
        Some(geometry.edges[edge].vertices.map(|vertex| vertex as usize))
            .filter(|&[a, b]| a.max(b) < count)
    };
    for [a, b] in specks.iter().filter_map(|&edge| ends(edge)) {
        vertices.join(a, b);
    }
    let roots = |edge| ends(edge).map_or([0; 2], |ends| ends.map(|end| vertices.root(end) as u32));
    (0..geometry.edges.len()).map(roots).collect()
}

/// How many segments each of `edges` needs so that no two segments join the same two points.
fn fewest_segments(geometry: &Geometry, ends: &[[u32; 2]], edges: &[usize]) -> Vec<usize> {
    // The two sides of a face with no area are meant to fall together.
    let is_straight =
        |coedge: usize| geometry.edges[geometry.coedges[coedge].edge as usize].straight;
    let slivers = (0..geometry.faces.len())
        .map(|face| geometry.coedges_of(face))
        .filter(|coedges| coedges.len() == 2 && coedges.clone().all(is_straight));
    let sliver_sides: FxHashSet<usize> = slivers
        .flatten()
        .map(|coedge| geometry.coedges[coedge].edge as usize)
        .collect();

    let mut rivals: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
    for &edge in edges {
        rivals.entry(edge_key(ends[edge])).or_default().push(edge);
    }
    let mut fewest = vec![1; ends.len()];
    for rivals in rivals.values() {
        // Where a solid touches itself along a line, its two edges get different points, so that
        // they stay apart even if the mesh is welded by position.
        let mut straight = 0;
        for &edge in rivals.iter().filter(|edge| !sliver_sides.contains(edge)) {
            fewest[edge] = if ends[edge][0] == ends[edge][1] {
                3
            } else if geometry.edges[edge].straight {
                straight += 1;
                straight
            } else {
                rivals.len().min(2)
            };
        }
    }
    fewest
}
