//! Whether a B-rep is a closed manifold.

use std::collections::BTreeSet;

use super::{Brep, CoedgeId, EdgeId, FaceId};
use crate::error::{Code, Error, Result, list_some};

const NON_MANIFOLD: Code = Code::unusable("non_manifold");
const OPEN_BODY: Code = Code::unusable("open_body");
const DUPLICATE_COEDGE: Code = Code::unusable("duplicate_coedge");
const BROKEN_LOOP: Code = Code::unusable("broken_loop");
const HEAL: &str = "Try heal=true, or repair the model in a CAD tool.";

impl Brep {
    /// Fails with the first kind of fault that it finds, and names the entities that have it.
    pub fn check_closed(&self) -> Result<()> {
        let shared = self
            .face_ids()
            .filter(|&face| self[face].shared)
            .map(|face| self.face_label(face));
        refuse(
            NON_MANIFOLD,
            "Faces belong to more than one shell",
            shared,
            "Send one solid with body=N.",
        )?;

        let broken = self.loops.iter().filter(|ring| {
            let chains = |coedge| self.end_of(coedge) == self.start_of(self[coedge].next);
            ring.broken || !ring.coedges.clone().map(CoedgeId).all(chains)
        });
        refuse(
            BROKEN_LOOP,
            "A loop's edges do not chain",
            broken.map(|ring| self.face_label(ring.face)),
            HEAL,
        )?;

        let edges_where = |faulty: fn(usize, usize) -> bool| {
            let is_faulty = move |&edge: &EdgeId| {
                let uses = &self[edge].coedges;
                let reversed = uses.iter().filter(|&&coedge| self[coedge].reversed).count();
                !self[edge].degenerate && faulty(uses.len() - reversed, reversed)
            };
            self.edge_ids()
                .filter(is_faulty)
                .map(|edge| self.edge_label(edge))
        };
        let repeated = edges_where(|forward, reversed| forward > 1 || reversed > 1);
        refuse(
            DUPLICATE_COEDGE,
            "Edges are used twice in the same direction",
            repeated,
            HEAL,
        )?;
        let open = edges_where(|forward, reversed| forward + reversed < 2);
        refuse(
            OPEN_BODY,
            "The body is not closed, since edges have a face on one side only",
            open,
            HEAL,
        )
    }

    /// Names a face for a message.
    pub fn face_label(&self, face: FaceId) -> String {
        self[face]
            .step_id
            .map_or_else(|| format!("face {}", face.0), |id| format!("face #{id}"))
    }

    /// Names an edge for a message, by its face where the file has no entity for it.
    pub fn edge_label(&self, edge: EdgeId) -> String {
        match (self[edge].step_id, self[edge].coedges.first()) {
            (Some(id), _) => format!("edge #{id}"),
            (None, Some(&coedge)) => format!("an edge of {}", self.face_label(self[coedge].face)),
            (None, None) => format!("edge {}", edge.0),
        }
    }
}

fn refuse(
    code: Code,
    fault: &str,
    culprits: impl Iterator<Item = String>,
    mend: &str,
) -> Result<()> {
    let culprits: BTreeSet<_> = culprits.collect();
    if culprits.is_empty() {
        return Ok(());
    }
    Err(Error::new(
        code,
        format!("{fault}: {}. {mend}", list_some(culprits)),
    ))
}

#[cfg(test)]
mod tests {
    use glam::DVec3;

    use super::super::{Curve, Edge, Face, Surface, VertexId};
    use super::*;

    /// Two edges from vertex 0 to vertex 1, and a face for each loop of (edge, reversed).
    fn lens(loops: &[[(u32, bool); 2]]) -> Brep {
        let vertices = [VertexId(0), VertexId(1)];
        let edge = |id| Edge {
            curve: Curve::Other,
            vertices,
            degenerate: false,
            step_id: Some(id),
            coedges: vec![],
        };
        let mut brep = Brep {
            vertices: vec![DVec3::ZERO, DVec3::X],
            edges: vec![edge(10), edge(11)],
            ..Brep::default()
        };
        for uses in loops {
            let (surface, name) = (Surface::Other, String::new());
            let face = Face {
                surface,
                reversed: false,
                body: 0,
                shared: false,
                step_id: Some(7),
                name,
                coedges: 0..0,
            };
            let face = brep.add_face(face);
            brep.add_loop(
                face,
                uses.iter()
                    .map(|&(edge, reversed)| (EdgeId(edge), reversed)),
                false,
            );
        }
        brep
    }

    #[test]
    fn each_fault_has_its_code_and_names_its_entity() {
        let (top, bottom) = ([(0, false), (1, true)], [(1, false), (0, true)]);
        lens(&[top, bottom]).check_closed().unwrap();
        let mut shared = lens(&[top, bottom]);
        shared.faces[0].shared = true;
        for (brep, code, entity) in [
            (shared, NON_MANIFOLD, "face #7"),
            (lens(&[top]), OPEN_BODY, "edge #10, edge #11"),
            (lens(&[top, bottom, top]), DUPLICATE_COEDGE, "edge #10"),
            (
                lens(&[[(0, false), (1, false)], bottom]),
                BROKEN_LOOP,
                "face #7",
            ),
        ] {
            let error = brep.check_closed().unwrap_err();
            assert_eq!(error.code, code);
            assert!(error.detail.contains(entity), "{error}");
        }
    }
}
