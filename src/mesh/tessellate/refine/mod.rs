//! Refines a face's triangles in its chart. The worst edge is halved first, and flips keep the
//! mesh Delaunay in the metric that the surface's curvature and the mesh sizes call for.

mod finish;
mod inspect;
mod relax;

use std::collections::BinaryHeap;

use glam::{DMat2, DVec2};
use rustc_hash::FxHashSet;

use super::check_triangle_count;
use super::outline::Outline;
use super::sizes::graded;
use super::surface::{Probe, Surface};
use super::wireframe::Wireframe;
use crate::error::{Error, Result};
use crate::formats::mesh::adjacency::{self, NONE};
use crate::mesh::{EdgeId, FaceId, HalfEdgeMesh, TriangleMesh, VertexId};

/// The longest edge, as a multiple of the size, in each pass. Relaxing comes between passes.
const LONGEST: [f64; 4] = [1.5, 1.33, 1.3, 1.3];
/// How fast triangles may grow away from a boundary that is finer than the size asked for.
const GROWTH: f64 = 0.4;
/// Flips under a varying metric can cycle, so each edge that is queued pays for this many.
const FLIPS_PER_EDGE: usize = 64;

#[derive(Clone, Copy)]
struct Node {
    probe: Probe,
    metric: DMat2,
    /// The size that was asked for here.
    wanted: f64,
    /// The size to use: less than `wanted` near fine parts of the boundary.
    size: f64,
    /// Its index in the wireframe, if it is on the face's boundary.
    point: Option<u32>,
}

pub(super) struct Refiner<'a> {
    surface: &'a Surface<'a>,
    /// Only its links are used: places are in `nodes`.
    mesh: HalfEdgeMesh,
    nodes: Vec<Node>,
    /// The face's own size.
    size: f64,
    /// How many triangles the other faces have so far.
    spent: usize,
}

impl<'a> Refiner<'a> {
    /// The outline's nodes keep their indices.
    pub fn new(
        surface: &'a Surface,
        outline: &Outline,
        wireframe: &Wireframe,
        mut triangles: Vec<[u32; 3]>,
        size: f64,
        spent: usize,
    ) -> Result<Self> {
        let mut twins = adjacency::pair_sides(&triangles)
            .map_err(|_| Error::internal("a filling overlaps itself"))?;
        // A slit has the face on both sides, and is a boundary all the same.
        let segments: FxHashSet<_> = outline
            .segments()
            .map(|(corner, next)| [corner.node, next])
            .collect();
        for (side, twin) in (0..).zip(&mut twins) {
            if segments.contains(&adjacency::ends(&triangles, side)) {
                *twin = NONE;
            }
        }
        let mut nodes = boundary_nodes(surface, outline, wireframe)?;
        for copied in adjacency::split_pinches(&mut triangles, &twins, nodes.len()) {
            nodes.push(nodes[copied as usize]);
        }
        let vertices = nodes.iter().map(|node| node.probe.position).collect();
        let mesh = HalfEdgeMesh::from_twins(
            TriangleMesh {
                vertices,
                triangles,
            },
            twins,
        );
        Ok(Self {
            surface,
            mesh,
            nodes,
            size,
            spent,
        })
    }

    pub fn refine(&mut self, is_sized: bool) -> Result<()> {
        self.flip_until_delaunay(self.mesh.edges().collect());
        for (pass, &longest) in
            LONGEST
                .iter()
                .enumerate()
                .take(if is_sized { LONGEST.len() } else { 1 })
        {
            if pass > 0 {
                self.relax()?;
            }
            self.split_bad_edges(self.mesh.edges().collect(), longest)?;
        }
        if !self.surface.geometry.faces[self.surface.face].planar {
            self.split_bad_triangles()?;
        }
        Ok(())
    }

    fn node(&self, vertex: VertexId) -> &Node {
        &self.nodes[vertex.index()]
    }

    fn place(&self, vertex: VertexId) -> DVec2 {
        self.node(vertex).probe.place
    }

    fn corners(&self, face: FaceId) -> [Probe; 3] {
        self.mesh
            .sides(face)
            .map(|side| self.node(self.mesh.vertex(side)).probe)
    }

    /// Splits `edges`, and those that this changes, until none is too long or strays too far.
    fn split_bad_edges(&mut self, mut edges: Vec<EdgeId>, longest: f64) -> Result<()> {
        let mut worst_first = BinaryHeap::new();
        loop {
            edges.sort_unstable();
            edges.dedup();
            for edge in edges
                .drain(..)
                .filter(|&edge| !self.mesh.is_boundary_edge(edge))
            {
                let ends = self.sorted_ends(edge);
                let [a, b] = ends.map(|end| self.node(end));
                let for_size = a.probe.position.distance(b.probe.position)
                    / (longest * a.size.midpoint(b.size));
                let excess = self.surface.excess(&a.probe, &b.probe)?.max(for_size);
                if excess > 1.0 {
                    worst_first.push((excess.to_bits(), edge, ends));
                }
            }
            let Some((_, edge, ends)) = worst_first.pop() else {
                return Ok(());
            };
            if self.sorted_ends(edge) == ends {
                edges = self.split_and_flip(edge)?;
            }
        }
    }

    fn sorted_ends(&self, edge: EdgeId) -> [VertexId; 2] {
        let [a, b] = self.mesh.ends(edge);
        [a.min(b), a.max(b)]
    }

