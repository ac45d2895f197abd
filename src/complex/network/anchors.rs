//! Chooses the voxels that queries start from.

use super::voxels::Level;

/// What a difference in n nᵀ counts for, beside a distance.
const NORMAL_WEIGHT: f32 = 0.15;
/// More than the squared distance between any two voxels.
const UNREACHED: f64 = 4.0;

/// Farthest-point sampling in which a voxel's distance is multiplied by its heat, given as a logit.
///
/// The voxels come in rising order, so that a near tie between two of them changes nothing.
pub(super) fn choose(level: &Level, heat: impl Iterator<Item = f32>, count: usize) -> Vec<usize> {
    let place = |voxel: usize| -> [f64; 9] {
        std::array::from_fn(|at| match at {
            0..3 => f64::from(level.centres[voxel][at]),
            _ => f64::from(NORMAL_WEIGHT * level.planes(voxel)[at - 3]),
        })
    };
    let places: Vec<[f64; 9]> = (0..level.centres.len()).map(place).collect();
    let weights: Vec<f64> = heat
        .map(|logit| (1.0 + (-f64::from(logit)).exp()).powi(-2))
        .collect();
    let mut scores: Vec<f64> = weights.iter().map(|weight| weight * UNREACHED).collect();
    let mut chosen = Vec::new();
    for _ in 0..count.min(places.len()) {
        let better = |best: usize, voxel: usize| {
            if scores[voxel] > scores[best] {
                voxel
            } else {
                best
            }
        };
        let best = (1..scores.len()).fold(0, better);
        for ((score, weight), place) in scores.iter_mut().zip(&weights).zip(&places) {
            let squares = place
                .iter()
                .zip(&places[best])
                .map(|(a, b)| (a - b) * (a - b));
            *score = score.min(weight * squares.sum::<f64>());
        }
        chosen.push(best);
    }
    chosen.sort_unstable();
    chosen
}
