//! Fits B-spline patches where analytic surfaces explain the points only piecemeal, or not at all.

use std::collections::BTreeMap;

use super::neighbourhood::{Cloud, LEAST_TOLERANCE};
use super::{Segmentation, regroup};
use crate::complex::chain::PatchKind;
use crate::complex::geometry::{Spline, Surface, root_mean_square, thinned};
use crate::disjoint_sets::DisjointSets;
use crate::error::Result;
use crate::job::Context;

/// Fewer pieces than this, joined smoothly, are taken for faces of their own.
const FEWEST_PIECES: usize = 3;
/// The same where noise could hide their misfit.
const FEWEST_PIECES_IN_NOISE: usize = 7;
const FEWEST_POINTS: usize = 60;
/// The cosine of the sharpest kink within a smooth surface.
const SMOOTH: f64 = 0.93;

pub(super) fn replace_patchwork(
    cloud: &Cloud,
    segmentation: &mut Segmentation,
    context: &Context,
) -> Result<()> {
    let mut changed = false;
    for group in smooth_groups(cloud, segmentation)
        .into_iter()
        .filter(|group| group.len() >= FEWEST_POINTS)
    {
        context.check()?;
        let mut pieces: Vec<usize> = group
            .iter()
            .filter_map(|&point| segmentation.labels[point])
            .collect();
        let is_mostly_free = 2 * pieces.len() < group.len();
        pieces.sort_unstable();
        pieces.dedup();
        let fewest = if cloud.noise > 0.5 * cloud.sigma() {
            FEWEST_PIECES_IN_NOISE
        } else {
            FEWEST_PIECES
        };
        if pieces.len() < fewest && !is_mostly_free {
            continue;
        }
        let Some(spline) = Spline::through(&cloud.among(&group).oriented()).map(Surface::from)
        else {
            continue;
        };
        let sample = thinned(&group, 1000);
        let own_distance = |&point: &usize| {
            segmentation.labels[point].map_or(cloud.tolerance, |label| {
                segmentation.surfaces[label].distance(cloud.points[point])
            })
        };
        let piecemeal = root_mean_square(sample.iter().map(own_distance));
        if spline.rms(&cloud.positions(&sample)) <= (1.05 * piecemeal).max(LEAST_TOLERANCE) {
            segmentation.add(spline, &group);
            changed = true;
        }
    }
    if changed {
        regroup::regroup(cloud, segmentation, context)?;
    }
    Ok(())
}

/// The sets of points that hang together smoothly, and lie on no surface or on one that is in doubt.
fn smooth_groups(cloud: &Cloud, segmentation: &Segmentation) -> Vec<Vec<usize>> {
    let members = segmentation.members();
    let in_doubt: Vec<bool> = segmentation
        .surfaces
        .iter()
        .zip(&members)
        .map(|(surface, members)| is_in_doubt(cloud, surface, members))
        .collect();
    let is_open = |point: usize| segmentation.labels[point].is_none_or(|label| in_doubt[label]);
    let normal = |point: usize| {
        segmentation.labels[point].map_or(cloud.normals[point].direction, |label| {
            segmentation.surfaces[label]
                .probe(cloud.points[point])
                .normal
        })
    };
    let mut groups = DisjointSets::new(cloud.points.len());
    members
        .iter()
        .flat_map(|members| members.windows(2))
        .for_each(|pair| groups.join(pair[0], pair[1]));
    // For each pair of surfaces, the smooth contacts less the sharp ones.
    let mut votes: BTreeMap<(usize, usize), i32> = BTreeMap::new();
    for point in (0..cloud.points.len()).filter(|&point| is_open(point)) {
        let others = cloud.around(point).take(6).filter(|&other| is_open(other));
        let mut has_joined_a_surface = false;
        for other in others {
            let is_smooth = || normal(point).dot(normal(other)).abs() > SMOOTH;
            match (segmentation.labels[point], segmentation.labels[other]) {
                (Some(a), Some(b)) if a != b => {
                    *votes.entry((a.min(b), a.max(b))).or_default() +=
                        if is_smooth() { 1 } else { -1 }
                }
                (None, None) if is_smooth() => groups.join(point, other),
                (None, Some(_)) if !has_joined_a_surface && is_smooth() => {
                    groups.join(point, other);
                    has_joined_a_surface = true;
                }
                _ => {}
            }
        }
    }
    votes
        .into_iter()
        .filter(|&(_, votes)| votes > 2)
        .for_each(|((a, b), _)| groups.join(members[a][0], members[b][0]));
    groups
        .into_lists()
        .into_iter()
        .filter(|group| is_open(group[0]))
        .collect()
}

/// Whether the surface may be a mere approximation: it misses by more than the noise, or the noise could hide that.
fn is_in_doubt(cloud: &Cloud, surface: &Surface, members: &[usize]) -> bool {
    let rms = surface.rms(&cloud.positions(&thinned(members, 300)));
    let is_large_plane =
        surface.kind() == PatchKind::Plane && 30 * members.len() > cloud.points.len();
    rms > 0.06 * cloud.tolerance
        && !(is_large_plane && rms < 1.1 * cloud.noise + 0.1 * cloud.tolerance)
}
