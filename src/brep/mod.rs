//! A boundary representation as flat arrays with typed indices, in millimetres.
//!
//! Faces, edges and vertices are numbered by first occurrence in the kernel's explorer order.
//! Coedges are numbered face by face and loop by loop, end to end.

mod check;
mod geometry;

use std::ops::{Index, Range};

use glam::DVec3;
use serde::{Deserialize, Serialize};

pub(crate) use geometry::{Axis, Curve, EdgePoint, FacePoint, Surface};

macro_rules! typed_index {
    ($id:ident, $list:ident, $item:ty) => {
        #[derive(
            Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
        )]
        pub(crate) struct $id(pub u32);

        impl $id {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl Index<$id> for Brep {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$list[id.index()]
            }
        }
    };
}

typed_index!(FaceId, faces, Face);
typed_index!(LoopId, loops, Loop);
typed_index!(CoedgeId, coedges, Coedge);
typed_index!(EdgeId, edges, Edge);
typed_index!(VertexId, vertices, DVec3);

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Brep {
    pub faces: Vec<Face>,
    pub loops: Vec<Loop>,
    pub coedges: Vec<Coedge>,
    pub edges: Vec<Edge>,
    pub vertices: Vec<DVec3>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Face {
    pub surface: Surface,
    /// The outward normal is against that of [`Surface`], as in the wall of a hole.
    pub reversed: bool,
    pub body: u32,
    /// More than one shell uses it.
    pub shared: bool,
    pub step_id: Option<u32>,
    pub name: String,
    /// Of all its loops.
    pub coedges: Range<u32>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Loop {
    pub face: FaceId,
    pub coedges: Range<u32>,
    /// Its edges do not chain, so its coedges are in no particular order.
    pub broken: bool,
}

/// One use of an edge by a loop, with the face on its left.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Coedge {
    pub edge: EdgeId,
    /// It runs against its edge.
    pub reversed: bool,
    pub face: FaceId,
    pub in_loop: LoopId,
    pub next: CoedgeId,
    /// The edge's use in the other direction, or itself where there is none.
    pub mate: CoedgeId,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Edge {
    pub curve: Curve,
    /// Its start and end.
    pub vertices: [VertexId; 2],
    /// It is a single point, such as a sphere's pole.
    pub degenerate: bool,
    pub step_id: Option<u32>,
    /// In rising order.
    pub coedges: Vec<CoedgeId>,
}

impl Brep {
    /// Adds a face, whose loops must be added before the next face.
    pub fn add_face(&mut self, face: Face) -> FaceId {
        let start = self.coedges.len() as u32;
        self.faces.push(Face {
            coedges: start..start,
            ..face
        });
        FaceId(self.faces.len() as u32 - 1)
    }

    /// Adds a loop of edges, each with whether the loop runs against it.
    pub fn add_loop(
        &mut self,
        face: FaceId,
        uses: impl ExactSizeIterator<Item = (EdgeId, bool)>,
        broken: bool,
    ) {
        let (start, in_loop) = (self.coedges.len() as u32, LoopId(self.loops.len() as u32));
        let end = start + uses.len() as u32;
        for (id, (edge, reversed)) in (start..end).map(CoedgeId).zip(uses) {
            let opposite = self[edge]
                .coedges
                .iter()
                .copied()
                .find(|&other| self[other].reversed != reversed);
            if let Some(other) = opposite {
                self.coedges[other.index()].mate = id;
            }
            let next = CoedgeId(if id.0 + 1 == end { start } else { id.0 + 1 });
            self.coedges.push(Coedge {
                edge,
                reversed,
                face,
                in_loop,
                next,
                mate: opposite.unwrap_or(id),
            });
            self.edges[edge.index()].coedges.push(id);
        }
        self.faces[face.index()].coedges.end = end;
        self.loops.push(Loop {
            face,
            coedges: start..end,
            broken,
        });
    }

    pub fn face_ids(&self) -> impl Iterator<Item = FaceId> + use<> {
        (0..self.faces.len() as u32).map(FaceId)
    }

    pub fn edge_ids(&self) -> impl Iterator<Item = EdgeId> + use<> {
        (0..self.edges.len() as u32).map(EdgeId)
    }

    pub fn coedge_ids(&self) -> impl Iterator<Item = CoedgeId> + use<> {
        (0..self.coedges.len() as u32).map(CoedgeId)
    }

    /// The forward and the reversed coedge of an edge that a loop uses. A lone coedge is both.
    pub fn sides(&self, edge: EdgeId) -> [CoedgeId; 2] {
        let first = self[edge].coedges[0];
        let mate = self[first].mate;
        if self[first].reversed {
            [mate, first]
        } else {
            [first, mate]
        }
    }

    pub fn start_of(&self, coedge: CoedgeId) -> VertexId {
        self[self[coedge].edge].vertices[usize::from(self[coedge].reversed)]
    }

    pub fn end_of(&self, coedge: CoedgeId) -> VertexId {
        self[self[coedge].edge].vertices[usize::from(!self[coedge].reversed)]
    }

    /// The face on the other side of a coedge.
    pub fn across(&self, coedge: CoedgeId) -> FaceId {
        self[self[coedge].mate].face
    }
}
