//! Finds the triangles that are wrong although their sides are all within the tolerances.

use glam::DVec2;
use rustc_hash::FxHashSet;

use super::{LONGEST, Refiner};
use crate::error::Result;
use crate::mesh::tessellate::surface::Probe;
use crate::mesh::{EdgeId, FaceId, angle_between};

const MAX_PASSES: usize = 8;

impl Refiner<'_> {
    pub(super) fn split_bad_triangles(&mut self) -> Result<()> {
        let mut sound = FxHashSet::default();
        for _ in 0..MAX_PASSES {
            let mut changed = Vec::new();
            for face in self.mesh.faces() {
                let triangle = self.mesh.as_triangles().triangles[face.index()];
                if sound.contains(&triangle) {
                    continue;
                }
                match self.side_to_split(face)? {
                    Some(edge) => changed.extend(self.split_and_flip(edge)?),
                    None => _ = sound.insert(triangle),
                }
            }
            if changed.is_empty() {
                break;
            }
            self.split_bad_edges(changed, LONGEST[LONGEST.len() - 1])?;
        }
        Ok(())
    }

    fn side_to_split(&self, face: FaceId) -> Result<Option<EdgeId>> {
        let mut edges = self.mesh.sides(face).map(|side| self.mesh.edge(side));
        edges.sort_by_key(|&edge| {
            let [a, b] = self.mesh.ends(edge).map(|end| self.place(end));
            std::cmp::Reverse(a.distance_squared(b).to_bits())
        });
        let Some(edge) = edges
            .into_iter()
            .find(|&edge| !self.mesh.is_boundary_edge(edge))
        else {
            return Ok(None);
        };
        let is_freeform = self.surface.geometry.faces[self.surface.face].freeform;
        // Halving a short side of a sliver would only make two slivers.
        let is_bad =
            (edge == edges[0] && self.is_tilted(face)) || (is_freeform && self.has_bump(face)?);
        Ok(is_bad.then_some(edge))
    }

    /// Whether it stands across the surface, as a sliver does whose long side bends round it.
    fn is_tilted(&self, face: FaceId) -> bool {
        let [a, b, c] = self.corners(face);
        let own = (b.position - a.position).cross(c.position - a.position);
        let own = if self.surface.chart.reverses_winding() {
            -own
        } else {
            own
        };
        angle_between(own, a.normal + b.normal + c.normal) > self.surface.tolerance.angle.max(0.5)
    }

    /// Whether the surface bulges between its sides, on a lattice of 24 steps across the face.
    fn has_bump(&self, face: FaceId) -> Result<bool> {
        let [a, b, c] = self.corners(face);
        let span = a.place.max(b.place).max(c.place) - a.place.min(b.place).min(c.place);
        let steps = ((24.0 * (span / self.surface.extent).max_element()) as u32).clamp(3, 24);
        let lattice = (1..steps).flat_map(|i| {
            (1..steps - i).map(move |j| DVec2::new(i.into(), j.into()) / f64::from(steps))
        });
        let places: Vec<_> = lattice
            .map(|at| a.place + at.x * (b.place - a.place) + at.y * (c.place - a.place))
            .collect();
        let normal = (b.position - a.position)
            .cross(c.position - a.position)
            .normalize_or_zero();
        let strays = |probe: &Probe| {
            (probe.position - a.position).dot(normal).abs() > self.surface.tolerance.deflection
        };
        Ok(self.surface.probes(&places)?.iter().any(strays))
    }
}
