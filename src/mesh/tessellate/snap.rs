//! Puts the vertices of a subdivided tessellation on the model's exact curves and surfaces.
//!
//! A new vertex goes to the middle of its edge in the curve's parameter or in the face's chart.
//! Unlike a projection, that needs no search, and cannot land on the wrong sheet or off the face.

use glam::DVec2;

use super::Faceted;
use super::assemble::Site;
use super::patch::Span;
use crate::error::Result;
use crate::mesh::TriangleMesh;

impl Faceted<'_> {
    /// Moves every vertex of `fine`, which is the tessellation after `levels` subdivisions.
    pub fn snap(&self, fine: &mut TriangleMesh, levels: u32) -> Result<()> {
        let coarse = &self.tessellation.mesh;
        fine.vertices[..coarse.vertices.len()].copy_from_slice(&coarse.vertices);
        let mut snapper = Snapper {
            faceted: self,
            is_placed: vec![false; fine.vertices.len()],
            fine,
            on_face: Vec::new(),
        };
        for triangle in 0..coarse.triangles.len() {
            let site = self.site(triangle);
            snapper.descend(&site, triangle, levels)?;
            snapper.place_on_face(site.face)?;
        }
        Ok(())
    }
}

struct Snapper<'a> {
    faceted: &'a Faceted<'a>,
    fine: &'a mut TriangleMesh,
    is_placed: Vec<bool>,
    /// Vertices that wait to be evaluated together, with their places in the chart.
    on_face: Vec<(usize, DVec2)>,
}

impl Snapper<'_> {
    /// Places the vertices within a triangle that has `levels` of descendants.
    fn descend(&mut self, site: &Site, triangle: usize, levels: u32) -> Result<()> {
        let Some(below) = levels.checked_sub(1) else {
            return Ok(());
        };
        let mut middles = [DVec2::ZERO; 3];
        for (side, middle) in middles.iter_mut().enumerate() {
            // The middle child's corners are the new vertices, and each lives on as corner 0 of
            // the child at that corner, and of the first child of that.
            let vertex = match below.checked_sub(1) {
                None => self.fine.triangles[4 * triangle + 3][side],
                Some(rest) => self.fine.triangles[(4 * (4 * triangle + 3) + side) << (2 * rest)][0],
            };
            *middle = self.place_middle(site, side, vertex as usize)?;
        }
        if below == 0 {
            return Ok(());
        }
        for corner in 0..3 {
            let before = (corner + 2) % 3;
            let places = [site.places[corner], middles[corner], middles[before]];
            let spans = [
                site.spans[corner].map(|span| halves(span)[0]),
                None,
                site.spans[before].map(|span| halves(span)[1]),
            ];
            self.descend(
                &Site {
                    places,
                    spans,
                    ..*site
                },
                4 * triangle + corner,
                below,
            )?;
        }
        self.descend(
            &Site {
                places: middles,
                spans: [None; 3],
                ..*site
            },
            4 * triangle + 3,
            below,
        )
    }

    /// Returns the place in the chart of the vertex on a side.
    fn place_middle(&mut self, site: &Site, side: usize, vertex: usize) -> Result<DVec2> {
        let is_new = !std::mem::replace(&mut self.is_placed[vertex], true);
        let Some(Span {
            coedge,
            parameters: [start, end],
        }) = site.spans[side]
        else {
            let place = site.places[side].midpoint(site.places[(side + 1) % 3]);
            self.on_face.extend(is_new.then_some((vertex, place)));
            return Ok(place);
        };
        let (geometry, middle) = (self.faceted.geometry, [start.midpoint(end)]);
        if is_new {
            self.fine.vertices[vertex] =
                geometry.curve_points(geometry.coedges[coedge].edge as usize, &middle)?[0].position;
        }
        Ok(self
            .faceted
            .patch(site.face)
            .chart
            .place(geometry.trace_points(coedge, &middle)?[0]))
    }

    fn place_on_face(&mut self, face: usize) -> Result<()> {
        let chart = &self.faceted.patch(face).chart;
        let uvs: Vec<_> = self
            .on_face
            .iter()
            .map(|&(_, place)| chart.parameters(place))
            .collect();
        for ((vertex, _), point) in self
            .on_face
            .drain(..)
            .zip(self.faceted.geometry.surface_points(face, &uvs)?)
        {
            self.fine.vertices[vertex] = point.position;
        }
        Ok(())
    }
}

fn halves(
    Span {
        coedge,
        parameters: [start, end],
    }: Span,
) -> [Span; 2] {
    let middle = start.midpoint(end);
    [[start, middle], [middle, end]].map(|parameters| Span { coedge, parameters })
}
