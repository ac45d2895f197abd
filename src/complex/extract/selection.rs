//! A choice among the candidates, and what it costs.

use std::collections::BTreeSet;

use crate::complex::candidates::{Candidates, CurveCandidate, Link};
use crate::complex::chain::{Complex, Curve};
use crate::complex::geometry::polyline;

/// The cost of choosing an element, or of a curve's being open.
pub(super) fn element_cost(probability: f64) -> f64 {
    10.0 * adjacency_cost(probability)
}

pub(super) fn adjacency_cost(probability: f64) -> f64 {
    1.0 - 2.0 * probability
}

/// The neighbours of a chosen curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Placement {
    pub patches: [usize; 2],
    pub corners: Option<[usize; 2]>,
}

impl Placement {
    /// Each of its patches with each of its corners.
    pub fn patch_corners(self) -> impl Iterator<Item = (usize, usize)> {
        self.corners
            .into_iter()
            .flatten()
            .flat_map(move |corner| self.patches.map(|patch| (patch, corner)))
    }

    /// The cost of the curve and of its own adjacencies.
    pub fn cost(self, curve: &CurveCandidate) -> f64 {
        let links = |links: &[Link], chosen: [usize; 2]| -> f64 {
            links
                .iter()
                .filter(|link| chosen.contains(&link.to))
                .map(|link| adjacency_cost(link.probability))
                .sum()
        };
        let open = self.corners.map_or(0.0, |corners| {
            element_cost(curve.open_probability) + links(&curve.corners, corners)
        });
        element_cost(curve.probability) + links(&curve.patches, self.patches) + open
    }
}

/// For each candidate curve, its placement if it is chosen. The corners and patches follow from these.
#[derive(Clone, Debug)]
pub(super) struct Selection(pub Vec<Option<Placement>>);

impl Selection {
    pub fn objective(&self, candidates: &Candidates) -> f64 {
        let placed = || self.0.iter().flatten();
        let curves = self
            .0
            .iter()
            .zip(&candidates.curves)
            .filter_map(|(placement, curve)| placement.map(|placement| placement.cost(curve)));
        let pairs: BTreeSet<(usize, usize)> = placed()
            .flat_map(|placement| placement.patch_corners())
            .collect();
        let corners: BTreeSet<usize> = pairs.iter().map(|pair| pair.1).collect();
        let mut patches: BTreeSet<usize> =
            placed().flat_map(|placement| placement.patches).collect();
        patches
            .extend((0..candidates.patches.len()).filter(|&patch| stands_alone(candidates, patch)));
        curves
            .chain(pairs.iter().map(|pair| {
                candidates
                    .patch_corners
                    .get(pair)
                    .map_or(f64::INFINITY, |&probability| adjacency_cost(probability))
            }))
            .chain(
                corners
                    .iter()
                    .map(|&corner| element_cost(candidates.corners[corner].probability)),
            )
            .chain(
                patches
                    .iter()
                    .map(|&patch| element_cost(candidates.patches[patch].probability)),
            )
            .sum()
    }

    pub fn complex(&self, candidates: &Candidates) -> Complex {
        let chosen = self.0.iter().zip(&candidates.curves);
        let mut complex = Complex {
            corners: candidates
                .corners
                .iter()
                .map(|candidate| candidate.corner.clone())
                .collect(),
            curves: chosen
                .filter_map(|(placement, curve)| {
                    placement.map(|placement| placed_curve(candidates, curve, placement))
                })
                .collect(),
            patches: candidates
                .patches
                .iter()
                .map(|candidate| candidate.patch.clone())
                .collect(),
        };
        complex.drop_unused(|patch| stands_alone(candidates, patch));
        complex
    }
}

/// Whether a patch is worth choosing, and may be chosen, with no curve.
pub(super) fn stands_alone(candidates: &Candidates, patch: usize) -> bool {
    let candidate = &candidates.patches[patch];
    candidate.patch.may_be_boundless() && candidate.probability > 0.5
}

fn placed_curve(candidates: &Candidates, curve: &CurveCandidate, placement: Placement) -> Curve {
    let mut points = curve.points.clone();
    let [start, end] = polyline::ends(&points);
    if placement.corners.is_none() && start != end {
        points.push(start);
    }
    let strain = |[a, b]: [usize; 2]| {
        candidates.corners[a].corner.position.distance(start)
            + candidates.corners[b].corner.position.distance(end)
    };
    let corners = placement.corners.map(|[a, b]| {
        if strain([a, b]) <= strain([b, a]) {
            [a, b]
        } else {
            [b, a]
        }
    });
    Curve {
        kind: curve.kind,
        shape: curve.shape,
        points,
        patches: placement.patches,
        corners,
        candidate: curve.candidate,
    }
}
