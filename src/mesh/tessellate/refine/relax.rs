//! Evens out the edge lengths of a sized mesh.

use glam::DVec2;

use super::Refiner;
use crate::error::Result;
use crate::mesh::VertexId;

const SWEEPS: usize = 4;

impl Refiner<'_> {
    pub(super) fn relax(&mut self) -> Result<()> {
        let inner: Vec<VertexId> = self
            .mesh
            .vertices()
            .filter(|&vertex| self.node(vertex).point.is_none())
            .collect();
        for _ in 0..SWEEPS {
            for &vertex in &inner {
                let place = self.balanced_place(vertex);
                if self.can_move(vertex, place) {
                    self.nodes[vertex.index()].probe.place = place;
                }
            }
            let places: Vec<_> = inner.iter().map(|&vertex| self.place(vertex)).collect();
            let sizes: Vec<_> = inner.iter().map(|&vertex| self.node(vertex).size).collect();
            for (vertex, (probe, metric)) in inner
                .iter()
                .zip(self.surface.probes_with_metrics(&places, &sizes)?)
            {
                let node = &mut self.nodes[vertex.index()];
                (node.probe, node.metric) = (probe, metric);
            }
            self.flip_until_delaunay(self.mesh.edges().collect());
        }
        Ok(())
    }

    /// One step towards the place where all the vertex's edges are equally long in their metrics.
    fn balanced_place(&self, vertex: VertexId) -> DVec2 {
        let own = self.node(vertex);
        let spokes: Vec<(DVec2, f64)> = (self
            .mesh
            .neighbours(vertex)
            .map(|neighbour| self.node(neighbour)))
        .map(|other| {
            let arm = other.probe.place - own.probe.place;
            // The other end's metric may be sheared differently, so only its size is taken.
            (
                arm,
                arm.dot(own.metric * arm).sqrt() * own.size / own.size.midpoint(other.size),
            )
        })
        .collect();
        let mean = spokes.iter().map(|spoke| spoke.1).sum::<f64>() / spokes.len() as f64;
        let pull: DVec2 = spokes
            .iter()
            .map(|&(arm, length)| arm * (1.0 - 0.8 * mean / length))
            .sum();
        own.probe.place + 1.4 * pull / spokes.len() as f64
    }

    /// Whether each triangle round the vertex would keep a fair part of its area.
    fn can_move(&self, vertex: VertexId, place: DVec2) -> bool {
        self.mesh.outgoing(vertex).all(|half| {
            let [b, c] =
                [self.mesh.target(half), self.mesh.opposite(half)].map(|other| self.place(other));
            let area = |a: DVec2| (b - a).perp_dot(c - a);
            area(place) > 0.3 * area(self.place(vertex))
        })
    }
}
