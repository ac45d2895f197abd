//! Weighs each adjacency by geometry, and leaves out the pairs that are far apart.

use glam::DVec3;

use super::{Kept, Prediction, mean_distance, mean_distance_to_box};
use crate::complex::candidates::{
    Candidates, CornerCandidate, CurveCandidate, Link, PatchCandidate,
};
use crate::complex::chain::{Corner, Patch};
use crate::complex::geometry::{CurveShape, bounds, polyline};
use crate::error::Result;
use crate::job::Context;

const CORNER_SIGMA: f64 = 0.2;
const CURVE_SIGMA: f64 = 0.1;
/// Beyond this a patch's box stands in for its grid: either way closeness is under 10⁻⁵.
const FAR: f64 = 3.5 * CURVE_SIGMA;
/// A curve needs two patches and two corners, and a corner two curves.
const NEEDED: usize = 2;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pruning {
    /// Pairs farther apart than this are left out, unless they are likelier than not.
    pub cutoff: f64,
    /// The most patches, and the most corners, that a curve chooses from.
    pub neighbours: usize,
    /// Curves with the same ends are one if their chamfer distance is under this.
    pub doubled: f64,
}

#[derive(Clone, Copy)]
struct Pair {
    distance: f64,
    probability: f64,
}

impl Pair {
    fn new(similarity: f64, distance: f64, sigma: f64) -> Self {
        Self {
            distance,
            probability: similarity.midpoint((-(distance / sigma).powi(2)).exp()),
        }
    }

    fn is_near(self, cutoff: f64) -> bool {
        self.distance <= cutoff || self.probability > 0.5
    }
}

impl Pruning {
    /// The near ones among an element's pairs, likeliest first, and as many far ones as it needs.
    fn links(self, pairs: impl Iterator<Item = Pair>) -> Vec<Link> {
        let mut pairs: Vec<(usize, Pair)> = pairs.enumerate().collect();
        pairs.sort_by(|a, b| b.1.probability.total_cmp(&a.1.probability));
        let kept = pairs
            .into_iter()
            .enumerate()
            .filter(|(rank, (_, pair))| *rank < NEEDED || pair.is_near(self.cutoff));
        kept.take(self.neighbours)
            .map(|(_, (to, pair))| Link {
                to,
                probability: pair.probability,
            })
            .collect()
    }
}

impl Prediction {
    pub fn candidates(
        &self,
        kept: &Kept,
        pruning: Pruning,
        context: &Context,
    ) -> Result<Candidates> {
        let mut candidates = Candidates {
            corners: kept
                .corners
                .iter()
                .map(|&corner| self.corner_candidate(corner))
                .collect(),
            patches: kept
                .patches
                .iter()
                .map(|&patch| self.patch_candidate(patch))
                .collect(),
            ..Candidates::default()
        };
        let boxes: Vec<_> = kept
            .patches
            .iter()
            .map(|&patch| bounds(self.patches[patch].points.iter().copied()))
            .collect();
        for &curve in &kept.curves {
            context.check()?;
            let patches = pruning.links(
                kept.patches
                    .iter()
                    .zip(&boxes)
                    .map(|(&patch, &extent)| self.patch_and_curve(patch, extent, curve)),
            );
            let corners = pruning.links(
                kept.corners
                    .iter()
                    .map(|&corner| self.curve_and_corner(curve, corner)),
            );
            candidates
                .curves
                .push(self.curve_candidate(curve, patches, corners, pruning));
        }
        self.feed_starved_corners(&mut candidates, kept, pruning);
        drop_doubled_curves(&mut candidates.curves, pruning.doubled);
        for curve in &candidates.curves {
            for (patch, corner) in curve
                .patches
                .iter()
                .flat_map(|patch| curve.corners.iter().map(|corner| (patch.to, corner.to)))
            {
                let probability = || {
                    self.patch_and_corner(kept.patches[patch], kept.corners[corner])
                        .probability
                };
                candidates
                    .patch_corners
                    .entry((patch, corner))
                    .or_insert_with(probability);
            }
        }
        Ok(candidates)
    }

