//! Squares a cloud up to the axes, as the parts that a network is trained on are.

use glam::{DMat3, DQuat, DVec3};

use crate::complex::geometry::fit::Oriented;
use crate::complex::geometry::{least, thinned};

/// The angle in radians within which a normal counts as along a direction, or square to it.
const SLACK: f64 = 0.1;
/// A cloud stays as it is unless another frame suits it this many times better.
const CLEARLY: f64 = 1.15;

/// The turn that lays most flat faces and cylinder axes along the axes; None if they already lie so.
pub(super) fn turn(points: &[Oriented]) -> Option<DMat3> {
    let normals: Vec<DVec3> = thinned(points, 1500)
        .into_iter()
        .map(|(_, normal)| normal)
        .collect();
    let tried = thinned(&normals, 150);
    // A shaft's axis is square to its normals, and may be the normal of very few points.
    let across = tried
        .iter()
        .zip(&tried[1..])
        .filter_map(|(a, b)| a.cross(*b).try_normalize());
    let main = least(tried.iter().copied().chain(across), |&axis| {
        -axis_fit(axis, &normals)
    })?;
    let completed = tried
        .iter()
        .filter_map(|normal| normal.reject_from(main).try_normalize());
    let frames = completed
        .chain([main.any_orthonormal_vector()])
        .map(|second| DMat3::from_cols(second, main.cross(second), main));
    let mut frame = least(frames, |frame| -frame_fit(frame, &normals))?;
    for _ in 0..10 {
        frame = settle(frame, &normals);
    }
    (frame.is_finite()
        && frame_fit(&frame, &normals) > CLEARLY * frame_fit(&DMat3::IDENTITY, &normals))
    .then(|| frame.transpose())
}

fn nearness(squared_sine: f64) -> f64 {
    (-squared_sine / (SLACK * SLACK)).exp()
}

fn axis_fit(axis: DVec3, normals: &[DVec3]) -> f64 {
    let squares = normals.iter().map(|normal| normal.dot(axis).powi(2));
    squares
        .map(|square| nearness(square.min(1.0 - square)))
        .sum()
}

/// A normal along one axis is square to the other two, and so counts twice.
fn frame_fit(frame: &DMat3, normals: &[DVec3]) -> f64 {
    let local = normals
        .iter()
        .flat_map(|&normal| frame.transpose_mul_vec3(normal).to_array());
    local.map(|cosine| nearness(cosine * cosine)).sum()
}

/// A step up [`frame_fit`].
fn settle(frame: DMat3, normals: &[DVec3]) -> DMat3 {
    let (mut torque, mut stiffness) = (DVec3::ZERO, DMat3::IDENTITY);
    for axis in [frame.x_axis, frame.y_axis, frame.z_axis] {
        for &normal in normals {
            let (cosine, lever) = (axis.dot(normal), axis.cross(normal));
            let pull = nearness(cosine * cosine) * lever;
            torque -= cosine * pull;
            stiffness += DMat3::from_cols(pull * lever.x, pull * lever.y, pull * lever.z);
        }
    }
    DMat3::from_quat(DQuat::from_scaled_axis(stiffness.inverse() * torque)) * frame
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A block's normals, or a shaft's about z with few on its ends.
    fn normals(is_shaft: bool, rng: &mut fastrand::Rng) -> Vec<DVec3> {
        let normal = |_| match (is_shaft, rng.usize(..30)) {
            (true, 1..) => DVec3::X.rotate_z(7.0 * rng.f64()),
            (_, draw) => DVec3::AXES[2 - draw % 3],
        };
        (0..900).map(normal).collect()
    }

    #[test]
    fn a_turned_part_comes_back_to_the_axes_and_an_upright_one_stays() {
        let mut rng = fastrand::Rng::with_seed(1);
        for is_shaft in [false, true, false, true, false, true] {
            let upright = normals(is_shaft, &mut rng);
            let cloud = |spin: DQuat| {
                upright
                    .iter()
                    .map(|&normal| (DVec3::ZERO, spin * normal))
                    .collect::<Vec<_>>()
            };
            assert!(turn(&cloud(DQuat::IDENTITY)).is_none());
            let spin =
                DQuat::from_scaled_axis(DVec3::new(rng.f64(), rng.f64(), rng.f64()) * 0.5 + 0.2);
            let back = turn(&cloud(spin)).unwrap();
            for axis in &DVec3::AXES[if is_shaft { 2 } else { 0 }..] {
                assert!((back * (spin * *axis)).abs().max_element() > 0.9999);
            }
        }
    }
}
