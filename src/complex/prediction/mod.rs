//! Predictions in ComplexGen's layout, and the candidates that are left of them for extraction.

mod arrays;
mod pairs;
mod read;
mod suppress;

use glam::DVec3;
use ndarray::Array2;

pub(crate) use self::arrays::Arrays;
pub(crate) use self::pairs::Pruning;
pub(crate) use self::read::read;
pub(crate) use self::suppress::{Kept, Suppression};
use super::chain::{CurveKind, PatchKind};
use super::geometry::Frame;

/// What corners, curves and patches have in common.
#[derive(Debug)]
struct Element {
    validness: f64,
    /// 1 for a corner, 34 for a curve and 400 for a patch.
    points: Vec<DVec3>,
}

/// Checked arrays: the shapes agree, and every number is finite and in range.
#[derive(Debug)]
pub(crate) struct Prediction {
    /// Leads to the coordinates of the cloud, where the file says what they were.
    pub frame: Frame,
    corners: Vec<Element>,
    curves: Vec<Element>,
    patches: Vec<Element>,
    /// Each one's likeliest kind, and the probability that it is closed.
    curve_forms: Vec<(CurveKind, f64)>,
    patch_forms: Vec<(PatchKind, f64)>,
    /// E × V
    curve_corner: Array2<f64>,
    /// F × E
    patch_curve: Array2<f64>,
    /// F × V
    patch_corner: Array2<f64>,
}

/// The mean over `from` of the distance to the nearest of `to`.
fn mean_distance(from: &[DVec3], to: &[DVec3]) -> f64 {
    let nearest = |point: &DVec3| {
        let squares = to.iter().map(|other| other.distance_squared(*point));
        squares
            .fold(
                f64::INFINITY,
                |least, square| if square < least { square } else { least },
            )
            .sqrt()
    };
    from.iter().map(nearest).sum::<f64>() / from.len() as f64
}

/// A lower bound on [`mean_distance`] to any points in the box.
fn mean_distance_to_box(from: &[DVec3], (low, high): (DVec3, DVec3)) -> f64 {
    from.iter()
        .map(|&point| point.distance(point.clamp(low, high)))
        .sum::<f64>()
        / from.len() as f64
}
