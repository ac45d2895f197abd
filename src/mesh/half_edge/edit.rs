//! Local changes that keep the mesh a manifold.

use glam::DVec3;

use super::{EdgeId, HalfEdgeId, HalfEdgeMesh, NONE, VertexId};

/// Why an edit was refused. The mesh is unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The index is out of range.
    #[error("the mesh has no {0}")]
    NoSuchEdge(EdgeId),
    /// A flip needs a face on each side.
    #[error("{0} is on the boundary, so it cannot be flipped")]
    BoundaryEdge(EdgeId),
    /// The flip would make an edge twice.
    #[error("{0} and {1} are joined already")]
    AlreadyJoined(VertexId, VertexId),
    /// The new position has a NaN or an infinity.
    #[error("the new vertex's position is not finite")]
    NotFinite,
    /// More half-edges could not be indexed.
    #[error("the mesh has as many half-edges as 32 bits can count")]
    Full,
}

/// A half-edge's links, apart from the slot that holds them.
#[derive(Clone, Copy)]
struct Links {
    origin: VertexId,
    twin: u32,
    edge: u32,
    /// Whether its origin's ring starts with it.
    leads: bool,
}

impl HalfEdgeMesh {
    /// Turns an edge to join the two vertices opposite it.
    ///
    /// # Errors
    /// The edge is on a boundary, or those vertices are joined already.
    pub fn flip_edge(&mut self, edge: EdgeId) -> Result<(), EditError> {
        let ab = self.checked_half(edge)?;
        let ba = self.twin(ab).ok_or(EditError::BoundaryEdge(edge))?;
        let (c, d) = (self.opposite(ab), self.opposite(ba));
        if self.edge_between(c, d).is_some() {
            return Err(EditError::AlreadyJoined(c, d));
        }
        let slots = [
            self.next(ab),
            self.previous(ab),
            self.next(ba),
            self.previous(ba),
        ];
        let [mut bc, ca, mut ad, db] = slots.map(|half| self.links(half));
        ad.leads |= self.links(ab).leads;
        bc.leads |= self.links(ba).leads;
        self.place(
            ab,
            Links {
                origin: d,
                twin: ba.0,
                edge: edge.0,
                leads: false,
            },
        );
        self.place(
            ba,
            Links {
                origin: c,
                twin: ab.0,
                edge: edge.0,
                leads: false,
            },
        );
        for (slot, links) in slots.into_iter().zip([ca, ad, db, bc]) {
            self.place(slot, links);
        }
        Ok(())
    }

    /// Puts a new vertex on an edge and joins it to the opposite vertices. One half of the edge
    /// keeps its index, and the new vertex, edges and faces come after the old ones.
    ///
    /// # Errors
    /// The edge does not exist, or the position is not finite.
    pub fn split_edge(&mut self, edge: EdgeId, position: DVec3) -> Result<VertexId, EditError> {
        let ab = self.checked_half(edge)?;
        if !position.is_finite() {
            return Err(EditError::NotFinite);
        }
        if self.twins.len() + 6 >= NONE as usize {
            return Err(EditError::Full);
        }
        let middle = VertexId(self.vertex_halves.len() as u32);
        self.mesh.vertices.push(position);
        self.vertex_halves.push(NONE);
        let second_half = self.add_edge();

        let ba = self.twin(ab);
        let mb = self.split_face(ab, middle);
        let twin = ba.map_or(NONE, |ba| ba.0);
        self.place(
            mb,
            Links {
                origin: middle,
                twin,
                edge: second_half,
                leads: true,
            },
        );
        if let Some(ba) = ba {
            let ma = self.split_face(ba, middle);
            self.edges[ba.index()] = second_half;
            self.place(
                ma,
                Links {
                    origin: middle,
                    twin: ab.0,
                    edge: edge.0,
                    leads: false,
                },
            );
        }
        Ok(middle)
    }

    /// Makes `abc` into `amc` and a new face `mbc`, whose side `mb` is left for the caller to link.
    fn split_face(&mut self, ab: HalfEdgeId, middle: VertexId) -> HalfEdgeId {
        let (mc, c) = (self.next(ab), self.opposite(ab));
        let moved = self.links(mc);
        let [mb, bc, cm] = [0, 1, 2].map(|side| HalfEdgeId(self.twins.len() as u32 + side));
        self.mesh.triangles.push([NONE; 3]);
        self.twins.extend([NONE; 3]);
        self.edges.extend([NONE; 3]);
        let edge = self.add_edge();
        self.place(bc, moved);
        self.place(
            mc,
            Links {
                origin: middle,
                twin: cm.0,
                edge,
                leads: false,
            },
        );
        self.place(
            cm,
            Links {
                origin: c,
                twin: mc.0,
                edge,
                leads: false,
            },
        );
        mb
    }

    fn add_edge(&mut self) -> u32 {
        self.edge_halves.push(NONE);
        self.edge_halves.len() as u32 - 1
    }

    fn checked_half(&self, edge: EdgeId) -> Result<HalfEdgeId, EditError> {
        let half = self.edge_halves.get(edge.index());
        half.map(|&half| HalfEdgeId(half))
            .ok_or(EditError::NoSuchEdge(edge))
    }

    fn links(&self, half: HalfEdgeId) -> Links {
        let origin = self.vertex(half);
        let leads = self.first_outgoing(origin) == Some(half);
        Links {
            origin,
            twin: self.twins[half.index()],
            edge: self.edges[half.index()],
            leads,
        }
    }

    /// Stores links in a slot, and points everything that refers to them at it.
    fn place(&mut self, slot: HalfEdgeId, links: Links) {
        self.mesh.triangles.as_flattened_mut()[slot.index()] = links.origin.0;
        self.twins[slot.index()] = links.twin;
        self.edges[slot.index()] = links.edge;
        self.edge_halves[links.edge as usize] = slot.0;
        if links.twin != NONE {
            self.twins[links.twin as usize] = slot.0;
        }
        if links.leads {
            self.vertex_halves[links.origin.index()] = slot.0;
        }
    }
}