    /// Offers a likely corner that too few curves reach to the curves that suit it best.
    fn feed_starved_corners(&self, candidates: &mut Candidates, kept: &Kept, pruning: Pruning) {
        for (slot, &corner) in kept
            .corners
            .iter()
            .enumerate()
            .filter(|(_, corner)| self.corners[**corner].validness > 0.5)
        {
            let reaches = |curve: &CurveCandidate| curve.corners.iter().any(|link| link.to == slot);
            if candidates
                .curves
                .iter()
                .filter(|curve| reaches(curve))
                .count()
                >= NEEDED
            {
                continue;
            }
            for link in pruning.links(
                kept.curves
                    .iter()
                    .map(|&curve| self.curve_and_corner(curve, corner)),
            ) {
                if !reaches(&candidates.curves[link.to]) {
                    candidates.curves[link.to]
                        .corners
                        .push(Link { to: slot, ..link });
                }
            }
        }
    }

    fn curve_and_corner(&self, curve: usize, corner: usize) -> Pair {
        let distance = mean_distance(
            &self.corners[corner].points,
            &polyline::ends(&self.curves[curve].points),
        );
        Pair::new(self.curve_corner[(curve, corner)], distance, CORNER_SIGMA)
    }

    fn patch_and_curve(&self, patch: usize, extent: (DVec3, DVec3), curve: usize) -> Pair {
        let points = &self.curves[curve].points;
        let bound = mean_distance_to_box(points, extent);
        let distance = if bound > FAR {
            bound
        } else {
            mean_distance(points, &self.patches[patch].points)
        };
        Pair::new(self.patch_curve[(patch, curve)], distance, CURVE_SIGMA)
    }

    fn patch_and_corner(&self, patch: usize, corner: usize) -> Pair {
        let distance = mean_distance(&self.corners[corner].points, &self.patches[patch].points);
        Pair::new(self.patch_corner[(patch, corner)], distance, CORNER_SIGMA)
    }

    fn corner_candidate(&self, candidate: usize) -> CornerCandidate {
        let element = &self.corners[candidate];
        CornerCandidate {
            corner: Corner {
                position: element.points[0],
                candidate,
            },
            probability: element.validness,
        }
    }

    fn curve_candidate(
        &self,
        candidate: usize,
        patches: Vec<Link>,
        corners: Vec<Link>,
        pruning: Pruning,
    ) -> CurveCandidate {
        let (element, (kind, closedness)) = (&self.curves[candidate], self.curve_forms[candidate]);
        let [start, end] = polyline::ends(&element.points);
        // A curve's two ends are a pair too. Their distance counts against its length, or any short line could close.
        let ends_are_near =
            start.distance(end) <= 2.0 * pruning.cutoff * polyline::length(&element.points);
        CurveCandidate {
            kind,
            shape: CurveShape::Free,
            points: element.points.clone(),
            candidate,
            probability: element.validness,
            open_probability: element.validness * (1.0 - closedness),
            may_close: closedness > 0.5 || ends_are_near,
            patches,
            corners,
        }
    }

    fn patch_candidate(&self, candidate: usize) -> PatchCandidate {
        let (element, (kind, closedness)) = (&self.patches[candidate], self.patch_forms[candidate]);
        let (grid, support) = (element.points.clone(), element.points.clone());
        PatchCandidate {
            patch: Patch {
                kind,
                closed: [closedness > 0.5, false],
                grid,
                surface: None,
                support,
                reversed: None,
                candidate,
            },
            probability: element.validness,
        }
    }
}

/// A curve has only four adjacencies, so two wrong ones hide a copy from suppression. Weighed by geometry
/// they give it away: it has the same likeliest corners as its original or, if closed, the same patches.
fn drop_doubled_curves(curves: &mut Vec<CurveCandidate>, distance: f64) {
    let ends = |curve: &CurveCandidate| {
        let is_open = 2.0 * curve.open_probability > curve.probability;
        let [a, b] = (if is_open {
            &curve.corners
        } else {
            &curve.patches
        })
        .first_chunk()?
        .map(|link| link.to);
        Some((is_open, a.min(b), a.max(b)))
    };
    let all_ends: Vec<_> = curves.iter().map(ends).collect();
    let is_copy = |own: usize| {
        let (points, rank) = (&curves[own].points, (curves[own].probability, own));
        let likelier = (0..curves.len()).filter(|&other| {
            all_ends[other] == all_ends[own] && (curves[other].probability, other) > rank
        });
        all_ends[own].is_some()
            && likelier.map(|other| &curves[other].points).any(|other| {
                mean_distance(points, other) + mean_distance(other, points) < 2.0 * distance
            })
    };
    let mut copies = (0..curves.len())
        .map(is_copy)
        .collect::<Vec<_>>()
        .into_iter();
    curves.retain(|_| copies.next() == Some(false));
}
