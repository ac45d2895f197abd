//! The points on a model's vertices and edges, which the faces share.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::divide::{Divider, Survey};
use super::sizes::SizeField;
use super::{Tolerance, check_triangle_count};
use crate::error::Result;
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
        check_triangle_count(
            edges
                .iter()
                .map(|&edge| divider(edge).estimate())
                .sum::<Result<f64>>()?,
        )?;

        let merged = merge_ends(geometry, &specks);
        let ends = |edge: usize| {
            geometry.edges[edge]
                .vertices
                .map(|vertex| merged[vertex as usize])
        };
        let pair = |edge: usize| crate::formats::mesh::adjacency::edge_key(ends(edge));
        let mut edges_between: FxHashMap<u64, u32> = FxHashMap::default();
        edges
            .iter()
            .for_each(|&edge| *edges_between.entry(pair(edge)).or_default() += 1);

        let mut wireframe = Self {
            points: geometry.vertices.clone(),
            sizes: (0..geometry.vertices.len())
                .map(|vertex| sizes.at_vertex(vertex))
                .collect(),
            stops: vec![Vec::new(); geometry.edges.len()],
        };
        for edge in edges {
            let [start, end] = ends(edge);
            // No two segments may join the same two points.
            let has_rival = edges_between[&pair(edge)] > 1 && !geometry.edges[edge].straight;
            let fewest_segments = if start == end {
                3
            } else {
                1 + usize::from(has_rival)
            };
            let points = divider(edge).divide(fewest_segments)?;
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

/// For each vertex, the first of those that edges with no length join it to.
fn merge_ends(geometry: &Geometry, specks: &[usize]) -> Vec<u32> {
    let mut parents: Vec<u32> = (0..geometry.vertices.len() as u32).collect();
    let root = |parents: &[u32], mut vertex: u32| {
        while parents[vertex as usize] != vertex {
            vertex = parents[vertex as usize];
        }
        vertex
    };
    for ends in specks.iter().map(|&edge| geometry.edges[edge].vertices) {
        if ends.iter().all(|&vertex| (vertex as usize) < parents.len()) {
            let [a, b] = ends.map(|vertex| root(&parents, vertex));
            parents[a.max(b) as usize] = a.min(b);
        }
    }
    (0..parents.len() as u32)
        .map(|vertex| root(&parents, vertex))
        .collect()
}
