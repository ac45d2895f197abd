//! Readies a face's triangles to be joined to those of the other faces.

use rustc_hash::FxHashSet;

use super::Refiner;
use crate::error::Result;
use crate::formats::mesh::adjacency::edge_key;
use crate::mesh::tessellate::patch::PatchNode;
use crate::mesh::tessellate::wireframe::Wireframe;
use crate::mesh::{EdgeId, HalfEdgeId};

impl Refiner<'_> {
    /// Splits each inner edge that joining would turn into a loop, or into a copy of another edge:
    /// one that reaches both sides of a seam, or that another face has drawn too.
    /// `joined` holds the pairs of wireframe points that have an edge.
    pub fn separate(&mut self, joined: &mut FxHashSet<u64>) -> Result<()> {
        let mut to_boundary = FxHashSet::default();
        let mut pending: Vec<EdgeId> = self.mesh.edges().collect();
        // Halving always parts two edges; the bound is for outlines that are degenerate throughout.
        let mut allowance = 4 * pending.len();
        while let Some(edge) = pending.pop().filter(|_| allowance > 0) {
            if self.mesh.is_boundary_edge(edge) || self.is_merged_away(edge) {
                continue;
            }
            let [a, b] = self.mesh.ends(edge);
            let is_unique = match (self.node(a).point, self.node(b).point) {
                (Some(a), Some(b)) => a != b && joined.insert(edge_key([a, b])),
                (Some(point), None) => to_boundary.insert((b, point)),
                (None, Some(point)) => to_boundary.insert((a, point)),
                (None, None) => true,
            };
            if !is_unique {
                allowance -= 1;
                let middle = self.split(edge)?;
                pending.extend(self.mesh.spokes(middle).map(|(spoke, _)| spoke));
            }
        }
        Ok(())
    }

    /// A triangle on a collapsed side is dropped, and its other two sides become one edge.
    /// This tells the one of them that is not counted.
    fn is_merged_away(&self, edge: EdgeId) -> bool {
        let mesh = &self.mesh;
        let is_collapsed = |half: HalfEdgeId| {
            mesh.twin(half).is_none()
                && self.node(mesh.vertex(half)).point == self.node(mesh.target(half)).point
        };
        let half = mesh.half_of(edge);
        std::iter::once(half).chain(mesh.twin(half)).any(|half| {
            let (before, after) = (mesh.previous(half), mesh.next(half));
            is_collapsed(before) || (is_collapsed(after) && mesh.twin(before).is_none())
        })
    }

    /// The volume between the triangles and the surface, on the side that they face.
    pub fn bulge(&self) -> Result<f64> {
        if self.surface.geometry.faces[self.surface.face].planar {
            return Ok(0.0);
        }
        let triangles = || self.mesh.faces().map(|face| self.corners(face));
        let centres: Vec<_> = triangles()
            .map(|[a, b, c]| (a.place + b.place + c.place) / 3.0)
            .collect();
        let caps = triangles()
            .zip(self.surface.probes(&centres)?)
            .map(|([a, b, c], centre)| {
                (b.position - a.position)
                    .cross(c.position - a.position)
                    .dot(centre.position - a.position)
                    / 2.0
            });
        // A paraboloid's mean height over a triangle is 3/4 of that at the centre.
        Ok(0.75 * caps.sum::<f64>())
    }

    pub fn finish(self, wireframe: &Wireframe) -> (Vec<PatchNode>, Vec<[u32; 3]>) {
        let nodes = self.nodes.iter().map(|node| PatchNode {
            place: node.probe.place,
            position: node.point.map_or(node.probe.position, |point| {
                wireframe.points[point as usize]
            }),
            point: node.point,
        });
        (nodes.collect(), self.mesh.into_triangles().triangles)
    }
}
