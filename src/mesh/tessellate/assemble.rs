//! Joins the faces' patches into one mesh, through the wireframe points that they share.

use glam::DVec2;
use rustc_hash::{FxHashMap, FxHashSet};

use super::patch::{Patch, Span};
use super::{Tessellation, VOLUME_ERROR};
use crate::error::{Error, Result, list_some};
use crate::formats::mesh::NON_MANIFOLD;
use crate::formats::mesh::adjacency::{self, NONE};
use crate::kernel::mesh::{Body, Geometry};
use crate::kernel::warn;
use crate::mesh::HalfEdgeMesh;

/// A tessellation that still knows where on the model each of its corners lies.
pub(crate) struct Faceted<'a> {
    pub(super) geometry: &'a Geometry,
    patches: Vec<Option<Patch>>,
    pub tessellation: Tessellation,
    /// For each triangle.
    origins: Vec<Origin>,
    /// About how far the closed bodies' volume is from the model's, as a share of it.
    pub(super) volume_error: f64,
    /// Faces at an edge that has more than two triangles, or two wound against each other.
    non_manifold: Vec<u32>,
    /// Faces at a gap in a solid.
    unclosed: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Origin {
    /// In its face's patch.
    triangle: u32,
    /// Its last two corners are swapped.
    turned: bool,
}

/// A triangle of the tessellation, on its face.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub face: usize,
    pub places: [DVec2; 3],
    /// For each side that lies along an edge of the model, in the side's direction.
    pub spans: [Option<Span>; 3],
    /// For each corner that is a vertex of the model.
    pub vertices: [Option<u32>; 3],
}

impl<'a> Faceted<'a> {
    pub(super) fn assemble(geometry: &'a Geometry, patches: Vec<Option<Patch>>) -> Self {
        let mut faceted = Self {
            geometry,
            patches,
            tessellation: Tessellation::default(),
            origins: Vec::new(),
            volume_error: 0.0,
            non_manifold: Vec::new(),
            unclosed: Vec::new(),
        };
        let (mut volume, mut error) = (0.0, 0.0);
        for body in &geometry.bodies {
            let first = faceted.origins.len();
            let bulge = faceted.add_body(body);
            if faceted.check_body(first, body.solid) {
                let own = faceted.face_outward(first, body.solid);
                volume += own.abs();
                error += bulge * own.signum();
            }
        }
        faceted.volume_error = if volume > 0.0 {
            error.abs() / volume
        } else {
            0.0
        };
        faceted
    }

    /// Returns the volume between the body's triangles and its surfaces.
    fn add_body(&mut self, body: &Body) -> f64 {
        let Tessellation { mesh, face_ids } = &mut self.tessellation;
        let mut shared = FxHashMap::default();
        let mut seen = FxHashSet::default();
        let mut bulge = 0.0;
        for used in body.faces.iter().filter(|used| seen.insert(used.face)) {
            let Some(patch) = &self.patches[used.face as usize] else {
                continue;
            };
            let mut add = |position| {
                mesh.vertices.push(position);
                mesh.vertices.len() as u32 - 1
            };
            let vertices: Vec<u32> = (patch.nodes.iter())
                .map(|node| match node.point {
                    Some(point) => *shared.entry(point).or_insert_with(|| add(node.position)),
                    None => add(node.position),
                })
                .collect();
            for (triangle, nodes) in (0..).zip(&patch.triangles) {
                let [a, b, c] = nodes.map(|node| vertices[node as usize]);
                if a != b && b != c && c != a {
                    mesh.triangles
                        .push(if used.reversed { [a, c, b] } else { [a, b, c] });
                    face_ids.push(used.face);
                    self.origins.push(Origin {
                        triangle,
                        turned: used.reversed,
                    });
                }
            }
            bulge += if used.reversed {
                -patch.bulge
            } else {
                patch.bulge
            };
        }
        bulge
    }

    /// Notes the flaws of the triangles from `first` on, and parts surfaces that touch at a point.
    /// Returns whether they are closed.
    fn check_body(&mut self, first: usize, is_solid: bool) -> bool {
        let Tessellation { mesh, face_ids } = &mut self.tessellation;
        let triangles = &mut mesh.triangles[first..];
        let face = |side: u32| face_ids[first + side as usize / 3];
        let twins = match adjacency::pair_sides(triangles) {
            Ok(twins) => twins,
            Err(sides) => {
                self.non_manifold.extend(sides.map(face));
                return false;
            }
        };
        let origin = |side: u32| adjacency::ends(triangles, side)[0];
        let sides = || (0..).zip(&twins);
        let opposed: Vec<_> = sides()
            .filter(|&(side, &twin)| twin != NONE && origin(side) == origin(twin))
            .collect();
        if !opposed.is_empty() {
            self.non_manifold
                .extend(opposed.iter().map(|&(side, _)| face(side)));
            return false;
        }
        if is_solid {
            self.unclosed.extend(
                sides()
                    .filter(|(_, twin)| **twin == NONE)
                    .map(|(side, _)| face(side)),
            );
        }
        // Counted from the body's own first vertex, so that many bodies take no longer than one.
        let base = triangles.as_flattened().iter().copied().min().unwrap_or(0);
        triangles
            .as_flattened_mut()
            .iter_mut()
            .for_each(|vertex| *vertex -= base);
        for vertex in
            adjacency::split_pinches(triangles, &twins, mesh.vertices.len() - base as usize)
        {
            mesh.vertices.push(mesh.vertices[(base + vertex) as usize]);
        }
        triangles
            .as_flattened_mut()
            .iter_mut()
            .for_each(|vertex| *vertex += base);
        !twins.contains(&NONE)
    }

