//! Finds the sharp edges and vertices of a model, by its exact normals and not its triangles'.

use std::collections::hash_map::Entry;

use glam::{DVec2, DVec3};
use rustc_hash::FxHashMap;

use super::Faceted;
use super::patch::Span;
use crate::error::Result;
use crate::mesh::{Creases, HalfEdgeId, HalfEdgeMesh, VertexId};

/// The shares of an edge's range at which its faces' normals are compared.
const SAMPLES: [f64; 5] = [0.1, 0.3, 0.5, 0.7, 0.9];
/// How far into a triangle the normal at a vertex is taken, since a tip has none of its own.
const INSET: f64 = 1e-3;

impl Faceted<'_> {
    /// The edges whose faces meet at more than `degrees`, and the vertices that stay with them.
    /// `mesh` is [`Self::linked`].
    pub fn creases(&self, mesh: &HalfEdgeMesh, degrees: f64) -> Result<Creases> {
        let mut creases = Creases::default();
        if degrees >= 180.0 {
            return Ok(creases);
        }
        let mut is_sharp = FxHashMap::default();
        for edge in mesh.edges() {
            let half = mesh.half_of(edge);
            let Some(twin) = mesh.twin(half) else {
                continue;
            };
            let (Some(left), Some(right)) = (self.span(half), self.span(twin)) else {
                continue;
            };
            let sides = [
                (left.coedge, self.is_turned(half.index() / 3)),
                (right.coedge, self.is_turned(twin.index() / 3)),
            ];
            if let Entry::Vacant(slot) = is_sharp.entry(sides) {
                let [left, right] = [self.normals_along(sides[0])?, self.normals_along(sides[1])?];
                slot.insert(
                    left.iter()
                        .zip(right)
                        .any(|(&a, b)| Creases::is_sharp_angle(a, b, degrees)),
                );
            }
            if is_sharp[&sides] {
                creases.mark_edge(edge);
            }
        }
        for vertex in mesh.vertices() {
            if self.is_corner(mesh, &creases, vertex, degrees)? {
                creases.mark_corner(vertex);
            }
        }
        Ok(creases)
    }

    fn span(&self, half: HalfEdgeId) -> Option<Span> {
        self.site(half.index() / 3).spans[half.index() % 3]
    }

    /// A vertex of the model stays if a crease or boundary reaches it, or if it is a tip.
    /// The place where a smooth closed curve happens to start is no corner.
    fn is_corner(
        &self,
        mesh: &HalfEdgeMesh,
        creases: &Creases,
        vertex: VertexId,
        degrees: f64,
    ) -> Result<bool> {
        let on_model = |half: HalfEdgeId| self.site(half.index() / 3).vertices[half.index() % 3];
        if mesh.first_outgoing(vertex).and_then(on_model).is_none() {
            return Ok(false);
        }
        let sharp = mesh
            .spokes(vertex)
            .filter(|&(edge, _)| creases.has_edge(edge) || mesh.is_boundary_edge(edge));
        let edge_of = |span: Span| self.geometry.coedges[span.coedge].edge as usize;
        let edges: Vec<_> = sharp
            .map(|(edge, _)| self.span(mesh.half_of(edge)).map(edge_of))
            .collect();
        match edges[..] {
            [] => self.is_tip(mesh, vertex, degrees),
            [Some(a), Some(b)] if a == b => {
                let ends = self
                    .geometry
                    .curve_points(a, &self.geometry.edges[a].range)?;
                Ok(Creases::is_sharp_angle(
                    ends[0].tangent,
                    ends[1].tangent,
                    degrees,
                ))
            }
            _ => Ok(true),
        }
    }

    fn is_tip(&self, mesh: &HalfEdgeMesh, vertex: VertexId, degrees: f64) -> Result<bool> {
        let mut normals = Vec::new();
        for half in mesh.outgoing(vertex) {
            let site = self.site(half.index() / 3);
            let place =
                site.places[half.index() % 3].lerp(site.places.iter().sum::<DVec2>() / 3.0, INSET);
            let uv = self.patch(site.face).chart.parameters(place);
            normals.extend(self.normals(site.face, &[uv], self.is_turned(half.index() / 3))?);
        }
        Ok(normals
            .iter()
            .any(|&normal| Creases::is_sharp_angle(normals[0], normal, degrees)))
    }

    fn normals_along(&self, (coedge, turned): (usize, bool)) -> Result<Vec<DVec3>> {
        let used = &self.geometry.coedges[coedge];
        let [start, end] = self.geometry.edges[used.edge as usize].range;
        let uvs = self
            .geometry
            .trace_points(coedge, &SAMPLES.map(|share| start + share * (end - start)))?;
        self.normals(used.face as usize, &uvs, turned)
    }

    /// Outward, and not of unit length.
    fn normals(&self, face: usize, uvs: &[DVec2], turned: bool) -> Result<Vec<DVec3>> {
        let is_mirrored = self.patch(face).chart.reverses_winding();
        let sign = if turned == is_mirrored { 1.0 } else { -1.0 };
        Ok(self
            .geometry
            .surface_points(face, uvs)?
            .iter()
            .map(|point| sign * point.du.cross(point.dv))
            .collect())
    }
}
