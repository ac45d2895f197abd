//! A reconstruction as JSON, as ComplexGen's `.complex` text, and as a GLB scene.

mod glb;
mod json;
mod text;

use glam::DVec3;

pub(super) use self::glb::glb;
pub(super) use self::json::Body;
pub(super) use self::text::text;
use super::chain::Complex;
use super::geometry::Frame;

/// The dense 0/1 matrices FE, EV and FV.
struct Incidence {
    patch_curve: Vec<Vec<u8>>,
    curve_corner: Vec<Vec<u8>>,
    patch_corner: Vec<Vec<u8>>,
}

impl Incidence {
    fn of(complex: &Complex) -> Self {
        let (corners, curves, patches) = (
            complex.corners.len(),
            complex.curves.len(),
            complex.patches.len(),
        );
        let mut matrices = Self {
            patch_curve: vec![vec![0; curves]; patches],
            curve_corner: vec![vec![0; corners]; curves],
            patch_corner: vec![vec![0; corners]; patches],
        };
        for (index, curve) in complex.curves.iter().enumerate() {
            curve
                .patches
                .iter()
                .for_each(|&patch| matrices.patch_curve[patch][index] = 1);
            curve
                .corners
                .iter()
                .flatten()
                .for_each(|&corner| matrices.curve_corner[index][corner] = 1);
        }
        complex
            .boundary_counts()
            .into_keys()
            .for_each(|(patch, corner)| matrices.patch_corner[patch][corner] = 1);
        matrices
    }
}

/// x, y, z of each point, in the input's coordinates.
fn coordinates(points: &[DVec3], frame: Frame) -> Vec<f64> {
    points
        .iter()
        .flat_map(|&point| frame.to_input(point).to_array())
        .collect()
}