    /// Turns a solid that the file has inside out. Returns the signed volume that it had.
    fn face_outward(&mut self, first: usize, is_solid: bool) -> f64 {
        let mesh = &mut self.tessellation.mesh;
        let volume = mesh.volume_of(mesh.triangles[first..].iter().copied());
        if volume < 0.0 && is_solid {
            mesh.triangles[first..]
                .iter_mut()
                .for_each(|triangle| triangle.swap(1, 2));
            self.origins[first..]
                .iter_mut()
                .for_each(|origin| origin.turned = !origin.turned);
        }
        volume
    }

    pub(super) fn warn_of_flaws(&self, promises_volume: bool) {
        let Tessellation { mesh, face_ids } = &self.tessellation;
        let is_flat = |(triangle, _): &(&[u32; 3], &u32)| {
            mesh.area_vector(**triangle).length_squared() == 0.0
        };
        let flat: Vec<u32> = mesh
            .triangles
            .iter()
            .zip(face_ids)
            .filter(is_flat)
            .map(|(_, &face)| face)
            .collect();
        let empty: Vec<u32> = (0..)
            .zip(&self.patches)
            .filter(|(_, patch)| patch.is_none())
            .map(|(face, _)| face)
            .collect();
        for (faces, flaw) in [
            (
                &self.non_manifold,
                "The model is not a consistently oriented manifold, so neither is its mesh, at",
            ),
            (
                &self.unclosed,
                "A solid of the model is not closed, so neither is its mesh, at",
            ),
            (
                &flat,
                "The model has collapsed geometry, which gives triangles with no area, at",
            ),
            (&empty, "Faces with no area have no triangles:"),
        ] {
            if !faces.is_empty() {
                warn(format!("{flaw} {}.", self.name_faces(faces)));
            }
        }
        if promises_volume && self.volume_error > 2.0 * VOLUME_ERROR {
            let percent = 100.0 * self.volume_error;
            warn(format!(
                "The mesh's volume may be {percent:.1}% from the model's. Set a smaller `deflection`."
            ));
        }
    }

    fn name_faces(&self, faces: &[u32]) -> String {
        let faces: std::collections::BTreeSet<_> = faces.iter().collect();
        list_some(
            faces
                .into_iter()
                .map(|&face| self.geometry.face_name(face as usize)),
        )
    }

    /// The tessellation with its links, for subdivision.
    pub fn linked(&self) -> Result<HalfEdgeMesh> {
        HalfEdgeMesh::new(self.tessellation.mesh.clone()).map_err(|fault| {
            let place = if self.non_manifold.is_empty() { fault.to_string() } else { self.name_faces(&self.non_manifold) };
            let detail = format!(
                "The model is not a consistently oriented manifold ({place}), so it cannot be subdivided. \
                 Repair it, or send its bodies as separate solids."
            );
            Error::new(NON_MANIFOLD, detail)
        })
    }

    pub(super) fn patch(&self, face: usize) -> &Patch {
        self.patches[face]
            .as_ref()
            .expect("a face with triangles has a patch")
    }

    pub(super) fn site(&self, triangle: usize) -> Site {
        let face = self.tessellation.face_ids[triangle] as usize;
        let (patch, Origin { triangle, turned }) = (self.patch(face), self.origins[triangle]);
        let mut nodes = patch.triangles[triangle as usize].map(|node| patch.nodes[node as usize]);
        if turned {
            nodes.swap(1, 2);
        }
        let span = |side: usize| {
            let [from, to] = [nodes[side].point?, nodes[(side + 1) % 3].point?];
            if !turned {
                return patch.spans.get(&[from, to]).copied();
            }
            let Span {
                coedge,
                parameters: [start, end],
            } = *patch.spans.get(&[to, from])?;
            Some(Span {
                coedge,
                parameters: [end, start],
            })
        };
        Site {
            face,
            places: nodes.map(|node| node.place),
            spans: [0, 1, 2].map(span),
            vertices: nodes.map(|node| {
                node.point
                    .filter(|&point| (point as usize) < self.geometry.vertices.len())
            }),
        }
    }

    /// Whether the triangle is wound against its face's coedges.
    pub(super) fn is_turned(&self, triangle: usize) -> bool {
        self.origins[triangle].turned
    }
}