    /// Returns the edges that have changed.
    fn split_and_flip(&mut self, edge: EdgeId) -> Result<Vec<EdgeId>> {
        let middle = self.split(edge)?;
        let rim = self
            .mesh
            .outgoing(middle)
            .map(|half| self.mesh.edge(self.mesh.next(half)));
        let mut changed: Vec<_> = self.mesh.spokes(middle).map(|(spoke, _)| spoke).collect();
        let flipped = self.flip_until_delaunay(rim.collect());
        changed.extend(flipped);
        Ok(changed)
    }

    fn split(&mut self, edge: EdgeId) -> Result<VertexId> {
        check_triangle_count((self.spent + self.mesh.faces().len()) as f64)?;
        let [a, b] = self.mesh.ends(edge).map(|end| *self.node(end));
        let reach = a.probe.position.distance(b.probe.position) / 2.0;
        let mut wanted = a.wanted.midpoint(b.wanted);
        if self.size.is_finite() {
            wanted = graded(self.size, [(a.wanted, reach), (b.wanted, reach)]).unwrap_or(wanted);
        }
        let size = wanted.min(a.size.min(b.size) + GROWTH * reach);
        let place = a.probe.place.midpoint(b.probe.place);
        let (probe, metric) = self.surface.probes_with_metrics(&[place], &[size])?[0];
        self.nodes.push(Node {
            probe,
            metric,
            wanted,
            size,
            point: None,
        });
        self.mesh
            .split_edge(edge, probe.position)
            .map_err(Error::internal)
    }

    /// Lawson's flips, starting from `pending`. Returns the edges that were flipped.
    fn flip_until_delaunay(&mut self, mut pending: Vec<EdgeId>) -> Vec<EdgeId> {
        let allowance = FLIPS_PER_EDGE * pending.len();
        let mut flipped = Vec::new();
        while let Some(edge) = pending.pop().filter(|_| flipped.len() < allowance) {
            if self.wants_flip(edge) && self.mesh.flip_edge(edge).is_ok() {
                flipped.push(edge);
                let half = self.mesh.half_of(edge);
                for half in std::iter::once(half).chain(self.mesh.twin(half)) {
                    pending.extend(
                        [self.mesh.next(half), self.mesh.previous(half)]
                            .map(|side| self.mesh.edge(side)),
                    );
                }
            }
        }
        flipped
    }

    /// Whether the angles opposite the edge sum to more than π, and the flip would fold nothing.
    fn wants_flip(&self, edge: EdgeId) -> bool {
        let half = self.mesh.half_of(edge);
        let Some(twin) = self.mesh.twin(half) else {
            return false;
        };
        let quad = [
            self.mesh.vertex(half),
            self.mesh.vertex(twin),
            self.mesh.opposite(half),
            self.mesh.opposite(twin),
        ];
        let [a, b, c, d] = quad.map(|vertex| self.place(vertex));
        let (abc, bad) = ((a - c).perp_dot(b - c), (b - d).perp_dot(a - d));
        let (cad, dbc) = ((a - c).perp_dot(d - c), (b - d).perp_dot(c - d));
        if cad.min(dbc) <= 1e-9 * (abc + bad) {
            return false;
        }
        // Only the metrics' shapes count, so that none near a tip outweighs the rest.
        let shapes = quad
            .iter()
            .map(|&vertex| self.node(vertex).metric)
            .filter(|metric| metric.determinant() > 0.0);
        let metric: DMat2 = shapes
            .map(|metric| metric / metric.determinant().sqrt())
            .sum();
        let cosines = [(a - c).dot(metric * (b - c)), (a - d).dot(metric * (b - d))];
        // The sum of the two cotangents, times both areas.
        cosines[0] * bad + cosines[1] * abc < -1e-6 * abc * bad
    }
}

fn boundary_nodes(
    surface: &Surface,
    outline: &Outline,
    wireframe: &Wireframe,
) -> Result<Vec<Node>> {
    let wanted: Vec<f64> = outline
        .nodes
        .iter()
        .map(|node| wireframe.sizes[node.point as usize])
        .collect();
    let mut longest_segment = vec![0.0_f64; wanted.len()];
    for (corner, next) in outline.segments() {
        let ends = [corner.node as usize, next as usize];
        let [a, b] = ends.map(|node| wireframe.points[outline.nodes[node].point as usize]);
        ends.iter()
            .for_each(|&node| longest_segment[node] = longest_segment[node].max(a.distance(b)));
    }
    let size = |(&wanted, &segment): (&f64, &f64)| {
        if wanted.is_finite() && segment > 0.0 {
            wanted.min(1.5 * segment)
        } else {
            wanted
        }
    };
    let sizes: Vec<f64> = wanted.iter().zip(&longest_segment).map(size).collect();
    let places: Vec<DVec2> = outline.nodes.iter().map(|node| node.place).collect();
    let probes = surface
        .probes_with_metrics(&places, &sizes)?
        .into_iter()
        .enumerate();
    let node = |(i, (probe, metric))| -> Node {
        let i: usize = i;
        Node {
            probe,
            metric,
            wanted: wanted[i],
            size: sizes[i],
            point: Some(outline.nodes[i].point),
        }
    };
    Ok(probes.map(node).collect())
}
