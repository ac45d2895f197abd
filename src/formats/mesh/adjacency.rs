//! Which triangles meet. Side `3t + k` runs from corner `k` of triangle `t` to its next corner.

use rayon::prelude::*;

/// Stands for no side: the twin of a side on the boundary.
pub(crate) const NONE: u32 = u32::MAX;

#[inline]
pub(crate) fn next(side: u32) -> u32 {
    if side % 3 == 2 { side - 2 } else { side + 1 }
}

#[inline]
pub(crate) fn previous(side: u32) -> u32 {
    if side.is_multiple_of(3) {
        side + 2
    } else {
        side - 1
    }
}

/// The vertices that a side runs from and to.
#[inline]
pub(crate) fn ends(triangles: &[[u32; 3]], side: u32) -> [u32; 2] {
    let corners = triangles.as_flattened();
    [corners[side as usize], corners[next(side) as usize]]
}

/// The same for an edge whichever way it is walked.
#[inline]
pub(crate) fn edge_key([a, b]: [u32; 2]) -> u64 {
    u64::from(a.min(b)) << 32 | u64::from(a.max(b))
}

/// For each side, the other side on its edge, whichever way that runs.
/// The error holds three sides that lie on one edge.
pub(crate) fn pair_sides(triangles: &[[u32; 3]]) -> Result<Vec<u32>, [u32; 3]> {
    let sides = 0..3 * triangles.len() as u32;
    let mut sides: Vec<_> = sides
        .map(|side| (edge_key(ends(triangles, side)), side))
        .collect();
    sides.par_sort_unstable();
    let mut twins = vec![NONE; sides.len()];
    for edge in sides.chunk_by(|a, b| a.0 == b.0) {
        match *edge {
            [(_, a), (_, b)] => (twins[a as usize], twins[b as usize]) = (b, a),
            [(_, a), (_, b), (_, c), ..] => return Err([a, b, c]),
            _ => {}
        }
    }
    Ok(twins)
}

/// Where several fans of triangles meet at one vertex, gives each but the first a new vertex,
/// numbered from `vertex_count`. Returns the vertex that each new one copies.
/// The triangles must be consistently wound.
pub(crate) fn split_pinches(
    triangles: &mut [[u32; 3]],
    twins: &[u32],
    vertex_count: usize,
) -> Vec<u32> {
    let corners = triangles.as_flattened_mut();
    let mut has_fan = vec![false; vertex_count];
    let mut visited = vec![false; corners.len()];
    let mut copied = Vec::new();
    for start in 0..corners.len() as u32 {
        if visited[start as usize] {
            continue;
        }
        let mut vertex = corners[start as usize];
        if std::mem::replace(&mut has_fan[vertex as usize], true) {
            copied.push(vertex);
            vertex = (vertex_count + copied.len() - 1) as u32;
        }
        let mut claim = |side: u32| {
            let is_new = side != NONE && !std::mem::replace(&mut visited[side as usize], true);
            if is_new {
                corners[side as usize] = vertex;
            }
            is_new
        };
        let mut side = start;
        while claim(side) {
            side = twins[previous(side) as usize];
        }
        side = twins[start as usize];
        while side != NONE && claim(next(side)) {
            side = twins[next(side) as usize];
        }
    }
    copied
}
