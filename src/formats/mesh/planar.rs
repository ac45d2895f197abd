//! Triangles that fill a region of the plane.

use glam::DVec2;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

/// The constrained Delaunay triangulation of the region to the left of `segments`, anticlockwise.
/// `None` if they cross or touch, enclose nothing, or two of the points coincide.
pub(crate) fn fill(points: &[DVec2], segments: &[[u32; 2]]) -> Option<Vec<[u32; 3]>> {
    let vertices = points
        .iter()
        .map(|p| spade::mitigate_underflow(Point2::new(p.x, p.y)))
        .collect();
    let mut cdt =
        ConstrainedDelaunayTriangulation::<Point2<f64>>::bulk_load_cdt(vertices, Vec::new())
            .ok()?;
    if cdt.num_vertices() != points.len() {
        return None;
    }
    let handles: Vec<_> = cdt.fixed_vertices().collect();
    let mut borders = Vec::with_capacity(segments.len());
    for segment in segments {
        let [from, to] = segment.map(|point| handles[point as usize]);
        match cdt.try_add_constraint(from, to)[..] {
            [_] => borders.push([from, to]),
            _ => return None,
        }
    }
    let mut is_border = vec![false; cdt.num_directed_edges()];
    let mut pending = Vec::new();
    for [from, to] in borders {
        let edge = cdt.get_edge_from_neighbors(from, to)?;
        is_border[edge.fix().index()] = true;
        pending.push(edge.face().as_inner()?);
    }
    let mut is_inside = vec![false; cdt.num_all_faces()];
    let mut triangles = Vec::new();
    while let Some(face) = pending.pop() {
        if std::mem::replace(&mut is_inside[face.fix().index()], true) {
            continue;
        }
        triangles.push(face.vertices().map(|vertex| vertex.fix().index() as u32));
        for edge in face
            .adjacent_edges()
            .iter()
            .filter(|edge| !is_border[edge.fix().index()])
        {
            if edge.is_constraint_edge() {
                // The region has reached the outer side of a segment.
                return None;
            }
            pending.push(edge.rev().face().as_inner()?);
        }
    }
    (!triangles.is_empty()).then_some(triangles)
}
