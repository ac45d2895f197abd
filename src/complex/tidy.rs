//! Brings a boundary representation into the form of a complex: no seams, no idle corners, one face a patch.

use glam::DVec3;

use super::chain::{Complex, Curve, CurveKind, Patch};
use super::geometry::{CurveShape, polyline};
use super::region::Region;

/// Curves that turn by less than this at a corner go on as one: the cosine of 20°.
const SMOOTH: f64 = 0.94;

/// Removes seams, frees loops and pinches of their corners, and joins curves that go on from each other.
///
/// Every curve must lie between two patches, which may be the same, and every boundary must be closed.
pub(crate) fn settle(complex: &mut Complex) {
    complex
        .curves
        .retain(|curve| curve.patches[0] != curve.patches[1]);
    complex.curves.iter_mut().for_each(close_if_looped);
    separate_pinches(complex);
    join_curves(complex);
    let curves = complex.patch_curves();
    for (patch, _) in complex
        .patches
        .iter_mut()
        .zip(curves)
        .filter(|(_, curves)| curves.is_empty())
    {
        patch.closed[0] = true;
    }
    let boundless: Vec<bool> = complex
        .patches
        .iter()
        .map(Patch::may_be_boundless)
        .collect();
    complex.drop_unused(|patch| boundless[patch]);
}

fn close_if_looped(curve: &mut Curve) {
    if curve.corners.is_some_and(|[start, end]| start == end) {
        curve.corners = None;
        let last = curve.points.len() - 1;
        curve.points[last] = curve.points[0];
    }
}

/// A patch may have only two curves at a corner. Where one comes back to it, the curves there form
/// several rings of patches, and each further ring gets a copy of the corner.
fn separate_pinches(complex: &mut Complex) {
    for (corner, mut curves) in complex.corner_curves().into_iter().enumerate() {
        while let Some(ring) = take_ring(complex, &mut curves) {
            if curves.is_empty() {
                break;
            }
            let copy = complex.corners.len();
            complex.corners.push(complex.corners[corner].clone());
            for curve in ring {
                let ends = &mut complex.curves[curve].corners;
                *ends = ends.map(|ends| ends.map(|end| if end == corner { copy } else { end }));
            }
        }
    }
}

/// Walks from patch to patch across the curves of a corner until one comes again, and takes out that ring.
fn take_ring(complex: &Complex, curves: &mut Vec<usize>) -> Option<Vec<usize>> {
    let mut visited = vec![complex.curves[*curves.first()?].patches[0]];
    let mut path: Vec<usize> = Vec::new();
    loop {
        let here = visited[visited.len() - 1];
        let &curve = curves.iter().find(|&curve| {
            !path.contains(curve) && complex.curves[*curve].patches.contains(&here)
        })?;
        let [a, b] = complex.curves[curve].patches;
        let next = if a == here { b } else { a };
        path.push(curve);
        if let Some(start) = visited.iter().position(|&patch| patch == next) {
            let ring = path.split_off(start);
            curves.retain(|curve| !ring.contains(curve));
            return Some(ring);
        }
        visited.push(next);
    }
}

fn join_curves(complex: &mut Complex) {
    let mut at_corner = complex.corner_curves();
    let mut absorbed = vec![false; complex.curves.len()];
    for corner in 0..at_corner.len() {
        let [first, second] = at_corner[corner][..] else {
            continue;
        };
        let Ok([a, b]) = complex.curves.get_disjoint_mut([first, second]) else {
            continue;
        };
        if a.corners.is_some_and(|[start, _]| start == corner) {
            a.reverse();
        }
        if b.corners.is_some_and(|[_, end]| end == corner) {
            b.reverse();
        }
        let (Some([start, _]), Some([_, end])) = (a.corners, b.corners) else {
            continue;
        };
        if !goes_on(&a.points, &b.points) {
            continue;
        }
        a.points.extend_from_slice(&b.points[1..]);
        (a.corners, a.shape) = (Some([start, end]), CurveShape::Free);
        a.kind = if a.kind == b.kind {
            a.kind
        } else {
            CurveKind::BSpline
        };
        close_if_looped(a);
        absorbed[second] = true;
        at_corner[end]
            .iter_mut()
            .filter(|curve| **curve == second)
            .for_each(|curve| *curve = first);
        if start == end {
            at_corner[end].retain(|&curve| curve != first);
        }
    }
    let mut flags = absorbed.into_iter();
    complex.curves.retain(|_| flags.next() == Some(false));
}

fn goes_on(before: &[DVec3], after: &[DVec3]) -> bool {
    let arriving = polyline::ends(before)[1] - before[before.len() - 2];
    arriving
        .normalize_or_zero()
        .dot((after[1] - after[0]).normalize_or_zero())
        > SMOOTH
}

/// Makes a patch of each connected face, where one surface carries several.
pub(crate) fn split_faces(complex: &mut Complex) {
    for (patch, region) in Region::all(complex).into_iter().enumerate() {
        let Some(region) = region else { continue };
        let sides = region.loop_sides();
        let mut faces: Vec<&Vec<bool>> = sides.iter().collect();
        faces.sort();
        faces.dedup();
        if faces.len() < 2 {
            continue;
        }
        let support = std::mem::take(&mut complex.patches[patch].support);
        let numbers: Vec<usize> = [patch]
            .into_iter()
            .chain(complex.patches.len()..)
            .take(faces.len())
            .collect();
        complex
            .patches
            .extend(vec![complex.patches[patch].clone(); faces.len() - 1]);
        let number = |sides: &Vec<bool>| faces.binary_search(&sides).ok().map(|face| numbers[face]);
        for point in support {
            if let Some(face) = number(&region.sides(point)) {
                complex.patches[face].support.push(point);
            }
        }
        for (boundary, sides) in region.loops.iter().zip(&sides) {
            for &(curve, _) in &boundary.steps {
                let patches = &mut complex.curves[curve].patches;
                *patches = patches.map(|side| {
                    if side == patch {
                        number(sides).unwrap_or(patch)
                    } else {
                        side
                    }
                });
            }
        }
    }
}
