//! The curves and corners where the labels of a mesh's triangles change.

use std::collections::BTreeMap;

use crate::complex::chain::{Complex, Corner, Curve, CurveKind};
use crate::complex::geometry::CurveShape;
use crate::formats::mesh::{TriangleMesh, adjacency};

/// A border that turns by more than 50° has a corner there, even between the same two patches.
const SHARP_TURN: f64 = 0.64;

/// A complex that still lacks its patches, which are numbered by label.
pub(super) fn trace(mesh: &TriangleMesh, twins: &[u32], labels: &[usize]) -> Complex {
    let patches = |side: u32| [side, twins[side as usize]].map(|side| labels[side as usize / 3]);
    // Of the two sides on an edge, the one in the lesser patch. Those along one border run the same way.
    let sides: Vec<u32> = (0..twins.len() as u32)
        .filter(|&side| patches(side)[0] < patches(side)[1])
        .collect();
    let ends = |side: u32| adjacency::ends(&mesh.triangles, side);
    let position = |vertex: u32| mesh.vertices[vertex as usize];
    let mut at_vertex: BTreeMap<u32, Vec<u32>> = BTreeMap::new();
    for &side in &sides {
        ends(side)
            .into_iter()
            .for_each(|vertex| at_vertex.entry(vertex).or_default().push(side));
    }
    let direction =
        |side: u32| (position(ends(side)[1]) - position(ends(side)[0])).normalize_or_zero();
    let is_corner = |sides: &[u32]| {
        sides.len() != 2 || direction(sides[0]).dot(direction(sides[1])) < SHARP_TURN
    };
    let corners: Vec<u32> = at_vertex
        .iter()
        .filter(|(_, sides)| is_corner(sides))
        .map(|(&vertex, _)| vertex)
        .collect();
    let corner_at = |vertex: u32| corners.binary_search(&vertex).ok();

    let mut walked = vec![false; twins.len()];
    let mut curves = Vec::new();
    let from_corners = sides
        .iter()
        .filter(|&&side| corner_at(ends(side)[0]).is_some());
    for &first in from_corners.chain(&sides) {
        let (mut vertices, mut next) = (vec![ends(first)[0]], Some(first));
        while let Some(side) = next.filter(|&side| !walked[side as usize]) {
            walked[side as usize] = true;
            let end = ends(side)[1];
            vertices.push(end);
            next = at_vertex[&end]
                .iter()
                .copied()
                .find(|&other| other != side && corner_at(end).is_none());
        }
        if let [start, .., end] = vertices[..] {
            curves.push(Curve {
                kind: CurveKind::BSpline,
                shape: CurveShape::Free,
                points: vertices.into_iter().map(position).collect(),
                patches: patches(first),
                corners: corner_at(start).zip(corner_at(end)).map(Into::into),
                candidate: curves.len(),
            });
        }
    }
    let corners = corners
        .iter()
        .enumerate()
        .map(|(candidate, &vertex)| Corner {
            position: position(vertex),
            candidate,
        })
        .collect();
    Complex {
        corners,
        curves,
        patches: Vec::new(),
    }
}
